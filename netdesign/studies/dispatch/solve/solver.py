"""A first plan at once, then prices and the search, and for a small case a proof."""

from collections.abc import Callable
from itertools import count

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.studies.dispatch.plan import DispatchDecisions, earliest_starts, lawful_solution
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.exact import Windows, solve_exactly
from netdesign.studies.dispatch.solve.in_hours import plan_in_hours
from netdesign.studies.dispatch.solve.relaxation.prices import Pricing
from netdesign.studies.dispatch.solve.relaxation.rounding import rounded_plan
from netdesign.studies.dispatch.solve.search.anneal import Chain, anneal
from netdesign.studies.dispatch.solve.search.state import compiled_problem

LEAST_COST = Goal({"cost": 1})

_SECONDS_AN_ORDER = 0.01  # Of a run of the search, beyond which a new run gains more than a longer one.
_LARGE_CASE = 30  # Orders, above which a run's time grows with their square.
_GROWTH, _GROWING_RUNS = 1.3, 6  # Each of the first runs is so much longer than the one before.
_RUNS_LEFT_AT_THE_LAST = 2  # With time for fewer, one run takes it all.
_RUNS_A_CYCLE = 3  # The first of each goes on from the best plan, and the others start anew.
_SHARE_SPREAD = 0.25  # Of the logarithm of the tankers that a pool wants, at a new start.
_HEAT = 0.2  # As a share of what an order costs above the bound.

_PRICING_SHARE = 0.4  # Of the time.
_PRICING_SECONDS_AN_ORDER = 3 * _SECONDS_AN_ORDER
_PRICED_ORDERS = 0.98  # The share of the orders whose last start on time falls within the priced part of the day.

_MOST_TO_PROVE = 20  # Orders.
_RUN_BEFORE_THE_PROOF = 1  # From 0.
_PROOF_SHARE = 0.8  # Of the time that is then left.
_FAR_BETTER = 1e-3  # The model counts money in shares of the known cost, which is too coarse for a plan below this.


class DispatchSolver:
    """`first` is a plan to start from, and `is_needed` marks the pools that must each have a tanker."""

    def __init__(
        self, problem: DispatchProblem, is_needed: np.ndarray, first: DispatchDecisions, method: str, seed: int
    ) -> None:
        self._problem, self._is_needed, self._first, self._method, self._seed = problem, is_needed, first, method, seed

    def compile(self) -> None:
        """Or load what was compiled, before any clock starts."""
        pricing = Pricing(self._problem, horizon=1, scale=1)
        pricing.improve(Budget.of(0), lambda _: None)
        chain = Chain(compiled_problem(self._problem), pricing.advice(), random_state(0))
        chain.start_from(self._first)
        chain.step(0)

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        problem, orders = self._problem, len(self._problem.orders)

        def best() -> Solution:
            return min(pool.solutions, key=goal.value)

        def prove(windows: Windows, budget: Budget) -> bool:
            most = goal.value(best())
            is_done = solve_exactly(problem, most, windows, budget, pool.add, on_bound, self._seed)
            is_coarse = goal.value(best()) < _FAR_BETTER * most and not budget.is_spent
            return prove(windows, budget) if is_coarse else is_done

        attempt = plan_in_hours(problem, self._first, budget, self._seed)
        if not (first := lawful_solution(problem, attempt.decisions)):
            on_bound(np.inf if attempt.is_hopeless else problem.simple_bound)
            return
        pool.add(first)
        on_bound(problem.simple_bound)
        if budget.is_spent:
            return
        if self._method == "exact":
            prove(Windows.all_day(problem), budget)
            return

        scale = (goal.value(best()) - problem.simple_bound) / orders
        pricing = Pricing(problem, self._horizon(best().decisions), scale)
        pricing.improve(budget.share(_PRICING_SHARE).at_most(_PRICING_SECONDS_AN_ORDER * orders), on_bound)
        advice, bound = pricing.advice(), max(pricing.bound, problem.simple_bound)

        random = np.random.default_rng(self._seed % 2**63)
        for run in count():
            seconds = _SECONDS_AN_ORDER * orders * max(1, orders / _LARGE_CASE) * _GROWTH ** min(run, _GROWING_RUNS)
            is_last, start = budget.seconds_left < _RUNS_LEFT_AT_THE_LAST * seconds, best().decisions
            if run == 0 or (run % _RUNS_A_CYCLE and not is_last):
                # The search seldom changes how a row's tankers are shared, so new runs start from other shares.
                spread = _SHARE_SPREAD if run else 0.0
                wanted = pricing.tankers_wanted * random.lognormal(0, spread, len(problem.pool_row))
                start = rounded_plan(problem, advice, wanted, self._is_needed)
                # One that misses some hours is still a good start: the search mends that first.
                if rounded := lawful_solution(problem, start):
                    pool.add(rounded)
                    start = start if run else best().decisions
            heat = _HEAT * max(0, goal.value(best()) - bound) / orders
            share = budget if is_last else budget.at_most(seconds)
            anneal(problem, advice, start, heat, share, pool.add, (self._seed, run))
            if budget.is_spent:
                return
            is_time_to_prove = run == _RUN_BEFORE_THE_PROOF and self._method == "auto" and orders <= _MOST_TO_PROVE
            if is_time_to_prove and prove(pricing.windows(goal.value(best())), budget.share(_PROOF_SHARE)):
                return

    def _horizon(self, decisions: DispatchDecisions) -> float:
        """Until when the arms and tankers may be scarce."""
        starts, latest = earliest_starts(self._problem, decisions)[0], self._problem.options.latest[decisions.sequence]
        return float(np.maximum(starts, np.quantile(latest, _PRICED_ORDERS)).max())
