"""Meeting needs one load or batch at a time, and then restocking the sites that sent them."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK
from netdesign.studies.distribution.solve.search.state import (
    MISSED,
    TOUCHED,
    Network,
    State,
    change,
    charge,
    keep,
    least_slack,
)

# Places in `Guide.mood`, which each move of the search draws afresh: the trust in the prices, the noise on costs,
# the chance to overlook a departure, an extra price for a truck's day, whether origins must have the stock
# already, whether to look ahead to a need's last load, the hope that an origin's own origins have stock to spare,
# the share of a batch's excess that counts as lost in a tank, and the chance to stop after a part of an order.
TRUST, NOISE, BLINK, DAY_PRICE, FROM_STOCK, LOOK_AHEAD, HOPE, THRIFT, STOP_SHORT = MOODS = range(9)
_DAYS_TRIED = 4


class Guide(NamedTuple):
    """What steers the choice of departures, and the room that it is worked out in."""

    is_allowed: np.ndarray  # By carrier, like the next.
    truck_day: np.ndarray
    worth: np.ndarray  # Of a unit, by node, like the next two.
    refill: np.ndarray  # All the way from a source.
    near_refill: np.ndarray  # From the spare stock of the tier before.
    missed_price: float  # For a unit of the orders, up to `most_missed`.
    most_missed: float
    high_price: float
    mood: np.ndarray
    random: np.ndarray
    room: np.ndarray  # By day of arrival.
    offers: np.ndarray  # By carrier: the score, way, day and quantity of its best departure.
    spare_pools: np.ndarray
    spare_flags: np.ndarray


@compiled
def _available(net: Network, state: State, guide: Guide, way: int, day: int) -> tuple[float, float]:
    """What the origin can send from stock, and what it can send if it is restocked."""
    origin = net.origin[way]
    if net.kind[origin] == SOURCE:
        left = min(state.slack[origin, 0], state.quota_left[net.product[origin]])
        return left, left
    spare = least_slack(state, origin, day - 1, net.days)
    if guide.mood[FROM_STOCK]:
        return spare, spare
    room = net.capacity[origin] - state.level[origin, day - 1] + state.slack[origin, day - 1]
    return spare, min(room, least_slack(state, origin, day - 1, min(net.days, net.first_arrival[origin] - 1)))


@compiled
def _free(net: Network, state: State, way: int, day: int) -> tuple[float, float]:
    """What the carrier can take, and the cleaning that it would probably cost."""
    carrier, product = net.carrier[way], net.product[net.target[way]]
    if carrier >= len(net.cleaning_cost):
        return net.limit[carrier] - state.used[carrier, day], 0.0
    cleaning = 0.0
    for away in range(day, min(day + net.busy[way], net.days + 1)):
        if state.used[carrier, away] + 1 > net.limit[carrier]:
            return 0.0, 0.0
        if not state.has_spare[carrier] and state.in_use[carrier, product, away] >= state.pools[carrier, product, away]:
            cleaning = net.cleaning_cost[carrier]
    return net.size[way], cleaning


@compiled
def _offer(net: Network, state: State, guide: Guide, way: int, first: int, last: int, short: float) -> None:
    """Note the way's best departure that arrives on those days, if it beats its carrier's others."""
    carrier, origin, mood, offers = net.carrier[way], net.origin[way], guide.mood, guide.offers
    is_pumped, worth, tried = carrier >= len(net.cleaning_cost), mood[TRUST] * guide.worth[origin], 0
    time_price = 0.0 if is_pumped else net.busy[way] * (mood[TRUST] * guide.truck_day[carrier] + mood[DAY_PRICE])
    extra = time_price + net.size[way] * worth + mood[NOISE] * (uniform(guide.random) - 0.5) * net.cost[way]
    if net.cost[way] + extra >= offers[carrier, 0] and not net.holding[origin]:
        return
    for day in range(last - net.lag[way], max(1, first - net.lag[way]) - 1, -1):
        least = net.smallest[way] if not is_pumped or not state.amount[way, day] else net.tolerance
        if tried == _DAYS_TRIED or (not is_pumped and guide.room[day + net.lag[way]] < least - net.tolerance / 4):
            return
        if not net.is_open[way, day] or uniform(guide.random) < mood[BLINK]:
            continue
        free, cleaning = _free(net, state, way, day)
        if free < least - net.tolerance / 4:
            continue
        spare, most = _available(net, state, guide, way, day)
        quantity = min(max(short, least) if is_pumped else least, min(free, most, guide.room[day + net.lag[way]]))
        if quantity < least - net.tolerance / 4:
            continue
        tried += 1
        score, credit = charge(net, way, day) + extra + cleaning, net.holding[origin] * (net.days + 1 - day)
        if spare < quantity - net.tolerance:
            refill = guide.refill[origin] + mood[HOPE] * (guide.near_refill[origin] - guide.refill[origin])
            score += net.size[way] * (max(0.0, refill - worth) + credit + net.holding[origin])
        else:
            score += net.size[way] * credit * min(1.0, mood[TRUST])
        if is_pumped:  # A batch that a daily need does not use is lost.
            lost = 1.0 if net.kind[net.target[way]] == DAILY else mood[THRIFT]
            score *= 1 + lost * max(0.0, quantity / short - 1)
        if score < offers[carrier, 0]:
            offers[carrier, 0], offers[carrier, 1], offers[carrier, 2], offers[carrier, 3] = score, way, day, quantity
        if not (cleaning or net.holding[origin] or is_pumped):
            return


@compiled
def _cost_to_finish(offers: np.ndarray, trucks: int, rest: float) -> float:
    """With up to three loads of one row and the others of another."""
    least = np.inf if rest > 0 else 0.0
    for many in range(trucks if rest > 0 else 0):
        for few in range(trucks if offers[many, 0] < np.inf else 0):
            for loads in range(1 if few == many else 4 if offers[few, 0] < np.inf else 0):
                others = max(0.0, np.ceil((rest - loads * offers[few, 3]) / offers[many, 3] - 1e-9))
                least = min(least, loads * offers[few, 0] + others * offers[many, 0])
    return least


@compiled
def _best_offer(net: Network, guide: Guide, rest: float) -> tuple[int, float]:
    """The carrier, or -1, and its score for each unit that is of use."""
    offers, trucks = guide.offers, len(net.cleaning_cost)
    best, least, per_unit = -1, np.inf, np.inf
    for carrier in range(len(offers)):
        score, quantity = offers[carrier, 0], offers[carrier, 3]
        if score == np.inf:
            continue
        if carrier >= trucks:
            if score < per_unit:
                best, per_unit = carrier, score
            continue
        rank = score / min(quantity, rest)
        if guide.mood[LOOK_AHEAD]:
            rank = (score + _cost_to_finish(offers, trucks, rest - quantity)) * (1 + 1e-9 * uniform(guide.random))
        if rank < least:
            best, least, per_unit = carrier, rank, score / min(quantity, rest)
    return best, per_unit


@compiled
def _book(net: Network, state: State, guide: Guide, node: int, first: int, last: int, short: float) -> bool:
    """One departure that arrives on those days."""
    rest, room, is_tank = short, np.inf, net.kind[node] == TANK
    if is_tank:
        rest = max(short, -state.slack[node, net.days])
    for day in range(net.days if is_tank else last, first - 1, -1):
        guide.room[day] = room = min(room, net.capacity[node] - state.level[node, day])
    blink = guide.mood[BLINK]
    for _ in range(2):
        for carrier in range(len(guide.offers)):
            guide.offers[carrier, 0] = np.inf
        for way in range(net.ways_to[node], net.ways_to[node + 1]):
            if guide.is_allowed[net.carrier[way]]:
                _offer(net, state, guide, way, first, last, short)
        carrier, per_unit = _best_offer(net, guide, rest)
        if carrier >= 0 or not blink:
            break
        guide.mood[BLINK] = 0
    guide.mood[BLINK] = blink
    is_optional = net.kind[node] == ORDER and state.sums[MISSED] <= guide.most_missed
    if carrier < 0 or (is_optional and per_unit > guide.missed_price):
        return False
    way = int(guide.offers[carrier, 1])
    return change(net, state, way, int(guide.offers[carrier, 2]), guide.offers[carrier, 3] / net.size[way])


@compiled
def fill(net: Network, state: State, guide: Guide, node: int, first: int, last: int) -> None:
    """Make up the node's shortages on those days, as far as departures can be found."""
    kind = net.kind[node]
    for day in range(0 if kind == ORDER else first, 1 if kind == ORDER else last + 1):
        earliest, latest = (1, day) if kind == TANK else (day, day)
        if kind == ORDER:
            earliest, latest = net.first_day[node], net.last_day[node]
        while state.slack[node, day] < -net.tolerance / 2:
            if not _book(net, state, guide, node, earliest, latest, -state.slack[node, day]):
                break
            # Its origin may be able to get the stock for one load, and not for two.
            if kind == ORDER and uniform(guide.random) < guide.mood[STOP_SHORT]:
                break


