"""A dispatch plan on the map: each depot's roads and stations in its colour, and rings for lateness."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.messages import in_lines, msg, plural
from netdesign.project.run import ResultRow, Run
from netdesign.studies.dispatch.view.text import delivery_tip
from netdesign.text import labelled, readable, with_unit
from netdesign.views.flow_lines import FlowLine, Widths, bundled, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.risk_layer import RoadRisk
from netdesign.views.scene import Key, Pen, SceneLayer, Symbol
from netdesign.views.site_layers import Mark


class _Ring(NamedTuple):
    most_minutes_late: float
    title: str
    size: float
    width: float


_TIP_LINES = 8
_RINGS = (
    _Ring(15, msg("Late by 1 to 15 min"), 12, 1.2),
    _Ring(60, msg("Late by 15 to 60 min"), 15, 2),
    _Ring(math.inf, msg("Late by over an hour"), 19, 3),
)


def flow_layer(run: Run, schedule: Sequence[ResultRow], colours: Mapping[str, str]) -> SceneLayer:
    """Each depot's roads, as wide as what they carry. `colours` are by depot."""
    carried = defaultdict[str, Counter[str]](Counter)
    for row in schedule:
        carried[row["depot"]][row["site"]] += row["quantity"]
    widths, shapes, keys = Widths(max((sites.total() for sites in carried.values()), default=0), 9, 0.75), [], []
    for depot in (depot for depot in colours if depot in carried):
        title, pen = msg("From {depot}", depot=run.place[depot].name), Pen(colours[depot], 2.5)
        lines = [_flow_line(run, depot, station, quantity) for station, quantity in carried[depot].items()]
        shapes += flow_shapes(bundled(lines, title, run.unit), pen, widths)
        keys.append(Key(title, pen))
    # Thin lines lie over thick ones, so that a road that depots share shows them all.
    shapes.sort(key=lambda each: -each.pen.width if each.pen else 0)
    return SceneLayer("deliveries", msg("Deliveries"), shapes, keys=keys, credit=ROADS_CREDIT)


def _flow_line(run: Run, depot: str, station: str, quantity: float) -> FlowLine:
    tip = labelled(run.place[station].name, with_unit(readable(quantity), run.unit))
    return FlowLine(run.route[depot, station].path, quantity, tip)


def marks(run: Run, schedule: Sequence[ResultRow], colours: Mapping[str, str], palette: Palette) -> dict[str, Mark]:
    """By site. A station has the colour of the depot that brings it the most, and a ring for its longest delay."""
    orders_at, found = defaultdict[str, list[ResultRow]](list), {}
    for row in sorted(schedule, key=lambda row: row["delivered"]):
        orders_at[row["site"]].append(row)
    keys = {
        ring.most_minutes_late: Key(
            ring.title, Symbol("circle", ring.size, palette.paper, Pen(palette.alert, ring.width))
        )
        for ring in _RINGS
    }
    for station, orders in orders_at.items():
        brought = Counter[str]()
        for row in orders:
            brought[row["depot"]] += row["quantity"]
        late = max(row["minutes_late"] for row in orders)
        ring = next(key for most, key in keys.items() if late <= most) if late else None
        tip = in_lines(*(delivery_tip(run, row) for row in orders[:_TIP_LINES]))
        found[station] = Mark(tip, ring, colours[max(brought, key=brought.__getitem__)])
    for depot, loads in Counter(row["depot"] for row in schedule).items():
        tip = plural("Loads {count:,} order", "Loads {count:,} orders", loads)
        found[depot] = Mark(tip, colour=colours[depot], scale=1.6)
    return found


def risks(schedule: Sequence[ResultRow]) -> RoadRisk:
    """The road risk of those rows alone."""
    legs = Counter[tuple[str, str]]()
    for row in schedule:
        legs[row["depot"], row["site"]] += row["risk"]
    return RoadRisk([{"from": start, "to": end, "risk": risk} for (start, end), risk in legs.items()])
