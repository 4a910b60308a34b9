"""SISR's recreate: each removed stop goes to its best place, but for a few places that are overlooked."""

import math

import numpy as np

from netdesign.solving.compiled import below, compiled, inlined, uniform
from netdesign.studies.routing.solve.search.route_moves import straighten
from netdesign.studies.routing.solve.search.scoring import (
    COST,
    IMBALANCE,
    LATE,
    RANGE,
    Scoring,
    depot_value,
    km_rate,
    vehicle_value,
)
from netdesign.studies.routing.solve.search.scratch import (
    LEAST_KM,
    MOST_KM,
    REMOVED,
    TOUCHED,
    Scratch,
    forget_move,
    touch,
)
from netdesign.studies.routing.solve.search.state import NONE, Instance, State, lateness, measure

# One draw picks the order of the stops: random, largest, farthest or nearest first, in about 4 : 4 : 2 : 1.
_RANDOM_BELOW, _LARGEST_BELOW, _FARTHEST_BELOW = 0.36, 0.72, 0.91
_QUANTITY_NOISE = 0.05  # As a share, so that stops of about one size come in any order.
_BLINK_RATE = 0.01  # The share of places that are overlooked, which varies the outcome.
_NEW_ROUTE_CHANCE = 0.05  # That the first stop must start a route.
_NEW_ROUTE_NOISE = 2.0  # As a share of its value, so that any depot and vehicle may get that route.
_RANDOM_VEHICLE_CHANCE = 0.2  # For a changed route, where the best vehicle cannot be told from km and load.


@compiled
def _order_removed(instance: Instance, scoring: Scoring, scratch: Scratch, random: np.ndarray) -> None:
    """At random, the largest first, or by distance from the depots."""
    draw = uniform(random)
    for count in range(scratch.counts[REMOVED]):
        stop = scratch.removed[count]
        chance = uniform(random)
        key = chance if draw < _RANDOM_BELOW else -instance.quantity[stop] * (1 + _QUANTITY_NOISE * chance)
        if draw > _LARGEST_BELOW:
            key = np.inf
            for depot in scoring.depots:
                key = min(key, instance.km[stop, len(instance.quantity) + depot])
            if draw < _FARTHEST_BELOW:
                key = -key
        place = count
        while place and scratch.keys[place - 1] > key:
            scratch.keys[place], scratch.removed[place] = scratch.keys[place - 1], scratch.removed[place - 1]
            place -= 1
        scratch.keys[place], scratch.removed[place] = key, stop


@compiled
def _unevenness(scoring: Scoring, scratch: Scratch, km: float) -> float:
    """Stands in for the imbalance, which one stop seldom changes: how far a route's km are outside the band."""
    return scoring.guide[IMBALANCE] * max(0.0, km - scratch.band[MOST_KM], scratch.band[LEAST_KM] - km)


@compiled
def _is_free(instance: Instance, state: State, vehicle: int, depot: int) -> bool:
    return state.used[vehicle] < instance.fleet_size[vehicle] and instance.starts_at[vehicle, depot]


@compiled
def _best_vehicle(instance: Instance, scoring: Scoring, state: State, route: int, load: float) -> tuple[int, float]:
    """Of the route's own vehicle and the free ones, the best for that load, with its value."""
    best, km = state.vehicle[route], state.km[route]
    least = vehicle_value(instance, scoring, best, km, load)
    for vehicle in range(len(state.used)):
        if vehicle != state.vehicle[route] and _is_free(instance, state, vehicle, state.depot[route]):
            value = vehicle_value(instance, scoring, vehicle, km, load)
            if value < least:
                best, least = vehicle, value
    return best, least


@compiled
def _set_vehicle(state: State, route: int, vehicle: int) -> None:
    state.used[state.vehicle[route]] -= state.size[route] > 0
    state.vehicle[route] = vehicle
    state.used[vehicle] += 1


@compiled
def _best_new_route(
    instance: Instance, scoring: Scoring, state: State, scratch: Scratch, stop: int, noise: float, random: np.ndarray
) -> tuple[float, int, int]:
    """The value, depot and vehicle of the best route to this stop alone. Infinite if no vehicle is free."""
    least, best_depot, best_vehicle = np.inf, NONE, NONE
    for depot in scoring.depots:
        home = len(instance.quantity) + depot
        km = instance.km_to[stop, home] + instance.km[stop, home]
        for vehicle in range(len(state.used)):
            if not _is_free(instance, state, vehicle, depot):
                continue
            value = vehicle_value(instance, scoring, vehicle, km, instance.quantity[stop]) + scratch.depot_extra[depot]
            value += _unevenness(scoring, scratch, km)
            if len(instance.surcharge):
                value += scoring.guide[COST] * (
                    instance.surcharge[vehicle, home, stop] + instance.surcharge[vehicle, stop, home]
                )
            if instance.has_windows:
                value += scoring.penalties[LATE] * lateness(instance, scratch.removed, 0, depot, vehicle, stop, 0)
            if noise:
                value *= 1 + noise * uniform(random)
            if value < least:
                least, best_depot, best_vehicle = value, depot, vehicle
    return least, best_depot, best_vehicle


