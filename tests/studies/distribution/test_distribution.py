import json
import re

import numpy as np
import pytest
from helpers import CASES, amounts, command, site
from helpers.distribution import PIPE, TRUCK, needs, small, solve
from python_calamine import CalamineWorkbook

import netdesign
from netdesign.errors import InfeasibleError, InputError
from netdesign.presentation.scene import show
from netdesign.views.results import Focus


def cost_of(project):
    run = solve(project)
    assert run.status == "optimal"
    return run.plans[0].objectives["cost"]


@pytest.mark.parametrize("entry", json.loads((CASES / "distribution-5" / "expected.json").read_text("utf-8")))
@pytest.mark.parametrize("method", ["auto", "exact"])
def test_a_published_optimum_is_proven(entry, method):
    run = solve(netdesign.load(CASES / "distribution-5"), objective=entry["objective"], method=method)
    assert run.status == "optimal"
    assert run.plans[0].objectives["cost"] == pytest.approx(entry["objectives"]["cost"])


def test_the_bound_on_a_larger_case_is_true_and_near():
    plan = solve(netdesign.load(CASES / "distribution-10"), iterations=500).plans[0]
    assert plan.objectives["uncovered"] == 0
    assert 0.95 * 51389.8 <= plan.bound <= 51389.81 <= plan.objectives["cost"] + 0.02 <= 1.05 * 51389.8


def test_the_plan_does_not_depend_on_the_units():
    project = netdesign.load(CASES / "distribution-5")
    factors = dict.fromkeys(("quantity", "capacity", "initial", "final", "quota", "min_batch"), 1350.5)
    factors |= dict.fromkeys(("fixed_cost", "cost_per_km", "cleaning_cost", "build_cost"), 1e6) | {
        "unit_cost": 1e6 / 1350.5
    }
    for name in project.tables:
        rows = [
            {key: v * factors[key] if key in factors else v for key, v in row.items()} for row in project.rows(name)
        ]
        project = project.with_rows(name, rows)
    assert cost_of(project) == pytest.approx(6658e6)


def test_modes_report_the_trucks_co2_and_risk_and_leave_the_pipelines_unmodelled():
    project = small(pipelines=[PIPE | {"capacity": 10}], demand=needs("s", 17, 10, 10))
    tables = solve(project).plans[0].tables
    pipeline, truck = tables["modes"]
    assert (pipeline["quantity"], pipeline["cost"], pipeline["co2"], pipeline["risk"]) == (27, 235, None, None)
    assert (truck["quantity"], truck["cost"], truck["co2"]) == (10, 200, 400)
    assert truck["risk"] == pytest.approx(10 * np.pi)
    assert tables["pipelines"][0]["avoided_risk"] == pytest.approx(27 * np.pi)


def test_the_rest_of_a_full_load_is_surplus_without_a_tank_and_stock_with_one():
    tables = solve(small(demand=needs("s", 4, 4))).plans[0].tables
    assert [(row["day"], row["quantity"]) for row in tables["surplus"]] == [(1, 6), (2, 6)]
    tables = solve(small(demand=needs("s", 4, 4), storage=[{"site": "s", "product": "fuel"}])).plans[0].tables
    assert (tables["surplus"], tables["stock"][0]["closing"]) == ([], [6, 2, 2])


def test_tariffs_replace_a_trips_cost_and_time_and_a_pipelines_rate():
    lane = {"from": "s", "to": "r"}
    assert cost_of(small(tariffs=[lane | {"trip_cost": 70}, lane | {"trip_cost": 30, "vehicle": "truck"}])) == 90
    assert cost_of(small(pipelines=[PIPE], tariffs=[lane | {"unit_cost": 1, "product": "fuel"}])) == 130
    (load,) = solve(small(tariffs=[lane | {"hours": 12}], demand=needs("s", 0, 0, 5))).plans[0].tables["loads"]
    assert (load["day"], load["arrives"], load["returns"]) == (2, 3, 4)


