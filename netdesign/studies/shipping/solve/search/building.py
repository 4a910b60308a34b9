"""A new tour and new ships for one shuttle, for the demand that the others leave unmet."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.studies.shipping.problem import Fleet, Ports
from netdesign.studies.shipping.solve.search.state import CALLS, FIRST_DAY, SHIPS, State


class Labels(NamedTuple):
    """By [port, day]: the best way found to end a tour there."""

    gain: np.ndarray
    load: np.ndarray
    before: np.ndarray  # The port, or -1.
    seen: np.ndarray  # A bit for each port called at, of which every 63rd share one.
    price: np.ndarray  # By shuttle: of a unit on board, which keeps its tours near its capacity.


@compiled
def _prize(ports: Ports, state: State, port: int, first: int, since: int, price: float) -> tuple[float, float]:
    """What a call on the first day would gain at that price, and would land, for the days from `since` on."""
    gain = load = held = early = 0.0
    days = ports.need.shape[1]
    for day in range(first, days):
        short = -state.net[port, day] - (load if ports.is_backlog else 0.0)
        if short > 0:
            saved = ports.shortage_cost[port, day] * (days - day if ports.is_backlog else 1) - held - price
            if saved <= 0 or load >= ports.capacity[port] + ports.need[port, first]:
                break
            load += short
            gain, early = (gain + short * saved, early) if day >= since else (gain, load)
        held += ports.holding[port, day]
    return gain, load - early


@compiled
def _last_call(fleet: Fleet, labels: Labels, row: int, here: int, day: int, port: int) -> int:
    """The day on which the way that ends here last called at the port, or 0."""
    while here >= 0 and here != port:
        before = labels.before[here, day]
        here, day = before, day - fleet.leg_days[row, before, here]
    return day if here >= 0 else 0


@compiled
def _free_ship(fleet: Fleet, state: State, shuttle: int, ship: int) -> bool:
    left, supply = state.ships_left[ship], state.supply_left[fleet.origin[ship]]
    for slot in range(state.tours.sizes[shuttle, SHIPS]):
        other = state.tours.ships[shuttle, slot]
        left, supply = left - (other == ship), supply - fleet.size[other] * (fleet.origin[other] == fleet.origin[ship])
    return left > 0 and supply >= fleet.size[ship] - fleet.tolerance / 100


@compiled
def feed(fleet: Fleet, state: State, random: np.ndarray, shuttle: int, leaves: int, wanted: float) -> None:
    """Add cheap ships that are there by the day it leaves, until it has about the load wanted."""
    tours, row, load, noise = state.tours, fleet.row[shuttle], 0.0, 0.8 * uniform(random) ** 2
    for slot in range(tours.sizes[shuttle, SHIPS]):
        load += fleet.size[tours.ships[shuttle, slot]]
    while load < wanted and tours.sizes[shuttle, SHIPS] < tours.ships.shape[1]:
        best, least = -1, np.inf
        for ship in range(len(fleet.size)):
            size = fleet.size[ship]
            fits = load + size <= fleet.capacity[shuttle] + fleet.tolerance / 2 and (
                not load or load + size / 2 <= wanted
            )
            if fits and state.ships_left[ship] > 0 and fleet.ready[ship, row] <= leaves:
                score = (fleet.trip_cost[ship, row] + 1e-9) / min(size, wanted - load) * (1 + noise * uniform(random))
                if score < least and _free_ship(fleet, state, shuttle, ship):
                    best, least = ship, score
        if best < 0:
            return
        tours.ships[shuttle, tours.sizes[shuttle, SHIPS]] = best
        tours.sizes[shuttle, SHIPS] += 1
        load += fleet.size[best]


@compiled
def rebuild(ports: Ports, fleet: Fleet, state: State, labels: Labels, random: np.ndarray, shuttle: int) -> None:
    """The most gainful way through the days, with some noise."""
    tours, row, home, days = state.tours, fleet.row[shuttle], len(ports.site), ports.need.shape[1]
    tours.sizes[shuttle, CALLS] = tours.sizes[shuttle, SHIPS] = 0
    ready, price, noise = days, labels.price[shuttle] * (0.7 + 0.6 * uniform(random)), uniform(random) ** 3
    for ship in range(len(fleet.size)):
        ready = min(ready, fleet.ready[ship, row]) if state.ships_left[ship] > 0 else ready
    end_port, end_day, most, capacity = -1, 0, -np.inf, 1.25 * fleet.capacity[shuttle]
    for day in range(1, days):
        for port in range(home):
            labels.gain[port, day], bit = -np.inf, 1 << port % 63
            if day <= ready or state.berthed[port, day] >= ports.berths[port]:
                continue
            prize, load = _prize(ports, state, port, day, day, price)
            if not load:
                continue
            weight = min(1.0, capacity / load) * (1 + noise * (uniform(random) - 0.5))
            best, before, carried, seen = -np.inf, -1, load, 0
            if day >= ready + fleet.leg_days[row, home, port]:
                best = prize * weight - fleet.leg_cost[row, home, port]
            for other in range(home):
                then = day - fleet.leg_days[row, other, port]
                if then <= ready:
                    continue
                gain = labels.gain[other, then] - fleet.leg_cost[row, other, port] + prize * weight
                total = labels.load[other, then] + load
                if gain > best and labels.seen[other, then] & bit:
                    last = _last_call(fleet, labels, row, other, then, port)
                    if last:  # That call need no longer serve the days from now on.
                        lost, freed = _prize(ports, state, port, last, day, price)
                        gain, total = gain - lost * weight, total - freed
                if gain > best and total <= capacity:
                    best, before, carried, seen = gain, other, total, labels.seen[other, then]
            labels.gain[port, day], labels.load[port, day] = best, carried
            labels.before[port, day], labels.seen[port, day] = before, seen | bit
            if best - fleet.leg_cost[row, port, home] > most:
                end_port, end_day, most = port, day, best - fleet.leg_cost[row, port, home]
    wanted = labels.load[end_port, end_day] if end_port >= 0 else 0.0
    labels.price[shuttle] *= 1.05 if wanted > fleet.capacity[shuttle] else 0.95 if price > 1e-9 else 1.0
    calls = 0
    while end_port >= 0:
        tours.ports[shuttle, calls], tours.sizes[shuttle, FIRST_DAY] = end_port, end_day
        calls, port, end_port = calls + 1, end_port, labels.before[end_port, end_day]
        end_day -= fleet.leg_days[row, end_port, port]
    for call in range(calls // 2):
        last = calls - 1 - call
        tours.ports[shuttle, call], tours.ports[shuttle, last] = tours.ports[shuttle, last], tours.ports[shuttle, call]
    tours.sizes[shuttle, CALLS] = calls
    feed(fleet, state, random, shuttle, max(end_day, ready), wanted * (0.9 + 0.5 * uniform(random)))