@inlined
def _insert(
    instance: Instance,
    scoring: Scoring,
    state: State,
    scratch: Scratch,
    stop: int,
    starts_route: bool,
    random: np.ndarray,
) -> bool:
    """Put the stop where it adds least: into a route, which may change its vehicle for it, or into a new one."""
    quantity, km_from, km_to = instance.quantity[stop], instance.km[stop], instance.km_to[stop]
    for depot in scoring.depots:
        load = state.depot_load[depot]
        with_stop = depot_value(instance, scoring, depot, load + quantity)
        scratch.depot_extra[depot] = with_stop - depot_value(instance, scoring, depot, load)
        if len(instance.barred) and instance.barred[stop, depot]:
            scratch.depot_extra[depot] = np.inf
    noise = _NEW_ROUTE_NOISE if starts_route else 0.0
    least, new_depot, best_vehicle = _best_new_route(instance, scoring, state, scratch, stop, noise, random)
    # One draw gives the number of places before a blink, which is cheaper than a draw for each.
    best_route, best_place, until_blink = NONE, 0, int(math.log(uniform(random)) / -_BLINK_RATE)
    is_plain = not (instance.has_windows or len(instance.surcharge) or scoring.guide[IMBALANCE])
    for route in range(0 if starts_route and least < np.inf else state.routes_end[0]):
        size, km, depot = state.size[route], state.km[route], state.depot[route]
        if size == 0 or size == state.stops.shape[1]:
            continue
        vehicle, base = _best_vehicle(instance, scoring, state, route, state.load[route] + quantity)
        base += scratch.depot_extra[depot] - vehicle_value(
            instance, scoring, state.vehicle[route], km, state.load[route]
        )
        base -= _unevenness(scoring, scratch, km)
        if base >= least:
            continue
        rate, room = km_rate(instance, scoring, vehicle), max(0.0, instance.max_km[vehicle] - km)
        home = before = len(instance.quantity) + depot
        stops = state.stops[route]
        for place in range(size + 1):
            after = stops[place] if place < size else home
            detour = km_to[before] + km_from[after] - instance.km[before, after]
            value = base + rate * detour
            if len(instance.surcharge):
                charges = instance.surcharge[vehicle]
                value += scoring.guide[COST] * (charges[before, stop] + charges[stop, after] - charges[before, after])
            before = after
            if value >= least:
                continue
            value += scoring.penalties[RANGE] * max(0.0, detour - room)
            if not is_plain:
                value += _unevenness(scoring, scratch, km + detour)
                if instance.has_windows and value < least:
                    value += scoring.penalties[LATE] * (
                        lateness(instance, stops, size, depot, vehicle, stop, place) - state.late[route]
                    )
            until_blink -= 1
            if value < least and (until_blink != 0 or least == np.inf):
                least, best_route, best_place, best_vehicle = value, route, place, vehicle
    if least == np.inf:
        return False
    if best_route == NONE:
        best_route = 0
        while state.size[best_route]:
            best_route += 1
        state.depot[best_route], state.routes_end[0] = new_depot, max(state.routes_end[0], best_route + 1)
    _set_vehicle(state, best_route, best_vehicle)
    for place in range(state.size[best_route], best_place, -1):
        state.stops[best_route, place] = state.stops[best_route, place - 1]
    state.stops[best_route, best_place], state.route_of[stop] = stop, best_route
    state.size[best_route] += 1
    touch(scratch, best_route)
    measure(instance, state, best_route)
    return True


@inlined
def recreate(instance: Instance, scoring: Scoring, state: State, scratch: Scratch, random: np.ndarray) -> bool:
    """Put back the removed stops, and review the changed routes' vehicles. False if a stop finds no place."""
    _order_removed(instance, scoring, scratch, random)
    # Left to itself no stop would start a route, since the first pays for the whole trip.
    starts_route = uniform(random) < _NEW_ROUTE_CHANCE
    for count in range(scratch.counts[REMOVED]):
        if not _insert(instance, scoring, state, scratch, scratch.removed[count], starts_route and count == 0, random):
            return False
    for route in scratch.touched[: scratch.counts[TOUCHED]]:
        if state.size[route] and len(state.used) > 1:
            # With tariffs or windows this choice is an estimate, so it is not always made.
            vehicle = _best_vehicle(instance, scoring, state, route, state.load[route])[0]
            if instance.has_windows or len(instance.surcharge):
                is_drawn = uniform(random) < _RANDOM_VEHICLE_CHANCE
                vehicle = below(random, len(state.used)) if is_drawn else state.vehicle[route]
            if vehicle != state.vehicle[route] and _is_free(instance, state, vehicle, state.depot[route]):
                _set_vehicle(state, route, vehicle)
                measure(instance, state, route)
        if state.size[route] and (scoring.guide[IMBALANCE] or len(instance.surcharge)):
            straighten(instance, state, route)
    return True


@compiled
def fill(instance: Instance, scoring: Scoring, state: State, scratch: Scratch, random: np.ndarray) -> bool:
    """Measure a state's routes, and put in the stops that it lacks. False if no vehicle is left for one."""
    for route in range(state.routes_end[0]):
        measure(instance, state, route)
    for stop in range(len(state.route_of)):
        if state.route_of[stop] == NONE:
            scratch.removed[scratch.counts[REMOVED]] = stop
            scratch.counts[REMOVED] += 1
    scratch.band[LEAST_KM], scratch.band[MOST_KM] = 0, np.inf
    is_whole = recreate(instance, scoring, state, scratch, random)
    forget_move(scratch)
    return is_whole
