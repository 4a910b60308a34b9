"""Depots and routes together: many sets of depots race, and the few best get most of the time."""

import itertools
import math
import threading
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from netdesign.solving.budget import Budget, all_on_cores, usable_cores
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.studies.routing.plan import Tour, drive
from netdesign.studies.routing.solve.exact import build_model
from netdesign.studies.routing.solve.search.chain import HOT, MILD, WARM, Chains, Result, Search, tours_of
from netdesign.studies.routing.solve.search.depot_sets import (
    DepotSet,
    DepotSets,
    depots_of,
    lasting_tours,
    neighbours,
    with_other_depots,
)
from netdesign.studies.routing.solve.search.state import CO2, COST, Layout
from netdesign.studies.routing.solve.stocking import complete

_MOST_SETS = 90
_HEAT_SECONDS_A_STOP = 4e-4  # Enough to tell a poor set of depots from a good one.
_LEAST_HEAT_SECONDS = 0.008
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
        self._habit = Result((), math.inf, ())  # The best routes from the depots that would be chosen first.

    def depot_sets(self, reach: float, scarcity: float = 0.5) -> DepotSets:
        """`reach` scales the trips out from the depot, which an estimate can get wrong either way.

        `scarcity` runs from 0 for free supply to 1 for the highest prices on it.
        """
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
        serving[(np.isinf(serving) | ~problem.may_serve).all(axis=1)] = 0
        serving[~problem.may_serve] = np.inf
        rates = self._chains.stock_rates
        serving += problem.quantity[:, None] * rates[round(scarcity * (len(rates) - 1))]
        return DepotSets(problem, serving, guide[COST] * problem.depot_cost)

    def _chain(
        self, depots: DepotSet, start: Sequence[Tour], heat: float, budget: Budget, *, collects: bool = False
    ) -> None:
        result = self._chains.run(
            depots, start, heat, budget, (*self._seeds, next(self._numbers)), self._meet if collects else None
        )
        if result.value < math.inf and self._problem.trunk:
            # The search's estimate of the trunk trips is too rough to rank depots by.
            solution = self._offer(result.tours)
            result = replace(result, value=self._goal.value(solution) if solution else math.inf)
        if result.value < math.inf and not self._problem.depot_count:
            result = Result(depots_of(self._problem, result.tours), result.value, result.tours)
        with self._lock:
            if depots == self._habit.depots and result.value < self._habit.value:
                self._habit = replace(result, depots=depots)
            if result.depots not in self._best or result.rank < self._best[result.depots].rank:
                self._best[result.depots] = result
            is_promising = result.value < self._offered
            self._offered = min(self._offered, result.value)
            self._met.update(dict.fromkeys(result.tours if collects or is_promising else ()))
        if (is_promising and not self._problem.trunk) or (result.tours and self._goal.limits):
            self._offer(result.tours)

    def _meet(self, layout: Layout) -> None:
        tours = tours_of(layout)
        with self._lock:
            self._met.update(dict.fromkeys(tours))

    def _offer(self, tours: Sequence[Tour]) -> Solution | None:
        if solution := complete(self._problem, tours, self._goal):
            self._pool.add(solution)
        return solution

    def _reprice(self) -> None:
        if (trunk := self._problem.trunk) and len(trunk.sites) > 1 and (known := self._pool.best(self._goal)):
            self._chains = Chains(self._search, self._goal, known.decisions.tours)

    def _leaders(self, most: int, within: float = math.inf) -> list[Result]:
        ranked = sorted(self._best.values(), key=lambda result: result.value)
        return [r for r in ranked[:most] if r.value <= ranked[0].value * (1 + within)]

    def first_plan(self, depots: DepotSet, budget: Budget) -> None:
        self._chain(depots, (), MILD, budget)

    def depots_first(self, budget: Budget) -> DepotSet:
        """The best set if each delivery paid its share of a full vehicle's round trip."""
        return self.depot_sets(1).best(1, budget, self._generator)[0]

    def rehearse(self) -> None:
        """Call each compiled loop once."""
        everywhere = tuple(range(len(self._problem.depot_sites)))
        self.depot_sets(1).rehearse()
        self._chains.run(everywhere, (), MILD, Budget.of(0), self._seeds)

    def run(self, budget: Budget, only: DepotSet | None = None) -> None:
        cores, stops = usable_cores(), self._problem.deliveries
        if only is None:
            heats_seconds = 0.2 * budget.seconds_left * cores
            enough = max(_LEAST_HEAT_SECONDS, _HEAT_SECONDS_A_STOP * stops)
            most = int(np.clip(heats_seconds / enough, cores, _MOST_SETS))
            self._habit = replace(self._habit, depots=self.depots_first(budget.share(0.02).at_most(1)))
            self.first_plan(self._habit.depots, budget.share(0.01))
            self._reprice()
            lists = [
                self.depot_sets(reach, scarcity).best(most, budget.share(0.015).at_most(1), self._generator)
                for reach, scarcity in ((1.0, 0.5), (0.7, 0.25), (1.5, 0.75))
            ]
            entrants = list(dict.fromkeys(filter(None, itertools.chain(*itertools.zip_longest(*lists)))))[:most]
            # Each heat has a clock of its own, so that one which overruns does not put another out of the race.
            all_on_cores((partial(self._heat, depots, heats_seconds / most) for depots in entrants), budget.share(0.5))
            for share, within in ((0.16, 0.03), (0.2, 0.015)):
                self._second_chances(budget.share(0.15).at_most(_FINAL_SECONDS_A_STOP * stops))
                self._reprice()
                most = max(cores, most // 3 // cores * cores)
                if len(leaders := self._leaders(most, within)) > 1:
                    all_on_cores((partial(self._chain, r.depots, r.tours, WARM) for r in leaders), budget.share(share))
            self._try_neighbours(budget.share(0.25), heats_seconds / most)
            if (habit := self._habit).tours and not set(self._leaders(1)[0].depots) <= set(habit.depots):
                # So that the saving is measured against good routes, not against a short heat's.
                fair = budget.share(0.15).at_most(_FINAL_SECONDS_A_STOP * stops)
                all_on_cores([partial(self._chain, habit.depots, habit.tours, HOT)] * cores, fair)
        else:
            self.first_plan(only, budget.share(0.01))
        self._finals(budget)

    def _second_chances(self, budget: Budget) -> None:
        """Depots with no room to spare seldom get lawful routes in a heat, though they may be by far the best."""
        results = sorted(self._best.values(), key=lambda result: result.hope)
        least = min((result.value for result in results), default=0)
        if hopeful := [result for result in results[: usable_cores()] if result.hope < least]:
            chosen = itertools.islice(itertools.cycle(hopeful), usable_cores())
            all_on_cores((partial(self._chain, r.depots, r.tours, WARM) for r in chosen), budget)

    def _try_neighbours(self, budget: Budget, seconds: float) -> None:
        """Change one depot of the leader and keep its other routes, which shows smaller gains than a heat does."""
        problem, estimates, tried = self._problem, self.depot_sets(1), set[DepotSet]()

        def work(budget: Budget) -> None:
            while not budget.is_spent:
                with self._lock:
                    leader = self._leaders(1)[0]
                    others = estimates.ranked(o for o in neighbours(problem, leader.depots) if o and o not in tried)
                    if not others or leader.value == math.inf:
                        return
                    tried.add(others[0])
                self._chain(others[0], lasting_tours(problem, leader.tours, others[0]), MILD, budget.at_most(seconds))

        all_on_cores([work] * usable_cores(), budget)

    def baseline(self) -> Solution | None:
        """After `run`: the best plan found from the depots that would be chosen without looking at routes."""
        return self._offer(self._habit.tours) if self._habit.value < math.inf else None

    def _heat(self, depots: DepotSet, seconds: float, budget: Budget) -> None:
        self._chain(depots, (), WARM, budget.at_most(seconds))

    def _finals(self, budget: Budget) -> None:
        cores, stops = usable_cores(), self._problem.deliveries
        if not self._best:
            return
        rounds = max(2, round(budget.seconds_left / (_FINAL_SECONDS_A_STOP * stops)))
        for number in range(rounds):
            self._reprice()
            is_last = number == rounds - 1
            leaders = self._leaders(cores, 0.0015 if is_last else 0.006)
            chosen = [leaders[core % len(leaders)] for core in range(cores)]
            jobs = (partial(self._chain, r.depots, r.tours, WARM if is_last else HOT, collects=True) for r in chosen)
            all_on_cores(jobs, budget.share(0.85 / (rounds - number)))
        if stops <= _MOST_DELIVERIES_TO_RECOMBINE and "imbalance" not in (*self._goal.weights, *self._goal.limits):
            all_on_cores([self._recombine, *[self._polish] * (cores - 1)], budget.share(0.8))
        all_on_cores([self._polish] * cores, budget)

    def _polish(self, budget: Budget) -> None:
        known = self._pool.best(self._goal)
        if known:
            self._chain(depots_of(self._problem, known.decisions.tours), known.decisions.tours, MILD, budget)
        for leader in () if known else self._leaders(1):
            self._chain(leader.depots, leader.tours, MILD, budget)

    def _recombine(self, budget: Budget) -> None:
        """The best plan that the routes met so far can make. It proves nothing, since they are not all routes."""
        known = self._pool.best(self._goal)
        if known is None or not self._goal.value(known):
            return
        depots, cheapest = set(depots_of(self._problem, known.decisions.tours)), dict[object, tuple[float, Tour]]()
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
        depots = depots_of(self._problem, tours)
        trial = with_other_depots(self._problem, tours, self._generator)
        rest = [partial(self._chain, depots, tours, MILD)] * usable_cores()
        all_on_cores(
            [partial(self._chain, depots, tours, WARM), partial(self._chain, *trial, MILD), *rest[2:]],
            budget.share(0.45),
        )
        all_on_cores([self._polish] * usable_cores(), budget.share(0.85))
