"""The rows of a shipping plan's result tables."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from netdesign.project.inputs import Record
from netdesign.project.run import ResultRow
from netdesign.solving.milp import tidy
from netdesign.studies.shipping.decision_tables import numbered_tours, port_ids
from netdesign.studies.shipping.plan import Evaluation, ShippingDecisions, Tour, evaluate, legs_of, sailing_cost
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.results import CALLS, COSTS, LEGS, PORTS, SHORTAGES, TOURS, VOYAGES
from netdesign.studies.shipping.shortages import ShortageReasons

_DECIMALS = 9  # Enough to drop the noise of sums.


def result_tables(problem: ShippingProblem, decisions: ShippingDecisions) -> dict[str, list[ResultRow]]:
    figures, vessels = evaluate(problem, decisions), _VesselRows(problem)
    for shuttle, tour in numbered_tours(problem, decisions):
        vessels.add_tour(shuttle, tour)
    costs = figures.costs
    items = {"transport": costs.ships + costs.shuttles, "holding": costs.holding, "shortage": costs.shortage}
    return {
        VOYAGES.name: sorted(vessels.voyages, key=lambda row: row["day"]),
        CALLS.name: vessels.calls,
        TOURS.name: vessels.tours,
        LEGS.name: vessels.legs,
        PORTS.name: list(_ports(problem, figures)),
        SHORTAGES.name: list(_shortages(problem, decisions, figures)),
        COSTS.name: [{"item": item, "cost": cost} for item, cost in items.items()],
    }


class _VesselRows:
    """The rows about vessels, tour by tour."""

    def __init__(self, problem: ShippingProblem) -> None:
        self._problem, self._port_ids, self._ships_sailed = problem, port_ids(problem), Counter[int]()
        self.voyages, self.calls, self.tours, self.legs = (list[ResultRow]() for _ in range(4))

    def add_tour(self, who: ResultRow, tour: Tour) -> None:
        problem, row = self._problem, self._problem.fleet.row[tour.shuttle]
        shuttle, ports = problem.shuttles[row], [self._port_ids[port] for port in tour.ports]
        home, leaves = shuttle["home"], tour.days[0] - int(problem.fleet.leg_days[legs_of(problem, tour)[0]])
        for ship in tour.ships:
            self._add_voyage(ship, row, who["unit"], leaves)
        loads = [tidy(sum(tour.drops[call:], 0.0)) for call in range(len(ports) + 1)]
        back, km = self._add_legs(shuttle, who, [home, *ports, home], leaves, loads)
        for port, day, drop, left in zip(ports, tour.days, tour.drops, loads[1:], strict=True):
            self.calls.append(who | {"port": port, "day": day, "quantity": drop, "on_board": left})
        cost = float(sailing_cost(problem, tour))
        figures = {"quantity": loads[0], "use": loads[0] / shuttle["capacity"], "km": km, "cost": cost}
        self.tours.append(who | {"home": home, "ports": ports, "leaves": leaves, "back": back} | figures)

    def _add_voyage(self, number: int, shuttle_row: int, shuttle_unit: int, arrives: int) -> None:
        """The ship leaves so as to arrive on the day on which its shuttle leaves."""
        fleet, ship, shuttle = self._problem.fleet, self._problem.ships[number], self._problem.shuttles[shuttle_row]
        self._ships_sailed[number] += 1
        who = {"vehicle": ship["id"], "unit": self._ships_sailed[number]}
        leaves = arrives + 1 - int(fleet.ready[number, shuttle_row])
        sites = [ship["home"], shuttle["home"], ship["home"]]
        back, km = self._add_legs(ship, who, sites, leaves, [ship["capacity"], 0.0])
        self.voyages.append(
            {
                **who,
                "shuttle": shuttle["id"],
                "shuttle_unit": shuttle_unit,
                "day": leaves,
                "arrives": arrives,
                "back": back,
                "from": ship["home"],
                "to": shuttle["home"],
                "quantity": ship["capacity"],
                "km": km,
                "cost": float(fleet.trip_cost[number, shuttle_row]),
            }
        )

    def _add_legs(
        self, vessel: Record, who: ResultRow, sites: list[str], day: int, loads: list[float]
    ) -> tuple[int, float]:
        """Returns the day of its return, and its km."""
        number, total = self._problem.inputs.site_number, 0.0
        for (start, end), load in zip(pairwise(sites), loads, strict=True):
            days, _, km = self._problem.legs.leg(vessel, number[start], number[end])
            leg = {"role": vessel["role"], "from": start, "to": end, "leaves": day, "arrives": day + days}
            self.legs.append(who | leg | {"load": load, "km": km})
            day, total = day + days, total + km
        return day, total


def _ports(problem: ShippingProblem, figures: Evaluation) -> Iterator[ResultRow]:
    ports = problem.ports
    series = {"demand": ports.need, "landed": figures.landed, "closing": figures.stock, "short": figures.short}
    for port, port_id in enumerate(port_ids(problem)):
        yield {
            "port": port_id,
            "capacity": float(ports.capacity[port]) if np.isfinite(ports.capacity[port]) else None,
            "initial": float(ports.initial[port]),
            "calls": int(figures.calls[port].sum()),
            "unmet": float(figures.unmet[port]),
            "holding_cost": float(figures.stock[port] @ ports.holding[port]),
            "shortage_cost": float(figures.shortage_cost[port].sum()),
            **{name: np.round(values[port, 1:], _DECIMALS).tolist() for name, values in series.items()},
        }


def _shortages(problem: ShippingProblem, decisions: ShippingDecisions, figures: Evaluation) -> Iterator[ResultRow]:
    reasons, ports = ShortageReasons(problem, decisions, figures), port_ids(problem)
    for port, day in np.argwhere(figures.short).tolist():
        cause, reason = reasons.why_short(port, day)
        yield {
            "port": ports[port],
            "day": day,
            "quantity": tidy(figures.short[port, day]),
            "cost": float(figures.shortage_cost[port, day]),
            "cause": cause,
            "reason": reason,
        }
