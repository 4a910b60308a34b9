"""What a study does not obey is said once in each place, in words that tell how to end it."""

from dataclasses import replace

import pytest
from helpers import amounts, command, in_a_row, site
from helpers.variants import with_cells

import netdesign
from netdesign.importing.sources import example_names
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_project, studies_in
from netdesign.studies.obeying import is_unobeyed_note, unobeyed_notes

TANK = {"site": "b", "product": "fuel", "capacity": 5}
OF_THE_TANK = (
    "The hubs study does not obey the table storage. "
    "To end this message, name the studies that those rows are for in their studies column."
)


def said(project, study="hubs"):
    return [f.message for f in check_project(project, STUDIES[study]) if is_unobeyed_note(f.message)]


def test_check_the_notes_and_the_report_each_say_it_once(tmp_path):
    netdesign.save(in_a_row(storage=[TANK]), file := tmp_path / "a.ndp")
    for arguments in (["check", file], ["solve", file, "hubs", "--method", "exact", "--save"]):
        ended = command(*arguments)
        assert (ended.returncode, " ".join((ended.stdout + ended.stderr).split()).count(OF_THE_TANK)) == (0, 1)
    assert netdesign.load(file).runs[0].notes.count(OF_THE_TANK) == 1
    command("export", file, report := tmp_path / "report.html", "--report")
    assert report.read_text("utf-8").count(f"<p>{OF_THE_TANK}</p>") == 1


@pytest.mark.parametrize(
    "tables",
    [
        {"storage": [TANK | {"studies": "distribution"}]},
        {"storage": [{"site": "b", "product": "fuel", "holding_cost": 0, "initial": 3}]},
        {"closures": [{"from": "a", "to": "port"}]},
        {"pipelines": [{"from": "a", "to": "c", "status": "off", "capacity": 1}]},
    ],
)
def test_nothing_is_said_of_what_states_nothing_for_the_study(tables):
    sites = [*in_a_row().rows("sites"), site("port", "port", berths=1)]
    assert said(in_a_row(sites=sites, **tables)) == []


def test_one_message_names_tables_columns_and_rows():
    project = with_cells(in_a_row(storage=[TANK]), "sites", 2, fixed_cost=9, opens=60, closes=90)
    assert said(project) == [
        "The hubs study does not obey the table storage; fixed_cost in sites, for c; opens and closes in sites. "
        "To end this message, clear those cells, or hide their whole rows from it with the studies column."
    ]


def test_the_fleet_that_gives_hubs_its_rate_is_not_called_unobeyed():
    truck = {"id": "t", "role": "trunk", "capacity": 10, "cost_per_km": 1}
    assert said(in_a_row({"hubs.truck_rate": None}, vehicles=[truck])) == []
    assert "obey count in vehicles." in said(in_a_row({"hubs.truck_rate": None}, vehicles=[truck | {"count": 1}]))[0]
    assert "obey the table vehicles." in said(in_a_row(vehicles=[truck]))[0]


def test_a_vehicle_of_a_role_that_the_study_lacks_is_named():
    fleet = [{"id": role, "role": role, "capacity": 10} for role in ("trunk", "delivery", "ship")]
    project = in_a_row({"truck_rate": 1}, sites=[site("a", "refinery"), site("b", "depot"), site("c")], vehicles=fleet)
    assert "obey the rows of vehicles for ship; the setting truck_rate." in said(project, "routing")[0]


def test_a_row_that_the_study_warns_of_itself_gets_no_second_warning_but_is_in_the_note():
    project = in_a_row(storage=[TANK | {"site": "c"}], sites=[site("a", "refinery"), site("b", "hub"), site("c")])
    study = STUDIES["distribution"]
    assert [f.row for f in check_project(project, study) if f.table == "storage"] == [0]
    assert "the rows of storage for c" in unobeyed_notes(study.name, study.unobeyed(study.inputs(project)))[0]


def test_an_add_on_that_only_names_its_tables_obeys_all_of_them():
    study = replace(STUDIES["hubs"], tables=("sites", "lanes", "demand"), obeys_only=())
    project = with_cells(in_a_row({"pipeline_rate": 1}, demand=amounts(c=1)), "sites", 2, opens=60)
    assert [(each.table, each.is_whole_table) for each in study.unobeyed(study.inputs(project))] == [("supply", True)]


@pytest.mark.parametrize("name", example_names())
def test_an_example_states_nothing_that_its_study_passes_over(name):
    project = netdesign.load(f"example:{name}")
    (study,) = studies_in(project)
    assert study.unobeyed(study.inputs(project)) == []
