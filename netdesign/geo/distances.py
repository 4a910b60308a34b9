"""Road distances between a study's sites, where each came from, and the risk of driving it."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property
from typing import get_args

import numpy as np

from netdesign.geo.exposure import Hazard
from netdesign.geo.land import AT_SEA, land_groups
from netdesign.geo.lanes import no_routes, with_no_routes_as
from netdesign.geo.roads.distance_cache import remembered
from netdesign.geo.roads.junctions import network_of
from netdesign.geo.roads.network import atlas_network, touches
from netdesign.geo.roads.routes import BACK, OUT, Router
from netdesign.geo.roads.rules import plain_roads, roads_of, without_rules
from netdesign.geo.sphere import geodesic_km
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.layer import ROLES, Layer
from netdesign.project.run import DoubtfulDistance, Route, Source

DETOUR_FACTOR = 2.5
MOST_UNUSED_DOUBTS = 5000
SOURCES: tuple[Source, ...] = get_args(Source)
_FAR_KM = {"road layer": 1.0, "atlas": 10.0}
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
        project = inputs.project
        self._zones = np.array([s for x in project.layers if x.role == "restricted" for s in x.features.shapes], object)
        self._is_in_zone = touches(self._zones, self._points, self._points)
        found = remembered([inputs.road_settings(), self._points, self.anchors, self.km], self._measured)
        self.km, self.source, means, self._legs = (found[name] for name in ("km", "source", "means", "legs"))
        per_km = np.where(np.isnan(self._lane_rate), means[..., 1], self._lane_rate * means[..., 0])
        self.risk = np.where(np.isfinite(self.km), self.km, 0) * per_km

    def _from_lanes(self, column: str) -> np.ndarray:
        values = np.full((2, *self.straight.shape), np.nan)
        number = self._inputs.site_number
        lanes = [(number[x["from"]], number[x["to"]], x[column]) for x in with_no_routes_as(self._inputs, np.inf)]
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
        if source not in self._routers:
            project = self._inputs.project
            layers = {role: [x.features for x in project.layers if x.role == role] for role in ROLES}
            tonnes, access_km = project.setting("truck_tonnes"), project.setting("access_km")
            network = atlas_network() if source == "atlas" else network_of(roads_of(layers["roads"], tonnes))
            if layers["added_roads"]:
                added = plain_roads(np.concatenate([features.array for features in layers["added_roads"]]))
                network = network.with_roads(network_of(added), access_km)
            by_risk = project.setting("route_by") == "risk" and not self._hazard.is_uniform
            hazard = self._hazard.means if by_risk else None
            if source == "atlas" and not (layers["added_roads"] or by_risk or len(self._zones)):
                self._routers[source] = Router.on_the_atlas(self._points, access_km)
            else:
                self._routers[source] = Router(network, self._points, access_km, self._zones, hazard)
        return self._routers[source]

    def load_ways(self) -> None:
        """Ahead of a solve's clock: routes are drawn along the roads even where all distances are given."""
        for source in self._road_sources:
            self._router(source)

    @cached_property
    def _land(self) -> np.ndarray:
        return land_groups(self._points)

    def _measured(self) -> dict[str, np.ndarray]:
        """The distances that no lane gives, and the hazard's means along all routes."""
        km, source = self.km.copy(), np.full(self.km.shape, _LANE, np.int8)
        means = np.tile([1.0, self._hazard.usual_rate], (*km.shape, 1))
        is_square = len(self.anchors) == len(self._points) and np.isnan(km).sum() == km.size - 2 * len(self.anchors)
        for row in range(len(self.anchors)):
            missing = np.isnan(km[:, row])
            if self._hazard.is_uniform and not missing.any():
                continue
            found = self._from_anchor(row, OUT, missing.any(axis=0))
            for way in (OUT, BACK):
                if way == BACK and not is_square and any(router.is_directed for router in self._routers.values()):
                    found = self._from_anchor(row, BACK, missing[BACK])
                km[way, row] = np.where(missing[way], found[0], km[way, row])
                source[way, row], means[way, row] = np.where(missing[way], found[1], _LANE), found[2]
        for values in (km, source, means) if is_square else ():  # Each way back is some anchor's way out.
            values[BACK] = values[OUT][np.argsort(self.anchors)].swapaxes(0, 1)[self.anchors]
        legs = self._routers[first].access_km if (first := self._road_sources[0]) in self._routers else np.zeros(0)
        return {"km": km, "source": source, "means": means, "legs": legs}

    def _from_anchor(self, row: int, way: int, missing: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        anchor, varies = self.anchors[row], not self._hazard.is_uniform
        km = self.straight[row] * self._inputs.project.setting("circuity")
        source, means = np.where(km == 0, _LANE, _ESTIMATE), np.tile([1.0, self._hazard.usual_rate], (len(km), 1))
        roadless = (missing | varies) & (km > 0)
        cut_off = roadless & (self._is_in_zone | self._is_in_zone[anchor])
        for name in self._road_sources:
            if (roadless & ~cut_off).any():
                router = self._router(name)
                by_road = router.km_from(anchor, way)
                found = roadless & ~cut_off & np.isfinite(by_road)
                km[found], source[found], roadless[found] = by_road[found], SOURCES.index(name), False
                cut_off |= roadless & (router.part == router.part[anchor])
                if varies:
                    means[found] = router.means_from(anchor, way, self._hazard.means)[found]
        if roadless.any():
            land = self._land
            km[cut_off | (roadless & (land != land[anchor]) & (land != AT_SEA) & (land[anchor] != AT_SEA))] = np.inf
        if varies:
            straight = roadless | (self.straight[row] == 0)
            ends = self._points[straight]
            means[straight] = self._hazard.means(np.broadcast_to(self._points[anchor], ends.shape), ends)
        return km, source, means

    @cached_property
    def pipeline_km(self) -> np.ndarray:
        """Like `km`. A pipeline follows the roads, but none of the rules that turn trucks aside."""
        if no_routes(self._inputs):
            return self._without_no_routes.pipeline_km
        if not self._has_truck_rules and self._inputs.project.setting("route_by") == "distance":
            return self.km
        project = self._inputs.project.with_settings({"route_by": None, "exposure": None})
        roads = (x for x in project.layers if x.role in ("roads", "added_roads"))
        project = replace(project, layers=tuple(Layer(x.name, without_rules(x.features), x.role) for x in roads))
        return Distances(replace(self._inputs, project=project), self.anchors).km

    @cached_property
    def _without_no_routes(self) -> "Distances":
        return Distances(self._inputs.with_tables(lanes=with_no_routes_as(self._inputs, None)), self.anchors)

    @cached_property
    def _has_truck_rules(self) -> bool:
        roads = (layer.features for layer in self._inputs.project.layers if layer.role == "roads")
        return bool(len(self._zones)) or any(without_rules(features) != features for features in roads)

    @property
    def obstacle(self) -> str:
        """What may cut a site off, to start a sentence."""
        if no_routes(self._inputs):
            return msg("A lane of 0 km, which stands for no route, or another obstacle")
        return (
            msg("A closed road, a restricted zone, a one-way street or the sea")
            if self._has_truck_rules
            else msg("The sea")
        )

    def far_from_road(self) -> dict[str, float | None]:
        """The sites with a long leg to the roads in use, and its km; None where no road is within reach."""
        places, far = self._inputs.places, np.flatnonzero(self._legs > _FAR_KM[self._road_sources[0]])
        return {
            places[site].id: float(self._legs[site]) if self._legs[site] < np.inf else None for site in far.tolist()
        }

    def index(self, start: int, end: int) -> tuple[int, int, int]:
        """Of a pair with an anchor at either end."""
        return (OUT, self._row[start], end) if start in self._row else (BACK, self._row[end], start)

    def route(self, start: int, end: int) -> Route:
        """Along the roads if they join the two sites, else straight."""
        index = way, row, other = self.index(start, end)
        if self.km[index] == np.inf and self.source[index] == _LANE and no_routes(self._inputs):
            # A pipeline may still go there.
            return self._without_no_routes.route(start, end)
        anchor = self.anchors[row]
        path, km = self._points[[anchor, other]], np.ones(1)
        if (source := SOURCES[self.source[index]]) in self._road_sources:
            path, km = self._router(source).route(anchor, other, way, float(self.km[index]))
        for name in self._road_sources if source == "lane" and self.straight[row, other] else ():
            if np.isfinite(self._router(name).km_from(anchor, way)[other]):
                path, km = self._router(name).route(anchor, other, way)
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
