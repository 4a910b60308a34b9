"""Ruin and recreate: cancel some deliveries to a few nodes, book them again, and judge the result."""

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK
from netdesign.studies.distribution.solve.search.booking import (
    BLINK,
    DAY_PRICE,
    FROM_STOCK,
    HOPE,
    LOOK_AHEAD,
    NOISE,
    STOP_SHORT,
    THRIFT,
    TRUST,
    Guide,
    fill,
    move_to_cheaper_tank,
    settle,
    trim,
)
from netdesign.studies.distribution.solve.search.state import (
    CHANGES,
    CLEANING,
    COST,
    FAULT,
    MISSED,
    Network,
    State,
    change,
    cleaning_now,
    fault_now,
    fault_on,
    keep,
    undo,
)

MOST_RUINED = 8
_MOST_CANCELLED = 14  # Departures to one node.
_TRIES = 12
_SCARCITY_SHARE = 0.3


@compiled
def value(net: Network, state: State, guide: Guide, cleaning: float) -> float:
    missed, over = state.sums[MISSED], state.sums[MISSED] - guide.most_missed
    penalty = guide.high_price * (over + net.tolerance * 1e7) if over > 0 else 0.0
    return state.sums[COST] + cleaning + guide.missed_price * missed + penalty


@compiled
def _is_pressed(net: Network, state: State, guide: Guide) -> bool:
    """Whether more must be delivered, whatever it costs."""
    wanted = net.tolerance if guide.missed_price >= guide.high_price else guide.most_missed
    return state.sums[FAULT] > 0 or state.sums[MISSED] > wanted


@compiled
def _draw_mood(guide: Guide, day_price: float, is_short: bool) -> None:
    random, mood = guide.random, guide.mood
    draw = uniform(random)
    mood[TRUST] = 0.0 if draw < 0.15 else 1.0 if draw < 0.7 else 1.3 * uniform(random)
    mood[NOISE] = 0.6 * uniform(random) ** 4
    mood[BLINK] = 0.6 * uniform(random) ** 3
    mood[DAY_PRICE] = day_price * uniform(random) ** 3
    mood[FROM_STOCK] = uniform(random) < 0.1
    mood[LOOK_AHEAD] = uniform(random) < 0.75
    mood[STOP_SHORT] = 0.5 * (is_short and uniform(random) < 0.2)
    mood[HOPE] = min(1.0, max(0.0, 3 * uniform(random) - 1))
    mood[THRIFT] = max(0.0, 1.5 * uniform(random) - 0.5) ** 3


@compiled
def _first_node(net: Network, state: State, guide: Guide) -> tuple[int, int]:
    """And a day. Mostly where something is lacking, if anything is."""
    random, count = guide.random, len(net.kind)
    if state.sums[FAULT] > 0 and uniform(random) < 0.8:
        start, start_day = below(random, count), below(random, net.days + 1) * below(random, 2)
        for step in range(count):
            node = (start + step) % count
            for later in range(net.days + 1 if state.fault[node] else 0):
                day = (start_day + later) % (net.days + 1)
                if fault_on(net, state, node, day):
                    return node, max(day, 1)
    node = net.receivers[below(random, len(net.receivers))]
    if state.sums[MISSED] > net.tolerance and uniform(random) < 0.3:
        node = _short_order(net, state, guide)
    return node, _day_of(net, guide, node)


@compiled
def _day_of(net: Network, guide: Guide, node: int) -> int:
    return net.first_day[node] + below(guide.random, net.last_day[node] - net.first_day[node] + 1)


@compiled
def _short_order(net: Network, state: State, guide: Guide) -> int:
    order = net.orders[0]
    for _ in range(4 * _TRIES):
        order = net.orders[below(guide.random, len(net.orders))]
        if state.slack[order, 0] < -net.tolerance:
            break
    return order


@compiled
def _user_of(net: Network, state: State, guide: Guide, origin: int, first: int, last: int) -> int:
    """A node that the origin serves on those days, or -1."""
    start, count = net.ways_from[origin], net.ways_from[origin + 1] - net.ways_from[origin]
    for _ in range(min(2 * count, 4 * _TRIES)):
        way = net.by_origin[start + below(guide.random, count)]
        for day in range(max(1, first), min(net.days, last) + 1):
            if state.amount[way, day]:
                return net.target[way]
    return -1


@compiled
def _related(net: Network, state: State, guide: Guide, node: int, day: int, relation: float) -> int:
    """One that competes with the node for an origin, a pipeline, trucks or the share of the orders; or -1."""
    random, ways = guide.random, net.ways_to[node + 1] - net.ways_to[node]
    if net.kind[node] == ORDER and state.sums[MISSED] > net.tolerance and relation > 0.7:
        return _short_order(net, state, guide) if below(random, 2) else net.orders[below(random, len(net.orders))]
    if relation < 0.3 and net.ways_from[node + 1] > net.ways_from[node]:
        return _user_of(net, state, guide, node, day - 2, day + 2)
    if relation < 0.5 and ways:
        return _user_of(net, state, guide, net.origin[net.ways_to[node] + below(random, ways)], 1, net.days)
    for _ in range(_TRIES):
        if relation < 0.6:
            other = node + below(random, 9) - 4
            if 0 <= other < len(net.kind) and net.site[other] == net.site[node]:
                return other
        else:
            other = net.receivers[below(random, len(net.receivers))]
            if net.first_day[other] <= day + 1 and day - 1 <= net.last_day[other]:
                return other
    return -1


