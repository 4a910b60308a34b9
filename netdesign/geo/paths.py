"""Many lines or rings in flat arrays: the form in which maps are stored, culled and drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np
import shapely

from netdesign.geo.sphere import Extent, to_mercator


@dataclass(frozen=True, eq=False)
class Paths:
    """Outer rings run anticlockwise and are followed by their holes, which run clockwise."""

    points: np.ndarray  # Longitude and latitude, path after path.
    starts: np.ndarray  # Path i is points[starts[i]:starts[i + 1]].
    owners: np.ndarray  # The feature that each path belongs to.

    @classmethod
    def from_lines(cls, lines: Sequence[Any]) -> Self:
        points = np.concatenate([np.asarray(line, float) for line in lines]) if lines else np.empty((0, 2))
        return cls(points, np.cumsum([0, *map(len, lines)]), np.arange(len(lines)))

    @classmethod
    def from_geometries(cls, geometries: Any) -> Self:
        """The rings of polygons, or else the lines or points themselves."""
        parts, owners = shapely.get_parts(np.asarray(geometries), return_index=True)
        if len(parts) and (shapely.get_dimensions(parts) == 2).all():
            parts, polygon = shapely.get_rings(shapely.orient_polygons(parts), return_index=True)
            owners = owners[polygon]
        sizes = shapely.get_num_coordinates(parts)
        return cls(shapely.get_coordinates(parts), np.r_[0, np.cumsum(sizes[sizes > 0])], owners[sizes > 0])

    def __len__(self) -> int:
        return len(self.owners)

    def __iter__(self) -> Iterator[np.ndarray]:
        return (self.points[a:b] for a, b in zip(self.starts[:-1], self.starts[1:], strict=True))

    @cached_property
    def mercator(self) -> np.ndarray:
        return to_mercator(self.points)

    @cached_property
    def bounds(self) -> np.ndarray:
        """West, south, east and north of each path, as four rows."""
        if not len(self):
            return np.empty((4, 0))
        firsts = self.starts[:-1]
        return np.array([f.reduceat(self.points[:, i], firsts) for f in (np.minimum, np.maximum) for i in (0, 1)])

    @cached_property
    def segment_starts(self) -> np.ndarray:
        """The points that are followed by another point of their path."""
        followed = np.ones(len(self.points), bool)
        followed[self.starts[1:] - 1] = False
        return np.flatnonzero(followed)

    def take(self, chosen: np.ndarray) -> "Paths":
        firsts, sizes = self.starts[:-1][chosen], np.diff(self.starts)[chosen]
        starts = np.r_[0, np.cumsum(sizes)]
        index = np.arange(starts[-1]) + np.repeat(firsts - starts[:-1], sizes)
        return Paths(self.points[index], starts, self.owners[chosen])

    def within(self, extent: Extent, smallest: float = 0) -> "Paths":
        """The paths that reach into the extent and measure at least `smallest` degrees."""
        west, south, east, north = self.bounds
        seen = (east >= extent[0]) & (north >= extent[1]) & (west <= extent[2]) & (south <= extent[3])
        return self.take(np.flatnonzero(seen & (np.maximum(east - west, north - south) >= smallest)))

    def thinned(self, step: float) -> "Paths":
        """Without the points that share a square of `step` degrees with the point before."""
        if not len(self):
            return self
        square = np.floor(self.points / step)
        keep = np.r_[True, (square[1:, 0] != square[:-1, 0]) | (square[1:, 1] != square[:-1, 1])]
        keep[self.starts[:-1]] = keep[self.starts[1:] - 1] = True
        return Paths(self.points[keep], np.r_[0, np.cumsum(keep)][self.starts], self.owners)

    def lines(self) -> np.ndarray:
        return shapely.linestrings(self.points, indices=np.repeat(np.arange(len(self)), np.diff(self.starts)))

    def polygons(self) -> tuple[np.ndarray, np.ndarray]:
        """The polygons that the rings make, and the feature of each."""
        if not len(self):
            return np.empty(0, object), self.owners
        rings = shapely.linearrings(self.points, indices=np.repeat(np.arange(len(self)), np.diff(self.starts)))
        outer = shapely.is_ccw(rings) | np.r_[True, np.diff(self.owners) != 0]
        return shapely.polygons(rings, indices=np.cumsum(outer) - 1), self.owners[outer]
