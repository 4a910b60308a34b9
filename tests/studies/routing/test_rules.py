"""Tiny cases in which one rule binds, each with the cost that a person can check."""

import pytest
from helpers import amounts, project_of, site
from helpers.routing import TRUCK, evaluated, triangle

import netdesign
from netdesign.analysis.adopt import adopt_plan
from netdesign.analysis.source_edits import with_plan_as_today
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request
from netdesign.solving.budget import Budget
from netdesign.solving.rules import Unscorable
from netdesign.studies.catalog import STUDIES
from netdesign.studies.routing.view.text import headline

STUDY = STUDIES["routing"]
SEMI = {"id": "semi", "role": "trunk", "capacity": 30.0, "cost_per_km": 1.0}
DEAR = TRUCK | {"id": "dear", "capacity": 15.0, "fixed_cost": 560.0}


def link(start, end, **cells):
    return {"from": start, "to": end, **cells}


def lanes(**km):
    return [link(*ends, km=float(length)) for ends, length in km.items()]


def supply(plant, product, quantity, **cells):
    return {"site": plant, "product": product, "quantity": float(quantity), **cells}


def one_stop(quantity=10, settings=None, *, depot=None, stop=None, **tables):
    """C is 10 km, or minutes, from D."""
    sites = [site("D", "depot", **depot or {}), site("C", **stop or {})]
    usual = {"sites": sites, "demand": amounts(C=quantity), "vehicles": [TRUCK], "lanes": lanes(DC=10)}
    return project_of(settings or {}, **usual | tables)


def square(**tables):
    """The round D-A-B-C is 40 km, and D-A-C-B is 48."""
    usual = {
        "sites": [site("D", "depot"), *map(site, "ABC")],
        "demand": amounts(A=1, B=1, C=1),
        "vehicles": [TRUCK | {"count": 1}],
        "lanes": lanes(DA=10, AB=10, BC=10, CD=10, DB=14, AC=14),
    }
    return project_of(**usual | tables)


def two_fuels(settings=None, **tables):
    """The round is 25 km. The refineries N and F are 20 km and 400 km from D, and the hub H is 30."""
    usual = {
        "sites": [site("N", "refinery"), site("F", "refinery"), site("H", "hub"), site("D", "depot"), *map(site, "AB")],
        "demand": [*amounts("gasoil", A=5), *amounts("gasoline", B=5)],
        "supply": [supply("N", "gasoil", 100), supply("F", "gasoline", 5)],
        "vehicles": [TRUCK, SEMI],
        "lanes": lanes(ND=20, FD=400, HD=30, DA=10, DB=10, AB=5, NA=2, NB=3, FA=400, FB=400),
    }
    return project_of(settings or {}, **usual | tables)


def two_depots(settings=None, **q):
    """Both exist, and cost 100. C is 10 km from P and 15 from Q."""
    sites = [site("P", "depot", fixed_cost=100.0), site("Q", "depot", fixed_cost=100.0, **q), site("C")]
    return one_stop(settings=settings, sites=sites, lanes=lanes(PC=10, QC=15, PQ=20))


def with_more(project, **tables):
    for name, rows in tables.items():
        project = project.with_rows(name, [*project.rows(name), *rows])
    return project


