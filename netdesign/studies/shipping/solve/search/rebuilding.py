"""A new tour and new ships for one shuttle, for the demand that the others leave unmet.

It is a longest path through ports and days, by dynamic programming with one label for each port and day.
"""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.studies.shipping.problem import Fleet, Ports
from netdesign.studies.shipping.solve.search.feeding import feed
from netdesign.studies.shipping.solve.search.state import CALLS, FIRST_DAY, SHIPS, State, Tours

_NO_PORT = -1
_SEEN_BITS = 63
_OVERLOAD = 1.25  # A way may want this much of the shuttle's capacity, since placing it leaves out the worst units.
_LEAST_PRICE_SHARE, _PRICE_SPREAD = 0.7, 0.6  # The shuttle's price is drawn from this range of its own.
_PRICE_RISE, _PRICE_FALL, _LEAST_PRICE = 1.05, 0.95, 1e-9  # After a way that wants too much, and after any other.
_LEAST_LOAD_SHARE, _LOAD_SPREAD = 0.9, 0.5  # The load is drawn from this range of what the way wants.


class Labels(NamedTuple):
    """By [port, day]: the best way found to end a tour there."""

    gain: np.ndarray
    load: np.ndarray
    before: np.ndarray  # The port of the call before, if any.
    seen: np.ndarray  # A bit for each port called at. Beyond _SEEN_BITS ports, several share one.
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
            if day >= since:
                gain += short * saved
            else:
                early = load
        held += ports.holding[port, day]
    return gain, load - early


@compiled
def _last_call(fleet: Fleet, labels: Labels, row: int, here: int, day: int, port: int) -> int:
    """The day on which the way that ends here last called at the port, or 0."""
    while here != _NO_PORT and here != port:
        before = labels.before[here, day]
        here, day = before, day - fleet.leg_days[row, before, here]
    return 0 if here == _NO_PORT else day


@compiled
def _label_ways(
    ports: Ports, fleet: Fleet, state: State, labels: Labels, random: np.ndarray, shuttle: int, ready: int, price: float
) -> tuple[int, int]:
    """For a shuttle that can leave on the day `ready`. Returns the last port and day of the best way, with noise."""
    row, home, noise = fleet.row[shuttle], len(ports.site), uniform(random) ** 3
    end_port, end_day, most, capacity = _NO_PORT, 0, -np.inf, _OVERLOAD * fleet.capacity[shuttle]
    for day in range(1, ports.need.shape[1]):
        for port in range(home):
            labels.gain[port, day], bit = -np.inf, 1 << port % _SEEN_BITS
            if day <= ready or state.berthed[port, day] >= ports.berths[port]:
                continue
            prize, load = _prize(ports, state, port, day, day, price)
            if not load:
                continue
            weight = min(1.0, capacity / load) * (1 + noise * (uniform(random) - 0.5))
            best, before, carried, seen = -np.inf, _NO_PORT, load, 0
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
    return end_port, end_day


@compiled
def _follow_way(fleet: Fleet, tours: Tours, labels: Labels, shuttle: int, port: int, day: int) -> int:
    """Give the shuttle the calls of the way that ends there. Returns the day on which it leaves."""
    calls, count = tours.ports[shuttle], 0
    while port != _NO_PORT:
        calls[count], tours.outline[shuttle, FIRST_DAY] = port, day
        before = labels.before[port, day]
        # Before the first call, no port stands for the anchorage, which is the last in the arrays of legs.
        count, port, day = count + 1, before, day - fleet.leg_days[fleet.row[shuttle], before, port]
    for call in range(count // 2):
        calls[call], calls[count - 1 - call] = calls[count - 1 - call], calls[call]
    tours.outline[shuttle, CALLS] = count
    return day


@compiled
def rebuild(ports: Ports, fleet: Fleet, state: State, labels: Labels, random: np.ndarray, shuttle: int) -> None:
    """Replace a removed tour with the most gainful way through the days, and ships for it."""
    state.tours.outline[shuttle, SHIPS] = 0
    price = labels.price[shuttle] * (_LEAST_PRICE_SHARE + _PRICE_SPREAD * uniform(random))
    ready = ports.need.shape[1]
    for ship in range(len(fleet.size)):
        if state.ships_left[ship] > 0:
            ready = min(ready, fleet.ready[ship, fleet.row[shuttle]])
    port, day = _label_ways(ports, fleet, state, labels, random, shuttle, ready, price)
    wanted = 0.0 if port == _NO_PORT else labels.load[port, day]
    if wanted > fleet.capacity[shuttle]:
        labels.price[shuttle] *= _PRICE_RISE
    elif price > _LEAST_PRICE:
        labels.price[shuttle] *= _PRICE_FALL
    leaves = max(_follow_way(fleet, state.tours, labels, shuttle, port, day), ready)
    feed(fleet, state, random, shuttle, leaves, wanted * (_LEAST_LOAD_SHARE + _LOAD_SPREAD * uniform(random)))
