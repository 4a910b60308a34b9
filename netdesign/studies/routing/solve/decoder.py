"""Random keys for the published method. A delivery's whole part picks its vehicle, and its fraction its place.

A depot has a key too, and is open above a half. A route leaves from the nearest open depot that has room.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.solving.goals import Goal, Solution
from netdesign.studies.routing.plan import RoutingDecisions, Shipment, evaluate, lawful_solution
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.assignment import within_stock
from netdesign.studies.routing.solve.cuts import likely_cuts
from netdesign.studies.routing.solve.search.arrays import SearchArrays, tours_of
from netdesign.studies.routing.solve.search.route_moves import straighten
from netdesign.studies.routing.solve.search.state import NONE, Instance, State, measure
from netdesign.studies.routing.solve.stocking import with_best_stocking
from netdesign.studies.routing.tours import straightened

_FAULTS, _COST, _IMBALANCE, _CO2 = 0, 1, 2, 3  # A row of scores.
_SCORES = 4
_BY_COST, _BY_CO2 = 0, 1  # The first axis of the trunk's rates.
_TRIPS, _QUANTITY = 0, 1  # The first axis of what is sent.

_SPARE_ROOM, _FEWEST_VEHICLES = 1.3, 8
_LIMITED_ROUTES = 2  # As many times the vehicles, where ranges, hours or pins may end a route before it is full.
_OPEN_ABOVE = 0.5
_EXISTING_BONUS = 2  # On a depot's key, which puts it before every candidate.
_OVERFULL_RANK = 2.0  # In choosing a depot, against 1 for one that is not open yet.
_MINUTES_A_FAULT = 60  # Of lateness.
_LEFT_OVER = 1e-9  # The share of a depot's load that rounding may leave unstocked.


class Supply(NamedTuple):
    """The trunk echelon. Without one it has no plants."""

    stock: np.ndarray  # By plant.
    capacity: np.ndarray  # By vehicle, like the next.
    trips_left: np.ndarray
    trip: np.ndarray  # By [cost | co2, plant, depot, vehicle]; infinite if it is not allowed.
    unit: np.ndarray  # By [cost | co2, plant].


@compiled
def _fill_routes(
    instance: Instance,
    state: State,
    rows: np.ndarray,
    goes_alone: np.ndarray,
    genes: np.ndarray,
    turns: np.ndarray,
    route_of: np.ndarray,
) -> None:
    """A delivery that its vehicle has no room for takes the next one that has. `route_of` is by vehicle."""
    for stop in turns:
        chosen = min(int(genes[stop]), len(rows) - 1)
        for step in range(2 * len(rows)):
            unit = (chosen + step) % len(rows)
            route = route_of[unit]
            load, size = (0.0, 0) if route == NONE else (state.load[route], state.size[route])
            fits = load + instance.quantity[stop] <= instance.capacity[rows[unit]]
            if size and (goes_alone[stop] or goes_alone[state.stops[route, 0]]):
                fits = False
            if (fits or step >= len(rows)) and size < state.stops.shape[1]:
                if route == NONE:
                    route = route_of[unit] = state.routes_end[0]
                    state.routes_end[0], state.vehicle[route] = route + 1, rows[unit]
                state.stops[route, size], state.size[route] = stop, size + 1
                state.load[route] += instance.quantity[stop]
                break


@compiled
def _choose_depot(instance: Instance, state: State, route: int, is_open: np.ndarray) -> float:
    """Give the route its depot, and return the number of homes and pins that this breaks."""
    stops, vehicle, load = state.stops[route, : state.size[route]], state.vehicle[route], state.load[route]
    least = (np.inf, np.inf, np.inf)
    for depot in range(len(is_open)):
        home, barred, km = len(instance.quantity) + depot, 1.0 - instance.starts_at[vehicle, depot], 0.0
        for stop in stops:
            barred += len(instance.barred) > 0 and instance.barred[stop, depot]
            km += instance.km[home, stop]
        is_overfull = state.depot_load[depot] + load > instance.depot_capacity[depot]
        rank = (barred, (_OVERFULL_RANK if is_overfull else 0.0) - is_open[depot], km)
        if rank < least:
            least, state.depot[route] = rank, depot
    is_open[state.depot[route]], state.load[route] = True, 0
    measure(instance, state, route)
    barred, _, _ = least
    return barred


@compiled
def _drive(instance: Instance, state: State, is_open: np.ndarray, scores: np.ndarray) -> None:
    """Add the routes' faults, as shares, and their objectives."""
    shortest, longest = np.inf, 0.0
    for route in range(state.routes_end[0]):
        scores[_FAULTS] += _choose_depot(instance, state, route, is_open)
        straighten(instance, state, route)
        vehicle, km = state.vehicle[route], state.km[route]
        scores[_FAULTS] += (
            max(0.0, state.load[route] / instance.capacity[vehicle] - 1) + state.late[route] / _MINUTES_A_FAULT
        )
        scores[_FAULTS] += max(0.0, km / instance.max_km[vehicle] - 1)
        scores[_COST] += instance.fixed_cost[vehicle] + instance.cost_per_km[vehicle] * km + state.surcharge[route]
        scores[_CO2] += instance.co2_per_km[vehicle] * km
        shortest, longest = min(shortest, km), max(longest, km)
    scores[_IMBALANCE] = longest - shortest
    scores[_COST] += instance.closing_cost
    for depot, load in enumerate(state.depot_load):
        is_open[depot] = load > 0 or instance.stays_open[depot]
        scores[_FAULTS] += max(0.0, load - instance.depot_capacity[depot]) / (load + instance.quantity[0])
        if is_open[depot]:
            scores[_COST] += instance.depot_cost[depot]


