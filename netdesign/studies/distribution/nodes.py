"""Where one product is given, kept or needed."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.domain.demand import Demand
from netdesign.domain.span import span_days
from netdesign.domain.supply import Supply
from netdesign.project.inputs import Inputs
from netdesign.studies.distribution.checks import SUPPLIERS, TIERS, pipelines

# A refinery's supply; a stock, which may have a supply beside it; a station without a tank, which is served day by
# day; a customer's order.
SOURCE, TANK, DAILY, ORDER = range(4)


@dataclass(frozen=True, eq=False)
class Nodes:
    """In the order of their sites. Days count from 1, so an array by day has an unused first place."""

    kind: np.ndarray
    site: np.ndarray
    product: np.ndarray
    initial: np.ndarray  # A source's supply, or a tank's stock.
    supply: np.ndarray  # What a tank can draw at its own site, on any day.
    is_refinery: np.ndarray
    capacity: np.ndarray
    final: np.ndarray
    holding: np.ndarray
    unit_cost: np.ndarray
    ordered: np.ndarray
    first_day: np.ndarray
    last_day: np.ndarray
    row: np.ndarray  # An order's, in the demand table, from 0.
    need: np.ndarray  # By [node, day]; 0 for an order.

    def __len__(self) -> int:
        return len(self.kind)

    @cached_property
    def offered(self) -> np.ndarray:
        """The supply of a source or a tank."""
        return np.where(self.kind == SOURCE, self.initial, self.supply)

    @cached_property
    def demands(self) -> np.ndarray:
        """Each day's need, order and final stock that is above 0."""
        quantities = np.r_[self.need.ravel(), self.ordered, self.final]
        return quantities[quantities > 0]

    @cached_property
    def owed(self) -> np.ndarray:
        """By [node, day]: what must arrive by then at a tank, on that day at a daily node, or in all for an order."""
        due = np.cumsum(self.need, axis=1) - (self.initial + self.supply)[:, None]
        due[:, -1] += self.final
        owed = np.where((self.kind == TANK)[:, None], np.maximum(due, 0), self.need)
        owed[:, 0] = self.ordered
        return owed


_BLANK = {
    **dict.fromkeys(("initial", "supply", "final", "holding", "unit_cost", "ordered"), 0.0),
    "capacity": math.inf,
    "first_day": 1,
    "row": -1,
}


def build_nodes(inputs: Inputs) -> Nodes:
    days, number, product = span_days(inputs), inputs.site_number, inputs.product_number
    found: dict[tuple[int, int, int], dict[str, float]] = {}
    needs = defaultdict[tuple[int, int, int], np.ndarray](lambda: np.zeros(days + 1))
    piped = {row["to"] for row in pipelines(inputs)}
    for site, place in enumerate(inputs.places):
        if place.kind in ("hub", "depot") or (place.kind == "refinery" and place.id in piped):
            found |= {(site, index, -1): {"kind": TANK} for index in product.values()}
    for row in inputs.tables["storage"]:
        if inputs.places[site := number[row["site"]]].kind not in ("refinery", "customer"):
            found[site, product[row["product"]], -1] = {
                "kind": TANK,
                "initial": row["initial"],
                "final": row["final"],
                "holding": row["holding_cost"],
                "capacity": math.inf if row["capacity"] is None else row["capacity"],
            }
    for source in Supply.of(inputs, kinds=SUPPLIERS).sources():
        node = found.setdefault((source.site, product[source.rows[0]["product"]], -1), {"kind": SOURCE})
        node["initial" if node["kind"] == SOURCE else "supply"] = source.quantity
        node["unit_cost"] = source.mean("unit_cost")
    for order in Demand.of(inputs, kinds=["customer"]).as_orders():
        found[order.site, order.product, order.row.index] = {
            "kind": ORDER,
            "ordered": order.quantity,
            "first_day": order.row["first_day"],
            "last_day": order.day,
            "row": order.row.index,
        }
    for due in Demand.of(inputs, kinds=TIERS.keys() - {"refinery", "customer"}).by_day():
        if due.quantity > 0:
            found.setdefault(key := (due.site, due.product, -1), {"kind": DAILY})
            needs[key][due.day] += due.quantity
    keys, blank = sorted(found), {**_BLANK, "kind": 0, "last_day": days}
    return Nodes(
        site=np.array([key[0] for key in keys], np.int64),
        product=np.array([key[1] for key in keys], np.int64),
        is_refinery=np.array([inputs.places[key[0]].kind == "refinery" for key in keys], bool),
        need=np.reshape([needs[key] for key in keys], (-1, days + 1)),
        **{name: np.array([found[key].get(name, usual) for key in keys], type(usual)) for name, usual in blank.items()},
    )
