import json
import math
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from helpers import CASES, amounts, hard_project, in_a_row, project_of, site

import netdesign
from netdesign.solving.fronts import front_metrics
from netdesign.studies.catalog import STUDIES

PROVEN = [
    pytest.param(file.parent, entry, id=f"{file.parent.name}-{entry['objective']}-{''.join(entry['set'])}")
    for file in sorted(CASES.glob("hubs-*/expected.json"))
    for entry in json.loads(file.read_text("utf-8"))
]


def plan_of(project, **options):
    return netdesign.solve(project, "hubs", **options).plans[0]


@pytest.mark.parametrize(("case", "entry"), PROVEN)
def test_proven_optima(case, entry):
    settings = dict(change.split("=") for change in entry["set"])
    run = netdesign.solve(netdesign.load(case), "hubs", objective=entry["objective"], settings=settings, time_limit=300)
    assert run.status == "optimal"
    assert {name: run.plans[0].objectives[name] for name in entry["objectives"]} == pytest.approx(
        entry["objectives"], rel=1e-8
    )


@pytest.mark.parametrize("factor", [1e-12, 1e9])
@pytest.mark.parametrize("method", ["auto", "exact"])
def test_the_unit_of_money_changes_no_plan(factor, method):
    project = netdesign.load(CASES / "hubs-10-surplus")
    sites = [{**row, "fixed_cost": row.get("fixed_cost", 0) * factor} for row in project.rows("sites")]
    rates = {"truck_rate": 0.08 * factor, "build_per_km": 900 * factor}
    run = netdesign.solve(project.with_rows("sites", sites), "hubs", settings=rates, method=method)
    assert (run.status, run.plans[0].objectives["cost"]) == ("optimal", pytest.approx(4388151.88 * factor, rel=1e-8))


def test_a_plan_that_can_be_checked_by_hand():
    plan = plan_of(in_a_row())
    assert plan.objectives == pytest.approx({"cost": 100 + 10 * 50 + 10 * 10, "risk": 10 * 10 * 0.01 * math.pi})
    assert {row["site"]: row["hub"] for row in plan.tables["allocation"]} == {"a": "a", "b": "b", "c": "b"}
    assert [(r["from"], r["to"], r["mode"], r["quantity"]) for r in plan.tables["flows"]] == [
        ("a", "b", "pipeline", 10),
        ("b", "c", "truck", 10),
    ]
    assert plan.tables["flows"][0]["risk"] is None
    assert plan.tables["sourcing"] == [{"from": "a", "to": "c", "product": "fuel", "quantity": 10}]
    assert [row["volume_share"] for row in plan.tables["modes"]] == pytest.approx([10 / 11, 1 / 11])


@pytest.mark.parametrize(
    ("pipeline", "cost"),
    [
        ({"status": "off"}, 1100),
        ({"status": "candidate", "build_cost": 50.0}, 750),
        ({"km": 20.0}, 300),
        ({"unit_cost": 1.0}, 210),
        ({"capacity": 4.9}, 1100),
        ({"capacity": 5.0}, 700),
    ],
)
def test_a_pipeline_row_describes_its_link_both_ways(pipeline, cost):
    project = in_a_row({"days": 2}, pipelines=[{"from": "b", "to": "a", **pipeline}])
    assert plan_of(project).objectives["cost"] == pytest.approx(cost)


def test_the_most_specific_tariff_wins():
    tariffs = [
        {"from": "a", "to": "b", "unit_cost": 7.0},
        {"from": "b", "to": "a", "product": "fuel", "unit_cost": 2.0},
    ]
    assert plan_of(in_a_row(tariffs=tariffs[:1])).objectives["cost"] == pytest.approx(270)
    assert plan_of(in_a_row(tariffs=tariffs)).objectives["cost"] == pytest.approx(220)


def test_a_site_serves_itself_first_and_is_still_tied():
    plan = plan_of(in_a_row(supply=amounts(a=10, c=10)))
    assert plan.objectives["cost"] == 0
    assert {row["site"]: row["hub"] for row in plan.tables["allocation"]} == {"a": "a", "c": "a"}


def test_sites_that_are_off_and_rows_of_other_studies_are_ignored():
    project = in_a_row(demand=[*amounts(c=10), {**amounts(c=99)[0], "studies": "routing"}])
    sites = [{**row, "status": "off"} if row["id"] == "b" else row for row in project.rows("sites")]
    assert plan_of(project.with_rows("sites", sites)).objectives["cost"] == pytest.approx(1100)


def test_a_tonne_is_not_lost_among_millions():
    project = in_a_row(supply=amounts(a=5e8), demand=amounts(b=1e8, c=1))
    flows = {(row["from"], row["to"]): row["quantity"] for row in plan_of(project).tables["flows"]}
    assert flows == pytest.approx({("a", "b"): 1e8 + 1, ("b", "c"): 1}, abs=1e-3)


