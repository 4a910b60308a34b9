"""Units as people write them, in English and Persian."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple

from netdesign.project.notation.numbers import latin
from netdesign.project.schema import PERIOD_DAYS
from netdesign.text import fold

ANY_UNIT = "unit"  # In a template's headings: whichever the project has.
ANY_MONEY = "money"
DAY = 1440.0
Kind = Literal["mass", "volume", "quantity", "length", "time", "money", "trip"]  # A quantity is in the project's unit.


class Measure(NamedTuple):
    kind: Kind
    size: float = 1.0  # In kg, litres, km, minutes or the currency.
    currency: str = ""  # Blank for the project's.


@dataclass(frozen=True)
class Unit:
    """`multiple` times `top`, for each of `per`. Any part may be left unsaid."""

    text: str
    top: Measure | None = None
    per: tuple[Measure, ...] = ()
    multiple: float = 1.0

    @property
    def says_nothing(self) -> bool:
        return self == Unit(self.text)

    @property
    def period(self) -> Measure | None:
        return next((measure for measure in self.per if measure.kind == "time"), None)

    def without_period(self) -> "Unit":
        return replace(self, per=tuple(measure for measure in self.per if measure.kind != "time"))


_BARREL, _GALLON, _MILE, _SEA_MILE = 158.987294928, 3.785411784, 1.609344, 1.852
# fmt: off
_MEASURES = {
    Measure("mass", 0.001): "g, gram, گرم",
    Measure("mass", 1): "kg, kilo, kilogram, kilogramme, کیلوگرم, کیلو",
    Measure("mass", 1e3): "t, ton, tonne, metric ton, metric tonne, تن, تن متریک",
    Measure("mass", 1e6): "kt, kton, ktonne, kiloton, kilotonne, کیلوتن",
    Measure("mass", 1e9): "megaton, megatonne, mmt",
    Measure("mass", 0.45359237): "lb",
    Measure("mass", 907.18474): "short ton, us ton",
    Measure("mass", 1016.0469088): "long ton",
    Measure("volume", 0.001): "cm3, cc, millilitre, milliliter",
    Measure("volume", 1): "l, lt, ltr, lit, litre, liter, dm3, لیتر",
    Measure("volume", 100): "hl, hectolitre, hectoliter",
    Measure("volume", 1e3): "m3, cbm, cu m, cubic metre, cubic meter, kl, kilolitre, kiloliter, مترمکعب, کیلولیتر",
    Measure("volume", 1e6): "megalitre, megaliter",
    Measure("volume", _BARREL): "bbl, barrel, بشکه",
    Measure("volume", 1e3 * _BARREL): "kb, kbbl",
    Measure("volume", 1e6 * _BARREL): "mmbbl",
    Measure("volume", _GALLON): "gal, gallon, us gal, us gallon, gal us, gallons us, usg, گالن, گالن آمریکایی",
    Measure("volume", 4.54609): "imp gal, imperial gallon, uk gal, uk gallon, gal uk, gallons uk, گالن انگلیسی",
    Measure("quantity"): f"{ANY_UNIT}, واحد",
    Measure("length", 0.001): "m, metre, meter, متر",
    Measure("length", 0.0003048): "ft, foot, feet, فوت",
    Measure("length", 1): "km, kilometre, kilometer, کیلومتر",
    Measure("length", _MILE): "mi, mile, مایل",
    Measure("length", _SEA_MILE): "nm, nmi, nautical mile, مایل دریایی",
    Measure("time", 1 / 60): "s, sec, second, ثانیه",
    Measure("time", 1): "min, minute, دقیقه",
    Measure("time", 60): "h, hr, hour, ساعت",
    Measure("time", DAY): "d, day, روز, شبانه روز",
    Measure("time", DAY * PERIOD_DAYS["week"]): "wk, week, هفته",
    Measure("time", DAY * PERIOD_DAYS["month"]): "mo, mth, month, ماه",
    Measure("time", DAY * PERIOD_DAYS["year"] / 4): "quarter, فصل",
    Measure("time", DAY * PERIOD_DAYS["year"]): "y, yr, year, annum, سال",
    Measure("trip"): "trip, round trip, route, load, call, stop, سفر, سرویس",
    Measure("money"): f"{ANY_MONEY}, currency, واحد پول",
    Measure("money", 1, "IRR"): "irr, rial, rls, ریال",
    Measure("money", 10, "IRR"): "irt, toman, tuman, تومان, تومن",
    Measure("money", 1, "USD"): "usd, dollar, us dollar, us usd, دلار",
    Measure("money", 1, "EUR"): "eur, euro, یورو",
    Measure("money", 1, "AED"): "aed, dirham, درهم",
}
# In capitals alone, since some are words too.
_CURRENCIES = re.compile("GBP|CHF|CAD|AUD|CNY|JPY|INR|PKR|AFN|IQD|TRY|RUB|SAR|QAR|KWD|OMR")
_MULTIPLES = {
    100.0: "hundred, صد", 1e3: "k, thousand, thous, هزار", 1e6: "million, mn, mln, mio, میلیون",
    1e9: "billion, bn, میلیارد",
}
# Words that stand for several others.
_SHORT_FOR = {
    "/ hour": "hourly, ساعتی", "/ day": "daily, روزانه", "/ week": "weekly, هفتگی",
    "/ month": "monthly, ماهانه, ماهیانه", "/ quarter": "quarterly, فصلی",
    "/ year": "yearly, annual, annually, pa, سالانه, سالیانه",
    "t / h": "tph", "t / day": "tpd", "t / year": "tpa, tpy", "kt / year": "ktpa, ktpy", "l / min": "lpm",
    "million t / year": "mtpa, mtpy, mmtpa",
    "gal / min": "gpm", "bbl / day": "bpd, bopd", "kb / day": "kbd, kbpd", "t km": "tkm", "km / h": "kph, kmh, kmph",
    "mi / h": "mph", "nm / h": "kn, knot, گره, گره دریایی", "k usd": "kusd", "million usd": "musd", "k eur": "keur",
    "million eur": "meur", "million irr": "mirr", "/": "per, each, every, بر, هر, به ازای, به ازاء",
    "": "in, of, x, co2, co2e, avg, average, mean, total, max, approx, optional, required, horizon, one way, road, "
        "به, برحسب, میانگین, متوسط, کل, حداکثر, تقریبی, اختیاری",
}
_SIGNS = {"$": " usd ", "€": " eur ", "£": " GBP ", "﷼": " irr ", "×": " ", "^3": "3", "₂": "2"}
# MT and mt stay unknown: they are a tonne to some, and a million to others.
_BY_CASE = {"Mt": "megatonne", "ML": "megalitre", "Ml": "megalitre"}
# fmt: on
_POWERS = re.compile(r"10(?:\^(\d)|([³⁶⁹]))|\b1[eE](\d)\b")
_WORD = re.compile(r"/|\d+(?:\.\d+)?|[^\W\d_]+\d?(?!\d)[eE]?\b|[^\W\d_]+|[%#]")
_YEAR = re.compile(r"(?<![\d,.])(1[3-5]|19|2[01])\d\d(?:[-/–]\d{2,4})?(?![\d,])")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LONGEST_NAME, _LONGEST_UNIT, _LONGEST_TEXT = 3, 8, 200  # In words, words and letters.
_Token = Measure | float | Literal["/"]

_TOKENS: dict[str, _Token] = {fold(name): unit for unit, names in _MEASURES.items() for name in names.split(",")}
_TOKENS |= {fold(name): multiple for multiple, names in _MULTIPLES.items() for name in names.split(",")}
_EXPANSIONS = {fold(name): long.split() for long, names in _SHORT_FOR.items() for name in names.split(",")}


def _words(text: str) -> list[str]:
    text = _POWERS.sub(lambda power: " 1" + "0" * unicodedata.digit(power[power.lastindex or 0]) + " ", text)
    for sign, meant in _SIGNS.items():
        text = text.replace(sign, meant)
    text = "/".join(map(latin, unicodedata.normalize("NFKC", text.replace("\u200c", " ")).split("/")))
    text = "".join(c for c in text if not unicodedata.combining(c))
    text = re.sub(r"(?<=\d)[,٬ '.](?=000(?!\d))", "", _YEAR.sub(" ", text))
    text = re.sub(r"(?<![\d.])(0{3,9})(?:'?s\b)?", r" 1\1 ", text)  # As in '000 t.
    text = re.sub("(هزار|میلیون|میلیارد)", r" \1 ", text)  # Often joined to the next word.
    text = re.sub(r"(?i)\bp\.a\b", "pa", re.sub(r"(?i)\bb/d\b", "bpd", text))
    return [_BY_CASE.get(word, word) for word in _WORD.findall(text)]


def _tokens(words: list[str], own: str) -> list[_Token] | None:
    tokens: list[_Token] = []
    while words:
        for length in range(min(_LONGEST_NAME, len(words)), 0, -1):
            if (found := _named(words[:length], own, words[length:], tokens)) is not None:
                tokens, words = tokens + found, words[length:]
                break
        else:
            return None
    return tokens


def _named(words: list[str], own: str, after: list[str], before: list[_Token]) -> list[_Token] | None:
    if words == ["/"]:
        return ["/"]
    if "/" in words or not all(map(fold, words)):
        return None
    if _CURRENCIES.fullmatch(" ".join(words)):
        return [Measure("money", 1, words[0])]
    name = fold("".join(words))
    if name.isdigit():
        return [float(words[0])] if len(words) == 1 and 0 < float(words[0]) < 1e15 else None
    if name in ("a", "an", "در"):  # A day, and t/a.
        return [_TOKENS["year"]] if name == "a" and before[-1:] == ["/"] else ["/"] if after else None
    for spelling in (name, name.removesuffix("s")) if len(name) > len("ms") else (name,):
        if spelling in _TOKENS:
            return [_TOKENS[spelling]]
        if spelling in _EXPANSIONS:
            return ["/" if word == "/" else _TOKENS[word] for word in _EXPANSIONS[spelling]]
    return [Measure("quantity")] if own and name.removesuffix("s") == own.removesuffix("s") else None


@lru_cache(maxsize=4096)
def read_unit(text: str, own: str = "") -> Unit | None:
    """None if any word of it is unknown. `own` is the project's unit, which may be any word."""
    if len(text) > _LONGEST_TEXT or (tokens := _tokens(_words(text), fold(own))) is None:
        return None
    split = tokens.index("/") if "/" in tokens else len(tokens)
    above, metre = tokens[:split], _TOKENS["m"]
    if any(isinstance(token, Measure) and token.kind == "money" for token in above):
        above = [1e6 if token == metre else token for token in above]  # As in $m.
    per, count = list[Measure](), 1.0
    for token in tokens[split:]:
        if isinstance(token, Measure):
            per.append(token._replace(size=token.size * count))
            count = 1.0
        elif token != "/":
            count *= token
    tops, multiple = [token for token in above if isinstance(token, Measure)], 1.0
    for number in (token for token in above if isinstance(token, float)):
        if not re.fullmatch("10*", f"{number:.15g}"):
            return None
        multiple *= number
    if count != 1 or len(tops) > 1 or len({measure.kind for measure in per}) < len(per):
        return None
    if per[:1] and per[0].kind == "time" and len(per) == 2 and not tops:  # As in "daily tonnes".
        tops = [per.pop()]
    return Unit(text.strip(), tops[0] if tops else None, tuple(per), multiple)


