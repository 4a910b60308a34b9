"""The prices that give the highest bound, by L-BFGS-B (Byrd, Lu, Nocedal and Zhu, 1995) on a smoothed form of it."""

import itertools
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from scipy.optimize import Bounds, minimize

from netdesign.solving.budget import Budget, usable_cores
from netdesign.solving.clock import count
from netdesign.studies.dispatch.hours import SAME_MINUTE
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.exact import Windows
from netdesign.studies.dispatch.solve.relaxation.choices import (
    CELLS,
    CHOICE_COLUMNS,
    COST,
    MOST_STARTS,
    START,
    Advice,
    Trips,
    choose_softly,
    list_choices,
    price_options,
)
from netdesign.studies.dispatch.solve.search.state import LAST, PAUSE_FROM, SHUT_FROM, hours_table

_SOFTNESS = 0.1 * 0.35 ** np.arange(7)  # Stage by stage, as shares of what an order costs above the simple bound.
_FLEET_SOFTNESS = 4  # Of a row's choice among its products, as a multiple of an order's.
_FEWEST_STEPS, _MOST_STEPS = 20, 60  # At each softness.
_MOST_TRIALS = 8  # In the line search of a step.
_ITERATIONS_A_TRIAL, _OPTIONS_AN_ITERATION = 0.5, 1000  # The work that a trial counts as: the first, and more by size.
_BUSY_TIMES = 0.9  # The quantile of the day's use that a pool wants tankers for.
_FEWEST_WANTED = 1e-9
_BOUND_MARGIN = 1e-11  # A share, against the rounding of sums that nearly cancel.
_WINDOW_MARGIN = 1e-8  # A share of the known plan's cost.


def plain_advice(problem: DispatchProblem) -> Advice:
    """Without prices: no option is favoured, and each starts just in time."""
    start = np.clip(problem.options.latest, problem.hours.first, problem.hours.last)
    return Advice(np.zeros_like(start), start, np.zeros_like(start))


