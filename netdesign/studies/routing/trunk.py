"""The echelon that stocks the depots, as arrays.

A plant is one product at one site. It has that from its own supply or through pipelines, and gives it to trunk
vehicles, to further pipelines and, where routes start at the site, to those.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from netdesign.domain.costs import pipeline_rate, pumping_costs
from netdesign.domain.legs import is_in_range, round_trip_cost
from netdesign.domain.span import over_span, quotas
from netdesign.domain.tariffs import Tariffs
from netdesign.geo.distances import Distances
from netdesign.geo.roads.routes import BACK, OUT
from netdesign.project.inputs import Inputs, Record, column
from netdesign.studies.routing.checks import carried, depots, supply_of
from netdesign.studies.routing.fleet import Fleet
from netdesign.studies.routing.plants import TERMINAL_KINDS, downstream, piped_links, pipelines, stocking_pins


class Lots(NamedTuple):
    """Supply at one price. A plant's lots follow one another, and it uses them up from the cheapest."""

    plant: np.ndarray
    quantity: np.ndarray
    unit: dict[str, np.ndarray]  # The cost and CO2 of each unit taken.


class Pipes(NamedTuple):
    """A pipe is one product's way through a pipeline, from a plant to a plant."""

    start: np.ndarray  # By pipe, like the next three.
    end: np.ndarray
    unit_cost: np.ndarray
    line: np.ndarray
    capacity: np.ndarray  # By line: for all products over the span.


@dataclass(frozen=True, eq=False)
class Trunk:
    fleet: Fleet
    sites: np.ndarray  # By plant, like the next two.
    product: np.ndarray  # Its place among those that are carried.
    has_quota: np.ndarray  # Whether its supply counts against its product's quota.
    quota: np.ndarray  # By product.
    lots: Lots
    pipes: Pipes
    is_at: np.ndarray  # By [plant, depot], like the next: whether they are one site, so that no trip is needed.
    may_stock: np.ndarray  # Whether no pin forbids it.
    is_closed: np.ndarray  # By [plant, depot, vehicle], like the next three.
    allowed: np.ndarray  # Within every rule for a trip.
    km: np.ndarray  # There and back; infinite where the sea cuts them off.
    trip: dict[str, np.ndarray]  # The cost and CO2 of a round trip, also of one that is not allowed.

    @cached_property
    def supply(self) -> np.ndarray:
        """By plant: its own."""
        return np.bincount(self.lots.plant, self.lots.quantity, len(self.sites))

    @cached_property
    def of_product(self) -> np.ndarray:
        """By [plant, product]."""
        return self.product[:, None] == np.arange(len(self.quota))

    @cached_property
    def reaches(self) -> np.ndarray:
        """By [depot, product]: whether any can come."""
        return (self.allowed.any(axis=2) | self.is_at).T @ self.of_product

    @cached_property
    def is_plain(self) -> bool:
        """Whether one product comes by truck alone, at one price from each plant and with no quota."""
        has_one_product = len(self.quota) == 1 and not self.has_quota.any()
        return has_one_product and len(self.lots.plant) == len(self.sites) and not self.has_other_ways

    @property
    def has_other_ways(self) -> bool:
        """Than trunk trips."""
        return bool(len(self.pipes.line) or self.is_at.any())

    def from_lots(self, taken: np.ndarray) -> np.ndarray:
        """By lot, for what is taken by plant. A plant's dearest lot bears any excess."""
        left, plants = np.maximum(taken, 0), self.lots.plant.tolist()
        shares = np.zeros(len(plants))
        for lot, plant in enumerate(plants):
            is_last = plants[lot + 1 : lot + 2] != [plant]
            shares[lot] = left[plant] if is_last else min(left[plant], self.lots.quantity[lot])
            left[plant] -= shares[lot]
        return shares


def unmeasured_pipelines(inputs: Inputs) -> list[int]:
    """The sites at which those pipelines start whose cost needs a road distance."""
    rows = pipelines(inputs) if inputs.tables["supply"] and pipeline_rate(inputs) else []
    return [inputs.site_number[row["from"]] for row in rows if row["km"] is None and row["unit_cost"] is None]


