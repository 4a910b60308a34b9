"""A column in the project's units, by what its heading, the titles above it and its sheet's name state."""

import math
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from netdesign.importing.units.conversion import Conversion, Converter, Unconvertible, declared_unit, fits, is_like
from netdesign.importing.units.notation import DAY, Unit, bare_units, in_brackets, read_unit, without_brackets
from netdesign.messages import joined, msg, word
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.notation.numbers import readings
from netdesign.text import fold, id_key, unit_label

UNIT_HEADINGS = {fold(text) for text in ("unit", "units", "uom", "unit of measure", "واحد", "واحد اندازه‌گیری")}
# The column that a bare period or multiple in a title, or a column of units, is about.
MAIN_COLUMNS = {
    "demand": "quantity",
    "supply": "quantity",
    "orders": "quantity",
    "today": "quantity",
    "lanes": "km",
    "vehicles": "capacity",
    "storage": "capacity",
    "sites": "capacity",
    "pipelines": "capacity",
}
_OF_ONE_FIGURE = ("demand", "supply", "orders", "lanes")  # Whatever their titles put in brackets is about it.

# A period in a title counts only beside one of these, so that an "Annual report" makes no rates.
_AMOUNT_WORDS = re.compile(r"demand|supply|quantit|consum|sales|production|تقاضا|عرضه|مصرف|فروش|تولید|مقدار")
_COMPARING_WORDS = {"over", "above", "under", "below", "to", "than", "within", "تا", "بالای", "زیر", "از"}


class Source(NamedTuple):
    """What a sheet says of some cells' unit."""

    stated: str  # By their heading, their row or the user.
    titles: tuple[str, ...] = ()  # The nearest first.
    days: float | None = None  # The length of the month that they are for.


def stated_in(heading: str, bare: Unit | None, products: Collection[str]) -> str:
    """All that a heading states, but for the names of products in its brackets."""
    parts = [part for inside in dict.fromkeys(in_brackets(heading)) for part in _without_products(inside, products)]
    if bare is None:
        return " ".join(parts)
    return " ".join([*parts, bare.text] if bare.top is None and bare.per else [bare.text, *parts])


def _without_products(text: str, products: Collection[str]) -> list[str]:
    if id_key(text) in products:
        return []
    kept = [part.strip() for part in re.split(r"[,،;](?!\d)", text) if id_key(part) not in products]
    return [" ".join(each for each in part.split() if id_key(each) not in products) for part in kept]


def unit_in_prose(text: str) -> tuple[str, Unit] | None:
    """The unit at the end of a title or a name, and what stands before it. A lone letter or number is seldom one."""
    for name, unit in bare_units(text):
        said = fold(unit.text)
        if _COMPARING_WORDS & set(name.casefold().split()[-1:]) and re.match(r"\d", said):
            return None  # As in "Distances over 100 km".
        if not said.isdigit() and (len(said) > 1 or said in ("t", "l")):
            return name, unit
    return None


