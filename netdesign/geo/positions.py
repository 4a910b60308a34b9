"""Sites' positions that are missing, swapped or projected: what can be mended at once, and what to offer."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from netdesign.errors import Finding, InputError, Mend
from netdesign.geo import atlas
from netdesign.geo.land import far_from_land
from netdesign.geo.places import country_of, describe_town, main_country, site_label, site_points
from netdesign.geo.sphere import inside
from netdesign.geo.towns import TownFinder, names_in, towns_named
from netdesign.messages import RegionName, msg, plural
from netdesign.project.checks import at_cell
from netdesign.project.model import Project
from netdesign.project.notation.angles import read_angle
from netdesign.project.table import Row, Table

_COAST_DEGREES, _BORDER_DEGREES, _TOWN_DEGREES = 0.05, 0.3, 0.5
_MOST_CHOICES, _MOST_SUGGESTIONS, _MOST_NAMES = 8, 10, 40
_IRANS_ZONES = (38, 39, 40, 41)


def _at(index: int, lon: float, lat: float) -> tuple[tuple[int, str, float], ...]:
    return (index, "lon", round(float(lon), 6)), (index, "lat", round(float(lat), 6))


def _is_unplaced(row: Row) -> bool:
    return bool(row) and "lon" not in row and "lat" not in row


def place_sites(project: Project, indices: Sequence[int]) -> tuple[Project, list[Finding]]:
    """Those that name one town and have no position, and those whose letters N and E are in each other's column."""
    table, remarks = project.tables["sites"], []
    rows, unplaced = list(table.rows), [index for index in indices if _is_unplaced(table.rows[index])]
    for index in (i for i in indices if isinstance(rows[i].get("lon"), str) and isinstance(rows[i].get("lat"), str)):
        lat, lon = (read_angle(str(rows[index][name])) for name in ("lon", "lat"))
        if lon and lat and lon[1] in ("E", "W") and lat[1] in ("N", "S"):
            rows[index] = {**rows[index], "lon": lon[0], "lat": lat[0]}
    finder, placed = TownFinder(project, [rows[index] for index in unplaced]) if unplaced else None, []
    for index in unplaced:
        if finder and len(towns := finder.towns_for(rows[index])) == 1 and finder.fits_province(rows[index], towns[0]):
            lon, lat = atlas.towns().points[towns[0]].tolist()
            rows[index] = {**rows[index], "lon": lon, "lat": lat}
            placed.append(towns[0])
    if placed:
        where = "; ".join(map(describe_town, placed[:3])) + ("; …" if len(placed) > 3 else "")
        message = plural(
            "for want of lon and lat, the atlas's towns placed {count:,} site: {towns}",
            "for want of lon and lat, the atlas's towns placed {count:,} sites: {towns}",
            len(placed),
            towns=where,
        )
        remarks.append(Finding(message, table.place(), "warning"))
    return project.with_table(replace(table, rows=tuple(rows))), remarks


def _projected(table: Table) -> dict[int, tuple[float, float]]:
    return {
        index: (x, y)
        for index, row in enumerate(table.rows)
        if isinstance(x := row.get("lon"), float | int) and isinstance(y := row.get("lat"), float | int)
        if max(abs(x), abs(y)) > 1000 and min(abs(x), abs(y)) > 180
    }


def to_degrees(points: np.ndarray, crs: str) -> np.ndarray:
    import pyproj  # Slow to import, and the window opens without it.

    try:
        # Only a code: PROJ would open the files that a longer definition names.
        source = pyproj.CRS.from_epsg(int(crs.upper().removeprefix("EPSG:")))
    except (ValueError, pyproj.exceptions.CRSError):
        fault = msg('There is no projection "{code}". Give its EPSG code, as EPSG:32639 for UTM 39N.', code=crs)
        raise InputError(fault) from None
    return np.column_stack(pyproj.Transformer.from_crs(source, 4326, always_xy=True).transform(*points.T))


