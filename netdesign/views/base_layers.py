"""The atlas and the user's own maps as layers of a scene."""

from dataclasses import replace
from functools import cache, lru_cache

import numpy as np
import shapely

from netdesign.geo import atlas
from netdesign.geo.local_names import town_names
from netdesign.geo.paths import Paths
from netdesign.language.current import cached_by_language, place_name
from netdesign.messages import msg
from netdesign.project.fields import as_text
from netdesign.project.layer import Layer
from netdesign.views.colour_classes import colour_classes
from netdesign.views.palette import Palette, blend
from netdesign.views.scene import OWN_PREFIX, Dots, Key, Labels, Lettering, Pen, SceneLayer, Shapes, Symbol

CLEAR = "#00000000"  # A fill that only makes an area answer the mouse.
_TIP_COLUMNS = 6
_MANY_ROADS = 500
_CITY_DEGREES = 2


@cache
def _country_labels() -> tuple[np.ndarray, list[str], np.ndarray]:
    """On each country's largest part."""
    countries = atlas.countries()
    west, south, east, north = countries.rings.bounds
    by_size = np.argsort(-(east - west) * (north - south))
    largest = by_size[np.sort(np.unique(countries.rings.owners[by_size], return_index=True)[1])]
    largest = largest[(east - west)[largest] > 1]
    polygons, owners = countries.rings.take(largest).polygons()
    points = shapely.get_coordinates(shapely.point_on_surface(polygons))
    return points, [countries.names[owner] for owner in owners], 0.8 * (east - west)[largest]


@cached_by_language(8)
def land_layer(palette: Palette, country: int | None, provinces: tuple[int, ...]) -> SceneLayer:
    everywhere = atlas.countries().rings
    shapes = [Shapes(everywhere, None, palette.land if country is None else palette.abroad)]
    inner = atlas.provinces().rings
    if country is not None:
        shapes.append(Shapes(atlas.countries().rings_of([country]), None, palette.land))
        inner = atlas.provinces().rings_of(np.flatnonzero(atlas.province_countries() == country))
    shapes += [
        Shapes(inner, Pen(palette.province, 0.8), widest_view=90),
        Shapes(atlas.provinces().rings_of(list(provinces)), Pen(palette.border, 1.2), palette.home),
        Shapes(everywhere, Pen(palette.border, 0.9)),
    ]
    points, names, spans = _country_labels()
    home = None if country is None else atlas.countries().names[country]
    names = ["" if name == home else place_name(name).upper() for name in names]
    labels = Labels(points, names, Lettering(11, palette.border, bold=True), rank=3, spans=spans, most=60)
    return SceneLayer("land", msg("Countries and provinces"), shapes, labels=[labels], credit=atlas.LAND_CREDIT)


@lru_cache(2)
def roads_layer(palette: Palette) -> SceneLayer:
    roads = Shapes(atlas.roads(), Pen(palette.road, 0.9), widest_view=48)
    highways = Shapes(atlas.roads(), Pen(palette.road, 2.6), widest_view=_CITY_DEGREES)
    return SceneLayer("roads", msg("Main roads"), [roads, highways], credit=atlas.ROADS_CREDIT)


@cached_by_language(2)
def towns_layer(palette: Palette) -> SceneLayer:
    towns, dot = atlas.towns(), Symbol("circle", 3.5, palette.border)
    lettering = Lettering(10.5, palette.soft_ink)
    labels = Labels(towns.points, town_names(), lettering, rank=5, clearance=0.5, dot=dot, spacing=16, most=30)
    largest = replace(labels, spacing=4, most=24)  # These may crowd each other: a reader looks for them.
    return SceneLayer("towns", msg("Towns"), labels=[largest, labels], credit=atlas.TOWNS_CREDIT)


def _look(layer: Layer, palette: Palette) -> tuple[Pen, str, list[Key]]:
    if layer.role == "background":
        return Pen(palette.own_outline, 0.9), CLEAR, []
    if layer.role != "restricted":
        pen = Pen(palette.own_road, 1.8 if len(layer.features.shapes) < _MANY_ROADS else 0.8)
    elif layer.features.kind == "areas":
        pen, fill = Pen(palette.alert, 1.4), blend(palette.land, palette.alert, 0.19)
        return pen, fill, [Key(layer.name, Symbol("square", 13, fill, pen))]
    else:
        pen = Pen(palette.alert, 3.5, casing=palette.paper)
    return pen, CLEAR, [Key(layer.name, pen)]


@lru_cache(32)
def own_layer(layer: Layer, palette: Palette) -> SceneLayer:
    features, paths = layer.features, Paths.from_geometries(layer.features.array)
    names = [as_text(name) for name in features.columns.get(layer.label_column or "", [None] * len(features.shapes))]
    columns = [(name, cells) for name, cells in features.columns.items() if name != layer.label_column]
    tips = [
        "\n".join(
            [
                name or layer.name,
                *(f"{c}: {as_text(v[i])}" for c, v in columns[:_TIP_COLUMNS] if v[i] is not None),
            ]
        )
        for i, name in enumerate(names)
    ]
    pen, fill, keys = _look(layer, palette)
    shapes, dots, spans = [Shapes(paths, pen, fill if features.kind == "areas" else None, tips)], [], None
    if features.kind == "areas" and layer.colour_column in features.columns and layer.role == "background":
        classes = colour_classes(str(layer.colour_column), features.columns[str(layer.colour_column)], palette)
        shapes[:0] = [Shapes(paths.take(np.flatnonzero(np.isin(paths.owners, own))), None, c) for _, c, own in classes]
        keys = [Key(text, Symbol("square", 13, colour, pen)) for text, colour, _ in classes if text]
    if features.kind == "points":
        symbol = Symbol("circle", 5, palette.own_map)
        shapes, dots = [], [Dots(paths.points, symbol, [tips[owner] for owner in paths.owners])]
    else:
        west, _, east, _ = shapely.bounds(features.array).T
        spans = 0.9 * (east - west)
    labels = Labels(
        shapely.get_coordinates(shapely.point_on_surface(features.array)),
        names,
        Lettering(10.5, palette.own_map),
        rank=4,
        clearance=3 if dots else 0,
        spacing=5,
        most=120,
        spans=spans,
    )
    return SceneLayer(
        OWN_PREFIX + layer.name,
        layer.name,
        shapes,
        dots,
        [labels] if any(names) else [],
        keys=keys,
        credit=layer.credit,
    )
