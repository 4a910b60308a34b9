"""Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), with moves that change up to three shuttles' tours."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.shipping.problem import Fleet, Ports
from netdesign.studies.shipping.solve.search.moves import REBUILD, change_calls, change_ships, renew_ships, trade
from netdesign.studies.shipping.solve.search.rebuilding import Labels, rebuild
from netdesign.studies.shipping.solve.search.state import (
    CALLS,
    State,
    Tours,
    add_tour,
    copy_tour,
    place_tour,
    remove_tour,
    total_cost,
)

MOST_CHANGED = 3
_ANY_PORT = -1
_ANY_PARTNER_ONE_IN = 3  # Of the moves. The others join shuttles that share a port.
_LEAST_GAIN = 1e-12  # The share of the cost by which a plan must be better to count as a new best.

# One draw from 0 to 1 picks a move. These are the ends of each move's range, in order. Two of the ranges overlap.
_REBUILD_BELOW = 0.04
_REBUILD_IDLE_BELOW = 0.2  # A shuttle without calls has no other move.
_CHANGE_SHIPS_ABOVE = 0.45
_CHANGE_CALLS_BELOW = 0.55
_TRADE_FROM = 0.7
_RENEW_SHIPS_ABOVE = 0.9  # After the trade.


class Changed(NamedTuple):
    """The shuttles that the last move changed, and their tours before it."""

    shuttles: np.ndarray
    before: Tours


@compiled
def _remove(ports: Ports, fleet: Fleet, state: State, changed: Changed, count: int, shuttle: int) -> int:
    """Save its tour after the `count` others, and remove it. Returns the new count."""
    changed.shuttles[count] = shuttle
    copy_tour(state.tours, shuttle, changed.before, count)
    remove_tour(ports, fleet, state, shuttle)
    return count + 1


@compiled
def _remove_partner(
    ports: Ports, fleet: Fleet, state: State, random: np.ndarray, changed: Changed, count: int, port: int
) -> int:
    """As `_remove`, for one more shuttle that calls at the port, if there is one."""
    tours, shuttles = state.tours, len(fleet.row)
    start = below(random, shuttles)
    for step in range(shuttles):
        shuttle, is_partner = (start + step) % shuttles, port == _ANY_PORT
        for call in range(tours.outline[shuttle, CALLS]):
            is_partner |= tours.ports[shuttle, call] == port
        for earlier in range(count):
            is_partner &= changed.shuttles[earlier] != shuttle
        if is_partner:
            return _remove(ports, fleet, state, changed, count, shuttle)
    return count


@compiled
def make_move(
    ports: Ports, fleet: Fleet, state: State, labels: Labels, random: np.ndarray, changed: Changed
) -> tuple[int, int, bool]:
    """Returns the kinds of change as bits, how many shuttles it changed, and whether the plan keeps the rules."""
    tours, one, draw, kinds = state.tours, below(random, len(fleet.row)), uniform(random), 0
    count, calls = _remove(ports, fleet, state, changed, 0, one), tours.outline[one, CALLS]
    port = tours.ports[one, below(random, calls)] if calls and below(random, _ANY_PARTNER_ONE_IN) else _ANY_PORT
    if draw < (_REBUILD_BELOW if calls else _REBUILD_IDLE_BELOW):
        kinds = REBUILD
        for _ in range(below(random, MOST_CHANGED)):
            count = _remove_partner(ports, fleet, state, random, changed, count, port)
    elif not calls:
        return kinds, count, True
    elif draw < _TRADE_FROM:
        if draw < _CHANGE_CALLS_BELOW:
            kinds, port = change_calls(fleet, tours, random, one)
        if draw > _CHANGE_SHIPS_ABOVE and tours.outline[one, CALLS]:
            kinds |= change_ships(fleet, state, random, one)
        if port != _ANY_PORT and below(random, 2):  # The partner keeps its calls, but lands its load anew.
            count = _remove_partner(ports, fleet, state, random, changed, count, port)
    else:
        count = _remove_partner(ports, fleet, state, random, changed, count, port)
        if count == 2:
            kinds = trade(tours, random, one, changed.shuttles[1])
    is_lawful, first = True, below(random, count)
    for step in range(count):
        shuttle = changed.shuttles[(first + step) % count]
        if kinds == REBUILD:
            rebuild(ports, fleet, state, labels, random, shuttle)
        elif draw > _RENEW_SHIPS_ABOVE and tours.outline[shuttle, CALLS]:
            kinds |= renew_ships(fleet, state, random, shuttle)
        is_lawful &= place_tour(ports, fleet, state, shuttle)
    return kinds, count, is_lawful


@compiled
def undo_move(ports: Ports, fleet: Fleet, state: State, changed: Changed, count: int) -> None:
    """Give the `count` shuttles of the last move their tours back."""
    for shuttle in changed.shuttles[:count]:
        remove_tour(ports, fleet, state, shuttle)
    for number in range(count):
        copy_tour(changed.before, number, state.tours, changed.shuttles[number])
        add_tour(ports, fleet, state, changed.shuttles[number])


@compiled
def anneal(
    ports: Ports,
    fleet: Fleet,
    state: State,
    labels: Labels,
    random: np.ndarray,
    changed: Changed,
    moves: int,
    heat: float,
    best: Tours,
    best_cost: float,
) -> float:
    """Try that many moves at one heat. A plan below `best_cost` is copied to `best`. Returns the best cost."""
    cost = total_cost(state)
    for _ in range(moves):
        _, count, is_lawful = make_move(ports, fleet, state, labels, random, changed)
        if is_lawful and total_cost(state) <= cost - heat * np.log(uniform(random)):
            cost = total_cost(state)
        else:
            undo_move(ports, fleet, state, changed, count)
        if cost < best_cost * (1 - _LEAST_GAIN):
            best_cost = cost
            for shuttle in range(len(best.cost)):
                copy_tour(state.tours, shuttle, best, shuttle)
    return best_cost
