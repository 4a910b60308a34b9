"""The problem as a mixed-integer programme, in which each drop is tied to the days of demand that it serves."""

from dataclasses import dataclass

import numpy as np

from netdesign.solving.milp import NO_VARIABLE, Programme, tidy
from netdesign.studies.shipping.plan import ShippingPlan, Tour
from netdesign.studies.shipping.problem import ShippingProblem

_MOST_LOADS = 50


@dataclass(frozen=True, eq=False)
class Model:
    """Quantities are counted in `unit`."""

    problem: ShippingProblem
    programme: Programme
    unit: float
    shuttle: np.ndarray  # By possible call, down to `drops`.
    port: np.ndarray
    day: np.ndarray
    calls: np.ndarray
    drops: np.ndarray
    feeds: np.ndarray  # By [shuttle, ship].

    def plan(self, values: np.ndarray) -> ShippingPlan:
        tours, made, fleet = [], values[self.calls] > 0.5, self.problem.fleet
        for shuttle in np.unique(self.shuttle[made]).tolist():
            mine = np.flatnonzero(made & (self.shuttle == shuttle))
            mine, feeds = mine[np.argsort(self.day[mine])], np.round(values[self.feeds[shuttle]]).astype(int)
            drops = [float(round(q)) if fleet.is_whole else tidy(q) for q in values[self.drops[mine]] * self.unit]
            ships = tuple(np.repeat(np.arange(len(feeds)), feeds).tolist())
            tours.append(
                Tour(shuttle, ships, tuple(self.port[mine].tolist()), tuple(self.day[mine].tolist()), tuple(drops))
            )
        return tuple(tours)

    def keeping(self, tours: ShippingPlan) -> Programme:
        """With these tours' calls and ships as they are. Their drops stay free."""
        whose, ships = [tour.shuttle for tour in tours], self.feeds.shape[1]
        feeds = np.array([np.bincount(tour.ships, minlength=ships) for tour in tours]).reshape(-1, ships)
        calls, is_variable = self.calls[np.isin(self.shuttle, whose)], self.feeds[whose] != NO_VARIABLE
        held = np.r_[calls, self.feeds[whose][is_variable]]
        return self.programme.holding(held, np.r_[np.ones(len(calls)), feeds[is_variable]])


def build_model(problem: ShippingProblem, allowed: np.ndarray) -> Model:
    """Of the plans that make only calls that are allowed, by [shuttle, port, day]."""
    fleet, ports, programme = problem.fleet, problem.ports, Programme()
    unit, (shuttle, port, day) = 1.0 if fleet.is_whole else float(fleet.size.min()) / 10, np.nonzero(allowed)
    every, most = (
        np.ones(len(day), bool),
        np.minimum(fleet.capacity[shuttle], ports.capacity[port] + problem.most_due[port, day]),
    )
    calls, drops = (
        programme.variables(every, integer=True, name="call"),
        programme.variables(every, high=most / unit, integer=fleet.is_whole, name="drop"),
    )
    programme.require(every, (1, drops), (-most / unit, calls), high=0)
    programme.require(every, (1, drops), (-fleet.min_drop / unit, calls), low=0)
    crowded = allowed.sum(axis=0) > ports.berths[:, None]
    programme.require_sums(crowded, ((port, day), 1, calls), high=ports.berths[:, None])
    each = np.minimum(fleet.ships, np.floor(fleet.capacity[:, None] / fleet.size + 1e-9))
    feeds = programme.variables(
        (fleet.ready.T[fleet.row] < problem.days) & (allowed.sum(axis=(1, 2)) > 0)[:, None],
        high=each,
        integer=True,
        name="ships",
    )
    model = Model(problem, programme, unit, shuttle, port, day, calls, drops, feeds)
    starts = _sail(model, allowed)
    waits = _feed(model, starts, each)
    programme.branch_first_on(waits, _whole_loads(model), feeds)
    _serve_once(model, _serve(model), starts)
    return model


