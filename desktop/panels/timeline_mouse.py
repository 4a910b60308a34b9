"""Zooming, panning, tips and clicks on a timeline."""

from typing import Any

import numpy as np
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QToolTip

from netdesign.messages import msg
from netdesign.views.charts import Span, Timeline

from ..document.document import Document
from ..widgets.controls import as_tip

HINT = msg("Scroll to zoom, with Ctrl for the rows alone. Drag to move, and double-click to see all.")
_ZOOM = 1.3
_CLICK_PIXELS = 4


class TimelineMouse:
    """It keeps the view while the same plan is drawn again."""

    def __init__(self, canvas: Any, document: Document) -> None:
        self._canvas, self._document = canvas, document
        self._axes: Any = None
        self._chart: Timeline | None = None
        self._key: object = None
        self._whole = self._view = np.zeros((2, 2))
        self._pressed: tuple[np.ndarray, np.ndarray] | None = None
        for name, handle in (
            ("scroll", self._zoom),
            ("button_press", self._press),
            ("motion_notify", self._move),
            ("button_release", self._release),
        ):
            canvas.mpl_connect(f"{name}_event", handle)

    def follow(self, axes: Any, chart: Timeline | None, key: object) -> None:
        self._axes, self._chart = axes if chart else None, chart
        if chart:
            self._whole = np.array([axes.get_xlim(), axes.get_ylim()[::-1]])
            self._look_at(self._view if key == self._key else self._whole)
            self._key = key

    def _look_at(self, view: np.ndarray) -> None:
        sizes = np.clip(np.ptp(view, axis=1), 1, np.ptp(self._whole, axis=1))
        starts = np.clip(view[:, 0], self._whole[:, 0], self._whole[:, 1] - sizes)
        self._view = np.c_[starts, starts + sizes]
        self._axes.set(xlim=self._view[0], ylim=self._view[1, ::-1])
        self._canvas.draw_idle()

    def _is_inside(self, event: Any) -> bool:
        return self._axes is not None and event.inaxes is self._axes

    def _span_at(self, event: Any) -> Span | None:
        rows = list(self._chart.rows.values()) if self._chart and self._is_inside(event) else []
        spans = rows[round(event.ydata)] if rows and 0 <= round(event.ydata) < len(rows) else ()
        return next((span for span in spans if span.start <= event.xdata <= span.end), None)

    def _zoom(self, event: Any) -> None:
        if self._is_inside(event):
            factor, at = _ZOOM ** -np.sign(event.step), np.array([[event.xdata], [event.ydata]])
            self._look_at(
                at + (self._view - at) * np.array([[1 if {"ctrl", "cmd"} & set(event.modifiers) else factor], [factor]])
            )

    def _press(self, event: Any) -> None:
        if self._is_inside(event) and event.dblclick:
            self._look_at(self._whole)
        elif self._is_inside(event):
            self._pressed = np.array([event.x, event.y]), self._view

    def _move(self, event: Any) -> None:
        if self._pressed and self._axes:
            start, view = self._pressed
            pixels = (start - (event.x, event.y)) * (1, -1) / self._axes.bbox.size
            self._look_at(view + (pixels * np.ptp(view, axis=1))[:, None])
        elif span := self._span_at(event):
            QToolTip.showText(QCursor.pos(), as_tip(span.tip, headed=True), self._canvas)
        elif self._axes:
            QToolTip.hideText()

    def _release(self, event: Any) -> None:
        pressed, self._pressed = self._pressed, None
        if pressed and np.hypot(*(pressed[0] - (event.x, event.y))) <= _CLICK_PIXELS:
            span = self._span_at(event)
            self._document.select(span.sites[-1:] if span else ())
