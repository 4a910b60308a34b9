"""Checking and sweeping."""

import numpy as np
import pytest
from helpers import CASES, amounts, in_a_row

import netdesign


def test_a_sound_project_has_no_findings():
    assert netdesign.check(in_a_row(), "hubs") == netdesign.check(in_a_row()) == []


def test_the_check_returns_what_a_solve_would_raise_and_then_the_warnings():
    project = in_a_row({"colour": "red"}, demand=amounts(cc=10))
    findings = netdesign.check(project, "hubs")
    with pytest.raises(netdesign.InputError) as raised:
        netdesign.solve(project, "hubs")
    assert [finding.severity for finding in findings] == ["error", "warning"]
    assert raised.value.findings == (findings[0],)


def test_the_check_finds_what_only_the_distances_show():
    project = netdesign.load(CASES / "dispatch-8")
    project = project.with_frame("vehicles", project.frame("vehicles").assign(max_km=20))
    findings = [finding for finding in netdesign.check(project, "dispatch") if finding.blocks]
    assert {finding.severity for finding in findings} == {"infeasible"}
    assert "Raise max_km" in str(findings[0])


def test_a_sweep_gives_what_each_solve_would_and_goes_on_after_one_without_a_plan():
    vary = {"truck_rate": np.array([1, 2.5]), "demand.quantity": (0.5, 2)}
    frame = netdesign.sweep(in_a_row(), "hubs", vary)
    assert frame[list(vary)].to_numpy().tolist() == [[1, 0.5], [1, 2], [2.5, 0.5], [2.5, 2]]
    assert list(frame["status"]) == ["optimal", "infeasible"] * 2
    alone = [netdesign.solve(in_a_row(demand=amounts(c=5)), "hubs", settings={"truck_rate": x}) for x in (1, 2.5)]
    assert list(frame["cost"].dropna()) == [run.plans[0].objectives["cost"] for run in alone]
    assert ["short by 10" in error for error in frame["error"].dropna()] == [True, True]


def test_a_sweep_tells_where_the_design_changes_and_other_processes_find_the_same():
    here, there = (netdesign.sweep(in_a_row(), "hubs", {"count": range(1, 3)}, jobs=jobs) for jobs in (1, 2))
    assert (list(here["sites"]), list(here["pipelines"])) == ([["a"], ["a", "b"]], [[], [("a", "b")]])
    assert list(here["design_changes"]) == [False, True]
    assert here.drop(columns="seconds").equals(there.drop(columns="seconds"))


def test_a_value_of_a_sweep_may_hold_a_comma():
    frame = netdesign.sweep(in_a_row(), "hubs", {"objective": ["risk,cost", ["cost", "risk"]]})
    assert list(frame["objective"]) == ["risk,cost", "cost, risk"]


@pytest.mark.parametrize(
    ("vary", "options", "message"),
    [
        ({}, {}, "one or two things"),
        ("alpha=1,2", {}, "Give vary as a dict"),
        ({"alpha": 0.2}, {}, "alpha needs a list of values"),
        ({"alpha": "0.2"}, {}, "alpha needs a list of values"),
        ({"alpha": [{}]}, {}, "alpha: a value of type dict"),
        ({"alpha": [-1]}, {}, "must be at least 0"),
        ({"hubs.alfa": [0.2]}, {}, 'Did you mean "hubs.alpha"'),
        ({"alpha": [0.2]}, {"objective": "pareto"}, "one plan from each run"),
        ({"alpha": [0.2]}, {"jobs": 0}, "jobs is 0"),
    ],
)
def test_a_wrong_sweep_is_refused(vary, options, message):
    with pytest.raises(netdesign.InputError, match=message):
        netdesign.sweep(in_a_row(), "hubs", vary, **options)
