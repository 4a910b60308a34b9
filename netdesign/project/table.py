"""An immutable table of cells."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from netdesign.messages import msg, word
from netdesign.project.fields import Value
from netdesign.project.schema import TABLES, TableSchema

Row = Mapping[str, Value]  # Blank cells are left out.


def with_cells(row: Row, changes: Mapping[str, Value | None]) -> Row:
    return {column: value for column, value in {**row, **changes}.items() if value is not None}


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
        return replace(self, rows=tuple(rows), origin=None)

    def followed_by(self, other: "Table") -> "Table":
        if not self.rows:
            return other
        extra, origin = tuple(dict.fromkeys(self.extra_columns + other.extra_columns)), None
        if other.origin:
            rows = [(table, row) for table in (self, other) for row in range(len(table.rows))]
            origin = Origin(self.name, tuple(t.row_number(r) for t, r in rows), tuple(t._file_of(r) for t, r in rows))
        return Table(self.name, self.rows + other.rows, extra, origin)
