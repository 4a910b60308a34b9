"""How the search and the exact model share the time and the cores."""

import math
from collections.abc import Callable
from functools import cached_property

from netdesign.solving.budget import Budget, side_by_side, usable_cores
from netdesign.solving.goals import PROOF_GAP, ROUNDING, Goal, Pool, gap
from netdesign.solving.or_tools import Answer
from netdesign.studies.hubs.exact import HubModel, build_model, model_size
from netdesign.studies.hubs.flows import complete
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.search import Search

# The exact model gives a first bound for about this many variables in each second, unless most are arcs.
_VARIABLES_A_SECOND = 3000
_MOST_ARCS = 4500
# Branching needs about 12 kB for each variable, and the linear relaxation alone 4 kB.
_MOST_VARIABLES_TO_PROVE = 35_000
_MOST_VARIABLES_TO_BOUND = 100_000
# How many independent chains must agree on the best plan: to hand it to the exact model, and to give up.
_AGREEMENT_TO_PROVE = 2
_AGREEMENT_TO_END = 20
_CHAINS_TO_PROVE = 12


class HubSolver:
    def __init__(self, problem: HubProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed
        self._search = None if method == "exact" else Search(problem, seed)

    @cached_property
    def _model(self) -> HubModel:
        return build_model(self._problem)

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        def prove(budget: Budget) -> None:
            is_tie_break = set(goal.weights) == {"risk"} and goal.limits.get("cost")
            (self._prove_tie_break if is_tie_break else self._prove)(goal, pool, budget, on_bound)

        if self._search is None:
            side_by_side(budget, prove)
            return
        hunt, cores = self._search.hunt(goal, pool), usable_cores()

        def search(budget: Budget) -> None:
            hunt.run(budget.until(lambda: hunt.agreement >= _AGREEMENT_TO_END))

        def is_ripe() -> bool:
            return hunt.agreement >= _AGREEMENT_TO_PROVE or hunt.chains >= _CHAINS_TO_PROVE

        def bound_and_search(budget: Budget) -> None:
            if known := pool.best(goal):
                on_bound(self._model.programme.relaxed_bound(goal, budget.share(0.6), goal.value(known)))
            search(budget)

        size, leader = model_size(self._problem), search
        is_in_time = size <= _VARIABLES_A_SECOND * max(budget.seconds_left, 2)
        if self._method == "auto":
            side_by_side(budget.share(0.2).until(is_ripe), *[search] * cores)
            if not pool.solutions or (is_in_time and size <= _MOST_VARIABLES_TO_PROVE):
                leader = prove
            elif is_in_time and size <= _MOST_VARIABLES_TO_BOUND and self._problem.links.allowed.sum() <= _MOST_ARCS:
                leader = bound_and_search
        side_by_side(budget, leader, *[search] * (cores - 1))

    def _prove(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        """Look for a plan that beats the best one known, which fails only if that one is optimal."""

        def best_value() -> float | None:
            best = pool.best(goal)
            return goal.value(best) if best else None

        while not budget.is_spent and (to_beat := best_value()) != 0:
            hunt = self._search is None or to_beat is None
            answer = self._model.programme.solve(
                goal, budget, to_beat=to_beat, seed=self._seed, hunt=hunt, on_bound=on_bound
            )
            self._keep(answer, goal, pool)
            reached = best_value()
            if reached is not None or answer.bound == math.inf:
                on_bound(answer.bound)
            # Go round again after a first plan, or when the last was scaled by a plan that was far worse.
            if reached is None or (to_beat is not None and reached > to_beat / 100):
                return
            if to_beat is None and gap(reached, answer.bound) <= PROOF_GAP / 1000:
                return

    def _prove_tie_break(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        """Ask for the cheapest plan with less risk: a model's bounds on cost are far stronger than on risk."""
        to_beat, tried = goal.limits["cost"] * (1 + 5 * ROUNDING), None
        while not budget.is_spent and (best := pool.best(goal)) and best is not tried:
            tried, less = best, best.objectives["risk"] * (1 - PROOF_GAP / 2)
            swapped = Goal({"cost": 1}, {"risk": less})
            answer = self._model.programme.solve(swapped, budget, to_beat=to_beat, seed=self._seed, hunt=False)
            self._keep(answer, goal, pool)
            if answer.bound > goal.limits["cost"] * (1 + ROUNDING):
                on_bound(less * goal.weights["risk"])

    def _keep(self, answer: Answer, goal: Goal, pool: Pool) -> None:
        if answer.values is not None and (found := complete(self._problem, self._model.design(answer.values), goal)):
            pool.add(found)
