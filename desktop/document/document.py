"""The open project, with its history, its selection and what the checks say of it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from netdesign.errors import Finding
from netdesign.language.current import count_days_from
from netdesign.presentation.scene import Shown, risk_settings, show
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_project, likely_study
from netdesign.studies.obeying import is_unobeyed_note
from netdesign.studies.study import Study
from netdesign.views.results import WHOLE, Focus

from ..widgets import theme
from ..widgets.controls import without_mnemonic
from .background import LatestJob


@dataclass(frozen=True)
class Review:
    """What the checks say of one state of the project."""

    project: Project
    findings: tuple[Finding, ...] = ()
    reading: tuple[str, ...] = ()  # What the study reads and leaves out.
    is_stale: bool = False
    unobeyed: str = ""  # The limits and costs that the study passes over.


def _review(project: Project, study: Study) -> Review:
    run = project.shown_run()
    own = check_project(project, study)
    findings = dict.fromkeys([*own, *check_project(project)])
    unobeyed = next((finding.message for finding in own if is_unobeyed_note(finding.message)), "")
    is_stale = bool(run and STUDIES[run.study].is_stale(project, run))
    in_order = sorted(findings, key=lambda finding: not finding.blocks)
    return Review(project, tuple(in_order), tuple(study.inputs(project).describe()), is_stale, unobeyed)


def project_name(project: Project) -> str:
    """The user's text, or our phrase for a project that has no name."""
    return name if isinstance(name := project.setting("name"), str) else str(name)


class _Step(NamedTuple):
    """Projects are immutable and share their parts, so a step of history is just two of them."""

    text: str
    before: Project
    after: Project


class _Edit(QUndoCommand):
    def __init__(self, document: "Document", step: _Step) -> None:
        super().__init__(without_mnemonic(step.text))
        self._document, self.step = document, step

    def redo(self) -> None:
        self._document.go_to(self.step.after)

    def undo(self) -> None:
        self._document.go_to(self.step.before)


class Document(QObject):
    changed = Signal()
    opened = Signal()
    selection_changed = Signal()
    reviewed = Signal()
    plan_changed = Signal()
    study_changed = Signal()
    history_changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.project = Project()
        self.path: Path | None = None
        self.file_mark = ""  # Of the file as this window last read or wrote it.
        self.history = QUndoStack(self)
        # The stack signals even as it is destroyed with the window. By then this connection is gone.
        self.history.indexChanged.connect(self.history_changed)
        self.selection: frozenset[str] = frozenset()  # Sites' ids.
        self.study = next(iter(STUDIES.values()))
        self.review = Review(self.project)
        self.shown: Shown | None = None
        self.focus = WHOLE
        self.live_run: Run | None = None  # The best so far of a solve that goes on.
        self._shown_key: tuple[Any, ...] = ()
        self._is_replaying = False
        self._reviewer = LatestJob(self)
        self._reviewer.done.connect(self._take_review)

    @property
    def is_reviewed(self) -> bool:
        return self.review.project is self.project

    def open(self, project: Project, path: Path | None, file_mark: str = "", *, is_saved: bool = True) -> None:
        self.file_mark = file_mark
        self.path, self.live_run, self.review = path, None, Review(Project())
        self.focus = WHOLE
        self.history.clear()
        if not is_saved:
            self.history.resetClean()
        self.select(())
        self.study = likely_study(project)
        self.become(project.detached())
        self.study_changed.emit()
        self.opened.emit()

    def edit(self, text: str, project: Project) -> None:
        """One step that can be undone, under that text."""
        if project != self.project:
            self.history.push(_Edit(self, _Step(text, self.project, project)))

    def take_over(self, other: "Document", project: Project) -> None:
        """Go on with another window's work, and its history."""
        self.open(project, other.path, other.file_mark, is_saved=False)
        self._is_replaying = True
        edits: list[Any] = [other.history.command(number) for number in range(other.history.count())]
        for edit in edits:
            self.history.push(_Edit(self, edit.step))
        if (saved := other.history.cleanIndex()) >= 0:
            self.history.setIndex(saved)
            self.history.setClean()
        self.history.setIndex(other.history.index())
        self._is_replaying = False
        self.choose_study(other.study.name)
        self.select(other.selection)

    def go_to(self, project: Project) -> None:
        if not self._is_replaying:
            self.become(project)

    def become(self, project: Project) -> None:
        """Show that project, outside the history."""
        self.project = project
        count_days_from(project.first_day)
        self.present()
        self.changed.emit()
        if self.selection:
            self.select(self.selection & {str(row.get("id")) for row in project.rows("sites")})
        self.start_review()

    def choose_study(self, name: str) -> None:
        self.study = STUDIES[name]
        self.study_changed.emit()
        self.start_review()

    def start_review(self) -> None:
        project, study = self.project, self.study
        self._reviewer.submit(lambda: _review(project, study))

    def _take_review(self, review: Review) -> None:
        if review.project is self.project:
            self.review = review
            self.reviewed.emit()

    def select(self, ids: Iterable[str]) -> None:
        if (chosen := frozenset(ids)) != self.selection:
            self.selection = chosen
            self.selection_changed.emit()

    def show_plan(self, run: str, plan: int = 0) -> None:
        """Like panning, this is no edit."""
        self.become(replace(self.project, view=replace(self.project.view, run=run, plan=plan)))

    def show_live(self, run: Run | None) -> None:
        self.live_run = run
        self.present()

    def focus_on(self, focus: Focus) -> None:
        self.focus = focus
        self.present()

    def present(self) -> None:
        """Bring `shown` into step with the run, the plan, the focus and the theme."""
        run = self.live_run or self.project.shown_run()
        number = 0 if self.live_run else self.project.view.plan
        key = (id(run), risk_settings(self.project), number, theme.palette(), self.focus)
        if key != self._shown_key:
            known = self.shown.highest_risk if self.shown and key[:2] == self._shown_key[:2] else None
            self.shown = show(run, number, theme.palette(), self.project, self.focus, known) if run else None
            self._shown_key = key
            self.plan_changed.emit()
