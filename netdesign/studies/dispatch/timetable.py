"""A plan's clock times, arms and numbered tankers."""

import heapq

import numpy as np

from netdesign.studies.dispatch.plan import SAME_MINUTE, DispatchPlan, earliest_starts
from netdesign.studies.dispatch.problem import DispatchProblem


def timetable(problem: DispatchProblem, plan: DispatchPlan) -> tuple[np.ndarray, list[int], list[int]]:
    """By place in the line: the start, the arm and the tanker's number in its row, both from 1."""
    options, line = problem.options, plan.line
    starts, taken = earliest_starts(problem, plan)
    arms = np.array(taken)
    for rack in range(len(problem.arms)):
        mine = np.flatnonzero(options.rack[line] == rack)
        starts[mine], arms[mine] = _delayed(
            starts[mine], arms[mine], options.loading[line[mine]], options.latest[line[mine]]
        )
    return starts, (arms + 1).tolist(), _units(problem, line, starts)


def _delayed(
    starts: np.ndarray, arms: np.ndarray, loading: np.ndarray, latest: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """A tanker that would wait at its station loads in the last gap that is on time. That changes no cost.

    Each arm is a linked list of its loadings, after a head of its own. A gap goes by the entry before it.
    """
    count, heads = len(starts), np.arange(arms.max(initial=0) + 1)
    begins, ends = np.r_[starts, 0 * heads, np.inf], np.r_[starts + loading, 0 * heads]
    arm, tail = np.r_[arms, heads], len(ends)
    after, before, last = np.full(tail, tail), np.zeros(tail + 1, int), count + heads
    for load in range(count):
        before[load], after[last[arm[load]]], last[arm[load]] = last[arm[load]], load, load
    for load in [*np.argsort(-starts, kind="stable"), *np.argsort(-latest, kind="stable")]:
        if begins[load] >= latest[load]:
            continue
        gap = before[load]
        after[gap], before[after[load]] = after[load], gap
        fitting = np.minimum(begins[after] - loading[load], latest[load])
        fitting[fitting < ends], fitting[load] = -np.inf, -np.inf
        if fitting.max() > begins[load]:
            gap = fitting.argmax()
            begins[load], ends[load], arm[load] = fitting[gap], fitting[gap] + loading[load], arm[gap]
        after[load], before[load] = after[gap], gap
        after[gap] = before[after[load]] = load
    return begins[:count], arm[:count]


def _units(problem: DispatchProblem, line: np.ndarray, starts: np.ndarray) -> list[int]:
    """As few as the times allow."""
    options = problem.options
    ends = np.maximum(starts, options.latest[line]) + options.busy[line]
    units, numbered = [0] * len(line), [0] * len(problem.fleet)
    for pool, row in enumerate(problem.pool_row):
        away: list[tuple[float, int]] = []
        for place in sorted(np.flatnonzero(options.pool[line] == pool).tolist(), key=lambda at: (starts[at], ends[at])):
            if away and away[0][0] <= starts[place] + SAME_MINUTE:
                units[place] = heapq.heappop(away)[1]
            else:
                units[place] = numbered[row] = numbered[row] + 1
            heapq.heappush(away, (ends[place], units[place]))
    return units
