"""The input tables, which behave like a spreadsheet."""

from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QCompleter,
    QLineEdit,
    QListWidgetItem,
    QSizePolicy,
    QStyledItemDelegate,
    QWidget,
)

from netdesign.importing.sheets import split_cells
from netdesign.language.current import tr
from netdesign.messages import joined, msg, numeral, paragraph, plural, word
from netdesign.project import edits
from netdesign.project.fields import as_text
from netdesign.project.schema import TABLES
from netdesign.text import headed

from ..document.document import Document
from ..widgets.controls import add_local_action, as_tip, button, label
from ..widgets.layouts import column, row
from ..widgets.value_text import column_name, typed
from .grid import Grid, side_list
from .input_model import InputModel
from .pasting import paste


class _CompletingDelegate(QStyledItemDelegate):
    """Offers a column's words, or the ids that it may name."""

    def __init__(self, grid: "InputGrid", document: Document) -> None:
        super().__init__(grid)
        self._model, self._document = grid.rows, document

    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QWidget:
        field, project, editor = self._model.field(index.column()), self._document.project, QLineEdit(parent)
        editor.setStyleSheet("border-radius: 0")
        editor.setPlaceholderText(tr(joined(" / ", map(word, field.choices))))
        if field.refers_to == "products":
            words = edits.product_ids(project)
        elif field.refers_to:
            words = [as_text(cells.get("id")) for cells in project.rows(field.refers_to)]
        else:
            words = list(field.choices)
        if words:
            # The shortest first, or typing H1 would give H10.
            completer = QCompleter(sorted(words, key=len), editor)
            completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            editor.setCompleter(completer)
        return editor

    def setEditorData(self, editor: Any, index: Any) -> None:
        if not editor.isModified():  # A check that ends meanwhile refreshes every cell.
            editor.setText(index.data(Qt.ItemDataRole.EditRole))


class InputGrid(Grid):
    def __init__(self, document: Document) -> None:
        self.rows = InputModel(document)
        super().__init__(document, self.rows)
        self.setItemDelegate(_CompletingDelegate(self, document))
        keys = QKeySequence.StandardKey
        add_local_action(self, msg("Cut"), self._cut, keys.Cut)
        add_local_action(self, msg("Paste"), self.paste, keys.Paste)
        # The standard keys for deleting include Ctrl+D on Linux.
        add_local_action(self, msg("Clear"), self._clear, "Del", "Backspace")
        add_local_action(self, msg("Fill down"), self._fill_down, "Ctrl+D")
        add_local_action(self, msg("Delete rows"), self.delete_rows, "Ctrl+-")
        add_local_action(self, msg("Sort by this column"), self._sort)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:  # Enter goes on to the cell below.
            current = self.currentIndex()
            self.setCurrentIndex(current.siblingAtRow(min(current.row() + 1, self.rows.rowCount() - 1)))

    def _filled_selection(self) -> list[tuple[int, str]]:
        table = self.rows.table
        return [(i.row(), table.columns[i.column()]) for i in self.selectedIndexes() if i.row() < len(table.rows)]

    def _set_selection(self, text: str, value_of: Any) -> None:
        changes: dict[int, dict[str, Any]] = {}
        for number, name in self._filled_selection():
            changes.setdefault(number, {})[name] = value_of(name)
        self.rows.change(text, changes)

    def _clear(self) -> None:
        rows, _ = self.chosen()
        if rows and all(self.selectionModel().isRowSelected(number) for number in rows):
            self.delete_rows()
        else:
            self._set_selection(msg("Clear cells"), lambda _: None)

    def _cut(self) -> None:
        self.copy()
        self._set_selection(msg("Cut cells"), lambda _: None)

    def _fill_down(self) -> None:
        if cells := self._filled_selection():
            self._set_selection(msg("Fill down"), self.rows.table.rows[min(cells)[0]].get)

    def delete_rows(self) -> None:
        table, project = self.rows.table, self._document.project
        rows = {number for number in self.chosen()[0] if number < len(table.rows)}
        self.clearSelection()
        self._document.edit(
            plural("Delete {count:,} row", "Delete {count:,} rows", len(rows)),
            edits.remove_rows(project, table.name, rows),
        )

    def _sort(self) -> None:
        table = self.rows.table
        name = table.columns[max(0, self.currentIndex().column())]
        rows = sorted(table.rows, key=lambda r: (name not in r, isinstance(r.get(name), str), r.get(name, 0)))
        text = msg("Sort by {column}", column=column_name(table.schema, name))
        self._document.edit(text, self._document.project.with_rows(table.name, rows))

    def paste(self) -> None:
        """At the selection. A block with headings is added as new rows, and one cell fills the selection."""
        block = split_cells(QApplication.clipboard().text().rstrip("\r\n"), "\t", strict=False)
        table, (rows, columns) = self.rows.table, self.chosen()
        top, left = (rows[0], columns[0]) if rows else (len(table.rows), 0)
        if not any(block):
            return
        targets, names = list(range(top, top + len(block))), table.columns[left:]
        if len(block) == len(block[0]) == 1 and len(cells := self._filled_selection()) > 1:
            if len({name for _, name in cells}) > 1:
                self._set_selection(msg("Paste"), lambda name: typed(table.schema.column(name), as_text(block[0][0])))
                return
            targets, block = [number for number, _ in cells], block * len(cells)
        if (last := paste(self, self._document, table.name, block, targets, names)) is not None:
            self.fit_columns()
            self.scrollTo(self.rows.index(last, 0 if last >= len(table.rows) else left))


class InputsPanel(QWidget):
    import_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.names, self.grid, self._hint = side_list(), InputGrid(document), label(role="hint")
        self._hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        for schema in TABLES.values():
            QListWidgetItem(tr(word(schema.name)), self.names).setToolTip(as_tip(word(schema.meaning)))
        self.import_button = button(msg("Import…"), self.import_wanted.emit)
        tools = row(self._hint, button(msg("Delete rows"), self.grid.delete_rows), self.import_button, margin=4)
        tools.setStretch(0, 1)
        self.setLayout(row(self.names, column(tools, self.grid, spacing=0), spacing=0))
        self.names.currentRowChanged.connect(self._show_table)
        self.names.setCurrentRow(0)
        document.changed.connect(self._count_rows)
        document.study_changed.connect(self._count_rows)
        document.opened.connect(self._show_table)

    def show_cell(self, table: str, number: int | None = None, name: str | None = None, *, focus: bool = True) -> None:
        self.names.setCurrentRow(list(TABLES).index(table))
        columns = self.grid.rows.table.columns
        if focus:
            self.grid.setFocus()
        index = self.grid.rows.index(number or 0, columns.index(name) if name in columns else 0)
        self.grid.setCurrentIndex(index)
        self.grid.scrollTo(index)

    def _show_table(self) -> None:
        self.grid.rows.show_table(list(TABLES)[self.names.currentRow()])
        self.grid.fit_columns()
        self.grid.follow_selection()
        self._count_rows()

    def _count_rows(self) -> None:
        project, table = self._document.project, self.grid.rows.table
        for number, name in enumerate(TABLES):
            count = len(project.rows(name))
            self.names.item(number).setText(tr(headed(word(name), numeral(count) if count else "")))
        advice = "" if table.rows else msg("Type in the row below, or paste from a spreadsheet.")
        if table.name not in self._document.study.tables:
            advice = msg("The chosen study does not read it.")
        self._hint.setText(paragraph(word(table.schema.meaning), advice))
