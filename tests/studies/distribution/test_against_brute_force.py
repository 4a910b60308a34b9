"""Tiny cases against a model that follows each numbered truck."""

import pytest
from helpers import examples
from hypothesis import given
from hypothesis import strategies as st
from oracles.distribution import as_project, best_by_truck, random_tables, with_site_rules

import netdesign
from netdesign.errors import InfeasibleError


@examples(11)
@given(st.integers(0, 10**6), st.booleans(), st.booleans())
def test_the_proven_plan_is_the_best_of_all(seed, strict, has_site_rules):
    tables = with_site_rules(random_tables(seed), seed) if has_site_rules else random_tables(seed)
    if (best := best_by_truck(tables, strict)) is None:
        with pytest.raises(InfeasibleError, match=r"on day \d"):
            netdesign.solve(as_project(tables, strict), "distribution")
        return
    run = netdesign.solve(as_project(tables, strict), "distribution")
    assert run.status == "optimal"
    assert tuple(run.plans[0].objectives.values()) == pytest.approx(best)


def searched_and_best(seed, strict, iterations):
    tables = random_tables(seed)
    plan = netdesign.solve(as_project(tables, strict), "distribution", method="search", iterations=iterations).plans[0]
    return tuple(plan.objectives.values()), best_by_truck(tables, strict)


@pytest.mark.parametrize("seed", [1, 2, 3, 5, 6, 7, 8])  # Those below 10 that have a plan.
def test_the_search_alone_finds_the_best_of_all(seed):
    searched, best = searched_and_best(seed, False, 400)
    assert searched == pytest.approx(best)


@pytest.mark.parametrize("seed", [86, 196, 212, 216, 378])  # The hardest below 400.
def test_the_search_alone_covers_as_much_and_costs_little_more_where_it_must_first_give_orders_up(seed):
    (uncovered, cost), (least_uncovered, least_cost) = searched_and_best(seed, False, 4000)
    assert uncovered == pytest.approx(least_uncovered)
    assert least_cost - 1e-6 <= cost <= 1.1 * least_cost
