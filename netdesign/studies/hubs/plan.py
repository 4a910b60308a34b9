"""A hub plan's decisions, and `evaluate`: every rule and objective, with no solver."""

from dataclasses import dataclass
from typing import NamedTuple

import networkx as nx
import numpy as np

from netdesign.solving.goals import require
from netdesign.studies.hubs.problem import HubProblem

UNTIED = -1
_TOLERANCE = 1e-8  # As a share of a product's demand.
_NOISE = 1e-13


@dataclass(frozen=True, eq=False)
class Design:
    """In site numbers."""

    hub_of: np.ndarray  # A hub is tied to itself, and a site with nothing to carry may be UNTIED.
    links: tuple[tuple[int, int], ...]

    @property
    def hubs(self) -> np.ndarray:
        return np.flatnonzero(self.hub_of == np.arange(len(self.hub_of)))


@dataclass(frozen=True, eq=False)
class HubPlan:
    design: Design
    sent: np.ndarray  # By [site, product]: what it gives, or less than 0, takes. On a tree this fixes all flows.


class Flow(NamedTuple):
    start: int
    end: int
    product: int
    quantity: float
    mode: str
    km: float
    cost: float
    risk: float


@dataclass(frozen=True)
class Evaluation:
    flows: list[Flow]
    costs: dict[str, float]  # By what they pay for.

    @property
    def objectives(self) -> dict[str, float]:
        return {"cost": sum(self.costs.values()), "risk": float(sum(flow.risk for flow in self.flows))}


def evaluate(problem: HubProblem, plan: HubPlan) -> Evaluation:
    _check_hubs(problem, plan.design)
    _check_quantities(problem, plan.sent)
    pumped, trucked = _pipeline_flows(problem, plan), _truck_flows(problem, plan)
    number = problem.candidate_of
    costs = {
        "hubs": problem.fixed_cost[number[plan.design.hubs]].sum(),
        "new pipelines": sum(problem.links.build_cost[number[a], number[b]] for a, b in plan.design.links),
        "pumping": sum(flow.cost for flow in pumped),
        "trucking": sum(flow.cost for flow in trucked),
    }
    return Evaluation(pumped + trucked, {name: float(cost) for name, cost in costs.items()})


def _check_hubs(problem: HubProblem, design: Design) -> None:
    hubs = set(design.hubs.tolist())
    require(hubs and hubs <= set(problem.candidates.tolist()), "only candidates are hubs, and one at least")
    require(hubs >= set(problem.candidates[problem.must].tolist()), "a site that must be a hub is one")
    require(problem.count in (None, len(hubs)), "there are as many hubs as asked for")
    require(set(design.hub_of.tolist()) - {UNTIED} <= hubs, "sites are tied to hubs")
    require((design.hub_of[problem.is_active] != UNTIED).all(), "each site with something to carry is tied")


def _check_quantities(problem: HubProblem, sent: np.ndarray) -> None:
    slack = _TOLERANCE * problem.demand.sum(axis=0)
    require(np.array_equal(np.maximum(-sent, 0), problem.demand), "each demand is met in full")
    require((sent <= problem.supply + slack).all(), "no site gives more than it has")
    require((np.abs(sent.sum(axis=0)) <= slack).all(), "what is given is taken")


def _truck_flows(problem: HubProblem, plan: HubPlan) -> list[Flow]:
    flows = []
    for site, product in np.argwhere(plan.sent).tolist():
        hub, quantity = int(plan.design.hub_of[site]), float(plan.sent[site, product])
        if hub != site:
            start, end = (site, hub) if quantity > 0 else (hub, site)
            lane = problem.distances.index(start, end)
            km = float(problem.distances.km[lane])
            require(np.isfinite(km), "trucks use only lanes that can be driven")
            cost = abs(quantity) * problem.truck_rate * km
            risk = float(abs(quantity) * problem.distances.risk[lane] * problem.impact_area[product])
            flows.append(Flow(start, end, product, abs(quantity), "truck", km, cost, risk))
    return flows


def _pipeline_flows(problem: HubProblem, plan: HubPlan) -> list[Flow]:
    hubs, links = plan.design.hubs.tolist(), problem.links
    tree = nx.MultiGraph(plan.design.links)
    tree.add_nodes_from(hubs)
    require(len(tree) == len(hubs) and nx.is_tree(tree), "the links are a tree over the hubs")
    below = {hub: plan.sent[plan.design.hub_of == hub].sum(axis=0) for hub in hubs}
    demand = problem.demand.sum(axis=0)
    # What rounding leaves unbalanced must not show up as a trickle towards the root.
    noise = _NOISE * demand + np.abs(plan.sent.sum(axis=0))
    flows = []
    for upper, lower in reversed(list(nx.bfs_edges(tree, hubs[0]))):
        upwards = below[lower]
        below[upper] = below[upper] + upwards
        link = problem.candidate_of[lower], problem.candidate_of[upper]
        require(links.allowed[link], "no link is forbidden")
        most = links.capacity[link] * (1 + _TOLERANCE) + noise.sum()
        require(np.abs(upwards).sum() <= most, "no link carries more than its capacity")
        for product in np.flatnonzero(np.abs(upwards) > noise).tolist():
            way = 1 if upwards[product] > 0 else -1
            start, end = (lower, upper)[::way]
            quantity = abs(float(upwards[product]))
            cost = float(quantity * links.unit_cost[product][link[::way]])
            flows.append(Flow(start, end, product, quantity, "pipeline", float(links.km[link]), cost, 0.0))
    return flows[::-1]
