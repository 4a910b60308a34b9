"""Picking a town's Persian name from GeoNames' other names, which do not say what language they are in."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from netdesign.text import fold

_PERSIAN_FORMS = str.maketrans("يىكۀ", "ییکه", "\u064b\u064e\u064f\u0650\u0651\u0652\u0654\u0640\u200e\u200f")
_PERSIAN_NAME = re.compile("[آابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهیئؤء \u200c]+")
_SOUNDS = dict(zip("آابپتثجچحخدذرزژسشصضطظغفقکگلمنوهی", "aabptsjchxdzrzzsSsztzqfqkglmnuhi", strict=True))
_DIGRAPHS = {"kh": "x", "sh": "S", "ch": "c", "zh": "z", "gh": "q", "ow": "u", "ou": "u", "v": "u", "w": "u", "y": "i"}
_LEAST_LIKENESS = 0.6
# Towns whose Persian name is missing, or is not the one that sounds most like the Latin.
_KNOWN = {
    "Dorcheh Piaz": "درچه", "Gaz-e Borkhar": "گز برخوار", "Golshahr": "گلشهر", "Aran Bidgol": "آران و بیدگل",
    "Isfahan": "اصفهان", "Riyadh": "ریاض", "Dubai": "دبی", "Ashgabat": "عشق‌آباد",
    "Ajman": "عجمان", "Ar Rayyan": "ریان", "Muscat": "مسقط", "Kuwait City": "کویت",
    "Ras Al Khaimah": "رأس‌الخیمه", "Shahr-e Kord": "شهرکرد", "Mary": "مرو", "Karachi": "کراچی",
    "Mumbai": "بمبئی", "Kabul": "کابل", "Baku": "باکو", "Yerevan": "ایروان",
    "Tbilisi": "تفلیس", "Mosul": "موصل", "Kandahar": "قندهار", "Istanbul": "استانبول",
    "Ankara": "آنکارا", "Cairo": "قاهره", "Jeddah": "جده", "Damascus": "دمشق",
    "Aleppo": "حلب", "Amman": "امان", "Sanaa": "صنعا", "Makkah": "مکه",
    "Madinah": "مدینه", "Moscow": "مسکو", "Beijing": "پکن", "Delhi": "دهلی",
    "Tashkent": "تاشکند", "Lahore": "لاهور", "Quetta": "کویته",
}  # fmt: skip


def _likeness(latin: str, persian: str) -> float:
    """Of their sounds. Persian does not write short vowels, so consonants count most."""
    spoken = re.sub("|".join(_DIGRAPHS), lambda match: _DIGRAPHS[match[0]], fold(latin))
    written = "".join(_SOUNDS.get(letter, "") for letter in persian)
    ours, theirs = (re.sub(r"(.)\1", r"\1", re.sub("[aeiou]", "", sounds)) for sounds in (spoken, written))
    return 0.75 * SequenceMatcher(None, ours, theirs).ratio() + 0.25 * SequenceMatcher(None, spoken, written).ratio()


def persian_name(latin: str, others: Iterable[str]) -> str:
    """The one that sounds most like the Latin name, which leaves out a town's former names. Or nothing."""

    def merit(other: str) -> float:
        name = other.translate(_PERSIAN_FORMS)
        # Between near equals: not the Arabic spelling, and the one with its madda.
        return _likeness(latin, name) + 0.04 * (name == other) + 0.02 * ("آ" in name)

    if latin in _KNOWN:
        return _KNOWN[latin]
    written = [other for other in others if _PERSIAN_NAME.fullmatch(other.translate(_PERSIAN_FORMS))]
    best = max(written, key=merit, default="")
    name = best.translate(_PERSIAN_FORMS).strip() if best and merit(best) >= _LEAST_LIKENESS else ""
    return re.sub(" (?=آباد$|آباد )", "\u200c", name)  # The ending of many names, which is no word of its own.
