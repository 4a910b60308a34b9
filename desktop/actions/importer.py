"""Bringing files, pasted cells and layers into the open project, each as one edit."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from netdesign.errors import NetdesignError
from netdesign.geo.positions import likely_zones
from netdesign.importing.batch import Batch, draft
from netdesign.importing.choices import Choices
from netdesign.importing.headings import kind_named
from netdesign.importing.maps.layers import UnknownProjection
from netdesign.importing.maps.rows import demand_sheets, pipelines_sheet, sites_sheet
from netdesign.importing.progress import step
from netdesign.importing.sources import read_files
from netdesign.messages import in_lines, msg, word
from netdesign.project.layer import Layer
from netdesign.project.model import Project
from netdesign.project.schema import SITE_KINDS
from netdesign.studies.catalog import STUDY_SETTINGS
from netdesign.studies.checks import check_cells
from netdesign.text import listing

from ..dialogs.import_preview import ImportPreview, Preview, remembered_choices
from ..dialogs.message_boxes import ask_for_choice, tell
from ..dialogs.progress import with_progress
from ..document.document import Document
from ..widgets.controls import is_accepted


def _preview(before: Project, batch: Batch, choices: Choices) -> Preview:
    made = draft(before, batch, STUDY_SETTINGS, choices)
    step(msg("Checking the new rows"))
    tables = {match.table for match in made.matches}
    return made, [finding for finding in check_cells(made.project) if finding.table in tables]


class Importer(QObject):
    said = Signal(object)
    imported = Signal(bool)  # Whether it brought the project its first sites or map.

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document

    def previewed(self, before: Project, paths: Sequence[Path]) -> Project | None:
        """With all of the files, or None."""
        try:
            batch = self._read(before, paths)
            return self._agreed(before, batch, remembered_choices()) if batch else None
        except NetdesignError as error:
            tell(self._window, msg("Nothing was imported."), error.findings)
            return None

    def _read(self, before: Project, paths: Sequence[Path]) -> Batch | None:
        try:
            return with_progress(self._window, lambda: read_files(paths))
        except UnknownProjection as error:
            question = in_lines(error.cause, msg("Choose it, or type its EPSG code."))
            zones = {code: f"{code} {title}" for code, title in likely_zones(before).items()}
            answer = ask_for_choice(self._window, question, zones, may_type=True)
        return with_progress(self._window, lambda: read_files(paths, answer.split()[0])) if answer else None

    def _agreed(self, before: Project, batch: Batch, choices: Choices) -> Project | None:
        def redo(choices: Choices) -> Preview | None:
            return with_progress(self._window, lambda: _preview(before, batch, choices))

        if not batch.sheets:
            if batch.remarks:
                tell(self._window, msg("Imported, with these remarks."), batch.remarks, is_bad=False)
            return before.merged(Project(layers=tuple(batch.layers)))
        if not (first := redo(choices)):
            return None
        dialog = ImportPreview(self._window, before, choices, first, redo)
        return dialog.project() if is_accepted(dialog) else None

    def _finish(self, what: str, before: Project, after: Project | None) -> None:
        if after:
            now = self._document.project  # A run may have ended meanwhile.
            self._document.edit(msg("Import {what}", what=what), replace(after, runs=now.runs, view=now.view))
            self.imported.emit(not before.rows("sites"))
            self.said.emit(msg("Imported {what}", what=what))

    def add_files(self, paths: Sequence[Path]) -> None:
        if paths:
            before = self._document.project
            self._finish(listing([path.name for path in paths], 3), before, self.previewed(before, paths))

    def add_layer_rows(self, layer: Layer) -> None:
        """Points as sites, or lines as pipelines."""
        before = self._document.project
        kinds = {kind: word(kind) for kind in sorted(SITE_KINDS, key=lambda kind: kind != kind_named(layer.name))}
        question = msg("What are the points, where no column tells their kind?")
        if layer.features.kind == "lines":
            sheet, remarks = pipelines_sheet(before, layer)
            batch = Batch([sheet], [], remarks)
        elif kind := ask_for_choice(self._window, question, kinds):
            sheet = sites_sheet(before, layer, kind)
            batch = Batch([sheet, *demand_sheets(before, sheet)])
        else:
            return
        self._finish(layer.name, before, self._agreed(before, batch, Choices()))
