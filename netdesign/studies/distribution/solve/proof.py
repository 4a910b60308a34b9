"""Bounds on a goal and, for a small case, its proof, for one choice of candidate pipelines at a time."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import product

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.solving.milp import NO_VARIABLE, Programme
from netdesign.solving.proving import prove, prove_tie_break
from netdesign.studies.distribution.plan import if_lawful
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.exact import FEW_DEPARTURES, Departures, build_model
from netdesign.studies.distribution.solve.totals import Totals, build_totals

# In departures that a plan may use, which are the whole model's variables.
_MOST_TO_PROVE, _MOST_TO_RELAX = 8000, 250_000
_NEAR = 0.985  # A bound at this share of the best plan has little to gain from the days.
_MOST_SETTLED = 3  # Candidates. The solver branches on the others itself.
# Shares of the time that is left, for the relaxations: of the totals for all choices at once, of the totals for each
# choice, of the whole model, and of the totals in whole loads.
_ALL_CHOICES_SHARE, _TOTALS_SHARE, _WHOLE_SHARE, _WHOLE_LOADS_SHARE = 0.6, 0.3, 0.4, 0.15

OnBound = Callable[[float], None]


@dataclass(frozen=True, eq=False)
class Models:
    """Each is built when a goal first needs it."""

    problem: DistributionProblem

    @cached_property
    def size(self) -> int:
        return int(self.problem.is_open.sum())

    @cached_property
    def totals(self) -> Totals:
        return build_totals(self.problem, by_day=False, whole_loads=False)

    @cached_property
    def whole_loads(self) -> Totals:
        return build_totals(self.problem, by_day=True, whole_loads=True)

    @cached_property
    def whole(self) -> Departures:
        return build_model(self.problem)


class Proof:
    """A half-built pipeline leaves relaxations and cuts weak, so each choice has a bound of its own."""

    def __init__(self, models: Models, goal: Goal, pool: Pool, on_bound: OnBound, usual_cost: float, seed: int) -> None:
        self._models, self._goal, self._pool, self._on_bound, self._seed = models, goal, pool, on_bound, seed
        self._usual_value = goal.weights.get("cost", 0) * usual_cost or 1
        settled = min(_MOST_SETTLED, int((models.problem.build_cost > 0).sum()))
        # Where money is no object, building all is best.
        choices = (0, 1) if "cost" in (*goal.weights, *goal.limits) else (1,)
        self._bounds = dict.fromkeys(product(choices, repeat=settled), 0.0)

    @property
    def _best(self) -> float:
        best = self._pool.best(self._goal)
        return self._goal.value(best) if best else math.inf

    @property
    def _usual(self) -> float:
        return self._best if self._best < math.inf else self._usual_value

    def _raise(self, choice: tuple[int, ...], bound: float) -> None:
        if bound == math.inf and (best := self._pool.best(self._goal)):
            problem = self._models.problem
            settled = np.flatnonzero(problem.build_cost > 0)[: len(choice)]
            if (np.isin(settled, problem.ways.carrier[best.decisions.way]) <= choice).all():
                return  # A plan in hand outweighs a solver's word that there is none.
        self._bounds[choice] = max(self._bounds[choice], bound)
        self._on_bound(min(self._best, *self._bounds.values()))

    def _open(self, model: Totals | Departures) -> Iterator[tuple[Programme, OnBound]]:
        """The model for each choice that may still hold a better plan, the likeliest first."""
        for choice in sorted(self._bounds, key=self._bounds.__getitem__):
            if self._bounds[choice] < self._best:
                settled = model.built[model.built != NO_VARIABLE][: len(choice)]
                yield model.programme.holding(settled, np.array(choice)), partial(self._raise, choice)

    def _relax(self, model: Totals | Departures, budget: Budget) -> None:
        for programme, on_bound in self._open(model):
            if not budget.is_spent:
                on_bound(programme.relaxation(self._goal, budget, self._usual).bound)

    def look_for_conflict(self, budget: Budget) -> None:
        """Report an infinite bound if not even the totals can be met."""
        self._relax(self._models.totals, budget)

    def attempt(self, budget: Budget) -> bool:
        """Prove or bound the goal, as its size allows. Returns whether there is nothing left to search for."""
        if (models := self._models).size <= _MOST_TO_PROVE:
            self.prove(budget)
            return True
        if models.size > _MOST_TO_RELAX:
            # There may be time for one relaxation only, so the first is one that holds for all choices.
            bound = models.totals.programme.relaxed_bound(self._goal, budget.share(_ALL_CHOICES_SHARE), self._usual)
            for choice in self._bounds:
                self._raise(choice, bound)
            self._relax(models.totals, budget.share(_TOTALS_SHARE))
            return min(self._bounds.values()) == math.inf
        self._relax(models.totals, budget.share(_TOTALS_SHARE))
        if min(self._bounds.values()) < _NEAR * self._best:
            # The totals know nothing of the days, on which holding costs, busy trucks and most conflicts depend.
            self._relax(models.whole, budget.share(_WHOLE_SHARE))
        if self._best < math.inf:
            share = budget.share(_WHOLE_LOADS_SHARE)
            for programme, on_bound in self._open(models.whole_loads):
                on_bound(programme.solve(self._goal, share, to_beat=self._best, hunt=False, on_bound=on_bound).bound)
        return min(self._bounds.values()) == math.inf

    def prove(self, budget: Budget) -> None:
        """Solve the whole model for each choice, and add its plans to the pool."""
        whole, goal, pool = self._models.whole, self._goal, self._pool

        def read(values: np.ndarray) -> Solution | None:
            return if_lawful(whole.problem, whole.decisions(values))

        if "cost" in goal.limits and "cost" not in goal.weights and pool.best(goal):
            prove_tie_break(whole.programme, read, goal, "cost", pool, budget, self._on_bound, seed=self._seed)
            return
        if len(self._bounds) > 1 or self._models.size > FEW_DEPARTURES:
            self._relax(self._models.totals, budget)
        for programme, on_bound in self._open(whole):
            prove(programme, read, goal, pool, budget, on_bound, seed=self._seed, hunt=True)
