"""A map layer that the user loaded or drew."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, get_args

import numpy as np
import shapely

from netdesign.messages import msg
from netdesign.project.fields import Value

Role = Literal["background", "roads", "added_roads", "restricted"]
ROLES: tuple[Role, ...] = get_args(Role)
COLUMN_OPTIONS = ("label_column", "accident_rate_column", "population_column", "colour_column")
DRAWN_ROADS, CLOSED_ROADS, RESTRICTED_ZONES = msg("Drawn roads"), msg("Closed roads"), msg("Restricted zones")
OSM_CREDIT = msg("Roads: © OpenStreetMap contributors (ODbL)")
_OUR_TEXTS = {text: text for text in (DRAWN_ROADS, CLOSED_ROADS, RESTRICTED_ZONES, OSM_CREDIT)}


@dataclass(frozen=True)
class Features:
    """Shapes in WGS 84, all points, all lines or all areas, and a list of values for each column."""

    shapes: tuple[shapely.Geometry, ...] = field(compare=False)
    columns: Mapping[str, tuple[Value | None, ...]]
    digest: str = field(init=False)

    def __post_init__(self) -> None:
        content = b"".join(shapely.to_wkb(self.array, byte_order=1)) + repr(dict(self.columns)).encode()
        object.__setattr__(self, "digest", hashlib.sha256(content).hexdigest())

    def __hash__(self) -> int:
        return hash(self.digest)

    @cached_property
    def array(self) -> np.ndarray:
        return np.array(self.shapes, object)

    @cached_property
    def kind(self) -> Literal["points", "lines", "areas"]:
        dimension = shapely.get_dimensions(self.shapes[0]) if self.shapes else 1
        return "areas" if dimension == 2 else "lines" if dimension == 1 else "points"


@dataclass(frozen=True)
class Layer:
    name: str
    features: Features
    role: Role = "background"  # Roads go before the atlas's; added roads join whichever are in use.
    label_column: str | None = None
    accident_rate_column: str | None = None
    population_column: str | None = None  # People in each area.
    credit: str = ""
    colour_column: str | None = None

    def __post_init__(self) -> None:
        # A file holds them in English, and those that we gave are still to be translated.
        for name in ("name", "credit"):
            object.__setattr__(self, name, _OUR_TEXTS.get(text := getattr(self, name), text))

    def __repr__(self) -> str:
        return f"<Layer {self.name!r}: {len(self.features.shapes):,} {self.features.kind}, {self.role}>"

    @property
    def is_input(self) -> bool:
        """Whether results depend on it."""
        return self.role != "background" or bool(self.accident_rate_column or self.population_column)

    @property
    def is_filled(self) -> bool:
        return self.features.kind == "areas" and (self.role == "restricted" or bool(self.colour_column))

    def options(self) -> dict[str, str]:
        names = ("name", "role", *COLUMN_OPTIONS, "credit")
        return {name: getattr(self, name) for name in names if getattr(self, name)}
