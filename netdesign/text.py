"""Comparing, listing and formatting text for people."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence

from netdesign.messages import Joined, Message, Numeral, joined, msg, places_in, word

_SAME_LETTERS = str.maketrans("يىكۀةہھ", "ییکهههه")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_WHOLE_NUMBER = re.compile(r"0*(\d{1,30})(?:\.0+)?")
_LARGE_NUMBERS = ((1e12, msg("trillion")), (1e9, msg("billion")), (1e6, msg("million")))
USUAL_UNITS = ("t", "kt", "kg", "L", "m3", "m³", "bbl", "IRR", "USD", "EUR")  # The user's labels that we translate.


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


def closest(typed: str, known: Iterable[str]) -> str | None:
    by_fold = {fold(name): name for name in known}
    return next((by_fold[near] for near in difflib.get_close_matches(fold(typed), by_fold, n=1, cutoff=0.7)), None)


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known word, or nothing."""
    return msg('Did you mean "{near}"?', near=str(near)) if (near := closest(typed, known)) else ""


def listing(names: Sequence[str], most: int = 6, joiner: str = "and") -> str:
    """As "A, B and C", or with the joiner "or"."""
    if len(names) > most:
        return msg("{names} and {count:,} more", names=joined(", ", names[:most]), count=len(names) - most)
    return joined(f" {joiner} ", [joined(", ", names[:-1]), *names[-1:]])


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def unit_label(label: object) -> str:
    """The project's unit or currency, which is the user's own text unless it is a usual one."""
    return word(str(label)) if label in USUAL_UNITS else str(label or "")


def filled_unit(template: str, labels: Mapping[str, str]) -> str:
    """A declared unit, such as "{currency}/km", with the project's own labels in its places."""
    if not (names := places_in(template)):
        return word(template) if template else ""
    return labels[template[1:-1]] if template[1:-1] in names else Message(template, {n: labels[n] for n in names})


def with_unit(amount: str, unit: str) -> str:
    return joined(" ", [amount, unit])


def headed(title: str, unit: str) -> str:
    """A heading, with its unit if it has one."""
    return msg("{title} ({unit})", title=title, unit=unit) if unit else title


def labelled(label: str, value: str) -> str:
    return joined(": ", [label, value])


def readable(value: float) -> str:
    """A number with thousands marks and about four significant digits, or all its whole digits."""
    if value == 0 or not math.isfinite(value):
        return Numeral(f"{value + 0:g}")
    if abs(value) < 1e-8:
        return Numeral(f"{value:.3g}")
    decimals = max(0, 3 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return Numeral(text.rstrip("0").rstrip(".") if decimals else text)


def brief(value: float) -> str:
    """A number for a headline: 2.615 trillion."""
    for size, name in _LARGE_NUMBERS:
        if abs(value) >= size:
            return with_unit(readable(value / size), name)
    return readable(value)


def signed(sign: str, amount: str) -> str:
    """What `readable` or `brief` gave, after a plus or a minus."""
    number, *size = amount.parts if isinstance(amount, Joined) else [amount]
    return joined(" ", [Numeral(sign + number), *size])


def clock(minutes: float) -> str:
    return Numeral("{:02}:{:02}".format(*divmod(round(minutes), 60)))


def guard_formula(text: str) -> str:
    """Keep a spreadsheet from running a text cell as a formula."""
    return f"'{text}" if text.lstrip("'").startswith(_FORMULA_STARTS) else text


def unguard_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and text.lstrip("'").startswith(_FORMULA_STARTS) else text
