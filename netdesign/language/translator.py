"""Translating finished English text, by finding the messages and templates that it was put together from."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from netdesign.language import jalali
from netdesign.language.catalog import FOUND, WORDS, Catalog, message_key
from netdesign.language.marks import BETWEEN_PARTS, ISOLATED, LEFT_TO_RIGHT, RIGHT_TO_LEFT, isolated, persian_numerals
from netdesign.language.templates import HOLE, Template, lowered

_NUMBER = re.compile(r"([+−-]?)(\d+(?:[,.:]\d+)*(?:e[+-]?\d+)?[%+]?|inf)(?: (million|billion|trillion))?")
_SENTENCE_END = re.compile(r"(?<=[.?]) (?=\S)")
_LAST_SENTENCE = re.compile(r"(?<=\.) %T?\d$")
_NOT_IN_A_NAME = re.compile(r"[.?] [A-Z]|: | · ")
_BETWEEN_NAMES = re.compile(", |; | and | or | – | → ")
_MORE_NAMES = re.compile(r"[\d,]+ more")
# How the source joins texts, from the loosest joint to the tightest.
_JOINTS = {
    " · ": " · ", ": ": ": ", "; ": "؛ ", ", ": "، ", " and ": " و ", " or ": " یا ",
    " → ": " ← ", " – ": " – ", "/": "/", "·": "·",
}  # fmt: skip
_ENDS = (("(", ")"), ("", "."), ("", "…"), ("", ":"))
_FIRST_MASK = 0xF0000  # Of a private plane. One character stands for each of the user's texts while ours are sought.
_MASK = re.compile("[\U000f0000-\U000ffffd]")
_LONGEST = 1500


@dataclass(frozen=True)
class Background:
    """What a translation needs to know of the project."""

    names: Mapping[str, str] = field(default_factory=dict)  # The user's own texts, each with how it is shown.
    first_day: datetime.date | None = None
    units: frozenset[str] = frozenset()  # The user's labels, of which we translate only the usual ones, such as t.

    def shown(self, text: str) -> str | None:
        """A text of the user's, or one of a fleet, such as "tanker 3". None for any other."""
        name, _, number = text.rpartition(" ")
        if text in self.names:
            return isolated(self.names[text])
        return isolated(text) if number.isdigit() and name in self.names else None

    def date_of(self, day: float) -> datetime.date | None:
        return self.first_day + datetime.timedelta(day - 1) if self.first_day and 0 <= day < 200_000 else None


