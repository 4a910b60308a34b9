"""Users' map files as layers."""

import json
import re
import tempfile
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from netdesign.errors import Finding, InputError
from netdesign.files import read_bytes
from netdesign.importing.sheets import code_page_remark, decode_legacy, legacy_code_page, read_text
from netdesign.project.fields import Value
from netdesign.project.layer import Features, Layer
from netdesign.text import counted, fold, listing

MAP_ENDINGS = (".geojson", ".json", ".shp", ".gpkg", ".kml", ".kmz", ".zip")
LARGEST_UNPACKED_BYTES = 1024**3
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_SIGNATURES = {".shp": b"\x00\x00\x27\x0a", ".gpkg": b"SQLite format 3"}
_KINDS = ("points", "lines", "areas")
_LABEL_COLUMNS = ("nameen", "name", "namefa", "نام", "title", "label")
_KML_DISPLAY_COLUMNS = {"altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon"}

Frames = Iterator[tuple[str, Any]]


def read_map(path: Path) -> tuple[list[Layer], list[Finding]]:
    """One layer for each kind of shape in each of the file's layers, and what had to be mended."""
    from pyogrio.errors import DataLayerError, DataSourceError

    if path.suffix.lower() not in MAP_ENDINGS:
        raise InputError(f"{path.name}: is no known kind of map file. Use {listing(MAP_ENDINGS, 9, 'or')}.")
    remarks: list[Finding] = []
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            frames = [(name, frame) for name, frame in _frames(path, remarks) if len(frame)]
            layers = [
                layer
                for name, frame in frames
                for layer in _layers(frame, path.stem if len(frames) == 1 else name, path.name, remarks)
            ]
    except (
        *(DataSourceError, DataLayerError, shapely.errors.ShapelyError),
        *(zipfile.BadZipFile, zlib.error, RuntimeError, ValueError),
    ) as error:
        where = f", line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
        raise InputError(
            f"{path.name}{where}: is damaged, or is not the kind of map file that its name says. "
            "Export it again from its source."
        ) from error
    if not layers:
        raise InputError(f"{path.name}: holds no shapes. Check that the export included the features.")
    return layers, remarks


def _frames(path: Path, remarks: list[Finding]) -> Frames:
    # GDAL picks a driver by content, and some drivers follow paths and URLs that a file names. So each
    # file is shown to be what its ending says before GDAL sees it.
    ending = path.suffix.lower()
    if ending in (".zip", ".kmz"):
        yield from _archive_frames(path, remarks)
    elif ending not in _SIGNATURES:
        text, guessed = read_text(path)
        remarks += guessed
        yield from _gdal_frames((_plain_kml(text) if ending == ".kml" else _plain_geojson(text)).encode())
    elif not read_bytes(path).startswith(_SIGNATURES[ending]):
        raise ValueError(f"no {ending} signature")
    elif ending == ".shp":
        yield path.stem, _shapefile_frame(path, remarks)
    else:
        yield from _gdal_frames(path)


def _gdal_frames(source: Path | bytes) -> Frames:
    import geopandas
    import pyogrio

    for number, (name, geometry_type) in enumerate(pyogrio.list_layers(source)):
        if geometry_type:
            yield name, geopandas.read_file(source, layer=number, on_invalid="fix")


def _plain_geojson(text: str) -> str:
    document = json.loads(text)
    if not isinstance(document, dict) or not {"features", "geometry", "coordinates"} & set(document):
        raise ValueError("no GeoJSON")
    features = document.get("features")
    for feature in features if isinstance(features, list) else ():
        if isinstance(feature, dict) and "geometry" in feature:
            feature["type"] = "Feature"  # GDAL drops one whose type is misspelt, and says nothing.
    crs = document.get("crs")
    if not (isinstance(crs, dict) and str(crs.get("type")).lower() in ("name", "epsg")):
        document.pop("crs", None)
    return json.dumps({"type": document.get("type"), **document})


def _plain_kml(text: str) -> str:
    start = re.search(r"<(\w+:)?kml\b", text)
    if not start:
        raise ValueError("no KML")
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + text[start.start() :]


