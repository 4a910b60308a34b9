"""Annealed changes to the tours and ships of up to three shuttles."""

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.shipping.problem import Fleet, Ports
from netdesign.studies.shipping.solve.search.building import Labels, feed, rebuild
from netdesign.studies.shipping.solve.search.state import (
    CALLS,
    FIRST_DAY,
    SHIPS,
    State,
    Tours,
    book,
    copy_tour,
    place,
    total_cost,
)

MOST_CHANGED = 3
_REBUILT_SHARE = 0.04


@compiled
def _take(items: np.ndarray, sizes: np.ndarray, kind: int, at: int) -> int:
    """From one shuttle's calls or ships, like the next."""
    taken = items[at]
    sizes[kind] -= 1
    for later in range(at, sizes[kind]):
        items[later] = items[later + 1]
    return taken


@compiled
def _put(items: np.ndarray, sizes: np.ndarray, kind: int, at: int, item: int) -> None:
    if sizes[kind] < len(items):
        for later in range(sizes[kind], at, -1):
            items[later] = items[later - 1]
        items[at] = item
        sizes[kind] += 1


@compiled
def _near_port(fleet: Fleet, tours: Tours, random: np.ndarray, shuttle: int, at: int) -> int:
    row, home, best = fleet.row[shuttle], fleet.leg_km.shape[1] - 1, 0
    before = tours.ports[shuttle, at - 1] if at else home
    after, least = tours.ports[shuttle, at] if at < tours.sizes[shuttle, CALLS] else home, np.inf
    for _ in range(1 + below(random, 2 + home)):
        port = below(random, home)
        km = fleet.leg_km[row, before, port] + fleet.leg_km[row, port, after]
        if km <= least:
            best, least = port, km
    return best


