"""How sheets and columns were matched, for the user to correct before anything is imported."""

import json
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from netdesign.errors import Finding
from netdesign.importing.batch import SETTINGS_SHEET, Draft
from netdesign.importing.choices import LEFT_OUT, OF_PRODUCT, Choices
from netdesign.importing.headings import WIDE_TABLES, column_key
from netdesign.importing.tables import TableReader
from netdesign.language.current import numerals, tr
from netdesign.messages import joined, msg, paragraph, plural, word
from netdesign.project import edits
from netdesign.project.fields import as_text
from netdesign.project.model import Project
from netdesign.project.schema import TABLES

from ..preferences import recall, remember
from ..widgets import theme
from ..widgets.controls import Dialog, as_tip, label
from ..widgets.forms import Choice
from ..widgets.layouts import STRETCH, column, holding, row, scrolling

Preview = tuple[Draft, list[Finding]]  # With what the checks say of the new rows.
_UNFOLDED = "unfolded"
_DENSITY = TABLES["products"].columns["density"]
_DECIMAL_MARKS = {"": msg("Decimal mark: as found"), ".": msg("Decimal mark: point"), ",": msg("Decimal mark: comma")}
_SHOWN_ROWS, _SHOWN_COLUMNS, _MOST_FINDINGS, _MOST_QUESTIONS, _MOST_REMEMBERED = 30, 60, 200, 40, 500


def remembered_choices() -> Choices:
    try:
        tables, columns = map(dict, json.loads(recall("import")))
    except (TypeError, ValueError):
        return Choices()
    return Choices(tables, columns)


def _described(cells: dict[str, str]) -> str:
    return joined(", ", (paragraph(word(name), value) for name, value in cells.items()))


