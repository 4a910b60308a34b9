"""A shipping plan's decisions, and their rules and cost, with no solver."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import ResultRow
from netdesign.solving.goals import Solution
from netdesign.solving.rules import BrokenRule, require
from netdesign.studies.shipping.problem import Ports, ShippingProblem


class Tour(NamedTuple):
    shuttle: int
    ships: tuple[int, ...]  # Their rows.
    ports: tuple[int, ...]  # By call, like the next two.
    days: tuple[int, ...]
    drops: tuple[float, ...]


ShippingPlan = tuple[Tour, ...]


@dataclass(frozen=True, eq=False)
class Evaluation:
    landed: np.ndarray  # By [port, day], down to `shortage_cost`.
    calls: np.ndarray
    stock: np.ndarray
    short: np.ndarray  # Lost on that day, or waiting at its end.
    shortage_cost: np.ndarray
    costs: dict[str, float]


def legs_of(problem: ShippingProblem, tour: Tour) -> list[tuple[int, int, int]]:
    """As places in the fleet's arrays of legs."""
    return [(int(problem.fleet.row[tour.shuttle]), *leg) for leg in pairwise((-1, *tour.ports, -1))]


def _check_tour(problem: ShippingProblem, tour: Tour) -> None:
    fleet, legs, ships = problem.fleet, legs_of(problem, tour), list(tour.ships)
    require(bool(ships and tour.ports), msg("a shuttle sails if and only if it is loaded"))
    load, days = fleet.size[ships].sum(), [fleet.leg_days[leg] for leg in legs]
    km = sum(fleet.leg_km[leg] for leg in legs)
    require(km < np.inf and max(tour.days) <= problem.days, msg("each call can be reached within the horizon"))
    rules = {
        msg("a vehicle carries no more than its capacity"): load <= fleet.capacity[tour.shuttle] + fleet.tolerance,
        msg("a shuttle lands all that it took"): abs(load - sum(tour.drops)) <= fleet.tolerance,
        msg("no drop is below min_drop"): min(tour.drops) >= fleet.min_drop - fleet.tolerance,
        msg("each drop is whole"): not fleet.is_whole or not any(drop % 1 for drop in tour.drops),
        msg("a shuttle leaves after its ships come"): fleet.ready[ships, legs[0][0]].max() + days[0] <= tour.days[0],
        msg("calls are as many days apart as the sailing takes"): np.diff(tour.days).tolist() == days[1:-1],
        msg("a route is within its vehicle's range"): km <= fleet.max_km[tour.shuttle] * (1 + 1e-9),
    }
    for rule, holds in rules.items():
        require(holds, rule, f"{problem.shuttles[legs[0][0]]['id']} → {problem.port_name(tour.ports[0])} → …")


def _stocks(ports: Ports, landed: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    stock, short, cost = np.zeros((3, *landed.shape))
    stock[:, 0], had, asked = (
        ports.initial,
        ports.initial[:, None] + np.cumsum(landed, axis=1),
        np.cumsum(ports.need, axis=1),
    )
    for day in range(1, landed.shape[1]):
        if ports.is_backlog:  # The oldest demand is met first.
            waiting = np.clip(asked[:, : day + 1] - had[:, day, None], 0, ports.need[:, : day + 1])
            net, cost[:, day] = had[:, day] - asked[:, day], (waiting * ports.shortage_cost[:, : day + 1]).sum(axis=1)
        else:
            net = stock[:, day - 1] + landed[:, day] - ports.need[:, day]
            cost[:, day] = np.maximum(-net, 0) * ports.shortage_cost[:, day]
        stock[:, day], short[:, day] = np.maximum(net, 0), np.maximum(-net, 0)
    return stock, short, cost


def evaluate(problem: ShippingProblem, plan: ShippingPlan) -> Evaluation:
    ports, fleet = problem.ports, problem.fleet
    landed, calls = np.zeros((2, *ports.need.shape))
    tours = np.bincount([tour.shuttle for tour in plan], minlength=len(fleet.row))
    require(tours <= 1, msg("the fleet is large enough"), lambda shuttle: problem.shuttles[fleet.row[shuttle]]["id"])
    for tour in plan:
        _check_tour(problem, tour)
        np.add.at(landed, (tour.ports, tour.days), tour.drops)
        np.add.at(calls, (tour.ports, tour.days), 1)
    sailing = np.bincount([ship for tour in plan for ship in tour.ships], minlength=len(fleet.size))
    require(sailing <= fleet.ships, msg("the fleet is large enough"), lambda ship: problem.ships[ship]["id"])
    lifted = np.bincount(fleet.origin, sailing * fleet.size, len(fleet.supply))
    places = problem.inputs.places
    require(
        lifted <= fleet.supply + fleet.tolerance, msg("ships lift no more than the supply"), lambda n: places[n].name
    )
    require(calls.max(axis=1) <= ports.berths, msg("each port has berths enough"), problem.port_name)
    stock, short, cost = _stocks(ports, landed)
    require(stock[:, 1:].max(axis=1) <= ports.capacity + fleet.tolerance, msg("no tank overflows"), problem.port_name)
    costs = {
        "ships": sum(fleet.trip_cost[ship, fleet.row[tour.shuttle]] for tour in plan for ship in tour.ships),
        "shuttles": sum(
            fleet.fixed_cost[t.shuttle] + sum(fleet.leg_cost[leg] for leg in legs_of(problem, t)) for t in plan
        ),
        "holding": (stock * ports.holding).sum(),
        "shortage": cost.sum(),
    }
    short[short <= fleet.tolerance] = 0
    return Evaluation(landed, calls, stock, short, cost, {item: float(value) for item, value in costs.items()})


def scored(problem: ShippingProblem, plan: ShippingPlan) -> Solution:
    return Solution({"cost": sum(evaluate(problem, plan).costs.values())}, plan)


def checked(problem: ShippingProblem, plan: ShippingPlan) -> Solution | None:
    try:
        return scored(problem, plan)
    except BrokenRule:
        return None


def plan_from_tables(problem: ShippingProblem, tables: Mapping[str, Sequence[ResultRow]]) -> ShippingPlan:
    """From `voyages` and `calls`, without the tours of shuttles that the fleet lacks."""
    ship = {row["id"]: number for number, row in enumerate(problem.ships)}
    port = {problem.inputs.places[site].id: number for number, site in enumerate(problem.ports.site)}
    rows, tours = problem.fleet.row.tolist(), []
    for shuttle, row in enumerate(rows):
        who = problem.shuttles[row]["id"], shuttle - rows.index(row) + 1
        ships = tuple(ship[r["vehicle"]] for r in tables["voyages"] if (r["shuttle"], r["shuttle_unit"]) == who)
        calls = [
            (port[r["port"]], r["day"], r["quantity"]) for r in tables["calls"] if (r["vehicle"], r["unit"]) == who
        ]
        tours += [Tour(shuttle, ships, *zip(*calls, strict=True))] if calls else []
    return tuple(tours)
