"""The trunk echelon: its model, and the best trips for given routes."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count
from netdesign.solving.goals import Goal, Solution
from netdesign.solving.milp import Programme, Term, tidy
from netdesign.studies.routing.plan import RoutingPlan, Shipment, Tour, checked, depot_loads, drive, shortened
from netdesign.studies.routing.problem import RoutingProblem, Trunk

_SECONDS = 0.5  # For the trips of one set of routes.


def add_stocking(
    programme: Programme, problem: RoutingProblem, trunk: Trunk, most: np.ndarray, load: Term
) -> Callable[[np.ndarray], tuple[Shipment, ...]]:
    """`load` is each depot's, and `most` a limit on it. Returns the reader of a solution's shipments."""
    size = problem.quantity.mean()  # Quantities are in mean deliveries, whatever their unit.
    usable, capacity = trunk.allowed & (most > 0)[:, None], trunk.fleet.capacity
    enough = np.ceil(np.minimum(most[:, None], trunk.supply[:, None, None]) / capacity)
    trips = programme.variables(usable, high=enough, integer=True, name="trips")
    shipped = programme.variables(usable, high=math.inf, name="shipped")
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
            Shipment(p, d, v, int(counts[p, d, v]), tidy(carried[p, d, v]))
            for p, d, v in np.argwhere(carried > 0).tolist()
        )

    return read


def straightened(problem: RoutingProblem, tours: Sequence[Tour]) -> tuple[Tour, ...]:
    """As short as reversals make them, in the order of their depots."""
    tours = list(tours)
    for number in range(len(tours)):
        while better := shortened(problem, tours[number]):
            tours[number] = better
    return tuple(sorted(tours, key=lambda tour: (tour.depot, tour)))


def complete(problem: RoutingProblem, tours: Sequence[Tour], goal: Goal) -> Solution | None:
    """The routes, straightened, with their best trunk trips; None if they break a rule."""
    tours = straightened(problem, tours)
    count(len(tours) / 4)
    if any(drive(problem, tour).fault for tour in tours):
        return None
    shipments = best_shipments(problem, problem.trunk, tours, goal) if problem.trunk else ()
    return checked(problem, RoutingPlan(tours, shipments))


def best_shipments(problem: RoutingProblem, trunk: Trunk, tours: Sequence[Tour], goal: Goal) -> tuple[Shipment, ...]:
    programme, load, drives = Programme(), depot_loads(problem, tours), [drive(problem, tour) for tour in tours]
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
