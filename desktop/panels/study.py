"""The study: its settings and objective, Run and Stop."""

from functools import partial
from itertools import permutations
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from netdesign.errors import Finding, NetdesignError, raise_if_blocked
from netdesign.language.current import tr
from netdesign.messages import in_lines, joined, msg, word
from netdesign.presentation.captions import describe_objective, describe_progress
from netdesign.project.checks import check_tables
from netdesign.project.fields import Field, Value, split_list
from netdesign.runs.request import USUAL_TIME_LIMIT, Request, make_request
from netdesign.solving.objectives import COMPROMISE, PARETO
from netdesign.studies.catalog import STUDIES, STUDY_NAMES
from netdesign.text import labelled

from ..dialogs.message_boxes import NOT_YET, tell
from ..dialogs.values import ask_for_missing, missing_values
from ..document.document import Document
from ..document.runner import Runner
from ..widgets.controls import as_tip, button, finish_typing, label
from ..widgets.forms import Choice, Form, field_tip
from ..widgets.layouts import STRETCH, clear, column, holding, row, scrolling

_LIMITS = {
    "time_limit": Field(
        "time_limit",
        "number",
        msg("For the whole solve."),
        label=msg("Time limit"),
        unit=msg("s"),
        positive=True,
        when_blank=msg(
            "{seconds:g} s, unless the iterations or a published method's own budget end the run",
            seconds=USUAL_TIME_LIMIT,
        ),
    ),
    "iterations": Field(
        "iterations",
        "integer",
        msg("End after so many, with the same plan every time."),
        label=msg("Iterations"),
        minimum=1,
        when_blank=msg("no limit"),
    ),
}
_TRADE_OFFS = msg(
    "A single objective leaves ties to the others. A compromise is the plan nearest to each objective's own "
    "best. A Pareto front is all the plans that cannot be bettered in one objective without loss in another."
)