def build_trunk(inputs: Inputs, distances: Distances, depot_sites: np.ndarray) -> Trunk:
    number, products, pins, lines = inputs.site_number, carried(inputs), stocking_pins(inputs), _usable_lines(inputs)
    rows = [row for row in supply_of(inputs).rows if row["quantity"] > 0 and row["product"] in products]
    plants = [
        (site, product)
        for product in products
        for site in downstream([row["site"] for row in rows if row["product"] == product], lines)
    ]
    fleet, sites = Fleet(inputs, "trunk"), np.array([number[site] for site, _ in plants], int)
    product, lots = np.array([products.index(name) for _, name in plants], int), _lots(plants, rows)
    quota = quotas(inputs)[[inputs.product_number[name] for name in products]]

    def of_kinds(some: np.ndarray, *kinds: str) -> np.ndarray:
        return np.array([inputs.places[site].kind in kinds for site in some], bool)

    anchors = np.searchsorted(distances.anchors, depot_sites)
    km = (distances.km[OUT] + distances.km[BACK])[np.ix_(anchors, sites)].T[..., None]
    is_at, may_stock = sites[:, None] == depot_sites, np.ones((len(sites), len(depot_sites)), bool)
    for depot, site in enumerate(depot_sites):
        if pinned := pins.get(inputs.places[site].id):
            may_stock[:, depot] = [name in pinned for name, _ in plants]
    is_built = np.array([inputs.places[site].status == "existing" for site in sites], bool)
    has_racks = (of_kinds(sites, *TERMINAL_KINDS) & is_built) | np.isin(np.arange(len(sites)), lots.plant)
    is_lane = has_racks[:, None] & may_stock & ~is_at & ~of_kinds(depot_sites, "refinery")
    may_load = np.array([[own in (None, name) for own in fleet.product] for _, name in plants], bool)
    may_load = may_load.reshape(len(sites), len(fleet.ids)) & fleet.works_from(sites).T
    allowed = is_in_range(km, fleet.max_km) & may_load[:, None] & is_lane[..., None]
    closed = fleet.closed(sites, depot_sites)
    is_closed = closed.transpose(1, 2, 0) if len(closed) else np.zeros_like(allowed)
    driven = np.where(np.isfinite(km), km, 0)
    trip_cost = round_trip_cost(fleet.fixed_cost, fleet.cost_per_km, driven)
    for place, name in enumerate(products):
        if len(agreed := fleet.tariffs("trip_cost", sites, depot_sites, name)):
            agreed = agreed.transpose(1, 2, 0)
            trip_cost = np.where(np.isnan(agreed) | (product != place)[:, None, None], trip_cost, agreed)
    return Trunk(
        fleet=fleet,
        sites=sites,
        product=product,
        has_quota=of_kinds(sites, "refinery") & np.isfinite(quota[product]),
        quota=quota,
        lots=lots,
        pipes=_pipes(inputs, distances, plants, lines),
        is_at=is_at,
        may_stock=may_stock,
        is_closed=is_closed,
        allowed=allowed & ~is_closed,
        km=np.broadcast_to(km, allowed.shape),
        trip={"cost": trip_cost, "co2": fleet.co2_per_km * driven},
    )


def _usable_lines(inputs: Inputs) -> list[Record]:
    """Those that no pin forbids. Where no routes start, only a pin along a pipeline is about stock."""
    starts, links = {depot["id"] for depot in depots(inputs)}, piped_links(inputs)
    pins = {
        site: sources
        for site, sources in stocking_pins(inputs).items()
        if site in starts or any((source, site) in links for source in sources)
    }
    return [row for row in pipelines(inputs) if row["to"] not in pins or row["from"] in pins[row["to"]]]


def _lots(plants: list[tuple[str, str]], rows: list[Record]) -> Lots:
    number, quantities = {plant: n for n, plant in enumerate(plants)}, dict[tuple[int, float, float], float]()
    for row in rows:
        key = number[row["site"], row["product"]], row["unit_cost"], row["unit_co2"]
        quantities[key] = quantities.get(key, 0.0) + row["quantity"]
    plant, cost, co2, quantity = np.reshape([(*key, q) for key, q in sorted(quantities.items())], (-1, 4)).T
    return Lots(plant.astype(int), quantity, {"cost": cost, "co2": co2})


def _pipes(inputs: Inputs, distances: Distances, plants: list[tuple[str, str]], lines: list[Record]) -> Pipes:
    number, plant_number, tariffs = inputs.site_number, {plant: n for n, plant in enumerate(plants)}, Tariffs(inputs)
    km, rate, products = column(lines, "km", 0), pipeline_rate(inputs), carried(inputs)
    for line, row in enumerate(lines):
        if rate and row["km"] is None and row["unit_cost"] is None:
            lane = distances.index(number[row["from"]], number[row["to"]])
            by_road = distances.pipeline_km[lane]
            km[line] = by_road if by_road < np.inf else distances.straight[lane[1:]]
    usual, pipes = pumping_costs(column(lines, "unit_cost", np.nan), km, rate), []
    for line, row in enumerate(lines):
        for product in (product for product in products if (row["from"], product) in plant_number):
            agreed = tariffs.value("unit_cost", number[row["from"]], number[row["to"]], None, product)
            ends = plant_number[row["from"], product], plant_number[row["to"], product]
            pipes.append((*ends, usual[line] if agreed is None else agreed, line))
    start, end, unit_cost, line_of = np.reshape(pipes, (-1, 4)).T
    capacity = over_span(inputs, column(lines, "capacity"))
    return Pipes(start.astype(int), end.astype(int), unit_cost, line_of.astype(int), capacity)
