"""Values as the user of this computer types and reads them."""

from decimal import Decimal

from PySide6.QtCore import QLocale

from netdesign.language.current import date_in_figures, is_right_to_left, is_translated, numerals, tr
from netdesign.language.marks import LEFT_TO_RIGHT
from netdesign.messages import word
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.notation.dates import read_date
from netdesign.project.notation.numbers import DecimalMark
from netdesign.project.schema import TableSchema
from netdesign.text import fold

_SWAPPED_MARKS = str.maketrans(",.", ".,")


def usual_mark() -> DecimalMark:
    return "," if QLocale().decimalPoint() == "," else "."


def typed(field: Field, text: str) -> Value | None:
    """A choice may be typed as it is shown."""
    choices = {fold(tr(word(choice))): choice for choice in field.choices} if is_translated() else {}
    return field.read(choices.get(fold(text), text), usual_mark())


def shown(field: Field, value: Value | None, *, grouped: bool = True) -> str:
    """With this computer's decimal mark, and nothing rounded away."""
    if not isinstance(value, float | int) or field.kind == "clock":
        return str(field.show(value))
    text = as_text(value)
    if 1e-9 <= abs(value) < 1e21:
        text = format(Decimal(text), ",f" if grouped and abs(value) >= 10_000 else "f")
    return text.translate(_SWAPPED_MARKS) if usual_mark() == "," else text


def displayed(field: Field, value: Value | None) -> str:
    """As `shown`, in the chosen digits and calendar. It reads back as the same value."""
    if not is_translated():
        return shown(field, value)
    if field.kind == "date" and (date := read_date(as_text(value))):
        return date_in_figures(date)
    text = shown(field, value)
    if not isinstance(value, float | int):
        return text
    # Other digits have marks of their own, whatever this computer's are.
    in_digits = numerals(text.translate(_SWAPPED_MARKS) if usual_mark() == "," else text)
    text = text if in_digits.isascii() or "e" in text else in_digits
    return LEFT_TO_RIGHT + text if value < 0 and is_right_to_left() else text


def column_name(schema: TableSchema, name: str) -> str:
    """Our word, unless the column is the user's own."""
    return word(name) if name in schema.columns else name
