"""Texts with holes, such as "Route %1 from %2", and the ways in which a finished text can fill them."""

import re
import string
from collections.abc import Callable
from dataclasses import dataclass

# The translation tells what a hole holds: the user's text (%1), a number (%L1), a day (%D1), a list of sites (%S1)
# or more of our own words (%T1).
HOLE = re.compile(r"%([LDST]?)([1-9])")
_LOWER = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)  # Unlike `lower`, it keeps a text's length.
_TELLING_LETTERS = 13
Filler = Callable[[str, str], str | None]  # From a hole's kind and its English, or None if that cannot be in it.


def lowered(text: str) -> str:
    return text.translate(_LOWER)


@dataclass(frozen=True)
class Template:
    literals: tuple[str, ...]  # Before, between and after the holes.
    kinds: tuple[str, ...]
    translation: str

    @classmethod
    def of(cls, source: str, translation: str) -> "Template":
        literals = tuple(map(lowered, re.split("%[1-9]", source)))
        kinds = {int(number): kind for kind, number in HOLE.findall(translation)}
        return cls(literals, tuple(kinds.get(number, "") for number in range(1, len(literals))), translation)

    @property
    def weight(self) -> int:
        return sum(map(len, self.literals))

    @property
    def is_telling(self) -> bool:
        """Whether it is a sentence, or has too many words to be matched by chance."""
        return self.weight >= _TELLING_LETTERS or self.literals[-1].endswith((".", "?"))

    def fill(self, text: str, filler: Filler) -> str | None:
        """The translation of a text that was made from this template."""
        plain = lowered(text)
        if not plain.startswith(self.literals[0]) or not plain.endswith(self.literals[-1]):
            return None

        def holes_from(start: int, hole: int) -> list[str] | None:
            after, is_last = self.literals[hole + 1], hole == len(self.kinds) - 1
            for end in [len(text) - len(after)] if is_last else range(start, len(text) + 1):
                if end >= start and plain.startswith(after, end):
                    filled = filler(self.kinds[hole], text[start:end])
                    if filled is None:
                        continue
                    if (rest := [] if is_last else holes_from(end + len(after), hole + 1)) is not None:
                        return [filled, *rest]
            return None

        if (holes := holes_from(len(self.literals[0]), 0)) is None:
            return None
        return HOLE.sub(lambda match: holes[int(match[2]) - 1], self.translation)
