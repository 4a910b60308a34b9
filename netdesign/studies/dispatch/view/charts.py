"""A dispatch plan's charts: bars for its costs and resources, and Gantt charts of its arms and tankers."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from netdesign.messages import joined, msg, upper_first, word
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.solving.goals import ROUNDING
from netdesign.studies.dispatch.results import ARMS, BOTTLENECKS, COSTS, RESOURCES, tanker_name
from netdesign.studies.dispatch.view.text import NOISE_MINUTES, trip_tip
from netdesign.views.charts import Chart, Span, Timeline, cost_bars, share_bars
from netdesign.views.palette import Palette, blend

_MOST_BARS = 8
_AXIS_STEP = 30  # Minutes, to which a Gantt chart's ends are rounded.


class _Phase(NamedTuple):
    """A part of a trip, between two of the schedule's times."""

    title: str
    start: str
    end: str
    colour: str


def savings_of_one_more(plan: Plan) -> list[tuple[ResultRow, float]]:
    """For each resource that has any, the largest first: by planning again, once that is done for all."""
    limited, measured = [row for row in RESOURCES.rows(plan) if row["count"] is not None], BOTTLENECKS.rows(plan)
    rows, key = (measured, "saving") if len(measured) == len(limited) else (limited, "one_more_saves")
    rows = [row for row in rows if row[key] > ROUNDING * plan.objectives["cost"]]
    return [(row, row[key]) for row in sorted(rows, key=lambda row: -row[key])]


def bar_charts(run: Run, plan: Plan) -> list[Chart]:
    """The costs, the busiest resources, and those of which one more saves the most."""

    def name(row: ResultRow) -> str:
        if row["resource"] == ARMS:
            return msg("{depot}, {product} arms", depot=run.place[row["depot"]].name, product=row["of"])
        return row["of"]

    busiest = sorted(RESOURCES.rows(plan), key=lambda row: -row["use"])[:_MOST_BARS]
    charts: list[Chart] = [
        cost_bars(run, {upper_first(word(row["item"])): row["cost"] for row in COSTS.rows(plan)}),
        share_bars(msg("Busy"), {name(row): row["use"] for row in busiest}),
    ]
    if savings := savings_of_one_more(plan)[:_MOST_BARS]:
        charts.append(cost_bars(run, {name(row): saving for row, saving in savings}, msg("One more saves")))
    return charts


def gantt_charts(run: Run, schedule: Sequence[ResultRow], colours: Mapping[str, str], palette: Palette) -> list[Chart]:
    """One of the arms, in the depots' `colours` and their order, and one of the tankers."""

    def chart(title: str, rows: Callable[[], dict[str, list[Span]]], end: str, legend: Mapping[str, str]) -> Timeline:
        return Timeline(title, rows, _extent(schedule, end), msg("Time"), legend, msg("Late order"), is_clock=True)

    names, phases = _depot_names(run, list(colours)), _phases(palette)
    by_depot = {names[depot]: colour for depot, colour in colours.items()}
    by_phase = {phase.title: phase.colour for phase in phases}
    return [
        chart(msg("Arms"), partial(_arm_rows, run, schedule, colours, names), "load_end", by_depot),
        chart(msg("Tankers"), partial(_tanker_rows, run, schedule, list(colours), phases), "back", by_phase),
    ]


def _depot_names(run: Run, depots: Sequence[str]) -> dict[str, str]:
    """Their ids, if two share a name."""
    names = {depot: run.place[depot].name for depot in depots}
    return names if len(set(names.values())) == len(names) else {depot: depot for depot in depots}


def _phases(palette: Palette) -> list[_Phase]:
    return [
        _Phase(msg("Loading"), "load_start", "load_end", palette.accent),
        _Phase(msg("Driving out"), "load_end", "arrives", blend(palette.accent, palette.paper, 0.5)),
        _Phase(msg("Waiting"), "arrives", "delivered", palette.selection),
        _Phase(msg("Unloading"), "delivered", "unloaded", palette.new),
        _Phase(msg("Driving home"), "unloaded", "back", blend(palette.unused, palette.paper, 0.3)),
    ]


def _extent(schedule: Sequence[ResultRow], end: str) -> tuple[float, float]:
    first = _AXIS_STEP * (min(row["load_start"] for row in schedule) // _AXIS_STEP)
    last = _AXIS_STEP * math.ceil(max(row[end] for row in schedule) / _AXIS_STEP)
    return first, max(first + _AXIS_STEP, last)


def _arm_rows(
    run: Run, schedule: Sequence[ResultRow], colours: Mapping[str, str], names: Mapping[str, str]
) -> dict[str, list[Span]]:
    rank, spans = {depot: number for number, depot in enumerate(colours)}, defaultdict[str, list[Span]](list)
    has_several_products = len({row["product"] for row in schedule}) > 1
    for row in sorted(schedule, key=lambda row: (rank[row["depot"]], row["product"], row["arm"])):
        product = row["product"] if has_several_products else None
        name = joined(", ", [names[row["depot"]], product, msg("arm {arm}", arm=row["arm"])])
        times, sites = (row["load_start"], row["load_end"]), (row["depot"], row["site"])
        spans[name].append(Span(*times, colours[row["depot"]], trip_tip(run, row), sites, row["minutes_late"] > 0))
    return spans


def _tanker_rows(
    run: Run, schedule: Sequence[ResultRow], depots: Sequence[str], phases: Sequence[_Phase]
) -> dict[str, list[Span]]:
    rank, spans = {depot: number for number, depot in enumerate(depots)}, defaultdict[str, list[Span]](list)
    for row in sorted(schedule, key=lambda row: (rank[row["depot"]], row["vehicle"], row["unit"])):
        tip, sites = trip_tip(run, row), (row["depot"], row["site"])
        for _, start, end, colour in phases:
            is_marked = start == "delivered" and row["minutes_late"] > 0
            # A phase that takes no time is left out, but every trip has a bar, and every delay its mark.
            if is_marked or start == "load_start" or row[end] > row[start] + NOISE_MINUTES:
                spans[tanker_name(row)].append(Span(row[start], row[end], colour, tip, sites, is_marked))
    return spans
