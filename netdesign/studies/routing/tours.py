"""One vehicle's round: its figures, the rules that it breaks, and the order of its stops."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.messages import msg
from netdesign.studies.routing.problem import RoutingProblem

CAN_BE_DRIVEN = msg("a route can be driven")
PINS_ARE_KEPT = msg("pins are kept")
_STARTS_AT_HOME = msg("a vehicle starts from its home")
_WITHIN_CAPACITY = msg("a vehicle carries no more than its capacity")
_WITHIN_RANGE = msg("a route is within its vehicle's range")
_WITHIN_HOURS = msg("service starts within opening hours")
LANES_ARE_OPEN = msg("no closed lane is driven")
_GOES_ALONE = msg("a full load has a route of its own")
_TIE = 1e-12  # The share by which a sum of the same legs, taken backwards, can differ.

DepotSet = tuple[int, ...]  # In rising order.


class Tour(NamedTuple):
    """A delivery route. The word keeps it apart from a run's `Route`, which is the road between two sites."""

    vehicle: int
    depot: int
    stops: tuple[int, ...]  # Deliveries.


class Drive(NamedTuple):
    """What it takes to drive a tour."""

    km: float  # Infinite if a leg has no road.
    load: float
    cost: float
    co2: float
    times: tuple[float, ...]  # Of leaving, each start of service and the return. Empty without a speed.
    broken: tuple[str, ...]  # The rules that it breaks.


def nodes_of(problem: RoutingProblem, tour: Tour) -> np.ndarray:
    """From its depot and back to it."""
    depot = problem.deliveries + tour.depot
    return np.array([depot, *tour.stops, depot])


def drive(problem: RoutingProblem, tour: Tour) -> Drive:
    """Measure a tour, and check the rules that concern it alone."""
    fleet, vehicle, nodes = problem.fleet, tour.vehicle, nodes_of(problem, tour)
    legs = problem.km[nodes[:-1], nodes[1:]]
    km, load = float(legs.sum()), float(problem.quantity[nodes[1:-1]].sum())
    if km == math.inf:
        return Drive(km, load, math.inf, math.inf, (), (CAN_BE_DRIVEN,))

    def by_leg(tariffs: np.ndarray, per_km: float) -> np.ndarray:
        agreed = tariffs[vehicle, nodes[:-1], nodes[1:]] if len(tariffs) else np.nan
        return np.where(np.isnan(agreed), per_km * legs, agreed)

    times: list[float] = []
    if fleet.pace[vehicle]:
        times = _times(problem, nodes.tolist(), by_leg(problem.leg_minutes, fleet.pace[vehicle]).tolist())
    rules = {
        _STARTS_AT_HOME: problem.starts_at[vehicle, tour.depot],
        PINS_ARE_KEPT: problem.may_serve[nodes[1:-1], tour.depot].all(),
        _WITHIN_CAPACITY: load <= fleet.capacity[vehicle] * SLACK,
        _WITHIN_RANGE: km <= fleet.max_km[vehicle] * SLACK,
        _WITHIN_HOURS: not times or (times[1:] <= problem.closes[nodes[1:]] * SLACK).all(),
        LANES_ARE_OPEN: not len(problem.closed) or not problem.closed[vehicle, nodes[:-1], nodes[1:]].any(),
        _GOES_ALONE: len(tour.stops) < 2 or not problem.goes_alone[nodes[1:-1]].any(),
    }
    cost = float(fleet.fixed_cost[vehicle] + by_leg(problem.leg_cost, fleet.cost_per_km[vehicle]).sum())
    broken = tuple(rule for rule, holds in rules.items() if not holds)
    return Drive(km, load, cost, float(fleet.co2_per_km[vehicle] * km), tuple(times), broken)


