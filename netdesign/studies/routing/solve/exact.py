"""Choosing among routes, by set partitioning: among all of them for a proof, or among those that the search met."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import ONE_ROW, Programme
from netdesign.studies.routing.plan import RoutingDecisions
from netdesign.studies.routing.problem import Loads, RoutingProblem
from netdesign.studies.routing.solve.cuts import with_every_cut
from netdesign.studies.routing.solve.listing import all_tours, cheapest_orders
from netdesign.studies.routing.solve.stocking import StockingModel, add_depots, add_stocking
from netdesign.studies.routing.tours import Drive, Tour, drive

_MOST_DELIVERIES_TO_EXPORT, _LISTING_SECONDS = 50, 60
_KM_STEPS = 1e4  # In the longest route: many, so that the solver's tolerance is far below a small imbalance.


@dataclass(frozen=True, eq=False)
class RouteModel:
    problem: RoutingProblem
    programme: Programme
    tours: Sequence[Tour]
    drives: Sequence[Drive]
    chosen: np.ndarray  # The variables by tour.
    is_open: np.ndarray  # The variables by depot.
    visits: np.ndarray  # By [delivery, tour].
    leaves: np.ndarray  # By [depot, tour], like the next.
    load: np.ndarray
    most_load: np.ndarray  # By depot: its capacity, or all the demand if that is less.
    stocking: StockingModel | None = None

    def decisions(self, values: np.ndarray) -> RoutingDecisions:
        """Those that a solution of the programme stands for."""
        tours = tuple(self.tours[number] for number in np.flatnonzero(values[self.chosen] > 0.5).tolist())
        is_idle = ~np.isin(np.arange(len(self.is_open)), [tour.depot for tour in tours])
        kept = np.flatnonzero(self.problem.may_close & is_idle & (values[self.is_open] > 0.5)).tolist()
        decisions = replace(_as_cut_by(self.problem, tours), kept=tuple(kept))
        return self.stocking.stocked(decisions, values) if self.stocking else decisions


def _as_cut_by(problem: RoutingProblem, tours: tuple[Tour, ...]) -> RoutingDecisions:
    """Without the deliveries that the model chose not to make."""
    if not _is_optional(problem).any():
        return RoutingDecisions(tours, cut=problem.cut)
    made = np.sort([stop for tour in tours for stop in tour.stops])
    full = made[problem.is_full_load[made]]
    cut = tuple(
        Loads.of(demand, problem.quantity[full[problem.customer_of[full] == customer]].tolist())
        for customer, demand in enumerate(problem.demand.tolist())
    )
    renumbered = (tour._replace(stops=tuple(np.searchsorted(made, tour.stops).tolist())) for tour in tours)
    return RoutingDecisions(tuple(renumbered), cut=cut)


def _is_optional(problem: RoutingProblem) -> np.ndarray:
    """By delivery: whether it is one of more than its customer needs."""
    offered = np.bincount(problem.customer_of, problem.quantity)
    return (offered > problem.demand * SLACK)[problem.customer_of]


def build_model(problem: RoutingProblem, tours: Sequence[Tour], *, with_imbalance: bool) -> RouteModel:
    """The programme that picks a plan from those tours, each of which is lawful by itself."""
    model = _declare_variables(problem, tours)
    _make_each_delivery_once(model)
    _choose_the_loads_of_each_demand(model)
    _keep_within_the_fleet(model)
    _open_a_candidate_just_if_a_route_leaves_it(model)
    _keep_within_depot_capacities(model)
    _open_as_many_depots_as_asked(model)
    _charge_routes(model)
    if with_imbalance:
        _measure_imbalance(model)
    if problem.trunk is None:
        return model
    load = model.leaves[:, None] * (problem.cargo.T @ model.visits), model.chosen
    most = np.minimum(model.most_load[:, None], problem.product_demand)
    return replace(model, stocking=add_stocking(model.programme, problem, problem.trunk, most, load, model.is_open))


def needs_imbalance(goal: Goal) -> bool:
    return "imbalance" in (*goal.weights, *goal.limits)


def model_for(problem: RoutingProblem, every_tour: Sequence[Tour], goal: Goal) -> RouteModel:
    """With only the tours and rows that the goal can need."""
    if needs_imbalance(goal):
        return build_model(problem, every_tour, with_imbalance=True)
    return build_model(problem, cheapest_orders(problem, every_tour), with_imbalance=False)


def whole_model(problem: RoutingProblem, goal: Goal) -> RouteModel:
    """Over all routes, for another solver. Raises InputError if they are too many."""
    seconds = _LISTING_SECONDS if problem.deliveries <= _MOST_DELIVERIES_TO_EXPORT else 0
    choices = with_every_cut(problem)
    if choices is None or not (tours := all_tours(choices, Budget.of(seconds))):
        message = msg("The exact model lists every route, and here they are too many. Keep about ten customers.")
        raise InputError(message)
    return model_for(choices, tours, goal)


def _declare_variables(problem: RoutingProblem, tours: Sequence[Tour]) -> RouteModel:
    programme, drives, depots = Programme(), [drive(problem, tour) for tour in tours], len(problem.depot_sites)
    chosen = programme.variables(np.ones(len(tours), bool), integer=True, name="route")
    is_open = add_depots(programme, problem, problem.always_open, np.ones(depots, bool))
    visits = np.zeros((problem.deliveries, len(tours)), bool)
    for number, tour in enumerate(tours):
        visits[list(tour.stops), number] = True
    leaves = np.arange(depots)[:, None] == [tour.depot for tour in tours]
    load, most_load = leaves * [d.load for d in drives], np.minimum(problem.depot_capacity, problem.demand.sum())
    return RouteModel(problem, programme, tours, drives, chosen, is_open, visits, leaves, load, most_load)


def _each_delivery(model: RouteModel) -> np.ndarray:
    return np.ones(model.problem.deliveries, bool)


def _make_each_delivery_once(model: RouteModel) -> None:
    least = np.where(_is_optional(model.problem), 0, 1)
    model.programme.require(_each_delivery(model), (model.visits, model.chosen[None]), low=least, high=1)


def _choose_the_loads_of_each_demand(model: RouteModel) -> None:
    """One remainder, and full loads that make up the rest. Of those that are alike, the first are used first."""
    problem, programme, chosen = model.problem, model.programme, model.chosen[None]
    if not (is_optional := _is_optional(problem)).any():
        return
    is_own = np.arange(len(problem.demand))[:, None] == problem.customer_of
    has_choice, visits = is_own @ is_optional, model.visits.astype(float)
    programme.equate(has_choice, ((is_own & ~problem.is_full_load) @ visits, chosen), to=1)
    programme.equate(has_choice, ((is_own * problem.quantity / problem.demand[:, None]) @ visits, chosen), to=1)
    is_alike = (np.diff(problem.customer_of) == 0) & (np.diff(problem.quantity) == 0) & problem.is_full_load[1:]
    programme.require(is_alike & is_optional[1:], (visits[:-1] - visits[1:], chosen), low=0)


def _keep_within_the_fleet(model: RouteModel) -> None:
    fleet = model.problem.fleet
    uses = np.arange(len(fleet.ids))[:, None] == [tour.vehicle for tour in model.tours]
    model.programme.require(np.isfinite(fleet.count), (uses, model.chosen[None]), high=fleet.count)


def _open_a_candidate_just_if_a_route_leaves_it(model: RouteModel) -> None:
    """A row for each delivery is tighter than one for each route, since a delivery is on one route at most.

    A depot that may close needs no route to stay open.
    """
    is_candidate, chosen = ~model.problem.depot_exists, model.chosen
    for depot in np.flatnonzero(~model.problem.always_open):
        own = model.leaves[depot]
        served = model.visits[:, own], chosen[None, own]
        model.programme.require(_each_delivery(model), served, (-1, model.is_open[depot]), high=0)
    model.programme.require(is_candidate, (1, model.is_open), (-1 * model.leaves, chosen[None]), high=0)


def _keep_within_depot_capacities(model: RouteModel) -> None:
    """In shares of all the demand, whatever its unit."""
    most, total = model.most_load, model.problem.demand.sum()
    load, room = (model.load / total, model.chosen[None]), (-most / total, model.is_open)
    model.programme.require(most < total, load, room, high=0)


def _open_as_many_depots_as_asked(model: RouteModel) -> None:
    if count := model.problem.depot_count:
        model.programme.equate(ONE_ROW, (1, model.is_open), to=count)


def _charge_routes(model: RouteModel) -> None:
    cost, co2 = np.array([d.cost for d in model.drives]), np.array([d.co2 for d in model.drives])
    model.programme.charge("cost", (cost, model.chosen))
    model.programme.charge("co2", (co2, model.chosen))


def _measure_imbalance(model: RouteModel) -> None:
    """The route of every delivery is at least the shortest, and longer by at most the imbalance."""
    programme, km = model.programme, model.visits * [d.km for d in model.drives]
    shortest, imbalance = programme.variables(np.ones(2, bool), high=_KM_STEPS)
    step = (km.max() or 1) / _KM_STEPS
    length = km / step, model.chosen[None]
    waived = _KM_STEPS * _is_optional(model.problem)  # For a delivery that is not made.
    at_least = km / step - waived[:, None] * model.visits, model.chosen[None]
    programme.require(_each_delivery(model), at_least, (-1, shortest), low=-waived)
    programme.require(_each_delivery(model), length, (-1, shortest), (-1, imbalance), high=0)
    programme.charge("imbalance", (step, imbalance))
