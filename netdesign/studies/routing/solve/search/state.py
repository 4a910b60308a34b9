"""The compiled form of the problem and of a set of routes."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled, inlined

NONE = -1
_MINUTES_A_CLOSED_LANE = 600.0  # The lateness that stands for driving one.


class Instance(NamedTuple):
    """What no move changes. Nodes are the deliveries and then the depots. Limits include their slack for rounding."""

    quantity: np.ndarray  # By delivery.
    km: np.ndarray  # By [node, node].
    km_to: np.ndarray  # The transpose, so that the legs into a node are also side by side in memory.
    neighbours: np.ndarray  # By delivery: itself, and then the others from the nearest.
    has_windows: bool  # Or lanes that are closed to some vehicles.
    opens: np.ndarray  # By node, in minutes, like the next four.
    closes: np.ndarray
    pauses: np.ndarray
    resumes: np.ndarray
    service: np.ndarray
    surcharge: np.ndarray  # By [vehicle, node, node]: what tariffs add to a leg. Empty without any.
    leg_minutes: np.ndarray  # Likewise: the agreed time of a leg, or NONE. Infinite if it is closed.
    capacity: np.ndarray  # By vehicle, like the next six.
    fleet_size: np.ndarray
    fixed_cost: np.ndarray
    cost_per_km: np.ndarray
    co2_per_km: np.ndarray
    max_km: np.ndarray
    pace: np.ndarray  # Minutes for each km.
    starts_at: np.ndarray  # By [vehicle, depot].
    barred: np.ndarray  # By [delivery, depot]: what pins forbid. Empty without any.
    closing_cost: float  # Of closing all depots that may close.
    depot_cost: np.ndarray  # What being open adds to that.
    depot_capacity: np.ndarray
    stays_open: np.ndarray  # Without a route.
    uses_all_depots: bool  # Of those allowed, because their number is fixed.


class State(NamedTuple):
    """Routes, with running figures that each move keeps up to date. A route of size 0 is a free slot."""

    routes_end: np.ndarray  # One number: no route from it on has stops.
    stops: np.ndarray  # By [route, place].
    size: np.ndarray  # By route, like the next six.
    depot: np.ndarray
    vehicle: np.ndarray
    load: np.ndarray
    km: np.ndarray
    surcharge: np.ndarray
    late: np.ndarray  # Minutes.
    route_of: np.ndarray  # By delivery; NONE while it is removed.
    depot_load: np.ndarray
    used: np.ndarray  # Routes, by vehicle.


@inlined
def lateness(
    instance: Instance, stops: np.ndarray, size: int, depot: int, vehicle: int, extra: int, place: int
) -> float:
    """The minutes by which a route misses closing times, with `extra` put in at `place` unless that is NONE.

    A late vehicle goes on from the closing time (time warp), so that one delay is counted once.
    """
    home = last = len(instance.quantity) + depot
    time, late, count = instance.opens[home], 0.0, size + (place != NONE)
    for step in range(count + 1):
        node = home if step == count else extra if step == place else stops[step - (0 <= place < step)]
        minutes = instance.km[last, node] * instance.pace[vehicle]
        if len(instance.leg_minutes) and instance.leg_minutes[vehicle, last, node] >= 0:
            minutes = instance.leg_minutes[vehicle, last, node]
            if minutes == np.inf:
                late, minutes = late + _MINUTES_A_CLOSED_LANE, 0.0
        time += instance.service[last] + minutes
        time = max(time, instance.resumes[node] if time > instance.pauses[node] else instance.opens[node])
        if time > instance.closes[node]:
            late, time = late + time - instance.closes[node], instance.closes[node]
        last = node
    return late


@inlined
def measure(instance: Instance, state: State, route: int) -> None:
    """Bring a changed route's figures, and its depot's load, up to date."""
    size, stops, vehicle = state.size[route], state.stops[route], state.vehicle[route]
    home = last = len(instance.quantity) + state.depot[route]
    load = km = surcharge = 0.0
    for step in range(size + 1 if size else 0):
        node = stops[step] if step < size else home
        km += instance.km[last, node]
        if len(instance.surcharge):
            surcharge += instance.surcharge[vehicle, last, node]
        if step < size:
            load += instance.quantity[node]
        last = node
    state.depot_load[state.depot[route]] += load - state.load[route]
    state.load[route], state.km[route], state.surcharge[route] = load, km, surcharge
    if instance.has_windows:
        state.late[route] = lateness(instance, stops, size, state.depot[route], vehicle, NONE, NONE) if size else 0


@compiled
def copy_route(source: State, target: State, route: int) -> None:
    """Its stops and its own figures. `copy_totals` must follow."""
    for place in range(source.size[route]):
        stop = target.stops[route, place] = source.stops[route, place]
        target.route_of[stop] = route
    target.size[route], target.depot[route] = source.size[route], source.depot[route]
    target.vehicle[route], target.load[route] = source.vehicle[route], source.load[route]
    target.km[route], target.surcharge[route] = source.km[route], source.surcharge[route]
    target.late[route] = source.late[route]


@compiled
def copy_totals(source: State, target: State) -> None:
    """The figures that belong to no one route."""
    target.routes_end[0] = source.routes_end[0]
    for depot in range(len(source.depot_load)):
        target.depot_load[depot] = source.depot_load[depot]
    for vehicle in range(len(source.used)):
        target.used[vehicle] = source.used[vehicle]


@compiled
def copy_state(source: State, target: State) -> None:
    for route in range(max(source.routes_end[0], target.routes_end[0])):
        copy_route(source, target, route)
    copy_totals(source, target)
