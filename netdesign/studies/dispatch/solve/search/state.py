"""The search's lines of orders, and their costs, worked out again only from where they change."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled

STRIDE = 8  # Orders between two saved states.


class Network(NamedTuple):
    """The problem, for compiled code. A rack's state is a heap of its arms' free times, and one for each pool."""

    first_option: np.ndarray
    option_of: np.ndarray  # By [order, pool], or -1.
    order: np.ndarray  # By option, down to `cost`.
    pool: np.ndarray
    rack: np.ndarray
    loading: np.ndarray
    latest: np.ndarray
    busy: np.ndarray
    weight: np.ndarray
    cost: np.ndarray
    arms: np.ndarray  # By rack, like the next.
    width: np.ndarray
    heap_at: np.ndarray  # By pool, like the next two; -1 if it is not limited.
    pool_rack: np.ndarray
    pool_row: np.ndarray
    shared: np.ndarray  # The limited pools whose row has others.


class State(NamedTuple):
    lines: np.ndarray  # By [rack, place].
    length: np.ndarray  # By rack, like the next.
    total: np.ndarray
    tankers: np.ndarray  # By pool.
    chosen: np.ndarray  # By order, like the next.
    place: np.ndarray
    starts: np.ndarray  # By [rack, place].
    saved: np.ndarray  # By [rack, place / STRIDE]: the state before that place, with the cost so far last.
    trials: np.ndarray  # Two lines.
    work: np.ndarray


@compiled
def replace_first(heap: np.ndarray, at: int, size: int, value: float) -> None:
    hole, child = 0, 1
    while child < size:
        child += child + 1 < size and heap[at + child + 1] < heap[at + child]
        if heap[at + child] >= value:
            break
        heap[at + hole] = heap[at + child]
        hole, child = child, 2 * child + 1
    heap[at + hole] = value


@compiled
def decode(net: Network, state: State, rack: int, line: np.ndarray, length: int, changed: int, most: float) -> float:
    """The cost of a line that is the rack's own before the place `changed`; infinite if it is above `most`.

    With an infinite `most`, it becomes the rack's own.
    """
    work, saved, width, is_kept = state.work, state.saved[rack], net.width[rack], most == np.inf
    for slot in range(width):
        work[slot] = saved[changed // STRIDE, slot]
    total = saved[changed // STRIDE, -1]
    for place in range(changed // STRIDE * STRIDE, length + is_kept):
        if is_kept and place % STRIDE == 0:
            for slot in range(width):
                saved[place // STRIDE, slot] = work[slot]
            saved[place // STRIDE, -1] = total
        if place == length:
            break
        option, start = line[place], work[0]
        pool, latest = net.pool[option], net.latest[option]
        at = net.heap_at[pool]
        if at >= 0:
            if not state.tankers[pool]:
                return np.inf
            start = max(start, work[at])
            replace_first(work, at, state.tankers[pool], max(start, latest) + net.busy[option])
        replace_first(work, 0, net.arms[rack], start + net.loading[option])
        total += net.cost[option] + net.weight[option] * max(0.0, start - latest)
        if total > most:
            return np.inf
        if is_kept:
            state.lines[rack, place], state.starts[rack, place] = option, start
            state.chosen[net.order[option]], state.place[net.order[option]] = option, place
    if is_kept:
        state.length[rack], state.total[rack] = length, total
    return total
