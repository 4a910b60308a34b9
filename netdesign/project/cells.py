"""Values from Python, numpy and pandas as the plain text and numbers that a project holds."""

import datetime
import gc
import math
import re
import sys
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, NoReturn, TypeVar

import numpy as np

from netdesign.errors import Finding, InputError
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.notation.dates import read_date
from netdesign.project.schema import SETTINGS

_T = TypeVar("_T")
_TIME_OF_DAY = re.compile(r"[T ]\d\d:\d\d:\d\d.*")


class ReadOnly(dict[str, _T]):
    """A dict that projects can share. `|` and `dict()` give an ordinary one."""

    __slots__ = ()

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise TypeError("A project never changes. Make a new one with with_rows, with_frame or with_settings.")

    __setitem__ = __delitem__ = clear = pop = popitem = setdefault = update = _refuse

    def __ior__(self, other: Any) -> Any:  # type: ignore[misc]
        """As for a frozenset, `row |= cells` gives the name a new value."""
        return {**self, **other}

    def __reduce__(self) -> tuple[Any, ...]:
        return ReadOnly, (dict(self),)


def read_only(rows: Iterable[Mapping[str, _T]]) -> tuple[ReadOnly[_T], ...]:
    """Copies of those that are not yet so."""
    was_collecting = gc.isenabled()
    gc.disable()  # Unlike plain dicts, these count as containers, and a large table would set off many collections.
    try:
        return tuple(row if type(row) is ReadOnly else ReadOnly(row) for row in rows)
    finally:
        if was_collecting:
            gc.enable()


class UnusableValue(ValueError):
    """Its one argument says what is wrong and what to do."""


def plain(raw: object) -> Value | None:
    """Text, a finite number, or None for any kind of blank. Anything else that a user could type becomes that text."""
    if isinstance(raw, str):
        return str(raw) if raw.strip() else None
    if type(raw) is int or (type(raw) is float and math.isfinite(raw)):
        return raw
    if _is_missing(raw):
        return None
    if isinstance(raw, bool | np.bool_):
        return str(raw)
    if isinstance(raw, np.datetime64 | np.timedelta64):
        return plain(raw.astype(f"{raw.dtype.char}8[us]").item())
    if isinstance(raw, Integral):
        return int(raw)
    if isinstance(raw, Real | Decimal):
        number = float(str(raw) if isinstance(raw, np.floating) else raw)  # A float32's 0.1 stays 0.1.
        return None if math.isnan(number) else number if math.isfinite(number) else str(number)
    if isinstance(raw, datetime.datetime) and raw.time() != datetime.time():
        return raw.isoformat(timespec="seconds")
    if isinstance(raw, datetime.date):
        return f"{raw:%Y-%m-%d}"
    if isinstance(raw, datetime.time):
        return raw.strftime("%H:%M:%S")
    if isinstance(raw, datetime.timedelta):
        minutes, seconds = divmod(round(raw.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(raw, np.ndarray):
        return plain(raw.tolist())
    if isinstance(raw, list | tuple | set | frozenset):
        items = [as_text(item) for item in map(plain, raw) if item is not None]
        return ", ".join(items if isinstance(raw, list | tuple) else sorted(items)) or None
    raise UnusableValue(f"a value of type {type(raw).__name__} cannot be kept. Give text, a number or a date.")


def _is_missing(raw: object) -> bool:
    pandas = sys.modules.get("pandas")  # Without it, there are none of its blanks.
    return raw is None or raw is np.ma.masked or (pandas is not None and (raw is pandas.NA or raw is pandas.NaT))


def typed(field: Field, raw: object, first_day: datetime.date | None = None) -> Value | None:
    """As if it had been typed into that column or setting. What cannot be read stays, for the checks to name."""
    value = plain(raw)
    if value is None or (value == "inf" and field.when_blank == "no limit"):
        return None
    if isinstance(value, str):
        date = read_date(_TIME_OF_DAY.sub("", value.strip())) if field.is_day else None
        return _day_of(date, first_day) if date else field.read(value)
    if not field.is_numeric:
        return field.read(value)
    return int(value) if field.kind == "integer" and value == int(value) else value


def _day_of(date: datetime.date, first_day: datetime.date | None) -> int:
    if first_day is None:
        raise UnusableValue("a date needs the project's start_date. Set that first, or give a day's number.")
    return (date - first_day).days + 1


def typed_settings(settings: Mapping[str, object]) -> ReadOnly[Value]:
    """Without the blank ones. A study's own are only made plain, since their declarations lie above this layer."""
    values = {}
    for key, raw in settings.items():
        try:
            values[str(key)] = typed(SETTINGS[key], raw) if key in SETTINGS else plain(raw)
        except UnusableValue as error:
            raise InputError([Finding(error.args[0], str(key), setting=str(key))]) from None
    return ReadOnly({key: value for key, value in values.items() if value is not None})