def test_who_supplies_whom_adds_up_to_each_demand(solved_example):
    received = Counter()
    for row in solved_example.runs[0].plans[0].tables["sourcing"]:
        received[row["to"], row["product"]] += row["quantity"]
    assert received == pytest.approx(
        {(row["site"], row["product"]): row["quantity"] for row in solved_example.rows("demand")}
    )


def test_the_example_opens_the_published_tenth_hub(solved_example):
    run = solved_example.runs[0]
    tables = run.plans[0].tables
    assert run.status == "optimal"
    assert [row["hub"] for row in tables["hubs"] if row["status"] == "opened"] == ["chaharmahal"]
    assert [(row["from"], row["to"]) for row in tables["links"] if row["status"] == "new"] == [
        ("isfahan", "chaharmahal")
    ]
    assert {"site": "kohgiluyeh", "hub": "chaharmahal"} in tables["allocation"]
    assert {route.source for route in run.routes} == {"atlas"}
    assert set(run.payoff) == {"cost", "risk"}


def test_an_unproven_plan_is_called_feasible():
    run = netdesign.solve(hard_project(), "hubs", iterations=500)
    assert run.status == "feasible"
    assert run.plans[0].bound is None or run.plans[0].bound < run.plans[0].objectives["cost"]


def test_the_linear_relaxation_bounds_a_case_too_large_to_prove(monkeypatch):
    monkeypatch.setattr("netdesign.studies.hubs.solve.solver._MOST_VARIABLES_TO_PROVE", 0)
    run = netdesign.solve(netdesign.load(CASES / "hubs-18"), "hubs", time_limit=12)
    assert run.status == "feasible"
    assert 0.8 * 9758337.488 < run.plans[0].bound < 9758337.488


def test_no_time_gives_no_plan_rather_than_infeasible():
    with pytest.raises(netdesign.NoPlanError, match="though one may exist"):
        netdesign.solve(in_a_row(), "hubs", time_limit=1e-9)


def _must(project, *names):
    return project.with_rows("sites", [{**r, "hub": "must"} if r["id"] in names else r for r in project.rows("sites")])


ISLAND = {
    "sites": [site("bushehr", "refinery"), site("kharg")],
    "supply": amounts(bushehr=1),
    "demand": amounts(kharg=1),
}


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (in_a_row(supply=amounts(a=7)), "fuel is short by 3 t: the demand is 10 t and the supply 7 t"),
        (in_a_row({"hubs.count": 3}), "3 hubs, but only 2 sites may be hubs: a and b"),
        (_must(in_a_row({"hubs.count": 1}), "b"), "1 hub, but 2 sites must be hubs"),
        (
            _must(in_a_row(pipelines=[{"from": "a", "to": "b", "status": "off"}]), "b"),
            "No chain of allowed pipelines joins a to b",
        ),
        (in_a_row({"hubs.count": 2}, pipelines=[{"from": "a", "to": "b", "status": "off"}]), "can join only 1"),
        (
            _must(in_a_row(pipelines=[{"from": "a", "to": "b", "capacity": 4.0}], demand=amounts(b=10)), "b"),
            "between a and b would have to carry 10 t a day, and takes 4",
        ),
        (project_of(**ISLAND), "The sea cuts kharg off"),
        (
            project_of(
                {"hubs.count": 1},
                pipelines=[{"from": "bushehr", "to": "kharg", "km": 60.0}],
                **ISLAND | {"sites": [site("bushehr", "refinery"), site("kharg", "depot")]},
            ),
            "With 1 hub, the allowed pipelines and the roads cannot reach every site. With 2 they can",
        ),
    ],
)
def test_no_plan_is_explained_in_the_planners_terms(project, words):
    with pytest.raises(netdesign.InfeasibleError) as caught:
        netdesign.solve(project, "hubs")
    assert words in str(caught.value)


def test_front_metrics():
    metrics = front_metrics(np.array([[0.0, 4.0], [1.0, 2.0], [4.0, 0.0]]))
    assert metrics == pytest.approx(
        {
            "plans": 3,
            "hypervolume": 0.25 * 0.1 + 0.75 * 0.6 + 0.1 * 1.1,
            "spacing": np.std([3, 3, 5]),
            "spread": math.sqrt(32),
            "mean_ideal_distance": (2 + math.hypot(0.25, 0.5)) / 3,
        }
    )


def test_a_run_goes_stale_with_its_inputs_but_not_with_names():
    project, study = in_a_row(), STUDIES["hubs"]
    run = netdesign.solve(project, "hubs", settings={"count": 1})
    renamed = project.with_rows("sites", [{**row, "name": "New"} for row in project.rows("sites")])
    assert not study.is_stale(renamed.with_settings({"name": "Other", "hubs.objective": "risk"}), run)
    assert study.is_stale(project.with_rows("demand", amounts(c=9)), run)
    assert study.is_stale(project.with_settings({"hubs.alpha": 0.4}), run)
    assert study.is_stale(project, replace(run, overrides={}))
