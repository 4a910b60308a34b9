"""The unit that a heading names, beside the one that its column is in."""

import re
from collections.abc import Mapping
from typing import Any

from netdesign.project.fields import Field
from netdesign.text import fold

# fmt: off
_SPELLINGS = {
    "t": ("ton", "tons", "tonne", "tonnes", "تن"), "l": ("litre", "litres", "liter", "liters", "لیتر"),
    "km": ("kilometre", "kilometres", "kilometer", "kilometers", "کیلومتر"), "m": ("metres", "meters", "متر"),
    "mi": ("mile", "miles", "مایل"), "nm": ("nmi", "nautical miles", "مایل دریایی"), "m3": ("متر مکعب",),
    "s": ("sec", "seconds", "ثانیه"), "min": ("minute", "minutes", "دقیقه"), "h": ("hr", "hour", "hours", "ساعت"),
    "day": ("d", "days", "روز"), "kg": ("کیلوگرم",), "km/h": ("kph", "kmh"), "mi/h": ("mph",),
    "nm/h": ("kn", "knot", "knots", "گره", "گره دریایی"),
}
# For a column's unit, the size of others that are converted to it.
_SIZES: dict[str, dict[str, float]] = {
    "km": {"m": 0.001, "mi": 1.609344, "nm": 1.852}, "km/h": {"mi/h": 1.609344, "nm/h": 1.852},
    "min": {"h": 60, "s": 1 / 60}, "h": {"min": 1 / 60, "day": 24}, "kg/km": {"g/km": 0.001},
}
# fmt: on
_USUAL = {fold(word): unit for unit, words in _SPELLINGS.items() for word in words}
_MULTIPLES = re.compile(r"thousand|million|billion|000|هزار|میلیون|میلیارد|۰۰۰", re.IGNORECASE)
ANY_UNIT = "unit"


def plain_unit(unit: str) -> str:
    return "/".join(_USUAL.get(fold(part), fold(part)) for part in re.split("/| per | بر | در ", unit))


def size_of(unit: str, column: Field) -> float | None:
    """In the column's own unit, if it is another that can be converted."""
    return _SIZES.get(column.unit, {}).get(plain_unit(unit))


def differs(unit: str, column: Field, settings: Mapping[str, Any]) -> bool:
    """Whether the heading's unit is neither the column's nor convertible to it."""
    own = column.unit_in(settings)
    if not (unit and own) or column.hemispheres or size_of(unit, column) or fold(unit) == fold(own):
        return False
    unit = re.sub(rf"\b{ANY_UNIT}\b", str(settings.get("unit") or "t").replace("\\", ""), unit)
    said, meant = plain_unit(unit).split("/"), plain_unit(own).split("/")
    if column.unit.startswith("{currency}") and (said[0] == "money" or not settings.get("currency")):
        return bool(_MULTIPLES.search(unit)) or said[1:] != meant[1 : len(said)]
    return said != meant[: len(said)]
