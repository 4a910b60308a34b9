"""A shipping plan's charts: its costs, the ports' stocks, and a timeline of the vessels."""

from collections import Counter, defaultdict

import numpy as np

from netdesign.messages import msg, plural, upper_first, word
from netdesign.project.run import Plan, Run
from netdesign.studies.shipping.results import (
    CAUSES,
    COSTS,
    LEGS,
    PORTS,
    SHORTAGES,
    VOYAGES,
    fed_shuttle_name,
    vessel_name,
)
from netdesign.studies.shipping.view.map import tour_colours
from netdesign.studies.shipping.view.text import leg_tip
from netdesign.views.charts import Chart, Level, Levels, Span, Timeline, cost_bars
from netdesign.views.palette import Palette, blend


def charts(run: Run, plan: Plan, palette: Palette, day: int | None) -> list[Chart]:
    """Those that have something to show. A day is marked on the stocks and the timeline."""
    costs = {upper_first(word(row["item"])): row["cost"] for row in COSTS.rows(plan)}
    drawn: list[Chart] = [cost_bars(run, costs)]
    if SHORTAGES.rows(plan):
        drawn.append(_shortage_by_cause(run, plan))
    drawn.append(_stock(run, plan, palette, day))
    if LEGS.rows(plan):
        drawn.append(_timeline(run, plan, palette, day))
    return drawn


def _shortage_by_cause(run: Run, plan: Plan) -> Chart:
    by_cause = Counter[str]()
    for row in SHORTAGES.rows(plan):
        by_cause[CAUSES[row["cause"]]] += row["cost"]
    return cost_bars(run, dict(by_cause.most_common()), msg("Shortage by cause"))


def _stock(run: Run, plan: Plan, palette: Palette, day: int | None) -> Chart:
    def levels(sites: frozenset[str]) -> tuple[str, list[Level]]:
        rows = [row for row in PORTS.rows(plan) if row["port"] in sites] or PORTS.rows(plan)
        stock = np.sum([[row["initial"], *row["closing"]] for row in rows], axis=0).tolist()
        short = np.sum([[0, *row["short"]] for row in rows], axis=0).tolist()
        capacities, several = [row["capacity"] for row in rows], plural("{count:,} port", "{count:,} ports", len(rows))
        return run.place[rows[0]["port"]].name if len(rows) == 1 else several, [
            Level(msg("Stock"), palette.accent, stock, None if None in capacities else sum(capacities)),
            Level(msg("Shortage"), palette.alert, short, None),
        ]

    return Levels(msg("Stock and shortage ({unit})", unit=run.unit), levels, day)


def _timeline(run: Run, plan: Plan, palette: Palette, day: int | None) -> Chart:
    legs, colours, empty = LEGS.rows(plan), tour_colours(plan, palette), blend(palette.unused, palette.paper, 0.3)

    def spans() -> dict[str, list[Span]]:
        """Each shuttle stands under the ships that feed it, and they have its colour."""
        fed = {vessel_name(row): fed_shuttle_name(row) for row in VOYAGES.rows(plan)}
        rows = defaultdict[str, list[Span]](list)
        for leg in legs:
            name, ends = vessel_name(leg), (leg["from"], leg["to"])
            colour = blend(colours[fed[name]], palette.paper, 0.5) if leg["role"] == "ship" else colours[name]
            is_call = leg["role"] == "shuttle" and bool(rows[name])
            rows[name].append(
                Span(leg["leaves"], leg["arrives"], colour if leg["load"] else empty, leg_tip(run, leg), ends, is_call)
            )
        return rows

    last_day = max(int(run.settings["days"]), *(leg["arrives"] for leg in legs))
    return Timeline(
        page=msg("Vessels"),
        make_rows=spans,
        extent=(0.5, last_day + 0.5),
        time_title=msg("Day"),
        colours={msg("Sailing home empty"): empty},
        mark_title=msg("Call"),
        now=day,
        mark_colour=palette.ink,
    )
