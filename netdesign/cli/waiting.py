"""Waiting for a solve on a terminal: live progress, and Ctrl-C as Stop."""

import signal
import threading
import time

from rich.live import Live
from rich.spinner import Spinner
from rich.text import Text

from netdesign.cli.printing import console
from netdesign.presentation.captions import describe_progress
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.request import Request
from netdesign.runs.worker import Worker

_POLL_SECONDS = 0.02


def solve_with_progress(project: Project, request: Request) -> Run:
    worker, interrupted, spinner = Worker(), threading.Event(), Spinner("dots")
    started = time.monotonic()
    before = signal.signal(signal.SIGINT, lambda *_: interrupted.set())
    try:
        worker.start(project, request)
        with Live(spinner, console=console(errors=True), transient=True, refresh_per_second=8):
            while (run := worker.poll()) is None:
                if interrupted.is_set():
                    worker.stop()
                line = describe_progress(worker.progress.stage, worker.progress.run)
                hint = " · Ctrl-C keeps the best so far" if worker.progress.run else ""
                spinner.update(text=Text(f"{time.monotonic() - started:.0f} s · {line}{hint}"))
                time.sleep(_POLL_SECONDS)
        return run
    finally:
        worker.close()
        signal.signal(signal.SIGINT, before)
