"""The routing study's inputs as arrays.

Nodes are the deliveries, followed by the depots. A customer whose demand is cut has several deliveries.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.domain.costs import site_costs
from netdesign.domain.legs import SLACK, is_in_range, round_trip_cost
from netdesign.domain.pins import Pins
from netdesign.domain.risk import Risk
from netdesign.domain.span import site_capacities
from netdesign.domain.tariffs import Tariffs, Term
from netdesign.geo.distances import Distances
from netdesign.geo.roads.routes import BACK, OUT
from netdesign.project.inputs import Inputs, Record, column
from netdesign.studies.routing.checks import demand_of, depots, needs, supply_of, vehicles

ANYWHERE = -1


class Fleet:
    """The vehicles of one role, by row."""

    def __init__(self, inputs: Inputs, role: str) -> None:
        rows = vehicles(inputs, role)
        self.ids: list[str] = [row["id"] for row in rows]
        self.capacity, self.count = column(rows, "capacity"), column(rows, "count")
        self.fixed_cost, self.cost_per_km = column(rows, "fixed_cost"), column(rows, "cost_per_km")
        self.co2_per_km, self.max_km = column(rows, "co2_per_km"), column(rows, "max_km")
        self.pace = 60 / column(rows, "speed_kmh")  # Minutes for each km; 0 without a speed.
        self.home = np.array([inputs.site_number[row["home"]] if row["home"] else ANYWHERE for row in rows], np.int64)

    def works_from(self, sites: np.ndarray) -> np.ndarray:
        """By [vehicle, site]."""
        return (self.home[:, None] == ANYWHERE) | (self.home[:, None] == sites)


@dataclass(frozen=True, eq=False)
class Trunk:
    """The echelon that stocks the depots."""

    fleet: Fleet
    sites: np.ndarray  # Of the plants, like the next two.
    supply: np.ndarray
    unit: dict[str, np.ndarray]  # The cost and CO2 of each unit shipped.
    may_stock: np.ndarray  # By [plant, depot]: whether no pin forbids it.
    allowed: np.ndarray  # By [plant, depot, vehicle], like the next two: within pins, range and home.
    km: np.ndarray  # There and back; infinite where the sea cuts them off.
    trip: dict[str, np.ndarray]  # The cost and CO2 of a round trip, also of one that is not allowed.


@dataclass(frozen=True, eq=False)
class RoutingProblem:
    inputs: Inputs
    distances: Distances
    site_of: np.ndarray  # By node.
    quantity: np.ndarray  # By delivery.
    km: np.ndarray  # By [node, node]; infinite where the sea cuts them off.
    fleet: Fleet
    leg_cost: np.ndarray  # Tariffs by [vehicle, node, node], and NaN elsewhere. Empty if there are none.
    leg_minutes: np.ndarray
    trunk: Trunk | None
    may_serve: np.ndarray  # By [delivery, depot]: whether no pin forbids it.

    @property
    def deliveries(self) -> int:
        return len(self.quantity)

    @cached_property
    def depot_sites(self) -> np.ndarray:
        return self.site_of[self.deliveries :]

    @cached_property
    def risk(self) -> Risk:
        return Risk(self.inputs, self.distances)

    @cached_property
    def footprint(self) -> np.ndarray:
        """By delivery: its quantity times the mean impact area of its customer's products."""
        return self.risk.footprints(demand_of(self.inputs), self.site_of[: self.deliveries], self.quantity)

    def name(self, node: int) -> str:
        return self.inputs.places[self.site_of[node]].name

    def depot_name(self, depot: int) -> str:
        return self.name(self.deliveries + depot)

    def _of_nodes(self, name: str, blank: float = math.inf) -> np.ndarray:
        return column(self.inputs.tables["sites"], name, blank)[self.site_of]

    @cached_property
    def opens(self) -> np.ndarray:
        return self._of_nodes("opens", 0)

    @cached_property
    def closes(self) -> np.ndarray:
        return self._of_nodes("closes")

    @cached_property
    def service(self) -> np.ndarray:
        return self._of_nodes("service_minutes") * (np.arange(len(self.site_of)) < self.deliveries)

    @cached_property
    def has_windows(self) -> bool:
        return bool(np.isfinite(self.closes).any())

    @cached_property
    def depot_cost(self) -> np.ndarray:
        return site_costs(self.inputs)[self.depot_sites]

    @cached_property
    def depot_capacity(self) -> np.ndarray:
        return site_capacities(self.inputs)[self.depot_sites]

    @cached_property
    def depot_exists(self) -> np.ndarray:
        return np.array([self.inputs.places[site].status == "existing" for site in self.depot_sites])

    @property
    def depot_count(self) -> int | None:
        return None if self.inputs.settings["depot_count"] == "auto" else self.inputs.settings["depot_count"]

    @cached_property
    def starts_at(self) -> np.ndarray:
        """By [vehicle, depot]."""
        return self.fleet.works_from(self.depot_sites)


