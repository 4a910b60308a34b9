"""A plan's decisions as tables that name everything by its id, and back."""

import math
from collections import Counter
from functools import cached_property
from numbers import Real
from typing import Any, NamedTuple, TypeGuard

import numpy as np

from netdesign.messages import Day, joined, msg
from netdesign.project.run import Decisions, Plan, ResultRow
from netdesign.solving.rules import Rules, Unscorable
from netdesign.studies.distribution.plan import LOAD_HAS_A_WAY, DistributionDecisions, Evaluation, evaluate
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.results import LOADS, LOADS_SENT, PUMPING


class _Order(NamedTuple):
    """What tells the orders of one site and product apart. Those that differ only in `copy` can swap their loads."""

    first_day: int
    last_day: int
    ordered: float
    copy: int


_WayKey = tuple[str, str, str, str | None, _Order | None]  # From, to, product, vehicle and order.


class _Ids:
    """The names of a problem's ways, which hold in any order of the project's rows."""

    def __init__(self, problem: DistributionProblem) -> None:
        nodes, inputs = problem.nodes, problem.inputs
        self._problem = problem
        self._sites = [inputs.places[site].id for site in nodes.site]
        self._products = [inputs.tables["products"][product]["id"] for product in nodes.product]
        self._vehicles = [row["id"] for row in problem.trucks] + [None] * len(problem.pipelines)
        self.orders: dict[int, _Order] = {}  # By node.
        copies = Counter[tuple[object, ...]]()
        for node in problem.orders.tolist():
            cells = int(nodes.first_day[node]), int(nodes.last_day[node]), float(nodes.ordered[node])
            copies[alike := (self._sites[node], self._products[node], cells)] += 1
            self.orders[node] = _Order(*cells, copies[alike])

    def key(self, way: int) -> _WayKey:
        ways = self._problem.ways
        origin, target, vehicle = ways.origin[way], int(ways.target[way]), self._vehicles[ways.carrier[way]]
        return self._sites[origin], self._sites[target], self._products[target], vehicle, self.orders.get(target)

    @cached_property
    def ways(self) -> dict[_WayKey, int]:
        return {self.key(way): way for way in range(len(self._problem.ways.target))}

    @cached_property
    def known_orders(self) -> set[tuple[str, str, _Order]]:
        return {(self._sites[node], self._products[node], order) for node, order in self.orders.items()}


def keep(problem: DistributionProblem, decisions: DistributionDecisions) -> Decisions:
    """As the tables that results.py declares."""
    ids, loads, batches = _Ids(problem), [], []
    for day, way, amount in zip(decisions.day.tolist(), decisions.way.tolist(), decisions.amount.tolist(), strict=True):
        start, end, product, vehicle, order = ids.key(way)
        lane = {"from": start, "to": end, "product": product}
        if vehicle is None:
            batches.append({"day": day, **lane, "quantity": amount})
        else:
            order_cells = order._asdict() if order else {}
            loads.append({"day": day, "vehicle": vehicle, **lane, "loads": int(amount), **order_cells})
    return {LOADS_SENT.name: loads, PUMPING.name: batches}


def evaluate_kept(problem: DistributionProblem, kept: Decisions) -> Evaluation:
    """Of such tables, which may have been edited. A row that nothing can carry is a breach, and is left out."""
    ids, rules, amounts = _Ids(problem), Rules(), np.zeros(problem.is_closed.shape)
    rows = [(row, _load_key(problem, ids, row), row.get("loads")) for row in kept.get(LOADS_SENT.name, ())]
    rows += [(row, (*_lane(problem, row), None, None), row.get("quantity")) for row in kept.get(PUMPING.name, ())]
    for row, key, amount in rows:
        way, day = ids.ways.get(key), row.get("day")
        if not (_is_amount(amount) and _is_amount(day) and day % 1 == 0):
            lane = _lane_name(problem, row)
            raise Unscorable(msg("each row of {lane} has a whole day, and an amount of 0 or more", lane=lane))
        if way is not None and 1 <= day <= problem.days - problem.ways.lag[way]:
            amounts[way, int(day)] += amount
        elif amount:
            place = msg("{lane} on day {day}", lane=_lane_name(problem, row), day=Day(int(day)))
            rules.check(False, msg("{rule} (left out of the score)", rule=LOAD_HAS_A_WAY), place)
    return evaluate(problem, DistributionDecisions.exactly(amounts), rules)


def _is_amount(value: Any) -> TypeGuard[float]:
    return isinstance(value, Real) and 0 <= float(value) < math.inf


def _lane_name(problem: DistributionProblem, row: ResultRow) -> str:
    inputs = problem.inputs
    return joined(" → ", [inputs.places[inputs.site_number[row[side]]].name for side in ("from", "to")])


def _lane(problem: DistributionProblem, row: ResultRow) -> tuple[str, str, str]:
    for side in ("from", "to"):
        if row.get(side) not in problem.inputs.site_number:
            raise Unscorable(msg('the study has the site "{site}"', site=row.get(side)))
    if all(product["id"] != row.get("product") for product in problem.inputs.tables["products"]):
        raise Unscorable(msg('the study has the product "{product}"', product=row.get("product")))
    return row["from"], row["to"], row["product"]


def _load_key(problem: DistributionProblem, ids: _Ids, row: ResultRow) -> _WayKey:
    start, end, product = _lane(problem, row)
    if all(vehicle["id"] != row.get("vehicle") for vehicle in problem.inputs.tables["vehicles"]):
        raise Unscorable(msg('the study has the vehicle "{vehicle}"', vehicle=row.get("vehicle")))
    cells: list[Any] = [row.get(name) for name in _Order._fields]
    order = _Order(*cells) if any(cell is not None for cell in cells) else None
    if order and (end, product, order) not in ids.known_orders:
        raise Unscorable(
            msg(
                '"{site}" has an order for {quantity} of {product}, on days {first} to {last}',
                site=end,
                quantity=order.ordered,
                product=product,
                first=order.first_day,
                last=order.last_day,
            )
        )
    return start, end, product, row["vehicle"], order


def shown_decisions(problem: DistributionProblem, plan: Plan) -> DistributionDecisions:
    """From the result tables, which older runs have too. Rows for which this problem has no way are dropped."""
    ids, amounts = _Ids(problem), np.zeros(problem.is_closed.shape)
    orders = {int(problem.nodes.row[node]) + 1: order for node, order in ids.orders.items()}
    for row in (*LOADS.rows(plan), *PUMPING.rows(plan)):
        order = orders.get(row.get("demand_row") or 0)
        if (way := ids.ways.get((row["from"], row["to"], row["product"], row.get("vehicle"), order))) is not None:
            amounts[way, row["day"]] += row["quantity"] if problem.is_pumped[way] else 1
    return DistributionDecisions.of(problem, amounts)
