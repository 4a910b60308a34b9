"""The declaration of one column or setting, and how its values are read, checked and shown."""

import math
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from netdesign.project.angles import read_angle
from netdesign.project.dates import date_readings, read_date
from netdesign.project.numbers import DecimalMark, read_clock, read_number, readings
from netdesign.text import clock, fold, listing, suggestion

Value = str | float | int
Kind = Literal["text", "number", "integer", "clock", "choice", "list", "date"]

LARGEST_NUMBER = 1e21
NOT_WORKED_OUT = "#NOT WORKED OUT"  # Stands for a formula whose value the workbook does not hold.
_FAILED = re.compile(r"#(N/A|DIV/0!|REF!|NAME\?|NUM!|NULL!|VALUE!|SPILL!|CALC!|ERROR!)|Err:\d{3}")
_MINUTES_IN = {"min": 1, "h": 60}
_BLANKS = " \t\r\n\u00a0\u200b\u200e\u200f\ufeff"


def as_text(value: object) -> str:
    """A value as it is typed, with nothing rounded away."""
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer() and abs(value) < LARGEST_NUMBER:
        return str(int(value))
    return str(value)


def split_list(text: object) -> list[str]:
    return [item.strip() for item in re.split("[,;،]", as_text(text)) if item.strip()]


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind
    meaning: str
    _: KW_ONLY
    label: str = ""
    unit: str = ""  # May hold {unit} and {currency}, the project's own labels.
    required: bool = False
    default: Value | None = None
    when_blank: str = ""  # In words, where the default is no single value.
    choices: tuple[str, ...] = ()  # For a number: the words that may stand in its place.
    minimum: float = 0
    maximum: float = LARGEST_NUMBER
    positive: bool = False
    refers_to: str | None = None
    aliases: tuple[str, ...] = ()
    synonyms: tuple[tuple[str, str], ...] = ()  # Other words for its choices, each with the choice.
    hemispheres: str = ""  # The two letters that an angle may carry.
    is_day: bool = False  # Whether a date may stand for it.
    starting_value: Value | None = None  # What the window offers to someone with no figure of their own.
    is_capital: bool = False  # A cost for the horizon that is often known as a capital cost.

    @property
    def title(self) -> str:
        return self.label or self.name.replace("_", " ").capitalize()

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer", "clock")

    @property
    def blank_means(self) -> str:
        return self.when_blank or as_text(self.default)

    def unit_in(self, settings: Mapping[str, Any]) -> str:
        return self.unit.format(unit=settings.get("unit") or "t", currency=settings.get("currency") or "money")

    def read(self, raw: object, mark: DecimalMark | None = None) -> Value | None:
        """The value of a cell. What cannot be read stays as typed, for `complaint` to name."""
        if isinstance(raw, list | tuple):
            raw = ", ".join(map(as_text, raw))
        text = as_text(raw).strip(_BLANKS)
        if not text:
            return None
        if self.choices:
            folded = fold(text)
            words = (*((choice, choice) for choice in self.choices), *self.synonyms)
            if word := next((choice for written, choice in words if fold(written) == folded), None):
                return word
        if not self.is_numeric:
            return text
        number = read_number(text, mark if isinstance(raw, str) else ".")
        if number is None:
            number = self._in_other_notation(text)
        if number is None or not math.isfinite(number):
            return text
        return int(number) if self.kind == "integer" and number.is_integer() else number

    def _in_other_notation(self, text: str) -> float | None:
        if self.hemispheres and (angle := read_angle(text)):
            return angle[0] if angle[1] in self.hemispheres else None
        is_time = self.kind == "clock" or self.unit in _MINUTES_IN
        return None if not is_time or (minutes := read_clock(text)) is None else minutes / _MINUTES_IN.get(self.unit, 1)

    def show(self, value: Value | None) -> str:
        if self.kind == "clock" and isinstance(value, float | int) and value >= 0 and value == int(value):
            return clock(value)
        return as_text(value)

    def complaint(self, value: Value | None) -> str | None:
        """What is wrong with a value and what to do, or None."""
        if value is None:
            return f"{self.name} is blank. Fill it in: {self._meaning_inline()}" if self.required else None
        if value in self.choices:
            return None
        if value == NOT_WORKED_OUT:
            return f"{self.name} is a formula with no stored value. Open the file in a spreadsheet, and save it again."
        if isinstance(value, str) and _FAILED.fullmatch(value):
            fault = "is not a number" if self.is_numeric else "is a spreadsheet's error"
            return f'{self.name} "{value}" {fault}. Mend the formula, or type its value.'
        if self.kind == "date" and not read_date(str(value)):
            return f'{self.name} "{value}" is no clear date. Write it as 2025-03-21 or 1404/01/01.'
        if self.kind == "choice":
            remedy = suggestion(str(value), self.choices) or f"Use {listing(self.choices, 12, 'or')}."
            return f'{self.name} cannot be "{as_text(value)}". {remedy}'
        if not self.is_numeric:
            return None
        return self._no_number(value) if isinstance(value, str) else self._out_of_range(value)

    def _meaning_inline(self) -> str:
        return self.meaning[0].lower() + self.meaning[1:]

    def _no_number(self, text: str) -> str:
        first, second = readings(text)
        if first is not None and second is not None and first != second:
            return (
                f'{self.name} "{text}" could mean {as_text(first)} or {as_text(second)}. Write the one that you mean.'
            )
        if self.is_day and all(dates := date_readings(text)) and dates[0] != dates[1]:
            return f'{self.name} "{text}" could mean {dates[0]} or {dates[1]}. Write the one that you mean.'
        forms = {"clock": "a time such as 07:30", "integer": "a whole number" + " or a date" * self.is_day}
        wanted = listing([forms.get(self.kind, "a number such as 1250.5"), *self.choices], joiner="or")
        return f'{self.name} "{text}" is not a number. Write {wanted}.'

    def _out_of_range(self, number: float) -> str | None:
        if isinstance(number, float) and not math.isfinite(number):
            rule = "a finite number"
        elif self.kind == "integer" and number != int(number):
            rule = "a whole number"
        elif self.positive and number <= 0:
            rule = "above 0"
        elif number < self.minimum:
            rule = f"at least {self.minimum:g}"
        elif number > self.maximum:
            rule = f"at most {self.maximum:g}"
        else:
            return None
        return f"{self.name} is {as_text(number)}, but must be {rule}. Correct it."