def from_projection(project: Project, crs: str) -> Project:
    table = project.tables["sites"]
    rows, found = list(table.rows), _projected(table)
    for index, point in zip(found, to_degrees(np.reshape([*found.values()], (-1, 2)), crs), strict=True):
        if np.isfinite(point).all():
            rows[index] = {**rows[index], **{name: value for _, name, value in _at(index, *point)}}
    return project.with_table(replace(table, rows=tuple(rows)))


def likely_zones(project: Project) -> dict[str, str]:
    """The UTM zones of the project's country, or else Iran's, by their codes."""
    country = country_of(project)
    country = main_country(site_points(project)[1]) if country is None else country
    if country is None:
        return _northern_zones(_IRANS_ZONES)
    west, south, east, north = atlas.countries().extent(country)
    zones = range(max(1, int((west + 186) // 6)), min(60, int((east + 186) // 6)) + 1)
    return (_northern_zones(zones) if north > 0 else {}) | (_southern_zones(zones) if south < 0 else {})


def _northern_zones(zones: Sequence[int]) -> dict[str, str]:
    return {f"EPSG:{32600 + zone}": msg("UTM zone {zone}N", zone=zone) for zone in zones}


def _southern_zones(zones: Sequence[int]) -> dict[str, str]:
    return {f"EPSG:{32700 + zone}": msg("UTM zone {zone}S", zone=zone) for zone in zones}


def check_positions(project: Project) -> Iterator[Finding]:
    """A finding here stands for all others about that row's lon and lat."""
    yield from _check_unplaced(project)
    yield from _check_out_of_range(project)
    yield from _check_doubtful(project)


def _town_mends(index: int, towns: Sequence[int]) -> list[Mend]:
    def mend(town: int) -> Mend:
        (lon, lat), people = atlas.towns().points[town], atlas.towns().people[town]
        name = describe_town(town)
        title = msg("{town} ({people:,} people; {lat:.1f}°, {lon:.1f}°)", town=name, people=people, lat=lat, lon=lon)
        return Mend(title, _at(index, lon, lat))

    return list(map(mend, towns[:_MOST_CHOICES]))


def _check_unplaced(project: Project) -> Iterator[Finding]:
    table = project.tables["sites"]
    rows = {i: r for i, r in enumerate(table.rows) if _is_unplaced(r) or (r.get("lon"), r.get("lat")) == (0, 0)}
    finder = TownFinder(project, list(rows.values())) if rows else None
    for count, (index, row) in enumerate(rows.items()):
        towns, name = finder.towns_for(row) if finder else [], names_in(row)[0]
        mends = _town_mends(index, towns)
        if not _is_unplaced(row):
            message = msg(
                "{site} lies at 0, 0, in the sea, which mostly stands for no position. Give its lon and lat.",
                site=site_label(row),
            )
            blank = Mend(msg("Clear its position"), ((index, "lon", None), (index, "lat", None)))
            yield at_cell(table, index, "lon", message, "warning", mends or [blank])
        elif towns:
            where = "; ".join(map(describe_town, towns[:_MOST_CHOICES]))
            if finder and not finder.fits_province(row, towns[0]):
                remedy = msg("None is in its province: correct that")
            elif len(set(map(describe_town, towns))) == 1:
                remedy = msg("Choose one in the window")
            else:
                remedy = msg("Name its province in a column")
            message = msg(
                'lon and lat are blank, and "{name}" may be {towns}. {remedy}, or give its position.',
                name=name,
                towns=where,
                remedy=remedy,
            )
            yield at_cell(table, index, "lon", message, mends=mends)
        else:
            near = finder.suggestion_for(name) if finder and count < _MOST_SUGGESTIONS else ""
            remedy = near or msg("Fill them in.")
            message = msg(
                'lon and lat are blank, and the atlas has no town "{name}". {remedy}', name=name, remedy=remedy
            )
            yield at_cell(table, index, "lon", message)


def _check_out_of_range(project: Project) -> Iterator[Finding]:
    table = project.tables["sites"]
    if found := _projected(table):
        points, mends = np.array([*found.values()], float), []
        for code, zone in list(likely_zones(project).items())[:_MOST_CHOICES]:
            if np.isfinite(degrees := to_degrees(points, code)).all():
                cells = tuple(cell for index, point in zip(found, degrees, strict=True) for cell in _at(index, *point))
                province = RegionName(atlas.provinces().names[atlas.provinces().nearest(degrees[:1])[0]])
                title = msg("Convert from {zone} (the first site is then in {province})", zone=zone, province=province)
                mends.append(Mend(title, cells))
        message = msg("lon and lat look like projected metres. Give degrees, or import it with --crs, as EPSG:32639.")
        yield from (at_cell(table, index, "lon", message, mends=mends) for index in found)
    for index, row in enumerate(table.rows):
        lon, lat = row.get("lon"), row.get("lat")
        if isinstance(lon, float | int) and isinstance(lat, float | int) and abs(lon) <= 90 < abs(lat) <= 180:
            message = msg(
                "lat is {lat:g}, but must be between -90 and 90. If lon and lat are swapped, swap them.", lat=lat
            )
            yield at_cell(table, index, "lat", message, mends=[Mend(msg("Swap lon and lat"), _at(index, lat, lon))])


def _project_map(project: Project, points: np.ndarray) -> tuple[shapely.Geometry, str] | None:
    """The area that the sites should be in, and its name."""
    if (country := country_of(project)) is None:
        if areas := [x for x in project.layers if x.features.kind == "areas" and x.role == "background"]:
            boxes = [shapely.box(*shapely.total_bounds(layer.features.array)) for layer in areas]
            return shapely.union_all(boxes), msg("the project's maps")
        if (country := main_country(points[:, ::-1] if _names_fit_swapped(project) else points)) is None:
            return None
    return atlas.countries().shape(country), RegionName(atlas.countries().names[country])


def _names_fit_swapped(project: Project) -> bool:
    """Where every site is swapped, only their names tell."""
    (indices, points), lead = site_points(project), 0
    for index, point in list(zip(indices.tolist(), points, strict=True))[:_MOST_NAMES]:
        towns = atlas.towns().points[towns_named(project.rows("sites")[index])]
        for sign, (lon, lat) in ((-1, point), (1, point[::-1])):
            box = (lon - _TOWN_DEGREES, lat - _TOWN_DEGREES, lon + _TOWN_DEGREES, lat + _TOWN_DEGREES)
            lead += sign * bool(inside(towns, box).any())
    return lead > 0


def _check_doubtful(project: Project) -> Iterator[Finding]:
    """Warnings only: the atlas is coarse, and the user may know better."""
    rows, points = site_points(project)
    rows, points = rows[points.any(axis=1)], points[points.any(axis=1)]
    if not len(rows):
        return
    table, at_sea = project.tables["sites"], far_from_land(points, _COAST_DEGREES)
    outside = swapped = np.zeros(len(rows), bool)
    area, name = _project_map(project, points) or (None, "")
    if area is not None:
        shapely.prepare(area)
        outside = ~shapely.dwithin(area, shapely.points(points), _BORDER_DEGREES)
        swapped = outside & shapely.dwithin(area, shapely.points(points[:, ::-1]), _BORDER_DEGREES)
    cells = tuple(cell for i in np.flatnonzero(swapped) for cell in _at(int(rows[i]), *points[i, ::-1]))
    swap = Mend(
        plural("Swap lon and lat of {count:,} site", "Swap lon and lat of {count:,} sites", int(swapped.sum())), cells
    )
    for i in np.flatnonzero(at_sea | outside):
        site = table.rows[rows[i]]
        if site.get("status") == "off" or (site.get("kind") in ("port", "anchorage") and not swapped[i]):
            continue
        if swapped[i]:
            message = msg(
                "{site} lies outside {area}, but inside with lon and lat swapped. Swap them if so.",
                site=site_label(site),
                area=name,
            )
        elif at_sea[i]:
            message = msg("{site} lies in the sea. Check its lon and lat.", site=site_label(site))
        else:
            message = msg("{site} lies outside {area}. Check its lon and lat.", site=site_label(site), area=name)
        yield at_cell(table, int(rows[i]), "lon", message, "warning", [swap] if swapped[i] else [])
