import math
import random
from itertools import combinations, pairwise, permutations

import pytest
from helpers import amounts, examples, project_of, site
from hypothesis import given
from hypothesis import strategies as st
from oracles.hubs import Oracle

import netdesign

seeds = st.integers(0, 10**6)


def tiny_project(seed, *, surplus=True):
    """With one-way distances that break the triangle inequality, and every kind of pipeline row."""
    draw = random.Random(seed)
    names = list("abcde"[: draw.randint(3, 5)])
    rules = ["may", *(draw.choice(["may", "may", "must", "no"]) for _ in names[1:4]), "no"]
    sites = [
        site(n, hub=rule, fixed_cost=draw.choice([0.0, 50.0, 400.0])) for n, rule in zip(names, rules, strict=False)
    ]
    supply, demand, products = [], [], ["x", "y"][: draw.randint(1, 2)]
    for item in products:
        givers = draw.sample(names, draw.randint(1, 2))
        needs = {name: draw.randint(1, 20) for name in names if name not in givers}
        total = sum(needs.values()) + surplus * draw.choice([0, 7, 50])
        first = draw.randint(0, total) if len(givers) == 2 else total
        supply += amounts(item, **dict(zip(givers, (first, total - first), strict=False)))
        demand += amounts(item, **needs)
    pipelines = [
        {"from": a, "to": b, "status": draw.choice(["existing", "candidate", "candidate", "off"])}
        | ({"capacity": float(draw.randint(0, 15))} if draw.random() < 0.6 else {})
        for a, b in combinations(names, 2)
        if draw.random() < 0.6
    ]
    tariffs = [
        {"from": a, "to": b, "product": draw.choice(products), "unit_cost": float(draw.randint(0, 30))}
        for a, b in permutations(names, 2)
        if draw.random() < 0.15
    ]
    lanes = [
        {"from": a, "to": b, "km": float(draw.randint(1, 60)), "accident_rate": draw.choice([0.01, 0.02, 0.1])}
        for a, b in permutations(names, 2)
    ]
    chosen = {"days": 2, "hubs.alpha": draw.choice([0.1, 0.6, 1.5]), "hubs.build_per_km": draw.choice([0.0, 3.0, 20.0])}
    if draw.random() < 0.6:
        chosen["hubs.count"] = draw.randint(1, 4)
    radii = [{"id": item, "impact_radius_km": draw.choice([0.5, 1.0, 2.0])} for item in products]
    return project_of(
        chosen,
        sites=sites,
        products=radii,
        supply=supply,
        demand=demand,
        pipelines=pipelines,
        tariffs=tariffs,
        lanes=lanes,
    )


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
    if (risk := oracle.least(risk=1)) == math.inf:
        return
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
    if min(scales) > 1e-6:
        best = oracle.least(1 / scales[0], 1 / scales[1]) - cost / scales[0] - risk / scales[1]
        assert run.criterion == pytest.approx(best, abs=1e-5)


@examples(7)
@given(seeds)
def test_the_front_is_whole_and_undominated(seed):
    project = tiny_project(seed, surplus=False)
    oracle = Oracle(project)
    if oracle.least(cost=1) == math.inf:
        return
    run = netdesign.solve(project, "hubs", objective="pareto")
    points = [plan.objectives for plan in run.plans]
    assert run.status == "optimal"
    assert points[0]["cost"] == close(oracle.least(cost=1))
    assert points[-1]["risk"] == close(oracle.least(risk=1))
    for cheaper, safer in pairwise(points):
        assert cheaper["cost"] < safer["cost"]
        assert safer["cost"] == close(oracle.least(cost=1, most_risk=cheaper["risk"] * (1 - 2e-4)))


@examples(11)
@given(seeds)
def test_the_search_alone_finds_the_optimum_and_claims_nothing(seed):
    project = tiny_project(seed)
    if 0 < (cost := Oracle(project).least(cost=1)) < math.inf:
        run = netdesign.solve(project, "hubs", method="search", time_limit=20)
        assert (run.status, run.plans[0].bound, run.gap) == ("feasible", None, None)
        assert run.plans[0].objectives["cost"] == close(cost)
