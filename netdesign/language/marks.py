"""The invisible marks that keep right-to-left text in order, and numerals in other digits."""

import re
from itertools import pairwise

# It starts every translated text, which makes it a right-to-left paragraph and keeps it from being translated twice.
RIGHT_TO_LEFT = "\u200f"
LEFT_TO_RIGHT = "\u200e"
START, END = "\u2068", "\u2069"  # Round a user's own text, which has its own direction and is never changed.
ISOLATED = re.compile(f"{START}([^{START}{END}]*){END}")
_NO_MARKS = dict.fromkeys(map(ord, RIGHT_TO_LEFT + LEFT_TO_RIGHT + START + END))
_NUMERAL = re.compile(ISOLATED.pattern + r"|(?<![A-Za-z\d])(?<![A-Za-z][.,-])\d+(?:[.,]\d+)*(?![A-Za-z\d])%?")
_PERSIAN_LETTER = re.compile("[\u0621-\u064a\u0671-\u06d3]")


def isolated(text: str) -> str:
    return f"{START}{text.replace(START, '').replace(END, '')}{END}" if text else ""


def unmarked(text: str) -> str:
    return text.translate(_NO_MARKS)


def as_paragraphs(lines: list[str]) -> list[str]:
    """The lines of one wrapped text, each with the marks that it needs to stand alone."""
    whole, is_inside = lines[:1], False
    for before, line in pairwise(lines):
        if START in before or END in before:
            is_inside = before.rfind(START) > before.rfind(END)
        whole.append(RIGHT_TO_LEFT * lines[0].startswith(RIGHT_TO_LEFT) + START * is_inside + line)
    return whole


def has_persian(text: str) -> bool:
    return bool(_PERSIAN_LETTER.search(text))


def in_digits(text: str, digits: dict[int, int]) -> str:
    """Not the numerals that are part of a Latin word, such as CO2 or A4, or that a translator has isolated."""
    return _NUMERAL.sub(lambda match: match[0] if match[0].startswith(START) else match[0].translate(digits), text)
