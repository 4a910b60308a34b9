"""The gettext catalogues: one file for each language but English."""

import gettext
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from netdesign.files import resource

# The contexts. Our messages have none.
ABOUT, PLACES, EXAMPLES, QT = "language", "places", "examples", "Qt"
# What a catalogue tells of its language, by translating these.
DIRECTION, DIGITS, CALENDAR = "left to right", "0123456789.,%", "gregorian"


@dataclass(frozen=True, eq=False)
class Catalog:
    texts: Mapping[tuple[str | None, str], tuple[str, ...]]  # By context and English: one for each plural form.
    plural_form: Callable[[int], int]

    def find(self, english: str, context: str | None = None, count: float = 1) -> str | None:
        if (forms := self.texts.get((context, english))) is None:
            return None
        return forms[min(self.plural_form(round(count)), len(forms) - 1)] if len(forms) > 1 else forms[0]

    def about(self, question: str) -> str:
        return self.find(question, ABOUT) or question


def catalog_file(code: str) -> Path:
    return resource("translations", f"{code}.po")


def language_codes() -> list[str]:
    return ["en", *sorted(file.stem for file in resource("translations").glob("*.po"))]


@cache
def catalog_of(code: str) -> Catalog:
    """Without the entries that are empty or marked as fuzzy."""
    from babel.messages.pofile import read_po  # English starts without it.

    with catalog_file(code).open("rb") as file:
        entries = read_po(file, ignore_obsolete=True)
    texts = {}
    for entry in entries:
        ids, forms = ((each,) if isinstance(each, str) else tuple(each or ()) for each in (entry.id, entry.string))
        if ids[0] and forms and all(forms) and not entry.fuzzy:
            texts[entry.context, ids[0]] = forms
    return Catalog(texts, gettext.c2py(entries.plural_expr))
