"""The orders that no tanker can take, or not within the sites' hours, and why."""

import numpy as np

from netdesign.domain.fleet import range_km
from netdesign.domain.legs import Closures, is_in_range
from netdesign.domain.pins import Pins
from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.studies.dispatch.checks import at_most_named, cannot_take, name_of
from netdesign.studies.dispatch.hours import opening
from netdesign.studies.dispatch.plan import DispatchDecisions
from netdesign.studies.dispatch.problem import DispatchProblem, is_closed
from netdesign.studies.dispatch.solve.in_hours import orders_missed
from netdesign.studies.dispatch.solve.tanker_shares import orders_served
from netdesign.text import clock, listing, readable


def obstacles(problem: DispatchProblem, is_needed: np.ndarray) -> list[Finding]:
    """A finding for each order that none of the needed pools can take."""
    unserved = np.flatnonzero(~orders_served(problem, is_needed)).tolist()
    return at_most_named([cannot_take(problem.inputs, problem.orders[n], _why(problem, n)) for n in unserved])


def too_little_time(problem: DispatchProblem, nearest: DispatchDecisions) -> Finding:
    """Where each order can be delivered, but not all. `nearest` is the plan that came nearest."""
    missed = [problem.orders[number] for number in orders_missed(problem, nearest)]
    message = msg(
        "The arms and tankers cannot load and deliver all orders before the sites close. The nearest plan found "
        "misses {orders}, for {sites}. Add a tanker or an arm, or lengthen the hours.",
        orders=listing([order["id"] for order in missed], 5),
        sites=listing(list(dict.fromkeys(name_of(problem.inputs, order["site"]) for order in missed)), 5),
    )
    return Finding(message, "", "infeasible", "orders", missed[0].index, site=missed[0]["site"])


def _why(problem: DispatchProblem, number: int) -> str:
    inputs, order = problem.inputs, problem.orders[number]
    if len(pools := problem.options.pool[problem.first_option[number] : problem.first_option[number + 1]]):
        return msg(
            "A tanker carries one product all day, and those of {vehicles} are needed for others. Raise a count.",
            vehicles=listing([problem.fleet[row]["id"] for row in problem.pool_row[pools]], 3, "or"),
        )
    sites, station = inputs.site_number, inputs.site_number[order["site"]]
    if (hours := opening(inputs.tables["sites"][station], order["due"])).first > hours.last:
        return msg(
            "It is due at {due}, and its site closes at {closes}. Make it due sooner, or lengthen the hours.",
            due=clock(order["due"]),
            closes=clock(hours.last),
        )
    trips, pins, closures = _round_trips(problem, order), Pins(inputs), Closures(inputs)
    in_range = [tanker for km, tanker in trips if is_in_range(km, range_km(tanker))]
    if able := [tanker for tanker in in_range if pins.allows(sites[tanker["home"]], station)]:
        if free := [tanker for tanker in able if not is_closed(closures, sites[tanker["home"]], station, tanker)]:
            return msg(
                "Its site closes at {closes}, before a tanker that loads first at {depots} can be there. "
                "Lengthen the hours of the site or the depot.",
                closes=clock(hours.last),
                depots=_homes(problem, free),
            )
        return msg("The lane from {depots} is closed on day 1. Change the closure.", depots=_homes(problem, able))
    if station in pins.sources:
        return msg("No tanker can take it from a depot that its site is pinned to. Change the pin.")
    if not trips:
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


def _homes(problem: DispatchProblem, tankers: list[Record]) -> str:
    return listing(list(dict.fromkeys(name_of(problem.inputs, tanker["home"]) for tanker in tankers)), 3, "or")


def _round_trips(problem: DispatchProblem, order: Record) -> list[tuple[float, Record]]:
    """The km for each tanker that can load the order and has a road to it."""
    number, distances, trips = problem.inputs.site_number, problem.distances, []
    for rack, row in zip(problem.pool_rack, problem.pool_row, strict=True):
        tanker, station = problem.fleet[row], number[order["site"]]
        if problem.racks[rack]["product"] == order["product"] and order["quantity"] <= tanker["capacity"]:
            _, depot, _ = distances.index(number[tanker["home"]], station)
            trips.append((distances.km[:, depot, station].sum(), tanker))
    return [(km, tanker) for km, tanker in trips if km < np.inf]
