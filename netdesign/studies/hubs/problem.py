"""The hubs study's inputs as arrays.

Sites are numbered as in the inputs. The sites that may be hubs are the candidates, numbered among themselves.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.domain.costs import building_costs, pipeline_rate, pumping_costs, site_costs, truck_rate
from netdesign.domain.pins import Pins
from netdesign.domain.risk import Risk
from netdesign.domain.span import over_span, site_capacities
from netdesign.domain.tariffs import Tariffs
from netdesign.geo.distances import Distances
from netdesign.geo.roads.routes import BACK, OUT
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.studies.hubs.checks import hub_rules, net_supply, spare_share


@dataclass(frozen=True, eq=False)
class Links:
    """By [candidate, candidate]. The figures of a link that is not allowed are 0."""

    allowed: np.ndarray
    exists: np.ndarray
    km: np.ndarray
    build_cost: np.ndarray
    capacity: np.ndarray  # Over the horizon.
    unit_cost: np.ndarray  # By [product, from, to].


@dataclass(frozen=True, eq=False)
class HubProblem:
    inputs: Inputs
    distances: Distances
    products: list[str]
    net: np.ndarray  # Supply less demand, by [site, product].
    candidates: np.ndarray  # Their site numbers.
    must: np.ndarray
    fixed_cost: np.ndarray
    capacity: np.ndarray  # By candidate: the most throughput as a hub.
    count: int | None
    truck_rate: float
    links: Links

    @cached_property
    def risk(self) -> Risk:
        return Risk(self.inputs, self.distances)

    @property
    def impact_area(self) -> np.ndarray:
        """By product."""
        return self.risk.impact_area

    @cached_property
    def candidate_of(self) -> np.ndarray:
        """By site, or -1."""
        numbers = np.full(len(self.net), -1)
        numbers[self.candidates] = np.arange(len(self.candidates))
        return numbers

    @cached_property
    def demand(self) -> np.ndarray:
        return np.maximum(-self.net, 0)

    @cached_property
    def supply(self) -> np.ndarray:
        """Of the products that anyone needs."""
        return np.maximum(self.net, 0) * self.demand.any(axis=0)

    @cached_property
    def has_surplus(self) -> np.ndarray:
        """By product: whether a plan can choose how much each supplier gives."""
        return (spare_share(self.net) > 0) & self.demand.any(axis=0)

    @cached_property
    def is_limited(self) -> np.ndarray:
        """By candidate: whether its capacity can bind. No hub of a tree handles more than all the demand."""
        return self.capacity < self.demand.sum()

    @cached_property
    def is_active(self) -> np.ndarray:
        return (self.supply + self.demand).any(axis=1)

    @cached_property
    def pins_allow(self) -> np.ndarray:
        """By [site, candidate]."""
        return Pins(self.inputs).allowed(self.candidates, range(len(self.net)))

    @cached_property
    def can_tie(self) -> np.ndarray:
        """By [site, candidate]: whether trucks can carry what the site needs and gives, and no pin forbids it."""
        km = self.distances.km
        reaches = np.isfinite(km[OUT].T) | ~self.demand.any(axis=1, keepdims=True)
        return self.pins_allow & reaches & (np.isfinite(km[BACK].T) | ~self.supply.any(axis=1, keepdims=True))

    @cached_property
    def _km(self) -> np.ndarray:
        return np.where(np.isfinite(self.distances.km), self.distances.km, 0)

    def name(self, site: int, product: int | None = None) -> str:
        name = self.inputs.places[site].name
        return name if product is None else msg("{site} ({product})", site=name, product=self.products[product])

    def trucking(self, way: int, quantities: np.ndarray) -> dict[str, np.ndarray]:
        """By [site, candidate]: the objectives of carrying each site's quantities from (OUT) or to a hub."""
        return {
            "cost": self.truck_rate * self._km[way].T * quantities.sum(axis=1)[:, None],
            "risk": self.risk.on_road(way, quantities @ self.impact_area).T,
        }

    @cached_property
    def tie_objectives(self) -> dict[str, np.ndarray]:
        """By [site, candidate]: of all the trucking that a tie settles, which leaves out surplus products' supply."""
        out, back = self.trucking(OUT, self.demand), self.trucking(BACK, self.supply * ~self.has_surplus)
        return {name: out[name] + back[name] for name in out}

    @cached_property
    def choices(self) -> tuple[np.ndarray, np.ndarray]:
        """The product and site of each supply of a surplus product."""
        products, sites = np.nonzero((self.supply * self.has_surplus).T)
        return products, sites

    @cached_property
    def choice_objectives(self) -> dict[str, np.ndarray]:
        """By [choice, candidate]: of trucking one unit to the hub."""
        products, sites = self.choices
        return {
            "cost": self.truck_rate * self._km[BACK].T[sites],
            "risk": self.risk.on_road(np.s_[BACK, :, sites], self.impact_area[products, None]),
        }


def build_problem(inputs: Inputs) -> HubProblem:
    rules = np.array(hub_rules(inputs))
    candidates = np.flatnonzero(rules != "no")
    distances = Distances(inputs, candidates)
    count = inputs.settings["count"]
    return HubProblem(
        inputs,
        distances,
        products=list(inputs.product_number),
        net=net_supply(inputs),
        candidates=candidates,
        must=rules[candidates] == "must",
        fixed_cost=site_costs(inputs)[candidates],
        capacity=site_capacities(inputs)[candidates],
        count=None if count == "auto" else count,
        truck_rate=truck_rate(inputs),
        links=_links(inputs, distances),
    )


def _links(inputs: Inputs, distances: Distances) -> Links:
    number = {inputs.places[site].id: i for i, site in enumerate(distances.anchors)}
    rows = [
        (([number[row["from"]], number[row["to"]]], [number[row["to"]], number[row["from"]]]), row)
        for row in inputs.tables["pipelines"]
        if row["from"] in number and row["to"] in number
    ]

    def stated(column: str, usual: np.ndarray) -> np.ndarray:
        for both_ways, row in rows:
            if row[column] is not None:
                usual[both_ways] = row[column]
        return usual

    hubs = distances.anchors
    km = stated("km", distances.pipeline_km.min(axis=0)[:, hubs])
    status = stated("status", np.full(km.shape, "candidate"))
    build_cost = building_costs(inputs, stated("build_cost", np.full(km.shape, np.nan)), km, status == "existing")
    rate, tariffs = pipeline_rate(inputs, as_share_of_trucking=True), Tariffs(inputs)
    usual_cost = pumping_costs(stated("unit_cost", np.full(km.shape, np.nan)), km, rate)
    unit_cost = np.empty((len(inputs.product_number), *km.shape))
    for product, place in inputs.product_number.items():
        unit_cost[place] = tariffs.table("unit_cost", hubs, hubs, None, product, usual_cost)
    allowed = (status != "off") & np.isfinite(build_cost) & np.isfinite(unit_cost).all(axis=0)
    allowed &= ~np.eye(len(km), dtype=bool)
    return Links(
        allowed,
        status == "existing",
        km,
        np.where(allowed, build_cost, 0),
        over_span(inputs, stated("capacity", np.full(km.shape, np.inf))),
        np.where(allowed, unit_cost, 0),
    )
