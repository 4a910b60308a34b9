"""The distribution study's inputs as arrays.

A way takes one product from one node to another by one carrier. The carriers are the rows of trucks, followed by
the pipelines. A plan is an amount for each way and day of departure: a number of loads, or a quantity pumped.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from netdesign.domain.costs import building_costs, pipeline_rate, pumping_costs
from netdesign.domain.fleet import may_load_at, range_km
from netdesign.domain.legs import NEVER, Closures, Legs, is_in_range, whole_days
from netdesign.domain.pins import Pins
from netdesign.domain.risk import Risk
from netdesign.domain.span import quotas, site_capacities
from netdesign.domain.tariffs import Tariffs
from netdesign.geo.distances import Distances
from netdesign.geo.roads.routes import BACK, OUT
from netdesign.messages import joined, msg
from netdesign.project.inputs import Inputs, Record, column
from netdesign.studies.distribution.checks import TIERS, may_drive, pipelines, trucks
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK, Nodes, build_nodes

_MANY_TRUCKS = 100
_OUTSIZE = 1000  # A load of more than so many needs says nothing of the scale of the quantities.
_LOAD_TOLERANCE, _DEMAND_TOLERANCE = 2e-8, 0.01  # Shares of a usual load, and of the smallest demand.
_NOISE = 1e-13  # Of a usual load: a smaller demand is lost in the rounding of any sum.


class Ways(NamedTuple):
    """In the order of their targets."""

    target: np.ndarray
    origin: np.ndarray
    carrier: np.ndarray
    lag: np.ndarray  # From the day of loading to that of arrival.
    busy: np.ndarray  # The days for which it keeps a truck; 1 for a pipeline.
    size: np.ndarray  # A full load; 1 for a pipeline.
    fare: np.ndarray  # For a round trip, or for each unit pumped.
    km: np.ndarray  # There and back, or the pipeline's length.


@dataclass(frozen=True, eq=False)
class DistributionProblem:
    inputs: Inputs
    distances: Distances
    nodes: Nodes
    ways: Ways
    trucks: Sequence[Record]
    pipelines: Sequence[Record]
    is_closed: np.ndarray  # By [way, day].
    limit: np.ndarray  # By carrier, for each day: the trucks, or the quantity.
    build_cost: np.ndarray  # By carrier.
    quota: np.ndarray  # By product, like the next.
    min_batch: np.ndarray
    send_limit: np.ndarray  # By site, over the span. One more place, with no limit, is the relief's.
    relief: int = -1  # After a failure: the make-believe carrier of what goes unserved.

    @property
    def days(self) -> int:
        return self.nodes.need.shape[1] - 1

    @cached_property
    def risk(self) -> Risk:
        return Risk(self.inputs, self.distances)

    @cached_property
    def cleaning_cost(self) -> np.ndarray:
        return column(self.trucks, "cleaning_cost")

    @cached_property
    def is_pumped(self) -> np.ndarray:
        return self.ways.carrier >= len(self.trucks)

    @cached_property
    def product(self) -> np.ndarray:
        """By way, like the next five."""
        return self.nodes.product[self.ways.target]

    @cached_property
    def cost(self) -> np.ndarray:
        """With a source's supply. What a tank draws is paid for when it is drawn."""
        unit_cost = self.nodes.unit_cost * (self.nodes.kind == SOURCE)
        return self.ways.fare + self.ways.size * unit_cost[self.ways.origin]

    @cached_property
    def sender(self) -> np.ndarray:
        """Its place in `send_limit`."""
        return np.where(self.ways.carrier == self.relief, len(self.send_limit) - 1, self.nodes.site[self.ways.origin])

    @cached_property
    def counted_size(self) -> np.ndarray:
        """What a load counts for where its rest is surplus. An outsize one would drown the need in rounding."""
        nodes, target = self.nodes, self.ways.target
        enough = _OUTSIZE * np.maximum(nodes.owed.max(axis=1), self.usual_load)[target]
        return np.where(self.is_pumped | (nodes.kind[target] == TANK), self.ways.size, self.ways.size.clip(max=enough))

    @cached_property
    def batch(self) -> np.ndarray:
        return self.min_batch[self.product] * (self.ways.carrier != self.relief)

    @cached_property
    def smallest(self) -> np.ndarray:
        return np.where(self.is_pumped, np.maximum(self.batch, 3 * self.tolerance), self.ways.size)

    @cached_property
    def usual_load(self) -> float:
        """The scale of the quantities, whatever their unit."""
        demands, sizes = self.nodes.demands, column(self.trucks, "capacity")
        usual_demand = float(np.median(demands)) if len(demands) else 1.0
        if (is_usual := sizes <= _OUTSIZE * usual_demand).any():  # Weighted, so that one odd truck changes nothing.
            counts = column(self.trucks, "count").clip(1, _MANY_TRUCKS)
            return float(np.average(sizes[is_usual], weights=counts[is_usual]))
        owed = self.nodes.owed[self.nodes.owed > _LOAD_TOLERANCE * usual_demand]
        return float(np.median(owed)) if len(owed) else usual_demand

    @cached_property
    def tolerance(self) -> float:
        """By which a quantity may miss a rule. No demand can hide in it."""
        demands = self.nodes.demands[self.nodes.demands > _NOISE * self.usual_load]
        return min(_LOAD_TOLERANCE * self.usual_load, _DEMAND_TOLERANCE * float(demands.min(initial=np.inf)))

    @cached_property
    def total_ordered(self) -> float:
        """What `uncovered` is a share of."""
        return float(self.nodes.ordered.sum()) or 1.0

    @cached_property
    def is_timely(self) -> np.ndarray:
        """By [way, day]: whether it would arrive when its target can take it."""
        nodes, target, day = self.nodes, self.ways.target, np.arange(self.days + 1)
        takes = (nodes.first_day[:, None] <= day) & (day <= nodes.last_day[:, None])
        takes &= (nodes.kind != DAILY)[:, None] | (nodes.need > 0)
        timely = np.zeros((len(target), self.days + 1), bool)
        for lag in np.unique(self.ways.lag[self.ways.lag < self.days]):
            timely[self.ways.lag == lag, 1 : self.days + 1 - lag] = takes[target[self.ways.lag == lag], 1 + lag :]
        return timely

    @cached_property
    def _reach(self) -> tuple[np.ndarray, np.ndarray]:
        nodes, ways = self.nodes, self.ways
        at_hand = np.minimum(nodes.offered, np.where(nodes.is_refinery, self.quota[nodes.product], np.inf))
        at_hand += nodes.initial * (nodes.kind == TANK)
        is_stocked = at_hand[ways.origin] >= self.smallest - self.tolerance
        fits = self.limit[ways.carrier] >= np.where(self.is_pumped, self.smallest - self.tolerance, 1)
        fits &= self.send_limit[self.sender] >= self.smallest - self.tolerance
        lawful, first = self.is_timely & ~self.is_closed & fits[:, None], np.full(len(nodes), NEVER)
        while True:
            is_open = lawful & (np.arange(self.days + 1) > np.where(is_stocked, 0, first[ways.origin])[:, None])
            earlier = first.copy()
            np.minimum.at(earlier, ways.target, np.where(is_open.any(axis=1), is_open.argmax(axis=1) + ways.lag, NEVER))
            if (earlier == first).all():
                return is_open, first
            first = earlier

    @property
    def is_open(self) -> np.ndarray:
        """By [way, day]: timely, not closed, and from an origin that can have the stock by then."""
        return self._reach[0]

    @property
    def first_arrival(self) -> np.ndarray:
        """By node: the first day on which anything can get there."""
        return self._reach[1]

    @cached_property
    def orders(self) -> np.ndarray:
        return np.flatnonzero(self.nodes.kind == ORDER)

    def site_name(self, node: int) -> str:
        return self.inputs.places[self.nodes.site[node]].name

    def product_name(self, product: int) -> str:
        row = self.inputs.tables["products"][product]
        return str(row["name"] or row["id"])

    def node_name(self, node: int) -> str:
        return msg("{site} ({product})", site=self.site_name(node), product=self.product_name(self.nodes.product[node]))

    def way_name(self, way: int) -> str:
        return joined(" → ", [self.site_name(self.ways.origin[way]), self.node_name(self.ways.target[way])])

    def carrier_name(self, carrier: int) -> str:
        if carrier < len(self.trucks):
            return str(self.trucks[carrier]["id"])
        row, inputs = self.pipelines[carrier - len(self.trucks)], self.inputs
        return joined(" – ", [inputs.places[inputs.site_number[row[side]]].name for side in ("from", "to")])


