"""DataFrames in and out."""

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from helpers import in_a_row

import netdesign
from netdesign.importing.sources import example_names
from netdesign.project.schema import TABLES
from netdesign.studies.catalog import STUDIES

TWO = {"id": ["a", "b"], "kind": "depot"}


def positions(project):
    return [(row.get("lon"), row.get("lat")) for row in project.rows("sites")]


@pytest.mark.parametrize("name", example_names())
def test_frames_that_are_put_back_make_the_same_project(name):
    project = netdesign.load(f"example:{name}")
    rebuilt = netdesign.Project(project.settings)
    for table in TABLES:
        rebuilt = rebuilt.with_frame(table, project.frame(table))
    assert rebuilt.tables == project.tables
    kinds = [[{k: type(v) for k, v in row.items()} for t in TABLES for row in p.rows(t)] for p in (rebuilt, project)]
    assert kinds[0] == kinds[1]


def test_a_frame_that_is_put_back_leaves_a_run_up_to_date():
    project = in_a_row(demand=[{"site": "c", "product": "fuel", "quantity": 10}])
    run = netdesign.solve(project, "hubs")
    frame = project.frame("demand")
    assert not STUDIES["hubs"].is_stale(project.with_frame("demand", frame), run)
    assert STUDIES["hubs"].is_stale(project.with_frame("demand", frame.assign(quantity=9)), run)


@pytest.mark.parametrize("rows", [[], [{"site": "c", "quantity": 10, "day": 2}, {"site": "b"}]])
def test_a_frame_has_every_column_in_its_declared_type(rows):
    frame = in_a_row(demand=rows).frame("demand")
    assert (list(frame.columns), len(frame)) == (list(TABLES["demand"].columns), len(rows))
    assert [frame[name].dtype for name in ("quantity", "shortage_cost", "day")] == ["float64", "float64", "Int64"]
    assert frame["site"].dtype == frame["studies"].dtype


def test_a_frame_loses_nothing_that_was_typed():
    rows = [{"quantity": "many", "day": 2.5, "own": 1}, {"quantity": 1.0, "day": 2, "own": "x"}]
    frame = in_a_row(demand=rows).frame("demand")
    assert netdesign.Project().with_frame("demand", frame).rows("demand") == tuple(rows)


def test_a_frame_is_a_copy_both_ways():
    frame = in_a_row().frame("demand")
    project = in_a_row().with_frame("demand", frame)
    frame.loc[0, "quantity"] = 1
    given = project.frame("demand")
    given.loc[0, "quantity"] = 2
    assert project.rows("demand")[0]["quantity"] == 10


def test_with_rows_takes_a_frame_or_its_rows():
    project = in_a_row()
    frame = project.frame("sites")
    for rows in (frame, frame.to_dict("records"), (row for _, row in frame.iterrows())):
        assert netdesign.Project().with_rows("sites", rows).rows("sites") == project.rows("sites")


def test_a_named_index_is_a_column_and_any_other_is_dropped():
    frame = pd.DataFrame({"site": ["c", "c", "b"], "product": "fuel", "quantity": [1, 2, 4]}, index=[7, 7, 3])
    assert in_a_row().with_frame("demand", frame).tables["demand"].extra_columns == ()
    sums = in_a_row().with_frame("demand", frame.groupby(["site", "product"]).sum())
    assert sums.rows("demand") == tuple({"site": s, "product": "fuel", "quantity": q} for s, q in (("b", 4), ("c", 3)))


def test_the_types_of_pandas_are_read_as_a_file_is():
    frame = pd.DataFrame(
        {
            "site": pd.Categorical(["c", None]),
            "quantity": pd.array([3, None], "Int64"),
            "day": [2.0, np.nan],
            "holding_cost": np.array([0.1, np.nan], np.float32),
        }
    )
    first, second = in_a_row().with_frame("demand", frame).rows("demand")
    assert (repr(first), second) == ("{'site': 'c', 'quantity': 3.0, 'day': 2, 'holding_cost': 0.1}", {})


def test_a_column_of_ones_own_comes_and_goes_with_the_frame():
    frame = in_a_row().frame("sites").assign(population=[10, 20, 30], state="Yazd")
    project = in_a_row().with_frame("sites", frame.assign(status=None))
    assert (project.frame("sites")["population"].sum(), project.frame("sites").columns[-1]) == (60, "state")
    assert "state" not in project.with_frame("sites", frame.drop(columns="state")).frame("sites")


@pytest.mark.parametrize("crs", [None, 4326, 32639, 3857])
def test_points_become_positions_from_any_crs(crs):
    frame = geopandas.GeoDataFrame(TWO | {"lon": 1.0}, geometry=shapely.points([(51.4, 35.7), (52, 33)]), crs=4326)
    frame = frame.to_crs(crs) if crs else frame.set_crs(None, allow_override=True)
    project = netdesign.Project().with_frame("sites", frame.rename_geometry("where"))
    assert np.array(positions(project)) == pytest.approx(np.array([(51.4, 35.7), (52, 33)]))
    assert project.tables["sites"].extra_columns == ()


def test_a_row_without_a_point_keeps_its_own_position():
    shapes = [None, shapely.MultiPoint([(52, 33, 900)])]
    frame = geopandas.GeoDataFrame(TWO | {"lon": 1.0, "lat": 2.0}, geometry=shapes)
    assert positions(netdesign.Project().with_frame("sites", frame)) == [(1, 2), (52, 33)]


def test_other_tables_drop_the_geometry():
    frame = geopandas.GeoDataFrame({"from": ["a"], "to": ["b"]}, geometry=[shapely.LineString([(0, 0), (1, 1)])])
    assert in_a_row().with_frame("pipelines", frame).rows("pipelines") == ({"from": "a", "to": "b"},)


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        ([TWO], "with_frame takes a DataFrame, not list."),
        (pd.DataFrame([[1, 2]], columns=["id", "id"]), "one name of its own"),
        (pd.DataFrame({("id", "x"): [1]}), "one name of its own"),
        (geopandas.GeoDataFrame(TWO, geometry=[None, shapely.box(0, 0, 1, 1)]), "sites, row 2: its shape is a Polygon"),
    ],
)
def test_a_frame_that_cannot_be_read_is_refused(frame, message):
    with pytest.raises(netdesign.InputError, match=message):
        in_a_row().with_frame("sites", frame)


def test_a_plans_frames_hold_its_tables(solved_example):
    (plan,) = solved_example.runs[0].plans
    assert plan.frame("costs")["cost"].sum() == pytest.approx(plan.objectives["cost"])
    assert plan.frame("allocation").to_dict("records") == plan.tables["allocation"]
    with pytest.raises(netdesign.InputError, match=r'no table "flow"\. Did you mean "flows"'):
        plan.frame("flow")


def test_a_plans_frame_shares_no_list_with_it():
    plan = netdesign.Plan({}, None, {"routes": [{"stops": ["a"]}]})
    plan.frame("routes").loc[0, "stops"].append("b")
    assert plan.tables["routes"] == [{"stops": ["a"]}]
