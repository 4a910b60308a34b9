"""A rival for location-routing cases with one kind of vehicle: choose the depots, then route with OR-Tools."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

import netdesign
from netdesign.solving.budget import usable_cores
from netdesign.studies.catalog import STUDIES
from netdesign.studies.routing.problem import RoutingProblem, build_problem


def _allocation(problem: RoutingProblem) -> np.ndarray:
    """Each customer's depot, if it paid its share of a full vehicle's round trip."""
    count, depots, quantity = problem.deliveries, len(problem.depot_sites), problem.quantity
    serving = 2 * problem.km[:count, count:] * quantity[:, None] / problem.fleet.capacity[0]
    room = np.minimum(problem.depot_capacity, quantity.sum())
    rules = [
        LinearConstraint(np.c_[np.repeat(np.eye(count), depots, axis=1), np.zeros((count, depots))], 1, 1),
        LinearConstraint(np.c_[np.kron(quantity, np.eye(depots)), -np.diag(room)], ub=0),
    ]
    costs, options = np.r_[serving.ravel(), problem.depot_cost], {"time_limit": 10, "mip_rel_gap": 1e-3}
    found = milp(costs, constraints=rules, integrality=1, bounds=Bounds(0, 1), options=options)
    return found.x[:-depots].reshape(count, depots).argmax(axis=1)


def _routes(km: list[list[int]], loads: list[int], capacity: int, fixed_cost: int, seconds: float) -> list[list[int]]:
    """From node 0, by guided local search."""
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    vehicles = min(len(km) - 1, 2 * sum(loads) // capacity + 2)
    manager = pywrapcp.RoutingIndexManager(len(km), vehicles, 0)
    model = pywrapcp.RoutingModel(manager)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(km))
    model.SetFixedCostOfAllVehicles(fixed_cost)
    model.AddDimension(model.RegisterUnaryTransitVector(loads), 0, capacity, True, "load")
    parameters = pywrapcp.DefaultRoutingSearchParameters()
    parameters.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.SAVINGS
    parameters.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    parameters.time_limit.FromMilliseconds(max(200, int(1000 * seconds)))
    solution, routes = model.SolveWithParameters(parameters), []
    for vehicle in range(vehicles):
        stops, index = [], model.Start(vehicle)
        while not model.IsEnd(index := solution.Value(model.NextVar(index))):
            stops.append(manager.IndexToNode(index))
        routes += [stops] * bool(stops)
    return routes


def solve_depots_first(case: Path, seconds: float) -> dict[str, Any]:
    """As a result file. The routing gets the whole time on all cores, and the choice of depots comes on top."""
    problem = build_problem(STUDIES["routing"].inputs(netdesign.load(case)))
    allocation, fleet, cores = _allocation(problem), problem.fleet, usable_cores()
    groups = [np.r_[problem.deliveries + d, np.flatnonzero(allocation == d)] for d in np.unique(allocation)]
    loads = np.r_[problem.quantity, np.zeros(len(problem.depot_sites))].astype(int)
    # The routing solver holds the interpreter's lock, so each depot gets a process.
    with ProcessPoolExecutor(cores, multiprocessing.get_context("spawn")) as processes:
        running = [
            processes.submit(
                _routes,
                problem.km[np.ix_(nodes, nodes)].astype(int).tolist(),
                loads[nodes].tolist(),
                int(fleet.capacity[0]),
                int(fleet.fixed_cost[0]),
                seconds * min(1, cores * (len(nodes) - 1) / problem.deliveries),
            )
            for nodes in sorted(groups, key=len, reverse=True)
        ]
    by_size = zip(sorted(groups, key=len, reverse=True), running, strict=True)
    rounds = [nodes[[0, *stops, 0]] for nodes, work in by_size for stops in work.result()]
    km = [float(sum(problem.km[leg] for leg in pairwise(nodes))) for nodes in rounds]
    cost = sum(km) + len(km) * fleet.fixed_cost[0] + problem.depot_cost[np.unique(allocation)].sum()
    ids = np.array([problem.inputs.places[site].id for site in problem.site_of])
    routes = [{"vehicle": fleet.ids[0], "depot": ids[nodes[0]], "stops": ids[nodes[1:-1]].tolist()} for nodes in rounds]
    objectives = {"cost": float(cost), "imbalance": max(km) - min(km), "co2": 0}
    plan = {"objectives": objectives, "bound": None, "tables": {"routes": routes, "trunk": []}}
    return {"study": "routing", "status": "feasible", "plans": [plan]}
