"""The depots and the trunk echelon: their model, and the best stocking for given routes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count
from netdesign.solving.goals import Goal, Solution
from netdesign.solving.milp import ONE_ROW, Programme, Term, tidy
from netdesign.studies.routing.plan import Pumping, RoutingDecisions, Shipment, lawful_solution
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.tours import Tour, depot_cargoes, drive, straightened
from netdesign.studies.routing.trunk import Trunk

_SECONDS = 0.5  # For the trips of one set of routes.
_TOURS_AN_ITERATION = 4  # That are straightened and checked.
_NOISE = 1e-9  # A solver's flow of less than this share of its product's demand is none.


@dataclass(frozen=True, eq=False)
class StockingModel:
    programme: Programme
    problem: RoutingProblem
    trunk: Trunk
    most_load: np.ndarray  # By [depot, product].
    scale: float  # Quantities are in mean deliveries, whatever their unit.
    usable: np.ndarray  # By [plant, depot, vehicle], like the next two variables.
    trips: np.ndarray
    shipped: np.ndarray
    drawn: np.ndarray  # By [plant, depot], where they are one site.
    pumped: np.ndarray  # By pipe.
    taken: np.ndarray  # By lot.

    def stocked(self, decisions: RoutingDecisions, values: np.ndarray) -> RoutingDecisions:
        """With the trips and the pumping of a solution of the programme."""
        trips, pumped = values[self.trips].round(), values[self.pumped] * self.scale
        carried = np.clip(values[self.shipped] * self.scale, 0, trips * self.trunk.fleet.capacity)
        shipments = tuple(
            Shipment(p, d, v, int(trips[p, d, v]), tidy(carried[p, d, v]))
            for p, d, v in np.argwhere(carried > 0).tolist()
        )
        noise = _NOISE * self.problem.product_demand[self.trunk.product[self.trunk.pipes.start]]
        pumping = tuple(Pumping(pipe, tidy(pumped[pipe])) for pipe in np.flatnonzero(pumped > noise).tolist())
        return replace(decisions, shipments=shipments, pumping=pumping)


def add_depots(
    programme: Programme, problem: RoutingProblem, must_open: np.ndarray, may_open: np.ndarray
) -> np.ndarray:
    """The variables that say which depots are open, with what it costs to have them open and to close them."""
    is_open = programme.variables(np.ones_like(may_open), low=must_open, high=may_open, integer=True, name="is_open")
    closes = programme.variables(problem.may_close, integer=True, name="closes")
    programme.equate(problem.may_close, (1, is_open), (1, closes), to=1)
    programme.charge("cost", (problem.depot_cost, is_open), (problem.closing_cost, closes))
    return is_open


def add_stocking(
    programme: Programme, problem: RoutingProblem, trunk: Trunk, most_load: np.ndarray, load: Term, is_open: np.ndarray
) -> StockingModel:
    """Add the flows that bring each depot its `load` of each product, which is never above `most_load`."""
    model = _declare_variables(programme, problem, trunk, most_load)
    _carry_the_stock_in_whole_trips(model)
    _balance_each_plant(model)
    _use_up_the_cheaper_lot_first(model)
    _keep_within_quotas(model)
    _keep_within_the_pipelines(model)
    _keep_within_the_fleet(model)
    _send_nothing_from_a_depot_that_closes(model, is_open)
    _stock_each_depot(model, load)
    _charge_trips_pumping_and_product(model)
    return model


def _declare_variables(
    programme: Programme, problem: RoutingProblem, trunk: Trunk, most_load: np.ndarray
) -> StockingModel:
    scale, wanted = float(problem.quantity.mean()), most_load.T[trunk.product]
    usable = trunk.allowed & (wanted > 0)[..., None]
    most = np.where(np.isin(np.arange(len(trunk.sites)), trunk.pipes.end), np.inf, trunk.supply)
    enough = np.ceil(np.minimum(wanted, most[:, None])[..., None] / trunk.fleet.capacity)
    trips = programme.variables(usable, high=enough, integer=True, name="trips")
    shipped = programme.variables(usable, high=math.inf, name="shipped")
    drawn = programme.variables(trunk.is_at & (wanted > 0), high=math.inf, name="drawn")
    pumped = programme.variables(np.ones(len(trunk.pipes.line), bool), high=math.inf, name="pumped")
    sizes = _lot_sizes(problem, trunk) / scale
    taken = programme.variables(np.ones(len(sizes), bool), high=sizes, name="taken")
    return StockingModel(programme, problem, trunk, most_load, scale, usable, trips, shipped, drawn, pumped, taken)


def _lot_sizes(problem: RoutingProblem, trunk: Trunk) -> np.ndarray:
    """A lot of twice the demand is as endless as any larger one, and keeps the rows' range small."""
    return np.minimum(trunk.lots.quantity, 2 * problem.product_demand[trunk.product[trunk.lots.plant]])


def _carry_the_stock_in_whole_trips(model: StockingModel) -> None:
    room = np.minimum(model.trunk.fleet.capacity, model.most_load.T[model.trunk.product][..., None])
    model.programme.require(model.usable, (1, model.shipped), (-room / model.scale, model.trips), high=0)


def _balance_each_plant(model: StockingModel) -> None:
    pipes, plants = model.trunk.pipes, np.arange(len(model.trunk.sites))
    model.programme.require_sums(
        plants >= 0,
        (model.trunk.lots.plant, 1, model.taken),
        (pipes.end, 1, model.pumped),
        (pipes.start, -1, model.pumped),
        (plants[:, None], -1, model.drawn),
        (plants[:, None, None], -1, model.shipped),
        low=0,
        high=0,
    )


