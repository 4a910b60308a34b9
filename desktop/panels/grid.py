"""A table view that copies as a spreadsheet does, and shares its selection with the map."""

import csv
import io
from collections.abc import Collection, Iterable
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QListWidget, QListWidgetItem, QTableView

from netdesign.language.current import tr
from netdesign.language.marks import unmarked
from netdesign.messages import msg
from netdesign.text import guard_formula

from ..document.document import Document
from ..widgets.controls import add_local_action

TITLE = Qt.ItemDataRole.UserRole  # An item's title in English.
_WIDEST_COLUMN = 260


class SiteRows(QAbstractTableModel):
    """A table whose rows name sites."""

    def sites_in(self, row: int) -> Collection[str]:
        raise NotImplementedError

    def copied(self, row: int, column: int) -> str:
        """A cell for the clipboard, where text must not turn into a formula."""
        raise NotImplementedError

    def copied_heading(self, column: int) -> str:
        return unmarked(self.headerData(column, Qt.Orientation.Horizontal))


def side_list() -> QListWidget:
    """The list at a panel's side, which picks what the panel shows."""
    names = QListWidget()
    names.setFixedWidth(168)
    names.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    names.setObjectName("side")
    return names


class Grid(QTableView):
    def __init__(self, document: Document, rows: SiteRows) -> None:
        super().__init__()
        self._document, self._rows, self._is_sharing = document, rows, False
        self.setModel(rows)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(24)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.horizontalHeader().setMaximumSectionSize(5 * _WIDEST_COLUMN)
        add_local_action(self, msg("Copy"), self.copy, QKeySequence.StandardKey.Copy)
        add_local_action(self, msg("Copy with headings"), lambda: self.copy(headings=True), "Ctrl+Shift+C")
        self.selectionModel().selectionChanged.connect(self._share_selection)
        document.selection_changed.connect(self._follow_map)

    def fit_columns(self) -> None:
        self.resizeColumnsToContents()
        for number in range(self._rows.columnCount()):
            self.setColumnWidth(number, min(max(self.columnWidth(number) + 10, 84), _WIDEST_COLUMN))

    def chosen(self) -> tuple[list[int], list[int]]:
        """The rows and the columns that the selection touches."""
        selection: Any = self.selectionModel().selection()
        rows = {row for part in selection for row in range(part.top(), part.bottom() + 1)}
        columns = {column for part in selection for column in range(part.left(), part.right() + 1)}
        return sorted(rows), sorted(columns)

    def copy(self, *, headings: bool = False) -> None:
        rows, columns = self.chosen()
        lines: list[Iterable[object]] = [[self._rows.copied(row, column) for column in columns] for row in rows]
        if headings:
            lines.insert(0, [guard_formula(self._rows.copied_heading(column)) for column in columns])
        text = io.StringIO()
        csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
        QApplication.clipboard().setText(text.getvalue())

    def _share_selection(self) -> None:
        if not self._is_sharing and self.hasFocus():
            self._is_sharing = True
            self._document.select({site for row in self.chosen()[0] for site in self._rows.sites_in(row)})
            self._is_sharing = False

    def _follow_map(self) -> None:
        self.follow_selection()

    def follow_selection(self, *, scroll: bool = True) -> None:
        if self._is_sharing or self.hasFocus():
            return
        model, selection, wanted = self._rows, QItemSelection(), self._document.selection
        rows = [row for row in range(model.rowCount()) if not wanted.isdisjoint(model.sites_in(row))] if wanted else []
        listed = set(rows)
        firsts, lasts = ([row for row in rows if row + step not in listed] for step in (-1, 1))
        for first, last in zip(firsts, lasts, strict=True):
            selection.select(model.index(first, 0), model.index(last, model.columnCount() - 1))
        self._is_sharing = True
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows and scroll:
            self.selectionModel().setCurrentIndex(model.index(rows[0], 0), QItemSelectionModel.SelectionFlag.NoUpdate)
            self.scrollTo(model.index(rows[0], 0))
        self._is_sharing = False


def offer_titles(names: QListWidget, titles: list[str]) -> None:
    """The same title stays chosen, if it is still there. No signal is sent."""
    item = names.currentItem()
    chosen = titles.index(item.data(TITLE)) if item and item.data(TITLE) in titles else 0
    names.blockSignals(True)
    names.clear()
    for title in titles:
        QListWidgetItem(tr(title), names).setData(TITLE, title)
    names.setCurrentRow(chosen)
    names.blockSignals(False)
