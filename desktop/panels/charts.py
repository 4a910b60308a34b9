"""The plan's charts. A click on the Pareto front shows that plan."""

from typing import Any

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedLayout, QWidget

from netdesign.messages import msg
from netdesign.views.charts import Chart, Front, Levels, Timeline, by_page

from ..document.document import Document
from ..widgets.controls import button, empty_hint, label
from ..widgets.layouts import column, holding, row
from .grid import TITLE, offer_titles, side_list
from .timeline_mouse import HINT, TimelineMouse

_REACH = 30  # Pixels.


class ChartsPanel(QWidget):
    export_wanted = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.names, self._hint = document, side_list(), label(role="hint", wrap=True)
        self.canvas: Any = None
        self.axes: list[Any] = []
        self._charts: list[Chart] = []
        self.export_button = button(msg("Export the chart…"), lambda: self.export_wanted.emit(self._charts[0].page))
        side = holding(column(self.names, column(self._hint, self.export_button, margin=6), spacing=0))
        side.setFixedWidth(self.names.maximumWidth())
        self._beside = row(side, spacing=0)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(
            empty_hint(msg("No plan yet. Press Run; with the objective Pareto front, you can choose among plans here."))
        )
        self._pages.addWidget(holding(self._beside))
        self.names.currentRowChanged.connect(self._draw)
        document.plan_changed.connect(self._list_pages)
        document.selection_changed.connect(self._follow_selection)

    def showEvent(self, event: QShowEvent) -> None:
        self._list_pages()

    def _list_pages(self) -> None:
        if shown := self._document.shown:
            offer_titles(self.names, list(by_page(shown.presentation.charts)))
        self._draw()

    def _follow_selection(self) -> None:
        if any(isinstance(chart, Levels | Timeline) for chart in self._charts):
            self._draw()

    def _add_canvas(self) -> None:
        from .chart_canvas import ChartCanvas  # matplotlib would slow the start.

        self.canvas = ChartCanvas()
        self.canvas.mpl_connect("button_press_event", self._choose_plan)
        self._mouse = TimelineMouse(self.canvas, self._document)
        self._beside.addWidget(self.canvas, 1)

    def _draw(self) -> None:
        shown = self._document.shown
        if shown is None or not self.isVisible():
            self._pages.setCurrentIndex(0)
            return
        if self.canvas is None:
            self._add_canvas()
        self._charts = by_page(shown.presentation.charts)[self.names.currentItem().data(TITLE)]
        first = self._charts[0]
        self.axes = self.canvas.show_charts(self._charts, self._document.selection)
        timeline = first if isinstance(first, Timeline) else None
        self._mouse.follow(self.axes[0], timeline, (id(shown.plan), shown.focus.product, first.page))
        self._hint.setText({Timeline: HINT, Front: msg("Click a plan to see it.")}.get(type(first), ""))
        self._pages.setCurrentIndex(1)
        self.canvas.draw_idle()

    def _choose_plan(self, event: Any) -> None:
        shown, front = self._document.shown, self._charts[0]
        if shown and isinstance(front, Front) and not self._document.live_run:
            apart = np.hypot(*(self.axes[0].transData.transform(front.points) - (event.x, event.y)).T)
            if apart.min() <= _REACH * self.devicePixelRatioF():
                self._document.show_plan(shown.run.name, int(apart.argmin()))
