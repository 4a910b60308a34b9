"""The day without one depot, its arms and its tankers."""

from itertools import compress

import numpy as np

from netdesign.project.inputs import Inputs
from netdesign.solving.budget import Budget
from netdesign.solving.proving import best_found
from netdesign.studies.dispatch.plan import DispatchDecisions
from netdesign.studies.dispatch.problem import DispatchProblem, build_problem
from netdesign.studies.dispatch.solve.in_hours import orders_missed, plan_in_hours
from netdesign.studies.dispatch.solve.nearest_depot import nearest_depot_plan
from netdesign.studies.dispatch.solve.solver import LEAST_COST, DispatchSolver
from netdesign.studies.dispatch.solve.tanker_shares import needed_pools, orders_served
from netdesign.studies.dispatch.tabulate import road_risk_rows, schedule_rows
from netdesign.studies.replanning import Part, Replan, by_site
from netdesign.views.risk_layer import total_risk

_FITTING_SHARE = 0.5  # Of the time, for fitting the orders into the sites' hours.


def replan(inputs: Inputs, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """An order goes unserved if no tanker can take it, or if the search finds no room for it in the sites' hours."""
    inputs = inputs.with_tables(vehicles=[row for row in inputs.tables["vehicles"] if (row["home"],) != failed])
    whole = build_problem(inputs)
    is_needed = needed_pools(whole)
    is_served = orders_served(whole, is_needed)
    if not is_served.any():
        return Replan(by_site((order["site"], order["quantity"]) for order in whole.orders), 0.0, 0.0)
    problem = build_problem(inputs.with_tables(orders=list(compress(whole.orders, is_served))))
    lost = list(compress(whole.orders, ~is_served))
    first = plan_in_hours(problem, nearest_depot_plan(problem, is_needed), budget.share(_FITTING_SHARE), seed).decisions
    if missed := orders_missed(problem, first):
        lost += [problem.orders[number] for number in missed]
        problem, first = _without(problem, first, missed)
    unserved = by_site((order["site"], order["quantity"]) for order in lost)
    solver = DispatchSolver(problem, is_needed, first, "auto", seed)
    best, _ = best_found(solver, LEAST_COST, budget)
    if best is None:
        return None
    roads = road_risk_rows(problem, schedule_rows(problem, best.decisions))
    return Replan(unserved, best.objectives["cost"], total_risk(roads))


def _without(
    problem: DispatchProblem, decisions: DispatchDecisions, orders: list[int]
) -> tuple[DispatchProblem, DispatchDecisions]:
    """The problem and its plan without those orders."""
    stays = ~np.isin(np.arange(len(problem.orders)), orders)
    smaller = build_problem(problem.inputs.with_tables(orders=list(compress(problem.orders, stays))))
    is_kept = stays[problem.options.order]
    sequence = (np.cumsum(is_kept) - 1)[decisions.sequence[is_kept[decisions.sequence]]]
    return smaller, DispatchDecisions(sequence, decisions.tankers)
