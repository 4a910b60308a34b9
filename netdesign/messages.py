"""Text that can be translated when it is shown.

A `Phrase` is a `str` that holds its English, and also the template and values that it was made from. A plain `str` is
the user's text, or data, and is never translated. An f-string, `+` and `str.join` give a plain `str`, so put phrases
together with `msg` and `joined`.
"""

import re
from collections.abc import Iterable, Mapping
from string import Formatter
from typing import Any, Literal, Self

Case = Literal["upper first", "lower first", "lower"]
_FORMAT = re.compile(r"[+]?(0\d)?,?(\.\d{1,2})?[dfg%]?")


class Phrase(str):
    """Its attributes are the arguments that make it again."""

    @classmethod
    def _of(cls, english: str, /, **attributes: Any) -> Self:
        phrase = str.__new__(cls, english)
        phrase.__dict__ = attributes
        return phrase

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), tuple(vars(self).values())


class Message(Phrase):
    """Our own words. Without values, the template is the text itself, braces and all."""

    template: str
    values: Mapping[str, str | float]
    plural: str | None  # The template for any `count` among the values but 1.

    def __new__(cls, template: str, values: Mapping[str, Any] | None = None, plural: str | None = None) -> Self:
        english = template
        if values:
            values = {name: _plain(value) for name, value in values.items()}
            english = (plural if plural and values["count"] != 1 else template).format_map(values)
        return cls._of(english, template=template, values=values or {}, plural=plural)


class Numeral(Phrase):
    """A number or a time that is already formatted, to be shown in the reader's digits."""

    numeral: str

    def __new__(cls, numeral: str) -> Self:
        return cls._of(numeral, numeral=numeral)


class Day(Phrase):
    """In English its number, after the template's "day". Other languages get its date, or "day" and its number."""

    day: int

    def __new__(cls, day: int) -> Self:
        return cls._of(str(int(day)), day=int(day))


class SiteName(Phrase):
    """Languages other than English show the local name, if there is one."""

    site: str
    local: str

    def __new__(cls, site: str, local: str = "") -> Self:
        return cls._of(site, site=str(site), local=local)


class RegionName(Phrase):
    """A country or a province of the atlas."""

    region: str

    def __new__(cls, region: str) -> Self:
        return cls._of(region, region=region)


class Joined(Phrase):
    """Texts with a joint between them, such as a comma, which is translated too."""

    joint: str
    parts: tuple[str, ...]

    def __new__(cls, joint: str, parts: Iterable[str]) -> Self:
        parts = tuple(parts)
        return cls._of(joint.join(parts), joint=joint, parts=parts)


class Cased(Phrase):
    """A text as it stands at the start or in the middle of a sentence."""

    case: Case
    of: str

    def __new__(cls, case: Case, of: str) -> Self:
        return cls._of(of.lower() if case == "lower" else with_first_letter(case, of), case=case, of=of)


def _plain(value: Any) -> str | float:
    """As a file or another process can take it."""
    if isinstance(value, str | int | float):
        return value
    return value.item() if getattr(value, "shape", None) == () else str(value)  # The first is a number of numpy's.


def with_first_letter(case: Case, text: str) -> str:
    return (text[:1].upper() if case == "upper first" else text[:1].lower()) + text[1:]


def msg(template: str, /, **values: Any) -> str:
    """The template must be a literal, with named places as `str.format` has them."""
    return Message(template, values)


def plural(one: str, many: str, count: float, /, **values: Any) -> str:
    """The template that suits the count, which fills its place `{count}`. Both must be literals."""
    return Message(one, {"count": count, **values}, many)


def word(text: str) -> str:
    """One of our words that arrives as data, such as a status. A declaration or a `msg` must list it."""
    return text if isinstance(text, Phrase) else Message(text)


def numeral(value: float, form: str = ",") -> str:
    return Numeral(format(value, form))


def joined(joint: str, parts: Iterable[str | None]) -> str:
    """Without the parts that are empty."""
    present = [part for part in parts if part]
    return Joined(joint, present) if len(present) > 1 else present[0] if present else ""


def paragraph(*parts: str | None) -> str:
    return joined(" ", parts)


def in_lines(*parts: str | None) -> str:
    return joined("\n", parts)


def upper_first(text: str) -> str:
    return Cased("upper first", text)


def lower_first(text: str) -> str:
    return Cased("lower first", text)


def lower_case(text: str) -> str:
    return Cased("lower", text)


def places_in(template: str) -> dict[str, str]:
    """Each name with its format. Raises ValueError for a place that could reach into a value or fill the memory."""
    places = {}
    for _, name, form, conversion in Formatter().parse(template):
        if name is not None:
            if not name.isidentifier() or conversion or not _FORMAT.fullmatch(form or ""):
                raise ValueError(f"{template!r} has a place that is not allowed")
            places[name] = form or ""
    return places


_KINDS: dict[str, type[Phrase]] = {
    "template": Message,
    "numeral": Numeral,
    "day": Day,
    "site": SiteName,
    "region": RegionName,
    "joint": Joined,
    "case": Cased,
}


def as_data(value: Any) -> Any:
    """For JSON. A phrase becomes an object of its attributes."""
    if isinstance(value, Phrase):
        return {name: as_data(each) for name, each in vars(value).items() if each not in (None, {})}
    if isinstance(value, Mapping):
        return {name: as_data(each) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [as_data(each) for each in value]
    return value


def from_data(data: Any) -> Any:
    """The reverse of `as_data`. Raises KeyError, TypeError or ValueError for what that cannot have made."""
    if isinstance(data, list):
        return [from_data(each) for each in data]
    if not isinstance(data, dict) or (kind := next((_KINDS[key] for key in data if key in _KINDS), None)) is None:
        return data
    if kind is not Message:
        return kind(**{name: from_data(each) for name, each in data.items()})
    if values := {name: from_data(each) for name, each in dict(data.get("values", {})).items()}:
        for template in (data["template"], data.get("plural", "")):
            places_in(template)
    return Message(data["template"], values, data.get("plural"))
