"""Changes to the racks' sequences: an order shifts, two swap, one changes its pool, or a tanker its product.

A move is tried on trial sequences, and kept if the cost rises by no more than its `allowance`.
"""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.dispatch.solve.relaxation.choices import Advice
from netdesign.studies.dispatch.solve.search.state import AWAY, HOME, KEEP, NONE, STRIDE, CompiledProblem, State, decode

MOVES = ("shift", "swap", "shift to another pool", "swap to another pool", "send", "exchange", "lend")
_SHIFT, _SWAP, _SHIFT_TO_POOL, _SWAP_TO_POOL, _SEND, _EXCHANGE, _LEND = range(len(MOVES))
UNDONE, KEPT = 0, 1

# One draw picks the move: below the first a tanker is lent, below the second an order keeps its option.
_LEND_BELOW, _REORDER_BELOW = 0.01, 0.35
_LONGEST_STEP = 40  # In places.
_OWN_TIME_ONE_IN = 3  # So often a sent order keeps its start, and does not take the one that the prices advise.
_EXCHANGE_SHARE = 0.7  # Of the orders that are sent.
_PARTNERS = 6  # That are looked at for an exchange.
_REGRET_HEATS = 3  # The mean of the regret that another option may add, in units of the heat.
_BLIND_SHARE, _BLIND_ORDERS = 0.03, 3  # Choices that ignore the prices: this share, and as if for so many orders.
_COPIES_A_SWEEP = 20  # The most times that the best plan is copied, in as many moves as there are orders.
_LEAST_GAIN = 1e-12  # A share of the best cost.
_HUGE = 1e300  # A limit that any cost meets, and that is not KEEP.


class Best(NamedTuple):
    """The best decisions that a chain has seen."""

    sequence: np.ndarray
    tankers: np.ndarray


class Trial(NamedTuple):
    """Of a trial sequence."""

    rack: int
    length: int
    changed: int  # The first place where it differs from the rack's own.


@compiled
def _near(random: np.ndarray, place: int, last: int) -> int:
    """A place from 0 to the last; mostly a close one."""
    step = 1 + int(min(_LONGEST_STEP, last) * uniform(random) ** 2)
    return max(0, min(last, place + step if below(random, 2) else place - step))


@compiled
def _place_at(state: State, rack: int, time: float) -> int:
    """The first that starts loading at that time or later, by bisection."""
    low, high = 0, state.length[rack]
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if state.starts[rack, middle] < time else (low, middle)
    return low


@compiled
def _edit(state: State, side: int, rack: int, removed: int, option: int, inserted: int) -> Trial:
    """Write that side's trial: the rack's sequence without one place, and with an option at another, or NONE."""
    trial, length, changed = state.trials[side], state.length[rack], min(removed, inserted)
    if removed == NONE:
        length, changed = length + 1, inserted
    elif inserted == NONE:
        length, changed = length - 1, removed
    old = changed // STRIDE * STRIDE
    for place in range(old, length):
        if place == inserted:
            trial[place] = option
        else:
            if old == removed:
                old += 1
            trial[place] = state.sequences[rack, old]
            old += 1
    return Trial(rack, length, changed)


@compiled
def _try_one(problem: CompiledProblem, state: State, home: Trial, allowance: float) -> bool:
    limit = state.cost[home.rack] + allowance
    if not decode(problem, state, home.rack, state.trials[HOME], home.length, home.changed, limit) < np.inf:
        return False
    decode(problem, state, home.rack, state.trials[HOME], home.length, home.changed, KEEP)
    return True


@compiled
def _try_two(problem: CompiledProblem, state: State, home: Trial, away: Trial, allowance: float) -> bool:
    limit = state.cost[home.rack] + state.cost[away.rack] + allowance
    limit -= decode(problem, state, home.rack, state.trials[HOME], home.length, home.changed, min(limit, _HUGE))
    if not (
        limit >= 0 and decode(problem, state, away.rack, state.trials[AWAY], away.length, away.changed, limit) < np.inf
    ):
        return False
    decode(problem, state, home.rack, state.trials[HOME], home.length, home.changed, KEEP)
    decode(problem, state, away.rack, state.trials[AWAY], away.length, away.changed, KEEP)
    return True


@compiled
def _reorder(
    problem: CompiledProblem, state: State, random: np.ndarray, order: int, option: int, allowance: float
) -> tuple[int, bool]:
    """Within its rack, where the option may be of another pool. Returns the kind of move, and whether it is kept."""
    rack, place, changes_pool = problem.rack[option], state.place[order], option != state.chosen[order]
    other = _near(random, place, state.length[rack] - 1)
    if below(random, 2):
        kind = _SHIFT_TO_POOL if changes_pool else _SHIFT
        trial = _edit(state, HOME, rack, place, option, place if changes_pool and below(random, 2) else other)
    else:
        kind = _SWAP_TO_POOL if changes_pool else _SWAP
        trial, partner = (
            _edit(state, HOME, rack, min(place, other), NONE, min(place, other)),
            state.sequences[rack, other],
        )
        # A partner from the pool that the order joins takes the one that it leaves, if it can.
        traded = problem.option_of[problem.order[partner], problem.pool[state.chosen[order]]]
        trades_pools = traded != NONE and problem.pool[partner] == problem.pool[option]
        state.trials[HOME, place] = traded if trades_pools else partner
        state.trials[HOME, other] = option
    return kind, _try_one(problem, state, trial, allowance)


