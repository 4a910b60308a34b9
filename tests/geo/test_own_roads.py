"""Users' roads and maps. Positions are in hundredths of a degree from a point in the desert."""

import json
import zipfile
from dataclasses import replace

import geopandas
import numpy as np
import pytest
import shapely
from helpers import amounts, project_of, site

import netdesign
from netdesign.geo.distances import Distances
from netdesign.geo.roads import distance_cache as memory
from netdesign.geo.sphere import geodesic_km
from netdesign.importing.batch import Batch, draft
from netdesign.importing.maps.layers import read_map
from netdesign.importing.maps.rows import pipelines_sheet, sites_sheet
from netdesign.presentation.scene import build_scene
from netdesign.project.edits import add_barrier, add_zone
from netdesign.project.layer import Features, Layer
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_project

DIRECT, ROUND = [(0, 0), (10, 0)], [(0, 0), (0, 5), (10, 5), (10, 0)]


def at(points):
    return [(54.5 + x / 100, 34.5 + y / 100) for x, y in points]


def km(points):
    return pytest.approx(float(geodesic_km(np.array(at(points[:-1])), np.array(at(points[1:]))).sum()), abs=0.03)


def on_roads(*lines, ends=DIRECT, settings=None, **columns):
    """A refinery a and a customer b."""
    sites = [site("a", "refinery", at(ends)[0], hub="must"), site("b", at=at(ends)[1])]
    project = project_of(settings, sites=sites, supply=amounts(a=1), demand=amounts(b=1))
    return project.with_layer(
        Layer("roads", Features(tuple(map(shapely.LineString, map(at, lines))), columns), "roads")
    )


def there_and_back(project):
    """The same whether or not both sites are anchors."""
    one, both = (Distances(STUDIES["hubs"].inputs(project), anchors) for anchors in ([0], [1, 0]))
    assert one.km[:, 0, 1] == pytest.approx(both.km[:, 1, 1])
    return one.km[:, 0, 1].tolist()


@pytest.mark.parametrize(
    ("tag", "out", "back"), [("yes", DIRECT, ROUND), ("-1", ROUND, DIRECT), ("no", DIRECT, DIRECT)]
)
def test_one_way_streets(tag, out, back):
    project = on_roads(DIRECT, ROUND, oneway=(tag, None))
    assert there_and_back(project) == [km(out), km(back)]
    assert np.array(Distances(STUDIES["hubs"].inputs(project), [0]).route(1, 0).path)[:, 1].max() == max(at(back))[1]


@pytest.mark.parametrize(
    ("columns", "way"),
    [
        ({"hazmat": "no"}, ROUND),
        ({"HGV": "no"}, ROUND),
        ({"maxweight": "7.5"}, ROUND),
        ({"maxweight": "44 t"}, DIRECT),
        ({"access": "private"}, ROUND),
        ({"access": "no", "hgv": "yes"}, DIRECT),
    ],
)
def test_tags_that_bar_a_fuel_truck(columns, way):
    assert there_and_back(on_roads(DIRECT, ROUND, **{name: (tag, None) for name, tag in columns.items()}))[0] == km(way)


def test_what_a_rule_cuts_off_is_never_estimated():
    assert there_and_back(on_roads(DIRECT, oneway=("yes",))) == [km(DIRECT), np.inf]
    assert there_and_back(add_barrier(on_roads(DIRECT), at([(5, -1), (5, 1)]))) == [np.inf] * 2


def test_near_ends_join_and_bridges_do_not():
    assert there_and_back(on_roads([(0, 0), (5, 0)], [(5.01, 0), (10, 0)], ROUND))[0] == km(DIRECT)
    across, link, ends = [(5, -5), (5, 0), (5, 5)], [(10, 0), (10, 5), (5, 5)], [(0, 0), (5, -5)]
    lines = ([(0, 0), (5, 0), (10, 0)], across, link)
    assert there_and_back(on_roads(*lines, ends=ends))[0] == km([(0, 0), (5, 0), (5, -5)])
    assert there_and_back(on_roads(DIRECT, across[::2], link, ends=ends))[0] == km([(0, 0), (5, 0), (5, -5)])
    assert there_and_back(on_roads(*lines, ends=ends, bridge=(None, "yes", None)))[0] == km([(0, 0), *link, (5, -5)])


