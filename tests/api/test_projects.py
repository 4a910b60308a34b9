"""What a project makes of the values that Python, numpy and pandas give it, and that it never changes."""

import copy
import datetime
import json
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from helpers import in_a_row, site

import netdesign
from netdesign.project.edits import set_cells
from netdesign.project.table import Table

NEED = {"site": "c", "product": "fuel", "quantity": 10.0}
BLANKS = [
    None,
    float("nan"),
    np.nan,
    np.float32("nan"),
    pd.NA,
    pd.NaT,
    np.datetime64("NaT", "s"),
    Decimal("NaN"),
    "",
    " ",
]


def reopened(project, folder):
    netdesign.save(project, folder / "a.ndp")
    return netdesign.load(folder / "a.ndp")


@pytest.mark.parametrize("blank", BLANKS)
def test_every_kind_of_blank_is_a_blank(blank, tmp_path):
    project = in_a_row(demand=[NEED | {"day": blank, "shortage_cost": blank, "studies": blank, "own": blank}])
    project = project.with_settings({"accident_rate": blank, "hubs.count": blank})
    assert project.rows("demand") == (NEED,)
    assert not {"accident_rate", "hubs.count"} & set(project.settings)
    assert not [finding for finding in netdesign.check(project, "hubs") if finding.blocks]
    assert reopened(project, tmp_path) == project


@pytest.mark.parametrize(
    ("table", "column", "given", "held"),
    [
        ("demand", "quantity", np.int64(7), 7),
        ("demand", "quantity", np.uint8(7), 7),
        ("demand", "quantity", np.float64(7.5), 7.5),
        ("demand", "quantity", np.float32(0.1), 0.1),
        ("demand", "quantity", np.array(2.5), 2.5),
        ("demand", "quantity", Decimal("1.25"), 1.25),
        ("demand", "quantity", Fraction(1, 4), 0.25),
        ("demand", "quantity", " 1250.5", 1250.5),
        ("demand", "quantity", "many", "many"),
        ("demand", "quantity", True, "True"),
        ("demand", "quantity", np.False_, "False"),
        ("demand", "quantity", np.inf, "inf"),
        ("demand", "day", np.float64(3), 3),
        ("demand", "day", 3.5, 3.5),
        ("demand", "day", datetime.date(2025, 3, 23), 3),
        ("demand", "day", pd.Timestamp("2025-03-23 14:30"), 3),
        ("demand", "day", np.datetime64("2025-03-23T14:30", "ns"), 3),
        ("demand", "day", "1404/01/03", 3),
        ("demand", "site", 101, "101"),
        ("demand", "site", np.float64(101), "101"),
        ("demand", "site", np.str_("c"), "c"),
        ("demand", "studies", {"routing", "hubs"}, "hubs, routing"),
        ("demand", "studies", np.array(["hubs"]), "hubs"),
        ("sites", "kind", "Power plant", "power_plant"),
        ("sites", "capacity", np.inf, None),
        ("sites", "opens", datetime.time(7, 30), 450.0),
        ("sites", "closes", pd.Timedelta(hours=26), 1560.0),
        ("sites", "service_minutes", np.timedelta64(90, "s"), 1.5),
        ("tariffs", "hours", datetime.timedelta(minutes=90), 1.5),
        ("sites", "population", np.int32(1200), 1200),
        ("sites", "surveyed", pd.Timestamp("2025-03-23"), "2025-03-23"),
    ],
)
def test_a_cell_is_held_as_plain_text_or_a_number(table, column, given, held, tmp_path):
    project = netdesign.Project({"start_date": datetime.date(2025, 3, 21)})
    for changed in (
        project.with_rows(table, [{column: given}]),
        project.with_frame(table, pd.DataFrame([{column: given}])),
    ):
        assert changed.rows(table)[0].get(column) == held
        assert type(changed.rows(table)[0].get(column)) in (str, int, float, type(None))
        assert reopened(changed, tmp_path) == changed
    assert type(project.with_rows(table, [{column: given}]).rows(table)[0].get(column)) is type(held)


def test_numbers_of_numpy_are_solved_fingerprinted_and_saved_as_pythons_are(tmp_path):
    def with_numbers(whole, real):
        settings = {"days": real(2), "hubs.count": real(2), "hubs.alpha": real(0.5), "circuity": whole(2)}
        return in_a_row(settings, demand=[NEED | {"quantity": whole(10), "day": real(2)}])

    theirs, ours = with_numbers(np.int64, np.float32), with_numbers(int, float)
    run = netdesign.solve(theirs, "hubs", settings={"truck_rate": np.float32(1.1)}, seed=np.int64(1))
    usual = netdesign.solve(ours, "hubs", settings={"truck_rate": 1.1})
    assert (run.fingerprint, run.plans) == (usual.fingerprint, usual.plans)
    assert len(run.plans[0].tables["hubs"]) == 2
    assert reopened(theirs.with_run(run), tmp_path).runs == (run,)


def test_a_setting_may_be_a_list_or_a_date():
    changes = {"hubs.objective": ["risk", "cost"], "start_date": pd.Timestamp("2025-03-21"), "days": "30"}
    assert netdesign.Project().with_settings(changes).settings == {
        "hubs.objective": "risk, cost",
        "start_date": "2025-03-21",
        "days": 30,
    }


