"""The map on the screen. It shifts a finished picture while a thread paints the next one."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QToolTip, QWidget

from netdesign.geo.sphere import WORLD, Extent, to_mercator
from netdesign.language.current import tr
from netdesign.messages import msg
from netdesign.views.frame import Frame
from netdesign.views.labels import Box
from netdesign.views.scene import Scene

from ..document.background import LatestJob
from ..widgets import theme
from ..widgets.controls import as_tip
from .overlays import LEGEND_WIDTH, draw_footer, footer_box, legend_image, scale_box
from .painting import MARGIN, Painter, Picture, rectangle
from .picking import pick

if TYPE_CHECKING:
    from .tiles import Tiles

_SCALES = (1.5, 400_000)  # Pixels to a degree: from the whole world to a yard.
_SETTLE_MS = 90
_EDGE = 8


class Canvas(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.scene = Scene(theme.palette(), ())
        self.frame = Frame.fitting(WORLD, 800, 600)
        self.tiles: Tiles | None = None
        self._picture: Picture | None = None
        self._legend, self._is_legend_open = QImage(), True
        self._fitted: tuple[Extent, bool] | None = None  # Kept in view through resizes until the user moves the map.
        self._painter, self._painting = Painter(), LatestJob(self)
        self._painting.done.connect(self._take_picture)
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settle.timeout.connect(self.repaint_picture)
        self.setMinimumSize(320, 220)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)  # A map is not mirrored, nor what lies over it.
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr(msg("Map")))

    @property
    def is_painted(self) -> bool:
        picture = self._picture
        return bool(picture and picture.scene is self.scene and picture.frame == self.frame.grown(MARGIN))

    @property
    def fitted_extent(self) -> Extent | None:
        """None once the user has moved the map."""
        return self._fitted[0] if self._fitted else None

    @property
    def legend_box(self) -> QRectF:
        size = self._legend.deviceIndependentSize()
        return QRectF(QPointF(_EDGE, self.height() - 14 - _EDGE - size.height()), size)

    def show_scene(self, scene: Scene) -> None:
        self.scene = scene
        self._draw_legend()
        self.repaint_picture()

    def fold_legend(self) -> None:
        self._is_legend_open = not self._is_legend_open
        self.show_scene(self.scene)

    def fit(self, extent: Extent, *, beside_legend: bool = True) -> None:
        aside = LEGEND_WIDTH + _EDGE if beside_legend and self.width() > 3 * LEGEND_WIDTH else 0
        frame = Frame.fitting(extent, self.width() - aside, self.height())
        self._move(replace(frame, x=frame.x - aside / 2 / frame.scale, width=self.width()))
        self._fitted = extent, beside_legend
        self.repaint_picture()

    def centre_on(self, lon: float, lat: float, least_scale: float = 0) -> None:
        x, y = to_mercator((lon, lat)).tolist()
        self._move(replace(self.frame, x=x, y=y, scale=max(self.frame.scale, least_scale)))

    def pan(self, right: float, down: float) -> None:
        frame = self.frame
        self._move(replace(frame, x=frame.x - right / frame.scale, y=frame.y + down / frame.scale))

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        frame = self.frame
        scale = float(np.clip(frame.scale * factor, *_SCALES))
        offset = QPointF() if about is None else about - QPointF(frame.width / 2, frame.height / 2)
        shift = offset * (1 / frame.scale - 1 / scale)
        self._move(replace(frame, x=frame.x + shift.x(), y=frame.y - shift.y(), scale=scale))

    def _move(self, frame: Frame) -> None:
        x, y = np.clip([frame.x, frame.y], -180, 180).tolist()
        self.frame, self._fitted = replace(frame, x=x, y=y, scale=float(np.clip(frame.scale, *_SCALES))), None
        self._settle.start()
        if self._picture and self._painting.is_idle:
            near = QRectF(self.rect()).adjusted(-MARGIN / 2, -MARGIN / 2, MARGIN / 2, MARGIN / 2)
            if not self._picture_box(self._picture).contains(near):
                self.repaint_picture()
        self.update()

    def repaint_picture(self) -> None:
        self._settle.stop()
        if not self.isVisible():
            return
        children = [
            QRectF(child.geometry())
            for child in self.children()
            if isinstance(child, QWidget) and child.isVisible() and not child.isWindow()
        ]
        boxes = [self.legend_box, scale_box(self.frame), footer_box(self.scene, self.frame), *children]
        reserved: list[Box] = [(box.x(), box.y(), box.width(), box.height()) for box in boxes]
        tiles = self.tiles.covering(self.frame) if self.tiles else []
        job = self.scene, self.frame, self.devicePixelRatioF(), reserved, tiles
        self._painting.submit(lambda: self._painter.paint(*job))

    def stop_painting(self) -> None:
        self._settle.stop()
        self._painting.settle()

    def _take_picture(self, picture: Picture) -> None:
        self._picture = picture
        self.update()

    def _draw_legend(self) -> None:
        self._legend = legend_image(
            self.scene, self.devicePixelRatioF(), self.height() - 70, is_open=self._is_legend_open
        )

    def _picture_box(self, picture: Picture) -> QRectF:
        drawn = picture.frame
        across, up = drawn.width / drawn.scale / 2, drawn.height / drawn.scale / 2
        return rectangle(self.frame, (drawn.x - across, drawn.y - up, drawn.x + across, drawn.y + up))

    def paint_over(self, painter: QPainter) -> None:
        """For what changes with every movement of the mouse."""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.scene.palette.abroad))
            if picture := self._picture:
                box = self._picture_box(picture)
                if picture.frame.scale == self.frame.scale:
                    painter.drawImage(box.topLeft().toPoint(), picture.image)
                else:
                    painter.drawImage(box, picture.image)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.paint_over(painter)
            painter.drawImage(self.legend_box.topLeft(), self._legend)
            draw_footer(painter, self.scene, self.frame)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._draw_legend()
        if self._fitted:
            self.fit(self._fitted[0], beside_legend=self._fitted[1])
        else:
            self._move(replace(self.frame, width=self.width(), height=self.height()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.3 ** (event.angleDelta().y() / 120), event.position())

    def show_tip(self, at: QPoint) -> None:
        tip = "" if self.legend_box.contains(QPointF(at)) else pick(self.scene, self.frame, np.array(at.toTuple()))[0]
        QToolTip.showText(self.mapToGlobal(at), as_tip(tip, headed=True), self)

    def event(self, event: Any) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            self.show_tip(event.pos())
            return True
        if event.type() in (QEvent.Type.Show, QEvent.Type.DevicePixelRatioChange):
            QTimer.singleShot(0, self, self.repaint_picture)
        if event.type() == QEvent.Type.NativeGesture and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self.zoom(1 + event.value(), event.position())
        return super().event(event)
