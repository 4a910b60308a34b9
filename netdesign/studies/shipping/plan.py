"""A shipping plan's decisions, and their rules and cost, with no solver."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from netdesign.domain.legs import NEVER, SLACK
from netdesign.messages import joined, msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Breach, BrokenRule, Rules, Unscorable, lawful_objectives
from netdesign.studies.shipping.problem import Ports, ShippingProblem

ANCHORAGE = -1  # As a port, in the fleet's arrays of legs.

_LOADED = msg("a shuttle sails if and only if it is loaded")
_IN_HORIZON = msg("each call can be reached within the horizon")
_CAPACITY = msg("a vehicle carries no more than its capacity")
_LANDS_ALL = msg("a shuttle lands all that it took")
_MIN_DROP = msg("no drop is below min_drop")
_WHOLE_DROPS = msg("each drop is whole")
_WAITS_FOR_SHIPS = msg("a shuttle leaves after its ships come")
_NO_WAITING = msg("calls are as many days apart as the sailing takes")
_RANGE = msg("a route is within its vehicle's range")
_FLEET = msg("the fleet is large enough")


class Tour(NamedTuple):
    """One shuttle's ships and calls."""

    shuttle: int
    ships: tuple[int, ...]  # Their rows.
    ports: tuple[int, ...]  # By call, like the next two.
    days: tuple[int, ...]
    drops: tuple[float, ...]


ShippingDecisions = tuple[Tour, ...]


class Costs(NamedTuple):
    ships: float
    shuttles: float
    holding: float
    shortage: float


@dataclass(frozen=True, eq=False)
class Evaluation:
    """What follows from the decisions."""

    landed: np.ndarray  # By [port, day], down to `shortage_cost`.
    calls: np.ndarray
    stock: np.ndarray
    short: np.ndarray  # Lost on that day, or waiting at its end.
    shortage_cost: np.ndarray
    unmet: np.ndarray  # By port: the demand that is never met.
    costs: Costs
    broken: tuple[Breach, ...]

    @property
    def objectives(self) -> dict[str, float]:
        return {"cost": sum(self.costs)}


def evaluate(problem: ShippingProblem, decisions: ShippingDecisions) -> Evaluation:
    """The figures and the broken rules. Raises Unscorable for a voyage or a leg that has no cost."""
    ports, fleet, rules = problem.ports, problem.fleet, Rules()
    tours = np.bincount([tour.shuttle for tour in decisions], minlength=len(fleet.row))
    rules.check(tours <= 1, _FLEET, lambda shuttle: problem.shuttles[fleet.row[shuttle]]["id"])
    landed, calls = np.zeros((2, *ports.need.shape))
    for tour in decisions:
        _check_tour(problem, tour, rules)
        for port, day, drop in zip(tour.ports, tour.days, tour.drops, strict=True):
            if 1 <= day <= problem.days:
                landed[port, day] += drop
                calls[port, day] += 1
    _check_ships(problem, decisions, rules)
    rules.check(calls.max(axis=1) <= ports.berths, msg("each port has berths enough"), problem.port_name)
    stock, short, shortage_cost = _stocks(ports, landed)
    fullest = stock[:, 1:].max(axis=1)
    rules.check(fullest <= ports.capacity + fleet.tolerance, msg("no tank overflows"), problem.port_name)
    costs = Costs(
        ships=float(sum(fleet.trip_cost[ship, fleet.row[tour.shuttle]] for tour in decisions for ship in tour.ships)),
        shuttles=float(sum(sailing_cost(problem, tour) for tour in decisions)),
        holding=float((stock * ports.holding).sum()),
        shortage=float(shortage_cost.sum()),
    )
    short[short <= fleet.tolerance] = 0
    unmet = short[:, -1] if ports.is_backlog else short.sum(axis=1)
    return Evaluation(landed, calls, stock, short, shortage_cost, unmet, costs, rules.broken)


def lawful_solution(problem: ShippingProblem, decisions: ShippingDecisions) -> Solution | None:
    """None if the decisions break a rule."""
    try:
        return Solution(lawful_objectives(evaluate(problem, decisions)), decisions)
    except BrokenRule:
        return None


def legs_of(problem: ShippingProblem, tour: Tour) -> list[tuple[int, int, int]]:
    """As places in the fleet's arrays of legs. A shuttle without calls stays at its anchorage."""
    row = int(problem.fleet.row[tour.shuttle])
    return [(row, *leg) for leg in pairwise((ANCHORAGE, *tour.ports, ANCHORAGE))] if tour.ports else []


def sailing_cost(problem: ShippingProblem, tour: Tour) -> float:
    """Of the shuttle alone, without its ships."""
    fleet, legs = problem.fleet, legs_of(problem, tour)
    return fleet.fixed_cost[tour.shuttle] + sum(fleet.leg_cost[leg] for leg in legs) if legs else 0.0


