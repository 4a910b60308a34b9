"""The routing study's inputs as arrays.

Nodes are the deliveries, followed by the depots. A customer whose demand is cut has several deliveries. Where a
demand can be cut in several ways, each way is a problem of its own, and `cut_as` leads from one to another.
"""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from netdesign.domain.costs import closing_costs, site_costs
from netdesign.domain.legs import SLACK, is_in_range
from netdesign.domain.pins import Pins
from netdesign.domain.risk import Risk
from netdesign.domain.span import site_capacities
from netdesign.geo.distances import Distances
from netdesign.geo.roads.routes import OUT
from netdesign.project.inputs import Inputs, column
from netdesign.studies.routing.checks import carried, demand_of, depots, needs
from netdesign.studies.routing.fleet import Fleet
from netdesign.studies.routing.plants import piped_links
from netdesign.studies.routing.trunk import Trunk, build_trunk, unmeasured_pipelines

MINUTES_A_DAY = 1440


class Loads(NamedTuple):
    """The deliveries to one customer."""

    full: tuple[float, ...]  # Each is some vehicle's capacity. The largest come first.
    rests: tuple[float, ...]  # A plan has one. The exact model has all that it may choose from.

    @classmethod
    def of(cls, demand: float, full: Iterable[float]) -> Self:
        full = tuple(sorted(full, reverse=True))
        return cls(full, (demand - math.fsum(full),))


Cut = tuple[Loads, ...]  # By customer.


def full_loads_in(quantity: float, capacity: float) -> int:
    """So many that some of the quantity, and at most one load, is left."""
    return math.ceil(quantity / capacity / SLACK) - 1


