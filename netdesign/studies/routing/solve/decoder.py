"""Genes for the published method. A delivery's whole part picks its vehicle, and its fraction its place.

A depot has a key too, and is open above a half. A route leaves from the nearest open depot that has room.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.solving.goals import Solution
from netdesign.studies.routing.plan import RoutingPlan, Shipment, checked
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.search.chain import Search, tours_of
from netdesign.studies.routing.solve.search.moves import straighten
from netdesign.studies.routing.solve.search.state import NONE, Layout, Terrain, measure
from netdesign.studies.routing.solve.stocking import straightened

_SPARE_ROOM, _FEWEST_VEHICLES = 1.3, 8
_LIMITED_ROUTES = 2  # As many times the vehicles, where ranges, hours or pins may end a route before it is full.


class Supply(NamedTuple):
    """The trunk echelon. Without one it has no plants."""

    stock: np.ndarray  # By plant.
    capacity: np.ndarray  # By vehicle, like the next.
    trips_left: np.ndarray
    trip: np.ndarray  # By [cost | co2, plant, depot, vehicle]; infinite if it is not allowed.
    unit: np.ndarray  # By [cost | co2, plant].


@compiled
def _fill_routes(
    terrain: Terrain, layout: Layout, rows: np.ndarray, genes: np.ndarray, turns: np.ndarray, route_of: np.ndarray
) -> None:
    """A delivery that its vehicle has no room for takes the next one that has. `route_of` is by vehicle."""
    for stop in turns:
        chosen = min(int(genes[stop]), len(rows) - 1)
        for step in range(2 * len(rows)):
            unit = (chosen + step) % len(rows)
            route = route_of[unit]
            load, size = (0.0, 0) if route == NONE else (layout.load[route], layout.size[route])
            fits = load + terrain.quantity[stop] <= terrain.capacity[rows[unit]] or step >= len(rows)
            if fits and size < layout.stops.shape[1]:
                if route == NONE:
                    route = route_of[unit] = layout.top[0]
                    layout.top[0], layout.vehicle[route] = route + 1, rows[unit]
                layout.stops[route, size], layout.size[route] = stop, size + 1
                layout.load[route] += terrain.quantity[stop]
                break


@compiled
def _choose_depot(terrain: Terrain, layout: Layout, route: int, is_open: np.ndarray) -> float:
    """Returns the number of stops that are pinned elsewhere."""
    stops, vehicle, load = layout.stops[route, : layout.size[route]], layout.vehicle[route], layout.load[route]
    least = (np.inf, np.inf, np.inf)
    for depot in range(len(is_open)):
        home, barred, km = len(terrain.quantity) + depot, 1.0 - terrain.starts_at[vehicle, depot], 0.0
        for stop in stops:
            barred += len(terrain.barred) > 0 and terrain.barred[stop, depot]
            km += terrain.km[home, stop]
        rank = (barred, 2.0 * (layout.depot_load[depot] + load > terrain.depot_capacity[depot]) - is_open[depot], km)
        if rank < least:
            least, layout.depot[route] = rank, depot
    is_open[layout.depot[route]], layout.load[route] = True, 0
    measure(terrain, layout, route)
    return least[0]


@compiled
def _drive(terrain: Terrain, layout: Layout, is_open: np.ndarray, scores: np.ndarray) -> None:
    """Add the routes' faults, as shares, and their objectives."""
    shortest, longest = np.inf, 0.0
    for route in range(layout.top[0]):
        scores[0] += _choose_depot(terrain, layout, route, is_open)
        straighten(terrain, layout, route)
        vehicle, km = layout.vehicle[route], layout.km[route]
        scores[0] += max(0.0, layout.load[route] / terrain.capacity[vehicle] - 1) + layout.late[route] / 60
        scores[0] += max(0.0, km / terrain.max_km[vehicle] - 1)
        scores[1] += terrain.fixed_cost[vehicle] + terrain.cost_per_km[vehicle] * km + layout.surcharge[route]
        scores[3] += terrain.co2_per_km[vehicle] * km
        shortest, longest = min(shortest, km), max(longest, km)
    scores[2] = longest - shortest
    for depot, load in enumerate(layout.depot_load):
        is_open[depot] = load > 0 or terrain.depot_exists[depot]
        scores[0] += max(0.0, load - terrain.depot_capacity[depot]) / (load + terrain.quantity[0])
        scores[1] += terrain.depot_cost[depot] * is_open[depot]


