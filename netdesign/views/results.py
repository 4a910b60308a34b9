"""How a study presents a plan: its map overlay, headline figures, tables and charts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from netdesign.geo.sphere import Extent
from netdesign.language.current import day_as_date, is_persian, site_name, tr, tr_unless_named, verbatim
from netdesign.language.marks import RIGHT_TO_LEFT
from netdesign.project.run import ResultRow, Run
from netdesign.text import clock, readable
from netdesign.views.charts import Chart
from netdesign.views.scene import Figure, SceneLayer
from netdesign.views.site_layers import Mark

NOT_MODELLED = "not modelled"
# The keys of the columns that hold the user's ids, and none of our words.
_IDS = ("product", "vehicle", "order", "of", "tanker", "vessel", "ship", "scenario")


@dataclass(frozen=True)
class Column:
    key: str
    title: str
    kind: Literal["text", "site", "sites", "number", "share", "clock"] = "text"
    unit: str = ""
    when_none: str = ""

    @property
    def heading(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "share", "clock")

    def sites_in(self, value: Any) -> list[str]:
        return value if self.kind == "sites" else [value] * (self.kind == "site")

    @property
    def is_day(self) -> bool:
        return self.kind == "number" and self.title.lower().rpartition(" ")[2] == "day"

    def show(self, value: Any, run: Run) -> str:
        """In the language in use."""
        if not is_persian() or value is None:
            return tr(self._in_english(value, run))
        if places := [run.place[site] for site in self.sites_in(value)]:
            return RIGHT_TO_LEFT + "، ".join(site_name(place.name, place.name_local) for place in places)
        if self.is_day and (date := day_as_date(value)):
            return date
        text = self._in_english(value, run)
        if self.kind == "text" and self.key in _IDS:
            return tr(verbatim(text))
        return tr_unless_named(text) if self.key == "carrier" and text != "pipeline" else tr(text)

    def _in_english(self, value: Any, run: Run) -> str:
        if value is None:
            return self.when_none
        if self.kind == "site":
            return run.place[value].name
        if self.kind == "sites":
            return ", ".join(run.place[site].name for site in value)
        if self.kind == "clock":
            return clock(value)
        if self.kind == "share":
            return f"{value:.1%}"
        return readable(value) if self.kind == "number" else str(value)


@dataclass(frozen=True)
class ResultTable:
    title: str
    columns: Sequence[Column]
    rows: Sequence[ResultRow]
    in_summary: bool = False  # Whether the command line prints it.
    page_key: str | None = None  # In print, each value of this column starts a page.


@dataclass(frozen=True)
class Focus:
    """The part of a plan that is on show."""

    product: str | None = None
    day: int | None = None


WHOLE = Focus()


@dataclass(frozen=True)
class Presentation:
    layers: Sequence[SceneLayer] = ()
    marks: Mapping[str, Mark] | None = None
    headline: Sequence[Figure] = ()
    tables: Sequence[ResultTable] = ()
    charts: Sequence[Chart] = ()
    covered_pipelines: frozenset[frozenset[str]] = frozenset()  # Those of the tables that the overlay draws.
    extent: Extent | None = None  # Where the plan takes place, if far sites have no part in it.
    # For a plan that can be shown by product and by day: what there is to choose from, and how a choice looks.
    products: Sequence[str] = ()
    days: int = 0
    focused: Callable[[Focus], "Presentation"] | None = None
    risks: Mapping[str, list[ResultRow]] | None = None  # In place of the plan's tables of risk.
