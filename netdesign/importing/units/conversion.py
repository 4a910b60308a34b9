"""The factor that takes a value from a stated unit to its column's."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from netdesign.importing.units.notation import ANY_MONEY, ANY_UNIT, DAY, Measure, Unit, read_unit
from netdesign.messages import msg, plural, word
from netdesign.project.fields import Field, as_text
from netdesign.project.model import Project
from netdesign.project.schema import PERIOD_DAYS, TABLES
from netdesign.text import id_key, unit_label

_AMOUNTS = ("mass", "volume", "quantity")
_RATES = {("demand", "quantity"), ("supply", "quantity")}  # Their rows name their own period.
_FOR_THE_HORIZON = {("sites", "capacity"), ("products", "quota")}
_FIXED_COSTS = {("sites", "fixed_cost"), ("pipelines", "build_cost")}
_FOR_A_DAY = {("demand", "holding_cost"), ("storage", "holding_cost"), ("orders", "quantity")}
_FOR_A_TRIP = {
    *(("vehicles", name) for name in ("capacity", "fixed_cost", "max_km")),
    *(("tariffs", name) for name in ("trip_cost", "hours")),
    ("sites", "service_minutes"),
}


class Unconvertible(ValueError):
    """Its one argument gives the cause and the remedy."""


class Conversion(NamedTuple):
    factor: float = 1.0
    per: str | None = None  # For the row's cell of that name.
    by_density: bool = False
    days: float | None = None  # The horizon, if the value is now one for all of it.


def has_unit(column: Field) -> bool:
    return column.kind == "number" and bool(column.unit) and not column.hemispheres


def declared_unit(column: Field) -> Unit:
    """With the project's unit and currency left open."""
    return read_unit(column.unit.format(unit=ANY_UNIT, currency=ANY_MONEY)) or Unit(column.unit)


def is_like(stated: Measure, declared: Measure | None) -> bool:
    if declared is None:
        return False
    return stated.kind in _AMOUNTS if declared.kind == "quantity" else stated.kind == declared.kind


def fits(unit: Unit, column: Field) -> bool:
    """Whether it measures the same kind of thing as the column, so that it may be meant for it."""
    if not has_unit(column):
        return False
    top = declared_unit(column).top
    if unit.top is None:
        return top is not None and top.kind in ("quantity", "money")
    return is_like(unit.top, top)


