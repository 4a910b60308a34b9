import json
import re
import zipfile

import pytest
from helpers import CASES, command
from helpers.dispatch import RACK, TANKER, orders, small, two_depots
from python_calamine import CalamineWorkbook

import netdesign
from netdesign.errors import InfeasibleError, InputError
from netdesign.presentation.scene import show
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request
from netdesign.studies.catalog import STUDIES


def tables_of(project, **options):
    run = netdesign.solve(project, "dispatch", **options)
    assert run.status == "optimal"
    return run.plans[0].tables


def costs_of(project):
    return [row["cost"] for row in tables_of(project)["costs"]]


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_the_published_optimum_is_proven(method):
    (entry,) = json.loads((CASES / "dispatch-8" / "expected.json").read_text("utf-8"))
    run = netdesign.solve(netdesign.load(CASES / "dispatch-8"), "dispatch", method=method)
    assert (run.status, run.plans[0].objectives) == ("optimal", pytest.approx(entry["objectives"]))


@pytest.mark.parametrize("objective", ["pareto", "compromise"])
def test_with_one_objective_a_trade_off_is_the_least_cost(objective):
    run = netdesign.solve(small(), "dispatch", objective=objective)
    assert (run.status, [plan.objectives for plan in run.plans]) == ("optimal", [{"cost": 620}])


def test_the_second_order_waits_for_the_tanker_and_the_cost_is_split():
    tables = tables_of(small())
    times = [[row[key] for key in ("load_start", "delivered", "back", "minutes_late")] for row in tables["schedule"]]
    assert times == [[0, 30, 50, 0], [50, 80, 100, 50]]
    assert [row["cost"] for row in tables["costs"]] == [40, 80, 500]
    assert [(row["use"], row["one_more_saves"]) for row in tables["resources"]] == [(1 / 3, 0), (1, 400)]


def test_a_tanker_loads_no_earlier_than_it_must():
    (row,) = tables_of(small(orders=orders(600)))["schedule"]
    assert (row["load_start"], row["arrives"], row["delivered"]) == (570, 600, 600)


def test_the_saving_over_the_nearest_depot_with_the_earliest_due_first():
    own, nearest = tables_of(two_depots())["saving"]
    assert (own["cost"], nearest["cost"], own["saving"]) == (240, 620, 380)


def test_one_more_is_measured_by_planning_again():
    rows = tables_of(two_depots(), follow_up=True)["bottlenecks"]
    # A second tanker at near would wait for the arm as long as far's drives, and save 20 km.
    assert [(row["depot"], row["resource"], row["saving"], row["proven"]) for row in rows] == [
        ("near", "arms", 0, True),
        ("near", "tankers", 20, True),
        ("far", "arms", 0, True),
        ("far", "tankers", 0, True),
    ]


def test_tariffs_and_an_orders_own_rate_replace_the_vehicles_figures():
    assert costs_of(small(orders=orders(30, cost_per_km=3))) == [20, 120, 0]
    assert costs_of(small(orders=orders(30), tariffs=[{"from": "near", "to": "s", "trip_cost": 7, "hours": 1}])) == [
        20,
        7,
        400,
    ]


def test_a_blank_count_is_as_many_tankers_as_the_times_need():
    tanker = {key: value for key, value in TANKER.items() if key != "count"}
    assert [row["unit"] for row in tables_of(small(vehicles=[tanker], orders=orders(30, 40, 200)))["schedule"]] == [
        1,
        2,
        1,
    ]


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"orders": orders(30, product="oil")}, "Order oil0 for s.*No depot has an arm for oil. Add"),
        ({"orders": orders(30, quantity=11)}, "Order o0.*11 t.*takes 10 t. Split"),
        ({"vehicles": [TANKER | {"product": "oil"}]}, "No tanker at near may carry fuel"),
        ({"vehicles": [TANKER | {"max_km": 39}]}, "Order o0.*is 40 km.*Raise max_km"),
        (
            {"racks": [RACK, RACK | {"product": "oil"}], "orders": orders(30, 30) + orders(30, product="oil")},
            "^Order oil0.*one product all day.*Raise a count.$",
        ),
    ],
)
def test_an_order_that_nothing_can_take_is_named_with_its_remedy(tables, words):
    with pytest.raises(InfeasibleError) as raised:
        netdesign.solve(small(**tables), "dispatch")
    assert re.search(words, str(raised.value), re.DOTALL), str(raised.value)


