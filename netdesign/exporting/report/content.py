"""A report's text with its pictures, as each format's writer gets it."""

import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass, replace

from matplotlib.figure import Figure

from netdesign.exporting.charts.plan import chart_figure
from netdesign.exporting.figure import map_figure
from netdesign.geo.sphere import Extent
from netdesign.language.current import date_in_words, is_translated, tr
from netdesign.messages import (
    Numeral,
    joined,
)
from netdesign.presentation.report import Grid, Picture, Section
from netdesign.presentation.scene import Shown
from netdesign.views.scene import Scene

_DPI = 170


def translated(section: Section) -> Section:
    def part(own: str | Grid | Picture) -> str | Grid | Picture:
        if isinstance(own, Grid):
            rows = [list(map(tr, cells)) for cells in own.rows]
            return replace(own, headings=list(map(tr, own.headings)), rows=rows)
        return tr(own) if isinstance(own, str) else own

    return replace(section, heading=tr(section.heading), parts=list(map(part, section.parts)))


@dataclass(frozen=True)
class Report:
    sections: Sequence[Section]
    shown: Shown
    scene: Scene
    extent: Extent

    @property
    def subtitle(self) -> str:
        """A translated report is dated."""
        today = Numeral(date_in_words(datetime.date.today())) if is_translated() else None
        return tr(joined(" · ", [self.scene.subtitle, today]))

    def figure(self, picture: Picture) -> Figure:
        """Call it inside `plotting`, like the next."""
        if picture.page is None:
            return map_figure(self.scene, self.extent)
        return chart_figure(self.shown, picture.page, frozenset(), has_title=False)

    def png(self, picture: Picture) -> io.BytesIO:
        self.figure(picture).savefig(content := io.BytesIO(), format="png", dpi=_DPI)
        content.seek(0)
        return content
