"""Shortest road routes between sites."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from netdesign.geo.network import Network

# The mean of some quantities along each of a number of straight segments, one row a segment.
Means = Callable[[np.ndarray, np.ndarray], np.ndarray]
_SHORTEST_KM = 1e-9  # A sparse matrix cannot tell a length of 0 from no edge.


def _both_ways(network: Network) -> csr_array:
    tails, heads = np.r_[network.edges, network.edges[:, ::-1]].T
    km = np.maximum(np.r_[network.km, network.km], _SHORTEST_KM)
    size = len(network.nodes)
    order = np.argsort(tails, kind="stable")
    starts = np.r_[0, np.cumsum(np.bincount(tails, minlength=size))]
    # Built from its parts, because the usual constructor adds up parallel edges.
    return csr_array((km[order], heads[order].astype(np.int32), starts.astype(np.int32)), (size, size))


def _near_sites(network: Network, sites: np.ndarray) -> np.ndarray:
    """The nodes that a route between two sites can pass.

    If all sites are within R of one of them, every point of such a route is within 2R of it.
    """
    graph = _both_ways(network)
    points = network.nodes[sites]
    near = np.zeros(len(network.nodes), bool)
    waiting = sites[np.argsort(np.abs(points - points.mean(axis=0)).sum(axis=1))]
    waiting = waiting[np.diff(graph.indptr)[waiting] > 0]
    while len(waiting):
        km = dijkstra(graph, indices=waiting[0])
        reached = np.isfinite(km[waiting])
        near |= km <= 2 * km[waiting[reached]].max() * (1 + 1e-9)
        waiting = waiting[~reached]
    near[sites] = True
    return near


class Router:
    """Sites are numbered as in `points`."""

    def __init__(self, network: Network, points: np.ndarray, access_km: float) -> None:
        network, sites = network.with_sites(points, access_km)
        near = _near_sites(network, sites)
        number, kept = np.cumsum(near) - 1, near[network.edges].all(axis=1)
        self._nodes, self._sites = network.nodes[near], number[sites]
        self._graph = _both_ways(Network(self._nodes, number[network.edges[kept]], network.km[kept]))
        self._tree = lru_cache(64)(self._grow_tree)
        self._edge_means: dict[int, np.ndarray] = {}

    def _grow_tree(self, site: int, most_km: float = np.inf) -> tuple[np.ndarray, np.ndarray]:
        """The km to each node, and the node before it, which for the root and the unreached is itself."""
        km, before = dijkstra(self._graph, indices=self._sites[site], return_predecessors=True, limit=most_km)
        return km, np.where(before < 0, np.arange(len(before)), before)

    def km_from(self, site: int) -> np.ndarray:
        """To every site; infinite where no road leads."""
        return self._tree(site)[0][self._sites]

    def route(self, start: int, end: int, known_km: float | None = None) -> tuple[np.ndarray, np.ndarray]:
        """The points of a route that exists, and the km of each of its segments."""
        # With its length known, only the roads within that need searching.
        km, before = self._tree(start) if known_km is None else self._grow_tree(start, known_km * (1 + 1e-9))
        nodes = [self._sites[end]]
        while nodes[-1] != self._sites[start]:
            nodes.append(before[nodes[-1]])
        return self._nodes[nodes[::-1]], np.diff(km[nodes[::-1]])

    def means_from(self, site: int, means: Means) -> np.ndarray:
        """The means along the route to every site, weighted by km."""
        km, before = self._tree(site)
        # Jumps that double in length reach the root in a logarithmic number of array operations.
        jumps = [before]
        while not np.array_equal(further := jumps[-1][jumps[-1]], jumps[-1]):
            jumps.append(further)
        used = np.zeros(len(before), bool)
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
