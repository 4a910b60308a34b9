"""The outlines of map symbols, and the symbol of each kind of site."""

import numpy as np

from netdesign.messages import (
    msg,
    upper_first,
    word,
)
from netdesign.views.palette import Palette
from netdesign.views.scene import Pen, Symbol


def _regular(corners: int, radius: float = 0.5, turn: float = 0) -> np.ndarray:
    angles = 2 * np.pi * (np.arange(corners) + turn) / corners
    return radius * np.column_stack([np.sin(angles), np.cos(angles)])


# About 1 across, with y upwards.
OUTLINES = {
    "circle": _regular(28),
    "square": _regular(4, 0.62, 0.5),
    "diamond": _regular(4, 0.62),
    "triangle": _regular(3, 0.66),
    "wedge": _regular(3, 0.66, 0.5),
    "hexagon": _regular(6, 0.55),
    "star": _regular(10, 0.68) * np.resize([1, 0.5], 10)[:, None],
    "cross": _regular(8, 0.68) * np.resize([1, 0.4], 8)[:, None],
    "bar": np.array([(-0.55, 0.22), (0.55, 0.22), (0.55, -0.22), (-0.55, -0.22)]),
    "hull": np.array(
        [
            (0, 0.55),
            (0.17, 0.3),
            (0.2, 0.1),
            (0.2, -0.4),
            (0.13, -0.5),
            (-0.13, -0.5),
            (-0.2, -0.4),
            (-0.2, 0.1),
            (-0.17, 0.3),
        ]
    ),
    "arrow": np.array([(0, 0.55), (0.45, -0.45), (0, -0.18), (-0.45, -0.45)]),
}
# The shape, size and colour of each kind.
_KINDS = {
    "refinery": ("triangle", 13, "source"),
    "hub": ("square", 11, "accent"),
    "depot": ("diamond", 11, "accent"),
    "station": ("hexagon", 8, "customer"),
    "power_plant": ("star", 12, "customer"),
    "customer": ("circle", 8, "customer"),
    "port": ("wedge", 12, "source"),
    "anchorage": ("cross", 12, "source"),
}


_KIND_TITLES = {kind: upper_first(word(kind)) for kind in _KINDS} | {"power_plant": msg("Power plant")}


def kind_title(kind: str) -> str:
    return _KIND_TITLES.get(kind) or kind.replace("_", " ").capitalize()


def site_symbol(kind: str, status: str, palette: Palette, scale: float = 1) -> Symbol:
    """Candidates are hollow, and sites that are off are grey."""
    shape, size, role = _KINDS.get(kind, _KINDS["customer"])
    colour = palette.unused if status == "off" else getattr(palette, role)
    if status == "candidate":
        return Symbol(shape, size * scale * 0.9, palette.paper, Pen(colour, 1.7 * scale))
    return Symbol(shape, size * scale, colour, Pen(palette.paper, scale))


def outline(symbol: Symbol, heading: float = 0) -> np.ndarray:
    """In pixels from the symbol's centre, with y downwards."""
    sine, cosine = np.sin(np.radians(heading)), np.cos(np.radians(heading))
    return symbol.size * OUTLINES[symbol.shape] @ np.array([[cosine, sine], [sine, -cosine]])
