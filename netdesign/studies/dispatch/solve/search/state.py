"""Each rack's sequence of orders in the search, and its cost, worked out again only from where it changes.

A rack's heaps lie in one row of numbers: when each of its arms is free, and then the same for the tankers of each of
its limited pools.
"""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.dispatch import hours as opening_hours
from netdesign.studies.dispatch.hours import SAME_MINUTE
from netdesign.studies.dispatch.problem import DispatchProblem

NONE = -1  # In place of an option, a place, a pool or a heap.
ARMS_AT = 0  # Where the arms' heap begins.
STRIDE = 8  # Places between two checkpoints.
_COST_SO_FAR = -1  # A checkpoint's last slot, after its heaps.
KEEP = np.inf  # As the limit of `decode`.
HOME, AWAY = 0, 1  # The trial sequences: for the rack that an order is at, and for the one that it may go to.
FIRST, LAST, PAUSE_FROM, PAUSE_TO, SHUT_FROM, SHUT_TO, FINE = range(7)  # The columns of `hours`.
_DOUBLING_MINUTES = 60  # So far past its last start, an order's fine is doubled.

after_break = compiled(opening_hours.after_break)


class CompiledProblem(NamedTuple):
    """What compiled code reads of the problem."""

    first_option: np.ndarray  # By order, and where the last one's end.
    option_of: np.ndarray  # By [order, pool], or NONE.
    # By option:
    order: np.ndarray
    pool: np.ndarray
    rack: np.ndarray
    loading: np.ndarray
    latest: np.ndarray
    busy: np.ndarray
    weight: np.ndarray
    cost: np.ndarray
    hours: np.ndarray  # The fields of Hours, and the fine for missing them. It has no rows if there are none.
    # By rack:
    arms: np.ndarray
    width: np.ndarray  # Of all its heaps.
    # By pool:
    heap_at: np.ndarray  # Where its heap begins, or NONE if it is not limited.
    pool_rack: np.ndarray
    pool_row: np.ndarray

    sharing_pools: np.ndarray  # The limited ones whose row has others.


def hours_table(problem: DispatchProblem, fines: np.ndarray | None = None) -> np.ndarray:
    """By [option, column]. Unless they are given by option, the fines are more than any plan costs."""
    if not problem.has_hours:
        return np.zeros((0, FINE + 1))
    if fines is None:
        dearest = problem.cost + problem.options.weight * (problem.longest_day - problem.options.latest)
        fines = np.full(len(dearest), 1 + np.maximum.reduceat(dearest, problem.first_option[:-1]).sum())
    return np.column_stack([*problem.hours, fines])


def compiled_problem(problem: DispatchProblem, fines: np.ndarray | None = None) -> CompiledProblem:
    """With room in each pool's heap for all the tankers of its row."""
    options, limited = problem.options, np.flatnonzero(problem.is_limited)
    option_of = np.full((len(problem.orders), len(problem.pool_row)), NONE, np.int32)
    option_of[options.order, options.pool] = np.arange(len(options.order))
    width, heap_at = problem.arms.copy(), np.full(len(problem.pool_row), NONE)
    for pool in limited:
        heap_at[pool] = width[problem.pool_rack[pool]]
        width[problem.pool_rack[pool]] += int(problem.count[problem.pool_row[pool]])
    return CompiledProblem(
        first_option=problem.first_option,
        option_of=option_of,
        order=options.order,
        pool=options.pool,
        rack=options.rack,
        loading=options.loading,
        latest=options.latest,
        busy=options.busy,
        weight=options.weight,
        cost=problem.cost,
        hours=hours_table(problem, fines),
        arms=problem.arms,
        width=width,
        heap_at=heap_at,
        pool_rack=problem.pool_rack,
        pool_row=problem.pool_row,
        sharing_pools=limited[np.bincount(problem.pool_row)[problem.pool_row[limited]] > 1],
    )


class State(NamedTuple):
    """The plan that one chain stands at, and its room to work."""

    sequences: np.ndarray  # By [rack, place]: the option.
    length: np.ndarray  # By rack, like the next.
    cost: np.ndarray
    tankers: np.ndarray  # By pool.
    chosen: np.ndarray  # By order, like the next: its option.
    place: np.ndarray
    starts: np.ndarray  # By [rack, place].
    checkpoints: np.ndarray  # By [rack, place / STRIDE]: the heaps and the cost before that place.
    trials: np.ndarray  # By [HOME or AWAY, place].
    heaps: np.ndarray  # Of the rack that is being decoded.


