"""The race for a good plan and, for a few customers, a proof over all routes."""

import math
from collections.abc import Callable

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.solving.proving import prove, prove_tie_break
from netdesign.studies.routing.plan import Tour, checked
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.exact import (
    MOST_DELIVERIES_TO_LIST,
    RouteModel,
    all_tours,
    build_model,
    cheapest_orders,
)
from netdesign.studies.routing.solve.search.chain import Search
from netdesign.studies.routing.solve.search.front import fill_front
from netdesign.studies.routing.solve.search.race import Race

# The search gains nothing after this many seconds times the square of the number of deliveries.
_USEFUL_SECONDS = 0.02
_SECONDS_BEFORE_PROVING = 0.15


class RoutingSolver:
    def __init__(self, problem: RoutingProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed
        self._search, self._goals_seen = Search(problem), 0
        self._can_list = method == "exact" or (method == "auto" and problem.deliveries <= MOST_DELIVERIES_TO_LIST)
        self._useful_seconds = max(0.3, _USEFUL_SECONDS * problem.deliveries**2)
        self.baseline: Solution | None = None  # For the first goal, with the depots chosen before the routes.
        self._tours: list[Tour] | None = None
        self._models: dict[bool, RouteModel] = {}
        # This compiles, or loads what was compiled, before any clock starts.
        self._race(Goal({"cost": 1}), Pool()).rehearse()

    def _race(self, goal: Goal, pool: Pool) -> Race:
        self._goals_seen += 1
        return Race(self._search, goal, pool, (self._seed % 2**63, self._goals_seen))

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        if self._can_list and self._method == "auto":
            self._hunt(goal, pool, budget.share(0.2).at_most(_SECONDS_BEFORE_PROVING))
        if self._can_list and self._tours is None:
            self._tours = all_tours(self._problem, budget.share(1 if self._method == "exact" else 0.5))
            self._can_list = self._tours is not None or budget.is_spent  # A stage that ended early says nothing.
        if self._tours is not None:
            self._prove(self._tours, goal, pool, budget, on_bound)
        elif self._method != "exact":
            self._hunt(goal, pool, budget.at_most(self._useful_seconds))

    def fill_front(self, pool: Pool, budget: Budget) -> bool:
        if self._tours is not None or self._method not in ("auto", "search"):
            return False
        fill_front(self._search, pool, budget.at_most(10 * self._useful_seconds), self._seed % 2**63)
        return True

    def _hunt(self, goal: Goal, pool: Pool, budget: Budget) -> None:
        race = self._race(goal, pool)
        if goal.limits and pool.solutions:
            race.improve(budget)
        elif self._method == "depots-first":
            race.run(budget, only=race.depots_first(budget.share(0.1)))
        else:
            race.run(budget)
            if self._goals_seen == 2:  # The rehearsal was the first.
                self.baseline = race.baseline()

    def _prove(
        self, tours: list[Tour], goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]
    ) -> None:
        if not tours:
            on_bound(math.inf)
            return
        uneven = "imbalance" in (*goal.weights, *goal.limits)
        if uneven not in self._models:
            needed = tours if uneven else cheapest_orders(self._problem, tours)
            self._models[uneven] = build_model(self._problem, needed, with_imbalance=uneven)
        model = self._models[uneven]

        def read(values: np.ndarray) -> Solution | None:
            return checked(self._problem, model.plan(values))

        best, held = pool.best(goal), next((name for name in goal.limits if name != "imbalance"), None)
        if best and held and len(goal.weights) == 1 and 0 < best.objectives[held] == goal.limits[held]:
            prove_tie_break(model.programme, read, goal, held, pool, budget, on_bound, seed=self._seed)
        else:
            prove(model.programme, read, goal, pool, budget, on_bound, seed=self._seed, hunt=self._method == "exact")