def build_problem(inputs: Inputs) -> RoutingProblem:
    number, fleet = inputs.site_number, Fleet(inputs, "delivery")
    need = {number[site]: quantity for site, quantity in needs(inputs).items()}
    depot_sites = np.array([number[site["id"]] for site in depots(inputs)])
    anchors = np.unique([*need, *depot_sites])
    distances = Distances(inputs, anchors)
    may_serve = _pinned(inputs, depot_sites, range(len(number)))
    round_trips = np.where(may_serve.T, distances.km[:, np.searchsorted(anchors, depot_sites)].sum(axis=0), np.inf)
    nearest = np.where(fleet.works_from(depot_sites)[..., None], round_trips, np.inf).min(axis=1)
    sites, quantities = [], []
    for site, quantity in need.items():
        # A vehicle that cannot get there is no help, however large.
        reaching = fleet.capacity[is_in_range(nearest[:, site], fleet.max_km)]
        largest = (reaching if len(reaching) else fleet.capacity).max()
        full = math.ceil(quantity / largest / SLACK) - 1
        sites += [site] * (full + 1)
        quantities += [largest] * full + [quantity - full * largest]
    site_of = np.r_[sites, depot_sites]
    return RoutingProblem(
        inputs,
        distances,
        site_of,
        np.array(quantities, float),
        distances.km[OUT][np.ix_(np.searchsorted(anchors, site_of), site_of)],
        fleet,
        _tariffs(inputs, "leg_cost", fleet, site_of, site_of),
        60 * _tariffs(inputs, "hours", fleet, site_of, site_of),
        _trunk(inputs, distances, depot_sites) if inputs.tables["supply"] else None,
        may_serve[sites],
    )


def _pinned(inputs: Inputs, sources: np.ndarray, sites: Sequence[int]) -> np.ndarray:
    """By [site, source]. A depot's pins to plants are about its stock, and its pins to depots about its own demand."""
    allowed = Pins(inputs).allowed(sources, sites)
    return allowed | ~allowed.any(axis=1, keepdims=True)


def _tariffs(inputs: Inputs, term: Term, fleet: Fleet, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """By [vehicle, start, end], and NaN where nothing is agreed. It is empty if no row states the term."""
    tariffs, carried = Tariffs(inputs), demand_of(inputs).product_ids
    product = carried[0] if len(carried) == 1 else None
    ids = fleet.ids if tariffs.states(term, fleet.ids, product) else []
    values = np.empty((len(ids), len(starts), len(ends)))
    for place, vehicle in enumerate(ids):
        values[place] = tariffs.table(term, starts, ends, vehicle, product)
    return values


def _stocking_pins(inputs: Inputs) -> list[Record]:
    """In today's plan, the rows without a route say which plants stock a depot."""
    today = [row.changed(site=row["to"]) for row in inputs.tables.get("today", ()) if row["route"] is None]
    return inputs.tables.get("pins", today)


def _trunk(inputs: Inputs, distances: Distances, depot_sites: np.ndarray) -> Trunk:
    fleet, plants = Fleet(inputs, "trunk"), supply_of(inputs).sources(mix_products=True)
    sites, supply = np.array([plant.site for plant in plants], int), np.array([plant.quantity for plant in plants])
    rows = np.searchsorted(distances.anchors, depot_sites)
    km = (distances.km[OUT] + distances.km[BACK])[np.ix_(rows, sites)].T[..., None]
    may_stock = _pinned(inputs.with_tables(pins=_stocking_pins(inputs)), sites, depot_sites.tolist()).T
    allowed = is_in_range(km, fleet.max_km) & fleet.works_from(sites).T[:, None] & may_stock[..., None]
    driven = np.where(np.isfinite(km), km, 0)
    trip_cost = round_trip_cost(fleet.fixed_cost, fleet.cost_per_km, driven)
    if len(agreed := _tariffs(inputs, "trip_cost", fleet, sites, depot_sites)):
        trip_cost = np.where(np.isnan(agreed := agreed.transpose(1, 2, 0)), trip_cost, agreed)
    unit = {
        objective: np.array([plant.mean(name, stepwise=False) for plant in plants])
        for objective, name in (("cost", "unit_cost"), ("co2", "unit_co2"))
    }
    trip = {"cost": trip_cost, "co2": fleet.co2_per_km * driven}
    return Trunk(fleet, sites, supply, unit, may_stock, allowed, np.broadcast_to(km, allowed.shape), trip)
