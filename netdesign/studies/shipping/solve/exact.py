"""The problem as a mixed-integer programme.

Each drop is tied to the days of demand that it serves, as in the facility location form of lot sizing (Krarup and
Bilde, 1977), whose relaxation is far tighter than a balance of stock alone.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from netdesign.solving.milp import NO_VARIABLE, Programme, tidy
from netdesign.studies.shipping.plan import ANCHORAGE, ShippingDecisions, Tour
from netdesign.studies.shipping.problem import ShippingProblem, usual_load

_UNITS_A_SHIPLOAD = 10  # Of the usual load, so that the model does not depend on the project's unit.
_MOST_LOAD_STEPS = 50  # With more, a shuttle's load is too fine to branch on.
_LARGEST_WHOLE_SIZE = 1e15


class PossibleCalls(NamedTuple):
    """By possible call."""

    shuttle: np.ndarray
    port: np.ndarray
    day: np.ndarray


class PossibleLegs(NamedTuple):
    """By leg between two possible calls of a shuttle: their numbers."""

    start: np.ndarray
    end: np.ndarray


@dataclass(frozen=True, eq=False)
class ShippingModel:
    """The variables are from `calls` on. Quantities are counted in `unit`."""

    problem: ShippingProblem
    programme: Programme
    unit: float
    allowed: np.ndarray  # By [shuttle, port, day].
    call: PossibleCalls
    leg: PossibleLegs
    calls: np.ndarray  # By possible call: whether it is made.
    drops: np.ndarray  # By possible call: what it lands.
    feeds: np.ndarray  # By [shuttle, ship]: how many of that row feed it.
    legs: np.ndarray  # By possible leg: whether it is sailed.
    starts: np.ndarray  # By possible call: whether it is its tour's first.
    ends: np.ndarray  # And its last.
    visits: np.ndarray  # By [shuttle, port]: how many calls it makes there.
    waits: np.ndarray  # By [shuttle, day]: whether it leaves on that day or later.
    load_steps: np.ndarray  # By shuttle: its load, in the step that all ships' sizes share.
    served: np.ndarray  # By [possible call, day]: how much of that day's demand it meets.
    unused: np.ndarray  # By possible call: how much of its drop meets no demand.
    from_stock: np.ndarray  # By [port, day]: the demand that the initial stock meets.
    stock_unused: np.ndarray  # By port: the initial stock that meets none.
    unmet: np.ndarray  # By [port, day].

    def decisions(self, values: np.ndarray) -> ShippingDecisions:
        """Of a solution of the programme."""
        tours, made, fleet, call = [], values[self.calls] > 0.5, self.problem.fleet, self.call
        for shuttle in np.unique(call.shuttle[made]).tolist():
            own = np.flatnonzero(made & (call.shuttle == shuttle))
            own, feeds = own[np.argsort(call.day[own])], np.round(values[self.feeds[shuttle]]).astype(int)
            ships = tuple(np.repeat(np.arange(len(feeds)), feeds).tolist())
            drops = tuple(float(round(q)) if fleet.is_whole else tidy(q) for q in values[self.drops[own]] * self.unit)
            tours.append(Tour(shuttle, ships, tuple(call.port[own].tolist()), tuple(call.day[own].tolist()), drops))
        return tuple(tours)

    def keeping(self, tours: ShippingDecisions) -> Programme:
        """With these tours' calls and ships as they are. Their drops stay free."""
        whose, ships = [tour.shuttle for tour in tours], self.feeds.shape[1]
        feeds = np.array([np.bincount(tour.ships, minlength=ships) for tour in tours]).reshape(-1, ships)
        calls, is_variable = self.calls[np.isin(self.call.shuttle, whose)], _exist(self.feeds[whose])
        held = np.r_[calls, self.feeds[whose][is_variable]]
        return self.programme.holding(held, np.r_[np.ones(len(calls)), feeds[is_variable]])