@pytest.mark.parametrize("trap", [[(9, 2), (10, 2)], [(5, 0), (10, 2)]], ids=["island", "one-way dead end"])
def test_a_site_passes_over_a_road_that_leads_nowhere(trap):
    project = on_roads(DIRECT, trap, ends=[(0, 0), (10, 2)], oneway=(None, "yes" if trap[0] == (5, 0) else None))
    assert there_and_back(project) == [km([*DIRECT, (10, 2)])] * 2
    assert netdesign.solve(project, "hubs").far_from_road == {"b": km([(10, 0), (10, 2)])}


def test_the_plan_goes_round_a_closed_road_or_a_zone_and_is_saved_with_them(tmp_path):
    project, square = on_roads(DIRECT, ROUND), at([(4, -1), (6, -1), (6, 1), (4, 1)])
    for closed in (add_barrier(project, square[::2]), add_zone(project, square)):
        netdesign.save(closed, tmp_path / "a.ndp")
        assert netdesign.solve(netdesign.load(tmp_path / "a.ndp"), "hubs").routes[0].km == km(ROUND)


def test_a_pipeline_need_not_go_round_and_a_site_in_a_zone_is_named():
    project = add_barrier(on_roads(DIRECT, ROUND, hgv=("no", None)), at([(5, -1), (5, 1)]))
    piped = project.with_rows("sites", [row | {"hub": "must"} for row in project.rows("sites")])
    assert netdesign.solve(piped, "hubs").plans[0].tables["links"][0]["km"] == km(DIRECT)
    zoned = add_zone(project, at([(9, -1), (11, -1), (10, 1)]))
    assert 'b lies inside "Restricted zones"' in str(check_project(zoned))
    with pytest.raises(netdesign.InfeasibleError, match="a restricted zone, a one-way street or the sea cuts b off"):
        netdesign.solve(zoned, "hubs")


def test_the_atlas_goes_round_a_zone_too():
    project = project_of(sites=[site("tehran"), site("qom")])
    zone = add_zone(project, [(50.8, 35.0), (51.5, 35.0), (51.5, 35.2), (50.8, 35.2)])
    assert there_and_back(project)[0] + 20 < there_and_back(zone)[0] < 600


def test_trucks_take_the_least_risk_on_request():
    town = Features((shapely.box(*at([(3, -1)])[0], *at([(7, 1)])[0]),), {"rate": (1.0,)})
    project = on_roads(DIRECT, ROUND, settings={"accident_rate": 0.01}).with_layer(
        Layer("town", town, accident_rate_column="rate")
    )
    assert [there_and_back(project.with_settings({"route_by": by}))[0] for by in ("distance", "risk")] == [
        km(DIRECT),
        km(ROUND),
    ]


def test_slow_distances_are_kept_until_the_roads_change(monkeypatch):
    monkeypatch.setattr(memory, "SLOW_SECONDS", -1)
    first = there_and_back(on_roads(ROUND))
    assert there_and_back(on_roads(DIRECT)) == [km(DIRECT)] * 2
    monkeypatch.setattr(Distances, "_measured", None)
    assert there_and_back(on_roads(ROUND)) == first


def test_an_openstreetmap_file(tmp_path):
    nodes = "".join(f'<node id="-{n}" lon="{x}" lat="{y}"/>' for n, (x, y) in enumerate(at(ROUND), 1))

    def way(number, points, **tags):
        inner = [f'<nd ref="-{n}"/>' for n in points] + [f'<tag k="{k}" v="{v}"/>' for k, v in tags.items()]
        return f'<way id="-{number}">{"".join(inner)}</way>'

    ways = way(1, (1, 4), highway="primary", oneway="yes") + way(2, (1, 2, 3, 4), highway="secondary")
    ways += way(3, (4, 1), highway="footway") + way(4, (4, 1), highway="trunk", hazmat="no")
    (path := tmp_path / "city.osm").write_text(f'<osm version="0.6">{nodes}{ways}</osm>', "utf-8")
    (layer,), _ = read_map(path)
    assert there_and_back(replace(on_roads(DIRECT), layers=(layer,))) == [km(DIRECT), km(ROUND)]


