"""Values as the user of this computer types and reads them."""

from decimal import Decimal

from PySide6.QtCore import QLocale

from netdesign.project.fields import Field, Value, as_text
from netdesign.project.numbers import DecimalMark

_SWAPPED_MARKS = str.maketrans(",.", ".,")


def usual_mark() -> DecimalMark:
    return "," if QLocale().decimalPoint() == "," else "."


def typed(field: Field, text: str) -> Value | None:
    return field.read(text, usual_mark())


def shown(field: Field, value: Value | None, *, grouped: bool = True) -> str:
    if not isinstance(value, float | int) or field.kind == "clock":
        return field.show(value)
    text = as_text(value)
    if 1e-9 <= abs(value) < 1e21:
        text = format(Decimal(text), ",f" if grouped and abs(value) >= 10_000 else "f")
    return text.translate(_SWAPPED_MARKS) if usual_mark() == "," else text