def _times(problem: RoutingProblem, nodes: list[int], minutes: list[float]) -> list[float]:
    """Of leaving, each start of service and the return, for the minutes that each leg takes."""
    depot, opens, pauses, resumes, service = nodes[0], problem.opens, problem.pauses, problem.resumes, problem.service
    times = [float(opens[depot])]
    for before, node, travel in zip(nodes, nodes[1:], minutes, strict=False):
        arrival = times[-1] + service[before] + travel
        times.append(float(max(resumes[node] if arrival > pauses[node] else opens[node], arrival)))
    times[0] = times[1] - minutes[0]  # It need not leave only to wait, unless the depot is shut by then.
    if pauses[depot] < times[0] - service[depot] < resumes[depot] / SLACK:
        times[0] = float(pauses[depot] / SLACK + service[depot])
    return times


def shortened(problem: RoutingProblem, tour: Tour) -> Tour | None:
    """The tour with a stretch reversed (a 2-opt move), if that is lawful, shorter and no dearer."""
    nodes = nodes_of(problem, tour)
    km = problem.km[np.ix_(nodes, nodes)]
    onwards, backwards = np.diagonal(km, 1), np.diagonal(km, -1)
    first, last = np.triu_indices(len(tour.stops), 1)
    first, last = first + 1, last + 1
    ahead, back = np.r_[0, np.cumsum(onwards)], np.r_[0, np.cumsum(np.where(np.isfinite(backwards), backwards, 0))]
    before = ahead[last + 1] - ahead[first - 1]
    gain = before - (km[first - 1, last] + back[last] - back[first] + km[first, last + 1])
    for pair in sorted(np.flatnonzero(gain > (SLACK - 1) * ahead[-1]), key=lambda pair: -gain[pair]):
        start, end, stops = first[pair] - 1, last[pair], tour.stops
        other = tour._replace(stops=stops[:start] + stops[start:end][::-1] + stops[end:])
        driven = drive(problem, other)
        if not driven.broken and (not len(problem.leg_cost) or driven.cost <= drive(problem, tour).cost * (1 + _TIE)):
            return other
    return None


def straightened(problem: RoutingProblem, tours: Iterable[Tour]) -> tuple[Tour, ...]:
    """As short as reversals make them, in the order of their depots."""

    def shortest(tour: Tour) -> Tour:
        while better := shortened(problem, tour):
            tour = better
        return tour

    return tuple(sorted(map(shortest, tours), key=lambda tour: (tour.depot, tour)))


def dropping_load_early(problem: RoutingProblem, tour: Tour) -> Tour:
    """Of two directions that are as good, the one that carries its load less far, so that chance does not set risk."""

    def load_km(tour: Tour) -> tuple[float, tuple[int, ...]]:
        nodes = nodes_of(problem, tour)
        return float(np.cumsum(problem.km[nodes[:-2], nodes[1:-1]]) @ problem.quantity[nodes[1:-1]]), tour.stops

    other = tour._replace(stops=tour.stops[::-1])
    if not load_km(other) < load_km(tour):
        return tour
    was, now = drive(problem, tour), drive(problem, other)
    is_as_good = not now.broken and np.allclose((now.km, now.cost), (was.km, was.cost), rtol=_TIE, atol=0)
    return other if is_as_good and shortened(problem, other) is None else tour


def depot_loads(problem: RoutingProblem, tours: Sequence[Tour]) -> np.ndarray:
    """By depot: what the tours take from it."""
    loads = [problem.quantity[list(tour.stops)].sum() for tour in tours]
    return np.bincount([tour.depot for tour in tours], loads, len(problem.depot_sites))


def depot_cargoes(problem: RoutingProblem, tours: Sequence[Tour]) -> np.ndarray:
    """By [depot, product]: what the tours take from it."""
    cargoes = np.zeros((len(problem.depot_sites), len(problem.products)))
    for tour in tours:
        cargoes[tour.depot] += problem.cargo[list(tour.stops)].sum(axis=0)
    return cargoes


def open_depots(problem: RoutingProblem, tours: Sequence[Tour]) -> DepotSet:
    """Those that are always open, and those that the tours leave."""
    return tuple(sorted({tour.depot for tour in tours} | set(np.flatnonzero(problem.always_open).tolist())))
