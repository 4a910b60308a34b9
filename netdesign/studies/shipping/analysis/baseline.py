"""Today's voyages and calls as a plan."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from netdesign.domain.legs import NEVER
from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Rules
from netdesign.studies.baseline import by_route, demand_cells, leave_row_out
from netdesign.studies.shipping.decision_tables import next_shuttle, port_ids
from netdesign.studies.shipping.plan import ANCHORAGE, Tour, evaluate
from netdesign.studies.shipping.problem import ShippingProblem

_WHOLE_TOUR = msg("a tour has a shuttle, ships that can feed it, and calls that it can make in time")


def score_today(problem: ShippingProblem, rules: Rules) -> Solution:
    """A tour has a row for each ship that feeds it, and one for each call. What it breaks is added to `rules`."""
    inputs, tours, sailed = problem.inputs, list[Tour](), Counter[int]()
    anchorages = {place.id for place in inputs.places if place.kind == "anchorage"}
    demand_cells(inputs, inputs.tables["today"], "route")
    demand_cells(inputs, [row for row in inputs.tables["today"] if row["from"] in anchorages], "day", "quantity")
    for rows in by_route(inputs.tables["today"]):
        voyages = [row for row in rows if row["from"] not in anchorages]
        calls = sorted((row for row in rows if row["from"] in anchorages), key=lambda row: row["day"])
        if tour := _tour(problem, voyages, calls, sailed):
            tours.append(tour)
        else:
            for row in rows:
                leave_row_out(rules, inputs, row, _WHOLE_TOUR)
    figures = evaluate(problem, tuple(tours))
    rules.add(figures.broken)
    return Solution(figures.objectives, tuple(tours))


def _matching(vessels: Sequence[Record], row: Record) -> list[int]:
    """The vessels that a row of today may stand for."""
    return [
        number
        for number, vessel in enumerate(vessels)
        if vessel["home"] == row["from"] and row["vehicle"] in (None, vessel["id"])
    ]


def _tour(problem: ShippingProblem, voyages: list[Record], calls: list[Record], sailed: Counter[int]) -> Tour | None:
    """None if the study has no price for it. `sailed` counts the shuttles in use, by row."""
    fleet, port_number = problem.fleet, {port: number for number, port in enumerate(port_ids(problem))}
    if not (voyages and calls) or any(call["to"] not in port_number or call["day"] > problem.days for call in calls):
        return None
    anchorages = {voyage["to"] for voyage in voyages} | {call["from"] for call in calls}
    if len(anchorages) > 1 or not (rows := _matching(problem.shuttles, calls[0])):
        return None
    ports = tuple(port_number[call["to"]] for call in calls)
    days, drops = (tuple(call[key] for call in calls) for key in ("day", "quantity"))
    # A shuttle that can take the load comes first, and then one that is still free.
    row = min(rows, key=lambda n: (problem.shuttles[n]["capacity"] < sum(drops), sailed[n] >= (fleet.row == n).sum()))
    ships = []
    for voyage in voyages:
        if not (able := [ship for ship in _matching(problem.ships, voyage) if fleet.ready[ship, row] < NEVER]):
            return None
        ships.append(min(able, key=lambda ship: abs(fleet.size[ship] - (voyage["quantity"] or 0))))
    if np.isinf(fleet.leg_km[row, [ANCHORAGE, *ports], [*ports, ANCHORAGE]]).any():
        return None
    return Tour(next_shuttle(problem, row, sailed), tuple(ships), ports, days, drops)
