"""A distribution plan on the map, for all products and days or for some."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.paths import Paths
from netdesign.messages import Day, in_lines, msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import along, between
from netdesign.studies.distribution.results import (
    BUILT,
    BY_TRUCK,
    CLOSURES,
    EXISTING,
    FLOWS,
    LOADS,
    NOT_BUILT,
    ORDERS,
    PIPELINES,
    PUMPING,
    STOCK,
    in_focus,
)
from netdesign.text import labelled, readable, with_unit
from netdesign.views.flow_lines import FlowLine, Widths, arrows, bundled, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.pipelines import flow_arrow, pipeline_looks
from netdesign.views.results import Focus
from netdesign.views.risk_layer import RoadRisk
from netdesign.views.scene import Dots, Key, Pen, SceneLayer, Shapes, Symbol
from netdesign.views.site_layers import Mark

_TIP_LINES = 8
_BUSY_DAY = 1.5  # In even days: the flow that is drawn widest while one day is on show.
Carried = dict[tuple[str, str], Counter[str]]  # By lane and product.


class _Closure(NamedTuple):
    path: Sequence[tuple[float, float]]
    when: str
    lanes: list[str]


def _halfway(path: Sequence[tuple[float, float]]) -> tuple[float, float]:
    return shapely.LineString(path).interpolate(0.5, normalized=True).coords[0]


def _when_closed(closure: ResultRow) -> str:
    first, last = Day(closure["first_day"]), Day(closure["last_day"])
    if vehicle := closure["vehicle"]:
        return msg("Closed to {vehicle} on days {first} to {last}", vehicle=vehicle, first=first, last=last)
    return msg("Closed on days {first} to {last}", first=first, last=last)


def _carried(rows: Iterable[ResultRow]) -> Carried:
    carried: Carried = defaultdict(Counter)
    for row in rows:
        carried[row["from"], row["to"]][row["product"]] += row["quantity"]
    return carried


class Overlay:
    """The layers, the sites' marks and the risk of the part of a plan that is in focus."""

    def __init__(self, run: Run, plan: Plan, palette: Palette, focus: Focus) -> None:
        self._run, self._plan, self._palette, self._focus = run, plan, palette, focus
        self._trucked = _carried(in_focus(LOADS.rows(plan), focus))
        self._pumped = _carried(in_focus(PUMPING.rows(plan), focus))

    def _amount(self, quantity: float) -> str:
        return with_unit(readable(quantity), self._run.unit)

    def _ends(self, lane: tuple[str, str]) -> list[tuple[float, float]]:
        return [(self._run.place[end].lon, self._run.place[end].lat) for end in lane]

    def _products(self, carried: Counter[str]) -> list[str]:
        return [labelled(product, self._amount(quantity)) for product, quantity in carried.items()]

    def layers(self) -> list[SceneLayer]:
        """Days and products share the scale of the whole plan, so that they can be compared."""
        sent = Counter[str]()
        for flow in FLOWS.rows(self._plan):
            sent[flow["from"]] += flow["quantity"]
        share = 1 if self._focus.day is None else min(1, _BUSY_DAY / int(self._run.settings["days"]))
        widths = Widths(max(sent.values(), default=0) * share, 14, 1)
        return [self._trucks(widths), self._closures(), self._pipelines(widths)]

    def _trucks(self, widths: Widths) -> SceneLayer:
        lines = [
            FlowLine(self._run.route[lane].path, total, labelled(along(self._run, lane), self._amount(total)))
            for lane, carried in self._trucked.items()
            if (total := carried.total())
        ]
        pen = Pen(self._palette.truck, 2.5)
        shapes = flow_shapes(bundled(lines, msg("By truck"), self._run.unit), pen, widths)
        keys = [Key(msg("Trucks"), pen), *widths.keys(pen, self._run.unit)]
        return SceneLayer("trucks", msg("Truck flows"), shapes, keys=keys, credit=ROADS_CREDIT)

    def _pipelines(self, widths: Widths) -> SceneLayer:
        palette, shapes, dots, keys = self._palette, [], [], []
        looks = pipeline_looks(palette)
        for status, (title, pen) in ((EXISTING, looks.existing), (BUILT, looks.new)):
            lines = []
            for row in (row for row in PIPELINES.rows(self._plan) if row["status"] == status and row["quantity"]):
                carried = self._pumped.get(lane := (row["from"], row["to"]), Counter())
                tip = in_lines(along(self._run, lane), title, *(self._products(carried) or [msg("Idle")]))
                lines.append(FlowLine(self._ends(lane), carried.total(), tip))
            shapes += flow_shapes(lines, pen, Widths(widths.largest, widths.widest, 1.5))
            if running := [line for line in lines if line.quantity]:
                dots.append(arrows(running, flow_arrow(pen, palette)))
            if lines:
                keys.append(Key(title, pen))
        if unbuilt := [row for row in PIPELINES.rows(self._plan) if row["status"] == NOT_BUILT]:
            lanes = [(row["from"], row["to"]) for row in unbuilt]
            title, pen = looks.not_built
            tips = [in_lines(along(self._run, lane), title) for lane in lanes]
            shapes.append(Shapes(Paths.from_lines(list(map(self._ends, lanes))), pen, tips=tips))
            keys.append(Key(title, pen))
        return SceneLayer("pumping", msg("Pipeline flows"), shapes, dots, keys=keys)

    def _closures(self) -> SceneLayer:
        """A lane that runs along most of a shorter one, closed alike, is only named in that one's tip."""
        rows = in_focus(CLOSURES.rows(self._plan), self._focus, "first_day", "last_day")
        drawn: list[_Closure] = []
        for row in sorted(rows, key=lambda row: self._run.route[row["from"], row["to"]].km):
            when = _when_closed(row)
            path = self._run.route[lane := (row["from"], row["to"])].path
            name, points = between(self._run, lane), set(path)
            alike = (c for c in drawn if c.when == when and len(points.intersection(c.path)) > len(c.path) / 2)
            if shorter := next(alike, None):
                shorter.lanes.append(name)
            else:
                drawn.append(_Closure(path, when, [name]))
        if not drawn:
            return SceneLayer("closures", msg("Closed roads"))
        paths = [closure.path for closure in drawn]
        texts = [in_lines(c.when, *c.lanes[:_TIP_LINES], "…" if len(c.lanes) > _TIP_LINES else "") for c in drawn]
        sign = Symbol("bar", 13, self._palette.alert, Pen(self._palette.paper, 1.2))
        signs = Dots(np.array([_halfway(path) for path in paths]), sign, texts)
        lines = [Shapes(Paths.from_lines(paths), Pen(self._palette.alert, 1.4, dashed=True), tips=texts)]
        title = msg("Road closed on some days") if self._focus.day is None else msg("Road closed")
        return SceneLayer("closures", msg("Closed roads"), lines, [signs], keys=[Key(title, sign)])

    def marks(self) -> dict[str, Mark]:
        """Each site's tip, and a ring where an order goes short."""
        tips, lacks = defaultdict[str, list[str]](list), list(self._lacks())
        for site, line in (*lacks, *self._arrivals(), *self._closing_stocks()):
            tips[site].append(line)
        short = {site for site, _ in lacks}
        ring = Key(msg("Order not covered"), Symbol("circle", 17, self._palette.paper, Pen(self._palette.alert, 2.5)))
        return {
            site: Mark(in_lines(*lines[:_TIP_LINES]), ring if site in short else None) for site, lines in tips.items()
        }

    def _lacks(self) -> Iterator[tuple[str, str]]:
        """A site and a line of its tip, like the next two."""
        for order in in_focus(ORDERS.rows(self._plan), self._focus, "first_day"):
            if order["reason"]:
                quantity, unit = readable(order["quantity"] - order["delivered"]), self._run.unit
                missed = msg("{quantity} {unit} of {product}", quantity=quantity, unit=unit, product=order["product"])
                yield order["site"], msg("Lacks {missed}, due on day {day}", missed=missed, day=Day(order["day"]))
                yield order["site"], order["reason"]

    def _arrivals(self) -> Iterator[tuple[str, str]]:
        for mode, carried in ((msg("pipeline"), self._pumped), (msg("truck"), self._trucked)):
            for (start, end), products in carried.items():
                name, amount = self._run.place[start].name, self._amount(products.total())
                yield end, msg("By {mode} from {site}: {amount}", mode=mode, site=name, amount=amount)

    def _closing_stocks(self) -> Iterator[tuple[str, str]]:
        if day := self._focus.day:
            for row in in_focus(STOCK.rows(self._plan), Focus(self._focus.product)):
                product, amount = row["product"], self._amount(row["closing"][day - 1])
                yield row["site"], msg("Closing stock of {product}: {amount}", product=product, amount=amount)

    def risks(self) -> RoadRisk:
        """The plan's two tables of risk, for what is in focus."""
        driven, avoided = list[ResultRow](), list[ResultRow]()
        for flow in FLOWS.rows(self._plan):
            legs, carried = (driven, self._trucked) if flow["mode"] == BY_TRUCK else (avoided, self._pumped)
            if (lane := (flow["from"], flow["to"])) not in carried or lane not in self._run.route:
                continue
            if risk := flow["road_risk"] * carried[lane][flow["product"]] / flow["quantity"]:
                legs.append({"from": flow["from"], "to": flow["to"], "risk": risk})
        return RoadRisk(driven, avoided)
