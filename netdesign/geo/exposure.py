"""What a release would reach, and how likely one is, at each point of the map."""

from functools import cache

import numpy as np
import shapely

from netdesign.geo import atlas
from netdesign.geo.sphere import (
    KM_PER_DEGREE,
    ellipsoid,
    geodesic_km,
    km_per_mercator_degree,
    sample_segments,
)
from netdesign.project.fields import Field
from netdesign.project.layer import Layer
from netdesign.project.model import Project

TOWN_PEOPLE_PER_KM2 = 5000
SMALLEST_TOWN_RADIUS_KM = 1.0
STEP_KM = 0.5
_MOST_SAMPLES = 500_000


@cache
def _town_discs() -> tuple[shapely.STRtree, np.ndarray]:
    towns = atlas.towns()
    radius = np.maximum(SMALLEST_TOWN_RADIUS_KM, np.sqrt(towns.people / (np.pi * TOWN_PEOPLE_PER_KM2)))
    reach = 1.02 * np.column_stack([radius / km_per_mercator_degree(towns.points[:, 1]), radius / KM_PER_DEGREE])
    return shapely.STRtree(shapely.box(*(towns.points - reach).T, *(towns.points + reach).T)), radius


def town_density(points: np.ndarray) -> np.ndarray:
    """People per km², with each of the atlas's towns spread over a disc that grows with its size."""
    towns, (boxes, radius) = atlas.towns(), _town_discs()
    point, town = boxes.query(shapely.points(points))
    within = geodesic_km(points[point], towns.points[town]) <= radius[town]
    density = towns.people[town] / (np.pi * radius[town] ** 2)
    return np.bincount(point[within], density[within], len(points)).astype(float)


class _AreaValues:
    """A number for each area of a layer that has one."""

    def __init__(self, layer: Layer, column: str, *, per_km2: bool = False) -> None:
        cells = [Field(column, "number", "").read(cell) for cell in layer.features.columns[column]]
        self.shapes = layer.features.array[[cell is not None for cell in cells]]
        self.values = np.array([cell for cell in cells if cell is not None], float)
        if per_km2:
            oriented = shapely.orient_polygons(self.shapes)
            self.values /= [max(ellipsoid().geometry_area_perimeter(s)[0] / 1e6, 1e-9) for s in oriented]

    def paint(self, points: np.ndarray, values: np.ndarray) -> None:
        area, point = shapely.STRtree(shapely.points(points)).query(self.shapes, predicate="intersects")
        values[point] = self.values[area]


class Hazard:
    """Where areas overlap, the later layer wins. Outside them, the project's rate and the towns apply."""

    def __init__(self, project: Project) -> None:
        self.usual_rate: float = project.setting("accident_rate")
        self._counts_people = project.setting("exposure") == "population"
        layers = project.layers
        self._rates = [_AreaValues(x, x.accident_rate_column) for x in layers if x.accident_rate_column]
        self._people = [
            _AreaValues(x, x.population_column, per_km2=True)
            for x in layers
            if x.population_column and self._counts_people
        ]

    @property
    def is_uniform(self) -> bool:
        return not (self._counts_people or self._rates)

    def at(self, points: np.ndarray) -> np.ndarray:
        """Two columns: the exposure, and the exposure times the accident rate."""
        exposure = town_density(points) if self._counts_people else np.ones(len(points))
        rate = np.full(len(points), float(self.usual_rate))
        for layers, values in ((self._people, exposure), (self._rates, rate)):
            for layer in layers:
                layer.paint(points, values)
        return np.column_stack([exposure, exposure * rate])

    def means(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """The means of `at` along straight segments."""
        step = max(STEP_KM, geodesic_km(start, end).sum() / _MOST_SAMPLES)
        samples, segment = sample_segments(start, end, step)
        counts = np.bincount(segment, minlength=len(start))
        return np.column_stack([np.bincount(segment, v, len(start)) / counts for v in self.at(samples).T])
