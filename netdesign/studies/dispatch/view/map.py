"""A dispatch plan on the map: each depot's roads and stations in its colour, and rings for lateness."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.messages import msg, plural
from netdesign.project.run import ResultRow, Run
from netdesign.text import clock, readable
from netdesign.views.flow_lines import FlowLine, Widths, bundled, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.risk_layer import RoadRisk
from netdesign.views.scene import Key, Pen, SceneLayer, Symbol
from netdesign.views.site_layers import Mark

_TIP_LINES = 8
# The most minutes late, the title, and the ring's size and width.
_RINGS = (
    (15, msg("Late by 1 to 15 min"), 12, 1.2),
    (60, msg("Late by 15 to 60 min"), 15, 2),
    (math.inf, msg("Late by over an hour"), 19, 3),
)


def lateness(row: ResultRow) -> str:
    return (
        msg("{ceil:,} min late", ceil=math.ceil(row["minutes_late"] - 1e-06)) if row["minutes_late"] else msg("on time")
    )


def flow_layer(run: Run, rows: Sequence[ResultRow], colours: Mapping[str, str]) -> SceneLayer:
    carried, unit = defaultdict[str, Counter[str]](Counter), str(run.settings["unit"])
    for row in rows:
        carried[row["depot"]][row["site"]] += row["quantity"]
    widths, shapes, keys = Widths(max((sites.total() for sites in carried.values()), default=0), 9, 0.75), [], []
    for depot in (depot for depot in colours if depot in carried):
        title, pen = msg("From {depot}", depot=run.place[depot].name), Pen(colours[depot], 2.5)
        lines = [
            FlowLine(run.route[depot, site].path, quantity, f"{run.place[site].name}: {readable(quantity)} {unit}")
            for site, quantity in carried[depot].items()
        ]
        shapes += flow_shapes(bundled(lines, title, unit), pen, widths)
        keys.append(Key(title, pen))
    # Thin lines lie over thick ones, so that a road that depots share shows them all.
    shapes.sort(key=lambda each: -each.pen.width if each.pen else 0)
    return SceneLayer("deliveries", msg("Deliveries"), shapes, keys=keys, credit=ROADS_CREDIT)


def marks(run: Run, rows: Sequence[ResultRow], colours: Mapping[str, str], palette: Palette) -> dict[str, Mark]:
    """A station has the colour of the depot that brings it the most."""
    at, unit, found = defaultdict[str, list[ResultRow]](list), run.settings["unit"], {}
    for row in sorted(rows, key=lambda row: row["delivered"]):
        at[row["site"]].append(row)
    rings = [
        (most, Key(title, Symbol("circle", size, palette.paper, Pen(palette.alert, width))))
        for most, title, size, width in _RINGS
    ]
    for site, orders in at.items():
        brought, lines = Counter[str](), []
        for row in orders:
            brought[row["depot"]] += row["quantity"]
            load = msg(
                "{quantity} {unit} of {product}", quantity=readable(row["quantity"]), unit=unit, product=row["product"]
            )
            lines.append(
                msg(
                    "{delivered}: {load} from {depot}, {lateness}",
                    delivered=clock(row["delivered"]),
                    load=load,
                    depot=run.place[row["depot"]].name,
                    lateness=lateness(row),
                )
            )
        late = max(row["minutes_late"] for row in orders)
        ring = next(key for most, key in rings if late <= most) if late else None
        found[site] = Mark("\n".join(lines[:_TIP_LINES]), ring, colours[brought.most_common(1)[0][0]])
    for depot, loads in Counter(row["depot"] for row in rows).items():
        found[depot] = Mark(
            plural("Loads {count:,} order", "Loads {count:,} orders", loads), colour=colours[depot], scale=1.6
        )
    return found


def risks(rows: Sequence[ResultRow]) -> RoadRisk:
    """The plan's table of risk, for those rows of its schedule."""
    legs = Counter[tuple[str, str]]()
    for row in rows:
        legs[row["depot"], row["site"]] += row["risk"]
    return RoadRisk([{"from": start, "to": end, "risk": risk} for (start, end), risk in legs.items()])
