"""A road network, and how sites and drawn roads are joined to it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from netdesign.geo import atlas
from netdesign.geo.land import crosses_sea
from netdesign.geo.sphere import KM_PER_DEGREE, geodesic_km, km_per_mercator_degree

# A drawn road meets any road that passes this close to one of its points.
JUNCTION_KM = 2.0
_FIRST_REACHES_KM = (0.3, 2.0)  # A city has too many streets within the whole reach.


class Feet(NamedTuple):
    """Where nodes meet edges."""

    node: np.ndarray
    edge: np.ndarray
    along: np.ndarray  # From 0 at the edge's first node to 1 at its second.

    @staticmethod
    def joined(parts: Iterable["Feet"]) -> "Feet":
        return Feet(*map(np.concatenate, zip(*parts, strict=True)))

    def take(self, chosen: np.ndarray) -> "Feet":
        return Feet(*(column[chosen] for column in self))


def touches(zones: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Whether each straight leg meets any of the shapes."""
    found = np.zeros(len(start), bool)
    if len(zones):
        low, high = np.split(shapely.total_bounds(zones), 2)
        near = np.flatnonzero(((np.maximum(start, end) >= low) & (np.minimum(start, end) <= high)).all(axis=1))
        legs = shapely.STRtree(shapely.linestrings(np.stack([start[near], end[near] + 1e-12], axis=1)))
        found[near[legs.query(zones, predicate="intersects")[1]]] = True
    return found


