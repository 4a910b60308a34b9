"""The dispatch study's inputs as arrays.

A pool is the tankers of one vehicle row that load at one rack. An option gives one order to one pool.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from netdesign.domain.fleet import range_km
from netdesign.domain.legs import is_in_range, round_trip_cost, travel_hours
from netdesign.domain.pins import Pins
from netdesign.domain.risk import Risk
from netdesign.domain.tariffs import Tariffs
from netdesign.geo.distances import Distances
from netdesign.project.inputs import Inputs, Record, column
from netdesign.studies.dispatch.checks import may_load, racks, tankers


class Options(NamedTuple):
    """In the order of their orders. Times are in minutes."""

    order: np.ndarray
    pool: np.ndarray
    rack: np.ndarray
    loading: np.ndarray
    driving: np.ndarray  # To the station.
    latest: np.ndarray  # The last start of loading that is on time.
    busy: np.ndarray  # From the start of loading until home, without waiting.
    weight: np.ndarray  # The cost of a minute late.
    purchase: np.ndarray
    transport: np.ndarray
    km: np.ndarray  # To the station.
    round_km: np.ndarray


@dataclass(frozen=True, eq=False)
class DispatchProblem:
    inputs: Inputs
    distances: Distances
    racks: Sequence[Record]
    fleet: Sequence[Record]
    pool_rack: np.ndarray  # In rising order.
    pool_row: np.ndarray
    options: Options
    arms: np.ndarray  # By rack.
    count: np.ndarray  # By row of the fleet; infinite if blank.

    @property
    def orders(self) -> Sequence[Record]:
        return self.inputs.tables["orders"]

    @cached_property
    def risk(self) -> Risk:
        return Risk(self.inputs, self.distances)

    @cached_property
    def cost(self) -> np.ndarray:
        """By option, without lateness."""
        return self.options.purchase + self.options.transport

    @cached_property
    def first_option(self) -> np.ndarray:
        """By order, and where the last one's end."""
        return np.searchsorted(self.options.order, np.arange(len(self.orders) + 1))

    @cached_property
    def is_limited(self) -> np.ndarray:
        """By pool: whether its row could run out of tankers."""
        takers = np.bincount(self.pool_row[self.options.pool], minlength=len(self.fleet))
        return (self.count < takers)[self.pool_row]

    @cached_property
    def cost_alone(self) -> np.ndarray:
        """By option: if it were loaded first."""
        return self.cost + self.options.weight * np.maximum(0, -self.options.latest)

    @cached_property
    def longest_day(self) -> float:
        """The minute by which every plan has loaded all."""
        options = self.options
        return float(max(1.0, options.latest.max()) + np.maximum.reduceat(options.busy, self.first_option[:-1]).sum())

    @cached_property
    def simple_bound(self) -> float:
        return float(np.minimum.reduceat(self.cost_alone, self.first_option[:-1]).sum())


def build_problem(inputs: Inputs) -> DispatchProblem:
    loading, fleet, number = racks(inputs), tankers(inputs), inputs.site_number
    distances = Distances(inputs, sorted({number[rack["site"]] for rack in loading}))
    pools = [(r, v) for r, rack in enumerate(loading) for v, tanker in enumerate(fleet) if may_load(tanker, rack)]
    tariffs = Tariffs(inputs)
    table = np.hstack(
        [np.zeros((len(Options._fields), 0))]
        + [
            _pool_options(inputs, distances, tariffs, pool, r, loading[r], fleet[v])
            for pool, (r, v) in enumerate(pools)
        ]
    )
    table = table[:, np.argsort(table[0], kind="stable")]
    options = Options(*np.array(table[:3], np.int64, order="C"), *np.array(table[3:], order="C"))
    pool_rack, pool_row = np.array(pools, np.int64).reshape(-1, 2).T.copy()
    arms = np.array([min(rack["arms"], len(inputs.tables["orders"])) for rack in loading], np.int64)
    return DispatchProblem(
        inputs, distances, loading, fleet, pool_rack, pool_row, options, arms, column(fleet, "count")
    )


def _pool_options(
    inputs: Inputs, distances: Distances, tariffs: Tariffs, pool: int, rack_number: int, rack: Record, tanker: Record
) -> np.ndarray:
    """By [field of Options, option]."""
    product, number = rack["product"], inputs.site_number
    depot = number[rack["site"]]
    km = distances.km[:, distances.index(depot, depot)[1]]
    in_range = is_in_range(km.sum(axis=0), range_km(tanker, zero_is_no_limit=True))
    in_range &= Pins(inputs).allowed([depot], range(len(number)))[:, 0]
    taken = [
        (n, order)
        for n, order in enumerate(inputs.tables["orders"])
        if order["product"] == product and order["quantity"] <= tanker["capacity"] and in_range[number[order["site"]]]
    ]
    orders = [order for _, order in taken]
    sites = [number[order["site"]] for order in orders]
    (out, back), quantity = km[:, sites], column(orders, "quantity")
    loading, service = quantity / rack["rate"], column(inputs.tables["sites"], "service_minutes", 0)[sites]
    there = 60 * tariffs.table("hours", [depot], sites, tanker["id"], product, travel_hours(tanker, out))[0]
    home = 60 * tariffs.table("hours", sites, [depot], tanker["id"], product, travel_hours(tanker, back[:, None]))[:, 0]
    fare = round_trip_cost(tanker["fixed_cost"], column(orders, "cost_per_km", tanker["cost_per_km"]), out + back)
    return np.array(
        Options(
            order=np.array([n for n, _ in taken]),
            pool=np.full(len(orders), pool),
            rack=np.full(len(orders), rack_number),
            loading=loading,
            driving=there,
            latest=column(orders, "due") - loading - there,
            busy=loading + there + service + home,
            weight=column(orders, "penalty", 0) * quantity,
            purchase=quantity * rack["price"],
            transport=tariffs.table("trip_cost", [depot], sites, tanker["id"], product, fare)[0],
            km=out,
            round_km=out + back,
        )
    )
