"""Today's hubs, pipelines and ties as a plan."""

from dataclasses import replace

import numpy as np

from netdesign.messages import msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Rules
from netdesign.studies.baseline import leave_row_out
from netdesign.studies.hubs.checks import hub_rule, hubs_today
from netdesign.studies.hubs.plan import UNTIED, HubDecisions, HubTree, Link, evaluate
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.operations import Network


def todays_plan(problem: HubProblem, rules: Rules) -> Solution:
    """With the flows that serve the most at the least cost. The rules that it breaks are added to `rules`."""
    tree = _todays_tree(problem, rules)
    network = Network(problem, tree.hubs, tree.links)
    found = network.with_ties(tree.hub_of)
    if found.unserved.any():  # What the pipelines and hubs cannot take is then named as their fault.
        found = replace(network, has_capacities=False).with_ties(tree.hub_of)
    # Of the pipelines of a loop, the one that carries least is scored as idle.
    busiest_first = tuple(tree.links[n] for n in np.argsort(-found.carried, kind="stable"))
    decisions = HubDecisions(HubTree(tree.hub_of, busiest_first), found.sent)
    evaluation = evaluate(problem, decisions)
    rules.add(evaluation.broken)
    return Solution(evaluation.objectives, decisions)


def _todays_tree(problem: HubProblem, rules: Rules) -> HubTree:
    """As the rows give it, so its links may have loops and gaps."""
    inputs, number = problem.inputs, problem.inputs.site_number
    hubs = np.array(sorted(number[site] for site in hubs_today(inputs)))
    may_be = np.array([hub_rule(inputs.tables["sites"][hub]) != "no" for hub in hubs])
    rules.check(may_be, msg("only a site that may be a hub is one"), lambda n: problem.name(hubs[n]))
    hub_of, links = np.full(len(number), UNTIED), list[Link]()
    hub_of[hubs] = hubs
    for row in inputs.tables["today"]:
        start, end = number[row["from"]], number[row["to"]]
        hub, site = (start, end) if start in hubs else (end, start)
        if row["mode"] == "pipeline":
            links.append((min(start, end), max(start, end)))
        elif site in hubs:
            leave_row_out(rules, inputs, row, msg("trucks do not run between hubs"))
        elif hub_of[site] not in (UNTIED, hub):
            leave_row_out(rules, inputs, row, msg("a site is tied to one hub"))
        else:
            hub_of[site] = hub
    return HubTree(hub_of, tuple(dict.fromkeys(links)))
