"""Random changes to the calls and ships of removed tours. Each returns its kind, and leaves the placing undone."""

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.shipping.plan import ANCHORAGE
from netdesign.studies.shipping.problem import Fleet
from netdesign.studies.shipping.solve.search.feeding import feed
from netdesign.studies.shipping.solve.search.state import CALLS, FIRST_DAY, SHIPS, State, Tours, load_of

# The kinds of change are bits, since one move may make several.
SHIFT_DAYS = 1 << 0
MOVE_CALL = 1 << 1
REVERSE_CALLS = 1 << 2
REMOVE_CALL = 1 << 3
ADD_CALL = 1 << 4
REPLACE_CALL = 1 << 5
REMOVE_AND_ADD_CALL = 1 << 6
REMOVE_STRETCH = 1 << 7
CHANGE_SHIPS = 1 << 8
RENEW_SHIPS = 1 << 9
TRADE_CALL = 1 << 10
TRADE_SHIP = 1 << 11
TRADE_TAILS = 1 << 12
TRADE_ALL_CALLS = 1 << 13
TRADE_TOURS = 1 << 14
REBUILD = 1 << 15
EVERY_KIND = 2 * REBUILD - 1

# Each is drawn as often as it is listed.
_CALL_CHANGES = (
    SHIFT_DAYS,
    MOVE_CALL,
    REVERSE_CALLS,
    REMOVE_CALL,
    ADD_CALL,
    REPLACE_CALL,
    REMOVE_AND_ADD_CALL,
    REMOVE_STRETCH,
)
_TRADES = (TRADE_CALL, TRADE_CALL, TRADE_CALL, TRADE_SHIP, TRADE_SHIP, TRADE_TAILS, TRADE_ALL_CALLS, TRADE_TOURS)

_MOST_DAYS_SHIFTED = 3
_MOST_SHIPS_REMOVED = 3
_LATE_SHIP_SHARE = 0.1  # Of the changes of ships that may hold the shuttle back by a day.
_LEAST_RENEWED_LOAD = 0.4  # Of the capacity. It is also the chance of a full load.
_GIFT_ONE_IN = 3  # Of the trades of a call or a ship, which get nothing back.


@compiled
def _take(items: np.ndarray, outline: np.ndarray, slot: int, at: int) -> int:
    """From one shuttle's calls or ships, whose number is in that slot. So does the next."""
    taken = items[at]
    outline[slot] -= 1
    for later in range(at, outline[slot]):
        items[later] = items[later + 1]
    return taken


@compiled
def _put(items: np.ndarray, outline: np.ndarray, slot: int, at: int, item: int) -> None:
    if outline[slot] < len(items):
        for later in range(outline[slot], at, -1):
            items[later] = items[later - 1]
        items[at] = item
        outline[slot] += 1


@compiled
def _near_port(fleet: Fleet, tours: Tours, random: np.ndarray, shuttle: int, at: int) -> int:
    """For a new call at that place: of a random number of random ports, the one with the least detour."""
    row, home = fleet.row[shuttle], fleet.leg_km.shape[1] - 1
    before = tours.ports[shuttle, at - 1] if at else home
    after = tours.ports[shuttle, at] if at < tours.outline[shuttle, CALLS] else home
    best, least = 0, np.inf
    for _ in range(1 + below(random, 2 + home)):
        port = below(random, home)
        km = fleet.leg_km[row, before, port] + fleet.leg_km[row, port, after]
        if km <= least:
            best, least = port, km
    return best


