"""Cancelling some deliveries to a few nodes that compete with each other."""

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.distribution.nodes import ORDER, TANK
from netdesign.studies.distribution.solve.search.guide import Guide
from netdesign.studies.distribution.solve.search.state import FAULT, IN_ALL, MISSED, Network, State, change, fault_on

MOST_RUINED = 8  # Nodes in one move.
# The power of the uniform draw that gives their number. The higher it is, the fewer they are.
_SIZE_SKEW, _PRESSED_SIZE_SKEW = 2.5, 1.5
_FAULT_FIRST_CHANCE, _SHORT_ORDER_FIRST_CHANCE = 0.8, 0.3
# Draws before giving up: for any related node, and for a rare one.
_TRIES, _RARE_TRIES = 12, 48
_TRIES_A_WAY = 2

# A move draws a relation from 0 to 1, which says how its other nodes are related to the first. In rising order: the
# first serves them, one of its origins does, they are at its site, and they need trucks on the same days.
_SERVED_BELOW, _SAME_ORIGIN_BELOW, _SAME_SITE_BELOW = 0.3, 0.5, 0.6
_OTHER_ORDERS_ABOVE = 0.7  # While orders go short, for a first node that is one.
_STRAY_ONE_IN = 4  # So often, a node has a relation of its own, or a day of its own.
_SERVED_DAYS, _SAME_DAYS = 2, 1  # Either side of the move's day.
_SAME_SITE_NODES = 4  # Either side of the first node: a site's nodes are numbered together.

_TANK_REACH, _DAILY_REACH = 4, 2  # The most days before the move's day whose arrivals are cancelled.
_TO_HORIZON_CHANCE = 0.4  # That a tank loses its later arrivals too.
_CANCEL_ALL_CHANCE, _ELSE_CANCELLED_SHARE = 0.7, 0.5
_MOST_CANCELLED = 14  # Departures to one node.
_MOST_LOADS_CANCELLED = 6  # Of one departure.


@compiled
def _day_of(net: Network, guide: Guide, node: int) -> int:
    return net.first_day[node] + below(guide.random, net.last_day[node] - net.first_day[node] + 1)


@compiled
def _short_order(net: Network, state: State, guide: Guide) -> int:
    """One that is not covered, if the draws find one."""
    order = net.orders[0]
    for _ in range(_RARE_TRIES):
        order = net.orders[below(guide.random, len(net.orders))]
        if state.slack[order, IN_ALL] < -net.tolerance:
            break
    return order


@compiled
def _first_node(net: Network, state: State, guide: Guide) -> tuple[int, int]:
    """And a day. Mostly where something is lacking, if anything is."""
    random, count = guide.random, len(net.kind)
    if state.sums[FAULT] > 0 and uniform(random) < _FAULT_FIRST_CHANCE:
        start, start_day = below(random, count), below(random, net.days + 1)
        if not below(random, 2):  # A node's first fault often causes its others.
            start_day = 0
        for step in range(count):
            node = (start + step) % count
            if not state.fault[node]:
                continue
            for later in range(net.days + 1):
                day = (start_day + later) % (net.days + 1)
                if fault_on(net, state, node, day):
                    return node, max(day, 1)
    node = net.receivers[below(random, len(net.receivers))]
    if state.sums[MISSED] > net.tolerance and uniform(random) < _SHORT_ORDER_FIRST_CHANCE:
        node = _short_order(net, state, guide)
    return node, _day_of(net, guide, node)


@compiled
def _served_by(net: Network, state: State, guide: Guide, origin: int, first: int, last: int) -> int:
    """A node that the origin serves on those days, or -1."""
    start, count = net.ways_from[origin], net.ways_from[origin + 1] - net.ways_from[origin]
    for _ in range(min(_TRIES_A_WAY * count, _RARE_TRIES)):
        way = net.by_origin[start + below(guide.random, count)]
        for day in range(max(1, first), min(net.days, last) + 1):
            if state.amount[way, day]:
                return net.target[way]
    return -1


