"""Today's rounds as a plan."""

import numpy as np

from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.solving.goals import Goal, Solution
from netdesign.solving.rules import Rules
from netdesign.studies.baseline import by_route, demand_cells, leave_row_out
from netdesign.studies.routing.plan import RoutingDecisions, evaluate
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.stocking import best_shipments
from netdesign.studies.routing.tours import Tour, drive


def score_today(problem: RoutingProblem, rules: Rules) -> Solution:
    """With the cheapest trunk trips, from the plants that the rows name if they name any."""
    tours = _todays_tours(problem, rules)
    shipments = best_shipments(problem, problem.trunk, tours, Goal({"cost": 1})) if problem.trunk and tours else ()
    decisions = RoutingDecisions(tuple(tours), shipments)
    evaluation = evaluate(problem, decisions)
    rules.add(evaluation.broken)
    return Solution(evaluation.objectives, decisions)


def _todays_tours(problem: RoutingProblem, rules: Rules) -> list[Tour]:
    inputs, number = problem.inputs, problem.inputs.site_number
    rows = [row for row in inputs.tables["today"] if number[row["from"]] in problem.depot_sites]
    demand_cells(inputs, rows, "route")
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
