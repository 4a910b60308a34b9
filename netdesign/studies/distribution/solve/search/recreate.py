"""Meeting needs one load or batch at a time, and then restocking the sites that sent them."""

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.studies.distribution.nodes import DAILY, ORDER, TANK
from netdesign.studies.distribution.solve.search.guide import (
    BLINK_RATE,
    DAY,
    EXTRA_DRAW,
    QUANTITY,
    SCORE,
    STOP_RATE,
    WAY,
    Guide,
)
from netdesign.studies.distribution.solve.search.offers import best_offer, make_offer
from netdesign.studies.distribution.solve.search.state import (
    FAULT,
    IN_ALL,
    LAST_TIER,
    MISSED,
    TOUCHED,
    Network,
    State,
    change,
    charge,
    most_drawn,
)

_RESTOCKING_ROUNDS = 3  # Through the tiers, since a pipeline may lead back to an earlier one.


@compiled
def _own_supply(net: Network, state: State, guide: Guide, node: int) -> float:
    """What the node counts on drawing in this move. It asks for the rest, which may come cheaper than its own."""
    if not net.supply[node]:
        return 0.0
    return max(0.0, min(most_drawn(net, state, node), state.kept_draw[node] + guide.tactics[EXTRA_DRAW]))


@compiled
def _add_departure(net: Network, state: State, guide: Guide, node: int, first: int, last: int, short: float) -> bool:
    """The best one that arrives on those days. False if there is none, or if the order is not worth it."""
    rest, room, is_tank = short, np.inf, net.kind[node] == TANK
    if is_tank:
        rest = max(short, -state.slack[node, net.days] - _own_supply(net, state, guide, node))
    for day in range(net.days if is_tank else last, first - 1, -1):
        room = min(room, net.capacity[node] - state.level[node, day])
        guide.room[day] = room - state.drawn[node, day - 1]  # An arrival takes the place of later draws.
    blink_rate = guide.tactics[BLINK_RATE]
    while True:
        for carrier in range(len(guide.offers)):
            guide.offers[carrier, SCORE] = np.inf
        for way in range(net.ways_to[node], net.ways_to[node + 1]):
            if guide.is_allowed[net.carrier[way]]:
                make_offer(net, state, guide, way, first, last, short)
        carrier, per_unit = best_offer(net, guide, rest)
        if carrier >= 0 or not guide.tactics[BLINK_RATE]:
            break
        guide.tactics[BLINK_RATE] = 0  # The only departures may have been overlooked.
    guide.tactics[BLINK_RATE] = blink_rate
    is_optional = net.kind[node] == ORDER and state.sums[MISSED] <= guide.most_missed
    if carrier < 0 or (is_optional and per_unit > guide.missed_price):
        return False
    way = int(guide.offers[carrier, WAY])
    return change(net, state, way, int(guide.offers[carrier, DAY]), guide.offers[carrier, QUANTITY] / net.size[way])


@compiled
def fill(net: Network, state: State, guide: Guide, node: int, first: int, last: int) -> None:
    """Make up the node's shortages on those days, or an order's in its window, as far as departures can be found."""
    kind, own = net.kind[node], _own_supply(net, state, guide, node)
    if kind == ORDER:
        first = last = IN_ALL
    for day in range(first, last + 1):
        earliest, latest = (1, day) if kind == TANK else (day, day)
        if kind == ORDER:
            earliest, latest = net.first_day[node], net.last_day[node]
        while state.slack[node, day] + own < -net.fault_tolerance:
            if not _add_departure(net, state, guide, node, earliest, latest, -state.slack[node, day] - own):
                break
            # Its origin may be able to get the stock for one load, and not for two.
            if kind == ORDER and uniform(guide.random) < guide.tactics[STOP_RATE]:
                break


@compiled
def trim(net: Network, state: State, guide: Guide, node: int) -> None:
    """Cancel the arrivals that a tank or a daily need can do without."""
    spare, own = np.inf, _own_supply(net, state, guide, node)
    for arrival in range(net.days, 0, -1):
        slack = state.slack[node, arrival] + own
        spare = min(spare, slack) if net.kind[node] == TANK else slack
        if spare <= net.tolerance:
            continue
        for way in range(net.ways_to[node], net.ways_to[node + 1]):
            day = arrival - net.lag[way]
            if day < 1 or not state.amount[way, day] or charge(net, way, day) < 0:
                continue
            amount = state.amount[way, day]
            if net.carrier[way] < len(net.cleaning_cost):
                amount = min(amount, np.floor((spare + net.fit_tolerance) / net.counted_size[way]))
            elif amount > spare + net.fit_tolerance:
                amount = min(spare, amount - net.smallest[way])
            if amount * net.size[way] > net.tolerance and change(net, state, way, day, -amount):
                spare -= amount * net.counted_size[way]


@compiled
def restock(net: Network, state: State, guide: Guide) -> None:
    """Fill and trim the tanks whose departures have changed, from the last tier to the refineries."""
    for _ in range(_RESTOCKING_ROUNDS):
        for tier in range(LAST_TIER, -1, -1):
            for node in state.touched[: state.counts[TOUCHED]]:
                if state.needs_restocking[node] and net.tier[node] == tier:
                    state.needs_restocking[node] = False
                    fill(net, state, guide, node, 1, net.days)
                    trim(net, state, guide, node)


@compiled
def recreate(net: Network, state: State, guide: Guide, nodes: np.ndarray) -> None:
    """Serve those nodes in turn. Hubs and depots are restocked last, when it is known what they send."""
    for node in nodes:
        if net.kind[node] == TANK and net.tier[node] < LAST_TIER:
            state.needs_restocking[node] = state.is_touched[node]
            if state.is_touched[node]:
                continue
        if net.kind[node] != ORDER or not state.sums[FAULT]:
            fill(net, state, guide, node, 1, net.days)
        if net.kind[node] <= DAILY:
            trim(net, state, guide, node)
    restock(net, state, guide)