@dataclass
class Converter:
    """To the units of a project, which has the settings and products of the import too."""

    project: Project
    answers: Mapping[str, float] = field(default_factory=dict)  # Densities by product, from the user.
    wanted_densities: list[str] = field(default_factory=list)  # The products that needed an answer.
    currency: str = field(init=False)  # The project's, or else the first that was stated.
    densities: Mapping[str, float | None] = field(init=False)  # By the keys of the products' ids and names.

    def __post_init__(self) -> None:
        self.currency = as_text(self.project.settings.get("currency"))
        density = TABLES["products"].columns["density"]
        self.densities = {
            id_key(as_text(row[key])): None if density.complaint(row.get("density")) else row.get("density")  # type: ignore[misc]
            for key in ("name", "id")
            for row in self.project.rows("products")
            if key in row
        }

    @property
    def unit(self) -> str:
        return as_text(self.project.setting("unit"))

    @property
    def given_densities(self) -> dict[str, float]:
        return {name: self.answers[name] for name in self.wanted_densities if name in self.answers}

    def label(self, column: Field) -> str:
        return column.unit_in({"unit": self.unit, "currency": self.currency})

    def is_own(self, text: str, column: Field) -> bool:
        """Whether it is the column's unit as exports write it, even if the project's labels are unknown words."""
        labels = ({"unit": unit, "currency": money} for unit in (self.unit, ANY_UNIT) for money in (self.currency, ""))
        return _spelt(text) in {_spelt(column.unit_in(each)) for each in labels}

    def read(self, text: str) -> Unit | None:
        for label, meant in ((self.currency, ANY_MONEY), (self.unit, ANY_UNIT)):
            if label and not read_unit(label) and label in text and (unit := read_unit(text.replace(label, meant))):
                return replace(unit, text=text)
        return read_unit(text, self.unit)

    def conversion(self, unit: Unit, table: str, column: Field, product: str, days: float | None) -> Conversion:
        """For a row of that product, or of any. `days` are those that the row is for, if it is dated."""
        declared, place = declared_unit(column), (table, column.name)
        factor, pairs = unit.multiple, list[tuple[Measure, Measure, int]]()
        if unit.top:
            if not (declared.top and is_like(unit.top, declared.top)):
                raise self._other_kind(column)
            pairs.append((unit.top, declared.top, 1))
        elif unit.multiple != 1 and declared.top:  # Thousands of the plain unit, even where the project counts kt.
            factor /= self._multiple_of(declared.top)
        result = Conversion()
        for measure in unit.per:
            if partner := next((each for each in declared.per if is_like(measure, each)), None):
                pairs.append((measure, partner, -1))
            elif measure.kind == "time":
                result = self._for_period(measure.size / DAY, place, column, days)
            elif not (measure == Measure("trip") and place in _FOR_A_TRIP):
                raise self._other_kind(column)
        by_density = False
        for stated, wanted, power in pairs:
            ratio, used_density = self._ratio(stated, wanted, product)
            factor, by_density = factor * ratio**power, by_density or used_density
        return result._replace(factor=factor * result.factor, by_density=by_density)

    def _other_kind(self, column: Field) -> Unconvertible:
        return Unconvertible(msg("Give it in {unit}, and correct the heading.", unit=self.label(column)))

    def _multiple_of(self, declared: Measure) -> float:
        own = read_unit({"quantity": self.unit, "money": self.currency}.get(declared.kind, ""))
        if own and own.top == Measure("mass", 1e6):
            return 1e3 * own.multiple
        return own.multiple if own else 1.0

    def _for_period(self, period: float, place: tuple[str, str], column: Field, days: float | None) -> Conversion:
        if place in _RATES and days is None:
            named = next((name for name, length in PERIOD_DAYS.items() if math.isclose(length, period)), None)
            return Conversion(per=named) if named else Conversion(1 / period, "day")
        if place in _RATES and days is not None:
            if days > PERIOD_DAYS["week"] and math.isclose(period, PERIOD_DAYS["month"]):
                return Conversion()
            if period > days:
                raise Unconvertible(msg("Its rows have days of their own. Remove the period, or the days."))
            return Conversion(days / period)
        if place in _FOR_A_DAY and (column.name != "quantity" or period == 1):
            return Conversion(1 / period)
        if place in _FIXED_COSTS and (own := self.project.sound_setting("fixed_costs_per")) in PERIOD_DAYS:
            return Conversion(PERIOD_DAYS[own] / period)
        if place in _FIXED_COSTS | _FOR_THE_HORIZON:
            horizon = self.project.sound_setting("days")
            return Conversion(horizon / period, days=horizon)
        fault = msg(
            "It is not counted by period. {meaning} Give that, and correct the heading.", meaning=column.meaning
        )
        raise Unconvertible(fault)

    def _ratio(self, stated: Measure, wanted: Measure, product: str) -> tuple[float, bool]:
        """With whether it rests on a density."""
        if wanted.kind == "money":
            return self._exchange(stated), False
        if wanted.kind != "quantity":
            return stated.size / wanted.size, False
        if stated.kind == "quantity":
            return stated.size, False
        own = read_unit(self.unit)
        if not own or not own.top or own.per or own.top.kind not in ("mass", "volume"):
            fault = msg(
                'The project\'s unit, "{unit}", is no known mass or volume. Set it to one such as t, m3 or L.',
                unit=self.unit,
            )
            raise Unconvertible(fault)
        ratio = stated.size / (own.top.size * own.multiple)
        if stated.kind == own.top.kind:
            return ratio, False
        density = self._density(product)
        return ratio * density if stated.kind == "volume" else ratio / density, True

    def _density(self, product: str) -> float:
        if density := self.densities.get(id_key(product)) if product else _shared(self.densities.values()):
            return density
        if product:
            if product not in self.wanted_densities:
                self.wanted_densities.append(product)
            if product in self.answers:
                return self.answers[product]
            fault = msg(
                "Give {product} a density, in kg a litre, in the table products. Or change the project's unit.",
                product=product,
            )
        elif len(self.project.rows("products")) > 1 and all(self.densities.values()):
            fault = msg(
                "The row is for no one product, and their densities differ. Give it in {unit}, or name its product.",
                unit=unit_label(self.unit),
            )
        else:
            fault = msg("Give the products a density, in kg a litre, in their table. Or change the project's unit.")
        raise Unconvertible(fault)

    def _exchange(self, stated: Measure) -> float:
        if not stated.currency:
            return stated.size
        if not self.currency:
            self.currency = "toman" if stated == Measure("money", 10, "IRR") else stated.currency
        own = read_unit(self.currency)
        if own and own.top and own.top.currency == stated.currency and not own.per:
            return stated.size / (own.top.size * own.multiple)
        fault = msg(
            "Currencies are never converted. Give it in {currency}, or change the project's currency.",
            currency=unit_label(self.currency),
        )
        raise Unconvertible(fault)

    def report(self, column: Field, unit: Unit, done: Conversion) -> str:
        """What was done, or nothing if the value stands as it was."""
        said = {"column": word(column.name), "stated": unit_label(unit.text), "unit": self.label(column)}
        if done.days is not None and not (done.factor == 1 and "days" in self.project.settings):
            return plural(
                "{column} is given in {stated}, and was converted to {unit} for the horizon of {count:,} day. If the "
                "horizon changes, import it again.",
                "{column} is given in {stated}, and was converted to {unit} for the horizon of {count:,} days. If the "
                "horizon changes, import it again.",
                done.days,
                **said,
            )
        if done.per:
            said["unit"] = msg("{unit} per {period}", unit=said["unit"], period=word(done.per))
        if done.by_density:
            return msg("{column} is given in {stated}, and was converted to {unit} by the products' densities.", **said)
        if not math.isclose(done.factor, 1) or (unit.top is None and unit.multiple != 1):
            return msg("{column} is given in {stated}, and was converted to {unit}.", **said)
        return msg("{column} is given in {stated}, and was read as a rate, in {unit}.", **said) if done.per else ""


def is_same_unit(first: str, second: str) -> bool:
    one, two = read_unit(first), read_unit(second)
    return _spelt(first) == _spelt(second) or bool(one and two and replace(one, text=two.text) == two)


def _spelt(text: str) -> str:
    return re.sub(r"[\s()\[\]]", "", text).casefold()


def _shared(densities: Iterable[float | None]) -> float | None:
    distinct = set(densities)
    return distinct.pop() if len(distinct) == 1 else None
