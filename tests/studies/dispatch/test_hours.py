"""Opening hours, closures, and lateness that costs nothing."""

import math

import pytest
from helpers import examples
from helpers.dispatch import RACK, TANKER, orders, small, two_depots
from hypothesis import given
from hypothesis import strategies as st
from oracles.dispatch import as_project, least_cost, random_tables, refereed_cost, with_hours

import netdesign
from netdesign.errors import InfeasibleError
from netdesign.solving.budget import Budget
from netdesign.studies.catalog import STUDIES
from netdesign.studies.dispatch.solve.solver import LEAST_COST


def open_for(project, **hours):
    """Each named site's opens and closes, in minutes."""
    cells = {site: dict(zip(("opens", "closes"), times, strict=True)) for site, times in hours.items()}
    rows = [row | cells.get(row["id"], {}) for row in project.rows("sites")]
    return project.with_rows("sites", [{k: v for k, v in row.items() if v is not None} for row in rows])


def solved(project, **options):
    run = netdesign.solve(project, "dispatch", **{"method": "exact", **options})
    assert run.status == "optimal"
    return run


def times(run, key="delivered"):
    return [row[key] for row in run.plans[0].tables["schedule"]]


def test_waiting_for_a_station_to_open_is_lateness():
    run = solved(open_for(small(orders=orders(60)), s=(600, 1080)))
    assert (run.plans[0].objectives["cost"], times(run, "load_start"), times(run)) == (20 + 40 + 5400, [570], [600])


@pytest.mark.parametrize(
    ("hours", "dues", "delivered"),
    [
        ({"s": (1320, 300)}, [60], [60]),
        ({"s": (1320, 1740)}, [60], [60]),
        ({"s": (1320, 300)}, [720], [1320]),
        ({"s": (1320, 300)}, [1500], [1500]),
        ({"s": (1320, 300)}, [280, 280], [280, 1320]),
        ({"s": (0, 1440)}, [1430, 1430], [1430, 1480]),
        ({"s": (600, 1080)}, [1500], [2040]),
        ({"s": (None, 80)}, [30, 30], [30, 80]),
        ({"near": (360, None)}, [30], [390]),
        ({"near": (1320, 20)}, [30, 30], [30, 1350]),
    ],
)
def test_deliveries_keep_the_hours(hours, dues, delivered):
    assert times(solved(open_for(small(orders=orders(*dues)), **hours))) == delivered


@pytest.mark.parametrize("hours", [(0, 100), (1320, 100)])
def test_a_tanker_loads_before_its_depot_closes_and_waits_at_the_station(hours):
    assert times(solved(open_for(small(orders=orders(600)), near=hours)), "load_start") == [100]


@pytest.mark.parametrize("method", ["auto", "ga"])
def test_a_closing_time_takes_an_order_to_a_dearer_depot(method):
    project = open_for(two_depots(orders=orders(30, 30, penalty=0.001)), s=(None, 60))
    run = netdesign.solve(project, "dispatch", method=method, iterations=300 if method == "auto" else 5)
    assert sorted(times(run, "depot")) == ["far", "near"]
    assert "The habit would miss the sites' hours with 1 order" in run.notes[0]


CLOSURE = {"from": "s", "to": "near"}


@pytest.mark.parametrize(
    ("cells", "depot"), [({}, "far"), ({"vehicle": "T"}, "far"), ({"vehicle": "U"}, "near"), ({"first_day": 2}, "near")]
)
def test_a_closed_lane_is_not_driven(cells, depot):
    run = solved(two_depots(orders=orders(60), closures=[CLOSURE | cells]))
    assert (times(run, "depot"), "begins later" in "".join(run.notes)) == ([depot], "first_day" in cells)


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (open_for(small(orders=orders(1200)), s=(600, 1080)), "o0.*due at 20:00, and its site closes at 18:00"),
        (open_for(small(orders=orders(10)), s=(None, 20)), "o0.*closes at 00:20, before a tanker"),
        (open_for(small(), s=(None, 60)), r"before the sites close.*misses o\d, for s"),
        (open_for(small(orders=orders(*[30] * 70)), near=(None, 600)), "before the sites close"),
        (small(closures=[CLOSURE]), "o0.*from near is closed"),
        (small(vehicles=[TANKER | {"max_km": 0}]), "o0.*range of T is 0 km"),
    ],
)
def test_what_cannot_be_delivered_is_named(project, words):
    with pytest.raises(InfeasibleError, match=words):
        netdesign.solve(project, "dispatch", time_limit=30)


@examples(8)
@given(st.integers(0, 10**6), st.sampled_from(["search", "exact"]))
def test_plans_and_bounds_agree_with_brute_force(seed, method):
    if (best := least_cost(tables := with_hours(random_tables(seed, 4), seed))) == math.inf:
        with pytest.raises(InfeasibleError, match=r"o\d"):
            netdesign.solve(as_project(tables), "dispatch")
        return
    options = {"iterations": 200} if method == "search" else {}
    plan = netdesign.solve(as_project(tables), "dispatch", method=method, **options).plans[0]
    assert refereed_cost(tables, plan.tables["schedule"]) == pytest.approx(plan.objectives["cost"])
    assert plan.bound <= best * (1 + 1e-9) <= plan.objectives["cost"] * (1 + 1e-8)
    assert method == "search" or plan.bound == pytest.approx(best)


@pytest.mark.parametrize("hours", [{"s": (1320, 100)}, {"near": (1320, 60)}, {"near": (20, 400), "s": (70, 500)}])
def test_the_model_file_has_the_hours(hours):
    project, study = open_for(small(orders=orders(30, 30, 40, 40)), **hours), STUDIES["dispatch"]
    answer = study.open(study.inputs(project)).programme().solve(LEAST_COST, Budget.of(60), to_beat=1e5)
    assert answer.bound == pytest.approx(solved(project).plans[0].objectives["cost"])


def test_a_failure_leaves_unserved_what_no_longer_fits_the_hours():
    study = STUDIES["dispatch"]
    replan = study.open(study.inputs(open_for(two_depots(), s=(None, 60)))).replan(("far",), Budget.of(0.2), 0)
    assert (dict(replan.unserved), replan.cost) == ({"s": 10}, 60)


@pytest.mark.parametrize("has_costs", [True, False])
@pytest.mark.parametrize("method", ["auto", "exact"])
def test_without_a_penalty_lateness_breaks_ties(method, has_costs):
    tankers = [TANKER | {"cost_per_km": float(has_costs)}]
    tankers.append(tankers[0] | {"id": "U", "home": "far", "cost_per_km": 2 / 3 * has_costs})
    racks = [RACK | {"site": depot, "price": 2.0 * has_costs} for depot in ("near", "far")]
    run = solved(small(orders=orders(40, 40, penalty=0), vehicles=tankers, racks=racks), method=method)
    assert (run.plans[0].objectives["cost"], times(run, "minutes_late")) == (pytest.approx(120 * has_costs), [0, 0])
    assert "lateness is free" in run.notes[0]


def test_free_lateness_never_raises_the_cost():
    run = solved(two_depots(orders=orders(40, 40, penalty=0)))
    assert (run.plans[0].objectives["cost"], times(run, "minutes_late")) == (120, [0, 50])


@pytest.mark.parametrize("spare", [{"capacity": 1e12}, {"fixed_cost": 1e15}, {"speed_kmh": 1e-6}])
def test_a_spare_tanker_never_raises_the_optimum(spare):
    run = solved(small(vehicles=[TANKER, TANKER | {"id": "U", "cost_per_km": 1000} | spare]))
    assert run.plans[0].objectives["cost"] == 620