@compiled
def move_to_cheaper_tank(net: Network, state: State, guide: Guide) -> bool:
    """Try one departure that is early, or that nothing needs, and that saves more holding than it costs."""
    way = below(guide.random, len(net.target))
    day, origin, target = 1 + int(net.days * uniform(guide.random) ** 3), net.origin[way], net.target[way]
    if net.kind[target] != TANK or not net.is_open[way, day] or not guide.is_allowed[net.carrier[way]]:
        return False
    if charge(net, way, day) >= 0:
        return False
    until = day + 1 + below(guide.random, net.days + 1 - day)
    is_advanced = until <= net.days and state.amount[way, until] > 0
    last = until - 1 if is_advanced else net.days
    quantity = least_slack(state, origin, day - 1, last - is_advanced)
    for later in range(day + net.lag[way], min(net.days, last + net.lag[way]) + 1):
        quantity = min(quantity, net.capacity[target] - state.level[target, later])
    if is_advanced:
        quantity = min(quantity, state.amount[way, until] * net.size[way])
    amount = min(quantity, _free(net, state, way, day)[0]) / net.size[way]
    if net.carrier[way] < len(net.cleaning_cost):
        amount = np.floor(amount + 1e-9)
    elif state.amount[way, day] + amount < net.smallest[way] or (is_advanced and amount < state.amount[way, until]):
        return False
    if amount * net.size[way] <= net.tolerance or not change(net, state, way, day, amount):
        return False
    if is_advanced:
        change(net, state, way, until, -amount)
    trim(net, state, target)
    return True


