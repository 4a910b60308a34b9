"""A shipping plan's decisions, and their rules and cost, with no solver."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from netdesign.solving.goals import BrokenRule, Solution, require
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
    require(ships and tour.ports, "a shuttle sails if and only if it is loaded")
    load, days = fleet.size[ships].sum(), [fleet.leg_days[leg] for leg in legs]
    require(load <= fleet.capacity[tour.shuttle] + fleet.tolerance, "a shuttle is overloaded")
    require(abs(load - sum(tour.drops)) <= fleet.tolerance, "a shuttle does not land all that it took")
    require(min(tour.drops) >= fleet.min_drop - fleet.tolerance, "a drop is too small")
    require(not fleet.is_whole or not any(drop % 1 for drop in tour.drops), "a drop is not whole")
    require(fleet.ready[ships, legs[0][0]].max() + days[0] <= tour.days[0], "a shuttle leaves before its ships come")
    require(np.diff(tour.days).tolist() == days[1:-1] and tour.days[-1] <= problem.days, "a call is on the wrong day")
    km = sum(fleet.leg_km[leg] for leg in legs)
    require(km < np.inf and km <= fleet.max_km[tour.shuttle] * (1 + 1e-9), "a tour is too long")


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
    require(len({tour.shuttle for tour in plan}) == len(plan), "a shuttle sails twice")
    for tour in plan:
        _check_tour(problem, tour)
        landed[tour.ports, tour.days] += tour.drops
        calls[tour.ports, tour.days] += 1
    sailing = np.bincount([ship for tour in plan for ship in tour.ships], minlength=len(fleet.size))
    require((sailing <= fleet.ships).all(), "a ship sails twice")
    lifted = np.bincount(fleet.origin, sailing * fleet.size, len(fleet.supply))
    require((lifted <= fleet.supply + fleet.tolerance).all(), "a port's ships lift more than its supply")
    require((calls <= ports.berths[:, None]).all(), "too few berths")
    stock, short, cost = _stocks(ports, landed)
    require((stock[:, 1:] <= ports.capacity[:, None] + fleet.tolerance).all(), "a port's storage overflows")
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


def checked(problem: ShippingProblem, plan: ShippingPlan) -> Solution | None:
    try:
        return Solution({"cost": sum(evaluate(problem, plan).costs.values())}, plan)
    except BrokenRule:
        return None
