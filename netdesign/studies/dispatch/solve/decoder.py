"""Random keys for the published methods, decoded by simulating the day.

An order has a key for its turn and one for its depot and tanker. A pool has one for its share of its row's tankers.
"""

from collections.abc import Sequence

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.solving.goals import Solution
from netdesign.studies.dispatch.plan import DispatchPlan, checked
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.search.anneal import network_of
from netdesign.studies.dispatch.solve.search.state import Network, replace_first

_SMALL_CASE = 30  # Orders.
_CHEAPEST_BELOW = 0.8  # A key above this names an option, and one below takes the cheapest at the time.


@compiled
def _share_tankers(net: Network, keys: np.ndarray, spare: np.ndarray, tankers: np.ndarray) -> None:
    for row in range(len(spare)):
        for _ in range(spare[row]):
            best = -1
            for pool in range(len(tankers)):
                if net.pool_row[pool] == row and (
                    best < 0 or keys[pool] / (tankers[pool] + 0.5) > keys[best] / (tankers[best] + 0.5)
                ):
                    best = pool
            tankers[best] += 1


@compiled
def _simulate(
    net: Network, turns: np.ndarray, keys: np.ndarray, tankers: np.ndarray, free: np.ndarray, line: np.ndarray
) -> float:
    """The cost. `free` is by rack: when its arms and tankers are free."""
    total = 0.0
    for place, order in enumerate(turns):
        first, after = net.first_option[order], net.first_option[order + 1]
        named = first + np.floor((keys[order] - _CHEAPEST_BELOW) / (1 - _CHEAPEST_BELOW) * (after - first))
        best, least, start = first, np.inf, 0.0
        for option in range(first, after):
            rack, at = net.rack[option], net.heap_at[net.pool[option]]
            if at >= 0 and not tankers[net.pool[option]]:
                continue
            ready = max(free[rack, 0], free[rack, max(at, 0)])
            cost = net.cost[option] + net.weight[option] * max(0.0, ready - net.latest[option])
            if cost < least or option == named:
                best, least, start = option, cost, ready
            if option == named:
                break
        rack, pool = net.rack[best], net.pool[best]
        replace_first(free[rack], 0, net.arms[rack], start + net.loading[best])
        if net.heap_at[pool] >= 0:
            replace_first(free[rack], net.heap_at[pool], tankers[pool], max(start, net.latest[best]) + net.busy[best])
        line[place], total = best, total + least
    return total


class DispatchDecoder:
    def __init__(self, problem: DispatchProblem, manned: np.ndarray) -> None:
        self._problem, self._net, self._orders = problem, network_of(problem), len(problem.orders)
        self._least = (manned & problem.is_limited).astype(np.int64)
        limited = np.bincount(problem.pool_row, problem.is_limited, len(problem.count)) > 0
        given = np.bincount(problem.pool_row, self._least, len(problem.count))
        self._spare = (np.where(limited, problem.count, 0) - given).astype(np.int64)
        self.highest, self.is_small = np.ones(2 * self._orders + len(manned)), self._orders <= _SMALL_CASE

    def _decode(self, genes: np.ndarray) -> tuple[float, DispatchPlan]:
        net, orders = self._net, self._orders
        plan = DispatchPlan(np.zeros(orders, np.int64), self._least.copy())
        _share_tankers(net, genes[2 * orders :], self._spare, plan.tankers)
        turns, free = np.argsort(genes[:orders]), np.zeros((len(net.arms), net.width.max()))
        return _simulate(net, turns, genes[orders:], plan.tankers, free, plan.line), plan

    def score(self, genes: np.ndarray) -> Sequence[float]:
        return 0.0, self._decode(genes)[0]

    def solution(self, genes: np.ndarray) -> Solution | None:
        return checked(self._problem, self._decode(genes)[1])
