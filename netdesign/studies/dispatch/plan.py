"""A dispatch plan's decisions, and the times and costs that follow from them, with no solver."""

import heapq
from dataclasses import dataclass

import numpy as np

from netdesign.messages import msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Breach, BrokenRule, Rules, lawful_objectives
from netdesign.studies.dispatch.hours import SAME_MINUTE
from netdesign.studies.dispatch.problem import DispatchProblem

HAS_TANKER = msg("each order has a tanker")
_IN_HOURS = msg("an order is loaded and delivered before its sites close")


@dataclass(frozen=True, eq=False)
class DispatchDecisions:
    """Each order in turn takes the first free arm of its rack and the first free tanker of its pool."""

    sequence: np.ndarray  # The options chosen. Those of a rack take their turns in this order.
    tankers: np.ndarray  # By pool; unread for a pool that is not limited.


@dataclass(frozen=True, eq=False)
class DispatchFigures:
    costs: dict[str, float]  # By item.
    minutes_late: np.ndarray  # By place in the sequence.
    broken: tuple[Breach, ...]

    @property
    def objectives(self) -> dict[str, float]:
        return {"cost": sum(self.costs.values())}


def evaluate(problem: DispatchProblem, decisions: DispatchDecisions) -> DispatchFigures:
    """The costs of any sequence, and the rules that it breaks. Arms and tankers never clash, since orders wait."""
    options, sequence = problem.options, decisions.sequence
    starts = earliest_starts(problem, decisions)[0]
    late = minutes_late(problem, decisions, starts)
    costs = {
        "purchase": float(options.purchase[sequence].sum()),
        "transport": float(options.transport[sequence].sum()),
        "lateness": float(options.weight[sequence] @ late),
    }
    return DispatchFigures(costs, late, _breaches(problem, decisions, starts))


def _breaches(problem: DispatchProblem, decisions: DispatchDecisions, starts: np.ndarray) -> tuple[Breach, ...]:
    rules, orders = Rules(), problem.options.order[decisions.sequence]
    is_once = np.bincount(orders, minlength=len(problem.orders)) == 1
    rules.check(is_once, msg("each order is delivered once"), lambda order: problem.orders[order]["id"])
    given = np.bincount(problem.pool_row, decisions.tankers * problem.is_limited, len(problem.count))
    rules.check(given <= problem.count, msg("the fleet is large enough"), lambda row: problem.fleet[row]["id"])
    has_tanker = has_tankers(problem, decisions.tankers)[problem.options.pool[decisions.sequence]]
    rules.check(has_tanker, HAS_TANKER, lambda place: problem.orders[orders[place]]["id"])
    rules.check(is_in_hours(problem, decisions, starts), _IN_HOURS, lambda place: problem.orders[orders[place]]["id"])
    return rules.broken


def is_in_hours(problem: DispatchProblem, decisions: DispatchDecisions, starts: np.ndarray) -> np.ndarray:
    """By place in the sequence, with those starts of loading."""
    return starts <= problem.hours.last[decisions.sequence] + SAME_MINUTE


def has_tankers(problem: DispatchProblem, tankers: np.ndarray) -> np.ndarray:
    """By pool: whether it can carry an order, with those shares of the tankers."""
    return (tankers > 0) | ~problem.is_limited


def earliest_starts(problem: DispatchProblem, decisions: DispatchDecisions) -> tuple[np.ndarray, list[int]]:
    """By place in the sequence: the start of loading, and the arm, from 0. A pool with no tanker is timed with one."""
    options, sequence, is_limited = problem.options, decisions.sequence, problem.is_limited.tolist()
    arms_free = [[(0.0, arm) for arm in range(count)] for count in problem.arms]
    counts = np.where(problem.is_limited, decisions.tankers, 1).tolist()
    tankers_free = [[0.0] * max(1, min(count, len(sequence))) for count in counts]
    starts, arms, has_hours = [], [], problem.has_hours
    columns = (options.rack, options.pool, options.loading, options.latest, options.busy)
    rows = zip(sequence.tolist(), *(each[sequence].tolist() for each in columns), strict=True)
    for option, rack, pool, loading, latest, busy in rows:
        free, arm = arms_free[rack][0]
        start = max(free, tankers_free[pool][0])
        if has_hours:
            start = problem.start_from(option, start)
        starts.append(start)
        arms.append(arm)
        heapq.heapreplace(arms_free[rack], (start + loading, arm))
        if is_limited[pool]:
            back = problem.home_again(option, start) if has_hours else max(start, latest) + busy
            heapq.heapreplace(tankers_free[pool], back)
    return np.array(starts), arms


def minutes_late(problem: DispatchProblem, decisions: DispatchDecisions, starts: np.ndarray) -> np.ndarray:
    """By place in the sequence, with those starts of loading."""
    options, sequence = problem.options, decisions.sequence
    late = problem.timely_starts(sequence, starts) - options.latest[sequence] + options.overdue[sequence]
    return np.where(late > SAME_MINUTE, late, 0)


def lawful_solution(problem: DispatchProblem, decisions: DispatchDecisions) -> Solution | None:
    """For a solver's decisions: None if they break a rule."""
    try:
        return Solution(lawful_objectives(evaluate(problem, decisions)), decisions)
    except BrokenRule:
        return None
