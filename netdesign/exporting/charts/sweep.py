"""A sweep's figures against its first key, with a line for each value of the second."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from netdesign.errors import InputError
from netdesign.exporting.plotting import add_heading, brief_ticks, plotting, save, style_axes
from netdesign.files import replacing
from netdesign.language.current import is_translated, tr
from netdesign.messages import (
    Numeral,
    joined,
    msg,
    word,
)
from netdesign.project.fields import as_text
from netdesign.text import with_unit
from netdesign.views.palette import LIGHT


def write_sweep_chart(sweep: Mapping[str, Any], title: str, path: Path) -> None:
    """`sweep` is as its file has it."""
    if not (runs := [run for run in sweep["runs"] if "figures" in run]):
        raise InputError(msg("{path}: no run of the sweep has a plan to chart.", path=path))
    names = [name for name in runs[0]["figures"] if any(run["figures"].get(name) for run in runs)] or [
        *runs[0]["figures"]
    ]
    (key, steps), *second = sweep["vary"].items()
    across = min(3, len(names))
    down = math.ceil(len(names) / across)
    with plotting(), replacing(path) as scratch:
        figure = Figure((11.7, height := 1.6 + 2.9 * down))
        figure.set_layout_engine("constrained", rect=(0.025, 0.45 / height, 0.95, 1 - 1.35 / height), hspace=0.08)
        for place, name in enumerate(names, start=1):
            axes = figure.add_subplot(down, across, place)
            for number, value in enumerate(second[0][1] if second else [None]):
                own = [run for run in runs if not second or run["values"][second[0][0]] == value]
                label = tr(with_unit(_key_title(second[0][0]), _value_title(value))) if second else None
                _draw_line(axes, own, name, key, steps, LIGHT.many[number % len(LIGHT.many)], label)
            _style(axes, name, key, steps)
        keys = {label: handle for handle, label in zip(*figure.axes[0].get_legend_handles_labels(), strict=True)}
        if keys:
            figure.legend(keys.values(), list(keys), loc="lower center", ncols=6, frameon=False, fontsize=9)
        proven = sum(run["status"] == "optimal" for run in runs)
        about = msg(
            "{runs} runs: {planned} with a plan, and {proven} proven optimal",
            runs=len(sweep["runs"]),
            planned=len(runs),
            proven=proven,
        )
        add_heading(figure, title, about)
        save(figure, scratch)


def _key_title(key: str) -> str:
    """In a translation, `demand.quantity` is named as the window names it."""
    return joined(": ", map(word, key.split("."))) if is_translated() else key


def _value_title(value: Any) -> str:
    return word(value) if isinstance(value, str) else Numeral(as_text(value))


def _position(value: Any, steps: list[Any]) -> float:
    return value if all(isinstance(step, int | float) for step in steps) else steps.index(value)


def _draw_line(
    axes: Any, runs: list[Any], name: str, key: str, steps: list[Any], colour: str, label: str | None
) -> None:
    points = sorted(
        (_position(run["values"][key], steps), run["figures"].get(name, 0), run["design_changes"]) for run in runs
    )
    axes.plot([x for x, *_ in points], [y for _, y, _ in points], "o-", color=colour, markersize=4, label=label)
    if marked := [(x, y) for x, y, is_marked in points if is_marked]:
        ring = {"s": 130, "facecolors": "none", "edgecolors": LIGHT.selection, "linewidths": 1.8}
        axes.scatter(*zip(*marked, strict=True), label=tr(msg("The design changes")), zorder=3, **ring)


def _style(axes: Any, name: str, key: str, steps: list[Any]) -> None:
    style_axes(axes, tr(name), tr(_key_title(key)))
    shown = steps[:: 1 + len(steps) // 9]
    axes.set_xticks([_position(step, steps) for step in shown], [tr(_value_title(step)) for step in shown])
    axes.yaxis.set_major_locator(MaxNLocator(4))
    axes.yaxis.set_major_formatter(brief_ticks())
    axes.margins(0.07, 0.14)
