"""Ruin and recreate: remove strings of nearby stops, and put each back at its best place."""

import math
from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.routing.solve.search.state import (
    COST,
    IMBALANCE,
    LATE,
    NONE,
    RANGE,
    Aim,
    Layout,
    Terrain,
    depot_value,
    km_rate,
    lateness,
    measure,
    vehicle_value,
)

_MEAN_REMOVED = 11
_LONGEST_STRING = 10
_BLINK = 0.01  # The share of places that are overlooked, which varies the outcome.


class Scratch(NamedTuple):
    removed: np.ndarray
    keys: np.ndarray
    touched: np.ndarray  # The routes that a move changed.
    is_touched: np.ndarray
    counts: np.ndarray  # Of `removed` and `touched`.
    depot_extra: np.ndarray
    band: np.ndarray  # The least and most km that an even route has.
    excess: np.ndarray  # By [current | trial, limit].
    time_over: np.ndarray
    least_prices: np.ndarray


@compiled
def _touch(scratch: Scratch, route: int) -> None:
    if not scratch.is_touched[route]:
        scratch.is_touched[route], scratch.touched[scratch.counts[1]] = True, route
        scratch.counts[1] += 1


@compiled
def _remove(
    terrain: Terrain, layout: Layout, scratch: Scratch, route: int, start: int, end: int, kept: int, kept_end: int
) -> None:
    """The stops from `start` to `end`, but for those from `kept` to `kept_end`."""
    size = 0
    for place in range(layout.size[route]):
        stop = layout.stops[route, place]
        if start <= place < end and not kept <= place < kept_end:
            scratch.removed[scratch.counts[0]], layout.route_of[stop] = stop, NONE
            scratch.counts[0] += 1
        else:
            layout.stops[route, size] = stop
            size += 1
    layout.size[route] = size
    layout.used[layout.vehicle[route]] -= size == 0
    _touch(scratch, route)
    measure(terrain, layout, route)


@compiled
def ruin(terrain: Terrain, layout: Layout, scratch: Scratch, random: np.ndarray) -> None:
    longest = min(_LONGEST_STRING, len(terrain.quantity) / layout.used.sum())
    strings = int(uniform(random) * (4 * _MEAN_REMOVED / (1 + longest) - 1)) + 1
    empties_a_route = uniform(random) < 0.02
    for stop in terrain.neighbours[below(random, len(terrain.quantity))]:
        route = layout.route_of[stop]
        if route == NONE or scratch.is_touched[route]:
            continue
        size, place, spared = layout.size[route], 0, 0
        while layout.stops[route, place] != stop:
            place += 1
        length = min(size, int(uniform(random) * min(size, longest)) + 1)
        if empties_a_route and scratch.counts[1] == 0 and size <= 3 * _LONGEST_STRING:
            length = size
        if 1 < length < size and uniform(random) < 0.5:
            spared = 1 + below(random, size - length)
        span = length + spared
        first = max(0, place - span + 1)
        start = first + below(random, min(place, size - span) - first + 1)
        kept = start + 1 + below(random, length - 1)
        _remove(terrain, layout, scratch, route, start, start + span, kept, kept + spared)
        if scratch.counts[1] >= strings:
            return


@compiled
def _order_removed(terrain: Terrain, aim: Aim, scratch: Scratch, random: np.ndarray) -> None:
    """At random, the largest first, or by distance from the depots."""
    draw = uniform(random)
    for count in range(scratch.counts[0]):
        stop = scratch.removed[count]
        key = uniform(random) if draw < 0.36 else -terrain.quantity[stop] * (1 + 0.05 * uniform(random))
        if draw > 0.72:
            key = np.inf
            for depot in aim.depots:
                key = min(key, terrain.km[stop, len(terrain.quantity) + depot])
            key *= -1 if draw < 0.91 else 1
        place = count
        while place and scratch.keys[place - 1] > key:
            scratch.keys[place], scratch.removed[place] = scratch.keys[place - 1], scratch.removed[place - 1]
            place -= 1
        scratch.keys[place], scratch.removed[place] = key, stop


@compiled
def _unevenness(aim: Aim, scratch: Scratch, km: float) -> float:
    return aim.guide[IMBALANCE] * max(0.0, km - scratch.band[1], scratch.band[0] - km)


@compiled
def _is_free(terrain: Terrain, layout: Layout, vehicle: int, depot: int) -> bool:
    return layout.used[vehicle] < terrain.fleet_size[vehicle] and terrain.starts_at[vehicle, depot]


@compiled
def _best_vehicle(terrain: Terrain, aim: Aim, layout: Layout, route: int, load: float) -> tuple[int, float]:
    best, km = layout.vehicle[route], layout.km[route]
    least = vehicle_value(terrain, aim, best, km, load)
    for vehicle in range(len(layout.used)):
        if vehicle != layout.vehicle[route] and _is_free(terrain, layout, vehicle, layout.depot[route]):
            value = vehicle_value(terrain, aim, vehicle, km, load)
            if value < least:
                best, least = vehicle, value
    return best, least


