"""A Lagrangian bound. With a price on each day's demand, each ship and each shuttle's load, every shuttle plans alone.

Berths, storage, supply, ranges and the smallest drop are left out, which can only lower it.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count
from netdesign.solving.compiled import compiled
from netdesign.studies.shipping.problem import Fleet, Ports, ShippingProblem

_PRICES_AN_ITERATION = 200
_MOST_STEPS, _PATIENCE, _LEAST_STEP = 20_000, 40, 1e-3


class Prices(NamedTuple):
    """Or how much more of each is used than there is."""

    demand: np.ndarray  # By [port, day].
    ship: np.ndarray
    load: np.ndarray  # By shuttle.


@compiled
def _serve(
    ports: Ports, held: np.ndarray, prices: Prices, shuttle: int, port: int, day: int, used: Prices, note: bool
) -> float:
    """What a call costs that serves every day's demand on which it gains."""
    total = 0.0
    for due in range(1 if ports.is_backlog else day, ports.need.shape[1]):
        cost = held[port, due] - held[port, day] if due >= day else ports.shortage_cost[port, due] * (day - due)
        cost += prices.load[shuttle] - prices.demand[port, due]
        if cost < 0:
            total += cost * ports.need[port, due]
            if note:
                used.demand[port, due] += ports.need[port, due]
                used.load[shuttle] += ports.need[port, due]
    return total


@compiled
def _fill(
    fleet: Fleet, prices: Prices, shuttle: int, leaves: int, ranked: np.ndarray, used: Prices, note: bool
) -> float:
    """What the ships cost that gain most, of which the last may go in part."""
    total, room, row = 0.0, fleet.capacity[shuttle], fleet.row[shuttle]
    for ship in ranked:
        if fleet.ready[ship, row] <= leaves:
            cost = fleet.trip_cost[ship, row] + prices.ship[ship] - prices.load[shuttle] * fleet.size[ship]
            if cost >= 0 or room <= 0:
                break
            taken = min(fleet.ships[ship], room / fleet.size[ship])
            total, room = total + taken * cost, room - taken * fleet.size[ship]
            if note:
                used.ship[ship] += taken
                used.load[shuttle] -= taken * fleet.size[ship]
    return total


@compiled
def _sail(
    ports: Ports, fleet: Fleet, held: np.ndarray, prices: Prices, ranks: np.ndarray, onward: np.ndarray, used: Prices
) -> float:
    """What all shuttles' best tours cost. `onward` is room for the cost from each call on, and the next port."""
    home, days, total = len(ports.site), ports.need.shape[1], 0.0
    for shuttle in range(len(fleet.row)):
        row, best, first, first_day, best_leaves = fleet.row[shuttle], 0.0, home, 0, 0
        for day in range(days - 1, 1, -1):
            for port in range(home):
                least, following = fleet.leg_cost[row, port, home], home
                for other in range(home):
                    then = day + fleet.leg_days[row, port, other]
                    if then < days and fleet.leg_cost[row, port, other] + onward[0, then, other] < least:
                        least, following = fleet.leg_cost[row, port, other] + onward[0, then, other], other
                onward[0, day, port] = least + _serve(ports, held, prices, shuttle, port, day, used, False)
                onward[1, day, port] = following
        for leaves in range(2, days - 1):
            start = fleet.fixed_cost[shuttle] + _fill(fleet, prices, shuttle, leaves, ranks[row], used, False)
            for port in range(home):
                day = leaves + fleet.leg_days[row, home, port]
                if day < days and start + fleet.leg_cost[row, home, port] + onward[0, day, port] < best:
                    best = start + fleet.leg_cost[row, home, port] + onward[0, day, port]
                    first, first_day, best_leaves = port, day, leaves
        total += best
        _fill(fleet, prices, shuttle, best_leaves, ranks[row], used, True)
        while first != home:
            _serve(ports, held, prices, shuttle, first, first_day, used, True)
            following = int(onward[1, first_day, first])
            first, first_day = following, first_day + fleet.leg_days[row, first, following]
    return total


class Pricing:
    def __init__(self, problem: ShippingProblem) -> None:
        ports, fleet, self._problem = problem.ports, problem.fleet, problem
        self._ends = np.cumsum([ports.need.size, len(fleet.size)])
        # Steps are taken in the cost of a unit, so that the three kinds of price move alike.
        self._weights = np.r_[ports.need.ravel(), 1 / fleet.size, fleet.capacity]
        self._most = np.r_[problem.unmet_cost.ravel(), np.full(len(fleet.size) + len(fleet.row), np.inf)]
        self._onward = np.zeros((2, problem.days + 1, len(ports.site)))

    def _split(self, values: np.ndarray) -> Prices:
        demand, ship, load = np.split(values, self._ends)
        return Prices(demand.reshape(self._problem.ports.need.shape), ship, load)

    def measure(self, values: np.ndarray) -> tuple[float, np.ndarray]:
        """The bound at these prices, and the way in which they should move."""
        problem, ports, fleet = self._problem, self._problem.ports, self._problem.fleet
        prices, used, held = self._split(values), self._split(excess := np.zeros(len(values))), problem.held_until
        ranks = np.argsort((fleet.trip_cost + prices.ship[:, None]) / fleet.size[:, None], axis=0).T.copy()
        total = _sail(ports, fleet, held, prices, ranks, self._onward, used)
        # The first stock meets the demand on which it gains most, and the rest is held to the end.
        gains = prices.demand + held[:, -1:] - held[:, :-1]
        order = np.argsort(-gains, axis=1)
        needs = np.take_along_axis(ports.need, order, axis=1)
        from_stock = np.zeros_like(needs)
        np.put_along_axis(
            from_stock, order, np.clip(ports.initial[:, None] - np.cumsum(needs, axis=1) + needs, 0, needs), 1
        )
        total += (
            ports.initial @ held[:, -1]
            + (prices.demand * ports.need - gains * from_stock).sum()
            - prices.ship @ fleet.ships
        )
        used.demand[:] = ports.need - used.demand - from_stock
        used.ship[:] -= fleet.ships
        return float(total), excess

    def improve(self, target: Callable[[], float], budget: Budget, on_bound: Callable[[float], None]) -> None:
        """By subgradient steps towards the best plan's cost, each averaged with those before."""
        weights = np.where(self._weights > 0, self._weights, 1)
        best, direction = np.zeros(len(weights)), np.zeros(len(weights))
        bound, step, failures = 0.0, 0.5, 0
        trial = best
        for number in range(_MOST_STEPS):
            value, excess = self.measure(trial)
            count(len(weights) / _PRICES_AN_ITERATION)
            direction = direction + (excess - direction) * (max(0.01, min(0.1, step)) if number else 1)
            failures += 1
            if value > bound:
                best, bound, step, failures = trial, value, min(2, step * 1.1), 0
                on_bound(bound - 1e-9 * target())
            elif failures % _PATIENCE == 0:
                step *= 0.66
            free = direction * ~(((best <= 0) & (direction < 0)) | ((best >= self._most) & (direction > 0)))
            if budget.is_spent or step < _LEAST_STEP or not (norm := (free**2 / weights).sum()):
                return
            trial = np.clip(best + step * (target() - bound) / norm * free / weights, 0, self._most)