def test_what_a_map_file_lacks_is_mended_and_reported(tmp_path):
    shapes = [shapely.Polygon([(50, 30, 5), (51, 31, 5), (51, 30, 5), (50, 31, 5)]), None]
    frame = geopandas.GeoDataFrame({"name": ["bow", "none"]}, geometry=shapes, crs=4326)
    frame.to_crs(32639).to_file(tmp_path / "a.shp")
    for ending in ("shx", "prj"):
        (tmp_path / f"a.{ending}").unlink()
    (layer,), remarks = read_map(tmp_path / "a.shp", "EPSG:32639")
    assert shapely.total_bounds(layer.features.array) == pytest.approx([50, 30, 51, 31])
    assert all(words in str(remarks) for words in ("made anew", "heights", "no shape", "broken outline"))
    for name, part in (("one", frame), ("two", frame), ("empty", frame[:0])):
        part.to_file(tmp_path / "a.gpkg", layer=name)
    layers, remarks = read_map(tmp_path / "a.gpkg")
    assert ([layer.name for layer in layers], '"empty" is empty' in str(remarks)) == (["one", "two"], True)


def test_a_kmz_is_read_without_following_its_links(tmp_path):
    mark = "<Placemark><name>{}</name><Point><coordinates>51,35</coordinates></Point></Placemark>"
    kml = '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{}</Document></kml>'
    (other := tmp_path / "other.kml").write_text(kml.format(mark.format("other")), "utf-8")
    with zipfile.ZipFile(tmp_path / "a.kmz", "w") as kmz:
        link = f"<NetworkLink><Link><href>{other}</href></Link></NetworkLink>"
        kmz.writestr("doc.kml", kml.format(mark.format("own") + link))
    (layer,), remarks = read_map(tmp_path / "a.kmz")
    assert (layer.features.columns[layer.label_column], "not followed" in str(remarks)) == (("own",), True)


def test_a_deeply_nested_map_is_refused(tmp_path):
    shape = {"type": "Point", "coordinates": [1, 2]}
    for _ in range(60):
        shape = {"type": "GeometryCollection", "geometries": [shape]}
    (path := tmp_path / "a.geojson").write_text(json.dumps({"type": "Feature", "geometry": shape}), "utf-8")
    with pytest.raises(netdesign.InputError, match="nested over 100"):
        read_map(path)


def test_points_become_sites_and_lines_pipelines():
    project = netdesign.Project()
    points = Features(tuple(map(shapely.Point, at(DIRECT))), {"NAME": ("x", "y"), "type": ("انبار", "big")})
    project = draft(
        project, Batch([sites_sheet(project, Layer("p", points, label_column="NAME"), "station")]), {}
    ).project
    assert [(r["id"], r["name"], r["kind"]) for r in project.rows("sites")] == [
        ("S1", "x", "depot"),
        ("S2", "y", "station"),
    ]
    lines = Features((shapely.LineString(at(ROUND)), shapely.LineString(at([(0, 0), (50, 0)]))), {"capacity": (7, 8)})
    sheet, remarks = pipelines_sheet(project, Layer("l", lines))
    assert draft(project, Batch([sheet]), {}).project.rows("pipelines") == (
        {"from": "S1", "to": "S2", "km": km(ROUND), "capacity": 7},
    )
    assert "1 line gave no pipeline" in str(remarks)


@pytest.mark.parametrize(
    ("cells", "keys"), [((1, 2500, None), ["v: 1", "v: 2,500"]), (("a", "b", "a"), ["v: a", "v: b"])]
)
def test_regions_are_coloured_by_any_column(cells, keys):
    areas = Features(tuple(shapely.box(50 + n, 30, 51 + n, 31) for n in range(3)), {"v": cells})
    scene = build_scene(netdesign.Project().with_layer(Layer("r", areas, colour_column="v")), None)
    assert ([key.text for key in scene.keys], len({key.sample.fill for key in scene.keys})) == (keys, 2)
