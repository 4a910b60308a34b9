import math

import numpy as np
import pytest
import shapely
from helpers import TOWNS, amounts, project_of, site

import netdesign
from netdesign.geo import atlas
from netdesign.geo.distances import Distances
from netdesign.geo.exposure import town_density
from netdesign.geo.places import describe_town, find_towns
from netdesign.geo.positions import check_positions
from netdesign.geo.sphere import WORLD, geodesic_km
from netdesign.project.edits import add_drawn_road
from netdesign.project.layer import Features, Layer
from netdesign.studies.catalog import STUDIES
from netdesign.views.risk_layer import grid_of

DESERT = site("desert", at=(58.6, 30.9))


def distances(*sites, settings=None, layers=(), roads=(), **tables):
    project = project_of(settings, sites=[site(s) if isinstance(s, str) else s for s in sites], **tables)
    for layer in layers:
        project = project.with_layer(layer)
    for road in roads:
        project = add_drawn_road(project, road)
    return Distances(STUDIES["hubs"].inputs(project), [0])


@pytest.mark.parametrize(("start", "end", "km"), [("tehran", "isfahan", 409), ("abadan", "ahvaz", 118)])
def test_atlas_roads(start, end, km):
    route = distances(start, end).route(0, 1)
    assert (route.source, route.km) == ("atlas", pytest.approx(km, rel=0.02))
    assert (route.path[0], route.path[-1]) == (TOWNS[start], TOWNS[end])
    assert len(route.path) > 10
    assert sum(route.risk_shares) == pytest.approx(1)


def test_a_stray_piece_of_road_does_not_strand_a_site():
    assert distances("ahvaz", site("khorramabad", at=(48.3558, 33.4878))).route(0, 1).source == "atlas"


def test_a_lane_holds_both_ways_unless_the_reverse_is_listed():
    lanes = [{"from": "qom", "to": "tehran", "km": 7.0}, {"from": "tehran", "to": "qom", "km": 9.0}]
    assert distances("tehran", "qom", lanes=lanes[:1]).km[:, 0, 1].tolist() == [7, 7]
    both = distances("tehran", "qom", lanes=lanes)
    assert (both.route(0, 1).km, both.route(1, 0).km, both.route(1, 0).source) == (9, 7, "lane")
    assert both.route(1, 0).path[0] == TOWNS["qom"]


def test_a_site_far_from_roads_is_estimated_and_named():
    found = distances("qom", DESERT, settings={"circuity": 1.5})
    route = found.route(0, 1)
    assert (route.source, len(route.path)) == ("estimate", 2)
    assert route.km == pytest.approx(1.5 * geodesic_km(*route.path))
    assert [(d.doubt, d.used) for d in found.doubtful({(0, 1)})] == [("estimated", True)]
    assert distances("qom", DESERT, settings={"access_km": 300.0}).route(0, 1).source == "atlas"


def test_a_detour_is_flagged_and_a_drawn_road_mends_it():
    found = distances("marivan", "baneh", "sanandaj")
    assert found.km[0, 0, 1] > 300
    assert [(d.end, d.doubt) for d in found.doubtful(())] == [("baneh", "detour")]
    mended = distances("marivan", "baneh", "sanandaj", roads=[[TOWNS["marivan"], (46.15, 35.8), TOWNS["baneh"]]])
    assert mended.km[0, 0, 1] == pytest.approx(63, abs=3)
    assert mended.route(0, 2).source == "atlas"
    assert mended.doubtful(()) == []


@pytest.mark.parametrize(("shore", "island"), [("bushehr", "kharg"), ("lengeh", "kish")])
def test_the_sea_cuts_an_island_off_until_a_lane_or_a_bridge_joins_it(shore, island):
    assert distances(shore, island, settings={"access_km": 80.0}).km[0, 0, 1] == math.inf
    assert len(distances(shore, island, lanes=[{"from": shore, "to": island, "km": 70.0}]).route(0, 1).path) == 2
    assert distances(shore, island, roads=[[TOWNS[shore], TOWNS[island]]]).km[0, 0, 1] < 110


def test_a_site_in_the_sea_is_a_warning_and_stops_nothing():
    project = project_of(
        sites=[site("bushehr", "refinery"), site("wet", at=(51.0, 27.2))],
        supply=amounts(bushehr=1),
        demand=amounts(wet=1),
    )
    assert [(f.severity, "in the sea" in f.message) for f in check_positions(project)] == [("warning", True)]
    assert netdesign.solve(project, "hubs").doubtful_distances[0].doubt == "estimated"


