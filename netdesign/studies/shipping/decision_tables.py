"""A shipping plan's decisions as tables that name vessels and ports by id, and back."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from numbers import Real

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import Decisions, ResultRow
from netdesign.solving.rules import Unscorable
from netdesign.studies.results import Tables
from netdesign.studies.shipping.plan import ShippingDecisions, Tour
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.results import KEPT_CALLS, KEPT_VOYAGES

_Shuttle = tuple[int, int]  # Its row, and its unit.
_Call = tuple[int, int, float]  # Its port, day and drop.


def numbered_tours(problem: ShippingProblem, decisions: ShippingDecisions) -> Iterator[tuple[ResultRow, Tour]]:
    """In the order in which they are shown, each after its shuttle's `vehicle` and `unit`."""
    rows, units = problem.fleet.row, Counter[str]()
    for tour in sorted(decisions, key=lambda tour: (rows[tour.shuttle], tour.days)):
        vehicle = problem.shuttles[rows[tour.shuttle]]["id"]
        units[vehicle] += 1
        yield {"vehicle": vehicle, "unit": units[vehicle]}, tour


def port_ids(problem: ShippingProblem) -> list[str]:
    """Of the ports with demand, by their numbers."""
    return [problem.inputs.places[site].id for site in problem.ports.site]


def write_decisions(problem: ShippingProblem, decisions: ShippingDecisions) -> Decisions:
    voyages, calls, ports = list[ResultRow](), list[ResultRow](), port_ids(problem)
    for shuttle, tour in numbered_tours(problem, decisions):
        fed = {"shuttle": shuttle["vehicle"], "shuttle_unit": shuttle["unit"]}
        voyages += [{"vehicle": problem.ships[ship]["id"]} | fed for ship in tour.ships]
        for port, day, drop in zip(tour.ports, tour.days, tour.drops, strict=True):
            calls.append(shuttle | {"port": ports[port], "day": int(day), "quantity": float(drop)})
    return {KEPT_VOYAGES.name: voyages, KEPT_CALLS.name: calls}


def read_decisions(problem: ShippingProblem, tables: Tables) -> ShippingDecisions:
    """From kept decisions, or from a plan's results. Raises Unscorable for an id that the problem lacks."""
    ship_number = {row["id"]: number for number, row in enumerate(problem.ships)}
    shuttle_row = {row["id"]: number for number, row in enumerate(problem.shuttles)}
    port_number = {port: number for number, port in enumerate(port_ids(problem))}
    ships, calls = defaultdict[_Shuttle, list[int]](list), defaultdict[_Shuttle, list[_Call]](list)
    for row in tables.get(KEPT_VOYAGES.name, ()):
        if row["vehicle"] not in ship_number:
            raise Unscorable(msg('"{ship}" is one of the ships', ship=row["vehicle"]))
        ships[_shuttle(shuttle_row, row["shuttle"], row["shuttle_unit"])].append(ship_number[row["vehicle"]])
    for row in tables.get(KEPT_CALLS.name, ()):
        calls[_shuttle(shuttle_row, row["vehicle"], row["unit"])].append(_call(port_number, row))
    tours, sailed = [], Counter[int]()
    for who in sorted(ships.keys() | calls.keys()):
        ports, days, drops = zip(*sorted(calls[who], key=_day), strict=True) if calls[who] else ((), (), ())
        tours.append(Tour(next_shuttle(problem, who[0], sailed), tuple(ships[who]), ports, days, drops))
    return tuple(tours)


def next_shuttle(problem: ShippingProblem, row: int, sailed: Counter[int]) -> int:
    """One of that row, which it counts in `sailed`. Once all sail it is the last again, which breaks a rule."""
    shuttles = np.flatnonzero(problem.fleet.row == row)
    sailed[row] += 1
    return int(shuttles[min(sailed[row], len(shuttles)) - 1])


def _shuttle(shuttle_row: Mapping[str, int], vehicle: str, unit: int) -> _Shuttle:
    if vehicle not in shuttle_row:
        raise Unscorable(msg('"{shuttle}" is one of the shuttles', shuttle=vehicle))
    return shuttle_row[vehicle], unit


def _call(port_number: Mapping[str, int], row: ResultRow) -> _Call:
    port, day, quantity = row["port"], row["day"], row["quantity"]
    if port not in port_number:
        raise Unscorable(msg('"{port}" is one of the ports with demand', port=port))
    if not all(isinstance(value, Real) and math.isfinite(value) for value in (day, quantity)) or day % 1:
        raise Unscorable(msg('each call at "{port}" has a whole day and a quantity', port=port))
    return port_number[port], int(day), float(quantity)


def _day(call: _Call) -> int:
    _, day, _ = call
    return day
