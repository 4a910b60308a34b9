"""Distances for vessels between a study's sites."""

import math
from collections.abc import Collection
from functools import cache

import numpy as np

from netdesign.geo.lanes import with_no_routes_as
from netdesign.geo.sea import SeaRouter
from netdesign.geo.sphere import geodesic_km
from netdesign.project.inputs import Inputs
from netdesign.project.run import DoubtfulDistance, Route, Source


class SeaDistances:
    """A lane's km, else the sea route's. Nothing is estimated: a pair that the land parts is unreachable."""

    def __init__(self, inputs: Inputs, pairs: list[tuple[int, int]]) -> None:
        self._inputs, number = inputs, inputs.site_number
        self._points = np.array([(site.lon, site.lat) for site in inputs.places], float)
        lanes = with_no_routes_as(inputs, math.inf)
        given = {(number[x["from"]], number[x["to"]]): x["km"] for x in lanes if x["km"] is not None}
        self._lanes = {(end, start): km for (start, end), km in given.items()} | given
        self._router = SeaRouter(self._points, sorted({(min(pair), max(pair)) for pair in pairs}))
        self._rising_path = cache(self._router.path)

    def _path(self, start: int, end: int) -> np.ndarray | None:
        path = self._rising_path(min(start, end), max(start, end))
        return path if path is None or start < end else path[::-1]

    def km(self, start: int, end: int) -> float:
        if start == end:
            return 0.0
        if (start, end) in self._lanes:
            return float(self._lanes[start, end])
        path = self._path(start, end)
        return math.inf if path is None else float(geodesic_km(path[:-1], path[1:]).sum())

    def load_ways(self) -> None:
        _ = self._router.net

    def index(self, start: int, end: int) -> tuple[int, int, int]:
        return 0, start, end

    def route(self, start: int, end: int) -> Route:
        path, places = self._path(start, end), self._inputs.places
        path = self._points[[start, end]] if path is None else path
        points = tuple(map(tuple, np.round(path, 5).tolist()))
        source: Source = "lane" if (start, end) in self._lanes else "sea"
        return Route(places[start].id, places[end].id, self.km(start, end), source, points, ())

    def far_from_road(self) -> dict[str, float | None]:
        return {}

    def doubtful(self, used: Collection[tuple[int, int]]) -> list[DoubtfulDistance]:
        return []
