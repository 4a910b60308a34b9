"""Annealing and exact re-solves of a few shuttles on every core, a bound, and for a small case a proof."""

import time
from collections.abc import Callable
from functools import partial
from itertools import count

import numpy as np

from netdesign.solving.annealing import cooling
from netdesign.solving.budget import Budget, all_on_cores, side_by_side, usable_cores
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import PROOF_GAP, Goal, Pool, Solution, gap
from netdesign.solving.proving import prove
from netdesign.studies.shipping.bound import Pricing
from netdesign.studies.shipping.exact import build_model
from netdesign.studies.shipping.neighbourhoods import around, calls_of
from netdesign.studies.shipping.plan import ShippingPlan, checked, evaluate
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.search import Chain

_MOST_TO_PROVE = 400  # Possible calls.
_SECONDS_A_CALL = 1e-3  # Of the first run of the search, for each possible call.
_FIRST_SECONDS, _RESOLVE_SECONDS = 0.4, 2
_RESTART_SECONDS = 10  # A proof that is older goes on, though the search finds a better plan.
_HEAT, _LAST_HEAT = 0.25, 0.05  # Shares of what a call costs, and of the first heat.


class ShippingSolver:
    def __init__(self, problem: ShippingProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed

    def rehearse(self) -> None:
        """Compile, or load what was compiled, before any clock starts."""
        Pricing(self._problem).improve(lambda: 1, Budget.of(0), lambda _: None)
        Chain(self._problem, random_state(0)).step(0)

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        work = _Work(self._problem, goal, pool, on_bound, self._seed)
        work.offer(())
        budget, calls = budget.until(work.is_proven), int(self._problem.can_call.sum())
        if not pool.solutions or not calls:
            on_bound(work.value() if pool.solutions else np.inf)
        elif self._method == "exact":
            work.prove(budget, hunt=True)
        else:
            cores = range(usable_cores())
            all_on_cores([partial(work.anneal, (), 1) for _ in cores], budget.at_most(_FIRST_SECONDS))
            is_small = self._method == "auto" and calls <= _MOST_TO_PROVE
            side_by_side(budget, partial(work.lead, is_small), *(work.search for _ in cores[1:]))


class _Work:
    """What the cores share."""

    def __init__(
        self, problem: ShippingProblem, goal: Goal, pool: Pool, on_bound: Callable[[float], None], seed: int
    ) -> None:
        self._problem, self._goal, self._pool, self._on_bound, self._seed = problem, goal, pool, on_bound, seed
        self._streams, self._bound = count(), 0.0

    def best(self) -> Solution:
        return min(self._pool.solutions, key=self._goal.value)

    def value(self) -> float:
        return self._goal.value(self.best())

    def is_proven(self) -> bool:
        return gap(self.value(), self._bound) <= PROOF_GAP

    def _raise_bound(self, bound: float) -> None:
        self._bound = max(self._bound, bound)
        self._on_bound(bound)

    def offer(self, plan: ShippingPlan) -> Solution | None:
        if found := checked(self._problem, plan):
            self._pool.add(found)
        return found

    def lead(self, is_small: bool, budget: Budget) -> None:
        Pricing(self._problem).improve(self.value, budget.share(0.05 if is_small else 0.25), self._raise_bound)
        if is_small and usable_cores() == 1:
            self.search(budget.share(0.2).at_most(_RESTART_SECONDS))
        young = Budget.of(_RESTART_SECONDS)
        while is_small and not budget.is_spent:
            started, known = time.monotonic(), self.value()

            def is_outdated(started: float = started, known: float = known) -> bool:
                return time.monotonic() > started + _RESOLVE_SECONDS and self.value() < known and not young.is_spent

            self.prove(budget.until(is_outdated), hunt=False)
            is_small = self.value() < known
        self.search(budget)

    def prove(self, budget: Budget, *, hunt: bool) -> None:
        model = build_model(self._problem, self._problem.can_call)
        shared = (self._goal, self._pool, budget, self._raise_bound)
        prove(model.programme, lambda values: self.offer(model.plan(values)), *shared, seed=self._seed, hunt=hunt)

    def search(self, budget: Budget) -> None:
        """Longer and longer runs, from nothing and from the best plan by turns, each followed by exact re-solves."""
        random = np.random.default_rng((self._seed % 2**63, next(self._streams)))
        for turn in count():
            seconds = _SECONDS_A_CALL * self._problem.can_call.sum() * 1.25 ** min(turn, 10)
            is_last = budget.seconds_left < 2.5 * seconds
            start = self.best().decisions if turn % 2 or is_last else ()
            heat = random.lognormal(0, 0.4) * (0.6 if start else 1)
            found = self.anneal(start, heat, budget.share(0.8) if is_last else budget.at_most(seconds))
            polishing = budget if is_last else budget.at_most(seconds)
            if found:
                self._polish(found, random, polishing)
            if budget.is_spent:
                return

    def anneal(self, start: ShippingPlan, heat: float, budget: Budget) -> Solution | None:
        chain = Chain(self._problem, random_state(self._seed, next(self._streams)))
        chain.start_from(start)
        now, told = cooling(heat * _HEAT * self._call_cost(), _LAST_HEAT, budget), self.value()
        while not budget.is_spent:
            chain.step(now())
            if chain.best_cost < told:
                told = chain.best_cost
                self.offer(chain.best_plan())
        return self.offer(chain.best_plan())

    def _call_cost(self) -> float:
        """The scale of a move: without shortage, much of which no plan avoids."""
        plan = self.best().decisions
        if not plan:
            return 0.2 * self.value() / max(1, np.count_nonzero(self._problem.ports.need))
        costs = evaluate(self._problem, plan).costs
        calls: int = sum(len(tour.ports) for tour in plan)
        return max(self.value() - costs["shortage"], 0.05 * self.value()) / calls

    def _polish(self, found: Solution, random: np.random.Generator, budget: Budget) -> None:
        """First among its calls and the best plan's, then around a few of its shuttles at a time."""
        problem = self._problem
        allowed = calls_of(problem, found.decisions) | calls_of(problem, self.best().decisions)
        kept: ShippingPlan = ()
        while not budget.is_spent and found.decisions and (to_beat := self._goal.value(found)):
            model = build_model(problem, allowed)
            short = budget.at_most(_RESOLVE_SECONDS)
            values = model.keeping(kept).solve(self._goal, short, to_beat=to_beat, seed=self._seed, hunt=False).values
            found = (None if values is None else self.offer(model.plan(values))) or found
            if found.decisions:
                allowed, kept = around(problem, found.decisions, random)
