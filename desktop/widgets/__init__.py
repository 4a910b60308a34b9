"""The parts that panels and dialogs are made of, with their look and language."""
