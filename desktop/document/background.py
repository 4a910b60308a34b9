"""Work off the window's thread, where only the newest request matters."""

import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal


class LatestJob(QObject):
    """Runs one job at a time. A job that is still waiting gives way to a newer one."""

    done = Signal(object)
    _ended = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1)
        self._waiting: Callable[[], Any] | None = None
        self._running: Future[Any] | None = None
        self._ended.connect(self._hand_over, Qt.ConnectionType.QueuedConnection)

    @property
    def is_idle(self) -> bool:
        return self._running is None

    def submit(self, job: Callable[[], Any]) -> None:
        self._waiting = job
        if self.is_idle:
            self._start_next()

    def settle(self) -> None:
        """Drop what is waiting, and wait for what is running."""
        self._waiting = None
        if self._running:
            self._running.exception()

    def _start_next(self) -> None:
        job, self._waiting = self._waiting, None
        self._running = self._thread.submit(job) if job else None
        if self._running:
            self._running.add_done_callback(self._announce)

    def _announce(self, future: Future[Any]) -> None:
        with suppress(RuntimeError):  # The window has closed.
            self._ended.emit(future)

    def _hand_over(self, future: Future[Any]) -> None:
        self._start_next()
        if error := future.exception():
            sys.excepthook(type(error), error, error.__traceback__)
        else:
            self.done.emit(future.result())
