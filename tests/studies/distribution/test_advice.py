"""The order and the verdicts of break-even runs, and what the report recommends."""

from dataclasses import replace

import pytest
from helpers.distribution import PIPE, small, solve

from netdesign.solving.budget import Budget
from netdesign.studies.catalog import STUDIES
from netdesign.studies.distribution.analysis import break_even
from netdesign.studies.distribution.problem import build_problem

STUDY = STUDIES["distribution"]


def unproven(build_cost):
    """A run with no bound, on a candidate that saves 450 before its build cost."""
    project = small(pipelines=[PIPE | {"build_cost": build_cost}])
    run = solve(project, method="exact")
    return project, replace(run, status="feasible", plans=(replace(run.plans[0], bound=None),))


def advice(run, **tables):
    return " ".join(STUDY.recommend(run, replace(run.plans[0], tables=run.plans[0].tables | tables)))


def test_candidates_come_first_and_have_most_of_the_time():
    run = solve(small(pipelines=[PIPE]), method="exact")
    (line,) = run.plans[0].tables["pipelines"]
    plan = replace(run.plans[0], tables={"pipelines": [*[line | {"status": "existing"}] * 9, line]})
    turns = [(number, time.seconds_left) for number, _, time in break_even._in_turn(plan, Budget.of(1000))]
    assert [number for number, _ in turns] == [9, *range(9)]
    assert turns[0][1] == pytest.approx(800, rel=0.05)


def test_only_a_proof_says_do_not_build():
    _, run = unproven(500)
    assert "Do not build the pipeline from r to s." in advice(replace(run, status="optimal"))
    assert "Do not build" not in advice(run)
    assert "pipeline from r to s, which may still pay" in advice(run)


@pytest.mark.parametrize(
    ("build_cost", "found", "verdict", "words"),
    [
        (500, (600, 150), "does not pay", "Do not build"),
        (500, (600, 0), "probably does not pay", "not settled: it costs 500, and breaks even at between 0 and 600"),
        (500, (50, 0), "undecided", "one with it costs 50 less"),
        (100, (600, 600), "pays", "Build the pipeline from r to s. Send"),
        (100, (600, 0), "probably pays", "Build the pipeline from r to s. Whether"),
        (100, (200, 0), "probably does not pay", "The plan builds the pipeline from r to s, but"),
    ],
)
def test_the_advice_says_what_the_further_run_shows(monkeypatch, build_cost, found, verdict, words):
    project, run = unproven(build_cost)
    monkeypatch.setattr(break_even, "_least_cost", lambda *_: found)
    (row,) = break_even.break_even_rows(build_problem(STUDY.inputs(project)), run, run.plans[0], Budget.of(9), print)
    assert (row["verdict"].partition(":")[0], words in advice(run, break_even=[row])) == (verdict, True)


def test_no_saving_found_in_a_wide_range_decides_nothing():
    assert break_even._verdict(build=50_000, even=0, low=0, high=6e6).startswith("undecided")


@pytest.mark.parametrize(("cost", "words"), [(500, "Close the pipeline from r to s"), (0, "r to s stands idle")])
def test_an_existing_pipeline_that_the_plan_drops_is_named(cost, words):
    line = PIPE | {"status": "existing", "build_cost": cost, "unit_cost": 30}
    assert words in advice(solve(small(pipelines=[line]), method="exact"))
