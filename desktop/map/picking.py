"""What lies under the mouse."""

from collections.abc import Sequence

import numpy as np
import shapely

from netdesign.geo.sphere import extent_of
from netdesign.views.frame import Frame
from netdesign.views.scene import Scene, Shapes

REACH = 9  # Pixels.


def nearest_point(points: np.ndarray, frame: Frame, pixel: np.ndarray) -> int | None:
    apart = np.hypot(*(frame.pixels(points) - pixel).T)
    return int(apart.argmin()) if len(apart) and apart.min() <= REACH else None


def pick(scene: Scene, frame: Frame, pixel: np.ndarray) -> tuple[str, Sequence[str]]:
    """The tip of the uppermost thing there, and the sites that it stands for."""
    for layer in reversed(scene.shown):
        for dots in reversed(layer.dots):
            if dots.tips and (index := nearest_point(dots.points, frame, pixel)) is not None:
                return dots.tips[index], ()
        for shapes in reversed(layer.shapes):
            if shapes.tips and (owner := _owner_at(shapes, frame, pixel)) is not None:
                return shapes.tips[owner], shapes.sites[owner] if shapes.sites else ()
    return "", ()


def _owner_at(shapes: Shapes, frame: Frame, pixel: np.ndarray) -> int | None:
    paths = shapes.paths.within(extent_of(frame.lonlat([pixel - REACH, pixel + REACH])))
    if not len(paths):
        return None
    if shapes.fill:
        polygons, owners = paths.polygons()
        return next(iter(owners[shapely.contains_xy(polygons, *frame.lonlat(pixel))].tolist()), None)
    lines = shapely.transform(paths.lines(), frame.pixels)
    apart = shapely.distance(lines, shapely.Point(pixel))
    return (
        int(paths.owners[apart.argmin()])
        if apart.min() <= REACH / 2 + (shapes.pen.width / 2 if shapes.pen else 0)
        else None
    )
