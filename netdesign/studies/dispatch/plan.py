"""A dispatch plan's decisions, and the times and costs that follow from them, with no solver."""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import ResultRow
from netdesign.solving.goals import Solution
from netdesign.solving.rules import BrokenRule, require
from netdesign.studies.dispatch.problem import DispatchProblem

SAME_MINUTE = 1e-9


@dataclass(frozen=True, eq=False)
class DispatchPlan:
    """Each order takes the first free arm of its rack and the first free tanker of its pool."""

    line: np.ndarray  # The options chosen. Those of a rack are loaded in this order.
    tankers: np.ndarray  # By pool; unread for a pool that is not limited.


def earliest_starts(problem: DispatchProblem, plan: DispatchPlan) -> tuple[np.ndarray, list[int]]:
    """By place in the line: the start of loading, and the arm, from 0."""
    options, is_limited = problem.options, problem.is_limited.tolist()
    arms = [[(0.0, arm) for arm in range(count)] for count in problem.arms]
    pools = [[0.0] * (count if limited else 1) for count, limited in zip(plan.tankers, is_limited, strict=True)]
    starts, taken = [], []
    columns = (options.rack, options.pool, options.loading, options.latest, options.busy)
    for rack, pool, loading, latest, busy in zip(*(each[plan.line].tolist() for each in columns), strict=True):
        require(len(pools[pool]), msg("each order has a tanker"))
        free, arm = arms[rack][0]
        starts.append(start := max(free, pools[pool][0]))
        taken.append(arm)
        heapq.heapreplace(arms[rack], (start + loading, arm))
        if is_limited[pool]:
            heapq.heapreplace(pools[pool], max(start, latest) + busy)
    return np.array(starts), taken


def minutes_late(problem: DispatchProblem, plan: DispatchPlan, starts: np.ndarray) -> np.ndarray:
    late = starts - problem.options.latest[plan.line]
    return np.where(late > SAME_MINUTE, late, 0)


def evaluate(problem: DispatchProblem, plan: DispatchPlan) -> dict[str, float]:
    """The parts of the cost."""
    options, line = problem.options, plan.line
    is_once = np.bincount(options.order[line], minlength=len(problem.orders)) == 1
    require(is_once, msg("each order is delivered once"), lambda order: problem.orders[order]["id"])
    given = np.bincount(problem.pool_row, plan.tankers * problem.is_limited, len(problem.count))
    require(given <= problem.count, msg("the fleet is large enough"), lambda row: problem.fleet[row]["id"])
    late = minutes_late(problem, plan, earliest_starts(problem, plan)[0])
    return {
        "purchase": float(options.purchase[line].sum()),
        "transport": float(options.transport[line].sum()),
        "lateness": float(options.weight[line] @ late),
    }


def scored(problem: DispatchProblem, plan: DispatchPlan) -> Solution:
    return Solution({"cost": sum(evaluate(problem, plan).values())}, plan)


def checked(problem: DispatchProblem, plan: DispatchPlan) -> Solution | None:
    try:
        return scored(problem, plan)
    except BrokenRule:
        return None


def plan_from_schedule(problem: DispatchProblem, schedule: Sequence[ResultRow]) -> DispatchPlan:
    options, units = problem.options, [set[int]() for _ in problem.pool_row]
    number = {
        (problem.orders[order]["id"], problem.fleet[row]["id"]): option
        for option, (order, row) in enumerate(zip(options.order, problem.pool_row[options.pool], strict=True))
    }
    line = []
    for row in sorted(schedule, key=lambda row: (row["load_start"], row["load_end"])):
        line.append(number[row["order"], row["vehicle"]])
        units[options.pool[line[-1]]].add(row["unit"])
    return DispatchPlan(np.array(line, np.int64), np.array(list(map(len, units)), np.int64))
