"""Reading numbers and clock times as people write them."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Literal

DecimalMark = Literal[".", ","]

_SIGNS = str.maketrans({"−": "-", "–": "-", "٫": ".", "،": ",", "’": "'", "．": ".", "，": ",", "－": "-"})
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_CLOCK = re.compile(r"(\d{1,3}):([0-5]\d)(?::([0-5]\d))?\s*([ap]m)?", re.IGNORECASE)


def latin(text: str) -> str:
    """With Latin digits and signs, and without the invisible marks of right-to-left text."""
    if text.isascii():
        return text.strip()
    characters = (c for c in text.translate(_SIGNS) if unicodedata.category(c) != "Cf")
    plain = "".join(str(unicodedata.decimal(c, c)) if not c.isspace() else " " for c in characters).strip()
    # Persian writers use a slash as the decimal mark; among Latin digits it is a fraction or a date.
    return plain if re.search("[0-9]", text) else plain.replace("/", ".")


def _reading(text: str, decimal: DecimalMark) -> float | None:
    thousands = "," if decimal == "." else "."
    if grouped := re.match(rf"[+-]?[1-9]\d{{0,2}}([{thousands} '٬])\d{{3}}(\1\d{{3}})*(?!\d)", text):
        text = grouped[0].replace(grouped[1], "") + text[grouped.end() :]
    if thousands in text:
        return None
    text = text.replace(decimal, ".")
    return float(text) if _PLAIN.fullmatch(text) else None


def readings(text: str) -> tuple[float | None, float | None]:
    """What the text means with a decimal point, and with a decimal comma."""
    plain = latin(text)
    if "," not in plain and _PLAIN.fullmatch(plain) and ("." not in text or len(plain.partition(".")[2]) != 3):
        value = float(plain)
        return value, None if "." in text else value
    return _reading(plain, "."), _reading(plain, ",")


def proven_marks(cells: Iterable[object]) -> set[DecimalMark]:
    proven: set[DecimalMark] = set()
    for text in {cell for cell in cells if isinstance(cell, str) and not cell.isdigit()}:
        with_point, with_comma = readings(text)
        if (with_point is None) != (with_comma is None):
            proven.add("." if with_comma is None else ",")
    return proven


def read_number(text: str, mark: DecimalMark | None) -> float | None:
    """None for text that is no number, and for `12,500` when nothing tells what the comma means."""
    with_point, with_comma = readings(text)
    if with_point is None or with_comma is None:
        return with_comma if with_point is None else with_point
    if mark == ",":
        return with_comma
    return with_point if mark == "." or "," not in latin(text) else None


def read_clock(text: str) -> float | None:
    """Minutes after midnight."""
    match = _CLOCK.fullmatch(latin(text))
    if not match or (match[4] and not 1 <= int(match[1]) <= 12):
        return None
    hours = int(match[1]) % 12 + 12 * (match[4].lower() == "pm") if match[4] else int(match[1])
    return 60 * hours + int(match[2]) + int(match[3] or 0) / 60
