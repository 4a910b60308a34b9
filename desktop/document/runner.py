"""Run and Stop."""

import time
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from netdesign.errors import NetdesignError
from netdesign.log import LOG
from netdesign.messages import msg, word
from netdesign.presentation.captions import run_title
from netdesign.project.run import Run
from netdesign.runs.request import Request
from netdesign.runs.worker import Worker

from .document import Document

_POLL_MS = 40
_DRAWING_SHARE = 0.25  # Of the window's time, at most, for showing plans that will soon be bettered.


class Runner(QObject):
    progressed = Signal()
    finished = Signal(object)
    failed = Signal(object)
    cancelled = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self.worker = document, Worker()
        self._started = self._next_drawing = 0.0
        self.request: Request | None = None  # The latest.
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def is_running(self) -> bool:
        return self._timer.isActive()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._started

    def start(self, request: Request) -> None:
        LOG.info("Running %s by %s", request.study, request.method)
        self.worker.start(self._document.project, request)
        self.request, self._started = request, time.monotonic()
        self._timer.start()
        self.progressed.emit()

    def stand_by(self) -> None:
        """Have the solver's process load the chosen study, ahead of Run."""
        self.worker.stand_by(self._document.study.name)

    def stop(self) -> None:
        self.cancelled.emit()
        self.worker.stop()

    def abandon(self) -> None:
        """End a solve without keeping anything of it."""
        self.cancelled.emit()
        if self.is_running:
            self.worker.close()
            self._finish()

    def _finish(self) -> None:
        self._timer.stop()
        self._document.show_live(None)
        self.progressed.emit()

    def _keep(self, run: Run) -> None:
        """A follow-up takes its run's place, if that is still there under any name."""
        project, earlier = self._document.project, self.request and self.request.follows
        if earlier and any(other.plans is earlier.plans for other in project.runs):
            runs = tuple(replace(r, plans=run.plans) if r.plans is earlier.plans else r for r in project.runs)
            self._document.edit(msg("Follow up {run}", run=run_title(run)), replace(project, runs=runs))
        else:
            self._document.edit(msg("Run {study}", study=word(run.study)), project.with_run(run))

    def _poll(self) -> None:
        document = self._document
        try:
            run = self.worker.poll()
        except NetdesignError as error:
            self._finish()
            self.failed.emit(error)
            return
        if run:
            LOG.info("The run ended %s after %.1f s", run.status, run.seconds)
            document.live_run = None
            self._keep(run)
            self._finish()
            self.finished.emit(run)
            self.stand_by()
            return
        best, now = self.worker.progress.run, time.monotonic()
        if not (self.request and self.request.follows) and best is not document.live_run and now >= self._next_drawing:
            document.show_live(best)
            self._next_drawing = now + (time.monotonic() - now) / _DRAWING_SHARE
        self.progressed.emit()
