"""A Lagrangian bound. With a price on each day's demand, each ship and each shuttle's load, every shuttle plans alone.

Berths, storage, supply, ranges and the smallest drop are left out, which can only lower it. The prices move
as in the volume algorithm (Barahona and Anbil, 2000).
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count
from netdesign.solving.compiled import compiled
from netdesign.studies.shipping.problem import Fleet, Ports, ShippingProblem

_PRICES_AN_ITERATION = 200
_MOST_TRIALS = 20_000
_FIRST_STEP, _LONGEST_STEP, _SHORTEST_STEP = 0.5, 2, 1e-3  # As shares of the way to the best plan's cost.
_STEP_GROWTH, _STEP_DECAY = 1.1, 0.66  # After a better bound, and after _PATIENCE trials without one.
_PATIENCE = 40
_LEAST_BLEND, _MOST_BLEND = 0.01, 0.1  # The newest subgradient's share in the direction.
_ROUNDING = 1e-9  # The share of the cost that is taken off the bound.


class Prices(NamedTuple):
    """Or how much more of each is used than there is."""

    demand: np.ndarray  # By [port, day].
    ship: np.ndarray
    load: np.ndarray  # By shuttle.


class Onward(NamedTuple):
    """By [day, port]: the best rest of one shuttle's tour, from a call there."""

    cost: np.ndarray
    next_port: np.ndarray


@compiled
def _serve(
    ports: Ports, held: np.ndarray, prices: Prices, shuttle: int, port: int, day: int, used: Prices, is_made: bool
) -> float:
    """What a call costs that serves every day's demand on which it gains. One that is made is added to `used`."""
    total = 0.0
    for due in range(1 if ports.is_backlog else day, ports.need.shape[1]):
        cost = held[port, due] - held[port, day] if due >= day else ports.shortage_cost[port, due] * (day - due)
        cost += prices.load[shuttle] - prices.demand[port, due]
        if cost < 0:
            total += cost * ports.need[port, due]
            if is_made:
                used.demand[port, due] += ports.need[port, due]
                used.load[shuttle] += ports.need[port, due]
    return total


@compiled
def _fill(
    fleet: Fleet, prices: Prices, shuttle: int, leaves: int, ranked: np.ndarray, used: Prices, is_made: bool
) -> float:
    """What the ships cost that gain most, of which the last may go in part. Those of a tour that is made are `used`."""
    total, room, row = 0.0, fleet.capacity[shuttle], fleet.row[shuttle]
    for ship in ranked:
        if fleet.ready[ship, row] <= leaves:
            cost = fleet.trip_cost[ship, row] + prices.ship[ship] - prices.load[shuttle] * fleet.size[ship]
            if cost >= 0 or room <= 0:
                break
            taken = min(fleet.ships[ship], room / fleet.size[ship])
            total, room = total + taken * cost, room - taken * fleet.size[ship]
            if is_made:
                used.ship[ship] += taken
                used.load[shuttle] -= taken * fleet.size[ship]
    return total


@compiled
def _sail(
    ports: Ports, fleet: Fleet, held: np.ndarray, prices: Prices, ranks: np.ndarray, onward: Onward, used: Prices
) -> float:
    """What all shuttles' best tours cost. `ranks` has each row of shuttles' ships, from the cheapest unit."""
    home, days, total = len(ports.site), ports.need.shape[1], 0.0
    for shuttle in range(len(fleet.row)):
        row, best, first, first_day, best_leaves = fleet.row[shuttle], 0.0, home, 0, 0
        for day in range(days - 1, 1, -1):
            for port in range(home):
                least, following = fleet.leg_cost[row, port, home], home
                for other in range(home):
                    then = day + fleet.leg_days[row, port, other]
                    if then < days and fleet.leg_cost[row, port, other] + onward.cost[then, other] < least:
                        least, following = fleet.leg_cost[row, port, other] + onward.cost[then, other], other
                onward.cost[day, port] = least + _serve(ports, held, prices, shuttle, port, day, used, False)
                onward.next_port[day, port] = following
        for leaves in range(2, days - 1):
            start = fleet.fixed_cost[shuttle] + _fill(fleet, prices, shuttle, leaves, ranks[row], used, False)
            for port in range(home):
                day = leaves + fleet.leg_days[row, home, port]
                if day < days and start + fleet.leg_cost[row, home, port] + onward.cost[day, port] < best:
                    best = start + fleet.leg_cost[row, home, port] + onward.cost[day, port]
                    first, first_day, best_leaves = port, day, leaves
        total += best
        _fill(fleet, prices, shuttle, best_leaves, ranks[row], used, True)
        while first != home:
            _serve(ports, held, prices, shuttle, first, first_day, used, True)
            following = onward.next_port[first_day, first]
            first, first_day = following, first_day + fleet.leg_days[row, first, following]
    return total