def ships_in_use(problem: ShippingProblem, decisions: ShippingDecisions) -> tuple[np.ndarray, np.ndarray]:
    """How many of each row of ships sail, and how much they lift at each site."""
    fleet = problem.fleet
    sailing = np.bincount([ship for tour in decisions for ship in tour.ships], minlength=len(fleet.size))
    return sailing, np.bincount(fleet.origin, sailing * fleet.size, len(fleet.supply))


def _check_tour(problem: ShippingProblem, tour: Tour, rules: Rules) -> None:
    fleet, legs, ships = problem.fleet, legs_of(problem, tour), list(tour.ships)
    row = fleet.row[tour.shuttle]
    km, ready = sum(fleet.leg_km[leg] for leg in legs), fleet.ready[ships, row].max(initial=0)
    if km == np.inf or ready >= NEVER:
        raise Unscorable(_impossible_sailing(problem, tour))
    holds = {_LOADED: bool(ships) == bool(legs)}
    if legs:
        load, days = fleet.size[ships].sum(), [fleet.leg_days[leg] for leg in legs]
        holds |= {
            _IN_HORIZON: min(tour.days) >= 1 and max(tour.days) <= problem.days,
            _CAPACITY: load <= fleet.capacity[tour.shuttle] + fleet.tolerance,
            _LANDS_ALL: abs(load - sum(tour.drops)) <= fleet.tolerance + len(legs) * np.spacing(load),
            _MIN_DROP: min(tour.drops) >= fleet.min_drop - fleet.tolerance,
            _WHOLE_DROPS: not fleet.is_whole or not any(drop % 1 for drop in tour.drops),
            _WAITS_FOR_SHIPS: ready + days[0] <= tour.days[0],
            _NO_WAITING: np.diff(tour.days).tolist() == days[1:-1],
            _RANGE: km <= fleet.max_km[tour.shuttle] * SLACK,
        }
    if not all(holds.values()):
        shuttle = problem.shuttles[row]["id"]
        place = joined(" → ", [shuttle, problem.port_name(tour.ports[0]), "…"]) if legs else shuttle
        for rule, is_kept in holds.items():
            rules.check(is_kept, rule, place)


def _impossible_sailing(problem: ShippingProblem, tour: Tour) -> str:
    """The rule that the tour's first voyage or leg without a cost breaks."""
    fleet, row = problem.fleet, problem.fleet.row[tour.shuttle]
    shuttle = problem.shuttles[row]
    for ship in tour.ships:
        if fleet.ready[ship, row] >= NEVER:
            return msg("{ship} can feed {shuttle}", ship=problem.ships[ship]["id"], shuttle=shuttle["id"])
    home = problem.inputs.places[problem.inputs.site_number[shuttle["home"]]].name
    leg = next(leg for leg in legs_of(problem, tour) if fleet.leg_km[leg] == np.inf)
    start, end = (home if port == ANCHORAGE else problem.port_name(port) for port in leg[1:])
    return msg("{shuttle} can sail from {start} to {end}", shuttle=shuttle["id"], start=start, end=end)


def _check_ships(problem: ShippingProblem, decisions: ShippingDecisions, rules: Rules) -> None:
    fleet, (sailing, lifted) = problem.fleet, ships_in_use(problem, decisions)
    rules.check(sailing <= fleet.ships, _FLEET, lambda ship: problem.ships[ship]["id"])
    rules.check(
        lifted <= fleet.supply + fleet.tolerance,
        msg("ships lift no more than the supply"),
        lambda site: problem.inputs.places[site].name,
    )


def _stocks(ports: Ports, landed: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """By [port, day]: the closing stock, the shortage, and its cost."""
    stock, short, cost = np.zeros((3, *landed.shape))
    stock[:, 0] = ports.initial
    had, asked = ports.initial[:, None] + np.cumsum(landed, axis=1), np.cumsum(ports.need, axis=1)
    for day in range(1, landed.shape[1]):
        if ports.is_backlog:  # The oldest demand is met first.
            waiting = np.clip(asked[:, : day + 1] - had[:, day, None], 0, ports.need[:, : day + 1])
            net, cost[:, day] = had[:, day] - asked[:, day], (waiting * ports.shortage_cost[:, : day + 1]).sum(axis=1)
        else:
            net = stock[:, day - 1] + landed[:, day] - ports.need[:, day]
            cost[:, day] = np.maximum(-net, 0) * ports.shortage_cost[:, day]
        stock[:, day], short[:, day] = np.maximum(net, 0), np.maximum(-net, 0)
    return stock, short, cost
