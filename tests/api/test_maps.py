"""A plan for geopandas and folium."""

import re
from dataclasses import replace

import folium
import geopandas
import pytest
from helpers import in_a_row, with_awkward_names

import netdesign


def without_ids(page):
    return re.sub("[0-9a-f]{32}", "", page)


def links_in(page):
    return re.findall(r'<(?:script|link)[^>]+(?:src|href)="(http[^"]+)', page)


def test_the_layers_are_those_of_a_geopackage(solved_example, tmp_path):
    netdesign.export(solved_example, tmp_path / "a.gpkg")
    layers = netdesign.layers(solved_example)
    assert list(layers) == ["sites", "pipelines", "routes"]
    for name, frame in layers.items():
        written = geopandas.read_file(tmp_path / "a.gpkg", layer=name)
        assert (list(frame.columns), frame.crs) == (list(written.columns), written.crs)
        assert frame.geometry.geom_equals(written.geometry).all()
    assert layers["routes"]["risk"].sum() == pytest.approx(solved_example.runs[0].plans[0].objectives["risk"])
    assert layers["sites"]["in_use"].sum() == solved_example.settings["hubs.count"]


def test_a_run_is_given_whole_or_by_name_with_one_of_its_plans():
    run = netdesign.solve(in_a_row({"hubs.build_per_km": 10.0}), "hubs", objective="pareto")
    project = in_a_row({"hubs.build_per_km": 10.0}).with_run(run)
    assert len(netdesign.layers(in_a_row(), run)["pipelines"]) == 0
    assert len(netdesign.layers(project, run.name, plan=1)["pipelines"]) == 1
    for wrong in ({"plan": 9}, {"run": "none"}, {"run": run.plans[0]}):
        with pytest.raises(netdesign.InputError):
            netdesign.layers(project, **wrong)


def test_without_a_run_there_are_the_sites_and_the_projects_own_layers():
    project = netdesign.load("example:kurdistan-distribution")
    project = project.with_layer(replace(project.layers[0], name="sites"))
    layers = netdesign.layers(project)
    assert list(layers) == ["sites", "Drawn roads (approximate)", "sites (2)"]
    assert len(layers["sites"]) == len(project.rows("sites"))
    assert list(layers["sites (2)"].geometry) == list(project.layers[0].features.shapes)
    assert {"id", "geometry"} <= set(netdesign.layers(netdesign.Project())["sites"])


@pytest.mark.parametrize("language", ["en", "fa"])
def test_the_web_map_is_the_exported_page_and_needs_no_network(solved_example, language, tmp_path):
    project = with_awkward_names(solved_example)
    chart = netdesign.web_map(project, language=language)
    assert isinstance(chart, folium.Map)
    assert "<iframe srcdoc=" in chart._repr_html_()
    chart.save(tmp_path / "saved.html")
    netdesign.export(project, tmp_path / "exported.html", language=language)
    saved, exported = ((tmp_path / name).read_text("utf-8") for name in ("saved.html", "exported.html"))
    assert without_ids(saved).split() == without_ids(exported).split()
    assert (links_in(saved), "Content-Security-Policy" in saved) == ([], True)


def test_what_is_added_to_a_shown_web_map_has_its_libraries_and_comes_before_the_layer_control():
    chart = netdesign.web_map(in_a_row())
    chart.get_root().render()
    group = folium.FeatureGroup("Mine").add_to(chart)
    folium.Marker((33, 53), popup="Here").add_to(group)
    page = chart.get_root().render()
    assert page.index(f"var {group.get_name()}") < page.index(f'"Mine" : {group.get_name()}')
    assert "Content-Security-Policy" not in page
    assert [name for name in ("jquery", "/leaflet.js") if any(name in link for link in links_in(page))] == ["jquery"]


def test_a_web_map_refuses_a_part_that_the_plan_does_not_have(solved_example):
    for project, message in ((solved_example, "cannot be shown by day"), (in_a_row(), "has no run")):
        with pytest.raises(netdesign.InputError, match=message):
            netdesign.web_map(project, day=2)
