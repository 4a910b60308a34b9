"""The frames in a map file. GDAL picks a driver by content, and some drivers follow paths and URLs that a file names.

So each file is shown to be what its ending says before GDAL sees it.
"""

import json
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from netdesign import limits
from netdesign.errors import Finding
from netdesign.files import read_bytes
from netdesign.importing.maps.osm import road_frame
from netdesign.importing.progress import step
from netdesign.importing.sheets import code_page_remark, decode_legacy, legacy_code_page, read_text
from netdesign.messages import msg

MAP_ENDINGS = (".geojson", ".json", ".shp", ".gpkg", ".kml", ".kmz", ".zip", ".osm", ".pbf")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_SIGNATURES = {".shp": rb"\x00\x00\x27\x0a", ".gpkg": rb"SQLite format 3", ".pbf": rb"\x00\x00\x00.\x0a\x09OSMHeader"}

Frames = Iterator[tuple[str, Any]]


def frames_in(path: Path, remarks: list[Finding]) -> Frames:
    step(msg("Reading {file}", file=path.name))
    ending = path.suffix.lower()
    if ending in (".zip", ".kmz"):
        yield from _archive_frames(path, remarks)
    elif ending not in _SIGNATURES:
        text, guessed = read_text(path, limits.MAP_BYTES)
        remarks += guessed
        if ending == ".osm":
            yield path.stem, road_frame(_plain_xml(text, "osm").encode())
        elif ending == ".kml":
            yield from _gdal_frames(_plain_kml(text, path.name, remarks).encode())
        else:
            yield from _gdal_frames(_plain_geojson(text, path.name).encode())
    elif not re.match(_SIGNATURES[ending], read_bytes(path, first=100), re.DOTALL):
        raise ValueError(f"no {ending} signature")
    elif "!" in str(path) and ending != ".shp":  # pyogrio would take it for the end of an archive's name.
        with tempfile.TemporaryDirectory() as folder:
            yield from frames_in(shutil.copyfile(path, Path(folder, path.name.replace("!", ""))), remarks)
    elif ending == ".pbf":
        yield path.stem, road_frame(path)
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


def _check_nesting(marks: bytes, opening: bytes, place: str) -> None:
    """`marks` holds one byte for each opening and each closing."""
    steps = np.where(np.isin(np.frombuffer(marks, np.uint8), list(opening)), np.int8(1), np.int8(-1))
    if np.cumsum(steps, dtype=np.int32).max(initial=0) > limits.NESTING:
        raise limits.too_deep(place)


def _plain_geojson(text: str, place: str) -> str:
    others = bytes(set(range(256)) - set(b"[]{}"))
    _check_nesting(re.sub(r'"(?:[^"\\]++|\\.)*+"', "", text).encode().translate(None, others), b"[{", place)
    document = json.loads(text)
    if not isinstance(document, dict) or not {"features", "geometry", "coordinates"} & set(document):
        raise ValueError("no GeoJSON")
    features = document.get("features")
    for feature in features if isinstance(features, list) else ():
        if isinstance(feature, dict) and "geometry" in feature:
            feature["type"] = msg("Feature")  # GDAL drops one whose type is misspelt, and says nothing.
    crs = document.get("crs")
    if not (isinstance(crs, dict) and str(crs.get("type")).lower() in ("name", "epsg")):
        document.pop("crs", None)
    return json.dumps({"type": document.get("type"), **document})


def _plain_xml(text: str, root: str) -> str:
    """From its root on, which leaves out any entities that it declares."""
    if not (start := re.search(rf"<(\w+:)?{root}[\s>]", text)):
        raise ValueError(f"no {root}")
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + text[start.start() :]


def _plain_kml(text: str, place: str, remarks: list[Finding]) -> str:
    groups = re.findall(r"<(/?)(?:\w+:)?(?:Folder|Document|MultiGeometry)\b[^<>]*(?<!/)>", text)
    _check_nesting("".join(slash or "<" for slash in groups).encode(), b"<", place)
    if "NetworkLink" in text:
        remarks.append(
            Finding(msg("links to other files, which were not followed. Import them too."), place, "warning")
        )
    text = re.sub(r"(<(?:\w+:)?(?:href|styleUrl)>)[^<]*", r"\1", _plain_xml(text, "kml"))
    return re.sub(r"""(schemaUrl=["'])[^#"']+""", r"\1", text)


def _archive_frames(path: Path, remarks: list[Finding]) -> Frames:
    wanted = (*_SHAPEFILE_PARTS, ".geojson", ".gpkg", ".kml", ".osm", ".pbf")
    read_bytes(path, first=0)
    with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
        names = [n for n in archive.namelist() if n.lower().endswith(wanted) and "__MACOSX" not in n]
        limits.check_archive(archive, path.name, limits.UNPACKED_MAP_BYTES)
        if any(name.lower().endswith((".zip", ".kmz")) for name in archive.namelist()):
            remarks.append(
                Finding(msg("holds other archives, which were not opened. Unpack them."), path.name, "warning")
            )
        for file in [Path(archive.extract(name, folder)) for name in names]:
            if file.suffix.lower() in MAP_ENDINGS:
                yield from frames_in(file, remarks)


def _shapefile_frame(path: Path, remarks: list[Finding]) -> Any:
    """From a copy, whose parts have names that match and whose index can be made anew."""
    import pyogrio

    files = (file for file in path.parent.iterdir() if file.stem.lower() == path.stem.lower())
    parts = {file.suffix.lower(): file for file in files if file.suffix.lower() in _SHAPEFILE_PARTS} | {".shp": path}
    for ending, fate in ((".shx", msg("was made anew")), (".dbf", msg("so it has no names"))):
        if ending not in parts:
            remarks.append(
                Finding(
                    msg("{stem}{ending} is missing, and {fate}.", stem=path.stem, ending=ending, fate=fate),
                    path.name,
                    "warning",
                )
            )
    with tempfile.TemporaryDirectory() as folder:
        for ending, file in parts.items():
            read_bytes(file, first=0)
            shutil.copyfile(file, Path(folder, f"map{ending}"))
        pyogrio.set_gdal_config_options({"SHAPE_RESTORE_SHX": ".shx" not in parts})
        return _decoded_frame(Path(folder, "map.shp"), path.name, remarks)


def _decoded_frame(path: Path, place: str, remarks: list[Finding]) -> Any:
    import geopandas

    if path.with_suffix(".cpg").exists():
        return geopandas.read_file(path, on_invalid="fix")
    # Latin-1 hands the bytes over unchanged, so that their encoding can be judged here.
    frame = geopandas.read_file(path, on_invalid="fix", encoding="ISO-8859-1")
    texts = [*frame.columns, *(cell for cell in frame.to_numpy().ravel() if isinstance(cell, str))]
    content = "\n".join(texts).encode("latin-1")
    # The format cuts long text at a byte count, at times inside a letter.
    is_utf8 = "\ufffd" not in re.sub("\ufffd(?=\n|$)", "", content.decode(errors="replace"))
    code_page = legacy_code_page(content)
    if not is_utf8:
        remarks.append(code_page_remark(code_page, place))

    def decoded(cell: object) -> object:
        if not isinstance(cell, str):
            return cell
        raw = cell.encode("latin-1")
        return raw.decode(errors="ignore") if is_utf8 else decode_legacy(raw, code_page)

    for name in frame.columns.drop(frame.geometry.name):
        frame[name] = frame[name].map(decoded)
    return frame.rename(columns=decoded)
