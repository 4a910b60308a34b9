"""The plan's charts. A click on the Pareto front shows that plan."""

from typing import Any

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedLayout, QWidget

from netdesign.views.results import Front

from .. import theme
from ..document import Document
from ..widgets import empty_hint

_REACH = 30  # Pixels.


def _new_canvas() -> Any:
    # matplotlib takes a second to import, so not before a chart is wanted.
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg

    from netdesign.exporting.plotting import plotting

    class ChartCanvas(FigureCanvasQTAgg):
        def draw(self) -> None:
            with plotting():
                super().draw()

    return ChartCanvas()


class ChartsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.canvas: Any = None
        self.axes: list[Any] = []
        self._pages = QStackedLayout(self)
        self._pages.addWidget(
            empty_hint("No plan yet. Press Run; with the objective Pareto front, you can choose among plans here.")
        )
        document.plan_changed.connect(self._draw)

    def showEvent(self, event: QShowEvent) -> None:
        self._draw()

    def _draw(self) -> None:
        shown = self._document.shown
        if shown is None or not self.isVisible():
            self._pages.setCurrentIndex(0)
            return
        from netdesign.exporting.charts import draw_charts
        from netdesign.exporting.plotting import plotting

        if self.canvas is None:
            self.canvas = _new_canvas()
            self.canvas.mpl_connect("button_press_event", self._choose_plan)
            self._pages.addWidget(self.canvas)
        with plotting():
            self.axes = draw_charts(self.canvas.figure, shown.presentation.charts, theme.palette())
        self._pages.setCurrentIndex(1)
        self.canvas.draw_idle()

    def _choose_plan(self, event: Any) -> None:
        shown = self._document.shown
        front = shown.presentation.charts[0] if shown else None
        if shown and isinstance(front, Front) and not self._document.live_run:
            apart = np.hypot(*(self.axes[0].transData.transform(front.points) - (event.x, event.y)).T)
            if apart.min() <= _REACH * self.devicePixelRatioF():
                self._document.show_plan(shown.run.name, int(apart.argmin()))
