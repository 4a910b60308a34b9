"""The undominated layouts that one chain passes on its way."""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.routing.plan import Tour
from netdesign.studies.routing.solve.search.state import Layout

_HEAD = 3  # A route is stored as its vehicle, depot and size, and then its stops.


class Archive(NamedTuple):
    points: np.ndarray  # By [slot, objective]; infinite in an empty slot.
    routes: np.ndarray  # By slot: the routes one after another, up to a size of 0.

    @classmethod
    def of(cls, slots: int, deliveries: int) -> "Archive":
        return cls(np.full((slots, 3), np.inf), np.zeros((slots, (1 + _HEAD) * deliveries + _HEAD), np.int32))

    def tours(self, slot: int) -> list[Tour]:
        numbers, tours, at = self.routes[slot].tolist(), [], 0
        while size := numbers[at + 2]:
            tours.append(Tour(numbers[at], numbers[at + 1], tuple(numbers[at + _HEAD : at + _HEAD + size])))
            at += _HEAD + size
        return tours


@compiled
def keep(archive: Archive, layout: Layout, point: np.ndarray, weights: np.ndarray) -> None:
    """Unless another covers it. A full archive loses the layout that is worst by these weights."""
    points, worst, most = archive.points, 0, -np.inf
    for slot in range(len(points)):
        if points[slot, 0] <= point[0] and points[slot, 1] <= point[1] and points[slot, 2] <= point[2]:
            return
    for slot in range(len(points)):
        if point[0] <= points[slot, 0] and point[1] <= points[slot, 1] and point[2] <= points[slot, 2]:
            points[slot, 0], points[slot, 1], points[slot, 2] = np.inf, np.inf, np.inf
        value = np.inf
        if points[slot, 0] < np.inf:
            value = weights[0] * points[slot, 0] + weights[1] * points[slot, 1] + weights[2] * points[slot, 2]
        if value > most:
            worst, most = slot, value
    numbers, at = archive.routes[worst], 0
    points[worst, 0], points[worst, 1], points[worst, 2] = point[0], point[1], point[2]
    for route in range(layout.top[0]):
        size = layout.size[route]
        if size:
            numbers[at], numbers[at + 1], numbers[at + 2] = layout.vehicle[route], layout.depot[route], size
            for place in range(size):
                numbers[at + _HEAD + place] = layout.stops[route, place]
            at += _HEAD + size
    numbers[at + 2] = 0
