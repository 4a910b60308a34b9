"""Depots and routes together: many sets of depots race, and the few best get most of the time."""

import itertools
import math
import threading
from collections.abc import Sequence
from functools import partial

import numpy as np

from netdesign.solving.budget import Budget, all_on_cores, usable_cores
from netdesign.solving.goals import Goal, Pool
from netdesign.studies.routing.depot_sets import DepotSet, DepotSets
from netdesign.studies.routing.exact import build_model
from netdesign.studies.routing.plan import Tour, drive
from netdesign.studies.routing.scoring import CO2, COST, Layout
from netdesign.studies.routing.search import Chains, Result, Search, tours_of
from netdesign.studies.routing.stocking import complete

_HOT, _WARM, _MILD = 0.8, 0.4, 0.12
_MOST_SETS = 90
_HEAT_SECONDS_A_STOP = 4e-4  # Enough to tell a poor set of depots from a good one.
_FINAL_SECONDS_A_STOP = 0.03  # A longer chain gains less than another one does.
_MOST_COLUMNS = 6000
_MOST_DELIVERIES_TO_RECOMBINE = 600


class Race:
    def __init__(self, search: Search, goal: Goal, pool: Pool, seeds: tuple[int, int]) -> None:
        self._search, self._problem, self._goal, self._pool, self._seeds = search, search.problem, goal, pool, seeds
        self._chains, self._numbers, self._lock = Chains(search, goal), itertools.count(), threading.Lock()
        self._generator = np.random.default_rng(seeds)
        self._best: dict[DepotSet, Result] = {}
        self._met: dict[Tour, None] = {}
        self._offered = math.inf

    def depot_sets(self, reach: float) -> DepotSets:
        """`reach` scales the trips out from the depot, which an estimate can get wrong either way."""
        problem, guide, fleet = self._problem, self._chains.guide, self._problem.fleet
        count = problem.deliveries
        km = problem.km[:count, count:] + problem.km[count:, :count].T
        serving = np.full(km.shape, np.inf)
        for vehicle in range(len(fleet.ids)):
            rate = guide[COST] * fleet.cost_per_km[vehicle] + guide[CO2] * fleet.co2_per_km[vehicle]
            # Passing other stops on the way can be shorter than going straight, but seldom by much.
            can = (
                problem.starts_at[vehicle]
                & self._chains.is_stocked
                & np.isfinite(km)
                & (km <= 1.0001 * fleet.max_km[vehicle])
            )
            trip = guide[COST] * fleet.fixed_cost[vehicle] + reach * rate * np.where(can, km, 0)
            serving = np.minimum(
                serving, np.where(can, trip * problem.quantity[:, None] / fleet.capacity[vehicle], np.inf)
            )
        serving[np.isinf(serving).all(axis=1)] = 0
        serving += problem.quantity[:, None] * self._chains.stock_rate
        return DepotSets(problem, serving, guide[COST] * problem.depot_cost)

    def _chain(
        self, depots: DepotSet, start: Sequence[Tour], heat: float, budget: Budget, *, collects: bool = False
    ) -> None:
        result = self._chains.run(
            depots, start, heat, budget, (*self._seeds, next(self._numbers)), self._meet if collects else None
        )
        if result.value < math.inf and not self._problem.depot_count:
            result = Result(self._depots_of(result.tours), result.value, result.tours)
        with self._lock:
            if result.depots not in self._best or result.value < self._best[result.depots].value:
                self._best[result.depots] = result
            # The estimate of the trunk trips is rough, so near misses are worked out too.
            is_promising = result.value < self._offered * (1.01 if self._problem.trunk else 1)
            self._offered = min(self._offered, result.value)
            self._met.update(dict.fromkeys(result.tours if collects or is_promising else ()))
        if is_promising or (result.tours and self._goal.limits):
            self._offer(result.tours)

    def _meet(self, layout: Layout) -> None:
        tours = tours_of(layout)
        with self._lock:
            self._met.update(dict.fromkeys(tours))

    def _offer(self, tours: Sequence[Tour]) -> None:
        if solution := complete(self._problem, tours, self._goal):
            self._pool.add(solution)

    def _leaders(self, most: int, within: float = math.inf) -> list[Result]:
        ranked = sorted(self._best.values(), key=lambda result: result.value)
        return [r for r in ranked[:most] if r.value <= ranked[0].value * (1 + within)]

    def first_plan(self, depots: DepotSet, budget: Budget) -> None:
        self._chain(depots, (), _MILD, budget)

    def depots_first(self, budget: Budget) -> DepotSet:
        """The best set if each delivery paid its share of a full vehicle's round trip."""
        return self.depot_sets(1).best(1, budget, self._generator)[0]

    def rehearse(self) -> None:
        """Call each compiled loop once."""
        everywhere = tuple(range(len(self._problem.depot_sites)))
        self.depot_sets(1).rehearse()
        self._chains.run(everywhere, (), _MILD, Budget.of(0), self._seeds)

    def run(self, budget: Budget, only: DepotSet | None = None) -> None:
        cores, stops = usable_cores(), self._problem.deliveries
        if only is None:
            most = int(np.clip(0.2 * budget.seconds_left * cores / (_HEAT_SECONDS_A_STOP * stops), cores, _MOST_SETS))
            lists = [
                self.depot_sets(reach).best(most, budget.share(0.02).at_most(1), self._generator)
                for reach in (1.0, 0.7, 1.5)
            ]
            entrants = list(dict.fromkeys(filter(None, itertools.chain(*itertools.zip_longest(*lists)))))[:most]
            if not self._pool.solutions:
                self.first_plan(entrants[0], budget.share(0.01))
            all_on_cores(
                (partial(self._chain, depots, (), _WARM) for depots in entrants),
                budget.share(0.2 * len(entrants) / most),
            )
            for share, within in ((0.16, 0.03), (0.2, 0.015)):
                most = max(cores, most // 3 // cores * cores)
                if len(leaders := self._leaders(most, within)) > 1:
                    all_on_cores((partial(self._chain, r.depots, r.tours, _WARM) for r in leaders), budget.share(share))
        else:
            self.first_plan(only, budget.share(0.01))
        self._finals(budget)

    def _finals(self, budget: Budget) -> None:
        cores, stops = usable_cores(), self._problem.deliveries
        if not self._best:
            return
        rounds = max(2, round(budget.seconds_left / (_FINAL_SECONDS_A_STOP * stops)))
        for number in range(rounds):
            is_last = number == rounds - 1
            leaders = self._leaders(cores, 0.0015 if is_last else 0.006)
            chosen = [leaders[core % len(leaders)] for core in range(cores)]
            jobs = (partial(self._chain, r.depots, r.tours, _WARM if is_last else _HOT, collects=True) for r in chosen)
            all_on_cores(jobs, budget.share(0.85 / (rounds - number)))
        if stops <= _MOST_DELIVERIES_TO_RECOMBINE and "imbalance" not in (*self._goal.weights, *self._goal.limits):
            all_on_cores([self._recombine, *[self._polish] * (cores - 1)], budget.share(0.8))
        all_on_cores([self._polish] * cores, budget)

    def _polish(self, budget: Budget) -> None:
        known = self._pool.best(self._goal)
        if known:
            self._chain(self._depots_of(known.decisions.tours), known.decisions.tours, _MILD, budget)
        for leader in () if known else self._leaders(1):
            self._chain(leader.depots, leader.tours, _MILD, budget)

    def _depots_of(self, tours: Sequence[Tour]) -> DepotSet:
        return tuple(sorted({tour.depot for tour in tours} | set(np.flatnonzero(self._problem.depot_exists).tolist())))

    def _recombine(self, budget: Budget) -> None:
        """The best plan that the routes met so far can make. It proves nothing, since they are not all routes."""
        known = self._pool.best(self._goal)
        if known is None or not self._goal.value(known):
            return
        depots, cheapest = set(self._depots_of(known.decisions.tours)), dict[object, tuple[float, Tour]]()
        with self._lock:
            met = [tour for tour in self._met if tour.depot in depots][-2 * _MOST_COLUMNS :]
        for tour in (*met, *known.decisions.tours):
            driven, key = drive(self._problem, tour), (tour.vehicle, tour.depot, frozenset(tour.stops))
            if not driven.fault:
                cheapest[key] = min(cheapest.pop(key, (math.inf, tour)), (driven.cost, tour))
        model = build_model(
            self._problem, [tour for _, tour in cheapest.values()][-_MOST_COLUMNS:], with_imbalance=False
        )
        values = model.programme.solve(self._goal, budget, to_beat=self._goal.value(known)).values
        if values is not None:
            self._offer(model.plan(values).tours)

    def improve(self, budget: Budget) -> None:
        """From the known plan that is nearest to the goal: for goals with limits, which few fresh starts would meet."""
        goal = self._goal
        start = self._pool.best(goal) or min(self._pool.solutions, key=goal.overshoot)
        tours = start.decisions.tours
        depots = self._depots_of(tours)
        others = [o for o in self.depot_sets(1).neighbours(depots) if o and self._problem.depot_count in (None, len(o))]
        trial = others[self._generator.integers(len(others))] if others else depots
        rest = [partial(self._chain, depots, tours, _MILD)] * usable_cores()
        all_on_cores(
            [partial(self._chain, depots, tours, _WARM), partial(self._chain, trial, tours, _MILD), *rest[2:]],
            budget.share(0.45),
        )
        all_on_cores([self._polish] * usable_cores(), budget.share(0.85))
