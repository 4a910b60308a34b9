"""One project of yearly figures, through the studies and into their headlines."""

from dataclasses import replace

import pytest
from helpers import command, in_a_row, site
from helpers.domain import amount, lane
from pytest import approx

import netdesign
from netdesign import Project
from netdesign.presentation.scene import show
from netdesign.project.edits import new_project
from netdesign.runs.request import Request, make_request
from netdesign.runs.solve import solve_request
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_project, studies_in

TRUCK = {"id": "truck", "role": "delivery", "capacity": 30, "cost_per_km": 1, "speed_kmh": 60}


def project_with(settings, **tables):
    project = Project({"days": 365, "currency": "USD", **settings})
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project


def rounds(**settings):
    return project_with(
        {"fixed_costs_per": "year", "routing.cycle_days": 7, **settings},
        sites=[site("d", "depot", fixed_cost=3650), site("c", at=(53.05, 33.0))],
        demand=[amount("c", "fuel", 1825, per="year")],
        lanes=[lane("d", "c", km=10)],
        vehicles=[TRUCK],
    )


def headline(run):
    return {figure.label: f"{figure.value} {figure.unit}".strip() for figure in show(run).presentation.headline}


def test_hubs_take_a_daily_rate_for_the_year_at_the_projects_prices():
    project = project_with(
        {"truck_rate": 0.1, "pipeline_rate": 0.01, "hubs.count": 1},
        sites=[site("r", "refinery"), site("c", at=(53.5, 33.0))],
        supply=[amount("r", "fuel", 100, per="week")],
        demand=[amount("c", "fuel", 2, per="day")],
        lanes=[lane("r", "c", km=100)],
    )
    run = netdesign.solve(project, "hubs", method="exact")
    shown = headline(run)
    assert (shown["Cost"], shown["Cost a unit delivered"]) == ("7,300 USD a year", "10 USD/t")
    assert shown["Risk"] == "not entered"
    assert STUDIES["hubs"].is_stale(project.with_settings({"truck_rate": 0.2}), run)
    assert not STUDIES["hubs"].is_stale(project.with_settings({"routing.cycle_days": 2}), run)
    blank = check_project(project.with_settings({"truck_rate": None, "pipeline_rate": None}), STUDIES["hubs"])
    assert [finding.setting for finding in blank if finding.blocks] == ["hubs.truck_rate", "hubs.alpha"]


def test_a_risk_of_nought_is_shown_as_such_if_its_factors_were_entered():
    assert headline(netdesign.solve(in_a_row({"accident_rate": 0}), "hubs", method="exact"))["Risk"].startswith("0")


def test_weekly_rounds_pay_a_week_of_the_depot(tmp_path):
    run = netdesign.solve(rounds(), "routing", method="exact")
    assert run.plans[0].objectives["cost"] == approx(110)
    assert (headline(run)["Cost"], headline(run)["CO2"]) == ("110 USD for 7 days", "not entered")
    assert len(show(run).presentation.charts) == 1
    netdesign.save(rounds().with_run(run), tmp_path / "plan.ndp")
    assert headline(netdesign.load(tmp_path / "plan.ndp").runs[0]) == headline(run)
    printed = command("solve", tmp_path / "plan.ndp", "routing", "--method", "exact").stdout
    assert all(text in printed for text in ("110 USD for 7 days", "3.143 USD/t", "not entered"))


def test_a_failure_is_not_scaled_twice():
    project = rounds()
    spare = site("e", "depot", (53.1, 33.0), fixed_cost=365, capacity=1825)
    project = project.with_rows("sites", [*project.rows("sites"), spare])
    project = project.with_rows("lanes", [lane("d", "c", km=10), lane("e", "c", km=20)])
    run = netdesign.solve(project, "routing", method="exact")
    tried = solve_request(project, replace(Request("routing"), time_limit=20).for_failures(run))
    (row,) = (row for row in tried.plans[0].tables["failures"] if "d" in row["sites"])
    assert (row["unserved"], row["cost"]) == approx((0, 70 + 7 + 80))


def test_a_station_sells_its_yearly_rate_day_by_day():
    project = project_with(
        {"distribution.days": 4},
        sites=[site("r", "refinery"), site("s", "station", (53.05, 33.0))],
        supply=[amount("r", "fuel", 50000, per="year")],
        demand=[amount("s", "fuel", 10950, per="year")],
        storage=[{"site": "s", "product": "fuel", "capacity": 30}],
        lanes=[lane("r", "s", km=10)],
        vehicles=[TRUCK],
    )
    run = netdesign.solve(project, "distribution", method="exact")
    assert (headline(run)["Cost"], headline(run)["Cost a unit delivered"]) == ("80 USD for 4 days", "0.6667 USD/t")
    assert show(run).presentation.days == 4
    totals = project.with_rows("demand", [amount("s", "fuel", 10950)]).with_settings({"distribution.days": None})
    warnings = check_project(totals, STUDIES["distribution"])
    assert {"per", "distribution.days"} <= {finding.column or finding.setting for finding in warnings}


def test_a_port_goes_short_of_its_rate_on_each_day_of_the_span():
    project = STUDIES["shipping"].smallest_project().with_settings({"days": 365, "shipping.days": 3})
    project = project.with_rows("demand", [amount("port", "gas", 14, per="week", shortage_cost=1)])
    (port,) = netdesign.solve(project, "shipping", method="exact").plans[0].tables["ports"]
    assert port["demand"] == [2, 2, 2]


@pytest.mark.parametrize("written", ["days", "distribution.days"])
def test_days_alone_stay_the_projects(written):
    assert make_request("distribution", settings={written: 4}).overrides == {written: 4}


@pytest.mark.parametrize(("study", "days"), [("hubs", 365), ("routing", 1), ("distribution", 7), ("shipping", 30)])
def test_a_template_plans_its_studys_usual_days(tmp_path, study, days):
    assert command("template", study, tmp_path / "empty.xlsx").returncode == 0
    project = netdesign.load(tmp_path / "empty.xlsx")
    assert (STUDIES[study].inputs(project).span, studies_in(project)) == (days, [STUDIES[study]])


def test_a_new_project_gives_each_study_a_span_and_names_none():
    project = new_project({"days": 365})
    spans = {name: STUDIES[name].inputs(project).span for name in ("hubs", "routing", "distribution", "dispatch")}
    assert spans == {"hubs": 365, "routing": 1, "distribution": 7, "dispatch": 1}
    assert not studies_in(project)
    assert not studies_in(new_project({"days": 3}))
    assert studies_in(project.with_settings({"routing.cycle_days": 2})) == [STUDIES["routing"]]
