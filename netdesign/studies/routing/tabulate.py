"""The rows of a routing plan's result tables, which results.py declares."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from netdesign.geo.distances import SOURCES
from netdesign.project.run import ResultRow
from netdesign.solving.goals import Solution, gap
from netdesign.studies.routing.decision_tables import pumping_rows, shipment_rows, site_ids
from netdesign.studies.routing.plan import Evaluation, RoutingDecisions, evaluate
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.results import (
    BY_PIPELINE,
    CLOSED,
    CLOSED_DOWN,
    COSTS,
    DEPOTS,
    DEPOTS_FIRST,
    EXISTING,
    OPENED,
    PUMPING,
    ROAD_RISK,
    ROUTES,
    STOPS,
    TOGETHER,
    TRUNK,
)
from netdesign.studies.routing.tours import nodes_of, open_depots


def result_tables(problem: RoutingProblem, decisions: RoutingDecisions) -> dict[str, list[ResultRow]]:
    problem = problem.cut_as(decisions.cut)
    evaluation = evaluate(problem, decisions)
    costs = [
        {"item": item, "cost": cost, "co2": evaluation.co2.get(item, 0.0)} for item, cost in evaluation.costs.items()
    ]
    return {
        ROUTES.name: list(_routes(problem, decisions, evaluation)),
        STOPS.name: list(_stops(problem, decisions, evaluation)),
        TRUNK.name: list(_trunk(problem, decisions)),
        PUMPING.name: list(_pumping(problem, decisions)),
        DEPOTS.name: list(_depots(problem, decisions, evaluation)),
        ROAD_RISK.name: list(road_legs(problem, decisions)),
        COSTS.name: costs,
    }


def saving_rows(problem: RoutingProblem, solution: Solution, depots_first: Solution, objective: str) -> list[ResultRow]:
    """The best plan from depots that were chosen first, and then the solution with the share that it saves."""

    def depots(of: Solution) -> list[str]:
        return site_ids(
            problem, problem.depot_sites[sorted({*open_depots(problem, of.decisions.tours), *of.decisions.kept})]
        )

    # With the same depots, a difference would only show that the plan's routes got more of the time.
    if set(depots(solution)) <= set(depots(depots_first)):
        depots_first = solution
    saving = gap(depots_first.objectives[objective], solution.objectives[objective])
    return [
        {"design": DEPOTS_FIRST, "depots": depots(depots_first), **depots_first.objectives, "saving": None},
        {"design": TOGETHER, "depots": depots(solution), **solution.objectives, "saving": saving},
    ]


def _routes(problem: RoutingProblem, decisions: RoutingDecisions, evaluation: Evaluation) -> Iterator[ResultRow]:
    ids = site_ids(problem, problem.site_of)
    for number, (tour, driven) in enumerate(zip(decisions.tours, evaluation.drives, strict=True), start=1):
        yield {
            "route": number,
            "vehicle": problem.fleet.ids[tour.vehicle],
            "depot": ids[problem.deliveries + tour.depot],
            "stops": [ids[stop] for stop in tour.stops],
            "km": driven.km,
            "load": driven.load,
            "cost": driven.cost,
            "co2": driven.co2,
            "leaves": driven.times[0] if driven.times else None,
            "returns": driven.times[-1] if driven.times else None,
        }


def _stops(problem: RoutingProblem, decisions: RoutingDecisions, evaluation: Evaluation) -> Iterator[ResultRow]:
    ids = site_ids(problem, problem.site_of)
    for number, (tour, driven) in enumerate(zip(decisions.tours, evaluation.drives, strict=True), start=1):
        for place, stop in enumerate(tour.stops, start=1):
            yield {
                "route": number,
                "stop": place,
                "site": ids[stop],
                "quantity": float(problem.quantity[stop]),
                "time": driven.times[place] if driven.times else None,
            }


def _trunk(problem: RoutingProblem, decisions: RoutingDecisions) -> Iterator[ResultRow]:
    if trunk := problem.trunk:
        for shipment, row in zip(decisions.shipments, shipment_rows(problem, decisions.shipments), strict=True):
            of_a_trip = {"km": trunk.km, **trunk.trip}
            yield row | {key: float(shipment.trips * values[shipment.lane]) for key, values in of_a_trip.items()}


def _pumping(problem: RoutingProblem, decisions: RoutingDecisions) -> Iterator[ResultRow]:
    if trunk := problem.trunk:
        for (pipe, quantity), row in zip(decisions.pumping, pumping_rows(problem, decisions.pumping), strict=True):
            yield row | {"mode": BY_PIPELINE, "cost": float(quantity * trunk.pipes.unit_cost[pipe])}


def _depots(problem: RoutingProblem, decisions: RoutingDecisions, evaluation: Evaluation) -> Iterator[ResultRow]:
    for depot, site in enumerate(site_ids(problem, problem.depot_sites)):
        is_open, capacity = evaluation.is_open[depot], float(problem.depot_capacity[depot])
        if_open, if_not = (EXISTING, CLOSED_DOWN) if problem.depot_exists[depot] else (OPENED, CLOSED)
        yield {
            "depot": site,
            "status": if_open if is_open else if_not,
            "routes": sum(tour.depot == depot for tour in decisions.tours),
            "load": float(evaluation.depot_load[depot]),
            "capacity": capacity if capacity < math.inf else None,
            "fixed_cost": float(problem.depot_cost[depot]) if is_open else 0.0,
        }


def road_legs(problem: RoutingProblem, decisions: RoutingDecisions) -> Iterator[ResultRow]:
    """Every leg of the routes, with what is still on board, and the loaded legs of the trunk trips."""
    problem = problem.cut_as(decisions.cut)
    cargo = np.column_stack([problem.quantity, problem.footprint])
    carried = defaultdict[tuple[int, int], np.ndarray](lambda: np.zeros(2))
    for tour in decisions.tours:
        sites = problem.site_of[nodes_of(problem, tour)].tolist()
        on_board = np.vstack([np.cumsum(cargo[list(tour.stops[::-1])], axis=0)[::-1], (0, 0)])
        for start, end, load in zip(sites, sites[1:], on_board, strict=False):
            carried[start, end] += load
    if trunk := problem.trunk:
        for shipment in decisions.shipments:
            leg = int(trunk.sites[shipment.plant]), int(problem.depot_sites[shipment.depot])
            product = problem.inputs.product_number[problem.products[trunk.product[shipment.plant]]]
            carried[leg] += shipment.quantity * np.array([1, problem.risk.impact_area[product]])
    places, distances = problem.inputs.places, problem.distances
    for (start, end), (quantity, footprint) in carried.items():
        if start != end:
            lane = distances.index(start, end)
            yield {
                "from": places[start].id,
                "to": places[end].id,
                "km": float(distances.km[lane]),
                "source": SOURCES[distances.source[lane]],
                "quantity": float(quantity),
                "risk": float(problem.risk.on_road(lane, footprint)),
            }
