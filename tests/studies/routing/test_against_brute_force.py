"""The solvers against a list of every plan."""

import math
from itertools import count

import pytest
from helpers import examples
from helpers.routing import evaluated
from hypothesis import example, given
from hypothesis import strategies as st
from oracles.routing import (
    all_plans,
    least_stocking,
    least_stocking_by_product,
    plans_served,
    plans_with_loads,
    tiny_project,
    with_large_demand,
    with_nights_and_closures,
    with_plants,
    with_products,
)

import netdesign


def first_seed_with_a_plan(seed):
    return next(each for each in count(seed) if any(all_plans(tiny_project(each))))


@examples(14)
@given(st.integers(0, 10**6), st.permutations(["cost", "imbalance", "co2"]), st.sampled_from(["auto", "exact"]))
def test_each_priority_is_proven_or_there_is_no_plan(seed, order, method):
    project = tiny_project(seed)
    if not (plans := list(all_plans(project))):
        with pytest.raises(netdesign.InfeasibleError):
            netdesign.solve(project, "routing", method=method)
        return
    run = netdesign.solve(project, "routing", objective=",".join(order), method=method)
    assert run.status == "optimal"
    assert run.plans[0].objectives == pytest.approx(min(plans, key=lambda plan: [plan[name] for name in order]))


@examples(7)
@given(st.integers(0, 10**6))
@example(41)
@example(126)
@example(188)
def test_the_search_alone_finds_the_least_cost(seed):
    project = tiny_project(first_seed_with_a_plan(seed))
    least = min(plan["cost"] for plan in all_plans(project))
    run = netdesign.solve(project, "routing", method="search")
    assert (run.status, run.plans[0].objectives["cost"]) == ("feasible", pytest.approx(least))


@examples(4)
@given(st.integers(0, 10**6))
def test_trunk_trips_are_chosen_with_the_routes(seed):
    routes_only = tiny_project(first_seed_with_a_plan(seed))
    project = with_plants(routes_only, seed)
    least = min(plan["cost"] + least_stocking(project, loads) for plan, loads in plans_with_loads(routes_only))
    run = netdesign.solve(project, "routing")
    assert (run.status, run.plans[0].objectives["cost"]) == ("optimal", pytest.approx(least))


def least_cost(project):
    if not project.rows("pipelines"):
        return min((plan["cost"] for plan in all_plans(project)), default=math.inf)
    least = {}
    for plan, served in plans_served(project):
        key = frozenset(served["P"])
        if key not in least or plan["cost"] < least[key][0]:
            least[key] = plan["cost"], served
    return min((cost + least_stocking_by_product(project, served) for cost, served in least.values()), default=math.inf)


@pytest.mark.parametrize("changed", [with_nights_and_closures, with_large_demand, with_products])
@examples(5)
@given(st.integers(0, 10**6))
def test_the_least_cost_is_proven_under_the_rarer_rules(changed, seed):
    project = changed(tiny_project(seed), seed)
    if (least := least_cost(project)) == math.inf:
        with pytest.raises(netdesign.InfeasibleError):
            netdesign.solve(project, "routing", method="exact")
        return
    run = netdesign.solve(project, "routing", method="exact")
    assert (run.status, run.plans[0].objectives["cost"]) == ("optimal", pytest.approx(least))
    assert evaluated(project, run.plans[0].decisions).objectives == pytest.approx(run.plans[0].objectives)


@pytest.mark.parametrize("changed", [with_nights_and_closures, with_large_demand])
def test_the_least_imbalance_is_proven_under_the_rarer_rules(changed):
    project = next(p for p in (changed(tiny_project(seed), seed) for seed in count()) if any(all_plans(p)))
    run = netdesign.solve(project, "routing", objective="imbalance,cost", method="exact")
    best = min((plan["imbalance"], plan["cost"]) for plan in all_plans(project))
    assert [run.plans[0].objectives[name] for name in ("imbalance", "cost")] == pytest.approx(best)


def test_a_proven_front_holds_only_undominated_plans():
    project = next(p for p in map(tiny_project, range(99)) if len(list(all_plans(p))) > 200)
    plans, run = list(all_plans(project)), netdesign.solve(project, "routing", objective="pareto", method="exact")
    assert (run.status, len(run.plans) > 2) == ("optimal", True)
    for found in (plan.objectives for plan in run.plans):
        assert [p for p in plans if p != found and all(p[name] <= found[name] for name in p)] == []
