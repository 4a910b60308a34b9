"""One input table as a Qt model, with a blank last row for typing a new one."""

from collections.abc import Collection
from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QColor

from netdesign.errors import Finding
from netdesign.importing.tidying import tidied
from netdesign.language.current import day_as_date, is_translated, tr
from netdesign.messages import msg, numeral, paragraph, word
from netdesign.project import edits
from netdesign.project.fields import Field, Value
from netdesign.project.table import Row
from netdesign.text import guard_formula, headed

from ..document.document import Document
from ..widgets import theme
from ..widgets.controls import ON_THE_RIGHT, as_tip
from ..widgets.forms import STARTING_TIP, field_tip
from ..widgets.value_text import column_name, displayed, shown, typed
from .grid import SiteRows

_Role = Qt.ItemDataRole


def _shown_cell(field: Field, value: Value | None) -> str:
    if is_translated() and value in field.choices:
        return tr(word(str(value)))
    return (field.is_day and isinstance(value, int) and day_as_date(value)) or displayed(field, value)


class InputModel(SiteRows):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self.table = document, document.project.tables["sites"]
        self._findings: dict[tuple[int | None, str | None], Finding] = {}
        document.changed.connect(lambda: self.show_table(self.table.name))
        document.reviewed.connect(self._mark_findings)

    def show_table(self, name: str) -> None:
        old, new = self.table, self._document.project.tables[name]
        count = len(old.rows) + 1
        if (old.name, old.columns) != (new.name, new.columns):
            self.beginResetModel()
            self.table = new
            self.endResetModel()
        elif len(new.rows) > len(old.rows):
            self.beginInsertRows(QModelIndex(), count, len(new.rows))
            self.table = new
            self.endInsertRows()
        elif len(new.rows) < len(old.rows):
            self.beginRemoveRows(QModelIndex(), len(new.rows) + 1, count - 1)
            self.table = new
            self.endRemoveRows()
        self.table = new
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.rowCount() - 1)
        self._mark_findings()

    def _mark_findings(self) -> None:
        findings = self._document.review.findings
        self._findings = {(f.row, f.column): f for f in reversed(findings) if f.table == self.table.name}
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, self.columnCount() - 1))

    def rowCount(self, parent: Any = None) -> int:
        return len(self.table.rows) + 1

    def columnCount(self, parent: Any = None) -> int:
        return len(self.table.columns)

    def field(self, column: int) -> Field:
        return self.table.schema.column(self.table.columns[column])

    def _row(self, row: int) -> Row:
        return self.table.rows[row] if row < len(self.table.rows) else {}

    def sites_in(self, row: int) -> Collection[str]:
        naming = [name for name, target in self.table.schema.references.items() if target == "sites"]
        cells = self._row(row)
        return [str(cells[name]) for name in (["id"] if self.table.name == "sites" else naming) if name in cells]

    def copied(self, row: int, column: int) -> str:
        field = self.field(column)
        value = self._row(row).get(field.name)
        return guard_formula(value) if isinstance(value, str) else shown(field, value, grouped=False)

    def _unit(self, field: Field) -> str:
        unit = field.unit_in(self._document.project.settings)
        return unit if unit != field.name else ""

    def copied_heading(self, column: int) -> str:
        """As in files, so that it can be pasted or imported."""
        field = self.field(column)
        return f"{field.name} ({unit})" if (unit := self._unit(field)) else field.name

    def flags(self, index: Any) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            title = numeral(section + 1, "d") if section < len(self.table.rows) else msg("new")
            return tr(title) if role == _Role.DisplayRole else None
        field = self.field(section)
        if role == _Role.DisplayRole:
            return tr(headed(column_name(self.table.schema, field.name), self._unit(field)))
        if role == _Role.ForegroundRole and field.required:
            return QColor(theme.palette().ink)
        if role == _Role.ToolTipRole:
            return as_tip(paragraph(msg("Required.") if field.required else "", field_tip(field)))
        return None

    def data(self, index: Any, role: int = _Role.DisplayRole) -> Any:
        field, cells = self.field(index.column()), self._row(index.row())
        if role == _Role.DisplayRole:
            return _shown_cell(field, cells.get(field.name))
        if role == _Role.EditRole:
            return shown(field, cells.get(field.name), grouped=False)
        if role == _Role.TextAlignmentRole:
            return ON_THE_RIGHT if field.is_numeric else None
        if role not in (_Role.BackgroundRole, _Role.ToolTipRole):
            return None
        finding = self._findings.get((index.row(), field.name))
        is_starting = edits.cell_key(self.table.name, cells, field.name) in self._document.project.starting_values
        if role == _Role.ToolTipRole:
            return as_tip(finding.message if finding else STARTING_TIP if is_starting else "")
        return theme.tint("wrong" if finding and finding.blocks else "starting") if finding or is_starting else None

    def setData(self, index: Any, value: Any, role: int = _Role.EditRole) -> bool:
        field = self.field(index.column())
        if value != self.data(index, _Role.EditRole):
            name, row = self.table.name, index.row()
            project = edits.set_cells(self._document.project, name, {row: {field.name: typed(field, value)}})
            if field.is_day or field.refers_to:
                project = tidied(project, {name: [row]})[0]
            self._document.edit(msg("Change {what}", what=column_name(self.table.schema, field.name)), project)
        return True

    def change(self, text: str, changes: edits.Changes) -> None:
        self._document.edit(text, edits.set_cells(self._document.project, self.table.name, changes))