def build_model(problem: ShippingProblem, allowed: np.ndarray) -> ShippingModel:
    """Of the plans that make only calls that are allowed, by [shuttle, port, day]."""
    model = _declare_variables(problem, allowed)
    _land_between_the_least_and_the_most(model)
    _keep_within_berths(model)
    _join_calls_in_one_tour(model)
    _keep_within_range(model)
    _count_visits(model)
    _keep_within_ships_and_supply(model)
    _land_all_that_is_taken(model)
    _leave_after_the_ships_come(model)
    _keep_within_capacity(model)
    _rank_like_shuttles_by_load(model)
    _count_load_steps(model)
    _tie_drops_to_demand(model)
    _meet_demand_or_go_short(model)
    _keep_stock_within_storage(model)
    _serve_only_as_far_as_a_shuttle_sails(model)
    _charge_sailing(model)
    _charge_holding_and_shortage(model)
    model.programme.branch_first_on(model.waits, model.load_steps, model.feeds)
    return model


def _declare_variables(problem: ShippingProblem, allowed: np.ndarray) -> ShippingModel:
    fleet, ports, programme = problem.fleet, problem.ports, Programme()
    unit = 1.0 if fleet.is_whole else usual_load(ports, fleet.size) / _UNITS_A_SHIPLOAD
    call = PossibleCalls(*np.nonzero(allowed))
    leg, row, every_call = _possible_legs(problem, allowed, call), fleet.row[call.shuttle], np.ones(len(call.day), bool)
    can_feed = (fleet.ready.T[fleet.row] < problem.days) & (allowed.sum(axis=(1, 2)) > 0)[:, None]
    can_start = _days_of_leaving(problem, call) >= fleet.ready.min(axis=0)[row]
    has_need = ports.need > 0
    can_serve = has_need[call.port] & (ports.is_backlog | (np.arange(problem.days + 1) >= call.day[:, None]))
    has_steps = np.full(len(fleet.row), _load_step(problem) is not None)
    variables = programme.variables
    return ShippingModel(
        problem,
        programme,
        unit,
        allowed,
        call,
        leg,
        calls=variables(every_call, integer=True, name="call"),
        drops=variables(every_call, high=_largest_drops(problem, call) / unit, integer=fleet.is_whole, name="drop"),
        feeds=variables(can_feed, high=_most_feeds(problem), integer=True, name="ships"),
        legs=variables(np.ones(len(leg.start), bool), name="leg"),
        starts=variables(can_start, integer=True),
        ends=variables(np.isfinite(fleet.leg_km[row, call.port, ANCHORAGE])),
        visits=variables(allowed.sum(axis=2) > 1, high=problem.days, integer=True),
        waits=variables(np.tile(can_feed.any(axis=1)[:, None], problem.days + 1), integer=True),
        load_steps=variables(has_steps, high=_MOST_LOAD_STEPS, integer=True),
        served=variables(can_serve, high=np.inf, name="served"),
        unused=variables(every_call, high=np.inf),
        from_stock=variables(has_need, high=np.inf),
        stock_unused=variables(ports.initial >= 0, high=np.inf),
        unmet=variables(has_need, high=ports.need / unit, name="unmet"),
    )


def _exist(variables: np.ndarray) -> np.ndarray:
    return variables != NO_VARIABLE


def _possible_legs(problem: ShippingProblem, allowed: np.ndarray, call: PossibleCalls) -> PossibleLegs:
    fleet, number = problem.fleet, np.full(allowed.shape, -1)
    number[allowed] = np.arange(len(call.port))
    then = call.day[:, None] + fleet.leg_days[fleet.row[call.shuttle], call.port, :ANCHORAGE]
    # By [call, next port]. Day 0 has no calls, so it stands for any beyond the horizon.
    following = number[call.shuttle[:, None], np.arange(allowed.shape[1]), np.where(then <= problem.days, then, 0)]
    start, port = np.nonzero(following >= 0)
    return PossibleLegs(start, following[start, port])


