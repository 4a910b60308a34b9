"""The atlas's towns under their Persian names."""

from functools import cache

import numpy as np

from netdesign.files import resource
from netdesign.geo import atlas
from netdesign.geo.places import describe_town
from netdesign.language.current import is_right_to_left, place_name


@cache
def persian_town_names() -> list[str]:
    """Empty for a town that has none."""
    with np.load(resource("atlas", "towns_fa.npz")) as arrays:
        return arrays["names"].tobytes().decode().split("\n")


@cache
def _local_where_known() -> list[str]:
    return [local or name for local, name in zip(persian_town_names(), atlas.towns().names, strict=True)]


def local_town_name(name: str, lon: float, lat: float) -> str:
    """Of the nearest town of that name, in the language in use."""
    towns = atlas.towns()
    namesakes = [number for number, other in enumerate(towns.names) if other == name]
    return town_names()[min(namesakes, key=lambda number: np.hypot(*(towns.points[number] - (lon, lat))))]


def describe_local_town(town: int) -> str:
    """With its province and country."""
    if not is_right_to_left():
        return describe_town(town)
    regions = describe_town(town).removeprefix(atlas.towns().names[town]).split(", ")[1:]
    return "، ".join([town_names()[town], *map(place_name, regions)])


def town_names() -> list[str]:
    """In the language in use."""
    return _local_where_known() if is_right_to_left() else atlas.towns().names
