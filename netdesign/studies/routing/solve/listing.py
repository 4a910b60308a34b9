"""Listing every route that a plan could use."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.solving.budget import Budget
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.tours import Tour, drive, shortened

_MOST_TOURS = 60_000
_SURE_GAIN = 1e-6  # As a share of the longest leg. A reversal that gains less is left for `shortened` to judge.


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
            if not driven.broken and (key not in best or driven.cost < best[key][0]) and not shortened(problem, tour):
                best[key] = driven.cost, tour
            if len(best) > _MOST_TOURS:
                return None
    return None if budget.is_spent else [tour for _, tour in best.values()]


def cheapest_orders(problem: RoutingProblem, tours: Sequence[Tour]) -> list[Tour]:
    """Without those that visit the same stops as another, in more km and at no less cost. Only imbalance wants them."""
    kept, least = [], dict[tuple[object, ...], float]()
    drives = ((drive(problem, tour), tour) for tour in tours)
    for _, cost, tour in sorted((driven.km, driven.cost, tour) for driven, tour in drives):
        key = tour.vehicle, tour.depot, frozenset(tour.stops)
        if cost < least.get(key, np.inf):
            least[key] = cost
            kept.append(tour)
    return kept


def _rivals(problem: RoutingProblem) -> list[set[int]]:
    """By delivery: those that no route has beside it, which are its customer's and any that goes alone."""
    customer, alone = problem.customer_of, problem.goes_alone
    return [set(np.flatnonzero(row).tolist()) for row in (customer[:, None] == customer) | alone[:, None] | alone]


def _leg_prices(problem: RoutingProblem, usable: np.ndarray) -> list[list[list[float]]]:
    """By [vehicle, node, node], if the km do not say it all. No price is at most that of a closed lane."""
    if not len(problem.leg_cost) and not len(problem.closed):
        return []
    prices = problem.fleet.cost_per_km[:, None, None] * np.where(np.isfinite(problem.km), problem.km, 0)
    if len(problem.leg_cost):
        prices = np.where(np.isnan(problem.leg_cost), prices, problem.leg_cost)
    if len(problem.closed):
        prices = np.where(problem.closed, np.nan, prices)
    return prices[usable].tolist()


def _sequences(problem: RoutingProblem, depot: int, budget: Budget) -> Iterator[tuple[tuple[int, ...], float]]:
    """The orders of stops that some vehicle might drive, with their loads. Beginnings rule most of them out."""
    usable, km, quantity = problem.starts_at[:, depot], problem.open_km.tolist(), problem.quantity.tolist()
    if not usable.any():
        return
    capacity, reach = (float(limits[usable].max()) * SLACK for limits in (problem.fleet.capacity, problem.fleet.max_km))
    may_serve = problem.may_serve[:, depot].tolist()
    # Tariffs may make any leg faster.
    pace = 0.0 if len(problem.leg_minutes) else float(problem.fleet.pace[usable].min())
    opens, closes, service = problem.opens.tolist(), (problem.closes * SLACK).tolist(), problem.service.tolist()
    home, margin = problem.deliveries + depot, _SURE_GAIN * float(problem.km[np.isfinite(problem.km)].max())

    pauses, resumes, rivals = problem.pauses.tolist(), problem.resumes.tolist(), _rivals(problem)
    prices = _leg_prices(problem, usable)

    def is_no_dearer_reversed(nodes: list[int]) -> bool:
        """In every vehicle, with all but the first and the last node reversed."""
        other = [nodes[0], *nodes[-2:0:-1], nodes[-1]]
        return all(
            sum(price[a][b] for a, b in pairwise(other)) <= sum(price[a][b] for a, b in pairwise(nodes))
            for price in prices
        )

    def can_be_shortened(path: list[int], following: int) -> bool:
        saved = 0.0
        for first in range(len(path) - 2, 0, -1):
            saved += km[path[first]][path[first + 1]] - km[path[first + 1]][path[first]]
            ends = km[path[first - 1]][path[first]] + km[path[-1]][following]
            gain = ends + saved - km[path[first - 1]][path[-1]] - km[path[first]][following]
            if gain > margin and (not prices or is_no_dearer_reversed([*path[first - 1 :], following])):
                return True
        return False

    def extend(path: list[int], load: float, driven: float, time: float) -> Iterator[tuple[tuple[int, ...], float]]:
        last = path[-1]
        for node in (home, *range(problem.deliveries)) if not budget.is_spent else ():
            leg = km[last][node]
            arrival = time + service[last] + pace * leg
            arrival = max(resumes[node] if arrival > pauses[node] else opens[node], arrival)
            if driven + leg > reach or leg == np.inf or arrival > closes[node]:
                continue
            if node != home and (
                not rivals[node].isdisjoint(path) or load + quantity[node] > capacity or not may_serve[node]
            ):
                continue
            # With opening hours, whether a reversal is lawful depends on the rest of the route.
            if not problem.has_windows and can_be_shortened(path, node):
                continue
            if node != home:
                yield from extend([*path, node], load + quantity[node], driven + leg, arrival)
            elif last != home:
                yield tuple(path[1:]), load

    yield from extend([home], 0, 0, opens[home])
