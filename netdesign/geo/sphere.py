"""Geodesic lengths, extents, and the Web Mercator projection in which every map is drawn."""

import math
from functools import cache
from typing import Any

import numpy as np

Extent = tuple[float, float, float, float]  # West, south, east, north.

KM_PER_DEGREE = 111.32
MAX_LATITUDE = 85.05
WORLD: Extent = (-170.0, -56.0, 178.0, 74.0)


@cache
def ellipsoid() -> Any:
    from pyproj import Geod  # Slow to import, and the window opens without it.

    return Geod(ellps="WGS84")


def geodesic_km(start: Any, end: Any) -> np.ndarray:
    """Between arrays of (lon, lat) that broadcast against each other."""
    a, b = np.broadcast_arrays(np.asarray(start, float), np.asarray(end, float))
    columns = [np.r_[side[..., i].ravel(), 0.0, 0.0] for side in (a, b) for i in (0, 1)]
    # The padding keeps pyproj from taking an array of one element for a scalar.
    return np.reshape(ellipsoid().inv(*columns)[2][:-2] / 1000, a.shape[:-1])


def to_mercator(lonlat: Any) -> np.ndarray:
    """Both axes come out in degrees of longitude, so x is the longitude itself."""
    points = np.array(lonlat, float)
    latitude = np.radians(np.clip(points[..., 1], -MAX_LATITUDE, MAX_LATITUDE))
    points[..., 1] = np.degrees(np.arcsinh(np.tan(latitude)))
    return points


def from_mercator(xy: Any) -> np.ndarray:
    points = np.array(xy, float)
    points[..., 1] = np.degrees(np.arctan(np.sinh(np.radians(np.clip(points[..., 1], -720, 720)))))
    return points


def km_per_mercator_degree(latitude: Any) -> Any:
    return KM_PER_DEGREE * np.cos(np.radians(np.clip(latitude, -MAX_LATITUDE, MAX_LATITUDE)))


def extent_of(points: Any, margin: float = 0.0, least: float = 0.0) -> Extent:
    """The box around the points, at least `least` degrees wide and grown by a share on each side."""
    low, high = np.min(points, axis=0), np.max(points, axis=0)
    half = np.maximum(high - low, least) * (0.5 + margin)
    (west, south), (east, north) = (low + high) / 2 - half, (low + high) / 2 + half
    return float(west), float(south), float(east), float(north)


def inside(points: np.ndarray, extent: Extent) -> np.ndarray:
    lon, lat = points[:, 0], points[:, 1]
    return (lon >= extent[0]) & (lat >= extent[1]) & (lon <= extent[2]) & (lat <= extent[3])


def round_down(value: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is not above the value."""
    power = 10.0 ** math.floor(math.log10(value))
    return max((step * power for step in (1, 2, 5) if step * power <= value), default=power)


def sample_segments(start: np.ndarray, end: np.ndarray, step_km: float) -> tuple[np.ndarray, np.ndarray]:
    return spread_along(start, end, np.maximum(1, np.ceil(geodesic_km(start, end) / step_km)).astype(int))


def spread_along(start: np.ndarray, end: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """So many evenly spread points along each straight segment, and the segment of each point."""
    segment = np.repeat(np.arange(len(counts)), counts)
    along = (np.arange(len(segment)) - np.repeat(np.cumsum(counts) - counts, counts) + 0.5) / counts[segment]
    return start[segment] + along[:, None] * (end - start)[segment], segment