@compiled
def change_calls(fleet: Fleet, tours: Tours, random: np.ndarray, shuttle: int) -> tuple[int, int]:
    """Change the ports or days of a tour that has calls. Also returns a port that it gains or loses."""
    calls, outline = tours.ports[shuttle], tours.outline[shuttle]
    kind, count = _CALL_CHANGES[below(random, len(_CALL_CHANGES))], outline[CALLS]
    at, other = below(random, count), below(random, count)
    port, first, last = calls[at], min(at, other), max(at, other)
    if kind == SHIFT_DAYS:
        days = 1 + int(_MOST_DAYS_SHIFTED * uniform(random) ** 3)
        outline[FIRST_DAY] += days if below(random, 2) else -days
    elif kind == MOVE_CALL:
        _put(calls, outline, CALLS, other, _take(calls, outline, CALLS, at))
    elif kind == REVERSE_CALLS:
        for step in range((last - first + 1) // 2):
            calls[first + step], calls[last - step] = calls[last - step], calls[first + step]
    elif kind == REMOVE_STRETCH:
        for _ in range(last - first + 1):
            _take(calls, outline, CALLS, first)
    if kind & (REMOVE_CALL | REPLACE_CALL | REMOVE_AND_ADD_CALL):
        _take(calls, outline, CALLS, at)
    if kind & (ADD_CALL | REPLACE_CALL | REMOVE_AND_ADD_CALL):
        at = at if kind == REPLACE_CALL else below(random, outline[CALLS] + 1)
        port = _near_port(fleet, tours, random, shuttle, at)
        _put(calls, outline, CALLS, at, port)
    if below(random, 2):  # So that the later calls keep their days, rather than the earlier.
        outline[FIRST_DAY] += count - outline[CALLS]
    return kind, port


@compiled
def _day_of_leaving(fleet: Fleet, tours: Tours, shuttle: int) -> int:
    return tours.outline[shuttle, FIRST_DAY] - fleet.leg_days[fleet.row[shuttle], ANCHORAGE, tours.ports[shuttle, 0]]


@compiled
def change_ships(fleet: Fleet, state: State, random: np.ndarray, shuttle: int) -> int:
    """Remove a few ships of a tour that has calls, and fill it to the same load, or within a shipload of that."""
    tours = state.tours
    outline, load = tours.outline[shuttle], load_of(fleet, tours, shuttle)
    if below(random, 2):
        load += (2 * uniform(random) - 1) * fleet.size[tours.ships[shuttle, 0]]
    for _ in range(min(outline[SHIPS], below(random, _MOST_SHIPS_REMOVED + 1))):
        _take(tours.ships[shuttle], outline, SHIPS, below(random, outline[SHIPS]))
    leaves = _day_of_leaving(fleet, tours, shuttle)
    if uniform(random) < _LATE_SHIP_SHARE:
        leaves += 1
    feed(fleet, state, random, shuttle, leaves, load)
    return CHANGE_SHIPS


@compiled
def renew_ships(fleet: Fleet, state: State, random: np.ndarray, shuttle: int) -> int:
    """All new ships, for a tour whose calls have changed much."""
    state.tours.outline[shuttle, SHIPS] = 0
    leaves = _day_of_leaving(fleet, state.tours, shuttle) + below(random, 2)
    load = fleet.capacity[shuttle] * min(1.0, _LEAST_RENEWED_LOAD + uniform(random))
    feed(fleet, state, random, shuttle, leaves, load)
    return RENEW_SHIPS


@compiled
def _trade_one(items: np.ndarray, outline: np.ndarray, slot: int, random: np.ndarray, one: int, two: int) -> None:
    at, to = below(random, outline[one, slot]), below(random, outline[two, slot] + 1)
    given = _take(items[one], outline[one], slot, at)
    if to < outline[two, slot] and below(random, _GIFT_ONE_IN):
        _put(items[one], outline[one], slot, at, _take(items[two], outline[two], slot, to))
    _put(items[two], outline[two], slot, to, given)


@compiled
def _trade_tails(items: np.ndarray, outline: np.ndarray, slot: int, one: int, two: int, cuts: tuple[int, int]) -> None:
    """Swap all of two shuttles' calls or ships from each one's cut on, if they fit."""
    cut_one, cut_two = cuts
    ones, twos = outline[one, slot] - cut_one, outline[two, slot] - cut_two
    if max(cut_one + twos, cut_two + ones) > items.shape[1]:
        return
    for step in range(max(ones, twos)):
        given = items[one, cut_one + step] if step < ones else 0
        if step < twos:
            items[one, cut_one + step] = items[two, cut_two + step]
        if step < ones:
            items[two, cut_two + step] = given
    outline[one, slot], outline[two, slot] = cut_one + twos, cut_two + ones


@compiled
def trade(tours: Tours, random: np.ndarray, one: int, two: int) -> int:
    """Between a tour that has calls and another: a call, a ship, their last calls, all calls, or everything."""
    kind, outline = _TRADES[below(random, len(_TRADES))], tours.outline
    if kind & (TRADE_CALL | TRADE_SHIP):
        items, slot = (tours.ports, CALLS) if kind == TRADE_CALL else (tours.ships, SHIPS)
        _trade_one(items, outline, slot, random, one, two)
    elif kind == TRADE_TAILS:
        cuts = below(random, outline[one, CALLS] + 1), below(random, outline[two, CALLS] + 1)
        _trade_tails(tours.ports, outline, CALLS, one, two, cuts)
    else:
        _trade_tails(tours.ports, outline, CALLS, one, two, (0, 0))
        if kind == TRADE_TOURS:
            _trade_tails(tours.ships, outline, SHIPS, one, two, (0, 0))
        outline[one, FIRST_DAY], outline[two, FIRST_DAY] = outline[two, FIRST_DAY], outline[one, FIRST_DAY]
    return kind