def _days_of_leaving(problem: ShippingProblem, call: PossibleCalls) -> np.ndarray:
    """For a tour that starts with each call."""
    return call.day - problem.fleet.leg_days[problem.fleet.row[call.shuttle], ANCHORAGE, call.port]


def _largest_drops(problem: ShippingProblem, call: PossibleCalls) -> np.ndarray:
    room = problem.ports.capacity[call.port] + problem.most_due[call.port, call.day]
    return np.minimum(problem.fleet.capacity[call.shuttle], room)


def _most_feeds(problem: ShippingProblem) -> np.ndarray:
    """By [shuttle, ship]."""
    fleet = problem.fleet
    return np.minimum(fleet.ships, np.floor(fleet.capacity[:, None] / fleet.size + 1e-9))


def _ready_days(problem: ShippingProblem) -> np.ndarray:
    """By [shuttle, ship], and within the horizon."""
    return np.minimum(problem.fleet.ready.T[problem.fleet.row], problem.days)


def _load_step(problem: ShippingProblem) -> float | None:
    """The step that all ships' sizes share, if it is coarse enough to branch on."""
    size = problem.fleet.size
    if (size % 1).any() or size.max() >= _LARGEST_WHOLE_SIZE:
        return None
    step = float(np.gcd.reduce(size.astype(np.int64)))
    return step if problem.fleet.capacity.max() <= _MOST_LOAD_STEPS * step else None


def _sailings(model: ShippingModel) -> list[tuple[np.ndarray, tuple[np.ndarray | int, ...], np.ndarray]]:
    """The legs between calls, out and home: their shuttles, their places in the fleet's arrays, and their variables."""
    (shuttle, port, _), (start, end) = model.call, model.leg
    row = model.problem.fleet.row[shuttle]
    return [
        (shuttle[start], (row[start], port[start], port[end]), model.legs),
        (shuttle, (row, ANCHORAGE, port), model.starts),
        (shuttle, (row, port, ANCHORAGE), model.ends),
    ]


def _land_between_the_least_and_the_most(model: ShippingModel) -> None:
    most, least = _largest_drops(model.problem, model.call) / model.unit, model.problem.fleet.min_drop / model.unit
    model.programme.require(_exist(model.calls), (1, model.drops), (-most, model.calls), high=0)
    model.programme.require(_exist(model.calls), (1, model.drops), (-least, model.calls), low=0)


def _keep_within_berths(model: ShippingModel) -> None:
    berths, call = model.problem.ports.berths[:, None], model.call
    crowded = model.allowed.sum(axis=0) > berths
    model.programme.require_sums(crowded, ((call.port, call.day), 1, model.calls), high=berths)


def _join_calls_in_one_tour(model: ShippingModel) -> None:
    """One unit of flow through each shuttle's calls, at most."""
    programme, every_call, made = model.programme, _exist(model.calls), (..., -1, model.calls)
    programme.require_sums(every_call, (model.leg.end, 1, model.legs), (..., 1, model.starts), made, low=0, high=0)
    programme.require_sums(every_call, (model.leg.start, 1, model.legs), (..., 1, model.ends), made, low=0, high=0)
    programme.require_sums(model.allowed.sum(axis=(1, 2)) > 0, (model.call.shuttle, 1, model.starts), high=1)


def _keep_within_range(model: ShippingModel) -> None:
    fleet = model.problem.fleet
    km = ((shuttle, fleet.leg_km[leg], sailed) for shuttle, leg, sailed in _sailings(model))
    model.programme.require_sums(np.isfinite(fleet.max_km), *km, high=fleet.max_km)


def _count_visits(model: ShippingModel) -> None:
    """Whether a shuttle calls at a port at all is a far better thing to branch on than the day."""
    calls = (model.call.shuttle, model.call.port), 1, model.calls
    model.programme.require_sums(_exist(model.visits), calls, (..., -1, model.visits), low=0, high=0)


