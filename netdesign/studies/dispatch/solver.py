"""The habit first, then prices and the search, and for a small case a proof."""

from collections.abc import Callable
from itertools import count

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.studies.dispatch.exact import solve_exactly
from netdesign.studies.dispatch.plan import DispatchPlan, checked, earliest_starts
from netdesign.studies.dispatch.prices import Pricing
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.search import Chain, advised_plan, anneal, network_of

_MOST_TO_PROVE = 20  # Orders.
_SECONDS_AN_ORDER = 0.03  # Of a run of the search, beyond which a new run gains more than a longer one.
_HEAT = 0.3  # As a share of what an order costs above the bound.


class DispatchSolver:
    def __init__(
        self, problem: DispatchProblem, manned: np.ndarray, first: DispatchPlan, method: str, seed: int
    ) -> None:
        self._problem, self._manned, self._first, self._method, self._seed = problem, manned, first, method, seed

    def rehearse(self) -> None:
        """Compile, or load what was compiled, before any clock starts."""
        pricing = Pricing(self._problem, 1, 1)
        pricing.improve(Budget.of(0), lambda _: None)
        chain = Chain(network_of(self._problem), pricing.advice(), random_state(0))
        chain.start_from(self._first)
        chain.step(0)

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        problem, orders = self._problem, len(self._problem.orders)

        def offer(plan: DispatchPlan) -> None:
            if solution := checked(problem, plan):
                pool.add(solution)

        def best() -> Solution:
            return min(pool.solutions, key=goal.value)

        offer(self._first)
        on_bound(problem.simple_bound)
        if budget.is_spent:
            return
        if self._method == "exact":
            solve_exactly(problem, goal.value(best()), budget, pool.add, on_bound, self._seed)
            return
        pricing = Pricing(
            problem, self._horizon(best().decisions), (goal.value(best()) - problem.simple_bound) / orders
        )
        pricing.improve(budget.share(0.3).at_most(_SECONDS_AN_ORDER * orders), on_bound)
        offer(advised_plan(problem, advice := pricing.advice(), self._manned))
        for turn in count():
            seconds = _SECONDS_AN_ORDER * orders * 2 ** min(turn, 3) * min(10, max(1, orders / 50))
            heat = _HEAT * (goal.value(best()) - max(pricing.bound, problem.simple_bound)) / orders
            share = budget if budget.seconds_left < 2 * seconds else budget.at_most(seconds)
            anneal(problem, advice, best().decisions, heat, share, pool.add, (self._seed, turn))
            if not turn and self._method == "auto" and orders <= _MOST_TO_PROVE and not budget.is_spent:
                solve_exactly(problem, goal.value(best()), budget.share(0.8), pool.add, on_bound, self._seed)
            if budget.is_spent:
                return

    def _horizon(self, plan: DispatchPlan) -> float:
        """Until when the arms and tankers may be scarce."""
        starts = earliest_starts(self._problem, plan)[0]
        return float(np.maximum(starts, np.quantile(self._problem.options.latest[plan.line], 0.98)).max())
