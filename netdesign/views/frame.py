"""The piece of the world that a map shows, and its size in pixels."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from netdesign.geo.paths import Paths
from netdesign.geo.sphere import Extent, from_mercator, km_per_mercator_degree, round_down, to_mercator
from netdesign.messages import msg
from netdesign.text import readable
from netdesign.views.scene import Shapes

_FINEST_PIXELS = 1.2  # Detail below this is not drawn.


@dataclass(frozen=True)
class Frame:
    """Pixels count right and down from the top left corner."""

    x: float  # Of the centre, in Mercator degrees.
    y: float
    scale: float  # Pixels to a degree.
    width: float
    height: float

    @classmethod
    def fitting(cls, extent: Extent, width: float, height: float) -> "Frame":
        low, high = to_mercator(np.reshape(extent, (2, 2)))
        scale = float(np.min(np.array([width, height]) / np.maximum(high - low, 1e-4)))
        x, y = ((low + high) / 2).tolist()
        return cls(x, y, scale, width, height)

    def grown(self, pixels: float) -> "Frame":
        return replace(self, width=self.width + 2 * pixels, height=self.height + 2 * pixels)

    def from_mercator(self, xy: Any) -> np.ndarray:
        return (np.asarray(xy) - (self.x, self.y)) * (self.scale, -self.scale) + (
            self.width / 2,
            self.height / 2,
        )

    def pixels(self, lonlat: Any) -> np.ndarray:
        return self.from_mercator(to_mercator(lonlat))

    def lonlat(self, pixels: Any) -> np.ndarray:
        from_centre = np.asarray(pixels, float) - (self.width / 2, self.height / 2)
        return from_mercator(from_centre / (self.scale, -self.scale) + (self.x, self.y))

    @property
    def extent(self) -> Extent:
        west, south, east, north = self.lonlat([(0, self.height), (self.width, 0)]).ravel().tolist()
        return west, south, east, north

    def visible(self, shapes: Shapes, sharpness: float = 1) -> Paths:
        """The paths that show, with no more detail than can be seen."""
        if 1200 / self.scale > shapes.widest_view:
            return shapes.paths.take(np.empty(0, int))
        finest = _FINEST_PIXELS / self.scale / sharpness
        return shapes.paths.within(self.grown(10).extent, finest if shapes.fill else 0).thinned(finest)

    def scale_bar(self, most_pixels: float = 130) -> tuple[float, str]:
        """Its length in pixels and its caption, true at the centre of the map."""
        km_per_pixel = km_per_mercator_degree(from_mercator((self.x, self.y))[1]) / self.scale
        km = round_down(most_pixels * km_per_pixel)
        return km / km_per_pixel, msg("{km} km", km=readable(km)) if km >= 1 else msg(
            "{metres} m", metres=readable(1000 * km)
        )
