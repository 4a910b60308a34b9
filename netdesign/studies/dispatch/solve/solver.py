"""The habit first, then prices and the search, and for a small case a proof."""

from collections.abc import Callable
from itertools import count

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.studies.dispatch.plan import DispatchPlan, checked, earliest_starts
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.exact import solve_exactly
from netdesign.studies.dispatch.solve.prices import Pricing
from netdesign.studies.dispatch.solve.search.anneal import Chain, advised_plan, anneal, network_of

_MOST_TO_PROVE = 20  # Orders.
_SECONDS_AN_ORDER = 0.01  # Of a run of the search, beyond which a new run gains more than a longer one.
_HEAT = 0.2  # As a share of what an order costs above the bound.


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

        def best() -> Solution:
            return min(pool.solutions, key=goal.value)

        if first := checked(problem, self._first):
            pool.add(first)
        on_bound(problem.simple_bound)
        if budget.is_spent:
            return

        def prove(windows: np.ndarray, budget: Budget) -> bool:
            return solve_exactly(problem, goal.value(best()), windows, budget, pool.add, on_bound, self._seed)

        if self._method == "exact":
            prove(np.tile([[0], [np.inf]], len(problem.cost)), budget)
            return
        pricing = Pricing(
            problem, self._horizon(best().decisions), (goal.value(best()) - problem.simple_bound) / orders
        )
        pricing.improve(budget.share(0.4).at_most(3 * _SECONDS_AN_ORDER * orders), on_bound)
        advice, bound = pricing.advice(), max(pricing.bound, problem.simple_bound)
        random = np.random.default_rng(self._seed % 2**63)
        for turn in count():
            seconds = _SECONDS_AN_ORDER * orders * max(1, orders / 30) * 1.3 ** min(turn, 6)
            is_last, start = budget.seconds_left < 2 * seconds, best()
            if turn == 0 or (turn % 3 and not is_last):
                # The search seldom changes how a row's tankers are shared, so new runs start from other shares.
                wanted = pricing.tankers_wanted * random.lognormal(0, 0.25 * (turn > 0), len(problem.pool_row))
                advised = checked(problem, advised_plan(problem, advice, wanted, self._manned)) or start
                pool.add(advised)
                start = advised if turn else best()
            heat = _HEAT * max(0, goal.value(best()) - bound) / orders
            share = budget if is_last else budget.at_most(seconds)
            anneal(problem, advice, start.decisions, heat, share, pool.add, (self._seed, turn))
            is_due = turn == 1 and self._method == "auto" and orders <= _MOST_TO_PROVE
            if budget.is_spent or (is_due and prove(pricing.windows(goal.value(best())), budget.share(0.8))):
                return

    def _horizon(self, plan: DispatchPlan) -> float:
        """Until when the arms and tankers may be scarce."""
        starts = earliest_starts(self._problem, plan)[0]
        return float(np.maximum(starts, np.quantile(self._problem.options.latest[plan.line], 0.98)).max())
