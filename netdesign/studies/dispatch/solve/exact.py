"""The whole problem in CP-SAT, with a cumulative constraint for each rack and each pool.

It counts time in whole ticks. Where the data do not fit those, every rounding favours the plan, so the model's
bound is still a bound. Its solutions are only loading sequences, whose true times and costs are worked out afresh.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from netdesign.solving.budget import Budget, usable_cores
from netdesign.solving.clock import SECONDS_AN_ITERATION, count, counter
from netdesign.solving.goals import ROUNDING, Solution, SolverError
from netdesign.studies.dispatch.hours import SAME_MINUTE
from netdesign.studies.dispatch.plan import DispatchDecisions, lawful_solution
from netdesign.studies.dispatch.problem import DispatchProblem

_TICKS_A_MINUTE = (1, 2, 6, 10, 60, 600, 6000)  # The first that fits every time is taken.
_FINEST_TICKS = 1e9  # In the longest plan, if none fits.
_LARGEST_SUM = 1e18  # Of the objective's terms at their largest, which must fit 64 bits three times over.
_DEAREST_TERM = 2  # Times the known plan's cost. What is dearer rules a plan out just the same.
_NOISE = 1e-7  # Of a tick.


class Windows(NamedTuple):
    """By option: between which minutes its loading may start. It is ruled out if the first is after the last."""

    first: np.ndarray
    last: np.ndarray

    @classmethod
    def all_day(cls, problem: DispatchProblem) -> "Windows":
        return cls(np.zeros(len(problem.cost)), np.full(len(problem.cost), np.inf))


class _Trip(NamedTuple):
    """An option's variables, in ticks."""

    goes: cp_model.IntVar
    start: cp_model.IntVar
    late: cp_model.IntVar
    on_arm: cp_model.IntervalVar
    on_tanker: cp_model.IntervalVar


@dataclass(frozen=True)
class _Model:
    problem: DispatchProblem
    most: float  # The cost of a known plan.
    ticks_a_minute: float
    rules: cp_model.CpModel = field(default_factory=cp_model.CpModel)
    tankers: list[cp_model.IntVar] = field(default_factory=list)  # By pool.
    trips: list[_Trip] = field(default_factory=list)  # By option.

    @property
    def scale(self) -> float:
        """From money to the objective's whole numbers."""
        return _LARGEST_SUM / len(self.problem.cost) / self.most


def _build_model(problem: DispatchProblem, most: float, windows: Windows) -> _Model:
    """Of the plans that cost no more than `most`."""
    model = _Model(problem, most, _ticks_a_minute(problem))
    _share_out_each_rows_tankers(model)
    _time_each_trip(model, windows)
    _deliver_each_order_once(model)
    _load_one_tanker_at_a_time(model)
    _drive_one_trip_at_a_time(model)
    _pay_for_trips_and_lateness(model)
    return model


def _ticks_a_minute(problem: DispatchProblem) -> float:
    times = np.r_[problem.options.loading, problem.options.latest, problem.options.busy, *problem.hours]
    times = times[np.isfinite(times)]
    fitting = (ticks for ticks in _TICKS_A_MINUTE if np.abs(times * ticks - np.round(times * ticks)).max() < _NOISE)
    return next(fitting, _FINEST_TICKS / problem.longest_day)


def _share_out_each_rows_tankers(model: _Model) -> None:
    problem = model.problem
    for row, is_limited in zip(problem.pool_row, problem.is_limited, strict=True):
        model.tankers.append(model.rules.new_int_var(0, int(problem.count[row]) if is_limited else 0, ""))
    for row in np.unique(problem.pool_row[problem.is_limited]):
        shares = [model.tankers[pool] for pool in np.flatnonzero(problem.pool_row == row)]
        model.rules.add(sum(shares) == int(problem.count[row]))


def _time_each_trip(model: _Model, windows: Windows) -> None:
    """Within its window, and not so late that the penalty alone would take the cost above the known plan's."""
    problem, hours = model.problem, model.problem.hours
    spare = max(0.0, model.most * (1 + ROUNDING) - problem.simple_bound)
    for option, weight in enumerate(problem.options.weight.tolist()):
        affordable = max(hours.first[option], problem.options.latest[option]) + spare / weight if weight else math.inf
        if affordable < hours.shut_to[option]:
            affordable = min(affordable, hours.shut_from[option] + SAME_MINUTE)
        first = max(windows.first[option], hours.first[option])
        last = min(problem.longest_day, affordable, windows.last[option], hours.last[option] + SAME_MINUTE)
        is_too_dear = problem.cost_alone[option] > _DEAREST_TERM * model.most
        model.trips.append(_timed_trip(model, option, first, -math.inf if is_too_dear else last))