@dataclass(frozen=True, eq=False)
class RoutingProblem:
    inputs: Inputs
    distances: Distances
    demand: np.ndarray  # By customer, like the next two.
    may_cut: np.ndarray  # Whether no vehicle that can get there carries it all.
    cut: Cut
    site_of: np.ndarray  # By node.
    km: np.ndarray  # By [node, node]; infinite where the sea cuts them off.
    fleet: Fleet
    leg_cost: np.ndarray  # Tariffs by [vehicle, node, node], and NaN elsewhere. Empty if there are none.
    leg_minutes: np.ndarray
    closed: np.ndarray  # Likewise: whether the lane is closed.
    trunk: Trunk | None
    may_serve: np.ndarray  # By [delivery, depot]: whether no pin forbids it.
    _last_recut: list[Self] = field(default_factory=list, init=False)

    @cached_property
    def quantity(self) -> np.ndarray:
        """By delivery."""
        return np.array([load for loads in self.cut for load in (*loads.full, *loads.rests)], float)

    @cached_property
    def customer_of(self) -> np.ndarray:
        """By delivery."""
        return _customers(self.cut)

    @cached_property
    def is_full_load(self) -> np.ndarray:
        """By delivery."""
        return np.array([place < len(full) for full, rests in self.cut for place in range(len(full) + len(rests))])

    @cached_property
    def goes_alone(self) -> np.ndarray:
        """By delivery: the full loads that would leave room in a larger vehicle."""
        return self.is_full_load & (self.quantity < self.fleet.capacity.max())

    @cached_property
    def first_deliveries(self) -> np.ndarray:
        """By customer."""
        return np.searchsorted(self.customer_of, np.arange(len(self.cut)))

    @cached_property
    def has_choice_of_cut(self) -> np.ndarray:
        """By customer."""
        return self.may_cut & (len(set(self.fleet.capacity.tolist())) > 1)

    def cut_as(self, cut: Cut | None) -> Self:
        """With those deliveries. None stands for its own."""
        if cut is None or cut == self.cut:
            return self
        if known := [other for other in self._last_recut if other.cut == cut]:
            return known[0]
        stops = self.first_deliveries[_customers(cut)]
        nodes = np.r_[stops, self.deliveries : len(self.site_of)]
        other = replace(
            self,
            cut=cut,
            site_of=self.site_of[nodes],
            km=self.km[np.ix_(nodes, nodes)],
            leg_cost=self.leg_cost[:, nodes[:, None], nodes],
            leg_minutes=self.leg_minutes[:, nodes[:, None], nodes],
            closed=self.closed[:, nodes[:, None], nodes],
            may_serve=self.may_serve[stops],
        )
        self._last_recut[:] = [other]
        return other

    def allows(self, customer: int, loads: Loads) -> bool:
        """Whether the customer's demand may come in those loads."""
        (rest,), sizes = loads.rests, self.fleet.capacity
        is_cut_lawfully = self.may_cut[customer] and np.isin(loads.full, sizes).all() and rest > 0
        return bool(is_cut_lawfully or not loads.full) and rest <= sizes.max() * SLACK**2

    @property
    def deliveries(self) -> int:
        return len(self.quantity)

    @cached_property
    def depot_sites(self) -> np.ndarray:
        return self.site_of[self.deliveries :]

    @cached_property
    def products(self) -> list[str]:
        """The ids of those that are carried."""
        return carried(self.inputs)

    @cached_property
    def cargo(self) -> np.ndarray:
        """By [delivery, product]. Each load of a demand that is cut has its customer's mix."""
        columns = np.array([self.inputs.product_number[product] for product in self.products])
        mix = demand_of(self.inputs).by_site_and_product()[np.ix_(self.site_of[: self.deliveries], columns)]
        return self.quantity[:, None] * (mix / mix.sum(axis=1, keepdims=True))

    @cached_property
    def product_demand(self) -> np.ndarray:
        """By product."""
        first = self.first_deliveries
        return self.demand @ (self.cargo[first] / self.quantity[first, None])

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
    def _works_at_night(self) -> np.ndarray:
        return self._of_nodes("opens", 0) > self._of_nodes("closes")

    @cached_property
    def opens(self) -> np.ndarray:
        """Hours that span midnight are kept from the first midnight to the second morning, with a pause by day."""
        return np.where(self._works_at_night, 0.0, self._of_nodes("opens", 0))

    @cached_property
    def closes(self) -> np.ndarray:
        return self._of_nodes("closes") + np.where(self._works_at_night, MINUTES_A_DAY, 0)

    @cached_property
    def pauses(self) -> np.ndarray:
        """By node: no service starts after this time and before it `resumes`. Infinite without a pause."""
        return np.where(self._works_at_night, self._of_nodes("closes") * SLACK, np.inf)

    @cached_property
    def resumes(self) -> np.ndarray:
        return np.where(self._works_at_night, self._of_nodes("opens", 0), 0.0)

    def service_start(self, node: int | np.ndarray, arrival: float | np.ndarray) -> np.ndarray:
        """After any wait. It may be past closing."""
        return np.maximum(arrival, np.where(arrival > self.pauses[node], self.resumes[node], self.opens[node]))

    @cached_property
    def service(self) -> np.ndarray:
        """By node. A depot's is the loading before each route."""
        return self._of_nodes("service_minutes")

    @cached_property
    def has_windows(self) -> bool:
        return bool(np.isfinite(self.closes).any())

    @cached_property
    def open_km(self) -> np.ndarray:
        """Like `km`, and infinite too where a lane is closed to every vehicle."""
        return np.where(self.closed.all(axis=0), np.inf, self.km) if len(self.closed) else self.km

    @cached_property
    def depot_cost(self) -> np.ndarray:
        """Of being open."""
        return site_costs(self.inputs)[self.depot_sites]

    @cached_property
    def depot_capacity(self) -> np.ndarray:
        return site_capacities(self.inputs)[self.depot_sites]

    @cached_property
    def depot_exists(self) -> np.ndarray:
        return np.array([self.inputs.places[site].status == "existing" for site in self.depot_sites])

    @cached_property
    def may_close(self) -> np.ndarray:
        """By depot: whether it exists, and closing it could pay or be needed."""
        closing = closing_costs(self.inputs)[self.depot_sites]
        return self.depot_exists & (closing < (np.inf if self.depot_count else self.depot_cost))

    @cached_property
    def closing_cost(self) -> np.ndarray:
        """By depot: the cost of not being open."""
        return np.where(self.may_close, closing_costs(self.inputs)[self.depot_sites], 0.0)

    @cached_property
    def always_open(self) -> np.ndarray:
        return self.depot_exists & ~self.may_close

    @property
    def depot_count(self) -> int | None:
        return None if self.inputs.settings["depot_count"] == "auto" else self.inputs.settings["depot_count"]

    @cached_property
    def starts_at(self) -> np.ndarray:
        """By [vehicle, depot]."""
        return self.fleet.works_from(self.depot_sites)

    def direct_trips(self, weights: Mapping[str, float]) -> np.ndarray:
        """By [vehicle, customer, depot]: the weighted cost and CO2 of a route to that customer alone.

        It is infinite where home, pins, range, closures or hours forbid the route, whatever its load.
        """
        fleet, stops, homes = self.fleet, self.first_deliveries[:, None], np.arange(self.deliveries, len(self.site_of))
        out, back = (homes, stops), (stops, homes)
        km = self.km[out] + self.km[back]
        is_lawful = is_in_range(km, fleet.max_km[:, None, None]) & self.starts_at[:, None] & self.may_serve[stops[:, 0]]
        if len(self.closed):
            is_lawful &= ~self.closed[:, stops, homes]

        def on_leg(tariffs: np.ndarray, per_km: np.ndarray, leg: tuple[np.ndarray, ...]) -> np.ndarray:
            usual = per_km[:, None, None] * np.where(np.isfinite(km), self.km[leg], 0)
            agreed = tariffs[:, leg[0], leg[1]] if len(tariffs) else np.nan
            return np.where(np.isnan(agreed), usual, agreed)

        leaving = self.opens[homes] + self.service[homes]
        start = self.service_start(stops, leaving + on_leg(self.leg_minutes, fleet.pace, out))
        end = start + self.service[stops] + on_leg(self.leg_minutes, fleet.pace, back)
        is_lawful &= (start <= self.closes[stops] * SLACK) & (end <= self.closes[homes] * SLACK)
        cost = fleet.fixed_cost[:, None, None] + sum(on_leg(self.leg_cost, fleet.cost_per_km, x) for x in (out, back))
        co2 = fleet.co2_per_km[:, None, None] * np.where(np.isfinite(km), km, 0)
        return np.where(is_lawful, weights.get("cost", 0) * cost + weights.get("co2", 0) * co2, np.inf)


