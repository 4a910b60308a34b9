"""A problem and its tours as the arrays that compiled code takes, and back."""

from collections.abc import Sequence

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.results import OBJECTIVE_NAMES
from netdesign.studies.routing.solve.search.scoring import LIMITS, OBJECTIVES_AT
from netdesign.studies.routing.solve.search.scratch import Scratch
from netdesign.studies.routing.solve.search.state import NONE, Instance, State
from netdesign.studies.routing.tours import Tour

_NEIGHBOURS = 300  # Among which a ruin looks for routes.
_USUAL_NEIGHBOURS = slice(1, 4)  # The three nearest, after the stop itself.
_MOST_OVERLOAD = 1.3  # A route has places for the stops that fill the largest vehicle this many times.
_SPARE_PLACES = 2


class SearchArrays:
    """The instance, which all chains share, and the maker of each chain's own arrays."""

    def __init__(self, problem: RoutingProblem) -> None:
        self.problem, self.instance = problem, _instance(problem)
        fleet, deliveries = problem.fleet, problem.deliveries
        self.capacity = np.minimum(fleet.capacity, problem.demand.sum())  # For estimates: more room is worth nothing.
        self._routes = int(min(deliveries, fleet.count.sum()))
        fitting = int(np.searchsorted(np.cumsum(np.sort(problem.quantity)), _MOST_OVERLOAD * fleet.capacity.max()))
        self._places = min(deliveries, max(fitting, deliveries // self._routes) + _SPARE_PLACES)
        # A leg to one of a stop's nearest neighbours, and its share of a trip from the nearest depot.
        km = _finite_km(problem, problem.km) if _bars_legs(problem) else self.instance.km
        near = self.instance.neighbours[:, _USUAL_NEIGHBOURS]
        local = np.take_along_axis(km[:deliveries], near, axis=1).mean() if near.size else 0
        radial = km[deliveries:, :deliveries].min(axis=0) * problem.quantity / self.capacity.max()
        self.usual_km = float(local + radial.mean()) or 1.0

    def state(self, tours: Sequence[Tour] = ()) -> State:
        """With those tours, which are not measured yet."""
        routes, problem = self._routes, self.problem
        state = State(
            routes_end=np.array([len(tours)]),
            stops=np.zeros((routes, self._places), np.int32),
            **{name: np.zeros(routes, np.int64) for name in ("size", "depot", "vehicle")},
            **{name: np.zeros(routes) for name in ("load", "km", "surcharge", "late")},
            route_of=np.full(problem.deliveries, NONE, np.int32),
            depot_load=np.zeros(len(problem.depot_sites)),
            used=np.zeros(len(problem.fleet.ids), np.int64),
        )
        for route, tour in enumerate(tours):
            state.stops[route, : len(tour.stops)], state.route_of[list(tour.stops)] = tour.stops, route
            state.size[route], state.depot[route], state.vehicle[route] = len(tour.stops), tour.depot, tour.vehicle
            state.used[tour.vehicle] += 1
        return state

    def scratch(self, least_penalties: np.ndarray) -> Scratch:
        deliveries = self.problem.deliveries
        return Scratch(
            removed=np.zeros(deliveries, np.int32),
            keys=np.zeros(deliveries),
            touched=np.zeros(self._routes, np.int64),
            is_touched=np.zeros(self._routes, bool),
            counts=np.zeros(2, np.int64),
            depot_extra=np.zeros(len(self.problem.depot_sites)),
            band=np.zeros(2),
            excess=np.zeros((2, OBJECTIVES_AT + len(OBJECTIVE_NAMES))),
            moves_over=np.zeros(LIMITS),
            least_penalties=least_penalties,
        )


def tours_of(state: State) -> tuple[Tour, ...]:
    return tuple(
        Tour(
            int(state.vehicle[route]),
            int(state.depot[route]),
            tuple(state.stops[route, : state.size[route]].tolist()),
        )
        for route in np.flatnonzero(state.size)
    )


def _longest_route(problem: RoutingProblem) -> float:
    return float(problem.km[np.isfinite(problem.km)].max() or 1) * (problem.deliveries + 1)


def _finite_km(problem: RoutingProblem, km: np.ndarray) -> np.ndarray:
    """Penalties need finite numbers, so here a leg that cannot be driven is one that is beyond every range."""
    return np.where(np.isfinite(km), km, 2 * _longest_route(problem))


def _bars_legs(problem: RoutingProblem) -> bool:
    return bool(len(problem.closed) or problem.goes_alone.any())


def _lawful_km(problem: RoutingProblem) -> np.ndarray:
    """Infinite on the legs that no vehicle may drive."""
    km, alone = problem.open_km.copy(), np.flatnonzero(problem.goes_alone)
    km[alone, : problem.deliveries] = km[: problem.deliveries, alone] = np.inf
    return km


def _leg_minutes(problem: RoutingProblem) -> np.ndarray:
    """A lane that is closed to only some vehicles takes those for ever."""
    minutes, closed = np.nan_to_num(problem.leg_minutes, nan=NONE), problem.closed
    if not len(closed) or (closed == closed[0]).all():
        return minutes
    return np.where(closed, np.inf, minutes if len(minutes) else NONE)


def _instance(problem: RoutingProblem) -> Instance:
    fleet, deliveries, leg_minutes = problem.fleet, problem.deliveries, _leg_minutes(problem)
    km = _finite_km(problem, problem.km)
    apart = km[:deliveries, :deliveries] + km[:deliveries, :deliveries].T
    if _bars_legs(problem):
        km = _finite_km(problem, _lawful_km(problem))
    np.fill_diagonal(apart, -1)
    surcharge = np.nan_to_num(problem.leg_cost - fleet.cost_per_km[: len(problem.leg_cost), None, None] * km)
    barred = problem.may_serve[:0] if problem.may_serve.all() else ~problem.may_serve
    return Instance(
        quantity=problem.quantity,
        km=km,
        km_to=np.ascontiguousarray(km.T),
        neighbours=np.ascontiguousarray(np.argsort(apart, axis=1)[:, :_NEIGHBOURS], np.int32),
        has_windows=problem.has_windows or bool(np.isinf(leg_minutes).any()),
        opens=problem.opens,
        closes=problem.closes * SLACK,
        pauses=problem.pauses,
        resumes=problem.resumes,
        service=problem.service,
        surcharge=np.ascontiguousarray(surcharge),
        leg_minutes=np.ascontiguousarray(leg_minutes),
        capacity=fleet.capacity * SLACK,
        fleet_size=fleet.count,
        fixed_cost=fleet.fixed_cost,
        cost_per_km=fleet.cost_per_km,
        co2_per_km=fleet.co2_per_km,
        max_km=np.minimum(fleet.max_km, _longest_route(problem)) * SLACK,
        pace=fleet.pace,
        starts_at=np.ascontiguousarray(problem.starts_at),
        barred=np.ascontiguousarray(barred),
        closing_cost=float(problem.closing_cost.sum()),
        depot_cost=problem.depot_cost - problem.closing_cost,
        depot_capacity=problem.depot_capacity * SLACK,
        stays_open=problem.depot_exists if problem.depot_count else problem.always_open,
        uses_all_depots=problem.depot_count is not None,
    )