class Messages:
    """A catalog, arranged for looking up."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        given = [pair for name in (FOUND, WORDS) for pair in catalog[name].items() if pair[1] not in ("", pair[0])]
        # A sentence that follows is translated by itself, or may be missing.
        pairs = [(_LAST_SENTENCE.sub("", source), _LAST_SENTENCE.sub("", text)) for source, text in given]
        self.whole = {message_key(source): text for source, text in pairs if not HOLE.search(source)}
        templates = [Template.of(source, text) for source, text in pairs if HOLE.search(source)]
        # The one that accounts for most of a text is the likeliest, and a hole that takes anything the least likely.
        templates.sort(key=lambda template: (-template.weight, template.kinds.count("")))
        self.templates = [(max(template.literals, key=len), template) for template in templates]


class Translator:
    def __init__(self, messages: Messages, background: Background, *, has_persian_digits: bool) -> None:
        self.messages, self.background, self._has_persian_digits = messages, background, has_persian_digits
        self._ours = lru_cache(20_000)(self._find)

    def with_background(self, background: Background) -> "Translator":
        return Translator(self.messages, background, has_persian_digits=self._has_persian_digits)

    def say(self, text: str) -> str:
        """What has no translation stays English."""
        return "\n".join(map(self._line, text.split("\n")))

    def numerals(self, text: str) -> str:
        return persian_numerals(text) if self._has_persian_digits else text

    def _line(self, line: str) -> str:
        if not line.strip() or line.startswith(RIGHT_TO_LEFT):
            return line
        kept: list[str] = []

        def mask(match: re.Match[str]) -> str:
            kept.append(match[0])
            return chr(_FIRST_MASK + len(kept) - 1)

        if len(masked := re.sub(f"{ISOLATED.pattern}|{_MASK.pattern}", mask, line)) > _LONGEST:
            return RIGHT_TO_LEFT + line
        # The odd parts are the user's, whose digits stay as they are.
        parts = ISOLATED.split(self._as_far_as_known(masked))
        said = "".join(
            isolated(part) if n % 2 else self.numerals(part).replace(" · ", BETWEEN_PARTS)
            for n, part in enumerate(parts)
        )
        return RIGHT_TO_LEFT + _MASK.sub(lambda match: kept[ord(match[0]) - _FIRST_MASK], said)

    def _as_far_as_known(self, text: str) -> str:
        if (whole := self._ours(text)) is not None:
            return whole
        for joint, between in ((" · ", " · "), (_SENTENCE_END, " "), (": ", ": ")):
            parts = re.split(joint, text)
            # Several sentences may be one message.
            for count in range(len(parts) - 1, 0, -1):
                if (head := self._part(between.join(parts[:count]))) is not None:
                    return head + between + self._as_far_as_known(between.join(parts[count:]))
            if len(parts) > 1 and (joint != ": " or self._ours(between.join(parts[1:]))):
                return self._as_far_as_known(parts[0]) + between + self._as_far_as_known(between.join(parts[1:]))
        return isolated(text)

    def _find(self, text: str) -> str | None:
        """None unless all of it is accounted for."""
        if text != (bare := text.strip()):
            return None if (found := self._ours(bare)) is None else text.replace(bare, found)
        if not text or _MASK.fullmatch(text):
            return text
        if (number := self._number(text)) is not None:
            return number
        if found := self.messages.whole.get(message_key(text)):
            return found + "…" * text.endswith("…")
        plain = lowered(text)
        likely = [template for literal, template in self.messages.templates if literal in plain]
        for template in likely:
            if (found := template.fill(text, self._hole)) is not None:
                return found
        if (found := self._joined(text)) is not None:
            return found
        # Only some templates are trusted to tell where an unknown name starts and ends.
        for template in (template for template in likely if template.is_telling):
            if (found := template.fill(text, self._hole_for_any_name)) is not None:
                return found
        if text in self.background.units:
            return isolated(text)
        return None if re.search(r"\w", text) or _MASK.search(text) else text

    def _part(self, text: str) -> str | None:
        """Of a text that may be the user's as well as ours."""
        return self._number(text) or self.background.shown(text) or self._ours(text)

    def _joined(self, text: str) -> str | None:
        def pair(end: int, start: int, between: str) -> str | None:
            head = self._part(text[:end]) if end and start < len(text) else None
            return None if head is None or (rest := self._part(text[start:])) is None else head + between + rest

        cuts = [(match.start(), match.end(), " ") for match in _SENTENCE_END.finditer(text)]
        for joint, between in _JOINTS.items():
            cuts += [(match.start(), match.end(), between) for match in re.finditer(joint, text)]
        if bracket := re.search(r" \(.*\)$", text):
            # With a unit after it, a word is a heading of ours, even if the user has named something so.
            title, unit = self._ours(text[: bracket.start()]), self._ours(bracket[0])
            if title and unit and not re.search(r"\d", bracket[0]):
                return title + unit
            cuts.append((bracket.start(), bracket.start() + 1, " "))
        for cut in cuts:
            if (found := pair(*cut)) is not None:
                return found
        for opening, closing in _ENDS:
            if text.startswith(opening) and text.endswith(closing):
                inner = text[len(opening) : -1]
                # A bracket holds a unit, and no name.
                if (found := (opening and self._ours(inner)) or self._part(inner)) is not None:
                    return opening + found + closing
        return self._with_number(text)

    def _with_number(self, text: str) -> str | None:
        """A number and its unit."""
        match = _NUMBER.match(text)
        if match and text[match.end() :].startswith(" "):
            rest = text[match.end() + 1 :]
            if (unit := self._ours(rest) or self._part(rest)) is not None:
                return f"{self._number(match[0])} {unit}"
        return None

    def _number(self, text: str) -> str | None:
        if not (match := _NUMBER.fullmatch(text)):
            return None
        sign, digits, size = match.groups()
        # Without the mark, a sign would stand on the right.
        return (sign and LEFT_TO_RIGHT + sign) + digits + (f" {self.messages.whole.get(size, size)}" if size else "")

    def _hole(self, kind: str, text: str) -> str | None:
        if kind == "L":
            return self._number(text)
        if kind == "D":
            date = self.background.date_of(int(text)) if text.isdecimal() else None
            return jalali.in_words(date) if date else f"روز {text}" if text.isdecimal() else None
        if kind == "S":
            return self._sites(text)
        ends_mid_sentence = _SENTENCE_END.search(text) and not text.endswith((".", "?"))
        if kind == "T" and not ends_mid_sentence and (found := self._ours(text)) is not None:
            return found
        if text in self.background.names:
            return isolated(self.background.names[text] if kind else text)
        if not kind and message_key(text) in self.messages.whole:
            return None
        # One unknown word among ours is a name, such as that of a file or of the user's own column.
        return None if " " in text and (kind or not self.background.shown(text)) else isolated(text)

    def _hole_for_any_name(self, kind: str, text: str) -> str | None:
        found = self._hole(kind, text)
        return isolated(text) if found is None and kind in ("", "S") and not _NOT_IN_A_NAME.search(text) else found

    def _sites(self, text: str) -> str | None:
        def one(name: str) -> str | None:
            return name if _MASK.fullmatch(name) else self.background.shown(name)

        if found := one(text) or (_MORE_NAMES.fullmatch(text) and self._ours(text)):
            return found
        for joint in _BETWEEN_NAMES.finditer(text):
            if (first := one(text[: joint.start()])) and (rest := self._sites(text[joint.end() :])):
                return first + _JOINTS[joint[0]] + rest
        return None