@compiled
def _stock(supply: Supply, loads: np.ndarray, by: int, sent: np.ndarray, scores: np.ndarray) -> None:
    """Trip by trip, each the best for a unit in cost or CO2. `sent` gets trips and quantities; `supply` is used up."""
    for depot, load in enumerate(loads):
        left = load
        while left > 1e-9 * load:
            least, plant, vehicle, carried = np.inf, 0, 0, 0.0
            for p in range(len(supply.stock)):
                for v in range(len(supply.trips_left)):
                    quantity = min(left, supply.capacity[v], supply.stock[p]) * (supply.trips_left[v] >= 1)
                    if quantity > 0 and supply.trip[by, p, depot, v] / quantity + supply.unit[by, p] < least:
                        least = supply.trip[by, p, depot, v] / quantity + supply.unit[by, p]
                        plant, vehicle, carried = p, v, quantity
            if not carried:
                scores[0] += left / load
                break
            left, supply.stock[plant] = left - carried, supply.stock[plant] - carried
            supply.trips_left[vehicle] -= 1
            sent[0, plant, depot, vehicle] += 1
            sent[1, plant, depot, vehicle] += carried
            for part in range(2):
                scores[1 + 2 * part] += supply.trip[part, plant, depot, vehicle] + supply.unit[part, plant] * carried


class RoutingDecoder:
    is_small = False

    def __init__(self, problem: RoutingProblem, *, stocks_by_co2: bool) -> None:
        fleet, self._problem, self._search, self._by = problem.fleet, problem, Search(problem), int(stocks_by_co2)
        is_limited = np.isfinite(fleet.max_km).any() or problem.has_windows or not problem.may_serve.all()
        enough = np.ceil(_SPARE_ROOM * problem.quantity.sum() / fleet.capacity) * (_LIMITED_ROUTES if is_limited else 1)
        units = np.minimum(np.minimum(fleet.count, problem.deliveries), np.maximum(enough, _FEWEST_VEHICLES))
        self._rows = np.repeat(np.arange(len(units)), units.astype(np.int64))
        self.highest = np.r_[np.full(problem.deliveries, float(len(self._rows))), np.ones(len(problem.depot_sites))]
        self._supply, self._blank = None, self._search.layout()
        if trunk := problem.trunk:
            trips = np.where(trunk.allowed, [trunk.trip["cost"], trunk.trip["co2"]], np.inf)
            parts = (trunk.supply, trunk.fleet.capacity, trunk.fleet.count, trips, list(trunk.unit.values()))
            self._supply = Supply(*(np.array(part, float, order="C") for part in parts))

    def _decode(self, genes: np.ndarray) -> tuple[np.ndarray, Layout, np.ndarray]:
        problem, terrain, layout = self._problem, self._search.terrain, Layout(*(part.copy() for part in self._blank))
        keys, scores, sent = genes[problem.deliveries :] + 2 * problem.depot_exists, np.zeros(4), np.zeros((2, 0, 0, 0))
        is_open = (-keys).argsort().argsort() < (problem.depot_count or max(1, (keys > 0.5).sum()))
        turns = np.argsort(genes[: problem.deliveries] % 1)
        _fill_routes(terrain, layout, self._rows, genes, turns, np.full(len(self._rows), NONE))
        _drive(terrain, layout, is_open, scores)
        opened = is_open.sum()
        scores[0] += abs(opened - (problem.depot_count or opened)) + problem.deliveries - layout.size.sum()
        if supply := self._supply:
            sent = np.zeros_like(supply.trip)
            left = supply._replace(stock=supply.stock.copy(), trips_left=supply.trips_left.copy())
            _stock(left, layout.depot_load, self._by, sent, scores)
        return scores, layout, sent

    def score(self, genes: np.ndarray) -> Sequence[float]:
        return self._decode(genes)[0].tolist()

    def solution(self, genes: np.ndarray) -> Solution | None:
        _, layout, (trips, quantity) = self._decode(genes)
        sent = (
            Shipment(p, d, v, int(trips[p, d, v]), float(quantity[p, d, v])) for p, d, v in np.argwhere(trips).tolist()
        )
        return checked(self._problem, RoutingPlan(straightened(self._problem, tours_of(layout)), tuple(sent)))
