"""What is done with a plan's decisions: pinning them, adopting them, today's network, and failures."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from netdesign.analysis.adopt import adopt_plan, closing_question
from netdesign.analysis.source_edits import with_plan_as_today, with_sources
from netdesign.errors import NetdesignError, raise_if_blocked
from netdesign.messages import msg
from netdesign.presentation.scene import Shown
from netdesign.project.checks import check_tables
from netdesign.runs.request import Request
from netdesign.studies.catalog import STUDIES, STUDY_NAMES
from netdesign.studies.design import Link
from netdesign.text import listing

from ..dialogs.choices import SourcesDialog
from ..dialogs.files import attempt
from ..dialogs.message_boxes import NOT_YET, ask, confirm, tell
from ..document.document import Document
from ..document.runner import Runner
from ..widgets.controls import is_accepted

AS_PLANNED, ANYWHERE = " plan", " any"  # No id starts with a space.


class Decisions(QObject):
    said = Signal(object)
    table_wanted = Signal(str)

    def __init__(
        self, window: QWidget, document: Document, runner: Runner, request: Callable[[], Request | None]
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._runner, self._request = window, document, runner, request

    def pin_selection(self) -> None:
        self._choose_source("pins", msg("Pin the selected sites"))

    def enter_todays_source(self) -> None:
        self._choose_source("today", msg("Today's network"))

    def _finished_plan(self, refusal: str = NOT_YET) -> Shown | None:
        if self._document.shown and not self._document.live_run:
            return self._document.shown
        tell(self._window, refusal, [msg("There is no finished plan yet. Press Run first.")])
        return None

    def _planned_links(self) -> set[Link]:
        """Those that serve the selected sites in the plan on show."""
        shown, study = self._document.shown, self._document.study
        served = study.design(shown.plan).served if shown and shown.run.study == study.name else ()
        return {link for link in served if link[1] in self._document.selection}

    def _choose_source(self, table: str, title: str) -> None:
        document, study = self._document, self._document.study
        try:
            raise_if_blocked(check_tables(document.project, ["sites"], STUDY_NAMES))
        except NetdesignError as error:
            tell(self._window, NOT_YET, error.findings)
            return
        inputs, planned = study.inputs(document.project).with_tables(pins=[]), self._planned_links()
        if not (sites := [place for place in inputs.places if place.id in document.selection]):
            tell(self._window, NOT_YET, [msg("Select the sites that are served, on the map or in a table.")])
            return
        options = {AS_PLANNED: msg("as in the plan on show")} if planned else {}
        for source in sorted(inputs.places, key=lambda place: place.name):
            if source not in sites and not all(study.why_not_served(inputs, source, site) for site in sites):
                options[source.id] = source.name
        names = listing([site.name for site in sites])
        dialog = SourcesDialog(self._window, title, names, options | {ANYWHERE: msg("anywhere: remove their rows")})
        if is_accepted(dialog):
            choice, ids = dialog.source.currentData(), [site.id for site in sites]
            links = {AS_PLANNED: planned, ANYWHERE: set()}.get(choice, {(choice, site) for site in ids})
            document.edit(title, with_sources(document.project, table, study.name, ids, links))
            self.table_wanted.emit(table)

    def copy_plan_to_today(self) -> None:
        document = self._document
        if not (shown := self._finished_plan()):
            return
        question = msg("Replace the rows that today's network has for this study?")
        if not document.project.rows("today") or confirm(self._window, question, msg("Replace")):
            copy = partial(with_plan_as_today, document.project, shown.run, shown.number)
            if not attempt(self._window, NOT_YET, lambda: document.edit(msg("Copy the plan"), copy())):
                return
            self.said.emit(msg("Change the rows that differ today, then score today's network."))
            self.table_wanted.emit("today")

    def score_today(self) -> None:
        if request := self._request():
            self._runner.start(request.for_today())

    def try_failures(self) -> None:
        if (shown := self._finished_plan()) and (request := self._request()):
            self._runner.start(request.for_failures(shown.run, shown.number))

    def adopt(self) -> None:
        """Make what the plan on show builds exist in the project."""
        document, refusal = self._document, msg("Nothing was adopted.")
        if not (shown := self._finished_plan(refusal)):
            return
        adoption, chosen = STUDIES[shown.run.study].adoption, (document.project, shown.run, shown.number)
        try:
            closing = self._answer(closing_question(*chosen), {"yes": msg("Switch off"), "no": msg("Leave open")})
            if closing is None:
                return
            supply = self._answer(adoption.supply_offer if adoption else "", {"no": msg("No"), "yes": msg("Yes")})
            if supply is None:
                return
            adopted = adopt_plan(*chosen, with_supply=supply == "yes", switch_off=closing == "yes")
        except NetdesignError as error:
            tell(self._window, refusal, error.findings)
            return
        document.edit(msg("Adopt the plan"), adopted.project)
        tell(self._window, msg("What the plan builds now exists in the project."), adopted.notes, is_bad=False)

    def _answer(self, question: str, answers: dict[str, str]) -> str | None:
        """None if the user cancels, and "no" if there is nothing to ask."""
        return ask(self._window, question, answers) if question else "no"
