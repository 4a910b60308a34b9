"""Random keys (Bean, 1994) for the published methods, decoded by simulating the day.

An order has a key for its turn and one for its depot and tanker. A pool has one for its share of its row's tankers.
"""

from collections.abc import Sequence

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.solving.goals import Solution
from netdesign.studies.dispatch.plan import DispatchDecisions, lawful_solution
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.search.state import (
    ARMS_AT,
    NONE,
    CompiledProblem,
    compiled_problem,
    replace_first,
    within_hours,
)
from netdesign.studies.dispatch.solve.tanker_shares import HALF_A_TANKER

_SMALL_CASE = 30  # Orders.
_CHEAPEST_BELOW = 0.8  # A key above this names an option, and one below takes the cheapest at the time.


@compiled
def _share_tankers(problem: CompiledProblem, keys: np.ndarray, spare: np.ndarray, tankers: np.ndarray) -> None:
    """Add each row's spare tankers to its pools, in proportion to their keys."""
    for row in range(len(spare)):
        for _ in range(spare[row]):
            best, strongest = NONE, 0.0
            for pool in range(len(tankers)):
                if problem.pool_row[pool] == row:
                    claim = keys[pool] / (tankers[pool] + HALF_A_TANKER)
                    if best == NONE or claim > strongest:
                        best, strongest = pool, claim
            tankers[best] += 1


@compiled
def _simulate(
    problem: CompiledProblem,
    turns: np.ndarray,
    keys: np.ndarray,
    tankers: np.ndarray,
    free: np.ndarray,
    sequence: np.ndarray,
) -> tuple[float, float]:
    """Fill the sequence, and return its fines and its cost. `free` has each rack's heaps."""
    fines = total = 0.0
    for place, order in enumerate(turns):
        first, after = problem.first_option[order], problem.first_option[order + 1]
        named = first + np.floor((keys[order] - _CHEAPEST_BELOW) / (1 - _CHEAPEST_BELOW) * (after - first))
        best, least, start, timely, fine = first, np.inf, 0.0, 0.0, np.inf
        for option in range(first, after):
            rack, at = problem.rack[option], problem.heap_at[problem.pool[option]]
            if at != NONE and not tankers[problem.pool[option]]:
                continue
            ready = max(free[rack, ARMS_AT], free[rack, ARMS_AT if at == NONE else at])
            latest = problem.latest[option]
            own_timely, own_fine = max(ready, latest), 0.0
            if len(problem.hours):
                ready, own_timely, own_fine = within_hours(problem.hours, option, ready, latest)
            cost = problem.cost[option] + problem.weight[option] * (own_timely - latest)
            if own_fine < fine or (own_fine == fine and cost < least) or option == named:
                best, least, start, timely, fine = option, cost, ready, own_timely, own_fine
            if option == named:
                break
        rack, pool = problem.rack[best], problem.pool[best]
        replace_first(free[rack], ARMS_AT, problem.arms[rack], start + problem.loading[best])
        if problem.heap_at[pool] != NONE:
            replace_first(free[rack], problem.heap_at[pool], tankers[pool], timely + problem.busy[best])
        sequence[place], fines, total = best, fines + fine, total + least
    return fines, total


class DispatchDecoder:
    """Only hours can be broken, since each needed pool has a tanker before the keys share out the rest."""

    def __init__(self, problem: DispatchProblem, is_needed: np.ndarray) -> None:
        self._problem, self._orders = problem, len(problem.orders)
        self._compiled = compiled_problem(problem, fines=np.ones(len(problem.cost)))
        self._least = (is_needed & problem.is_limited).astype(np.int64)
        limited = np.bincount(problem.pool_row, problem.is_limited, len(problem.count)) > 0
        given = np.bincount(problem.pool_row, self._least, len(problem.count))
        self._spare = (np.where(limited, problem.count, 0) - given).astype(np.int64)
        self.highest, self.is_small = np.ones(2 * self._orders + len(is_needed)), self._orders <= _SMALL_CASE

    def _decode(self, genes: np.ndarray) -> tuple[tuple[float, float], DispatchDecisions]:
        problem, orders = self._compiled, self._orders
        turn_keys, option_keys, share_keys = genes[:orders], genes[orders : 2 * orders], genes[2 * orders :]
        sequence, tankers = np.zeros(orders, np.int64), self._least.copy()
        _share_tankers(problem, share_keys, self._spare, tankers)
        free = np.zeros((len(problem.arms), problem.width.max()))
        scores = _simulate(problem, np.argsort(turn_keys), option_keys, tankers, free, sequence)
        return scores, DispatchDecisions(sequence, tankers)

    def score(self, genes: np.ndarray) -> Sequence[float]:
        """By how much it breaks the rules, and its cost."""
        return self._decode(genes)[0]

    def solution(self, genes: np.ndarray) -> Solution | None:
        return lawful_solution(self._problem, self._decode(genes)[1])
