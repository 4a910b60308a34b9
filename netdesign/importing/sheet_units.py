"""Where a sheet states each column's unit: in its heading, a column of units, a title or the sheet's name."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from netdesign.errors import Finding
from netdesign.importing.headings import bare_unit, column_key
from netdesign.importing.sheets import Sheet, is_blank, row_place
from netdesign.importing.unfolding import Unfolding
from netdesign.importing.units.columns import MAIN_COLUMNS, ColumnConverter, Source, is_column_of_units, stated_in
from netdesign.importing.units.conversion import Converter, declared_unit, fits, has_unit
from netdesign.importing.units.notation import bare_units, without_brackets
from netdesign.messages import msg, word
from netdesign.project.edits import product_ids
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.schema import TableSchema
from netdesign.text import fold, id_key

_Rows = Sequence[dict[str, Value]]
_Cells = Mapping[str, Sequence[object]]


class Layout(NamedTuple):
    sheet: Sheet
    schema: TableSchema
    headings: Sequence[str]
    header_row: int  # The number from 1 of the last row that they take.
    meanings: Mapping[int, str]
    unfolding: Unfolding | None


class SheetUnits:
    def __init__(self, layout: Layout, converter: Converter, chosen: Mapping[str, str]) -> None:
        self._layout, self._converter, self._chosen = layout, converter, chosen
        self.findings: list[Finding] = []
        self.stated: dict[int, tuple[str, str]] = {}  # By position: the unit that was found, and the column's.
        self._products = {*converter.densities}

    def convert(self, rows: _Rows, cells: _Cells, numbers: Sequence[int], origins: Sequence[int]) -> str | None:
        """In place. `origins` are the positions that unfolded rows came from. Returns a used-up column of units."""
        layout, table = self._layout, self._layout.schema.name
        positions = {name: position for position, name in layout.meanings.items()}
        columns = [column for name, column in layout.schema.columns.items() if name in cells and has_unit(column)]
        known = product_ids(self._converter.project) if columns else []
        self._products |= {id_key(name) for name in {*known, *(as_text(row.get("product")) for row in rows)}} - {""}
        changed, unstated, used_up = False, list[Field](), None
        for column in columns:
            is_unfolded = layout.unfolding is not None and column.name == layout.unfolding.value
            own = origins if is_unfolded else [positions[column.name]] * len(rows)
            source_at = {position: self._source(position, column) for position in dict.fromkeys(own)}
            sources, by_row = [source_at[position] for position in own], None
            if column.name == MAIN_COLUMNS.get(table) and not any(s.stated for s in source_at.values()):
                by_row = next((name for name, texts in cells.items() if is_column_of_units(name, texts)), None)
            if by_row:
                texts = (as_text(cell).strip() for cell in cells[by_row])
                sources = [source._replace(stated=text) for source, text in zip(sources, texts, strict=True)]
            report = partial(self._report, numbers)
            worker = ColumnConverter(self._converter, table, column, self._products, _only(known), report)
            if worker.convert(rows, cells[column.name], sources):
                changed, used_up = changed or column.name == MAIN_COLUMNS.get(table), by_row or used_up
            elif not any(s.stated for s in source_at.values()) and any(row.get(column.name) for row in rows):
                unstated.append(column)
            for position, source in source_at.items():
                self.stated[position] = worker.found.get(source, source.stated), self._converter.label(column)
        if changed:
            self._point_out(unstated)
        if used_up:
            for row in rows:
                row.pop(used_up, None)
        if table == "supply" and layout.unfolding and layout.unfolding.month_days:
            self._as_one_rate(rows)
        return used_up

    def _report(self, numbers: Sequence[int], index: int | None, message: str, blocks: bool) -> None:
        place = row_place(self._layout.sheet.place, None if index is None else numbers[index])
        self.findings.append(Finding(message, place, "error" if blocks else "warning"))

    def _source(self, position: int, column: Field) -> Source:
        sheet, schema, headings, _, meanings, unfolding = self._layout
        heading, days = headings[position], unfolding.month_days.get(position) if unfolding else None
        if (chosen := self._chosen.get(column_key(schema.name, heading))) is not None:
            return Source(chosen, (), days)
        titles = (*self._titles(position), sheet.name)
        if unfolding and schema.name == "lanes":  # A matrix's headings are sites, and its corner is a title.
            return Source("", tuple(filter(_may_state, (headings[next(iter(meanings))], *titles))))
        is_product = id_key(heading) in self._products or id_key(without_brackets(heading)) in self._products
        bare = None if is_product else bare_unit(schema, heading)
        stated = "" if id_key(heading) in self._products else stated_in(heading, bare, self._products)
        if bare and not fits(bare, column):
            stated = stated_in(heading, None, self._products)
        if not stated and fold(heading) == "km":
            stated = "km"
        return Source(stated, tuple(filter(_may_state, titles)), days)

    def _titles(self, position: int) -> list[str]:
        """The texts above that column, the nearest first. A heading that is merged has its text in its first column."""
        titles, above = list[str](), self._layout.sheet.rows[: max(0, self._layout.header_row - 1)]
        for distance, row in enumerate(reversed(above)):
            filled = [(n, as_text(cell)) for n, cell in enumerate(row) if not is_blank(cell)]
            if distance == 0 and len(filled) > 1:
                titles += [text for n, text in filled if n <= position][-1:]
            else:
                titles += [text for _, text in filled]
        return titles

    def _point_out(self, unstated: Sequence[Field]) -> None:
        """A price beside quantities in litres may well be one for a litre."""
        for column in unstated:
            declared = declared_unit(column)
            if any(measure and measure.kind == "quantity" for measure in (declared.top, *declared.per)):
                message = msg(
                    "{column} states no unit, and was read as {unit}. If it has another, add that to its heading.",
                    column=word(column.name),
                    unit=self._converter.label(column),
                )
                self._report((), None, message, False)

    def _as_one_rate(self, rows: _Rows) -> None:
        """The rows of all months add up to a year's supply, or if there are not twelve, to that of their mean month."""
        spread = self._layout.unfolding.spread.values() if self._layout.unfolding else ()
        count = len({cells["month"] for cells in spread})
        for row in rows:
            row["per"] = "year" if count == 12 else "month"
            if count != 12 and isinstance(value := row.get("quantity"), float):
                row["quantity"] = float(f"{value / count:.12g}")
        message = msg(
            "supply has no days, so its months were read as parts of one even rate, per {period}.",
            period=word("year" if count == 12 else "month"),
        )
        self._report((), None, message, False)


def _only(products: Sequence[str]) -> str:
    return products[0] if len(products) == 1 else ""


def _may_state(title: str) -> bool:
    return title != without_brackets(title) or bool(bare_units(title))
