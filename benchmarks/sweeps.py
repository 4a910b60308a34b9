"""The target for sweeps."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator

from .harness import CASES, Bench, Row


def two_workers(bench: Bench) -> Iterator[Row]:
    """Runs that end with a proof, so that they are a fixed amount of work. One worker is held to one core."""
    case, seconds = CASES["hubs-18"], []
    vary = "alpha=" + ",".join(f"{0.2 + step / 200:g}" for step in range(16))
    for jobs in (1, 2):
        command = [sys.executable, "-m", "netdesign.cli", "sweep", str(case), "hubs", "--vary", vary, f"--jobs={jobs}"]
        cores, started = os.sched_getaffinity(0), time.monotonic()
        os.sched_setaffinity(0, sorted(cores)[:jobs])
        try:
            subprocess.run(command, capture_output=True, check=True)
        finally:
            os.sched_setaffinity(0, cores)
        seconds.append(time.monotonic() - started)
    measured = f"{seconds[0]:.0f} s and {seconds[1]:.0f} s: {(ratio := seconds[0] / seconds[1]):.2f} times"
    yield Row("16 proofs of hubs-18, on one worker and on two", "1.7 times as fast", measured, ratio >= 1.7)
