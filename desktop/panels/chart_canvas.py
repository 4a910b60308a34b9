"""Charts on the screen. matplotlib takes a second to import, so this module is loaded when a chart is wanted."""

from collections.abc import Sequence
from typing import Any

from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg

from netdesign.exporting.charts.plan import draw_charts
from netdesign.exporting.plotting import plotting
from netdesign.views.charts import Chart

from ..widgets import theme


class ChartCanvas(FigureCanvasQTAgg):
    def show_charts(self, charts: Sequence[Chart], selection: frozenset[str]) -> list[Any]:
        """Returns their axes."""
        with plotting():
            return draw_charts(self.figure, charts, theme.palette(), selection)

    def draw(self) -> None:
        with plotting():
            super().draw()