@compiled
def _send(
    problem: CompiledProblem,
    state: State,
    advice: Advice,
    random: np.ndarray,
    order: int,
    option: int,
    allowance: float,
) -> tuple[int, bool]:
    """To another rack: alone, or in exchange for the order near its new place that would least regret it."""
    old, place, away = state.chosen[order], state.place[order], problem.rack[option]
    home, length = problem.rack[old], state.length[away]
    time = advice.start[option] if below(random, _OWN_TIME_ONE_IN) else state.starts[home, place]
    target = _place_at(state, away, time)
    partners_place = traded = traded_place = NONE  # `traded` is the partner's option at the order's old pool.
    if length and uniform(random) < _EXCHANGE_SHARE:
        least = np.inf
        for _ in range(_PARTNERS):
            at = _near(random, min(target, length - 1), length - 1)
            partner = state.sequences[away, at]
            offer = problem.option_of[problem.order[partner], problem.pool[old]]
            if offer != NONE and advice.regret[offer] - advice.regret[partner] < least:
                least, partners_place, traded = advice.regret[offer] - advice.regret[partner], at, offer
    if traded != NONE:
        traded_place = place
        if below(random, 2):
            traded_place = min(_place_at(state, home, advice.start[traded]), state.length[home] - 1)
        target = partners_place if below(random, 2) else min(target, length - 1)
    elif below(random, 2):
        target = _near(random, target, length)
    at_home = _edit(state, HOME, home, place, traded, traded_place)
    at_away = _edit(state, AWAY, away, partners_place, option, target)
    return _SEND if traded == NONE else _EXCHANGE, _try_two(problem, state, at_home, at_away, allowance)


@compiled
def _unchanged(state: State, side: int, rack: int) -> Trial:
    """The rack's own sequence as that side's trial, to be timed again from its start."""
    for place in range(state.length[rack]):
        state.trials[side, place] = state.sequences[rack, place]
    return Trial(rack, state.length[rack], 0)


@compiled
def _lend(problem: CompiledProblem, state: State, random: np.ndarray, allowance: float) -> tuple[int, bool]:
    """A tanker, to another product of its row."""
    pools = problem.sharing_pools
    giver = taker = pools[below(random, len(pools))]
    while taker == giver or problem.pool_row[taker] != problem.pool_row[giver]:
        taker = pools[below(random, len(pools))]
    if not state.tankers[giver]:
        return NONE, False
    home, away = _unchanged(state, HOME, problem.pool_rack[giver]), _unchanged(state, AWAY, problem.pool_rack[taker])
    state.tankers[giver] -= 1
    state.tankers[taker] += 1
    is_kept = _try_two(problem, state, home, away, allowance)
    if not is_kept:
        state.tankers[giver] += 1
        state.tankers[taker] -= 1
    return _LEND, is_kept


@compiled
def _other_option(
    problem: CompiledProblem, state: State, advice: Advice, random: np.ndarray, order: int, heat: float
) -> int:
    """Mostly one that the prices favour; or NONE."""
    first, count = problem.first_option[order], problem.first_option[order + 1] - problem.first_option[order]
    most_regret = advice.regret[state.chosen[order]] - _REGRET_HEATS * heat * np.log(uniform(random))
    is_blind, skipped = uniform(random) < _BLIND_SHARE + _BLIND_ORDERS / len(state.chosen), below(random, count)
    for step in range(count):
        option = first + (skipped + step) % count
        if option != state.chosen[order] and (is_blind or advice.regret[option] <= most_regret):
            return option
    return NONE


@compiled
def _copy_to(best: Best, state: State) -> None:
    filled = 0
    for rack in range(len(state.length)):
        for place in range(state.length[rack]):
            best.sequence[filled] = state.sequences[rack, place]
            filled += 1
    for pool in range(len(state.tankers)):
        best.tankers[pool] = state.tankers[pool]


@compiled
def make_moves(
    problem: CompiledProblem,
    state: State,
    advice: Advice,
    random: np.ndarray,
    moves: int,
    heat: float,
    tally: np.ndarray,
    best: Best,
    best_cost: float,
) -> float:
    """Try so many at that heat, and count them in `tally`. Returns the cost of `best`, to which better plans go."""
    orders, next_copy = len(state.chosen), 0
    for move in range(moves):
        # Metropolis's rule, drawn beforehand so that a trial can stop as soon as it is too dear.
        allowance, draw = -heat * np.log(uniform(random)), uniform(random)
        order = below(random, orders)
        if draw < _LEND_BELOW and len(problem.sharing_pools):
            kind, is_kept = _lend(problem, state, random, allowance)
        elif draw < _REORDER_BELOW:
            kind, is_kept = _reorder(problem, state, random, order, state.chosen[order], allowance)
        else:
            option = _other_option(problem, state, advice, random, order, heat)
            if option == NONE:
                continue
            if problem.rack[option] == problem.rack[state.chosen[order]]:
                kind, is_kept = _reorder(problem, state, random, order, option, allowance)
            else:
                kind, is_kept = _send(problem, state, advice, random, order, option, allowance)
        if kind != NONE:
            tally[kind, KEPT if is_kept else UNDONE] += 1
        if (move >= next_copy or move == moves - 1) and state.cost.sum() < best_cost * (1 - _LEAST_GAIN):
            next_copy, best_cost = move + orders // _COPIES_A_SWEEP, state.cost.sum()
            _copy_to(best, state)
    return best_cost
