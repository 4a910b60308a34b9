"""The best flows for a given design: who gives how much of each product in surplus."""

from contextlib import suppress

import numpy as np

from netdesign.solving.goals import Goal, Solution
from netdesign.solving.milp import Programme
from netdesign.solving.rules import BrokenRule
from netdesign.studies.hubs.plan import UNTIED, HubPlan, HubTree, evaluate
from netdesign.studies.hubs.problem import HubProblem

_TRACE = 1e-11  # A share of a product's demand that is the solver's rounding.


def complete(problem: HubProblem, design: HubTree, goal: Goal) -> Solution | None:
    """The design with its best flows for the goal, or None if no flows keep the rules.

    Flows are always found anew, because a mixed-integer solver's tolerance leaks tonnes through closed links.
    """
    design = _with_idle_sites_tied(problem, design)
    if not problem.has_surplus.any():
        return _checked(problem, HubPlan(design, problem.supply - problem.demand))
    flows = _FlowProgramme(problem, design)
    return flows.best(goal) or flows.best(Goal(goal.weights))


def _checked(problem: HubProblem, plan: HubPlan) -> Solution | None:
    with suppress(BrokenRule):
        return Solution(evaluate(problem, plan).objectives, plan)
    return None


def _with_idle_sites_tied(problem: HubProblem, design: HubTree) -> HubTree:
    """A site whose supply and demand leave nothing to carry goes with its nearest hub."""
    tables, hubs = problem.inputs.tables, design.hubs
    named = {problem.inputs.site_number[row["site"]] for row in (*tables["supply"], *tables["demand"])}
    idle = [site for site in named if design.hub_of[site] == UNTIED]
    hub_of = design.hub_of.copy()
    km = np.where(problem.pins_allow.T, problem.distances.km.min(axis=0), np.inf)
    hub_of[idle] = hubs[km[problem.candidate_of[hubs]][:, idle].argmin(axis=0)]
    return HubTree(hub_of, design.links)


class _FlowProgramme:
    """A linear programme in shares of each product's demand. Its first variable is 1, and bears the constants."""

    def __init__(self, problem: HubProblem, design: HubTree) -> None:
        self._problem, self._design = problem, design
        self._programme = programme = Programme()
        products, sites = problem.choices
        self._demand = demand = np.maximum(problem.demand.sum(axis=0), 1e-300)
        one = programme.variables(np.array(True), low=1)
        most = np.minimum(problem.supply[sites, products] / demand[products], 1)
        self._given = programme.variables(np.ones(len(sites), bool), high=most)

        hubs = design.hubs
        ends = np.reshape(np.array(design.links, int), (-1, 2))
        arcs = np.stack([ends, ends[:, ::-1]])  # By [way, link, end].
        pumped = programme.variables(np.ones((len(demand), *arcs.shape[:2]), bool))
        arriving = (arcs[..., 1] == hubs[:, None, None]).astype(float) - (arcs[..., 0] == hubs[:, None, None])
        serves = design.hub_of == hubs[:, None]
        settled = serves @ (problem.supply * ~problem.has_surplus - problem.demand) / demand
        for product in range(len(demand)):
            mine = products == product
            # A balanced product's last hub follows from the others.
            rows = (hubs != hubs[-1]) | problem.has_surplus[product]
            giving = (serves[:, sites[mine]], self._given[None, mine])
            programme.equate(rows, giving, (arriving, pumped[None, product]), to=-settled[:, product])

        tails, heads = np.moveaxis(problem.candidate_of[arcs], -1, 0)
        capacity = problem.links.capacity[tails[0], heads[0]] / demand.sum()
        load = (demand[None, :, None] / demand.sum(), pumped.transpose(2, 0, 1))
        programme.require(capacity < 1, load, high=capacity)

        built = problem.fixed_cost[problem.candidate_of[hubs]].sum()
        built += problem.links.build_cost[tails[0], heads[0]].sum()
        pumping = problem.links.unit_cost[:, tails, heads] * demand[:, None, None]
        programme.charge("cost", (built, one), (pumping, pumped))
        tied, hub = np.flatnonzero(problem.is_active), problem.candidate_of[design.hub_of]
        for name, of_ties in problem.tie_objectives.items():
            of_giving = problem.choice_objectives[name][np.arange(len(sites)), hub[sites]] * demand[products]
            programme.charge(name, (of_ties[tied, hub[tied]].sum(), one), (of_giving, self._given))

    def best(self, goal: Goal) -> Solution | None:
        values = self._programme.solve_linear(goal)
        if values is None:
            return None
        problem, shares = self._problem, values[self._given]
        products, sites = problem.choices
        sent = problem.supply - problem.demand
        given = np.where(shares < _TRACE, 0, shares * self._demand[products])
        is_all = given > sent[sites, products] - _TRACE * self._demand[products]
        sent[sites, products] = np.where(is_all, sent[sites, products], given)
        return _checked(problem, HubPlan(self._design, sent))