def _keep_within_ships_and_supply(model: ShippingModel) -> None:
    fleet, programme = model.problem.fleet, model.programme
    programme.require(fleet.ships > 0, (1, model.feeds.T), high=fleet.ships)
    lifted = fleet.origin, fleet.size / model.unit, model.feeds
    programme.require_sums(np.isfinite(fleet.supply), lifted, high=fleet.supply / model.unit)


def _land_all_that_is_taken(model: ShippingModel) -> None:
    shuttles = len(model.feeds)
    taken = np.arange(shuttles)[:, None], model.problem.fleet.size / model.unit, model.feeds
    model.programme.require_sums(np.ones(shuttles, bool), taken, (model.call.shuttle, -1, model.drops), low=0, high=0)


def _leave_after_the_ships_come(model: ShippingModel) -> None:
    """And only with a ship."""
    problem, programme, waits, feeds = model.problem, model.programme, model.waits, model.feeds
    leaving = model.call.shuttle, np.clip(_days_of_leaving(problem, model.call), 0, problem.days)
    waits_longer = np.c_[waits[:, 1:], np.full(len(waits), NO_VARIABLE)]
    programme.require_sums(
        _exist(waits), (..., 1, waits), (..., -1, waits_longer), (leaving, -1, model.starts), low=0, high=0
    )
    waits_for_ship = waits[np.arange(len(feeds))[:, None], _ready_days(problem)]
    programme.require(_exist(feeds), (1, feeds), (-_most_feeds(problem), waits_for_ship), high=0)
    sails = waits[:, 0]
    programme.require(_exist(sails), (1, feeds), (-1, sails), low=0)


def _keep_within_capacity(model: ShippingModel) -> None:
    """For each day: what comes on it or later needs a shuttle that waits so long. That is tighter than one row."""
    fleet, ready = model.problem.fleet, _ready_days(model.problem)
    for day in np.unique(ready[_exist(model.feeds)]):
        late, waits = np.where(ready >= day, fleet.size / model.unit, 0), model.waits[:, day]
        model.programme.require(_exist(waits), (late, model.feeds), (-fleet.capacity / model.unit, waits), high=0)


def _rank_like_shuttles_by_load(model: ShippingModel) -> None:
    """It rules out mirror images. Only in the whole model are a row's shuttles alike."""
    fleet, feeds = model.problem.fleet, model.feeds
    if model.calls.size == model.problem.can_call.sum():
        follows_twin, size = np.r_[False, np.diff(fleet.row) == 0] & _exist(feeds).any(axis=1), fleet.size / model.unit
        model.programme.require(follows_twin, (size, np.roll(feeds, 1, axis=0)), (-size, feeds), low=0)


def _count_load_steps(model: ShippingModel) -> None:
    if step := _load_step(model.problem):
        steps = model.problem.fleet.size[None] / step
        model.programme.equate(_exist(model.load_steps), (steps, model.feeds), (-1, model.load_steps))


def _tie_drops_to_demand(model: ShippingModel) -> None:
    need = model.problem.ports.need[model.call.port] / model.unit
    model.programme.require(_exist(model.served), (1, model.served), (-need, model.calls[:, None]), high=0)
    model.programme.equate(_exist(model.drops), (1, model.served), (1, model.unused), (-1, model.drops))


def _meet_demand_or_go_short(model: ShippingModel) -> None:
    ports, programme, need = model.problem.ports, model.programme, model.problem.ports.need / model.unit
    initial = ports.initial / model.unit
    programme.equate(_exist(model.stock_unused), (1, model.from_stock), (1, model.stock_unused), to=initial)
    served = (model.call.port[:, None], np.arange(model.problem.days + 1)), 1, model.served
    programme.require_sums(
        _exist(model.unmet), served, (..., 1, model.from_stock), (..., 1, model.unmet), low=need, high=need
    )


