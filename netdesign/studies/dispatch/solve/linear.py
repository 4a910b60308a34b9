"""The whole problem as a mixed-integer programme, for solvers that have no cumulative constraint.

Each arm and each tanker is a chain of the orders that follow one another on it.
"""

from typing import NamedTuple

import numpy as np

from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.solving.milp import ONE_ROW, Programme, Term
from netdesign.studies.dispatch.problem import DispatchProblem

_MOST_PAIRS = 500_000  # Of options that could follow one another.


class _Model(NamedTuple):
    problem: DispatchProblem
    programme: Programme
    goes: np.ndarray  # By option, like the next two: whether it is chosen.
    start: np.ndarray  # Of loading.
    late: np.ndarray  # In minutes.
    tankers: np.ndarray  # By limited pool.
    waits: np.ndarray  # By option whose station shuts for a while: whether it misses the hours before that.


def build_programme(problem: DispatchProblem) -> Programme:
    """Raises InputError if it would be too large."""
    if sum((np.bincount(each) ** 2).sum() for each in (problem.options.rack, problem.options.pool)) > _MOST_PAIRS:
        raise InputError(msg("The model would be too large for any solver. Keep fewer orders: up to about 200."))
    model = _declare_variables(problem)
    _deliver_each_order_once(model)
    _keep_within_the_fleet(model)
    _keep_the_hours(model)
    _pay_for_trips_and_lateness(model)
    _load_one_tanker_at_a_time(model)
    _drive_one_trip_at_a_time(model)
    return model.programme


def _declare_variables(problem: DispatchProblem) -> _Model:
    programme, every, counts = Programme(), np.ones(len(problem.cost), bool), problem.count[problem.pool_row]
    return _Model(
        problem,
        programme,
        goes=programme.variables(every, integer=True, name="goes"),
        start=programme.variables(every, high=np.minimum(problem.longest_day, problem.hours.last), name="start"),
        late=programme.variables(every, high=np.inf, name="late"),
        tankers=programme.variables(problem.is_limited, high=counts, integer=True, name="tankers"),
        waits=programme.variables(np.isfinite(problem.hours.shut_to), integer=True, name="waits"),
    )


def _deliver_each_order_once(model: _Model) -> None:
    every_order = np.ones(len(model.problem.orders), bool)
    model.programme.require_sums(every_order, (model.problem.options.order, 1, model.goes), low=1, high=1)


def _keep_within_the_fleet(model: _Model) -> None:
    count = model.problem.count
    model.programme.require_sums(np.isfinite(count), (model.problem.pool_row, 1, model.tankers), high=count)


def _keep_the_hours(model: _Model) -> None:
    """The last start is a bound of its variable."""
    programme, hours, day = model.programme, model.problem.hours, model.problem.longest_day
    programme.require(hours.first > 0, (1, model.start), (-hours.first, model.goes), low=0)
    pauses, shuts = np.isfinite(hours.pause_to), np.isfinite(hours.shut_to)
    after_pause = programme.variables(pauses, integer=True, name="after_pause")
    programme.require(pauses, (1, model.start), (-day, after_pause), high=hours.pause_from)
    programme.require(pauses, (1, model.start), (-hours.pause_to, after_pause), low=0)
    programme.require(shuts, (1, model.start), (-day, model.waits), high=hours.shut_from)
    programme.require(shuts, (1, model.late), (model.problem.options.latest - hours.shut_to, model.waits), low=0)


def _pay_for_trips_and_lateness(model: _Model) -> None:
    options, every = model.problem.options, np.ones(len(model.goes), bool)
    model.programme.require(every, (1, model.late), (-1, model.start), (options.latest, model.goes), low=0)
    model.programme.charge("cost", (model.problem.cost, model.goes), (options.weight, model.late))


def _load_one_tanker_at_a_time(model: _Model) -> None:
    options = model.problem.options
    for rack, arms in enumerate(model.problem.arms):
        mine = np.flatnonzero(options.rack == rack)
        follows = _chains(model, mine, "arm", most=arms)
        _wait_for(model, mine, follows, options.loading[mine])


def _drive_one_trip_at_a_time(model: _Model) -> None:
    options = model.problem.options
    for pool in np.flatnonzero(model.problem.is_limited):
        mine = np.flatnonzero(options.pool == pool)
        follows = _chains(model, mine, "tanker", (-1, model.tankers[pool]), most=0)
        _wait_for(model, mine, follows, options.busy[mine])
        # A tanker that is early waits until the order is due.
        _wait_until(model, mine, follows, (options.latest + options.busy)[mine])
        _wait_for_reopening(model, mine, follows)


def _chains(model: _Model, options: np.ndarray, name: str, *allowed: Term, most: int) -> np.ndarray:
    """Returns whether one follows another, by [earlier, later]. The chains are at most `most`, less the terms."""
    programme, goes, each = model.programme, model.goes[options], np.ones(len(options), bool)
    follows = programme.variables(_pairs(options), integer=True, name=f"next_on_{name}")
    first = programme.variables(each, name=f"first_on_{name}")
    programme.equate(each, (1, follows.T), (1, first), (-1, goes))
    programme.require(each, (1, follows), (-1, goes), high=0)
    programme.require(ONE_ROW, (1, first), *allowed, high=most)
    return follows


def _wait_for(model: _Model, options: np.ndarray, follows: np.ndarray, minutes: np.ndarray) -> None:
    """The later starts the earlier one's minutes after it. A whole day's slack lifts that unless it follows."""
    start, slack = model.start[options], model.problem.longest_day
    terms = ((1, start[None]), (-1, start[:, None]), (-(minutes[:, None] + slack), follows))
    model.programme.require(_pairs(options), *terms, low=-slack)


def _wait_until(model: _Model, options: np.ndarray, follows: np.ndarray, time: np.ndarray) -> None:
    """The later starts no sooner than the earlier one's time."""
    model.programme.require(_pairs(options), (1, model.start[options][None]), (-time[:, None], follows), low=0)


def _wait_for_reopening(model: _Model, options: np.ndarray, follows: np.ndarray) -> None:
    """The later starts no sooner than the earlier is home, if that one waits for its station to open again."""
    home = (model.problem.hours.shut_to + model.problem.options.busy)[options, None]
    terms = ((1, model.start[options][None]), (-home, follows), (-home, model.waits[options, None]))
    model.programme.require(_pairs(options) & np.isfinite(home), *terms, low=-home)


def _pairs(options: np.ndarray) -> np.ndarray:
    return ~np.eye(len(options), dtype=bool)
