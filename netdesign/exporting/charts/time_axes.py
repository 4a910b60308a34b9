"""Charts along the days or hours."""

import math
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, Locator, MaxNLocator

from netdesign.exporting.plotting import brief_ticks
from netdesign.language.current import date_in_words, date_of_day, is_translated, numerals, tr
from netdesign.messages import (
    Numeral,
    msg,
)
from netdesign.text import clock, labelled
from netdesign.views.charts import Levels, Timeline
from netdesign.views.palette import Palette, blend

_CLOCK_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720)
_HALF_BAR = 0.38
_FADING = 0.8  # Of what is not selected.


class _ClockTicks(Locator):
    def __call__(self) -> Any:
        start, end = self.axis.get_view_interval() if self.axis else (0, 1)
        wanted = (end - start) / 13
        step = next((minutes for minutes in _CLOCK_STEPS if minutes >= wanted), 1440 * math.ceil(wanted / 1440))
        return np.arange(math.ceil(start / step), end // step + 1) * step


def _day_mark(day: float, _: object) -> str:
    date = date_of_day(day)
    return tr(Numeral(date_in_words(date, with_year=False) if date else f"{day:.0f}"))


def _mark_days(axes: Any, title: str) -> str:
    """In a translation, with dates where the project has a start date. Returns the axis's title."""
    if is_translated():
        axes.xaxis.set_major_formatter(FuncFormatter(_day_mark))
    if not date_of_day(1):
        return title
    axes.xaxis.set_major_locator(MaxNLocator(8, integer=True, steps=[1, 2, 5, 10]))
    return msg("Date, from day 1")


def _finish(axes: Any, title: str, now: float | None, keys: list[Any], palette: Palette) -> None:
    axes.xaxis.set_label_text(tr(title), fontsize=9, color=palette.soft_ink)
    if now is not None:
        axes.axvline(now, color=palette.selection, linewidth=2, zorder=5)
    # The labels are passed apart, or one that starts with an underscore would be dropped.
    labels = [key.get_label() for key in keys]
    axes.legend(
        keys, labels, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=9, labelcolor=palette.ink
    )


def draw_levels(axes: Any, chart: Levels, palette: Palette, selection: frozenset[str]) -> str:
    whose, levels = chart.of_sites(selection)
    keys = []
    for level in levels:
        keys += axes.plot(level.values, color=level.colour, linewidth=2, label=tr(level.name), clip_on=False)
        if level.limit is not None:
            axes.axhline(level.limit, color=level.colour, linewidth=1, linestyle=(0, (5, 3)))
    if any(level.limit is not None for level in levels):
        keys.append(
            Line2D([], [], color=palette.soft_ink, linewidth=1, linestyle=(0, (5, 3)), label=tr(msg("Capacity")))
        )
    axes.set(ylim=(0, None), xlim=(0, len(levels[0].values) - 1))
    axes.grid(axis="y", color=palette.rule, linewidth=0.6)
    axes.xaxis.set_major_locator(MaxNLocator(15, integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_locator(MaxNLocator(4))
    axes.yaxis.set_major_formatter(brief_ticks())
    _finish(axes, _mark_days(axes, msg("Day")), chart.now, keys, palette)
    return labelled(chart.title, whose)


def draw_timeline(axes: Any, chart: Timeline, palette: Palette, selection: frozenset[str]) -> str:
    names, spans = list(chart.rows), [(row, span) for row, mine in enumerate(chart.rows.values()) for span in mine]
    rows, starts, ends = np.transpose([(row, span.start, span.end) for row, span in spans])
    corners = np.stack([np.c_[starts, ends, ends, starts], rows[:, None] + _HALF_BAR * np.array([-1, -1, 1, 1])], -1)
    is_chosen = [not selection.isdisjoint(span.sites) for _, span in spans]
    faded = {c: blend(c, palette.paper, _FADING * any(is_chosen)) for c in {span.colour for _, span in spans}}
    colours = [
        span.colour if chosen else faded[span.colour] for (_, span), chosen in zip(spans, is_chosen, strict=True)
    ]
    # On a clock, one bar starts where the last one ends.
    rim: dict[str, Any] = {"edgecolors": palette.paper, "linewidths": 0.3 * chart.is_clock}
    axes.add_collection(PolyCollection(list(corners), facecolors=colours, zorder=2, **rim))
    keys: list[Any] = [Patch(color=c, label=tr(name)) for name, c in chart.colours.items() if c in faded]
    if (marked := np.array([span.is_marked for _, span in spans])).any():
        look = {
            "marker": "D",
            "markersize": 5,
            "color": chart.mark_colour or palette.alert,
            "markeredgecolor": palette.paper,
        }
        keys += axes.plot(starts[marked], rows[marked], linestyle="", label=tr(chart.mark_title), zorder=4, **look)
    axes.set(xlim=chart.extent, ylim=(len(names) - 0.4, -0.6))
    axes.grid(axis="x", color=palette.rule, linewidth=0.6)
    axes.xaxis.set_major_locator(MaxNLocator(15, integer=True, steps=[1, 2, 5, 10]))
    if chart.is_clock:
        axes.xaxis.set_major_locator(_ClockTicks())
        axes.xaxis.set_major_formatter(FuncFormatter(lambda minutes, _: numerals(clock(minutes))))
    tall = max(4, int((axes.figure.get_figheight() - 0.9) * 6))
    axes.yaxis.set_major_locator(MaxNLocator(tall, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda row, _: tr(names[int(row)]) if 0 <= row < len(names) else ""))
    _finish(axes, chart.time_title if chart.is_clock else _mark_days(axes, chart.time_title), chart.now, keys, palette)
    return chart.page