@compiled
def _ruin(net: Network, state: State, guide: Guide, node: int, day: int) -> None:
    random, first, last = guide.random, net.first_day[node], net.last_day[node]
    if net.kind[node] != ORDER:
        reach = 1 + below(random, 4) if net.kind[node] == TANK else 1 + below(random, 2)
        first, last = max(1, day - below(random, reach + 1)), min(net.days, day + below(random, reach))
        if net.kind[node] == TANK and uniform(random) < 0.4:
            last = net.days
    cancelled, share = 0, 1.0 if uniform(random) < 0.7 else 0.5
    for arrival in range(last, first - 1, -1):
        for way in range(net.ways_to[node], net.ways_to[node + 1]):
            leaves = arrival - net.lag[way]
            if leaves >= 1 and state.amount[way, leaves] and uniform(random) < share:
                amount = state.amount[way, leaves]
                if net.carrier[way] < len(net.cleaning_cost):
                    amount = min(amount, 1 + below(random, 6))
                change(net, state, way, leaves, -amount)
                cancelled += 1
                if cancelled == _MOST_CANCELLED:
                    return


@compiled
def recreate(net: Network, state: State, guide: Guide, nodes: np.ndarray) -> None:
    """Tanks that ship are restocked last, when it is known what they send."""
    for node in nodes:
        if net.kind[node] == TANK and net.tier[node] < 3:
            state.is_unsettled[node] = state.is_touched[node]
            if state.is_touched[node]:
                continue
        if net.kind[node] != ORDER or not state.sums[FAULT]:
            fill(net, state, guide, node, 1, net.days)
        if net.kind[node] <= DAILY:
            trim(net, state, node)
    settle(net, state, guide, net.days)


@compiled
def _scarce_use(net: Network, state: State, guide: Guide) -> float:
    """What the changes take of supplies and trucks' days, at their prices."""
    total = 0.0
    for entry in range(state.counts[CHANGES]):
        way = int(state.journal[entry, 0])
        refined = net.size[way] * guide.worth[net.origin[way]] if net.kind[net.origin[way]] == SOURCE else 0.0
        days = min(net.busy[way], net.days + 1 - state.journal[entry, 1])
        total += state.journal[entry, 2] * (refined + days * guide.truck_day[net.carrier[way]])
    return total


@compiled
def _judge(net: Network, state: State, guide: Guide, before: float, heat: float, usual_load: float) -> bool:
    """Keep the changes or undo them. Until the rules are kept, only the fault counts."""
    fault, allowance = fault_now(net, state), -np.log(uniform(guide.random))
    if state.sums[FAULT] > 0:
        is_kept = fault <= state.sums[FAULT] + 0.03 * usual_load * allowance
    else:
        most = before + heat * allowance
        if fault == 0 and heat and _is_pressed(net, state, guide):
            # Room for one more order is often made in several steps, of which each costs money.
            most -= _SCARCITY_SHARE * _scarce_use(net, state, guide)
        is_kept = fault == 0 and value(net, state, guide, 0.0) <= most
        if is_kept:
            is_kept = value(net, state, guide, cleaning_now(net, state, guide.spare_pools, guide.spare_flags)) <= most
    if is_kept:
        keep(net, state)
    else:
        undo(net, state)
    return is_kept


@compiled
def serve_orders(net: Network, state: State, guide: Guide, orders: np.ndarray) -> None:
    """Add each one that leaves the plan valid and better."""
    for order in orders:
        before = value(net, state, guide, state.sums[CLEANING])
        fill(net, state, guide, order, 1, net.days)
        settle(net, state, guide, net.days)
        _judge(net, state, guide, before, 0.0, 0.0)


@compiled
def anneal(
    net: Network,
    state: State,
    guide: Guide,
    moves: int,
    heat: float,
    scales: tuple[float, float],
    chosen: np.ndarray,
    best: np.ndarray,
    to_beat: float,
) -> float:
    """Returns the best value. A valid plan below `to_beat` is copied to `best`, as often as its size allows.

    `scales` are a usual load's quantity and cost.
    """
    random, pause = guide.random, state.amount.size // 3000
    due, now = min(pause, moves - 1), value(net, state, guide, state.sums[CLEANING])
    for move in range(moves):
        if not state.sums[FAULT] and len(net.target) and move_to_cheaper_tank(net, state, guide):
            _judge(net, state, guide, now, heat, scales[0])
            now = value(net, state, guide, state.sums[CLEANING])
        is_pressed, is_short = _is_pressed(net, state, guide), state.sums[MISSED] > net.tolerance
        _draw_mood(guide, scales[1] * (3.0 if is_pressed else 0.2 * (state.sums[CLEANING] > 0)), is_short)
        node, day = _first_node(net, state, guide)
        chosen[0], count, relation = node, 1, uniform(random)
        _ruin(net, state, guide, node, day)
        for _ in range(int(MOST_RUINED * uniform(random) ** (1.5 if is_pressed else 2.5))):
            other = _related(net, state, guide, node, day, relation if below(random, 4) else uniform(random))
            if other >= 0 and net.ways_to[other + 1] > net.ways_to[other]:
                _ruin(
                    net, state, guide, other, day if relation > 0.3 and below(random, 4) else _day_of(net, guide, other)
                )
                chosen[count] = other
                count += 1
        for place in range(1 if is_pressed and below(random, 2) else 0, count):
            swapped = place + below(random, count - place)
            chosen[place], chosen[swapped] = chosen[swapped], chosen[place]
        recreate(net, state, guide, chosen[:count])
        if _judge(net, state, guide, now, heat, scales[0]):
            now = value(net, state, guide, state.sums[CLEANING])
        if move >= due and not state.sums[FAULT] and now < to_beat - 1e-9 * scales[1]:
            due, to_beat = min(move + pause, moves - 1), now
            for way in range(len(best)):
                for column in range(net.days + 1):
                    best[way, column] = state.amount[way, column]
    return to_beat