@compiled
def _set_vehicle(layout: Layout, route: int, vehicle: int) -> None:
    layout.used[layout.vehicle[route]] -= layout.size[route] > 0
    layout.vehicle[route] = vehicle
    layout.used[vehicle] += 1


@compiled
def _best_new_route(
    terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, stop: int, noise: float, random: np.ndarray
) -> tuple[float, int, int]:
    least, best_depot, best_vehicle = np.inf, NONE, NONE
    for depot in aim.depots:
        home = len(terrain.quantity) + depot
        km = terrain.km_to[stop, home] + terrain.km[stop, home]
        for vehicle in range(len(layout.used)):
            if not _is_free(terrain, layout, vehicle, depot):
                continue
            value = vehicle_value(terrain, aim, vehicle, km, terrain.quantity[stop]) + scratch.depot_extra[depot]
            value += _unevenness(aim, scratch, km)
            if len(terrain.surcharge):
                value += aim.guide[COST] * (
                    terrain.surcharge[vehicle, home, stop] + terrain.surcharge[vehicle, stop, home]
                )
            if terrain.has_windows:
                value += aim.prices[LATE] * lateness(terrain, scratch.removed, 0, depot, vehicle, stop, 0)
            if noise:
                value *= 1 + noise * uniform(random)
            if value < least:
                least, best_depot, best_vehicle = value, depot, vehicle
    return least, best_depot, best_vehicle


@compiled
def _insert(
    terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, stop: int, starts_route: bool, random: np.ndarray
) -> bool:
    quantity, km_from, km_to = terrain.quantity[stop], terrain.km[stop], terrain.km_to[stop]
    for depot in aim.depots:
        load = layout.depot_load[depot]
        scratch.depot_extra[depot] = depot_value(terrain, aim, depot, load + quantity) - depot_value(
            terrain, aim, depot, load
        )
        if len(terrain.barred) and terrain.barred[stop, depot]:
            scratch.depot_extra[depot] = np.inf
    least, new_depot, best_vehicle = _best_new_route(terrain, aim, layout, scratch, stop, 2.0 * starts_route, random)
    best_route, best_place, until_blink = NONE, 0, int(math.log(uniform(random)) / -_BLINK)
    is_plain = not (terrain.has_windows or len(terrain.surcharge) or aim.guide[IMBALANCE])
    for route in range(0 if starts_route and least < np.inf else layout.top[0]):
        size, km, depot = layout.size[route], layout.km[route], layout.depot[route]
        if size == 0 or size == layout.stops.shape[1]:
            continue
        vehicle, base = _best_vehicle(terrain, aim, layout, route, layout.load[route] + quantity)
        base += scratch.depot_extra[depot] - vehicle_value(terrain, aim, layout.vehicle[route], km, layout.load[route])
        base -= _unevenness(aim, scratch, km)
        if base >= least:
            continue
        rate, room = km_rate(terrain, aim, vehicle), max(0.0, terrain.max_km[vehicle] - km)
        home = before = len(terrain.quantity) + depot
        stops = layout.stops[route]
        for place in range(size + 1):
            after = stops[place] if place < size else home
            detour = km_to[before] + km_from[after] - terrain.km[before, after]
            value = base + rate * detour
            if len(terrain.surcharge):
                charges = terrain.surcharge[vehicle]
                value += aim.guide[COST] * (charges[before, stop] + charges[stop, after] - charges[before, after])
            before = after
            if value >= least:
                continue
            value += aim.prices[RANGE] * max(0.0, detour - room)
            if not is_plain:
                value += _unevenness(aim, scratch, km + detour)
                if terrain.has_windows and value < least:
                    value += aim.prices[LATE] * (
                        lateness(terrain, stops, size, depot, vehicle, stop, place) - layout.late[route]
                    )
            until_blink -= 1
            if value < least and (until_blink != 0 or least == np.inf):
                least, best_route, best_place, best_vehicle = value, route, place, vehicle
    if least == np.inf:
        return False
    if best_route == NONE:
        best_route = 0
        while layout.size[best_route]:
            best_route += 1
        layout.depot[best_route], layout.top[0] = new_depot, max(layout.top[0], best_route + 1)
    _set_vehicle(layout, best_route, best_vehicle)
    for place in range(layout.size[best_route], best_place, -1):
        layout.stops[best_route, place] = layout.stops[best_route, place - 1]
    layout.stops[best_route, best_place], layout.route_of[stop] = stop, best_route
    layout.size[best_route] += 1
    _touch(scratch, best_route)
    measure(terrain, layout, best_route)
    return True


@compiled
def _reverse(stops: np.ndarray, first: int, last: int) -> None:
    while first < last:
        stops[first], stops[last] = stops[last], stops[first]
        first, last = first + 1, last - 1


