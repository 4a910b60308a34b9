"""What sites and pipelines cost over the span, and the rates for each unit and km."""

from typing import Any

import numpy as np

from netdesign.messages import msg, paragraph
from netdesign.project.checks import is_seen_by
from netdesign.project.inputs import Inputs, column
from netdesign.project.periods import horizon_days, period_days
from netdesign.project.schema import SHARED_RATES, TABLES
from netdesign.project.table import Row

DAYS_A_YEAR = 365


def horizon_cost(capital: float, years: float, discount_rate: float, days: float) -> float:
    """The horizon's part of the level yearly payment that repays the capital over its life."""
    yearly = discount_rate / (1 - (1 + discount_rate) ** -years) if discount_rate > 1e-12 else 1 / years
    return capital * yearly * days / DAYS_A_YEAR


def annuity(inputs: Inputs, capital: float) -> float:
    """What the span is charged for a capital cost."""
    setting = inputs.project.sound_setting
    return horizon_cost(capital, setting("life_years"), setting("discount_rate"), inputs.span)


def fixed_cost_share(inputs: Inputs) -> tuple[int, float]:
    """The days that are charged, and the days that fixed costs are typed for."""
    return inputs.span, period_days(inputs.project, inputs.project.setting("fixed_costs_per"))


def site_costs(inputs: Inputs) -> np.ndarray:
    """By site: the cost of having it open, with a candidate's annuity."""
    return column(inputs.tables["sites"], "fixed_cost")


def closing_costs(inputs: Inputs) -> np.ndarray:
    """By site: the span's part of what closing it costs, once in the horizon. Infinite where it may not close."""
    return column(inputs.tables["sites"], "closing_cost") * (inputs.span / horizon_days(inputs.project))


def with_shared_rates(inputs: Inputs) -> dict[str, Any]:
    """The study's settings, with its blank rates taken from the project's settings, or else from the fleet."""
    settings, shared = dict(inputs.settings), inputs.project.sound_setting
    settings |= {name: shared(name) for name in SHARED_RATES if name in settings and settings[name] is None}
    if settings.get("truck_rate", 0) is None and (truck := _cheapest_truck(inputs)):
        settings["truck_rate"] = _rate_of(truck)
    if settings.get("alpha", 0) is None and (pumping := shared("pipeline_rate")) is not None:
        settings["pipeline_rate"] = pumping
        if isinstance(trucking := settings.get("truck_rate"), int | float) and trucking:
            settings["alpha"] = pumping / trucking
    return settings


def _cheapest_truck(inputs: Inputs) -> Row | None:
    """Of those that have a cost for each km."""
    columns = TABLES["vehicles"].columns
    trucks = [
        row
        for row in inputs.project.rows("vehicles")
        if row.get("role") in ("trunk", "delivery") and row.get("count") != 0 and is_seen_by(row, inputs.study)
        if row.get("cost_per_km") and not any(columns[n].complaint(row.get(n)) for n in ("capacity", "cost_per_km"))
    ]
    return min(trucks, key=_rate_of, default=None)


def _rate_of(truck: Row) -> float:
    """It goes out full, and comes back empty."""
    return 2 * float(truck["cost_per_km"]) / float(truck["capacity"])


def rate_notes(inputs: Inputs) -> list[str]:
    """Where the rates that nobody typed come from."""
    notes, settings, typed = [], inputs.settings, inputs.project.settings
    is_typed = "truck_rate" in typed or f"{inputs.study}.truck_rate" in typed
    if "truck_rate" in settings and not is_typed and (truck := _cheapest_truck(inputs)):
        note = msg(
            "truck_rate is blank, so it comes from the fleet: {rate:.4g} for each unit and loaded km, "
            "as {vehicle} goes out full and comes back empty.",
            rate=_rate_of(truck),
            vehicle=str(truck.get("id", "")),
        )
        notes.append(paragraph(note, msg("Its fixed cost a trip is left out.")) if truck.get("fixed_cost") else note)
    if settings.get("alpha") is not None and f"{inputs.study}.alpha" not in typed:
        notes.append(msg("alpha is blank, so it is pipeline_rate / truck_rate: {alpha:.4g}.", alpha=settings["alpha"]))
    return notes


def truck_rate(inputs: Inputs) -> float:
    """The cost of trucking one unit one km, in a study that has no fleet."""
    return inputs.settings["truck_rate"]


def pipeline_rate(inputs: Inputs, *, as_share_of_trucking: bool = False) -> float:
    """The cost of pumping one unit one km, which a study's settings give as it is, or as the share `alpha`."""
    if as_share_of_trucking and inputs.settings["alpha"] is not None:
        return inputs.settings["alpha"] * truck_rate(inputs)
    return inputs.settings["pipeline_rate"] or 0


def pumping_costs(stated: np.ndarray, km: np.ndarray, rate: float) -> np.ndarray:
    """For each unit and without tariffs. Where `stated` is NaN, they go by the length."""
    return np.where(np.isnan(stated), _by_length(rate, km), stated)


def building_costs(inputs: Inputs, stated: np.ndarray, km: np.ndarray, exists: np.ndarray) -> np.ndarray:
    """Of having pipelines. Where `stated` is NaN, one that exists is free, and a new one goes by its length."""
    days, period = fixed_cost_share(inputs)
    usual = np.where(exists, 0, _by_length((inputs.settings["build_per_km"] or 0) * (days / period), km))
    return np.where(np.isnan(stated), usual, stated)


def _by_length(rate: float, km: np.ndarray) -> np.ndarray:
    """What is free stays free where the length is infinite."""
    return rate * km if rate > 0 else np.zeros_like(km)
