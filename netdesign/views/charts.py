"""What a chart shows, with no word of how it is drawn. Charts with the same `page` stand side by side."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

from netdesign.messages import (
    msg,
    numeral,
)
from netdesign.project.run import Run
from netdesign.text import brief, headed

OVERVIEW = msg("Overview")


@dataclass(frozen=True)
class Bars:
    page: ClassVar[str] = OVERVIEW
    title: str
    values: Mapping[str, float]
    captions: Mapping[str, str]


def cost_bars(run: Run, costs: Mapping[str, float], title: str = "") -> Bars:
    return Bars(headed(title or msg("Cost"), run.currency), costs, {item: brief(cost) for item, cost in costs.items()})


def share_bars(title: str, shares: Mapping[str, float]) -> Bars:
    return Bars(title, shares, {name: numeral(share, ".0%") for name, share in shares.items()})


@dataclass(frozen=True)
class Front:
    """A click on a point chooses that plan."""

    page: ClassVar[str] = OVERVIEW
    x_title: str
    y_title: str
    points: Sequence[tuple[float, float]]
    chosen: int
    shade_title: str = ""  # Of a third objective, which colours the points.
    shades: Sequence[float] = ()


class Level(NamedTuple):
    name: str
    colour: str
    values: Sequence[float]  # By day, from 0.
    limit: float | None


@dataclass(frozen=True)
class Levels:
    page: ClassVar[str] = msg("Stock")
    title: str
    of_sites: Callable[[frozenset[str]], tuple[str, Sequence[Level]]]  # For a selection: whose they are, and they.
    now: float | None = None


class Span(NamedTuple):
    start: float
    end: float
    colour: str
    tip: str
    sites: Sequence[str]  # Those that a click selects.
    is_marked: bool = False


@dataclass(frozen=True)
class Timeline:
    page: str
    make_rows: Callable[[], Mapping[str, Sequence[Span]]]  # Not before it is drawn: there may be very many.
    extent: tuple[float, float]
    time_title: str
    colours: Mapping[str, str]  # By their meanings.
    mark_title: str
    now: float | None = None
    is_clock: bool = False  # Whether its times are minutes after midnight.
    mark_colour: str | None = None  # For a mark that is no warning.

    @cached_property
    def rows(self) -> Mapping[str, Sequence[Span]]:
        return self.make_rows()


Chart = Bars | Front | Levels | Timeline


def by_page(charts: Sequence[Chart]) -> dict[str, list[Chart]]:
    return {page: [chart for chart in charts if chart.page == page] for page in (chart.page for chart in charts)}
