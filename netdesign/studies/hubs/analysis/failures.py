"""A network of hubs without one hub or pipeline."""

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import Plan
from netdesign.solving.budget import Budget
from netdesign.studies.hubs.plan import UNTIED
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.operations import Network
from netdesign.studies.replanning import Part, Replan, by_site


def replan(problem: HubProblem, plan: Plan, failed: Part, budget: Budget) -> Replan:
    """Existing pipelines between the hubs may be used, even those that the plan's tree leaves idle."""
    number, places = problem.inputs.site_number, problem.inputs.places
    built = sum(row["cost"] for row in plan.tables["costs"] if row["item"] in ("hubs", msg("new pipelines")))
    hubs = np.array([number[row["hub"]] for row in plan.tables["hubs"] if (row["hub"],) != failed], int)
    if not len(hubs):
        return Replan(by_site(zip(number, problem.demand.sum(axis=1), strict=True)), built, 0.0)
    links = {frozenset((number[row["from"]], number[row["to"]])) for row in plan.tables["links"]}
    links |= set(map(frozenset, problem.candidates[np.argwhere(problem.links.exists & problem.links.allowed)].tolist()))
    links -= {frozenset(number[site] for site in failed)}
    network = Network(problem, hubs, sorted((min(link), max(link)) for link in links if link <= set(hubs.tolist())))
    columns = problem.candidate_of[hubs]
    trucking = np.where(problem.can_tie[:, columns], problem.distances.km.min(axis=0).T[:, columns], np.inf)
    nearest = np.where(np.isfinite(trucking).any(axis=1), hubs[trucking.argmin(axis=1)], UNTIED)
    nearest[hubs] = hubs
    found = network.retied(nearest, budget)
    return Replan(
        by_site((p.id, q) for p, q in zip(places, found.unserved, strict=True)), built + found.cost, found.risk
    )
