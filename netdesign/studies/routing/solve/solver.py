"""The race for a good plan and, for a few customers, a proof over all routes."""

import math
from collections.abc import Callable

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.solving.proving import prove, prove_tie_break
from netdesign.studies.routing.plan import lawful_solution
from netdesign.studies.routing.problem import Cut, RoutingProblem
from netdesign.studies.routing.solve.assignment import assigned, within_stock
from netdesign.studies.routing.solve.cuts import likely_cuts, with_every_cut
from netdesign.studies.routing.solve.exact import RouteModel, model_for, needs_imbalance
from netdesign.studies.routing.solve.listing import all_tours
from netdesign.studies.routing.solve.search.arrays import SearchArrays
from netdesign.studies.routing.solve.search.front import fill_front
from netdesign.studies.routing.solve.search.race import Race
from netdesign.studies.routing.tours import Tour
from netdesign.studies.routing.trunk import Trunk

_MOST_DELIVERIES_TO_LIST = 14
# The search gains nothing after this many seconds times the square of the number of deliveries.
_USEFUL_SECONDS, _LEAST_USEFUL_SECONDS = 0.02, 0.3
_SEARCHES_A_FRONT = 10  # The useful time for a front, in that of one goal.
_SHARE_BEFORE_PROVING, _SECONDS_BEFORE_PROVING = 0.2, 0.15
_LISTING_SHARE = 0.5  # Where the search can take over if the routes are too many.
_DEPOTS_FIRST_SHARE = 0.1  # For choosing the depots, in the method of that name.
_CUTS_SHARE = 0.25  # For trying the likely cuts, where there are several.
_ASSIGNING_SHARE, _ASSIGNED_SHARE = 0.15, 0.3  # For depots that surely can be stocked, and for the routes from them.


class _PoolOfCut(Pool):
    """The plans of one cut, whose routes a search can start from. It hands each on to the run's pool."""

    def __init__(self, pool: Pool, cut: Cut) -> None:
        super().__init__()
        self._pool, self.solutions = pool, tuple(each for each in pool.solutions if each.decisions.cut == cut)

    def add(self, solution: Solution) -> None:
        super().add(solution)
        self._pool.add(solution)