def test_a_project_without_tankers_can_get_a_starting_fleet():
    with pytest.raises(InputError, match="no depot has a tanker"):
        netdesign.solve(project := small(vehicles=[]), "dispatch")
    study = STUDIES["dispatch"]
    run = netdesign.solve(study.helpers["Add a starting fleet"](study.inputs(project)), "dispatch")
    assert "starting values" in run.notes[-1]


def test_late_stations_are_ringed_and_have_their_depots_colour():
    marks = show(netdesign.solve(small(), "dispatch")).presentation.marks
    assert (marks["s"].ring.text, marks["s"].colour) == ("Late by 15 to 60 min", marks["near"].colour)


def test_the_workbook_has_a_sheet_for_each_depot_and_a_page_for_each_tanker(tmp_path):
    names = ["=A depot with a name that is too long: one", "=A depot with a name that is too long: two", "s"]
    project = two_depots(orders=orders(30, 30, 30))
    project = project.with_rows(
        "sites", [row | {"name": n} for row, n in zip(project.rows("sites"), names, strict=True)]
    )
    project = project.with_rows("vehicles", [TANKER | {"count": 2}, TANKER | {"id": "U", "home": "far"}])
    netdesign.save(project, file := tmp_path / "a.ndp")
    assert command("solve", file, "dispatch", "--save", "--map", tmp_path / "a.html").returncode == 0
    netdesign.export(saved := netdesign.load(file), sheets := tmp_path / "sheets.xlsx")
    book = CalamineWorkbook.from_path(sheets)
    loading, trips = ([name for name in book.sheet_names if name.startswith(word)] for word in ("Loading", "Trips"))
    assert [len(book.get_sheet_by_name(name).to_python()[4:]) for name in loading] == [2, 1]
    assert [row[0] for row in book.get_sheet_by_name(trips[0]).to_python()[4:]] == ["T 1", "T 2"]
    with zipfile.ZipFile(sheets) as archive:
        assert b'<brk id="5"' in archive.read(f"xl/worksheets/sheet{book.sheet_names.index(trips[0]) + 1}.xml")
    netdesign.export(saved, tmp_path / "arms.svg", chart="arms", product="fuel")
    assert "<svg" in (tmp_path / "arms.svg").read_text("utf-8")
    with pytest.raises(InputError, match="cannot be shown by day"):
        netdesign.export(saved, tmp_path / "b.png", day=1)


@pytest.mark.parametrize(("price", "is_shown"), [(2, True), (10_000, False)])
def test_the_headline_has_a_bottleneck_only_if_one_more_saves_much(price, is_shown):
    run = netdesign.solve(small(racks=[RACK | {"price": price}]), "dispatch", method="exact")
    labels = [figure.label for figure in show(run).presentation.headline]
    assert ("One more tanker at near saves" in labels, "Saves over the habit" in labels) == (is_shown, False)


def with_an_order_out_of_range(*today):
    project = small(vehicles=[TANKER | {"max_km": 50}], orders=[*orders(30), orders(30, 30, site="far")[1]])
    return project.with_rows("today", [{"from": "near", "to": site, "order": order} for site, order in today])


@pytest.mark.parametrize("rows", [[("s", "o0")], [("s", "o0"), ("far", "o1")]])
def test_today_is_scored_without_an_order_that_no_tanker_can_take_and_names_it(rows):
    run = solve_request(with_an_order_out_of_range(*rows), Request("dispatch").for_today())
    assert (run.status, run.plans[0].objectives["cost"]) == ("broken", 60)
    assert re.search("Order o1 for far.*Raise max_km", run.notes[0])


def test_today_names_the_order_if_it_is_the_only_one_in_its_rows():
    with pytest.raises(InfeasibleError, match=r"Order o1 for far.*Raise max_km"):
        solve_request(with_an_order_out_of_range(("far", "o1")), Request("dispatch").for_today())
