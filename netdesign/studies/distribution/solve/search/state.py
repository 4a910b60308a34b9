"""The search's plan, with the stocks and trucks that follow from it, kept up to date change by change."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK
from netdesign.studies.distribution.truck_pools import fill_pools

# Places in `State.sums`. The cost is without cleaning and building. The fault is how far stocks and daily needs are
# from keeping the rules. It includes what tanks draw beyond the quotas, which is the last, as last kept.
COST, MISSED, FAULT, CLEANING, OVER_QUOTA = SUMS = range(5)
# Places in `State.counts`: how much of `journal` and of `touched` is in use.
CHANGES, TOUCHED = COUNTS = range(2)
# The columns of `State.journal`.
CHANGED_WAY, CHANGED_DAY, CHANGED_AMOUNT = JOURNAL_COLUMNS = range(3)
JOURNAL_LENGTH = 100_000
IN_ALL = 0  # The place of a source's or an order's one figure, in an array by day.
LAST_TIER = 3  # Stations, power plants and customers, where no truck loads.


class Network(NamedTuple):
    """The problem, for compiled code."""

    kind: np.ndarray  # By node, down to `ways_from`.
    product: np.ndarray
    site: np.ndarray
    tier: np.ndarray
    capacity: np.ndarray
    holding: np.ndarray
    supply: np.ndarray  # A tank's own.
    unit_cost: np.ndarray
    is_refinery: np.ndarray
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
    counted_size: np.ndarray
    sender: np.ndarray
    smallest: np.ndarray
    cost: np.ndarray
    is_open: np.ndarray
    limit: np.ndarray  # By carrier.
    cleaning_cost: np.ndarray  # By row of trucks. The carriers after those are pipelines.
    receivers: np.ndarray  # The nodes that can take a delivery.
    orders: np.ndarray
    days: int
    draw_step: float  # A usual load if any tank has a supply, and else 0.
    # Each is stricter than the last, so that what fits has no fault, and what has no fault passes `evaluate`.
    tolerance: float
    fault_tolerance: float
    fit_tolerance: float
    residue: float  # What rounding may leave of a cancelled batch.


class State(NamedTuple):
    """A move changes it through `change`, and ends with `keep` or `undo`."""

    amount: np.ndarray  # By [way, day].
    level: np.ndarray  # A tank's closing stock, by [node, day]. This and `slack` are without what it draws.
    drawn: np.ndarray  # By [node, day]: of a tank's own supply, up to that day.
    kept_draw: np.ndarray  # By node: the same in all, as last kept.
    # By [node, day]: a tank's stock less tomorrow's departures or the final stock, or a day's arrivals less its
    # need. At IN_ALL: a source's unused supply, or what an order has got less its quantity.
    slack: np.ndarray
    quota_left: np.ndarray
    send_left: np.ndarray  # Of each site's capacity.
    used: np.ndarray  # By [carrier, day].
    in_use: np.ndarray  # By [row of trucks, product, day], like the next.
    pools: np.ndarray
    has_spare: np.ndarray  # By row of trucks: whether one has carried nothing.
    fault: np.ndarray  # By node, as last kept.
    sums: np.ndarray
    counts: np.ndarray
    journal: np.ndarray  # A row for each change of this move.
    touched: np.ndarray  # The nodes whose fault this move may have changed.
    is_touched: np.ndarray  # By node, like the next.
    needs_restocking: np.ndarray  # Whether this move has changed its departures.


@compiled
def charge(net: Network, way: int, day: int) -> float:
    """The cost of one load or unit, with the holding that it moves from its origin to its target."""
    kept = net.days + 1 - day
    held = net.holding[net.target[way]] * (kept - net.lag[way]) - net.holding[net.origin[way]] * kept
    return net.cost[way] + net.size[way] * held


@compiled
def _draw(net: Network, state: State, tank: int) -> None:
    """Take as little of its supply as it needs, as late as possible, and charge for that."""
    before, drawn = state.drawn[tank, net.days], 0.0
    for day in range(1, net.days + 1):
        closing = state.slack[tank, day] if day == net.days else state.level[tank, day]
        drawn = max(drawn, -state.slack[tank, day - 1], -closing)
        state.sums[COST] += net.holding[tank] * (drawn - state.drawn[tank, day])
        state.drawn[tank, day] = drawn
    state.sums[COST] += net.unit_cost[tank] * (drawn - before)
    if net.is_refinery[tank]:
        state.quota_left[net.product[tank]] -= drawn - before


@compiled
def most_drawn(net: Network, state: State, tank: int) -> float:
    """What it may draw in all, with the other sites' share of the quota as it is."""
    if not net.is_refinery[tank]:
        return net.supply[tank]
    return max(0.0, min(net.supply[tank], state.drawn[tank, net.days] + state.quota_left[net.product[tank]]))


