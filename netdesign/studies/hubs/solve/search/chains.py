"""Chains of simulated annealing that grow longer, from random trees and from the best one known."""

import itertools
import math
import threading
from collections.abc import Iterator

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import ROUNDING, Goal, Pool, Solution
from netdesign.studies.hubs.plan import HubTree
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.flows import with_best_flows
from netdesign.studies.hubs.solve.search.anneal import anneal
from netdesign.studies.hubs.solve.search.encoding import Encoding, copy_of
from netdesign.studies.hubs.solve.search.state import OBJECTIVE_NAMES, VIOLATION, ScaledGoal, State

_FIRST_MOVES_PER_SITE = 150
_LONGEST_MOVES_PER_SITE = 40_000
_GROWTH = 1.25  # Of each chain over the one before.
_MOST_GROWTHS = 100  # Or the power would overflow.
_WARM_EVERY = 3  # One chain in so many starts from the best tree known.

# Each chain draws its first temperature and penalty between these powers of ten. Temperatures are for one hub.
_STAGES = 25
_HOTTEST_FRESH = (-1.3, -0.3)
_HOTTEST_WARM = (-2, -1)
_COLDEST = 1e-3  # But for the last stage, which is at 0.
_FIRST_PENALTY = (-0.5, 1.5)
_LAST_PENALTY = 1e3
_LIMITS_WEIGHTS = (0, 1, 1e3)  # It draws one of these too: how much ties and suppliers heed a limited objective.

# What counts as iterations, for runs that are limited by them.
_MOVES_AN_ITERATION = 500
_ITERATIONS_A_PLAN = 5
# A move's work is about its sites, and its hubs times products, and this.
_FIXED_WORK_A_MOVE = 100
_WORK_BETWEEN_LOOKS = 2_000_000  # At the clock: some tens of milliseconds.


class _Annealer:
    """The arrays of one chain."""

    def __init__(self, encoding: Encoding, start: State, random: np.ndarray) -> None:
        self._instance, self._scratch, self._random = encoding.instance, encoding.scratch(), random
        self.current, self._trial, self.best = start, copy_of(start), copy_of(start)
        self.best_score = math.inf  # Until it meets a lawful state.

    def tie_sites(self, goal: ScaledGoal) -> np.ndarray:
        """Make the start whole, and return its objectives."""
        self._call(goal, -math.inf, 0, 0, 0)
        return self._scratch.totals[:VIOLATION]

    def run(self, goal: ScaledGoal, moves: int, temperature: float, penalty: float) -> None:
        self.best_score = self._call(goal, self.best_score, moves, temperature, penalty)

    def _call(self, goal: ScaledGoal, to_beat: float, moves: int, temperature: float, penalty: float) -> float:
        count(moves / _MOVES_AN_ITERATION)
        arrays = self._instance, goal, self.current, self._trial, self.best, self._scratch, self._random
        # With numbers of any other type, numba would compile it again.
        return anneal(*arrays, float(to_beat), int(moves), float(temperature), float(penalty))


