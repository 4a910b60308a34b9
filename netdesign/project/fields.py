"""The declaration of one column or setting, and how its values are read, checked and shown."""

import math
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from netdesign.messages import msg, word
from netdesign.project.notation.angles import read_angle
from netdesign.project.notation.dates import date_readings, read_date
from netdesign.project.notation.numbers import DecimalMark, read_clock, read_number, readings
from netdesign.text import clock, filled_unit, fold, listing, suggestion, unit_label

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
    is_label: bool = False  # For a column that names a row or says who sees it, and changes no plan.
    decides_plans: bool = False  # For a project's setting, as against one that labels or draws them.

    def __post_init__(self) -> None:
        # What a declaration says is ours, so the long lists of them need not mark each text.
        for name in ("meaning", "label", "when_blank"):
            object.__setattr__(self, name, word(text) if (text := getattr(self, name)) else "")

    @property
    def title(self) -> str:
        return self.label or word(self.name.replace("_", " ").capitalize())

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer", "clock")

    @property
    def blank_means(self) -> str:
        return self.when_blank or as_text(self.default)

    def unit_in(self, settings: Mapping[str, Any]) -> str:
        unit, currency = unit_label(settings.get("unit") or "t"), unit_label(settings.get("currency"))
        return filled_unit(self.unit, {"unit": unit, "currency": currency or msg("money")})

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
            if meant := next((choice for written, choice in words if fold(written) == folded), None):
                return meant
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
            return (
                msg(
                    "{name} is blank. Fill it in: {meaning_inline}",
                    name=self.name,
                    meaning_inline=self._meaning_inline(),
                )
                if self.required
                else None
            )
        if value in self.choices:
            return None
        if value == NOT_WORKED_OUT:
            return msg(
                "{name} is a formula with no stored value. Open the file in a spreadsheet, and save it again.",
                name=self.name,
            )
        if isinstance(value, str) and _FAILED.fullmatch(value):
            fault = msg("is not a number") if self.is_numeric else msg("is a spreadsheet's error")
            return msg(
                '{name} "{value}" {fault}. Mend the formula, or type its value.',
                name=self.name,
                value=value,
                fault=fault,
            )
        if self.kind == "date" and not read_date(str(value)):
            return msg(
                '{name} "{value}" is no clear date. Write it as 2025-03-21 or 1404/01/01.', name=self.name, value=value
            )
        if self.kind == "choice":
            remedy = suggestion(str(value), self.choices) or msg(
                "Use {choices}.", choices=listing(self.choices, 12, "or")
            )
            return msg('{name} cannot be "{value}". {remedy}', name=self.name, value=as_text(value), remedy=remedy)
        if not self.is_numeric:
            return None
        return self._no_number(value) if isinstance(value, str) else self._out_of_range(value)

    def _meaning_inline(self) -> str:
        return self.meaning[0].lower() + self.meaning[1:]

    def _no_number(self, text: str) -> str:
        first, second = readings(text)
        if first is not None and second is not None and first != second:
            return msg(
                '{name} "{text}" could mean {first} or {second}. Write the one that you mean.',
                name=self.name,
                text=text,
                first=as_text(first),
                second=as_text(second),
            )
        if self.is_day and all(dates := date_readings(text)) and dates[0] != dates[1]:
            return msg(
                '{name} "{text}" could mean {dates} or {dates2}. Write the one that you mean.',
                name=self.name,
                text=text,
                dates=dates[0],
                dates2=dates[1],
            )
        forms = {"clock": msg("a time such as 07:30"), "integer": "a whole number" + " or a date" * self.is_day}
        wanted = listing([forms.get(self.kind, msg("a number such as 1250.5")), *self.choices], joiner="or")
        return msg('{name} "{text}" is not a number. Write {wanted}.', name=self.name, text=text, wanted=wanted)

    def _out_of_range(self, number: float) -> str | None:
        if isinstance(number, float) and not math.isfinite(number):
            rule = msg("a finite number")
        elif self.kind == "integer" and number != int(number):
            rule = msg("a whole number")
        elif self.positive and number <= 0:
            rule = "above 0"
        elif number < self.minimum:
            rule = msg("at least {minimum:g}", minimum=self.minimum)
        elif number > self.maximum:
            rule = msg("at most {maximum:g}", maximum=self.maximum)
        else:
            return None
        return msg(
            "{name} is {number}, but must be {rule}. Correct it.", name=self.name, number=as_text(number), rule=rule
        )
