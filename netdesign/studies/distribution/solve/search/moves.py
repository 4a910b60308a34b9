"""The search's moves, and the judgement that keeps or undoes them.

The main one is ruin and recreate (Schrimpf, Schneider, Stamm-Wilbrandt and Dueck, 2000), under simulated annealing.
"""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.solving.goals import ROUNDING
from netdesign.studies.distribution.nodes import SOURCE, TANK
from netdesign.studies.distribution.solve.search.guide import Guide, draw_tactics
from netdesign.studies.distribution.solve.search.offers import free_capacity
from netdesign.studies.distribution.solve.search.recreate import fill, recreate, restock, trim
from netdesign.studies.distribution.solve.search.ruin import ruin
from netdesign.studies.distribution.solve.search.state import (
    CHANGED_AMOUNT,
    CHANGED_DAY,
    CHANGED_WAY,
    CHANGES,
    CLEANING,
    COST,
    FAULT,
    MISSED,
    Network,
    State,
    change,
    charge,
    cleaning_now,
    fault_now,
    keep,
    least_slack,
    most_drawn,
    undo,
)

_OVER_LIMIT_STEP = 1e7  # In tolerances, so a fifth of a usual load: what any excess of missed orders counts for.
_FAULT_HEAT = 0.03  # In usual loads.
_SCARCITY_SHARE = 0.3  # Of the prices of supplies and trucks' days, in judging a move under pressure.
# The highest extra price of a truck's day, in usual loads' costs: under pressure, and while trucks are cleaned.
_PRESSED_DAY_PRICE, _CLEANING_DAY_PRICE = 3.0, 0.2
_EARLY_DAY_SKEW = 3  # The power of the uniform draw of a day to shift stock on. Early days save most.
_CELLS_COPIED_A_MOVE = 3000  # On average, in keeping the best plan.


class Scales(NamedTuple):
    """Of a usual load, so that the search does not depend on the units."""

    quantity: float
    cost: float


@compiled
def value(net: Network, state: State, guide: Guide, cleaning: float) -> float:
    """What the search minimises: the cost, with that cleaning, and the price of the orders that are missed."""
    missed, over = state.sums[MISSED], state.sums[MISSED] - guide.most_missed
    penalty = guide.high_price * (over + net.tolerance * _OVER_LIMIT_STEP) if over > 0 else 0.0
    return state.sums[COST] + cleaning + guide.missed_price * missed + penalty


@compiled
def _is_pressed(net: Network, state: State, guide: Guide) -> bool:
    """Whether more must be delivered, whatever it costs."""
    wanted = net.tolerance if guide.missed_price >= guide.high_price else guide.most_missed
    return state.sums[FAULT] > 0 or state.sums[MISSED] > wanted


@compiled
def ruin_and_recreate(net: Network, state: State, guide: Guide, load_cost: float, ruined: np.ndarray) -> None:
    """Cancel some deliveries and make them again, with new tactics. `ruined` has room for the nodes."""
    is_pressed, day_price = _is_pressed(net, state, guide), 0.0
    if is_pressed:
        day_price = _PRESSED_DAY_PRICE
    elif state.sums[CLEANING] > 0:
        day_price = _CLEANING_DAY_PRICE
    draw_tactics(guide, load_cost * day_price, state.sums[MISSED] > net.tolerance, net.draw_step)
    count = ruin(net, state, guide, is_pressed, ruined)
    recreate(net, state, guide, ruined[:count])


@compiled
def shift_to_cheaper_tank(net: Network, state: State, guide: Guide) -> bool:
    """Try one departure that is early, or that nothing needs, and that saves more holding than it costs.

    False if it changed nothing.
    """
    way = below(guide.random, len(net.target))
    day = 1 + int(net.days * uniform(guide.random) ** _EARLY_DAY_SKEW)
    origin, target = net.origin[way], net.target[way]
    if net.kind[target] != TANK or not net.is_open[way, day] or not guide.is_allowed[net.carrier[way]]:
        return False
    if charge(net, way, day) >= 0:
        return False
    until = day + 1 + below(guide.random, net.days + 1 - day)
    is_advanced = until <= net.days and state.amount[way, until] > 0
    last = until - 1 if is_advanced else net.days
    quantity = least_slack(state, origin, day - 1, last - 1 if is_advanced else last) + most_drawn(net, state, origin)
    for later in range(day + net.lag[way], min(net.days, last + net.lag[way]) + 1):
        quantity = min(quantity, net.capacity[target] - state.level[target, later])
    if is_advanced:
        quantity = min(quantity, state.amount[way, until] * net.size[way])
    free, _ = free_capacity(net, state, way, day)
    amount = min(quantity, free) / net.size[way]
    if net.carrier[way] < len(net.cleaning_cost):
        amount = np.floor(amount + ROUNDING)
    elif state.amount[way, day] + amount < net.smallest[way] or (is_advanced and amount < state.amount[way, until]):
        return False
    if amount * net.size[way] <= net.tolerance or not change(net, state, way, day, amount):
        return False
    if is_advanced:
        change(net, state, way, until, -amount)
    trim(net, state, guide, target)
    return True


