"""The ranking of failures as a table, charts and a map layer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from netdesign.geo.paths import Paths
from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.design import money
from netdesign.studies.replanning import FAILURES, NOTHING, PIPELINE
from netdesign.text import brief, listing
from netdesign.views.charts import Bars
from netdesign.views.palette import Palette, blend
from netdesign.views.results import Column, Presentation, ResultTable
from netdesign.views.risk_layer import risk_unit
from netdesign.views.scene import Dots, Key, Labels, Lettering, Pen, SceneLayer, Shapes, Symbol

FAILURES_TITLE = msg("What if it fails?")
_MOST_BARS = 8
_MOST_RANKS = 5  # More numbers would crowd the names off the map.
_NO_PLAN = msg("no plan in time")


@dataclass(frozen=True)
class _FailureBars(Bars):
    page: ClassVar[str] = msg("Failures")


def _name(run: Run, row: ResultRow) -> str:
    return " – ".join(run.place[site].name for site in row["sites"])


def _measures(run: Run) -> list[Column]:
    unit, currency = (str(run.settings.get(name, "")) for name in ("unit", "currency"))
    return [
        Column("added_unserved", msg("Added unserved"), "number", unit, _NO_PLAN),
        Column("added_cost", msg("Added cost"), "number", currency),
        *[Column("added_risk", msg("Added risk"), "number", risk_unit(run))] * study_named(run.study).uses_roads,
    ]


def failure_table(run: Run, plan: Plan) -> ResultTable:
    columns = [
        Column("rank", msg("Rank"), "number"),
        Column("sites", msg("Fails"), "sites"),
        Column("kind", msg("Kind")),
        *_measures(run),
        Column("short", msg("Goes short")),
    ]
    rows = [
        row | {"short": listing([run.place[site].name for site in row["short_at"]], 3)}
        for row in plan.tables.get(FAILURES.name, ())
        if row["kind"] != NOTHING
    ]
    return ResultTable(FAILURES_TITLE, columns, rows, True)


def failure_sentences(run: Run, plan: Plan) -> list[str]:
    *rows, whole = plan.tables[FAILURES.name]
    unit, short = run.settings.get("unit", ""), [row for row in rows if (row["added_unserved"] or 0) > 0]
    lines = [
        msg(
            "Each of {rows:,} parts was taken out in turn, and the operations planned again with nothing new built.",
            rows=len(rows),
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
                "Without {name}, {added_unserved} {unit} more goes unserved.",
                name=_name(run, short[0]),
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
                "The dearest to work around is {name}, at {money}.",
                name=_name(run, served[0]),
                money=money(run, served[0]["added_cost"]),
            )
        )
    if short:
        lines.append(msg("Where demand goes unserved, cost and risk may fall, since less is carried."))
    figures = msg(
        "{unserved} {unit} goes unserved and the cost is {money}",
        unserved=brief(whole["unserved"]),
        unit=unit,
        money=money(run, whole["cost"]),
    )
    seconds = brief(round(whole["seconds"], 1))
    time = msg("Each figure is that of the best plan found in up to about {seconds} s.", seconds=seconds)
    return [*lines, msg("With nothing out, {figures}.", figures=figures), time]


def _charts(run: Run, rows: Sequence[ResultRow]) -> Iterator[Bars]:
    for column in _measures(run):
        worst = sorted((row for row in rows if (row[column.key] or 0) > 0), key=lambda row: -row[column.key])
        if values := {_name(run, row): row[column.key] for row in worst[:_MOST_BARS]}:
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
        tip = "\n".join([_name(run, row), *(f"{c.heading}: {c.show(row[c.key], run)}" for c in _measures(run))])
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
            ranks[str(row["rank"])] = ends.mean(axis=0)
    points = np.reshape([*ranks.values()][::-1], (-1, 2))
    labels = Labels(points, [*ranks][::-1], Lettering(13, palette.alert, True), 2, 14)
    return SceneLayer(
        FAILURES.name, FAILURES_TITLE, shapes, dots, [labels], keys=[keys[name] for name in classes if name in keys]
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
