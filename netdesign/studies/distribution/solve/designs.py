"""Which sets of pipelines are worth a search."""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.studies.distribution.solve.search.setup import Search
from netdesign.studies.distribution.solve.totals import Prices, Totals

_MOST_LISTED = 3  # Candidates whose sets are all tried.
_MOST_DESIGNS = 8
_MOST_MISSED_PRICE = 100  # In dearest units.
_BUILT_ABOVE = (0.5, 0.01)  # Two ways to round what the relaxation builds of each candidate.


@dataclass(frozen=True, eq=False)
class PipelineSet:
    """The pipelines that a chain of the search may use, with the prices that steer it."""

    allowed: np.ndarray  # By carrier.
    prices: Prices | None  # None if there was no time for them.

    @property
    def estimate(self) -> float:
        """No plan that uses all these pipelines has a lower value of the steering goal."""
        return self.prices.value if self.prices else 0.0


def steering_goal(search: Search, goal: Goal) -> Goal:
    """In money, even where the goal is not, so that its relaxation prices supplies and trucks."""
    price = min(search.missed_price(goal), _MOST_MISSED_PRICE * search.dearest_unit)
    limits = {name: most for name, most in goal.limits.items() if name == "uncovered"}
    return Goal({"cost": 1, "uncovered": price * search.problem.total_ordered}, limits)


def likely_designs(search: Search, totals: Totals, goal: Goal, budget: Budget) -> list[PipelineSet]:
    """The most promising first. With many candidates, one is switched at a time while that lowers the estimate."""
    problem, steering = search.problem, steering_goal(search, goal)
    optional, tried = np.flatnonzero(problem.build_cost > 0), dict[bytes, PipelineSet]()

    def estimate(allowed: np.ndarray) -> float:
        if allowed.tobytes() not in tried and not budget.is_spent:
            tried[allowed.tobytes()] = PipelineSet(allowed, totals.prices(steering, budget, search.usual_cost, allowed))
        design = tried.get(allowed.tobytes())
        return design.estimate if design and design.prices else math.inf

    def switched(allowed: np.ndarray, carriers: np.ndarray) -> np.ndarray:
        return allowed ^ np.isin(np.arange(len(allowed)), carriers)

    estimate(best := np.ones(len(problem.limit), bool))
    if len(optional) <= _MOST_LISTED:
        for left_out in product((True, False), repeat=len(optional)):
            estimate(switched(best, optional[np.array(left_out, bool)]))
    else:
        relaxed = totals.prices(steering, budget, search.usual_cost, None)
        best = min([best, *(relaxed.built > least for least in _BUILT_ABOVE if relaxed)], key=estimate)
        while (better := min([best, *(switched(best, one) for one in optional[:, None])], key=estimate)) is not best:
            best = better
    priced = sorted((design for design in tried.values() if design.prices), key=lambda design: design.estimate)
    every = tried.get(np.ones_like(best).tobytes()) or PipelineSet(np.ones_like(best), None)
    # The estimates ignore the days, so only the set of all pipelines is sure to have a plan if any set has.
    return list(dict.fromkeys([*priced[:_MOST_DESIGNS], every]))
