"""The best flows for a given tree: who gives how much of each product in surplus."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from netdesign.solving.goals import Goal, Solution
from netdesign.solving.milp import Programme
from netdesign.solving.rules import BrokenRule, lawful_objectives
from netdesign.studies.hubs.plan import UNTIED, HubDecisions, HubTree, evaluate
from netdesign.studies.hubs.problem import HubProblem

_TRACE = 1e-11  # A share of a product's demand that is the solver's rounding.


def with_best_flows(problem: HubProblem, tree: HubTree, goal: Goal) -> Solution | None:
    """The tree with its best flows for the goal, or None if no flows keep the rules.

    Flows are always found anew, because a mixed-integer solver's tolerance leaks tonnes through closed links.
    """
    tree = _with_idle_sites_tied(problem, tree)
    if not problem.has_surplus.any():
        return _if_lawful(problem, HubDecisions(tree, problem.supply - problem.demand))
    model = _declare_variables(problem, tree)
    _conserve_each_product(model)
    _respect_link_capacities(model)
    _respect_hub_capacities(model)
    _charge_objectives(model)
    return _solved(model, goal) or _solved(model, Goal(goal.weights))


def _if_lawful(problem: HubProblem, decisions: HubDecisions) -> Solution | None:
    with suppress(BrokenRule):
        return Solution(lawful_objectives(evaluate(problem, decisions)), decisions)
    return None


def _with_idle_sites_tied(problem: HubProblem, tree: HubTree) -> HubTree:
    """A site whose supply and demand leave nothing to carry goes with its nearest hub."""
    tables, hubs = problem.inputs.tables, tree.hubs
    named = {problem.inputs.site_number[row["site"]] for row in (*tables["supply"], *tables["demand"])}
    idle = [site for site in named if tree.hub_of[site] == UNTIED]
    hub_of = tree.hub_of.copy()
    km = np.where(problem.pins_allow.T, problem.distances.km.min(axis=0), np.inf)
    hub_of[idle] = hubs[km[problem.candidate_of[hubs]][:, idle].argmin(axis=0)]
    return HubTree(hub_of, tree.links)


@dataclass(frozen=True, eq=False)
class _FlowModel:
    """A linear programme in shares of each product's demand."""

    problem: HubProblem
    tree: HubTree
    programme: Programme
    demand: np.ndarray  # By product, and never 0.
    tails: np.ndarray  # By [way, link]: the candidate where it starts.
    heads: np.ndarray
    one: np.ndarray  # A variable that is 1, and bears the constants.
    given: np.ndarray  # By choice of supply.
    pumped: np.ndarray  # By [product, way, link].


def _declare_variables(problem: HubProblem, tree: HubTree) -> _FlowModel:
    programme, (products, sites) = Programme(), problem.choices
    demand = np.maximum(problem.demand.sum(axis=0), 1e-300)
    ends = problem.candidate_of[np.reshape(np.array(tree.links, int), (-1, 2))]
    tails, heads = ends.T, ends.T[::-1]
    one = programme.variables(np.array(True), low=1)
    most = np.minimum(problem.supply[sites, products] / demand[products], 1)
    given = programme.variables(np.ones(len(sites), bool), high=most)
    pumped = programme.variables(np.ones((len(demand), *tails.shape), bool))
    return _FlowModel(problem, tree, programme, demand, tails, heads, one, given, pumped)


def _conserve_each_product(model: _FlowModel) -> None:
    problem, hubs = model.problem, model.tree.hubs
    products, sites = problem.choices
    at = problem.candidate_of[hubs][:, None, None]
    arriving = (model.heads == at).astype(float) - (model.tails == at)  # By [hub, way, link].
    serves = model.tree.hub_of == hubs[:, None]
    fixed_net = serves @ (problem.supply * ~problem.has_surplus - problem.demand) / model.demand
    for product in range(len(model.demand)):
        mine = products == product
        # A balanced product's last hub follows from the others.
        rows = (hubs != hubs[-1]) | problem.has_surplus[product]
        giving = (serves[:, sites[mine]], model.given[None, mine])
        model.programme.equate(rows, giving, (arriving, model.pumped[None, product]), to=-fixed_net[:, product])


def _respect_link_capacities(model: _FlowModel) -> None:
    total = model.demand.sum()
    capacity = model.problem.links.capacity[model.tails[0], model.heads[0]] / total
    load = (model.demand[None, :, None] / total, model.pumped.transpose(2, 0, 1))
    model.programme.require(capacity < 1, load, high=capacity)


def _respect_hub_capacities(model: _FlowModel) -> None:
    """What a hub pumps on must fit in the room that its sites' demand leaves."""
    problem, total = model.problem, model.demand.sum()
    hubs = model.tree.hubs[problem.is_limited[problem.candidate_of[model.tree.hubs]]]
    if not len(hubs):
        return
    numbers = problem.candidate_of[hubs]
    room = problem.capacity[numbers] - (model.tree.hub_of == hubs[:, None]) @ problem.demand.sum(axis=1)
    leaving = (model.tails == numbers[:, None, None, None]) * model.demand[:, None, None] / total
    # A hub with less than no room is left to `evaluate`, which tells rounding from overload.
    model.programme.require(np.ones(len(hubs), bool), (leaving, model.pumped[None]), high=room.clip(0) / total)


def _charge_objectives(model: _FlowModel) -> None:
    problem, programme, demand = model.problem, model.programme, model.demand
    products, sites = problem.choices
    built = problem.fixed_cost[problem.candidate_of[model.tree.hubs]].sum()
    built += problem.links.build_cost[model.tails[0], model.heads[0]].sum()
    pumping = problem.links.unit_cost[:, model.tails, model.heads] * demand[:, None, None]
    programme.charge("cost", (built, model.one), (pumping, model.pumped))
    tied, hub = np.flatnonzero(problem.is_active), problem.candidate_of[model.tree.hub_of]
    for name, of_ties in problem.tie_objectives.items():
        of_giving = problem.choice_objectives[name][np.arange(len(sites)), hub[sites]] * demand[products]
        programme.charge(name, (of_ties[tied, hub[tied]].sum(), model.one), (of_giving, model.given))


def _solved(model: _FlowModel, goal: Goal) -> Solution | None:
    if (values := model.programme.solve_linear(goal)) is None:
        return None
    problem, shares = model.problem, values[model.given]
    products, sites = problem.choices
    sent = problem.supply - problem.demand
    given = np.where(shares < _TRACE, 0, shares * model.demand[products])
    is_all = given > sent[sites, products] - _TRACE * model.demand[products]
    sent[sites, products] = np.where(is_all, sent[sites, products], given)
    return _if_lawful(problem, HubDecisions(model.tree, sent))