@pytest.mark.parametrize("value", [True, np.inf, "many", -1])
def test_a_value_that_its_column_cannot_use_is_named_by_the_check(value):
    (finding,) = netdesign.check(in_a_row(demand=[NEED | {"quantity": value}]), "hubs")
    assert (finding.severity, finding.table, finding.row, finding.column) == ("error", "demand", 0, "quantity")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda p: p.rows("site"), 'There is no table "site". Did you mean "sites"?'),
        (lambda p: p.frame("xyz"), "Use sites, products"),
        (lambda p: p.with_rows("demands", []), 'Did you mean "demand"?'),
        (lambda p: p.with_rows("demand", NEED), "demand: give a list of rows"),
        (lambda p: p.with_rows("demand", None), "demand: give a list of rows"),
        (lambda p: p.with_rows("demand", [NEED, ("c", "fuel", 1)]), "demand, row 2: is of type tuple."),
        (
            lambda p: p.with_rows("demand", [{"quantity": {}}]),
            "demand, row 1, quantity: a value of type dict cannot be kept.",
        ),
        (lambda p: p.with_rows("demand", [{"quantiy": 1}]), 'no column "quantiy". Did you mean "quantity"?'),
        (lambda p: p.with_rows("sites", [{"id": "a", "Latitude": 1}]), 'Did you mean "lat"?'),
        (lambda p: p.with_rows("demand", [{"day": datetime.date(2025, 1, 1)}]), "needs the project's start_date"),
        (lambda p: p.with_settings({"hubs.count": object()}), "hubs.count: a value of type object cannot be kept."),
        (lambda p: netdesign.solve("a.ndp", "hubs"), "must be a Project, not str."),
        (lambda p: netdesign.solve(p, "hubs", settings={"count": np.nan}), "count is given no value"),
    ],
)
def test_what_cannot_be_taken_is_refused_with_its_place(change, message):
    with pytest.raises(netdesign.InputError) as raised:
        change(in_a_row())
    assert message in str(raised.value)


def test_a_column_of_ones_own_is_kept_reported_and_exported(tmp_path):
    project = in_a_row(demand=[NEED | {"quantity_last_year": 8, "contract": "K-7"}])
    assert [finding.column for finding in netdesign.check(project, "hubs")] == ["quantity_last_year", "contract"]
    netdesign.export(project, tmp_path / "case")
    assert netdesign.load(tmp_path / "case").rows("demand")[0]["contract"] == "K-7"


def test_a_misspelt_column_in_an_older_file_does_not_stop_edits():
    project = netdesign.Project().with_table(Table("sites", (site("a", capcity=5),)))
    assert len(project.with_rows("sites", [dict(project.rows("sites")[0]), site("b")]).rows("sites")) == 2


@pytest.mark.parametrize(
    "change",
    [
        lambda cells: cells.__setitem__("x", 1),
        lambda cells: cells.__delitem__(next(iter(cells))),
        lambda cells: cells.update(x=1),
        lambda cells: cells.setdefault("x", 1),
        lambda cells: cells.pop(next(iter(cells))),
        lambda cells: cells.popitem(),
        lambda cells: cells.clear(),
    ],
)
def test_no_project_can_be_changed_however_it_was_made(change, example, tmp_path):
    for project in (
        example,
        in_a_row(),
        example.with_frame("demand", example.frame("demand").head(2).assign(quantity=1)),
        set_cells(in_a_row(), "demand", {0: {"quantity": 3.0}}),
        reopened(in_a_row(), tmp_path),
        pickle.loads(pickle.dumps(example)),
        copy.deepcopy(in_a_row()),
    ):
        for cells in (project.rows("demand")[0], project.settings, project.tables):
            with pytest.raises(TypeError, match="A project never changes"):
                change(cells)


def test_a_project_keeps_no_hold_on_what_it_was_given_or_gives():
    settings, rows = {"days": 2}, [dict(NEED)]
    project = netdesign.Project(settings).with_rows("demand", rows)
    settings["days"], rows[0]["quantity"] = 3, 0
    rows.clear()
    row = project.rows("demand")[0]
    row |= {"quantity": 1}
    (project.rows("demand")[0] | {})["quantity"] = 2
    assert (project.settings, project.rows("demand"), row["quantity"]) == ({"days": 2}, (NEED,), 1)
    assert json.loads(json.dumps(project.rows("demand"))) == [NEED]


def test_an_edit_shares_the_rows_that_it_leaves(example):
    before = example.rows("demand")
    for changed in (
        set_cells(example, "demand", {0: {"quantity": 1.0}}),
        example.with_rows("demand", [before[0] | {"quantity": 1.0}, *before[1:]]),
    ):
        assert [new is old for new, old in zip(changed.rows("demand"), before, strict=True)].count(False) == 1


def test_each_class_has_a_short_repr(solved_example):
    (run,) = solved_example.runs
    assert repr(in_a_row()) == "<Project 'Untitled project': sites 3, products 1, supply 1, demand 1, lanes 3>"
    assert repr(solved_example).endswith("; 1 run>")
    assert repr(run).startswith("<Run 'hubs-1' of hubs: optimal; cost ")
    assert repr(netdesign.Finding("is blank.", "sites, row 2")) == "<Finding error: sites, row 2: is blank.>"
    (layer,) = netdesign.load("example:kurdistan-distribution").layers
    assert (
        max(len(repr(each)) for each in (solved_example, run, run.plans, solved_example.tables["sites"], layer)) < 200
    )
