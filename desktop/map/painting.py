"""A scene as a picture. Nothing here touches a widget, so it can run off the window's thread."""

import math
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QByteArray, QDataStream, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath, QPen

from netdesign.geo.sphere import Extent, inside
from netdesign.views.base_layers import CLEAR
from netdesign.views.frame import Frame
from netdesign.views.labels import Box, place_labels
from netdesign.views.scene import Dots, Lettering, Pen, Scene, SceneLayer, Shapes, Symbol
from netdesign.views.symbols import outline

from ..widgets.theme import FONT

MARGIN = 300  # Drawn beyond each edge of the view, for panning to reveal.
_ELEMENT = np.dtype([("kind", ">i4"), ("xy", ">f8", 2)])
_MANY_POINTS = 5000

Tile = tuple[Extent, QImage]  # In Mercator degrees.


def painter_path(points: np.ndarray, starts: Sequence[int] | np.ndarray = (0,)) -> QPainterPath:
    """By way of Qt's own serial form, which is a hundred times faster than a call for each point."""
    elements = np.ones(len(points), _ELEMENT)
    elements["kind"][np.asarray(starts, int)] = 0
    elements["xy"] = points
    path, data = QPainterPath(), QByteArray(struct.pack(">i", len(points)) + elements.tobytes() + bytes(8))
    QDataStream(data) >> path
    return path


