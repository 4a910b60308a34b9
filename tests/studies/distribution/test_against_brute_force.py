"""Tiny cases against a model that follows each numbered truck."""

import pytest
from helpers import examples
from hypothesis import given
from hypothesis import strategies as st
from oracles.distribution import as_project, best_by_truck, random_tables

import netdesign
from netdesign.errors import InfeasibleError


@examples(11)
@given(st.integers(0, 10**6), st.booleans())
def test_the_proven_plan_is_the_best_of_all(seed, strict):
    tables = random_tables(seed)
    if (best := best_by_truck(tables, strict)) is None:
        with pytest.raises(InfeasibleError, match=r"on day \d"):
            netdesign.solve(as_project(tables, strict), "distribution")
        return
    run = netdesign.solve(as_project(tables, strict), "distribution")
    assert run.status == "optimal"
    assert tuple(run.plans[0].objectives.values()) == pytest.approx(best)


def test_the_search_alone_mostly_finds_the_best_of_all():
    reached = []
    for tables in map(random_tables, range(10)):
        if best := best_by_truck(tables, False):
            plan = netdesign.solve(as_project(tables, False), "distribution", method="search", iterations=400).plans[0]
            reached.append(tuple(plan.objectives.values()) == pytest.approx(best))
    assert sum(reached) >= len(reached) - 2 >= 3