@compiled
def trim(net: Network, state: State, node: int) -> None:
    """Cancel the arrivals that a tank or a daily need can do without."""
    spare = np.inf
    for arrival in range(net.days, 0, -1):
        spare = min(spare, state.slack[node, arrival]) if net.kind[node] == TANK else state.slack[node, arrival]
        for way in range(net.ways_to[node], net.ways_to[node + 1] if spare > net.tolerance else 0):
            day = arrival - net.lag[way]
            if day < 1 or not state.amount[way, day] or charge(net, way, day) < 0:
                continue
            amount = state.amount[way, day]
            if net.carrier[way] < len(net.cleaning_cost):
                amount = min(amount, np.floor((spare + net.tolerance / 4) / net.size[way]))
            elif amount > spare + net.tolerance / 4:
                amount = min(spare, amount - net.smallest[way])
            if amount * net.size[way] > net.tolerance and change(net, state, way, day, -amount):
                spare -= amount * net.size[way]


@compiled
def settle(net: Network, state: State, guide: Guide, last: int) -> None:
    """Restock the tanks whose departures changed, from the last tier to the first. Pipelines may lead back."""
    for turn in range(9):
        for node in state.touched[: state.counts[TOUCHED]]:
            if state.is_unsettled[node] and net.tier[node] == 3 - turn % 3:
                state.is_unsettled[node] = False
                fill(net, state, guide, node, 1, last)
                trim(net, state, node)


@compiled
def serve_day(net: Network, state: State, guide: Guide, kind: int, day: int) -> None:
    """A step of the first plan."""
    for node in net.receivers:
        if net.kind[node] == kind:
            fill(net, state, guide, node, day, day)
    settle(net, state, guide, net.days)
    keep(net, state)