@dataclass(frozen=True, eq=False)
class Network:
    nodes: np.ndarray  # Longitude and latitude.
    edges: np.ndarray  # Two nodes each.
    km: np.ndarray  # By edge, like the next two.
    is_one_way: np.ndarray
    is_barred: np.ndarray
    # A part that is shorter, as a share of the longest within a site's reach, is an island.
    island_share: float = 0.25

    def only(self, kept: np.ndarray) -> "Network":
        parts = {name: getattr(self, name)[kept] for name in ("edges", "km", "is_one_way", "is_barred")}
        return replace(self, **parts)

    def _with_edges(self, nodes: np.ndarray, edges: np.ndarray, *columns: np.ndarray) -> "Network":
        own = (self.km, self.is_one_way, self.is_barred)
        km, one_way, barred = map(np.concatenate, zip(own, columns, strict=True))
        nodes, edges = np.vstack([self.nodes, nodes]), np.vstack([self.edges, edges])
        return Network(nodes, edges, km, one_way, barred, self.island_share)

    def with_sites(
        self, points: np.ndarray, access_km: float, zones: np.ndarray
    ) -> tuple["Network", np.ndarray, np.ndarray]:
        """With a node for each point, tied to the nearest road within reach; those nodes; and their legs' km."""
        sites = len(self.nodes) + np.arange(len(points))
        grown = replace(self, nodes=np.vstack([self.nodes, points]))
        vars(grown)["_connected_km"] = self._connected_km  # The edges are the same, and the atlas has it already.
        feet, km = grown._nearest(sites, np.arange(len(self.km)), access_km, zones), np.full(len(points), np.inf)
        km[feet.node - len(self.nodes)] = geodesic_km(grown.nodes[feet.node], grown._position(feet))
        return grown.tied(feet), sites, km

    def with_roads(self, added: "Network", access_km: float) -> "Network":
        """With more roads, which meet the others where they come close and have access legs at loose ends."""
        grown = self._with_edges(
            added.nodes, added.edges + len(self.nodes), added.km, added.is_one_way, added.is_barred
        )
        old_edges, new_edges = np.arange(len(self.km)), len(self.km) + np.arange(len(added.km))
        is_end = np.bincount(added.edges.ravel(), minlength=len(added.nodes)) == 1
        ends, bends = (len(self.nodes) + np.flatnonzero(chosen) for chosen in (is_end, ~is_end))
        feet = (
            grown._nearest(ends, old_edges, max(access_km, JUNCTION_KM)),
            grown._nearest(bends, old_edges, JUNCTION_KM),
            grown._nearest(ends, new_edges, JUNCTION_KM, others_only=True),
        )
        return grown.tied(Feet.joined(feet))

    def parts(self, *, by_the_rules: bool) -> np.ndarray:
        """By node: a number shared by all that can reach each other, by the rules or by any road in any direction."""
        edges = self.edges[~self.is_barred] if by_the_rules else self.edges
        if is_directed := by_the_rules and bool(self.is_one_way.any()):
            edges = np.r_[edges, self.edges[~self.is_barred & ~self.is_one_way, ::-1]]
        graph = coo_array((np.ones(len(edges)), edges.T), (len(self.nodes), len(self.nodes)))
        return connected_components(graph, directed=is_directed, connection="strong")[1]

    @cached_property
    def _connected_km(self) -> np.ndarray:
        """For each edge, the length of the roads that a truck can go on to and return from: 0 in a one-way dead end."""
        part = self.parts(by_the_rules=True)[self.edges]
        is_open = (part[:, 0] == part[:, 1]) & ~self.is_barred
        return np.bincount(part[:, 0], self.km * is_open)[part[:, 0]] * is_open

    def _position(self, feet: Feet) -> np.ndarray:
        start, end = (self.nodes[self.edges[feet.edge, side]] for side in (0, 1))
        return start + feet.along[:, None] * (end - start)

    def _nearest(
        self,
        nodes: np.ndarray,
        edges: np.ndarray,
        reach_km: float,
        zones: np.ndarray = np.empty(0, object),  # noqa: B008
        *,
        others_only: bool = False,
    ) -> Feet:
        """For each node that has one, the nearest point of the edges within reach and not across the sea."""
        index, found = self._index(nodes, edges, reach_km), []
        longest = self._connected_km[index[1]].max(initial=0)
        for reach in (*(km for km in _FIRST_REACHES_KM if km < reach_km), reach_km):
            feet, km = self._feet(nodes, index, reach)
            size, largest = self._connected_km[feet.edge], np.full(len(self.nodes), longest * (reach < reach_km))
            np.maximum.at(largest, feet.node, size)
            # Islands, dead ends and closed roads lead nowhere, so they are the last resort.
            is_poor = (size < self.island_share * largest[feet.node]) & (not others_only)
            rank = 2 * is_poor + touches(zones, self.nodes[feet.node], self._position(feet))
            usable = (rank == 0) | (reach == reach_km)
            if others_only:
                usable &= (self.edges[feet.edge] != feet.node[:, None]).all(axis=1)
            waiting = np.flatnonzero(usable)
            found.append(
                self._first_dry(feet.take(waiting[np.lexsort((km[waiting], rank[waiting], feet.node[waiting]))]))
            )
            nodes = np.setdiff1d(nodes, found[-1].node)
        return Feet.joined(found)

    def _first_dry(self, feet: Feet) -> Feet:
        """Of each node's feet, which stand together."""
        chosen = [feet.take(np.empty(0, int))]
        while len(feet.node):
            tried = feet.take(is_first := np.r_[True, np.diff(feet.node) != 0])
            dry = ~crosses_sea(self.nodes[tried.node], self._position(tried))
            chosen.append(tried.take(dry))
            feet = feet.take(~is_first & np.isin(feet.node, tried.node[~dry]))
        return Feet.joined(chosen)

    def _reach(self, nodes: np.ndarray, km: float) -> np.ndarray:
        """In degrees east and north."""
        east = km_per_mercator_degree(self.nodes[nodes, 1])
        return 1.02 * km / np.column_stack([east, np.full(len(nodes), KM_PER_DEGREE)]) + 1e-12

    def _index(self, nodes: np.ndarray, edges: np.ndarray, reach_km: float) -> tuple[shapely.STRtree, np.ndarray]:
        """Of the edges that may be within reach."""
        reach = self._reach(nodes, reach_km)
        low, high = (
            (self.nodes[nodes] - reach).min(axis=0, initial=180),
            (self.nodes[nodes] + reach).max(axis=0, initial=-180),
        )
        for axis in (0, 1):
            first, second = (self.nodes[:, axis][self.edges[edges, side]] for side in (0, 1))
            edges = edges[(np.maximum(first, second) >= low[axis]) & (np.minimum(first, second) <= high[axis])]
        return shapely.STRtree(shapely.linestrings(self.nodes[self.edges[edges]])), edges

    def within_reach(self, nodes: np.ndarray, reach_km: float) -> tuple[Feet, np.ndarray]:
        """Each node's foot on every edge within reach, and the km to it."""
        return self._feet(nodes, self._index(nodes, np.arange(len(self.km)), reach_km), reach_km)

    def _feet(
        self, nodes: np.ndarray, index: tuple[shapely.STRtree, np.ndarray], reach_km: float
    ) -> tuple[Feet, np.ndarray]:
        (tree, edges), points, reach = index, self.nodes[nodes], self._reach(nodes, reach_km)
        point, found = tree.query(shapely.box(*(points - reach).T, *(points + reach).T))
        # In a frame where a degree east is as long as a degree north.
        start, end = ((self.nodes[self.edges[edges[found], side]] - points[point]) / reach[point] for side in (0, 1))
        step = end - start
        along = -(start * step).sum(axis=1) / np.maximum((step * step).sum(axis=1), 1e-30)
        feet = Feet(nodes[point], edges[found], np.clip(along, 0, 1))
        km = geodesic_km(self.nodes[feet.node], self._position(feet))
        return feet.take(km <= reach_km), km[km <= reach_km]

    def tied(self, feet: Feet) -> "Network":
        """With each edge cut at its feet, sharing out its km, and a straight leg to each foot."""
        if not len(feet.node):
            return self
        node, edge, along = feet = feet.take(np.lexsort((feet.along, feet.edge)))
        positions, foot = self._position(feet), len(self.nodes) + np.arange(len(node))
        is_first, is_last = np.r_[True, np.diff(edge) != 0], np.r_[np.diff(edge) != 0, True]
        previous = np.where(is_first, self.edges[edge, 0], foot - 1)
        kept = np.ones(len(self.km), bool)
        kept[edge] = False
        edges = (np.c_[previous, foot], np.c_[foot, self.edges[edge, 1]][is_last], np.c_[node, foot])
        shares = np.r_[along - np.where(is_first, 0, np.roll(along, 1)), 1 - along[is_last]]
        whole, legs = np.r_[edge, edge[is_last]], np.zeros(len(node), bool)
        km = np.r_[self.km[whole] * shares, geodesic_km(self.nodes[node], positions)]
        # A foot at a junction belongs to every road there, whatever the rules of the one that it was found on.
        rules = (np.r_[flags[whole] & (shares > 1e-9), legs] for flags in (self.is_one_way, self.is_barred))
        return self.only(kept)._with_edges(positions, np.vstack(edges), km, *rules)


@cache
def atlas_network() -> Network:
    nodes, edges, km = atlas.road_graph()
    return Network(nodes, edges, km, np.zeros(len(km), bool), np.zeros(len(km), bool), island_share=0.01)
