"""What the columns of a user's roads say: their direction, their level, and whether a fuel truck may use them."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
import shapely

from netdesign.project.fields import as_text
from netdesign.project.layer import Features
from netdesign.project.notation.numbers import latin
from netdesign.text import fold

TAGS = (
    *("oneway", "junction", "bridge", "tunnel", "layer", "maxweight"),
    *("hazmat", "hgv", "motor_vehicle", "vehicle", "access"),
)
_YES, _NO = ("yes", "true", "1", "t", "y", "بله"), ("", "no", "false", "0", "f", "n", "خیر")
_FORWARD, _BACKWARD = (*(word for word in _YES if word != "t"), "f", "ft"), ("-1", "reverse", "t", "tf")
_BARRED = ("no", "false", "0", "private", "agricultural", "forestry", "خیر")
_TONNES = {"kg": 0.001, "lbs": 0.000453592, "st": 0.907185}


class Roads(NamedTuple):
    """By single line. One-way lines run in their direction."""

    lines: np.ndarray
    is_one_way: np.ndarray
    level: np.ndarray  # 0 on the ground.
    is_barred: np.ndarray
    is_surveyed: np.ndarray  # From OpenStreetMap, where lines that meet share a point.


def plain_roads(shapes: np.ndarray) -> Roads:
    no = np.zeros(len(lines := shapely.get_parts(shapes)), bool)
    return Roads(lines, no, no.astype(int), no, no)


def without_rules(features: Features) -> Features:
    """With only the columns that say where roads meet."""
    ruling = {fold(name) for name in (*TAGS, "highway")} - {"bridge", "tunnel", "layer"}
    kept = {name: cells for name, cells in features.columns.items() if fold(name) not in ruling}
    return features if len(kept) == len(features.columns) else Features(features.shapes, kept)


def _direction(oneway: str, junction: str, highway: str) -> int:
    if not oneway:
        return int(junction in ("roundabout", "circular") or highway == "motorway")
    return 1 if oneway in _FORWARD else -1 if oneway in _BACKWARD else 0


def _level(bridge: str, tunnel: str, layer: str) -> int:
    stated = int(layer) if re.fullmatch(r"-?[0-9]{1,2}", layer) else 0
    return stated or (1 if bridge not in _NO else -1 if tunnel not in _NO else 0)


def _limit_tonnes(text: str) -> float:
    match = re.match(r"([0-9]+(?:[.,][0-9]+)?) ?([a-z]*)", latin(text))
    return (float(match[1].replace(",", ".")) * _TONNES.get(match[2], 1) if match else 0) or np.inf


def roads_of(layers: Sequence[Features], truck_tonnes: float) -> Roads:
    def is_barred(maxweight: str, hazmat: str, *access: str) -> bool:
        """Of the access tags, the most specific counts."""
        return _limit_tonnes(maxweight) < truck_tonnes or hazmat in _BARRED or next(filter(None, access), "") in _BARRED

    parts = []
    for features in layers:
        columns = {fold(name): cells for name, cells in features.columns.items()}
        lines, owner = shapely.get_parts(features.array, return_index=True)
        direction = _each(features, _direction, "oneway", "junction", "highway")[owner]
        level = _each(features, _level, "bridge", "tunnel", "layer")[owner]
        barred = _each(features, is_barred, *TAGS[5:])[owner]
        lines = np.where(direction < 0, shapely.reverse(lines), lines)
        parts.append((lines, direction != 0, level, barred, np.full(len(lines), "osmid" in columns)))
    return Roads(*map(np.concatenate, zip(*parts, strict=True)))


def _each(features: Features, rule: Callable[..., int], *names: str) -> np.ndarray:
    columns, blank = {fold(name): cells for name, cells in features.columns.items()}, [None] * len(features.shapes)
    judge = cache(lambda *cells: rule(*(as_text(cell).strip().lower() for cell in cells)))
    return np.array(list(map(judge, *(columns.get(fold(name), blank) for name in names))))
