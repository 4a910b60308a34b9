"""Today's rounds as a plan."""

import numpy as np

from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.solving.goals import Goal, Solution
from netdesign.solving.rules import require
from netdesign.studies.baseline import by_route, demand_cells, leave_out
from netdesign.studies.routing.plan import RoutingPlan, Tour, drive, scored
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.stocking import best_shipments


def todays_plan(problem: RoutingProblem) -> Solution:
    """With the cheapest trunk trips, from the plants that the rows name if they name any."""
    inputs, number = problem.inputs, problem.inputs.site_number
    rows = [row for row in inputs.tables["today"] if number[row["from"]] in problem.depot_sites]
    demand_cells(inputs, rows, "route")
    waiting, tours = list(range(problem.deliveries)), list[Tour]()
    for route in by_route(rows):
        if stops := tuple(stop for row in route if (stop := _take(problem, row, route[0], waiting)) is not None):
            depot = problem.depot_sites.tolist().index(number[route[0]["from"]])
            tours.append(_with_vehicle(problem, Tour(0, depot, stops), route, tours))
    shipments = best_shipments(problem, problem.trunk, tours, Goal({"cost": 1})) if problem.trunk and tours else ()
    plan = RoutingPlan(tuple(tours), shipments)
    return scored(problem, plan)


def _take(problem: RoutingProblem, row: Record, first: Record, waiting: list[int]) -> int | None:
    """Of a demand that is cut into loads, the one nearest to the row's quantity."""
    stops = [stop for stop in waiting if problem.site_of[stop] == problem.inputs.site_number[row["to"]]]
    if row["from"] != first["from"] or not stops:
        rule = msg("a route has one depot") if stops else msg("only a site with demand is visited, and once")
        leave_out(problem.inputs, row, rule)
        return None
    waiting.remove(stop := min(stops, key=lambda stop: abs(problem.quantity[stop] - (row["quantity"] or 0))))
    return stop


def _with_vehicle(problem: RoutingProblem, tour: Tour, route: list[Record], earlier: list[Tour]) -> Tour:
    fleet, named = problem.fleet, next((row for row in route if row["vehicle"]), None)
    if named and named["vehicle"] in fleet.ids:
        return tour._replace(vehicle=fleet.ids.index(named["vehicle"]))
    if named:
        require(False, msg("a route uses a delivery vehicle"), named["vehicle"])
    is_used_up = np.bincount([other.vehicle for other in earlier], minlength=len(fleet.ids)) >= fleet.count
    options = [tour._replace(vehicle=vehicle) for vehicle in range(len(fleet.ids))]
    return min(options, key=lambda t: (len((driven := drive(problem, t)).fault), is_used_up[t.vehicle], driven.cost))
