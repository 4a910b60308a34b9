"""A routing plan's decisions, and `evaluate`: every rule and objective, with no solver."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from netdesign.messages import msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import BrokenRule, require
from netdesign.studies.routing.checks import SLACK
from netdesign.studies.routing.problem import RoutingProblem

_SHIPPING_SLACK = 1 + 1e-7  # Quantities come from a solver.


class Tour(NamedTuple):
    vehicle: int
    depot: int
    stops: tuple[int, ...]  # Deliveries.


class Shipment(NamedTuple):
    plant: int
    depot: int
    vehicle: int
    trips: int
    quantity: float


@dataclass(frozen=True)
class RoutingPlan:
    tours: tuple[Tour, ...]
    shipments: tuple[Shipment, ...] = ()


class Drive(NamedTuple):
    km: float
    load: float
    cost: float
    co2: float
    times: tuple[float, ...]  # Of leaving, each start of service and the return. Empty without a speed.
    fault: tuple[str, ...]  # The rules that it breaks.


@dataclass(frozen=True, eq=False)
class Evaluation:
    drives: list[Drive]
    is_open: np.ndarray
    depot_load: np.ndarray
    costs: dict[str, float]  # By what they pay for.
    co2: dict[str, float]

    @property
    def objectives(self) -> dict[str, float]:
        lengths = [drive.km for drive in self.drives]
        return {
            "cost": sum(self.costs.values()),
            "imbalance": max(lengths) - min(lengths),
            "co2": sum(self.co2.values()),
        }


def nodes_of(problem: RoutingProblem, tour: Tour) -> np.ndarray:
    depot = problem.deliveries + tour.depot
    return np.array([depot, *tour.stops, depot])


def drive(problem: RoutingProblem, tour: Tour) -> Drive:
    fleet, vehicle, nodes = problem.fleet, tour.vehicle, nodes_of(problem, tour)
    legs = problem.km[nodes[:-1], nodes[1:]]
    km, load = float(legs.sum()), float(problem.quantity[nodes[1:-1]].sum())
    if km == math.inf:
        return Drive(km, load, km, km, (), (msg("a route can be driven"),))

    def by_leg(tariffs: np.ndarray, per_km: float) -> np.ndarray:
        agreed = tariffs[vehicle, nodes[:-1], nodes[1:]] if len(tariffs) else np.nan
        return np.where(np.isnan(agreed), per_km * legs, agreed)

    times: list[float] = []
    if fleet.pace[vehicle]:
        times, minutes = [float(problem.opens[nodes[0]])], by_leg(problem.leg_minutes, fleet.pace[vehicle])
        for before, node, travel in zip(nodes, nodes[1:], minutes, strict=False):
            times.append(float(max(problem.opens[node], times[-1] + problem.service[before] + travel)))
        times[0] = times[1] - float(minutes[0])  # It need not leave only to wait.
    rules = {
        msg("a vehicle starts from its home"): problem.starts_at[vehicle, tour.depot],
        msg("pins are kept"): problem.may_serve[nodes[1:-1], tour.depot].all(),
        msg("a vehicle carries no more than its capacity"): load <= fleet.capacity[vehicle] * SLACK,
        msg("a route is within its vehicle's range"): km <= fleet.max_km[vehicle] * SLACK,
        msg("service starts within opening hours"): not times or (times <= problem.closes[nodes] * SLACK).all(),
    }
    cost = float(fleet.fixed_cost[vehicle] + by_leg(problem.leg_cost, fleet.cost_per_km[vehicle]).sum())
    fault = tuple(rule for rule, holds in rules.items() if not holds)
    return Drive(km, load, cost, float(fleet.co2_per_km[vehicle] * km), tuple(times), fault)


def shortened(problem: RoutingProblem, tour: Tour) -> Tour | None:
    """The tour with a stretch reversed, if that is lawful and shorter."""
    nodes = nodes_of(problem, tour)
    km = problem.km[np.ix_(nodes, nodes)]
    onwards, backwards = np.diagonal(km, 1), np.diagonal(km, -1)
    first, last = np.triu_indices(len(tour.stops), 1)
    first, last = first + 1, last + 1
    ahead, back = np.r_[0, np.cumsum(onwards)], np.r_[0, np.cumsum(np.where(np.isfinite(backwards), backwards, 0))]
    before = ahead[last + 1] - ahead[first - 1]
    gain = before - (km[first - 1, last] + back[last] - back[first] + km[first, last + 1])
    for pair in sorted(np.flatnonzero(gain > (SLACK - 1) * ahead[-1]), key=lambda pair: -gain[pair]):
        start, end, stops = first[pair] - 1, last[pair], tour.stops
        other = tour._replace(stops=stops[:start] + stops[start:end][::-1] + stops[end:])
        if not drive(problem, other).fault:
            return other
    return None


def with_loads_dropped_early(problem: RoutingProblem, plan: RoutingPlan) -> RoutingPlan:
    """Turns each tour that is as good in either direction, so that chance does not decide its risk."""

    def load_km(tour: Tour) -> tuple[float, tuple[int, ...]]:
        nodes = nodes_of(problem, tour)
        return float(np.cumsum(problem.km[nodes[:-2], nodes[1:-1]]) @ problem.quantity[nodes[1:-1]]), tour.stops

    def turned(tour: Tour) -> Tour:
        other = tour._replace(stops=tour.stops[::-1])
        if not load_km(other) < load_km(tour):
            return tour
        was, now = drive(problem, tour), drive(problem, other)
        is_as_good = not now.fault and np.allclose((now.km, now.cost), (was.km, was.cost), rtol=1e-12, atol=0)
        return other if is_as_good and shortened(problem, other) is None else tour

    return RoutingPlan(tuple(map(turned, plan.tours)), plan.shipments)


def depot_loads(problem: RoutingProblem, tours: Sequence[Tour]) -> np.ndarray:
    loads = [problem.quantity[list(tour.stops)].sum() for tour in tours]
    return np.bincount([tour.depot for tour in tours], loads, len(problem.depot_sites))


def evaluate(problem: RoutingProblem, plan: RoutingPlan) -> Evaluation:
    tours, fleet = plan.tours, problem.fleet
    require(bool(tours) and all(tour.stops for tour in tours), msg("there are routes, and none is empty"))
    visits = np.bincount([stop for tour in tours for stop in tour.stops], minlength=problem.deliveries)
    require(visits == 1, msg("each delivery is made once"), problem.name)
    drives = [drive(problem, tour) for tour in tours]
    for tour, driven in zip(tours, drives, strict=True):
        where = f"{problem.depot_name(tour.depot)} → {problem.name(tour.stops[0])} → …"
        for rule in driven.fault:
            require(False, rule, where if driven.km < math.inf else None)
        require(shortened(problem, tour) is None, msg("no reversal shortens a route"), where)
    used = np.bincount([tour.vehicle for tour in tours], minlength=len(fleet.ids))
    require(used <= fleet.count, msg("the fleet is large enough"), fleet.ids.__getitem__)
    load = depot_loads(problem, tours)
    is_open = problem.depot_exists | (load > 0)
    require(load <= problem.depot_capacity * SLACK, msg("no depot handles more than its capacity"), problem.depot_name)
    count, asked = is_open.sum(), problem.depot_count
    require(asked in (None, count), msg("as many depots are open as asked for"), f"{count} ≠ {asked}")
    stocking = _stocking(problem, plan.shipments, load)
    costs = {"depots": float(problem.depot_cost[is_open].sum()), "delivery": sum(d.cost for d in drives)}
    return Evaluation(
        drives, is_open, load, costs | stocking["cost"], {"delivery": sum(d.co2 for d in drives)} | stocking["co2"]
    )


def _stocking(problem: RoutingProblem, shipments: Sequence[Shipment], load: np.ndarray) -> dict[str, dict[str, float]]:
    trunk = problem.trunk
    if trunk is None:
        return {"cost": {}, "co2": {}}
    trips, quantity = np.zeros((2, *trunk.allowed.shape))
    for shipment in shipments:
        trips[shipment[:3]] += shipment.trips
        quantity[shipment[:3]] += shipment.quantity
    shipped = quantity.sum(axis=(1, 2))
    require(not trips[~trunk.allowed].any(), msg("trunk trips keep to their vehicle's range and home"))
    require(
        (quantity >= 0).all() and (quantity <= trips * trunk.fleet.capacity * _SHIPPING_SLACK).all(),
        msg("trips carry the stock"),
    )
    require((trips.sum(axis=(0, 1)) <= trunk.fleet.count).all(), msg("the trunk fleet is large enough"))
    require((shipped <= trunk.supply * _SHIPPING_SLACK).all(), msg("no plant ships more than it has"))
    require(load <= quantity.sum(axis=(0, 2)) * _SHIPPING_SLACK, msg("each depot is stocked"), problem.depot_name)
    return {
        name: {
            msg("trunk trips"): float((trips * trunk.trip[name]).sum()),
            "product": float(shipped @ trunk.unit[name]),
        }
        for name in ("cost", "co2")
    }


def scored(problem: RoutingProblem, plan: RoutingPlan) -> Solution:
    return Solution(evaluate(problem, plan).objectives, plan)


def checked(problem: RoutingProblem, plan: RoutingPlan) -> Solution | None:
    try:
        return scored(problem, plan)
    except BrokenRule:
        return None
