"""The vehicles of one echelon, with the tariffs and closures that they meet."""

from collections.abc import Iterator

import numpy as np

from netdesign.domain.tariffs import Tariffs, Term
from netdesign.project.inputs import Inputs, column
from netdesign.studies.routing.checks import lasting_closures, vehicles

ANYWHERE = -1


class Fleet:
    """The vehicles of one role, by row."""

    def __init__(self, inputs: Inputs, role: str) -> None:
        self._inputs, rows = inputs, vehicles(inputs, role)
        self.ids: list[str] = [row["id"] for row in rows]
        self.product: list[str | None] = [row["product"] for row in rows]
        self.capacity, self.count = column(rows, "capacity"), column(rows, "count")
        self.fixed_cost, self.cost_per_km = column(rows, "fixed_cost"), column(rows, "cost_per_km")
        self.co2_per_km, self.max_km = column(rows, "co2_per_km"), column(rows, "max_km")
        self.pace = 60 / column(rows, "speed_kmh")  # Minutes for each km; 0 without a speed.
        self.home = np.array([inputs.site_number[row["home"]] if row["home"] else ANYWHERE for row in rows], np.int64)

    def works_from(self, sites: np.ndarray) -> np.ndarray:
        """By [vehicle, site]."""
        return (self.home[:, None] == ANYWHERE) | (self.home[:, None] == sites)

    def tariffs(self, term: Term, starts: np.ndarray, ends: np.ndarray, product: str | None) -> np.ndarray:
        """By [vehicle, start, end], and NaN where nothing is agreed. It is empty if no row states the term."""
        tariffs = Tariffs(self._inputs)
        ids = self.ids if tariffs.states(term, self.ids, product) else []
        values = np.empty((len(ids), len(starts), len(ends)))
        for place, vehicle in enumerate(ids):
            values[place] = tariffs.table(term, starts, ends, vehicle, product)
        return values

    def closed(self, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        """By [vehicle, start, end]: whether the lane is closed for the whole span. It is empty if none is."""
        closed = np.zeros((0, len(starts), len(ends)), bool)
        for vehicle, start, end in self._closed_lanes():
            if start in starts and end in ends:
                closed = closed if len(closed) else np.zeros((len(self.ids), len(starts), len(ends)), bool)
                closed[vehicle][np.ix_(starts == start, ends == end)] = True
        return closed

    def _closed_lanes(self) -> Iterator[tuple[int, int, int]]:
        number = self._inputs.site_number
        for vehicle, name in enumerate(self.ids):
            for row in lasting_closures(self._inputs, name):
                yield vehicle, number[row["from"]], number[row["to"]]
                yield vehicle, number[row["to"]], number[row["from"]]
