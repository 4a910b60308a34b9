"""Handing a row's loads to its numbered trucks, with the fewest cleanings."""

import heapq
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from netdesign.solving.compiled import compiled


@compiled
def fill_pools(in_use: np.ndarray, count: float, pools: np.ndarray) -> int:
    """Fill in how many trucks last carried each product, by [product, day], and return the number of cleanings.

    A pool that must grow takes a truck that has carried nothing, or else the idle one that its own pool needs
    last. That is Belady's rule for the pages of a cache (1966), and no other rule cleans fewer.
    """
    products, days = in_use.shape
    fresh, cleanings = count, 0
    for product in range(products):
        pools[product, 0] = 0
    for day in range(1, days):
        for product in range(products):
            pools[product, day] = pools[product, day - 1]
        for product in range(products):
            while pools[product, day] < in_use[product, day]:
                pools[product, day] += 1
                if fresh >= 1:
                    fresh -= 1
                    continue
                giver, latest = product, day
                for other in range(products):
                    needed = day
                    while needed < days and in_use[other, needed] < pools[other, day]:
                        needed += 1
                    if needed > latest:
                        giver, latest = other, needed
                if giver != product:
                    pools[giver, day] -= 1
                cleanings += 1
    return cleanings


def hand_out(loads: Sequence[tuple[int, int, int]], in_use: np.ndarray, count: float) -> list[tuple[int, bool]]:
    """For each load's day, busy days and product, in the order of days: its truck, and whether that is cleaned."""
    pools = np.zeros_like(in_use)
    fill_pools(in_use, count, pools)
    away: list[tuple[int, int, int]] = []
    idle, members = defaultdict[int, list[int]](list), [0] * len(in_use)
    handed, numbered = [], 0
    for day, busy, product in loads:
        while away and away[0][0] <= day:
            _, unit, carried = heapq.heappop(away)
            heapq.heappush(idle[carried], unit)
        giver = product
        if idle[product]:
            unit = heapq.heappop(idle[product])
        elif numbered < count:
            unit = numbered = numbered + 1
            members[product] += 1
        else:
            giver = max((p for p in idle if idle[p]), key=lambda p: members[p] - pools[p, day])
            unit = heapq.heappop(idle[giver])
            members[giver] -= 1
            members[product] += 1
        heapq.heappush(away, (day + busy, unit, product))
        handed.append((unit, giver != product))
    return handed
