"""The race for a good plan and, for a few customers, a proof over all routes."""

import math
from collections.abc import Callable

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.solving.proving import prove, prove_tie_break
from netdesign.studies.routing.plan import lawful_solution
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.exact import RouteModel, model_for, needs_imbalance
from netdesign.studies.routing.solve.listing import all_tours
from netdesign.studies.routing.solve.search.arrays import SearchArrays
from netdesign.studies.routing.solve.search.front import fill_front
from netdesign.studies.routing.solve.search.race import Race
from netdesign.studies.routing.tours import Tour

_MOST_DELIVERIES_TO_LIST = 14
# The search gains nothing after this many seconds times the square of the number of deliveries.
_USEFUL_SECONDS, _LEAST_USEFUL_SECONDS = 0.02, 0.3
_SEARCHES_A_FRONT = 10  # The useful time for a front, in that of one goal.
_SHARE_BEFORE_PROVING, _SECONDS_BEFORE_PROVING = 0.2, 0.15
_LISTING_SHARE = 0.5  # Where the search can take over if the routes are too many.
_DEPOTS_FIRST_SHARE = 0.1  # For choosing the depots, in the method of that name.
_FIRST_RACE = 2  # The warm-up is number 1.


class RoutingSolver:
    """The study's own methods. The routes that it lists, and their models, serve every goal of a run."""

    def __init__(self, problem: RoutingProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed
        self._arrays, self._races = SearchArrays(problem), 0
        self._can_list = method == "exact" or (method == "auto" and problem.deliveries <= _MOST_DELIVERIES_TO_LIST)
        self._useful_seconds = max(_LEAST_USEFUL_SECONDS, _USEFUL_SECONDS * problem.deliveries**2)
        self.depots_first: Solution | None = None  # For the first goal, with the depots chosen before the routes.
        self._tours: list[Tour] | None = None
        self._models: dict[bool, RouteModel] = {}  # By whether it measures the imbalance.
        # This compiles, or loads what was compiled, before any clock starts.
        self._race(Goal({"cost": 1}), Pool()).warm_up()

    def _race(self, goal: Goal, pool: Pool) -> Race:
        self._races += 1
        return Race(self._arrays, goal, pool, (self._seed % 2**63, self._races))

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        if self._can_list and self._method == "auto":
            self._search(goal, pool, budget.share(_SHARE_BEFORE_PROVING).at_most(_SECONDS_BEFORE_PROVING))
        if self._can_list and self._tours is None:
            self._tours = all_tours(self._problem, budget.share(1 if self._method == "exact" else _LISTING_SHARE))
            self._can_list = self._tours is not None or budget.is_spent  # A stage that ended early says nothing.
        if self._tours is not None:
            self._prove(self._tours, goal, pool, budget, on_bound)
        elif self._method != "exact":
            self._search(goal, pool, budget.at_most(self._useful_seconds))

    def fill_front(self, pool: Pool, budget: Budget) -> bool:
        if self._tours is not None or self._method not in ("auto", "search"):
            return False
        fill_front(self._arrays, pool, budget.at_most(_SEARCHES_A_FRONT * self._useful_seconds), self._seed % 2**63)
        return True

    def _search(self, goal: Goal, pool: Pool, budget: Budget) -> None:
        race = self._race(goal, pool)
        if goal.limits and pool.solutions:
            race.improve(budget)
        elif self._method == "depots-first":
            race.run_from(race.choose_depots_first(budget.share(_DEPOTS_FIRST_SHARE)), budget)
        else:
            race.run(budget)
            if self._races == _FIRST_RACE:
                self.depots_first = race.depots_first_solution()

    def _prove(
        self, tours: list[Tour], goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]
    ) -> None:
        if not tours:
            on_bound(math.inf)
            return
        if (with_imbalance := needs_imbalance(goal)) not in self._models:
            self._models[with_imbalance] = model_for(self._problem, tours, goal)
        model = self._models[with_imbalance]

        def read(values: np.ndarray) -> Solution | None:
            return lawful_solution(self._problem, model.decisions(values))

        best, held = pool.best(goal), next((name for name in goal.limits if name != "imbalance"), None)
        if best and held and len(goal.weights) == 1 and 0 < best.objectives[held] == goal.limits[held]:
            prove_tie_break(model.programme, read, goal, held, pool, budget, on_bound, seed=self._seed)
        else:
            prove(model.programme, read, goal, pool, budget, on_bound, seed=self._seed, hunt=self._method == "exact")
