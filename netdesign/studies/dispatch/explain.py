"""The orders that no tanker can take, and why."""

import numpy as np

from netdesign.errors import Finding
from netdesign.project.pins import Pins
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.rules import at_most_named, cannot_take, name_of
from netdesign.text import listing, readable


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
