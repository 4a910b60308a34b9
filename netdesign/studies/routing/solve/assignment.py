"""Which depots can serve which customers, for stock that the search can only price roughly."""

from dataclasses import replace

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import ONE_ROW, Programme
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.stocking import add_depots, add_stocking
from netdesign.studies.routing.trunk import Trunk

_MOST_CHOICES = 50_000  # Of a depot for a delivery.


def within_stock(problem: RoutingProblem) -> RoutingProblem:
    """With each delivery kept from the depots that one of its products cannot reach."""
    if problem.trunk is None or len(problem.products) == 1:
        return problem
    may_serve = problem.may_serve & ~((problem.cargo > 0) @ ~problem.trunk.reaches.T)
    return problem if (may_serve == problem.may_serve).all() else replace(problem, may_serve=may_serve)


def assigned(problem: RoutingProblem, trunk: Trunk, goal: Goal, budget: Budget) -> RoutingProblem | None:
    """With each delivery tied to a depot, so that all can be stocked. None if no such way was found.

    Each pays its share of a direct trip. Deliveries that are alike are counted, not told apart.
    """
    alike = np.column_stack([problem.customer_of, problem.quantity])
    _, first, group, sizes = np.unique(alike, axis=0, return_index=True, return_inverse=True, return_counts=True)
    may_serve = problem.may_serve[first] & problem.starts_at.any(axis=0)
    if may_serve.sum() > _MOST_CHOICES:
        return None
    weights = {name: goal.weights[name] for name in ("cost", "co2") if name in goal.weights} or {"cost": 1}
    quantity, capacity = problem.quantity[first], problem.fleet.capacity[:, None]
    shares = np.where(quantity <= capacity * SLACK, quantity / np.minimum(capacity, problem.demand.sum()), np.nan)
    trips = problem.direct_trips(weights)[:, problem.customer_of[first]] * shares[..., None]
    serving = np.where(np.isnan(trips), np.inf, trips).min(axis=0)
    may_serve &= np.isfinite(serving) | np.isinf(serving).all(axis=1, keepdims=True)

    programme, every_depot = Programme(), np.ones(len(problem.depot_sites), bool)
    served = programme.variables(may_serve, high=sizes[:, None], integer=True)
    is_open = add_depots(programme, problem, problem.always_open, every_depot)
    programme.equate(sizes > 0, (1, served), to=sizes)
    programme.require(may_serve & ~problem.always_open, (1, served), (-sizes[:, None], is_open[None]), high=0)
    programme.require(~problem.depot_exists, (1, is_open), (-1, served.T), high=0)
    scale = problem.quantity.mean()
    has_limit = problem.depot_capacity < problem.demand.sum()
    programme.require(has_limit, (quantity / scale, served.T), high=problem.depot_capacity / scale)
    if problem.depot_count:
        programme.equate(ONE_ROW, (1, is_open), to=problem.depot_count)
    most = np.minimum(problem.depot_capacity[:, None], problem.product_demand)
    add_stocking(programme, problem, trunk, most, (problem.cargo[first].T[None], served.T[:, None]), is_open)
    programme.charge("serving", (np.where(np.isfinite(serving), serving, 0), served))
    if (values := programme.optimum(Goal({**weights, "serving": 1}), budget)) is None:
        return None
    counts, depot_of = values[served].round().astype(int), np.zeros(problem.deliveries, int)
    depot_of[np.argsort(group.ravel(), kind="stable")] = np.repeat(np.indices(counts.shape)[1].ravel(), counts.ravel())
    return replace(problem, may_serve=depot_of[:, None] == np.arange(len(every_depot)))
