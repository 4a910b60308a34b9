"""A plan's decisions by id: kept, scored again, and edited by hand."""

import pytest
from helpers import amounts, site
from helpers.routing import TRUCK, evaluated, triangle
from helpers.tiny_cases import first_solvable

import netdesign
from netdesign.messages import Phrase
from netdesign.solving.rules import Unscorable

SEMI = {"id": "semi", "role": "trunk", "capacity": 10.0, "cost_per_km": 2.0}


def route(stops, **cells):
    return {"vehicle": "truck", "depot": "D", "stops": list(stops), "full_loads": [], **cells}


def trips(**cells):
    return {"from": "X", "to": "D", "vehicle": "semi", "trips": 1, "quantity": 10.0, **cells}


def stocked(semi=None, **tables):
    """The triangle, with plants X and Y that are 30 km and 50 km from its depot, and have 10 each."""
    project = triangle(vehicles=[TRUCK, SEMI | (semi or {})], supply=amounts(X=10, Y=10), **tables)
    lanes = [{"from": "X", "to": "D", "km": 30.0}, {"from": "Y", "to": "D", "km": 50.0}]
    project = project.with_rows("sites", [*project.rows("sites"), site("X", "refinery"), site("Y", "refinery")])
    return project.with_rows("lanes", [*project.rows("lanes"), *lanes])


def test_decisions_are_kept_by_id_in_the_direction_that_is_shown():
    plan = netdesign.solve(stocked(demand=amounts(a=1, b=9)), "routing").plans[0]
    assert plan.decisions == {"routes": [route("ab")], "trunk": [trips()]}
    assert plan.tables["routes"][0]["stops"] == ["a", "b"]


@pytest.mark.parametrize("seed", [0, 1, 30, 31])
def test_decisions_score_the_same_after_every_table_is_reversed(seed):
    project, run = first_solvable("routing", seed)
    for table in ("sites", "vehicles", "demand", "supply", "lanes", "tariffs"):
        project = project.with_rows(table, project.rows(table)[::-1])
    evaluation = evaluated(project, run.plans[0].decisions)
    assert (evaluation.objectives, evaluation.broken) == (pytest.approx(run.plans[0].objectives), ())


def test_the_loads_of_a_demand_that_is_cut_are_told_apart():
    project = triangle(demand=amounts(a=24, b=6))
    plan = netdesign.solve(project, "routing").plans[0]
    full_load, rest = route("a", full_loads=["a"]), route("ab")
    assert plan.decisions["routes"] == [full_load, full_load, rest]
    evaluation = evaluated(project, {"routes": [rest, full_load, full_load]})
    assert (evaluation.objectives, evaluation.broken) == (plan.objectives, ())
    for routes in ([rest, full_load], [rest, full_load, full_load, full_load]):
        assert evaluated(project, {"routes": routes}).broken == (("each delivery is made once", ("a",)),)


@pytest.mark.parametrize(
    ("project", "routes", "cost", "rule", "place"),
    [
        (triangle(), ["a"], 20, "each delivery is made once", "b"),
        (triangle(), [""], 0, "there are routes, and none is empty", "D"),
        (triangle(truck={"count": 1}), ["a", "b"], 60, "the fleet is large enough", "truck"),
        (triangle(truck={"capacity": 9.0}), ["ba"], 35, "a vehicle carries no more than its capacity", "D → b → …"),
        (triangle(truck={"max_km": 34.0}), ["ab"], 35, "a route is within its vehicle's range", "D → a → …"),
        (triangle(b={"closes": 17}), ["ba"], 35, "service starts within opening hours", "D → b → …"),
        (triangle(depot={"capacity": 9.0}), ["ab"], 35, "no depot handles more than its capacity", "D"),
        (triangle({"routing.depot_count": 2}), ["ab"], 35, "as many depots are open as asked for", "1 ≠ 2"),
    ],
)
def test_edited_routes_that_break_a_rule_are_scored_and_told_where(project, routes, cost, rule, place):
    evaluation = evaluated(project, {"routes": [route(stops) for stops in routes]})
    assert (evaluation.objectives["cost"], dict(evaluation.broken)[rule]) == (cost, (place,))


@pytest.mark.parametrize(
    ("project", "row", "cost", "rule", "place"),
    [
        (stocked(), trips(quantity=9.0), 120, "each depot is stocked", "D"),
        (stocked(), trips(trips=2, quantity=11.0), 240, "no plant ships more than it has", "X"),
        (stocked(), trips(trips=1.5), 180, "trunk trips are whole", "semi: X → D"),
        (stocked({"capacity": 9.0}), trips(), 120, "trips carry the stock", "semi: X → D"),
        (stocked({"count": 1}), trips(trips=2), 240, "the trunk fleet is large enough", "semi"),
        (stocked({"home": "Y"}), trips(), 120, "trunk trips keep to their vehicle's range and home", "semi: X → D"),
        (stocked(pins=[{"site": "D", "from": "Y"}]), trips(), 120, "pins are kept", "semi: X → D"),
    ],
)
def test_edited_trunk_trips_that_break_a_rule_are_scored_and_told_where(project, row, cost, rule, place):
    evaluation = evaluated(project, {"routes": [route("ab")], "trunk": [row]})
    assert (evaluation.costs["trunk trips"], evaluation.broken) == (cost, ((rule, (place,)),))


@pytest.mark.parametrize(
    ("routes", "trunk", "words"),
    [
        ([], [], "there are routes"),
        ([route("az")], [], '"z"'),
        ([route("ab", depot="a")], [], '"a"'),
        ([route("ab", vehicle="semi")], [], '"semi"'),
        ([route("ab")], [trips(**{"from": "b"})], '"b"'),
        ([route("ab")], [trips(to="Y")], '"Y"'),
        ([route("ab")], [trips(vehicle="truck")], '"truck"'),
    ],
)
def test_decisions_without_figures_are_refused_in_a_phrase_that_names_the_cause(routes, trunk, words):
    with pytest.raises(Unscorable, match=words) as caught:
        evaluated(stocked(), {"routes": routes, "trunk": trunk})
    assert isinstance(caught.value.args[0], Phrase)


def test_routes_are_scored_where_nothing_can_stock_their_depot():
    for project in (stocked().with_rows("supply", amounts(X=0)), stocked().with_rows("vehicles", [TRUCK])):
        evaluation = evaluated(project, {"routes": [route("ab")]})
        assert (evaluation.objectives["cost"], evaluation.broken) == (35, (("each depot is stocked", ("D",)),))