class ImportPreview(Dialog):
    """`redo` works a preview out for other choices, and gives None if the user cancels that."""

    def __init__(
        self,
        parent: QWidget,
        before: Project,
        choices: Choices,
        first: Preview,
        redo: Callable[[Choices], Preview | None],
    ) -> None:
        super().__init__(parent, msg("Import tables"))
        self._before, self._choices, self._redo, (self._draft, self._checked) = before, choices, redo, first
        self.sheets, self.table, self.mode, self.findings = QListWidget(), Choice(), Choice(), QListWidget()
        self.cells, self._summary, self._questions = QTableWidget(), label(role="hint"), QFormLayout()
        self.answers: list[tuple[Finding, Choice]] = []
        self.densities: dict[str, QLineEdit] = {}
        self.decimal_mark = Choice()
        self.cells.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.sheets.setFixedWidth(230)
        self.sheets.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.findings.setWordWrap(True)
        self.findings.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for choice in (self.table, self.mode, self.decimal_mark):
            choice.setMinimumWidth(180)
        self._asking = scrolling(holding(self._questions))
        buttons = self.buttons_row(msg("Import"))
        above = row(label(msg("Read this sheet as")), self.table, self.mode, STRETCH, self._summary, self.decimal_mark)
        sheet = column(above, self.cells)
        self.setLayout(
            layout := column(
                row(self.sheets, sheet, spacing=12), self._asking, self.findings, buttons, margin=14, spacing=10
            )
        )
        for place, share in enumerate((5, 2, 2)):
            layout.setStretch(place, share)
        self.resize(1060, 680)
        self.sheets.currentRowChanged.connect(self._show_sheet)
        self.table.activated.connect(self._choose_table)
        self.mode.activated.connect(self._choose_mode)
        self.decimal_mark.setAccessibleName(tr(msg("Decimal mark")))
        self.decimal_mark.activated.connect(self._choose_decimal_mark)
        self._show()

    def project(self) -> Project:
        """With the answers applied. The matches are remembered for later files of the same kind."""
        parts = (dict(list(part.items())[-_MOST_REMEMBERED:]) for part in (self._choices.tables, self._choices.columns))
        remember("import", json.dumps(list(parts)))
        project = self._draft.project
        for finding, choice in self.answers:
            if choice.currentIndex() > 0:
                project = edits.apply_mend(project, str(finding.table), finding.mends[choice.currentIndex() - 1])
        return project.detached()

    def _change(self, choices: Choices) -> None:
        if preview := self._redo(choices):
            self._choices, (self._draft, self._checked) = choices, preview
        self._show()

    def _choose_table(self) -> None:
        sheet = self._draft.matches[self.sheets.currentRow()].sheet
        self._change(replace(self._choices, tables={**self._choices.tables, sheet.signature: self.table.currentData()}))

    def _choose_mode(self) -> None:
        table, replaced = {self.table.currentData()}, self._choices.replaced
        self._change(replace(self._choices, replaced=replaced | table if self.mode.currentData() else replaced - table))

    def _choose_decimal_mark(self) -> None:
        self._change(replace(self._choices, decimal_mark=self.decimal_mark.currentData() or None))

    def _choose_unit(self, key: str, found: str, text: str) -> None:
        if text != found:
            self._change(replace(self._choices, units={**self._choices.units, key: text}))

    def _choose_density(self, product: str, text: str) -> None:
        densities = {name: density for name, density in self._choices.densities.items() if name != product}
        if isinstance(density := _DENSITY.read(text), float) and not _DENSITY.complaint(density):
            densities[product] = density
        self._change(replace(self._choices, densities=densities))

    def _entry(self, text: str, name: str, take: Callable[[str], None]) -> QLineEdit:
        entry = QLineEdit(text)
        entry.setAccessibleName(tr(name))

        def finish() -> None:
            if entry.isModified():
                entry.setModified(False)
                # The change replaces this very widget, so it waits until the signal has ended.
                QTimer.singleShot(0, self, partial(take, entry.text().strip()))

        entry.editingFinished.connect(finish)
        return entry

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in an entry shows its effect, and does not yet import."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (is_enter and isinstance(self.focusWidget(), QLineEdit)):
            super().keyPressEvent(event)

    def _choose_column(self, reader: TableReader, position: int, choice: Choice, _: int) -> None:
        if choice.currentData() == _UNFOLDED:
            return
        keys = [column_key(reader.schema.name, heading) for heading in reader.headings]
        losers = {keys[n]: LEFT_OUT for n, name in reader.meanings.items() if name == choice.currentData()}
        self._change(
            replace(self._choices, columns={**self._choices.columns, **losers, keys[position]: choice.currentData()})
        )

    def _show(self) -> None:
        current = max(0, self.sheets.currentRow())
        self.sheets.clear()
        for match in self._draft.matches:
            table = word(match.table) if match.table else msg("left out")
            item = QListWidgetItem(tr(msg("{sheet}  →  {table}", sheet=match.sheet.name, table=table)), self.sheets)
            item.setToolTip(as_tip(match.sheet.place))
            item.setForeground(QColor(theme.palette().ink if match.table else theme.palette().soft_ink))
        self.sheets.setCurrentRow(current)
        self.decimal_mark.offer(_DECIMAL_MARKS, self._choices.decimal_mark or "")
        self._show_questions()
        asked = {finding.mends for finding, _ in self.answers}
        findings = [f for f in (*self._draft.findings, *self._checked) if f.mends not in asked]
        self.findings.clear()
        for finding in sorted(findings, key=lambda finding: not finding.blocks)[:_MOST_FINDINGS]:
            QListWidgetItem(theme.finding_icon(finding), tr(finding.text), self.findings)
        self.findings.setVisible(bool(findings))
        is_readable = not any(finding.blocks for finding in self._draft.findings)
        self.ok_button.setEnabled(is_readable and any(match.table for match in self._draft.matches))

    def _show_questions(self) -> None:
        earlier = {finding.mends: choice.currentIndex() for finding, choice in self.answers}
        while self._questions.rowCount():
            self._questions.removeRow(0)
        firsts = {finding.mends: finding for finding in reversed(self._checked) if len(finding.mends) > 1}
        self.answers = [(finding, Choice()) for finding in list(reversed(firsts.values()))[:_MOST_QUESTIONS]]
        for finding, choice in self.answers:
            choice.addItems([tr(msg("Decide later")), *(tr(mend.title) for mend in finding.mends)])
            choice.setCurrentIndex(earlier.get(finding.mends, 0))
            choice.setFixedWidth(400)
            self._questions.addRow(choice, label(finding.text, wrap=True))
        self.densities = {}
        for product in self._draft.wanted_densities[:_MOST_QUESTIONS]:
            question = msg("The density of {product}, in kg a litre", product=product)
            given = as_text(self._choices.densities.get(product))
            self.densities[product] = entry = self._entry(given, question, partial(self._choose_density, product))
            entry.setFixedWidth(400 if self.answers else 120)
            self._questions.addRow(entry, label(question, wrap=True))
        self._asking.setVisible(bool(self.answers or self.densities))

    def _show_sheet(self, number: int) -> None:
        if number < 0:
            return
        match = self._draft.matches[number]
        reader = self._draft.readers.get(match.sheet.place)
        present = len(self._before.rows(match.table)) if match.table in TABLES else 0
        tables = {name: word(name) for name in TABLES} | {SETTINGS_SHEET: msg("settings")}
        self.table.offer({LEFT_OUT: msg("Leave it out"), **tables}, match.table)
        modes = {
            False: plural("Add to its {count:,} row", "Add to its {count:,} rows", present),
            True: plural("Replace its {count:,} row", "Replace its {count:,} rows", present),
        }
        self.mode.offer(modes, match.table in self._choices.replaced)
        self.mode.setVisible(bool(present))
        rows = reader.body if reader else match.sheet.filled_rows(_SHOWN_ROWS)
        self._summary.setText(plural("{count:,} row", "{count:,} rows", len(rows)) if reader else "")
        rows, headings = rows[:_SHOWN_ROWS], reader.headings if reader else []
        top_rows = [msg("means")] if reader else []
        if reader and reader.stated_units:
            top_rows.append(msg("given in"))
        top = len(top_rows)
        self.cells.clear()
        self.cells.setRowCount(top + len(rows))
        self.cells.setColumnCount(min(_SHOWN_COLUMNS, max([len(headings), *(len(cells) for _, cells in rows)])))
        self.cells.setHorizontalHeaderLabels(headings)
        numbers = [numerals(str(at)) for at, _ in rows]
        self.cells.setVerticalHeaderLabels([*map(tr, top_rows), *numbers])
        for position in range(self.cells.columnCount()):
            self.cells.setColumnWidth(
                position, min(260, max(130, self.cells.horizontalHeader().sectionSizeHint(position)))
            )
            for line, (_, cells) in enumerate(rows, start=top):
                self.cells.setItem(
                    line, position, QTableWidgetItem(as_text(cells[position]) if position < len(cells) else "")
                )
            if reader:
                self.cells.setCellWidget(0, position, self._meaning(reader, position))
            if reader and position in reader.stated_units:
                self.cells.setCellWidget(1, position, self._unit(reader, position))

    def _unit(self, reader: TableReader, position: int) -> QLineEdit:
        heading, (found, own) = reader.headings[position], reader.stated_units[position]
        take = partial(self._choose_unit, column_key(reader.schema.name, heading), found)
        entry = self._entry(found, msg("The unit of {heading}", heading=heading), take)
        entry.setPlaceholderText(tr(own))
        entry.setToolTip(
            as_tip(msg("The unit of these cells, such as 1000 t or m3/day. They become {unit}.", unit=own))
        )
        return entry

    def _meaning(self, reader: TableReader, position: int) -> Choice:
        choice, options = Choice(), {LEFT_OUT: msg("not read"), **{name: word(name) for name in reader.schema.columns}}
        meaning = reader.meanings.get(position, LEFT_OUT)
        if reader.schema.name in WIDE_TABLES and "product" not in reader.meanings.values():
            products = (as_text(row.get("id")) for row in self._draft.project.rows("products"))
            options |= {OF_PRODUCT + name: _described({"product": name}) for name in products}
        if spread := reader.unfolding and reader.unfolding.spread.get(position):
            words = _described(spread)
            meaning = next((key for key, text in options.items() if text == words), _UNFOLDED)
            options[meaning] = words
        choice.offer(options, meaning)
        choice.setAccessibleName(tr(msg("The meaning of {heading}", heading=reader.headings[position])))
        # The change replaces this very widget, so it waits until the signal has ended.
        choice.activated.connect(
            partial(self._choose_column, reader, position, choice), Qt.ConnectionType.QueuedConnection
        )
        return choice
