"""The day without one depot, its arms and its tankers."""

from itertools import compress

import numpy as np

from netdesign.project.inputs import Inputs
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.proving import best_found
from netdesign.studies.dispatch.fleet import needed_pools
from netdesign.studies.dispatch.problem import build_problem
from netdesign.studies.dispatch.results import result_tables
from netdesign.studies.dispatch.solve.nearest_depot import habitual_plan
from netdesign.studies.dispatch.solve.solver import DispatchSolver
from netdesign.studies.replanning import Part, Replan, by_site
from netdesign.views.risk_layer import total_risk


def replan(inputs: Inputs, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """Lateness has no limit, so an order goes unserved only if no tanker can take it."""
    vehicles = [row for row in inputs.tables["vehicles"] if (row["home"],) != failed]
    problem = build_problem(inputs := inputs.with_tables(vehicles=vehicles))
    manned = needed_pools(problem)
    is_served = np.bincount(problem.options.order, manned[problem.options.pool], len(problem.orders)) > 0
    unserved = by_site((order["site"], order["quantity"]) for order in compress(problem.orders, ~is_served))
    if not is_served.any():
        return Replan(unserved, 0.0, 0.0)
    problem = build_problem(inputs.with_tables(orders=list(compress(problem.orders, is_served))))
    habit = habitual_plan(problem, manned)
    best, _ = best_found(DispatchSolver(problem, manned, habit, "auto", seed), Goal({"cost": 1}), budget)
    if best is None:
        return None
    return Replan(
        unserved, best.objectives["cost"], total_risk(result_tables(problem, best.decisions, habit)["road_risk"])
    )
