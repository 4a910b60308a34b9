"""Sea routes: searoute's shipping lanes, joined to a finer net along the atlas's coasts and then pulled taut."""

from functools import cache, cached_property
from itertools import pairwise, product

import numpy as np
import searoute
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import Delaunay, KDTree

from netdesign.geo.land import AT_SEA, crosses_land, far_from_sea, land_groups, land_within
from netdesign.geo.sphere import geodesic_km

# In degrees.
_AROUND, _OPEN_STEP, _COAST_STEP, _OFFING = 2, 0.25, 0.08, 0.02
_LONGEST_LINK, _LONGEST_STRAIGHT, _DRAWN_STEP = 1.5, 15, 1.0
_RIVER = 0.25  # A lane that runs farther inland follows a river, which is no way for a tanker.
_CANALS = ("suez", "panama")
_OVERLAND, _BY_CANAL = 4, 1.5  # A lane that touches the land is taken only where it saves this factor.
_NEAREST_LANES = 12
_SMALLEST_SEA = 40  # Points of the net. Less is a lagoon.


def _wrapped(points: np.ndarray) -> np.ndarray:
    return np.c_[(points[:, 0] + 180) % 360 - 180, points[:, 1]]


def _beside(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The ends, with longitudes that are within half a turn of the starts'."""
    return start + _wrapped(end - start)


@cache
def _shipping_lanes() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The points, the two points of each lane, and whether it is a canal."""
    lanes = [lane for lane in searoute.setup_M().edges(data="passage") if lane[2] != "northwest"]
    ends = _wrapped(np.reshape([lane[:2] for lane in lanes], (-1, 2))).round(5)
    points, numbers = np.unique(ends, axis=0, return_inverse=True)
    pairs, is_canal = numbers.reshape(-1, 2), np.array([lane[2] in _CANALS for lane in lanes])
    is_kept = is_canal | ~far_from_sea(points, _RIVER)[pairs].any(axis=1)
    return points, pairs[is_kept], is_canal[is_kept]


def _waypoints(centres: np.ndarray) -> np.ndarray:
    """Near the centres: a grid in open water, and a string of points just off each shore."""
    steps = np.stack(np.meshgrid(*[np.arange(-_AROUND, _AROUND + 1)] * 2), axis=-1).reshape(-1, 2)
    tiles = np.unique(_wrapped((np.floor(centres)[:, None] + steps).reshape(-1, 2)), axis=0)
    tiles = tiles[np.abs(tiles[:, 1] + 0.5) < 85]
    area = shapely.union_all(shapely.box(*tiles.T, *(tiles + 1).T))
    shores = shapely.simplify(shapely.buffer(land_within(area), _OFFING, quad_segs=1), _OFFING / 3)
    coast = shapely.get_coordinates(shapely.segmentize(shores, _COAST_STEP))
    grid = np.stack(np.meshgrid(*[np.arange(_OPEN_STEP / 2, 1, _OPEN_STEP)] * 2), axis=-1).reshape(-1, 2)
    points = _wrapped(np.r_[coast, (tiles[:, None] + grid).reshape(-1, 2)])
    return points[land_groups(points) == AT_SEA]


def _links(points: np.ndarray) -> np.ndarray:
    """Between neighbouring points that see each other, also across the 180th meridian."""
    numbers = np.r_[np.arange(len(points)), np.flatnonzero(points[:, 0] < _LONGEST_LINK - 180)]
    spread = points[numbers] + np.c_[360 * (np.arange(len(numbers)) >= len(points)), np.zeros(len(numbers))]
    corners = Delaunay(spread).simplices
    pairs = np.unique(np.sort(np.r_[corners[:, :2], corners[:, 1:], corners[:, ::2]]), axis=0)
    pairs = pairs[np.abs(spread[pairs[:, 0]] - spread[pairs[:, 1]]).max(axis=1) <= _LONGEST_LINK]
    return numbers[pairs[~crosses_land(spread[pairs[:, 0]], spread[pairs[:, 1]])]]


def _long_links(points: np.ndarray, entries: np.ndarray, on_lanes: np.ndarray) -> np.ndarray:
    """Far from the lanes, a site's own net reaches none. So it is joined to the near lanes and sites that it sees."""
    pairs = []
    for entry, others in product(entries.tolist(), (on_lanes, entries)):
        apart = np.abs(_wrapped(points[others] - points[entry])).max(axis=1)
        pairs += [(entry, others[n]) for n in np.argsort(apart)[:_NEAREST_LANES] if apart[n] <= 2 * _LONGEST_STRAIGHT]
    start, end = points[np.transpose(pairs)]
    return np.array(pairs)[~crosses_land(start, _beside(start, end))]


class _Net:
    def __init__(self, sites: np.ndarray, centres: np.ndarray) -> None:
        lane_points, lanes, is_canal = _shipping_lanes()
        self.points = points = np.r_[lane_points, _waypoints(centres), _wrapped(sites)]
        start = points[lanes[:, 0]]
        self.overland = lanes[is_overland := crosses_land(start, _beside(start, points[lanes[:, 1]]))]
        links = np.r_[lanes, _links(points)]
        shape = (len(points), len(points))
        water = connected_components(coo_array((np.ones(len(links)), tuple(links.T)), shape), directed=False)[1]
        open_sea = np.flatnonzero((np.bincount(water)[water] >= _SMALLEST_SEA) & (land_groups(points) == AT_SEA))
        # A site on the shore, or in a creek too narrow for the net, leaves it by a straight leg.
        self.entries = open_sea[KDTree(points[open_sea]).query(_wrapped(sites))[1]]
        links = np.sort(np.r_[links, _long_links(points, np.unique(self.entries), np.unique(lanes))])
        km = geodesic_km(points[links[:, 0]], points[links[:, 1]]) + 1e-6
        km[: len(lanes)] *= np.where(is_overland, np.where(is_canal, _BY_CANAL, _OVERLAND), 1)
        once = np.unique(links, axis=0, return_index=True)[1]
        self._graph = coo_array((km[once], tuple(links[once].T)), shape).tocsr()
        self._before: dict[int, np.ndarray] = {}

    def way(self, start: int, end: int) -> list[int]:
        """The points between two sites' entries; none if the land parts them."""
        if start not in self._before:
            self._before[start] = dijkstra(self._graph, False, self.entries[start], return_predecessors=True)[1]
        way = [int(self.entries[end])]
        while (before := self._before[start][way[-1]]) >= 0:
            way.append(int(before))
        return way[::-1] if way[-1] == self.entries[start] else []


class SeaRouter:
    def __init__(self, sites: np.ndarray, pairs: list[tuple[int, int]]) -> None:
        """`pairs` are those that may be asked for."""
        self._sites, self._pairs = sites, pairs

    @cached_property
    def net(self) -> _Net:
        """Refined around the sites, and then wherever the routes take a lane that touches the land."""
        net = _Net(self._sites, self._sites)
        taken = {frozenset(step) for pair in self._pairs for step in pairwise(net.way(*pair))}
        rough = [net.points[lane] for lane in net.overland if frozenset(lane.tolist()) in taken]
        along = [np.linspace(start, _beside(start[None], end[None])[0], 8) for start, end in rough]
        return _Net(self._sites, np.concatenate([self._sites, *along])) if rough else net

    def path(self, start: int, end: int) -> np.ndarray | None:
        """Where it crosses the 180th meridian, a point on one edge of the map is followed by its twin on the other."""
        if (self._sites[start] == self._sites[end]).all():
            return self._sites[[start, end]]
        if not (way := self.net.way(start, end)):
            return None
        path = np.r_[self._sites[[start]], self.net.points[way], self._sites[[end]]]
        path[:, 0] = np.unwrap(path[:, 0], period=360)
        line = shapely.segmentize(shapely.linestrings(_taut(_taut(path)[::-1])[::-1]), _DRAWN_STEP)
        return _cut_at_meridian(shapely.get_coordinates(line))


def _taut(path: np.ndarray) -> np.ndarray:
    """From each point on to the farthest that it sees."""
    kept = [0]
    while (here := kept[-1]) < len(path) - 1:
        ahead = here + 1 + np.flatnonzero(np.abs(path[here + 1 :] - path[here]).max(axis=1) <= _LONGEST_STRAIGHT)
        seen = ahead[~crosses_land(np.tile(path[here], (len(ahead), 1)), path[ahead])]
        kept.append(int(seen.max(initial=here + 1)))
    return path[kept]


def _cut_at_meridian(path: np.ndarray) -> np.ndarray:
    turns, points = np.floor((path[:, 0] + 180) / 360), _wrapped(path)
    for step in np.flatnonzero(np.diff(turns))[::-1]:
        (x0, y0), (x1, y1), edge = path[step], path[step + 1], 180 * (turns[step + 1] - turns[step])
        latitude = y0 + (y1 - y0) * (360 * turns[step] + edge - x0) / (x1 - x0)
        points = np.insert(points, step + 1, [(edge, latitude), (-edge, latitude)], axis=0)
    return points
