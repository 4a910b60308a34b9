"""Today's voyages and calls as a plan."""

from collections import Counter

import numpy as np

from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.solving.goals import Solution
from netdesign.studies.baseline import by_route, demand_cells, leave_out
from netdesign.studies.shipping.plan import Tour, scored
from netdesign.studies.shipping.problem import NEVER, ShippingProblem


def todays_plan(problem: ShippingProblem) -> Solution:
    """A tour has a row for each ship that feeds it, and one for each call."""
    inputs, tours, sailed = problem.inputs, list[Tour](), Counter[int]()
    anchorages = {place.id for place in inputs.places if place.kind == "anchorage"}
    demand_cells(inputs, inputs.tables["today"], "route")
    demand_cells(inputs, [row for row in inputs.tables["today"] if row["from"] in anchorages], "day", "quantity")
    for rows in by_route(inputs.tables["today"]):
        calls = sorted((row for row in rows if row["from"] in anchorages), key=lambda row: row["day"])
        if tour := _tour(problem, [row for row in rows if row["from"] not in anchorages], calls, sailed):
            tours.append(tour)
        for row in () if tour else rows:
            leave_out(
                inputs, row, msg("a tour has a shuttle, ships that can feed it, and calls that it can make in time")
            )
    return scored(problem, tuple(tours))


def _matching(vessels: list[Record], row: Record) -> list[int]:
    return [n for n, v in enumerate(vessels) if v["home"] == row["from"] and row["vehicle"] in (None, v["id"])]


def _tour(problem: ShippingProblem, feeds: list[Record], calls: list[Record], sailed: Counter[int]) -> Tour | None:
    fleet, number = problem.fleet, problem.inputs.site_number
    port_of = {site: port for port, site in enumerate(problem.ports.site.tolist())}
    ports = [port_of.get(number[row["to"]], -1) for row in calls]
    if not feeds or not calls or -1 in ports or calls[-1]["day"] > problem.days:
        return None
    landed, kinds = sum(row["quantity"] for row in calls), _matching(list(problem.shuttles), calls[0])
    if not kinds or {row["to"] for row in feeds} | {row["from"] for row in calls} != {calls[0]["from"]}:
        return None
    kind = min(kinds, key=lambda n: (problem.shuttles[n]["capacity"] < landed, sailed[n] >= (fleet.row == n).sum()))
    ships = []
    for row in feeds:
        able = [ship for ship in _matching(list(problem.ships), row) if fleet.ready[ship, kind] < NEVER]
        if not able:
            return None
        ships.append(min(able, key=lambda ship: abs(fleet.size[ship] - (row["quantity"] or 0))))
    if np.isinf(fleet.leg_km[kind, [-1, *ports], [*ports, -1]]).any():
        return None
    shuttles = np.flatnonzero(fleet.row == kind)
    sailed[kind] += 1
    shuttle = int(shuttles[min(sailed[kind], len(shuttles)) - 1])
    return Tour(shuttle, tuple(ships), tuple(ports), *(tuple(row[c] for row in calls) for c in ("day", "quantity")))
