"""Shortest road routes between sites."""

import copy
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from netdesign.geo.roads.network import Network, atlas_network, touches

# The mean of some quantities along each of a number of straight segments, one row a segment.
Means = Callable[[np.ndarray, np.ndarray], np.ndarray]
OUT, BACK = 0, 1
_RISK_DETOUR = 2  # Routes of least risk are sought among those of up to this factor.
_SHORTEST_KM = 1e-9  # A sparse matrix cannot tell a length of 0 from no edge.


def _graph(network: Network, weights: np.ndarray, way: int = OUT) -> csr_array:
    two_way, size = ~network.is_one_way, len(network.nodes)
    tails, heads = np.r_[network.edges, network.edges[two_way, ::-1]].T[:: 1 if way == OUT else -1]
    weights, order = np.maximum(np.r_[weights, weights[two_way]], _SHORTEST_KM), np.argsort(tails, kind="stable")
    starts = np.r_[0, np.cumsum(np.bincount(tails, minlength=size))]
    # Built from its parts, because the usual constructor adds up parallel edges.
    return csr_array((weights[order], heads[order].astype(np.int32), starts.astype(np.int32)), (size, size))


def _near_sites(network: Network, sites: np.ndarray, slack: float) -> np.ndarray:
    """The nodes that a route between two sites can pass, if it is at most `slack` times as long as the shortest.

    If all sites are within R of one of them, every point of a shortest route is within 2R of it.
    """
    graph = _graph(network, network.km)
    points = network.nodes[sites]
    near = np.zeros(len(network.nodes), bool)
    waiting = sites[np.argsort(np.abs(points - points.mean(axis=0)).sum(axis=1))]
    waiting = waiting[np.diff(graph.indptr)[waiting] > 0]
    while len(waiting):
        km = dijkstra(graph, indices=waiting[0])
        reached = np.isfinite(km[waiting])
        near |= km <= (1 + slack) * km[waiting[reached]].max() * (1 + 1e-9)
        waiting = waiting[~reached]
    near[sites] = True
    return near


