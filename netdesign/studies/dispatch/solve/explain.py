"""The orders that no tanker can take, and why."""

import numpy as np

from netdesign.domain.pins import Pins
from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.studies.dispatch.checks import at_most_named, cannot_take, name_of
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.tanker_shares import orders_served
from netdesign.text import listing, readable


def obstacles(problem: DispatchProblem, is_needed: np.ndarray) -> list[Finding]:
    """A finding for each order that none of the needed pools can take."""
    unserved = np.flatnonzero(~orders_served(problem, is_needed)).tolist()
    return at_most_named([cannot_take(problem.inputs, problem.orders[n], _why(problem, n)) for n in unserved])


def _why(problem: DispatchProblem, number: int) -> str:
    inputs, order = problem.inputs, problem.orders[number]
    if len(pools := problem.options.pool[problem.first_option[number] : problem.first_option[number + 1]]):
        return msg(
            "A tanker carries one product all day, and those of {vehicles} are needed for others. Raise a count.",
            vehicles=listing([problem.fleet[row]["id"] for row in problem.pool_row[pools]], 3, "or"),
        )
    if inputs.site_number[order["site"]] in Pins(inputs).sources:
        return msg("No tanker can take it from a depot that its site is pinned to. Change the pin.")
    if not (trips := _round_trips(problem, order)):
        return msg(
            "{obstacle} cuts it off from every depot that could load it. Give a lane to it its km, or draw a road.",
            obstacle=problem.distances.obstacle,
        )
    km, tanker = min(trips, key=lambda trip: trip[0] - trip[1]["max_km"])
    return msg(
        "The round trip from {depot} is {km} km, and the range of {vehicle} is {max_km} km. Raise max_km.",
        depot=name_of(inputs, tanker["home"]),
        km=readable(km),
        vehicle=tanker["id"],
        max_km=readable(tanker["max_km"]),
    )


def _round_trips(problem: DispatchProblem, order: Record) -> list[tuple[float, Record]]:
    """The km for each tanker that can load the order and has a road to it."""
    number, distances, trips = problem.inputs.site_number, problem.distances, []
    for rack, row in zip(problem.pool_rack, problem.pool_row, strict=True):
        tanker, station = problem.fleet[row], number[order["site"]]
        if problem.racks[rack]["product"] == order["product"] and order["quantity"] <= tanker["capacity"]:
            _, depot, _ = distances.index(number[tanker["home"]], station)
            trips.append((distances.km[:, depot, station].sum(), tanker))
    return [(km, tanker) for km, tanker in trips if km < np.inf]
