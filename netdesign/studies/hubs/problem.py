"""The hubs study's inputs as arrays.

Sites are numbered as in the inputs. The sites that may be hubs are the candidates, numbered among themselves.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.domain.pins import Pins
from netdesign.geo.distances import Distances
from netdesign.geo.roads.routes import BACK, OUT
from netdesign.project.inputs import Inputs, impact_area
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
    impact_area: np.ndarray  # By product.
    net: np.ndarray  # Supply less demand, by [site, product].
    candidates: np.ndarray  # Their site numbers.
    must: np.ndarray
    fixed_cost: np.ndarray
    count: int | None
    truck_rate: float
    links: Links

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
        return self.inputs.places[site].name + ("" if product is None else f" ({self.products[product]})")

    def trucking(self, way: int, quantities: np.ndarray) -> dict[str, np.ndarray]:
        """By [site, candidate]: the objectives of carrying each site's quantities from (OUT) or to a hub."""
        return {
            "cost": self.truck_rate * self._km[way].T * quantities.sum(axis=1)[:, None],
            "risk": self.distances.risk[way].T * (quantities @ self.impact_area)[:, None],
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
            "risk": self.distances.risk[BACK].T[sites] * self.impact_area[products, None],
        }


def build_problem(inputs: Inputs) -> HubProblem:
    sites, products = inputs.tables["sites"], inputs.tables["products"]
    rules = np.array(hub_rules(inputs))
    candidates = np.flatnonzero(rules != "no")
    distances = Distances(inputs, candidates)
    count = inputs.settings["count"]
    return HubProblem(
        inputs,
        distances,
        products=[product["id"] for product in products],
        impact_area=np.array(list(map(impact_area, products)), float),
        net=net_supply(inputs),
        candidates=candidates,
        must=rules[candidates] == "must",
        fixed_cost=np.array([sites[site]["fixed_cost"] for site in candidates], float),
        count=None if count == "auto" else count,
        truck_rate=inputs.settings["truck_rate"],
        links=_links(inputs, distances),
    )


def _links(inputs: Inputs, distances: Distances) -> Links:
    settings = inputs.settings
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

    def priced(rate: float) -> np.ndarray:
        return np.multiply(rate, km, out=np.zeros_like(km), where=rate > 0)

    km = stated("km", distances.pipeline_km.min(axis=0)[:, distances.anchors])
    status = stated("status", np.full(km.shape, "candidate"))
    build_cost = stated("build_cost", np.where(status == "existing", 0, priced(settings["build_per_km"] or 0)))
    usual_cost = stated("unit_cost", priced(settings["alpha"] * settings["truck_rate"]))
    unit_cost = _with_tariffs(inputs, number, usual_cost)
    allowed = (status != "off") & np.isfinite(build_cost) & np.isfinite(unit_cost).all(axis=0)
    allowed &= ~np.eye(len(km), dtype=bool)
    return Links(
        allowed,
        status == "existing",
        km,
        np.where(allowed, build_cost, 0),
        stated("capacity", np.full(km.shape, np.inf)) * inputs.project.setting("days"),
        np.where(allowed, unit_cost, 0),
    )


def _with_tariffs(inputs: Inputs, number: dict[str, int], usual: np.ndarray) -> np.ndarray:
    """A tariff holds both ways unless the reverse is listed too, and one for a product beats one for all."""
    products = {product["id"]: k for k, product in enumerate(inputs.tables["products"])}
    costs = np.repeat(usual[None], len(products), axis=0)
    rows = [
        row
        for row in inputs.tables["tariffs"]
        if row["unit_cost"] is not None and not row["vehicle"] and row["from"] in number and row["to"] in number
    ]
    for is_specific in (False, True):
        for start, end in (("to", "from"), ("from", "to")):
            for row in rows:
                if bool(row["product"]) == is_specific:
                    which = products[row["product"]] if is_specific else slice(None)
                    costs[which, number[row[start]], number[row[end]]] = row["unit_cost"]
    return costs
