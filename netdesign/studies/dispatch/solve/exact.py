"""The whole problem in CP-SAT, with a cumulative constraint for each rack and each pool.

It counts time in whole ticks. Where the data do not fit those, every rounding favours the plan, so the model's
bound is still a bound. Its solutions are only loading orders, whose true times and costs are worked out afresh.
"""

import math
from collections.abc import Callable

import numpy as np
from ortools.sat.python import cp_model

from netdesign.solving.budget import Budget, usable_cores
from netdesign.solving.clock import SECONDS_AN_ITERATION, count, counter
from netdesign.solving.goals import Solution
from netdesign.studies.dispatch.plan import DispatchPlan, checked
from netdesign.studies.dispatch.problem import DispatchProblem

_TICKS_A_MINUTE = (1, 2, 6, 10, 60, 600, 6000)
_FINEST_TICKS = 1e9  # In the longest plan.
_LARGEST_SUM = 1e18  # Of the objective's terms at their largest, which must fit 64 bits three times over.
_NOISE = 1e-7  # Of a tick.


def _ticks_a_minute(problem: DispatchProblem, horizon: float) -> float:
    times = np.r_[problem.options.loading, problem.options.latest, problem.options.busy]
    fitting = (ticks for ticks in _TICKS_A_MINUTE if np.abs(times * ticks - np.round(times * ticks)).max() < _NOISE)
    return next(fitting, _FINEST_TICKS / horizon)


class _Model(cp_model.CpSolverSolutionCallback):
    def __init__(
        self, problem: DispatchProblem, most: float, windows: np.ndarray, on_plan: Callable[[Solution], None]
    ) -> None:
        """Of the plans that cost no more than `most`."""
        super().__init__()
        options, model = problem.options, cp_model.CpModel()
        self._problem, self._on_plan, self.model, self.scale = (
            problem,
            on_plan,
            model,
            _LARGEST_SUM / len(options.order) / most,
        )
        horizon = problem.longest_day
        ticks, spare = _ticks_a_minute(problem, horizon), max(0.0, most * (1 + 1e-9) - problem.simple_bound)
        self._tankers = [
            model.new_int_var(0, int(problem.count[row]) if limited else 0, "")
            for row, limited in zip(problem.pool_row, problem.is_limited, strict=True)
        ]
        for row in np.unique(problem.pool_row[problem.is_limited]):
            model.add(sum(self._tankers[p] for p in np.flatnonzero(problem.pool_row == row)) == int(problem.count[row]))
        self._goes, self._starts, loads, trips, costs = [], [], [], [], []
        for option, weight in enumerate(options.weight.tolist()):
            loading, latest, busy = (ticks * each[option] for each in (options.loading, options.latest, options.busy))
            last = min(horizon, max(0, options.latest[option]) + spare / weight if weight else horizon)
            first, last = windows[0, option], min(last, windows[1, option])
            goes = model.new_bool_var("")
            if first > last:
                model.add(goes == 0)
                first = last = 0
            start = model.new_int_var(int(first * ticks), math.ceil(last * ticks), "")
            on_time, shortest, home = math.ceil(latest - _NOISE), int(busy + _NOISE), int(latest + busy + _NOISE)
            late = model.new_int_var(0, max(0, math.ceil(last * ticks) - on_time), "")
            away = model.new_int_var(shortest, max(shortest, home), "")
            end = model.new_int_var(max(shortest, home), max(home, math.ceil(last * ticks) + shortest), "")
            model.add(late >= start - on_time).only_enforce_if(goes)
            model.add_max_equality(end, [start + shortest, home])
            loads.append(model.new_optional_fixed_size_interval_var(start, int(loading + _NOISE), goes, ""))
            trips.append(model.new_optional_interval_var(start, away, end, goes, ""))
            costs += [int(min(problem.cost[option], 2 * most) * self.scale) * goes]
            costs += [int(min(weight / ticks, 2 * most) * self.scale) * late]
            self._goes.append(goes)
            self._starts.append(start)
        for first, after in zip(problem.first_option, problem.first_option[1:], strict=False):
            model.add_exactly_one(self._goes[first:after])
        for rack, arms in enumerate(problem.arms.tolist()):
            mine = [loads[option] for option in np.flatnonzero(options.rack == rack)]
            model.add_cumulative(mine, [1] * len(mine), arms)
        for pool in np.flatnonzero(problem.is_limited):
            mine = [trips[option] for option in np.flatnonzero(options.pool == pool)]
            model.add_cumulative(mine, [1] * len(mine), self._tankers[pool])
        model.minimize(sum(costs))

    def on_solution_callback(self) -> None:
        chosen = [option for option, goes in enumerate(self._goes) if self.boolean_value(goes)]
        line = sorted(
            chosen, key=lambda option: (self.value(self._starts[option]), self._problem.options.loading[option])
        )
        plan = DispatchPlan(np.array(line, np.int64), np.array(list(map(self.value, self._tankers)), np.int64))
        if solution := checked(self._problem, plan):
            self._on_plan(solution)


def solve_exactly(
    problem: DispatchProblem,
    most: float,
    windows: np.ndarray,
    budget: Budget,
    on_plan: Callable[[Solution], None],
    on_bound: Callable[[float], None],
    seed: int,
) -> bool:
    """Whether it finished. `most` is the cost of a known plan, and `windows` hold the starts of any better."""
    model, solver = _Model(problem, most, windows, on_plan), cp_model.CpSolver()
    setattr(solver.parameters, "max_deterministic_time" if counter() else "max_time_in_seconds", budget.seconds_left)
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.num_workers, solver.parameters.catch_sigint_signal = usable_cores(), False
    solver.best_bound_callback = lambda bound: on_bound(min(most, bound / model.scale))

    with budget.enforced_by(solver.stop_search):
        if (status := solver.solve(model.model, model)) in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            on_bound(min(most, solver.best_objective_bound / model.scale))
        count(solver.deterministic_time / SECONDS_AN_ITERATION)
        return bool(status == cp_model.OPTIMAL)
