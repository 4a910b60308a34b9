"""Grids of raw cells as a project's tables."""

import datetime
import math
from collections import Counter
from collections.abc import Collection, Sequence
from functools import cache, cached_property, partial
from typing import Any

from netdesign import limits
from netdesign.errors import Finding
from netdesign.importing import headings as heads
from netdesign.importing.choices import AS_FOUND, OF_PRODUCT, Choices
from netdesign.importing.column_values import column_values, doubt_about_points
from netdesign.importing.months import month_in
from netdesign.importing.progress import step
from netdesign.importing.sheet_units import Layout, SheetUnits
from netdesign.importing.sheets import Sheet, is_blank, row_place
from netdesign.importing.unfolding import (
    TOTALS,
    Body,
    Unfolding,
    as_matrix,
    by_month,
    by_product_or_day,
    first_text_column,
)
from netdesign.importing.units.conversion import Converter
from netdesign.importing.units.notation import in_brackets, without_brackets
from netdesign.messages import msg, word
from netdesign.project.fields import Value, as_text
from netdesign.project.notation.numbers import DecimalMark, proven_marks, read_number
from netdesign.project.schema import TABLES
from netdesign.project.table import Origin, Table
from netdesign.text import fold, id_key, listing


class TableReader:
    """Reads one sheet as one table. `findings` holds what stood in the way, was mended or was passed over."""

    def __init__(
        self,
        sheet: Sheet,
        table: str,
        choices: Choices = AS_FOUND,
        products: Collection[str] = (),
        start: datetime.date | None = None,
    ) -> None:
        """`products` are those that the project lists, as id keys, and `start` is the date of its day 1."""
        self.sheet, self.schema, self._choices = sheet, TABLES[table], choices
        self._start = start
        self.findings = list(sheet.remarks)
        self.unit_findings: list[Finding] = []
        self.stated_units: dict[int, tuple[str, str]] = {}  # As `SheetUnits.stated`, once the table is read.
        self.meanings: dict[int, str] = {}  # The table's columns, by the position of their headings.
        self.unfolding: Unfolding | None = None
        self._columns: dict[int, str] = {}
        header = heads.find_header(self.schema, sheet, choices.columns)
        is_matrix = table == "lanes" and not (header and "to" in map(self._meaning, header[0]))
        header = heads.matrix_header(sheet) if is_matrix else header
        # Even without a header, a user can say what each column is.
        self.headings, last = header or heads.matrix_header(sheet) or ([], 0)
        limits.check_grid(sheet.place, len(sheet.rows), len(self.headings))
        self.body, self._header_row = self._rows_below(last), last
        if is_matrix and (matrix := as_matrix(self.headings, self.body)):
            self.meanings, self.unfolding = {matrix[0]: "from"}, matrix[1]
            self._keep_columns()
            if said := heads.other_than_distances(sheet):
                message = msg(
                    'is a matrix of "{word}", and lanes are distances. Leave it out, or state a length such as km in '
                    "its name. Times and costs of a lane go in the table tariffs.",
                    word=said,
                )
                self._report(None, message)
        elif (header and not is_matrix) or (table in heads.WIDE_TABLES and self.body and len(self.headings) > 1):
            self._name_columns(products)
        elif sheet.filled_rows(1):
            wanted = listing([name for name, column in self.schema.columns.items() if column.required])
            message = msg("has no header row. Its first row must name the columns, such as {columns}.", columns=wanted)
            self._report(None, message)
            self.body = []
        self._drop_totals()
        if table == "sites" and len(self.body) > limits.SITES:
            message = msg("has over {most:,} sites, which is the limit. Keep those of one region.", most=limits.SITES)
            self._report(None, message)
            self.body = []

    def _report(self, number: int | None, message: str, *, blocks: bool = True) -> None:
        self.findings.append(Finding(message, row_place(self.sheet.place, number), "error" if blocks else "warning"))

    def _report_twice(self, name: str) -> None:
        self._report(None, msg('two columns both mean "{name}". Remove or rename one of them.', name=name))

    def _meaning(self, heading: str) -> str | None:
        chosen = self._choices.columns.get(heads.column_key(self.schema.name, heading))
        if chosen is None:
            return heads.column_named(self.schema, heading)
        return chosen if chosen in self.schema.columns else None

    def _chosen_products(self) -> dict[int, str]:
        chosen = (self._choices.columns.get(heads.column_key(self.schema.name, text), "") for text in self.headings)
        return {n: word.removeprefix(OF_PRODUCT) for n, word in enumerate(chosen) if word.startswith(OF_PRODUCT)}

    def _rows_below(self, last: int) -> Body:
        """As wide as the header, and without repeats of it."""
        width, repeat, body = len(self.headings), self.sheet.rows[last - 1] if last else None, []
        for number, row in self.sheet.filled_rows():
            if number > last and row != repeat:
                if len(row) > width and not all(map(is_blank, row[width:])):
                    message = msg(
                        "has more cells than the header's {width}. Put quotes round a cell with a comma.", width=width
                    )
                    self._report(number, message)
                body.append((number, row if len(row) == width else [*row, *[None] * width][:width]))
        return body

    def _name_columns(self, products: Collection[str]) -> None:
        claims: dict[str, list[int]] = {}
        for position, heading in enumerate(self.headings):
            if name := self._meaning(heading):
                claims.setdefault(name, []).append(position)
        for name, positions in claims.items():  # Beside Capacity, a column Daily capacity is the user's own.
            claims[name] = [n for n in positions if self._rank(n) < heads.BARE] or positions
        if self.schema.name in heads.WIDE_TABLES:
            ranks = [self._rank(position) for position in claims.get("quantity", ())]
            if (
                len(ranks) != 1
                or self._chosen_products()
                or (ranks == [heads.BARE] and self._has_parts(claims, products))
            ):
                self._find_unfolding(claims, products)
        for name, positions in claims.items():
            ranked = sorted((self._rank(position), position) for position in positions)
            column, is_alias = self.schema.columns[name], ranked[0][0] > 0
            if len(ranked) > 1 and (
                ranked[0][0] == ranked[1][0] or (is_alias and column.is_numeric and not column.hemispheres)
            ):
                self._report_twice(word(name))
            self.meanings[ranked[0][1]] = name
        self._keep_columns()

    def _has_parts(self, claims: Collection[str], products: Collection[str]) -> bool:
        """Whether a column such as Annual demand stands beside columns of months, days or products."""
        others = [text for text in self.headings if not self._meaning(text)]
        if any(month_in(text) or heads.day_in(text) for text in others):
            return True
        return "product" not in claims and any(id_key(without_brackets(text)) in products for text in others)

    def _keep_columns(self) -> None:
        for position, heading in enumerate(self.headings):
            if position in self.meanings:
                self._columns[position] = self.meanings[position]
            elif heading or not self._is_empty(position):
                self._keep_as_own(position, heading)

    def _is_empty(self, position: int) -> bool:
        return all(is_blank(row[position]) for _, row in self.body)

    def _keep_as_own(self, position: int, heading: str) -> None:
        if not heading and position - 1 in self.meanings and self._is_empty(position - 1):
            self._columns[position] = self._columns.pop(position - 1)  # Under the right half of a merged heading.
            return
        is_taken = heading in self.schema.columns or heading in self._columns.values()
        self._columns[position] = f"{heading or 'column'} {position + 1}" if is_taken or not heading else heading

    def _rank(self, position: int) -> int:
        if heads.column_key(self.schema.name, self.headings[position]) in self._choices.columns:
            return -1
        return (heads.meaning_of(self.schema, self.headings[position]) or ("", 0))[1]

    def _find_unfolding(self, claims: dict[str, list[int]], products: Collection[str]) -> None:
        meanings = {position: name for name, positions in claims.items() for position in positions}
        free = [n for n in range(len(self.headings)) if meanings.get(n) == "quantity" or n not in meanings]
        chosen = self._chosen_products()
        free = [n for n in free if self._rank(n) >= 0 or n in chosen]
        headings = [chosen.get(position, heading) for position, heading in enumerate(self.headings)]
        if not {"day", "first_day"} & set(claims):
            self.unfolding = by_month(self.schema.name, headings, meanings, free, products, self._start)
        self.unfolding = self.unfolding or by_product_or_day(headings, meanings, free, self.body, products)
        if self.unfolding:
            claims.pop("quantity", None)
            meant = Counter(", ".join(own.values()) for own in self.unfolding.spread.values())
            for twice in [name for name, count in meant.items() if count > 1][:1]:
                self._report_twice(twice)
            unclaimed = [position for position in free if position not in self.unfolding.spread]
            if "site" not in claims and (first := first_text_column(self.body, unclaimed)) is not None:
                claims["site"] = [first]
            message = msg("has {columns}, which were unfolded into rows.", columns=self.unfolding.description)
            self._report(None, message, blocks=False)

    def _drop_totals(self) -> None:
        if len(self.body) < 2:
            return
        (number, last), columns = self.body[-1], self.schema.columns
        label = next(as_text(cell) for cell in (*last, "-") if not is_blank(cell))
        needed = [n for n, name in self.meanings.items() if columns[name].required]
        # A site may be called Total, but then its row is complete, and is no sum.
        is_incomplete = any(is_blank(last[n]) for n in needed if not columns[self.meanings[n]].hemispheres)
        is_named = fold(label) in TOTALS or fold("".join(label.split()[:1])) in TOTALS
        has_no_text = all(is_blank(last[n]) for n in needed if not columns[self.meanings[n]].is_numeric)
        if is_named and (is_incomplete or (self.unfolding and fold(label) in TOTALS)):
            is_total = sum(not is_blank(cell) for cell in last) > 1
        else:
            is_total = ((is_named and len(self.body) > 2) or has_no_text) and any(map(self._is_sum, range(len(last))))
        if is_total:
            self.body.pop()
            self._report(number, msg("is a totals row, and was left out."), blocks=False)

    def _is_sum(self, position: int) -> bool:
        for mark in (".", ","):
            *parts, whole = (read_number(as_text(row[position]), mark) or 0 for _, row in self.body)
            if whole and sum(map(bool, parts)) > 1 and math.isclose(sum(parts), whole, rel_tol=1e-4):
                return True
        return False

    @cached_property
    def _cells(self) -> tuple[dict[str, Sequence[object]], tuple[int, ...], list[Any]]:
        """By column; the rows' numbers; and the positions that unfolded rows came from."""
        columns, body = self._columns, self.body
        if self.unfolding:
            limits.check_grid(self.sheet.place, len(body) * len(self.unfolding.spread), 1)
            columns, body = self.unfolding.applied(columns, body)
        if self.unfolding and self.schema.name == "lanes":
            key, start = cache(id_key), list(columns.values()).index("from")
            body = [(number, row) for number, row in body if key(as_text(row[start])) != key(as_text(row[-3]))]
        cells = {name: [row[position] for _, row in body] for position, name in columns.items()}
        return {**cells}, tuple(number for number, _ in body), [row[-1] for _, row in body if self.unfolding]

    @cached_property
    def marks(self) -> dict[str, set[DecimalMark]]:
        return {
            name: proven_marks(cells) for name, cells in self._cells[0].items() if self.schema.column(name).is_numeric
        }

    def table(self, elsewhere: set[DecimalMark], converter: Converter) -> Table:
        """A number is read by the evidence of its column, then of its sheet, then of the other tables."""
        (cells, numbers, origins), in_sheet = self._cells, set[DecimalMark]().union(*self.marks.values())
        rows: list[dict[str, Value]] = [{} for _ in numbers]
        headings = {name: self.headings[position] for position, name in self.meanings.items()}
        for name, column in cells.items():
            heading = word(name) if name in self.schema.columns else name
            step(msg("Reading {place}: {column}", place=self.sheet.place, column=heading))
            marks = self.marks.get(name) or in_sheet or elsewhere
            mark = next(iter(marks)) if len(marks) == 1 else None
            mark = mark if len(self.marks.get(name, ())) == 1 else self._choices.decimal_mark or mark
            remark = partial(self._report, None, blocks=False)
            unit = " ".join(in_brackets(headings.get(name, "")))
            values = column_values(self.schema.column(name), column, mark, unit, remark)
            for row, value in zip(rows, values, strict=True):
                if value is not None:
                    row[name] = value
            if mark != "," and not self._choices.decimal_mark and len(self.marks.get(name) or in_sheet) != 1:
                self._doubt_points(name, column, is_proven_elsewhere=mark == ".")
        if self.schema.name == "sites":
            self._complete_sites(rows, cells)
        layout = Layout(self.sheet, self.schema, self.headings, self._header_row, self.meanings, self.unfolding)
        units = SheetUnits(layout, converter, self._choices.units)
        used_up = units.convert(rows, cells, numbers, origins)
        self.unit_findings, self.stated_units = units.findings, units.stated
        extra = tuple(name for name in cells if name not in self.schema.columns and name != used_up)
        return Table(self.schema.name, tuple(rows), extra, Origin(self.sheet.place, numbers))

    def _doubt_points(self, name: str, cells: Sequence[object], *, is_proven_elsewhere: bool) -> None:
        """Spreadsheets part cells with semicolons where the comma is the decimal mark, and with commas where not."""
        is_likely = self.sheet.delimiter == ";"
        if not is_likely and (is_proven_elsewhere or self.sheet.delimiter == ","):
            return
        if doubt := doubt_about_points(self.schema.column(name), cells, is_likely=is_likely):
            self._report(None, doubt, blocks=False)

    def _complete_sites(self, rows: list[dict[str, Value]], present: Collection[str]) -> None:
        kind = heads.kind_named(self.sheet.name)
        for row in rows:
            if "id" not in present and "name" in row:
                row["id"] = row["name"]
            if "kind" not in present and kind:
                row["kind"] = kind
