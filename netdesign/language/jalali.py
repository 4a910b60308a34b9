"""Dates in the Jalali calendar."""

import datetime


def _jalali(date: datetime.date) -> tuple[int, int, int, str]:
    import jdatetime

    own = jdatetime.date.fromgregorian(date=date)
    return own.year, own.month, own.day, jdatetime.date.j_months_fa[own.month - 1]


def in_figures(date: datetime.date) -> str:
    """1404/10/01, which a cell reads back."""
    return "{}/{:02}/{:02}".format(*_jalali(date)[:3])


def in_words(date: datetime.date, *, with_year: bool = True) -> str:
    year, _, day, month = _jalali(date)
    return f"{day} {month} {year}" if with_year else f"{day} {month}"
