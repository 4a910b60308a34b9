"""The time and cost of driving or sailing between two sites, and when a lane is closed."""

import math
from typing import Any, TypeVar

import numpy as np

from netdesign.domain.tariffs import Tariffs
from netdesign.project.inputs import Inputs, Record

NEVER = 10**6  # As a day, or a number of days.
SLACK = 1 + 1e-9  # Sums of decimals miss a limit that they meet by this much.
_DAY_SLACK = 1e-9

Figures = TypeVar("Figures", float, np.ndarray)


def is_in_range(km: Any, longest: Any) -> Any:
    """For numbers or arrays. A pair that is cut off is out of every range."""
    return (km < math.inf) & (km <= longest * SLACK)


def round_trip_cost(fixed_cost: Figures | float, cost_per_km: Figures | float, km: Figures) -> Figures:
    """Without a tariff, for the km there and back."""
    return fixed_cost + cost_per_km * km


def travel_hours(vehicle: Record, km: Figures) -> Figures:
    """Without a tariff. A vehicle with no speed takes no time."""
    speed: float = vehicle["speed_kmh"] or math.inf
    return km / speed


def whole_days(hours: float, day_hours: float) -> int:
    """At least one."""
    return min(NEVER, max(1, math.ceil(hours / day_hours - _DAY_SLACK)))


class Legs:
    """A vehicle's figures with a product between two sites by their numbers: the tariff's, else its own for the km."""

    def __init__(self, inputs: Inputs) -> None:
        self._agreed = Tariffs(inputs).value

    def hours(self, vehicle: Record, product: str | None, start: int, end: int, km: float) -> float:
        agreed = self._agreed("hours", start, end, vehicle["id"], product)
        return travel_hours(vehicle, km) if agreed is None else agreed

    def leg_cost(self, vehicle: Record, product: str | None, start: int, end: int, km: float) -> float:
        """Of one leg of a tour."""
        agreed = self._agreed("leg_cost", start, end, vehicle["id"], product)
        return vehicle["cost_per_km"] * km if agreed is None else agreed

    def trip_cost(self, vehicle: Record, product: str | None, start: int, end: int, km: float) -> float:
        """Of a round trip, for the km there and back."""
        agreed = self._agreed("trip_cost", start, end, vehicle["id"], product)
        return round_trip_cost(vehicle["fixed_cost"], vehicle["cost_per_km"], km) if agreed is None else agreed


class Closures:
    """A row closes its lane both ways."""

    def __init__(self, inputs: Inputs) -> None:
        self._rows: dict[frozenset[int], list[Record]] = {}
        for row in inputs.tables["closures"]:
            lane = frozenset(inputs.site_number[row[side]] for side in ("from", "to"))
            self._rows.setdefault(lane, []).append(row)

    def periods(self, start: int, end: int, vehicle: str) -> list[tuple[int, int]]:
        """The first and last days on which the lane is closed to the vehicle."""
        rows = self._rows.get(frozenset((start, end)), ())
        return [(row["first_day"], row["last_day"] or NEVER) for row in rows if row["vehicle"] in (None, vehicle)]