def _timed_trip(model: _Model, option: int, first: float, last: float) -> _Trip:
    """It starts loading between those minutes. If it is early it waits, so it is never home before `home`."""
    rules, options, ticks = model.rules, model.problem.options, model.ticks_a_minute
    loading, latest, busy = (ticks * each[option] for each in (options.loading, options.latest, options.busy))
    on_time, shortest, home = math.ceil(latest - _NOISE), int(busy + _NOISE), int(latest + busy + _NOISE)
    goes = rules.new_bool_var("")
    if first > last:
        rules.add(goes == 0)
        first = last = on_time = 0
    last_tick = math.ceil(last * ticks)
    start = rules.new_int_var(int(first * ticks), last_tick, "")
    _load_in_the_depots_hours(model, option, start, goes)
    # If it may come while the station is shut: how late it then is, and when it is home.
    hours, shut_late, shut_home = model.problem.hours, 0, 0
    if may_wait := last > max(0, hours.shut_from[option] + SAME_MINUTE):
        reopens = hours.shut_to[option] * ticks
        shut_late, shut_home = int(reopens - latest + _NOISE), int(reopens + busy + _NOISE)
    late = rules.new_int_var(0, max(shut_late, last_tick - on_time), "")
    away = rules.new_int_var(shortest, max(shortest, home, shut_home), "")
    end = rules.new_int_var(max(shortest, home), max(home, shut_home, last_tick + shortest), "")
    rules.add(late >= start - on_time).only_enforce_if(goes)
    ends: list[cp_model.LinearExprT] = [start + shortest, home]
    if may_wait:
        waits = rules.new_bool_var("")
        rules.add(start <= _tick(model, hours.shut_from[option] + SAME_MINUTE)).only_enforce_if([goes, ~waits])
        rules.add(late >= shut_late * waits)
        ends.append(shut_home * waits)
    rules.add_max_equality(end, ends)
    on_arm = rules.new_optional_fixed_size_interval_var(start, int(loading + _NOISE), goes, "")
    return _Trip(goes, start, late, on_arm, rules.new_optional_interval_var(start, away, end, goes, ""))


def _tick(model: _Model, minute: float) -> int:
    return math.floor(minute * model.ticks_a_minute + _NOISE)


def _load_in_the_depots_hours(model: _Model, option: int, start: cp_model.IntVar, goes: cp_model.IntVar) -> None:
    """And soon enough for the station's."""
    hours = model.problem.hours
    if hours.last[option] == math.inf:
        return
    first, last = _tick(model, hours.first[option]), _tick(model, hours.last[option] + SAME_MINUTE)
    allowed = cp_model.Domain(first, last)
    if hours.pause_to[option] < math.inf:
        pause = _tick(model, hours.pause_from[option] + SAME_MINUTE) + 1, _tick(model, hours.pause_to[option]) - 1
        allowed = allowed.intersection_with(cp_model.Domain(*pause).complement())
    model.rules.add_linear_expression_in_domain(start, allowed).only_enforce_if(goes)


def _deliver_each_order_once(model: _Model) -> None:
    for first, after in pairwise(model.problem.first_option):
        model.rules.add_exactly_one([trip.goes for trip in model.trips[first:after]])


def _load_one_tanker_at_a_time(model: _Model) -> None:
    for rack, arms in enumerate(model.problem.arms.tolist()):
        loadings = [model.trips[option].on_arm for option in np.flatnonzero(model.problem.options.rack == rack)]
        model.rules.add_cumulative(loadings, [1] * len(loadings), arms)


def _drive_one_trip_at_a_time(model: _Model) -> None:
    for pool in np.flatnonzero(model.problem.is_limited):
        trips = [model.trips[option].on_tanker for option in np.flatnonzero(model.problem.options.pool == pool)]
        model.rules.add_cumulative(trips, [1] * len(trips), model.tankers[pool])


def _pay_for_trips_and_lateness(model: _Model) -> None:
    def whole(money: float) -> int:
        return int(min(money, _DEAREST_TERM * model.most) * model.scale)

    terms = []
    for trip, cost, weight in zip(model.trips, model.problem.cost, model.problem.options.weight, strict=True):
        terms += [whole(cost) * trip.goes, whole(weight / model.ticks_a_minute) * trip.late]
    model.rules.minimize(sum(terms))


class _PlanReader(cp_model.CpSolverSolutionCallback):
    def __init__(self, model: _Model, on_plan: Callable[[Solution], None]) -> None:
        super().__init__()
        self._model, self._on_plan = model, on_plan

    def on_solution_callback(self) -> None:
        problem, trips = self._model.problem, self._model.trips
        chosen = [option for option, trip in enumerate(trips) if self.boolean_value(trip.goes)]
        chosen.sort(key=lambda option: (self.value(trips[option].start), problem.options.loading[option]))
        tankers = np.array([self.value(share) for share in self._model.tankers], np.int64)
        if solution := lawful_solution(problem, DispatchDecisions(np.array(chosen, np.int64), tankers)):
            self._on_plan(solution)


def solve_exactly(
    problem: DispatchProblem,
    most: float,
    windows: Windows,
    budget: Budget,
    on_plan: Callable[[Solution], None],
    on_bound: Callable[[float], None],
    seed: int,
) -> bool:
    """Whether it finished. `most` is the cost of a known plan, and `windows` hold the starts of any better."""
    return _solve(_build_model(problem, most, windows), budget, on_plan, on_bound, seed) == cp_model.OPTIMAL


def has_no_plan(free: DispatchProblem, budget: Budget, on_plan: Callable[[Solution], None], seed: int) -> bool:
    """Whether that is proven, of a problem without costs. It stops at the first plan."""
    model = _build_model(free, 1, Windows.all_day(free))
    return _solve(model, budget, on_plan, lambda _: None, seed) == cp_model.INFEASIBLE


def _solve(
    model: _Model, budget: Budget, on_plan: Callable[[Solution], None], on_bound: Callable[[float], None], seed: int
) -> object:
    """Returns CP-SAT's status."""
    solver, most = cp_model.CpSolver(), model.most
    setattr(solver.parameters, "max_deterministic_time" if counter() else "max_time_in_seconds", budget.seconds_left)
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.num_workers, solver.parameters.catch_sigint_signal = usable_cores(), False
    solver.best_bound_callback = lambda bound: on_bound(min(most, bound / model.scale))

    with budget.enforced_by(solver.stop_search):
        status = solver.solve(model.rules, _PlanReader(model, on_plan))
        if status == cp_model.MODEL_INVALID:
            raise SolverError(f"CP-SAT refused a model: {solver.solution_info()}")
        if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            on_bound(min(most, solver.best_objective_bound / model.scale))
        count(solver.deterministic_time / SECONDS_AN_ITERATION)
        return status