def _share_out_stock(ports: Ports, gains: np.ndarray) -> np.ndarray:
    """By [port, day]: the demand that the initial stock meets, from the day with the highest gain."""
    order = np.argsort(-gains, axis=1)
    needs, met = np.take_along_axis(ports.need, order, axis=1), np.zeros_like(ports.need)
    np.put_along_axis(met, order, np.clip(ports.initial[:, None] - np.cumsum(needs, axis=1) + needs, 0, needs), 1)
    return met


class LagrangianBound:
    """It holds all prices in one array: those of demand, of ships, and of loads."""

    def __init__(self, problem: ShippingProblem) -> None:
        ports, fleet, self._problem = problem.ports, problem.fleet, problem
        self._ends = np.cumsum([ports.need.size, len(fleet.size)])
        # Steps are taken in the cost of a unit, so that the three kinds of price move alike.
        self._weights = np.r_[ports.need.ravel(), 1 / fleet.size, fleet.capacity]
        self._most = np.r_[problem.unmet_cost.ravel(), np.full(len(fleet.size) + len(fleet.row), np.inf)]
        by_call = problem.days + 1, len(ports.site)
        self._onward = Onward(np.zeros(by_call), np.zeros(by_call, np.int64))

    def _split(self, values: np.ndarray) -> Prices:
        demand, ship, load = np.split(values, self._ends)
        return Prices(demand.reshape(self._problem.ports.need.shape), ship, load)

    def _measure(self, values: np.ndarray) -> tuple[float, np.ndarray]:
        """The bound at these prices, and the way in which they should move."""
        problem, ports, fleet = self._problem, self._problem.ports, self._problem.fleet
        prices, used, held = self._split(values), self._split(excess := np.zeros(len(values))), problem.held_until
        ranks = np.argsort((fleet.trip_cost + prices.ship[:, None]) / fleet.size[:, None], axis=0).T.copy()
        total = _sail(ports, fleet, held, prices, ranks, self._onward, used)
        # The first stock meets the demand on which it gains most, and the rest is held to the end.
        gains = prices.demand + held[:, -1:] - held[:, :-1]
        from_stock = _share_out_stock(ports, gains)
        total += (
            ports.initial @ held[:, -1]
            + (prices.demand * ports.need - gains * from_stock).sum()
            - prices.ship @ fleet.ships
        )
        used.demand[:] = ports.need - used.demand - from_stock
        used.ship[:] -= fleet.ships
        return float(total), excess

    def improve(self, target: Callable[[], float], budget: Budget, on_bound: Callable[[float], None]) -> None:
        """Raise it by subgradient steps towards the best plan's cost, each averaged with those before."""
        weights = np.where(self._weights > 0, self._weights, 1)
        best, direction = np.zeros(len(weights)), np.zeros(len(weights))
        bound, step, failures = 0.0, _FIRST_STEP, 0
        trial = best
        for number in range(_MOST_TRIALS):
            value, excess = self._measure(trial)
            count(len(weights) / _PRICES_AN_ITERATION)
            blend = max(_LEAST_BLEND, min(_MOST_BLEND, step)) if number else 1
            direction = direction + (excess - direction) * blend
            failures += 1
            if value > bound:
                best, bound, step, failures = trial, value, min(_LONGEST_STEP, step * _STEP_GROWTH), 0
                on_bound(bound - _ROUNDING * target())
            elif failures % _PATIENCE == 0:
                step *= _STEP_DECAY
            is_blocked = ((best <= 0) & (direction < 0)) | ((best >= self._most) & (direction > 0))
            free = np.where(is_blocked, 0, direction)
            if budget.is_spent or step < _SHORTEST_STEP or not (norm := (free**2 / weights).sum()):
                return
            trial = np.clip(best + step * (target() - bound) / norm * free / weights, 0, self._most)