class Pricing:
    """The prices so far, by [resource, cell]. The racks are the first resources, and the pools the rest."""

    def __init__(self, problem: DispatchProblem, horizon: float, scale: float) -> None:
        """Time is free after the `horizon`. `scale` is what an order costs above the simple bound, in a known plan."""
        options, self._problem, self._scale = problem.options, problem, scale
        self._minutes_a_cell = cell = (horizon or 1) / CELLS
        hours = hours_table(problem)
        hours[:, [LAST, PAUSE_FROM, SHUT_FROM]] += SAME_MINUTE  # The bound must allow all that `evaluate` does.
        self._trips = Trips(
            first_option=problem.first_option,
            arms=options.rack,
            tankers=len(problem.arms) + options.pool,
            loading=options.loading / cell,
            latest=options.latest / cell,
            busy=options.busy / cell,
            weight=options.weight * cell,
            cost=problem.cost,
            hours=hours / cell,
        )
        self._prices = np.zeros((len(problem.arms) + len(problem.pool_row), CELLS))
        self._advice = Advice(*np.zeros((len(Advice._fields), len(problem.cost))))
        most_choices = int(np.diff(problem.first_option).max()) * MOST_STARTS
        self._choices = np.zeros((usable_cores(), most_choices, CHOICE_COLUMNS))  # A list for each thread.
        self.bound = self._last_bound = 0.0  # The best of all prices tried, and that of the present ones.
        self.tankers_wanted = np.ones(len(problem.pool_row))  # By pool, at the busy times.

    def improve(self, budget: Budget, on_bound: Callable[[float], None]) -> None:
        """Climb the soft bound, while it is made ever sharper."""
        with ThreadPoolExecutor(len(self._choices)) as threads:
            for stage, softness in enumerate((self._scale * _SOFTNESS).tolist()):
                self._climb(softness, threads, budget.share(1 / (len(_SOFTNESS) - stage)), budget)
                on_bound(self.bound)
                if budget.is_spent:
                    return

    def advice(self) -> Advice:
        """What the present prices say of each option."""
        advice, first = Advice(*(each.copy() for each in self._advice)), self._problem.first_option[:-1]
        price_options(self._trips, self._sums(), self._choices[0], advice)
        least = np.minimum.reduceat(advice.regret, first)[self._problem.options.order]
        return Advice(advice.regret - least, advice.start * self._minutes_a_cell, advice.share)

    def windows(self, most: float) -> Windows:
        """When each option's loading can start in a plan that costs up to `most`."""
        sums, choices = self._sums(), self._choices[0]
        reach = most * (1 + _WINDOW_MARGIN) - self._last_bound - self.advice().regret
        first, last = np.full(len(reach), np.inf), np.full(len(reach), -np.inf)
        for option in np.flatnonzero(reach >= 0).tolist():
            least, listed = list_choices(self._trips, sums, option, np.inf, reach[option], choices, 0)
            starts = choices[:listed, START][choices[:listed, COST] <= least + reach[option]]
            # The cost crosses the limit between two of the starts tried, which are at most a cell apart.
            first[option] = max(0, starts.min() - 1)
            last[option] = starts.max() + 1 if starts.max() < CELLS else np.inf
        return Windows(first * self._minutes_a_cell, last * self._minutes_a_cell)

    def _climb(self, softness: float, threads: ThreadPoolExecutor, share: Budget, budget: Budget) -> None:
        is_priced, steps = np.r_[np.ones(len(self._problem.arms), bool), self._problem.is_limited], itertools.count(1)

        def shortfall(prices: np.ndarray) -> tuple[float, np.ndarray]:
            """Of the soft bound, with its slopes. It and the prices are in units of the softness."""
            self._prices = softness * np.maximum(prices, 0).reshape(self._prices.shape)
            value, slopes = self._soft_bound(softness, threads)
            count(_ITERATIONS_A_TRIAL + len(self._problem.cost) / _OPTIONS_AN_ITERATION)
            return (self._problem.simple_bound - value) / softness, -slopes.ravel()

        def stop_in_time(_: object) -> None:
            if (next(steps) >= _FEWEST_STEPS and share.is_spent) or budget.is_spent:
                raise StopIteration

        found = minimize(
            shortfall,
            self._prices.ravel() / softness,
            jac=True,
            method="L-BFGS-B",
            bounds=Bounds(0, np.where(np.repeat(is_priced, CELLS), np.inf, 0)),
            callback=stop_in_time,
            options={"maxiter": _MOST_STEPS, "maxls": _MOST_TRIALS},
        )
        shortfall(found.x)  # The last prices tried need not be the best.

    def _soft_bound(self, softness: float, threads: ThreadPoolExecutor) -> tuple[float, np.ndarray]:
        """With its slopes by the prices. It also notes the true bound, and the tankers that the orders want."""
        sums, parts = self._sums(), len(self._choices)
        slopes = np.zeros((parts, *sums.shape))
        orders = np.array_split(np.arange(len(self._problem.orders)), parts)

        def choose(part: int) -> tuple[float, float]:
            choices = self._choices[part]
            return choose_softly(self._trips, sums, softness, orders[part], choices, slopes[part], self._advice)

        paid, softly_paid = np.sum(list(threads.map(choose, range(parts))), axis=0)
        price, soft_price, amounts = self._capacity(softness)
        self._last_bound = float(paid * (1 - _BOUND_MARGIN) - price * (1 + _BOUND_MARGIN))
        self.bound = max(self.bound, self._last_bound)
        in_use = np.cumsum(slopes.sum(axis=0)[:, :0:-1], axis=1)[:, ::-1]  # A cell's price is in every later sum.
        self.tankers_wanted = np.quantile(in_use[len(self._problem.arms) :], _BUSY_TIMES, axis=1).clip(_FEWEST_WANTED)
        return softly_paid - soft_price, in_use - amounts[:, None]

    def _capacity(self, softness: float) -> tuple[float, float, np.ndarray]:
        """Its price, that with a soft maximum, and its amount by resource. Tankers go to their dearest product."""
        problem, racks, spread = self._problem, len(self._problem.arms), _FLEET_SOFTNESS * softness
        whole_day, amounts = self._prices.sum(axis=1), np.r_[problem.arms, np.zeros(len(problem.pool_row))]
        total = soft_total = float(whole_day[:racks] @ problem.arms)
        for row in np.unique(problem.pool_row[problem.is_limited]):
            pools = racks + np.flatnonzero(problem.pool_row == row)
            dearest, tankers = whole_day[pools].max(), problem.count[row]
            weights = np.exp((whole_day[pools] - dearest) / spread)
            amounts[pools] = tankers * weights / weights.sum()
            total += tankers * dearest
            soft_total += tankers * (dearest + spread * np.log(weights.sum()))
        return total, soft_total, amounts

    def _sums(self) -> np.ndarray:
        return np.concatenate([np.zeros((len(self._prices), 1)), np.cumsum(self._prices, axis=1)], axis=1)
