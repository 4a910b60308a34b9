"""The runs of the project, and the tables of the plan on show."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedLayout, QWidget

from netdesign.language.current import tr
from netdesign.language.marks import unmarked
from netdesign.messages import joined, msg, numeral
from netdesign.presentation.captions import describe_aim, describe_values, run_title
from netdesign.project.fields import Field
from netdesign.project.run import ResultRow, Run
from netdesign.text import guard_formula
from netdesign.views.results import Column, ResultTable

from ..dialogs.message_boxes import ask_for_name
from ..document.document import Document
from ..widgets.controls import ON_THE_RIGHT, button, empty_hint, label
from ..widgets.forms import Choice
from ..widgets.layouts import STRETCH, column, holding, row
from ..widgets.value_text import shown
from .grid import Grid, SiteRows, offer_titles, side_list

_NUMBER = Field("", "number", "")
_Role = Qt.ItemDataRole


class ResultModel(SiteRows):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._run: Any = None
        self._columns: list[Column] = []
        self.rows: list[ResultRow] = []

    def show_table(self, table: ResultTable, run: Run) -> None:
        self.beginResetModel()
        self._run, self._columns, self.rows = run, list(table.columns), list(table.rows)
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._columns)

    def sites_in(self, row: int) -> Collection[str]:
        return [site for column in self._columns for site in column.sites_in(self.rows[row][column.key])]

    def copied(self, row: int, column: int) -> str:
        value = self.rows[row][self._columns[column].key]
        if isinstance(value, float | int) and self._columns[column].kind != "clock":
            return shown(_NUMBER, value, grouped=False)
        return guard_formula(unmarked(self.data(self.index(row, column))))

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole:
            return None
        is_heading = orientation == Qt.Orientation.Horizontal
        return tr(self._columns[section].heading if is_heading else numeral(section + 1, "d"))

    def data(self, index: Any, role: int = _Role.DisplayRole) -> Any:
        column = self._columns[index.column()]
        if role == _Role.DisplayRole:
            return column.show(self.rows[index.row()][column.key], self._run)
        return ON_THE_RIGHT if role == _Role.TextAlignmentRole and column.is_numeric else None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self._columns):
            by = self._columns[column]
            self.beginResetModel()
            self.rows.sort(
                key=lambda row: row[by.key] or 0 if by.is_numeric else by.show(row[by.key], self._run),
                reverse=order == Qt.SortOrder.DescendingOrder,
            )
            self.endResetModel()


class ResultsPanel(QWidget):
    export_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.model = document, ResultModel(self)
        self.runs, self.names, self.grid = Choice(), side_list(), Grid(document, self.model)
        self.runs.setMinimumWidth(380)
        self.grid.setSortingEnabled(True)
        self._tools = holding(
            row(
                label(msg("Run")),
                self.runs,
                button(msg("Rename…"), self._rename),
                button(msg("Delete"), self._delete),
                STRETCH,
                button(msg("Export to Excel…"), self.export_wanted.emit),
                margin=4,
            )
        )
        self._pages = QStackedLayout(self)
        self._pages.addWidget(empty_hint(msg("No plan yet. Press Run, and its tables appear here.")))
        self._pages.addWidget(holding(row(self.names, column(self._tools, self.grid, spacing=0), spacing=0)))
        self.runs.activated.connect(lambda: document.show_plan(self.runs.currentData()))
        self.names.currentRowChanged.connect(self._show_table)
        self.grid.clicked.connect(self._show_clicked_plan)
        document.plan_changed.connect(self._show_plan)
        document.changed.connect(self._list_runs)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_plan()

    def _list_runs(self) -> None:
        def describe(run: Run) -> str:
            values = describe_values(run) if len(run.plans) == 1 else ""
            return joined(" · ", [run_title(run), describe_aim(run), values])

        project, current = self._document.project, self._document.project.shown_run()
        self.runs.offer({run.name: describe(run) for run in project.runs}, current and current.name)

    def _show_plan(self) -> None:
        plan = self._document.shown
        self._pages.setCurrentIndex(plan is not None)
        if plan is None or not self.isVisible():
            return
        self._tools.setEnabled(self._document.live_run is None)
        offer_titles(self.names, [table.title for table in plan.presentation.tables])
        self._show_table()

    def _show_table(self) -> None:
        if plan := self._document.shown:
            self.grid.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
            self.model.show_table(plan.presentation.tables[self.names.currentRow()], plan.run)
            self.grid.fit_columns()
            if self.model.columnCount() == 1:
                self.grid.resizeColumnToContents(0)
            self.grid.follow_selection(scroll=False)

    def _show_clicked_plan(self, index: Any) -> None:
        plan, cells = self._document.shown, self.model.rows[index.row()]
        if plan and "plan" in cells and not self._document.live_run:
            self._document.show_plan(plan.run.name, cells["plan"] - 1)
            self.grid.selectRow(cells["plan"] - 1)

    def _rename(self) -> None:
        run, taken = self._document.project.shown_run(), [other.name for other in self._document.project.runs]
        if run and (name := ask_for_name(self, msg("Rename the run"), taken, run.name)):
            project = self._document.project  # A run may have ended meanwhile.
            runs = tuple(replace(other, name=name) if other is run else other for other in project.runs)
            self._document.edit(msg("Rename a run"), replace(project, runs=runs, view=replace(project.view, run=name)))

    def _delete(self) -> None:
        project = self._document.project
        runs = tuple(run for run in project.runs if run is not project.shown_run())
        self._document.edit(
            msg("Delete a run"), replace(project, runs=runs, view=replace(project.view, run=None, plan=0))
        )
