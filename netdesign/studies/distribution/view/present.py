"""A distribution plan's headline and charts, with its overlay and tables."""

from collections import defaultdict
from dataclasses import replace
from functools import partial

import numpy as np

from netdesign.geo.sphere import Extent, extent_of
from netdesign.messages import msg, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.distribution.view.map import Overlay, in_focus
from netdesign.studies.distribution.view.tables import shown_tables
from netdesign.text import brief, readable
from netdesign.views.charts import Chart, Level, Levels, Span, Timeline, cost_bars, share_bars
from netdesign.views.palette import Palette
from netdesign.views.results import WHOLE, Focus, Presentation
from netdesign.views.risk_layer import risk_unit
from netdesign.views.scene import Figure


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    """Only the choices. The rest depends on the focus."""
    products = sorted({row["product"] for name in ("flows", "stock", "orders") for row in plan.tables[name]})
    choices = Presentation(extent=_extent(run), products=products, days=int(run.settings["days"]))
    return replace(choices, focused=partial(_focused, run, plan, palette, choices))


def _extent(run: Run) -> Extent | None:
    """Without the refineries that no plan of the run uses."""
    lanes = {(flow["from"], flow["to"]) for each in run.plans for flow in each.tables["flows"]}
    senders = {start for start, _ in lanes}
    points = [(place.lon, place.lat) for place in run.places if place.kind != "refinery" or place.id in senders]
    if len(points) in (0, len(run.places)):
        return None
    points += [point for lane in lanes if lane in run.route for point in run.route[lane].path]
    return extent_of(np.array(points), 0.07, 0.1)


def _focused(run: Run, plan: Plan, palette: Palette, choices: Presentation, focus: Focus) -> Presentation:
    (pipeline, truck), products = plan.tables["modes"], choices.products
    colours = {product: palette.many[number % len(palette.many)] for number, product in enumerate(products)}
    overlay = Overlay(run, plan, palette, focus)
    drawn = [row for row in plan.tables["pipelines"] if row["quantity"] or row["status"] == msg("not built")]
    return replace(
        choices,
        layers=overlay.layers(),
        marks=overlay.marks(),
        headline=[
            Figure(msg("By pipeline"), f"{pipeline['quantity_share']:.0%}", msg("of volume")),
            Figure(msg("Truck loads"), f"{len(plan.tables['loads']):,}"),
            *([Figure(msg("Trucks' CO2"), brief(truck["co2"]), "kg")] if truck["co2"] else []),
            *([Figure(msg("Risk"), brief(truck["risk"]), risk_unit(run))] if truck["risk"] else []),
        ],
        tables=shown_tables(run, plan, focus),
        charts=[*_bars(run, plan), *_stock(run, plan, focus, colours), *_timeline(run, plan, focus, colours)],
        covered_pipelines=frozenset(frozenset((r["from"], r["to"])) for r in drawn),
        risks=None if focus == WHOLE else overlay.risks(),
    )


def _bars(run: Run, plan: Plan) -> list[Chart]:
    modes = plan.tables["modes"]
    costs = {row["item"].capitalize(): row["cost"] for row in plan.tables["costs"] if row["cost"]} or {msg("In all"): 0}
    measures = {"quantity": "volume", "unit_km": f"{run.settings['unit']}·km", "cost": "cost"}
    shares = {
        f"{r['mode'].capitalize()} {title}": r[f"{name}_share"] for name, title in measures.items() for r in modes
    }
    return [
        cost_bars(run, costs),
        share_bars(msg("Shares by mode"), shares),
    ]


def _stock(run: Run, plan: Plan, focus: Focus, colours: dict[str, str]) -> list[Chart]:
    rows = in_focus(plan.tables["stock"], Focus(focus.product))

    def by_product(tanks: list[ResultRow]) -> list[Level]:
        levels = []
        for product, colour in colours.items():
            if mine := [row for row in tanks if row["product"] == product]:
                stock = np.sum([[row["initial"], *row["closing"]] for row in mine], axis=0).tolist()
                capacities = [row["capacity"] for row in mine]
                levels.append(Level(product, colour, stock, None if None in capacities else sum(capacities)))
        return levels

    def levels(sites: frozenset[str]) -> tuple[str, list[Level]]:
        if not (tanks := [row for row in rows if row["site"] in sites]):
            return msg("all tanks"), by_product(rows)
        names = {run.place[row["site"]].name for row in tanks}
        return (min(names) if len(names) == 1 else plural("{count:,} site", "{count:,} sites", len(names))), by_product(
            tanks
        )

    return [Levels(msg("Stock against capacity ({unit})", unit=run.settings["unit"]), levels, focus.day)] * bool(rows)


def _timeline(run: Run, plan: Plan, focus: Focus, colours: dict[str, str]) -> list[Chart]:
    def spans() -> dict[str, list[Span]]:
        by_truck = defaultdict[str, list[Span]](list)
        for row in sorted(loads, key=lambda row: (row["vehicle"], row["unit"])):
            truck, ends = f"{row['vehicle']} {row['unit']}", (row["from"], row["to"])
            tip = (
                f"{truck}, day {row['day']}\n{' → '.join(run.place[end].name for end in ends)}\n"
                f"{readable(row['quantity'])} {run.settings['unit']} of {row['product']}"
                + ", after cleaning"
                * row["cleaned"]
            )
            span = Span(row["day"] - 0.45, row["returns"] + 0.45, colours[row["product"]], tip, ends, row["cleaned"])
            by_truck[truck].append(span)
        return by_truck

    loads = in_focus(plan.tables["loads"], Focus(focus.product))
    extent = (0.5, int(run.settings["days"]) + 0.5)
    return [Timeline(msg("Trucks"), spans, extent, msg("Day"), colours, msg("Cleaning"), focus.day)] * bool(loads)