def test_blank_pipeline_costs_come_from_the_settings_or_are_asked_for():
    blank = [{"from": "r", "to": "s", "status": "candidate"}]
    with pytest.raises(InputError, match=r"(?s)no unit_cost.*pipeline_rate.*no build_cost.*build_per_km"):
        solve(small(pipelines=blank))
    rates = {"distribution.pipeline_rate": 0.02, "distribution.build_per_km": 3.0}
    assert cost_of(small(rates, pipelines=blank)) == pytest.approx(30 * 2 + 300)


def test_candidate_sites_are_left_out():
    project = small()
    sites = [*project.rows("sites"), site("h", "hub", (53.99, 33), status="candidate")]
    assert cost_of(small(sites=sites, storage=[{"site": "h", "product": "fuel", "initial": 50}])) == 600


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"supply": amounts(r=25)}, "supply of fuel runs out on day 3, when s still"),
        ({"products": [{"id": "fuel", "quota": 15}]}, "quota of fuel runs out on day 2"),
        ({"closures": [{"from": "s", "to": "r", "first_day": 2}]}, "s runs short of fuel on day 2.*from r are closed"),
        ({"vehicles": [TRUCK | {"max_km": 150}]}, "on day 1.*200 km, and the range of truck is 150"),
        ({"vehicles": [TRUCK | {"speed_kmh": 8}]}, "on day 1.*before day 2"),
        ({"vehicles": [TRUCK | {"count": 1}], "demand": needs("s", 10, 15)}, "on day 2, by 5 t.*Add trucks"),
        (
            {"storage": [{"site": "s", "product": "fuel", "capacity": 3}], "demand": needs("s", 4)},
            "on day 1.*storage of 3 t cannot take",
        ),
        # Arithmetic cannot tell these.
        (
            {"vehicles": [TRUCK | {"count": 1, "speed_kmh": 15}]},
            r"s runs short of fuel on day.*2 trucks of truck instead of 1",
        ),
        ({"supply": amounts(r=25), "demand": needs("s", 5, 5, 5)}, "supply of fuel at r of 30 t instead of 25"),
    ],
)
def test_no_plan_names_the_site_product_day_and_cause(tables, words):
    with pytest.raises(InfeasibleError) as raised:
        solve(small(**tables))
    assert re.search(words, str(raised.value), re.DOTALL), str(raised.value)


@pytest.mark.parametrize(
    ("tables", "objective", "words"),
    [
        ({"closures": [{"from": "r", "to": "c"}]}, None, "from r are closed for arrival on days 1 to 3"),
        ({"vehicles": [TRUCK | {"count": 1}]}, None, "on another trip"),
        ({"supply": amounts(r=35)}, None, "supply of fuel is used up"),
        ({}, "cost", "would cost at least 100"),
    ],
)
def test_an_uncovered_order_has_its_reason(tables, objective, words):
    run = solve(small(demand=needs("s", 10, 10, 10) + amounts(c=8), **tables), objective=objective)
    assert (run.status, run.plans[0].objectives["uncovered"]) == ("optimal", 1)
    assert words in run.plans[0].tables["orders"][0]["reason"]


def test_an_order_is_partly_covered_when_its_depot_can_get_only_one_load():
    project = small(
        sites=[site("r", "refinery", (53, 33)), site("d", "depot", (54, 33)), site("c", at=(53.5, 33))],
        settings={"distribution.echelons": "strict"},
        supply=amounts(r=15),
        demand=amounts(c=20),
        lanes=[{"from": "r", "to": "d", "km": 100}, {"from": "d", "to": "c", "km": 50}],
    )
    assert solve(project, method="search", iterations=300).plans[0].objectives == {"uncovered": 0.5, "cost": 300}


def test_every_kind_of_trade_off():
    project = small(demand=needs("s", 10) + amounts(c=24))
    front = solve(project, objective="pareto")
    points = [tuple(plan.objectives.values()) for plan in front.plans]
    assert front.status == "optimal"
    assert np.array(points) == pytest.approx(np.array([(0, 500), (4 / 24, 400), (14 / 24, 300), (1, 200)]))
    assert solve(project, objective="compromise").plans[0].objectives == {"uncovered": 1, "cost": 200}
    assert solve(project, objective="cost,uncovered").status == "optimal"


