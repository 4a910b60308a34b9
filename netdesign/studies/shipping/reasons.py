"""Why a port goes short, and why a vessel is of no use."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from netdesign.domain.pins import Pins
from netdesign.messages import msg
from netdesign.studies.shipping.plan import Evaluation, ShippingPlan
from netdesign.studies.shipping.problem import NEVER, ShippingProblem
from netdesign.text import listing, readable


def idle_vessels(problem: ShippingProblem) -> Iterator[str]:
    fleet = problem.fleet
    for number in np.flatnonzero((fleet.ready >= problem.days).all(axis=1)).tolist():
        ship = problem.ships[number]
        if ship["capacity"] > fleet.capacity.max():
            why = msg("it sails full, and no shuttle can take its whole load")
        elif ship["capacity"] > fleet.supply[fleet.origin[number]]:
            why = msg("it sails full, and its port's supply is less than its load")
        elif (fleet.ready[number] >= NEVER).all():
            why = msg("no anchorage with a shuttle for its load is within its range by sea")
            homes = [problem.inputs.site_number[shuttle["home"]] for shuttle in problem.shuttles]
            if not Pins(problem.inputs).allowed([fleet.origin[number]], homes).all():
                why = msg("each anchorage with a shuttle for its load is pinned to another port, or out of its range")
        else:
            why = msg("it reaches no anchorage in time for a call within the horizon")
        yield msg("The ship {ship} cannot be used: {why}.", ship=ship["id"], why=why)


class Reasons:
    """What stands in the way of one more unit, with the rest of the plan as it is."""

    def __init__(self, problem: ShippingProblem, plan: ShippingPlan, found: Evaluation) -> None:
        self._problem, self._plan, self._found = problem, plan, found

    @cached_property
    def _room(self) -> np.ndarray:
        """By shuttle."""
        fleet, room = self._problem.fleet, self._problem.fleet.capacity.copy()
        room[[tour.shuttle for tour in self._plan]] -= [sum(tour.drops) for tour in self._plan]
        return room + fleet.tolerance

    @cached_property
    def _spare(self) -> tuple[np.ndarray, np.ndarray]:
        """By ship: whether one is left, and whether its port could fill it."""
        fleet = self._problem.fleet
        sailing = np.bincount([ship for tour in self._plan for ship in tour.ships], minlength=len(fleet.size))
        left = fleet.supply - np.bincount(fleet.origin, sailing * fleet.size, len(fleet.supply))
        return sailing < fleet.ships, left[fleet.origin] + fleet.tolerance >= fleet.size

    def why_short(self, port: int, day: int) -> tuple[str, str]:
        """A word for it, and a sentence."""
        problem, found, ports = self._problem, self._found, self._problem.ports
        open_days = np.flatnonzero(problem.can_call[:, port].any(axis=0))
        if not len(open_days):
            return self._why_never(port)
        if open_days[0] > day:
            return "time", msg(
                "No vessel can arrive before day {open_days}. Give it more initial stock.", open_days=open_days[0]
            )
        full = np.flatnonzero(found.stock[port, 1:day] >= ports.capacity[port] - problem.fleet.tolerance) + 1
        calls = np.flatnonzero(found.calls[port, : day + 1])
        if len(calls) and len(full) and full[-1] >= calls[-1]:
            return "storage", msg(
                "Its storage is full on day {full}, so the last call could land no more.", full=full[-1]
            )
        return self._why_no_cargo(port, day, open_days[(open_days <= day) & (open_days > full.max(initial=0))])

    def _why_never(self, port: int) -> tuple[str, str]:
        problem, ports = self._problem, self._problem.ports
        if not ports.berths[port]:
            return "berths", msg("It has no berth.")
        if ports.capacity[port] + ports.need[port].max() < problem.fleet.min_drop:
            return "storage", msg("Its storage cannot take the smallest drop. Lower min_drop.")
        if (problem.fleet.size > problem.fleet.supply[problem.fleet.origin]).all():
            return "supply", msg("No port's supply fills a ship.")
        if ports.site[port] in Pins(problem.inputs).sources:
            return "time", msg("No loaded vessel can arrive in time from a site that it is pinned to. Change the pin.")
        if np.isinf(problem.fleet.leg_km[:, :, port]).all():
            return "time", msg("No vessel can arrive: the land parts it from every anchorage. Check its position.")
        return "time", msg("No loaded vessel can arrive within the horizon and its range.")

    def _why_no_cargo(self, port: int, day: int, open_days: np.ndarray) -> tuple[str, str]:
        problem, fleet, ports = self._problem, self._problem.fleet, self._problem.ports
        # By [ship, row of shuttles].
        is_timely = fleet.ready + problem.days_from_home[:, port] <= day
        is_left, has_supply = self._spare
        if not (spare := is_timely & is_left[:, None]).any():
            return "supply", msg("Every ship that could bring it in time sails already. Add a ship.")
        if not (usable := spare & has_supply[:, None]).any():
            names = dict.fromkeys(problem.inputs.places[site].name for site in fleet.origin[spare.any(axis=1)])
            return "supply", msg("The supply left at {names} fills no ship.", names=listing(list(names), 3))
        if fleet.min_drop > fleet.capacity.max():
            return "shuttles", msg("No shuttle carries as much as the smallest drop. Lower min_drop.")
        if not (usable[:, fleet.row] & (fleet.size[:, None] <= self._room)).any():
            return "shuttles", msg(
                "No shuttle that could come in time has room for another ship's load. Add a shuttle."
            )
        is_crowded = len(open_days) and (self._found.calls[port, open_days] >= ports.berths[port]).all()
        if is_crowded:
            return "berths", msg("Its berths are taken on every day on which another shuttle could come in time.")
        least = (fleet.trip_cost / fleet.size[:, None])[usable].min()
        if least > problem.unmet_cost[port, : day + 1].max():
            unit = problem.inputs.project.setting("unit")
            return (
                "cost",
                msg(
                    "Delivery costs more than the shortage: a spare ship alone costs {least} a {unit}.",
                    least=readable(least),
                    unit=unit,
                ),
            )
        return "cost", msg("Delivery costs more than the shortage, in every way that the solver tried.")
