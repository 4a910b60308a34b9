"""Annealed changes to the lines: an order shifts, two swap, one changes its pool, or a tanker its product."""

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.dispatch.solve.prices import Advice
from netdesign.studies.dispatch.solve.search.state import STRIDE, Network, State, decode

_HUGE = 1e300  # As a limit on a trial's cost.
_PARTNERS = 6


@compiled
def _near(random: np.ndarray, place: int, last: int) -> int:
    """A place from 0 to the last; mostly a close one."""
    step = 1 + int(min(40, last) * uniform(random) ** 2)
    return max(0, min(last, place + step if below(random, 2) else place - step))


@compiled
def _place_at(state: State, rack: int, time: float) -> int:
    low, high = 0, state.length[rack]
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if state.starts[rack, middle] < time else (low, middle)
    return low


@compiled
def _edit(state: State, side: int, rack: int, removed: int, option: int, inserted: int) -> tuple[int, int]:
    """Make a trial line without one place and with an option at another; -1 for neither.

    Returns its length and its first changed place.
    """
    trial, length = state.trials[side], state.length[rack] + (inserted >= 0) - (removed >= 0)
    changed = max(removed, inserted) if min(removed, inserted) < 0 else min(removed, inserted)
    old = changed // STRIDE * STRIDE
    for place in range(old, length):
        if place == inserted:
            trial[place] = option
        else:
            old += old == removed
            trial[place] = state.lines[rack, old]
            old += 1
    return length, changed


@compiled
def _try_one(net: Network, state: State, rack: int, edit: tuple[int, int], allowance: float) -> None:
    if decode(net, state, rack, state.trials[0], edit[0], edit[1], state.total[rack] + allowance) < np.inf:
        decode(net, state, rack, state.trials[0], edit[0], edit[1], np.inf)


@compiled
def _try_two(
    net: Network, state: State, racks: tuple[int, int], one: tuple[int, int], two: tuple[int, int], allowance: float
) -> bool:
    most = state.total[racks[0]] + state.total[racks[1]] + allowance
    most -= decode(net, state, racks[0], state.trials[0], one[0], one[1], min(most, _HUGE))
    if not (most >= 0 and decode(net, state, racks[1], state.trials[1], two[0], two[1], most) < np.inf):
        return False
    decode(net, state, racks[0], state.trials[0], one[0], one[1], np.inf)
    decode(net, state, racks[1], state.trials[1], two[0], two[1], np.inf)
    return True


@compiled
def _reorder(net: Network, state: State, random: np.ndarray, order: int, option: int, allowance: float) -> None:
    """Within its rack, where the option may be of another pool."""
    rack, place = net.rack[option], state.place[order]
    other = _near(random, place, state.length[rack] - 1)
    if below(random, 2):
        edit = _edit(
            state, 0, rack, place, option, place if option != state.chosen[order] and below(random, 2) else other
        )
    else:
        edit, partner = _edit(state, 0, rack, min(place, other), -1, min(place, other)), state.lines[rack, other]
        traded = net.option_of[net.order[partner], net.pool[state.chosen[order]]]
        state.trials[0, place] = traded if traded >= 0 and net.pool[partner] == net.pool[option] else partner
        state.trials[0, other] = option
    _try_one(net, state, rack, edit, allowance)


@compiled
def _send(
    net: Network, state: State, advice: Advice, random: np.ndarray, order: int, option: int, allowance: float
) -> None:
    """To another rack: alone, or in exchange for the order near its new place that would least regret it."""
    old, place, rack = state.chosen[order], state.place[order], net.rack[option]
    home, length = net.rack[old], state.length[rack]
    time = advice.start[option] if below(random, 3) else state.starts[home, place]
    target, taken, traded, back = _place_at(state, rack, time), -1, -1, -1
    if length and uniform(random) < 0.7:
        least = np.inf
        for _ in range(_PARTNERS):
            at = _near(random, min(target, length - 1), length - 1)
            partner = state.lines[rack, at]
            offer = net.option_of[net.order[partner], net.pool[old]]
            if offer >= 0 and advice.regret[offer] - advice.regret[partner] < least:
                least, taken, traded = advice.regret[offer] - advice.regret[partner], at, offer
    if traded >= 0:
        back = place
        if below(random, 2):
            back = min(_place_at(state, home, advice.start[traded]), state.length[home] - 1)
        target = taken if below(random, 2) else min(target, length - 1)
    elif below(random, 2):
        target = _near(random, target, length)
    one, two = _edit(state, 0, home, place, traded, back), _edit(state, 1, rack, taken, option, target)
    _try_two(net, state, (home, rack), one, two, allowance)


@compiled
def _lend(net: Network, state: State, random: np.ndarray, allowance: float) -> None:
    """A tanker, to another product of its row."""
    giver = taker = net.shared[below(random, len(net.shared))]
    while taker == giver or net.pool_row[taker] != net.pool_row[giver]:
        taker = net.shared[below(random, len(net.shared))]
    if not state.tankers[giver]:
        return
    racks = (net.pool_rack[giver], net.pool_rack[taker])
    for side in range(2):
        for place in range(state.length[racks[side]]):
            state.trials[side, place] = state.lines[racks[side], place]
    state.tankers[giver] -= 1
    state.tankers[taker] += 1
    if not _try_two(net, state, racks, (state.length[racks[0]], 0), (state.length[racks[1]], 0), allowance):
        state.tankers[giver] += 1
        state.tankers[taker] -= 1


@compiled
def _other_option(net: Network, state: State, advice: Advice, random: np.ndarray, order: int, heat: float) -> int:
    """Mostly one that the prices favour; or -1."""
    first, count = net.first_option[order], net.first_option[order + 1] - net.first_option[order]
    most = advice.regret[state.chosen[order]] - 3 * heat * np.log(uniform(random))
    is_blind, skipped = uniform(random) < 0.03 + 3 / len(state.chosen), below(random, count)
    for step in range(count):
        option = first + (skipped + step) % count
        if option != state.chosen[order] and (is_blind or advice.regret[option] <= most):
            return option
    return -1


@compiled
def anneal(
    net: Network,
    state: State,
    advice: Advice,
    random: np.ndarray,
    moves: int,
    heat: float,
    best: tuple[np.ndarray, np.ndarray],
    to_beat: float,
) -> float:
    """Returns the best cost. A plan below `to_beat` is copied to `best`, as often as its size allows."""
    orders, due = len(state.chosen), 0
    for move in range(moves):
        allowance, draw = -heat * np.log(uniform(random)), uniform(random)
        order = below(random, orders)
        if draw < 0.01 and len(net.shared):
            _lend(net, state, random, allowance)
        elif draw < 0.35:
            _reorder(net, state, random, order, state.chosen[order], allowance)
        else:
            option = _other_option(net, state, advice, random, order, heat)
            if option < 0:
                continue
            if net.rack[option] == net.rack[state.chosen[order]]:
                _reorder(net, state, random, order, option, allowance)
            else:
                _send(net, state, advice, random, order, option, allowance)
        if (move >= due or move == moves - 1) and state.total.sum() < to_beat * (1 - 1e-12):
            due, to_beat, filled = move + orders // 20, state.total.sum(), 0
            for rack in range(len(state.length)):
                for place in range(state.length[rack]):
                    best[0][filled] = state.lines[rack, place]
                    filled += 1
            for pool in range(len(state.tankers)):
                best[1][pool] = state.tankers[pool]
    return to_beat
