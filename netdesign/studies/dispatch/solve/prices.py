"""Prices on each rack's arms and each pool's tankers through the day: a Lagrangian bound, and a guide to the search.

With the prices paid, each order picks its option and start alone. Whatever the prices, what the orders then pay,
less the price of all capacity, is at most any plan's cost. A price is constant within a cell of time.
"""

import itertools
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, minimize

from netdesign.solving.budget import Budget, usable_cores
from netdesign.solving.clock import count
from netdesign.solving.compiled import compiled
from netdesign.studies.dispatch.problem import DispatchProblem

_OPTIONS_AN_ITERATION = 1000
_CELLS = 160
_REACH = 10.0  # In units of the softness: a dearer choice has no weight.
_SOFTNESS = 0.1 * 0.35 ** np.arange(7)  # As shares of what an order costs above the simple bound.
_FEWEST_STEPS, _MOST_STEPS = 20, 60  # At each softness.


class Trips(NamedTuple):
    """The options, with times in cells."""

    first: np.ndarray  # By order.
    arms: np.ndarray  # A row of the prices, like the next.
    tankers: np.ndarray
    loading: np.ndarray
    latest: np.ndarray
    busy: np.ndarray
    weight: np.ndarray
    cost: np.ndarray


class Advice(NamedTuple):
    """By option."""

    regret: np.ndarray  # What it costs above its order's best, with the prices.
    start: np.ndarray  # In minutes.
    share: np.ndarray  # Of its order, in the relaxation.


@compiled
def _paid_until(sums: np.ndarray, row: int, time: float) -> float:
    cell = int(min(time, _CELLS))
    return (
        sums[row, cell] if cell == _CELLS else sums[row, cell] + (time - cell) * (sums[row, cell + 1] - sums[row, cell])
    )


@compiled
def _note(slopes: np.ndarray, row: int, time: float, share: float) -> None:
    cell = int(min(time, _CELLS))
    part = 0.0 if cell == _CELLS else time - cell
    slopes[row, cell] += share * (1 - part)
    slopes[row, min(cell + 1, _CELLS)] += share * part


@compiled
def _list_choices(
    trips: Trips, sums: np.ndarray, option: int, least: float, reach: float, found: np.ndarray, count: int
) -> tuple[float, int]:
    """Add the starts that cost within `reach` of the least. Between those tried here, the cost is linear."""
    loading, latest, busy = trips.loading[option], trips.latest[option], trips.busy[option]
    arms, tankers = trips.arms[option], trips.tankers[option]
    for kind in range(4):
        offset = (0.0, -loading % 1, -busy % 1, max(0.0, latest))[kind]
        for cell in range(int(max(0.0, min(latest, _CELLS))) * (kind == 2), 1 if kind == 3 else _CELLS + 1):
            start = cell + offset
            value = trips.cost[option] + trips.weight[option] * max(0.0, start - latest)
            if value > least + reach:
                break
            value += _paid_until(sums, tankers, max(start, latest) + busy) - _paid_until(sums, tankers, start)
            if value > least + reach:
                continue
            value += _paid_until(sums, arms, start + loading) - _paid_until(sums, arms, start)
            if value <= least + reach:
                found[count, 0], found[count, 1], found[count, 2] = value, start, option
                least, count = min(least, value), count + 1
    return least, count


@compiled
def _choose(
    trips: Trips,
    sums: np.ndarray,
    softness: float,
    orders: np.ndarray,
    found: np.ndarray,
    slopes: np.ndarray,
    advice: Advice,
) -> tuple[float, float]:
    """What the orders pay at least, and the same with a soft minimum, whose slopes it adds up."""
    total = soft_total = 0.0
    for order in orders:
        first, last = trips.first[order], trips.first[order + 1]
        likeliest, weights = first, 0.0
        for option in range(first, last):
            likeliest = option if advice.share[option] > advice.share[likeliest] else likeliest
        least, count = _list_choices(trips, sums, likeliest, np.inf, _REACH * softness, found, 0)
        for option in range(first, last):
            advice.share[option] = advice.start[option] = 0
            if option != likeliest:
                least, count = _list_choices(trips, sums, option, least, _REACH * softness, found, count)
        for entry in range(count):
            above = (found[entry, 0] - least) / softness
            found[entry, 0] = np.exp(-above) if above < _REACH else 0.0
            weights += found[entry, 0]
        for entry in range(count):
            share = found[entry, 0] / weights
            if share > 0:
                start, option = found[entry, 1], int(found[entry, 2])
                _note(slopes, trips.arms[option], start + trips.loading[option], share)
                _note(slopes, trips.arms[option], start, -share)
                _note(slopes, trips.tankers[option], max(start, trips.latest[option]) + trips.busy[option], share)
                _note(slopes, trips.tankers[option], start, -share)
                advice.share[option] += share
                advice.start[option] += share * start
        total, soft_total = total + least, soft_total + least - softness * np.log(weights)
    return total, soft_total


@compiled
def _judge_options(trips: Trips, sums: np.ndarray, found: np.ndarray, advice: Advice) -> None:
    for option in range(len(trips.cost)):
        advice.regret[option], count = _list_choices(trips, sums, option, np.inf, 0.0, found, 0)
        share = advice.share[option]
        advice.start[option] = advice.start[option] / share if share > 0.01 else found[count - 1, 1]


