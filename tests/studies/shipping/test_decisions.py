"""A plan's decisions are kept by id, and scored again with no solver."""

import json

import pytest
from helpers import amounts, site
from helpers.shipping import SHIP, SHUTTLE, SITES, TANK, needs, small
from oracles.shipping import as_project, random_case

import netdesign
from netdesign.solving.rules import Unscorable
from netdesign.studies.shipping import STUDY

VOYAGE = {"vehicle": "S", "shuttle": "T", "shuttle_unit": 1}
CALL = {"vehicle": "T", "unit": 1, "port": "p", "day": 3, "quantity": 10.0}
TOUR = ("T → p → …",)


def evaluated(project, voyages=(VOYAGE,), calls=(CALL,)):
    return STUDY.evaluator.evaluate(STUDY.open(STUDY.inputs(project)), {"voyages": voyages, "calls": calls})


def two_ports(**tables):
    """The second is a day from the first."""
    demand = [*needs(0, 0, 4), needs(0, 0, 0, 6)[0] | {"site": "q"}]
    return small(sites=[*SITES, site("q", "port", (62.5, 20))], demand=demand, **tables)


def test_the_decisions_name_vessels_and_ports_by_id():
    assert netdesign.solve(small(), "shipping").plans[0].decisions == {"voyages": [VOYAGE], "calls": [CALL]}


@pytest.mark.parametrize("seed", range(4))
def test_kept_decisions_give_the_plans_cost_whatever_the_order_of_the_rows(seed):
    options, tables = random_case(seed)
    (plan,) = netdesign.solve(as_project(options, tables), "shipping", method="exact").plans
    kept = json.loads(json.dumps(plan.decisions))
    assert kept == plan.decisions
    assert kept["calls"]
    backwards = as_project(options, {name: rows[::-1] for name, rows in tables.items()})
    found = evaluated(backwards, kept["voyages"][::-1], kept["calls"][::-1])
    assert (found.objectives, found.broken) == (pytest.approx(plan.objectives), ())


def test_like_shuttles_are_kept_under_the_numbers_that_they_are_shown_with():
    project = small(vehicles=[SHIP | {"count": 2}, SHUTTLE | {"count": 2}], demand=needs(0, 0, 10, 10))
    (plan,) = netdesign.solve(project, "shipping").plans
    assert [(row["unit"], row["day"]) for row in plan.decisions["calls"]] == [(1, 3), (2, 4)]
    assert plan.decisions["calls"] == [{key: row[key] for key in CALL} for row in plan.tables["calls"]]
    assert evaluated(project, **plan.decisions).objectives == plan.objectives


@pytest.mark.parametrize(
    ("project", "edit", "cost", "broken"),
    [
        (small(), {}, 306, {}),
        (small(), {"voyages": [], "calls": []}, 1000, {}),
        (small(), {"calls": [CALL | {"day": 2}]}, 316, {"a shuttle leaves after its ships come": TOUR}),
        (small(), {"calls": [CALL | {"day": 5}]}, 1300, {"each call can be reached within the horizon": TOUR}),
        (small(), {"calls": [CALL | {"quantity": 4}]}, 900, {"a shuttle lands all that it took": TOUR}),
        (small(), {"calls": []}, 1200, {"a shuttle sails if and only if it is loaded": ("T",)}),
        (
            small(),
            {"voyages": []},
            106,
            {"a shuttle sails if and only if it is loaded": TOUR, "a shuttle lands all that it took": TOUR},
        ),
        (small({"shipping.min_drop": 11}), {}, 306, {"no drop is below min_drop": TOUR}),
        (small(storage=[TANK | {"capacity": 5}]), {}, 306, {"no tank overflows": ("p",)}),
        (small(sites=[*SITES[:2], SITES[2] | {"berths": 0}]), {}, 306, {"each port has berths enough": ("p",)}),
        (small(vehicles=[SHIP, SHUTTLE | {"max_km": 99}]), {}, 306, {"a route is within its vehicle's range": TOUR}),
        (
            small(vehicles=[SHIP | {"count": 2}, SHUTTLE], supply=amounts("gas", o=15)),
            {"voyages": [VOYAGE, VOYAGE], "calls": [CALL | {"quantity": 20}]},
            526,
            {"a vehicle carries no more than its capacity": TOUR, "ships lift no more than the supply": ("o",)},
        ),
        (
            small(),
            {"voyages": [VOYAGE, VOYAGE | {"shuttle_unit": 2}], "calls": [CALL, CALL | {"unit": 2}]},
            626,
            {"the fleet is large enough": ("T", "S")},
        ),
    ],
)
def test_an_edited_plan_has_its_cost_and_the_places_where_it_breaks_rules(project, edit, cost, broken):
    found = evaluated(project, **edit)
    assert (found.objectives["cost"], dict(found.broken)) == (pytest.approx(cost), broken)


def test_a_shuttle_may_not_wait_on_its_way_or_land_a_part_of_a_whole_cargo():
    project = two_ports().with_settings({"days": 5, "shipping.whole_cargoes": "true"})
    calls = [CALL | {"quantity": 4.5}, CALL | {"port": "q", "day": 5, "quantity": 5.5}]
    broken = {"each drop is whole": TOUR, "calls are as many days apart as the sailing takes": TOUR}
    assert dict(evaluated(project, calls=calls).broken) == broken


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        ({"voyages": [VOYAGE | {"vehicle": "X"}]}, '"X" is one of the ships'),
        ({"voyages": [VOYAGE | {"shuttle": "X"}]}, '"X" is one of the shuttles'),
        ({"calls": [CALL | {"vehicle": "X"}]}, '"X" is one of the shuttles'),
        ({"calls": [CALL | {"port": "o"}]}, '"o" is one of the ports with demand'),
        ({"calls": [CALL | {"day": 3.5}]}, "a whole day and a quantity"),
        ({"calls": [CALL | {"quantity": None}]}, "a whole day and a quantity"),
        ({"calls": [CALL, CALL | {"day": 4}]}, "T can sail from p to p"),
        ({"voyages": [VOYAGE | {"vehicle": "big"}]}, "big can feed T"),
    ],
)
def test_decisions_that_have_no_cost_are_refused_by_name(edit, words):
    with pytest.raises(Unscorable, match=words):
        evaluated(small(vehicles=[SHIP, SHIP | {"id": "big", "capacity": 11}, SHUTTLE]), **edit)
