"""Which points are on land, and what the sea parts."""

import threading
from collections.abc import Callable
from functools import cache

import numpy as np
import shapely

from netdesign.geo import atlas
from netdesign.geo.sphere import geodesic_km, sample_segments

AT_SEA = -1
# The atlas's coast is good to about a km, so less water than this proves nothing.
NARROWEST_SEA_KM = 1.0
# A site or a road on the shore may lie this far out in the atlas's sea.
_SHORE_KM = 3.0
_STEP_KM = 0.25
_ONE_AT_A_TIME = threading.Lock()


@cache
def _landmasses() -> shapely.STRtree:
    return shapely.STRtree(atlas.land()[0])


def _holds(predicate: Callable[..., np.ndarray], landmasses: np.ndarray, *others: np.ndarray) -> np.ndarray:
    with _ONE_AT_A_TIME:  # GEOS crashes if two threads use one prepared shape.
        return predicate(atlas.land()[0][landmasses], *others)


def land_groups(points: np.ndarray) -> np.ndarray:
    """A number that points share when a truck can get from one to the other, or AT_SEA."""
    point, polygon = _landmasses().query(shapely.points(points))
    within = _holds(shapely.contains_xy, polygon, points[point, 0], points[point, 1])
    groups = np.full(len(points), AT_SEA)
    groups[point[within]] = atlas.land()[1][polygon[within]]
    return groups


def crosses_sea(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Whether each straight leg has open water on it."""
    km = geodesic_km(start, end)
    crossing = np.zeros(len(km), bool)
    long = np.flatnonzero(km > NARROWEST_SEA_KM)
    if not len(long):
        return crossing
    samples, leg = sample_segments(start[long], end[long], _STEP_KM)
    dry = land_groups(samples) != AT_SEA
    for wet_leg in np.unique(leg[~dry]):
        ashore = np.flatnonzero(dry[leg == wet_leg])
        between, in_all = (np.diff(ashore) - 1).sum(), (leg == wet_leg).sum() - len(ashore)
        crossing[long[wet_leg]] = between * _STEP_KM > NARROWEST_SEA_KM or in_all * _STEP_KM > _SHORE_KM
    return crossing


def far_from_land(points: np.ndarray, degrees: float) -> np.ndarray:
    far = land_groups(points) == AT_SEA
    boxes = shapely.box(*(points[far] - degrees).T, *(points[far] + degrees).T)
    box, polygon = _landmasses().query(boxes)
    far[np.flatnonzero(far)[box[_holds(shapely.intersects, polygon, boxes[box])]]] = False
    return far


def crosses_land(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Whether each straight leg touches the land. Longitudes may run past the 180th meridian."""
    crossing = np.zeros(len(start), bool)
    ends = np.stack([start, end], axis=1)
    for turn in np.unique(np.floor((ends[..., 0] + 180) / 360)):
        legs = shapely.linestrings(ends - (360 * turn, 0))
        leg, polygon = _landmasses().query(legs)
        crossing[leg[_holds(shapely.intersects, polygon, legs[leg])]] = True
    return crossing


def land_within(area: shapely.Geometry) -> np.ndarray:
    polygons = atlas.land()[0][_landmasses().query(area, predicate="intersects")]
    return shapely.intersection(shapely.make_valid(polygons), area)


def far_from_sea(points: np.ndarray, degrees: float) -> np.ndarray:
    boxes, far = shapely.box(*(points - degrees).T, *(points + degrees).T), np.zeros(len(points), bool)
    box, polygon = _landmasses().query(boxes)
    far[box[_holds(shapely.contains, polygon, boxes[box])]] = True
    return far
