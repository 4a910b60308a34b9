"""How a study presents a plan: its map overlay, headline figures, tables and charts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Literal

from netdesign.geo.sphere import Extent
from netdesign.language.current import day_as_date, tr
from netdesign.messages import joined, msg, numeral, word
from netdesign.project.run import ResultRow, Run
from netdesign.text import clock, filled_unit, headed, readable
from netdesign.views.charts import Chart
from netdesign.views.risk_layer import RoadRisk, risk_unit
from netdesign.views.scene import Figure, SceneLayer
from netdesign.views.site_layers import Mark

NOT_MODELLED, NOT_ENTERED = msg("not modelled"), msg("not entered")
# Text is the user's own or a phrase, and a word one of the column's `words`. A series has a number for each day.
Kind = Literal["text", "word", "flag", "site", "sites", "number", "day", "share", "clock", "series"]


@dataclass(frozen=True)
class Column:
    """One column of a result, or an objective."""

    key: str
    title: str
    kind: Kind = "text"
    unit: str = ""  # As declared, it may hold {unit}, {currency} and {risk}.
    when_none: str = ""
    _: KW_ONLY
    meaning: str = ""  # For the reference.
    words: tuple[str, ...] = ()
    noun: str = ""  # For an objective: its name in a sentence, if that is not its key.

    def in_units_of(self, run: Run) -> "Column":
        labels = {"unit": run.unit, "currency": run.currency, "risk": risk_unit(run)}
        return replace(self, unit=filled_unit(self.unit, labels))

    @property
    def heading(self) -> str:
        return headed(self.title, self.unit)

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "day", "share", "clock")

    def is_not_entered(self, run: Run) -> bool:
        """Whether it is a CO2 or a risk, such as `avoided_risk`, whose factor the run's project lacked."""
        return self.kind == "number" and self.key.rpartition("_")[2] in run.not_entered

    def sites_in(self, value: Any) -> list[str]:
        return value if self.kind == "sites" else [value] if self.kind == "site" else []

    def show(self, value: Any, run: Run) -> str:
        """In the language in use."""
        return (self.kind == "day" and value is not None and day_as_date(value)) or tr(self.phrase(value, run))

    def phrase(self, value: Any, run: Run) -> str:
        if value is None:
            return self.when_none
        if not value and self.is_not_entered(run):
            return NOT_ENTERED
        match self.kind:
            case "site" | "sites":
                return joined(", ", [run.place[site].name for site in self.sites_in(value)])
            case "word":
                return word(value)
            case "flag":
                return msg("yes") if value else msg("no")
            case "clock":
                return clock(value)
            case "share":
                return numeral(value, ".1%")
            case "number" | "day":
                return readable(value)
        return value if isinstance(value, str) else str(value)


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
    risks: RoadRisk | None = None  # In place of the whole plan's.