def test_swapped_coordinates_are_noticed():
    project = project_of({"country": "Iran"}, sites=[site("qom"), site("odd", at=TOWNS["tehran"][::-1])])
    assert [(f.row, "swapped" in f.message) for f in check_positions(project)] == [(1, True)]


def test_the_projects_roads_come_before_the_atlas():
    bend = (52.5, 35.0)
    lines = shapely.linestrings([[TOWNS["tehran"], bend], [bend, TOWNS["qom"]]])
    found = distances("tehran", "qom", "isfahan", layers=[Layer("own", Features(tuple(lines), {}), "roads")])
    assert [found.route(0, end).source for end in (1, 2)] == ["road layer", "atlas"]
    assert found.km[0, 0, 1] == pytest.approx(geodesic_km(bend, [TOWNS["tehran"], TOWNS["qom"]]).sum(), rel=1e-4)


ENDS = site("west", at=(58.3, 31.0)), site("east", at=(58.9, 31.0))
HALF = Features((shapely.box(58.6, 30.5, 59.5, 31.5),), {"rate": (3e-6,), "people": (1e6,)})


def test_accident_rates_come_from_the_lane_then_the_region_then_the_project():
    options = {"settings": {"accident_rate": 1e-6, "access_km": 1.0}}
    region = [Layer("regions", HALF, accident_rate_column="rate")]
    lane = [{"from": "east", "to": "west", "accident_rate": 9e-6}]
    for found, rate in (
        (distances(*ENDS, **options), 1e-6),
        (distances(*ENDS, layers=region, **options), 2e-6),
        (distances(*ENDS, layers=region, lanes=lane, **options), 9e-6),
    ):
        assert found.risk[0, 0, 1] / found.km[0, 0, 1] == pytest.approx(rate, rel=0.01)


def test_population_exposure_from_a_layer_falls_where_the_people_are():
    settings = {"accident_rate": 1.0, "exposure": "population", "access_km": 1.0}
    found = distances(*ENDS, settings=settings, layers=[Layer("people", HALF, population_column="people")])
    density = 1e6 / (0.9 * 95.5 * 110.9)
    assert found.risk[0, 0, 1] / found.km[0, 0, 1] == pytest.approx(density / 2, rel=0.02)
    route = found.route(0, 1)
    assert sum(share for share, (lon, _) in zip(route.risk_shares, route.path[1:], strict=True) if lon < 58.59) == 0


def test_population_exposure_along_roads_is_the_mean_of_the_towns_discs():
    found = distances("tehran", "isfahan", settings={"accident_rate": 1.0, "exposure": "population"})
    path = shapely.LineString(found.route(0, 1).path)
    samples = shapely.get_coordinates(shapely.line_interpolate_point(path, np.linspace(0, 1, 4000), normalized=True))
    assert found.risk[0, 0, 1] / found.km[0, 0, 1] == pytest.approx(town_density(samples).mean(), rel=0.1)
    assert town_density(np.array([TOWNS["isfahan"], (58.6, 30.9)])).tolist() == [pytest.approx(5000, rel=0.01), 0]


@pytest.mark.parametrize("smoothing_km", [None, 1, 60])
def test_the_risk_grid_adds_up_to_the_plans_risk(solved_example, smoothing_km):
    run = solved_example.runs[0]
    grid = grid_of(run, run.plans[0].tables["road_risk"], smoothing_km)
    assert grid.cells.sum() == pytest.approx(run.plans[0].objectives["risk"])
    assert grid.cells.min() >= 0


def test_smoothing_is_in_km(solved_example):
    run = solved_example.runs[0]
    narrow, wide = (grid_of(run, run.plans[0].tables["road_risk"], km).per_km2().max() for km in (5, 10))
    assert narrow / wide == pytest.approx(2, rel=0.2)


@pytest.mark.parametrize("text", ["Sanandaj", "سنندج", "sananda"])
def test_towns_are_found_in_either_script(text):
    assert describe_town(find_towns(text, WORLD)[0]).startswith("Sanandaj")


def test_the_atlas_keeps_irans_small_towns_and_all_provinces():
    assert "Iran" in describe_town(find_towns("Dehgolan", WORLD)[0])
    assert len(atlas.provinces().names) > 4500
