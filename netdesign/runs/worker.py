"""Solving in a process of its own, so that a solver can neither freeze nor crash its caller."""

import multiprocessing
import os
import queue
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from importlib import import_module
from typing import Any

from netdesign.errors import NetdesignError
from netdesign.log import LOG, start_log
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.request import PREPARING, Progress, Request
from netdesign.studies.catalog import STUDIES

# A solver that has not answered Stop by then is ended, and its last reported plan is kept.
STOP_GRACE_SECONDS = 0.6
_STOP, _GONE = "stop", "gone"


class Worker:
    """One process that stays ready between solves. Call `poll` until it gives a Run or raises."""

    def __init__(self) -> None:
        self._process: Any = None
        self._request: Request | None = None
        self._stop_time: float | None = None
        self.progress = Progress("")

    @property
    def pid(self) -> int | None:
        return self._process.pid if self._process else None

    @property
    def is_busy(self) -> bool:
        return self._request is not None

    def stand_by(self, likely_study: str | None = None) -> None:
        """Start the process, which loads that study's solver while the user is still at work."""
        if self._process and self._process.is_alive():
            return
        self.close()
        context = multiprocessing.get_context("spawn")
        near, far = context.Pipe()
        process = context.Process(target=_serve, args=(far, likely_study), daemon=True)
        with _interrupts_ignored():
            process.start()
        self._process = process
        far.close()
        self._inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._outbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
        # A pipe blocks while the other side is busy, so only these threads touch it.
        threading.Thread(target=_receive, args=(near, self._inbox), daemon=True).start()
        threading.Thread(target=_send, args=(near, self._outbox), daemon=True).start()

    def start(self, project: Project, request: Request) -> None:
        self.stand_by()
        self._request, self._stop_time, self.progress = request, None, Progress(PREPARING, request.follows)
        self._outbox.put((replace(project, runs=()), request))

    def stop(self) -> None:
        if self.is_busy and self._stop_time is None:
            self._stop_time = time.monotonic()
            self._outbox.put(_STOP)

    def poll(self) -> Run | None:
        request = self._request
        while request and not self._inbox.empty():
            message = self._inbox.get()
            if isinstance(message, Progress):
                self.progress = Progress(message.stage, message.run or self.progress.run)
                continue
            self._request = None
            if isinstance(message, Run):
                return message
            if isinstance(message, NetdesignError):
                raise message
            return self._after_failure(
                msg("ended unexpectedly, perhaps for want of memory") if message == _GONE else message
            )
        if request and self._stop_time is not None and time.monotonic() > self._stop_time + STOP_GRACE_SECONDS:
            self.close()
            if self.progress.run is None:
                raise request.no_plan(stopped=True)
            return self.progress.run
        return None

    def _after_failure(self, what: str) -> Run:
        self.close()
        if (run := self.progress.run) is None:
            raise NetdesignError(
                msg("The solver {what}. The project is unchanged. Run it again, or try another method.", what=what)
            )
        return replace(
            run, notes=(*run.notes, msg("The solver {what}. This is the best plan that it had found.", what=what))
        )

    def close(self) -> None:
        self._request = None
        if self._process:
            self._process.kill()
            self._process.join()
            self._outbox.put(_GONE)
            self._process = None


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """A child inherits this, so that Ctrl-C in a terminal reaches it only as a Stop from its parent."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


def _receive(pipe: Any, inbox: "queue.SimpleQueue[Any]") -> None:
    with suppress(EOFError, OSError):
        while True:
            inbox.put(pipe.recv())
    inbox.put(_GONE)


def _send(pipe: Any, outbox: "queue.SimpleQueue[Any]") -> None:
    with suppress(OSError):
        while (message := outbox.get()) != _GONE:
            pipe.send(message)


def _serve(pipe: Any, likely_study: str | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    sys.stdout = sys.stderr = os.fdopen(1, "w", encoding="utf-8")  # A Windows console's streams would now fail.
    start_log()
    jobs: queue.SimpleQueue[tuple[Project, Request, threading.Event]] = queue.SimpleQueue()

    def listen() -> None:
        stop = threading.Event()
        with suppress(EOFError, OSError):
            while True:
                if (message := pipe.recv()) == _STOP:
                    stop.set()
                else:
                    jobs.put((message[0], message[1], stop := threading.Event()))
        os._exit(0)  # The caller is gone.

    threading.Thread(target=listen, daemon=True).start()
    with suppress(Exception):  # The run meets the fault again, and reports it.
        import_module("netdesign.runs.solve")
        if likely_study and jobs.empty():
            STUDIES[likely_study].warm_up()
    while True:
        project, request, stop = jobs.get()
        try:
            from netdesign.runs.solve import solve_request

            pipe.send(solve_request(project, request, pipe.send, stop.is_set))
        except NetdesignError as error:
            pipe.send(error)
        except Exception as error:
            LOG.exception("The solver failed")
            pipe.send(msg("failed with {name}: {error}", name=type(error).__name__, error=error))