def build_problem(inputs: Inputs) -> DistributionProblem:
    nodes, fleet, number = build_nodes(inputs), trucks(inputs), inputs.site_number
    loading = {site for site, place in enumerate(inputs.places) if TIERS[place.kind] < 3}
    distances = Distances(inputs, np.array(sorted(loading | {number[row["from"]] for row in pipelines(inputs)}), int))
    lines = _priced(inputs, distances, pipelines(inputs))
    found = [*_truck_ways(inputs, distances, nodes, fleet), *_pipeline_ways(inputs, nodes, lines, len(fleet))]
    pins, sites = Pins(inputs), nodes.site.tolist()
    found = [way for way in found if pins.allows(sites[int(way[1])], sites[int(way[0])])]
    table = np.reshape(sorted(found), (-1, len(Ways._fields))).T
    ways = Ways(*np.array(table[:5], np.int64, order="C"), *np.array(table[5:], float, order="C"))
    return DistributionProblem(
        inputs,
        distances,
        nodes,
        ways,
        fleet,
        lines,
        _closed_days(inputs, nodes, ways, fleet),
        limit=np.r_[column(fleet, "count"), column(lines, "capacity")],
        build_cost=np.r_[np.zeros(len(fleet)), column(lines, "build_cost")],
        quota=quotas(inputs),
        min_batch=column(inputs.tables["products"], "min_batch"),
        send_limit=np.r_[site_capacities(inputs), np.inf],
    )


