"""What a map shows, with no word of how it is drawn. Sizes are in pixels of a screen."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from netdesign.geo.paths import Paths
from netdesign.geo.sphere import Extent
from netdesign.language.current import tr
from netdesign.messages import joined
from netdesign.views.palette import Palette

OWN_PREFIX = "map:"  # Of the ids of the user's own maps.


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float = 1.0
    dashed: bool = False
    casing: str | None = None  # A rim that parts the line from what lies under it.

    @property
    def dashes(self) -> tuple[float, float]:
        """The lengths of a dash and a gap, in line widths."""
        return 1.2 + 5 / self.width, 0.3 + 2 / self.width


@dataclass(frozen=True)
class Symbol:
    shape: str  # A key of `symbols.OUTLINES`.
    size: float
    fill: str | None
    edge: Pen | None = None

    def at_most(self, size: float) -> "Symbol":
        return replace(self, size=min(self.size, size))


@dataclass(frozen=True, eq=False)
class Shapes:
    """Lines, or areas if there is a fill."""

    paths: Paths
    pen: Pen | None
    fill: str | None = None
    tips: Sequence[str] = ()  # By the paths' owners. The first line of a tip is its heading.
    widest_view: float = 1000  # In degrees across: on a wider map these would be clutter.
    sites: Sequence[Sequence[str]] = ()  # By the paths' owners: those that a click selects.


@dataclass(frozen=True, eq=False)
class Dots:
    points: np.ndarray
    symbol: Symbol
    tips: Sequence[str] = ()
    headings: Sequence[float] = ()  # Degrees clockwise from north, for symbols that point.
    is_under_labels: bool = False  # For a wide ring, which would leave its own site no room for a name.


@dataclass(frozen=True)
class Lettering:
    size: float
    colour: str
    bold: bool = False


@dataclass(frozen=True, eq=False)
class Labels:
    """Where two would collide, the lower rank wins, and within a rank the earlier label."""

    points: np.ndarray
    texts: Sequence[str]
    lettering: Lettering
    rank: int
    clearance: float = 0  # From the point. With none, the text is centred on it.
    dot: Symbol | None = None  # Drawn only where the label finds room.
    spacing: float = 1  # Kept free around the text.
    most: int = 300
    spans: np.ndarray | None = None  # Of the areas named, in degrees: a name must fit its area.


@dataclass(frozen=True, eq=False)
class Heat:
    pixels: np.ndarray  # Red, green, blue and alpha bytes, with the northern row first.
    box: Extent  # In Mercator degrees.


@dataclass(frozen=True)
class Key:
    """One row of a legend."""

    text: str
    sample: Pen | Symbol


@dataclass(frozen=True)
class ColourBar:
    title: str
    unit: str
    colours: tuple[tuple[int, int, int, int], ...]
    ticks: tuple[str, ...]  # Evenly spaced, from end to end.


@dataclass(frozen=True, eq=False)
class SceneLayer:
    id: str
    title: str
    shapes: Sequence[Shapes] = ()
    dots: Sequence[Dots] = ()
    labels: Sequence[Labels] = ()
    heat: Heat | None = None
    keys: Sequence[Key] = ()
    colour_bar: ColourBar | None = None
    credit: str = ""
    visible: bool = True
    opacity: float = 1.0

    @property
    def is_own(self) -> bool:
        return self.id.startswith(OWN_PREFIX)

    @property
    def has_content(self) -> bool:
        return bool(self.shapes or self.dots or self.heat or self.labels)

    @property
    def shown_title(self) -> str:
        return tr(self.title)


@dataclass(frozen=True)
class Figure:
    """A headline figure."""

    label: str
    value: str
    unit: str = ""


@dataclass(frozen=True, eq=False)
class Scene:
    palette: Palette
    layers: Sequence[SceneLayer]  # From the bottom up.
    title: str = ""
    subtitle: str = ""
    headline: Sequence[Figure] = ()
    notes: Sequence[str] = ()

    @property
    def shown(self) -> list[SceneLayer]:
        return [layer for layer in self.layers if layer.visible and layer.opacity > 0]

    @property
    def keys(self) -> list[Key]:
        return [key for layer in reversed(self.shown) for key in layer.keys]

    @property
    def colour_bar(self) -> ColourBar | None:
        return next((layer.colour_bar for layer in self.shown if layer.colour_bar), None)

    @property
    def credits(self) -> str:
        return joined(" · ", dict.fromkeys(layer.credit for layer in self.shown))
