"""A routing plan on the map: trunk trips, delivery routes, and the marks on its sites."""

from collections import Counter
from itertools import cycle, pairwise

import numpy as np

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.paths import Paths
from netdesign.messages import in_lines, msg, numeral, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import along
from netdesign.studies.routing.results import CLOSED_DOWN, DEPOTS, EXISTING, OPENED, PUMPING, ROUTES, STOPS, TRUNK
from netdesign.text import clock, labelled, readable, with_unit
from netdesign.views.flow_lines import FlowLine, Widths, arrows, arrows_along, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.pipelines import flow_arrow, pipeline_looks
from netdesign.views.scene import Key, Labels, Lettering, Pen, SceneLayer, Shapes, Symbol
from netdesign.views.site_layers import Mark

_MOST_STOPS_IN_A_TIP = 20
_MOST_ARROWED_ROUTES = 80
_ROUTE_WIDTH = 2.2


def trunk_layer(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    """A line from each plant to each depot that it stocks, as wide as the quantity."""
    carried, details = Counter[tuple[str, str]](), dict[tuple[str, str], list[str]]()
    has_products = len({row.get("product") for row in TRUNK.rows(plan)}) > 1
    for row in TRUNK.rows(plan):
        if row["from"] != row["to"]:
            carried[row["from"], row["to"]] += row["quantity"]
            tip = labelled(row["product"], _trips_tip(run, row)) if has_products else _trips_tip(run, row)
            details.setdefault((row["from"], row["to"]), []).append(tip)
    lines = [
        FlowLine(run.route[pair].path, quantity, in_lines(along(run, pair), *details[pair]))
        for pair, quantity in carried.items()
    ]
    pen = Pen(palette.truck, 5, casing=palette.paper)
    shapes = flow_shapes(lines, pen, Widths(max(carried.values(), default=0), 8, 4.5))
    keys = [Key(TRUNK.title, pen)] if lines else []
    return SceneLayer("trunk", TRUNK.title, shapes, keys=keys, credit=ROADS_CREDIT)


def pumping_layers(run: Run, plan: Plan, palette: Palette) -> list[SceneLayer]:
    """One with each pipeline in use, as wide as what it carries, or none."""
    rows_of = dict[tuple[str, str], list[ResultRow]]()
    for row in PUMPING.rows(plan):
        rows_of.setdefault((row["from"], row["to"]), []).append(row)
    if not rows_of:
        return []
    lines = [
        FlowLine(
            [(run.place[end].lon, run.place[end].lat) for end in pair],
            sum(row["quantity"] for row in rows),
            in_lines(
                along(run, pair), *(labelled(r["product"], with_unit(readable(r["quantity"]), run.unit)) for r in rows)
            ),
        )
        for pair, rows in rows_of.items()
    ]
    title, pen = pipeline_looks(palette).existing
    shapes = flow_shapes(lines, pen, Widths(max(line.quantity for line in lines), 8, 1.5))
    heads = arrows(lines, flow_arrow(pen, palette))
    return [SceneLayer("pumping", PUMPING.title, shapes, [heads], keys=[Key(title, pen)])]


def _trips_tip(run: Run, row: ResultRow) -> str:
    return plural(
        "{count:,} trip by {vehicle}: {quantity} {unit}",
        "{count:,} trips by {vehicle}: {quantity} {unit}",
        row["trips"],
        vehicle=row["vehicle"],
        quantity=readable(row["quantity"]),
        unit=run.unit,
    )


def routes_layer(run: Run, plan: Plan, palette: Palette) -> SceneLayer:
    """Each route along its roads, with an arrow and the numbers of its stops."""
    routes, stops_of = ROUTES.rows(plan), dict[int, list[ResultRow]]()
    for stop in STOPS.rows(plan):
        stops_of.setdefault(stop["route"], []).append(stop)
    shapes, heads, labels = [], [], []
    for colour, rows in _by_colour(routes, palette).items():
        if drawn := [(row, legs) for row in rows if (legs := _leg_paths(run, row))]:
            paths = Paths.from_lines([np.concatenate(legs) for _, legs in drawn])
            tips = [_route_tip(run, row, stops_of[row["route"]]) for row, _ in drawn]
            shapes.append(Shapes(paths, Pen(colour, _ROUTE_WIDTH), tips=tips, sites=[row["stops"] for row, _ in drawn]))
        if drawn and len(routes) <= _MOST_ARROWED_ROUTES:
            # The way back often shares the road out, where a second arrow would only contradict the first.
            outward = [max(legs[:-1] or legs, key=len) for _, legs in drawn]
            heads.append(arrows_along(outward, Symbol("arrow", 10, colour, Pen(palette.paper, 0.8))))
        labels.append(_stop_numbers(run, [stop for row in rows for stop in stops_of[row["route"]]], colour))
    keys = [Key(msg("Route, with numbered stops"), Pen(palette.series[0], _ROUTE_WIDTH))]
    return SceneLayer("routes", msg("Delivery routes"), shapes, heads, labels, keys=keys, credit=ROADS_CREDIT)


def _by_colour(routes: list[ResultRow], palette: Palette) -> dict[str, list[ResultRow]]:
    """Each has its own while the eye can tell them apart. A depot's routes are in a row, so the repeats lie apart."""
    by_colour: dict[str, list[ResultRow]] = {}
    for row, colour in zip(routes, cycle(palette.many), strict=False):
        by_colour.setdefault(colour, []).append(row)
    return by_colour


def _leg_paths(run: Run, row: ResultRow) -> list[tuple[tuple[float, float], ...]]:
    legs = pairwise([row["depot"], *row["stops"], row["depot"]])
    return [run.route[leg].path for leg in legs if leg in run.route]


def _stop_numbers(run: Run, stops: list[ResultRow], colour: str) -> Labels:
    places = [run.place[stop["site"]] for stop in stops]
    points = np.reshape([(place.lon, place.lat) for place in places], (-1, 2))
    numbers = [numeral(stop["stop"], "d") for stop in stops]
    return Labels(points, numbers, Lettering(10.5, colour, bold=True), 1, 1.5, most=40)


def _route_tip(run: Run, row: ResultRow, stops: list[ResultRow]) -> str:
    heading = msg("Route {route} from {depot}", route=row["route"], depot=run.place[row["depot"]].name)
    load = with_unit(readable(row["load"]), run.unit)
    summary = msg("{vehicle}: {load}, {km} km", vehicle=row["vehicle"], load=load, km=readable(row["km"]))
    if row["leaves"] is not None:
        leaves, returns = clock(row["leaves"]), clock(row["returns"])
        summary = msg("{summary}, {leaves} to {returns}", summary=summary, leaves=leaves, returns=returns)
    calls = [_stop_line(run, stop) for stop in stops[:_MOST_STOPS_IN_A_TIP]]
    return in_lines(heading, summary, *calls, "…" if len(stops) > _MOST_STOPS_IN_A_TIP else None)


def _stop_line(run: Run, stop: ResultRow) -> str:
    number, site, quantity = stop["stop"], run.place[stop["site"]].name, with_unit(readable(stop["quantity"]), run.unit)
    if stop["time"] is None:
        return msg("{number}. {site}: {quantity}", number=number, site=site, quantity=quantity)
    time = clock(stop["time"])
    return msg("{number}. {site}: {quantity} at {time}", number=number, site=site, quantity=quantity, time=time)


def site_marks(run: Run, plan: Plan, palette: Palette) -> dict[str, Mark]:
    """A ring round each open depot, and a tip for each depot and customer."""
    rings = {
        EXISTING: Key(msg("Depot, stays open"), Symbol("circle", 21, palette.paper, Pen(palette.accent, 1.5))),
        OPENED: Key(msg("Depot, opened by the plan"), Symbol("circle", 21, palette.paper, Pen(palette.new, 3.5))),
        CLOSED_DOWN: Key(
            msg("Depot, closed by the plan"), Symbol("circle", 21, palette.paper, Pen(palette.unused, 3.5))
        ),
    }
    visits: dict[str, list[str]] = {}
    for stop in STOPS.rows(plan):
        visit = msg("Stop {stop} of route {route}", stop=stop["stop"], route=stop["route"])
        visits.setdefault(stop["site"], []).append(visit)
    marks = {site: Mark(in_lines(*lines[:_MOST_STOPS_IN_A_TIP])) for site, lines in visits.items()}
    for row in DEPOTS.rows(plan):
        tip = plural(
            "{count:,} route, carrying {load} {unit}",
            "{count:,} routes, carrying {load} {unit}",
            row["routes"],
            load=readable(row["load"]),
            unit=run.unit,
        )
        if row["status"] == CLOSED_DOWN:
            tip = msg("Closed by the plan")
        marks[row["depot"]] = Mark(tip, rings[row["status"]]) if row["status"] in rings else Mark(msg("Not opened"))
    return marks
