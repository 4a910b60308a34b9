"""The search's plan, with the stocks that follow from it. A shuttle's tour is removed, changed, and placed again."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.shipping.problem import Fleet, Ports

# The slots of `Tours.outline`: how many calls, how many ships, and the day of the first call.
CALLS, SHIPS, FIRST_DAY = range(OUTLINE_SLOTS := 3)
# The slots of `State.margins`: the cost of landing one more unit, and for how many units that holds.
UNIT_COST, UNITS = range(MARGIN_SLOTS := 2)
# Shares of the fleet's tolerance. The search is stricter than `evaluate`, so that its rounding breaks no rule there.
_NOISE_PARTS, _LOAD_PARTS = 100, 2
_OVERFLOW_IN_NOISES = 10


class Tours(NamedTuple):
    """By shuttle."""

    outline: np.ndarray
    ships: np.ndarray
    ports: np.ndarray  # By call, like the next two.
    days: np.ndarray
    drops: np.ndarray
    cost: np.ndarray  # Of its sailing and its ships'.


class State(NamedTuple):
    """The tours, and the sums of those that are added."""

    tours: Tours
    ships_left: np.ndarray  # By row of ships.
    supply_left: np.ndarray  # By site.
    landed: np.ndarray  # By [port, day], like the next two.
    berthed: np.ndarray
    net: np.ndarray  # The closing stock, less what is lost on that day or is waiting.
    port_cost: np.ndarray  # Of holding and shortage.
    margins: np.ndarray  # By call of the tour that is being placed.


@compiled
def total_cost(state: State) -> float:
    """The running cost, which `evaluate` must confirm."""
    return state.port_cost.sum() + state.tours.cost.sum()


@compiled
def rounding_noise(fleet: Fleet) -> float:
    """The largest quantity that counts as nothing."""
    return fleet.tolerance / _NOISE_PARTS


@compiled
def can_carry(fleet: Fleet, shuttle: int, load: float) -> bool:
    return load <= fleet.capacity[shuttle] + fleet.tolerance / _LOAD_PARTS


@compiled
def load_of(fleet: Fleet, tours: Tours, shuttle: int) -> float:
    """What its ships bring."""
    load = 0.0
    for slot in range(tours.outline[shuttle, SHIPS]):
        load += fleet.size[tours.ships[shuttle, slot]]
    return load


@compiled
def copy_tour(source: Tours, start: int, target: Tours, end: int) -> None:
    """From the place `start` of one set of tours to the place `end` of another."""
    for slot in range(OUTLINE_SLOTS):
        target.outline[end, slot] = source.outline[start, slot]
    for slot in range(source.outline[start, SHIPS]):
        target.ships[end, slot] = source.ships[start, slot]
    for call in range(source.outline[start, CALLS]):
        target.ports[end, call], target.days[end, call] = source.ports[start, call], source.days[start, call]
        target.drops[end, call] = source.drops[start, call]
    target.cost[end] = source.cost[start]


@compiled
def clear_tour(tours: Tours, shuttle: int) -> None:
    """Leave it with no calls, ships or cost. Its tour must not be in the state's sums."""
    tours.outline[shuttle, CALLS] = tours.outline[shuttle, SHIPS] = 0
    tours.cost[shuttle] = 0


@compiled
def restock(ports: Ports, state: State, port: int) -> None:
    """Work out its stocks and their cost from what lands there."""
    net = had = ports.initial[port]
    # Of a backlog: the first day not met in full, the demand before it, and a day's cost of the demand from it on.
    oldest, met, owed = 1, 0.0, 0.0
    cost = 0.0
    for day in range(1, ports.need.shape[1]):
        need = ports.need[port, day]
        net = (net if ports.is_backlog else max(net, 0.0)) + state.landed[port, day] - need
        state.net[port, day] = net
        cost += ports.holding[port, day] * max(net, 0.0)
        if not ports.is_backlog:
            cost += ports.shortage_cost[port, day] * max(-net, 0.0)
            continue
        had += state.landed[port, day]
        owed += need * ports.shortage_cost[port, day]
        while oldest <= day and met + ports.need[port, oldest] <= had:
            met += ports.need[port, oldest]
            owed -= ports.need[port, oldest] * ports.shortage_cost[port, oldest]
            oldest += 1
        if oldest <= day:
            cost += owed - (had - met) * ports.shortage_cost[port, oldest]
    state.port_cost[port] = cost


@compiled
def _count_tour(ports: Ports, fleet: Fleet, state: State, shuttle: int, sign: int) -> None:
    tours = state.tours
    for slot in range(tours.outline[shuttle, SHIPS]):
        ship = tours.ships[shuttle, slot]
        state.ships_left[ship] -= sign
        state.supply_left[fleet.origin[ship]] -= sign * fleet.size[ship]
    for call in range(tours.outline[shuttle, CALLS]):
        port, day = tours.ports[shuttle, call], tours.days[shuttle, call]
        state.berthed[port, day] += sign
        if state.berthed[port, day]:
            state.landed[port, day] += sign * tours.drops[shuttle, call]
        else:  # Exactly, so that rounding does not build up.
            state.landed[port, day] = 0.0
        restock(ports, state, port)


@compiled
def add_tour(ports: Ports, fleet: Fleet, state: State, shuttle: int) -> None:
    """Add its ships, calls and drops, as they stand, to the state's sums."""
    _count_tour(ports, fleet, state, shuttle, 1)


