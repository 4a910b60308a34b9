"""A phrase in another language."""

import datetime
from dataclasses import dataclass
from functools import cached_property
from string import Formatter

from netdesign.language import jalali
from netdesign.language.catalog import CALENDAR, DIGITS, DIRECTION, PLACES, Catalog
from netdesign.language.marks import LEFT_TO_RIGHT, RIGHT_TO_LEFT, in_digits, isolated
from netdesign.messages import Cased, Day, Joined, Message, Numeral, RegionName, SiteName, msg, with_first_letter

_LAST_DAY = 200_000  # Dates end in the year 9999.


@dataclass(frozen=True)
class Translator:
    code: str
    catalog: Catalog
    has_own_digits: bool
    first_day: datetime.date | None = None  # The project's.

    @cached_property
    def is_right_to_left(self) -> bool:
        return self.catalog.about(DIRECTION) != DIRECTION

    @cached_property
    def _digits(self) -> dict[int, int]:
        return str.maketrans(DIGITS, self.catalog.about(DIGITS)) if self.has_own_digits else {}

    def say(self, text: str) -> str:
        """What has no translation stays English."""
        if not self.is_right_to_left:
            return self._said(text)
        said = self._said(text).split("\n")
        return "\n".join(line and RIGHT_TO_LEFT + line.removeprefix(RIGHT_TO_LEFT) for line in said)

    def numerals(self, text: str) -> str:
        return in_digits(text, self._digits) if self._digits else text

    def date_of(self, day: float) -> datetime.date | None:
        return self.first_day + datetime.timedelta(day - 1) if self.first_day and 0 <= day < _LAST_DAY else None

    def date_in_figures(self, date: datetime.date) -> str:
        """As a cell reads it back."""
        return self.numerals(jalali.in_figures(date) if self._is_jalali else date.isoformat())

    def date_in_words(self, date: datetime.date, *, with_year: bool = True) -> str:
        return self.numerals(jalali.in_words(date, with_year=with_year) if self._is_jalali else date.isoformat())

    @property
    def _is_jalali(self) -> bool:
        return self.catalog.about(CALENDAR) == "jalali"

    def _said(self, text: str) -> str:
        match text:
            case Message():
                return self._message(text)
            case Numeral():
                # Without the mark, a sign would stand on the right.
                is_signed = self.is_right_to_left and text.startswith(("+", "-", "−"))
                return (LEFT_TO_RIGHT if is_signed else "") + self.numerals(text)
            case Joined():
                return (self.catalog.find(text.joint) or text.joint).join(map(self._said, text.parts))
            case SiteName():
                return self._users(text.local or text.site)
            case RegionName():
                return self.catalog.find(text.region, PLACES) or self._users(text.region)
            case Day():
                date = self.date_of(text.day)
                return self.date_in_words(date) if date else self._said(msg("day {number}", number=text.day))
            case Cased():
                return with_first_letter(text.case, self._said(text.of))
        return self._users(text)

    def _message(self, message: Message) -> str:
        count = float(message.values["count"]) if message.plural else 1
        if (template := self.catalog.find(message.template, count=count)) is None:
            return self._users(str(message))
        if not message.values:
            return self.numerals(template)
        try:
            return "".join(
                self.numerals(literal) + ("" if name is None else self._value(message.values[name], form or ""))
                for literal, name, form, _ in Formatter().parse(template)
            )
        except (KeyError, ValueError):  # A translator's slip.
            return self._users(str(message))

    def _value(self, value: str | float, form: str) -> str:
        return self._said(value if isinstance(value, str) else Numeral(format(value, form)))

    def _users(self, text: str) -> str:
        """It keeps its own direction and digits. A line that starts with the mark is translated already."""
        if not self.is_right_to_left:
            return text
        return "\n".join(line if line.startswith(RIGHT_TO_LEFT) else isolated(line) for line in text.split("\n"))
