"""Sites' capacities, supply at hubs and depots, pipelines into a refinery, and candidate sites."""

import pytest
from helpers import amounts, site
from helpers.distribution import PIPE, TRUCK, needs, small, solve
from oracles.distribution import as_project, best_by_truck, random_tables, with_site_rules

from netdesign.errors import InfeasibleError
from netdesign.solving.budget import Budget
from netdesign.studies.catalog import STUDIES

METHODS = [{"method": "exact"}, {"method": "search", "iterations": 150}]
TANK = {"site": "d", "product": "fuel"}


def with_depot(refinery=None, depot=None, **tables):
    """A depot d, 80 km from the refinery and 20 km from the station."""
    sites = [site("r", "refinery", (53, 33), **refinery or {}), site("d", "depot", (53.8, 33), **depot or {})]
    lanes = [{"from": a, "to": b, "km": km} for a, b, km in (("r", "s", 100), ("r", "d", 80), ("d", "s", 20))]
    return small(**{"sites": [*sites, site("s", "station", (54, 33))], "lanes": lanes} | tables)


def two_refineries(**tables):
    """The refinery q has no supply, and is 10 km from the station. A pipeline runs to it from r."""
    usual = {
        "sites": [site("r", "refinery", (53, 33)), site("q", "refinery", (53.9, 33)), site("s", "station", (54, 33))],
        "lanes": [{"from": "r", "to": "s", "km": 100}, {"from": "q", "to": "s", "km": 10}],
        "pipelines": [{"from": "r", "to": "q", "km": 90, "unit_cost": 1}],
    }
    return small(**usual | tables)


def priced(name, quantity, unit_cost):
    return {"site": name, "product": "fuel", "quantity": quantity, "unit_cost": unit_cost}


CASES = {
    "a depot's supply leaves on the first day": (with_depot(supply=amounts(d=30)), 120),
    "it runs out": (with_depot(supply=amounts(r=100, d=25)), 280),
    "it is too dear": (with_depot(supply=[*amounts(r=100), priced("d", 30, 17)]), 600),
    "it needs no room in the tank": (with_depot(supply=amounts(d=30), storage=[TANK | {"capacity": 0}]), 120),
    "it fills a load with the stock": (with_depot(supply=[priced("d", 26, 1)], storage=[TANK | {"initial": 4}]), 146),
    "it is outside the quota": (with_depot(supply=amounts(d=30), products=[{"id": "fuel", "quota": 0}]), 120),
    "it meets the depot's own demand": (with_depot(supply=[priced("d", 9, 2)], demand=needs("d", 3, 3)), 12),
    "it makes up a load's rest": (
        with_depot(supply=[*amounts(r=99), priced("d", 99, 20)], demand=needs("d", 0, 23)),
        380,
    ),
    "a depot's capacity": (with_depot(depot={"capacity": 29}, supply=amounts(r=100, d=100)), 280),
    "a capacity holds pumping too": (
        with_depot({"capacity": 25}, supply=[*amounts(r=100), priced("d", 100, 20)], pipelines=[PIPE]),
        440,
    ),
    "a capacity holds all products": (
        with_depot(
            depot={"capacity": 10},
            products=[{"id": "fuel"}, {"id": "oil"}],
            supply=[{"site": s, "product": p, "quantity": 50} for s in "rd" for p in ("fuel", "oil")],
            demand=needs("s", 10) + needs("s", 10, product="oil"),
        ),
        240,
    ),
    "a refinery sends on what is piped to it": (two_refineries(), 260),
    "and adds its own supply": (two_refineries(supply=amounts(r=100, q=14)), 76),
    "and the quota counts that once": (two_refineries(products=[{"id": "fuel", "quota": 30}]), 260),
}


@pytest.mark.parametrize("options", METHODS, ids=lambda options: options["method"])
@pytest.mark.parametrize("case", CASES)
def test_the_least_cost(case, options):
    project, cost = CASES[case]
    assert solve(project, **options).plans[0].objectives["cost"] == pytest.approx(cost)


@pytest.mark.parametrize("seed", [6, 10, 17])
def test_the_search_alone_finds_the_best_of_all(seed):
    tables = with_site_rules(random_tables(seed), seed)
    plan = solve(as_project(tables, False), method="search", iterations=600).plans[0]
    assert tuple(plan.objectives.values()) == pytest.approx(best_by_truck(tables, False))


def test_the_published_method_keeps_to_a_capacity():
    plan = solve(CASES["a depot's capacity"][0], method="nsga2", iterations=2).plans[0]
    assert sum(load["quantity"] for load in plan.tables["loads"] if load["from"] == "d") == 20


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (with_depot({"capacity": 25}), "a capacity at r of 30 t instead of 25"),
        (with_depot({"capacity": 5}), "capacity of r is less than one load"),
        (with_depot(supply=amounts(d=25)), "The supply of fuel runs out on day 3.*the supply is 25"),
        (two_refineries(supply=amounts(r=99, q=99), products=[{"id": "fuel", "quota": 25}]), "quota of fuel runs out"),
    ],
)
def test_no_plan_names_the_limit(project, words):
    with pytest.raises(InfeasibleError, match=words):
        solve(project, iterations=100)


def test_an_uncovered_order_names_the_capacity():
    sites = [site("r", "refinery", (53, 33), capacity=35), *small().rows("sites")[1:]]
    run = solve(small(sites=sites, demand=needs("s", 10, 10, 10) + amounts(c=8)), method="exact")
    assert "capacity of r is used up" in run.plans[0].tables["orders"][0]["reason"]


def test_a_depot_that_fails_loses_its_supply_and_the_refinery_keeps_to_its_capacity():
    project, study = with_depot({"capacity": 20}, supply=amounts(r=100, d=30)), STUDIES["distribution"]
    plan = solve(project, method="exact").plans[0]
    unserved, cost, _ = study.open(study.inputs(project)).replan(plan, ("d",), Budget.of(60), 0)
    assert (unserved, cost) == (pytest.approx({"s": 10}), pytest.approx(400))


def test_only_runs_that_obeyed_too_little_go_out_of_date():
    huge = small(vehicles=[TRUCK | {"capacity": 1e12}])
    projects = [with_depot(), with_depot({"capacity": 9}), with_depot(supply=amounts(d=9)), two_refineries(), huge]
    assert [STUDIES["distribution"].inputs(each).is_reread for each in projects] == [False, True, True, True, True]


def test_inputs_can_be_selected_before_their_cells_are_checked():
    faulty = {"demand": [{"site": "s", "quantity": "much"}], "vehicles": [{"role": "trunk"}], "supply": [{"site": "x"}]}
    assert not STUDIES["distribution"].inputs(small(**faulty, pipelines=[{"to": "nowhere"}])).is_reread


def test_the_run_names_candidate_sites_and_their_pipelines():
    sites = [*small().rows("sites"), site("h", "hub", (53.9, 33), status="candidate")]
    run = solve(small(sites=sites, pipelines=[PIPE, PIPE | {"to": "h"}]), method="exact")
    assert any("the candidate h. The pipeline r → h stays out too." in note for note in run.notes)
