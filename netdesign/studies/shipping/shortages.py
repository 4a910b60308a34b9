"""Why a port goes short."""

from functools import cached_property

import numpy as np

from netdesign.domain.pins import Pins
from netdesign.messages import Day, msg
from netdesign.studies.shipping.plan import Evaluation, ShippingDecisions, ships_in_use
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.text import listing, readable, unit_label

Reason = tuple[str, str]  # One of the results' CAUSES, and a sentence.


class ShortageReasons:
    """What stands in the way of one more unit, with the rest of the plan as it is."""

    def __init__(self, problem: ShippingProblem, decisions: ShippingDecisions, figures: Evaluation) -> None:
        self._problem, self._tours, self._figures = problem, decisions, figures

    @cached_property
    def _room(self) -> np.ndarray:
        """By shuttle."""
        fleet, room = self._problem.fleet, self._problem.fleet.capacity.copy()
        room[[tour.shuttle for tour in self._tours]] -= [sum(tour.drops) for tour in self._tours]
        return room + fleet.tolerance

    @cached_property
    def _spare_ships(self) -> tuple[np.ndarray, np.ndarray]:
        """By ship: whether one is left, and whether its port could fill it."""
        fleet, (sailing, lifted) = self._problem.fleet, ships_in_use(self._problem, self._tours)
        return sailing < fleet.ships, (fleet.supply - lifted)[fleet.origin] + fleet.tolerance >= fleet.size

    def why_short(self, port: int, day: int) -> Reason:
        problem, figures = self._problem, self._figures
        open_days = np.flatnonzero(problem.can_call[:, port].any(axis=0))
        if not len(open_days):
            return self._why_never(port)
        if open_days[0] > day:
            first = Day(open_days[0])
            return "time", msg("No vessel can arrive before day {day}. Give it more initial stock.", day=first)
        brim = problem.ports.capacity[port] - problem.fleet.tolerance
        full_days = np.flatnonzero(figures.stock[port, 1:day] >= brim) + 1
        call_days = np.flatnonzero(figures.calls[port, : day + 1])
        if len(call_days) and len(full_days) and full_days[-1] >= call_days[-1]:
            last = Day(full_days[-1])
            return "storage", msg("Its storage is full on day {day}, so the last call could land no more.", day=last)
        return self._why_no_cargo(port, day, open_days[(open_days <= day) & (open_days > full_days.max(initial=0))])

    def _why_never(self, port: int) -> Reason:
        problem, fleet, ports = self._problem, self._problem.fleet, self._problem.ports
        if not ports.berths[port]:
            return "berths", msg("It has no berth.")
        if ports.capacity[port] + ports.need[port].max() < fleet.min_drop:
            return "storage", msg("Its storage cannot take the smallest drop. Lower min_drop.")
        if (fleet.size > fleet.supply[fleet.origin]).all():
            return "supply", msg("No port's supply fills a ship.")
        if ports.site[port] in Pins(problem.inputs).sources:
            return "time", msg("No loaded vessel can arrive in time from a site that it is pinned to. Change the pin.")
        if np.isinf(fleet.leg_km[:, :, port]).all():
            return "time", msg("No vessel can arrive: the land parts it from every anchorage. Check its position.")
        return "time", msg("No loaded vessel can arrive within the horizon and its range.")

    def _why_no_cargo(self, port: int, day: int, open_days: np.ndarray) -> Reason:
        problem, fleet = self._problem, self._problem.fleet
        is_timely = fleet.ready + problem.days_from_home[:, port] <= day  # By [ship, row of shuttles].
        is_left, has_supply = self._spare_ships
        if not (spare := is_timely & is_left[:, None]).any():
            return "supply", msg("Every ship that could bring it in time sails already. Add a ship.")
        if not (usable := spare & has_supply[:, None]).any():
            origins = dict.fromkeys(problem.inputs.places[site].name for site in fleet.origin[spare.any(axis=1)])
            return "supply", msg("The supply left at {ports} fills no ship.", ports=listing(list(origins), 3))
        if fleet.min_drop > fleet.capacity.max():
            return "shuttles", msg("No shuttle carries as much as the smallest drop. Lower min_drop.")
        if not (usable[:, fleet.row] & (fleet.size[:, None] <= self._room)).any():
            sentence = msg("No shuttle that could come in time has room for another ship's load. Add a shuttle.")
            return "shuttles", sentence
        if len(open_days) and (self._figures.calls[port, open_days] >= problem.ports.berths[port]).all():
            return "berths", msg("Its berths are taken on every day on which another shuttle could come in time.")
        cheapest = (fleet.trip_cost / fleet.size[:, None])[usable].min()
        if cheapest > problem.unmet_cost[port, : day + 1].max():
            sentence = msg(
                "Delivery costs more than the shortage: a spare ship alone costs {cost} a {unit}.",
                cost=readable(cheapest),
                unit=unit_label(problem.inputs.project.setting("unit")),
            )
            return "cost", sentence
        return "cost", msg("Delivery costs more than the shortage, in every way that the solver tried.")
