"""Choosing one departure for a need: each carrier offers its best, and the offers are ranked."""

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.solving.goals import ROUNDING
from netdesign.studies.distribution.nodes import DAILY, SOURCE
from netdesign.studies.distribution.solve.search.guide import (
    BLINK_RATE,
    DAY,
    DAY_PRICE,
    EXCESS_LOST,
    FROM_STOCK,
    LOOK_AHEAD,
    NEAR_REFILL_SHARE,
    NOISE,
    PRICE_WEIGHT,
    QUANTITY,
    SCORE,
    WAY,
    Guide,
)
from netdesign.studies.distribution.solve.search.state import IN_ALL, Network, State, charge, least_slack, most_drawn

_DAYS_TRIED = 4  # Of each way, from the latest that would do.
_MOST_ODD_LOADS = 3  # In looking ahead: of a second row of trucks.
_TIE_NOISE = 1e-9


@compiled
def _available(net: Network, state: State, guide: Guide, way: int, day: int) -> tuple[float, float]:
    """What the origin can send from stock, and what it can send if it is restocked."""
    origin = net.origin[way]
    if net.kind[origin] == SOURCE:
        left = min(state.slack[origin, IN_ALL], state.quota_left[net.product[origin]])
        return left, left
    own = most_drawn(net, state, origin)
    spare = least_slack(state, origin, day - 1, net.days) + own
    if guide.tactics[FROM_STOCK]:
        return spare, spare
    room = net.capacity[origin] - state.level[origin, day - 1] + state.slack[origin, day - 1]
    return spare, min(room, least_slack(state, origin, day - 1, min(net.days, net.first_arrival[origin] - 1))) + own


@compiled
def free_capacity(net: Network, state: State, way: int, day: int) -> tuple[float, float]:
    """What the carrier and the site can take in one more departure, and the cleaning that it would probably cost."""
    carrier, product = net.carrier[way], net.product[net.target[way]]
    site_left = state.send_left[net.sender[way]]
    if carrier >= len(net.cleaning_cost):
        return min(net.limit[carrier] - state.used[carrier, day], site_left), 0.0
    if site_left < net.size[way] - net.fit_tolerance:
        return 0.0, 0.0
    cleaning = 0.0
    for away in range(day, min(day + net.busy[way], net.days + 1)):
        if state.used[carrier, away] + 1 > net.limit[carrier]:
            return 0.0, 0.0
        if not state.has_spare[carrier] and state.in_use[carrier, product, away] >= state.pools[carrier, product, away]:
            cleaning = net.cleaning_cost[carrier]
    return net.size[way], cleaning


@compiled
def make_offer(net: Network, state: State, guide: Guide, way: int, first: int, last: int, short: float) -> None:
    """Note the way's best departure that arrives on those days, if it beats its carrier's others.

    The score is for a load or a pumped unit: its cost, and the prices of the stock and the truck that it takes.
    """
    carrier, origin, tactics, offers = net.carrier[way], net.origin[way], guide.tactics, guide.offers
    is_pumped, worth, tried = carrier >= len(net.cleaning_cost), tactics[PRICE_WEIGHT] * guide.worth[origin], 0
    time_price = 0.0
    if not is_pumped:
        time_price = net.busy[way] * (tactics[PRICE_WEIGHT] * guide.truck_day[carrier] + tactics[DAY_PRICE])
    extra = time_price + net.size[way] * worth + tactics[NOISE] * (uniform(guide.random) - 0.5) * net.cost[way]
    extra += net.size[way] * tactics[PRICE_WEIGHT] * guide.sending[net.sender[way]]
    if net.cost[way] + extra >= offers[carrier, SCORE] and not net.holding[origin]:
        return
    for day in range(last - net.lag[way], max(1, first - net.lag[way]) - 1, -1):
        least = net.smallest[way] if not is_pumped or not state.amount[way, day] else net.tolerance
        if tried == _DAYS_TRIED or (not is_pumped and guide.room[day + net.lag[way]] < least - net.fit_tolerance):
            return
        if not net.is_open[way, day] or uniform(guide.random) < tactics[BLINK_RATE]:
            continue
        free, cleaning = free_capacity(net, state, way, day)
        if free < least - net.fit_tolerance:
            continue
        spare, most = _available(net, state, guide, way, day)
        quantity = min(max(short, least) if is_pumped else least, min(free, most, guide.room[day + net.lag[way]]))
        if quantity < least - net.fit_tolerance:
            continue
        tried += 1
        score, credit = charge(net, way, day) + extra + cleaning, net.holding[origin] * (net.days + 1 - day)
        if spare < quantity - net.tolerance:
            far, near = guide.refill[origin], guide.near_refill[origin]
            refill = far + tactics[NEAR_REFILL_SHARE] * (near - far)
            score += net.size[way] * (max(0.0, refill - worth) + credit + net.holding[origin])
        elif net.supply[origin] and spare - most_drawn(net, state, origin) < quantity - net.tolerance:
            score += net.size[way] * (max(0.0, min(net.unit_cost[origin], guide.refill[origin]) - worth) + credit)
        else:
            score += net.size[way] * credit * min(1.0, tactics[PRICE_WEIGHT])
        if is_pumped:  # A batch that a daily need does not use is lost.
            lost = 1.0 if net.kind[net.target[way]] == DAILY else tactics[EXCESS_LOST]
            score *= 1 + lost * max(0.0, quantity / short - 1)
        if score < offers[carrier, SCORE]:
            offers[carrier, SCORE], offers[carrier, QUANTITY] = score, quantity
            offers[carrier, WAY], offers[carrier, DAY] = way, day
        if not (cleaning or net.holding[origin] or is_pumped):
            return


@compiled
def _cost_to_finish(offers: np.ndarray, trucks: int, rest: float) -> float:
    """With a few loads of one row of trucks, and the others of another."""
    if rest <= 0:
        return 0.0
    least = np.inf
    for main in range(trucks):
        if offers[main, SCORE] == np.inf:
            continue
        for odd in range(trucks):
            if offers[odd, SCORE] == np.inf:
                continue
            for loads in range(1 if odd == main else _MOST_ODD_LOADS + 1):
                others = max(0.0, np.ceil((rest - loads * offers[odd, QUANTITY]) / offers[main, QUANTITY] - ROUNDING))
                least = min(least, loads * offers[odd, SCORE] + others * offers[main, SCORE])
    return least


@compiled
def best_offer(net: Network, guide: Guide, rest: float) -> tuple[int, float]:
    """For a need of `rest` in all: the carrier, or -1, and its score for each unit that is of use."""
    offers, trucks = guide.offers, len(net.cleaning_cost)
    best, least, per_unit = -1, np.inf, np.inf
    for carrier in range(len(offers)):
        score, quantity = offers[carrier, SCORE], offers[carrier, QUANTITY]
        if score == np.inf:
            continue
        if carrier >= trucks:
            if score < per_unit:
                best, per_unit = carrier, score
            continue
        rank = score / min(quantity, rest)
        if guide.tactics[LOOK_AHEAD]:
            rank = (score + _cost_to_finish(offers, trucks, rest - quantity)) * (1 + _TIE_NOISE * uniform(guide.random))
        if rank < least:
            best, least, per_unit = carrier, rank, score / min(quantity, rest)
    return best, per_unit
