"""A hub plan on the map, in tables and in charts."""

from collections import defaultdict
from dataclasses import replace

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.messages import msg, plural
from netdesign.project.run import Plan, Run
from netdesign.studies.hubs.view.tables import shown_tables
from netdesign.text import brief, readable
from netdesign.views.charts import Bars, cost_bars, share_bars
from netdesign.views.flow_lines import FlowLine, Widths, arrows, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.results import NOT_MODELLED, Presentation
from netdesign.views.risk_layer import risk_unit
from netdesign.views.scene import Figure, Key, Pen, SceneLayer, Symbol
from netdesign.views.site_layers import Mark

_TIP_PRODUCTS = 6


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    return Presentation(
        layers=[_trucks(run, plan, palette), _pipelines(run, plan, palette)],
        marks=_marks(run, plan, palette),
        headline=_headline(plan),
        tables=shown_tables(run, plan),
        charts=_charts(run, plan),
        covered_pipelines=frozenset(frozenset((row["from"], row["to"])) for row in plan.tables["links"]),
    )


def _cargo(run: Run, plan: Plan) -> dict[tuple[str, str], list[str]]:
    lines = defaultdict(list)
    for row in plan.tables["flows"]:
        lines[row["from"], row["to"]].append(f"{row['product']}: {readable(row['quantity'])} {run.settings['unit']}")
    return lines


def _trucks(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    cargo, rows = _cargo(run, plan), plan.tables["road_risk"]
    lines = []
    for row in rows:
        pair = row["from"], row["to"]
        tip = [
            " → ".join(run.place[end].name for end in pair),
            f"By truck, {readable(row['km'])} km" + (" (estimated)" if row["source"] == "estimate" else ""),
            *cargo[pair][:_TIP_PRODUCTS],
            msg("Risk: {risk} {risk_unit}", risk=readable(row["risk"]), risk_unit=risk_unit(run)),
        ]
        lines.append(FlowLine(run.route[pair].path, row["quantity"], "\n".join(tip)))
    pen = Pen(palette.truck, 1.5)
    widths = Widths(max((line.quantity for line in lines), default=0), 2.5, 1.25 if len(lines) < 200 else 0.75)
    keys = [Key(msg("Truck route"), pen)] if lines else []
    return SceneLayer("trucks", msg("Truck routes"), flow_shapes(lines, pen, widths), keys=keys, credit=ROADS_CREDIT)


def _pipelines(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    cargo, rows = _cargo(run, plan), plan.tables["links"]
    widths = Widths(max((row["quantity"] for other in run.plans for row in other.tables["links"]), default=0), 10, 2)
    pens = {
        "existing": Pen(palette.accent, 3.5, casing=palette.paper),
        "new": Pen(palette.new, 3.5, dashed=True, casing=palette.paper),
    }
    shapes, dots, keys = [], [], []
    for status, pen in pens.items():
        lines = []
        for row in (row for row in rows if row["status"] == status):
            start, end = run.place[row["from"]], run.place[row["to"]]
            tip = [
                f"{start.name} → {end.name}",
                f"{status.capitalize()} pipeline" + (f", {readable(row['km'])} km" if row["km"] is not None else ""),
                *cargo[start.id, end.id][:_TIP_PRODUCTS],
                *(msg("{line} the other way", line=line) for line in cargo[end.id, start.id][:_TIP_PRODUCTS]),
                msg("Risk: {not_modelled}", not_modelled=NOT_MODELLED),
            ]
            lines.append(FlowLine([(start.lon, start.lat), (end.lon, end.lat)], row["quantity"], "\n".join(tip)))
        if lines:
            shapes += flow_shapes(lines, pen, widths)
            arrow = Symbol("arrow", 11, palette.paper, Pen(pen.colour, 1.3))
            dots.append(arrows([line for line in lines if line.quantity], arrow))
            keys.append(Key(msg("{status} pipeline", status=status.capitalize()), pen))
    keys += widths.keys(
        replace(pens["existing"], colour=palette.unused), msg("{unit} pumped", unit=run.settings["unit"])
    )
    return SceneLayer("links", msg("Pipelines in the plan"), shapes, dots, keys=keys)


def _marks(run: Run, plan: Plan, palette: Palette) -> dict[str, Mark]:
    rings = {
        "required": Key(msg("Hub, required"), Symbol("circle", 21, palette.paper, Pen(palette.accent, 1.5))),
        "opened": Key(msg("Hub, opened by the plan"), Symbol("circle", 21, palette.paper, Pen(palette.new, 3.5))),
    }
    marks = {
        row["site"]: Mark(msg("Tied to {hub}", hub=run.place[row["hub"]].name)) for row in plan.tables["allocation"]
    }
    for row in plan.tables["hubs"]:
        tip = plural(
            "Hub for {count:,} other site, handling {throughput} {unit}",
            "Hub for {count:,} other sites, handling {throughput} {unit}",
            row["sites"],
            throughput=brief(row["throughput"]),
            unit=run.settings["unit"],
        )
        marks[row["hub"]] = Mark(tip, rings[row["status"]])
    return marks


def _headline(plan: Plan) -> list[Figure]:
    hubs, links = plan.tables["hubs"], plan.tables["links"]
    opened = sum(row["status"] == "opened" for row in hubs)
    new_km = sum(row["km"] or 0 for row in links if row["status"] == "new")
    return [
        Figure(msg("Hubs"), str(len(hubs)), msg("({opened} opened)", opened=opened)),
        Figure(msg("New pipeline"), f"{new_km:,.0f}" if new_km >= 10 else readable(new_km), "km"),
        Figure(msg("By pipeline"), f"{plan.tables['modes'][0]['volume_share']:.0%}", msg("of volume")),
    ]


def _charts(run: Run, plan: Plan) -> list[Bars]:
    costs = {row["item"].capitalize(): row["cost"] for row in plan.tables["costs"]}
    shares = {
        f"{row['mode'].capitalize()}, {what}": row[f"{what}_share"]
        for what in ("volume", "cost")
        for row in plan.tables["modes"]
    }
    return [
        cost_bars(run, costs),
        share_bars(msg("Shares by mode"), shares),
    ]
