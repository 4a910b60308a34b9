"""A routing plan's decisions, and `evaluate`: every rule and objective, with no solver."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.messages import joined, msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Breach, BrokenRule, Rules, lawful_objectives, needed_to_score
from netdesign.studies.routing.problem import Cut, RoutingProblem
from netdesign.studies.routing.results import (
    CLOSING_ITEM,
    DELIVERY_ITEM,
    DEPOTS_ITEM,
    PRODUCT_ITEM,
    PUMPING_ITEM,
    TRUNK_ITEM,
)
from netdesign.studies.routing.tours import (
    CAN_BE_DRIVEN,
    LANES_ARE_OPEN,
    PINS_ARE_KEPT,
    Drive,
    Tour,
    depot_cargoes,
    depot_loads,
    drive,
    dropping_load_early,
    shortened,
)
from netdesign.studies.routing.trunk import Trunk
from netdesign.text import labelled

_SHIPPING_SLACK = 1 + 1e-7  # Quantities come from a solver.
_BALANCE_SLACK = 1e-6  # As a share of a product's demand, where several flows meet.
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


class Pumping(NamedTuple):
    pipe: int
    quantity: float


@dataclass(frozen=True)
class RoutingDecisions:
    """A depot is open if a tour leaves it. It draws at its own site what no shipment brings."""

    tours: tuple[Tour, ...]
    shipments: tuple[Shipment, ...] = ()
    pumping: tuple[Pumping, ...] = ()
    kept: tuple[int, ...] = ()  # The depots that may close, and stay open with no tour.
    cut: Cut | None = None  # The deliveries that the tours' stops number, if not the problem's own.


class Stock(NamedTuple):
    """How the depots get their fuel."""

    trips: np.ndarray  # By [plant, depot, vehicle], like the next.
    quantity: np.ndarray
    pumped: np.ndarray  # By pipe.
    received: np.ndarray  # By [depot, product], with what it draws at its own site.
    taken: np.ndarray  # By plant, from its own supply.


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
    problem, tours, rules = problem.cut_as(decisions.cut), decisions.tours, Rules()
    needed_to_score(tours, _HAS_ROUTES)
    drives = [drive(problem, tour) for tour in tours]
    needed_to_score(all(CAN_BE_DRIVEN not in driven.broken for driven in drives), CAN_BE_DRIVEN)
    load = depot_loads(problem, tours)
    is_open = problem.always_open | (load > 0)
    is_open[list(decisions.kept)] = True
    _check_tours(problem, tours, drives, rules)
    _check_depots(problem, load, is_open, rules)
    costs = depot_costs(problem, is_open) | {DELIVERY_ITEM: sum(d.cost for d in drives)}
    co2 = {DELIVERY_ITEM: sum(d.co2 for d in drives)}
    if trunk := problem.trunk:
        for shipment in decisions.shipments:
            needed_to_score(trunk.km[shipment.lane] < np.inf, msg("a trunk trip can be driven"))
        cargoes = depot_cargoes(problem, tours)
        stock = stock_of(trunk, decisions, cargoes)
        _check_trips(problem, trunk, stock, rules)
        _check_stock(problem, trunk, stock, cargoes, is_open, rules)
        costs |= stocking_items(trunk, stock, "cost")
        co2 |= stocking_items(trunk, stock, "co2")
    return Evaluation(drives, is_open, load, costs, co2, rules.broken)


def depot_costs(problem: RoutingProblem, is_open: np.ndarray) -> dict[str, float]:
    """By item."""
    costs = {DEPOTS_ITEM: float(problem.depot_cost[is_open].sum())}
    if (problem.may_close & ~is_open).any():
        costs[CLOSING_ITEM] = float(problem.closing_cost[~is_open].sum())
    return costs


def stock_of(trunk: Trunk, decisions: RoutingDecisions, cargoes: np.ndarray) -> Stock:
    """For routes that take those cargoes, by [depot, product]."""
    (trips, quantity), pumped = np.zeros((2, *trunk.allowed.shape)), np.zeros(len(trunk.pipes.line))
    for shipment in decisions.shipments:
        trips[shipment.lane] += shipment.trips
        quantity[shipment.lane] += shipment.quantity
    for pipe, amount in decisions.pumping:
        pumped[pipe] += amount
    trucked = quantity.sum(axis=2).T @ trunk.of_product
    drawn = np.maximum(0, cargoes - trucked).T[trunk.product] * trunk.is_at
    sent, came = (np.bincount(ends, pumped, len(trunk.sites)) for ends in (trunk.pipes.start, trunk.pipes.end))
    taken = quantity.sum(axis=(1, 2)) + drawn.sum(axis=1) + sent - came
    return Stock(trips, quantity, pumped, trucked + drawn.T @ trunk.of_product, taken)


def stocking_items(trunk: Trunk, stock: Stock, objective: str) -> dict[str, float]:
    """The parts of the cost or of the CO2. A pipeline's CO2 is not modelled."""
    items = {TRUNK_ITEM: float((stock.trips * trunk.trip[objective]).sum())}
    if objective == "cost" and stock.pumped.any():
        items[PUMPING_ITEM] = float(stock.pumped @ trunk.pipes.unit_cost)
    return items | {PRODUCT_ITEM: float(trunk.from_lots(stock.taken) @ trunk.lots.unit[objective])}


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


