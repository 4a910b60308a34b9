"""The search's plan, with the stocks that follow from it. A shuttle is lifted out, changed, and placed again."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.shipping.problem import Fleet, Ports

# Places in `Tours.sizes`.
CALLS, SHIPS, FIRST_DAY = range(3)


class Tours(NamedTuple):
    """By shuttle."""

    sizes: np.ndarray
    ships: np.ndarray
    ports: np.ndarray  # By call, like the next two.
    days: np.ndarray
    drops: np.ndarray
    cost: np.ndarray  # Of its sailing and its ships'.


class State(NamedTuple):
    tours: Tours
    ships_left: np.ndarray
    supply_left: np.ndarray
    landed: np.ndarray  # By [port, day], like the next two.
    berthed: np.ndarray
    net: np.ndarray  # The closing stock, less what is lost on that day or is waiting.
    port_cost: np.ndarray
    offers: np.ndarray  # By call: the cost of one more unit, and for how many that holds.


@compiled
def copy_tour(source: Tours, start: int, target: Tours, end: int) -> None:
    for place in range(3):
        target.sizes[end, place] = source.sizes[start, place]
    for slot in range(source.sizes[start, SHIPS]):
        target.ships[end, slot] = source.ships[start, slot]
    for call in range(source.sizes[start, CALLS]):
        target.ports[end, call], target.days[end, call] = source.ports[start, call], source.days[start, call]
        target.drops[end, call] = source.drops[start, call]
    target.cost[end] = source.cost[start]


@compiled
def restock(ports: Ports, state: State, port: int) -> None:
    """Work out its stocks and their cost."""
    net, cost, oldest, met, owed = ports.initial[port], 0.0, 1, 0.0, 0.0
    had = net
    for day in range(1, ports.need.shape[1]):
        need = ports.need[port, day]
        net = (net if ports.is_backlog else max(net, 0.0)) + state.landed[port, day] - need
        state.net[port, day] = net
        cost += ports.holding[port, day] * max(net, 0.0)
        if not ports.is_backlog:
            cost += ports.shortage_cost[port, day] * max(-net, 0.0)
            continue
        had, owed = had + state.landed[port, day], owed + need * ports.shortage_cost[port, day]
        while oldest <= day and met + ports.need[port, oldest] <= had:
            met, owed = (
                met + ports.need[port, oldest],
                owed - ports.need[port, oldest] * ports.shortage_cost[port, oldest],
            )
            oldest += 1
        if oldest <= day:
            cost += owed - (had - met) * ports.shortage_cost[port, oldest]
    state.port_cost[port] = cost


@compiled
def next_units(ports: Ports, state: State, port: int, first: int, tolerance: float) -> tuple[float, float, float]:
    """For more that lands on that day: the cost of a unit, for how many it holds, and the room in storage."""
    slope, length, room = 0.0, np.inf, np.inf
    for day in range(first, ports.need.shape[1]):
        net = state.net[port, day]
        room = min(room, ports.capacity[port] - net)
        if net >= -tolerance:
            slope += ports.holding[port, day]
            continue
        oldest, waiting = day, -net
        while ports.is_backlog and oldest > 1 and waiting > ports.need[port, oldest] + tolerance:
            waiting, oldest = waiting - ports.need[port, oldest], oldest - 1
        slope, length = slope - ports.shortage_cost[port, oldest], min(length, waiting)
        if not ports.is_backlog:
            break
    return slope, min(length, room), room


@compiled
def book(ports: Ports, fleet: Fleet, state: State, shuttle: int, sign: int) -> None:
    """Enter its tour as it stands, or with a sign of -1 take it out."""
    tours = state.tours
    for slot in range(tours.sizes[shuttle, SHIPS]):
        ship = tours.ships[shuttle, slot]
        state.ships_left[ship] -= sign
        state.supply_left[fleet.origin[ship]] -= sign * fleet.size[ship]
    for call in range(tours.sizes[shuttle, CALLS]):
        port, day = tours.ports[shuttle, call], tours.days[shuttle, call]
        state.berthed[port, day] += sign
        state.landed[port, day] = (
            state.landed[port, day] + sign * tours.drops[shuttle, call] if state.berthed[port, day] else 0.0
        )
        restock(ports, state, port)


@compiled
def _schedule(ports: Ports, fleet: Fleet, state: State, shuttle: int) -> float:
    """Give its calls their days, drop those that cannot be made, and cost it. Returns its load, or 0."""
    tours, row, home = state.tours, fleet.row[shuttle], len(ports.site)
    load, cost, km, day, here, kept = 0.0, fleet.fixed_cost[shuttle], 0.0, 0, home, 0
    for slot in range(tours.sizes[shuttle, SHIPS]):
        ship = tours.ships[shuttle, slot]
        load, cost, day = load + fleet.size[ship], cost + fleet.trip_cost[ship, row], max(day, fleet.ready[ship, row])
    for call in range(tours.sizes[shuttle, CALLS]):
        port = tours.ports[shuttle, call]
        arrival = day + fleet.leg_days[row, here, port]
        arrival = arrival if kept else max(arrival, min(tours.sizes[shuttle, FIRST_DAY], ports.need.shape[1] - 1))
        if arrival < ports.need.shape[1] and state.berthed[port, arrival] < ports.berths[port]:
            tours.ports[shuttle, kept], tours.days[shuttle, kept], tours.drops[shuttle, kept] = port, arrival, 0.0
            cost, km = cost + fleet.leg_cost[row, here, port], km + fleet.leg_km[row, here, port]
            here, day, kept = port, arrival, kept + 1
    tours.sizes[shuttle, CALLS], tours.sizes[shuttle, FIRST_DAY] = kept, tours.days[shuttle, 0]
    tours.cost[shuttle] = cost + fleet.leg_cost[row, here, home]
    fits = (
        load <= fleet.capacity[shuttle] + fleet.tolerance / 2
        and km + fleet.leg_km[row, here, home] <= fleet.max_km[shuttle]
    )
    return load if fits and tours.cost[shuttle] < np.inf else 0.0


@compiled
def _land(ports: Ports, state: State, shuttle: int, call: int, quantity: float) -> None:
    port = state.tours.ports[shuttle, call]
    state.tours.drops[shuttle, call] += quantity
    state.landed[port, state.tours.days[shuttle, call]] += quantity
    restock(ports, state, port)


@compiled
def place(ports: Ports, fleet: Fleet, state: State, shuttle: int) -> bool:
    """Enter a changed tour, and land its load where each unit costs least. False if it breaks a rule."""
    tours, offers, noise = state.tours, state.offers, fleet.tolerance / 100
    left = _schedule(ports, fleet, state, shuttle)
    if not left:
        tours.sizes[shuttle, CALLS] = tours.sizes[shuttle, SHIPS] = 0
        tours.cost[shuttle] = 0
        return True
    calls, changed, is_lawful = tours.sizes[shuttle, CALLS], -1, True
    for call in range(calls):
        tours.drops[shuttle, call] = fleet.min_drop
    book(ports, fleet, state, shuttle, 1)
    for slot in range(tours.sizes[shuttle, SHIPS]):
        ship = tours.ships[shuttle, slot]
        is_lawful &= state.ships_left[ship] >= 0 and state.supply_left[fleet.origin[ship]] >= -noise
    left -= calls * fleet.min_drop
    while is_lawful and left > noise:
        best = -1
        for call in range(calls):
            port = tours.ports[shuttle, call]
            if changed < 0 or port == changed:
                slope, length, room = next_units(ports, state, port, tours.days[shuttle, call], noise)
                if fleet.is_whole:
                    length = min(max(1.0, np.floor(length + noise)), np.floor(room + noise))
                offers[call, 0], offers[call, 1] = slope, length
            if offers[call, 1] > noise and (best < 0 or offers[call, 0] < offers[best, 0]):
                best = call
        if best < 0:
            return False
        quantity, changed = min(left, offers[best, 1]), tours.ports[shuttle, best]
        _land(ports, state, shuttle, best, quantity)
        left -= quantity
    for call in range(calls):
        port = tours.ports[shuttle, call]
        for day in range(tours.days[shuttle, call], ports.need.shape[1] if ports.capacity[port] < np.inf else 0):
            is_lawful &= state.net[port, day] <= ports.capacity[port] + 10 * noise
    return is_lawful and left >= -noise


@compiled
def total_cost(state: State) -> float:
    return state.port_cost.sum() + state.tours.cost.sum()
