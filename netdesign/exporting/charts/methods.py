"""A comparison of methods: how each converged, and a box plot of where its runs ended."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from netdesign.exporting.plotting import add_heading, plotting, save, style_axes
from netdesign.files import replacing
from netdesign.messages import msg
from netdesign.solving.fronts import HYPERVOLUME
from netdesign.studies.catalog import study_named
from netdesign.text import counted, readable
from netdesign.views.palette import LIGHT

Runs = Sequence[Mapping[str, Any]]
_MOMENTS = 200


def write_methods_chart(comparison: Mapping[str, Any], title: str, path: Path) -> None:
    """`comparison` is as its file has it, with at least one plan."""
    objective = study_named(comparison["study"]).objective_columns.get(comparison["measure"])
    measure = objective.title if objective else comparison["measure"].capitalize()
    names = [row["method"] for row in comparison["methods"] if row["with_plan"]]
    runs = [[run for run in comparison["runs"] if run["values"]["method"] == name and "value" in run] for name in names]
    colours = [LIGHT.many[number % len(LIGHT.many)] for number in range(len(names))]
    with plotting(), replacing(path) as scratch:
        figure = Figure((11.7, 6))
        figure.set_layout_engine("constrained", rect=(0.025, 0.08, 0.95, 0.74), wspace=0.06)
        curves, boxes = figure.subplots(1, 2, width_ratios=(3, 2))
        for number, (name, own, colour) in enumerate(zip(names, runs, colours, strict=True)):
            _draw_curve(curves, own, name, colour)
            _draw_box(boxes, number, [run["value"] for run in own], colour)
        style_axes(
            curves, msg("{measure} over time: the median run, and the range of all", measure=measure), msg("Seconds")
        )
        style_axes(boxes, msg("{measure} at the end of each run", measure=measure), "")
        curves.set_xscale("log")
        curves.xaxis.set(major_formatter=FuncFormatter(lambda value, _: f"{value:g}"), minor_formatter=NullFormatter())
        curves.tick_params(which="minor", length=0)
        boxes.set_xticks(range(len(names)), names, rotation=30 * (len(names) > 6))
        for axes in (curves, boxes):
            # Good methods differ only in the later digits.
            axes.yaxis.set(major_locator=MaxNLocator(5), major_formatter=FuncFormatter(lambda v, _: readable(v)))
        figure.legend(loc="lower center", ncols=8, frameon=False, fontsize=9)
        better = "higher" if comparison["measure"] == HYPERVOLUME else "lower"
        made = counted(len(comparison["runs"]), "run")
        about = f"{made} of the {comparison['study']} study. {better.capitalize()} is better."
        add_heading(figure, title, about)
        save(figure, scratch)


def _draw_curve(axes: Any, runs: Runs, name: str, colour: str) -> None:
    """From the moment when each run had a plan."""
    curves = [np.array(run["curve"]).T for run in runs]
    first = max(seconds[0] for seconds, _ in curves)
    moments = np.geomspace(first, max(first * 1.05, *(run["seconds"] for run in runs)), _MOMENTS)
    values = np.array([found[np.searchsorted(seconds, moments * 1.0001, "right") - 1] for seconds, found in curves])
    axes.fill_between(moments, values.min(axis=0), values.max(axis=0), color=colour, alpha=0.15, linewidth=0)
    axes.plot(moments, np.median(values, axis=0), "o-", color=colour, label=name, markevery=[-1], markersize=4)


def _draw_box(axes: Any, place: int, values: list[float], colour: str) -> None:
    lines = {f"{part}props": {"color": colour, "linewidth": 1.4} for part in ("median", "whisker", "cap")}
    box = {"facecolor": (colour, 0.15), "edgecolor": colour}
    axes.boxplot([values], positions=[place], widths=0.55, patch_artist=True, showfliers=False, boxprops=box, **lines)
    axes.plot(place + np.linspace(-0.15, 0.15, len(values) + 2)[1:-1], values, "o", color=colour, markersize=3)