BOTH = [supply("N", "gasoil", 100), supply("N", "gasoline", 100), supply("F", "gasoline", 5)]
NIGHT = {"opens": 22 * 60, "closes": 5 * 60}
PIPED = [link("F", "H", unit_cost=1.0), link("H", "D", unit_cost=2.0)]
# fmt: off
COSTS = {
    "a spare truck that is too small for the order": (one_stop(20, vehicles=[TRUCK, DEAR]), 40),
    "loads of two sizes": (one_stop(35, vehicles=[TRUCK, DEAR | {"fixed_cost": 1.0, "count": 1}]), 61),
    "a depot too small for the larger load": (with_more(
        two_depots(capacity=10.0).with_rows("demand", amounts(C=20)), vehicles=[DEAR],
    ).with_rows("sites", [site("P", "depot", capacity=10.0), site("Q", "depot", capacity=10.0), site("C")]), 50),
    "a large truck that is too slow": (
        one_stop(15, stop={"closes": 30}, vehicles=[TRUCK, DEAR | {"speed_kmh": 10.0}]), 40),
    "a toll": (square(tariffs=[link("A", "B", leg_cost=500.0)]), 48),
    "a closed lane": (square(closures=[link("B", "A")]), 48),
    "a lane closed to the cheaper truck": (one_stop(
        vehicles=[TRUCK, DEAR], closures=[link("D", "C", vehicle="truck")]), 580),
    "closures that add up to the span": (with_more(square().with_settings({"days": 3}), closures=[
        link("A", "B", last_day=1), link("B", "A", first_day=2)]), 48),
    "a closed trunk lane": (two_fuels(supply=[*BOTH, supply("F", "gasoil", 5)], closures=[link("N", "D")]), 1625),
    "a night window": (one_stop(stop=NIGHT), 20),
    "each product's own supply": (two_fuels(), 865),
    "a trip for each product": (two_fuels(supply=BOTH), 105),
    "each product's own cost": (two_fuels(supply=[BOTH[0], BOTH[1] | {"unit_cost": 500.0}, BOTH[2]]), 865),
    "a dear row beside a cheap one": (with_more(two_fuels(), supply=[supply("N", "gasoil", 99, unit_cost=50.0)]), 865),
    "a trunk vehicle and a tariff for one product": (with_more(
        two_fuels(tariffs=[link("N", "D", product="gasoil", trip_cost=7.0)]),
        vehicles=[SEMI | {"id": "cheap", "product": "gasoline", "cost_per_km": 0.5}]), 432),
    "a quota": (two_fuels(supply=[*BOTH[:2], supply("H", "gasoline", 5)],
                          products=[{"id": "gasoil"}, {"id": "gasoline", "quota": 4.0}]), 125),
    "rounds from a refinery": (two_fuels({"routing.starts_from": "depot, refinery"}, supply=BOTH), 10),
    "supply at the depot": (two_fuels(supply=[BOTH[0], supply("D", "gasoline", 5)],
                                      vehicles=[TRUCK, SEMI | {"fixed_cost": 9.0}]), 74),
    "pipelines to the depot": (two_fuels(pipelines=PIPED), 80),
    "a pipeline and no trunk vehicle": (two_fuels(supply=BOTH, vehicles=[TRUCK], pipelines=[link("N", "D")]), 25),
    "a pipeline at the project's rate": (two_fuels({"pipeline_rate": 0.01}, pipelines=[link("F", "D")]), 85),
    "a pipeline that is too small": (two_fuels(pipelines=[PIPED[0], PIPED[1] | {"capacity": 4.0}]), 130),
    "a pipeline that is not built": (two_fuels(pipelines=[link("F", "D", status="candidate")]), 865),
    "a pin against a pipeline": (two_fuels(
        supply=BOTH, pipelines=[link("F", "D")], pins=[{"site": "D", "from": "N"}]), 105),
    "a depot that is worth closing": (two_depots(closing_cost=30.0), 150),
    "a depot that closes for nothing": (two_depots(closing_cost=0.0), 120),
    "a depot that is too dear to close": (two_depots(closing_cost=130.0), 220),
    "a depot that has to close": (two_depots({"routing.depot_count": 1}, closing_cost=130.0), 250),
    "a depot that has to stay": (two_depots({"routing.depot_count": 2}, closing_cost=30.0), 220),
    "a depot that passes fuel on": (with_more(
        two_depots(closing_cost=30.0), sites=[site("R", "refinery")], supply=amounts(R=10),
        lanes=lanes(RP=99, RQ=99), pipelines=[link("R", "Q"), link("Q", "P")]), 220),
    "vehicles of endless capacity": (two_fuels(vehicles=[TRUCK | {"capacity": 1e12}, SEMI | {"capacity": 1e20}]), 865),
}
# fmt: on


@pytest.mark.parametrize("case", COSTS)
def test_the_least_cost_is_proven_found_by_the_search_and_scored_again(case):
    project, cost = COSTS[case]
    proven = netdesign.solve(project, "routing", method="exact")
    assert (proven.status, proven.plans[0].objectives["cost"]) == ("optimal", pytest.approx(cost))
    found = netdesign.solve(project, "routing", method="search", iterations=10)
    assert found.plans[0].objectives["cost"] == pytest.approx(cost)
    evaluation = evaluated(project, proven.plans[0].decisions)
    assert (evaluation.objectives["cost"], evaluation.broken) == (pytest.approx(cost), ())


@pytest.mark.parametrize("case", ["loads of two sizes", "pipelines to the depot", "supply at the depot"])
def test_such_a_plan_keeps_its_score_as_todays_network(case):
    project, cost = COSTS[case]
    project = with_plan_as_today(project, netdesign.solve(project, "routing", method="exact"), 0)
    today = solve_request(project, Request("routing").for_today())
    assert (today.status, today.plans[0].objectives["cost"]) == ("feasible", pytest.approx(cost))