def _customers(cut: Cut) -> np.ndarray:
    return np.repeat(np.arange(len(cut)), [len(loads.full) + len(loads.rests) for loads in cut])


def build_problem(inputs: Inputs, only_from: Collection[str] | None = None) -> RoutingProblem:
    """With the usual cut: into loads of the largest vehicle that can get to each customer.

    `only_from` has the ids of the depots that may serve anyone, if not all may.
    """
    whole = _uncut_problem(inputs)
    if only_from is not None:
        whole = replace(whole, may_serve=whole.may_serve & [depot["id"] in only_from for depot in depots(inputs)])
    capacity, reaches = whole.fleet.capacity, np.isfinite(whole.direct_trips({})).any(axis=2)
    # A vehicle that cannot get there is no help, however large.
    largest = np.where(reaches | ~reaches.any(axis=0), capacity[:, None], 0).max(axis=0).tolist()
    pairs = zip(whole.demand.tolist(), largest, strict=True)
    cut = tuple(Loads.of(quantity, [size] * full_loads_in(quantity, size)) for quantity, size in pairs)
    return replace(whole, may_cut=np.array([bool(loads.full) for loads in cut])).cut_as(cut)


def _uncut_problem(inputs: Inputs) -> RoutingProblem:
    number, fleet, products = inputs.site_number, Fleet(inputs, "delivery"), carried(inputs)
    need = {number[site]: quantity for site, quantity in needs(inputs).items()}
    depot_sites = np.array([number[site["id"]] for site in depots(inputs)])
    site_of = np.r_[list(need), depot_sites]
    anchors = np.unique([*site_of, *unmeasured_pipelines(inputs)])
    distances, product = Distances(inputs, anchors), products[0] if len(products) == 1 else None
    return RoutingProblem(
        inputs=inputs,
        distances=distances,
        demand=np.array(list(need.values()), float),
        may_cut=np.zeros(len(need), bool),
        cut=tuple(Loads.of(quantity, ()) for quantity in need.values()),
        site_of=site_of,
        km=distances.km[OUT][np.ix_(np.searchsorted(anchors, site_of), site_of)],
        fleet=fleet,
        leg_cost=fleet.tariffs("leg_cost", site_of, site_of, product),
        leg_minutes=60 * fleet.tariffs("hours", site_of, site_of, product),
        closed=fleet.closed(site_of, site_of),
        trunk=build_trunk(inputs, distances, depot_sites) if inputs.tables["supply"] else None,
        may_serve=_pinned(inputs, depot_sites, list(need)),
    )


def _pinned(inputs: Inputs, depot_sites: np.ndarray, sites: list[int]) -> np.ndarray:
    """By [site, depot]. A depot's pins to plants, or along a pipeline, are about its stock and not its own demand."""
    starts = {inputs.places[site].id for site in depot_sites}
    piped = {(start, end) for start, end in piped_links(inputs) if end in starts}
    pins = [row for row in inputs.tables.get("pins", ()) if (row["from"], row["site"]) not in piped]
    allowed = Pins(inputs.with_tables(pins=pins)).allowed(depot_sites, sites)
    return allowed | ~allowed.any(axis=1, keepdims=True)
