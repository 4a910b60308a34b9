"""Road distances between a study's sites, where each came from, and the risk of driving it."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import get_args

import numpy as np

from netdesign.geo.exposure import Hazard
from netdesign.geo.land import AT_SEA, land_groups
from netdesign.geo.network import atlas_network, network_of
from netdesign.geo.routes import Router
from netdesign.geo.sphere import geodesic_km
from netdesign.project.inputs import Inputs
from netdesign.project.run import DoubtfulDistance, Route, Source

DETOUR_FACTOR = 2.5
MOST_UNUSED_DOUBTS = 5000
SOURCES: tuple[Source, ...] = get_args(Source)
OUT, BACK = 0, 1
_LANE, _ESTIMATE = SOURCES.index("lane"), SOURCES.index("estimate")
_PIECE_KM = 2.0  # Of a route whose risk varies along it.


class Distances:
    """Between a few anchor sites and all sites, which are numbered as in the study's inputs.

    `km`, `source` and `risk` are indexed by [OUT or BACK, the anchor's place in `anchors`, site]. A pair that
    is cut off has an infinite km. `risk` is for one unit of a product with an impact area of 1 km².
    """

    def __init__(self, inputs: Inputs, anchors: Sequence[int] | np.ndarray) -> None:
        self._inputs, self._hazard = inputs, Hazard(inputs.project)
        self._points = np.array([(site.lon, site.lat) for site in inputs.places], float)
        self.anchors = np.asarray(anchors, int)
        self._row = {int(site): row for row, site in enumerate(self.anchors)}
        self._routers: dict[Source, Router] = {}
        self.straight = geodesic_km(self._points[self.anchors, None], self._points)
        self.km, self._lane_rate = self._from_lanes("km"), self._from_lanes("accident_rate")
        self.km[:, np.arange(len(self.anchors)), self.anchors] = 0
        self.source = np.full(self.km.shape, _LANE, np.int8)
        means = np.tile([1.0, self._hazard.usual_rate], (*self.straight.shape, 1))
        for row in range(len(self.anchors)):
            self._fill_in(row, means[row])
        per_km = np.where(np.isnan(self._lane_rate), means[..., 1], self._lane_rate * means[..., 0])
        self.risk = np.where(np.isfinite(self.km), self.km, 0) * per_km

    def _from_lanes(self, column: str) -> np.ndarray:
        values = np.full((2, *self.straight.shape), np.nan)
        number = self._inputs.site_number
        lanes = [(number[x["from"]], number[x["to"]], x[column]) for x in self._inputs.tables["lanes"]]
        given = [lane for lane in lanes if lane[2] is not None]
        for start, end, value in [(b, a, value) for a, b, value in given] + given:
            if start in self._row:
                values[OUT, self._row[start], end] = value
            if end in self._row:
                values[BACK, self._row[end], start] = value
        return values

    @cached_property
    def _road_sources(self) -> tuple[Source, ...]:
        has_own = any(layer.role == "roads" for layer in self._inputs.project.layers)
        return ("road layer", "atlas") if has_own else ("atlas",)

    def _router(self, source: Source) -> Router:
        def lines(role: str) -> np.ndarray:
            return np.array([s for x in project.layers if x.role == role for s in x.features.shapes], object)

        if source not in self._routers:
            project = self._inputs.project
            network = atlas_network() if source == "atlas" else network_of(lines("roads"))
            if len(added := lines("added_roads")):
                network = network.with_roads(added, project.setting("access_km"))
            self._routers[source] = Router(network, self._points, project.setting("access_km"))
        return self._routers[source]

    def load_ways(self) -> None:
        """Ahead of a solve's clock: routes are drawn along the roads even where all distances are given."""
        for source in self._road_sources:
            self._router(source)

    @cached_property
    def _land(self) -> np.ndarray:
        return land_groups(self._points)

    def _fill_in(self, row: int, means: np.ndarray) -> None:
        """One anchor's missing distances, and the hazard's means along its routes."""
        anchor, missing = self.anchors[row], np.isnan(self.km[:, row])
        varies = not self._hazard.is_uniform
        if not (varies or missing.any()):
            return
        km = self.straight[row] * self._inputs.project.setting("circuity")
        source = np.full(len(km), _ESTIMATE)
        roadless = (missing.any(axis=0) | varies) & (km > 0)
        source[km == 0] = _LANE
        for name in self._road_sources:
            if roadless.any():
                by_road = self._router(name).km_from(anchor)
                found = roadless & np.isfinite(by_road)
                km[found], source[found], roadless[found] = by_road[found], SOURCES.index(name), False
                if varies:
                    means[found] = self._router(name).means_from(anchor, self._hazard.means)[found]
        if roadless.any():
            land = self._land
            km[roadless & (land != land[anchor]) & (land != AT_SEA) & (land[anchor] != AT_SEA)] = np.inf
        if varies:
            straight = roadless | (self.straight[row] == 0)
            ends = self._points[straight]
            means[straight] = self._hazard.means(np.broadcast_to(self._points[anchor], ends.shape), ends)
        self.km[:, row] = np.where(missing, km, self.km[:, row])
        self.source[:, row] = np.where(missing, source, _LANE)

    def index(self, start: int, end: int) -> tuple[int, int, int]:
        """Of a pair with an anchor at either end."""
        return (OUT, self._row[start], end) if start in self._row else (BACK, self._row[end], start)

    def route(self, start: int, end: int) -> Route:
        """Along the roads if they join the two sites, else straight."""
        index = way, row, other = self.index(start, end)
        anchor = self.anchors[row]
        path, km = self._points[[anchor, other]], np.ones(1)
        if (source := SOURCES[self.source[index]]) in self._road_sources:
            path, km = self._router(source).route(anchor, other, float(self.km[index]))
        for name in self._road_sources if source == "lane" and self.straight[row, other] else ():
            if np.isfinite(self._router(name).km_from(anchor)[other]):
                path, km = self._router(name).route(anchor, other)
                break
        shares = km
        if not self._hazard.is_uniform:
            path, km = _in_pieces(path, km)
            shares = km * self._hazard.means(path[:-1], path[1:])[:, int(np.isnan(self._lane_rate[index]))]
        shares = shares / shares.sum() if shares.sum() > 0 else km / km.sum()
        if way == BACK:
            path, shares = path[::-1], shares[::-1]
        return Route(
            self._inputs.places[start].id,
            self._inputs.places[end].id,
            float(self.km[index]),
            source,
            tuple(map(tuple, np.round(path, 5).tolist())),
            tuple(np.round(shares, 9).tolist()),
        )

    def doubtful(self, used: Collection[tuple[int, int]]) -> list[DoubtfulDistance]:
        """The pairs that were estimated or take a long detour: the used ones first."""
        estimated = (self.source == _ESTIMATE) & np.isfinite(self.km)
        by_road = (self.source != _ESTIMATE) & (self.source != _LANE)
        doubted = estimated | (by_road & (self.km > DETOUR_FACTOR * self.straight))
        others = [(int(self.anchors[r]), int(s)) for r, s in np.argwhere(doubted.any(axis=0))[:MOST_UNUSED_DOUBTS]]
        found: dict[frozenset[int], DoubtfulDistance] = {}
        for start, end in [*sorted(used), *others, *((b, a) for a, b in others)]:
            index = self.index(start, end)
            if doubted[index] and frozenset((start, end)) not in found:
                found[frozenset((start, end))] = DoubtfulDistance(
                    self._inputs.places[start].id,
                    self._inputs.places[end].id,
                    "estimated" if estimated[index] else "detour",
                    float(self.km[index]),
                    float(self.straight[index[1:]]),
                    (start, end) in used,
                )
        return list(found.values())


def _in_pieces(path: np.ndarray, km: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    counts = np.maximum(1, np.ceil(geodesic_km(path[:-1], path[1:]) / _PIECE_KM)).astype(int)
    along = np.r_[0, np.cumsum(np.repeat(1 / counts, counts))]
    finer = np.column_stack([np.interp(along, np.arange(len(path)), axis) for axis in path.T])
    return finer, np.repeat(km / counts, counts)
