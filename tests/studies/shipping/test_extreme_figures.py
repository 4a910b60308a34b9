"""Vessels of any size, and a project with no costs yet."""

import pytest
from helpers import project_of
from helpers.shipping import SHIP, SHUTTLE, TANK, needs, small
from oracles.shipping import DAYS, random_case

import netdesign

HUGE = {"capacity": 1e12}


def proven(project):
    run = netdesign.solve(project, "shipping", method="exact")
    assert run.status == "optimal"
    return run


def cost_of(project):
    return proven(project).plans[0].objectives["cost"]


def test_without_costs_there_is_a_plan():
    free = [vessel | {"cost_per_km": 0} for vessel in (SHIP, SHUTTLE)]
    assert cost_of(small(vehicles=free, demand=needs(0, 0, 4, 6, cost=0), storage=[])) == 0


def test_a_huge_ship_hides_neither_a_shortage_nor_a_full_tank():
    run = proven(small(vehicles=[SHIP | HUGE, SHUTTLE | HUGE], storage=[TANK | {"capacity": 20}]))
    assert (run.plans[0].objectives["cost"], len(run.plans[0].tables["shortages"])) == (1000, 2)
    assert "more than the ports need and their tanks hold" in run.notes[0]


def test_a_huge_shuttle_changes_nothing():
    assert cost_of(small(vehicles=[SHIP, SHUTTLE | HUGE])) == pytest.approx(306)


def test_a_tiny_spare_ship_does_not_raise_the_optimum():
    settings, tables = random_case(2)
    tables["vehicles"].append(tables["vehicles"][0] | {"id": "spare", "capacity": 1e-9})
    assert cost_of(project_of(settings | {"days": DAYS}, **tables)) == pytest.approx(408)


@pytest.mark.parametrize("vessels", [[SHIP | {"max_km": 0}, SHUTTLE], [SHIP, SHUTTLE | {"max_km": 0}]])
def test_a_vessel_with_a_range_of_0_stays_at_home(vessels):
    assert cost_of(small(vehicles=vessels)) == 1000