def _sail(model: Model, allowed: np.ndarray) -> np.ndarray:
    """Each shuttle's way through the ports and days. Returns the variables that start a tour with each call."""
    fleet, programme, shuttle, port = model.problem.fleet, model.programme, model.shuttle, model.port
    row, number, every = fleet.row[shuttle], np.full(allowed.shape, -1), np.ones(len(port), bool)
    number[allowed] = np.arange(len(port))
    then = model.day[:, None] + fleet.leg_days[row, port, :-1]
    following = number[shuttle[:, None], np.arange(allowed.shape[1]), np.where(then <= model.problem.days, then, 0)]
    tail, to = np.nonzero(following >= 0)
    legs = programme.variables(np.ones(len(tail), bool), name="leg")
    starts = programme.variables(
        model.day - fleet.leg_days[row, -1, port] >= fleet.ready.min(axis=0)[row], integer=True
    )
    ends = programme.variables(np.isfinite(fleet.leg_km[row, port, -1]))
    programme.require_sums(
        every, (following[tail, to], 1, legs), (..., 1, starts), (..., -1, model.calls), low=0, high=0
    )
    programme.require_sums(every, (tail, 1, legs), (..., 1, ends), (..., -1, model.calls), low=0, high=0)
    programme.require_sums(allowed.sum(axis=(1, 2)) > 0, (shuttle, 1, starts), high=1)
    parts = (
        (shuttle[tail], (row[tail], port[tail], to), legs),
        (shuttle, (row, -1, port), starts),
        (shuttle, (row, port, -1), ends),
    )
    programme.charge(
        "cost", (fleet.fixed_cost[shuttle], starts), *((fleet.leg_cost[leg], taken) for _, leg, taken in parts)
    )
    programme.require_sums(
        np.isfinite(fleet.max_km),
        *((whose, fleet.leg_km[leg], taken) for whose, leg, taken in parts),
        high=fleet.max_km,
    )
    # Whether a shuttle calls at a port at all is a far better thing to branch on than the day.
    visits = programme.variables(visited := allowed.sum(axis=2) > 1, high=model.problem.days, integer=True)
    programme.require_sums(visited, ((shuttle, port), 1, model.calls), (..., -1, visits), low=0, high=0)
    return starts


def _feed(model: Model, starts: np.ndarray, each: np.ndarray) -> np.ndarray:
    fleet, programme, feeds, days = model.problem.fleet, model.programme, model.feeds, model.problem.days
    size, ready, sails = (
        fleet.size / model.unit,
        np.minimum(fleet.ready.T[fleet.row], days),
        (feeds != NO_VARIABLE).any(axis=1),
    )
    programme.charge("cost", (fleet.trip_cost.T[fleet.row], feeds))
    programme.require(fleet.ships > 0, (1, feeds.T), high=fleet.ships)
    programme.require_sums(np.isfinite(fleet.supply), (fleet.origin, size, feeds), high=fleet.supply / model.unit)
    whose = np.arange(len(feeds))[:, None]
    programme.require_sums(
        np.ones(len(feeds), bool), (whose, size, feeds), (model.shuttle, -1, model.drops), low=0, high=0
    )
    # By [shuttle, day]: whether it leaves on that day or later.
    leaves = np.clip(model.day - fleet.leg_days[fleet.row[model.shuttle], -1, model.port], 0, days)
    waits = programme.variables(rows := np.tile(sails[:, None], days + 1), integer=True)
    later = np.c_[waits[:, 1:], np.full(len(waits), NO_VARIABLE)]
    programme.require_sums(
        rows, (..., 1, waits), (..., -1, later), ((model.shuttle, leaves), -1, starts), low=0, high=0
    )
    programme.require(feeds != NO_VARIABLE, (1, feeds), (-each, waits[whose, ready]), high=0)
    programme.require(sails, (1, feeds), (-1, waits[:, 0]), low=0)
    for day in np.unique(ready[feeds != NO_VARIABLE]):
        programme.require(sails, (size * (ready >= day), feeds), (-fleet.capacity / model.unit, waits[:, day]), high=0)
    is_twin = np.r_[False, np.diff(fleet.row) == 0] & sails
    if model.calls.size == model.problem.can_call.sum():  # Only in the whole model are a row's shuttles alike.
        programme.require(is_twin, (size, np.roll(feeds, 1, axis=0)), (-size, feeds), low=0)
    return waits


def _whole_loads(model: Model) -> np.ndarray:
    """Where ships' sizes have a coarse common step, each shuttle's load in such steps, to branch on."""
    fleet = model.problem.fleet
    step = float(np.gcd.reduce(fleet.size.astype(np.int64)) if fleet.size.max() < 1e15 else 0)
    is_coarse = not (fleet.size % 1).any() and fleet.capacity.max() <= _MOST_LOADS * step
    loads = model.programme.variables(rows := np.full(len(fleet.row), is_coarse), high=_MOST_LOADS, integer=True)
    model.programme.equate(rows, (fleet.size[None] / (step or 1), model.feeds), (-1, loads))
    return loads