@compiled
def _change_calls(fleet: Fleet, tours: Tours, random: np.ndarray, shuttle: int) -> int:
    """Returns a port that it gains or loses."""
    calls, sizes, draw = tours.ports[shuttle], tours.sizes[shuttle], below(random, 8)
    at, other, count = below(random, sizes[CALLS]), below(random, sizes[CALLS]), sizes[CALLS]
    port = calls[at]
    if draw == 0:
        sizes[FIRST_DAY] += (1 + int(3 * uniform(random) ** 3)) * (2 * below(random, 2) - 1)
    elif draw == 1:
        _put(calls, sizes, CALLS, other, _take(calls, sizes, CALLS, at))
    elif draw == 2:
        for step in range((abs(at - other) + 1) // 2):
            low, high = min(at, other) + step, max(at, other) - step
            calls[low], calls[high] = calls[high], calls[low]
    elif draw == 7:
        for _ in range(abs(at - other) + 1):
            _take(calls, sizes, CALLS, min(at, other))
    if draw == 3 or 5 <= draw < 7:
        _take(calls, sizes, CALLS, at)
    if 4 <= draw < 7:
        at = at if draw == 5 else below(random, sizes[CALLS] + 1)
        port = _near_port(fleet, tours, random, shuttle, at)
        _put(calls, sizes, CALLS, at, port)
    # So that the later calls keep their days, rather than the earlier.
    sizes[FIRST_DAY] += (count - sizes[CALLS]) * below(random, 2)
    return port


@compiled
def _change_ships(fleet: Fleet, state: State, random: np.ndarray, shuttle: int) -> None:
    tours, load = state.tours, 0.0
    sizes, row = tours.sizes[shuttle], fleet.row[shuttle]
    for slot in range(sizes[SHIPS]):
        load += fleet.size[tours.ships[shuttle, slot]]
    if below(random, 2):
        load += (2 * uniform(random) - 1) * fleet.size[tours.ships[shuttle, 0]]
    for _ in range(min(sizes[SHIPS], below(random, 4))):
        _take(tours.ships[shuttle], sizes, SHIPS, below(random, sizes[SHIPS]))
    leaves = sizes[FIRST_DAY] - fleet.leg_days[row, -1, tours.ports[shuttle, 0]]
    feed(fleet, state, random, shuttle, leaves + (uniform(random) < 0.1), load)


@compiled
def _trade(tours: Tours, random: np.ndarray, one: int, two: int) -> None:
    """A call, a ship, the ends of their tours, or all of it."""
    draw, sizes = below(random, 8), tours.sizes
    if draw < 5:
        kind, items = (CALLS, tours.ports) if draw < 3 else (SHIPS, tours.ships)
        at, to = below(random, sizes[one, kind]), below(random, sizes[two, kind] + 1)
        given = _take(items[one], sizes[one], kind, at)
        if to < sizes[two, kind] and below(random, 3):
            _put(items[one], sizes[one], kind, at, _take(items[two], sizes[two], kind, to))
        _put(items[two], sizes[two], kind, to, given)
        return
    cuts = (below(random, sizes[one, CALLS] + 1), below(random, sizes[two, CALLS] + 1)) if draw == 5 else (0, 0)
    for kind in range(1 + (draw == 7)):
        items = tours.ships if kind == SHIPS else tours.ports
        ones, twos = sizes[one, kind] - cuts[0], sizes[two, kind] - cuts[1]
        if max(cuts[0] + twos, cuts[1] + ones) <= items.shape[1]:
            for step in range(max(ones, twos)):
                mine, theirs = (
                    items[one, cuts[0] + step] if step < ones else 0,
                    items[two, cuts[1] + step] if step < twos else 0,
                )
                if step < twos:
                    items[one, cuts[0] + step] = theirs
                if step < ones:
                    items[two, cuts[1] + step] = mine
            sizes[one, kind], sizes[two, kind] = cuts[0] + twos, cuts[1] + ones
    if draw > 5:
        sizes[one, FIRST_DAY], sizes[two, FIRST_DAY] = sizes[two, FIRST_DAY], sizes[one, FIRST_DAY]


@compiled
def _caller(tours: Tours, random: np.ndarray, port: int, chosen: np.ndarray, count: int) -> int:
    """A shuttle not yet chosen that calls there, or with a port of -1 any; else -1."""
    shuttles = len(tours.cost)
    start = below(random, shuttles)
    for step in range(shuttles):
        shuttle, is_there = (start + step) % shuttles, port < 0
        for call in range(tours.sizes[shuttle, CALLS]):
            is_there |= tours.ports[shuttle, call] == port
        for earlier in range(count):
            is_there &= chosen[earlier] != shuttle
        if is_there:
            return shuttle
    return -1


@compiled
def _lift(ports: Ports, fleet: Fleet, state: State, saved: Tours, chosen: np.ndarray, count: int, shuttle: int) -> int:
    if shuttle < 0:
        return count
    chosen[count] = shuttle
    copy_tour(state.tours, shuttle, saved, count)
    book(ports, fleet, state, shuttle, -1)
    return count + 1


@compiled
def _move(
    ports: Ports, fleet: Fleet, state: State, labels: Labels, random: np.ndarray, saved: Tours, chosen: np.ndarray
) -> tuple[int, bool]:
    """Returns how many shuttles it changed, and whether the plan keeps the rules."""
    tours, one, draw = state.tours, below(random, len(state.tours.cost)), uniform(random)
    count, calls = _lift(ports, fleet, state, saved, chosen, 0, one), tours.sizes[one, CALLS]
    port = tours.ports[one, below(random, calls)] if calls and below(random, 3) else -1
    rebuilt = 1 + below(random, MOST_CHANGED) if draw < _REBUILT_SHARE or (not calls and draw < 0.2) else 0
    if not (calls or rebuilt):
        return count, True
    if rebuilt:
        for _ in range(rebuilt - 1):
            count = _lift(ports, fleet, state, saved, chosen, count, _caller(tours, random, port, chosen, count))
    elif draw < 0.7:
        port = _change_calls(fleet, tours, random, one) if draw < 0.55 else port
        if draw > 0.45 and tours.sizes[one, CALLS]:
            _change_ships(fleet, state, random, one)
        if port >= 0 and below(random, 2):
            count = _lift(ports, fleet, state, saved, chosen, count, _caller(tours, random, port, chosen, count))
    else:
        count = _lift(ports, fleet, state, saved, chosen, count, _caller(tours, random, port, chosen, count))
        if count == 2:
            _trade(tours, random, one, chosen[1])
    is_lawful, first = True, below(random, count)
    for step in range(count):
        shuttle = chosen[(first + step) % count]
        if rebuilt:
            rebuild(ports, fleet, state, labels, random, shuttle)
        elif draw > 0.9 and tours.sizes[shuttle, CALLS]:
            _refit(fleet, state, random, shuttle)
        is_lawful &= place(ports, fleet, state, shuttle)
    return count, is_lawful


@compiled
def _refit(fleet: Fleet, state: State, random: np.ndarray, shuttle: int) -> None:
    """All new ships, for a tour that has changed much."""
    tours = state.tours
    leaves = tours.sizes[shuttle, FIRST_DAY] - fleet.leg_days[fleet.row[shuttle], -1, tours.ports[shuttle, 0]]
    tours.sizes[shuttle, SHIPS] = 0
    feed(
        fleet,
        state,
        random,
        shuttle,
        leaves + below(random, 2),
        fleet.capacity[shuttle] * min(1.0, 0.4 + uniform(random)),
    )


@compiled
def anneal(
    ports: Ports,
    fleet: Fleet,
    state: State,
    labels: Labels,
    random: np.ndarray,
    moves: int,
    heat: float,
    saved: Tours,
    chosen: np.ndarray,
    best: Tours,
    to_beat: float,
) -> float:
    """Returns the best cost. A plan below `to_beat` is copied to `best`."""
    now = total_cost(state)
    for _ in range(moves):
        count, is_lawful = _move(ports, fleet, state, labels, random, saved, chosen)
        if is_lawful and total_cost(state) <= now - heat * np.log(uniform(random)):
            now = total_cost(state)
        else:
            for shuttle in chosen[:count]:
                book(ports, fleet, state, shuttle, -1)
            for number in range(count):
                copy_tour(saved, number, state.tours, chosen[number])
                book(ports, fleet, state, chosen[number], 1)
        if now < to_beat * (1 - 1e-12):
            to_beat = now
            for shuttle in range(len(best.cost)):
                copy_tour(state.tours, shuttle, best, shuttle)
    return to_beat
