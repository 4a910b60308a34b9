"""Reading Gregorian and Jalali dates."""

import datetime
import re
from collections.abc import Iterable
from typing import Literal

from netdesign.project.notation.numbers import latin
from netdesign.text import fold

Order = Literal["day first", "month first"]
_DATE = re.compile(r"(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})(?:[T ]0?0:00(?::00)?)?")
_WITH_MONTH_NAME = re.compile(
    r"(?:(?P<before>\d\d?)[ -])?(?P<month>[^\W\d_]+)\.?(?: (?P<after>\d\d?))?,?[ -](?P<year>\d{4})"
)
_ENGLISH_MONTHS = "january february march april may june july august september october november december"
_PERSIAN_MONTHS = "فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند"
_JALALI_YEARS, _GREGORIAN_YEARS = range(1300, 1600), range(1901, 2300)


def _date(year: int, month: int, day: int) -> datetime.date | None:
    import jdatetime  # Only a project with dates needs it.

    try:
        if year in _JALALI_YEARS:
            return jdatetime.date(year, month, day).togregorian()
        return datetime.date(year, month, day) if year in _GREGORIAN_YEARS else None
    except ValueError:
        return None


def date_readings(text: str) -> tuple[datetime.date | None, datetime.date | None]:
    """With the day first, and with the month first. The year tells the calendar."""
    if named := _WITH_MONTH_NAME.fullmatch(latin(text)):
        word, year = fold(named["month"]), int(named["year"])
        months = _PERSIAN_MONTHS if year in _JALALI_YEARS else _ENGLISH_MONTHS
        month = next(
            (
                n
                for n, name in enumerate(months.split(), 1)
                if len(word) >= min(3, len(name)) and fold(name).startswith(word)
            ),
            0,
        )
        return (_date(year, month, int(named["before"] or named["after"] or 0)),) * 2
    if not (match := _DATE.fullmatch(latin(text))):
        return None, None
    first, second, last = int(match[1]), int(match[3]), int(match[4])
    if len(match[1]) == 4:
        return (_date(first, second, last),) * 2
    # Nobody writes a Jalali date with the month first.
    return _date(last, second, first), _date(last, *((second, first) if last in _JALALI_YEARS else (first, second)))


def date_order(texts: Iterable[str]) -> Order | None:
    """The order that the dates prove, if they prove only one."""
    pairs = map(date_readings, set(texts))
    proven: set[Order] = {"day first" if one else "month first" for one, two in pairs if bool(one) != bool(two)}
    return proven.pop() if len(proven) == 1 else None


def read_date(text: str, order: Order | None = None) -> datetime.date | None:
    """None for text that is no date, and for `01/02/2025` when nothing tells the order."""
    one, two = date_readings(text)
    if one and two and one != two:
        return {"day first": one, "month first": two, None: None}[order]
    return one or two
