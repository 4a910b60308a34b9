"""A shipping plan's headline and charts, with its overlay and tables."""

from collections import Counter, defaultdict
from dataclasses import replace
from functools import partial

import numpy as np

from netdesign.geo.sphere import extent_of
from netdesign.messages import msg, plural
from netdesign.project.run import Plan, Run
from netdesign.studies.shipping.view.map import Overlay, leg_tip, tour_colours, vessel_of
from netdesign.studies.shipping.view.tables import CAUSES, shown_tables
from netdesign.text import brief
from netdesign.views.charts import Bars, Chart, Level, Levels, Span, Timeline, cost_bars
from netdesign.views.palette import Palette, blend
from netdesign.views.results import Focus, Presentation
from netdesign.views.scene import Figure


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    """Only the choices. The rest depends on the focus."""
    points = [*((place.lon, place.lat) for place in run.places), *(point for r in run.routes for point in r.path)]
    choices = Presentation(extent=extent_of(np.array(points), 0.08, 0.1), days=int(run.settings["days"]))
    return replace(choices, focused=partial(_focused, run, plan, palette, choices))


def _focused(run: Run, plan: Plan, palette: Palette, choices: Presentation, focus: Focus) -> Presentation:
    overlay, tables = Overlay(run, plan, palette, focus.day), plan.tables
    needed, unmet = sum(sum(row["demand"]) for row in tables["ports"]), sum(row["unmet"] for row in tables["ports"])
    return replace(
        choices,
        layers=overlay.layers(),
        marks=overlay.marks(),
        headline=[
            # Rounded down, so that 100% means all.
            Figure(msg("Demand met"), f"{(1 - unmet / needed + 1e-12) // 0.001 / 10:g}%" if needed else "100%"),
            Figure(msg("Shipped"), brief(sum(row["quantity"] for row in tables["tours"])), str(run.settings["unit"])),
            Figure(msg("Ships"), f"{len(tables['voyages']):,}"),
            Figure(msg("Shuttles"), f"{len(tables['tours']):,}"),
        ],
        tables=shown_tables(run, plan, focus.day),
        charts=[*_bars(run, plan), _stock(run, plan, palette, focus.day), *_timeline(run, plan, palette, focus.day)],
    )


def _bars(run: Run, plan: Plan) -> list[Chart]:
    by_cause = Counter[str]()
    for row in plan.tables["shortages"]:
        by_cause[CAUSES[row["cause"]]] += row["cost"]
    costs = {row["item"].capitalize(): row["cost"] for row in plan.tables["costs"]}
    charts: list[Bars] = [cost_bars(run, costs), cost_bars(run, dict(by_cause.most_common()), msg("Shortage by cause"))]
    return [chart for chart in charts if chart.values]


def _stock(run: Run, plan: Plan, palette: Palette, day: int | None) -> Chart:
    def levels(sites: frozenset[str]) -> tuple[str, list[Level]]:
        chosen = [row for row in plan.tables["ports"] if row["port"] in sites]
        rows = chosen or plan.tables["ports"]
        stock = np.sum([[row["initial"], *row["closing"]] for row in rows], axis=0).tolist()
        short, capacities = np.sum([[0, *row["short"]] for row in rows], axis=0).tolist(), [r["capacity"] for r in rows]
        whose = (
            run.place[rows[0]["port"]].name
            if len(rows) == 1
            else plural("{count:,} port", "{count:,} ports", len(rows))
        )
        return whose, [
            Level(msg("Stock"), palette.accent, stock, None if None in capacities else sum(capacities)),
            Level(msg("Shortage"), palette.alert, short, None),
        ]

    return Levels(msg("Stock and shortage ({unit})", unit=run.settings["unit"]), levels, day)


def _timeline(run: Run, plan: Plan, palette: Palette, day: int | None) -> list[Chart]:
    legs, colours, empty = plan.tables["legs"], tour_colours(plan, palette), blend(palette.unused, palette.paper, 0.3)

    def spans() -> dict[str, list[Span]]:
        """Each shuttle stands under the ships that feed it, and they have its colour."""
        fed = {vessel_of(row): f"{row['shuttle']} {row['shuttle_unit']}" for row in plan.tables["voyages"]}
        rows = defaultdict[str, list[Span]](list)
        for leg in legs:
            name, ends = vessel_of(leg), (leg["from"], leg["to"])
            colour = blend(colours[fed[name]], palette.paper, 0.5) if leg["role"] == "ship" else colours[name]
            is_call = leg["role"] == "shuttle" and bool(rows[name])
            rows[name].append(
                Span(leg["leaves"], leg["arrives"], colour if leg["load"] else empty, leg_tip(run, leg), ends, is_call)
            )
        return rows

    extent = (0.5, max([int(run.settings["days"]), *(leg["arrives"] for leg in legs)]) + 0.5)
    return [
        Timeline(
            msg("Vessels"),
            spans,
            extent,
            msg("Day"),
            {msg("Sailing home empty"): empty},
            msg("Call"),
            day,
            mark_colour=palette.ink,
        )
    ] * bool(legs)
