"""The roads of an OpenStreetMap extract."""

import re
from pathlib import Path
from typing import Any

import pyogrio

from netdesign.geo.roads.rules import TAGS

_MAIN = ("motorway", "trunk", "primary", "secondary", "tertiary")
_DRIVEN = (
    *_MAIN,
    *(f"{kind}_link" for kind in _MAIN),
    "unclassified",
    "residential",
    "living_street",
    "service",
    "road",
)


def road_frame(source: Path | bytes) -> Any:
    """With a column for each tag that matters to a truck."""
    # GDAL's own index wants rising ids, which a file from an editor lacks.
    indexing = "YES" if isinstance(source, Path) else "NO"
    kept = ["osm_id", "name", "highway", "other_tags"]
    where = f"highway IN ({', '.join(map(repr, _DRIVEN))})"
    frame = pyogrio.read_dataframe(source, "lines", columns=kept, where=where, USE_CUSTOM_INDEXING=indexing)
    tags = [dict(re.findall(r'"([^"]*)"=>"([^"]*)"', text)) for text in frame.pop("other_tags").fillna("")]
    for name in TAGS:
        frame[name] = [own.get(name) for own in tags]
    frame.attrs["is_roads"] = True
    return frame
