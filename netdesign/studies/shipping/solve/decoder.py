"""Random keys for the published methods.

A ship has a key for the shuttle that it feeds. A shuttle has one for its first day, and one for each possible call.
A key below a half stands for no voyage or no call. Loads are landed where each unit costs least.
"""

from collections.abc import Sequence

import numpy as np

from netdesign.solving.compiled import compiled, random_state
from netdesign.solving.goals import Solution
from netdesign.studies.shipping.plan import checked
from netdesign.studies.shipping.problem import Fleet, Ports, ShippingProblem
from netdesign.studies.shipping.solve.search.anneal import Chain
from netdesign.studies.shipping.solve.search.state import CALLS, FIRST_DAY, SHIPS, State, book, place, total_cost


@compiled
def _choice(key: float, count: int) -> int:
    return min(int((2 * key - 1) * count), count - 1) if key >= 0.5 else -1


@compiled
def _read_tour(fleet: Fleet, state: State, ships: np.ndarray, genes: np.ndarray, shuttle: int) -> None:
    """Without the ships that come too late or do not fit."""
    tours, (ports, days), load = state.tours, state.landed.shape, 0.0
    sizes, keys = tours.sizes[shuttle], genes[len(ships) + shuttle * days :]
    sizes[CALLS], sizes[SHIPS], sizes[FIRST_DAY] = 0, 0, int(keys[0] * days)
    for unit, ship in enumerate(ships):
        fits = load + fleet.size[ship] <= fleet.capacity[shuttle] and fleet.ready[ship, fleet.row[shuttle]] < days
        if fits and _choice(genes[unit], len(fleet.row)) == shuttle:
            tours.ships[shuttle, sizes[SHIPS]], load = ship, load + fleet.size[ship]
            sizes[SHIPS] += 1
    for key in keys[1:days]:
        if key >= 0.5:
            tours.ports[shuttle, sizes[CALLS]] = _choice(key, ports)
            sizes[CALLS] += 1


@compiled
def _cancel(ports: Ports, fleet: Fleet, state: State, shuttle: int) -> None:
    book(ports, fleet, state, shuttle, -1)
    state.tours.sizes[shuttle, CALLS] = state.tours.sizes[shuttle, SHIPS] = 0
    state.tours.cost[shuttle] = 0


@compiled
def _decode(ports: Ports, fleet: Fleet, state: State, ships: np.ndarray, genes: np.ndarray) -> float:
    """The cost. A tour that breaks a rule does not sail."""
    for shuttle in range(len(fleet.row)):
        _cancel(ports, fleet, state, shuttle)
    for shuttle in range(len(fleet.row)):
        _read_tour(fleet, state, ships, genes, shuttle)
        if not place(ports, fleet, state, shuttle):
            _cancel(ports, fleet, state, shuttle)
    return total_cost(state)


class ShippingDecoder:
    is_small = False

    def __init__(self, problem: ShippingProblem) -> None:
        fleet = problem.fleet
        self._problem, self._chain = problem, Chain(problem, random_state(0))
        useful = np.minimum(fleet.ships, np.floor(fleet.capacity[:, None] / fleet.size).sum(axis=0))
        self._ships = np.repeat(np.arange(len(fleet.size)), useful.astype(np.int64))
        self.highest = np.ones(len(self._ships) + len(fleet.row) * (problem.days + 1))

    def score(self, genes: np.ndarray) -> Sequence[float]:
        return 0.0, _decode(self._problem.ports, self._problem.fleet, self._chain.state, self._ships, genes)

    def solution(self, genes: np.ndarray) -> Solution | None:
        self.score(genes)
        return checked(self._problem, self._chain.plan())
