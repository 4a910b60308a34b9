"""New, open, save and import."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

import netdesign
from netdesign.errors import NetdesignError
from netdesign.exporting.project_file import SavedMeanwhile, save_project
from netdesign.geo.sphere import Extent
from netdesign.importing.maps.files import MAP_ENDINGS
from netdesign.importing.sheets import WORKBOOK_ENDINGS
from netdesign.importing.sources import EXAMPLE_PREFIX, TABLE_ENDINGS, is_project_file
from netdesign.language.current import date_in_words, project_title
from netdesign.messages import joined, msg
from netdesign.project.model import Project
from netdesign.text import clock

from ..dialogs.files import attempt, busy, file_filter, file_to_open, file_to_write, files_to_open
from ..dialogs.message_boxes import ask, confirm, tell
from ..dialogs.new_project import NewProjectDialog
from ..document.autosave import Autosave, abandoned_copies
from ..document.document import Document, project_name
from ..document.runner import Runner
from ..preferences import note_recent
from ..widgets.controls import finish_typing, is_accepted
from .importer import Importer


class ProjectFiles(QObject):
    said = Signal(object)

    def __init__(self, window: QWidget, document: Document, runner: Runner, extent: Callable[[], Extent]) -> None:
        super().__init__(window)
        self._window, self._document, self._runner, self._extent = window, document, runner, extent
        self.autosave = Autosave(document, self.with_view)
        self.autosave.failed.connect(self.said)
        self.importer = Importer(window, document)
        self.importer.said.connect(self.said)

    def with_view(self) -> Project:
        """The project as it is saved, with the part of the map that is in view."""
        project = self._document.project
        return replace(project, view=replace(project.view, extent=self._extent()))

    def may_end_the_solve(self) -> bool:
        finish_typing()
        question = msg("A study is still running. Leave it, and lose its plan?")
        return not self._runner.is_running or confirm(self._window, question, msg("Leave it"))

    def may_leave(self) -> bool:
        """Ask about unsaved work, and end any solve."""
        if not self.may_end_the_solve():
            return False
        if not self._document.history.isClean():
            question = msg('Save the changes to "{name}"?', name=project_name(self._document.project))
            answer = ask(self._window, question, {"save": msg("Save"), "discard": msg("Discard")})
            if answer is None or (answer == "save" and not self.save()):
                return False
        self._runner.abandon()
        return True

    def _start_on(self, project: Project, path: Path | None, *, is_saved: bool = True) -> None:
        self.autosave.discard()
        mark = project.known_files[str(path.resolve())].mark if path and project.known_files else ""
        self._document.open(project, path, mark, is_saved=is_saved)

    def new(self) -> None:
        dialog = NewProjectDialog(self._window)
        project = dialog.project() if is_accepted(dialog) else None
        if project and self.may_leave():
            self._start_on(project, None)

    def open(self, source: str | None = None) -> None:
        """A file, a folder or example:NAME. Without one, the user is asked."""
        if source is None:
            endings = (".ndp", ".ndp.bak", *WORKBOOK_ENDINGS, "project.toml")
            chosen = file_to_open(
                self._window, msg("Open"), file_filter(msg("Projects, workbooks and case folders"), endings)
            )
            source = str(chosen) if chosen else None
        if source is None or not self.may_leave():
            return
        path = Path(source)
        is_own_file = path.suffix.lower() == ".ndp"
        if path.suffix.lower() in WORKBOOK_ENDINGS:
            opened = self._open_files([path])
        else:
            opened = attempt(
                self._window,
                msg("It cannot be opened."),
                lambda: self._start_on(netdesign.load(source), path if is_own_file else None),
            )
        if opened and not source.startswith(EXAMPLE_PREFIX):
            note_recent(path)

    def offer_recovery(self) -> None:
        """Of what a window that crashed had not saved."""
        for copy in abandoned_copies():
            try:
                project = netdesign.load(copy.path)
            except NetdesignError:
                copy.release()  # Perhaps a newer version's, which that version can still recover.
                continue
            time = datetime.fromtimestamp(copy.path.stat().st_mtime)
            question = msg(
                'netdesign ended before "{name}" was saved. Recover the work as it was at {date} {time}?',
                name=project_title(project_name(project)),
                date=date_in_words(time.date()),
                time=clock(60 * time.hour + time.minute),
            )
            answers = {"recover": msg("Recover"), "discard": msg("Discard")}
            answer = ask(self._window, question, answers, cancel=msg("Later"))
            if answer == "recover":
                self._document.open(project, *copy.original(), is_saved=False)
                self.autosave.adopt(copy)
                return
            if answer == "discard":
                copy.discard()
            copy.release()

    def save(self, *, ask_where: bool = False) -> bool:
        finish_typing()
        path = self._document.path
        if path is None or ask_where:
            path = self._ask_where(path.stem if path else project_name(self._document.project))
            return path is not None and self._save_to(path, overwrite=True)  # The dialog has asked.
        try:
            return self._save_to(path, overwrite=False)
        except SavedMeanwhile:
            question = msg(
                "Another window or program has saved {file} since you opened it. Save under a new name to keep both.",
                file=path.name,
            )
        answer = ask(self._window, question, {"save_as": msg("Save as…"), "replace": msg("Replace")})
        if answer == "save_as":
            return self.save(ask_where=True)
        return answer == "replace" and self._save_to(path, overwrite=True)

    def _save_to(self, path: Path, *, overwrite: bool) -> bool:
        document = self._document
        read_as = document.file_mark if path == document.path else None
        try:
            with busy():
                saved = save_project(self.with_view(), path, overwrite=overwrite, keep_inputs=True, read_as=read_as)
        except SavedMeanwhile:
            raise
        except NetdesignError as error:
            tell(self._window, msg("The project was not saved."), error.findings)
            return False
        document.path, document.file_mark = path, saved.mark
        document.history.setClean()
        self.autosave.discard()
        note_recent(path)
        self.said.emit(joined(" · ", [msg("Saved {path}", path=str(path)), *(each.text for each in saved.warnings)]))
        return True

    def _ask_where(self, name: str) -> Path | None:
        path = file_to_write(self._window, msg("Save"), [file_filter(msg("netdesign project"), [".ndp"])], name)
        if path is None or path.suffix.lower() == ".ndp":
            return path
        path = path.with_name(f"{path.name}.ndp")  # The dialog has not asked about this one.
        if path.exists() and not confirm(self._window, msg("Replace {file}?", file=path.name), msg("Replace")):
            return None
        return path

    def import_tables(self) -> None:
        kinds = file_filter(msg("Tables"), TABLE_ENDINGS)
        self.importer.add_files(files_to_open(self._window, msg("Import tables"), kinds))

    def import_maps(self) -> None:
        kinds = file_filter(msg("Maps"), MAP_ENDINGS)
        self.importer.add_files(files_to_open(self._window, msg("Add a map"), kinds))

    def take_dropped(self, paths: list[Path], *, has_project: bool) -> None:
        if is_project_file(paths[0]) or paths[0].is_dir() or paths[0].name.lower() == "project.toml":
            self.open(str(paths[0]))
        elif has_project:
            self.importer.add_files(paths)
        else:
            self._open_files(paths)

    def _open_files(self, paths: Sequence[Path]) -> bool:
        if project := self.importer.previewed(Project({"name": paths[0].stem}), paths):
            self._start_on(project, None, is_saved=False)  # The answers in the preview are work too.
        return project is not None