class Search:
    """The search of one problem, for any number of goals. It is compiled or loaded here, before any clock starts."""

    def __init__(self, problem: HubProblem, seed: int) -> None:
        self.problem, self._seed = problem, seed
        self._encoding = encoding = Encoding(problem)
        self._goals_seen = 0
        annealer = _Annealer(encoding, encoding.fresh_state(np.random.default_rng(0)), random_state(0))
        annealer.tie_sites(encoding.scaled_goal(Goal({"cost": 1})))

    def chains(self, goal: Goal, pool: Pool) -> "Chains":
        """For one more goal, with seeds of their own."""
        self._goals_seen += 1
        return Chains(self, goal, pool, (self._seed % 2**63, self._goals_seen))

    def chain(
        self,
        goal: Goal,
        known: Solution | None,
        start: Solution | None,
        budget: Budget,
        seeds: tuple[int, ...],
        moves_per_site: float,
    ) -> Iterator[HubTree]:
        """Anneal from `start`, or from a random tree. Yield the best tree, early on too if none is known."""
        problem, encoding, generator = self.problem, self._encoding, np.random.default_rng(seeds)
        state = encoding.state_of(start.decisions.tree) if start else encoding.fresh_state(generator)
        annealer = _Annealer(encoding, state, random_state(*seeds))
        own_sizes = annealer.tie_sites(encoding.scaled_goal(goal))
        sizes = np.array([known.objectives[name] for name in OBJECTIVE_NAMES]) if known else own_sizes
        scaled = encoding.scaled_goal(goal, np.where(sizes > 0, sizes, own_sizes), generator.choice(_LIMITS_WEIGHTS))
        schedule = _schedule(generator, int(state.size[0]), is_warm=start is not None)
        sites = len(encoding.instance.active)
        moves = int(moves_per_site * (len(problem.candidates) + sites) / 2 / _STAGES) + 1
        at_once = 1 + _WORK_BETWEEN_LOOKS // (sites + encoding.slots * len(problem.products) + _FIXED_WORK_A_MOVE)
        for stage, (temperature, penalty) in enumerate(schedule):
            # A chain that is short of time cools faster, since one that is cut off while hot is worth little.
            stage_budget = budget.share(1 / (_STAGES - stage))
            for done in range(0, moves, at_once):
                before = annealer.best_score
                annealer.run(scaled, min(at_once, moves - done), temperature, penalty)
                if annealer.best_score < before == math.inf and not known:
                    yield encoding.tree_of(annealer.best)
                if stage_budget.is_spent:
                    break
            if budget.is_spent:
                break
        if annealer.best_score < math.inf:
            yield encoding.tree_of(annealer.best)
        if annealer.best_score == math.inf or problem.has_surplus.any():
            # Its flows may be lawful or better once all products are routed together.
            yield encoding.tree_of(annealer.current)


def _schedule(generator: np.random.Generator, hubs: int, *, is_warm: bool) -> list[tuple[float, float]]:
    """Each stage's temperature and penalty: as a chain cools, breaking a rule costs more."""
    hottest = 10 ** generator.uniform(*(_HOTTEST_WARM if is_warm else _HOTTEST_FRESH)) / hubs
    temperatures = [*np.geomspace(hottest, _COLDEST / hubs, _STAGES - 1), 0]
    penalties = np.geomspace(10 ** generator.uniform(*_FIRST_PENALTY), _LAST_PENALTY, _STAGES)
    return list(zip(temperatures, penalties, strict=True))


class Chains:
    """The search for one goal. Any number of threads may run it together."""

    def __init__(self, search: Search, goal: Goal, pool: Pool, seeds: tuple[int, int]) -> None:
        self._search, self._goal, self._pool, self._seeds = search, goal, pool, seeds
        self._numbers, self._lock = itertools.count(), threading.Lock()
        self._fresh_results: list[float] = []
        self.finished = 0

    @property
    def agreement(self) -> int:
        """How many chains from random trees ended at the best value known."""
        best = self._pool.best(self._goal)
        return sum(v <= self._goal.value(best) * (1 + ROUNDING) for v in self._fresh_results) if best else 0

    def run(self, budget: Budget) -> None:
        """Run one chain after another, and add their lawful plans to the pool."""
        goal, pool = self._goal, self._pool
        while not budget.is_spent:
            with self._lock:
                number = next(self._numbers)
            known = pool.best(goal)
            start = known if (number + 1) % _WARM_EVERY == 0 else None
            length = min(_LONGEST_MOVES_PER_SITE, _FIRST_MOVES_PER_SITE * _GROWTH ** min(number, _MOST_GROWTHS))
            reached = math.inf
            for tree in self._search.chain(goal, known, start, budget, (*self._seeds, number), length):
                count(_ITERATIONS_A_PLAN)
                if solution := with_best_flows(self._search.problem, tree, goal):
                    pool.add(solution)
                    reached = min(reached, goal.value(solution) if goal.admits(solution) else math.inf)
            with self._lock:
                self.finished += 1
                if not start:
                    self._fresh_results.append(reached)
