"""An immutable table of cells."""

import datetime
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from netdesign.errors import Finding, InputError
from netdesign.messages import joined, msg, word
from netdesign.project.cells import ReadOnly, UnusableValue, plain, read_only, typed
from netdesign.project.fields import Value
from netdesign.project.schema import TABLES, TableSchema
from netdesign.text import closest, counted, fold

Row = Mapping[str, Value]  # Blank cells are left out.


def with_cells(row: Row, changes: Mapping[str, Value | None]) -> Row:
    """A project's row stays one, so the changes must be plain values. None makes a cell blank."""
    cells = {column: value for column, value in {**row, **changes}.items() if value is not None}
    return ReadOnly(cells) if isinstance(row, ReadOnly) else cells


@dataclass(frozen=True)
class Origin:
    """The file that a table was read from, so that messages can point into it."""

    name: str
    row_numbers: tuple[int, ...]  # As a spreadsheet counts them.
    row_names: tuple[str, ...] = ()  # Where its rows come from several files.


@dataclass(frozen=True)
class Table:
    name: str
    rows: tuple[Row, ...] = ()
    extra_columns: tuple[str, ...] = ()  # The user's own, which are kept but not read.
    origin: Origin | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        if set(map(type, self.rows)) - {ReadOnly}:
            object.__setattr__(self, "rows", read_only(self.rows))

    def __reduce__(self) -> tuple[Any, ...]:
        """Plain dicts reach the solver's process several times faster."""
        return Table, (self.name, tuple(map(dict, self.rows)), self.extra_columns, self.origin)

    def __repr__(self) -> str:
        return f"<Table {self.name}: {counted(len(self.rows), 'row')}>"

    @property
    def schema(self) -> TableSchema:
        return TABLES[self.name]

    @property
    def columns(self) -> tuple[str, ...]:
        return (*self.schema.columns, *self.extra_columns)

    def row_number(self, row: int) -> int:
        return self.origin.row_numbers[row] if self.origin else row + 1

    def place(self, row: int | None = None) -> str:
        """For a finding: the file that it was read from or else its name, and the row if one is given."""
        if row is None:
            return self.origin.name if self.origin else word(self.name)
        return msg("{place}, row {row}", place=self._file_of(row), row=self.row_number(row))

    def _file_of(self, row: int) -> str:
        if self.origin and self.origin.row_names:
            return self.origin.row_names[row]
        return self.place()

    def with_rows(self, rows: Iterable[Row]) -> "Table":
        """With rows that hold only plain values, in columns that the table has."""
        return replace(self, rows=tuple(rows), origin=None)

    def with_given_rows(self, given: Iterable[Any], first_day: datetime.date | None) -> "Table":
        """With rows from anywhere, each read as a line of a file would be. A project's own rows are already read."""
        rows = list(given)
        unread = {index: row for index, row in enumerate(rows) if type(row) is not ReadOnly}
        for index, cells in unread.items():
            row = self._read(cells, index, first_day)
            # Equal rows may differ as 5 does from 5.0, and that would make the runs stale.
            rows[index] = self.rows[index] if index < len(self.rows) and self.rows[index] == row else row
        if new := self._new_columns(rows):
            self._refuse_misspelt(new, set(new).union(*rows, *(cells.keys() for cells in unread.values())))
        return replace(self, rows=tuple(rows), extra_columns=(*self.extra_columns, *new), origin=None)

    def _read(self, given: Any, index: int, first_day: datetime.date | None) -> Row:
        if not hasattr(given, "items"):
            fault = f"is of type {type(given).__name__}. Give each row as a dict of its cells."
            raise InputError([Finding(fault, Table(self.name).place(index), table=self.name, row=index)])
        columns, cells = self.schema.columns, {}
        for name, raw in given.items():
            try:
                value = typed(columns[name], raw, first_day) if name in columns else plain(raw)
            except UnusableValue as error:
                place = joined(", ", [Table(self.name).place(index), str(name)])
                raise InputError([Finding(error.args[0], place, table=self.name, row=index, column=name)]) from None
            if value is not None:
                cells[str(name)] = value
        return ReadOnly(cells)

    def _new_columns(self, rows: Collection[Row]) -> list[str]:
        if not (new := set[str]().union(*rows).difference(self.columns)):
            return []
        new = new.difference(*self.rows)  # Older releases kept such cells without listing their column.
        return [name for name in dict.fromkeys(name for row in rows for name in row) if name in new]

    def _refuse_misspelt(self, names: Iterable[str], present: Collection[str]) -> None:
        """A new column that looks like a declared one, which the rows lack, is meant to be read."""
        lacking = [column for column in self.schema.columns.values() if column.name not in present]
        by_alias = {fold(alias): column.name for column in lacking for alias in column.aliases}
        for name in names:
            plain, bracket, _ = name.replace("[", "(").partition("(")
            if bracket and (meant := next((c.name for c in lacking if c.unit and fold(c.name) == fold(plain)), None)):
                fault = f'only files are converted by their headings. Convert "{name}" yourself, and name it "{meant}".'
                raise InputError([Finding(fault, self.name, table=self.name, column=name)])
            if near := by_alias.get(fold(name)) or closest(name, [column.name for column in lacking]):
                fault = f'there is no column "{name}". Did you mean "{near}"? If it is your own, name it less alike.'
                raise InputError([Finding(fault, self.name, table=self.name, column=name)])

    def followed_by(self, other: "Table") -> "Table":
        if not self.rows:
            return other
        extra, origin = tuple(dict.fromkeys(self.extra_columns + other.extra_columns)), None
        if other.origin:
            rows = [(table, row) for table in (self, other) for row in range(len(table.rows))]
            origin = Origin(
                word(self.name), tuple(t.row_number(r) for t, r in rows), tuple(t._file_of(r) for t, r in rows)
            )
        return Table(self.name, self.rows + other.rows, extra, origin)