def _use_up_the_cheaper_lot_first(model: StockingModel) -> None:
    """Only a plant with a dearer lot that is cleaner would do otherwise."""
    lots, sizes = model.trunk.lots, _lot_sizes(model.problem, model.trunk) / model.scale
    is_followed = lots.plant[:-1] == lots.plant[1:]
    is_followed &= np.isin(lots.plant[:-1], lots.plant[:-1][is_followed & (np.diff(lots.unit["co2"]) < 0)])
    is_used_up = model.programme.variables(is_followed, integer=True, name="is_used_up")
    model.programme.require(is_followed, (1, model.taken[:-1]), (-sizes[:-1], is_used_up), low=0)
    model.programme.require(is_followed, (1, model.taken[1:]), (-sizes[1:], is_used_up), high=0)


def _keep_within_quotas(model: StockingModel) -> None:
    trunk, plant = model.trunk, model.trunk.lots.plant
    refined = trunk.product[plant], trunk.has_quota[plant], model.taken
    model.programme.require_sums(trunk.quota < model.problem.product_demand, refined, high=trunk.quota / model.scale)


def _keep_within_the_pipelines(model: StockingModel) -> None:
    pipes = model.trunk.pipes
    pumped = pipes.line, 1, model.pumped
    model.programme.require_sums(np.isfinite(pipes.capacity), pumped, high=pipes.capacity / model.scale)


def _keep_within_the_fleet(model: StockingModel) -> None:
    most = model.trunk.fleet.count
    model.programme.require(np.isfinite(most), (1, model.trips.transpose(2, 0, 1)), high=most)


def _send_nothing_from_a_depot_that_closes(model: StockingModel, is_open: np.ndarray) -> None:
    trunk, problem = model.trunk, model.problem
    plants, depot = np.arange(len(trunk.sites)), trunk.is_at.argmax(axis=1)
    model.programme.require_sums(
        trunk.is_at @ problem.may_close,
        (trunk.pipes.start, 1, model.pumped),
        (plants[:, None, None], 1, model.shipped),
        (plants, -problem.product_demand[trunk.product] / model.scale, is_open[depot]),
        high=0,
    )


def _stock_each_depot(model: StockingModel, load: Term) -> None:
    """`load` is by [depot, product], and summed over its last axis."""
    (quantities, variables), product = load, model.trunk.product[:, None]
    depots = np.arange(len(model.most_load))
    model.programme.require_sums(
        model.most_load > 0,
        ((depots[:, None], product[..., None]), 1, model.shipped),
        ((depots, product), 1, model.drawn),
        ((..., None), -quantities / model.scale, variables),
        low=0,
        high=0,
    )


def _charge_trips_pumping_and_product(model: StockingModel) -> None:
    for objective, of_a_trip in model.trunk.trip.items():
        of_a_unit = model.trunk.lots.unit[objective] * model.scale
        model.programme.charge(objective, (of_a_trip, model.trips), (of_a_unit, model.taken))
    model.programme.charge("cost", (model.trunk.pipes.unit_cost * model.scale, model.pumped))


def complete(problem: RoutingProblem, tours: Sequence[Tour], goal: Goal) -> Solution | None:
    """The routes, straightened, with their best stocking; None if they break a rule."""
    tours = straightened(problem, tours)
    count(len(tours) / _TOURS_AN_ITERATION)
    if any(drive(problem, tour).broken for tour in tours):
        return None
    return lawful_solution(problem, with_best_stocking(problem, tours, goal))


def with_best_stocking(
    problem: RoutingProblem, tours: Sequence[Tour], goal: Goal, *, may_close: bool = True
) -> RoutingDecisions:
    """Within the goal's limits if they can be met. Nothing is sent if the depots cannot be stocked.

    It also chooses which of the depots that no route leaves stay open.
    """
    cargoes = depot_cargoes(problem, tours)
    must_open = (problem.always_open if may_close else problem.depot_exists) | cargoes.any(axis=1)
    is_idle, decisions = problem.may_close & ~cargoes.any(axis=1), RoutingDecisions(tuple(tours), cut=problem.cut)
    is_free = is_idle & ~must_open
    if not problem.trunk and not (problem.depot_count and is_free.any()):
        return replace(decisions, kept=tuple(np.flatnonzero(is_idle & must_open).tolist()))
    programme, drives = Programme(), [drive(problem, tour) for tour in tours]
    one, is_open = programme.variables(ONE_ROW, low=1), add_depots(programme, problem, must_open, must_open | is_free)
    if problem.depot_count and is_free.any():
        programme.equate(ONE_ROW, (1, is_open), to=problem.depot_count)
    model = problem.trunk and add_stocking(
        programme, problem, problem.trunk, cargoes, (cargoes[..., None], one), is_open
    )
    rest = {"cost": sum(d.cost for d in drives), "co2": sum(d.co2 for d in drives)}
    for name, value in rest.items():
        programme.charge(name, (value, one))
    weights = {name: goal.weights[name] for name in rest if name in goal.weights} or {"cost": 1}
    limits = {name: most for name, most in goal.limits.items() if name in rest}
    # The trips are part of the plan, so they get their time even when the search's is up.
    for asked in [Goal(weights, limits), Goal(weights)] if limits else [Goal(weights)]:
        if (values := programme.optimum(asked, Budget.of(_SECONDS))) is not None:
            decisions = replace(decisions, kept=tuple(np.flatnonzero(is_idle & (values[is_open] > 0.5)).tolist()))
            return model.stocked(decisions, values) if model else decisions
    return replace(decisions, kept=tuple(np.flatnonzero(is_idle & must_open).tolist()))
