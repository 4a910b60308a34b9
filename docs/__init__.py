"""The manual, installed as netdesign_manual so that the window can show it offline."""

# The pages, in the order of reading.
CONTENTS = (
    *("first-plan", "window", "installing"),
    *("hubs", "routing", "distribution", "dispatch", "shipping", "iran-hubs"),
    *("obeying", "periods", "objectives", "methods", "deciding", "today", "failures", "persian", "distances", "risk"),
    *("importing", "files", "reference", "results", "commands", "python", "project-file", "benchmarks", "development"),
)