class RoutingSolver:
    """The study's own methods. The routes that it lists, and their models, serve every goal of a run."""

    def __init__(self, problem: RoutingProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed
        self._arrays, self._races, self._has_raced = SearchArrays(within_stock(problem)), 0, False
        can_list = method == "exact" or (method == "auto" and problem.deliveries <= _MOST_DELIVERIES_TO_LIST)
        self._choices = with_every_cut(problem) if can_list else None
        self._useful_seconds = max(_LEAST_USEFUL_SECONDS, _USEFUL_SECONDS * problem.deliveries**2)
        self.depots_first: Solution | None = None  # For the first goal, with the depots chosen before the routes.
        self._tours: list[Tour] | None = None
        self._models: dict[bool, RouteModel] = {}  # By whether it measures the imbalance.
        # This compiles, or loads what was compiled, before any clock starts.
        self._race(self._arrays, Goal({"cost": 1}), Pool()).warm_up()

    def _race(self, arrays: SearchArrays, goal: Goal, pool: Pool) -> Race:
        self._races += 1
        return Race(arrays, goal, self._pool_for(arrays, pool), (self._seed % 2**63, self._races))

    def _pool_for(self, arrays: SearchArrays, pool: Pool) -> Pool:
        return _PoolOfCut(pool, arrays.problem.cut) if self._problem.has_choice_of_cut.any() else pool

    def _arrays_of(self, cut: Cut) -> SearchArrays:
        """They are large, so only the last are kept."""
        if self._arrays.problem.cut != cut:
            self._arrays = SearchArrays(within_stock(self._problem.cut_as(cut)))
        return self._arrays

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        if self._choices and self._method == "auto":
            self._search(goal, pool, budget.share(_SHARE_BEFORE_PROVING).at_most(_SECONDS_BEFORE_PROVING))
        if self._choices and self._tours is None:
            self._tours = all_tours(self._choices, budget.share(1 if self._method == "exact" else _LISTING_SHARE))
            if self._tours is None and not budget.is_spent:  # A stage that ended early says nothing.
                self._choices = None
        if self._choices and self._tours is not None:
            self._prove(self._choices, self._tours, goal, pool, budget, on_bound)
        elif self._method != "exact":
            self._search(goal, pool, budget.at_most(self._useful_seconds))

    def fill_front(self, pool: Pool, budget: Budget) -> bool:
        if self._tours is not None or self._method not in ("auto", "search"):
            return False
        arrays = self._arrays_of(min(pool.solutions, key=Goal({"cost": 1}).value).decisions.cut)
        budget = budget.at_most(_SEARCHES_A_FRONT * self._useful_seconds)
        fill_front(arrays, self._pool_for(arrays, pool), budget, self._seed % 2**63)
        return True

    def _search(self, goal: Goal, pool: Pool, budget: Budget) -> None:
        if goal.limits and pool.solutions:
            start = pool.best(goal) or min(pool.solutions, key=goal.overshoot)
            self._race(self._arrays_of(start.decisions.cut), goal, pool).improve(budget)
            return
        arrays = self._arrays_of(self._best_cut(goal, pool, budget.share(_CUTS_SHARE)))
        trunk, has_choice = arrays.problem.trunk, len(arrays.problem.depot_sites) > 1
        if trunk and has_choice and not trunk.is_plain:
            self._search_within_stock(arrays.problem, trunk, goal, pool, budget)
        race = self._race(arrays, goal, pool)
        if self._method == "depots-first":
            race.run_from(race.choose_depots_first(budget.share(_DEPOTS_FIRST_SHARE)), budget)
            return
        race.run(budget)
        if not self._has_raced:
            self._has_raced, self.depots_first = True, race.depots_first_solution()

    def _search_within_stock(
        self, problem: RoutingProblem, trunk: Trunk, goal: Goal, pool: Pool, budget: Budget
    ) -> None:
        """The race prices such stock only roughly, and may find no routes that can be stocked."""
        if tied := assigned(problem, trunk, goal, budget.share(_ASSIGNING_SHARE)):
            self._race(SearchArrays(tied), goal, pool).run_as_tied(budget.share(_ASSIGNED_SHARE))

    def _best_cut(self, goal: Goal, pool: Pool, budget: Budget) -> Cut:
        """By a short search with each."""
        cuts = likely_cuts(self._problem, goal.weights)
        if len(cuts) == 1:
            return cuts[0]
        ranks = {
            cut: self._race(self._arrays_of(cut), goal, pool).try_out(budget.share(1 / (len(cuts) - done)))
            for done, cut in enumerate(cuts)
        }
        return min(cuts, key=ranks.__getitem__)

    def _prove(
        self,
        choices: RoutingProblem,
        tours: list[Tour],
        goal: Goal,
        pool: Pool,
        budget: Budget,
        on_bound: Callable[[float], None],
    ) -> None:
        if not tours:
            on_bound(math.inf)
            return
        if (with_imbalance := needs_imbalance(goal)) not in self._models:
            self._models[with_imbalance] = model_for(choices, tours, goal)
        model = self._models[with_imbalance]

        def read(values: np.ndarray) -> Solution | None:
            return lawful_solution(self._problem, model.decisions(values))

        best, held = pool.best(goal), next((name for name in goal.limits if name != "imbalance"), None)
        if best and held and len(goal.weights) == 1 and 0 < best.objectives[held] == goal.limits[held]:
            prove_tie_break(model.programme, read, goal, held, pool, budget, on_bound, seed=self._seed)
        else:
            prove(model.programme, read, goal, pool, budget, on_bound, seed=self._seed, hunt=self._method == "exact")
