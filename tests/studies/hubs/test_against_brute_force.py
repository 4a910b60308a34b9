import math
from itertools import pairwise

import pytest
from helpers import examples
from hypothesis import assume, given
from hypothesis import strategies as st
from oracles.hubs import Oracle, tiny_project

import netdesign

seeds = st.integers(0, 10**6)


def close(value):
    return pytest.approx(value, rel=2e-6, abs=1e-6)


@examples(27)
@given(seeds, st.sampled_from(["auto", "exact"]))
def test_least_cost_with_ties_to_risk_or_a_proof_that_there_is_no_plan(seed, method):
    project = tiny_project(seed)
    oracle = Oracle(project)
    if (cost := oracle.least(cost=1)) == math.inf:
        with pytest.raises(netdesign.InfeasibleError, match=r"hub|pipeline"):
            netdesign.solve(project, "hubs", method=method)
        return
    run = netdesign.solve(project, "hubs", method=method, seed=seed)
    assert run.status == "optimal"
    assert run.plans[0].objectives == {"cost": close(cost), "risk": close(oracle.least(risk=1, most_cost=cost))}
    assert cost * (1 - 1e-6) <= run.plans[0].bound <= cost * (1 + 1e-9)


@examples(11)
@given(seeds)
def test_priority_and_compromise(seed):
    project = tiny_project(seed)
    oracle = Oracle(project)
    risk = oracle.least(risk=1)
    assume(risk < math.inf)
    run = netdesign.solve(project, "hubs", objective="risk,cost")
    cost_at_least_risk = oracle.least(cost=1, most_risk=risk)
    assert (run.status, run.plans[0].objectives) == (
        "optimal",
        {"cost": close(cost_at_least_risk), "risk": close(risk)},
    )
    cost = oracle.least(cost=1)
    scales = cost or cost_at_least_risk, risk or oracle.least(risk=1, most_cost=cost)
    run = netdesign.solve(project, "hubs", objective="compromise")
    assert run.status == "optimal"
    assume(min(scales) > 1e-6)  # Only cases that go on count as examples.
    best = oracle.least(1 / scales[0], 1 / scales[1]) - cost / scales[0] - risk / scales[1]
    assert run.criterion == pytest.approx(best, abs=1e-5)


@examples(7)
@given(seeds)
def test_the_front_is_whole_and_undominated(seed):
    project = tiny_project(seed, surplus=False)
    oracle = Oracle(project)
    assume(oracle.least(cost=1) < math.inf)
    run = netdesign.solve(project, "hubs", objective="pareto")
    points = [plan.objectives for plan in run.plans]
    assert run.status == "optimal"
    assert points[0]["cost"] == close(oracle.least(cost=1))
    assert points[-1]["risk"] == close(oracle.least(risk=1))
    for cheaper, safer in pairwise(points):
        assert cheaper["cost"] < safer["cost"]
        assert safer["cost"] == close(oracle.least(cost=1, most_risk=cheaper["risk"] * (1 - 2e-4)))
    assume(len(points) > 1)  # A front of one plan is checked, but does not count as an example.


@examples(11)
@given(seeds)
def test_the_search_alone_finds_the_optimum_and_claims_nothing(seed):
    project = tiny_project(seed)
    cost = Oracle(project).least(cost=1)
    assume(0 < cost < math.inf)
    run = netdesign.solve(project, "hubs", method="search", time_limit=20)
    assert (run.status, run.plans[0].bound, run.gap) == ("feasible", None, None)
    assert run.plans[0].objectives["cost"] == close(cost)
