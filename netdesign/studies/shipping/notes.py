"""What the reader of any shipping run should know."""

from collections.abc import Iterator

import numpy as np

from netdesign.domain.legs import NEVER
from netdesign.domain.pins import Pins
from netdesign.messages import msg
from netdesign.studies.shipping.problem import ShippingProblem


def unusable_ship_notes(problem: ShippingProblem) -> Iterator[str]:
    for ship in np.flatnonzero((problem.fleet.ready >= problem.days).all(axis=1)).tolist():
        why = _why_unusable(problem, ship)
        yield msg("The ship {ship} cannot be used: {why}.", ship=problem.ships[ship]["id"], why=why)


def _why_unusable(problem: ShippingProblem, ship: int) -> str:
    fleet = problem.fleet
    if fleet.size[ship] > fleet.capacity.max():
        return msg("it sails full, and no shuttle can take its whole load")
    if fleet.size[ship] > fleet.supply[fleet.origin[ship]]:
        return msg("it sails full, and its port's supply is less than its load")
    if fleet.size[ship] > problem.ports.room:
        return msg("it sails full, and its load is more than the ports need and their tanks hold")
    if (fleet.ready[ship] < NEVER).any():
        return msg("it reaches no anchorage in time for a call within the horizon")
    anchorages = [problem.inputs.site_number[shuttle["home"]] for shuttle in problem.shuttles]
    if Pins(problem.inputs).allowed([fleet.origin[ship]], anchorages).all():
        return msg("no anchorage with a shuttle for its load is within its range by sea")
    return msg("each anchorage with a shuttle for its load is pinned to another port, or out of its range")
