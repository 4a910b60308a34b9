"""Random keys (Bean, 1994) for the published methods.

A ship has a key for the shuttle that it feeds. A shuttle has one for its first day, and one for each possible call.
A key below a half stands for no voyage or no call. Loads are landed where each unit costs least.
"""

from collections.abc import Sequence

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.solving.goals import Solution
from netdesign.studies.shipping.plan import lawful_solution
from netdesign.studies.shipping.problem import Fleet, Ports, ShippingProblem
from netdesign.studies.shipping.solve.search.chain import decisions_of, empty_state
from netdesign.studies.shipping.solve.search.state import (
    CALLS,
    FIRST_DAY,
    SHIPS,
    State,
    clear_tour,
    place_tour,
    remove_tour,
    total_cost,
)

_NO_CHOICE = -1


@compiled
def _choice(key: float, count: int) -> int:
    return min(int((2 * key - 1) * count), count - 1) if key >= 0.5 else _NO_CHOICE


@compiled
def _read_tour(fleet: Fleet, state: State, ships: np.ndarray, genes: np.ndarray, shuttle: int) -> None:
    """Without the ships that come too late or do not fit."""
    tours, (ports, days), load = state.tours, state.landed.shape, 0.0
    outline, keys = tours.outline[shuttle], genes[len(ships) + shuttle * days :]
    first_day_key, call_keys = keys[0], keys[1:days]
    outline[CALLS], outline[SHIPS], outline[FIRST_DAY] = 0, 0, int(first_day_key * days)
    for unit, ship in enumerate(ships):
        fits = load + fleet.size[ship] <= fleet.capacity[shuttle] and fleet.ready[ship, fleet.row[shuttle]] < days
        if fits and _choice(genes[unit], len(fleet.row)) == shuttle:
            tours.ships[shuttle, outline[SHIPS]], load = ship, load + fleet.size[ship]
            outline[SHIPS] += 1
    for key in call_keys:
        port = _choice(key, ports)
        if port != _NO_CHOICE:
            tours.ports[shuttle, outline[CALLS]] = port
            outline[CALLS] += 1


@compiled
def _decode(ports: Ports, fleet: Fleet, state: State, ships: np.ndarray, genes: np.ndarray) -> float:
    """The cost. A tour that breaks a rule does not sail."""
    for shuttle in range(len(fleet.row)):
        remove_tour(ports, fleet, state, shuttle)
    for shuttle in range(len(fleet.row)):
        _read_tour(fleet, state, ships, genes, shuttle)
        if not place_tour(ports, fleet, state, shuttle):
            remove_tour(ports, fleet, state, shuttle)
            clear_tour(state.tours, shuttle)
    return total_cost(state)


class ShippingDecoder:
    """Any genes give a lawful plan."""

    is_small = False

    def __init__(self, problem: ShippingProblem) -> None:
        fleet = problem.fleet
        self._problem, self._state = problem, empty_state(problem)
        useful = np.minimum(fleet.ships, np.floor(fleet.capacity[:, None] / fleet.size).sum(axis=0))
        self._ships = np.repeat(np.arange(len(fleet.size)), useful.astype(np.int64))
        self.highest = np.ones(len(self._ships) + len(fleet.row) * (problem.days + 1))

    def score(self, genes: np.ndarray) -> Sequence[float]:
        return 0.0, _decode(self._problem.ports, self._problem.fleet, self._state, self._ships, genes)

    def solution(self, genes: np.ndarray) -> Solution | None:
        self.score(genes)
        return lawful_solution(self._problem, decisions_of(self._state.tours))
