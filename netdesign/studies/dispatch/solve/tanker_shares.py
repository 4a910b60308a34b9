"""Sharing a row's tankers among its products."""

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import Programme
from netdesign.studies.dispatch.problem import DispatchProblem

_COVERING_SECONDS = 20
_LEAST_WORTH = 1e-3  # Of an order, beside 1 for the largest, so that one of no quantity counts too.
# The next tanker goes to the pool with the most work / (tankers + 0.5): Sainte-Laguë's rule for sharing seats.
HALF_A_TANKER = 0.5


def needed_pools(problem: DispatchProblem) -> np.ndarray:
    """By pool: whether it gets a tanker, so that as much as can be of the ordered quantity has one."""
    is_asked = np.bincount(problem.options.pool, minlength=len(problem.pool_row)) > 0
    is_contested = (np.bincount(problem.pool_row, is_asked, len(problem.count)) > problem.count)[problem.pool_row]
    if not is_contested.any():
        return is_asked
    return (is_asked & ~is_contested) | _best_cover(problem, is_asked)


def _best_cover(problem: DispatchProblem, is_asked: np.ndarray) -> np.ndarray:
    """By pool: whether it gets one, where a row has fewer tankers than products."""
    options, programme, every_order = problem.options, Programme(), np.ones(len(problem.orders), bool)
    has_tanker, missed = programme.variables(is_asked, integer=True), programme.variables(every_order)
    programme.require_sums(np.isfinite(problem.count), (problem.pool_row, 1, has_tanker), high=problem.count)
    programme.require_sums(every_order, (options.order, 1, has_tanker[options.pool]), (..., 1, missed), low=1)
    quantity = problem.quantity
    programme.charge("missed", (quantity / (quantity.max() or 1) + _LEAST_WORTH, missed))
    values = programme.optimum(Goal({"missed": 1}), Budget.of(_COVERING_SECONDS))
    return np.zeros_like(is_asked) if values is None else values[has_tanker] > 0.5


def orders_served(problem: DispatchProblem, has_tanker: np.ndarray) -> np.ndarray:
    """By order: whether one of those pools can take it."""
    return np.bincount(problem.options.order, has_tanker[problem.options.pool], len(problem.orders)) > 0


def shared_out(problem: DispatchProblem, least: np.ndarray, work: np.ndarray) -> np.ndarray:
    """By pool: at least so many tankers, and the rest of each row's in proportion to the work."""
    tankers = least.astype(np.int64)
    for row in np.unique(problem.pool_row[problem.is_limited]):
        pools = np.flatnonzero(problem.pool_row == row)
        for _ in range(int(problem.count[row] - tankers[pools].sum())):
            tankers[pools[(work[pools] / (tankers[pools] + HALF_A_TANKER)).argmax()]] += 1
    return tankers
