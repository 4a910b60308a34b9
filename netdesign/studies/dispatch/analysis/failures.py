"""The day without one depot, its arms and its tankers."""

from itertools import compress

from netdesign.project.inputs import Inputs
from netdesign.solving.budget import Budget
from netdesign.solving.proving import best_found
from netdesign.studies.dispatch.problem import build_problem
from netdesign.studies.dispatch.solve.nearest_depot import nearest_depot_plan
from netdesign.studies.dispatch.solve.solver import LEAST_COST, DispatchSolver
from netdesign.studies.dispatch.solve.tanker_shares import needed_pools, orders_served
from netdesign.studies.dispatch.tabulate import road_risk_rows, schedule_rows
from netdesign.studies.replanning import Part, Replan, by_site
from netdesign.views.risk_layer import total_risk


def replan(inputs: Inputs, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """Lateness has no limit, so an order goes unserved only if no tanker can take it."""
    inputs = inputs.with_tables(vehicles=[row for row in inputs.tables["vehicles"] if (row["home"],) != failed])
    whole = build_problem(inputs)
    is_needed = needed_pools(whole)
    is_served = orders_served(whole, is_needed)
    unserved = by_site((order["site"], order["quantity"]) for order in compress(whole.orders, ~is_served))
    if not is_served.any():
        return Replan(unserved, 0.0, 0.0)
    problem = build_problem(inputs.with_tables(orders=list(compress(whole.orders, is_served))))
    solver = DispatchSolver(problem, is_needed, nearest_depot_plan(problem, is_needed), "auto", seed)
    best, _ = best_found(solver, LEAST_COST, budget)
    if best is None:
        return None
    roads = road_risk_rows(problem, schedule_rows(problem, best.decisions))
    return Replan(unserved, best.objectives["cost"], total_risk(roads))
