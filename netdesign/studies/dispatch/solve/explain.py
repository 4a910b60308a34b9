"""The orders that no tanker can take, and why."""

import numpy as np

from netdesign.domain.pins import Pins
from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.studies.dispatch.checks import at_most_named, cannot_take, name_of
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.text import listing, readable


def obstacles(problem: DispatchProblem, manned: np.ndarray) -> list[Finding]:
    served = np.bincount(problem.options.order, manned[problem.options.pool], len(problem.orders))
    unserved = np.flatnonzero(served == 0).tolist()
    return at_most_named([cannot_take(problem.inputs, problem.orders[n], _why(problem, n)) for n in unserved])


def _why(problem: DispatchProblem, number: int) -> str:
    inputs, order = problem.inputs, problem.orders[number]
    if len(pools := problem.options.pool[slice(*problem.first_option[number : number + 2])]):
        rows = listing([problem.fleet[row]["id"] for row in problem.pool_row[pools]], 3, "or")
        return msg(
            "A tanker carries one product all day, and those of {rows} are needed for others. Raise a count.", rows=rows
        )
    site, trips = inputs.site_number[order["site"]], []
    if site in Pins(inputs).sources:
        return msg("No tanker can take it from a depot that its site is pinned to. Change the pin.")
    for rack, row in zip(problem.pool_rack, problem.pool_row, strict=True):
        if problem.racks[rack]["product"] == order["product"] and order["quantity"] <= problem.fleet[row]["capacity"]:
            depot = problem.distances.index(inputs.site_number[problem.fleet[row]["home"]], site)[1]
            trips.append((problem.distances.km[:, depot, site].sum(), problem.fleet[row]))
    if not (trips := [(km, tanker) for km, tanker in trips if km < np.inf]):
        remedy = msg("Give a lane to it its km, or draw a road.")
        return msg(
            "{obstacle} cuts it off from every depot that could load it. {remedy}",
            obstacle=problem.distances.obstacle,
            remedy=remedy,
        )
    km, tanker = min(trips, key=lambda trip: trip[0] - trip[1]["max_km"])
    return msg(
        "The round trip from {name} is {km} km, and the range of {tanker} is {max_km} km. Raise max_km.",
        name=name_of(inputs, tanker["home"]),
        km=readable(km),
        tanker=tanker["id"],
        max_km=readable(tanker["max_km"]),
    )
