"""Comparing, listing and formatting text for people."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

_SAME_LETTERS = str.maketrans("يىكۀةہھ", "ییکهههه")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_WHOLE_NUMBER = re.compile(r"0*(\d{1,30})(?:\.0+)?")
_LARGE_NUMBERS = ((1e12, "trillion"), (1e9, "billion"), (1e6, "million"))


def fold(text: str) -> str:
    """The letters and digits alone, so that case, accents, spacing and keyboard do not tell names apart."""
    plain = unicodedata.normalize("NFKD", text.translate(_SAME_LETTERS).casefold())
    return "".join(str(unicodedata.digit(c)) if c.isdigit() else c for c in plain if c.isalnum())


def id_key(text: str) -> str:
    """What two spellings of one id share. Unlike `fold` it keeps signs, so that S1-1 is not S11."""
    if not text.isascii():
        plain = unicodedata.normalize("NFKC", text).translate(_SAME_LETTERS).replace("\u0640", "")
        text = "".join(str(unicodedata.decimal(c, c)) for c in plain if unicodedata.category(c) not in ("Cf", "Mn"))
    text = "".join(text.casefold().split())
    return whole[1] if (whole := _WHOLE_NUMBER.fullmatch(text)) else text


def closest(word: str, known: Iterable[str]) -> str | None:
    by_fold = {fold(name): name for name in known}
    return next((by_fold[near] for near in difflib.get_close_matches(fold(word), by_fold, n=1, cutoff=0.7)), None)


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known word, or nothing."""
    return f'Did you mean "{near}"?' if (near := closest(word, known)) else ""


def listing(names: Sequence[str], most: int = 6, joiner: str = "and") -> str:
    if len(names) > most:
        return f"{', '.join(names[:most])} and {len(names) - most:,} more"
    return f" {joiner} ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def readable(value: float) -> str:
    """A number with thousands marks and about four significant digits, or all its whole digits."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0:g}"
    if abs(value) < 1e-8:
        return f"{value:.3g}"
    decimals = max(0, 3 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def brief(value: float) -> str:
    """A number for a headline: 2.615 trillion."""
    for size, word in _LARGE_NUMBERS:
        if abs(value) >= size:
            return f"{readable(value / size)} {word}"
    return readable(value)


def clock(minutes: float) -> str:
    return "{:02}:{:02}".format(*divmod(round(minutes), 60))


def guard_formula(text: str) -> str:
    """Keep a spreadsheet from running a text cell as a formula."""
    return f"'{text}" if text.lstrip("'").startswith(_FORMULA_STARTS) else text


def unguard_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and text.lstrip("'").startswith(_FORMULA_STARTS) else text
