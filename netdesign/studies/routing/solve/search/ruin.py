"""SISR's ruin: strings of stops are removed from routes that pass near one another."""

import numpy as np

from netdesign.solving.compiled import below, compiled, inlined, uniform
from netdesign.studies.routing.solve.search.scratch import REMOVED, TOUCHED, Scratch, touch
from netdesign.studies.routing.solve.search.state import NONE, Instance, State, measure

_MEAN_REMOVED = 11
_LONGEST_STRING = 10
_SPLIT_CHANCE = 0.5  # That a string leaves some stops in its middle where they are.
_EMPTYING_CHANCE = 0.02  # That the first string is a whole route, which may save a vehicle.
_LONGEST_EMPTIED = 3 * _LONGEST_STRING


@compiled
def _remove(
    instance: Instance, state: State, scratch: Scratch, route: int, start: int, end: int, kept: int, kept_end: int
) -> None:
    """The stops from `start` to `end`, but for those from `kept` to `kept_end`."""
    size = 0
    for place in range(state.size[route]):
        stop = state.stops[route, place]
        if start <= place < end and not kept <= place < kept_end:
            scratch.removed[scratch.counts[REMOVED]], state.route_of[stop] = stop, NONE
            scratch.counts[REMOVED] += 1
        else:
            state.stops[route, size] = stop
            size += 1
    state.size[route] = size
    state.used[state.vehicle[route]] -= size == 0  # With no branch, this function is inlined.
    touch(scratch, route)
    measure(instance, state, route)


@inlined
def ruin(instance: Instance, state: State, scratch: Scratch, random: np.ndarray) -> None:
    """Take one string from each of the routes nearest to a random stop, into `scratch.removed`."""
    longest = min(_LONGEST_STRING, len(instance.quantity) / state.used.sum())
    # The number of strings and their lengths are both uniform from 1, so their means are (1 + most) / 2.
    most_strings = 4 * _MEAN_REMOVED / (1 + longest) - 1
    strings = int(uniform(random) * most_strings) + 1
    empties_a_route = uniform(random) < _EMPTYING_CHANCE
    for stop in instance.neighbours[below(random, len(instance.quantity))]:
        route = state.route_of[stop]
        if route == NONE or scratch.is_touched[route]:
            continue
        size, place, spared = state.size[route], 0, 0
        while state.stops[route, place] != stop:
            place += 1
        length = min(size, int(uniform(random) * min(size, longest)) + 1)
        if empties_a_route and scratch.counts[TOUCHED] == 0 and size <= _LONGEST_EMPTIED:
            length = size
        if 1 < length < size and uniform(random) < _SPLIT_CHANCE:
            spared = 1 + below(random, size - length)
        span = length + spared
        first = max(0, place - span + 1)
        start = first + below(random, min(place, size - span) - first + 1)
        kept = start + 1 + below(random, length - 1)
        _remove(instance, state, scratch, route, start, start + span, kept, kept + spared)
        if scratch.counts[TOUCHED] >= strings:
            return
