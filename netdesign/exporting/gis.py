"""A plan for a GIS: its sites, pipelines and routes with their figures, and its risk as a raster."""

import math
import shutil
import tempfile
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import shapely
import tifffile

from netdesign.errors import InputError
from netdesign.files import replacing
from netdesign.geo.places import site_points
from netdesign.presentation.scene import risk_settings
from netdesign.project.frames import result_frame
from netdesign.project.model import Project, unused_name
from netdesign.project.run import Plan, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.results import Role
from netdesign.views.risk_layer import CAVEAT, grid_of, risk_unit
from netdesign.views.site_layers import project_places

_DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".kml": "KML"}
_SITE_COLUMNS = ("id", "name", "name_local", "kind", "status")
_ROLES = {"pipelines": (Role.PIPELINES,), "routes": (Role.ROAD_RISK, Role.ROUTES)}
_METRES_A_DEGREE = 6_378_137 * math.pi / 180
# GeoTIFF's tags, and its keys for a raster of areas in EPSG:3857.
_PIXEL_SCALE, _TIE_POINT, _KEYS = 33550, 33922, 34735
_WEB_MERCATOR = (1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, 3857)

Features = list[dict[str, Any]]


def _line(points: Any) -> shapely.Geometry:
    """In parts where it crosses the 180th meridian."""
    parts = np.split(points := np.array(points), 1 + np.flatnonzero(np.abs(np.diff(points[:, 0])) > 180))
    return shapely.MultiLineString([part for part in parts if len(part) > 1] or [points])


def _layers(project: Project, run: Run | None, plan: Plan | None) -> dict[str, Features]:
    places = run.places if run else project_places(project)
    sites = [
        {key: getattr(place, key) for key in _SITE_COLUMNS} | {"geometry": shapely.Point(place.lon, place.lat)}
        for place in places
    ]
    if not (run and plan):
        return {"sites": sites}
    study = study_named(run.study)
    design = study.design(plan)
    routes = [
        row | {"geometry": _line(run.route[row["from"], row["to"]].path)} for row in study.rows(plan, *_ROLES["routes"])
    ]
    pipelines = [
        row | {"geometry": _line([(run.place[row[end]].lon, run.place[row[end]].lat) for end in ("from", "to")])}
        for row in study.rows(plan, *_ROLES["pipelines"])
    ]
    return {
        "sites": [row | {"in_use": row["id"] in design.sites} for row in sites],
        "pipelines": pipelines,
        "routes": routes,
    }


def layer_frames(project: Project, run: Run | None, number: int) -> dict[str, geopandas.GeoDataFrame]:
    """What a GeoPackage holds, with the layers that are empty too, and then the project's own layers."""
    frames = {}
    for name, rows in _layers(project, run, run.plans[number] if run else None).items():
        frame = result_frame(rows, _declared_columns(run, name) | {"geometry": "text"})
        shapes = geopandas.GeoSeries(frame.pop("geometry"), crs=4326)
        frames[name] = geopandas.GeoDataFrame(frame, geometry=shapes)
    for layer in project.layers:
        name = unused_name(f"{layer.name} (#)", [*frames, f"{layer.name} (1)"]) if layer.name in frames else layer.name
        columns = {key: list(cells) for key, cells in layer.features.columns.items() if key != "geometry"}
        frames[str(name)] = geopandas.GeoDataFrame(columns, geometry=list(layer.features.shapes), crs=4326)
    return frames


def _declared_columns(run: Run | None, layer: str) -> dict[str, str]:
    if run is None or layer not in _ROLES:
        return dict.fromkeys(_SITE_COLUMNS, "text")
    schemas = (schema for schema in study_named(run.study).result_schemas.values() if schema.role in _ROLES[layer])
    return {"from": "site", "to": "site"} | {column.key: column.kind for schema in schemas for column in schema.columns}


def write_gis(project: Project, run: Run | None, number: int, path: Path) -> None:
    ending, plan = path.suffix.lower(), run.plans[number] if run else None
    if ending == ".tif":
        _write_risk(project, run, plan, path)
        return
    if not (run or len(site_points(project)[0])):
        raise InputError(f"{path}: the project has no sites to write. Place or import some.")
    layers = {name: rows for name, rows in _layers(project, run, plan).items() if rows}
    if ending != ".gpkg":  # The others are written as one layer.
        layers = {path.stem: [{"layer": name} | row for name, rows in layers.items() for row in rows]}
    # Not in place: pyogrio takes a "!" in a folder's name for the end of an archive's.
    with replacing(path) as scratch, tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, scratch.name)
        for name, rows in layers.items():
            frame = geopandas.GeoDataFrame(rows, crs=4326)
            if "in_use" in frame:  # Beside the routes' blanks, it would be written as text.
                frame["in_use"] = frame["in_use"].astype("boolean")
            # KML has an id of its own, which would take this one's place.
            frame = frame.rename(columns={"id": "site"}) if ending == ".kml" else frame
            try:
                frame.to_file(plain, layer=name, driver=_DRIVERS[ending])
            except RuntimeError as error:
                raise OSError(str(error)) from error
        shutil.copyfile(plain, scratch)


def _write_risk(project: Project, run: Run | None, plan: Plan | None, path: Path) -> None:
    risk = study_named(run.study).road_risk(plan) if run and plan else None
    grid = grid_of(run, risk.driven, risk_settings(project)[0]) if run and risk else None
    if not (run and grid):
        raise InputError(f"{path}: there is no road risk to write. Solve a road study with an accident rate first.")
    step, west, north = (value * _METRES_A_DEGREE for value in (grid.step, grid.west, grid.north))
    tags = [
        (_PIXEL_SCALE, "d", 3, (step, step, 0), True),
        (_TIE_POINT, "d", 6, (0, 0, 0, west, north, 0), True),
        (_KEYS, "H", len(_WEB_MERCATOR), _WEB_MERCATOR, True),
    ]
    about = f"Road risk in each cell, in {risk_unit(run).replace('²', '2')}. {CAVEAT}"
    with replacing(path) as scratch:
        tifffile.imwrite(scratch, grid.cells, compression="zlib", extratags=tags, description=about, metadata=None)
