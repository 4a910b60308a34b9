"""A routing plan's decisions, and `evaluate`: every rule and objective, with no solver."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.messages import joined, msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Breach, BrokenRule, Rules, lawful_objectives, needed_to_score
from netdesign.studies.routing.problem import RoutingProblem, Trunk
from netdesign.studies.routing.results import DELIVERY_ITEM, DEPOTS_ITEM, PRODUCT_ITEM, TRUNK_ITEM
from netdesign.studies.routing.tours import (
    CAN_BE_DRIVEN,
    PINS_ARE_KEPT,
    Drive,
    Tour,
    depot_loads,
    drive,
    dropping_load_early,
    shortened,
)
from netdesign.text import labelled

_SHIPPING_SLACK = 1 + 1e-7  # Quantities come from a solver.
_HAS_ROUTES = msg("there are routes, and none is empty")


class Shipment(NamedTuple):
    """The round trips of one kind of trunk vehicle from a plant to a depot."""

    plant: int
    depot: int
    vehicle: int
    trips: int
    quantity: float

    @property
    def lane(self) -> tuple[int, int, int]:
        """Its place in the trunk's arrays."""
        return self.plant, self.depot, self.vehicle


@dataclass(frozen=True)
class RoutingDecisions:
    """The open depots follow from the tours."""

    tours: tuple[Tour, ...]
    shipments: tuple[Shipment, ...] = ()


@dataclass(frozen=True, eq=False)
class Evaluation:
    drives: list[Drive]  # By tour.
    is_open: np.ndarray  # By depot, like the next.
    depot_load: np.ndarray
    costs: dict[str, float]  # By item, like the next.
    co2: dict[str, float]
    broken: tuple[Breach, ...]

    @property
    def objectives(self) -> dict[str, float]:
        lengths = [drive.km for drive in self.drives]
        return {
            "cost": sum(self.costs.values()),
            "imbalance": max(lengths) - min(lengths),
            "co2": sum(self.co2.values()),
        }


def evaluate(problem: RoutingProblem, decisions: RoutingDecisions) -> Evaluation:
    """The figures and the broken rules. Raises Unscorable if there is no route, or a leg or trip has no road."""
    tours, rules = decisions.tours, Rules()
    needed_to_score(tours, _HAS_ROUTES)
    drives = [drive(problem, tour) for tour in tours]
    needed_to_score(all(CAN_BE_DRIVEN not in driven.broken for driven in drives), CAN_BE_DRIVEN)
    load = depot_loads(problem, tours)
    is_open = problem.depot_exists | (load > 0)
    _check_tours(problem, tours, drives, rules)
    _check_depots(problem, load, is_open, rules)
    costs = {DEPOTS_ITEM: float(problem.depot_cost[is_open].sum()), DELIVERY_ITEM: sum(d.cost for d in drives)}
    co2 = {DELIVERY_ITEM: sum(d.co2 for d in drives)}
    if trunk := problem.trunk:
        trips, quantity = np.zeros((2, *trunk.allowed.shape))
        for shipment in decisions.shipments:
            needed_to_score(trunk.km[shipment.lane] < np.inf, msg("a trunk trip can be driven"))
            trips[shipment.lane] += shipment.trips
            quantity[shipment.lane] += shipment.quantity
        _check_stocking(problem, trunk, trips, quantity, load, rules)
        for objective, items in (("cost", costs), ("co2", co2)):
            items[TRUNK_ITEM] = float((trips * trunk.trip[objective]).sum())
            items[PRODUCT_ITEM] = float(quantity.sum(axis=(1, 2)) @ trunk.unit[objective])
    return Evaluation(drives, is_open, load, costs, co2, rules.broken)


def _check_tours(problem: RoutingProblem, tours: Sequence[Tour], drives: Sequence[Drive], rules: Rules) -> None:
    visits = np.bincount(np.array([stop for tour in tours for stop in tour.stops], int), minlength=problem.deliveries)
    rules.check(visits == 1, msg("each delivery is made once"), problem.name)
    for tour, driven in zip(tours, drives, strict=True):
        if not tour.stops:
            rules.check(False, _HAS_ROUTES, problem.depot_name(tour.depot))
            continue
        for rule in driven.broken:
            rules.check(False, rule, _tour_name(problem, tour))
        if shortened(problem, tour):
            rules.check(False, msg("no reversal shortens a route"), _tour_name(problem, tour))
    fleet = problem.fleet
    used = np.bincount([tour.vehicle for tour in tours], minlength=len(fleet.ids))
    rules.check(used <= fleet.count, msg("the fleet is large enough"), fleet.ids.__getitem__)


def _tour_name(problem: RoutingProblem, tour: Tour) -> str:
    return joined(" → ", [problem.depot_name(tour.depot), problem.name(tour.stops[0]), "…"])


def _check_depots(problem: RoutingProblem, load: np.ndarray, is_open: np.ndarray, rules: Rules) -> None:
    has_room = load <= problem.depot_capacity * SLACK
    rules.check(has_room, msg("no depot handles more than its capacity"), problem.depot_name)
    if (asked := problem.depot_count) not in (None, count := int(is_open.sum())):
        counts = msg("{open} ≠ {asked}", open=count, asked=asked)
        rules.check(False, msg("as many depots are open as asked for"), counts)


def _check_stocking(
    problem: RoutingProblem, trunk: Trunk, trips: np.ndarray, quantity: np.ndarray, load: np.ndarray, rules: Rules
) -> None:
    """`trips` and `quantity` are by [plant, depot, vehicle]."""
    fleet = trunk.fleet

    def plant_name(plant: int) -> str:
        return problem.inputs.places[trunk.sites[plant]].name

    def lane_name(plant: int, depot: int, vehicle: int) -> str:
        ends = joined(" → ", [plant_name(plant), problem.depot_name(depot)])
        return labelled(fleet.ids[vehicle], ends)

    is_unused, may_stock = trips == 0, trunk.may_stock[..., None]
    rules.check(is_unused | may_stock, PINS_ARE_KEPT, lane_name)
    is_in_reach = is_unused | trunk.allowed | ~may_stock  # A trip against a pin is reported once, above.
    rules.check(is_in_reach, msg("trunk trips keep to their vehicle's range and home"), lane_name)
    rules.check(trips % 1 == 0, msg("trunk trips are whole"), lane_name)
    is_carried = (quantity >= 0) & (quantity <= trips * fleet.capacity * _SHIPPING_SLACK)
    rules.check(is_carried, msg("trips carry the stock"), lane_name)
    rules.check(trips.sum(axis=(0, 1)) <= fleet.count, msg("the trunk fleet is large enough"), fleet.ids.__getitem__)
    is_supplied = quantity.sum(axis=(1, 2)) <= trunk.supply * _SHIPPING_SLACK
    rules.check(is_supplied, msg("no plant ships more than it has"), plant_name)
    rules.check(load <= quantity.sum(axis=(0, 2)) * _SHIPPING_SLACK, msg("each depot is stocked"), problem.depot_name)


def lawful_solution(problem: RoutingProblem, decisions: RoutingDecisions) -> Solution | None:
    """For a solver's decisions: None if they break a rule."""
    try:
        return Solution(lawful_objectives(evaluate(problem, decisions)), decisions)
    except BrokenRule:
        return None


def with_loads_dropped_early(problem: RoutingProblem, decisions: RoutingDecisions) -> RoutingDecisions:
    """With each tour in the direction in which a solver's plan is shown."""
    return replace(decisions, tours=tuple(dropping_load_early(problem, tour) for tour in decisions.tours))
