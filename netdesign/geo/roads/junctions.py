"""Lines as a network: where they meet, and where they only pass over each other."""

from dataclasses import replace

import numpy as np
import shapely

from netdesign.geo.paths import Paths
from netdesign.geo.roads.network import Feet, Network
from netdesign.geo.roads.rules import Roads
from netdesign.geo.sphere import geodesic_km

# A loose end joins a road this near. In a survey, most are true dead ends.
JOINING_KM, SURVEYED_JOINING_KM = 0.025, 0.005
_STEPS_A_DEGREE = 1e6


def network_of(roads: Roads) -> Network:
    """Lines meet where they share a point or cross on one level, and where an end nearly touches another line."""
    paths = Paths.from_geometries(roads.lines)
    line = np.repeat(paths.owners, np.diff(paths.starts))
    is_end = np.isin(np.arange(len(line)), np.r_[paths.starts[:-1], paths.starts[1:] - 1])
    # A bridge is entered at its ends, whatever lies under its other points.
    level = np.where(is_end | roads.is_surveyed[line], 0, roads.level[line])
    x, y = np.round(paths.points * _STEPS_A_DEGREE).astype(np.int64).T
    _, first, node = np.unique((x * 2**29 + y) * 16 + level % 16, return_index=True, return_inverse=True)
    starts = paths.segment_starts[node[paths.segment_starts] != node[paths.segment_starts + 1]]
    nodes, edges, line = paths.points[first], np.column_stack([node[starts], node[starts + 1]]), line[starts]
    km = geodesic_km(nodes[edges[:, 0]], nodes[edges[:, 1]])
    network = Network(nodes, edges, km, roads.is_one_way[line], roads.is_barred[line])
    points, crossings = _crossings(network, np.flatnonzero(~roads.is_surveyed[line]), roads.level[line])
    feet = Feet.joined([crossings, _loose_ends(network, roads, line)])
    return replace(network, nodes=np.vstack([nodes, points])).tied(feet)


def _cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]


def _crossings(network: Network, edges: np.ndarray, level: np.ndarray) -> tuple[np.ndarray, Feet]:
    """The new nodes, and their feet on both edges."""
    segments = shapely.linestrings(network.nodes[network.edges[edges]])
    one, two = edges[shapely.STRtree(segments).query(segments)]
    one, two = (side[(one < two) & (level[one] == level[two])] for side in (one, two))
    apart = ~(network.edges[one][:, :, None] == network.edges[two][:, None]).any(axis=(1, 2))
    one, two = one[apart], two[apart]
    (a, b), (c, d) = (network.nodes[network.edges[side].T] for side in (one, two))
    with np.errstate(divide="ignore", invalid="ignore"):
        along = np.array([_cross(c - a, d - c), _cross(c - a, b - a)]) / _cross(b - a, d - c)
    meet = (np.abs(along - 0.5) <= 0.5 + 1e-9).all(axis=0)
    along, nodes = np.clip(along[:, meet], 0, 1), len(network.nodes) + np.arange(meet.sum())
    points = a[meet] + along[0, :, None] * (b - a)[meet]
    return points, Feet(np.r_[nodes, nodes], np.r_[one[meet], two[meet]], along.ravel())


def _loose_ends(network: Network, roads: Roads, line: np.ndarray) -> Feet:
    """Each one's foot on the nearest other line. A road does not climb onto a bridge that passes over its end."""
    own = np.zeros(len(network.nodes), int)
    own[network.edges] = line[:, None]
    ends = np.flatnonzero(np.bincount(network.edges.ravel(), minlength=len(own)) == 1)
    feet, km = network.within_reach(ends, JOINING_KM)
    mine, other = own[feet.node], line[feet.edge]
    reach = np.where(roads.is_surveyed[mine], SURVEYED_JOINING_KM, JOINING_KM)
    # A road that stops at the end of its own short last stretch is no nearer to the line that the stretch leaves.
    neighbour = np.zeros(len(own), int)
    neighbour[network.edges] = network.edges[:, ::-1]
    is_apart = (mine != other) & (network.edges[feet.edge] != neighbour[feet.node, None]).all(axis=1)
    is_level = (roads.level[other] == 0) | (roads.level[mine] != 0)
    usable = np.flatnonzero(is_apart & is_level & (km <= reach))
    usable = usable[np.lexsort((km[usable], feet.node[usable]))]
    return feet.take(usable[np.unique(feet.node[usable], return_index=True)[1]])
