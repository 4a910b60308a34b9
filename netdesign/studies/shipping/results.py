"""A shipping plan's result tables."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from netdesign.project.inputs import Record
from netdesign.project.run import ResultRow
from netdesign.solving.milp import tidy
from netdesign.studies.shipping.plan import Evaluation, ShippingPlan, Tour, evaluate, legs_of
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.reasons import Reasons


def result_tables(problem: ShippingProblem, plan: ShippingPlan) -> dict[str, list[ResultRow]]:
    found, log = evaluate(problem, plan), _Log(problem)
    for tour in sorted(plan, key=lambda tour: (problem.fleet.row[tour.shuttle], tour.days)):
        log.enter(tour)
    transport = found.costs["ships"] + found.costs["shuttles"]
    costs = {"transport": transport, "holding": found.costs["holding"], "shortage": found.costs["shortage"]}
    return {
        "voyages": sorted(log.voyages, key=lambda row: row["day"]),
        "calls": log.calls,
        "tours": log.tours,
        "legs": log.legs,
        "ports": list(_ports(problem, found)),
        "shortages": list(_shortages(problem, plan, found)),
        "costs": [{"item": item, "cost": cost} for item, cost in costs.items()],
    }


class _Log:
    """Each ship leaves so as to arrive on the day on which its shuttle leaves."""

    def __init__(self, problem: ShippingProblem) -> None:
        self._problem, self._units = problem, Counter[str]()
        self.voyages, self.calls, self.tours, self.legs = (list[ResultRow]() for _ in range(4))

    def _next_unit(self, vessel: Record) -> ResultRow:
        self._units[vessel["id"]] += 1
        return {"vehicle": vessel["id"], "unit": self._units[vessel["id"]]}

    def _sail(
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

    def enter(self, tour: Tour) -> None:
        problem, fleet, legs = self._problem, self._problem.fleet, legs_of(self._problem, tour)
        row, leaves = legs[0][0], tour.days[0] - int(fleet.leg_days[legs[0]])
        shuttle, ports = problem.shuttles[row], [problem.inputs.places[problem.ports.site[p]].id for p in tour.ports]
        who, home = self._next_unit(shuttle), shuttle["home"]
        for number in tour.ships:
            ship, day = problem.ships[number], leaves + 1 - int(fleet.ready[number, row])
            unit = self._next_unit(ship)
            back, km = self._sail(ship, unit, [ship["home"], home, ship["home"]], day, [ship["capacity"], 0.0])
            voyage = {
                "shuttle": who["vehicle"],
                "shuttle_unit": who["unit"],
                "day": day,
                "arrives": leaves,
                "back": back,
            }
            figures = {"quantity": ship["capacity"], "km": km, "cost": float(fleet.trip_cost[number, row])}
            self.voyages.append(unit | voyage | {"from": ship["home"], "to": home} | figures)
        loads = [tidy(sum(tour.drops[call:], 0.0)) for call in range(len(ports) + 1)]
        back, km = self._sail(shuttle, who, [home, *ports, home], leaves, loads)
        for port, day, drop, left in zip(ports, tour.days, tour.drops, loads[1:], strict=True):
            self.calls.append(who | {"port": port, "day": day, "quantity": drop, "on_board": left})
        cost = float(fleet.fixed_cost[tour.shuttle] + sum(fleet.leg_cost[leg] for leg in legs))
        figures = {"quantity": loads[0], "use": loads[0] / shuttle["capacity"], "km": km, "cost": cost}
        self.tours.append(who | {"home": home, "ports": ports, "leaves": leaves, "back": back} | figures)


def _ports(problem: ShippingProblem, found: Evaluation) -> Iterator[ResultRow]:
    """The lists go by day."""
    ports = problem.ports
    by_day = {"demand": ports.need, "landed": found.landed, "closing": found.stock, "short": found.short}
    for port, site in enumerate(ports.site):
        yield {
            "port": problem.inputs.places[site].id,
            "capacity": float(ports.capacity[port]) if np.isfinite(ports.capacity[port]) else None,
            "initial": float(ports.initial[port]),
            "calls": int(found.calls[port].sum()),
            "unmet": float(found.short[port, -1] if ports.is_backlog else found.short[port].sum()),
            "holding_cost": float(found.stock[port] @ ports.holding[port]),
            "shortage_cost": float(found.shortage_cost[port].sum()),
            **{name: np.round(values[port, 1:], 9).tolist() for name, values in by_day.items()},
        }


def _shortages(problem: ShippingProblem, plan: ShippingPlan, found: Evaluation) -> Iterator[ResultRow]:
    reasons = Reasons(problem, plan, found)
    for port, day in np.argwhere(found.short).tolist():
        cause, reason = reasons.why_short(port, day)
        yield {
            "port": problem.inputs.places[problem.ports.site[port]].id,
            "day": day,
            "quantity": tidy(found.short[port, day]),
            "cost": float(found.shortage_cost[port, day]),
            "cause": cause,
            "reason": reason,
        }
