"""Today's rounds as a plan."""

import math

import numpy as np

from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.solving.goals import Goal, Solution
from netdesign.solving.rules import Rules
from netdesign.studies.baseline import by_route, demand_cells, leave_row_out
from netdesign.studies.routing.plan import evaluate
from netdesign.studies.routing.plants import plant_ids
from netdesign.studies.routing.problem import Cut, Loads, RoutingProblem
from netdesign.studies.routing.solve.stocking import with_best_stocking
from netdesign.studies.routing.tours import Tour, drive

_TYPING_SLACK = 0.01  # The share by which a remainder may be rounded.


def score_today(problem: RoutingProblem, rules: Rules) -> Solution:
    """With every depot that exists open, and the cheapest stocking, from the plants that the rows name if any."""
    rows = _stop_rows(problem)
    problem = problem.cut_as(_todays_cut(problem, rows))
    decisions = with_best_stocking(problem, _todays_tours(problem, rows, rules), Goal({"cost": 1}), may_close=False)
    evaluation = evaluate(problem, decisions)
    rules.add(evaluation.broken)
    return Solution(evaluation.objectives, decisions)


def _stop_rows(problem: RoutingProblem) -> list[Record]:
    """Those from a depot, unless they bring stock."""
    inputs, number, plants = problem.inputs, problem.inputs.site_number, plant_ids(problem.inputs)

    def brings_stock(row: Record) -> bool:
        is_trunk_trip = row["from"] in plants and number[row["to"]] in problem.depot_sites
        return row["route"] is None and (is_trunk_trip or row["mode"] == "pipeline")

    rows = [
        row for row in inputs.tables["today"] if number[row["from"]] in problem.depot_sites and not brings_stock(row)
    ]
    demand_cells(inputs, rows, "route")
    return rows


def _todays_cut(problem: RoutingProblem, rows: list[Record]) -> Cut:
    """The usual one, but for the customers whose rows give full loads of other sizes and a remainder."""
    cut, visits = list(problem.cut), dict[int, list[tuple[bool, float]]]()
    for route in by_route(rows):
        for row in route:
            quantity = row["quantity"] or 0
            may_be_full = len(route) == 1 and quantity in problem.fleet.capacity
            visits.setdefault(problem.inputs.site_number[row["to"]], []).append((may_be_full, quantity))
    for customer in np.flatnonzero(problem.has_choice_of_cut).tolist():
        if own := sorted(visits.get(problem.site_of[problem.first_deliveries[customer]], ())):
            (_, rest), *full = own
            loads = Loads.of(float(problem.demand[customer]), (quantity for _, quantity in full))
            if problem.allows(customer, loads) and math.isclose(rest, loads.rests[0], rel_tol=_TYPING_SLACK):
                cut[customer] = loads
    return tuple(cut)


def _todays_tours(problem: RoutingProblem, rows: list[Record], rules: Rules) -> list[Tour]:
    number = problem.inputs.site_number
    waiting, tours = list(range(problem.deliveries)), list[Tour]()
    for route in by_route(rows):
        if stops := _take_deliveries(problem, route, waiting, rules):
            depot = problem.depot_sites.tolist().index(number[route[0]["from"]])
            vehicle = _named_vehicle(problem, route, rules)
            tours.append(_best_tour(problem, depot, stops, tours) if vehicle is None else Tour(vehicle, depot, stops))
    return tours


def _take_deliveries(problem: RoutingProblem, route: list[Record], waiting: list[int], rules: Rules) -> tuple[int, ...]:
    """Out of those `waiting`. Of a demand that is cut into loads, a row gets the one nearest to its quantity."""
    stops = []
    for row in route:
        loads = [stop for stop in waiting if problem.site_of[stop] == problem.inputs.site_number[row["to"]]]
        if not loads:
            leave_row_out(rules, problem.inputs, row, msg("only a site with demand is visited, and once"))
        elif row["from"] != route[0]["from"]:
            leave_row_out(rules, problem.inputs, row, msg("a route has one depot"))
        else:
            if len(route) > 1:  # Of two loads of one size, the remainder may share its route.
                loads.sort(key=problem.goes_alone.__getitem__)
            stops.append(loads[np.abs(problem.quantity[loads] - (row["quantity"] or 0)).argmin()])
            waiting.remove(stops[-1])
    return tuple(stops)


def _named_vehicle(problem: RoutingProblem, route: list[Record], rules: Rules) -> int | None:
    named, ids = next((row["vehicle"] for row in route if row["vehicle"]), None), problem.fleet.ids
    if named:
        rules.check(named in ids, msg("a route uses a delivery vehicle"), named)
    return ids.index(named) if named in ids else None


def _best_tour(problem: RoutingProblem, depot: int, stops: tuple[int, ...], earlier: list[Tour]) -> Tour:
    """In the vehicle that breaks the fewest rules, and then is still free, and then costs least."""
    fleet = problem.fleet
    is_used_up = np.bincount([other.vehicle for other in earlier], minlength=len(fleet.ids)) >= fleet.count

    def rank(tour: Tour) -> tuple[int, bool, float]:
        driven = drive(problem, tour)
        return len(driven.broken), is_used_up[tour.vehicle], driven.cost

    return min((Tour(vehicle, depot, stops) for vehicle in range(len(fleet.ids))), key=rank)