def _serve(model: Model) -> np.ndarray:
    """Returns what each call serves, by [call, day of demand]."""
    problem, ports, programme, unit = model.problem, model.problem.ports, model.programme, model.unit
    port, day, due, held = model.port[:, None], model.day[:, None], np.arange(problem.days + 1), problem.held_until
    need, has_need = ports.need / unit, ports.need > 0
    served = programme.variables(
        tied := has_need[model.port] & (ports.is_backlog | (due >= day)), high=np.inf, name="served"
    )
    programme.require(tied, (1, served), (-need[model.port], model.calls[:, None]), high=0)
    waiting = ports.shortage_cost[model.port] * (day - due)
    programme.charge("cost", (unit * np.where(due >= day, held[port, due] - held[port, day], waiting), served))
    unused = programme.variables(every := np.ones(len(port), bool), high=np.inf)
    programme.equate(every, (1, served), (1, unused), (-1, model.drops))
    programme.charge("cost", (unit * (held[model.port, -1] - held[model.port, model.day]), unused))
    from_stock, kept = programme.variables(has_need, high=np.inf), programme.variables(ports.initial >= 0, high=np.inf)
    programme.equate(ports.initial >= 0, (1, from_stock), (1, kept), to=ports.initial / unit)
    unmet = programme.variables(has_need, high=need, name="unmet")
    programme.charge(
        "cost", (unit * held[:, :-1], from_stock), (unit * held[:, -1], kept), (unit * problem.unmet_cost, unmet)
    )
    programme.require_sums(
        has_need, ((port, due), 1, served), (..., 1, from_stock), (..., 1, unmet), low=need, high=need
    )
    _keep_stock(model, unmet)
    return served


def _serve_once(model: Model, served: np.ndarray, starts: np.ndarray) -> None:
    """Or half a tour could meet all of a demand, by calling twice."""
    problem, programme, due = model.problem, model.programme, np.arange(model.problem.days + 1)
    need, rows = problem.ports.need / model.unit, np.zeros(problem.can_call.shape, bool)
    np.logical_or.at(rows, (model.shuttle, model.port), served != NO_VARIABLE)
    begun = programme.variables(days := np.ones((len(rows), len(due)), bool))
    yesterday = np.c_[np.full(len(begun), NO_VARIABLE), begun[:, :-1]]
    programme.require_sums(
        days, (..., 1, begun), (..., -1, yesterday), ((model.shuttle, model.day), -1, starts), low=0, high=0
    )
    in_time = begun[:, None, -1:] if problem.ports.is_backlog else begun[:, None]
    each = (model.shuttle[:, None], model.port[:, None], due)
    programme.require_sums(rows, (each, 1, served), (..., -need, in_time), high=0)


def _keep_stock(model: Model, unmet: np.ndarray) -> None:
    problem, ports, programme, unit = model.problem, model.problem.ports, model.programme, model.unit
    rows = np.tile(np.arange(problem.days + 1) > 0, (len(ports.site), 1))
    most = np.minimum(ports.capacity, ports.initial + problem.fleet.capacity.sum())[:, None] / unit
    net = programme.variables(rows, low=-np.inf if ports.is_backlog else 0, high=most)
    change = (ports.initial[:, None] * (np.arange(problem.days + 1) == 1) - ports.need) / unit
    terms = ((..., 1, net), (..., -1, np.roll(net, 1, axis=1)), ((model.port, model.day), -1, model.drops))
    programme.require_sums(rows, *terms, (..., -1 * (not ports.is_backlog), unmet), low=change, high=change)
    if not ports.is_backlog:
        # Stock may not be held back for a dearer day.
        worth = np.where(ports.need > 0, ports.shortage_cost - problem.held_until[:, :-1], -np.inf)
        tempting = (ports.need > 0) & (np.maximum.accumulate(worth[:, ::-1], axis=1)[:, ::-1] > worth)
        runs_out = programme.variables(tempting, integer=True)
        programme.require(tempting, (1, unmet), (-ports.need / unit, runs_out), high=0)
        programme.require(tempting, (1, net), (most, runs_out), high=most)
