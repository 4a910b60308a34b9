"""Promising sets of open depots, by an estimate that needs no routes."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.compiled import compiled
from netdesign.studies.routing.checks import SLACK
from netdesign.studies.routing.plan import Tour
from netdesign.studies.routing.problem import RoutingProblem

DepotSet = tuple[int, ...]
_PRICE_ROUNDS = 25
_ALL_SETS_UP_TO = 10  # Candidates.


def depots_of(problem: RoutingProblem, tours: Sequence[Tour]) -> DepotSet:
    return tuple(sorted({tour.depot for tour in tours} | set(np.flatnonzero(problem.depot_exists).tolist())))


def neighbours(problem: RoutingProblem, depots: DepotSet) -> Iterator[DepotSet]:
    """With one candidate more, less or exchanged."""
    chosen, candidates = set(depots), np.flatnonzero(~problem.depot_exists).tolist()
    for closed in (None, *chosen.intersection(candidates)):
        for opened in (None, *(depot for depot in candidates if depot not in chosen)):
            if (closed, opened) != (None, None):
                yield tuple(sorted(depot for depot in {*chosen, opened} if depot is not None and depot != closed))


def with_other_depots(
    problem: RoutingProblem, tours: Sequence[Tour], generator: np.random.Generator
) -> tuple[DepotSet, list[Tour]]:
    """A neighbouring set, half of the time one with a depot near the remotest stop, and the routes that can stay."""
    depots, km = depots_of(problem, tours), problem.km[problem.deliveries :, : problem.deliveries]
    others = [other for other in neighbours(problem, depots) if other and problem.depot_count in (None, len(other))]
    if not others:
        return depots, list(tours)
    if generator.random() < 0.5:
        nearest = km[:, km[list(depots)].min(axis=0).argmax()].argmin()
        others = [other for other in others if nearest in other] or others
    chosen = others[generator.integers(len(others))]
    return chosen, lasting_tours(problem, tours, chosen)


def lasting_tours(problem: RoutingProblem, tours: Sequence[Tour], depots: DepotSet) -> list[Tour]:
    """No single move pays for opening a depot, so the routes near a new one must be built anew."""
    km = problem.km[problem.deliveries :, : problem.deliveries]
    to_new = km[sorted(set(depots) - {tour.depot for tour in tours})].min(axis=0, initial=np.inf)
    return [tour for tour in tours if all(km[tour.depot, stop] <= to_new[stop] for stop in tour.stops)]


@compiled
def _assignment(
    serving: np.ndarray, quantity: np.ndarray, capacity: np.ndarray, depots: np.ndarray, work: np.ndarray
) -> float:
    """About the least cost of serving all deliveries from these depots: overfull ones raise their price."""
    price, load, best, step = work[0], work[1], 0.0, 0.0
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
        step = step * 0.85 if turn else total / quantity.sum()
        for depot in depots:
            over = (load[depot] - capacity[depot]) / capacity[depot]
            is_settled &= over <= 0 and price[depot] == 0
            price[depot] = max(0.0, price[depot] + step * min(1.0, over))
        if is_settled or total == np.inf:
            break
    return best


class DepotSets:
    """`serving` is by [delivery, depot]: a delivery's share of the trips to it. `opening` is by depot."""

    def __init__(self, problem: RoutingProblem, serving: np.ndarray, opening: np.ndarray) -> None:
        self._problem, self._serving, self._opening = problem, np.ascontiguousarray(serving), opening
        self._total = problem.quantity.sum()
        self._capacity = np.clip(problem.depot_capacity, 1e-9 * self._total, self._total)
        self._existing = frozenset(np.flatnonzero(problem.depot_exists).tolist())
        self._candidates = np.flatnonzero(~problem.depot_exists).tolist()
        self._work = np.zeros((2, len(opening)))
        self._known: dict[DepotSet, tuple[float, float]] = {}

    def _rate(self, depots: DepotSet) -> tuple[float, float]:
        """How far the set is from being lawful, and then its estimate."""
        if depots not in self._known:
            chosen, count = np.array(depots, np.int64), self._problem.depot_count
            faults = max(0.0, 1 - self._capacity[chosen].sum() * SLACK / self._total)
            faults += 2 * abs(len(depots) - (count or len(depots)))
            faults += float(np.isinf(self._serving[:, chosen].min(axis=1, initial=np.inf)).mean())
            value = (
                0 if faults else _assignment(self._serving, self._problem.quantity, self._capacity, chosen, self._work)
            )
            self._known[depots] = faults, value + self._opening[chosen].sum()
        return self._known[depots]

    def rehearse(self) -> None:
        _assignment(self._serving, self._problem.quantity, self._capacity, np.zeros(1, np.int64), self._work)

    def ranked(self, sets: Iterable[DepotSet]) -> list[DepotSet]:
        """The lawful ones, with the most promising first."""
        return sorted((depots for depots in sets if not self._rate(depots)[0]), key=self._rate)

    def best(self, most: int, budget: Budget, generator: np.random.Generator) -> list[DepotSet]:
        candidates = self._candidates
        if len(candidates) <= _ALL_SETS_UP_TO:
            for bits in range(2 ** len(candidates)):
                self._rate(tuple(sorted(self._existing | {d for i, d in enumerate(candidates) if bits >> i & 1})))
        else:
            self._descend(budget, generator)
        ranked = sorted(filter(None, self._known), key=self._known.__getitem__)
        return [depots for depots in ranked[:most] if not self._known[depots][0]] or ranked[:1]

    def _descend(self, budget: Budget, generator: np.random.Generator) -> None:
        """From all depots open and then from random sets, taking the first better neighbour each time."""
        start = self._candidates
        for _ in range(30):
            current = tuple(sorted(self._existing | set(start)))
            while True:
                others = list(neighbours(self._problem, current))
                generator.shuffle(others)
                others.sort(key=lambda other: len(other) == len(current))  # Exchanges are many, and come last.
                now = self._rate(current)
                better = next((o for o in others if (budget.is_spent and not now[0]) or self._rate(o) < now), None)
                if better is None or (budget.is_spent and not now[0]):
                    break
                current = better
            if budget.is_spent:
                return
            size = min(len(self._candidates), max(1, len(current) - len(self._existing)))
            start = generator.choice(self._candidates, size, replace=False).tolist()
