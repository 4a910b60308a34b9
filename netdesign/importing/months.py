"""Headings that name months, Gregorian or Jalali, and the days that they stand for."""

import datetime
import re
from collections.abc import Sequence
from typing import NamedTuple

from netdesign.importing.units.notation import without_brackets
from netdesign.project.notation.numbers import latin
from netdesign.text import fold

# fmt: off
_GREGORIAN = (
    "january jan ژانویه", "february feb فوریه", "march mar مارس", "april apr آوریل", "may مه می", "june jun ژوئن",
    "july jul ژوئیه جولای", "august aug اوت آگوست", "september sep sept سپتامبر", "october oct اکتبر",
    "november nov نوامبر", "december dec دسامبر",
)
_JALALI = (
    "فروردین farvardin", "اردیبهشت ordibehesht", "خرداد khordad", "تیر tir", "مرداد امرداد mordad amordad",
    "شهریور shahrivar", "مهر mehr", "آبان aban", "آذر azar", "دی dey dei", "بهمن bahman", "اسفند esfand",
)
# fmt: on
_NAMES = {
    fold(name): (number, is_jalali)
    for is_jalali, months in ((False, _GREGORIAN), (True, _JALALI))
    for number, names in enumerate(months, 1)
    for name in names.split()
}
_MONTH_WORDS = ("month", "m", "ماه")
_JALALI_YEARS, _GREGORIAN_YEARS = range(1300, 1600), range(1901, 2300)
_PLAIN_YEARS = {False: 2025, True: 1404}  # Neither they nor the years after them are leap years.


class Month(NamedTuple):
    number: int
    is_jalali: bool | None  # None for "Month 3", which counts from the project's start.
    year: int | None = None


class Stretch(NamedTuple):
    first: int | datetime.date  # A day's number, or a date while the project has no start_date.
    last: int | datetime.date
    days: int  # Of the whole month.


def month_in(heading: str) -> Month | None:
    """As in Jan, January 2025, Jan-25, 2025-01, Month 1, فروردین ماه and 1404/01."""
    text = " ".join(map(latin, without_brackets(heading[:60]).replace("\u200c", " ").split("/")))
    numbers = re.findall(r"\d+", text)
    words = [fold(word) for word in re.findall(r"[^\W\d_]+", text)]
    name = "".join(word for word in words if word not in _MONTH_WORDS)
    if named := _NAMES.get(name) or _NAMES.get(name.removesuffix("ماه")):
        if len(numbers) != 1:
            return None if numbers else Month(*named)
        year = int(numbers[0])
        if len(numbers[0]) == 2 and (named[1] or re.search(r"[^\W\d_][-'’]\d", text)):  # "Jan 25" may be a day.
            year += 2000 if not named[1] else 1400 if year < 70 else 1300
        return Month(*named, year) if year in (_JALALI_YEARS if named[1] else _GREGORIAN_YEARS) else None
    if name:
        return None
    if words and len(numbers) == 1 and 1 <= int(numbers[0]) <= 12:
        return Month(int(numbers[0]), None)
    if len(numbers) == 2 and "." not in text:
        number, year = sorted(map(int, numbers))
        if 1 <= number <= 12 and (year in _JALALI_YEARS or year in _GREGORIAN_YEARS):
            return Month(number, year in _JALALI_YEARS, year)
    return None


def _first_day(year: int, number: int, is_jalali: bool) -> datetime.date:
    """`number` may be past 12."""
    import jdatetime  # Only a project with dates needs it.

    year, number = year + (number - 1) // 12, (number - 1) % 12 + 1
    return jdatetime.date(year, number, 1).togregorian() if is_jalali else datetime.date(year, number, 1)


def _month_of(date: datetime.date, is_jalali: bool) -> tuple[int, int]:
    import jdatetime

    own = jdatetime.date.fromgregorian(date=date) if is_jalali else date
    return own.year, own.month


def stretches(months: Sequence[Month], start: datetime.date | None) -> list[Stretch]:
    """Months without a year are the next from `start`. Without that too, day 1 begins the earliest of them."""
    is_backwards = len(months) > 1 and (months[0].number - months[1].number) % 12 == 1
    earliest = months[-1 if is_backwards else 0]
    if start is None and earliest.year and not all(month.year for month in months):
        start = _first_day(earliest.year, earliest.number, bool(earliest.is_jalali))
    found = []
    for month in months:
        is_jalali, origin = bool(month.is_jalali), start
        if month.year:
            year, number = month.year, month.number
        else:
            opening = 1 if month.is_jalali is None else earliest.number
            origin = start or _first_day(_PLAIN_YEARS[is_jalali], opening, is_jalali)
            year, number = _month_of(origin, is_jalali)
            number += month.number - 1 if month.is_jalali is None else (month.number - number) % 12
        first, after = _first_day(year, number, is_jalali), _first_day(year, number + 1, is_jalali)
        days = (after - first).days
        if origin is None:
            found.append(Stretch(first, after - datetime.timedelta(1), days))
        else:
            found.append(Stretch(max(1, (first - origin).days + 1), (after - origin).days, days))
    return found
