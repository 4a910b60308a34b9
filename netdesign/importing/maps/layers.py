"""Users' map files as layers."""

import json
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from netdesign.errors import Finding, InputError
from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.positions import to_degrees
from netdesign.importing.maps.files import MAP_ENDINGS
from netdesign.importing.progress import step
from netdesign.messages import msg, paragraph, plural
from netdesign.project.fields import Value
from netdesign.project.layer import Features, Layer
from netdesign.text import fold, listing

_KINDS = ("points", "lines", "areas")
_LABEL_COLUMNS = ("nameen", "name", "namefa", "نام", "title", "label")
_KML_DISPLAY_COLUMNS = {"altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon"}
_DAMAGE = (shapely.errors.ShapelyError, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


class UnknownProjection(InputError):
    """The user may know which it is."""

    def __init__(self, place: str) -> None:
        self.cause = msg(
            "{place}: its coordinates are not degrees, and it does not say which projection they are in.", place=place
        )
        remedy = msg("Put its .prj file beside it, or name the projection, as with --crs EPSG:32639.")
        super().__init__(paragraph(self.cause, remedy))


def read_map(path: Path, crs: str | None = None) -> tuple[list[Layer], list[Finding]]:
    """One layer for each kind of shape in each of the file's layers, and what had to be mended.

    `crs` is the projection of coordinates that are no degrees, in a file that names none.
    """
    if path.suffix.lower() not in MAP_ENDINGS:
        endings = listing(MAP_ENDINGS, 12, "or")
        raise InputError(msg("{file}: is no known kind of map file. Use {endings}.", file=path.name, endings=endings))
    from netdesign.importing.maps.frames import GDAL_ERRORS, frames_in  # The window opens without geopandas.

    remarks, stem = list[Finding](), path.stem.removesuffix(".osm")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            found = list(frames_in(path, remarks))
            frames = [(name, frame) for name, frame in found if len(frame)]
            for name in (name for name, frame in found if not len(frame) and path.suffix.lower()[:3] != ".km"):
                message = msg('the layer "{name}" is empty, and was left out.', name=name)
                remarks.append(Finding(message, path.name, "warning"))
            layers = [
                layer
                for name, frame in frames
                for layer in _layers(frame, stem if len(frames) == 1 else name, path.name, crs, remarks)
            ]
    except InterruptedError:
        raise
    except (*GDAL_ERRORS, *_DAMAGE) as error:
        place = path.name
        if isinstance(error, json.JSONDecodeError):
            place = msg("{file}, line {line}", file=path.name, line=error.lineno)
        fault = msg(
            "{place}: is damaged, or is not the kind of map file that its name says. Export it again from its source.",
            place=place,
        )
        raise InputError(fault) from error
    if not layers:
        raise InputError(msg("{file}: holds no shapes. Check that the export included the features.", file=path.name))
    return layers, remarks


def _shapes_in_degrees(frame: Any, place: str, crs: str | None, remarks: list[Finding]) -> np.ndarray:
    def are_degrees(shapes: np.ndarray) -> bool:
        return bool((np.abs(shapely.get_coordinates(shapes)) <= (180.001, 90.001)).all())

    is_named = bool(frame.crs and (frame.crs.is_geographic or frame.crs.is_projected))
    shapes = shapely.force_2d((frame.to_crs(4326) if is_named else frame).geometry.to_numpy())
    if is_converted := bool(crs and not are_degrees(shapes)):
        shapes = shapely.transform(shapes, lambda points: to_degrees(points, str(crs)))
    if not are_degrees(shapes):
        raise UnknownProjection(place)
    if np.nan_to_num(shapely.get_coordinates(frame.geometry.to_numpy(), include_z=True)[:, 2]).any():
        remarks.append(Finding(msg("has heights, which were left out."), place, "warning"))
    if not (is_named or is_converted):
        remarks.append(Finding(msg("names no projection, and was read as WGS 84 degrees."), place, "warning"))
    missing = shapely.is_missing(shapes) | shapely.is_empty(shapes)
    invalid = ~missing & ~shapely.is_valid(shapes)
    shapes[invalid] = shapely.make_valid(shapes[invalid], method="structure", keep_collapsed=False)
    if count := int(missing.sum()):
        message = plural(
            "{count:,} feature with no shape left out.", "{count:,} features with no shape left out.", count
        )
        remarks.append(Finding(message, place, "warning"))
    if count := int(invalid.sum()):
        message = plural(
            "{count:,} feature with a broken outline mended.", "{count:,} features with a broken outline mended.", count
        )
        remarks.append(Finding(message, place, "warning"))
    return shapes


def _cell(value: object) -> Value | None:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return value if np.isfinite(float(value)) else None
    return None if value is None else str(value).strip() or None


def _layers(frame: Any, name: str, place: str, crs: str | None, remarks: list[Finding]) -> Iterator[Layer]:
    step(msg("Checking the shapes of {name}", name=name))
    is_roads = frame.attrs.get("is_roads")
    parts, owners = shapely.get_parts(_shapes_in_degrees(frame, place, crs, remarks), return_index=True)
    parts, nested = shapely.get_parts(parts, return_index=True)  # A collection may hold multi-part shapes.
    owners = owners[nested]
    dimensions = np.where(shapely.is_empty(parts), -1, shapely.get_dimensions(parts))
    present = [dimension for dimension in (2, 1, 0) if dimension in dimensions]
    data = frame.drop(columns=[frame.geometry.name, *(_KML_DISPLAY_COLUMNS & set(frame.columns))])
    data = data.astype(object).where(data.notna(), None)
    for dimension in present:
        chosen = dimensions == dimension
        features, feature_of_part = np.unique(owners[chosen], return_inverse=True)
        join = (shapely.multipoints, shapely.multilinestrings, shapely.multipolygons)[dimension]
        cells = {str(column): tuple(map(_cell, data[column].iloc[features])) for column in data}
        columns = {column: values for column, values in cells.items() if any(v is not None for v in values)}
        yield Layer(
            name if len(present) == 1 else f"{name} {_KINDS[dimension]}",
            Features(tuple(join(parts[chosen], indices=feature_of_part)), columns),
            "roads" if is_roads else "background",
            None if is_roads else _label_column(columns),
            credit=ROADS_CREDIT if is_roads else "",
        )


def _label_column(columns: dict[str, tuple[Value | None, ...]]) -> str | None:
    by_fold = {fold(name): name for name in columns}
    named = (by_fold[name] for name in _LABEL_COLUMNS if name in by_fold)
    return next(named, next((name for folded, name in by_fold.items() if "name" in folded), None))
