"""A plan's charts, side by side on a matplotlib figure."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from netdesign.exporting.charts.time_axes import draw_levels, draw_timeline
from netdesign.exporting.plotting import add_heading, brief_ticks, plotting, save, title_place
from netdesign.files import replacing
from netdesign.language.current import is_translated, tr
from netdesign.messages import msg
from netdesign.presentation.scene import Shown
from netdesign.views.charts import Bars, Chart, Front, Levels, Timeline, by_page
from netdesign.views.palette import LIGHT, Palette


def write_charts(shown: Shown, page: str, path: Path, selection: frozenset[str]) -> None:
    with plotting(), replacing(path) as scratch:
        save(chart_figure(shown, page, selection), scratch)


def chart_figure(shown: Shown, page: str, selection: frozenset[str], *, has_title: bool = True) -> Figure:
    charts = by_page(shown.presentation.charts)[page]
    rows = max(len(chart.rows) if isinstance(chart, Timeline) else 0 for chart in charts)
    height = min(16.5, max(5.0, 2.2 + rows / 6))
    figure = Figure((11.7, height if has_title else height - 1.7))
    draw_charts(figure, charts, LIGHT, selection)
    if has_title:
        figure.set_layout_engine("constrained", wspace=0.05, rect=(0.025, 0.2 / height, 0.95, 1 - 1.25 / height))
        add_heading(figure, str(shown.run.settings["name"]), shown.caption)
    return figure


def draw_charts(figure: Figure, charts: Sequence[Chart], palette: Palette, selection: frozenset[str]) -> list[Any]:
    """Returns each chart's axes. Call it inside `plotting`."""
    figure.clear()
    figure.set_facecolor(palette.paper)
    figure.set_layout_engine("constrained", wspace=0.05)
    widths = [2.2 if isinstance(chart, Front) else 1 for chart in charts]
    all_axes = list(figure.subplots(1, len(charts), squeeze=False, width_ratios=widths)[0])
    for axes, chart in zip(all_axes, charts, strict=True):
        axes.set_facecolor(palette.paper)
        axes.tick_params(colors=palette.soft_ink, labelsize=9, length=0)
        axes.spines[:].set_visible(False)
        match chart:
            case Front():
                title = _draw_front(axes, chart, palette)
            case Bars():
                title = _draw_bars(axes, chart, palette)
            case Levels():
                title = draw_levels(axes, chart, palette, selection)
            case Timeline():
                title = draw_timeline(axes, chart, palette, selection)
        axes.set_title(tr(title), loc=title_place(), fontsize=10, fontweight="bold", color=palette.ink, wrap=True)
    return all_axes


def _draw_bars(axes: Any, chart: Bars, palette: Palette) -> str:
    bars = axes.barh(range(len(chart.values)), list(chart.values.values()), color=palette.accent, height=0.6)
    axes.set_yticks(range(len(chart.values)), list(map(tr, chart.values)))
    axes.bar_label(bars, [tr(chart.captions[name]) for name in chart.values], padding=4, fontsize=9, color=palette.ink)
    axes.set(xticks=[], xlim=(0, 1.45 * max(chart.values.values()) or 1))
    axes.set_ylim(max(len(chart.values), 3) - 0.55, -0.45)
    return chart.title


def _draw_front(axes: Any, chart: Front, palette: Palette) -> str:
    x, y = np.transpose(chart.points)
    if chart.shades:
        points = axes.scatter(
            x, y, s=40, c=chart.shades, cmap="viridis_r", edgecolors=palette.soft_ink, linewidths=0.4, zorder=3
        )
        scale = axes.figure.colorbar(points, ax=axes, pad=0.01, aspect=14)
        scale.set_label(tr(chart.shade_title), fontsize=9, color=palette.soft_ink)
        scale.ax.tick_params(colors=palette.soft_ink, labelsize=9, length=0)
        if is_translated():
            scale.formatter = brief_ticks()
        scale.outline.set_visible(False)
    else:
        axes.plot(x, y, drawstyle="steps-post", color=palette.unused, linewidth=1)
        axes.scatter(x, y, s=34, color=palette.accent, zorder=3)
    chosen = chart.points[chart.chosen]
    axes.scatter(*chosen, s=150, facecolors="none", edgecolors=palette.selection, linewidths=2.2, zorder=4)
    axes.margins(0.06, 0.14)
    axes.grid(color=palette.rule, linewidth=0.6)
    for axis, title in ((axes.xaxis, chart.x_title), (axes.yaxis, chart.y_title)):
        axis.set_major_locator(MaxNLocator(4))
        axis.set_major_formatter(brief_ticks())
        axis.set_label_text(tr(title), fontsize=9, color=palette.soft_ink)
    return msg("Pareto front")
