"""A road network, and how sites and drawn roads are joined to it."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from netdesign.geo import atlas
from netdesign.geo.land import crosses_sea
from netdesign.geo.paths import Paths
from netdesign.geo.sphere import KM_PER_DEGREE, geodesic_km, km_per_mercator_degree

# A drawn road meets any road that passes this close to one of its points.
JUNCTION_KM = 2.0
_SAME_POINT_DEGREES = 1e-6
_STRAY_SHARE = 0.01


class Feet(NamedTuple):
    """Where nodes meet edges."""

    node: np.ndarray
    edge: np.ndarray
    along: np.ndarray  # From 0 at the edge's first node to 1 at its second.


@dataclass(frozen=True, eq=False)
class Network:
    nodes: np.ndarray  # Longitude and latitude.
    edges: np.ndarray  # Two nodes each; good both ways.
    km: np.ndarray

    def with_sites(self, points: np.ndarray, access_km: float) -> tuple["Network", np.ndarray]:
        """With a node for each point, tied to the nearest road within reach; and those nodes."""
        sites = len(self.nodes) + np.arange(len(points))
        grown = Network(np.vstack([self.nodes, points]), self.edges, self.km)
        return grown._tied(grown._nearest(sites, np.arange(len(self.km)), access_km)), sites

    def with_roads(self, roads: np.ndarray, access_km: float) -> "Network":
        """With more roads, which meet the others where they come close and have access legs at loose ends."""
        added = network_of(roads)
        grown = Network(
            np.vstack([self.nodes, added.nodes]),
            np.vstack([self.edges, added.edges + len(self.nodes)]),
            np.r_[self.km, added.km],
        )
        old_edges = np.arange(len(self.km))
        is_end = np.bincount(added.edges.ravel(), minlength=len(added.nodes)) == 1
        ends, bends = (len(self.nodes) + np.flatnonzero(chosen) for chosen in (is_end, ~is_end))
        feet = (
            grown._nearest(ends, old_edges, max(access_km, JUNCTION_KM)),
            grown._nearest(bends, old_edges, JUNCTION_KM),
            grown._nearest(ends, len(self.km) + np.arange(len(added.km)), JUNCTION_KM, others_only=True),
        )
        return grown._tied(Feet(*map(np.concatenate, zip(*feet, strict=True))))

    @cached_property
    def _connected_km(self) -> np.ndarray:
        """For each edge, the length of all the roads that it is connected to."""
        graph = coo_array((np.ones(len(self.km)), self.edges.T), (len(self.nodes), len(self.nodes)))
        part = connected_components(graph, directed=False)[1][self.edges[:, 0]]
        return np.bincount(part, self.km)[part]

    def _position(self, feet: Feet) -> np.ndarray:
        start, end = (self.nodes[self.edges[feet.edge, side]] for side in (0, 1))
        return start + feet.along[:, None] * (end - start)

    def _nearest(self, nodes: np.ndarray, edges: np.ndarray, reach_km: float, *, others_only: bool = False) -> Feet:
        """For each node that has one, the nearest point of the edges within reach and not across the sea."""
        feet = self._within_reach(nodes, edges, reach_km)
        km = geodesic_km(self.nodes[feet.node], self._position(feet))
        usable = km <= reach_km
        if others_only:
            usable &= (self.edges[feet.edge] != feet.node[:, None]).all(axis=1)
        waiting = np.flatnonzero(usable)
        # Road data holds stray fragments that lead nowhere, so they are the last resort.
        size, largest = self._connected_km[feet.edge[waiting]], np.zeros(len(self.nodes))
        np.maximum.at(largest, feet.node[waiting], size)
        is_stray = (size < _STRAY_SHARE * largest[feet.node[waiting]]) & (not others_only)
        waiting = waiting[np.lexsort((km[waiting], is_stray, feet.node[waiting]))]
        chosen = [waiting[:0]]
        while len(waiting):
            is_first = np.r_[True, np.diff(feet.node[waiting]) != 0]
            tried = Feet(*(column[waiting[is_first]] for column in feet))
            dry = ~crosses_sea(self.nodes[tried.node], self._position(tried))
            chosen.append(waiting[is_first][dry])
            waiting = waiting[~is_first & np.isin(feet.node[waiting], tried.node[~dry])]
        return Feet(*(column[np.concatenate(chosen)] for column in feet))

    def _within_reach(self, nodes: np.ndarray, edges: np.ndarray, reach_km: float) -> Feet:
        """Each node's foot on every edge that may be within reach."""
        if not len(nodes):
            return Feet(nodes, nodes, np.empty(0))
        points = self.nodes[nodes]
        km_per_degree = km_per_mercator_degree(points[:, 1])
        reach = 1.02 * reach_km / np.column_stack([km_per_degree, np.full(len(nodes), KM_PER_DEGREE)])
        low, high = points - reach, points + reach
        for axis in (0, 1):
            first, second = (self.nodes[:, axis][self.edges[edges, side]] for side in (0, 1))
            after_low = np.maximum(first, second) >= low[:, axis].min()
            edges = edges[after_low & (np.minimum(first, second) <= high[:, axis].max())]
        tree = shapely.STRtree(shapely.linestrings(self.nodes[self.edges[edges]]))
        point, found = tree.query(shapely.box(*low.T, *high.T))
        # In a frame where a degree east is as long as a degree north.
        start, end = (
            (self.nodes[self.edges[edges[found], side]] - points[point]) / (reach[point] + 1e-12) for side in (0, 1)
        )
        step = end - start
        along = -(start * step).sum(axis=1) / np.maximum((step * step).sum(axis=1), 1e-30)
        return Feet(nodes[point], edges[found], np.clip(along, 0, 1))

    def _tied(self, feet: Feet) -> "Network":
        """With each edge cut at its feet, sharing out its km, and a straight leg to each foot."""
        if not len(feet.node):
            return self
        order = np.lexsort((feet.along, feet.edge))
        node, edge, along = (column[order] for column in feet)
        positions = self._position(feet)[order]
        foot = len(self.nodes) + np.arange(len(node))
        is_first, is_last = np.r_[True, np.diff(edge) != 0], np.r_[np.diff(edge) != 0, True]
        previous = np.where(is_first, self.edges[edge, 0], foot - 1)
        kept = np.ones(len(self.km), bool)
        kept[edge] = False
        edges = (
            self.edges[kept],
            np.column_stack([previous, foot]),
            np.column_stack([foot, self.edges[edge, 1]])[is_last],
            np.column_stack([node, foot]),
        )
        km = (
            self.km[kept],
            self.km[edge] * (along - np.where(is_first, 0, np.roll(along, 1))),
            (self.km[edge] * (1 - along))[is_last],
            geodesic_km(self.nodes[node], positions),
        )
        return Network(np.vstack([self.nodes, positions]), np.vstack(edges), np.concatenate(km))


@cache
def atlas_network() -> Network:
    return Network(*atlas.road_graph())


def network_of(lines: np.ndarray) -> Network:
    """Lines meet where they cross or share a point."""
    paths = Paths.from_geometries([shapely.union_all(lines, grid_size=_SAME_POINT_DEGREES)])
    nodes, node_of = np.unique(paths.points, axis=0, return_inverse=True)
    edges = np.column_stack([node_of.ravel()[paths.segment_starts + side] for side in (0, 1)])
    return Network(nodes, edges, geodesic_km(nodes[edges[:, 0]], nodes[edges[:, 1]]))