@compiled
def remove_tour(ports: Ports, fleet: Fleet, state: State, shuttle: int) -> None:
    """Take it out of the state's sums. The tour itself stays, to be changed."""
    _count_tour(ports, fleet, state, shuttle, -1)


@compiled
def _schedule(ports: Ports, fleet: Fleet, state: State, shuttle: int) -> float:
    """Give its calls their days, drop those that cannot be made, and cost it. Returns its load, or 0."""
    tours, row, home = state.tours, fleet.row[shuttle], len(ports.site)
    load, cost, km, day, here, kept = 0.0, fleet.fixed_cost[shuttle], 0.0, 0, home, 0
    for slot in range(tours.outline[shuttle, SHIPS]):
        ship = tours.ships[shuttle, slot]
        load, cost, day = load + fleet.size[ship], cost + fleet.trip_cost[ship, row], max(day, fleet.ready[ship, row])
    for call in range(tours.outline[shuttle, CALLS]):
        port = tours.ports[shuttle, call]
        arrival = day + fleet.leg_days[row, here, port]
        if not kept:  # It may wait at its anchorage, and nowhere else.
            arrival = max(arrival, min(tours.outline[shuttle, FIRST_DAY], ports.need.shape[1] - 1))
        if arrival < ports.need.shape[1] and state.berthed[port, arrival] < ports.berths[port]:
            tours.ports[shuttle, kept], tours.days[shuttle, kept], tours.drops[shuttle, kept] = port, arrival, 0.0
            cost, km = cost + fleet.leg_cost[row, here, port], km + fleet.leg_km[row, here, port]
            here, day, kept = port, arrival, kept + 1
    tours.outline[shuttle, CALLS], tours.outline[shuttle, FIRST_DAY] = kept, tours.days[shuttle, 0]
    tours.cost[shuttle] = cost + fleet.leg_cost[row, here, home]
    fits = can_carry(fleet, shuttle, load) and km + fleet.leg_km[row, here, home] <= fleet.max_km[shuttle]
    return load if fits and tours.cost[shuttle] < np.inf else 0.0


@compiled
def _margin(ports: Ports, state: State, port: int, first: int, noise: float) -> tuple[float, float, float]:
    """For more that lands on the first day: the cost of a unit, for how many it holds, and the room in storage."""
    unit_cost, units, room = 0.0, np.inf, np.inf
    for day in range(first, ports.need.shape[1]):
        net = state.net[port, day]
        room = min(room, ports.capacity[port] - net)
        if net >= -noise:
            unit_cost += ports.holding[port, day]
            continue
        oldest, waiting = day, -net
        while ports.is_backlog and oldest > 1 and waiting > ports.need[port, oldest] + noise:
            waiting, oldest = waiting - ports.need[port, oldest], oldest - 1
        unit_cost, units = unit_cost - ports.shortage_cost[port, oldest], min(units, waiting)
        if not ports.is_backlog:
            break
    return unit_cost, min(units, room), room


@compiled
def _land_cheapest_first(ports: Ports, fleet: Fleet, state: State, shuttle: int, left: float) -> bool:
    """Share out what is left of its load among its calls. False if the tanks cannot take it."""
    tours, margins, noise, changed = state.tours, state.margins, rounding_noise(fleet), -1
    while left > noise:
        best = -1
        for call in range(tours.outline[shuttle, CALLS]):
            port = tours.ports[shuttle, call]
            if changed < 0 or port == changed:
                unit_cost, units, room = _margin(ports, state, port, tours.days[shuttle, call], noise)
                if fleet.is_whole:
                    units = min(max(1.0, np.floor(units + noise)), np.floor(room + noise))
                margins[call, UNIT_COST], margins[call, UNITS] = unit_cost, units
            if margins[call, UNITS] > noise and (best < 0 or margins[call, UNIT_COST] < margins[best, UNIT_COST]):
                best = call
        if best < 0:
            return False
        quantity, changed = min(left, margins[best, UNITS]), tours.ports[shuttle, best]
        tours.drops[shuttle, best] += quantity
        state.landed[changed, tours.days[shuttle, best]] += quantity
        restock(ports, state, changed)
        left -= quantity
    return True


@compiled
def place_tour(ports: Ports, fleet: Fleet, state: State, shuttle: int) -> bool:
    """Schedule a changed tour, add it, and land its load where each unit costs least. False if it breaks a rule.

    A tour that cannot sail at all is cleared, which is lawful. One that breaks a rule stays added.
    """
    tours, noise = state.tours, rounding_noise(fleet)
    load = _schedule(ports, fleet, state, shuttle)
    if not load:
        clear_tour(tours, shuttle)
        return True
    calls = tours.outline[shuttle, CALLS]
    for call in range(calls):
        tours.drops[shuttle, call] = fleet.min_drop
    add_tour(ports, fleet, state, shuttle)
    for slot in range(tours.outline[shuttle, SHIPS]):
        ship = tours.ships[shuttle, slot]
        if state.ships_left[ship] < 0 or state.supply_left[fleet.origin[ship]] < -noise:
            return False
    left = load - calls * fleet.min_drop
    if left < -noise or not _land_cheapest_first(ports, fleet, state, shuttle, left):
        return False
    for call in range(calls):  # The smallest drops were landed without a look at the tanks.
        port = tours.ports[shuttle, call]
        if ports.capacity[port] < np.inf:
            for day in range(tours.days[shuttle, call], ports.need.shape[1]):
                if state.net[port, day] > ports.capacity[port] + _OVERFLOW_IN_NOISES * noise:
                    return False
    return True
