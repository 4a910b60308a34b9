"""Moves of whole routes: to another depot, into another vehicle, or with a stretch reversed."""

import numpy as np

from netdesign.solving.compiled import below, compiled, inlined, uniform
from netdesign.studies.routing.solve.search.scoring import Scoring
from netdesign.studies.routing.solve.search.scratch import Scratch, touch
from netdesign.studies.routing.solve.search.state import NONE, Instance, State, lateness, measure

# One draw picks the first exchange that it is below, if the two routes allow it. Otherwise one route moves alone.
_VEHICLES_EXCHANGED_BELOW, _DEPOTS_EXCHANGED_BELOW = 0.3, 0.6
_LEAST_GAIN = 1e-9  # As a share of the route's km, so that rounding cannot reverse a stretch for ever.


@compiled
def _reverse(stops: np.ndarray, first: int, last: int) -> None:
    while first < last:
        stops[first], stops[last] = stops[last], stops[first]
        first, last = first + 1, last - 1


@compiled
def _tariffs_on(instance: Instance, state: State, route: int) -> float:
    """What they add to the route as its stops now stand."""
    stops, size, vehicle = state.stops[route], state.size[route], state.vehicle[route]
    home = last = len(instance.quantity) + state.depot[route]
    total = 0.0
    for step in range(size + 1 if len(instance.surcharge) else 0):
        node = stops[step] if step < size else home
        total += instance.surcharge[vehicle, last, node]
        last = node
    return total


@inlined
def straighten(instance: Instance, state: State, route: int) -> None:
    """Reverse stretches (2-opt) while that shortens the route, and makes it no dearer and no later."""
    stops, size, km = state.stops[route], state.size[route], instance.km
    home, first = len(instance.quantity) + state.depot[route], 0
    while first < size - 1:
        before, saved = stops[first - 1] if first else home, 0.0
        first += 1
        for last in range(first, size):
            start, end, after = stops[first - 1], stops[last], stops[last + 1] if last + 1 < size else home
            saved += km[stops[last - 1], end] - km[end, stops[last - 1]]
            gain = saved + km[before, start] + km[end, after] - km[before, end] - km[start, after]
            if gain > _LEAST_GAIN * state.km[route]:
                depot, vehicle = state.depot[route], state.vehicle[route]
                affordable = _tariffs_on(instance, state, route) + instance.cost_per_km[vehicle] * gain * (
                    1 + _LEAST_GAIN
                )
                _reverse(stops, first - 1, last)
                if _tariffs_on(instance, state, route) <= affordable and (
                    not instance.has_windows
                    or lateness(instance, stops, size, depot, vehicle, NONE, NONE) <= state.late[route]
                ):
                    first = 0
                    break
                _reverse(stops, first - 1, last)
    measure(instance, state, route)


@compiled
def _move_to_depot(instance: Instance, state: State, scratch: Scratch, route: int, depot: int) -> None:
    """The route as a ring, opened where the depot fits best. A pin keeps it where it is."""
    stops, size, home = state.stops[route], state.size[route], len(instance.quantity) + depot
    for place in range(size if len(instance.barred) else 0):
        if instance.barred[stops[place], depot]:
            return
    cut, least = 0, np.inf
    for place in range(size):
        before, after = stops[place - 1 if place else size - 1], stops[place]
        detour = instance.km[before, home] + instance.km[home, after] - instance.km[before, after]
        if detour < least:
            cut, least = place, detour
    # Three reversals rotate the stops in place.
    _reverse(stops, 0, cut - 1)
    _reverse(stops, cut, size - 1)
    _reverse(stops, 0, size - 1)
    state.depot_load[state.depot[route]] -= state.load[route]
    state.load[route], state.depot[route] = 0, depot
    touch(scratch, route)
    measure(instance, state, route)


@compiled
def change_routes(instance: Instance, scoring: Scoring, state: State, scratch: Scratch, random: np.ndarray) -> None:
    """Send a route from another depot, or have two routes exchange their depots or their vehicles."""
    near = instance.neighbours[below(random, len(instance.quantity))]
    # Squaring the draw favours near routes.
    first, second = state.route_of[near[0]], state.route_of[near[int(uniform(random) ** 2 * len(near))]]
    depot, vehicle = state.depot[first], state.vehicle[first]
    other_depot, other_vehicle = state.depot[second], state.vehicle[second]
    can_swap = instance.starts_at[vehicle, other_depot] and instance.starts_at[other_vehicle, depot]
    draw = uniform(random)
    if can_swap and vehicle != other_vehicle and draw < _VEHICLES_EXCHANGED_BELOW:
        state.vehicle[first], state.vehicle[second] = other_vehicle, vehicle
        for route in (first, second):
            touch(scratch, route)
            measure(instance, state, route)
    elif can_swap and depot != other_depot and draw < _DEPOTS_EXCHANGED_BELOW:
        _move_to_depot(instance, state, scratch, first, other_depot)
        _move_to_depot(instance, state, scratch, second, depot)
    else:
        new_depot = scoring.depots[below(random, len(scoring.depots))]
        if instance.starts_at[vehicle, new_depot]:
            _move_to_depot(instance, state, scratch, first, new_depot)
