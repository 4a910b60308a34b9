"""A hub plan's decisions, and `evaluate`: every rule and objective, with no solver."""

from dataclasses import dataclass
from typing import NamedTuple

import networkx as nx
import numpy as np

from netdesign.messages import msg
from netdesign.solving.rules import require
from netdesign.studies.hubs.problem import HubProblem

UNTIED = -1
_TOLERANCE = 1e-8  # As a share of a product's demand.
_NOISE = 1e-13


@dataclass(frozen=True, eq=False)
class HubTree:
    """In site numbers."""

    hub_of: np.ndarray  # A hub is tied to itself, and a site with nothing to carry may be UNTIED.
    links: tuple[tuple[int, int], ...]

    @property
    def hubs(self) -> np.ndarray:
        return np.flatnonzero(self.hub_of == np.arange(len(self.hub_of)))


@dataclass(frozen=True, eq=False)
class HubPlan:
    design: HubTree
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
        msg("new pipelines"): sum(problem.links.build_cost[number[a], number[b]] for a, b in plan.design.links),
        "pumping": sum(flow.cost for flow in pumped),
        "trucking": sum(flow.cost for flow in trucked),
    }
    return Evaluation(pumped + trucked, {name: float(cost) for name, cost in costs.items()})


def _check_hubs(problem: HubProblem, design: HubTree) -> None:
    hubs, sites, name = set(design.hubs.tolist()), np.arange(len(design.hub_of)), problem.name
    require(bool(hubs) and hubs <= set(problem.candidates.tolist()), msg("only candidates are hubs, and one at least"))
    require(set(design.hub_of.tolist()) - {UNTIED} <= hubs, msg("sites are tied to hubs"))
    must = problem.candidates[problem.must]
    require(design.hub_of[must] == must, msg("a site that must be a hub is one"), lambda n: name(must[n]))
    require(
        problem.count in (None, len(hubs)), msg("there are as many hubs as asked for"), f"{len(hubs)} ≠ {problem.count}"
    )
    require((design.hub_of != UNTIED) | ~problem.is_active, msg("each site with something to carry is tied"), name)
    require(problem.pins_allow[sites, problem.candidate_of[design.hub_of]] | ~problem.is_active, msg("pins are kept"))


def _check_quantities(problem: HubProblem, sent: np.ndarray) -> None:
    slack = _TOLERANCE * problem.demand.sum(axis=0)
    require(np.maximum(-sent, 0) == problem.demand, msg("each demand is met in full"), problem.name)
    require(sent <= problem.supply + slack, msg("no site gives more than it has"))
    require(np.abs(sent.sum(axis=0)) <= slack, msg("what is given is taken"))


def _truck_flows(problem: HubProblem, plan: HubPlan) -> list[Flow]:
    flows = []
    for site, product in np.argwhere(plan.sent).tolist():
        hub, quantity = int(plan.design.hub_of[site]), float(plan.sent[site, product])
        if hub != site:
            start, end = (site, hub) if quantity > 0 else (hub, site)
            lane = problem.distances.index(start, end)
            km = float(problem.distances.km[lane])
            require(np.isfinite(km), msg("trucks use only lanes that can be driven"))
            cost = abs(quantity) * problem.truck_rate * km
            risk = float(abs(quantity) * problem.distances.risk[lane] * problem.impact_area[product])
            flows.append(Flow(start, end, product, abs(quantity), "truck", km, cost, risk))
    return flows


def _forest(problem: HubProblem, design: HubTree) -> nx.Graph:
    """Of the links, without each that closes a loop with earlier ones."""
    forest, groups = nx.empty_graph(design.hubs.tolist()), nx.utils.UnionFind()
    for ends in design.links:
        require(all(end in forest for end in ends), msg("links join hubs"))
        where = " – ".join(map(problem.name, ends))
        require(problem.links.allowed[*problem.candidate_of[list(ends)]], msg("no link is forbidden"), where)
        require(is_new := groups[ends[0]] != groups[ends[1]], msg("the links are a tree, with no loop"), where)
        if is_new:
            groups.union(*ends)
            forest.add_edge(*ends)
    return forest


def _pipeline_flows(problem: HubProblem, plan: HubPlan) -> list[Flow]:
    hubs, links, forest = plan.design.hubs.tolist(), problem.links, _forest(problem, plan.design)
    roots = [min(group) for group in sorted(nx.connected_components(forest), key=len, reverse=True)]
    require(np.arange(len(roots)) == 0, msg("the links are a tree over all the hubs"), lambda n: problem.name(roots[n]))
    below = {hub: plan.sent[plan.design.hub_of == hub].sum(axis=0) for hub in hubs}
    demand = problem.demand.sum(axis=0)
    # What rounding leaves unbalanced must not show up as a trickle towards the root.
    noise = _NOISE * demand + np.abs(plan.sent.sum(axis=0))
    flows = []
    for upper, lower in reversed([edge for root in roots for edge in nx.bfs_edges(forest, root)]):
        upwards = below[lower]
        below[upper] = below[upper] + upwards
        link = problem.candidate_of[lower], problem.candidate_of[upper]
        most, where = (
            links.capacity[link] * (1 + _TOLERANCE) + noise.sum(),
            " – ".join(map(problem.name, (upper, lower))),
        )
        require(np.abs(upwards).sum() <= most, msg("no link carries more than its capacity"), where)
        for product in np.flatnonzero(np.abs(upwards) > noise).tolist():
            way = 1 if upwards[product] > 0 else -1
            start, end = (lower, upper)[::way]
            quantity = abs(float(upwards[product]))
            cost = float(quantity * links.unit_cost[product][link[::way]])
            flows.append(Flow(start, end, product, quantity, "pipeline", float(links.km[link]), cost, 0.0))
    return flows[::-1]
