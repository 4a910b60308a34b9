"""The bundled offline atlas: countries, provinces, land, towns and main roads."""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
import shapely

from netdesign.files import resource
from netdesign.geo.paths import Paths
from netdesign.geo.sphere import WORLD, Extent, extent_of
from netdesign.messages import msg
from netdesign.project.layer import OSM_CREDIT

STEPS_PER_DEGREE = 10_000
LAND_CREDIT = msg("Borders: Natural Earth")
TOWNS_CREDIT = msg("Towns: GeoNames (CC BY 4.0)")
ROADS_CREDIT = OSM_CREDIT


def _array(file: str, name: str) -> np.ndarray:
    with np.load(resource("atlas", f"{file}.npz")) as arrays:
        return arrays[name]


def _points(file: str) -> np.ndarray:
    return np.ascontiguousarray(np.cumsum(_array(file, "points"), axis=1).T) / STEPS_PER_DEGREE


def _text(file: str, name: str) -> str:
    return _array(file, name).tobytes().decode()


def _rings(file: str) -> Paths:
    return Paths(_points(file), _array(file, "starts"), _array(file, "owners"))


@dataclass(frozen=True, eq=False)
class Regions:
    names: list[str]
    rings: Paths

    def rings_of(self, regions: list[int] | np.ndarray) -> Paths:
        return self.rings.take(np.flatnonzero(np.isin(self.rings.owners, regions)))

    def shape(self, region: int) -> shapely.Geometry:
        return shapely.multipolygons(self.rings_of([region]).polygons()[0])

    def extent(self, region: int) -> Extent:
        """Around the largest part and the parts near it, which leaves out overseas territories."""
        parts = shapely.get_parts(self.shape(region))
        largest = parts[np.argmax(shapely.area(parts))]
        near = parts[shapely.distance(parts, largest) < 3]
        return extent_of(shapely.get_coordinates(near), margin=0.03)

    @cached_property
    def _index(self) -> tuple[shapely.STRtree, np.ndarray]:
        polygons, owners = self.rings.polygons()
        return shapely.STRtree(polygons), owners

    def holding(self, points: np.ndarray) -> np.ndarray:
        """The region of each point that is in one."""
        polygons, owners = self.rings.within(extent_of(points)).polygons()
        return owners[shapely.STRtree(shapely.points(points)).query(polygons, predicate="contains")[0]]

    def nearest(self, points: np.ndarray) -> np.ndarray:
        tree, owners = self._index
        return owners[tree.nearest(shapely.points(points))]


class Towns:
    """From the largest down. Names are read only when they are asked for."""

    def __init__(self) -> None:
        self.points = _points("towns")
        self.people = _array("towns", "people")

    @cached_property
    def names(self) -> list[str]:
        return _text("towns", "names").split("\n")

    @cached_property
    def spellings(self) -> list[str]:
        """Each town's folded names, as `|first|second|`."""
        return _text("towns", "spellings").split("\n")


@cache
def countries() -> Regions:
    return Regions(_text("countries", "names").split("\n"), _rings("countries"))


@cache
def provinces() -> Regions:
    return Regions(_text("provinces", "names").split("\n"), _rings("provinces"))


@cache
def province_countries() -> np.ndarray:
    return _array("provinces", "countries")


@cache
def land() -> tuple[np.ndarray, np.ndarray]:
    """The landmasses, and a group number that those joined by a road share."""
    polygons, owners = _rings("land").polygons()
    shapely.prepare(polygons)
    return polygons, _array("land", "groups")[owners]


@cache
def towns() -> Towns:
    return Towns()


def road_graph() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The nodes' positions, the two nodes of each edge, and each edge's km along the real road."""
    tails = np.cumsum(_array("roads", "tail_steps"))
    edges = np.column_stack([tails, tails + _array("roads", "head_offsets")])
    return _points("roads"), edges, _array("roads", "metres") / 1000


@cache
def roads() -> Paths:
    nodes, edges, _ = road_graph()
    return Paths(nodes.take(edges.ravel(), axis=0), 2 * np.arange(len(edges) + 1), np.arange(len(edges)))


def unpack_for_drawing() -> None:
    for paths in (roads(), countries().rings, provinces().rings):
        paths.within(WORLD, smallest=360)  # Which works out each path's bounds.
    towns()
