"""The trunk echelon: its model, the best trips for given routes, and an estimate for the search."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import BrokenRule, Goal, Solution
from netdesign.solving.milp import Programme, Term
from netdesign.studies.routing.plan import RoutingPlan, Shipment, Tour, depot_loads, drive, evaluate, shortened
from netdesign.studies.routing.problem import RoutingProblem, Trunk
from netdesign.studies.routing.rules import SLACK

_MOST_STEPS = 4000
_SECONDS = 0.5  # For the trips of one set of routes.


def add_stocking(
    programme: Programme, problem: RoutingProblem, trunk: Trunk, most: np.ndarray, load: Term
) -> Callable[[np.ndarray], tuple[Shipment, ...]]:
    """`load` is each depot's, and `most` a limit on it. Returns the reader of a solution's shipments."""
    size = problem.quantity.mean()  # Quantities are in mean deliveries, whatever their unit.
    usable, capacity = trunk.allowed & (most > 0)[:, None], trunk.fleet.capacity
    enough = np.ceil(np.minimum(most[:, None], trunk.supply[:, None, None]) / capacity)
    trips = programme.variables(usable, high=enough, integer=True)
    shipped = programme.variables(usable, high=math.inf)
    programme.require(usable, (1, shipped), (-np.minimum(capacity, most[:, None])[None] / size, trips), high=0)
    programme.require(trunk.supply > 0, (1, shipped), high=trunk.supply / size)
    programme.require(np.isfinite(trunk.fleet.count), (1, trips.transpose(2, 0, 1)), high=trunk.fleet.count)
    programme.equate(most > 0, (1, shipped.transpose(1, 0, 2)), (-load[0] / size, load[1]))
    for name in trunk.trip:
        programme.charge(name, (trunk.trip[name], trips), (trunk.unit[name][:, None, None] * size, shipped))

    def read(values: np.ndarray) -> tuple[Shipment, ...]:
        counts = values[trips].round()
        carried = np.clip(values[shipped] * size, 0, counts * capacity)
        return tuple(
            Shipment(p, d, v, int(counts[p, d, v]), float(f"{carried[p, d, v]:.11g}"))
            for p, d, v in np.argwhere(carried > 0).tolist()
        )

    return read


def complete(problem: RoutingProblem, tours: Sequence[Tour], goal: Goal) -> Solution | None:
    """The routes, as short as reversals make them, with their best trunk trips; None if they break a rule."""
    tours = list(tours)
    for number in range(len(tours)):
        while better := shortened(problem, tours[number]):
            tours[number] = better
    shipments = _shipments(problem, problem.trunk, tours, goal) if problem.trunk else ()
    return checked(problem, RoutingPlan(tuple(sorted(tours, key=lambda tour: (tour.depot, tour))), shipments))


def checked(problem: RoutingProblem, plan: RoutingPlan) -> Solution | None:
    with suppress(BrokenRule):
        return Solution(evaluate(problem, plan).objectives, plan)
    return None


def _shipments(problem: RoutingProblem, trunk: Trunk, tours: list[Tour], goal: Goal) -> tuple[Shipment, ...]:
    programme, load, drives = Programme(), depot_loads(problem, tours), [drive(problem, tour) for tour in tours]
    if any(driven.fault for driven in drives):
        return ()
    one = programme.variables(np.array(True), low=1)
    read = add_stocking(programme, problem, trunk, load, (load, one))
    opening = problem.depot_cost[problem.depot_exists | (load > 0)].sum()
    rest = {"cost": opening + sum(d.cost for d in drives), "co2": sum(d.co2 for d in drives)}
    for name, value in rest.items():
        programme.charge(name, (value, one))
    weights = {name: goal.weights[name] for name in rest if name in goal.weights} or {"cost": 1}
    limits = {name: most for name, most in goal.limits.items() if name in rest}
    # The trips are part of the plan, so they get their time even when the search's is up.

    for asked in [Goal(weights, limits), Goal(weights)][: 1 + bool(limits)]:
        if (values := programme.optimum(asked, Budget.of(_SECONDS))) is not None:
            return read(values)
    return ()


def stock_tables(problem: RoutingProblem, weights: dict[str, float]) -> tuple[np.ndarray, float]:
    """By [weighted value | cost | co2, depot, steps of load]: the best whole trips for a load; and the step.

    Plants' limits enter only as a price on those that would be drawn on beyond them.
    """
    trunk, total = problem.trunk, problem.quantity.sum()
    if trunk is None:
        return np.zeros((3, len(problem.depot_sites), 2)), float(2 * total)
    capacity = trunk.fleet.capacity
    step = max(
        total / _MOST_STEPS, math.gcd(*np.round(1000 * np.r_[capacity, problem.quantity]).astype(int).tolist()) / 1000
    )
    trip, unit = (
        np.stack([sum(weights[n] * of[n] for n in of), of["cost"], of["co2"]]) for of in (trunk.trip, trunk.unit)
    )
    per_unit = np.where(trunk.allowed, trip[0] / capacity + unit[0][:, None, None], np.inf).min(axis=2)
    usual = np.ma.masked_invalid(per_unit).mean(axis=1).filled(np.inf)
    order = np.argsort(usual)
    marginal = usual[order][min(np.searchsorted(np.cumsum(trunk.supply[order]) * SLACK, total), len(order) - 1)]
    unit[0] += np.maximum(0, marginal - usual) if marginal < np.inf else 0
    # Each option is one trip of one vehicle from one plant.
    trip = np.where(trunk.allowed, trip, np.inf).transpose(0, 2, 1, 3).reshape(3, len(problem.depot_sites), -1)
    unit = np.repeat(unit, len(capacity), axis=1)[:, None]
    reach = np.tile(np.maximum(1, (capacity / step * SLACK).astype(int)), len(trunk.sites))
    table: Any = np.zeros((3, len(problem.depot_sites), int(total / step) + 3))
    each = np.arange(table.shape[1])
    for load in range(1, table.shape[2]):
        carried = np.minimum(reach, load)
        options = table[:, :, load - carried] + trip + unit * carried * step
        table[:, :, load] = options[:, each, options[0].argmin(axis=1)]
    return table, float(step)
