"""One chain of the search: routes from a given set of depots, annealed for a given time."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count, now
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import ROUNDING, Goal
from netdesign.studies.routing.checks import OBJECTIVES, SLACK
from netdesign.studies.routing.plan import Tour, depot_loads
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.search.anneal import anneal
from netdesign.studies.routing.solve.search.archive import Archive
from netdesign.studies.routing.solve.search.depot_sets import DepotSet
from netdesign.studies.routing.solve.search.moves import Scratch, fill
from netdesign.studies.routing.solve.search.state import CO2, COST, LIMITS, NONE, Aim, Layout, Terrain, score
from netdesign.studies.routing.solve.search.stock_prices import stock_tables

HOT, WARM, MILD = 0.8, 0.4, 0.12  # Starting temperatures, in usual legs.
_NO_ARCHIVE = Archive.of(0, 0)
_NEIGHBOURS = 300
_COLDEST = 0.012  # As a share of a usual leg's value.
_LOOK_SECONDS = 0.01
_MOVES_AN_ITERATION = 60
_STEPS = 40  # Of temperature, at the least.


@dataclass(frozen=True)
class Result:
    depots: DepotSet
    value: float  # By the search's own estimate; infinite if the routes break a limit.
    tours: tuple[Tour, ...]
    hope: float = math.inf  # If they do break one: their value with what they pay for that at first.

    @property
    def rank(self) -> tuple[float, float]:
        return self.value, self.hope


class Search:
    def __init__(self, problem: RoutingProblem) -> None:
        self.problem, self.terrain = problem, _terrain(problem)
        fleet, deliveries = problem.fleet, problem.deliveries
        self._routes = int(min(deliveries, fleet.count.sum()))
        fitting = int(np.searchsorted(np.cumsum(np.sort(problem.quantity)), 1.3 * fleet.capacity.max()))
        self._places = min(deliveries, max(fitting, deliveries // self._routes) + 2)
        # A leg to one of a stop's nearest neighbours, and its share of a trip from the nearest depot.
        km, near = self.terrain.km, self.terrain.neighbours[:, 1:4]
        local = np.take_along_axis(km[:deliveries], near, axis=1).mean() if near.size else 0
        radial = km[deliveries:, :deliveries].min(axis=0) * problem.quantity / fleet.capacity.max()
        self.usual_km = float(local + radial.mean()) or 1.0

    def layout(self, tours: Sequence[Tour] = ()) -> Layout:
        routes, problem = self._routes, self.problem
        layout = Layout(
            np.array([len(tours)]),
            np.zeros((routes, self._places), np.int32),
            **{name: np.zeros(routes, np.int64) for name in ("size", "depot", "vehicle")},
            **{name: np.zeros(routes) for name in ("load", "km", "surcharge", "late")},
            route_of=np.full(problem.deliveries, NONE, np.int32),
            depot_load=np.zeros(len(problem.depot_sites)),
            used=np.zeros(len(problem.fleet.ids), np.int64),
        )
        for route, tour in enumerate(tours):
            layout.stops[route, : len(tour.stops)], layout.route_of[list(tour.stops)] = tour.stops, route
            layout.size[route], layout.depot[route], layout.vehicle[route] = len(tour.stops), tour.depot, tour.vehicle
            layout.used[tour.vehicle] += 1
        return layout

    def scratch(self, least_prices: np.ndarray) -> Scratch:
        deliveries = self.problem.deliveries
        return Scratch(
            removed=np.zeros(deliveries, np.int32),
            keys=np.zeros(deliveries),
            touched=np.zeros(self._routes, np.int64),
            is_touched=np.zeros(self._routes, bool),
            counts=np.zeros(2, np.int64),
            depot_extra=np.zeros(len(self.problem.depot_sites)),
            band=np.zeros(2),
            excess=np.zeros((2, LIMITS + len(OBJECTIVES))),
            time_over=np.zeros(LIMITS),
            least_prices=least_prices,
        )


def tours_of(layout: Layout) -> tuple[Tour, ...]:
    return tuple(
        Tour(
            int(layout.vehicle[route]),
            int(layout.depot[route]),
            tuple(layout.stops[route, : layout.size[route]].tolist()),
        )
        for route in np.flatnonzero(layout.size)
    )


class Chains:
    """Chains for one goal. Any number of threads may run them together."""

    def __init__(self, search: Search, goal: Goal, like: Sequence[Tour] = ()) -> None:
        """Scarce supply is priced for depot loads `like` those of these routes."""
        self._search, problem, fleet = search, search.problem, search.problem.fleet
        self.weights = np.array([goal.weights.get(name, 0) for name in OBJECTIVES], float)
        self._limits = np.array([goal.limits.get(name, np.inf) for name in OBJECTIVES], float) * (1 + ROUNDING)
        # What a usual leg adds to each objective. Temperatures and prices are measured in these.
        legs = search.usual_km * np.array([fleet.cost_per_km.mean(), 1, fleet.co2_per_km.mean()])
        legs[COST] += 0.2 * fleet.fixed_cost.mean() * problem.quantity.mean() / fleet.capacity.max()
        legs = np.where(legs > 0, legs, 1)
        self._leg = float(self.weights @ legs)
        # A little of each keeps routes sensible where the goal does not care.
        self.guide = self.weights + np.array([1e-3, 0, 1e-3]) * self._leg / legs
        loads = depot_loads(problem, like) if like else None
        stock = stock_tables(problem, {"cost": self.guide[COST], "co2": self.guide[CO2]}, loads)
        self.is_stocked = np.isfinite(stock.values[0, 0, :, 1])
        self._stock = stock = stock._replace(values=np.where(np.isfinite(stock.values), stock.values, 0))
        # By [pricing, depot]: what a unit of load adds.
        self.stock_rates = stock.values[:, 0, :, -1] / ((stock.values.shape[-1] - 1) * stock.step)
        load = problem.quantity.mean()
        minutes = search.usual_km * fleet.pace.mean() + problem.service.mean() or 1
        self._prices = self._leg / np.array([*legs, load / 3, load, search.usual_km / 3, minutes / 3, 0.1])

    def run(
        self,
        depots: DepotSet,
        start: Sequence[Tour],
        heat: float,
        budget: Budget,
        seeds: Sequence[int],
        on_layout: Callable[[Layout], None] | None = None,
        archive: Archive = _NO_ARCHIVE,
    ) -> Result:
        """Cool from `heat` usual legs until the time is up. The start's routes from other depots are taken apart."""
        search, random, terrain = self._search, random_state(*seeds), self._search.terrain
        usable = np.array(
            [depot for depot in depots if self.is_stocked[depot] or terrain.depot_exists[depot]], np.int64
        )
        pricing = np.array([len(self.stock_rates) // 2])
        aim = Aim(self.weights, self._limits, self.guide.copy(), self._stock, pricing, usable, self._prices.copy())
        if not self.is_stocked.all():
            terrain = terrain._replace(starts_at=terrain.starts_at & self.is_stocked)
        current, trial, best = search.layout([t for t in start if t.depot in depots]), search.layout(), search.layout()
        scratch = search.scratch(self._prices / 100)
        # The first routes are built at high prices, so that they are lawful if that is easy.
        if not len(usable) or not fill(terrain, aim._replace(prices=1e4 * self._prices), current, scratch, random):
            return Result(depots, math.inf, ())
        started, seconds = now(), budget.seconds_left
        value = anneal(terrain, aim, current, trial, best, archive, scratch, random, math.inf, 0, 0.0)
        moves = 100
        while True:
            before = now()
            progress = min(1.0, (before - started) / seconds) if seconds else 1.0
            temperature = self._leg * heat * (_COLDEST / heat) ** progress
            value = anneal(terrain, aim, current, trial, best, archive, scratch, random, value, moves, temperature)
            count(moves / _MOVES_AN_ITERATION)
            if on_layout and progress > 0.5:
                on_layout(current)
            if budget.is_spent:
                if value < math.inf:
                    return Result(depots, value, tours_of(best))
                hope = score(terrain, aim, current, excess := scratch.excess[0]) + self._prices @ excess[:LIMITS]
                return Result(depots, value, tours_of(current), hope)
            pace = (now() - before) / moves
            moves = 100 * max(1, round(min(_LOOK_SECONDS, seconds / _STEPS) / max(pace, 1e-7) / 100))


def _terrain(problem: RoutingProblem) -> Terrain:
    fleet, deliveries, is_driven = problem.fleet, problem.deliveries, np.isfinite(problem.km)
    # Prices need finite numbers, so here a leg that cannot be driven is one that is beyond every range.
    longest_route = (problem.km[is_driven].max() or 1) * (deliveries + 1)
    km = np.where(is_driven, problem.km, 2 * longest_route)
    apart = km[:deliveries, :deliveries] + km[:deliveries, :deliveries].T
    np.fill_diagonal(apart, -1)
    surcharge = np.nan_to_num(problem.leg_cost - fleet.cost_per_km[: len(problem.leg_cost), None, None] * km)
    return Terrain(
        problem.quantity,
        km,
        np.ascontiguousarray(km.T),
        np.ascontiguousarray(np.argsort(apart, axis=1)[:, :_NEIGHBOURS], np.int32),
        problem.has_windows,
        problem.opens,
        problem.closes * SLACK,
        problem.service,
        np.ascontiguousarray(surcharge),
        np.nan_to_num(problem.leg_minutes, nan=-1),
        fleet.capacity * SLACK,
        fleet.count,
        fleet.fixed_cost,
        fleet.cost_per_km,
        fleet.co2_per_km,
        np.minimum(fleet.max_km, longest_route) * SLACK,
        fleet.pace,
        np.ascontiguousarray(problem.starts_at),
        np.ascontiguousarray(~problem.may_serve[: 0 if problem.may_serve.all() else None]),
        np.ascontiguousarray(problem.depot_cost),
        problem.depot_capacity * SLACK,
        problem.depot_exists,
        problem.depot_count is not None,
    )
