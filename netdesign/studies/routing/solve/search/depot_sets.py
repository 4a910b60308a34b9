"""Promising sets of open depots, by an estimate that needs no routes."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.solving.budget import Budget
from netdesign.solving.compiled import compiled
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.search.chain import Chains
from netdesign.studies.routing.solve.search.scoring import CO2, COST
from netdesign.studies.routing.tours import DepotSet, Tour, open_depots

_PRICE_ROUNDS = 25
_STEP_DECAY = 0.85  # From one round of prices to the next.
_ALL_SETS_UP_TO = 10  # Candidates.
_MOST_DESCENTS = 30
_REMOTE_CHANCE = 0.5  # That a change of depots is aimed at the remotest stop.
_RANGE_SLACK = 1.0001  # Passing other stops on the way can be shorter than going straight, but seldom by much.
_LEAST_CAPACITY = 1e-9  # As a share of all demand, since loads are divided by it.
_MISCOUNT_FAULT = 2  # For each depot too many or too few. It outweighs the other faults, which are shares.


def neighbours(problem: RoutingProblem, depots: DepotSet) -> Iterator[DepotSet]:
    """With one candidate more, less or exchanged."""
    chosen, candidates = set(depots), np.flatnonzero(~problem.always_open).tolist()
    for closed in (None, *chosen.intersection(candidates)):
        for opened in (None, *(depot for depot in candidates if depot not in chosen)):
            if (closed, opened) != (None, None):
                yield tuple(sorted(depot for depot in {*chosen, opened} if depot is not None and depot != closed))


def with_other_depots(
    problem: RoutingProblem, tours: Sequence[Tour], generator: np.random.Generator
) -> tuple[DepotSet, list[Tour]]:
    """A neighbouring set, at times one with a depot near the remotest stop, and the routes that can stay."""
    depots, km = open_depots(problem, tours), problem.km[problem.deliveries :, : problem.deliveries]
    others = [other for other in neighbours(problem, depots) if other and problem.depot_count in (None, len(other))]
    if not others:
        return depots, list(tours)
    if generator.random() < _REMOTE_CHANCE:
        nearest = km[:, km[list(depots)].min(axis=0).argmax()].argmin()
        others = [other for other in others if nearest in other] or others
    chosen = others[generator.integers(len(others))]
    return chosen, lasting_tours(problem, tours, chosen)


def lasting_tours(problem: RoutingProblem, tours: Sequence[Tour], depots: DepotSet) -> list[Tour]:
    """Those with no stop nearer to a new depot. No single move pays for opening one, so the rest are built anew."""
    km = problem.km[problem.deliveries :, : problem.deliveries]
    to_new = km[sorted(set(depots) - {tour.depot for tour in tours})].min(axis=0, initial=np.inf)
    return [tour for tour in tours if all(km[tour.depot, stop] <= to_new[stop] for stop in tour.stops)]


@compiled
def _assignment(
    serving: np.ndarray,
    quantity: np.ndarray,
    capacity: np.ndarray,
    depots: np.ndarray,
    price: np.ndarray,
    load: np.ndarray,
) -> float:
    """About the least cost of serving all deliveries from these depots: overfull ones raise their price.

    It is a Lagrangian bound, by subgradient steps. `price` and `load` are room to work in, by depot.
    """
    best, step = 0.0, 0.0
    for depot in depots:
        price[depot] = 0
    for turn in range(_PRICE_ROUNDS):
        total = 0.0
        for depot in depots:
            load[depot] = 0
            total -= price[depot] * capacity[depot]
        for stop in range(len(quantity)):
            least, nearest = np.inf, depots[0]
            for depot in depots:
                value = serving[stop, depot] + price[depot] * quantity[stop]
                if value < least:
                    least, nearest = value, depot
            total += least
            load[nearest] += quantity[stop]
        best, is_settled = max(best, total), True
        step = step * _STEP_DECAY if turn else total / quantity.sum()
        for depot in depots:
            over = (load[depot] - capacity[depot]) / capacity[depot]
            is_settled &= over <= 0 and price[depot] == 0
            price[depot] = max(0.0, price[depot] + step * min(1.0, over))
        if is_settled or total == np.inf:
            break
    return best


def _serving(problem: RoutingProblem, chains: Chains, reach: float, scarcity: float) -> np.ndarray:
    """By [delivery, depot]: the delivery's share of a full vehicle's round trip, and of its stock."""
    guide, fleet, count = chains.guide, problem.fleet, problem.deliveries
    km = problem.km[:count, count:] + problem.km[count:, :count].T
    capacity = np.minimum(fleet.capacity, problem.demand.sum())
    serving = np.full(km.shape, np.inf)
    for vehicle in range(len(fleet.ids)):
        rate = guide[COST] * fleet.cost_per_km[vehicle] + guide[CO2] * fleet.co2_per_km[vehicle]
        in_range = np.isfinite(km) & (km <= _RANGE_SLACK * fleet.max_km[vehicle])
        can = problem.starts_at[vehicle] & chains.is_stocked & in_range
        trip = guide[COST] * fleet.fixed_cost[vehicle] + reach * rate * np.where(can, km, 0)
        serving = np.minimum(serving, np.where(can, trip * problem.quantity[:, None] / capacity[vehicle], np.inf))
    serving[(np.isinf(serving) | ~problem.may_serve).all(axis=1)] = 0
    serving[~problem.may_serve] = np.inf
    serving += problem.quantity[:, None] * chains.stock_rates[round(scarcity * (len(chains.stock_rates) - 1))]
    return np.ascontiguousarray(serving)


class Rating(NamedTuple):
    faults: float  # How far the set is from being lawful.
    estimate: float


class DepotSets:
    """Rates sets of depots for the goal of those chains.

    `reach` scales the trips out from the depot, which an estimate can get wrong either way.
    `scarcity` runs from 0 for free supply to 1 for the highest prices on it.
    """

    def __init__(self, problem: RoutingProblem, chains: Chains, reach: float = 1.0, scarcity: float = 0.5) -> None:
        self._problem, self._serving = problem, _serving(problem, chains, reach, scarcity)
        self._opening = chains.guide[COST] * (problem.depot_cost - problem.closing_cost)
        self._total = problem.quantity.sum()
        self._capacity = np.clip(problem.depot_capacity, _LEAST_CAPACITY * self._total, self._total)
        self._existing = frozenset(np.flatnonzero(problem.always_open).tolist())
        self._candidates = np.flatnonzero(~problem.always_open).tolist()
        self._price, self._load = np.zeros((2, len(self._opening)))
        self._known: dict[DepotSet, Rating] = {}

    def _rate(self, depots: DepotSet) -> Rating:
        if depots not in self._known:
            chosen, count = np.array(depots, np.int64), self._problem.depot_count
            faults = max(0.0, 1 - self._capacity[chosen].sum() * SLACK / self._total)
            faults += _MISCOUNT_FAULT * abs(len(depots) - (count or len(depots)))
            faults += float(np.isinf(self._serving[:, chosen].min(axis=1, initial=np.inf)).mean())
            serving = 0 if faults else self._least_serving(chosen)
            self._known[depots] = Rating(faults, serving + self._opening[chosen].sum())
        return self._known[depots]

    def _least_serving(self, depots: np.ndarray) -> float:
        return _assignment(self._serving, self._problem.quantity, self._capacity, depots, self._price, self._load)

    def warm_up(self) -> None:
        """Compile the estimate, or load it."""
        self._least_serving(np.zeros(1, np.int64))

    def ranked(self, sets: Iterable[DepotSet]) -> list[DepotSet]:
        """The lawful ones, with the most promising first."""
        return sorted((depots for depots in sets if not self._rate(depots).faults), key=self._rate)

    def best(self, most: int, budget: Budget, generator: np.random.Generator) -> list[DepotSet]:
        """Lawful sets from the most promising or, if none is found, the one that is nearest to lawful."""
        candidates = self._candidates
        if len(candidates) <= _ALL_SETS_UP_TO:
            for bits in range(2 ** len(candidates)):
                self._rate(tuple(sorted(self._existing | {d for i, d in enumerate(candidates) if bits >> i & 1})))
        else:
            self._descend(budget, generator)
        ranked = sorted(filter(None, self._known), key=self._known.__getitem__)
        return [depots for depots in ranked[:most] if not self._known[depots].faults] or ranked[:1]

    def _descend(self, budget: Budget, generator: np.random.Generator) -> None:
        """From all depots open and then from random sets, taking the first better neighbour each time."""
        start = self._candidates
        for _ in range(_MOST_DESCENTS):
            current = tuple(sorted(self._existing | set(start)))
            while True:
                others = list(neighbours(self._problem, current))
                generator.shuffle(others)
                others.sort(key=lambda other: len(other) == len(current))  # Exchanges are many, and come last.
                now = self._rate(current)
                better = next((o for o in others if (budget.is_spent and not now.faults) or self._rate(o) < now), None)
                if better is None or (budget.is_spent and not now.faults):
                    break
                current = better
            if budget.is_spent:
                return
            size = min(len(self._candidates), max(1, len(current) - len(self._existing)))
            start = generator.choice(self._candidates, size, replace=False).tolist()
