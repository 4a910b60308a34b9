"""The language in use. Text is made in English everywhere, and passes through `tr` where it is shown."""

import datetime
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, lru_cache, wraps
from typing import Any, Literal, ParamSpec, TypeVar

from netdesign.errors import InputError
from netdesign.language import jalali
from netdesign.language.catalog import EXAMPLES, PLACES, catalog_file, read_catalog
from netdesign.language.marks import RIGHT_TO_LEFT, isolated
from netdesign.language.translator import Background, Messages, Translator
from netdesign.project.dates import read_date
from netdesign.project.fields import as_text
from netdesign.project.model import Project
from netdesign.project.run import TODAY

Code = Literal["en", "fa"]
Digits = Literal["latin", "persian"]
_Given = ParamSpec("_Given")
_Made = TypeVar("_Made")
_NAMING_CELLS = ("id", "product", "vehicle")


@dataclass(frozen=True)
class Language:
    code: Code = "en"
    digits: Digits = "latin"

    @classmethod
    def of(cls, code: str, digits: str | None = None) -> "Language":
        """Without a choice of digits, with the language's own."""
        if code not in ("en", "fa"):
            raise InputError(f'There is no language "{code}". Choose en or fa.')
        if digits not in (None, "latin", "persian"):
            raise InputError(f'There are no digits "{digits}". Choose latin or persian.')
        if code == "en" and digits == "persian":
            raise InputError("Persian digits are for Persian text. Choose the language fa too.")
        return cls() if code == "en" else cls("fa", "latin" if digits == "latin" else "persian")


ENGLISH = Language()
_translator = ContextVar[Translator | None]("translator", default=None)


@cache
def _messages(code: str) -> Messages:
    return Messages(read_catalog(catalog_file(code)))


def _background(project: Project) -> Background:
    names = [
        *(row[key] for table in project.tables.values() for row in table.rows for key in _NAMING_CELLS if key in row),
        *(scenario.name for scenario in project.scenarios),
        *(layer.name for layer in project.layers),
        # A run is named after its study, or as today's, until the user renames it.
        *(run.name for run in project.runs if run.name.rstrip("-0123456789") not in (run.study, TODAY)),
        *(name for layer in project.layers for name in layer.features.columns),
    ]
    shown = {text: text for text in map(as_text, set(names)) if text}
    for run in project.runs:
        shown |= {place.name: place.name_local or place.name for place in run.places}
    for row in project.rows("sites"):
        name = as_text(row.get("name") or row.get("id"))
        shown[name] = as_text(row.get("name_local")) or name
    units = frozenset(as_text(project.settings.get(key)) for key in ("unit", "currency"))
    return Background(shown, read_date(as_text(project.settings.get("start_date"))), units)


def _translator_for(language: Language, project: Project | None, messages: Messages | None) -> Translator | None:
    if language == ENGLISH:
        return None
    background = _background(project) if project else Background()
    return Translator(messages or _messages(language.code), background, has_persian_digits=language.digits == "persian")


def use(language: Language, messages: Messages | None = None) -> None:
    """From now on, in this thread."""
    _translator.set(_translator_for(language, None, messages))


def follow(project: Project) -> None:
    """Learn a project's own names and dates."""
    if (now := _translator.get()) and (background := _background(project)) != now.background:
        _translator.set(now.with_background(background))


@contextmanager
def speaking(language: Language, project: Project | None = None) -> Iterator[None]:
    token = _translator.set(_translator_for(language, project, None))
    try:
        yield
    finally:
        _translator.reset(token)


def is_persian() -> bool:
    return _translator.get() is not None


def cached_by_language(most: int) -> Callable[[Callable[_Given, _Made]], Callable[_Given, _Made]]:
    """As `lru_cache`, for what holds names or `verbatim` text."""

    def decorate(make: Callable[_Given, _Made]) -> Callable[_Given, _Made]:
        cached: Any = lru_cache(most)(lambda _, *args, **named: make(*args, **named))
        return wraps(make)(lambda *args, **named: cached(is_persian(), *args, **named))

    return decorate


def tr(text: str) -> str:
    """Our own text, in the language in use. The user's parts of it should be `verbatim`."""
    return now.say(text) if (now := _translator.get()) else text


def verbatim(text: str) -> str:
    """The user's own text, which `tr` leaves as it is."""
    return "\n".join(map(isolated, text.split("\n"))) if is_persian() else text


def tr_unless_named(text: str) -> str:
    """For a text that may be ours or the user's: what the project has as a name or an id is the user's."""
    if not (now := _translator.get()):
        return text
    return now.say("\n".join(now.background.shown(line) or line for line in text.split("\n")))


def with_local_names(text: str) -> str:
    """For the user's names and ids that signs join, as in "Qom → Arak (gasoil)"."""
    if not (now := _translator.get()):
        return text

    def one(part: str) -> str:
        name, bracket, rest = part.rpartition(" (")
        if bracket and not now.background.shown(part):
            return f"{one(name)} ({one(rest.removesuffix(')'))})"
        return tr_unless_named(part)

    return " ← ".join(map(one, text.split(" → ")))


def numerals(text: str) -> str:
    """A number or a time alone, in the chosen digits."""
    return now.numerals(text) if (now := _translator.get()) else text


def site_name(name: str, name_local: str) -> str:
    return verbatim(name_local or name) if is_persian() else name


def place_name(name: str) -> str:
    """Of a country or a province of the atlas."""
    return (now.messages.catalog[PLACES].get(name) or name) if (now := _translator.get()) else name


def project_title(name: str) -> str:
    """The user's own, unless it is that of one of our examples."""
    if (now := _translator.get()) and (title := now.messages.catalog[EXAMPLES].get(name)):
        return RIGHT_TO_LEFT + now.numerals(title)
    return tr(verbatim(name))


def date_of_day(day: float) -> datetime.date | None:
    """In Persian, and for a project with a start date."""
    return now.background.date_of(day) if (now := _translator.get()) else None


def day_as_date(day: float) -> str | None:
    return RIGHT_TO_LEFT + numerals(jalali.in_figures(date)) if (date := date_of_day(day)) else None
