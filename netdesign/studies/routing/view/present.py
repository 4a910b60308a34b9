"""A routing plan on the map, in tables and in charts."""

from collections import Counter
from itertools import pairwise

import numpy as np

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.paths import Paths
from netdesign.messages import msg, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.routing.view.tables import shown_tables
from netdesign.text import brief, clock, readable
from netdesign.views.charts import Bars, cost_bars
from netdesign.views.flow_lines import FlowLine, Widths, arrows_along, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.results import Presentation
from netdesign.views.risk_layer import risk_unit, total_risk
from netdesign.views.scene import Figure, Key, Labels, Lettering, Pen, SceneLayer, Shapes, Symbol
from netdesign.views.site_layers import Mark

_TIP_STOPS = 20
_MOST_ARROWED_ROUTES = 80


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    depots, risk = plan.tables["depots"], total_risk(plan.tables["road_risk"])
    headline = [
        Figure(
            msg("Depots"), str(sum(row["status"] != "closed" for row in depots)), msg("of {depots}", depots=len(depots))
        ),
        Figure(msg("Routes"), f"{len(plan.tables['routes']):,}"),
        *([Figure(msg("Risk"), brief(risk), risk_unit(run))] if risk else []),
        *(
            Figure(msg("Saving"), f"{row['saving']:.1%}", msg("over choosing depots first"))
            for row in plan.tables.get("saving", [])[1:]
        ),
    ]
    return Presentation(
        layers=[_trunk(run, plan, palette), _routes(run, plan, palette)],
        marks=_marks(run, plan, palette),
        headline=headline,
        tables=shown_tables(run, plan),
        charts=_charts(run, plan),
    )


def _trunk(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    carried, details = Counter[tuple[str, str]](), dict[tuple[str, str], list[str]]()
    for row in (row for row in plan.tables["trunk"] if row["from"] != row["to"]):
        carried[row["from"], row["to"]] += row["quantity"]
        line = plural(
            "{count:,} trip by {vehicle}: {quantity} {unit}",
            "{count:,} trips by {vehicle}: {quantity} {unit}",
            row["trips"],
            vehicle=row["vehicle"],
            quantity=readable(row["quantity"]),
            unit=run.settings["unit"],
        )
        details.setdefault((row["from"], row["to"]), []).append(line)
    lines = [
        FlowLine(
            run.route[pair].path, quantity, "\n".join([" → ".join(run.place[end].name for end in pair), *details[pair]])
        )
        for pair, quantity in carried.items()
    ]
    pen = Pen(palette.soft_ink, 5, casing=palette.paper)
    shapes = flow_shapes(lines, pen, Widths(max(carried.values(), default=0), 8, 4.5))
    return SceneLayer(
        "trunk", msg("Trunk trips"), shapes, keys=[Key(msg("Trunk trips"), pen)] * bool(lines), credit=ROADS_CREDIT
    )


def _route_tip(run: Run, row: ResultRow, stops: list[ResultRow]) -> str:
    unit = run.settings["unit"]
    hours = (
        ""
        if row["leaves"] is None
        else msg(", {leaves} to {returns}", leaves=clock(row["leaves"]), returns=clock(row["returns"]))
    )
    calls = [
        f"{stop['stop']}. {run.place[stop['site']].name}: {readable(stop['quantity'])} {unit}"
        + ("" if stop["time"] is None else f" at {clock(stop['time'])}")
        for stop in stops[:_TIP_STOPS]
    ]
    heading = msg("Route {route} from {depot}", route=row["route"], depot=run.place[row["depot"]].name)
    summary = msg(
        "{vehicle}: {load} {unit}, {km} km{hours}",
        vehicle=row["vehicle"],
        load=readable(row["load"]),
        unit=unit,
        km=readable(row["km"]),
        hours=hours,
    )
    return "\n".join([heading, summary, *calls, *["…"] * (len(stops) > _TIP_STOPS)])


def _route_colours(count: int, palette: Palette) -> list[str]:
    """Each its own while the eye can tell them apart. A depot's routes are in a row, so the repeats lie apart."""
    colours = palette.many
    return [colours[number % len(colours)] for number in range(count)]


def _routes(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    rows, stops_of = plan.tables["routes"], dict[int, list[ResultRow]]()
    for stop in plan.tables["stops"]:
        stops_of.setdefault(stop["route"], []).append(stop)
    shapes, dots, labels, by_colour = [], [], [], dict[str, list[ResultRow]]()
    for row, colour in zip(rows, _route_colours(len(rows), palette), strict=True):
        by_colour.setdefault(colour, []).append(row)
    for colour, mine in by_colour.items():
        legs = [
            [run.route[leg].path for leg in pairwise([r["depot"], *r["stops"], r["depot"]]) if leg in run.route]
            for r in mine
        ]
        drawn = [(row, np.concatenate(paths)) for row, paths in zip(mine, legs, strict=True) if paths]
        tips = [_route_tip(run, row, stops_of[row["route"]]) for row, _ in drawn]
        sites = [row["stops"] for row, _ in drawn]
        if drawn:
            shapes.append(
                Shapes(Paths.from_lines([path for _, path in drawn]), Pen(colour, 2.2), tips=tips, sites=sites)
            )
        if drawn and len(rows) <= _MOST_ARROWED_ROUTES:
            # The way back often shares the road out, where a second arrow would only contradict the first.
            outward = [max(paths[:-1] or paths, key=len) for paths in legs if paths]
            dots.append(arrows_along(outward, Symbol("arrow", 10, colour, Pen(palette.paper, 0.8))))
        stops = [stop for row in mine for stop in stops_of[row["route"]]]
        points = np.reshape([(run.place[s["site"]].lon, run.place[s["site"]].lat) for s in stops], (-1, 2))
        labels.append(
            Labels(points, [str(s["stop"]) for s in stops], Lettering(10.5, colour, bold=True), 1, 1.5, most=40)
        )
    keys = [Key(msg("Route, with numbered stops"), Pen(palette.series[0], 2.2))]
    return SceneLayer("routes", msg("Delivery routes"), shapes, dots, labels, keys=keys, credit=ROADS_CREDIT)


def _marks(run: Run, plan: Plan, palette: Palette) -> dict[str, Mark]:
    rings = {
        "existing": Key(msg("Depot, always open"), Symbol("circle", 21, palette.paper, Pen(palette.accent, 1.5))),
        "opened": Key(msg("Depot, opened by the plan"), Symbol("circle", 21, palette.paper, Pen(palette.new, 3.5))),
    }
    visits: dict[str, list[str]] = {}
    for stop in plan.tables["stops"]:
        visits.setdefault(stop["site"], []).append(
            msg("Stop {stop} of route {route}", stop=stop["stop"], route=stop["route"])
        )
    marks = {site: Mark("\n".join(lines[:_TIP_STOPS])) for site, lines in visits.items()}
    for row in plan.tables["depots"]:
        tip = plural(
            "{count:,} route, carrying {load} {unit}",
            "{count:,} routes, carrying {load} {unit}",
            row["routes"],
            load=readable(row["load"]),
            unit=run.settings["unit"],
        )
        marks[row["depot"]] = Mark(tip, rings[row["status"]]) if row["status"] in rings else Mark(msg("Not opened"))
    return marks


def _charts(run: Run, plan: Plan) -> list[Bars]:
    costs, co2 = ({row["item"].capitalize(): row[name] for row in plan.tables["costs"]} for name in ("cost", "co2"))
    return [cost_bars(run, costs), Bars("CO2 (kg)", co2, {item: brief(value) for item, value in co2.items()})]
