"""One column's cells as values, where the column as a whole tells how to read them."""

import re
from collections.abc import Callable, Sequence
from functools import cache

from netdesign.project.fields import Field, Value, as_text
from netdesign.project.numbers import DecimalMark
from netdesign.text import fold

# For each unit that a column is in, the size of others in which a heading may say that it is.
_OTHER_UNITS: dict[str, dict[float, tuple[str, ...]]] = {
    "km": {0.001: ("m", "metres", "meters", "متر"), 1.609344: ("mi", "mile", "miles"), 1.852: ("nm", "nmi")},
    "km/h": {1.609344: ("mph",), 1.852: ("kn", "kt", "knots")},
    "min": {60.0: ("h", "hr", "hours", "ساعت"), 1 / 60: ("s", "sec", "seconds")},
    "h": {1 / 60: ("min", "minutes", "دقیقه"), 24.0: ("d", "days", "روز")},
}
_DATE_AND_TIME = re.compile(r"(\d{4}[-/]\d\d?[-/]\d\d?)[T ](\d\d?:\d\d(?::\d\d)?)")


def column_values(
    column: Field, cells: Sequence[object], mark: DecimalMark | None, unit: str, remark: Callable[[str], None]
) -> list[Value | None]:
    """`unit` is the one that the heading names."""
    if column.kind == "clock":
        cells = _without_common_date(cells)
    read = cache(column.read)
    values = [read(cell, mark) for cell in cells]
    factor = _clock_factor(column, cells, values, unit, remark) if column.kind == "clock" else 1
    for size, words in _OTHER_UNITS.get(column.unit, {}).items():
        if fold(unit) in words:
            factor = size
            remark(f"{column.name} is given in {unit}, and was converted to {column.unit}.")
    if factor == 1:
        return values
    return [
        float(f"{value * factor:.12g}") if isinstance(value, float) and ":" not in as_text(cell) else value
        for cell, value in zip(cells, values, strict=True)
    ]


def _without_common_date(cells: Sequence[object]) -> Sequence[object]:
    matches = [_DATE_AND_TIME.fullmatch(as_text(cell).strip()) for cell in cells]
    if len({match[1] for match in matches if match}) != 1:
        return cells
    return [match[2] if match else cell for cell, match in zip(cells, matches, strict=True)]


def _clock_factor(
    column: Field, cells: Sequence[object], values: Sequence[Value | None], unit: str, remark: Callable[[str], None]
) -> float:
    bare = [v for cell, v in zip(cells, values, strict=True) if isinstance(v, float) and ":" not in as_text(cell)]
    if not any(bare) or fold(unit) in ("min", "minutes"):
        return 1
    if fold(unit) in _OTHER_UNITS["min"][60.0]:
        return 60
    if max(bare) < 1:
        remark(f"{column.name} holds shares of a day, as Excel keeps times, and was read so.")
        return 1440
    if max(bare) <= 24:
        remark(f"{column.name} was read as minutes after midnight. If it holds hours, write them as 07:30.")
    return 1
