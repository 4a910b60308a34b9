"""Depots and routes together: many sets of depots race, and the few best get most of the time.

The stages are the heats, two semi-finals, the leader's neighbours, the finals, and a recombination of their routes.
"""

import itertools
import math
import threading
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from netdesign.solving.budget import Budget, all_on_cores, usable_cores
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.studies.routing.solve.exact import build_model, needs_imbalance
from netdesign.studies.routing.solve.search.arrays import SearchArrays, tours_of
from netdesign.studies.routing.solve.search.chain import HOT, MILD, WARM, ChainResult, Chains
from netdesign.studies.routing.solve.search.depot_sets import DepotSets, lasting_tours, neighbours, with_other_depots
from netdesign.studies.routing.solve.search.state import State
from netdesign.studies.routing.solve.stocking import complete
from netdesign.studies.routing.tours import DepotSet, Tour, drive, open_depots


class _Round(NamedTuple):
    share: float
    within: float  # The share by which a set may be worse than the leader, and still take part.


# Each share is of the time that is left when its stage begins.
_DEPOTS_FIRST_SHARE, _FIRST_PLAN_SHARE, _ESTIMATE_SHARE = 0.02, 0.01, 0.015
_TRIAL_DEPOTS_SHARE = 0.15
_MOST_ESTIMATE_SECONDS = 1
_ESTIMATES = ((1.0, 0.5), (0.7, 0.25), (1.5, 0.75))  # The reach and scarcity of each that names entrants.
_MOST_ENTRANTS = 90
_HEATS_SHARE, _MOST_HEATS_SHARE = 0.2, 0.5  # As planned, and with heats that overrun.
_HEAT_SECONDS_A_STOP = 4e-4  # Enough to tell a poor set of depots from a good one.
_LEAST_HEAT_SECONDS = 0.008
_SECOND_CHANCES_SHARE = 0.15
_SEMI_FINALS = (_Round(0.16, 0.03), _Round(0.2, 0.015))
_ONE_IN = 3  # Of the sets, one in so many goes on to the next semi-final.
_NEIGHBOURS_SHARE = 0.25
_FAIR_COMPARISON_SHARE = 0.15
_FINALS_SHARE, _LEAST_FINALS = 0.85, 2
_FINAL_WITHIN, _LAST_FINAL_WITHIN = 0.006, 0.0015
_FINAL_SECONDS_A_STOP = 0.03  # A longer chain gains less than another one does.
_RECOMBINING_SHARE = 0.8
_MOST_COLUMNS = 6000
_MOST_ROUTES_WEIGHED = 2 * _MOST_COLUMNS  # Many differ only in the order of their stops.
_MOST_DELIVERIES_TO_RECOMBINE = 600
_IMPROVING_SHARE, _POLISHING_SHARE = 0.45, 0.85  # For a goal with limits.


