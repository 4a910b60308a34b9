"""The language in use. Text is made as a phrase everywhere, and passes through `tr` where it is shown."""

import datetime
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import lru_cache, wraps
from typing import Any, Literal, ParamSpec, TypeVar

from netdesign.errors import InputError
from netdesign.language.catalog import DIGITS, EXAMPLES, PLACES, catalog_of, language_codes
from netdesign.language.marks import RIGHT_TO_LEFT
from netdesign.language.translator import Translator
from netdesign.messages import msg
from netdesign.text import listing

Digits = Literal["latin", "persian"]  # The second stands for the language's own.
_Given = ParamSpec("_Given")
_Made = TypeVar("_Made")


@dataclass(frozen=True)
class Language:
    code: str = "en"
    digits: Digits = "latin"

    @classmethod
    def of(cls, code: str, digits: str | None = None) -> "Language":
        """Without a choice of digits, with the language's own."""
        if code not in (codes := language_codes()):
            choices = listing(codes, len(codes), "or")
            raise InputError(msg('There is no language "{code}". Choose {choices}.', code=code, choices=choices))
        if digits not in (None, "latin", "persian"):
            raise InputError(msg('There are no digits "{digits}". Choose latin or persian.', digits=digits))
        if not has_own_digits(code) and digits == "persian":
            raise InputError(msg("Persian digits are for Persian text. Choose the language fa too."))
        return cls(code, "persian" if digits != "latin" and has_own_digits(code) else "latin")


ENGLISH = Language()
_translator = ContextVar[Translator | None]("translator", default=None)


def has_own_digits(code: str) -> bool:
    return code != ENGLISH.code and catalog_of(code).about(DIGITS) != DIGITS


def _translator_for(language: Language, first_day: datetime.date | None) -> Translator | None:
    if language == ENGLISH:
        return None
    return Translator(language.code, catalog_of(language.code), language.digits != "latin", first_day)


def use(language: Language) -> None:
    """From now on, in this thread."""
    _translator.set(_translator_for(language, None))


def count_days_from(first_day: datetime.date | None) -> None:
    """The project's start date, by which days are shown as dates."""
    if (now := _translator.get()) and first_day != now.first_day:
        _translator.set(replace(now, first_day=first_day))


@contextmanager
def speaking(language: Language, first_day: datetime.date | None = None) -> Iterator[None]:
    token = _translator.set(_translator_for(language, first_day))
    try:
        yield
    finally:
        _translator.reset(token)


def language_code() -> str:
    return now.code if (now := _translator.get()) else ENGLISH.code


def is_translated() -> bool:
    return _translator.get() is not None


def is_right_to_left() -> bool:
    return bool((now := _translator.get()) and now.is_right_to_left)


def cached_by_language(most: int) -> Callable[[Callable[_Given, _Made]], Callable[_Given, _Made]]:
    """As `lru_cache`, for what holds the atlas's names."""

    def decorate(make: Callable[_Given, _Made]) -> Callable[_Given, _Made]:
        cached: Any = lru_cache(most)(lambda _, *args, **named: make(*args, **named))
        return wraps(make)(lambda *args, **named: cached(language_code(), *args, **named))

    return decorate


def tr(text: str) -> str:
    """A phrase in the language in use, as a plain `str`. Any other text is the user's, and stays as it is."""
    return now.say(text) if (now := _translator.get()) else str(text)


def numerals(text: str) -> str:
    """A number or a time alone, in the chosen digits."""
    return now.numerals(text) if (now := _translator.get()) else text


def place_name(name: str) -> str:
    """Of a country or a province of the atlas."""
    return (now.catalog.find(name, PLACES) or name) if (now := _translator.get()) else name


def project_title(name: str) -> str:
    """The user's own, unless it is that of one of our examples, or of a project that has none."""
    if (now := _translator.get()) and (title := now.catalog.find(name, EXAMPLES)):
        return _as_paragraph(now.numerals(title))
    return tr(name)


def date_of_day(day: float) -> datetime.date | None:
    """For a project with a start date. English keeps the days' numbers."""
    return now.date_of(day) if (now := _translator.get()) else None


def day_as_date(day: float) -> str | None:
    now = _translator.get()
    return _as_paragraph(now.date_in_figures(date)) if now and (date := now.date_of(day)) else None


def date_in_figures(date: datetime.date) -> str:
    """In the calendar of the language in use, as a cell reads it back."""
    return now.date_in_figures(date) if (now := _translator.get()) else date.isoformat()


def date_in_words(date: datetime.date, *, with_year: bool = True) -> str:
    """In the calendar of the language in use."""
    return now.date_in_words(date, with_year=with_year) if (now := _translator.get()) else date.isoformat()


def _as_paragraph(text: str) -> str:
    return RIGHT_TO_LEFT + text if is_right_to_left() else text
