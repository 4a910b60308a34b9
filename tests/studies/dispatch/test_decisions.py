"""A plan's decisions by id, and what becomes of edits to them."""

import json

import pytest
from helpers.dispatch import RACK, TANKER, orders, small, two_depots
from oracles.dispatch import as_project, random_tables

import netdesign
from netdesign.messages import Phrase
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Rules, Unscorable
from netdesign.studies.catalog import STUDIES
from netdesign.studies.dispatch.decision_tables import read_decisions

STUDY = STUDIES["dispatch"]
ONCE, FLEET, HAS_TANKER = "each order is delivered once", "the fleet is large enough", "each order has a tanker"
UNFIT = "an order takes a depot that loads its product, and a tanker there that fits it (left out of the score)"


def scored(project, decisions):
    figures = STUDY.evaluator.evaluate(STUDY.open(STUDY.inputs(project)), decisions)
    return figures.objectives["cost"], dict(figures.broken)


def turn(order, depot="near", vehicle="T"):
    return {"order": order, "depot": depot, "vehicle": vehicle}


def share(count, vehicle="T", product="fuel"):
    return {"vehicle": vehicle, "product": product, "count": count}


def decided(turns, *shares):
    return {"sequence": turns, "tanker_shares": list(shares)}


@pytest.fixture(scope="module", params=[1, 2])
def searched(request):
    """A project whose tankers are scarce and shared among products, and a plan that is far from its best."""
    tables = random_tables(request.param, 40)
    tables["vehicles"] = [row | {"count": 3 * row["count"]} for row in tables["vehicles"]]
    project = as_project(tables)
    return project, netdesign.solve(project, "dispatch", method="ga", iterations=2).plans[0]


def test_a_plan_keeps_each_orders_depot_and_vehicle_in_turn():
    plan = netdesign.solve(small(orders=orders(200, 30)), "dispatch").plans[0]
    assert plan.decisions == decided([turn("o1"), turn("o0")], share(1))


def test_kept_decisions_give_the_plan_as_it_is_shown(searched):
    project, plan = searched
    session = STUDY.open(STUDY.inputs(project))
    decisions = read_decisions(session.problem, json.loads(json.dumps(plan.decisions)), Rules())
    assert session.tables(Solution(plan.objectives, decisions)) == plan.tables


def test_kept_decisions_cost_the_same_after_every_table_is_reordered(searched):
    project, plan = searched
    assert scored(project, plan.decisions) == (plan.objectives["cost"], {})
    for table in ("sites", "racks", "vehicles", "orders", "lanes"):
        project = project.with_rows(table, project.rows(table)[::-1])
    assert scored(project, plan.decisions) == (pytest.approx(plan.objectives["cost"], rel=1e-12), {})


@pytest.mark.parametrize(
    ("decisions", "cost", "broken"),
    [
        (decided([turn("o0"), turn("o1")], share(1)), 620, {}),
        (decided([turn("o1")], share(1)), 60, {ONCE: ("o0",)}),
        (decided([]), 0, {ONCE: ("o0", "o1")}),
        (decided([turn("o0"), turn("o1", "far", "U"), turn("o0")], share(1)), 800, {ONCE: ("o0",)}),
        (decided([turn("o0"), turn("o1")], share(2)), 220, {FLEET: ("T",)}),
        (decided([turn("o0"), turn("o1")], share(10**12)), 220, {FLEET: ("T",)}),
        (decided([turn("o0"), turn("o1")]), 220, {FLEET: ("T",)}),
        (decided([turn("o0"), turn("o1")], share(0)), 620, {HAS_TANKER: ("o0", "o1")}),
        (decided([turn("o0"), turn("o1", "far", "T")], share(1)), 60, {UNFIT: ("o1",), ONCE: ("o1",)}),
    ],
)
def test_an_edit_is_scored_and_each_rule_that_it_breaks_has_its_place(decisions, cost, broken):
    assert scored(two_depots(), decisions) == (cost, broken)


def test_a_product_without_a_share_gets_only_the_tankers_that_it_needs():
    day = orders(30, 200) + orders(30, product="oil")
    project = small(racks=[RACK, RACK | {"product": "oil"}], vehicles=[TANKER | {"count": 2}], orders=day)
    turns = [turn("o0"), turn("oil0")]
    assert scored(project, decided(turns)) == (120, {ONCE: ("o1",)})
    assert scored(project, decided(turns, share(2))) == (120, {ONCE: ("o1",), FLEET: ("T",)})


@pytest.mark.parametrize(
    ("decisions", "words"),
    [
        (decided([turn("o9")]), 'order "o9"'),
        (decided([turn("o0", depot="Atlantis")]), 'site "Atlantis"'),
        (decided([turn("o0", vehicle="X")]), 'vehicle "X"'),
        (decided([turn("o0")], share(1, vehicle="X")), 'vehicle "X"'),
        (decided([turn("o0")], share(1, product="tar")), 'product "tar"'),
        *((decided([turn("o0")], share(count)), "of T .* whole") for count in (-1, 0.5, "1", None, float("inf"))),
    ],
)
def test_decisions_without_figures_are_refused_by_name(decisions, words):
    with pytest.raises(Unscorable, match=words) as raised:
        scored(small(), decisions)
    assert isinstance(raised.value.args[0], Phrase)
