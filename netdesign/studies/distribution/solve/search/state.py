"""The search's plan, with the stocks and trucks that follow from it, kept up to date change by change."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.distribution.fleet import fill_pools
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK

# Places in `State.sums`. The fault is how far stocks and daily needs are from keeping the rules.
COST, MISSED, FAULT, CLEANING = range(4)
# Places in `State.counts`.
CHANGES, TOUCHED = range(2)
JOURNAL_LENGTH = 100_000


class Network(NamedTuple):
    """The problem, for compiled code."""

    kind: np.ndarray  # By node, down to `ways_from`.
    product: np.ndarray
    site: np.ndarray
    tier: np.ndarray
    capacity: np.ndarray
    holding: np.ndarray
    first_day: np.ndarray
    last_day: np.ndarray
    first_arrival: np.ndarray
    ways_to: np.ndarray  # Where each node's ways start, and where the last one's end.
    ways_from: np.ndarray  # The same, in `by_origin`.
    by_origin: np.ndarray
    target: np.ndarray  # By way, down to `is_open`.
    origin: np.ndarray
    carrier: np.ndarray
    lag: np.ndarray
    busy: np.ndarray
    size: np.ndarray
    smallest: np.ndarray
    cost: np.ndarray
    is_open: np.ndarray
    limit: np.ndarray
    cleaning_cost: np.ndarray  # By row of trucks.
    receivers: np.ndarray
    orders: np.ndarray
    days: int
    tolerance: float


class State(NamedTuple):
    amount: np.ndarray  # By [way, day].
    level: np.ndarray  # A tank's closing stock, by [node, day].
    # By [node, day]: a tank's stock less tomorrow's departures or the final stock, or a day's arrivals less its
    # need. At day 0: a source's unused supply, or what an order has got less its quantity.
    slack: np.ndarray
    quota_left: np.ndarray
    used: np.ndarray  # By [carrier, day].
    in_use: np.ndarray  # By [row of trucks, product, day], like the next.
    pools: np.ndarray
    has_spare: np.ndarray  # By row of trucks: whether one has carried nothing.
    fault: np.ndarray  # By node, as last judged.
    sums: np.ndarray
    counts: np.ndarray
    journal: np.ndarray  # The way, day and amount of each change since the last judgement.
    touched: np.ndarray
    is_touched: np.ndarray
    is_unsettled: np.ndarray  # By node: whether its departures have changed.


@compiled
def charge(net: Network, way: int, day: int) -> float:
    """For one load or unit, with the holding that it moves from its origin to its target."""
    kept = net.days + 1 - day
    held = net.holding[net.target[way]] * (kept - net.lag[way]) - net.holding[net.origin[way]] * kept
    return net.cost[way] + net.size[way] * held


@compiled
def apply(net: Network, state: State, way: int, day: int, amount: float) -> None:
    origin, target, carrier = net.origin[way], net.target[way], net.carrier[way]
    quantity, arrival, slack, level = amount * net.size[way], day + net.lag[way], state.slack, state.level
    state.amount[way, day] += amount
    if state.amount[way, day] * net.size[way] < net.tolerance / 100:
        state.amount[way, day] = 0
    state.sums[COST] += amount * charge(net, way, day)
    for away in range(day, min(day + net.busy[way], net.days + 1)):
        state.used[carrier, away] += amount
        if carrier < len(net.cleaning_cost):
            state.in_use[carrier, net.product[target], away] += amount
    if net.kind[origin] == SOURCE:
        slack[origin, 0] -= quantity
        state.quota_left[net.product[origin]] -= quantity
    else:
        slack[origin, day - 1] -= quantity
        for later in range(day, net.days + 1):
            slack[origin, later] -= quantity
            level[origin, later] -= quantity
    if net.kind[target] == TANK:
        for later in range(arrival, net.days + 1):
            slack[target, later] += quantity
            level[target, later] += quantity
    elif net.kind[target] == DAILY:
        slack[target, arrival] += quantity
    else:
        state.sums[MISSED] += min(0.0, slack[target, 0]) - min(0.0, slack[target, 0] + quantity)
        slack[target, 0] += quantity


@compiled
def touch(state: State, node: int) -> None:
    if not state.is_touched[node]:
        state.is_touched[node] = True
        state.touched[state.counts[TOUCHED]] = node
        state.counts[TOUCHED] += 1


@compiled
def change(net: Network, state: State, way: int, day: int, amount: float) -> bool:
    """False, and nothing changed, if the journal is full."""
    entry = state.counts[CHANGES]
    if entry == JOURNAL_LENGTH:
        return False
    apply(net, state, way, day, amount)
    state.journal[entry, 0], state.journal[entry, 1], state.journal[entry, 2] = way, day, amount
    state.counts[CHANGES] += 1
    touch(state, net.target[way])
    if net.kind[net.origin[way]] == TANK:
        touch(state, net.origin[way])
        state.is_unsettled[net.origin[way]] = True
    return True


@compiled
def least_slack(state: State, node: int, first: int, last: int) -> float:
    least = np.inf
    for day in range(first, last + 1):
        least = min(least, state.slack[node, day])
    return least


@compiled
def fault_on(net: Network, state: State, node: int, day: int) -> float:
    fault = max(-state.slack[node, day], state.level[node, day] - net.capacity[node])
    return fault if fault > net.tolerance / 2 else 0.0


@compiled
def fault_of(net: Network, state: State, node: int) -> float:
    """A tank's shortage lasts until it is made up, so its later days count for little."""
    if net.kind[node] == ORDER:
        return 0.0
    worst = total = 0.0
    for day in range(net.days + 1):
        fault = fault_on(net, state, node, day)
        worst, total = max(worst, fault), total + fault
    return total if net.kind[node] == DAILY else worst + total / net.days


