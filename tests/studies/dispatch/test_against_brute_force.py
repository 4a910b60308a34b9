"""Tiny cases against brute force, and larger ones against a referee."""

import math

import pytest
from helpers import examples
from hypothesis import assume, given
from hypothesis import strategies as st
from oracles.dispatch import as_project, least_cost, random_tables, refereed_cost

import netdesign
from netdesign.errors import InfeasibleError


@examples(11)
@given(st.integers(0, 10**6), st.sampled_from(["auto", "exact"]))
def test_the_proven_plan_is_the_best_of_all(seed, method):
    if (best := least_cost(tables := random_tables(seed, 4))) == math.inf:
        with pytest.raises(InfeasibleError, match=r"Order o\d"):
            netdesign.solve(as_project(tables), "dispatch")
        return
    run = netdesign.solve(as_project(tables), "dispatch", method=method)
    assert (run.status, run.plans[0].objectives["cost"]) == ("optimal", pytest.approx(best))
    assert refereed_cost(tables, run.plans[0].tables["schedule"]) == pytest.approx(best)


@examples(4)
@given(st.integers(0, 10**6))
def test_the_prices_bound_is_below_the_best_of_all(seed):
    best = least_cost(tables := random_tables(seed, 4))
    assume(best < math.inf)
    plan = netdesign.solve(as_project(tables), "dispatch", method="search", iterations=300).plans[0]
    assert 0 < plan.bound <= best * (1 + 1e-9) <= plan.objectives["cost"] * (1 + 1e-8)


@pytest.mark.parametrize("seed", [1, 2])
def test_a_searched_schedule_keeps_the_rules_and_costs_what_it_says(seed):
    tables = random_tables(seed, 120)
    tables["vehicles"] = [row | {"count": 12 * row["count"]} for row in tables["vehicles"]]
    tables["racks"] = [row | {"arms": 4 * row["arms"]} for row in tables["racks"]]
    tables["orders"] = [row | {"due": 4 * row["due"]} for row in tables["orders"]]
    plan = netdesign.solve(as_project(tables), "dispatch", iterations=1000).plans[0]
    assert refereed_cost(tables, plan.tables["schedule"]) == pytest.approx(plan.objectives["cost"])
    assert 0.8 * plan.objectives["cost"] < plan.bound <= plan.objectives["cost"] < plan.tables["saving"][1]["cost"]