@compiled
def _scarce_use(net: Network, state: State, guide: Guide) -> float:
    """What the changes take of supplies, sites' capacities and trucks' days, at their prices."""
    total = 0.0
    for entry in range(state.counts[CHANGES]):
        way = int(state.journal[entry, CHANGED_WAY])
        refined = net.size[way] * guide.worth[net.origin[way]] if net.kind[net.origin[way]] == SOURCE else 0.0
        refined += net.size[way] * guide.sending[net.sender[way]]
        days = min(net.busy[way], net.days + 1 - state.journal[entry, CHANGED_DAY])
        total += state.journal[entry, CHANGED_AMOUNT] * (refined + days * guide.truck_day[net.carrier[way]])
    return total


@compiled
def judge(net: Network, state: State, guide: Guide, before: float, heat: float, usual_load: float) -> bool:
    """Keep a move or undo it, given the value before it. Until the rules are kept, only the fault counts."""
    fault, allowance = fault_now(net, state), -np.log(uniform(guide.random))
    if state.sums[FAULT] > 0:
        is_kept = fault <= state.sums[FAULT] + _FAULT_HEAT * usual_load * allowance
    else:
        most = before + heat * allowance
        if fault == 0 and heat and _is_pressed(net, state, guide):
            # Room for one more order is often made in several steps, of which each costs money.
            most -= _SCARCITY_SHARE * _scarce_use(net, state, guide)
        is_kept = fault == 0 and value(net, state, guide, 0.0) <= most
        if is_kept:  # Only now, since the cleaning takes long to work out.
            cleaning = cleaning_now(net, state, guide.trial_pools, guide.trial_has_spare)
            is_kept = value(net, state, guide, cleaning) <= most
    if is_kept:
        keep(net, state)
    else:
        undo(net, state)
    return is_kept


@compiled
def serve_day(net: Network, state: State, guide: Guide, kind: int, day: int) -> None:
    """A step of the first plan: meet that day's needs at all nodes of a kind. It is always kept."""
    for node in net.receivers:
        if net.kind[node] == kind:
            fill(net, state, guide, node, day, day)
    restock(net, state, guide)
    keep(net, state)


@compiled
def serve_order(net: Network, state: State, guide: Guide, order: int) -> None:
    """Send what it still lacks, and restock the tanks that send it."""
    fill(net, state, guide, order, 1, net.days)
    restock(net, state, guide)


@compiled
def serve_orders(net: Network, state: State, guide: Guide, orders: np.ndarray) -> None:
    """Add each one that leaves the plan valid and better."""
    for order in orders:
        before = value(net, state, guide, state.sums[CLEANING])
        serve_order(net, state, guide, order)
        judge(net, state, guide, before, 0.0, 0.0)


@compiled
def make_moves(
    net: Network,
    state: State,
    guide: Guide,
    moves: int,
    heat: float,
    scales: Scales,
    ruined: np.ndarray,
    best: np.ndarray,
    to_beat: float,
) -> float:
    """Returns the best value. A valid plan below `to_beat` is copied to `best`, as often as its size allows."""
    pause = state.amount.size // _CELLS_COPIED_A_MOVE
    due, now = min(pause, moves - 1), value(net, state, guide, state.sums[CLEANING])
    for move in range(moves):
        if not state.sums[FAULT] and len(net.target) and shift_to_cheaper_tank(net, state, guide):
            judge(net, state, guide, now, heat, scales.quantity)
            now = value(net, state, guide, state.sums[CLEANING])
        ruin_and_recreate(net, state, guide, scales.cost, ruined)
        if judge(net, state, guide, now, heat, scales.quantity):
            now = value(net, state, guide, state.sums[CLEANING])
        if move >= due and not state.sums[FAULT] and now < to_beat - ROUNDING * scales.cost:
            due, to_beat = min(move + pause, moves - 1), now
            for way in range(len(best)):
                for day in range(net.days + 1):
                    best[way, day] = state.amount[way, day]
    return to_beat