class StudyPanel(QWidget):
    refused = Signal()  # The input has problems that stop a run.

    def __init__(self, document: Document, runner: Runner) -> None:
        super().__init__()
        self._document, self._runner = document, runner
        self._options: dict[str, Value | None] = dict.fromkeys(_LIMITS)
        self._parameters: dict[tuple[str, str], dict[str, Value | None]] = {}
        self._asked: set[str] = set()
        self.studies, self._own = Choice(), column()
        self.run_button, self.stop_button = button(msg("Run"), self.run, primary=True), button(msg("Stop"), runner.stop)
        self.run_button.setToolTip(tr(msg("Find a plan (F5)")))
        self.stop_button.setToolTip(tr(msg("Stop, and keep the best plan so far (Shift+F5)")))
        self._busy, self.status = QProgressBar(maximum=0, textVisible=False), label(role="hint", wrap=True)
        self._starting = label(msg("Shaded figures are starting values."), "notice")
        self._reading, self.unobeyed = label(role="hint", wrap=True), label(role="notice", wrap=True)
        self.status.setContentsMargins(10, 4, 10, 4)
        parts = (self.studies, self._own, self._starting, self.unobeyed, self._reading)
        settings = holding(column(*parts, STRETCH, margin=10))
        self.follow_up_button, main = button("", self._follow_up), row(self.run_button, self.stop_button)
        main.setStretch(0, 1)
        buttons = column(self.follow_up_button, main, margin=10)
        self.setLayout(column(scrolling(settings), self.status, self._busy, buttons, spacing=0))
        self.studies.activated.connect(lambda: document.choose_study(self.studies.currentData()))
        document.study_changed.connect(self._lay_out_study)
        document.changed.connect(self._show_settings)
        document.opened.connect(self._asked.clear)
        document.reviewed.connect(self._show_progress)
        document.plan_changed.connect(self._show_progress)
        runner.progressed.connect(self._show_progress)
        runner.failed.connect(self._report)
        self._lay_out_study()
        self._show_progress()

    def _lay_out_study(self) -> None:
        document, study = self._document, self._document.study
        self._objective_key, self._options["method"] = f"{study.name}.objective", next(iter(study.methods))
        method = Field("method", "choice", "", label=msg("Method"), choices=tuple(study.methods), required=True)
        fields = {f"{study.name}.{field.name}": field for field in study.own_settings} | _LIMITS | {"method": method}
        self.studies.offer({name: other.title for name, other in STUDIES.items()}, study.name)
        self.studies.setToolTip(as_tip(study.question))
        self.form, self.objective = Form(fields, lambda: document.project.settings), Choice()
        meanings = (labelled(word(name), meaning) for name, meaning in study.methods.items())
        self.form.editors["method"].setToolTip(as_tip(in_lines(*meanings, field_tip(method))))
        self.objective.setToolTip(as_tip(_TRADE_OFFS))
        self.form.grid.addWidget(label(msg("Objective")), 0, 0)
        self.form.grid.addWidget(self.objective, 0, 1, 1, 2)
        self.form.edited.connect(self._set)
        self.objective.activated.connect(lambda: self._set(self._objective_key, self.objective.currentData()))
        clear(self._own)
        self._parameter_place = column()
        self.helper_buttons = [button(title, partial(self._use_helper, title)) for title in study.helpers]
        for widget in (self.form, holding(self._parameter_place), *self.helper_buttons):
            self._own.addWidget(widget)
        self._lay_out_parameters()
        self._show_settings()

    def _lay_out_parameters(self) -> None:
        """Those of the chosen method. Each method remembers its own."""
        method = self._document.study.published_method(name := str(self._options["method"]))
        chosen = self._parameters.setdefault((self._document.study.name, name), {})
        form = self.parameter_form = Form(method.parameters if method else {}, dict)

        def change(key: str, value: Value | None) -> None:
            chosen[key] = value
            form.show_values(chosen)

        form.edited.connect(change)
        form.show_values(chosen)
        clear(self._parameter_place)
        self._parameter_place.addWidget(form)

    def _use_helper(self, title: str) -> None:
        document, study = self._document, self._document.study
        try:
            raise_if_blocked(check_tables(document.project, study.tables, STUDY_NAMES))
            document.edit(title, study.helpers[title](study.inputs(document.project)))
        except NetdesignError as error:
            tell(self, NOT_YET, error.findings)

    def _set(self, key: str, value: Value | None) -> None:
        if key in self._options:
            self._options[key] = value
            if key == "method":
                self._lay_out_parameters()
            self._show_settings()
        else:
            text = msg("Change {what}", what=word(key.partition(".")[2]))
            self._document.edit(text, self._document.project.with_settings({key: value}))

    def _show_settings(self) -> None:
        project, names = self._document.project, self._document.study.objective_names
        self.form.show_values({**project.settings, **self._options}, project.starting_values)
        self._starting.setVisible(bool(project.starting_values & self.form.editors.keys()))
        chosen = ",".join(
            split_list(project.settings.get(self._objective_key, self._document.study.usual_objective))
        ).casefold()
        trade_offs = (COMPROMISE, PARETO) if len(names) > 1 else ()
        offered = [*names, *map(",".join, permutations(names, 2)), *trade_offs, chosen]
        self.objective.offer({objective: describe_objective(objective) for objective in offered}, chosen)

    def _show_progress(self) -> None:
        runner, progress = self._runner, self._runner.worker.progress
        self.run_button.setEnabled(not runner.is_running)
        self.stop_button.setEnabled(runner.is_running)
        self._busy.setVisible(runner.is_running)
        self.status.setVisible(runner.is_running)
        self._reading.setText(in_lines(*self._document.review.reading))
        self.unobeyed.setText(self._document.review.unobeyed)
        self.unobeyed.setVisible(bool(self._document.review.unobeyed))
        if runner.is_running:
            best = None if runner.request and runner.request.follows else progress.run
            elapsed = msg("{seconds:.0f} s", seconds=runner.seconds)
            self.status.setText(joined(" · ", [elapsed, describe_progress(progress.stage, best)]))
        shown, offer = self._document.shown, self._document.study.follow_up
        applies = bool(
            shown and offer and shown.run.study == self._document.study.name and offer.applies_to(shown.plan)
        )
        self.follow_up_button.setVisible(applies and not runner.is_running)
        self.follow_up_button.setText(offer.title if offer else "")

    def request(self) -> Request | None:
        """What the panel asks for. None during a run, and after telling the user what is wrong."""
        finish_typing()
        study, method = self._document.study.name, str(self._options["method"])
        limits: dict[str, Any] = {key: self._options[key] for key in _LIMITS}
        chosen = {key: value for key, value in self._parameters[study, method].items() if value is not None}
        try:
            raise_if_blocked(map(Finding, filter(None, (_LIMITS[key].complaint(limits[key]) for key in limits))))
            request = make_request(study, method=method, parameters=chosen, **limits)
        except NetdesignError as error:
            tell(self, msg("The study cannot run yet."), error.findings)
            return None
        return None if self._runner.is_running else request

    def _follow_up(self) -> None:
        request, shown = self.request(), self._document.shown
        if request and shown and (further := request.following(shown.run, shown.number)):
            self._runner.start(further)

    def run(self) -> None:
        """Ask for any figures that are missing, and start the solve."""
        if (request := self.request()) is None:
            return
        document = self._document
        findings = request.findings(document.project)
        missing = missing_values(document.project, findings)
        if not any(finding.blocks and finding.setting not in missing for finding in findings) and (
            missing.keys() - self._asked or any(finding.blocks for finding in findings)
        ):
            if (filled := ask_for_missing(self, document.project, missing)) is None:
                return
            self._asked |= missing.keys()
            document.edit(msg("Fill in missing figures"), filled)
            findings, missing = request.findings(filled), {}
        if blocking := [finding for finding in findings if finding.blocks and finding.setting not in missing]:
            self.refused.emit()
            tell(self, msg("The study cannot run yet."), blocking)
        else:
            self._runner.start(request)

    def _report(self, error: NetdesignError) -> None:
        is_follow_up = self._runner.request and self._runner.request.follows
        tell(self, NOT_YET if is_follow_up else msg("The run gave no plan."), error.findings)