class Router:
    """Sites are numbered as in `points`. With `hazard`, routes take the least risk and not the least km."""

    def __init__(
        self, network: Network, points: np.ndarray, access_km: float, zones: np.ndarray, hazard: Means | None = None
    ) -> None:
        network, sites, self.access_km = network.with_sites(points, access_km, zones)
        is_closed = (
            network.is_barred | touches(zones, *network.nodes[network.edges.T]) if len(zones) else network.is_barred
        )
        self.is_directed = bool(network.is_one_way.any())
        has_rules = self.is_directed or is_closed.any()
        # Sites of one part that no route joins are cut off, and not just in a gap of the data.
        self.part = network.parts(by_the_rules=False)[sites] if has_rules else np.arange(len(sites))
        network = network.only(~is_closed) if is_closed.any() else network
        near = np.ones(len(network.nodes), bool)
        if not self.is_directed:
            near = _near_sites(network, sites, _RISK_DETOUR if hazard else 1)
        number, network = np.cumsum(near) - 1, network.only(near[network.edges].all(axis=1))
        network = replace(network, nodes=network.nodes[near], edges=number[network.edges])
        self._nodes, self._sites, self._by_risk = network.nodes, number[sites], hazard is not None
        weights = network.km
        if hazard:
            per_km = hazard(*network.nodes[network.edges.T])[:, 1]
            # Among routes of no risk, the shortest.
            weights = weights * (per_km / (per_km.max(initial=0) or 1) + 1e-6) * 1e6
            self._km = _graph(replace(network, is_one_way=network.is_one_way & False), network.km)
        self._graphs = [_graph(network, weights, way) for way in (OUT, BACK)[: 1 + self.is_directed]]
        self._forget()

    def _forget(self) -> None:
        self._tree = lru_cache(64)(self._grow_tree)
        self._edge_means: dict[int, np.ndarray] = {}

    @staticmethod
    def on_the_atlas(points: np.ndarray, access_km: float) -> "Router":
        """The runs of a sweep or a queue share the work of joining the same sites to the roads."""
        router = copy.copy(_atlas_router(points.tobytes(), access_km))
        router._forget()
        return router

    def _grow_tree(self, site: int, way: int, most_km: float = np.inf) -> tuple[np.ndarray, np.ndarray]:
        """For each node, its km and the next node towards the site: for that and the unreached, the node itself."""
        graph, limit = self._graphs[way * self.is_directed], np.inf if self._by_risk else most_km
        km, before = dijkstra(graph, indices=self._sites[site], return_predecessors=True, limit=limit)
        before = np.where(before < 0, np.arange(len(before)), before)
        if self._by_risk:
            tails, last = np.repeat(np.arange(len(km)), np.diff(self._km.indptr)), np.full(len(km), np.inf)
            taken = before[self._km.indices] == tails
            np.minimum.at(last, self._km.indices[taken], self._km.data[taken])
            last[self._sites[site]] = 0
            for jump in _jumps(before):
                last = last + last[jump]
            km = last
        return km, before

    def km_from(self, site: int, way: int = OUT) -> np.ndarray:
        """To every site, or BACK from it; infinite where no road leads."""
        return self._tree(site, way * self.is_directed)[0][self._sites]

    def route(self, site: int, other: int, way: int, known_km: float | None = None) -> tuple[np.ndarray, np.ndarray]:
        """The points of a route that exists, listed from `site` whichever way it is driven, and its segments' km."""
        # With its length known, only the roads within that need searching.
        if known_km is None or self._by_risk:
            km, before = self._tree(site, way * self.is_directed)
        else:
            km, before = self._grow_tree(site, way, known_km * (1 + 1e-9))
        nodes = [self._sites[other]]
        while nodes[-1] != self._sites[site]:
            nodes.append(before[nodes[-1]])
        return self._nodes[nodes[::-1]], np.maximum(np.diff(km[nodes[::-1]]), 0)

    def means_from(self, site: int, way: int, means: Means) -> np.ndarray:
        """The means along the route to every site, weighted by km."""
        km, before = self._tree(site, way * self.is_directed)
        jumps, used = _jumps(before), np.zeros(len(before), bool)
        used[self._sites] = True
        for jump in jumps:
            used[jump[used]] = True
        heads = np.flatnonzero(used & (before != np.arange(len(before))))
        on_edges = self._remembered(means, before[heads], heads)
        totals = np.zeros((len(before), on_edges.shape[1]))
        totals[heads] = on_edges * (km[heads] - km[before[heads]])[:, None]
        for jump in jumps:
            totals[heads] += totals[jump[heads]]
        return totals[self._sites] / np.maximum(km[self._sites], _SHORTEST_KM)[:, None]

    def _remembered(self, means: Means, tails: np.ndarray, heads: np.ndarray) -> np.ndarray:
        keys = np.minimum(tails, heads).astype(np.int64) * len(self._nodes) + np.maximum(tails, heads)
        new = np.array([key not in self._edge_means for key in keys.tolist()], bool)
        found = means(self._nodes[tails[new]], self._nodes[heads[new]])
        self._edge_means.update(zip(keys[new].tolist(), found, strict=True))
        return np.reshape([self._edge_means[key] for key in keys.tolist()], (len(keys), found.shape[1]))


def _jumps(before: np.ndarray) -> list[np.ndarray]:
    """Jumps that double in length reach the root in a logarithmic number of array operations."""
    jumps = [before]
    while not np.array_equal(further := jumps[-1][jumps[-1]], jumps[-1]):
        jumps.append(further)
    return jumps


@lru_cache(2)
def _atlas_router(points: bytes, access_km: float) -> Router:
    return Router(atlas_network(), np.frombuffer(points).reshape(-1, 2), access_km, np.empty(0, object))
