"""The frames in a map file, as GDAL reads them."""

import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import geopandas
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from netdesign import limits
from netdesign.errors import Finding
from netdesign.files import read_bytes
from netdesign.importing.maps.files import MAP_ENDINGS, SIGNATURES, has_signature, plain_geojson, plain_kml, plain_xml
from netdesign.importing.maps.osm import road_frame
from netdesign.importing.progress import step
from netdesign.importing.sheets import code_page_remark, decode_legacy, legacy_code_page, read_text
from netdesign.messages import msg

GDAL_ERRORS = (DataSourceError, DataLayerError, UnboundLocalError)  # The last, for a .prj file that is no text.
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")

Frames = Iterator[tuple[str, Any]]


def frames_in(path: Path, remarks: list[Finding]) -> Frames:
    """Each with its name. What had to be mended or guessed is added to the remarks."""
    step(msg("Reading {file}", file=path.name))
    ending = path.suffix.lower()
    if ending in (".zip", ".kmz"):
        yield from _archive_frames(path, remarks)
    elif ending not in SIGNATURES:
        text, guessed = read_text(path, limits.MAP_BYTES)
        remarks += guessed
        if ending == ".osm":
            yield path.stem, road_frame(plain_xml(text, "osm").encode())
        elif ending == ".kml":
            yield from _gdal_frames(plain_kml(text, path.name, remarks).encode())
        else:
            yield from _gdal_frames(plain_geojson(text, path.name).encode())
    elif not has_signature(path):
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
    for number, (name, geometry_type) in enumerate(pyogrio.list_layers(source)):
        if geometry_type:
            yield name, geopandas.read_file(source, layer=number, on_invalid="fix")


def _archive_frames(path: Path, remarks: list[Finding]) -> Frames:
    wanted = (*_SHAPEFILE_PARTS, ".geojson", ".gpkg", ".kml", ".osm", ".pbf")
    read_bytes(path, first=0)
    with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
        names = [n for n in archive.namelist() if n.lower().endswith(wanted) and "__MACOSX" not in n]
        limits.check_archive(archive, path.name, limits.UNPACKED_MAP_BYTES)
        if any(name.lower().endswith((".zip", ".kmz")) for name in archive.namelist()):
            message = msg("holds other archives, which were not opened. Unpack them.")
            remarks.append(Finding(message, path.name, "warning"))
        for file in [Path(archive.extract(name, folder)) for name in names]:
            if file.suffix.lower() in MAP_ENDINGS:
                yield from frames_in(file, remarks)


def _shapefile_frame(path: Path, remarks: list[Finding]) -> Any:
    """From a copy, whose parts have names that match and whose index can be made anew."""
    files = (file for file in path.parent.iterdir() if file.stem.lower() == path.stem.lower())
    parts = {file.suffix.lower(): file for file in files if file.suffix.lower() in _SHAPEFILE_PARTS} | {".shp": path}
    if ".shx" not in parts:
        message = msg("{file} is missing, and was made anew.", file=f"{path.stem}.shx")
        remarks.append(Finding(message, path.name, "warning"))
    if ".dbf" not in parts:
        message = msg("{file} is missing, and so it has no names.", file=f"{path.stem}.dbf")
        remarks.append(Finding(message, path.name, "warning"))
    with tempfile.TemporaryDirectory() as folder:
        for ending, file in parts.items():
            read_bytes(file, first=0)
            shutil.copyfile(file, Path(folder, f"map{ending}"))
        pyogrio.set_gdal_config_options({"SHAPE_RESTORE_SHX": ".shx" not in parts})
        return _decoded_frame(Path(folder, "map.shp"), path.name, remarks)


def _decoded_frame(path: Path, place: str, remarks: list[Finding]) -> Any:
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