@compiled
def _related(net: Network, state: State, guide: Guide, node: int, day: int, relation: float) -> int:
    """One that competes with the node for an origin, a pipeline, trucks or the share of the orders; or -1."""
    random, ways = guide.random, net.ways_to[node + 1] - net.ways_to[node]
    if net.kind[node] == ORDER and state.sums[MISSED] > net.tolerance and relation > _OTHER_ORDERS_ABOVE:
        return _short_order(net, state, guide) if below(random, 2) else net.orders[below(random, len(net.orders))]
    if relation < _SERVED_BELOW and net.ways_from[node + 1] > net.ways_from[node]:
        return _served_by(net, state, guide, node, day - _SERVED_DAYS, day + _SERVED_DAYS)
    if relation < _SAME_ORIGIN_BELOW and ways:
        return _served_by(net, state, guide, net.origin[net.ways_to[node] + below(random, ways)], 1, net.days)
    for _ in range(_TRIES):
        if relation < _SAME_SITE_BELOW:
            other = node + below(random, 2 * _SAME_SITE_NODES + 1) - _SAME_SITE_NODES
            if 0 <= other < len(net.kind) and net.site[other] == net.site[node]:
                return other
        else:
            other = net.receivers[below(random, len(net.receivers))]
            if net.first_day[other] <= day + _SAME_DAYS and day - _SAME_DAYS <= net.last_day[other]:
                return other
    return -1


@compiled
def _cancel_arrivals(net: Network, state: State, guide: Guide, node: int, day: int) -> None:
    """Some of those around the day, or in an order's window."""
    random, first, last = guide.random, net.first_day[node], net.last_day[node]
    if net.kind[node] != ORDER:
        reach = 1 + below(random, _TANK_REACH if net.kind[node] == TANK else _DAILY_REACH)
        first, last = max(1, day - below(random, reach + 1)), min(net.days, day + below(random, reach))
        if net.kind[node] == TANK and uniform(random) < _TO_HORIZON_CHANCE:
            last = net.days
    cancelled, share = 0, 1.0 if uniform(random) < _CANCEL_ALL_CHANCE else _ELSE_CANCELLED_SHARE
    for arrival in range(last, first - 1, -1):
        for way in range(net.ways_to[node], net.ways_to[node + 1]):
            leaves = arrival - net.lag[way]
            if leaves >= 1 and state.amount[way, leaves] and uniform(random) < share:
                amount = state.amount[way, leaves]
                if net.carrier[way] < len(net.cleaning_cost):
                    amount = min(amount, 1 + below(random, _MOST_LOADS_CANCELLED))
                change(net, state, way, leaves, -amount)
                cancelled += 1
                if cancelled == _MOST_CANCELLED:
                    return


@compiled
def ruin(net: Network, state: State, guide: Guide, is_pressed: bool, ruined: np.ndarray) -> int:
    """Returns the number of nodes, and puts them in `ruined`, in the order in which to serve them again."""
    random = guide.random
    node, day = _first_node(net, state, guide)
    ruined[0], count, relation = node, 1, uniform(random)
    _cancel_arrivals(net, state, guide, node, day)
    for _ in range(int(MOST_RUINED * uniform(random) ** (_PRESSED_SIZE_SKEW if is_pressed else _SIZE_SKEW))):
        other = _related(net, state, guide, node, day, relation if below(random, _STRAY_ONE_IN) else uniform(random))
        if other >= 0 and net.ways_to[other + 1] > net.ways_to[other]:
            its_day = day if relation > _SERVED_BELOW and below(random, _STRAY_ONE_IN) else _day_of(net, guide, other)
            _cancel_arrivals(net, state, guide, other, its_day)
            ruined[count] = other
            count += 1
    # Half of the time, a node that may be lacking gets the first choice.
    for place in range(1 if is_pressed and below(random, 2) else 0, count):
        swapped = place + below(random, count - place)
        ruined[place], ruined[swapped] = ruined[swapped], ruined[place]
    return count