def test_a_searched_front_runs_from_full_coverage_to_none():
    run = solve(netdesign.load(CASES / "distribution-10"), objective="pareto", iterations=1500, method="search")
    shares, costs = np.transpose([list(plan.objectives.values()) for plan in run.plans])
    assert (shares[0], shares[-1]) == (0, 1)
    assert len(shares) >= 5
    assert (np.diff(costs) < 0).all()


@pytest.mark.parametrize(("build_cost", "verdict"), [(100, "pays"), (500, "does not pay")])
def test_a_pipeline_breaks_even_at_what_it_saves_in_trucking(build_cost, verdict):
    run = solve(small(pipelines=[PIPE | {"build_cost": build_cost}]), follow_up=True)
    (row,) = run.plans[0].tables["break_even"]
    assert (row["verdict"], row["proven"]) == (verdict, True)
    assert (row["break_even"], row["saving"], row["cost_without"]) == pytest.approx((450, 450 - build_cost, 600))


def test_a_pipeline_that_no_plan_can_do_without():
    run = solve(small(pipelines=[PIPE], vehicles=[]), follow_up=True)
    (row,) = run.plans[0].tables["break_even"]
    assert (row["verdict"][:6], row["proven"], row["break_even"]) == ("needed", True, None)


def test_the_days_risks_add_up_to_the_plans():
    run = solve(netdesign.load(CASES / "distribution-5").with_settings({"accident_rate": 0.01}))
    days = [show(run, focus=Focus(day=day)).presentation.risks.total for day in range(1, 6)]
    assert 0 < sum(days) == pytest.approx(run.plans[0].tables["modes"][1]["risk"])


def test_the_commands_save_a_followed_up_run_and_export_a_days_timetable_and_charts(tmp_path):
    vehicles = [TRUCK | {"id": "=1+1"}]
    netdesign.save(
        small(pipelines=[PIPE | {"capacity": 10}], demand=needs("s", 10, 20), vehicles=vehicles),
        file := tmp_path / "a.ndp",
    )
    solved = command("solve", file, "distribution", "--follow-up", "--save", "--map", tmp_path / "a.html")
    assert (solved.returncode, "pays" in solved.stdout, "not modelled" in solved.stdout) == (0, True, True)
    assert command("export", file, tmp_path / "day.xlsx", "--day", 2).returncode == 0
    rows = CalamineWorkbook.from_path(tmp_path / "day.xlsx").get_sheet_by_name("Timetable").to_python()[4:]
    assert [row[:6] for row in rows] == [[2, "pipeline", "r", "s", "fuel", 10], [2, "=1+1 1", "r", "s", "fuel", 10]]
    netdesign.export(saved := netdesign.load(file), tmp_path / "trucks.pdf", chart="trucks")
    assert (tmp_path / "trucks.pdf").read_bytes().startswith(b"%PDF")
    for wrong, words in (
        ({"day": 4}, "from 1 to 3"),
        ({"product": "fuels"}, 'mean "fuel"'),
        ({"chart": "x"}, "trucks"),
    ):
        with pytest.raises(InputError, match=words):
            netdesign.export(saved, tmp_path / "b.png", **wrong)


def test_the_search_moves_stock_out_of_a_dear_tank():
    tank = {"product": "fuel", "capacity": 50}
    project = small(
        sites=[site("d", "depot", (53, 33)), site("s", "station", (54, 33))],
        supply=[],
        demand=needs("s", 0, 0, 10),
        storage=[tank | {"site": "d", "initial": 40, "holding_cost": 100}, tank | {"site": "s"}],
        lanes=[{"from": "d", "to": "s", "km": 100}],
    )
    assert solve(project, method="search", iterations=300).plans[0].objectives["cost"] == cost_of(project) == 800


def test_what_a_candidate_site_needs_is_not_dropped_in_silence():
    sites = [*small().rows("sites")[:2], site("c", at=(53.5, 33), status="candidate")]
    run = solve(small(sites=sites, demand=needs("s", 10) + needs("c", 10)))
    assert "candidate sites, and what they need: c." in run.notes[-1]
