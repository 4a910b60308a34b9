"""The exports, and the pages that are shown before they are written.

The window imports this module at the first export, so it may import what would slow the start.
"""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEventLoop, QObject, Signal
from PySide6.QtWidgets import QApplication, QWidget

import netdesign
from netdesign.exporting import writers
from netdesign.exporting.case_folder import write_case_folder
from netdesign.exporting.formats import (
    CHART_FORMATS,
    GIS_FORMATS,
    MAP_FORMATS,
    REPORT_FORMATS,
    export_chart,
    export_comparison,
    export_map,
    export_report,
)
from netdesign.geo.sphere import Extent
from netdesign.language.current import ENGLISH, project_title, speaking
from netdesign.language.marks import unmarked
from netdesign.messages import msg, paragraph
from netdesign.presentation.comparison import Compared
from netdesign.presentation.scene import show
from netdesign.project.model import Project
from netdesign.runs.model_export import export_model
from netdesign.runs.request import Request
from netdesign.solving.model_files import MODEL_FORMATS
from netdesign.studies.study import Study
from netdesign.views.page import USUAL_PAGE, Page
from netdesign.views.scene import Scene

from ..dialogs.files import attempt, busy, file_filter, file_to_write
from ..dialogs.map_page import MapPageDialog
from ..dialogs.message_boxes import tell
from ..dialogs.picture import PictureDialog
from ..dialogs.sweep import SweepDialog
from ..document.document import Document, project_name
from ..widgets.controls import finish_typing, is_accepted


def _kinds(formats: dict[str, str]) -> list[str]:
    return [file_filter(title, [ending]) for ending, title in formats.items()]


class Exports(QObject):
    said = Signal(object)

    def __init__(self, window: QWidget, document: Document, extent: Callable[[], Extent]) -> None:
        super().__init__(window)
        self._window, self._document, self._extent = window, document, extent

    def _export(
        self, title: str, filters: Sequence[str], ending: str, write: Callable[[Project, Path], object]
    ) -> None:
        finish_typing()
        project = self._document.project
        if path := file_to_write(self._window, title, filters, f"{project.setting('name')}{ending}"):
            self.said.emit(msg("Writing {file}…", file=path.name))
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)  # So that this is seen.
            is_done = attempt(self._window, msg("Nothing was exported."), partial(write, project, path))
            self.said.emit(msg("Exported {path}", path=str(path)) if is_done else msg("Nothing was exported."))

    def _write_map(self, page: Page, as_in_view: bool, path: Path) -> None:
        document, extent = self._document, self._extent() if as_in_view else None
        run, number = (document.shown.run, document.shown.number) if document.shown else (None, 0)
        export_map(document.project, path, run, number, extent, document.focus, page)

    def export_map(self, page: Page = USUAL_PAGE, as_in_view: bool = False) -> None:
        self._export(
            msg("Export the map"), _kinds(MAP_FORMATS), "", lambda _, path: self._write_map(page, as_in_view, path)
        )

    def lay_out_map(self, scene: Scene) -> None:
        """Export the map after a preview, with a choice among the layers that the scene shows."""
        layers = list(dict.fromkeys(layer.title for layer in reversed(scene.shown) if layer.has_content))
        title = unmarked(project_title(project_name(self._document.project)))
        with busy():
            dialog = MapPageDialog(self._window, title, layers, self._write_map)
        if is_accepted(dialog):
            self.export_map(*dialog.chosen())

    def export_report(self) -> None:
        if shown := self._document.shown:
            write = partial(export_report, run=shown.run, plan=shown.number)
            self._export(msg("Write a report"), _kinds(REPORT_FORMATS), " report", write)
        else:
            tell(self._window, msg("Nothing was written."), [msg("There is no plan yet. Press Run first.")])

    def sweep(self, request: Request | None) -> None:
        dialog = SweepDialog(self._window, self._document.project, request) if request else None
        if dialog and is_accepted(dialog) and dialog.sweep:
            write = partial(writers.write_sweep_chart, dialog.sweep.document(), project_name(self._document.project))
            self._export(msg("Export the charts"), _kinds(CHART_FORMATS), " sweep", lambda _, path: write(path))

    def export_chart(self, page: str) -> None:
        if shown := self._document.shown:
            kinds, selection = _kinds(CHART_FORMATS), self._document.selection
            self._export(
                msg("Export the chart"), kinds, f" {page}", lambda _, path: export_chart(shown, page, path, selection)
            )

    def export_workbook(self) -> None:
        notes: list[str] = []

        def write(project: Project, path: Path) -> None:
            shown = self._document.shown
            with speaking(ENGLISH):  # A workbook can be imported again, so its words are those of the files.
                in_english = show(shown.run, shown.number, project=project, focus=shown.focus) if shown else None
                notes.extend(writers.write_workbook(project, in_english, path))

        self._export(msg("Export a workbook"), [file_filter(msg("Excel workbook"), [".xlsx"])], "", write)
        if notes:
            self.said.emit(paragraph(msg("Exported."), *notes))

    def export_template(self, study: Study) -> None:
        kinds, name = [file_filter(msg("Excel workbook"), [".xlsx"])], f"{study.name} template"
        path = file_to_write(self._window, msg("Write a template"), kinds, name)
        if path and attempt(self._window, msg("Nothing was written."), partial(writers.write_template, study, path)):
            self.said.emit(msg("Wrote {path}", path=str(path)))

    def compare(self, first: Compared, second: Compared) -> None:
        def write(project: Project, path: Path) -> None:
            export_comparison(project, first, second, path)

        with busy():
            page = PictureDialog(self._window, msg("Compare on maps"), partial(write, self._document.project))
        if is_accepted(page):
            kinds = _kinds(CHART_FORMATS)
            self._export(msg("Export the comparison"), kinds, " compared", write)

    def export_for_gis(self) -> None:
        kinds = _kinds(GIS_FORMATS)
        self._export(msg("Export for a GIS"), kinds, "", netdesign.export)

    def export_model(self) -> None:
        request, notes = Request(self._document.study.name), list[str]()

        def write(project: Project, path: Path) -> None:
            notes.append(export_model(project, request, path, {}))

        self._export(msg("Export the exact model"), _kinds(MODEL_FORMATS), " model", write)
        if notes:
            self.said.emit(paragraph(msg("Exported."), *notes))

    def export_result(self) -> None:
        self._export(msg("Export the result"), [file_filter(msg("Result file"), [".json"])], "", netdesign.export)

    def export_case_folder(self) -> None:
        self._export(msg("Name a new folder for the tables"), [], " tables", partial(write_case_folder, for_excel=True))