@compiled
def _stock(supply: Supply, loads: np.ndarray, by: int, sent: np.ndarray, scores: np.ndarray) -> None:
    """Trip by trip, each the best for a unit in cost or CO2. `sent` gets trips and quantities; `supply` is used up."""
    for depot, load in enumerate(loads):
        left = load
        while left > _LEFT_OVER * load:
            least, plant, vehicle, carried = np.inf, 0, 0, 0.0
            for p in range(len(supply.stock)):
                for v in range(len(supply.trips_left)):
                    quantity = min(left, supply.capacity[v], supply.stock[p]) if supply.trips_left[v] >= 1 else 0.0
                    if quantity > 0 and supply.trip[by, p, depot, v] / quantity + supply.unit[by, p] < least:
                        least = supply.trip[by, p, depot, v] / quantity + supply.unit[by, p]
                        plant, vehicle, carried = p, v, quantity
            if not carried:
                scores[_FAULTS] += left / load
                break
            left, supply.stock[plant] = left - carried, supply.stock[plant] - carried
            supply.trips_left[vehicle] -= 1
            sent[_TRIPS, plant, depot, vehicle] += 1
            sent[_QUANTITY, plant, depot, vehicle] += carried
            for part, score in ((_BY_COST, _COST), (_BY_CO2, _CO2)):
                scores[score] += supply.trip[part, plant, depot, vehicle] + supply.unit[part, plant] * carried


class RoutingDecoder:
    """Turns genes into a plan, which may break rules."""

    is_small = False

    def __init__(self, problem: RoutingProblem, *, stocks_by_co2: bool) -> None:
        self._goal = Goal({"co2" if stocks_by_co2 else "cost": 1})
        problem = within_stock(problem.cut_as(likely_cuts(problem, self._goal.weights)[0]))
        fleet, self._problem, self._arrays = problem.fleet, problem, SearchArrays(problem)
        self._instance = self._arrays.instance._replace(stays_open=problem.always_open)
        # Trip by trip, only plain trucking can be planned. A programme plans any other stocking.
        trunk = problem.trunk
        self._needs_programme = bool(trunk and not trunk.is_plain)
        self._by = _BY_CO2 if stocks_by_co2 else _BY_COST
        is_limited = np.isfinite(fleet.max_km).any() or problem.has_windows or not problem.may_serve.all()
        enough = np.ceil(_SPARE_ROOM * problem.quantity.sum() / fleet.capacity) * (_LIMITED_ROUTES if is_limited else 1)
        units = np.minimum(np.minimum(fleet.count, problem.deliveries), np.maximum(enough, _FEWEST_VEHICLES))
        units = np.minimum(fleet.count, units + problem.goes_alone.sum())
        self._rows = np.repeat(np.arange(len(units)), units.astype(np.int64))  # Each vehicle's row in the fleet.
        self.highest = np.r_[np.full(problem.deliveries, float(len(self._rows))), np.ones(len(problem.depot_sites))]
        self._supply, self._blank = None, self._arrays.state()
        if trunk and not self._needs_programme:
            trips = np.where(trunk.allowed, [trunk.trip["cost"], trunk.trip["co2"]], np.inf)
            parts = (trunk.supply, trunk.fleet.capacity, trunk.fleet.count, trips, list(trunk.lots.unit.values()))
            self._supply = Supply(*(np.array(part, float, order="C") for part in parts))

    def _decode(self, genes: np.ndarray) -> tuple[np.ndarray, State, np.ndarray]:
        """The scores, the routes, and what the plants send."""
        problem, instance, state = self._problem, self._instance, State(*(part.copy() for part in self._blank))
        keys = genes[problem.deliveries :] + _EXISTING_BONUS * problem.always_open
        scores, sent = np.zeros(_SCORES), np.zeros((2, 0, 0, 0))
        is_open = (-keys).argsort().argsort() < (problem.depot_count or max(1, (keys > _OPEN_ABOVE).sum()))
        turns = np.argsort(genes[: problem.deliveries] % 1)
        _fill_routes(instance, state, self._rows, problem.goes_alone, genes, turns, np.full(len(self._rows), NONE))
        _drive(instance, state, is_open, scores)
        opened = is_open.sum()
        scores[_FAULTS] += abs(opened - (problem.depot_count or opened)) + problem.deliveries - state.size.sum()
        if supply := self._supply:
            sent = np.zeros_like(supply.trip)
            left = supply._replace(stock=supply.stock.copy(), trips_left=supply.trips_left.copy())
            _stock(left, state.depot_load, self._by, sent, scores)
        return scores, state, sent

    def score(self, genes: np.ndarray) -> Sequence[float]:
        scores, state, _ = self._decode(genes)
        if not self._needs_programme:
            return scores.tolist()
        if scores[_FAULTS]:  # Its figures lack the stocking, so it must rank below all that have it.
            scores[_FAULTS] += 1
            return scores.tolist()
        evaluation = evaluate(self._problem, self._stocked(state))
        return [float(bool(evaluation.broken)), *evaluation.objectives.values()]

    def _stocked(self, state: State) -> RoutingDecisions:
        return with_best_stocking(self._problem, straightened(self._problem, tours_of(state)), self._goal)

    def solution(self, genes: np.ndarray) -> Solution | None:
        scores, state, sent = self._decode(genes)
        if self._needs_programme:
            return None if scores[_FAULTS] else lawful_solution(self._problem, self._stocked(state))
        trips, quantity = sent[_TRIPS], sent[_QUANTITY]
        shipments = tuple(
            Shipment(p, d, v, int(trips[p, d, v]), float(quantity[p, d, v])) for p, d, v in np.argwhere(trips).tolist()
        )
        tours = straightened(self._problem, tours_of(state))
        return lawful_solution(self._problem, RoutingDecisions(tours, shipments, cut=self._problem.cut))
