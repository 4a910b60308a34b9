"""Finding towns and regions by name, and doubting positions."""

from collections.abc import Iterator

import numpy as np
import shapely

from netdesign.errors import Finding
from netdesign.geo import atlas
from netdesign.geo.land import AT_SEA, far_from_sea, land_groups
from netdesign.geo.sphere import WORLD, Extent, extent_of, geodesic_km, inside
from netdesign.messages import RegionName, SiteName, joined, msg, paragraph
from netdesign.project.checks import at_cell
from netdesign.project.fields import as_text, split_list
from netdesign.project.model import Project
from netdesign.project.table import Row
from netdesign.text import fold, suggestion

_INLAND_DEGREES = 0.25  # A port may lie this far up a river or a creek that the atlas lacks.
_NAMING_KM = 30


def site_points(project: Project) -> tuple[np.ndarray, np.ndarray]:
    """The rows of the sites that have a usable position, and those positions."""
    found = [
        (index, lon, lat)
        for index, row in enumerate(project.rows("sites"))
        if isinstance(lon := row.get("lon"), float | int) and abs(lon) <= 180
        if isinstance(lat := row.get("lat"), float | int) and abs(lat) <= 90
    ]
    table = np.reshape(found, (-1, 3))
    return table[:, 0].astype(int), table[:, 1:]


def country_of(project: Project) -> int | None:
    wanted = fold(str(project.setting("country") or ""))
    return next((i for i, name in enumerate(atlas.countries().names) if wanted and fold(name) == wanted), None)


def main_country(points: np.ndarray) -> int | None:
    """The one that holds nearly all of the points."""
    if not len(points):
        return None
    counts = np.bincount(atlas.countries().holding(points[:: 1 + len(points) // 50]), minlength=1)
    return int(counts.argmax()) if counts.max() >= max(1, 0.75 * counts.sum()) else None


def provinces_of(project: Project) -> list[int]:
    wanted = {fold(name) for name in split_list(project.setting("provinces"))}
    if not wanted:
        return []
    in_country = np.flatnonzero(atlas.province_countries() == country_of(project))
    return [int(i) for i in in_country if fold(atlas.provinces().names[i]) in wanted]


def home_extent(project: Project) -> Extent:
    """What a map of the project shows at first: its sites, else its layers, provinces or country."""
    if len(points := site_points(project)[1]):
        return extent_of(points, margin=0.1, least=0.1 if len(points) == 1 else 0.01)
    if project.layers:
        corners = [shapely.total_bounds(layer.features.array) for layer in project.layers]
        return extent_of(np.reshape(corners, (-1, 2)), margin=0.03, least=0.02)
    if chosen := provinces_of(project):
        return extent_of(atlas.provinces().rings_of(chosen).points, margin=0.05)
    country = country_of(project)
    return WORLD if country is None else atlas.countries().extent(country)


def find_towns(text: str, near: Extent, most: int = 10) -> list[int]:
    """Those in the extent first; then whole names before beginnings of names, and large towns before small."""
    wanted, towns = fold(text), atlas.towns()
    if not wanted:
        return []
    found = np.array([i for i, names in enumerate(towns.spellings) if f"|{wanted}" in names], int)
    is_partial = np.array([f"|{wanted}|" not in towns.spellings[i] for i in found], bool)
    return found[np.lexsort((found, is_partial, ~inside(towns.points[found], near)))][:most].tolist()


def regions_of_town(town: int) -> list[str]:
    """Its province and its country, as far as they have names."""
    province = atlas.provinces().nearest(atlas.towns().points[[town]])[0]
    country = atlas.countries().names[atlas.province_countries()[province]]
    return [name for name in (atlas.provinces().names[province], country) if name]


def describe_town(town: int) -> str:
    """In the atlas's own names, with its province and country."""
    return joined(", ", [atlas.towns().names[town], *map(RegionName, regions_of_town(town))])


def site_label(site: Row) -> str:
    """What a finding calls a row of the sites, however incomplete."""
    name = site.get("name") or site.get("id")
    return SiteName(str(name), as_text(site.get("name_local"))) if name else msg("the site")


def town_near(lon: float, lat: float, reach_km: float = _NAMING_KM) -> str | None:
    """The town that a place is best named after: a large one counts from further off."""
    towns = atlas.towns()
    near = np.flatnonzero(inside(towns.points, (lon - 1, lat - 1, lon + 1, lat + 1)))
    km = geodesic_km(towns.points[near], (lon, lat))
    pull = np.where(km <= reach_km, (towns.people[near] + 1) / (km + reach_km / 10) ** 2, 0)
    return towns.names[near[pull.argmax()]] if pull.any() else None


def check_places(project: Project) -> Iterator[Finding]:
    """Warnings only: the atlas is coarse, and the user may know better."""
    if (country := project.setting("country")) and country_of(project) is None:
        remedy = suggestion(str(country), atlas.countries().names) or msg("Correct it, or leave it blank.")
        message = msg('the atlas has no country "{country}". {remedy}', country=country, remedy=remedy)
        yield Finding(message, msg("project settings"), "warning", setting="country")
    yield from _check_afloat(project)
    yield from _check_lanes(project)
    yield from _check_zones(project)


def _check_zones(project: Project) -> Iterator[Finding]:
    for layer in (layer for layer in project.layers if layer.role == "restricted"):
        (rows, points), table = site_points(project), project.tables["sites"]
        within = shapely.STRtree(shapely.points(points)).query(layer.features.array, predicate="intersects")[1]
        for index in rows[np.unique(within)].tolist():
            message = msg(
                '{site} lies inside "{layer}", so no truck reaches it. Move it, or draw the zone again.',
                site=site_label(table.rows[index]),
                layer=layer.name,
            )
            yield at_cell(table, index, "lon", message, "warning")


def _check_lanes(project: Project) -> Iterator[Finding]:
    """Only the first of the lengths that must be in another unit."""
    (rows, points), table = site_points(project), project.tables["lanes"]
    number = {project.rows("sites")[row].get("id"): n for n, row in enumerate(rows.tolist())}
    lanes = [
        (index, number[row.get("from")], number[row.get("to")], km)
        for index, row in enumerate(table.rows)
        if row.get("from") in number and row.get("to") in number and isinstance(km := row.get("km"), float | int)
    ]
    index, start, end, given = np.reshape(lanes, (-1, 4)).T
    straight = geodesic_km(points[start.astype(int)], points[end.astype(int)])
    odd = np.flatnonzero(given > 200 * straight + 1000)
    for n in odd[:1]:
        message = msg(
            "km is {given:g}, but the sites are {straight:.0f} km apart. Give km, and leave unknown ones blank.",
            given=given[n],
            straight=straight[n],
        )
        if len(odd) > 1:
            message = paragraph(message, msg("{count:,} more are like it.", count=len(odd) - 1))
        yield at_cell(table, int(index[n]), "km", message, "warning")


def _check_afloat(project: Project) -> Iterator[Finding]:
    rows, points = site_points(project)
    for index, point in zip(rows.tolist(), points[:, None], strict=True):
        site = project.rows("sites")[index]
        kind = site.get("status") != "off" and site.get("kind")
        if kind == "anchorage" and land_groups(point)[0] != AT_SEA:
            message = msg("the anchorage {site} lies on land. Move it out to sea.", site=site_label(site))
        elif kind == "port" and far_from_sea(point, _INLAND_DEGREES)[0]:
            message = msg(
                "the port {site} lies far inland, so vessels end their way in a straight line. Check its lon and lat.",
                site=site_label(site),
            )
        else:
            continue
        yield at_cell(project.tables["sites"], index, "lon", message, "warning")
