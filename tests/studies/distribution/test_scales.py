"""Trucks far larger, smaller or dearer than the demand calls for, and projects with no costs."""

import pytest
from helpers import amounts
from helpers.distribution import PIPE, TRUCK, needs, small, solve

from netdesign.errors import InfeasibleError

HUGE = TRUCK | {"id": "huge", "capacity": 1e12}


def proven(project, method):
    run = solve(project, method=method)
    assert run.status == "optimal"
    return run.plans[0].objectives


def test_a_huge_truck_that_cannot_be_filled_delivers_nothing():
    with pytest.raises(InfeasibleError, match="cannot have a full load"):
        solve(small(vehicles=[HUGE]))


@pytest.mark.parametrize("method", ["auto", "exact"])
@pytest.mark.parametrize("capacity", [1e6, 1e12, 1e18])
def test_a_huge_truck_makes_every_trip(capacity, method):
    demand = needs("s", 10, 0.3, 10) + amounts(c=8)
    project = small(vehicles=[TRUCK | {"capacity": capacity}], supply=amounts(r=5 * capacity), demand=demand)
    assert proven(project, method) == {"uncovered": 0, "cost": 700}


@pytest.mark.parametrize(
    ("spare", "supply", "method"),
    [
        ({"capacity": 1e12, "fixed_cost": 900}, 100, "auto"),
        ({"capacity": 1e12, "fixed_cost": 900}, 1e13, "auto"),
        ({"capacity": 1e12, "fixed_cost": 900}, 1e13, "exact"),
        ({"capacity": 1e-9}, 100, "auto"),
        ({"fixed_cost": 1e12}, 100, "auto"),
        ({"fixed_cost": 1e12}, 100, "exact"),
    ],
)
def test_a_spare_truck_leaves_the_optimum_as_it_is(spare, supply, method):
    project = small(
        vehicles=[TRUCK, TRUCK | {"id": "spare"} | spare],
        supply=amounts(r=supply),
        demand=needs("s", 17.3, 10, 3.1) + amounts(c=8),
        pipelines=[PIPE | {"capacity": 10}],
    )
    assert proven(project, method) == pytest.approx({"uncovered": 0, "cost": 502})


def test_a_tiny_demand_beside_large_ones_is_met():
    assert proven(small(demand=needs("s", 10, 1e-8, 10)), "auto")["cost"] == 600


@pytest.mark.parametrize("options", [{}, {"method": "exact"}, {"objective": "pareto"}, {"objective": "compromise"}])
def test_a_project_with_no_costs_has_a_plan(options):
    free = {"id": "truck", "role": "delivery", "capacity": 10}
    run = solve(small(vehicles=[free], demand=needs("s", 10, 10, 10) + amounts(c=8)), **options)
    assert (run.status, run.plans[0].objectives) == ("optimal", {"uncovered": 0, "cost": 0})
    assert {load["day"] for load in run.plans[0].tables["loads"] if load["to"] == "s"} == {1, 2, 3}
