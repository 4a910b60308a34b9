"""Today's hubs, pipelines and ties as a plan."""

from dataclasses import replace

import numpy as np

from netdesign.messages import msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import require
from netdesign.studies.baseline import leave_out
from netdesign.studies.hubs.checks import hub_rule, hubs_today
from netdesign.studies.hubs.plan import UNTIED, HubPlan, HubTree, evaluate
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.operations import Network


def todays_plan(problem: HubProblem) -> Solution:
    """With the flows that serve the most at the least cost."""
    inputs, number = problem.inputs, problem.inputs.site_number
    hubs = np.array(sorted(number[site] for site in hubs_today(inputs)))
    may_be = np.array([hub_rule(inputs.tables["sites"][hub]) != "no" for hub in hubs])
    require(may_be, msg("only a site that may be a hub is one"), lambda n: problem.name(hubs[n]))
    hub_of, links = np.full(len(number), UNTIED), list[tuple[int, int]]()
    hub_of[hubs] = hubs
    for row in inputs.tables["today"]:
        start, end = number[row["from"]], number[row["to"]]
        hub, site = (start, end) if start in hubs else (end, start)
        if row["mode"] == "pipeline":
            links.append((min(start, end), max(start, end)))
        elif site in hubs:
            leave_out(inputs, row, msg("trucks do not run between hubs"))
        elif hub_of[site] not in (UNTIED, hub):
            leave_out(inputs, row, msg("a site is tied to one hub"))
        else:
            hub_of[site] = hub
    network = Network(problem, hubs, list(dict.fromkeys(links)))
    found = network.with_ties(hub_of)
    if found.unserved.any():  # What the pipelines cannot take is then named as their fault.
        found = replace(network, has_capacities=False).with_ties(hub_of)
    # Of the pipelines of a loop, the one that carries least is scored as idle.
    busiest_first = tuple(network.links[n] for n in np.argsort(-found.carried, kind="stable"))
    plan = HubPlan(HubTree(hub_of, busiest_first), found.sent)
    return Solution(evaluate(problem, plan).objectives, plan)