def _archive_frames(path: Path, remarks: list[Finding]) -> Frames:
    wanted = (*_SHAPEFILE_PARTS, ".geojson", ".gpkg", ".kml")
    read_bytes(path)
    with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
        names = [n for n in archive.namelist() if n.lower().endswith(wanted) and "__MACOSX" not in n]
        if sum(archive.getinfo(name).file_size for name in names) > LARGEST_UNPACKED_BYTES:
            raise InputError(f"{path.name}: unpacks to over 1 GB. Cut the map to the area that you need.")
        for file in [Path(archive.extract(name, folder)) for name in names]:
            if file.suffix.lower() in MAP_ENDINGS:
                yield from _frames(file, remarks)


def _shapefile_frame(path: Path, remarks: list[Finding]) -> Any:
    import geopandas

    beside = {file.suffix.lower() for file in path.parent.iterdir() if file.stem == path.stem}
    if ".shx" not in beside:
        raise InputError(f"{path.name}: its index, {path.stem}.shx, is missing. Copy it into the same folder.")
    if ".dbf" not in beside:
        remarks.append(Finding(f"{path.stem}.dbf is missing, so it has no names.", path.name, "warning"))
    if ".cpg" in beside:
        return geopandas.read_file(path, on_invalid="fix")
    # Latin-1 hands the bytes over unchanged, so that their encoding can be judged here.
    frame = geopandas.read_file(path, on_invalid="fix", encoding="ISO-8859-1")
    texts = [*frame.columns, *(cell for cell in frame.to_numpy().ravel() if isinstance(cell, str))]
    content = "\n".join(texts).encode("latin-1")
    # The format cuts long text at a byte count, at times inside a letter.
    is_utf8 = "\ufffd" not in re.sub("\ufffd(?=\n|$)", "", content.decode(errors="replace"))
    code_page = legacy_code_page(content)
    if not is_utf8:
        remarks.append(code_page_remark(code_page, path.name))

    def decoded(cell: object) -> object:
        if not isinstance(cell, str):
            return cell
        raw = cell.encode("latin-1")
        return raw.decode(errors="ignore") if is_utf8 else decode_legacy(raw, code_page)

    for name in frame.columns.drop(frame.geometry.name):
        frame[name] = frame[name].map(decoded)
    return frame.rename(columns=decoded)


def _shapes_in_degrees(frame: Any, place: str, remarks: list[Finding]) -> np.ndarray:
    shapes = shapely.force_2d((frame.to_crs(4326) if frame.crs else frame).geometry.to_numpy())
    if not (np.abs(shapely.get_coordinates(shapes)) <= (180.001, 90.001)).all():
        raise InputError(
            f"{place}: its coordinates are not degrees, and it does not say which projection they are in. "
            "Put its .prj file beside it, or export it again as WGS 84 (EPSG:4326)."
        )
    if not frame.crs:
        remarks.append(Finding("names no projection, and was read as WGS 84 degrees.", place, "warning"))
    missing = shapely.is_missing(shapes) | shapely.is_empty(shapes)
    invalid = ~missing & ~shapely.is_valid(shapes)
    shapes[invalid] = shapely.make_valid(shapes[invalid], method="structure", keep_collapsed=False)
    for found, fate in ((missing, "with no shape left out"), (invalid, "with a broken outline mended")):
        if found.any():
            remarks.append(Finding(f"{counted(int(found.sum()), 'feature')} {fate}.", place, "warning"))
    return shapes


def _cell(value: object) -> Value | None:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return value if np.isfinite(float(value)) else None
    return None if value is None else str(value).strip() or None


def _layers(frame: Any, name: str, place: str, remarks: list[Finding]) -> Iterator[Layer]:
    parts, owners = shapely.get_parts(_shapes_in_degrees(frame, place, remarks), return_index=True)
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
            label_column=_label_column(columns),
        )


def _label_column(columns: dict[str, tuple[Value | None, ...]]) -> str | None:
    by_fold = {fold(name): name for name in columns}
    named = (by_fold[name] for name in _LABEL_COLUMNS if name in by_fold)
    return next(named, next((name for folded, name in by_fold.items() if "name" in folded), None))