@compiled
def fault_now(net: Network, state: State) -> float:
    total = state.sums[FAULT]
    for node in state.touched[: state.counts[TOUCHED]]:
        total += fault_of(net, state, node) - state.fault[node]
    return total if total > net.tolerance / 4 else 0.0


@compiled
def cleaning_now(net: Network, state: State, pools: np.ndarray, has_spare: np.ndarray) -> float:
    total = 0.0
    for row in range(len(net.cleaning_cost)):
        peaks = 0.0
        for product in range(len(state.quota_left) if net.cleaning_cost[row] else 0):
            peak = 0.0
            for day in range(1, net.days + 1):
                peak = max(peak, state.in_use[row, product, day])
            peaks += peak
        has_spare[row] = peaks < net.limit[row]
        if not has_spare[row]:
            total += net.cleaning_cost[row] * fill_pools(state.in_use[row], net.limit[row], pools[row])
    return total


@compiled
def _forget(state: State) -> None:
    for node in state.touched[: state.counts[TOUCHED]]:
        state.is_touched[node] = state.is_unsettled[node] = False
    state.counts[CHANGES] = state.counts[TOUCHED] = 0


@compiled
def keep(net: Network, state: State) -> None:
    state.sums[FAULT] = fault_now(net, state)
    state.sums[CLEANING] = cleaning_now(net, state, state.pools, state.has_spare)
    for node in state.touched[: state.counts[TOUCHED]]:
        state.fault[node] = fault_of(net, state, node)
    _forget(state)


@compiled
def undo(net: Network, state: State) -> None:
    for entry in range(state.counts[CHANGES] - 1, -1, -1):
        apply(net, state, int(state.journal[entry, 0]), int(state.journal[entry, 1]), -state.journal[entry, 2])
    _forget(state)


@compiled
def enter(net: Network, state: State, ways: np.ndarray, days: np.ndarray, amounts: np.ndarray) -> None:
    """Add a plan to an empty state."""
    for entry in range(len(ways)):
        apply(net, state, ways[entry], days[entry], amounts[entry])
    for node in range(len(net.kind)):
        touch(state, node)
    keep(net, state)
