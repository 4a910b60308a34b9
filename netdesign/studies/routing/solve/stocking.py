"""The trunk echelon: its model, and the best trips for given routes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count
from netdesign.solving.goals import Goal, Solution
from netdesign.solving.milp import ONE_ROW, Programme, Term, tidy
from netdesign.studies.routing.plan import RoutingDecisions, Shipment, lawful_solution
from netdesign.studies.routing.problem import RoutingProblem, Trunk
from netdesign.studies.routing.tours import Tour, depot_loads, drive, straightened

_SECONDS = 0.5  # For the trips of one set of routes.
_TOURS_AN_ITERATION = 4  # That are straightened and checked.


@dataclass(frozen=True, eq=False)
class StockingModel:
    programme: Programme
    trunk: Trunk
    most_load: np.ndarray  # By depot.
    scale: float  # Quantities are in mean deliveries, whatever their unit.
    usable: np.ndarray  # By [plant, depot, vehicle], like the variables that follow.
    trips: np.ndarray
    shipped: np.ndarray

    def shipments(self, values: np.ndarray) -> tuple[Shipment, ...]:
        """Those of a solution of the programme."""
        trips = values[self.trips].round()
        carried = np.clip(values[self.shipped] * self.scale, 0, trips * self.trunk.fleet.capacity)
        return tuple(
            Shipment(p, d, v, int(trips[p, d, v]), tidy(carried[p, d, v]))
            for p, d, v in np.argwhere(carried > 0).tolist()
        )


def add_stocking(
    programme: Programme, problem: RoutingProblem, trunk: Trunk, most_load: np.ndarray, load: Term
) -> StockingModel:
    """Add the trips that bring each depot its `load`, which is never above `most_load`."""
    model = _declare_variables(programme, problem, trunk, most_load)
    _carry_the_stock_in_whole_trips(model)
    _keep_within_supply(model)
    _keep_within_the_fleet(model)
    _stock_each_depot(model, load)
    _charge_trips_and_product(model)
    return model


def _declare_variables(
    programme: Programme, problem: RoutingProblem, trunk: Trunk, most_load: np.ndarray
) -> StockingModel:
    usable = trunk.allowed & (most_load > 0)[:, None]
    enough = np.ceil(np.minimum(most_load[:, None], trunk.supply[:, None, None]) / trunk.fleet.capacity)
    trips = programme.variables(usable, high=enough, integer=True, name="trips")
    shipped = programme.variables(usable, high=math.inf, name="shipped")
    return StockingModel(programme, trunk, most_load, problem.quantity.mean(), usable, trips, shipped)


def _carry_the_stock_in_whole_trips(model: StockingModel) -> None:
    room = np.minimum(model.trunk.fleet.capacity, model.most_load[:, None])[None]
    model.programme.require(model.usable, (1, model.shipped), (-room / model.scale, model.trips), high=0)


def _keep_within_supply(model: StockingModel) -> None:
    supply = model.trunk.supply
    model.programme.require(supply > 0, (1, model.shipped), high=supply / model.scale)


def _keep_within_the_fleet(model: StockingModel) -> None:
    most = model.trunk.fleet.count
    model.programme.require(np.isfinite(most), (1, model.trips.transpose(2, 0, 1)), high=most)


def _stock_each_depot(model: StockingModel, load: Term) -> None:
    quantities, variables = load
    received = 1, model.shipped.transpose(1, 0, 2)
    model.programme.equate(model.most_load > 0, received, (-quantities / model.scale, variables))


def _charge_trips_and_product(model: StockingModel) -> None:
    for objective, of_a_trip in model.trunk.trip.items():
        of_a_unit = model.trunk.unit[objective][:, None, None] * model.scale
        model.programme.charge(objective, (of_a_trip, model.trips), (of_a_unit, model.shipped))


def complete(problem: RoutingProblem, tours: Sequence[Tour], goal: Goal) -> Solution | None:
    """The routes, straightened, with their best trunk trips; None if they break a rule."""
    tours = straightened(problem, tours)
    count(len(tours) / _TOURS_AN_ITERATION)
    if any(drive(problem, tour).broken for tour in tours):
        return None
    shipments = best_shipments(problem, problem.trunk, tours, goal) if problem.trunk else ()
    return lawful_solution(problem, RoutingDecisions(tours, shipments))


def best_shipments(problem: RoutingProblem, trunk: Trunk, tours: Sequence[Tour], goal: Goal) -> tuple[Shipment, ...]:
    """For those tours, and within the goal's limits if they can be met. Empty if the depots cannot be stocked."""
    programme, load, drives = Programme(), depot_loads(problem, tours), [drive(problem, tour) for tour in tours]
    one = programme.variables(ONE_ROW, low=1)
    model = add_stocking(programme, problem, trunk, load, (load, one))
    opening = problem.depot_cost[problem.depot_exists | (load > 0)].sum()
    rest = {"cost": opening + sum(d.cost for d in drives), "co2": sum(d.co2 for d in drives)}
    for name, value in rest.items():
        programme.charge(name, (value, one))
    weights = {name: goal.weights[name] for name in rest if name in goal.weights} or {"cost": 1}
    limits = {name: most for name, most in goal.limits.items() if name in rest}
    # The trips are part of the plan, so they get their time even when the search's is up.
    for asked in [Goal(weights, limits), Goal(weights)] if limits else [Goal(weights)]:
        if (values := programme.optimum(asked, Budget.of(_SECONDS))) is not None:
            return model.shipments(values)
    return ()