@pytest.mark.parametrize(
    "case", ["a spare truck that is too small for the order", "pipelines to the depot", "a depot that is worth closing"]
)
def test_the_published_methods_decoder_scores_as_evaluate_does(case):
    project, cost = COSTS[case]
    decoder = STUDY.open(STUDY.inputs(project)).decoder()
    genes = decoder.highest * 0.1
    assert list(decoder.score(genes)[:2]) == [0, cost] == [0, decoder.solution(genes).objectives["cost"]]


@pytest.mark.parametrize(("failed", "cost", "unserved"), [(("H", "D"), 130, {}), (("D",), 0, {"A": 5, "B": 5})])
def test_a_pipeline_can_fail(failed, cost, unserved):
    project, _ = COSTS["pipelines to the depot"]
    plan = netdesign.solve(project, "routing", method="exact").plans[0]
    replan = STUDY.open(STUDY.inputs(project)).replan(plan, failed, Budget.of(30), 0)
    assert (replan.cost, replan.unserved) == (pytest.approx(cost), unserved)


def test_what_a_failed_pipeline_brought_goes_unserved_without_trunk_vehicles():
    project = two_fuels(vehicles=[TRUCK], pipelines=[link("N", "D"), link("F", "D")])
    plan = netdesign.solve(project, "routing", method="exact").plans[0]
    replan = STUDY.open(STUDY.inputs(project)).replan(plan, ("F", "D"), Budget.of(30), 0)
    assert (replan.cost, replan.unserved) == (pytest.approx(20), {"B": 5})


def test_a_project_with_no_costs_gets_a_plan_from_the_search():
    sites = [site(f"D{n}", "depot", (53 + n / 30, 33.0), status="candidate") for n in range(3)]
    sites += [site(f"C{n}", at=(53 + n % 5 / 30, 33.02 + n // 5 / 30)) for n in range(18)]
    demand, vehicles = amounts(**{f"C{n}": 4 for n in range(18)}), [{"id": "t", "role": "delivery", "capacity": 10.0}]
    run = netdesign.solve(project_of(sites=sites, demand=demand, vehicles=vehicles), "routing", iterations=40)
    assert run.plans[0].objectives["cost"] == 0


@pytest.mark.parametrize(
    ("depot", "stop", "times"),
    [
        ({"opens": 360, "service_minutes": 20}, {}, (380, 390, 400)),
        ({}, NIGHT, (0, 10, 20)),
        ({"opens": 360}, NIGHT, (1310, 1320, 1330)),
        ({"opens": 1435}, NIGHT, (1435, 1445, 1455)),
        (NIGHT | {"service_minutes": 20}, {"opens": 600, "closes": 700}, (320, 600, 1320)),
    ],
)
def test_routes_wait_for_loading_and_for_the_night(depot, stop, times):
    tables = netdesign.solve(one_stop(depot=depot, stop=stop), "routing", method="exact").plans[0].tables
    (route,), (call,) = tables["routes"], tables["stops"]
    assert (route["leaves"], call["time"], route["returns"]) == pytest.approx(times)


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (one_stop(closures=[link("D", "C")]), "Closures cut C off"),
        (
            one_stop(vehicles=[TRUCK, DEAR | {"max_km": 5.0}], closures=[link("D", "C", vehicle="truck")]),
            "Closures shut",
        ),
        (one_stop(depot={"service_minutes": 30}, stop={"closes": 35}), "no vehicle can be there before 00:40"),
        (one_stop(depot={"opens": 360, "closes": 1260}, stop=NIGHT), "be back before its depot closes"),
        (two_fuels(supply=BOTH[:1]), "Of gasoline, the plants supply 0 t"),
        (two_fuels(products=[{"id": "gasoil", "quota": 3.0}, {"id": "gasoline"}]), "quota of gasoil.* 2 t short"),
        (two_fuels(vehicles=[TRUCK, SEMI | {"max_km": 99.0}]), "can bring gasoline to a depot"),
        (two_fuels(vehicles=[TRUCK, SEMI | {"count": 1}], supply=BOTH), "a trunk trip carries one product"),
        (triangle(demand=amounts(a=14, b=14), vehicles=[TRUCK, DEAR | {"count": 1}]), "is never cut"),
    ],
)
def test_no_plan_is_explained(project, words):
    with pytest.raises(netdesign.InfeasibleError, match=words):
        netdesign.solve(project, "routing", method="exact")


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (one_stop(settings={"days": 3}, closures=[link("D", "C", last_day=2)]), "only some of its days: D – C"),
        (one_stop(products=[{"id": "fuel", "quota": 5.0}]), "does not obey quota in products"),
        (two_fuels(pipelines=[link("N", "A")]), "also where a pipeline ends: N – A"),
    ],
)
def test_what_is_not_obeyed_is_said_once_before_the_run_and_once_in_it(project, words):
    assert sum(words in finding.message for finding in Request("routing").findings(project)) == 1
    assert sum(words in note for note in netdesign.solve(project, "routing", method="exact").notes) == 1


