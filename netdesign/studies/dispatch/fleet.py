"""Sharing a row's tankers among its products, and the orders that no tanker can take."""

import numpy as np

from netdesign.errors import Finding
from netdesign.project.inputs import column
from netdesign.project.pins import Pins
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import Programme
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.rules import at_most_named, cannot_take, name_of
from netdesign.text import listing, readable

_COVERING_SECONDS = 20


def needed_pools(problem: DispatchProblem) -> np.ndarray:
    """By pool: whether it gets a tanker, so that as much as can be of the ordered quantity has one."""
    options, rows = problem.options, len(problem.count)
    is_asked = np.bincount(options.pool, minlength=len(problem.pool_row)) > 0
    is_contested = (np.bincount(problem.pool_row, is_asked, rows) > problem.count)[problem.pool_row]
    if not is_contested.any():
        return is_asked
    programme, every_order = Programme(), np.ones(len(problem.orders), bool)
    manned, missed = programme.variables(is_asked, integer=True), programme.variables(every_order)
    programme.require_sums(np.isfinite(problem.count), (problem.pool_row, 1, manned), high=problem.count)
    programme.require_sums(every_order, (options.order, 1, manned[options.pool]), (..., 1, missed), low=1)
    quantity = column(problem.orders, "quantity")
    programme.charge("missed", (quantity / (quantity.max() or 1) + 1e-3, missed))
    values = programme.optimum(Goal({"missed": 1}), Budget.of(_COVERING_SECONDS))
    return is_asked & ~is_contested | (False if values is None else values[manned] > 0.5)


def shared_out(problem: DispatchProblem, least: np.ndarray, work: np.ndarray) -> np.ndarray:
    """By pool: at least so many tankers, and the rest of each row's in proportion to the work."""
    tankers = least.astype(np.int64)
    for row in np.unique(problem.pool_row[problem.is_limited]):
        pools = np.flatnonzero(problem.pool_row == row)
        for _ in range(int(problem.count[row] - tankers[pools].sum())):
            tankers[pools[(work[pools] / (tankers[pools] + 0.5)).argmax()]] += 1
    return tankers


def obstacles(problem: DispatchProblem, manned: np.ndarray) -> list[Finding]:
    served = np.bincount(problem.options.order, manned[problem.options.pool], len(problem.orders))
    unserved = np.flatnonzero(served == 0).tolist()
    return at_most_named([cannot_take(problem.inputs, problem.orders[n], _why(problem, n)) for n in unserved])


def _why(problem: DispatchProblem, number: int) -> str:
    inputs, order = problem.inputs, problem.orders[number]
    if len(pools := problem.options.pool[slice(*problem.first_option[number : number + 2])]):
        rows = listing([problem.fleet[row]["id"] for row in problem.pool_row[pools]], 3, "or")
        return f"A tanker carries one product all day, and those of {rows} are needed for others. Raise a count."
    site, trips = inputs.site_number[order["site"]], []
    if site in Pins(inputs).sources:
        return "No tanker can take it from a depot that its site is pinned to. Change the pin."
    for rack, row in zip(problem.pool_rack, problem.pool_row, strict=True):
        if problem.racks[rack]["product"] == order["product"] and order["quantity"] <= problem.fleet[row]["capacity"]:
            depot = problem.distances.index(inputs.site_number[problem.fleet[row]["home"]], site)[1]
            trips.append((problem.distances.km[:, depot, site].sum(), problem.fleet[row]))
    if not (trips := [(km, tanker) for km, tanker in trips if km < np.inf]):
        remedy = "Give a lane to it its km, or draw a road."
        return f"{problem.distances.obstacle} cuts it off from every depot that could load it. {remedy}"
    km, tanker = min(trips, key=lambda trip: trip[0] - trip[1]["max_km"])
    return (
        f"The round trip from {name_of(inputs, tanker['home'])} is {readable(km)} km, and the range of "
        f"{tanker['id']} is {readable(tanker['max_km'])} km. Raise max_km."
    )
