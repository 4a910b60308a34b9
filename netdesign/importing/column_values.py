"""One column's cells as values, where the column as a whole tells how to read them."""

import re
from collections.abc import Callable, Sequence
from functools import cache

from netdesign.importing.units.notation import read_unit
from netdesign.messages import msg, word
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.notation.numbers import DecimalMark, readings

_SLASHED = re.compile(r"[۰-۹٠-٩]{1,3}(/[۰-۹٠-٩]{3})+")
_DATE_AND_TIME = re.compile(r"(\d{4}[-/]\d\d?[-/]\d\d?)[T ](\d\d?:\d\d(?::\d\d)?)")


def column_values(
    column: Field, cells: Sequence[object], mark: DecimalMark | None, unit: str, remark: Callable[[str], None]
) -> list[Value | None]:
    """`unit` is the one that the heading names, which counts here for clock times alone."""
    if column.kind == "clock":
        cells = _without_common_date(cells)
    elif column.kind == "number" and not column.hemispheres:
        cells = _without_thousands_slashes(column, cells, remark)
    read = cache(column.read)
    values = [read(cell, mark) for cell in cells]
    factor = _clock_factor(column, cells, values, unit, remark) if column.kind == "clock" else 1
    if factor == 1:
        return values
    return [
        float(f"{value * factor:.12g}") if isinstance(value, float) and ":" not in as_text(cell) else value
        for cell, value in zip(cells, values, strict=True)
    ]


def doubt_about_points(column: Field, cells: Sequence[object], *, is_likely: bool) -> str:
    """A warning if the column's points may part thousands, for one in which nothing proves a decimal mark.

    Unless that `is_likely`, it takes a number that ends in 0, since few would write such a decimal.
    """
    if not column.is_numeric or column.hemispheres:
        return ""
    for text in (cell.strip() for cell in cells if isinstance(cell, str) and "." in cell):
        small, large = readings(text)
        if (
            small is not None
            and large is not None
            and small < large <= column.maximum
            and (is_likely or large % 10 == 0)
        ):
            return msg(
                "{column} has {text}, which was read as {small}. If its point parts thousands and it means {large}, "
                "remove the points, or choose the comma as the decimal mark, in the preview or with --decimal-mark.",
                column=word(column.name),
                text=text,
                small=as_text(small),
                large=as_text(large),
            )
    return ""


def _without_thousands_slashes(
    column: Field, cells: Sequence[object], remark: Callable[[str], None]
) -> Sequence[object]:
    """Among Persian digits a slash is the decimal mark, but some accounts part thousands with it."""
    slashed = [cell.strip() for cell in cells if isinstance(cell, str) and "/" in cell]
    if not slashed or not all(map(_SLASHED.fullmatch, slashed)):
        return cells
    if any(text.count("/") > 1 for text in slashed):
        return [cell.replace("/", "") if isinstance(cell, str) else cell for cell in cells]
    message = msg(
        "{column} has {text}, whose slash was read as a decimal mark. If it parts thousands, remove it.",
        column=word(column.name),
        text=slashed[0],
    )
    remark(message)
    return cells


def _without_common_date(cells: Sequence[object]) -> Sequence[object]:
    matches = [_DATE_AND_TIME.fullmatch(as_text(cell).strip()) for cell in cells]
    if len({match[1] for match in matches if match}) != 1:
        return cells
    return [match[2] if match else cell for cell, match in zip(cells, matches, strict=True)]


def _clock_factor(
    column: Field, cells: Sequence[object], values: Sequence[Value | None], unit: str, remark: Callable[[str], None]
) -> float:
    bare = [v for cell, v in zip(cells, values, strict=True) if isinstance(v, float) and ":" not in as_text(cell)]
    if not any(bare):
        return 1
    if (stated := read_unit(unit)) and stated.top and stated.top.kind == "time":
        return stated.top.size
    name = word(column.name)
    if max(bare) < 1:
        remark(msg("{column} holds shares of a day, as Excel keeps times, and was read so.", column=name))
        return 1440
    if max(bare) <= 24:
        remark(msg("{column} was read as minutes after midnight. If it holds hours, write them as 07:30.", column=name))
    return 1