@compiled
def straighten(terrain: Terrain, layout: Layout, route: int) -> None:
    """Reverse stretches while that shortens the route and makes it no later."""
    stops, size, km = layout.stops[route], layout.size[route], terrain.km
    home, first = len(terrain.quantity) + layout.depot[route], 0
    while first < size - 1:
        before, saved = stops[first - 1] if first else home, 0.0
        first += 1
        for last in range(first, size):
            start, end, after = stops[first - 1], stops[last], stops[last + 1] if last + 1 < size else home
            saved += km[stops[last - 1], end] - km[end, stops[last - 1]]
            if (
                saved + km[before, start] + km[end, after] - km[before, end] - km[start, after]
                > 1e-9 * layout.km[route]
            ):
                _reverse(stops, first - 1, last)
                depot, vehicle = layout.depot[route], layout.vehicle[route]
                if (
                    not terrain.has_windows
                    or lateness(terrain, stops, size, depot, vehicle, NONE, NONE) <= layout.late[route]
                ):
                    first = 0
                    break
                _reverse(stops, first - 1, last)
    measure(terrain, layout, route)


@compiled
def _move_to_depot(terrain: Terrain, layout: Layout, scratch: Scratch, route: int, depot: int) -> None:
    """The route as a ring, opened where the depot fits best. A pin keeps it where it is."""
    stops, size, home = layout.stops[route], layout.size[route], len(terrain.quantity) + depot
    for place in range(size if len(terrain.barred) else 0):
        if terrain.barred[stops[place], depot]:
            return
    cut, least = 0, np.inf
    for place in range(size):
        before, after = stops[place - 1 if place else size - 1], stops[place]
        detour = terrain.km[before, home] + terrain.km[home, after] - terrain.km[before, after]
        if detour < least:
            cut, least = place, detour
    _reverse(stops, 0, cut - 1)
    _reverse(stops, cut, size - 1)
    _reverse(stops, 0, size - 1)
    layout.depot_load[layout.depot[route]] -= layout.load[route]
    layout.load[route], layout.depot[route] = 0, depot
    _touch(scratch, route)
    measure(terrain, layout, route)


@compiled
def change_routes(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, random: np.ndarray) -> None:
    """Send a route from another depot, or have two routes exchange their depots or their vehicles."""
    near = terrain.neighbours[below(random, len(terrain.quantity))]
    first, second = layout.route_of[near[0]], layout.route_of[near[int(uniform(random) ** 2 * len(near))]]
    depots, vehicles = (layout.depot[first], layout.depot[second]), (layout.vehicle[first], layout.vehicle[second])
    can_swap = terrain.starts_at[vehicles[0], depots[1]] and terrain.starts_at[vehicles[1], depots[0]]
    draw = uniform(random)
    if can_swap and vehicles[0] != vehicles[1] and draw < 0.3:
        layout.vehicle[first], layout.vehicle[second] = vehicles[1], vehicles[0]
        for route in (first, second):
            _touch(scratch, route)
            measure(terrain, layout, route)
    elif can_swap and depots[0] != depots[1] and draw < 0.6:
        _move_to_depot(terrain, layout, scratch, first, depots[1])
        _move_to_depot(terrain, layout, scratch, second, depots[0])
    else:
        depot = aim.depots[below(random, len(aim.depots))]
        if terrain.starts_at[vehicles[0], depot]:
            _move_to_depot(terrain, layout, scratch, first, depot)


@compiled
def recreate(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, random: np.ndarray) -> bool:
    _order_removed(terrain, aim, scratch, random)
    # Left to itself no stop would start a route, since the first pays for the whole trip.
    starts_route = uniform(random) < 0.05
    for count in range(scratch.counts[0]):
        if not _insert(terrain, aim, layout, scratch, scratch.removed[count], starts_route and count == 0, random):
            return False
    for route in scratch.touched[: scratch.counts[1]]:
        if layout.size[route] and len(layout.used) > 1:
            # With tariffs or windows this choice is an estimate, so it is not always made.
            vehicle = _best_vehicle(terrain, aim, layout, route, layout.load[route])[0]
            if terrain.has_windows or len(terrain.surcharge):
                vehicle = below(random, len(layout.used)) if uniform(random) < 0.2 else layout.vehicle[route]
            if vehicle != layout.vehicle[route] and _is_free(terrain, layout, vehicle, layout.depot[route]):
                _set_vehicle(layout, route, vehicle)
                measure(terrain, layout, route)
        if layout.size[route] and (aim.guide[IMBALANCE] or len(terrain.surcharge)):
            straighten(terrain, layout, route)
    return True


@compiled
def forget_move(scratch: Scratch) -> None:
    for route in scratch.touched[: scratch.counts[1]]:
        scratch.is_touched[route] = False
    scratch.counts[0] = scratch.counts[1] = 0


@compiled
def fill(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, random: np.ndarray) -> bool:
    """Measure a layout's routes, and put in the stops that it lacks. False if no vehicle is left for one."""
    for route in range(layout.top[0]):
        measure(terrain, layout, route)
    for stop in range(len(layout.route_of)):
        if layout.route_of[stop] == NONE:
            scratch.removed[scratch.counts[0]] = stop
            scratch.counts[0] += 1
    scratch.band[0], scratch.band[1] = 0, np.inf
    is_whole = recreate(terrain, aim, layout, scratch, random)
    forget_move(scratch)
    return is_whole
