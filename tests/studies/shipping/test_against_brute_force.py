import pytest
from helpers import examples
from hypothesis import given
from hypothesis import strategies as st
from oracles.shipping import as_project, least_cost, random_case

import netdesign


@examples(14)
@given(st.integers(0, 10**6), st.sampled_from(["auto", "exact"]))
def test_the_proven_plan_is_the_best_of_all(seed, method):
    options, tables = random_case(seed)
    run = netdesign.solve(as_project(options, tables), "shipping", method=method)
    assert (run.status, run.plans[0].objectives["cost"]) == ("optimal", pytest.approx(least_cost(options, tables)))


@examples(4)
@given(st.integers(0, 10**6))
def test_the_searchs_bound_is_below_the_best_of_all(seed):
    options, tables = random_case(seed)
    project, best = as_project(options, tables), least_cost(options, tables)
    (plan,) = netdesign.solve(project, "shipping", method="search", iterations=500).plans
    assert (plan.bound or 0) <= best * (1 + 1e-9) <= plan.objectives["cost"] * (1 + 1e-8)
