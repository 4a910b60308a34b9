"""A site's capacity, as a limit on its throughput as a hub."""

import math

import pytest
from helpers import amounts, in_a_row, project_of, site
from oracles.hubs import Oracle, tiny_project

import netdesign
from netdesign.analysis.evaluation import evaluate_decisions
from netdesign.analysis.source_edits import with_plan_as_today
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request

METHODS = [{"method": "exact"}, {"method": "search", "iterations": 100}]
KM = {("r", "near"): 100, ("r", "far"): 150, ("r", "c"): 110, ("near", "far"): 60, ("near", "c"): 10, ("far", "c"): 60}


def two_hubs(settings=None, *, supply=900, **capacities):
    """c needs 900 from r, for 20 a unit through the near hub and 75 through the far one."""
    sites = [site("r", "refinery", hub="must"), *(site(h, "hub", status="candidate") for h in ("near", "far"))]
    sites = [row | ({"capacity": float(capacities[row["id"]])} if row["id"] in capacities else {}) for row in sites]
    return project_of(
        {"hubs.alpha": 0.1, "hubs.count": 2, **(settings or {})},
        sites=[*sites, site("c", capacity=1.0)],
        supply=amounts(r=supply),
        demand=amounts(c=900),
        lanes=[{"from": a, "to": b, "km": float(km)} for (a, b), km in KM.items()],
    )


def cost_of(project, **options):
    return netdesign.solve(project, "hubs", **options).plans[0].objectives["cost"]


@pytest.mark.parametrize("options", METHODS)
@pytest.mark.parametrize("supply", [900, 1e15])
@pytest.mark.parametrize(("capacity", "cost"), [(100, 67_500), (899.9, 67_500), (900, 18_000), (1e20, 18_000)])
def test_a_hub_that_is_too_small_is_passed_over(options, supply, capacity, cost):
    assert cost_of(two_hubs(supply=supply, near=capacity, far=1000), **options) == pytest.approx(cost)


@pytest.mark.parametrize("options", METHODS)
def test_what_is_only_pumped_on_counts(options):
    project = two_hubs({"hubs.count": 3}, near=1000, far=899).with_rows(
        "pipelines", [{"from": "r", "to": "near", "status": "off"}]
    )
    assert cost_of(project, **options) == pytest.approx(900 * 110)


@pytest.mark.parametrize("seed", range(8))
def test_against_brute_force(seed):
    project = tiny_project(seed, limited=True)
    if (cost := Oracle(project).least(cost=1)) == math.inf:
        with pytest.raises(netdesign.InfeasibleError, match=r"hub|pipeline"):
            cost_of(project, method="exact")
    else:
        assert [cost_of(project, **options) for options in METHODS] == pytest.approx([cost, cost], rel=2e-6)


@pytest.mark.parametrize(
    ("capacities", "words"),
    [
        ({"r": 100, "near": 200, "far": 300}, "at most 400 t together, and 900 t must pass"),
        (
            {"r": 600, "near": 500, "far": 500},
            "c needs 900 t from one hub, and the largest that can serve it handles 600",
        ),
        ({"r": 800}, "r would have to handle 900 t, and takes 800"),
    ],
)
def test_hubs_that_are_too_small_are_named(capacities, words):
    with pytest.raises(netdesign.InfeasibleError, match=words):
        cost_of(two_hubs(**capacities), method="exact")


def test_todays_network_and_kept_decisions_name_the_hub_that_is_overfull():
    run, small = netdesign.solve(two_hubs(), "hubs", method="exact"), two_hubs(near=100)
    rule = "no hub handles more than its capacity"
    assert list(evaluate_decisions(small, run, run.plans[0].decisions).broken) == [(rule, ("near",))]
    today = small.with_rows("today", with_plan_as_today(two_hubs().with_run(run), run, 0).rows("today"))
    broken = solve_request(today, Request("hubs").for_today()).plans[0].tables["broken_rules"]
    assert [(row["rule"], row["where"]) for row in broken] == [(rule, ["near"])]


def test_after_a_failure_the_other_hubs_take_only_what_fits():
    project = two_hubs(far=400)
    project = project.with_rows("sites", [site("r", "refinery", hub="no"), *project.rows("sites")[1:]])
    run = netdesign.solve(project, "hubs", method="exact")
    failures = solve_request(project, Request("hubs").for_failures(run)).plans[0].tables["failures"]
    assert [row["unserved"] for row in failures if row["sites"] == ["near"]] == pytest.approx([500])


@pytest.mark.parametrize("objective", ["cost", "compromise", "pareto"])
@pytest.mark.parametrize("options", [{}, *METHODS])
def test_with_no_costs_there_is_still_a_plan(objective, options):
    project = two_hubs({"hubs.alpha": 0.0, "hubs.truck_rate": 0.0}, supply=1000, near=100)
    assert cost_of(project, objective=objective, **options) == 0


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
@pytest.mark.parametrize(("share", "broken"), [(1 - 1e-12, 0), (0.999, 1)])
def test_a_rule_may_be_missed_only_by_a_share_of_the_demand(scale, share, broken):
    project = in_a_row(supply=amounts(a=1e12 * scale), demand=amounts(c=10 * scale))
    run = netdesign.solve(project, "hubs", method="exact")
    short = {"given": amounts(a=10 * scale * share), "part_served": amounts(c=10 * scale * share)}
    assert len(evaluate_decisions(project, run, run.plans[0].decisions | short).broken) == broken
