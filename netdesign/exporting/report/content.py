"""A report's text with its pictures, as each format's writer gets it."""

import io
from collections.abc import Sequence
from dataclasses import dataclass

from matplotlib.figure import Figure

from netdesign.exporting.charts import chart_figure
from netdesign.exporting.figure import map_figure
from netdesign.geo.sphere import Extent
from netdesign.studies.reporting import Picture, Section
from netdesign.studies.showing import Shown
from netdesign.views.scene import Scene

_DPI = 170


@dataclass(frozen=True)
class Report:
    sections: Sequence[Section]
    shown: Shown
    scene: Scene
    extent: Extent

    def figure(self, picture: Picture) -> Figure:
        """Call it inside `plotting`, like the next."""
        if picture.page is None:
            return map_figure(self.scene, self.extent)
        return chart_figure(self.shown, picture.page, frozenset(), has_title=False)

    def png(self, picture: Picture) -> io.BytesIO:
        self.figure(picture).savefig(content := io.BytesIO(), format="png", dpi=_DPI)
        content.seek(0)
        return content
