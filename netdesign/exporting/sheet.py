"""A page to draw on in screen pixels, from the top left corner."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.image import AxesImage
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path as Outline
from matplotlib.patheffects import Normal, Stroke
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Bbox, TransformedBbox

from netdesign.exporting.plotting import FONTS
from netdesign.language.current import is_right_to_left
from netdesign.language.marks import as_paragraphs, unmarked
from netdesign.views.labels import Box
from netdesign.views.scene import Lettering, Pen, Symbol
from netdesign.views.symbols import outline

PIXELS_AN_INCH = 110
_POINTS = 72 / PIXELS_AN_INCH
_BRIGHTNESS = np.array([0.299, 0.587, 0.114])
_BASELINE = 0.33  # Below the middle of a line, in font sizes.


def _font(lettering: Lettering) -> FontProperties:
    return FontProperties(family=FONTS, weight="bold" if lettering.bold else "normal", size=lettering.size * _POINTS)


@lru_cache(4096)
def text_width(text: str, lettering: Lettering) -> float:
    return text_to_path.get_text_width_height_descent(text, _font(lettering), ismath=False)[0] / _POINTS


def wrapped(text: str, lettering: Lettering, width: float, most_lines: int) -> list[str]:
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".strip()
        if lines[-1] and len(lines) < most_lines and text_width(longer, lettering) > width:
            lines.append(word)
        else:
            lines[-1] = longer
    for number, line in enumerate(lines):
        while len(line) > 1 and text_width(line, lettering) > width:
            line = lines[number] = line[: -2 - len(line) // 20] + "…"
    return as_paragraphs(lines)


def _grey(colours: np.ndarray) -> np.ndarray:
    """Red, green, blue and alpha along the last axis."""
    grey = colours.copy()
    grey[..., :3] = (colours[..., :3] @ _BRIGHTNESS)[..., None].clip(0, colours.max(initial=0))
    return grey


def _turn_grey(artist: Any) -> None:
    if isinstance(artist, AxesImage):
        artist.set_data(_grey(np.asarray(artist.get_array())))
        return
    for name in ("color",) if isinstance(artist, Text) else ("facecolor", "edgecolor"):
        if len(colours := _grey(to_rgba_array(getattr(artist, f"get_{name}")()))):
            artist.set(**{name: tuple(colours[0])})


class Sheet:
    """Things lie over each other in the order in which they are drawn. In Persian, x runs from the right."""

    def __init__(self, width: float, height: float, paper: str, *, is_grey: bool = False) -> None:
        self._is_grey = is_grey
        self.figure = Figure((width / PIXELS_AN_INCH, height / PIXELS_AN_INCH), facecolor=paper)
        self._axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0), autoscale_on=False)
        self._axes.set_axis_off()
        self._count = 0
        self.clip: Box | None = None
        self._width, self._is_mirrored = width, is_right_to_left()

    @contextmanager
    def unmirrored(self, box: Box) -> Iterator[Box]:
        """For a map or a scale, which runs from the left in any language. Yields where the box then is."""
        placed, was_mirrored, self._is_mirrored = self._placed(box), self._is_mirrored, False
        try:
            yield placed
        finally:
            self._is_mirrored = was_mirrored

    def _placed(self, box: Box) -> Box:
        return (self._width - box[0] - box[2], *box[1:]) if self._is_mirrored else box

    def _points(self, points: Any) -> np.ndarray:
        points = np.asarray(points, float)
        return points * (-1, 1) + (self._width, 0) if self._is_mirrored else points

    def _put(self, artist: Any, opacity: float = 1) -> Any:
        self._count += 1
        self._axes.add_artist(artist)
        artist.set_zorder(self._count)
        if self._is_grey:
            _turn_grey(artist)
        if opacity < 1:
            artist.set_alpha(opacity)
        if self.clip:
            artist.set_clip_path(None)
            artist.set_clip_box(TransformedBbox(Bbox.from_bounds(*self.clip), self._axes.transData))
            artist.set_clip_on(True)
        return artist

    def box(self, box: Box, fill: str | None, pen: Pen | None = None, opacity: float = 1) -> None:
        edge: Any = {"edgecolor": pen.colour, "linewidth": pen.width * _POINTS} if pen else {"linewidth": 0}
        box = self._placed(box)
        self._put(Rectangle(box[:2], *box[2:], facecolor=fill or "none", **edge), opacity)

    def paths(self, points: Any, starts: Any, pen: Pen | None, fill: str | None = None, opacity: float = 1) -> None:
        codes = np.full(len(points), Outline.LINETO)
        codes[starts] = Outline.MOVETO
        path = Outline(self._points(points), codes)
        if fill:
            self._put(PathPatch(path, facecolor=fill, linewidth=0), opacity)
        for colour, extra in ((pen.casing, 2), (pen.colour, 0)) if pen else ():
            if pen and colour:
                dashed = pen.dashed and not extra
                line = PathPatch(path, fill=False, edgecolor=colour, linewidth=(pen.width + extra) * _POINTS)
                line.set(joinstyle="round", capstyle="butt" if dashed else "round")
                line.set_linestyle((0, pen.dashes) if dashed else "solid")
                self._put(line, opacity)

    def symbols(self, points: Any, symbol: Symbol, headings: Sequence[float] = (), opacity: float = 1) -> None:
        turned = np.array([outline(symbol, heading) for heading in headings or [0]])
        edge = symbol.edge or Pen("none", 0)
        shapes = PolyCollection(
            list(np.reshape(self._points(points), (-1, 1, 2)) + turned),
            facecolors=symbol.fill or "none",
            edgecolors=edge.colour,
            linewidths=edge.width * _POINTS,
            joinstyle="round",
        )
        self._put(shapes, opacity)

    def image(self, pixels: np.ndarray, box: Box, opacity: float = 1) -> None:
        left, top, width, height = self._placed(box)
        extent = (left, left + width, top + height, top)
        image = self._axes.imshow(pixels, extent=extent, aspect="auto", interpolation="bilinear")
        image.remove()
        self._put(image, opacity)

    def text(
        self,
        x: float,
        middle: float,
        text: str,
        lettering: Lettering,
        align: Any = "left",
        halo: str | None = None,
        opacity: float = 1,
    ) -> None:
        halo = "white" if halo and self._is_grey else halo
        if self._is_mirrored:
            x, align = self._width - x, {"left": "right", "right": "left"}.get(align, align)
        look = {"color": lettering.colour, "fontproperties": _font(lettering), "horizontalalignment": align}

        def write(letters: str, effects: list[Any], opacity: float) -> None:
            self._put(Text(x, middle + _BASELINE * lettering.size, letters, path_effects=effects, **look), opacity)

        # The halo is a second text, so that the first stays text that a reader can search and copy.
        if halo:
            write(text, [Stroke(linewidth=2.8 * _POINTS, foreground=halo, alpha=0.85 * opacity)], opacity)
        if is_right_to_left():
            # matplotlib's PDF text puts Persian letters out of place, so outlines show and the text is unseen.
            write(text, [Normal()], opacity)
            write(unmarked(text), [], 0)
        else:
            write(text, [], opacity)
