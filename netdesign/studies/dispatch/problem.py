"""The dispatch study's inputs as arrays.

A pool is the tankers of one vehicle row that load at one rack. An option gives one order to one pool.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from netdesign.domain.fleet import range_km
from netdesign.domain.legs import Closures, is_in_range, round_trip_cost, travel_hours
from netdesign.domain.pins import Pins
from netdesign.domain.risk import Risk
from netdesign.domain.tariffs import Tariffs
from netdesign.geo.distances import Distances
from netdesign.project.inputs import Inputs, Record, column
from netdesign.studies.dispatch.checks import may_load, racks, tankers
from netdesign.studies.dispatch.hours import SAME_MINUTE, Hours, Opening, after_break, opening, trip_hours

PLANNED_DAY = 1  # Of the project, for its closures.


class Options(NamedTuple):
    """In the order of their orders. Times are in minutes."""

    order: np.ndarray
    pool: np.ndarray
    rack: np.ndarray
    loading: np.ndarray
    driving: np.ndarray  # To the station.
    latest: np.ndarray  # The last start of loading that gives its earliest delivery.
    overdue: np.ndarray  # How late that delivery is, because the station is closed when the order is due.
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
    hours: Hours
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
        """By option, with only the lateness that the station's hours force."""
        return self.options.purchase + self.options.transport + self.options.weight * self.options.overdue

    @cached_property
    def quantity(self) -> np.ndarray:
        """By order."""
        return column(self.orders, "quantity")

    @cached_property
    def has_hours(self) -> bool:
        """Whether any hours do more than put an order's delivery off."""
        return bool(self.hours.first.any() or np.isfinite(self.hours[1:]).any())

    def start_from(self, option: int, ready: float) -> float:
        """The first start of loading from that minute, as the depot's hours allow."""
        hours = self.hours
        return after_break(max(ready, hours.first[option]), hours.pause_from[option], hours.pause_to[option])

    def home_again(self, option: int, start: float) -> float:
        """The minute, after that start of loading."""
        timely = max(start, self.options.latest[option])
        return after_break(timely, self.hours.shut_from[option], self.hours.shut_to[option]) + self.options.busy[option]

    def timely_starts(self, chosen: np.ndarray, starts: np.ndarray) -> np.ndarray:
        """For those options and starts: the starts that give the same deliveries with no wait at the station."""
        timely, reopens = np.maximum(starts, self.options.latest[chosen]), self.hours.shut_to[chosen]
        return np.where((self.hours.shut_from[chosen] + SAME_MINUTE < timely) & (timely < reopens), reopens, timely)

    def priced(self, rate: float, weight: np.ndarray | float) -> "DispatchProblem":
        """With the purchases and trips at that multiple of their costs, and other costs of a minute late."""
        purchase, transport = rate * self.options.purchase, rate * self.options.transport
        weights = np.zeros_like(purchase) + weight
        return replace(self, options=self.options._replace(purchase=purchase, transport=transport, weight=weights))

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
    def delay_alone(self) -> np.ndarray:
        """By option: the minutes by which it misses `latest` even if it is loaded first."""
        return np.maximum(0, self.hours.first - self.options.latest)

    @cached_property
    def cost_alone(self) -> np.ndarray:
        """By option: if it were loaded first."""
        return self.cost + self.options.weight * self.delay_alone

    @cached_property
    def longest_day(self) -> float:
        """The minute by which every plan has loaded all."""
        waits = np.r_[1.0, self.options.latest, self.hours.first, self.hours.pause_to, self.hours.shut_to]
        work = np.maximum.reduceat(self.options.busy, self.first_option[:-1]).sum()
        return float(waits[np.isfinite(waits)].max() + work)

    @cached_property
    def simple_bound(self) -> float:
        return float(np.minimum.reduceat(self.cost_alone, self.first_option[:-1]).sum())


def build_problem(inputs: Inputs) -> DispatchProblem:
    loading, fleet, number = racks(inputs), tankers(inputs), inputs.site_number
    distances = Distances(inputs, sorted({number[rack["site"]] for rack in loading}))
    pools = [(r, v) for r, rack in enumerate(loading) for v, tanker in enumerate(fleet) if may_load(tanker, rack)]
    tariffs, fields, sites = Tariffs(inputs), len(Options._fields), inputs.tables["sites"]
    openings = [opening(sites[number[order["site"]]], order["due"]) for order in inputs.tables["orders"]]
    stations = np.array(openings, float).reshape(-1, len(Opening._fields)).T
    table = np.hstack(
        [np.zeros((fields + len(Hours._fields), 0))]
        + [
            _pool_options(inputs, distances, tariffs, stations, pool, r, loading[r], fleet[v])
            for pool, (r, v) in enumerate(pools)
        ]
    )
    table = table[:, np.argsort(table[0], kind="stable")]
    options = Options(*np.array(table[:3], np.int64, order="C"), *np.array(table[3:fields], order="C"))
    hours = Hours(*np.array(table[fields:], order="C"))
    pool_rack, pool_row = np.array(pools, np.int64).reshape(-1, 2).T.copy()
    arms = np.array([min(rack["arms"], len(inputs.tables["orders"])) for rack in loading], np.int64)
    return DispatchProblem(
        inputs, distances, loading, fleet, pool_rack, pool_row, options, hours, arms, column(fleet, "count")
    )


def is_closed(closures: Closures, depot: int, station: int, tanker: Record) -> bool:
    """Whether the lane is closed to the tanker on the day that is planned."""
    return any(first <= PLANNED_DAY <= last for first, last in closures.periods(depot, station, tanker["id"]))


def _pool_options(
    inputs: Inputs,
    distances: Distances,
    tariffs: Tariffs,
    stations: np.ndarray,
    pool: int,
    rack_number: int,
    rack: Record,
    tanker: Record,
) -> np.ndarray:
    """By [field of Options and then of Hours, option]. `stations` is by [field of Opening, order]."""
    product, number = rack["product"], inputs.site_number
    depot = number[rack["site"]]
    km = distances.km[:, distances.index(depot, depot)[1]]
    in_range = is_in_range(km.sum(axis=0), range_km(tanker))
    in_range &= Pins(inputs).allowed([depot], range(len(number)))[:, 0]
    if inputs.tables["closures"]:
        closures = Closures(inputs)
        in_range &= [not is_closed(closures, depot, site, tanker) for site in range(len(number))]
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
    numbers = np.array([n for n, _ in taken], np.int64)
    latest, hours = trip_hours(opening(inputs.tables["sites"][depot]), stations[:, numbers], loading, there)
    options = Options(
        order=numbers,
        pool=np.full(len(orders), pool),
        rack=np.full(len(orders), rack_number),
        loading=loading,
        driving=there,
        latest=latest,
        overdue=latest - (column(orders, "due") - loading - there),
        busy=loading + there + service + home,
        weight=column(orders, "penalty", 0) * quantity,
        purchase=quantity * rack["price"],
        transport=tariffs.table("trip_cost", [depot], sites, tanker["id"], product, fare)[0],
        km=out,
        round_km=out + back,
    )
    return np.array([*options, *hours])[:, hours.first <= hours.last]