@compiled
def apply(net: Network, state: State, way: int, day: int, amount: float) -> None:
    """Add loads or a quantity to a departure, or take them away, with no record in the journal."""
    origin, target, carrier = net.origin[way], net.target[way], net.carrier[way]
    quantity, arrival, slack, level = amount * net.size[way], day + net.lag[way], state.slack, state.level
    state.amount[way, day] += amount
    if state.amount[way, day] * net.size[way] < net.residue:
        state.amount[way, day] = 0
    state.sums[COST] += amount * charge(net, way, day)
    state.send_left[net.sender[way]] -= quantity
    for away in range(day, min(day + net.busy[way], net.days + 1)):
        state.used[carrier, away] += amount
        if carrier < len(net.cleaning_cost):
            state.in_use[carrier, net.product[target], away] += amount
    if net.kind[origin] == SOURCE:
        slack[origin, IN_ALL] -= quantity
        state.quota_left[net.product[origin]] -= quantity
    else:
        slack[origin, day - 1] -= quantity
        for later in range(day, net.days + 1):
            slack[origin, later] -= quantity
            level[origin, later] -= quantity
        if net.supply[origin]:
            _draw(net, state, origin)
    quantity = amount * net.counted_size[way]
    if net.kind[target] == TANK:
        for later in range(arrival, net.days + 1):
            slack[target, later] += quantity
            level[target, later] += quantity
        if net.supply[target]:
            _draw(net, state, target)
    elif net.kind[target] == DAILY:
        slack[target, arrival] += quantity
    else:
        state.sums[MISSED] += min(0.0, slack[target, IN_ALL]) - min(0.0, slack[target, IN_ALL] + quantity)
        slack[target, IN_ALL] += quantity


@compiled
def touch(state: State, node: int) -> None:
    """Have the node's fault worked out again when the move ends."""
    if not state.is_touched[node]:
        state.is_touched[node] = True
        state.touched[state.counts[TOUCHED]] = node
        state.counts[TOUCHED] += 1


@compiled
def change(net: Network, state: State, way: int, day: int, amount: float) -> bool:
    """Apply a change that can be undone. False, and nothing changed, if the journal is full."""
    entry = state.counts[CHANGES]
    if entry == JOURNAL_LENGTH:
        return False
    apply(net, state, way, day, amount)
    state.journal[entry, CHANGED_WAY] = way
    state.journal[entry, CHANGED_DAY] = day
    state.journal[entry, CHANGED_AMOUNT] = amount
    state.counts[CHANGES] += 1
    touch(state, net.target[way])
    if net.kind[net.origin[way]] == TANK:
        touch(state, net.origin[way])
        state.needs_restocking[net.origin[way]] = True
    return True


@compiled
def least_slack(state: State, node: int, first: int, last: int) -> float:
    """From the first day to the last, both included."""
    least = np.inf
    for day in range(first, last + 1):
        least = min(least, state.slack[node, day])
    return least


@compiled
def fault_on(net: Network, state: State, node: int, day: int) -> float:
    """By how much the node is short, or overflows, on that day."""
    short, over = -state.slack[node, day], state.level[node, day] - net.capacity[node]
    if net.supply[node]:
        short, over = short - net.supply[node], over + state.drawn[node, day]
    fault = max(short, over)
    return fault if fault > net.fault_tolerance else 0.0


@compiled
def fault_of(net: Network, state: State, node: int) -> float:
    """Over all days. A tank's shortage lasts until it is made up, so its later days count for little."""
    if net.kind[node] == ORDER:
        return 0.0
    worst = total = 0.0
    for day in range(net.days + 1):
        fault = fault_on(net, state, node, day)
        worst, total = max(worst, fault), total + fault
    return total if net.kind[node] == DAILY else worst + total / net.days


@compiled
def _over_quota(net: Network, state: State) -> float:
    """A source keeps to the quota as it sends. A tank draws whatever it lacks."""
    total = 0.0
    for product in range(len(state.quota_left) if net.draw_step else 0):
        if state.quota_left[product] < -net.fault_tolerance:
            total -= state.quota_left[product]
    return total


@compiled
def fault_now(net: Network, state: State) -> float:
    """Of the whole plan, with this move's changes."""
    total = state.sums[FAULT] + (_over_quota(net, state) - state.sums[OVER_QUOTA])
    for node in state.touched[: state.counts[TOUCHED]]:
        total += fault_of(net, state, node) - state.fault[node]
    return total if total > net.fit_tolerance else 0.0


@compiled
def cleaning_now(net: Network, state: State, pools: np.ndarray, has_spare: np.ndarray) -> float:
    """The cost of cleaning, with this move's changes. It fills in `pools` and `has_spare`."""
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
        state.is_touched[node] = state.needs_restocking[node] = False
    state.counts[CHANGES] = state.counts[TOUCHED] = 0


@compiled
def keep(net: Network, state: State) -> None:
    """End the move with its changes, and bring the fault and the cleaning up to date."""
    state.sums[FAULT] = fault_now(net, state)
    state.sums[OVER_QUOTA] = _over_quota(net, state)
    state.sums[CLEANING] = cleaning_now(net, state, state.pools, state.has_spare)
    for node in state.touched[: state.counts[TOUCHED]]:
        state.fault[node] = fault_of(net, state, node)
        state.kept_draw[node] = state.drawn[node, net.days]
    _forget(state)


@compiled
def undo(net: Network, state: State) -> None:
    """End the move without its changes."""
    for entry in range(state.counts[CHANGES] - 1, -1, -1):
        way, day = int(state.journal[entry, CHANGED_WAY]), int(state.journal[entry, CHANGED_DAY])
        apply(net, state, way, day, -state.journal[entry, CHANGED_AMOUNT])
    _forget(state)


@compiled
def enter(net: Network, state: State, ways: np.ndarray, days: np.ndarray, amounts: np.ndarray) -> None:
    """Add a plan to an empty state."""
    for entry in range(len(ways)):
        apply(net, state, ways[entry], days[entry], amounts[entry])
    for node in range(len(net.kind)):
        if net.supply[node]:
            _draw(net, state, node)
        touch(state, node)
    keep(net, state)