class Pricing:
    def __init__(self, problem: DispatchProblem, horizon: float, scale: float) -> None:
        """`scale` is what an order costs above the simple bound, in a known plan."""
        options, self._problem, self._scale = problem.options, problem, scale
        self._cell = cell = (horizon or 1) / _CELLS
        self._trips = Trips(
            problem.first_option,
            options.rack,
            len(problem.arms) + options.pool,
            options.loading / cell,
            options.latest / cell,
            options.busy / cell,
            options.weight * cell,
            problem.cost,
        )
        self._prices = np.zeros((len(problem.arms) + len(problem.pool_row), _CELLS))
        self._advice = Advice(*np.zeros((3, len(problem.cost))))
        most = int(np.diff(problem.first_option).max()) * (3 * _CELLS + 4)
        self._found = np.zeros((usable_cores(), most, 3))
        self.bound = self._last_bound = 0.0
        self.tankers_wanted = np.ones(len(problem.pool_row))  # By pool, at the busy times.

    def _sums(self) -> np.ndarray:
        return np.concatenate([np.zeros((len(self._prices), 1)), np.cumsum(self._prices, axis=1)], axis=1)

    def _capacity(self, softness: float) -> tuple[float, float, np.ndarray]:
        """Its price, that with a soft maximum, and its amount by row. A row's tankers go to its dearest product."""
        problem, racks = self._problem, len(self._problem.arms)
        whole_day, amounts = self._prices.sum(axis=1), np.r_[problem.arms, np.zeros(len(problem.pool_row))]
        total = soft_total = float(whole_day[:racks] @ problem.arms)
        for row in np.unique(problem.pool_row[problem.is_limited]):
            pools = racks + np.flatnonzero(problem.pool_row == row)
            dearest, count = whole_day[pools].max(), problem.count[row]
            weights = np.exp((whole_day[pools] - dearest) / (spread := 4 * softness))
            amounts[pools] = count * weights / weights.sum()
            total, soft_total = total + count * dearest, soft_total + count * (dearest + spread * np.log(weights.sum()))
        return total, soft_total, amounts

    def _measure(self, softness: float, threads: ThreadPoolExecutor) -> tuple[float, np.ndarray]:
        """The soft bound and its slopes."""
        sums, parts = self._sums(), len(self._found)
        slopes = np.zeros((parts, *sums.shape))
        shares = np.array_split(np.arange(len(self._problem.orders)), parts)

        def choose(part: int) -> tuple[float, float]:
            return _choose(self._trips, sums, softness, shares[part], self._found[part], slopes[part], self._advice)

        paid, softly_paid = np.sum(list(threads.map(choose, range(parts))), axis=0)
        price, soft_price, amounts = self._capacity(softness)
        self._last_bound = float(paid * (1 - 1e-11) - price * (1 + 1e-11))
        self.bound = max(self.bound, self._last_bound)
        in_use = np.cumsum(slopes.sum(axis=0)[:, :0:-1], axis=1)[:, ::-1]
        self.tankers_wanted = np.quantile(in_use[len(self._problem.arms) :], 0.9, axis=1).clip(1e-9)
        return softly_paid - soft_price, in_use - amounts[:, None]

    def improve(self, budget: Budget, on_bound: Callable[[float], None]) -> None:
        """Climb the soft bound, while it is made ever sharper."""
        with ThreadPoolExecutor(len(self._found)) as threads:
            for stage, softness in enumerate((self._scale * _SOFTNESS).tolist()):
                self._climb(softness, threads, budget.share(1 / (len(_SOFTNESS) - stage)), budget)
                on_bound(self.bound)
                if budget.is_spent:
                    return

    def _climb(self, softness: float, threads: ThreadPoolExecutor, share: Budget, budget: Budget) -> None:
        is_priced, steps = np.r_[np.ones(len(self._problem.arms), bool), self._problem.is_limited], itertools.count(1)

        def fall(prices: np.ndarray) -> tuple[float, np.ndarray]:
            self._prices = softness * np.maximum(prices, 0).reshape(self._prices.shape)
            value, slopes = self._measure(softness, threads)
            count(0.5 + len(self._problem.cost) / _OPTIONS_AN_ITERATION)
            return (self._problem.simple_bound - value) / softness, -slopes.ravel()

        def stop_in_time(_: object) -> None:
            if (next(steps) >= _FEWEST_STEPS and share.is_spent) or budget.is_spent:
                raise StopIteration

        found = minimize(
            fall,
            self._prices.ravel() / softness,
            jac=True,
            method="L-BFGS-B",
            bounds=Bounds(0, np.where(np.repeat(is_priced, _CELLS), np.inf, 0)),
            callback=stop_in_time,
            options={"maxiter": _MOST_STEPS, "maxls": 8},
        )
        fall(found.x)

    def windows(self, most: float) -> np.ndarray:
        """By [earliest or latest, option]: when its loading can start in a plan that costs up to `most`."""
        problem, sums, found = self._problem, self._sums(), self._found[0]
        regret, windows = self.advice().regret, np.tile([[np.inf], [-np.inf]], len(problem.cost))
        for option in np.flatnonzero((reach := most * (1 + 1e-8) - self._last_bound - regret) >= 0).tolist():
            least, count = _list_choices(self._trips, sums, option, np.inf, reach[option], found, 0)
            starts = found[:count, 1][found[:count, 0] <= least + reach[option]]
            # The cost crosses the limit between two of the starts tried, which are at most a cell apart.
            windows[:, option] = max(0, starts.min() - 1), starts.max() + 1 if starts.max() < _CELLS else np.inf
        return windows * self._cell

    def advice(self) -> Advice:
        advice, first = Advice(*(each.copy() for each in self._advice)), self._problem.first_option[:-1]
        _judge_options(self._trips, self._sums(), self._found[0], advice)
        least = np.minimum.reduceat(advice.regret, first)[self._problem.options.order]
        return Advice(advice.regret - least, advice.start * self._cell, advice.share)
