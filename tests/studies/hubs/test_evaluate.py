"""Scoring decisions, by number and as they are kept by id."""

import json
import math

import numpy as np
import pytest
from helpers import CASES, amounts, in_a_row, project_of, site

import netdesign
from netdesign.solving.goals import Goal
from netdesign.solving.rules import Unscorable
from netdesign.studies.hubs import STUDY
from netdesign.studies.hubs.plan import HubDecisions, HubTree, evaluate
from netdesign.studies.hubs.problem import build_problem
from netdesign.studies.hubs.solve.flows import with_best_flows

NARROW = in_a_row(pipelines=[{"from": "a", "to": "b", "capacity": 9.0}])


def numbered(project, hub_of, links, sent):
    decisions = HubDecisions(HubTree(np.array(hub_of), links), np.array(sent, float)[:, None])
    return evaluate(build_problem(STUDY.inputs(project)), decisions)


def by_id(project, decisions):
    return STUDY.evaluator.evaluate(STUDY.open(STUDY.inputs(project)), decisions)


def ties(**hub_of):
    return [{"site": name, "hub": hub} for name, hub in hub_of.items()]


KEPT = {
    "allocation": ties(a="a", b="b", c="b"),
    "tree": [{"from": "a", "to": "b"}],
    "given": amounts(a=10),
    "part_served": [],
}


@pytest.mark.parametrize(
    ("hub_of", "links", "sent", "rule", "place"),
    [
        ([1, 1, 1], (), [10, 0, -10], "a site that must be a hub is one", "a"),
        ([0, 1, 1], (), [10, 0, -10], "the links are a tree over all the hubs", "b"),
        ([0, 1, 0], ((0, 1), (1, 0)), [10, 0, -10], "the links are a tree, with no loop", "b – a"),
        ([0, -1, -1], (), [10, 0, -10], "each site with something to carry is tied", "c"),
        ([0, -1, 0], ((0, 1),), [10, 0, -10], "links join hubs", "a – b"),
        ([0, -1, 0], (), [9, 0, -9], "each demand is met in full", "c (fuel)"),
        ([0, 0, 0], (), [9, 1, -10], "no site gives more than it has", "b (fuel)"),
        ([0, -1, 0], (), [9, 0, -10], "what is given is taken", "fuel"),
        ([0, 1, 1], ((0, 1),), [10, 0, -10], "no link carries more than its capacity", "a – b"),
    ],
)
def test_a_broken_rule_is_reported_with_its_place(hub_of, links, sent, rule, place):
    assert numbered(NARROW, hub_of, links, sent).broken == ((rule, (place,)),)


@pytest.mark.parametrize(
    ("project", "rule", "place"),
    [
        (in_a_row({"hubs.count": 1}), "there are as many hubs as asked for", "2 ≠ 1"),
        (in_a_row(pins=[{"site": "c", "from": "a"}]), "pins are kept", "c"),
        (in_a_row(pipelines=[{"from": "a", "to": "b", "status": "off"}]), "no link is forbidden", "a – b"),
    ],
)
def test_kept_decisions_are_held_to_the_project_as_it_is_now(project, rule, place):
    assert by_id(project, KEPT).broken == ((rule, (place,)),)


def test_a_leg_that_cannot_be_driven_is_reported_and_costs_nothing():
    sites = [site("bushehr", "refinery"), site("kharg")]
    project = project_of(sites=sites, supply=amounts(bushehr=1), demand=amounts(kharg=1))
    scored = numbered(project, [0, 0], (), [1, -1])
    assert scored.broken == (("trucks use only lanes that can be driven", ("bushehr – kharg",)),)
    assert scored.objectives == {"cost": 0, "risk": 0}


def test_a_solver_gets_no_plan_that_breaks_a_rule():
    tree, goal = HubTree(np.array([0, 1, 1]), ((0, 1),)), Goal({"cost": 1})
    assert with_best_flows(build_problem(STUDY.inputs(in_a_row())), tree, goal).objectives["cost"] == 700
    assert with_best_flows(build_problem(STUDY.inputs(NARROW)), tree, goal) is None


def test_a_plan_keeps_its_decisions_by_id():
    assert netdesign.solve(in_a_row(), "hubs", iterations=50).plans[0].decisions == KEPT


def test_kept_decisions_score_the_same_after_the_rows_are_reordered():
    project = netdesign.load(CASES / "hubs-10-surplus")
    plan = netdesign.solve(project, "hubs", method="search", iterations=100).plans[0]
    assert plan.decisions["tree"] == [{"from": row["from"], "to": row["to"]} for row in plan.tables["links"]] != []
    for table in ("sites", "products", "supply", "demand", "lanes"):
        project = project.with_rows(table, project.rows(table)[::-1])
    scored = by_id(project, json.loads(json.dumps(plan.decisions)))
    assert (scored.objectives, scored.broken) == (pytest.approx(plan.objectives, rel=1e-12), ())


@pytest.mark.parametrize(
    ("edit", "cost", "broken"),
    [
        ({"allocation": ties(a="a", b="b", c="a")}, 100 + 10 * 110, {}),
        ({"given": amounts(a=4), "part_served": amounts(c=4)}, 340, {"each demand is met in full": ("c (fuel)",)}),
        ({"given": []}, 700, {"what is given is taken": ("fuel",)}),
        (
            {"allocation": ties(a="a", c="b")},
            0,
            {
                "sites are tied to hubs": ("c",),
                "links join hubs": ("a – b",),
                "each site with something to carry is tied": ("c",),
            },
        ),
    ],
)
def test_an_edit_is_scored_with_the_rules_that_it_breaks(edit, cost, broken):
    scored = by_id(in_a_row(), KEPT | edit)
    assert (scored.objectives["cost"], dict(scored.broken)) == (pytest.approx(cost), broken)


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        ({"allocation": ties(a="a", c="Atlantis")}, '"Atlantis"'),
        ({"tree": [{"from": "a", "to": "Atlantis"}]}, '"Atlantis"'),
        ({"given": amounts("tar", a=10)}, '"tar"'),
        ({"given": amounts(a=-1)}, "quantity of a (fuel)"),
        ({"given": amounts(a=math.nan)}, "quantity of a (fuel)"),
        ({"given": [{"site": "a", "product": "fuel", "quantity": None}]}, "quantity of a (fuel)"),
        ({"given": amounts(a=5) * 2}, "a (fuel) is listed only once"),
        ({"allocation": [*KEPT["allocation"], *ties(c="a")]}, "c is listed only once"),
        ({"allocation": ties(a="a", c="c")}, "only candidates are hubs"),
        ({"allocation": []}, "one at least"),
    ],
)
def test_decisions_that_have_no_figures_are_refused(edit, words):
    with pytest.raises(Unscorable) as caught:
        by_id(in_a_row(), KEPT | edit)
    assert words in str(caught.value)