def in_brackets(text: str) -> list[str]:
    return [inside.strip() for inside in _BRACKETS.findall(text) if inside.strip()]


def without_brackets(text: str) -> str:
    return _BRACKETS.sub("", text).strip()


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to take a period from the text's start and a unit from its end: what is left, and what is taken."""
    words = re.sub(r"[_،:;]|,(?!\d)|\s-\s", " ", without_brackets(text[:_LONGEST_TEXT])).split()
    starts = (n for n in (2, 1) if len(words) > n and _is_period(" ".join(words[:n])))
    start = next(starts, 0)
    for end in range(max(start, len(words) - _LONGEST_UNIT), len(words) + 1):
        yield " ".join(words[start:end]), " ".join(words[end:] + words[:start])


def _is_period(text: str) -> bool:
    unit = read_unit(text)
    return bool(unit and unit.period and not unit.top and unit.multiple == 1)


@lru_cache(maxsize=4096)
def bare_units(text: str) -> tuple[tuple[str, Unit], ...]:
    """Each reading as a name and a unit outside brackets, as in "Daily demand m3". The longest unit is first."""
    found = ((name, read_unit(taken)) for name, taken in _splits(text))
    return tuple((name, unit) for name, unit in found if unit and not unit.says_nothing)


def kinds_in(text: str, kinds: Collection[Kind]) -> list[str]:
    """The words of a text, of more than one letter, that are units of those kinds."""
    units = ((word, read_unit(word)) for word in _words(text[:_LONGEST_TEXT]) if len(word) > 1)
    return [word for word, unit in units if unit and unit.top and unit.top.kind in kinds]
