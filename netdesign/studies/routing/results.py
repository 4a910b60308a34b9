"""A routing plan's result tables."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from netdesign.geo.distances import SOURCES
from netdesign.messages import msg
from netdesign.project.inputs import impact_area
from netdesign.project.run import ResultRow
from netdesign.solving.goals import Solution, gap
from netdesign.studies.routing.checks import rows_of
from netdesign.studies.routing.plan import Evaluation, RoutingPlan, evaluate, nodes_of
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.search.depot_sets import depots_of


def result_tables(problem: RoutingProblem, plan: RoutingPlan) -> dict[str, list[ResultRow]]:
    evaluation = evaluate(problem, plan)
    ids = [problem.inputs.places[site].id for site in problem.site_of]
    routes, stops = [], []
    for number, (tour, driven) in enumerate(zip(plan.tours, evaluation.drives, strict=True), start=1):
        times = driven.times or (None,) * (len(tour.stops) + 2)
        routes.append(
            {
                "route": number,
                "vehicle": problem.fleet.ids[tour.vehicle],
                "depot": ids[problem.deliveries + tour.depot],
                "stops": [ids[stop] for stop in tour.stops],
                **{name: getattr(driven, name) for name in ("km", "load", "cost", "co2")},
                "leaves": times[0],
                "returns": times[-1],
            }
        )
        stops += [
            {
                "route": number,
                "stop": place,
                "site": ids[stop],
                "quantity": float(problem.quantity[stop]),
                "time": times[place],
            }
            for place, stop in enumerate(tour.stops, start=1)
        ]
    return {
        "routes": routes,
        "stops": stops,
        "trunk": list(_trunk(problem, plan)),
        "depots": list(_depots(problem, plan, evaluation)),
        "road_risk": list(road_legs(problem, plan)),
        "costs": [
            {"item": item, "cost": cost, "co2": evaluation.co2.get(item, 0.0)}
            for item, cost in evaluation.costs.items()
        ],
    }


def saving_table(problem: RoutingProblem, plan: Solution, baseline: Solution, objective: str) -> list[ResultRow]:
    def depots(solution: Solution) -> list[str]:
        numbers = depots_of(problem, solution.decisions.tours)
        return [problem.inputs.places[problem.depot_sites[depot]].id for depot in numbers]

    # With the same depots, a difference would only show that the plan's routes got more of the time.
    if set(depots(plan)) <= set(depots(baseline)):
        baseline = plan
    saving = gap(baseline.objectives[objective], plan.objectives[objective])
    return [
        {"design": msg("depots first, then routes"), "depots": depots(baseline), **baseline.objectives, "saving": None},
        {"design": msg("depots and routes together"), "depots": depots(plan), **plan.objectives, "saving": saving},
    ]


def _trunk(problem: RoutingProblem, plan: RoutingPlan) -> Iterator[ResultRow]:
    trunk, places = problem.trunk, problem.inputs.places
    if trunk is None:
        return
    for shipment in plan.shipments:
        yield {
            "from": places[trunk.sites[shipment.plant]].id,
            "to": places[problem.depot_sites[shipment.depot]].id,
            "vehicle": trunk.fleet.ids[shipment.vehicle],
            "trips": shipment.trips,
            "quantity": shipment.quantity,
            "km": float(shipment.trips * trunk.km[shipment[:3]]),
            **{name: float(shipment.trips * trip[shipment[:3]]) for name, trip in trunk.trip.items()},
        }


def _depots(problem: RoutingProblem, plan: RoutingPlan, evaluation: Evaluation) -> Iterator[ResultRow]:
    for depot, site in enumerate(problem.depot_sites):
        is_open, capacity = evaluation.is_open[depot], float(problem.depot_capacity[depot])
        yield {
            "depot": problem.inputs.places[site].id,
            "status": "existing" if problem.depot_exists[depot] else "opened" if is_open else "closed",
            "routes": sum(tour.depot == depot for tour in plan.tours),
            "load": float(evaluation.depot_load[depot]),
            "capacity": capacity if capacity < math.inf else None,
            "fixed_cost": float(problem.depot_cost[depot] * is_open),
        }


def _impact_areas(problem: RoutingProblem) -> np.ndarray:
    """By delivery: its quantity times the mean impact area of its customer's products."""
    inputs = problem.inputs
    area = {row["id"]: impact_area(row) for row in inputs.tables["products"]}
    totals = np.zeros((len(inputs.places), 2))
    for row in rows_of(inputs, "demand"):
        totals[inputs.site_number[row["site"]]] += row["quantity"] * area[row["product"]], row["quantity"]
    sites = problem.site_of[: problem.deliveries]
    return problem.quantity * totals[sites, 0] / totals[sites, 1]


def road_legs(problem: RoutingProblem, plan: RoutingPlan) -> Iterator[ResultRow]:
    """Every leg of the routes, with what is still on board, and the loaded legs of the trunk trips."""
    cargo = np.column_stack([problem.quantity, _impact_areas(problem)])
    carried = defaultdict[tuple[int, int], np.ndarray](lambda: np.zeros(2))
    of_depot = np.zeros((len(problem.depot_sites), 2))
    for tour in plan.tours:
        sites = problem.site_of[nodes_of(problem, tour)].tolist()
        on_board = np.vstack([np.cumsum(cargo[list(tour.stops[::-1])], axis=0)[::-1], (0, 0)])
        of_depot[tour.depot] += on_board[0]
        for start, end, load in zip(sites, sites[1:], on_board, strict=False):
            carried[start, end] += load
    if trunk := problem.trunk:
        for shipment in plan.shipments:
            leg, mix = (
                (int(trunk.sites[shipment.plant]), int(problem.depot_sites[shipment.depot])),
                of_depot[shipment.depot],
            )
            carried[leg] += shipment.quantity * mix / (mix[0] or 1)
    places, distances = problem.inputs.places, problem.distances
    for (start, end), (quantity, area) in carried.items():
        if start != end:
            lane = distances.index(start, end)
            yield {
                "from": places[start].id,
                "to": places[end].id,
                "km": float(distances.km[lane]),
                "source": SOURCES[distances.source[lane]],
                "quantity": float(quantity),
                "risk": float(area * distances.risk[lane]),
            }
