"""A network of hubs without one hub or pipeline."""

import numpy as np

from netdesign.project.run import Plan
from netdesign.solving.budget import Budget
from netdesign.studies.hubs.plan import UNTIED, Link
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.results import BUILDING, COSTS, HUB_COSTS, HUBS, LINKS
from netdesign.studies.hubs.solve.operations import Network
from netdesign.studies.replanning import Part, Replan, by_site


def replan(problem: HubProblem, plan: Plan, failed: Part, budget: Budget) -> Replan:
    """Tie the sites again to the hubs that are left, for the least unserved and then the least cost."""
    number = problem.inputs.site_number
    built = sum(row["cost"] for row in COSTS.rows(plan) if row["item"] in (HUB_COSTS, BUILDING))
    hubs = np.array([number[row["hub"]] for row in HUBS.rows(plan) if (row["hub"],) != failed], int)
    if not len(hubs):
        return Replan(by_site(zip(number, problem.demand.sum(axis=1), strict=True)), built, 0.0)
    network = Network(problem, hubs, _links_left(problem, plan, failed, hubs))
    found = network.retied(_nearest_hubs(problem, hubs), budget)
    return Replan(by_site(zip(number, found.unserved, strict=True)), built + found.cost, found.risk)


def _links_left(problem: HubProblem, plan: Plan, failed: Part, hubs: np.ndarray) -> list[Link]:
    """Existing pipelines between the hubs may be used, even those that the plan's tree leaves idle."""
    number = problem.inputs.site_number
    links = {frozenset((number[row["from"]], number[row["to"]])) for row in LINKS.rows(plan)}
    links |= set(map(frozenset, problem.candidates[np.argwhere(problem.links.exists & problem.links.allowed)].tolist()))
    links -= {frozenset(number[site] for site in failed)}
    return sorted((min(link), max(link)) for link in links if link <= set(hubs.tolist()))


def _nearest_hubs(problem: HubProblem, hubs: np.ndarray) -> np.ndarray:
    """By site, among those that it can be tied to."""
    columns = problem.candidate_of[hubs]
    km = np.where(problem.can_tie[:, columns], problem.distances.km.min(axis=0).T[:, columns], np.inf)
    nearest = np.where(np.isfinite(km).any(axis=1), hubs[km.argmin(axis=1)], UNTIED)
    nearest[hubs] = hubs
    return nearest