@dataclass
class ColumnConverter:
    """Converts one column of a table's rows. `report` takes a row's index or None, a message, and whether it blocks."""

    converter: Converter
    table: str
    column: Field
    products: Collection[str]  # As id keys.
    only_product: str  # For rows that name none, if the project has just one.
    report: Callable[[int | None, str, bool], None]

    def __post_init__(self) -> None:
        self.found: dict[Source, str] = {}  # The unit that each came to.
        self._told: set[str] = set()
        self._has_unclear = False

    def _tell(self, index: int | None, message: str, *, blocks: bool = False) -> None:
        if message and message not in self._told:
            self._told.add(message)
            self.report(index, message, blocks)

    def convert(self, rows: Sequence[dict[str, Value]], cells: Sequence[object], sources: Sequence[Source]) -> bool:
        """In place. Returns whether any value changed."""
        name, conversion_of, has_changed = self.column.name, cache(self._conversion), False
        key = "id" if self.table == "products" else "product"
        for index, (row, cell, source) in enumerate(zip(rows, cells, sources, strict=True)):
            if name not in row or not (source.stated or source.titles):
                continue
            days = source.days or (1.0 if "day" in row else None)
            try:
                done = conversion_of(source, as_text(row.get(key, self.only_product)), days, row.get("per"))
            except Unconvertible as error:
                self._tell(index, error.args[0], blocks=True)
                continue
            if done.per:
                row["per"] = done.per
            if math.isclose(done.factor, 1) or (
                isinstance(cell, str) and ":" in cell
            ):  # A time such as 1:30 has its own units.
                continue
            if isinstance(value := row[name], str):
                self._refuse_if_unclear(index, value)
            else:
                row[name], has_changed = float(f"{value * done.factor:.12g}"), True
        return has_changed

    def _refuse_if_unclear(self, index: int, text: str) -> None:
        """It cannot wait for a mend, which would not convert it."""
        if not self._has_unclear and None not in (pair := readings(text)):
            self._has_unclear = True
            message = msg(
                '{column} "{text}" could mean {first} or {second}, and has to be converted. Choose the decimal mark '
                "in the preview or with --decimal-mark, or write it without a comma.",
                column=word(self.column.name),
                text=text,
                first=as_text(pair[0]),
                second=as_text(pair[1]),
            )
            self._tell(index, message, blocks=True)

    def _conversion(self, source: Source, product: str, days: float | None, per: Value | None) -> Conversion:
        unit = self._stated(source.stated)
        for title in source.titles:
            for said in self._units_in(title):
                # A year's sheet may well list its months, and rows may name their own periods.
                is_too_long = days is not None and said.period and said.period.size / DAY > days
                unit = _completed(unit, said.without_period() if is_too_long or per else said)
        self.found[source] = unit.text
        try:
            done = self.converter.conversion(unit, self.table, self.column, product, days)
            if done.per and per not in (None, done.per):
                raise Unconvertible(msg("The row's own per says otherwise. Remove one of the two."))
        except Unconvertible as error:
            raise self._refusal(unit.text, error.args[0]) from None
        self._tell(None, self.converter.report(self.column, unit, done))
        return done

    def _refusal(self, stated: str, remedy: str) -> Unconvertible:
        fault = msg(
            "{column} is given in {stated}, which cannot be converted to {unit}. {remedy}",
            column=word(self.column.name),
            stated=unit_label(stated),
            unit=self.converter.label(self.column),
            remedy=remedy,
        )
        return Unconvertible(fault)

    def _stated(self, text: str) -> Unit:
        if not text:
            return Unit("")
        if self.converter.is_own(text, self.column):
            return replace(declared_unit(self.column), text=text)
        if unit := self.converter.read(text):
            return unit
        remedy = msg("That is no known unit. Write one such as t, 1000 t, m3/day or km, or remove it if it is a note.")
        raise self._refusal(text, remedy)

    def _units_in(self, title: str) -> Iterator[Unit]:
        """Those that may be meant for this column."""
        is_main = MAIN_COLUMNS.get(self.table) == self.column.name
        is_the_figure = is_main and self.table in _OF_ONE_FIGURE
        for text in (" ".join(_without_products(inside, self.products)) for inside in in_brackets(title)):
            unit = self.converter.read(text)
            if unit is None and is_the_figure and any(map(str.isalpha, text)):
                message = msg(
                    '"{text}" is no known unit, so {column} was not converted by it.',
                    text=text,
                    column=word(self.column.name),
                )
                self._tell(None, message)
            elif unit and (self._suits(unit, is_main) or (is_the_figure and _is_foreign(unit, self.table))):
                yield unit
        if (found := unit_in_prose(without_brackets(title))) and self._suits(found[1], is_main):
            name, unit = found
            if unit.top or not unit.period or (is_the_figure and _AMOUNT_WORDS.search(name.casefold())):
                yield unit

    def _suits(self, unit: Unit, is_main: bool) -> bool:
        if unit.top is None:
            return is_main and fits(unit, self.column)
        declared = declared_unit(self.column)
        if declared.top is None or declared.top.kind == "mass" or not fits(unit, self.column):
            return False  # A title's tonnes are of fuel, not of CO2.
        if self.column.name != "km" and declared.top.kind in ("length", "time"):
            return False  # Such columns have their unit in their name.
        return is_main or all(m.kind == "time" or any(is_like(m, own) for own in declared.per) for m in unit.per)


def _is_foreign(unit: Unit, table: str) -> bool:
    """Whether it is of a kind that none of the table's columns has. Money may be that of its costs."""
    return unit.top is not None and (table == "lanes" or unit.top.kind == "length")


def _completed(unit: Unit, title: Unit) -> Unit:
    """With what the title adds to it. The nearer word wins."""
    made = unit
    if unit.top is None:
        made = replace(made, top=title.top)
    if unit.multiple == 1 and (unit.top is None or title.top is None):
        made = replace(made, multiple=title.multiple)
    if not unit.per and (unit.top is None or not title.per or title.period):
        made = replace(made, per=title.per)
    return unit if made == unit else replace(made, text=joined(", ", [unit.text, title.text]))


def is_column_of_units(heading: str, cells: Sequence[object]) -> bool:
    """In Persian the same heading may stand over the names of plants."""
    texts = {as_text(cell).strip() for cell in cells} - {""} if fold(heading) in UNIT_HEADINGS else set()
    return any((unit := read_unit(text)) and unit.top for text in texts)