def qt_pen(pen: Pen | None) -> QPen:
    if pen is None:
        return QPen(Qt.PenStyle.NoPen)
    made = QPen(QColor(pen.colour), pen.width, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
    if pen.dashed:
        made.setDashPattern(pen.dashes)
        made.setCapStyle(Qt.PenCapStyle.FlatCap)
    return made


def font_of(lettering: Lettering) -> QFont:
    font = QFont(FONT)
    font.setPixelSize(round(lettering.size))
    font.setBold(lettering.bold)
    return font


@lru_cache(8192)
def text_width(text: str, lettering: Lettering) -> float:
    return QFontMetricsF(font_of(lettering)).horizontalAdvance(text)


def draw_symbol(painter: QPainter, x: float, y: float, symbol: Symbol, heading: float = 0) -> None:
    painter.setPen(qt_pen(symbol.edge))
    painter.setBrush(QColor(symbol.fill) if symbol.fill else Qt.BrushStyle.NoBrush)
    painter.drawPolygon([QPointF(x + dx, y + dy) for dx, dy in outline(symbol, heading).tolist()])


def blank_image(width: float, height: float, density: float) -> QImage:
    image = QImage(math.ceil(width * density), math.ceil(height * density), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(density)
    image.fill(Qt.GlobalColor.transparent)
    return image


def smooth_painter(image: QImage) -> QPainter:
    painter = QPainter(image)
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
    return painter


@lru_cache(128)
def symbol_image(symbol: Symbol, density: float, size: int = 0) -> QImage:
    size = size or 2 * math.ceil(0.75 * symbol.size + 2)
    image = blank_image(size, size, density)
    with smooth_painter(image) as painter:
        draw_symbol(painter, size / 2, size / 2, symbol)
    return image


@lru_cache(2048)
def _label_image(text: str, lettering: Lettering, halo: str, density: float) -> QImage:
    image = blank_image(text_width(text, lettering) + 8, 2 * lettering.size, density)
    with smooth_painter(image) as painter:
        font, letters, baseline = font_of(lettering), QPainterPath(), QPointF(4, 1.33 * lettering.size)
        letters.addText(baseline, font, text)
        painter.setOpacity(0.85)
        painter.strokePath(letters, qt_pen(Pen(halo, 3)))
        painter.setOpacity(1)
        painter.setFont(font)
        painter.setPen(QColor(lettering.colour))
        painter.drawText(baseline, text)
    return image


def rectangle(frame: Frame, box: Extent) -> QRectF:
    (left, bottom), (right, top) = frame.from_mercator(np.reshape(box, (2, 2))).tolist()
    return QRectF(left, top, right - left, bottom - top)


def _draw_image(painter: QPainter, frame: Frame, box: Extent, image: QImage) -> None:
    """Only the part in view: Qt gives up on a picture that is millions of pixels wide."""
    whole = rectangle(frame, box)
    seen = whole & QRectF(0, 0, frame.width, frame.height)
    if not seen.isEmpty():
        factor = image.width() / whole.width()
        painter.drawImage(seen, image, QRectF((seen.topLeft() - whole.topLeft()) * factor, seen.size() * factor))


def _draw_shapes(painter: QPainter, shapes: Shapes, frame: Frame, density: float) -> None:
    paths, pen = frame.visible(shapes), shapes.pen
    if not len(paths):
        return
    points = frame.from_mercator(paths.mercator)
    whole = painter_path(points, paths.starts[:-1])
    if shapes.fill and shapes.fill != CLEAR:
        painter.fillPath(whole, QColor(shapes.fill))
    if pen is None:
        return
    # Qt draws hairlines many times faster than wider lines, and wider ones faster one by one.
    if pen.width * density <= 1 or (pen.width < 2 and len(points) > _MANY_POINTS * (1 if pen.width <= 1 else 10)):
        painter.strokePath(whole, qt_pen(Pen(pen.colour, min(pen.width, 1 / density))))
        return
    lines = [painter_path(line) for line in np.split(points, paths.starts[1:-1])]
    for each in map(qt_pen, [Pen(pen.casing, pen.width + 2), pen] if pen.casing else [pen]):
        for line in lines:
            painter.strokePath(line, each)


def _draw_dots(painter: QPainter, dots: Dots, frame: Frame, density: float) -> None:
    seen = np.flatnonzero(inside(dots.points, frame.extent))
    pixels = frame.pixels(dots.points[seen])
    if dots.headings:
        for index, (x, y) in zip(seen.tolist(), pixels.tolist(), strict=True):
            draw_symbol(painter, x, y, dots.symbol, dots.headings[index])
        return
    image = symbol_image(dots.symbol, density)
    for x, y in (pixels - image.width() / density / 2).tolist():
        painter.drawImage(QPointF(x, y), image)


def _draw_layers(image: QImage, layers: Sequence[SceneLayer], frame: Frame, tiles: Sequence[Tile] = ()) -> None:
    density = image.devicePixelRatio()
    with smooth_painter(image) as painter:
        for layer in layers:
            painter.setOpacity(layer.opacity)
            for box, tile in tiles if layer.id == "tiles" else ():
                _draw_image(painter, frame, box, tile)
            if layer.heat:
                pixels = np.ascontiguousarray(layer.heat.pixels)
                heat = QImage(pixels.data, pixels.shape[1], pixels.shape[0], QImage.Format.Format_RGBA8888)
                _draw_image(painter, frame, layer.heat.box, heat)
            for shapes in layer.shapes:
                _draw_shapes(painter, shapes, frame, density)
            for dots in layer.dots:
                _draw_dots(painter, dots, frame, density)


@dataclass(frozen=True)
class Picture:
    image: QImage
    frame: Frame  # Of the whole image, margin included.
    scene: Scene


class Painter:
    """Keeps the maps under the project's own layers, which an edit does not change."""

    def __init__(self) -> None:
        self._ground_key: object = None
        self._ground = QImage()

    def paint(
        self, scene: Scene, view: Frame, density: float, reserved: Sequence[Box], tiles: Sequence[Tile]
    ) -> Picture:
        frame, layers = view.grown(MARGIN), scene.shown
        split = next((i for i, layer in enumerate(layers) if layer.id in ("pipelines", "risk", "sites")), len(layers))
        ground = [(layer.id, *layer.shapes, *layer.dots, layer.opacity) for layer in layers[:split]]
        key = (frame, density, scene.palette, ground, [box for box, _ in tiles])
        if key != self._ground_key:
            self._ground = blank_image(frame.width, frame.height, density)
            self._ground.fill(QColor(scene.palette.sea))
            _draw_layers(self._ground, layers[:split], frame, tiles)
            self._ground_key = key
        image = self._ground.copy()
        _draw_layers(image, layers[split:], frame, tiles)
        with smooth_painter(image) as painter:
            painter.translate(MARGIN, MARGIN)
            for placed in place_labels(layers, view, text_width, reserved):
                left, top, _, height = placed.box
                lettering = placed.source.lettering
                painter.setOpacity(placed.opacity)
                if placed.source.dot:
                    draw_symbol(painter, *placed.anchor, placed.source.dot)
                corner = QPointF(round(left - 4), round(top + height / 2 - lettering.size))
                painter.drawImage(corner, _label_image(placed.text, lettering, scene.palette.land, density))
        return Picture(image, frame, scene)
