"""A dispatch plan's decisions, and the times and costs that follow from them, with no solver."""

import heapq
from dataclasses import dataclass

import numpy as np

from netdesign.messages import msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Breach, BrokenRule, Rules, lawful_objectives
from netdesign.studies.dispatch.problem import DispatchProblem

SAME_MINUTE = 1e-9  # Times that differ by less are equal.
HAS_TANKER = msg("each order has a tanker")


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
    late = minutes_late(problem, decisions, earliest_starts(problem, decisions)[0])
    costs = {
        "purchase": float(options.purchase[sequence].sum()),
        "transport": float(options.transport[sequence].sum()),
        "lateness": float(options.weight[sequence] @ late),
    }
    return DispatchFigures(costs, late, _breaches(problem, decisions))


def _breaches(problem: DispatchProblem, decisions: DispatchDecisions) -> tuple[Breach, ...]:
    rules, orders = Rules(), problem.options.order[decisions.sequence]
    is_once = np.bincount(orders, minlength=len(problem.orders)) == 1
    rules.check(is_once, msg("each order is delivered once"), lambda order: problem.orders[order]["id"])
    given = np.bincount(problem.pool_row, decisions.tankers * problem.is_limited, len(problem.count))
    rules.check(given <= problem.count, msg("the fleet is large enough"), lambda row: problem.fleet[row]["id"])
    has_tanker = has_tankers(problem, decisions.tankers)[problem.options.pool[decisions.sequence]]
    rules.check(has_tanker, HAS_TANKER, lambda place: problem.orders[orders[place]]["id"])
    return rules.broken


def has_tankers(problem: DispatchProblem, tankers: np.ndarray) -> np.ndarray:
    """By pool: whether it can carry an order, with those shares of the tankers."""
    return (tankers > 0) | ~problem.is_limited


def earliest_starts(problem: DispatchProblem, decisions: DispatchDecisions) -> tuple[np.ndarray, list[int]]:
    """By place in the sequence: the start of loading, and the arm, from 0. A pool with no tanker is timed with one."""
    options, sequence, is_limited = problem.options, decisions.sequence, problem.is_limited.tolist()
    arms_free = [[(0.0, arm) for arm in range(count)] for count in problem.arms]
    counts = np.where(problem.is_limited, decisions.tankers, 1).tolist()
    tankers_free = [[0.0] * max(1, min(count, len(sequence))) for count in counts]
    starts, arms = [], []
    columns = (options.rack, options.pool, options.loading, options.latest, options.busy)
    for rack, pool, loading, latest, busy in zip(*(each[sequence].tolist() for each in columns), strict=True):
        free, arm = arms_free[rack][0]
        starts.append(start := max(free, tankers_free[pool][0]))
        arms.append(arm)
        heapq.heapreplace(arms_free[rack], (start + loading, arm))
        if is_limited[pool]:
            heapq.heapreplace(tankers_free[pool], max(start, latest) + busy)
    return np.array(starts), arms


def minutes_late(problem: DispatchProblem, decisions: DispatchDecisions, starts: np.ndarray) -> np.ndarray:
    """By place in the sequence, with those starts of loading."""
    late = starts - problem.options.latest[decisions.sequence]
    return np.where(late > SAME_MINUTE, late, 0)


def lawful_solution(problem: DispatchProblem, decisions: DispatchDecisions) -> Solution | None:
    """For a solver's decisions: None if they break a rule."""
    try:
        return Solution(lawful_objectives(evaluate(problem, decisions)), decisions)
    except BrokenRule:
        return None
