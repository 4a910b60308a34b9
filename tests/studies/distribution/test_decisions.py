"""A plan's decisions, kept by id and scored again."""

import json

import pytest
from helpers import amounts
from helpers.distribution import PIPE, TRUCK, needs, small, solve
from oracles.distribution import as_project, random_tables

from netdesign.messages import Phrase
from netdesign.solving.rules import Unscorable
from netdesign.studies.catalog import STUDIES

STUDY = STUDIES["distribution"]
LEFT_OUT = "a load takes an allowed lane and vehicle, and arrives within the horizon (left out of the score)"
ORDER = {"to": "c", "first_day": 1, "last_day": 3, "ordered": 8, "copy": 1}


def evaluate(project, decisions):
    return STUDY.evaluator.evaluate(STUDY.open(STUDY.inputs(project)), json.loads(json.dumps(decisions)))


def backwards(project):
    for name in project.tables:
        project = project.with_rows(name, project.rows(name)[::-1])
    return project


def load(day, **cells):
    return {"day": day, "vehicle": "truck", "from": "r", "to": "s", "product": "fuel", "loads": 1} | cells


def batch(day, quantity):
    return {"day": day, "from": "r", "to": "s", "product": "fuel", "quantity": quantity}


def test_like_loads_share_a_row_and_name_their_order():
    project = small(demand=needs("s", 25) + needs("c", 8), pipelines=[PIPE | {"capacity": 5, "build_cost": 0}])
    assert solve(project).plans[0].decisions == {
        "loads": [load(1, loads=2), load(1, **ORDER | {"last_day": 1})],
        "pumping": [batch(1, 5)],
    }


@pytest.mark.parametrize("seed", [1, 2, 3, 5, 6, 7])
def test_they_score_as_the_plan_did_in_any_order_of_the_rows(seed):
    project = as_project(random_tables(seed), False)
    plan = solve(project, method="search", iterations=50).plans[0]
    for each in (project, backwards(project)):
        found = evaluate(each, plan.decisions)
        assert (found.objectives, found.broken) == (pytest.approx(plan.objectives), ())


def test_orders_of_one_site_and_window_are_told_apart():
    project = small(demand=amounts(c=8) + amounts(c=8) + amounts(c=20))
    plan = solve(project).plans[0]
    assert {(row["ordered"], row["copy"]) for row in plan.decisions["loads"]} == {(8, 1), (8, 2), (20, 1)}
    assert evaluate(backwards(project), plan.decisions).objectives == {"uncovered": 0, "cost": 400}


@pytest.mark.parametrize(
    ("tables", "third_day", "cost", "broken"),
    [
        ({}, load(3), 600, {}),
        ({}, load(3, loads=0), 400, {"a day's demand arrives on that day": "s (fuel)"}),
        ({}, load(3, loads=0.5), 600, {"a truck leaves full": "r → s (fuel)"}),
        ({"supply": amounts(r=25)}, load(3), 600, {"no refinery ships more than its supply": "r (fuel)"}),
        (
            {"vehicles": [TRUCK | {"count": 1}]},
            load(3, loads=2),
            800,
            {"the trucks and pipelines suffice on each day": "truck"},
        ),
        (
            {"closures": [{"from": "r", "to": "s", "first_day": 3}]},
            load(3),
            600,
            {"no truck drives on a closed lane": "r → s (fuel)"},
        ),
        ({}, load(4), 400, {LEFT_OUT: "r → s on day 4", "a day's demand arrives on that day": "s (fuel)"}),
        ({"demand": needs("s", 10, 10)}, load(3, **{"from": "s", "to": "r"}), 400, {LEFT_OUT: "s → r on day 3"}),
    ],
)
def test_an_edit_is_scored_and_each_broken_rule_has_its_place(tables, third_day, cost, broken):
    found = evaluate(small(**tables), {"loads": [load(1), load(2), third_day], "pumping": []})
    assert found.objectives["cost"] == cost
    assert list(found.broken) == [(rule, (place,)) for rule, place in broken.items()]


def test_a_small_batch_is_a_broken_rule_and_pays_for_its_pipeline():
    project = small(demand=needs("s", 4), pipelines=[PIPE], products=[{"id": "fuel", "min_batch": 5}])
    found = evaluate(project, {"loads": [], "pumping": [batch(1, 4)]})
    assert (found.objectives["cost"], found.broken) == (120, (("no batch is below min_batch", ("r → s (fuel)",)),))


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"from": "Atlantis"}, "Atlantis"),
        ({"to": "Atlantis"}, "Atlantis"),
        ({"product": "nectar"}, "nectar"),
        ({"vehicle": "barge"}, "barge"),
        (ORDER | {"ordered": 9}, '"c" has an order for 9 of fuel'),
        ({"loads": -1}, "r → s"),
        ({"loads": "many"}, "r → s"),
        ({"loads": float("nan")}, "r → s"),
        ({"day": 1.5}, "r → s"),
        ({"day": None}, "r → s"),
    ],
)
def test_what_has_no_figures_is_refused_by_name(cells, words):
    with pytest.raises(Unscorable, match=words) as raised:
        evaluate(small(demand=needs("s", 10) + amounts(c=8)), {"loads": [load(1) | cells], "pumping": []})
    assert isinstance(raised.value.args[0], Phrase)
