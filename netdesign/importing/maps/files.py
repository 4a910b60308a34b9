"""The kinds of map file. GDAL picks a driver by content, and some drivers follow paths and URLs that a file names.

So each file is shown to be what its ending says before GDAL sees it.
"""

import json
import re
from pathlib import Path

import numpy as np

from netdesign import limits
from netdesign.errors import Finding
from netdesign.files import read_bytes
from netdesign.messages import msg

MAP_ENDINGS = (".geojson", ".json", ".shp", ".gpkg", ".kml", ".kmz", ".zip", ".osm", ".pbf")
SIGNATURES = {".shp": rb"\x00\x00\x27\x0a", ".gpkg": rb"SQLite format 3", ".pbf": rb"\x00\x00\x00.\x0a\x09OSMHeader"}


def has_signature(path: Path) -> bool:
    """Whether a file of one of the binary kinds starts as its ending says."""
    return bool(re.match(SIGNATURES[path.suffix.lower()], read_bytes(path, first=100), re.DOTALL))


def _check_nesting(marks: bytes, opening: bytes, place: str) -> None:
    """`marks` holds one byte for each opening and each closing."""
    steps = np.where(np.isin(np.frombuffer(marks, np.uint8), list(opening)), np.int8(1), np.int8(-1))
    if np.cumsum(steps, dtype=np.int32).max(initial=0) > limits.NESTING:
        raise limits.too_deep(place)


def plain_geojson(text: str, place: str) -> str:
    """With its type first, and no link to a projection."""
    others = bytes(set(range(256)) - set(b"[]{}"))
    _check_nesting(re.sub(r'"(?:[^"\\]++|\\.)*+"', "", text).encode().translate(None, others), b"[{", place)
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


def plain_xml(text: str, root: str) -> str:
    """From its root on, which leaves out any entities that it declares."""
    if not (start := re.search(rf"<(\w+:)?{root}[\s>]", text)):
        raise ValueError(f"no {root}")
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + text[start.start() :]


def plain_kml(text: str, place: str, remarks: list[Finding]) -> str:
    """Without its links to other files."""
    groups = re.findall(r"<(/?)(?:\w+:)?(?:Folder|Document|MultiGeometry)\b[^<>]*(?<!/)>", text)
    _check_nesting("".join(slash or "<" for slash in groups).encode(), b"<", place)
    if "NetworkLink" in text:
        message = msg("links to other files, which were not followed. Import them too.")
        remarks.append(Finding(message, place, "warning"))
    text = re.sub(r"(<(?:\w+:)?(?:href|styleUrl)>)[^<]*", r"\1", plain_xml(text, "kml"))
    return re.sub(r"""(schemaUrl=["'])[^#"']+""", r"\1", text)
