"""A hub plan's decisions, and `evaluate`: every rule and objective, with no solver."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import networkx as nx
import numpy as np

from netdesign.messages import joined, msg, numeral
from netdesign.solving.rules import Breach, Rules, needed_to_score
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.results import BUILDING, HUB_COSTS, PIPELINE, PUMPING, TRUCK, TRUCKING

UNTIED = -1
Link = tuple[int, int]

# As shares of demand: by how much a rule may be missed, and a flow that is only rounding.
_TOLERANCE = 1e-8
_NOISE = 1e-13


@dataclass(frozen=True, eq=False)
class HubTree:
    """The hubs, the links between them and each site's tie, in site numbers."""

    hub_of: np.ndarray  # A hub is tied to itself, and a site with nothing to carry may be UNTIED.
    links: tuple[Link, ...]

    @property
    def hubs(self) -> np.ndarray:
        return np.flatnonzero(self.hub_of == np.arange(len(self.hub_of)))


@dataclass(frozen=True, eq=False)
class HubDecisions:
    """All that a plan chooses. On a tree, what each site gives and takes fixes every flow."""

    tree: HubTree
    sent: np.ndarray  # By [site, product]: what it gives, or less than 0, takes.


class Flow(NamedTuple):
    """One product on one leg."""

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
    """A plan's figures, and the rules that it breaks."""

    flows: list[Flow]
    links: list[Link]  # Those that join hubs, each in the direction of most of its flow.
    throughput: np.ndarray  # By site: all that arrives, and what it gives itself.
    costs: dict[str, float]  # By what they pay for.
    broken: tuple[Breach, ...]

    @property
    def objectives(self) -> dict[str, float]:
        return {"cost": sum(self.costs.values()), "risk": float(sum(flow.risk for flow in self.flows))}


def evaluate(problem: HubProblem, decisions: HubDecisions) -> Evaluation:
    """Score any decisions whose hubs are candidates. Others raise Unscorable, since no distance to them is known.

    A tie or a link that leads to no hub, and a leg that cannot be driven, break a rule and add nothing to the figures.
    """
    rules, sent, number = Rules(), decisions.sent, problem.candidate_of
    tree = _among_hubs(problem, decisions.tree, rules)
    _check_hubs(problem, tree, rules)
    _check_quantities(problem, sent, rules)
    pumped, trucked = _pipeline_flows(problem, tree, sent, rules), _truck_flows(problem, tree, sent, rules)
    throughput = _throughput(sent, pumped + trucked)
    _check_hub_capacities(problem, tree.hubs, throughput, rules)
    costs = {
        HUB_COSTS: problem.fixed_cost[number[tree.hubs]].sum(),
        BUILDING: sum(problem.links.build_cost[number[a], number[b]] for a, b in tree.links),
        PUMPING: sum(flow.cost for flow in pumped),
        TRUCKING: sum(flow.cost for flow in trucked),
    }
    links = _along_most_flow(tree.links, pumped)
    costs = {item: float(cost) for item, cost in costs.items()}
    return Evaluation(pumped + trucked, links, throughput, costs, rules.broken)


def _between(problem: HubProblem, *ends: int) -> str:
    return joined(" – ", map(problem.name, ends))


def _among_hubs(problem: HubProblem, tree: HubTree, rules: Rules) -> HubTree:
    """Without the ties and links that lead to a site which is no hub."""
    hubs, hub_of = tree.hubs, tree.hub_of
    are_candidates = len(hubs) > 0 and (problem.candidate_of[hubs] >= 0).all()
    needed_to_score(are_candidates, msg("only candidates are hubs, and one at least"))
    leads_to_hub = (hub_of == UNTIED) | (hub_of[hub_of] == hub_of)
    rules.check(leads_to_hub, msg("sites are tied to hubs"), problem.name)
    joins_hubs = np.array([hub_of[a] == a and hub_of[b] == b for a, b in tree.links], bool)
    rules.check(joins_hubs, msg("links join hubs"), lambda n: _between(problem, *tree.links[n]))
    links = tuple(link for link, is_kept in zip(tree.links, joins_hubs, strict=True) if is_kept)
    return HubTree(np.where(leads_to_hub, hub_of, UNTIED), links)


def _check_hubs(problem: HubProblem, tree: HubTree, rules: Rules) -> None:
    hub_of, count, must = tree.hub_of, len(tree.hubs), problem.candidates[problem.must]
    rules.check(hub_of[must] == must, msg("a site that must be a hub is one"), lambda n: problem.name(must[n]))
    if problem.count and count != problem.count:
        counts = joined(" ≠ ", [numeral(count, "d"), numeral(problem.count, "d")])
        rules.check(False, msg("there are as many hubs as asked for"), counts)
    is_tied, is_idle = hub_of != UNTIED, ~problem.is_active
    rules.check(is_tied | is_idle, msg("each site with something to carry is tied"), problem.name)
    keeps_pins = problem.pins_allow[np.arange(len(hub_of)), problem.candidate_of[hub_of]]
    rules.check(keeps_pins | is_idle | ~is_tied, msg("pins are kept"), problem.name)


