"""A hubs plan on the map."""

from collections import defaultdict
from dataclasses import replace

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.messages import in_lines, joined, msg, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import along
from netdesign.studies.hubs.results import (
    ALLOCATION,
    CLOSED,
    DROPPED,
    EXISTING,
    FLOWS,
    HUBS,
    LINKS,
    NEW,
    OPENED,
    REQUIRED,
    ROAD_RISK,
)
from netdesign.studies.hubs.view.text import KEPT, shown_status
from netdesign.text import brief, labelled, readable, with_unit
from netdesign.views.flow_lines import FlowLine, Widths, arrows, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.pipelines import flow_arrow, pipeline_looks
from netdesign.views.results import NOT_MODELLED
from netdesign.views.risk_layer import risk_unit
from netdesign.views.scene import Key, Pen, SceneLayer, Symbol
from netdesign.views.site_layers import Mark

Cargo = dict[tuple[str, str], list[str]]  # By leg: a line of its tip for each product.

_MOST_PRODUCTS_IN_A_TIP = 6
_MANY_ROUTES = 200  # From here on they are drawn thinner.


def truck_layer(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    """Truck routes along their roads, as wide as their flow."""
    cargo = _cargo(run, plan)
    lines = [
        FlowLine(run.route[row["from"], row["to"]].path, row["quantity"], _truck_tip(run, row, cargo))
        for row in ROAD_RISK.rows(plan)
    ]
    pen = Pen(palette.truck, 1.5)
    widths = Widths(max((line.quantity for line in lines), default=0), 2.5, 1.25 if len(lines) < _MANY_ROUTES else 0.75)
    keys = [Key(msg("Truck route"), pen)] if lines else []
    return SceneLayer("trucks", msg("Truck routes"), flow_shapes(lines, pen, widths), keys=keys, credit=ROADS_CREDIT)


def pipeline_layer(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    """Straight lines as wide as their flow, on one scale for all the plans of the run."""
    cargo = _cargo(run, plan)
    widths = Widths(max((row["quantity"] for other in run.plans for row in LINKS.rows(other)), default=0), 10, 2)
    looks, shapes, dots, keys = pipeline_looks(palette), [], [], []
    for status, (title, pen) in ((EXISTING, looks.existing), (NEW, looks.new)):
        if lines := [_pipeline(run, row, title, cargo) for row in LINKS.rows(plan) if row["status"] == status]:
            shapes += flow_shapes(lines, pen, widths)
            dots.append(arrows([line for line in lines if line.quantity], flow_arrow(pen, palette)))
            keys.append(Key(title, pen))
    keys += widths.keys(replace(looks.existing.pen, colour=palette.unused), msg("{unit} pumped", unit=run.unit))
    return SceneLayer("links", msg("Pipelines in the plan"), shapes, dots, keys=keys)


def site_marks(run: Run, plan: Plan, palette: Palette) -> dict[str, Mark]:
    """A ring for each hub and each site that closes, and a tip for each site that is tied."""
    rings = {
        REQUIRED: Key(msg("Hub, required"), Symbol("circle", 21, palette.paper, Pen(palette.accent, 1.5))),
        KEPT: Key(msg("Hub, kept by the plan"), Symbol("circle", 21, palette.paper, Pen(palette.accent, 3.5))),
        OPENED: Key(msg("Hub, opened by the plan"), Symbol("circle", 21, palette.paper, Pen(palette.new, 3.5))),
    }
    marks = {row["site"]: Mark(msg("Tied to {hub}", hub=run.place[row["hub"]].name)) for row in ALLOCATION.rows(plan)}
    for row in HUBS.rows(plan):
        tip = plural(
            "Hub for {count:,} other site, handling {throughput} {unit}",
            "Hub for {count:,} other sites, handling {throughput} {unit}",
            row["sites"],
            throughput=brief(row["throughput"]),
            unit=run.unit,
        )
        marks[row["hub"]] = Mark(tip, rings[shown_status(run, row)])
    closed = Key(msg("Closed by the plan"), Symbol("circle", 21, palette.paper, Pen(palette.unused, 3.5)))
    marks |= {row["site"]: Mark(closed.text, closed) for row in DROPPED.rows(plan) if row["status"] == CLOSED}
    return marks


def _cargo(run: Run, plan: Plan) -> Cargo:
    cargo: Cargo = defaultdict(list)
    for row in FLOWS.rows(plan):
        if len(lines := cargo[row["from"], row["to"]]) < _MOST_PRODUCTS_IN_A_TIP:
            lines.append(labelled(row["product"], with_unit(readable(row["quantity"]), run.unit)))
    return cargo


def _truck_tip(run: Run, row: ResultRow, cargo: Cargo) -> str:
    leg, km = (row["from"], row["to"]), readable(row["km"])
    is_estimated = row["source"] == "estimate"
    return in_lines(
        along(run, leg),
        msg("By truck, {km} km (estimated)", km=km) if is_estimated else msg("By truck, {km} km", km=km),
        *cargo[leg],
        labelled(msg("Risk"), with_unit(readable(row["risk"]), risk_unit(run))),
    )


def _pipeline(run: Run, row: ResultRow, title: str, cargo: Cargo) -> FlowLine:
    start, end = run.place[row["from"]], run.place[row["to"]]
    length = None if row["km"] is None else with_unit(readable(row["km"]), msg("km"))
    tip = in_lines(
        along(run, (start.id, end.id)),
        joined(", ", [title, length]),
        *cargo[start.id, end.id],
        *(msg("{cargo} the other way", cargo=line) for line in cargo[end.id, start.id]),
        labelled(msg("Risk"), NOT_MODELLED),
    )
    return FlowLine([(start.lon, start.lat), (end.lon, end.lat)], row["quantity"], tip)
