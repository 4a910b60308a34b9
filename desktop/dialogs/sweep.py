"""A sweep: what to vary, its progress, and its charts."""

import math
from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QLabel, QLineEdit, QProgressBar, QWidget

from netdesign.errors import NetdesignError
from netdesign.exporting import writers
from netdesign.language.current import tr
from netdesign.messages import in_lines, msg, word
from netdesign.project.model import Project
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.runs.executors import LocalExecutor
from netdesign.runs.request import Request
from netdesign.runs.sweep import Sweep, findings_in_words
from netdesign.studies.catalog import study_named

from ..document.document import project_name
from ..widgets.controls import Dialog, button, label
from ..widgets.forms import Choice
from ..widgets.layouts import STRETCH, column, holding, row, scrolling
from .message_boxes import tell
from .picture import rendered

_POLL_MS = 50


def _keys(project: Project, request: Request) -> dict[str, str]:
    """What can be varied, with its titles."""
    study = study_named(request.study)
    keys = {f"{study.name}.days" if field.name == "days" else field.name: field.title for field in study.own_settings}
    keys["days"] = SETTINGS["days"].title
    if study.uses_roads:
        keys["accident_rate"] = SETTINGS["accident_rate"].title
    for table in study.tables:
        filled = {name for cells in project.rows(table) for name in cells}
        for name, field in TABLES[table].columns.items():
            if name in filled and field.kind in ("number", "integer") and not (field.hemispheres or field.is_day):
                keys[f"{table}.{name}"] = msg("{column} in {table}, times", column=field.title, table=word(table))
    return keys


class SweepDialog(Dialog):
    """It is accepted to export the charts."""

    def __init__(self, parent: QWidget, project: Project, request: Request) -> None:
        super().__init__(parent, msg("Sweep"))
        self._project, self._request, self._timer = project, request, QTimer(self, interval=_POLL_MS)
        self.sweep: Sweep | None = None
        self._executor: LocalExecutor | None = None
        self.axes = [(Choice(), QLineEdit(placeholderText=tr(msg("Values, such as 1, 1.2, 1.4")))) for _ in range(2)]
        keys = _keys(project, request)
        for (choice, _), options in zip(self.axes, (keys, {"": msg("nothing else"), **keys}), strict=True):
            choice.offer(options, next(iter(options)))
            choice.setMinimumWidth(220)
        self.run_button = button(msg("Run"), self._start, primary=True)
        self.stop_button = button(msg("Stop"), self._stop)
        self.export_button, self._bar = button(msg("Export the charts…"), self.accept), QProgressBar()
        self.summary, self.picture = label(wrap=True), QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        timed = msg("Each value gets a run of its own, of up to {seconds:g} s.", seconds=request.seconds)
        self.summary.setText(timed if request.seconds < math.inf else msg("Each value gets a run of its own."))
        choices = row(
            label(msg("Vary")), *self.axes[0], label(msg("and")), *self.axes[1], self.run_button, self.stop_button
        )
        results = scrolling(holding(column(self.summary, self.picture, STRETCH)))
        ends = row(STRETCH, self.export_button, button(msg("Close"), self.reject))
        self.setLayout(column(choices, self._bar, results, ends, margin=12, spacing=8))
        self.resize(QSize(1080, 780).boundedTo(parent.screen().availableSize() * 0.92))
        self._timer.timeout.connect(self._poll)
        self.finished.connect(self._close_executor)
        self._show_state()

    def _show_state(self) -> None:
        is_running = self._timer.isActive()
        self.run_button.setEnabled(not is_running)
        self.stop_button.setEnabled(is_running)
        self.export_button.setEnabled(bool(not is_running and self.sweep and self.sweep.document()["plans"]))
        self._bar.setVisible(is_running)

    def _start(self) -> None:
        axes = [f"{choice.currentData()}={values.text()}" for choice, values in self.axes if choice.currentData()]
        try:
            sweep = Sweep(self._project, self._request, axes)
            sweep.check()
        except NetdesignError as error:
            tell(self, msg("The sweep cannot run yet."), error.findings)
            return
        if self.sweep:  # Runs that were made before need not be made again.
            sweep.outcomes = {key: run for key, run in self.sweep.outcomes.items() if run["status"] != "failed"}
        self.sweep, self._executor = sweep, LocalExecutor(sweep)
        self._bar.setMaximum(len(sweep.jobs))
        self._timer.start()
        self._show_state()

    def _poll(self) -> None:
        if self.sweep and self._executor:
            for job, result in self._executor.poll():
                self.sweep.record(job, result)
            self._bar.setValue(len(self.sweep.jobs) - len(self.sweep.waiting))
            if not self.sweep.waiting:
                self._stop()

    def _close_executor(self) -> None:
        self._timer.stop()
        if self._executor:
            self._executor.close()

    def _stop(self) -> None:
        self._close_executor()
        self.picture.clear()
        if self.sweep:
            document = self.sweep.document()
            self.summary.setText(in_lines(*(line for lines in findings_in_words(document) for line in lines)))
            if document["plans"]:
                write = partial(writers.write_sweep_chart, document, project_name(self._project))
                self.picture.setPixmap(rendered(self, write, QSize(self.width() - 130, 5000)))
        self._show_state()