def _check_quantities(problem: HubProblem, sent: np.ndarray, rules: Rules) -> None:
    slack = _TOLERANCE * problem.demand.sum(axis=0)
    is_met = np.abs(np.maximum(-sent, 0) - problem.demand) <= _TOLERANCE * problem.demand
    rules.check(is_met, msg("each demand is met in full"), problem.name)
    rules.check(sent <= problem.supply + slack, msg("no site gives more than it has"), problem.name)
    rules.check(np.abs(sent.sum(axis=0)) <= slack, msg("what is given is taken"), problem.products.__getitem__)


def _throughput(sent: np.ndarray, flows: Iterable[Flow]) -> np.ndarray:
    arriving = np.zeros(len(sent))
    for flow in flows:
        arriving[flow.end] += flow.quantity
    return arriving + sent.clip(0).sum(axis=1)


def _check_hub_capacities(problem: HubProblem, hubs: np.ndarray, throughput: np.ndarray, rules: Rules) -> None:
    fits = throughput[hubs] <= problem.capacity[problem.candidate_of[hubs]] + _TOLERANCE * problem.demand.sum()
    rules.check(fits, msg("no hub handles more than its capacity"), lambda n: problem.name(hubs[n]))


def _truck_flows(problem: HubProblem, tree: HubTree, sent: np.ndarray, rules: Rules) -> list[Flow]:
    flows = []
    for site, product in np.argwhere(sent).tolist():
        hub, quantity = int(tree.hub_of[site]), float(sent[site, product])
        if hub in (site, UNTIED):
            continue
        start, end = (site, hub) if quantity > 0 else (hub, site)
        lane = problem.distances.index(start, end)
        km = float(problem.distances.km[lane])
        if not np.isfinite(km):
            rules.check(False, msg("trucks use only lanes that can be driven"), _between(problem, start, end))
            continue
        cost = abs(quantity) * problem.truck_rate * km
        risk = float(problem.risk.on_road(lane, abs(quantity)) * problem.impact_area[product])
        flows.append(Flow(start, end, product, abs(quantity), TRUCK, km, cost, risk))
    return flows


def _forest(problem: HubProblem, tree: HubTree, rules: Rules) -> nx.Graph:
    """Of the links, without each that closes a loop with earlier ones."""
    forest, groups = nx.empty_graph(tree.hubs.tolist()), nx.utils.UnionFind()
    for ends in tree.links:
        where, is_new = partial(_between, problem, *ends), groups[ends[0]] != groups[ends[1]]
        rules.check(problem.links.allowed[*problem.candidate_of[list(ends)]], msg("no link is forbidden"), where)
        rules.check(is_new, msg("the links are a tree, with no loop"), where)
        if is_new:
            groups.union(*ends)
            forest.add_edge(*ends)
    return forest


def _pipeline_flows(problem: HubProblem, tree: HubTree, sent: np.ndarray, rules: Rules) -> list[Flow]:
    """A link carries the net supply of all the sites below it."""
    links, forest = problem.links, _forest(problem, tree, rules)
    roots = [min(group) for group in sorted(nx.connected_components(forest), key=len, reverse=True)]
    is_largest = np.arange(len(roots)) == 0
    rules.check(is_largest, msg("the links are a tree over all the hubs"), lambda n: problem.name(roots[n]))
    below = {hub: sent[tree.hub_of == hub].sum(axis=0) for hub in tree.hubs.tolist()}
    demand = problem.demand.sum(axis=0)
    # What rounding leaves unbalanced must not show up as a trickle towards the root.
    noise = _NOISE * demand + np.minimum(np.abs(sent.sum(axis=0)), _TOLERANCE * demand)
    flows = []
    for upper, lower in reversed([edge for root in roots for edge in nx.bfs_edges(forest, root)]):
        upwards = below[lower]
        below[upper] = below[upper] + upwards
        link = problem.candidate_of[lower], problem.candidate_of[upper]
        fits = np.abs(upwards).sum() <= links.capacity[link] * (1 + _TOLERANCE) + noise.sum()
        rules.check(fits, msg("no link carries more than its capacity"), partial(_between, problem, upper, lower))
        for product in np.flatnonzero(np.abs(upwards) > noise).tolist():
            way = 1 if upwards[product] > 0 else -1
            start, end = (lower, upper)[::way]
            quantity = abs(float(upwards[product]))
            cost = float(quantity * links.unit_cost[product][link[::way]])
            flows.append(Flow(start, end, product, quantity, PIPELINE, float(links.km[link]), cost, 0.0))
    return flows[::-1]


def _along_most_flow(links: Iterable[Link], flows: Iterable[Flow]) -> list[Link]:
    carried: dict[Link, float] = {}
    for flow in flows:
        carried[flow.start, flow.end] = carried.get((flow.start, flow.end), 0) + flow.quantity
    return [(b, a) if carried.get((b, a), 0) > carried.get((a, b), 0) else (a, b) for a, b in links]