def _length(inputs: Inputs, distances: Distances, pipeline: Record) -> float:
    """Where neither its row nor a road gives one, the straight line's."""
    if pipeline["km"] is not None:
        return pipeline["km"]
    lane = distances.index(inputs.site_number[pipeline["from"]], inputs.site_number[pipeline["to"]])
    return float(km if np.isfinite(km := distances.pipeline_km[lane]) else distances.straight[lane[1:]])


def _priced(inputs: Inputs, distances: Distances, rows: Sequence[Record]) -> list[Record]:
    """The pipelines, with their lengths and costs filled in."""
    km = np.array([_length(inputs, distances, row) for row in rows], float)
    exists = np.array([row["status"] == "existing" for row in rows], bool)
    pumping = pumping_costs(column(rows, "unit_cost", np.nan), km, pipeline_rate(inputs))
    building = building_costs(inputs, column(rows, "build_cost", np.nan), km, exists)
    return [
        row.changed(km=float(km[line]), unit_cost=float(pumping[line]), build_cost=float(building[line]))
        for line, row in enumerate(rows)
    ]


def _truck_ways(
    inputs: Inputs, distances: Distances, nodes: Nodes, fleet: Sequence[Record]
) -> Iterator[tuple[float, ...]]:
    places, legs, products, sites = inputs.places, Legs(inputs), list(inputs.product_number), nodes.site.tolist()
    echelons, day_hours = inputs.settings["echelons"], inputs.settings["day_hours"]
    for origin in np.flatnonzero(nodes.kind <= TANK).tolist():
        start, product = sites[origin], products[nodes.product[origin]]
        if TIERS[places[start].kind] == 3:
            continue
        out_km, back_km = distances.km[[OUT, BACK], distances.index(start, start)[1]].tolist()
        able = [(n, row, range_km(row)) for n, row in enumerate(fleet) if may_load_at(row, places[start].id, product)]
        for target in np.flatnonzero(nodes.product == nodes.product[origin]).tolist():
            end = sites[target]
            if not may_drive(places[start].kind, places[end].kind, echelons):
                continue
            out, back = out_km[end], back_km[end]
            for carrier, truck, longest in able:
                if is_in_range(out + back, longest):
                    there = legs.hours(truck, product, start, end, out)
                    home = legs.hours(truck, product, end, start, back)
                    lag, busy = whole_days(there, day_hours) - 1, whole_days(there + home, day_hours)
                    fare = legs.trip_cost(truck, product, start, end, out + back)
                    yield target, origin, carrier, lag, busy, truck["capacity"], fare, out + back


def _pipeline_ways(inputs: Inputs, nodes: Nodes, lines: Sequence[Record], first: int) -> Iterator[tuple[float, ...]]:
    tariffs, products = Tariffs(inputs), list(inputs.product_number)
    for carrier, row in enumerate(lines, start=first):
        start, end = inputs.site_number[row["from"]], inputs.site_number[row["to"]]
        starts, ends = np.flatnonzero(nodes.site == start), np.flatnonzero(nodes.site == end)
        for origin in starts[nodes.kind[starts] <= TANK]:
            for target in ends[nodes.product[ends] == nodes.product[origin]]:
                agreed = tariffs.value("unit_cost", start, end, None, products[nodes.product[origin]])
                yield target, origin, carrier, 0, 1, 1, row["unit_cost"] if agreed is None else agreed, row["km"]


def _closed_days(inputs: Inputs, nodes: Nodes, ways: Ways, fleet: Sequence[Record]) -> np.ndarray:
    day, closures = np.arange(nodes.need.shape[1]), Closures(inputs)
    closed = np.zeros((len(ways.target), len(day)), bool)
    if not inputs.tables["closures"]:
        return closed
    lanes = zip(nodes.site[ways.origin].tolist(), nodes.site[ways.target].tolist(), ways.carrier.tolist(), strict=True)
    for way, (start, end, carrier) in enumerate(lanes):
        if carrier < len(fleet):
            for first_day, last_day in closures.periods(start, end, fleet[carrier]["id"]):
                closed[way] |= (day + ways.busy[way] > first_day) & (day <= last_day)
    return closed
