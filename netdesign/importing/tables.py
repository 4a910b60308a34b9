"""Grids of raw cells as a project's tables."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from netdesign.errors import Finding
from netdesign.importing.sheets import Sheet
from netdesign.project.fields import as_text
from netdesign.project.numbers import DecimalMark, decimal_mark
from netdesign.project.schema import TABLES, TableSchema
from netdesign.project.table import Origin, Row, Table
from netdesign.text import fold, listing

_ROWS_ABOVE_HEADER = 20
_TOTALS = {fold(word) for word in ("total", "totals", "sum", "grand total", "جمع", "جمع کل", "مجموع")}


def table_named(name: str) -> str | None:
    """The table that a file or sheet is named after, in the singular or the plural."""
    stem = fold(name).removesuffix("s")
    return next((table for table in TABLES if table.removesuffix("s") == stem), None)


@cache
def _spellings(table: str) -> dict[str, str]:
    columns = TABLES[table].columns.values()
    aliases = {fold(alias): column.name for column in columns for alias in (column.title, *column.aliases)}
    return aliases | {fold(column.name): column.name for column in columns}


def column_named(schema: TableSchema, header: object) -> str | None:
    text, spellings = as_text(header), _spellings(schema.name)
    return spellings.get(fold(text)) or spellings.get(fold(re.sub(r"[(\[].*[)\]]", "", text)))


def _matches(schema: TableSchema, row: Sequence[object]) -> set[str]:
    return {name for cell in row if (name := column_named(schema, cell))}


def _header_row(schema: TableSchema, sheet: Sheet) -> int | None:
    scores = [len(_matches(schema, row)) for row in sheet.rows[:_ROWS_ABOVE_HEADER]]
    return scores.index(max(scores)) if any(scores) else None


def likely_tables(sheet: Sheet) -> list[str]:
    """The table of the sheet's name; else the tables that its header fits best."""
    if named := table_named(sheet.name):
        return [named]
    fit = {}
    for name, schema in TABLES.items():
        header = _header_row(schema, sheet)
        found = set() if header is None else _matches(schema, sheet.rows[header])
        if all(column.name in found for column in schema.columns.values() if column.required):
            fit[name] = len(found)
    return [name for name, score in fit.items() if score == max(fit.values())]


def _is_blank(cell: object) -> bool:
    return not as_text(cell).strip()


class TableReader:
    """Reads one sheet as one table. `findings` holds what stood in the way or was passed over."""

    def __init__(self, sheet: Sheet, table: str) -> None:
        self.sheet, self.schema = sheet, TABLES[table]
        self.findings = list(sheet.remarks)
        self.columns: dict[int, str] = {}
        self.body: dict[int, list[object]] = {}
        filled = {number: row for number, row in enumerate(sheet.rows, start=1) if not all(map(_is_blank, row))}
        header = _header_row(self.schema, sheet)
        if header is not None:
            self.body = {number: row for number, row in filled.items() if number > header + 1}
            self._drop_repeats_and_totals(sheet.rows[header])
            self._name_columns(sheet.rows[header])
        elif filled:
            wanted = listing([name for name, column in self.schema.columns.items() if column.required])
            self._report(None, f"has no header row. Its first row must name the columns, such as {wanted}.")

    def _report(self, number: int | None, message: str, *, blocks: bool = True) -> None:
        place = f"{self.sheet.place}, row {number}" if number else self.sheet.place
        self.findings.append(Finding(message, place, "error" if blocks else "warning"))

    def _drop_repeats_and_totals(self, header: list[object]) -> None:
        self.body = {number: row for number, row in self.body.items() if row != header}
        if not self.body:
            return
        last = max(self.body)
        label, *rest = (cell for cell in self.body[last] if not _is_blank(cell))
        required = [name for name, column in self.schema.columns.items() if column.required]
        cells = dict(zip((column_named(self.schema, cell) for cell in header), self.body[last], strict=False))
        # A site may be called Total, but then its row is complete.
        incomplete = any(_is_blank(cells.get(name)) for name in required)
        if fold(as_text(label)) in _TOTALS and rest and incomplete:
            del self.body[last]
            self._report(last, "is a totals row, and was left out.", blocks=False)

    def _name_columns(self, header: list[object]) -> None:
        exact = {fold(as_text(cell)) for cell in header}
        for position, cell in enumerate(header):
            text = as_text(cell).strip()
            name = column_named(self.schema, cell) or text
            if fold(name) != fold(text) and fold(name) in exact:
                name = text  # An alias gives way to the column's own name.
            if name in self.columns.values():
                self._report(None, f'two columns both mean "{name}". Remove or rename one of them.')
            elif name:
                self.columns[position] = name
        for number, row in self.body.items():
            if len(row) > len(header) and not all(map(_is_blank, row[len(header) :])):
                message = f"has more cells than the header's {len(header)}. Put quotes round a cell with a comma."
                self._report(number, message)
        for position, cell in enumerate(header):
            if _is_blank(cell) and not all(map(_is_blank, self._cells(position))):
                self.columns[position] = f"column {position + 1}"

    def _cells(self, position: int) -> list[object]:
        return [row[position] if position < len(row) else None for row in self.body.values()]

    def numeric_cells(self) -> Iterable[object]:
        for position, name in self.columns.items():
            if self.schema.column(name).is_numeric:
                yield from self._cells(position)

    def table(self, usual_mark: DecimalMark | None) -> Table:
        """A number is read by the evidence of its column, then of its sheet, then by `usual_mark`."""
        usual_mark = decimal_mark(self.numeric_cells()) or usual_mark
        rows: list[dict] = [{} for _ in self.body]
        for position, name in self.columns.items():
            column, cells = self.schema.column(name), self._cells(position)
            mark = (decimal_mark(cells) or usual_mark) if column.is_numeric else None
            read = cache(column.read)
            for row, cell in zip(rows, cells, strict=True):
                if (value := read(cell, mark)) is not None:
                    row[name] = value
        extra = tuple(name for name in self.columns.values() if name not in self.schema.columns)
        typed: tuple[Row, ...] = tuple(rows)
        return Table(self.schema.name, typed, extra, Origin(self.sheet.place, tuple(self.body)))


def read_tables(sheets: Iterable[tuple[Sheet, str]]) -> tuple[list[Table], list[Finding]]:
    """Each sheet as the table that it is paired with."""
    readers = [TableReader(sheet, table) for sheet, table in sheets]
    mark = decimal_mark(cell for reader in readers for cell in reader.numeric_cells())
    return [reader.table(mark) for reader in readers], [f for reader in readers for f in reader.findings]
