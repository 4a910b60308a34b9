"""Sets of calls near a plan's, by [shuttle, port, day], small enough for the exact model."""

import numpy as np

from netdesign.studies.shipping.plan import ShippingPlan
from netdesign.studies.shipping.problem import ShippingProblem

_MOST_NEW_CALLS = 45


def calls_of(problem: ShippingProblem, plan: ShippingPlan) -> np.ndarray:
    allowed = np.zeros(problem.can_call.shape, bool)
    for tour in plan:
        allowed[tour.shuttle, tour.ports, tour.days] = True
    return allowed


def around(
    problem: ShippingProblem, plan: ShippingPlan, random: np.random.Generator
) -> tuple[np.ndarray, ShippingPlan]:
    """Up to three shuttles that share ports may trade calls and move them. All others keep their ways."""
    made = calls_of(problem, plan)
    visited = np.sum(made, axis=2) > 0
    shared = visited.astype(float) @ visited[plan[random.integers(len(plan))].shuttle]
    chosen = np.argsort(-(shared + 0.5) * random.random(len(shared)) ** 0.5)[: random.integers(1, 4)]
    days, theirs = np.arange(problem.days + 1), np.sum(made[chosen], axis=0) > 0
    # A call is the likelier the nearer it is, in days, to one that they make at that port.
    apart = np.where(theirs[:, None], np.abs(days[:, None] - days), 3).min(axis=2)
    is_possible = problem.can_call[chosen] & ~made[chosen]
    rank = np.where(is_possible, apart + 2 * random.random(is_possible.shape), np.inf)
    made[chosen] |= is_possible & (rank <= np.sort(rank, axis=None)[:_MOST_NEW_CALLS][-1])
    return made, tuple(tour for tour in plan if tour.shuttle not in chosen)
