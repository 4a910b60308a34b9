"""Choosing among routes: among all of them for a proof, or among those that the search met."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import ONE_ROW, Programme
from netdesign.studies.routing.checks import SLACK
from netdesign.studies.routing.plan import RoutingPlan, Shipment, Tour, drive, shortened
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.stocking import add_stocking

MOST_DELIVERIES_TO_LIST = 14
_MOST_TOURS, _LISTING_SECONDS = 60_000, 60
_MOST_DELIVERIES_TO_EXPORT = 50
_KM_STEPS = 1e4  # In the longest route: many, so that the solver's tolerance is far below a small imbalance.


@dataclass(frozen=True, eq=False)
class RouteModel:
    programme: Programme
    tours: Sequence[Tour]
    chosen: np.ndarray
    shipments: Callable[[np.ndarray], tuple[Shipment, ...]]

    def plan(self, values: np.ndarray) -> RoutingPlan:
        return RoutingPlan(
            tuple(self.tours[i] for i in np.flatnonzero(values[self.chosen] > 0.5).tolist()), self.shipments(values)
        )


def build_model(problem: RoutingProblem, tours: Sequence[Tour], *, with_imbalance: bool) -> RouteModel:
    programme, drives, depots = Programme(), [drive(problem, tour) for tour in tours], len(problem.depot_sites)
    chosen = programme.variables(np.ones(len(tours), bool), integer=True, name="route")
    is_open = programme.variables(np.ones(depots, bool), low=problem.depot_exists, integer=True, name="is_open")
    visits = np.zeros((problem.deliveries, len(tours)), bool)
    for number, tour in enumerate(tours):
        visits[list(tour.stops), number] = True
    leaves = np.arange(depots)[:, None] == [tour.depot for tour in tours]
    uses = np.arange(len(problem.fleet.ids))[:, None] == [tour.vehicle for tour in tours]
    each, total = np.ones(problem.deliveries, bool), problem.quantity.sum()
    load, most = leaves * [d.load for d in drives], np.minimum(problem.depot_capacity, total)

    programme.equate(each, (visits, chosen[None]), to=1)
    programme.require(np.isfinite(problem.fleet.count), (uses, chosen[None]), high=problem.fleet.count)
    # A depot is open just if a route leaves it, and then handles at most its capacity.
    for depot in np.flatnonzero(~problem.depot_exists):
        mine = leaves[depot]
        programme.require(each, (visits[:, mine], chosen[None, mine]), (-1, is_open[depot]), high=0)
    programme.require(~problem.depot_exists, (1, is_open), (-1 * leaves, chosen[None]), high=0)
    programme.require(most < total, (load / total, chosen[None]), (-most / total, is_open), high=0)
    if problem.depot_count:
        programme.equate(ONE_ROW, (1, is_open), to=problem.depot_count)
    programme.charge("cost", (np.array([d.cost for d in drives]), chosen), (problem.depot_cost, is_open))
    programme.charge("co2", (np.array([d.co2 for d in drives]), chosen))
    if with_imbalance:
        _measure_imbalance(programme, visits * [d.km for d in drives], chosen)
    if problem.trunk is None:
        return RouteModel(programme, tours, chosen, lambda values: ())
    return RouteModel(
        programme, tours, chosen, add_stocking(programme, problem, problem.trunk, most, (load, chosen[None]))
    )


def whole_model(problem: RoutingProblem, goal: Goal) -> RouteModel:
    """For another solver."""
    seconds = _LISTING_SECONDS * (problem.deliveries <= _MOST_DELIVERIES_TO_EXPORT)
    if not (tours := all_tours(problem, Budget.of(seconds))):
        raise InputError(
            msg("The exact model lists every route, and here they are too many. Keep about ten customers.")
        )
    uneven = "imbalance" in (*goal.weights, *goal.limits)
    return build_model(problem, tours if uneven else cheapest_orders(problem, tours), with_imbalance=uneven)


def _measure_imbalance(programme: Programme, km: np.ndarray, chosen: np.ndarray) -> None:
    """The route of every delivery is at least the shortest, and longer by at most the imbalance."""
    shortest, imbalance = programme.variables(np.ones(2, bool), high=_KM_STEPS)
    each, step = np.ones(len(km), bool), (km.max() or 1) / _KM_STEPS
    programme.require(each, (km / step, chosen[None]), (-1, shortest), low=0)
    programme.require(each, (km / step, chosen[None]), (-1, shortest), (-1, imbalance), high=0)
    programme.charge("imbalance", (step, imbalance))


def all_tours(problem: RoutingProblem, budget: Budget) -> list[Tour] | None:
    """Every lawful route that no reversal shortens, but for those that another repeats at no more cost.

    None if they are too many, or the time runs out.
    """
    capacity = (problem.fleet.capacity * SLACK).tolist()
    best: dict[tuple[object, ...], tuple[float, Tour]] = {}
    for depot in range(len(problem.depot_sites)):
        vehicles = np.flatnonzero(problem.starts_at[:, depot]).tolist()
        sequences = _sequences(problem, depot, budget)
        for tour in (Tour(v, depot, stops) for stops, load in sequences for v in vehicles if load <= capacity[v]):
            driven = drive(problem, tour)
            key = tour.vehicle, depot, frozenset(tour.stops), f"{driven.km:.11g}"
            if not driven.fault and (key not in best or driven.cost < best[key][0]) and not shortened(problem, tour):
                best[key] = driven.cost, tour
            if len(best) > _MOST_TOURS:
                return None
    return None if budget.is_spent else [tour for _, tour in best.values()]


def cheapest_orders(problem: RoutingProblem, tours: Sequence[Tour]) -> list[Tour]:
    """Without those that visit the same stops as another, in more km and at no less cost. Only imbalance wants them."""
    kept, least = [], dict[tuple[object, ...], float]()
    for (_, cost), tour in sorted(((d.km, d.cost), t) for t in tours if (d := drive(problem, t))):
        key = tour.vehicle, tour.depot, frozenset(tour.stops)
        if cost < least.get(key, np.inf):
            least[key] = cost
            kept.append(tour)
    return kept


def _sequences(problem: RoutingProblem, depot: int, budget: Budget) -> Iterator[tuple[tuple[int, ...], float]]:
    """The orders of stops that some vehicle might drive, with their loads. Beginnings rule most of them out."""
    usable, km, quantity = problem.starts_at[:, depot], problem.km.tolist(), problem.quantity.tolist()
    if not usable.any():
        return
    capacity, reach = (float(limits[usable].max()) * SLACK for limits in (problem.fleet.capacity, problem.fleet.max_km))
    may_serve = problem.may_serve[:, depot].tolist()
    # Tariffs may make any leg faster.
    pace = 0.0 if len(problem.leg_minutes) else float(problem.fleet.pace[usable].min())
    opens, closes, service = problem.opens.tolist(), (problem.closes * SLACK).tolist(), problem.service.tolist()
    home, margin = problem.deliveries + depot, 1e-6 * float(problem.km[np.isfinite(problem.km)].max())

    def can_be_shortened(path: list[int], following: int) -> bool:
        saved = 0.0
        for first in range(len(path) - 2, 0, -1):
            saved += km[path[first]][path[first + 1]] - km[path[first + 1]][path[first]]
            ends = km[path[first - 1]][path[first]] + km[path[-1]][following]
            if ends + saved - km[path[first - 1]][path[-1]] - km[path[first]][following] > margin:
                return True
        return False

    def extend(path: list[int], load: float, driven: float, time: float) -> Iterator[tuple[tuple[int, ...], float]]:
        last = path[-1]
        for node in (home, *range(problem.deliveries)) if not budget.is_spent else ():
            leg = km[last][node]
            arrival = max(opens[node], time + service[last] + pace * leg)
            if driven + leg > reach or leg == np.inf or arrival > closes[node]:
                continue
            # With opening hours, whether a reversal is lawful depends on the rest of the route.
            if (node != home and (node in path or load + quantity[node] > capacity or not may_serve[node])) or (
                not problem.has_windows and can_be_shortened(path, node)
            ):
                continue
            if node != home:
                yield from extend([*path, node], load + quantity[node], driven + leg, arrival)
            elif last != home:
                yield tuple(path[1:]), load

    yield from extend([home], 0, 0, opens[home])
