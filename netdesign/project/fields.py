"""The declaration of one column or setting, and how its values are read, checked and shown."""

import math
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from netdesign.messages import Numeral, lower_first, msg, word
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
    # A study that does not obey a limit or a cost must say so. What is measured in money is a cost, unless declared.
    states: Literal["limit", "cost"] | None = None
    decides_plans: bool = False  # For a project's setting, as against one that labels or draws them.

    def __post_init__(self) -> None:
        # What a declaration says is ours, so the long lists of them need not mark each text.
        for name in ("meaning", "label", "when_blank"):
            object.__setattr__(self, name, word(text) if (text := getattr(self, name)) else "")
        if self.states is None and "{currency}" in self.unit:
            object.__setattr__(self, "states", "cost")

    @property
    def title(self) -> str:
        return self.label or word(self.name.replace("_", " ").capitalize())

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer", "clock")

    @property
    def blank_means(self) -> str:
        if self.when_blank or self.default is None:
            return self.when_blank
        if isinstance(self.default, str):
            return word(self.default) if self.default in self.choices else self.default
        return Numeral(as_text(self.default))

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
            return self._blank() if self.required else None
        if value in self.choices:
            return None
        if isinstance(value, str) and (value == NOT_WORKED_OUT or _FAILED.fullmatch(value)):
            return self._failed_formula(value)
        if self.kind == "date" and not read_date(str(value)):
            return msg(
                '{column} "{text}" is no clear date. Write it as 2025-03-21 or 1404/01/01.',
                column=word(self.name),
                text=str(value),
            )
        if self.kind == "choice":
            return self._no_choice(value)
        if not self.is_numeric:
            return None
        return self._no_number(value) if isinstance(value, str) else self._out_of_range(value)

    def _blank(self) -> str:
        meaning = lower_first(self.meaning)
        return msg("{column} is blank. Fill it in: {meaning}", column=word(self.name), meaning=meaning)

    def _failed_formula(self, text: str) -> str:
        name = word(self.name)
        if text == NOT_WORKED_OUT:
            return msg(
                "{column} is a formula with no stored value. Open the file in a spreadsheet, and save it again.",
                column=name,
            )
        fault = msg("is not a number") if self.is_numeric else msg("is a spreadsheet's error")
        return msg(
            '{column} "{text}" {fault}. Mend the formula, or type its value.', column=name, text=text, fault=fault
        )

    def _no_choice(self, value: Value) -> str:
        choices = listing([word(choice) for choice in self.choices], 12, "or")
        remedy = suggestion(str(value), self.choices) or msg("Use {choices}.", choices=choices)
        return msg('{column} cannot be "{text}". {remedy}', column=word(self.name), text=as_text(value), remedy=remedy)

    def _no_number(self, text: str) -> str:
        first, second = readings(text)
        if first is not None and second is not None and first != second:
            return self._unclear(text, as_text(first), as_text(second))
        if self.is_day and all(dates := date_readings(text)) and dates[0] != dates[1]:
            return self._unclear(text, str(dates[0]), str(dates[1]))
        if self.kind == "clock":
            form = msg("a time such as 07:30")
        elif self.kind == "integer":
            form = msg("a whole number or a date") if self.is_day else msg("a whole number")
        else:
            form = msg("a number such as 1250.5")
        wanted = listing([form, *map(word, self.choices)], joiner="or")
        return msg(
            '{column} "{text}" is not a number. Write {wanted}.', column=word(self.name), text=text, wanted=wanted
        )

    def _unclear(self, text: str, first: str, second: str) -> str:
        return msg(
            '{column} "{text}" could mean {first} or {second}. Write the one that you mean.',
            column=word(self.name),
            text=text,
            first=first,
            second=second,
        )

    def _out_of_range(self, number: float) -> str | None:
        if isinstance(number, float) and not math.isfinite(number):
            rule = msg("a finite number")
        elif self.kind == "integer" and number != int(number):
            rule = msg("a whole number")
        elif self.positive and number <= 0:
            rule = msg("above 0")
        elif number < self.minimum:
            rule = msg("at least {minimum:g}", minimum=self.minimum)
        elif number > self.maximum:
            rule = msg("at most {maximum:g}", maximum=self.maximum)
        else:
            return None
        name, shown = word(self.name), Numeral(as_text(number))
        return msg("{column} is {number}, but must be {rule}. Correct it.", column=name, number=shown, rule=rule)