def test_the_run_says_when_one_visit_is_dearer_than_smaller_loads():
    run = netdesign.solve(one_stop(14, vehicles=[TRUCK, DEAR]), "routing", method="exact")
    assert (run.plans[0].objectives["cost"], "smaller vehicles might serve C" in run.notes[0]) == (580, True)


def test_the_run_says_that_a_depots_own_demand_takes_a_route():
    run = netdesign.solve(one_stop(demand=amounts(C=10, D=10)), "routing", method="exact")
    assert "D, whose own demand is a delivery too" in run.notes[0]


def test_routes_start_only_at_a_kind_that_can_load_them():
    with pytest.raises(netdesign.InputError, match=r'cannot start at "refinary". Did you mean "refinery"'):
        netdesign.solve(one_stop(settings={"routing.starts_from": "depot, refinary"}), "routing")


ROUND = {"vehicle": "truck", "depot": "D", "stops": ["A", "B"]}
TRIP = link("N", "D", product="gasoil", vehicle="semi", trips=1, quantity=5.0)


@pytest.mark.parametrize(
    ("project", "decisions", "rule", "place"),
    [
        (two_fuels(), {"trunk": [TRIP | {"quantity": 10.0}]}, "each depot is stocked", "gasoline: D"),
        (two_fuels(closures=[link("A", "B")]), {}, "no closed lane is driven", "D → A → …"),
        (two_fuels(closures=[link("D", "N")]), {"trunk": [TRIP]}, "no closed lane is driven", "semi: N → D"),
        (two_fuels(pipelines=[link("F", "D")]), {}, "no plant ships more than it has", "gasoline: D"),
        (
            two_fuels(vehicles=[TRUCK, SEMI | {"capacity": 1e12}]),
            {"trunk": [TRIP | {"trips": 0}]},
            "trips carry the stock",
            "semi: N → D",
        ),
        (
            two_fuels(supply=[supply("D", "gasoil", 5)]),
            {"trunk": [TRIP | {"from": "D"}]},
            "no depot trucks fuel to itself",
            "semi: D → D",
        ),
        (
            two_fuels(products=[{"id": "gasoil", "quota": 4.0}, {"id": "gasoline"}]),
            {"trunk": [TRIP]},
            "the refineries keep to each product's quota",
            "gasoil",
        ),
        (
            two_fuels(pipelines=[link("F", "D", capacity=4.0)]),
            {"pumping": [link("F", "D", product="gasoline", quantity=5.0)]},
            "a pipeline keeps to its capacity",
            "F → D",
        ),
    ],
)
def test_edited_decisions_are_told_the_rule_that_they_break(project, decisions, rule, place):
    assert dict(evaluated(project, {"routes": [ROUND], **decisions}).broken)[rule] == (place,)


def test_a_demand_is_cut_only_into_loads_that_some_vehicle_fills():
    route = {"vehicle": "truck", "depot": "D", "stops": ["C"]}
    routes = [route | {"full_loads": ["C"], "quantities": [9.0]}, route | {"quantities": [11.0]}]
    with pytest.raises(Unscorable, match="full loads and a remainder"):
        evaluated(one_stop(20, vehicles=[TRUCK, DEAR]), {"routes": routes})


def test_a_depot_that_closes_is_recommended_and_adopted():
    project = two_depots(closing_cost=30.0)
    run = netdesign.solve(project, "routing", method="exact")
    assert STUDY.recommend(run, run.plans[0])[0] == "Close 1 depot: Q."
    assert [row.get("status") for row in adopt_plan(project, run, 0, switch_off=True).project.rows("sites")][1] == "off"


def test_no_saving_is_no_headline():
    project = one_stop(depot={"status": "candidate"})
    run = netdesign.solve(project, "routing", method="search", iterations=10)
    assert run.plans[0].tables["saving"][-1]["saving"] == 0
    assert [figure.label for figure in headline(run, run.plans[0])] == ["Depots", "Routes"]