class Race:
    """The search for one goal. It adds its plans to the pool as it finds them."""

    def __init__(self, arrays: SearchArrays, goal: Goal, pool: Pool, seeds: tuple[int, int]) -> None:
        self._arrays, self._problem, self._goal, self._pool, self._seeds = arrays, arrays.problem, goal, pool, seeds
        self._chains, self._numbers, self._lock = Chains(arrays, goal), itertools.count(), threading.Lock()
        self._generator = np.random.default_rng(seeds)
        self._best: dict[DepotSet, ChainResult] = {}  # For each set.
        self._met: dict[Tour, None] = {}  # The routes to recombine, from the oldest.
        self._offered = math.inf  # The least value so far.
        self._sequential = ChainResult((), math.inf, ())  # The best routes from the depots that would be chosen first.

    def _chain(
        self, depots: DepotSet, start: Sequence[Tour], hottest: float, budget: Budget, *, collects: bool = False
    ) -> None:
        """Run a chain and note its result. One that `collects` also notes the routes that it passes."""
        result = self._chains.run(
            depots, start, hottest, budget, (*self._seeds, next(self._numbers)), self._meet if collects else None
        )
        if result.value < math.inf and self._problem.trunk:
            # The search's estimate of the trunk trips is too rough to rank depots by.
            solution = self._offer(result.tours)
            result = replace(result, value=self._goal.value(solution) if solution else math.inf)
        if result.value < math.inf and not self._problem.depot_count:
            result = ChainResult(open_depots(self._problem, result.tours), result.value, result.tours)
        with self._lock:
            if depots == self._sequential.depots and result.value < self._sequential.value:
                self._sequential = replace(result, depots=depots)
            if result.depots not in self._best or result.rank < self._best[result.depots].rank:
                self._best[result.depots] = result
            is_promising = result.value < self._offered
            self._offered = min(self._offered, result.value)
            self._met.update(dict.fromkeys(result.tours if collects or is_promising else ()))
        if (is_promising and not self._problem.trunk) or (result.tours and self._goal.limits):
            self._offer(result.tours)

    def _meet(self, state: State) -> None:
        tours = tours_of(state)
        with self._lock:
            self._met.update(dict.fromkeys(tours))

    def _offer(self, tours: Sequence[Tour]) -> Solution | None:
        if solution := complete(self._problem, tours, self._goal):
            self._pool.add(solution)
        return solution

    def _reprice(self) -> None:
        """Price scarce supply for the depot loads of the best plan so far."""
        if (trunk := self._problem.trunk) and len(trunk.lots.plant) > 1 and (known := self._pool.best(self._goal)):
            self._chains = Chains(self._arrays, self._goal, known.decisions.tours)

    def _leaders(self, most: int, within: float = math.inf) -> list[ChainResult]:
        ranked = sorted(self._best.values(), key=lambda result: result.value)
        if within == math.inf:  # Which times a best value of 0 is no number.
            return ranked[:most]
        return [r for r in ranked[:most] if r.value <= max(0, ranked[0].value) * (1 + within) or r is ranked[0]]

    def warm_up(self) -> None:
        """Compile each loop, or load it."""
        everywhere = tuple(range(len(self._problem.depot_sites)))
        DepotSets(self._problem, self._chains).warm_up()
        self._chains.run(everywhere, (), MILD, Budget.of(0), self._seeds)

    def choose_depots_first(self, budget: Budget) -> DepotSet:
        """The best set if each delivery paid its share of a full vehicle's round trip."""
        return DepotSets(self._problem, self._chains).best(1, budget, self._generator)[0]

    def depots_first_solution(self) -> Solution | None:
        """After `run`: the best plan found from the depots that would be chosen without looking at routes."""
        return self._offer(self._sequential.tours) if self._sequential.value < math.inf else None

    def run(self, budget: Budget) -> None:
        """Search for depots and routes until the time is up."""
        cores, stops = usable_cores(), self._problem.deliveries
        heats_seconds = _HEATS_SHARE * budget.seconds_left * cores
        enough = max(_LEAST_HEAT_SECONDS, _HEAT_SECONDS_A_STOP * stops)
        most = int(np.clip(heats_seconds / enough, cores, _MOST_ENTRANTS))
        first = self.choose_depots_first(budget.share(_DEPOTS_FIRST_SHARE).at_most(_MOST_ESTIMATE_SECONDS))
        self._sequential = replace(self._sequential, depots=first)
        self._chain(first, (), MILD, budget.share(_FIRST_PLAN_SHARE))
        self._reprice()
        # Each heat has a clock of its own, so that one which overruns does not put another out of the race.
        heats = [partial(self._heat, depots, heats_seconds / most) for depots in self._entrants(most, budget)]
        all_on_cores(heats, budget.share(_MOST_HEATS_SHARE))
        for share, within in _SEMI_FINALS:
            self._second_chances(budget.share(_SECOND_CHANCES_SHARE).at_most(_FINAL_SECONDS_A_STOP * stops))
            self._reprice()
            most = max(cores, most // _ONE_IN // cores * cores)
            if len(leaders := self._leaders(most, within)) > 1:
                all_on_cores((partial(self._chain, r.depots, r.tours, WARM) for r in leaders), budget.share(share))
        self._try_neighbours(budget.share(_NEIGHBOURS_SHARE), heats_seconds / most)
        if (tours := self._sequential.tours) and not set(self._leaders(1)[0].depots) <= set(first):
            # So that the saving is measured against good routes, not against a short heat's.
            fair = budget.share(_FAIR_COMPARISON_SHARE).at_most(_FINAL_SECONDS_A_STOP * stops)
            all_on_cores([partial(self._chain, first, tours, HOT)] * cores, fair)
        self._finals(budget)

    def run_from(self, depots: DepotSet, budget: Budget) -> None:
        """Search for routes alone."""
        self._chain(depots, (), MILD, budget.share(_FIRST_PLAN_SHARE))
        self._finals(budget)

    def run_as_tied(self, budget: Budget) -> None:
        """Search for routes alone, where each delivery has only one depot."""
        is_used = self._problem.may_serve.any(axis=0) | self._problem.always_open
        self.run_from(tuple(np.flatnonzero(is_used).tolist()), budget)

    def try_out(self, budget: Budget) -> tuple[float, float]:
        """The rank of the routes that one chain finds from the depots that would be chosen first."""
        self._chain(self.choose_depots_first(budget.share(_TRIAL_DEPOTS_SHARE)), (), MILD, budget)
        return min(result.rank for result in self._best.values())

    def _entrants(self, most: int, budget: Budget) -> list[DepotSet]:
        """The best sets of each estimate, in turn."""
        lists = [
            DepotSets(self._problem, self._chains, reach, scarcity).best(
                most, budget.share(_ESTIMATE_SHARE).at_most(_MOST_ESTIMATE_SECONDS), self._generator
            )
            for reach, scarcity in _ESTIMATES
        ]
        return list(dict.fromkeys(filter(None, itertools.chain(*itertools.zip_longest(*lists)))))[:most]

    def _heat(self, depots: DepotSet, seconds: float, budget: Budget) -> None:
        self._chain(depots, (), WARM, budget.at_most(seconds))

    def _second_chances(self, budget: Budget) -> None:
        """Depots with no room to spare seldom get lawful routes in a heat, though they may be by far the best."""
        results = sorted(self._best.values(), key=lambda result: result.penalised_value)
        least = min((result.value for result in results), default=0)
        if hopeful := [result for result in results[: usable_cores()] if result.penalised_value < least]:
            chosen = itertools.islice(itertools.cycle(hopeful), usable_cores())
            all_on_cores((partial(self._chain, r.depots, r.tours, WARM) for r in chosen), budget)

    def _try_neighbours(self, budget: Budget, seconds: float) -> None:
        """Change one depot of the leader and keep its other routes, which shows smaller gains than a heat does."""
        problem, estimates, tried = self._problem, DepotSets(self._problem, self._chains), set[DepotSet]()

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

    def _finals(self, budget: Budget) -> None:
        cores, stops = usable_cores(), self._problem.deliveries
        if not self._best:
            return
        rounds = max(_LEAST_FINALS, round(budget.seconds_left / (_FINAL_SECONDS_A_STOP * stops)))
        for number in range(rounds):
            self._reprice()
            is_last = number == rounds - 1
            leaders = self._leaders(cores, _LAST_FINAL_WITHIN if is_last else _FINAL_WITHIN)
            chosen = [leaders[core % len(leaders)] for core in range(cores)]
            jobs = (partial(self._chain, r.depots, r.tours, WARM if is_last else HOT, collects=True) for r in chosen)
            all_on_cores(jobs, budget.share(_FINALS_SHARE / (rounds - number)))
        if stops <= _MOST_DELIVERIES_TO_RECOMBINE and not needs_imbalance(self._goal):
            all_on_cores([self._recombine, *[self._polish] * (cores - 1)], budget.share(_RECOMBINING_SHARE))
        all_on_cores([self._polish] * cores, budget)

    def _polish(self, budget: Budget) -> None:
        if known := self._pool.best(self._goal):
            self._chain(open_depots(self._problem, known.decisions.tours), known.decisions.tours, MILD, budget)
        else:
            for leader in self._leaders(1):
                self._chain(leader.depots, leader.tours, MILD, budget)

    def _recombine(self, budget: Budget) -> None:
        """The best plan of the routes met so far, by set partitioning. It proves nothing: they are not all routes."""
        known = self._pool.best(self._goal)
        if known is None or not self._goal.value(known):
            return
        depots, cheapest = set(open_depots(self._problem, known.decisions.tours)), dict[object, tuple[float, Tour]]()
        with self._lock:
            met = [tour for tour in self._met if tour.depot in depots][-_MOST_ROUTES_WEIGHED:]
        for tour in (*met, *known.decisions.tours):
            driven, key = drive(self._problem, tour), (tour.vehicle, tour.depot, frozenset(tour.stops))
            if not driven.broken:
                cheapest[key] = min(cheapest.pop(key, (math.inf, tour)), (driven.cost, tour))
        model = build_model(
            self._problem, [tour for _, tour in cheapest.values()][-_MOST_COLUMNS:], with_imbalance=False
        )
        values = model.programme.solve(self._goal, budget, to_beat=self._goal.value(known)).values
        if values is not None:
            self._offer(model.decisions(values).tours)

    def improve(self, budget: Budget) -> None:
        """From the known plan that is nearest to the goal: for goals with limits, which few fresh starts would meet."""
        goal = self._goal
        start = self._pool.best(goal) or min(self._pool.solutions, key=goal.overshoot)
        tours = start.decisions.tours
        depots = open_depots(self._problem, tours)
        other_depots, other_tours = with_other_depots(self._problem, tours, self._generator)
        jobs = [partial(self._chain, depots, tours, WARM), partial(self._chain, other_depots, other_tours, MILD)]
        jobs += [partial(self._chain, depots, tours, MILD) for _ in range(len(jobs), usable_cores())]
        all_on_cores(jobs, budget.share(_IMPROVING_SHARE))
        all_on_cores([self._polish] * usable_cores(), budget.share(_POLISHING_SHARE))
