import json

import pytest
from helpers import CASES, amounts, command, site
from helpers.shipping import SHIP, SHUTTLE, SITES, TANK, needs, small

import netdesign
from netdesign.errors import InputError
from netdesign.presentation.scene import show
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_project
from netdesign.views.results import Focus


def tables_of(project):
    run = netdesign.solve(project, "shipping")
    assert run.status == "optimal"
    return run.plans[0].tables


def costs_of(project):
    return [row["cost"] for row in tables_of(project)["costs"]]


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_the_published_optimum_is_proven(method):
    (entry,) = json.loads((CASES / "shipping-8" / "expected.json").read_text("utf-8"))
    run = netdesign.solve(netdesign.load(CASES / "shipping-8"), "shipping", method=method)
    assert (run.status, run.plans[0].objectives) == ("optimal", pytest.approx(entry["objectives"]))


def test_a_ship_feeds_a_shuttle_and_the_cost_is_split():
    tables = tables_of(small())
    assert [(row["vehicle"], row["shuttle"], row["day"]) for row in tables["voyages"]] == [("S", "T", 1)]
    assert [(row["port"], row["day"], row["quantity"]) for row in tables["calls"]] == [("p", 3, 10)]
    assert ([row["cost"] for row in tables["costs"]], tables["ports"][0]["closing"]) == ([300, 6, 0], [0, 0, 6, 0])


def test_a_backlog_pays_for_each_day_and_is_met_later():
    assert costs_of(small({"shipping.shortage": "backlog"}, demand=needs(4, 0, 6))) == [300, 0, 800]
    assert costs_of(small(demand=needs(4, 0, 6))) == [300, 8, 400]


def test_service_time_can_make_a_leg_a_day_longer():
    slow = [*SITES[:2], SITES[2] | {"service_minutes": 19 * 60 + 1}]
    assert [row["day"] for row in tables_of(small(sites=slow))["calls"]] == [4]


def test_whole_cargoes_as_a_settings_file_has_it(tmp_path):
    other = {"site": "q", "product": "gas", "quantity": 5.5, "day": 4, "shortage_cost": 90}
    project = small(sites=[*SITES, site("q", "port", (62.5, 20))], demand=[*needs(0, 0, 4.5), other])
    assert [row["quantity"] for row in tables_of(project)["calls"]] == [4.5, 5.5]
    netdesign.export(project, case := tmp_path / "case")
    (case / "project.toml").write_text("days = 4\n[shipping]\nwhole_cargoes = true\n", "utf-8")
    assert [row["quantity"] for row in tables_of(netdesign.load(case))["calls"]] == [5, 5]


@pytest.mark.parametrize(
    ("tables", "cause", "words"),
    [
        ({"demand": needs(0, 1, 10)}, "time", "before day 3"),
        ({"demand": needs(0, 0, 4, 7), "storage": [TANK | {"capacity": 6}]}, "storage", "full on day 3"),
        ({"sites": [*SITES[:2], SITES[2] | {"berths": 0}]}, "berths", "no berth"),
        ({"demand": needs(0, 0, 4, 16)}, "supply", "Add a ship"),
        (
            {"demand": needs(0, 0, 20), "vehicles": [SHIP | {"count": 2}, SHUTTLE], "supply": amounts("gas", o=15)},
            "supply",
            "supply left at o",
        ),
        ({"demand": needs(0, 0, 20), "vehicles": [SHIP | {"count": 2}, SHUTTLE]}, "shuttles", "Add a shuttle"),
        (
            {
                "demand": needs(0, 0, 20),
                "vehicles": [SHIP | {"count": 2}, SHUTTLE | {"count": 2}],
                "sites": [*SITES[:2], SITES[2] | {"berths": 1}],
            },
            "berths",
            "berths are taken",
        ),
        ({"demand": needs(0, 0, 10, cost=15)}, "cost", "costs 20 a t"),
    ],
)
def test_a_shortage_has_its_reason(tables, cause, words):
    row = tables_of(small(**tables))["shortages"][-1]
    assert (row["cause"], words in row["reason"]) == (cause, True), row["reason"]


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"vehicles": [SHIP]}, "there is no shuttle"),
        ({"vehicles": [SHIP | {"home": "a"}, SHUTTLE]}, "home is a port, and a is not one"),
        ({"demand": amounts("gas", p=1)}, "shortage_cost"),
        ({"demand": [*needs(1), needs(1)[0] | {"product": "oil"}]}, "Set product to gas or oil"),
    ],
)
def test_what_the_study_lacks_is_named(tables, words):
    with pytest.raises(InputError, match=words):
        netdesign.solve(small(**tables), "shipping")


def test_a_ship_that_no_shuttle_can_take_is_noted():
    run = netdesign.solve(small(vehicles=[SHIP | {"capacity": 11}, SHUTTLE]), "shipping")
    assert (run.status, run.plans[0].objectives["cost"]) == ("optimal", 1000)
    assert "no shuttle can take its whole load" in run.notes[0]


def test_a_project_without_vessels_can_get_a_starting_fleet():
    study, project = (
        STUDIES["shipping"],
        small(vehicles=[], supply=amounts("gas", o=20), demand=needs(0, 0, 8, cost=1e5)),
    )
    run = netdesign.solve(study.helpers["Add a starting fleet"](study.inputs(project)), "shipping")
    assert run.plans[0].tables["shortages"] == []
    assert "starting values" in run.notes[-1]


def test_an_anchorage_on_land_and_a_port_inland_are_flagged():
    sites = [site("o", "port", (52.59, 27.47)), site("a", "anchorage", (53, 28)), site("p", "port", (51.4, 35.7))]
    found = "\n".join(map(str, check_project(small(sites=sites), STUDIES["shipping"])))
    assert ["anchorage a lies on land" in found, "port p lies far" in found, "port o" in found] == [True, True, False]


def test_a_day_shows_where_the_vessels_are():
    run = netdesign.solve(small(vehicles=[SHIP | {"speed_kmh": 3}, SHUTTLE]), "shipping")
    (vessels,) = (layer for layer in show(run, focus=Focus(day=2)).presentation.layers if layer.id == "vessels")
    assert vessels.dots[0].points[0] == pytest.approx((60.5, 20), abs=0.01)


def test_the_command_saves_a_run_that_exports_again(tmp_path):
    netdesign.save(small(), file := tmp_path / "a.ndp")
    assert "Demand met" in command("solve", file, "shipping", "--save").stdout
    for ending in ("html", "svg", "xlsx"):
        netdesign.export(netdesign.load(file), written := tmp_path / f"a.{ending}")
        assert written.stat().st_size > 5000
