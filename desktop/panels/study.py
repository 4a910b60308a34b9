"""The study: its settings and objective, Run and Stop."""

from itertools import permutations

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from netdesign.errors import NetdesignError
from netdesign.project.fields import Field, Value, split_list
from netdesign.runs.request import USUAL_TIME_LIMIT, Request
from netdesign.solving.objectives import COMPROMISE, PARETO
from netdesign.studies.showing import describe_objective, describe_progress

from ..dialogs.messages import tell
from ..dialogs.values import ask_for_missing, missing_values
from ..document import Document
from ..forms import Choice, Form
from ..runner import Runner
from ..widgets import STRETCH, as_tip, button, column, finish_typing, holding, label, row, scrolling

_TRADE_OFFS = (
    "A single objective leaves ties to the others. A compromise is the plan nearest to each objective's own best. "
    "A Pareto front is all the plans that cannot be bettered in one objective without loss in another."
)


class StudyPanel(QWidget):
    refused = Signal()  # The input has problems that stop a run.

    def __init__(self, document: Document, runner: Runner) -> None:
        super().__init__()
        self._document, self._runner, study = document, runner, document.study
        self._options: dict[str, Value | None] = {
            "time_limit": USUAL_TIME_LIMIT,
            "method": next(iter(study.methods)),
        }
        self._asked: set[str] = set()
        self._objective_key = f"{study.name}.objective"
        fields = {f"{study.name}.{field.name}": field for field in study.own_settings} | {
            "time_limit": Field(
                "time_limit",
                "number",
                "For the whole solve.",
                unit="s",
                positive=True,
                default=USUAL_TIME_LIMIT,
            ),
            "method": Field(
                "method",
                "choice",
                "\n".join(f"{k}: {v}" for k, v in study.methods.items()),
                choices=tuple(study.methods),
                required=True,
            ),
        }
        self.form, self.objective = Form(fields, lambda: document.project.settings), Choice()
        self.objective.setToolTip(as_tip(_TRADE_OFFS))
        self.form.grid.addWidget(label("Objective"), 0, 0)
        self.form.grid.addWidget(self.objective, 0, 1, 1, 2)
        self.run_button, self.stop_button = button("Run", self.run, primary=True), button("Stop", runner.stop)
        self.run_button.setToolTip("Find a plan (F5)")
        self.stop_button.setToolTip("Stop, and keep the best plan so far (Shift+F5)")
        self._busy, self.status = QProgressBar(maximum=0, textVisible=False), label(role="hint", wrap=True)
        self._starting = label("Shaded figures are starting values.", "notice")
        heading = label(study.title, "heading")
        heading.setToolTip(as_tip(study.question))
        self._reading = label(role="hint", wrap=True)
        self.status.setContentsMargins(10, 4, 10, 4)
        settings = holding(column(heading, self.form, self._starting, self._reading, STRETCH, margin=10))
        buttons = row(self.run_button, self.stop_button, margin=10)
        buttons.setStretch(0, 1)
        self.setLayout(column(scrolling(settings), self.status, self._busy, buttons, spacing=0))
        self.form.edited.connect(self._set)
        self.objective.activated.connect(lambda: self._set(self._objective_key, self.objective.currentData()))
        document.changed.connect(self._show_settings)
        document.opened.connect(self._asked.clear)
        document.reviewed.connect(self._show_progress)
        runner.progressed.connect(self._show_progress)
        runner.failed.connect(self._report)
        self._show_settings()
        self._show_progress()

    def _set(self, key: str, value: Value | None) -> None:
        if key in self._options:
            self._options[key] = value
            self._show_settings()
        else:
            self._document.edit(f"Change {key.partition('.')[2]}", self._document.project.with_settings({key: value}))

    def _show_settings(self) -> None:
        project, names = self._document.project, self._document.study.objectives
        self.form.show_values({**project.settings, **self._options}, project.starting_values)
        self._starting.setVisible(bool(project.starting_values & self.form.editors.keys()))
        chosen = ",".join(split_list(project.settings.get(self._objective_key, names[0]))).casefold()
        offered = [*names, *map(",".join, permutations(names, 2)), COMPROMISE, PARETO, chosen]
        self.objective.offer({objective: describe_objective(objective) for objective in offered}, chosen)

    def _show_progress(self) -> None:
        runner, progress = self._runner, self._runner.worker.progress
        self.run_button.setEnabled(not runner.is_running)
        self.stop_button.setEnabled(runner.is_running)
        self._busy.setVisible(runner.is_running)
        self.status.setVisible(runner.is_running)
        self._reading.setText("\n".join(self._document.review.reading))
        if runner.is_running:
            self.status.setText(f"{runner.seconds:.0f} s · {describe_progress(progress.stage, progress.run)}")

    def run(self) -> None:
        finish_typing()
        document, limit = self._document, self._options["time_limit"]
        if self._runner.is_running:
            return
        if complaint := self.form.editors["time_limit"].field.complaint(limit):
            tell(self, "The study cannot run yet.", [complaint])
            return
        request = Request(document.study.name, {}, str(self._options["method"]), float(limit or USUAL_TIME_LIMIT))
        findings = request.findings(document.project)
        missing = missing_values(document.project, findings)
        if not any(finding.blocks and finding.setting not in missing for finding in findings) and (
            missing.keys() - self._asked or any(field.required for field in missing.values())
        ):
            if (filled := ask_for_missing(self, document.project, missing)) is None:
                return
            self._asked |= missing.keys()
            document.edit("Fill in missing figures", filled)
            findings, missing = request.findings(filled), {}
        if blocking := [finding for finding in findings if finding.blocks and finding.setting not in missing]:
            self.refused.emit()
            tell(self, "The study cannot run yet.", blocking)
        else:
            self._runner.start(request)

    def _report(self, error: NetdesignError) -> None:
        tell(self, "The run gave no plan.", error.findings)
