"""New, open, save, import and export."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

import netdesign
from netdesign.errors import NetdesignError
from netdesign.exporting.case_folder import write_case_folder
from netdesign.exporting.formats import CHART_FORMATS, MAP_FORMATS, export_chart, export_comparison, export_map
from netdesign.exporting.gis import GIS_FORMATS
from netdesign.exporting.workbook import write_template, write_workbook
from netdesign.geo.sphere import Extent
from netdesign.importing.map_files import MAP_ENDINGS
from netdesign.importing.sheets import WORKBOOK_ENDINGS
from netdesign.importing.sources import EXAMPLE_PREFIX, TABLE_ENDINGS, is_project_file
from netdesign.project.model import Project
from netdesign.studies.comparing import Compared
from netdesign.studies.study import Study

from .autosave import Autosave, abandoned_copies
from .dialogs.messages import CANCEL, ask, is_accepted, tell
from .dialogs.new_project import NewProjectDialog
from .dialogs.picture import PictureDialog
from .document import Document
from .importer import Importer
from .preferences import note_recent, recall, remember
from .runner import Runner
from .widgets import finish_typing


def _filter(title: str, endings: Iterable[str]) -> str:
    return f"{title} ({' '.join('*' + ending for ending in endings)})"


@contextmanager
def _busy() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


class FileCommands(QObject):
    said = Signal(str)

    def __init__(self, window: QWidget, document: Document, runner: Runner, extent: Callable[[], Extent]) -> None:
        super().__init__(window)
        self._window, self._document, self._runner, self._extent = window, document, runner, extent
        self.autosave = Autosave(document, self._with_view)
        self.autosave.failed.connect(self.said)
        self.importer = Importer(window, document)
        self.importer.said.connect(self.said)

    def _with_view(self) -> Project:
        project = self._document.project
        return replace(project, view=replace(project.view, extent=self._extent()))

    def _attempt(self, heading: str, work: Callable[[], object]) -> bool:
        try:
            with _busy():
                work()
        except NetdesignError as error:
            tell(self._window, heading, error.findings)
            return False
        return True

    def _choose(self, title: str, filters: Sequence[str], mode: QFileDialog.FileMode, name: str = "") -> list[Path]:
        """Existing files, or with a name, one to write, which gets the chosen kind's ending."""
        dialog = QFileDialog(self._window, title, recall("folder", str(Path.home())), ";;".join(filters))
        dialog.setFileMode(mode)
        if name:
            dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            dialog.selectFile(re.sub(r'[\\/:*?"<>|.\x00-\x1f]+', " ", name).strip()[:80] or "project")

            def follow(chosen: str) -> None:
                dialog.setDefaultSuffix("".join(re.findall(r"\*\.(\w+)", chosen)[:1]))

            follow("".join(filters[:1]))
            dialog.filterSelected.connect(follow)
        paths = [Path(file) for file in dialog.selectedFiles()] if is_accepted(dialog) else []
        if paths:
            remember("folder", str(paths[0].parent))
        return paths

    def may_leave(self) -> bool:
        """Ask about unsaved work, and end any solve."""
        finish_typing()
        question = "A study is still running. Leave it, and lose its plan?"
        if self._runner.is_running and ask(self._window, question, "Leave it") == CANCEL:
            return False
        if not self._document.history.isClean():
            question = f'Save the changes to "{self._document.project.setting("name")}"?'
            answer = ask(self._window, question, "Save", "Discard")
            if answer == CANCEL or (answer == "Save" and not self.save()):
                return False
        self._runner.abandon()
        return True

    def _start_on(self, project: Project, path: Path | None) -> None:
        self.autosave.discard()
        self._document.open(project, path)

    def new(self) -> None:
        dialog = NewProjectDialog(self._window)
        project = dialog.project() if is_accepted(dialog) else None
        if project and self.may_leave():
            self._start_on(project, None)

    def open(self, source: str | None = None) -> None:
        if source is None:
            kinds = _filter(
                "Projects, workbooks and case folders",
                (".ndp", ".ndp.bak", *WORKBOOK_ENDINGS, "project.toml"),
            )
            source = next(map(str, self._choose("Open", [kinds], QFileDialog.FileMode.ExistingFile)), None)
        if source is None or not self.may_leave():
            return
        path = Path(source)
        is_own_file = path.suffix.lower() == ".ndp"
        if path.suffix.lower() in WORKBOOK_ENDINGS:
            opened = self._open_files([path])
        else:
            opened = self._attempt(
                "It cannot be opened.", lambda: self._start_on(netdesign.load(source), path if is_own_file else None)
            )
        if opened and not source.startswith(EXAMPLE_PREFIX):
            note_recent(path)

    def offer_recovery(self) -> None:
        for copy in abandoned_copies():
            try:
                project = netdesign.load(copy.path)
            except NetdesignError:
                copy.release()  # Perhaps a newer version's, which that version can still recover.
                continue
            when = datetime.fromtimestamp(copy.path.stat().st_mtime).strftime("%Y-%m-%d %H:%M")
            question = (
                f'netdesign ended before "{project.setting("name")}" was saved. Recover the work as it was at {when}?'
            )
            answer = ask(self._window, question, "Recover", "Discard", cancel="Later")
            if answer == "Recover":
                self._document.open(project, copy.original, is_saved=False)
                self.autosave.adopt(copy)
                return
            if answer == "Discard":
                copy.discard()
            copy.release()

    def save(self, *, ask_where: bool = False) -> bool:
        finish_typing()
        document, path = self._document, self._document.path
        if path is None or ask_where:
            name = path.stem if path else str(document.project.setting("name"))
            chosen = self._choose("Save", [_filter("netdesign project", [".ndp"])], QFileDialog.FileMode.AnyFile, name)
            if not chosen:
                return False
            path = chosen[0]
            if path.suffix.lower() != ".ndp":
                path = path.with_name(f"{path.name}.ndp")
                if path.exists() and ask(self._window, f"Replace {path.name}?", "Replace") == CANCEL:
                    return False
        if not self._attempt("The project was not saved.", lambda: netdesign.save(self._with_view(), path)):
            return False
        document.path = path
        document.history.setClean()
        self.autosave.discard()
        note_recent(path)
        self.said.emit(f"Saved {path}")
        return True

    def import_tables(self) -> None:
        self.importer.add_files(
            self._choose("Import tables", [_filter("Tables", TABLE_ENDINGS)], QFileDialog.FileMode.ExistingFiles)
        )

    def import_maps(self) -> None:
        self.importer.add_files(
            self._choose("Add a map", [_filter("Maps", MAP_ENDINGS)], QFileDialog.FileMode.ExistingFiles)
        )

    def take_dropped(self, paths: list[Path], *, has_project: bool) -> None:
        if is_project_file(paths[0]) or paths[0].is_dir() or paths[0].name.lower() == "project.toml":
            self.open(str(paths[0]))
        elif has_project:
            self.importer.add_files(paths)
        else:
            self._open_files(paths)

    def _open_files(self, paths: Sequence[Path]) -> bool:
        if project := self.importer.previewed(Project({"name": paths[0].stem}), paths):
            self._start_on(project, None)
        return project is not None

    def _export(
        self, title: str, filters: Sequence[str], ending: str, write: Callable[[Project, Path], object]
    ) -> None:
        finish_typing()
        project = self._document.project
        for path in self._choose(title, filters, QFileDialog.FileMode.AnyFile, f"{project.setting('name')}{ending}"):
            if self._attempt("Nothing was exported.", partial(write, project, path)):
                self.said.emit(f"Exported {path}")

    def export_map(self, *, as_in_view: bool = False) -> None:
        def write(project: Project, path: Path) -> None:
            shown, extent = self._document.shown, self._extent() if as_in_view else None
            run, number = (shown.run, shown.number) if shown else (None, 0)
            export_map(project, path, run, number, extent, self._document.focus)

        self._export("Export the map", [_filter(title, [ending]) for ending, title in MAP_FORMATS.items()], "", write)

    def export_chart(self, page: str) -> None:
        if shown := self._document.shown:
            kinds, selection = [_filter(title, [end]) for end, title in CHART_FORMATS.items()], self._document.selection
            self._export(
                "Export the chart", kinds, f" {page}", lambda _, path: export_chart(shown, page, path, selection)
            )

    def export_workbook(self) -> None:
        notes: list[str] = []
        self._export(
            "Export a workbook",
            [_filter("Excel workbook", [".xlsx"])],
            "",
            lambda project, path: notes.extend(write_workbook(project, self._document.shown, path)),
        )
        if notes:
            self.said.emit(" ".join(["Exported.", *notes]))

    def export_template(self, study: Study) -> None:
        kinds, name = [_filter("Excel workbook", [".xlsx"])], f"{study.name} template"
        for path in self._choose("Write a template", kinds, QFileDialog.FileMode.AnyFile, name):
            if self._attempt("Nothing was written.", partial(write_template, study, path)):
                self.said.emit(f"Wrote {path}")

    def compare(self, first: Compared, second: Compared) -> None:
        def write(project: Project, path: Path) -> None:
            export_comparison(project, first, second, path)

        with _busy():
            page = PictureDialog(self._window, "Compare on maps", partial(write, self._document.project))
        if is_accepted(page):
            kinds = [_filter(title, [ending]) for ending, title in CHART_FORMATS.items()]
            self._export("Export the comparison", kinds, " compared", write)

    def export_for_gis(self) -> None:
        kinds = [_filter(title, [ending]) for ending, title in GIS_FORMATS.items()]
        self._export("Export for a GIS", kinds, "", netdesign.export)

    def export_result(self) -> None:
        self._export("Export the result", [_filter("Result file", [".json"])], "", netdesign.export)

    def export_case_folder(self) -> None:
        self._export("Name a new folder for the tables", [], " tables", partial(write_case_folder, for_excel=True))
