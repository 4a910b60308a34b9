"""A distribution plan on the map, for all products and days or for some."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.paths import Paths
from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.text import readable
from netdesign.views.flow_lines import FlowLine, Widths, arrows, bundled, flow_shapes
from netdesign.views.palette import Palette
from netdesign.views.results import Focus
from netdesign.views.risk_layer import RoadRisk
from netdesign.views.scene import Dots, Key, Pen, SceneLayer, Shapes, Symbol
from netdesign.views.site_layers import Mark

_TIP_LINES = 8
Carried = dict[tuple[str, str], Counter[str]]  # By lane and product.


class _Closure(NamedTuple):
    path: Sequence[tuple[float, float]]
    when: str
    lanes: list[str]


def _halfway(path: Sequence[tuple[float, float]]) -> tuple[float, float]:
    return shapely.LineString(path).interpolate(0.5, normalized=True).coords[0]


def in_focus(rows: Iterable[ResultRow], focus: Focus, first: str = "day", last: str = "day") -> list[ResultRow]:
    return [
        row
        for row in rows
        if focus.product is None or row.get("product", focus.product) == focus.product
        if focus.day is None or row[first] <= focus.day <= row[last]
    ]


def _carried(rows: Iterable[ResultRow]) -> Carried:
    carried: Carried = defaultdict(Counter)
    for row in rows:
        carried[row["from"], row["to"]][row["product"]] += row["quantity"]
    return carried


class Overlay:
    def __init__(self, run: Run, plan: Plan, palette: Palette, focus: Focus) -> None:
        self._run, self._plan, self._palette, self._focus = run, plan, palette, focus
        self._trucked, self._pumped = (_carried(in_focus(plan.tables[name], focus)) for name in ("loads", "pumping"))
        self._unit = str(run.settings["unit"])

    def _lane_name(self, lane: tuple[str, str]) -> str:
        return " → ".join(self._run.place[end].name for end in lane)

    def _ends(self, lane: tuple[str, str]) -> list[tuple[float, float]]:
        return [(self._run.place[end].lon, self._run.place[end].lat) for end in lane]

    def _products(self, carried: Counter[str]) -> list[str]:
        return [f"{product}: {readable(quantity)} {self._unit}" for product, quantity in carried.items()]

    def layers(self) -> list[SceneLayer]:
        """Days and products share the scale of the whole plan, so that they can be compared."""
        sent = Counter[str]()
        for flow in self._plan.tables["flows"]:
            sent[flow["from"]] += flow["quantity"]
        share = 1 if self._focus.day is None else min(1, 1.5 / int(self._run.settings["days"]))
        widths = Widths(max(sent.values(), default=0) * share, 14, 1)
        return [self._trucks(widths), self._closures(), self._pipelines(widths)]

    def _trucks(self, widths: Widths) -> SceneLayer:
        lines = [
            FlowLine(self._run.route[lane].path, total, f"{self._lane_name(lane)}: {readable(total)} {self._unit}")
            for lane, carried in self._trucked.items()
            if (total := carried.total())
        ]
        pen = Pen(self._palette.truck, 2.5)
        shapes = flow_shapes(bundled(lines, msg("By truck"), self._unit), pen, widths)
        keys = [Key(msg("Trucks"), pen), *widths.keys(pen, self._unit)]
        return SceneLayer("trucks", msg("Truck flows"), shapes, keys=keys, credit=ROADS_CREDIT)

    def _pipelines(self, widths: Widths) -> SceneLayer:
        palette, shapes, dots, keys = self._palette, [], [], []
        for status, title, colour in (
            ("existing", msg("Pipeline, existing"), palette.accent),
            ("built", msg("Pipeline, built by the plan"), palette.new),
        ):
            lines = []
            for row in (row for row in self._plan.tables["pipelines"] if row["status"] == status and row["quantity"]):
                carried = self._pumped.get(lane := (row["from"], row["to"]), Counter())
                tip = "\n".join([self._lane_name(lane), title, *(self._products(carried) or [msg("Idle")])])
                lines.append(FlowLine(self._ends(lane), carried.total(), tip))
            pen = Pen(colour, 4, casing=palette.paper)
            shapes += flow_shapes(lines, pen, Widths(widths.largest, widths.widest, 1.5))
            if running := [line for line in lines if line.quantity]:
                dots.append(arrows(running, Symbol("arrow", 15, colour, Pen(palette.paper, 1.2))))
            keys += [Key(title, pen)] * bool(lines)
        if unbuilt := [row for row in self._plan.tables["pipelines"] if row["status"] == msg("not built")]:
            lanes = [(row["from"], row["to"]) for row in unbuilt]
            pen, tips = Pen(palette.new, 2, dashed=True), [f"{self._lane_name(x)}\nPipeline, not built" for x in lanes]
            shapes.append(Shapes(Paths.from_lines(list(map(self._ends, lanes))), pen, tips=tips))
            keys.append(Key(msg("Pipeline, not built"), pen))
        return SceneLayer("pumping", msg("Pipeline flows"), shapes, dots, keys=keys)

    def _closures(self) -> SceneLayer:
        """A lane that runs along most of a shorter one, closed alike, is only named in that one's tip."""
        rows = in_focus(self._plan.tables["closures"], self._focus, "first_day", "last_day")
        drawn: list[_Closure] = []
        for row in sorted(rows, key=lambda row: self._run.route[row["from"], row["to"]].km):
            whom = f" to {row['vehicle']}" if row["vehicle"] else ""
            when = msg(
                "Closed{whom} on days {first_day} to {last_day}",
                whom=whom,
                first_day=row["first_day"],
                last_day=row["last_day"],
            )
            path = self._run.route[lane := (row["from"], row["to"])].path
            name, points = self._lane_name(lane).replace("→", "–"), set(path)
            alike = (c for c in drawn if c.when == when and len(points.intersection(c.path)) > len(c.path) / 2)
            if shorter := next(alike, None):
                shorter.lanes.append(name)
            else:
                drawn.append(_Closure(path, when, [name]))
        if not drawn:
            return SceneLayer("closures", msg("Closed roads"))
        paths = [closure.path for closure in drawn]
        texts = ["\n".join([c.when, *c.lanes[:_TIP_LINES], *["…"] * (len(c.lanes) > _TIP_LINES)]) for c in drawn]
        sign = Symbol("bar", 13, self._palette.alert, Pen(self._palette.paper, 1.2))
        signs = Dots(np.array([_halfway(path) for path in paths]), sign, texts)
        lines = [Shapes(Paths.from_lines(paths), Pen(self._palette.alert, 1.4, dashed=True), tips=texts)]
        title = "Road closed" + " on some days" * (self._focus.day is None)
        return SceneLayer("closures", msg("Closed roads"), lines, [signs], keys=[Key(title, sign)])

    def marks(self) -> dict[str, Mark]:
        tips, focus = defaultdict[str, list[str]](list), self._focus
        ring = Key(msg("Order not covered"), Symbol("circle", 17, self._palette.paper, Pen(self._palette.alert, 2.5)))
        orders = in_focus(self._plan.tables["orders"], focus, "first_day")
        for order in (order for order in orders if order["reason"]):
            missed = msg(
                "{quantity} {unit} of {product}",
                quantity=readable(order["quantity"] - order["delivered"]),
                unit=self._unit,
                product=order["product"],
            )
            tips[order["site"]] += [
                msg("Lacks {missed}, due on day {day}", missed=missed, day=order["day"]),
                order["reason"],
            ]
        short = set(tips)
        for mode, carried in (("pipeline", self._pumped), ("truck", self._trucked)):
            for (start, end), products in carried.items():
                tips[end].append(
                    msg(
                        "By {mode} from {start}: {total} {unit}",
                        mode=mode,
                        start=self._run.place[start].name,
                        total=readable(products.total()),
                        unit=self._unit,
                    )
                )
        for row in in_focus(self._plan.tables["stock"], Focus(focus.product)) if focus.day else ():
            stock = row["closing"][(focus.day or 0) - 1]
            tips[row["site"]].append(
                msg(
                    "Closing stock of {product}: {stock} {unit}",
                    product=row["product"],
                    stock=readable(stock),
                    unit=self._unit,
                )
            )
        return {
            site: Mark("\n".join(lines[:_TIP_LINES]), ring if site in short else None) for site, lines in tips.items()
        }

    def risks(self) -> RoadRisk:
        """The plan's two tables of risk, for what is in focus."""
        tables: dict[str, list[ResultRow]] = {"road_risk": [], "avoided_risk": []}
        for flow in self._plan.tables["flows"]:
            name, carried = ("road_risk", self._trucked) if flow["mode"] == "truck" else ("avoided_risk", self._pumped)
            if (lane := (flow["from"], flow["to"])) in carried and lane in self._run.route:
                risk = flow["road_risk"] * carried[lane][flow["product"]] / flow["quantity"]
                tables[name] += [{"from": lane[0], "to": lane[1], "risk": risk}] * bool(risk)
        return RoadRisk(*tables.values())
