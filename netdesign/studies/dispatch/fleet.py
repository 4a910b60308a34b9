"""Sharing a row's tankers among its products."""

import numpy as np

from netdesign.project.inputs import column
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import Programme
from netdesign.studies.dispatch.problem import DispatchProblem

_COVERING_SECONDS = 20


def needed_pools(problem: DispatchProblem) -> np.ndarray:
    """By pool: whether it gets a tanker, so that as much as can be of the ordered quantity has one."""
    options, rows = problem.options, len(problem.count)
    is_asked = np.bincount(options.pool, minlength=len(problem.pool_row)) > 0
    is_contested = (np.bincount(problem.pool_row, is_asked, rows) > problem.count)[problem.pool_row]
    if not is_contested.any():
        return is_asked
    programme, every_order = Programme(), np.ones(len(problem.orders), bool)
    manned, missed = programme.variables(is_asked, integer=True), programme.variables(every_order)
    programme.require_sums(np.isfinite(problem.count), (problem.pool_row, 1, manned), high=problem.count)
    programme.require_sums(every_order, (options.order, 1, manned[options.pool]), (..., 1, missed), low=1)
    quantity = column(problem.orders, "quantity")
    programme.charge("missed", (quantity / (quantity.max() or 1) + 1e-3, missed))
    values = programme.optimum(Goal({"missed": 1}), Budget.of(_COVERING_SECONDS))
    return is_asked & ~is_contested | (False if values is None else values[manned] > 0.5)


def shared_out(problem: DispatchProblem, least: np.ndarray, work: np.ndarray) -> np.ndarray:
    """By pool: at least so many tankers, and the rest of each row's in proportion to the work."""
    tankers = least.astype(np.int64)
    for row in np.unique(problem.pool_row[problem.is_limited]):
        pools = np.flatnonzero(problem.pool_row == row)
        for _ in range(int(problem.count[row] - tankers[pools].sum())):
            tankers[pools[(work[pools] / (tankers[pools] + 0.5)).argmax()]] += 1
    return tankers
