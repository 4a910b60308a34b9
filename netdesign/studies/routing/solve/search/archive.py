"""The undominated states that one chain passes on its way."""

from typing import NamedTuple, Self

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.routing.results import OBJECTIVE_NAMES
from netdesign.studies.routing.solve.search.scoring import CO2, COST, IMBALANCE
from netdesign.studies.routing.solve.search.state import State
from netdesign.studies.routing.tours import Tour

# A route is stored as these three numbers, and then its stops.
_VEHICLE, _DEPOT, _SIZE = 0, 1, 2
_HEAD = 3


class Archive(NamedTuple):
    points: np.ndarray  # By [slot, objective]; infinite in an empty slot.
    routes: np.ndarray  # By slot: the routes one after another, up to a size of 0.

    @classmethod
    def of(cls, slots: int, deliveries: int) -> Self:
        """An empty one, whose slots have room for a route to each delivery."""
        points = np.full((slots, len(OBJECTIVE_NAMES)), np.inf)
        return cls(points, np.zeros((slots, (1 + _HEAD) * deliveries + _HEAD), np.int32))

    def filled_slots(self) -> list[int]:
        return np.flatnonzero(np.isfinite(self.points[:, COST])).tolist()

    def tours(self, slot: int) -> list[Tour]:
        numbers, tours, at = self.routes[slot].tolist(), [], 0
        while size := numbers[at + _SIZE]:
            stops = tuple(numbers[at + _HEAD : at + _HEAD + size])
            tours.append(Tour(numbers[at + _VEHICLE], numbers[at + _DEPOT], stops))
            at += _HEAD + size
        return tours


@compiled
def keep(archive: Archive, state: State, point: np.ndarray, weights: np.ndarray) -> None:
    """Store the state, unless another covers it. A full archive loses the state that is worst by these weights."""
    points, worst, most = archive.points, 0, -np.inf
    cost, imbalance, co2 = point[COST], point[IMBALANCE], point[CO2]
    for slot in range(len(points)):
        if points[slot, COST] <= cost and points[slot, IMBALANCE] <= imbalance and points[slot, CO2] <= co2:
            return
    for slot in range(len(points)):
        if cost <= points[slot, COST] and imbalance <= points[slot, IMBALANCE] and co2 <= points[slot, CO2]:
            points[slot, COST], points[slot, IMBALANCE], points[slot, CO2] = np.inf, np.inf, np.inf
        value = np.inf
        if points[slot, COST] < np.inf:
            value = (
                weights[COST] * points[slot, COST]
                + weights[IMBALANCE] * points[slot, IMBALANCE]
                + weights[CO2] * points[slot, CO2]
            )
        if value > most:
            worst, most = slot, value
    numbers, at = archive.routes[worst], 0
    points[worst, COST], points[worst, IMBALANCE], points[worst, CO2] = cost, imbalance, co2
    for route in range(state.routes_end[0]):
        size = state.size[route]
        if size:
            numbers[at + _VEHICLE], numbers[at + _DEPOT] = state.vehicle[route], state.depot[route]
            numbers[at + _SIZE] = size
            for place in range(size):
                numbers[at + _HEAD + place] = state.stops[route, place]
            at += _HEAD + size
    numbers[at + _SIZE] = 0
