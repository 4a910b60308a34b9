import math
from itertools import combinations

import pytest
from helpers import CASES, amounts, project_of, site
from helpers.routing import TRUCK, triangle
from oracles.routing import tiny_case

import netdesign


def tables_of(project, **options):
    return netdesign.solve(project, "routing", **options).plans[0].tables


@pytest.mark.parametrize(("objective", "value"), [("cost", 1624), ("co2", 1077)])
def test_proven_optima_with_trunk_trips(objective, value):
    run = netdesign.solve(netdesign.load(CASES / "routing-8"), "routing", objective=objective, time_limit=300)
    assert (run.status, run.plans[0].objectives[objective]) == ("optimal", pytest.approx(value))
    assert sum(row["quantity"] for row in run.plans[0].tables["trunk"]) == pytest.approx(
        sum(r["load"] for r in run.plans[0].tables["routes"])
    )


def test_times_and_a_risk_that_falls_with_the_load():
    tables = tables_of(
        triangle(
            truck={"count": 1},
            sites=[
                site("D", "depot", opens=360),
                site("a", at=(53.1, 33.0), closes=380),
                site("b", at=(53.1, 33.1), opens=400, service_minutes=30),
            ],
        )
    )
    (route,) = tables["routes"]
    assert (route["stops"], route["km"], route["leaves"], route["returns"]) == (["a", "b"], 35, 360, 450)
    assert [row["risk"] / math.pi for row in tables["road_risk"]] == pytest.approx([10 * 10, 6 * 5, 0])


def test_an_agreed_time_replaces_the_driving_time():
    project = triangle(demand=amounts(a=4), tariffs=[{"from": "D", "to": "a", "hours": 2.0}])
    assert tables_of(project)["routes"][0]["returns"] == 240


def test_the_saving_over_choosing_depots_first():
    """P is nearer to most of the demand, but the round from Q is shorter."""
    depots = [site(name, "depot", status="candidate", fixed_cost=100.0) for name in "PQ"]
    km = {"Pa": 10.0, "Pb": 30.0, "Qa": 14.0, "Qb": 14.0, "ab": 20.0, "PQ": 24.0}
    project = triangle(
        sites=[*depots, site("a"), site("b")],
        lanes=[{"from": a, "to": b, "km": length} for (a, b), length in km.items()],
        demand=amounts(a=9, b=1),
    )
    first, together = tables_of(project)["saving"]
    assert [(row["depots"], row["cost"]) for row in (first, together)] == [(["P"], 160), (["Q"], 148)]
    assert together["saving"] == pytest.approx(12 / 160)


def test_a_large_demand_is_cut_into_full_loads_and_the_result_says_so():
    run = netdesign.solve(triangle(demand=amounts(a=24, b=6)), "routing")
    assert sorted((sorted(row["stops"]), row["load"]) for row in run.plans[0].tables["routes"]) == [
        (["a"], 10),
        (["a"], 10),
        (["a", "b"], 10),
    ]
    assert "cut into full loads" in run.notes[0]


def test_the_product_setting_keeps_one_product():
    project = triangle(products=[], demand=[*amounts(a=4), *amounts("gas", b=6)])
    assert [row["stops"] for row in tables_of(project, settings={"product": "gas"})["routes"]] == [["b"]]


def test_a_fleet_and_depots_that_exactly_equal_the_demand_are_enough():
    sizes = [0.7, 0.3, 0.6, 0.4, 0.5, 0.5, 0.2, 0.2, 0.6, 0.1, 0.9, 0.3, 0.3, 0.4, 0.8, 0.1, 0.1, 0.5, 0.3, 0.2]
    sites = [site(f"c{i}", at=(53 + i % 5 / 10, 33 + i // 5 / 10)) for i in range(len(sizes))]
    sites += [site(name, "depot", at, capacity=4.0) for name, at in (("P", (52.9, 33.0)), ("Q", (53.6, 33.4)))]
    lanes = [
        {"from": a["id"], "to": b["id"], "km": 100 * math.dist((a["lon"], a["lat"]), (b["lon"], b["lat"]))}
        for a, b in combinations(sites, 2)
    ]
    demand = amounts(**{f"c{i}": size for i, size in enumerate(sizes)})
    project = project_of(sites=sites, lanes=lanes, demand=demand, vehicles=[TRUCK | {"capacity": 1.0, "count": 8}])
    assert [row["load"] for row in tables_of(project, iterations=2500)["routes"]] == pytest.approx([1] * 8)


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (
            triangle(truck={"max_km": 25.0}),
            "No vehicle can reach b: the round trip from the nearest depot, D, is 30 km",
        ),
        (
            triangle(depot={"opens": 360}, b={"closes": 370}),
            "b closes at 06:10, and no vehicle can be there before 06:15",
        ),
        (triangle(truck={"count": 1, "capacity": 9.0}), "The delivery fleet carries 9 t, which is 1 t short"),
        (triangle(depot={"capacity": 8.0}), "The depots that can be open handle 8 t"),
        (triangle(supply=amounts(a=3)), "The plants supply 3 t"),
        (triangle({"routing.depot_count": 2}), "2 depots must be open, but the project has 1"),
        (triangle(truck={"count": 1, "max_km": 32.0}), "cannot all be made with 1 route"),
    ],
)
def test_no_plan_is_explained_in_the_planners_terms(project, words):
    with pytest.raises(netdesign.InfeasibleError) as caught:
        netdesign.solve(project, "routing")
    assert words in str(caught.value)


@pytest.mark.parametrize("method", ["auto", "depots-first"])
def test_the_example_is_solved_saved_and_exported(tmp_path, method):
    project = netdesign.load("example:isfahan-routing")
    project = project.with_run(run := netdesign.solve(project, "routing", method=method, iterations=700))
    assert (run.status, run.plans[0].bound) == ("feasible", None)
    assert {stop for row in run.plans[0].tables["routes"] for stop in row["stops"]} == {
        row["site"] for row in project.rows("demand")
    }
    for ending in ("ndp", "html", "svg", "json"):
        netdesign.export(project, tmp_path / f"plan.{ending}")
    assert netdesign.load(tmp_path / "plan.ndp").runs == (run,)
    assert "Route 1 from" in (tmp_path / "plan.html").read_text("utf-8")


def test_the_search_goes_on_once_a_plan_has_no_imbalance():
    run = netdesign.solve(tiny_case(5), "routing", objective="imbalance,cost", method="search", iterations=120)
    assert run.plans[0].objectives["imbalance"] == 0
