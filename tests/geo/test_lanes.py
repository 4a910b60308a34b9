"""Lanes of 0 km, and ranges of 0 km."""

import math
from dataclasses import replace
from types import SimpleNamespace

import pytest
from helpers import dispatch, distribution, in_a_row, routing, shipping

import netdesign
from netdesign.geo.distances import Distances
from netdesign.project.edits import apply_mend
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_project

PROJECTS = {
    "hubs": in_a_row,
    "routing": routing.triangle,
    "distribution": distribution.small,
    "dispatch": dispatch.two_depots,
    "shipping": shipping.small,
}


def with_first(project, table, **cells):
    first, *others = project.rows(table)
    return project.with_rows(table, [first | cells, *others])


def asked(project, study, column):
    return [finding for finding in check_project(project, STUDIES[study]) if finding.column == column]


def first_lane_km(project, study):
    inputs = STUDIES[study].inputs(project)
    ends = [inputs.site_number[project.rows("lanes")[0][side]] for side in ("from", "to")]
    distances = STUDIES[study].open(inputs).distances
    return distances.km(*ends) if study == "shipping" else distances.km[distances.index(*ends)]


@pytest.mark.parametrize("study", PROJECTS)
def test_0_km_between_sites_that_lie_apart_is_no_route_until_it_is_mended(study):
    project = with_first(PROJECTS[study](), "lanes", km=0.0)
    (finding,) = asked(project, study, "km")
    blank, tiny = (apply_mend(project, "lanes", mend) for mend in finding.mends)
    assert (finding.blocks, first_lane_km(project, study), first_lane_km(tiny, study)) == (False, math.inf, 0.001)
    assert ("km" in blank.rows("lanes")[0], asked(blank, study, "km"), asked(tiny, study, "km")) == (False, [], [])


def test_a_plan_goes_round_such_a_lane_and_says_so():
    run = netdesign.solve(with_first(dispatch.two_depots(), "lanes", km=0.0), "dispatch", method="exact")
    assert {row["depot"] for row in run.plans[0].tables["schedule"]} == {"far"}
    assert "as no route: near – s" in run.notes[0]


def test_sites_that_lie_together_keep_their_0_km():
    project = with_first(with_first(dispatch.small(), "lanes", km=0.0), "sites", lon=51.19)
    assert (first_lane_km(project, "dispatch"), asked(project, "dispatch", "km")) == (0, [])


def test_a_pipeline_beside_such_a_lane_has_its_usual_length():
    distances = Distances(STUDIES["hubs"].inputs(with_first(in_a_row(), "lanes", km=0.0)), [0])
    assert 90 < distances.pipeline_km[0, 0, 1] == distances.route(0, 1).km < math.inf


@pytest.mark.parametrize("study", list(PROJECTS)[1:])
def test_a_range_of_0_is_asked_about(study):
    project = with_first(PROJECTS[study](), "vehicles", max_km=0.0)
    (finding,) = asked(project, study, "max_km")
    assert apply_mend(project, "vehicles", finding.mends[0]).rows("vehicles") == PROJECTS[study]().rows("vehicles")


@pytest.mark.parametrize(
    ("study", "table", "cells"),
    [
        ("hubs", "lanes", {"km": 0.0}),
        ("dispatch", "sites", {"opens": 60.0}),
        ("dispatch", "vehicles", {"max_km": 0.0}),
        ("shipping", "vehicles", {"max_km": 0.0}),
    ],
)
def test_a_run_of_a_release_that_read_the_cell_otherwise_is_out_of_date(study, table, cells):
    project = with_first(PROJECTS[study](), table, **cells)
    old = replace(STUDIES[study].inputs(project), is_reread=False).fingerprint(every_column=True)
    assert STUDIES[study].is_stale(
        project, SimpleNamespace(is_today=False, scenario=None, overrides={}, fingerprint=old)
    )
