"""A distribution plan's headline, with its overlay, tables and charts."""

from dataclasses import replace
from functools import partial

import numpy as np

from netdesign.geo.sphere import Extent, extent_of
from netdesign.messages import msg, numeral
from netdesign.project.run import Plan, Run
from netdesign.studies.distribution.results import (
    FLOWS,
    LOADS,
    MODES,
    NOT_BUILT,
    ORDERS,
    PIPELINES,
    STOCK,
    shown_tables,
)
from netdesign.studies.distribution.view.charts import charts
from netdesign.studies.distribution.view.map import Overlay
from netdesign.text import brief
from netdesign.views.palette import Palette
from netdesign.views.results import WHOLE, Focus, Presentation
from netdesign.views.risk_layer import risk_unit
from netdesign.views.scene import Figure


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    """Only the choices. The rest depends on the focus."""
    products = sorted({row["product"] for schema in (FLOWS, STOCK, ORDERS) for row in schema.rows(plan)})
    choices = Presentation(extent=_extent(run), products=products, days=int(run.settings["days"]))
    return replace(choices, focused=partial(_focused, run, plan, palette, choices))


def _extent(run: Run) -> Extent | None:
    """Without the refineries that no plan of the run uses."""
    lanes = {(flow["from"], flow["to"]) for each in run.plans for flow in FLOWS.rows(each)}
    senders = {start for start, _ in lanes}
    points = [(place.lon, place.lat) for place in run.places if place.kind != "refinery" or place.id in senders]
    if len(points) in (0, len(run.places)):
        return None
    points += [point for lane in lanes if lane in run.route for point in run.route[lane].path]
    return extent_of(np.array(points), 0.07, 0.1)


def _focused(run: Run, plan: Plan, palette: Palette, choices: Presentation, focus: Focus) -> Presentation:
    colours = {product: palette.many[number % len(palette.many)] for number, product in enumerate(choices.products)}
    overlay = Overlay(run, plan, palette, focus)
    drawn = [row for row in PIPELINES.rows(plan) if row["quantity"] or row["status"] == NOT_BUILT]
    return replace(
        choices,
        layers=overlay.layers(),
        marks=overlay.marks(),
        headline=_headline(run, plan),
        tables=shown_tables(run, plan, focus),
        charts=charts(run, plan, focus, colours),
        covered_pipelines=frozenset(frozenset((r["from"], r["to"])) for r in drawn),
        risks=None if focus == WHOLE else overlay.risks(),
    )


def _headline(run: Run, plan: Plan) -> list[Figure]:
    pipeline, truck = MODES.rows(plan)
    figures = [
        Figure(msg("By pipeline"), numeral(pipeline["unit_km_share"], ".0%"), msg("of haulage")),
        Figure(msg("Truck loads"), numeral(len(LOADS.rows(plan)))),
    ]
    if truck["co2"]:
        figures.append(Figure(msg("Trucks' CO2"), brief(truck["co2"]), msg("kg")))
    if truck["risk"]:
        figures.append(Figure(msg("Risk"), brief(truck["risk"]), risk_unit(run)))
    return figures
