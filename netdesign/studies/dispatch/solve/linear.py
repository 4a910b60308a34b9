"""The whole problem as a mixed-integer programme, for solvers that have no cumulative constraint.

Each arm and each tanker is a chain of the orders that follow one another on it.
"""

from typing import Any

import numpy as np

from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.solving.milp import ONE_ROW, Programme, Term
from netdesign.studies.dispatch.problem import DispatchProblem

_MOST_PAIRS = 500_000


def build_programme(problem: DispatchProblem) -> Programme:
    options, programme = problem.options, Programme()
    if sum((np.bincount(each) ** 2).sum() for each in (options.rack, options.pool)) > _MOST_PAIRS:
        raise InputError(msg("The model would be too large for any solver. Keep fewer orders: up to about 200."))
    every, horizon = np.ones(len(options.order), bool), problem.longest_day
    goes = programme.variables(every, integer=True, name="goes")
    start = programme.variables(every, high=horizon, name="start")
    late = programme.variables(every, high=np.inf, name="late")
    tankers = programme.variables(
        problem.is_limited, high=problem.count[problem.pool_row], integer=True, name="tankers"
    )
    programme.require_sums(np.ones(len(problem.orders), bool), (options.order, 1, goes), low=1, high=1)
    programme.require_sums(np.isfinite(problem.count), (problem.pool_row, 1, tankers), high=problem.count)
    programme.require(every, (1, late), (-1, start), (options.latest, goes), low=0)
    programme.charge("cost", (problem.cost, goes), (options.weight, late))
    for rack, arms in enumerate(problem.arms):
        mine = np.flatnonzero(options.rack == rack)
        follows = _chain(programme, goes[mine], "arm", most=arms)
        _wait(programme, follows, start[mine], (-1, start[mine, None]), options.loading[mine], horizon)
    for pool in np.flatnonzero(problem.is_limited):
        mine = np.flatnonzero(options.pool == pool)
        follows = _chain(programme, goes[mine], "tanker", (-1, tankers[pool]), most=0)
        _wait(programme, follows, start[mine], (-1, start[mine, None]), options.busy[mine], horizon)
        # A tanker that is early waits until the order is due.
        _wait(programme, follows, start[mine], (0, start[mine, None]), (options.latest + options.busy)[mine], 0)
    return programme


def _chain(programme: Programme, goes: np.ndarray, name: str, *allowed: Term, most: Any) -> np.ndarray:
    """Returns whether one follows another, by [earlier, later]. The chains are at most `most`, less the terms."""
    each = np.ones(len(goes), bool)
    follows = programme.variables(~np.eye(len(goes), dtype=bool), integer=True, name=f"next_on_{name}")
    first = programme.variables(each, name=f"first_on_{name}")
    programme.equate(each, (1, follows.T), (1, first), (-1, goes))
    programme.require(each, (1, follows), (-1, goes), high=0)
    programme.require(ONE_ROW, (1, first), *allowed, high=most)
    return follows


def _wait(
    programme: Programme, follows: np.ndarray, start: np.ndarray, since: Term, minutes: np.ndarray, slack: float
) -> None:
    """The later starts the earlier one's minutes after `since`. The slack lifts that for a pair that is no pair."""
    terms = ((1, start[None]), since, (-(minutes[:, None] + slack), follows))
    programme.require(~np.eye(len(start), dtype=bool), *terms, low=-slack)
