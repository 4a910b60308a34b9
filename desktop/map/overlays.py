"""The legend, scale bar and credits that lie over the map."""

import re

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QLinearGradient, QPainter

from netdesign.language.current import is_right_to_left, tr
from netdesign.language.marks import as_paragraphs
from netdesign.messages import msg
from netdesign.views.frame import Frame
from netdesign.views.scene import ColourBar, Lettering, Pen, Scene

from .painting import blank_image, draw_symbol, font_of, qt_pen, smooth_painter, text_width

LEGEND_WIDTH = 186
_ROW, _HEADING, _COLOUR_BAR = 18, 24, 76
_MIDDLE = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignAbsolute
_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight


def _write(
    painter: QPainter, box: QRectF, text: str, lettering: Lettering, side: Qt.AlignmentFlag | None = None
) -> None:
    """At the side where reading starts, unless another is given."""
    text, flags = tr(text), _MIDDLE | (side or (_RIGHT if is_right_to_left() else _LEFT))
    painter.setFont(font := font_of(lettering))
    painter.setPen(QColor(lettering.colour))
    painter.drawText(box, flags, QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, box.width()))


def legend_image(scene: Scene, density: float, most_height: float, *, is_open: bool) -> QImage:
    """Only its heading while it is folded, and nothing if the scene has no keys."""
    palette, bar = scene.palette, scene.colour_bar if is_open else None
    if not (scene.keys or scene.colour_bar):
        return QImage()
    fixed = _HEADING + (_COLOUR_BAR if bar else 0) + (6 if is_open else 0)
    # The first keys give way: they are the kinds of site, which the toolbar shows too.
    room = max(0, int((most_height - fixed) / _ROW)) if is_open else 0
    keys = scene.keys[max(0, len(scene.keys) - room) :]
    title = msg("Legend")
    if is_open and len(keys) < len(scene.keys):
        title = msg("Legend, {shown} of {total}", shown=len(keys), total=len(scene.keys))
    width, height = LEGEND_WIDTH if is_open else 84, fixed + _ROW * len(keys)
    image = blank_image(width, height, density)
    with smooth_painter(image) as painter:
        painter.setOpacity(0.93)
        painter.setPen(QColor(palette.rule))
        painter.setBrush(QColor(palette.paper))
        painter.drawRoundedRect(QRectF(0.5, 0.5, width - 1, height - 1), 6, 6)
        painter.setOpacity(1)
        heading = QRectF(10, 2, width - 20, _HEADING - 2)
        _write(painter, heading, title, Lettering(11, palette.ink, bold=True))
        far_side = _LEFT if is_right_to_left() else _RIGHT
        _write(painter, heading, "–" if is_open else "+", Lettering(13, palette.soft_ink), far_side)
        sample, words = (width - 23, 4) if is_right_to_left() else (23, 44)
        for number, key in enumerate(keys):
            top = _HEADING + number * _ROW
            if isinstance(key.sample, Pen):
                painter.setPen(qt_pen(key.sample))
                painter.drawLine(QPointF(sample - 10, top + _ROW / 2), QPointF(sample + 10, top + _ROW / 2))
            else:
                draw_symbol(painter, sample, top + _ROW / 2, key.sample.at_most(_ROW - 5))
            _write(painter, QRectF(words, top, width - 48, _ROW), key.text, Lettering(11, palette.ink))
        if bar:
            _draw_colour_bar(painter, scene, bar, _HEADING + len(keys) * _ROW + 2)
    return image


def _draw_colour_bar(painter: QPainter, scene: Scene, bar: ColourBar, top: float) -> None:
    palette, width = scene.palette, LEGEND_WIDTH - 20
    small = Lettering(10, palette.soft_ink)
    _write(painter, QRectF(10, top, width, _ROW), bar.title, Lettering(11, palette.ink, bold=True))
    ramp = QLinearGradient(10, 0, 10 + width, 0)
    for number, colour in enumerate(bar.colours):
        ramp.setColorAt(number / (len(bar.colours) - 1), QColor(*colour))
    painter.fillRect(QRectF(10, top + _ROW, width, 9), ramp)
    sides = (Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight)
    for tick, side in zip(bar.ticks, sides, strict=True):
        _write(painter, QRectF(10, top + 28, width, 16), tick, small, side)
    for number, line in enumerate(as_paragraphs(re.split("[,،] ", tr(bar.unit)))):
        _write(painter, QRectF(10, top + 44 + 14 * number, width, 16), line, small)


def footer_box(scene: Scene, frame: Frame) -> QRectF:
    width = min(frame.width, text_width(tr(scene.credits), Lettering(10, "")) + 12)
    return QRectF(frame.width - width, frame.height - 17, width, 17)


def scale_box(frame: Frame) -> QRectF:
    return QRectF(frame.width - 150, frame.height - 50, 142, 28)


def draw_footer(painter: QPainter, scene: Scene, frame: Frame) -> None:
    palette, box = scene.palette, footer_box(scene, frame)
    veil = QColor(palette.paper)
    veil.setAlphaF(0.8)
    painter.fillRect(box, veil)
    _write(painter, box.adjusted(6, 0, 0, 0), scene.credits, Lettering(10, palette.soft_ink), _LEFT)
    length, caption = frame.scale_bar()
    box = scale_box(frame)
    box.setLeft(box.right() - length)
    painter.setPen(qt_pen(Pen(palette.ink, 1.3)))
    painter.drawPolyline(
        [
            box.bottomLeft() - QPointF(0, 6),
            box.bottomLeft(),
            box.bottomRight(),
            box.bottomRight() - QPointF(0, 6),
        ]
    )
    _write(painter, box.adjusted(-20, 6, 20, 0), caption, Lettering(11, palette.ink), Qt.AlignmentFlag.AlignCenter)
