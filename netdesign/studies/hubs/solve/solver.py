"""How the search and the exact model share the time and the cores."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from netdesign.solving.budget import Budget, side_by_side, usable_cores
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.solving.proving import prove, prove_tie_break
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.exact import HubModel, build_model, model_size
from netdesign.studies.hubs.solve.flows import with_best_flows
from netdesign.studies.hubs.solve.search.chains import Search

# The exact model gives a first bound for about this many variables in each second, unless most are arcs.
_VARIABLES_A_SECOND = 3000
_MOST_ARCS = 4500
_LEAST_SECONDS = 2  # A model that needs no more is always tried.
# Branching needs about 12 kB for each variable, and the linear relaxation alone 4 kB.
_MOST_VARIABLES_TO_PROVE = 35_000
_MOST_VARIABLES_TO_BOUND = 100_000
# How many independent chains must agree on the best plan: to hand it to the exact model, and to give up.
_AGREEMENT_TO_PROVE = 2
_AGREEMENT_TO_END = 20
_CHAINS_TO_PROVE = 12  # After so many, the exact model starts whether they agree or not.
# Of the time, at most.
_SHARE_TO_SEARCH_FIRST = 0.2
_SHARE_TO_BOUND = 0.6


class HubSolver:
    """A `Solver`. With `auto`, all cores search at first, and then one proves or bounds where that can pay."""

    def __init__(self, problem: HubProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed
        self._search = None if method == "exact" else Search(problem, seed)

    @cached_property
    def _model(self) -> HubModel:
        return build_model(self._problem)

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        def run_exact(budget: Budget) -> None:
            programme, read = self._model.programme, partial(self._read, goal)
            if set(goal.weights) == {"risk"} and goal.limits.get("cost"):
                prove_tie_break(programme, read, goal, "cost", pool, budget, on_bound, seed=self._seed)
            else:
                prove(programme, read, goal, pool, budget, on_bound, seed=self._seed, hunt=self._search is None)

        if self._search is None:
            side_by_side(budget, run_exact)
            return
        chains, cores = self._search.chains(goal, pool), usable_cores()

        def search(budget: Budget) -> None:
            chains.run(budget.until(lambda: chains.agreement >= _AGREEMENT_TO_END))

        def is_worth_proving() -> bool:
            return chains.agreement >= _AGREEMENT_TO_PROVE or chains.finished >= _CHAINS_TO_PROVE

        def bound_and_search(budget: Budget) -> None:
            if known := pool.best(goal):
                on_bound(self._model.programme.relaxed_bound(goal, budget.share(_SHARE_TO_BOUND), goal.value(known)))
            search(budget)

        size, leader = model_size(self._problem), search
        is_in_time = size <= _VARIABLES_A_SECOND * max(budget.seconds_left, _LEAST_SECONDS)
        if self._method == "auto":
            side_by_side(budget.share(_SHARE_TO_SEARCH_FIRST).until(is_worth_proving), *[search] * cores)
            if not pool.solutions or (is_in_time and size <= _MOST_VARIABLES_TO_PROVE):
                leader = run_exact
            elif is_in_time and size <= _MOST_VARIABLES_TO_BOUND and self._problem.links.allowed.sum() <= _MOST_ARCS:
                leader = bound_and_search
        side_by_side(budget, leader, *[search] * (cores - 1))

    def _read(self, goal: Goal, values: np.ndarray) -> Solution | None:
        return with_best_flows(self._problem, self._model.tree(values), goal)
