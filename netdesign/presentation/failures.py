"""The ranking of failures as a table, charts and a map layer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from netdesign.geo.paths import Paths
from netdesign.messages import (
    in_lines,
    msg,
    numeral,
)
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.design import between, money
from netdesign.studies.replanning import FAILURES, NOTHING, PIPELINE
from netdesign.text import brief, labelled, listing
from netdesign.views.charts import Bars
from netdesign.views.palette import Palette, blend
from netdesign.views.results import Column, Presentation, ResultTable
from netdesign.views.scene import Dots, Key, Labels, Lettering, Pen, SceneLayer, Shapes, Symbol

_MOST_BARS = 8
_MOST_RANKS = 5  # More numbers would crowd the names off the map.


@dataclass(frozen=True)
class _FailureBars(Bars):
    page: ClassVar[str] = msg("Failures")


def _measures(run: Run) -> list[Column]:
    keys = ["added_unserved", "added_cost"]
    if study_named(run.study).uses_roads:
        keys.append("added_risk")
    return [FAILURES[key].in_units_of(run) for key in keys]


def failure_table(run: Run, plan: Plan) -> ResultTable:
    short = replace(FAILURES["short_at"], key="short", kind="text")
    rows = [
        row | {"short": listing([run.place[site].name for site in row["short_at"]], 3)}
        for row in FAILURES.rows(plan)
        if row["kind"] != NOTHING
    ]
    columns = [*(FAILURES[key] for key in ("rank", "sites", "kind")), *_measures(run), short]
    return ResultTable(FAILURES.title, columns, rows, FAILURES.in_summary)


def failure_sentences(run: Run, plan: Plan) -> list[str]:
    *rows, whole = FAILURES.rows(plan)
    unit, short = run.unit, [row for row in rows if (row["added_unserved"] or 0) > 0]
    lines = [
        msg(
            "Each of {parts:,} parts was taken out in turn, and the operations planned again with nothing new built.",
            parts=len(rows),
        )
    ]
    if unranked := sum(row["cost"] is None for row in rows):
        lines.append(
            msg(
                "No plan was found in time for {unranked:,} of them, which may be the worst. Raise the time limit.",
                unranked=unranked,
            )
        )
    if short:
        lines.append(
            msg(
                "Without {part}, {added_unserved} {unit} more goes unserved.",
                part=between(run, short[0]["sites"]),
                added_unserved=brief(short[0]["added_unserved"]),
                unit=unit,
            )
        )
    elif not unranked:
        lines.append(msg("No single failure leaves more demand unserved."))
    served = [row for row in rows if row not in short and (row["added_cost"] or 0) > 0]
    if served:
        lines.append(
            msg(
                "The dearest to work around is {part}, at {cost}.",
                part=between(run, served[0]["sites"]),
                cost=money(run, served[0]["added_cost"]),
            )
        )
    if short:
        lines.append(msg("Where demand goes unserved, cost and risk may fall, since less is carried."))
    figures = msg(
        "{unserved} {unit} goes unserved and the cost is {cost}",
        unserved=brief(whole["unserved"]),
        unit=unit,
        cost=money(run, whole["cost"]),
    )
    seconds = brief(round(whole["seconds"], 1))
    time = msg("Each figure is that of the best plan found in up to about {seconds} s.", seconds=seconds)
    return [*lines, msg("With nothing out, {figures}.", figures=figures), time]


def _charts(run: Run, rows: Sequence[ResultRow]) -> Iterator[Bars]:
    for column in _measures(run):
        worst = sorted((row for row in rows if (row[column.key] or 0) > 0), key=lambda row: -row[column.key])
        if values := {between(run, row["sites"]): row[column.key] for row in worst[:_MOST_BARS]}:
            yield _FailureBars(column.heading, values, {name: brief(value) for name, value in values.items()})


def _layer(run: Run, rows: Sequence[ResultRow], palette: Palette) -> SceneLayer:
    """Each mark is as large as its harm, beside the worst of its colour."""
    classes = {
        "added_unserved": (palette.alert, msg("Failure cuts off demand")),
        "added_cost": (palette.selection, msg("Failure adds cost")),
        "added_risk": (palette.source, msg("Failure adds only risk")),
    }
    shapes, dots, keys, ranks = [], [], {}, {}
    for row in reversed(rows):
        if (measure := next((name for name in classes if (row.get(name) or 0) > 0), None)) is None:
            continue
        (colour, words), ends = classes[measure], np.array([(run.place[s].lon, run.place[s].lat) for s in row["sites"]])
        size = (row[measure] / max(other[measure] or 0 for other in rows)) ** 0.5
        tip = in_lines(
            between(run, row["sites"]), *(labelled(c.heading, c.phrase(row[c.key], run)) for c in _measures(run))
        )
        if row["kind"] == PIPELINE:
            shapes.append(
                Shapes(
                    Paths.from_lines([ends.tolist()]), Pen(blend(colour, palette.paper, 0.25), 3 + 7 * size), tips=[tip]
                )
            )
        else:
            ring = Symbol("circle", 22 + 12 * size, None, Pen(colour, 1.5 + 2.5 * size))
            dots.append(Dots(ends, ring, [tip], is_under_labels=True))
        keys[measure] = Key(words, Symbol("circle", 12, None, Pen(colour, 2.5)))
        if row["rank"] <= _MOST_RANKS:
            ranks[numeral(row["rank"])] = ends.mean(axis=0)
    points = np.reshape([*ranks.values()][::-1], (-1, 2))
    labels = Labels(points, [*ranks][::-1], Lettering(13, palette.alert, True), 2, 14)
    return SceneLayer(
        FAILURES.name, FAILURES.title, shapes, dots, [labels], keys=[keys[name] for name in classes if name in keys]
    )


def with_failures(own: Presentation, run: Run, plan: Plan, palette: Palette) -> Presentation:
    if not (table := failure_table(run, plan)).rows:
        return own
    return replace(
        own,
        layers=[*own.layers, _layer(run, table.rows, palette)],
        tables=[table, *own.tables],
        charts=[*own.charts, *_charts(run, table.rows)],
    )
