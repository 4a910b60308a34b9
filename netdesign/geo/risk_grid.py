"""The risk layer: a grid whose cells add up to a plan's risk."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.geo.sphere import (
    Extent,
    from_mercator,
    geodesic_km,
    km_per_mercator_degree,
    round_down,
    sample_segments,
    to_mercator,
)
from netdesign.project.run import Route

_CELLS_PER_SMOOTHING = 3
_MOST_CELLS_A_SIDE = 1200
_REACH = 3.5  # Of the bell, in smoothing distances.


@dataclass(frozen=True, eq=False)
class RiskGrid:
    """Square cells in Web Mercator, with the northern row first."""

    cells: np.ndarray
    west: float
    north: float
    step: float
    smoothing_km: float

    @property
    def box(self) -> Extent:
        """In Mercator degrees."""
        rows, columns = self.cells.shape
        return self.west, self.north - rows * self.step, self.west + columns * self.step, self.north

    def per_km2(self) -> np.ndarray:
        middles = self.north - (np.arange(len(self.cells)) + 0.5) * self.step
        latitudes = from_mercator(np.column_stack([middles, middles]))[:, 1]
        return self.cells / ((self.step * km_per_mercator_degree(latitudes)) ** 2)[:, None]


def usual_smoothing_km(points: np.ndarray) -> float:
    """About a hundredth of the sites' spread, so that the runs of one project agree."""
    return round_down(max(0.1, float(geodesic_km(points.min(axis=0), points.max(axis=0))) / 100))


def _bell(widths: np.ndarray) -> np.ndarray:
    """A matrix whose column i spreads cell i over a line of cells, losing nothing."""
    places = np.arange(len(widths))
    apart = (places[:, None] - places) / widths
    weights = np.where(np.abs(apart) <= _REACH, np.exp(-0.5 * np.minimum(apart**2, 100)), 0)
    return weights / weights.sum(axis=0)


def risk_grid(legs: Sequence[tuple[Route, float]], smoothing_km: float) -> RiskGrid | None:
    """From routes and the risk that each carries."""
    legs = [(route, risk) for route, risk in legs if risk]
    if not legs:
        return None
    paths = [np.array(route.path) for route, _ in legs]
    start, end = np.concatenate([p[:-1] for p in paths]), np.concatenate([p[1:] for p in paths])
    risks = np.concatenate([np.multiply(r.risk_shares, risk / sum(r.risk_shares)) for r, risk in legs])
    # Many routes share a road, which then needs sampling only once.
    segments, same = np.unique(np.hstack([start, end]), axis=0, return_inverse=True)
    risks = np.bincount(same.ravel(), risks)
    corners = to_mercator(segments.reshape(-1, 2))
    km_per_degree = km_per_mercator_degree(segments[:, 1::2])
    margin = _REACH * smoothing_km / km_per_degree.min()
    (west, south), (east, north) = corners.min(axis=0) - margin, corners.max(axis=0) + margin
    finest = smoothing_km / _CELLS_PER_SMOOTHING / km_per_degree.max()
    step = max(finest, max(east - west, north - south) / _MOST_CELLS_A_SIDE)
    samples, segment = sample_segments(segments[:, :2], segments[:, 2:], step * km_per_degree.min() / 3)
    x, y = to_mercator(samples).T
    cells = np.zeros((math.ceil((north - south) / step), math.ceil((east - west) / step)))
    shares = (risks / np.bincount(segment))[segment]
    np.add.at(cells, (((north - y) / step).astype(int), ((x - west) / step).astype(int)), shares)
    middles = north - (np.arange(len(cells)) + 0.5) * step
    widths = smoothing_km / step / km_per_mercator_degree(from_mercator(np.c_[middles, middles])[:, 1])
    # A km spans more cells towards the poles, so bands of rows get a bell of their own width.
    for band in np.array_split(np.arange(len(cells)), min(8, len(cells))):
        cells[band] = cells[band] @ _bell(np.full(cells.shape[1], widths[band].mean())).T
    return RiskGrid(_bell(widths) @ cells, float(west), float(north), float(step), smoothing_km)