def _keep_stock_within_storage(model: ShippingModel) -> None:
    problem, ports, programme = model.problem, model.problem.ports, model.programme
    rows = np.tile(np.arange(problem.days + 1) > 0, (len(ports.site), 1))
    most = np.minimum(ports.capacity, ports.initial + problem.fleet.capacity.sum())[:, None] / model.unit
    net = programme.variables(rows, low=-np.inf if ports.is_backlog else 0, high=most)
    change = (np.where(np.arange(problem.days + 1) == 1, ports.initial[:, None], 0) - ports.need) / model.unit
    balance = (..., 1, net), (..., -1, np.roll(net, 1, axis=1)), ((model.call.port, model.call.day), -1, model.drops)
    if ports.is_backlog:
        programme.require_sums(rows, *balance, low=change, high=change)
    else:
        programme.require_sums(rows, *balance, (..., -1, model.unmet), low=change, high=change)
        _hold_no_stock_back_for_a_dearer_day(model, net, most)


def _hold_no_stock_back_for_a_dearer_day(model: ShippingModel, stock: np.ndarray, most: np.ndarray) -> None:
    """Demand is lost only on a day that ends with no stock."""
    problem, ports, programme = model.problem, model.problem.ports, model.programme
    worth = np.where(ports.need > 0, ports.shortage_cost - problem.held_until[:, :-1], -np.inf)
    tempting = (ports.need > 0) & (np.maximum.accumulate(worth[:, ::-1], axis=1)[:, ::-1] > worth)
    runs_out = programme.variables(tempting, integer=True)
    programme.require(tempting, (1, model.unmet), (-ports.need / model.unit, runs_out), high=0)
    programme.require(tempting, (1, stock), (most, runs_out), high=most)


def _serve_only_as_far_as_a_shuttle_sails(model: ShippingModel) -> None:
    """Or half a tour could meet all of a demand, by calling twice."""
    problem, programme, call = model.problem, model.programme, model.call
    every_day = np.ones((len(model.feeds), problem.days + 1), bool)
    begun = programme.variables(every_day)
    yesterday = np.c_[np.full(len(begun), NO_VARIABLE), begun[:, :-1]]
    programme.require_sums(
        every_day, (..., 1, begun), (..., -1, yesterday), ((call.shuttle, call.day), -1, model.starts), low=0, high=0
    )
    can_serve = np.zeros(model.allowed.shape, bool)
    np.logical_or.at(can_serve, (call.shuttle, call.port), _exist(model.served))
    in_time = begun[:, None, -1:] if problem.ports.is_backlog else begun[:, None]
    served = (call.shuttle[:, None], call.port[:, None], np.arange(problem.days + 1)), 1, model.served
    programme.require_sums(can_serve, served, (..., -problem.ports.need / model.unit, in_time), high=0)


def _charge_sailing(model: ShippingModel) -> None:
    fleet = model.problem.fleet
    model.programme.charge(
        "cost",
        (fleet.fixed_cost[model.call.shuttle], model.starts),
        *((fleet.leg_cost[leg], sailed) for _, leg, sailed in _sailings(model)),
        (fleet.trip_cost.T[fleet.row], model.feeds),
    )


def _charge_holding_and_shortage(model: ShippingModel) -> None:
    """Each unit pays for the days between its landing and its demand, or the end of the horizon."""
    problem, call, unit, held = model.problem, model.call, model.unit, model.problem.held_until
    port, day, due = call.port[:, None], call.day[:, None], np.arange(problem.days + 1)
    waiting = problem.ports.shortage_cost[call.port] * (day - due)
    model.programme.charge(
        "cost",
        (unit * np.where(due >= day, held[port, due] - held[port, day], waiting), model.served),
        (unit * (held[call.port, -1] - held[call.port, call.day]), model.unused),
        (unit * held[:, :-1], model.from_stock),
        (unit * held[:, -1], model.stock_unused),
        (unit * problem.unmet_cost, model.unmet),
    )
