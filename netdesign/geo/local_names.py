"""The atlas's towns under their names in the language in use."""

from functools import cache

import numpy as np

from netdesign.files import resource
from netdesign.geo import atlas
from netdesign.geo.places import regions_of_town
from netdesign.language.current import language_code, tr
from netdesign.language.marks import unmarked
from netdesign.messages import RegionName, joined


@cache
def _names_in(code: str) -> list[str]:
    """The atlas's own where the language has no file of names, or that has none for a town."""
    if not (file := resource("atlas", f"towns_{code}.npz")).is_file():
        return atlas.towns().names
    with np.load(file) as arrays:
        local = arrays["names"].tobytes().decode().split("\n")
    return [own or name for own, name in zip(local, atlas.towns().names, strict=True)]


def town_names() -> list[str]:
    return _names_in(language_code())


def local_town_name(name: str, lon: float, lat: float) -> str:
    """Of the nearest town of that name."""
    towns = atlas.towns()
    namesakes = [number for number, other in enumerate(towns.names) if other == name]
    return town_names()[min(namesakes, key=lambda number: np.hypot(*(towns.points[number] - (lon, lat))))]


def describe_local_town(town: int) -> str:
    """With its province and country."""
    return unmarked(tr(joined(", ", [town_names()[town], *map(RegionName, regions_of_town(town))])))