def _plant_name(problem: RoutingProblem, trunk: Trunk, plant: int) -> str:
    return problem.inputs.places[trunk.sites[plant]].name


def _with_product(problem: RoutingProblem, place: str, product: int) -> str:
    return place if len(problem.products) == 1 else labelled(problem.products[product], place)


def _check_trips(problem: RoutingProblem, trunk: Trunk, stock: Stock, rules: Rules) -> None:
    fleet, trips, quantity = trunk.fleet, stock.trips, stock.quantity

    def lane_name(plant: int, depot: int, vehicle: int) -> str:
        ends = joined(" → ", [_plant_name(problem, trunk, plant), problem.depot_name(depot)])
        return labelled(fleet.ids[vehicle], ends)

    is_unused, may_stock, is_at = trips == 0, trunk.may_stock[..., None], trunk.is_at[..., None]
    rules.check(is_unused | ~is_at, msg("no depot trucks fuel to itself"), lane_name)
    rules.check(is_unused | may_stock | is_at, PINS_ARE_KEPT, lane_name)
    rules.check(is_unused | ~trunk.is_closed, LANES_ARE_OPEN, lane_name)
    is_in_reach = is_unused | trunk.allowed | is_at | ~may_stock | trunk.is_closed  # Each trip is reported once.
    rules.check(is_in_reach, msg("trunk trips keep to their vehicle's range and home"), lane_name)
    rules.check(trips % 1 == 0, msg("trunk trips are whole"), lane_name)
    is_carried = (quantity >= 0) & (quantity <= trips * fleet.capacity * _SHIPPING_SLACK)
    rules.check(is_carried, msg("trips carry the stock"), lane_name)
    rules.check(trips.sum(axis=(0, 1)) <= fleet.count, msg("the trunk fleet is large enough"), fleet.ids.__getitem__)


def _check_stock(
    problem: RoutingProblem, trunk: Trunk, stock: Stock, cargoes: np.ndarray, is_open: np.ndarray, rules: Rules
) -> None:
    pipes, slack = trunk.pipes, _BALANCE_SLACK * problem.product_demand * trunk.has_other_ways

    def plant_name(plant: int) -> str:
        return _with_product(problem, _plant_name(problem, trunk, plant), trunk.product[plant])

    def pipe_name(pipe: int) -> str:
        return joined(" → ", [_plant_name(problem, trunk, ends[pipe]) for ends in (pipes.start, pipes.end)])

    is_supplied = stock.taken <= trunk.supply * _SHIPPING_SLACK + slack[trunk.product]
    rules.check(is_supplied, msg("no plant ships more than it has"), plant_name)
    is_used = stock.taken >= -slack[trunk.product]
    rules.check(is_used | ~np.isin(np.arange(len(is_used)), pipes.end), msg("all that is pumped is used"), plant_name)
    refined = (stock.taken * trunk.has_quota) @ trunk.of_product
    is_within = refined <= trunk.quota * _SHIPPING_SLACK + slack
    rules.check(is_within, msg("the refineries keep to each product's quota"), problem.products.__getitem__)
    has_room = np.bincount(pipes.line, stock.pumped, len(pipes.capacity)) <= pipes.capacity * _SHIPPING_SLACK
    rules.check(has_room[pipes.line] & (stock.pumped >= 0), msg("a pipeline keeps to its capacity"), pipe_name)
    sends = (stock.quantity.any(axis=(1, 2)) | (np.bincount(pipes.start, stock.pumped, len(is_used)) > 0)) @ trunk.is_at
    rules.check(is_open | ~problem.may_close | ~sends, msg("a depot that closes sends nothing"), problem.depot_name)
    rules.check(
        cargoes <= stock.received * _SHIPPING_SLACK,
        msg("each depot is stocked"),
        lambda depot, product: _with_product(problem, problem.depot_name(depot), product),
    )


def lawful_solution(problem: RoutingProblem, decisions: RoutingDecisions) -> Solution | None:
    """For a solver's decisions: None if they break a rule."""
    try:
        return Solution(lawful_objectives(evaluate(problem, decisions)), decisions)
    except BrokenRule:
        return None


def with_loads_dropped_early(problem: RoutingProblem, decisions: RoutingDecisions) -> RoutingDecisions:
    """With each tour in the direction in which a solver's plan is shown."""
    problem = problem.cut_as(decisions.cut)
    return replace(decisions, tours=tuple(dropping_load_early(problem, tour) for tour in decisions.tours))