def empty_state(problem: CompiledProblem) -> State:
    """With room for every order at any rack."""
    racks, orders, width = len(problem.arms), len(problem.option_of), problem.width.max()
    return State(
        sequences=np.zeros((racks, orders), np.int64),
        length=np.zeros(racks, np.int64),
        cost=np.zeros(racks),
        tankers=np.zeros(len(problem.pool_row), np.int64),
        chosen=np.zeros(orders, np.int64),
        place=np.zeros(orders, np.int64),
        starts=np.zeros((racks, orders)),
        checkpoints=np.zeros((racks, orders // STRIDE + 1, width + 1)),
        trials=np.zeros((2, orders), np.int64),
        heaps=np.zeros(width),
    )


@compiled
def replace_first(heaps: np.ndarray, at: int, size: int, value: float) -> None:
    """As `heapq.heapreplace`, on the heap of that size which begins at `at`."""
    hole, child = 0, 1
    while child < size:
        # A sum, since a branch here would be mispredicted half of the time.
        child += child + 1 < size and heaps[at + child + 1] < heaps[at + child]
        if heaps[at + child] >= value:
            break
        heaps[at + hole] = heaps[at + child]
        hole, child = child, 2 * child + 1
    heaps[at + hole] = value


@compiled
def within_hours(hours: np.ndarray, option: int, ready: float, latest: float) -> tuple[float, float, float]:
    """The start of loading, the start that would give the same delivery with no wait, and the fine."""
    start = after_break(max(ready, hours[option, FIRST]), hours[option, PAUSE_FROM], hours[option, PAUSE_TO])
    timely = after_break(max(start, latest), hours[option, SHUT_FROM], hours[option, SHUT_TO])
    if start <= hours[option, LAST] + SAME_MINUTE:
        return start, timely, 0.0
    return start, timely, hours[option, FINE] * (1 + (start - hours[option, LAST]) / _DOUBLING_MINUTES)


@compiled
def decode(
    problem: CompiledProblem, state: State, rack: int, sequence: np.ndarray, length: int, changed: int, limit: float
) -> float:
    """The cost of a sequence that is the rack's own before the place `changed`.

    It is infinite if it is above the limit, or if an order has no tanker. With the limit KEEP, the sequence becomes
    the rack's own.
    """
    heaps, checkpoints, width, is_kept = state.heaps, state.checkpoints[rack], problem.width[rack], limit == KEEP
    for slot in range(width):
        heaps[slot] = checkpoints[changed // STRIDE, slot]
    total = checkpoints[changed // STRIDE, _COST_SO_FAR]
    # An order may be put after the last, so a kept sequence may need a checkpoint there too.
    for place in range(changed // STRIDE * STRIDE, length + 1 if is_kept else length):
        if is_kept and place % STRIDE == 0:
            for slot in range(width):
                checkpoints[place // STRIDE, slot] = heaps[slot]
            checkpoints[place // STRIDE, _COST_SO_FAR] = total
        if place == length:
            break
        option, start = sequence[place], heaps[ARMS_AT]
        pool, latest = problem.pool[option], problem.latest[option]
        at = problem.heap_at[pool]
        if at > NONE:
            if not state.tankers[pool]:
                return np.inf
            start = max(start, heaps[at])
        timely = max(start, latest)
        if len(problem.hours):
            start, timely, fine = within_hours(problem.hours, option, start, latest)
            total += fine
        if at > NONE:
            replace_first(heaps, at, state.tankers[pool], timely + problem.busy[option])
        replace_first(heaps, ARMS_AT, problem.arms[rack], start + problem.loading[option])
        total += problem.cost[option] + problem.weight[option] * (timely - latest)
        if total > limit:
            return np.inf
        if is_kept:
            state.sequences[rack, place], state.starts[rack, place] = option, start
            state.chosen[problem.order[option]], state.place[problem.order[option]] = option, place
    if is_kept:
        state.length[rack], state.cost[rack] = length, total
    return total
