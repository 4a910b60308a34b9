"""Choosing the ships that feed a shuttle."""

import numpy as np

from netdesign.solving.compiled import compiled, uniform
from netdesign.studies.shipping.problem import Fleet
from netdesign.studies.shipping.solve.search.state import SHIPS, State, can_carry, load_of, rounding_noise

_MOST_NOISE = 0.8  # The share by which a ship may seem dearer than it is.
_LEAST_TRIP_COST = 1e-9  # So that size still ranks ships that cost nothing.


@compiled
def _is_spare(fleet: Fleet, state: State, shuttle: int, ship: int) -> bool:
    """Whether one is left and its port can fill it, beside the ships that this shuttle has."""
    left, supply = state.ships_left[ship], state.supply_left[fleet.origin[ship]]
    for slot in range(state.tours.outline[shuttle, SHIPS]):
        other = state.tours.ships[shuttle, slot]
        if other == ship:
            left -= 1
        if fleet.origin[other] == fleet.origin[ship]:
            supply -= fleet.size[other]
    return left > 0 and supply >= fleet.size[ship] - rounding_noise(fleet)


@compiled
def feed(fleet: Fleet, state: State, random: np.ndarray, shuttle: int, leaves: int, wanted: float) -> None:
    """Give a removed tour cheap ships that are there by the day it leaves, until it has about the load wanted."""
    tours, row, noise = state.tours, fleet.row[shuttle], _MOST_NOISE * uniform(random) ** 2
    load = load_of(fleet, tours, shuttle)
    while load < wanted and tours.outline[shuttle, SHIPS] < tours.ships.shape[1]:
        best, least = -1, np.inf
        for ship in range(len(fleet.size)):
            size = fleet.size[ship]
            fits = can_carry(fleet, shuttle, load + size) and (not load or load + size / 2 <= wanted)
            if fits and state.ships_left[ship] > 0 and fleet.ready[ship, row] <= leaves:
                unit_cost = (fleet.trip_cost[ship, row] + _LEAST_TRIP_COST) / min(size, wanted - load)
                score = unit_cost * (1 + noise * uniform(random))
                if score < least and _is_spare(fleet, state, shuttle, ship):
                    best, least = ship, score
        if best < 0:
            return
        tours.ships[shuttle, tours.outline[shuttle, SHIPS]] = best
        tours.outline[shuttle, SHIPS] += 1
        load += fleet.size[best]
