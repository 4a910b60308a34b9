"""The ways to cut a demand that no vehicle can carry: all of them for a proof, and the likely ones for the search."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from netdesign.domain.legs import SLACK
from netdesign.studies.routing.checks import MOST_DELIVERIES
from netdesign.studies.routing.problem import Cut, Loads, RoutingProblem, full_loads_in

_MOST_CHOICES = 400  # Deliveries that the exact model chooses among.
_MOST_SUMS = 5000  # Of one customer's full loads.
_DIGITS = ".11g"  # Sums that agree this far are one.
_REST_PAID_IN_FULL = 0.5  # A remainder shares its route with others, so it pays for this much of the room it leaves.
_LEAST_GAIN = 0.01  # The share by which the estimate must fall for another cut to be worth a trial.


def with_every_cut(problem: RoutingProblem) -> RoutingProblem | None:
    """With each full load and each remainder that any cut has, as a delivery. None if they are too many."""
    if not problem.has_choice_of_cut.any():
        return problem
    sizes, cut = sorted(set(problem.fleet.capacity.tolist()), reverse=True), list(problem.cut)
    for customer in np.flatnonzero(problem.has_choice_of_cut).tolist():
        demand = float(problem.demand[customer])
        counts = [full_loads_in(demand, size) for size in sizes]
        if sum(counts) > _MOST_CHOICES or (rests := _rests(demand, sizes)) is None:
            return None
        cut[customer] = Loads(tuple(np.repeat(sizes, counts).tolist()), rests)
    return problem.cut_as(tuple(cut)) if sum(len(full) + len(rests) for full, rests in cut) <= _MOST_CHOICES else None


def _rests(demand: float, sizes: Sequence[float]) -> tuple[float, ...] | None:
    """What full loads of those sizes can leave for one last visit."""
    sums = {format(0, _DIGITS): 0.0}
    for size in sizes:
        for start in list(sums.values()):
            more = (start + count * size for count in range(1, full_loads_in(demand, size) + 1))
            sums |= {format(total, _DIGITS): total for total in more if total * SLACK < demand}
            if len(sums) > _MOST_SUMS:
                return None
    return tuple(sorted(demand - total for total in sums.values() if demand - total <= max(sizes) * SLACK))


def likely_cuts(problem: RoutingProblem, weights: Mapping[str, float]) -> list[Cut]:
    """The problem's own, and any that may be cheaper or fit a limited fleet better. The most promising is first."""
    if not problem.has_choice_of_cut.any():
        return [problem.cut]
    fleet, weights = problem.fleet, weights if weights.keys() & {"cost", "co2"} else {"cost": 1}
    trips = problem.direct_trips(weights).min(axis=2)
    cheapest, is_limited = _cheapest_cut(problem, trips), np.isfinite(fleet.count).any()
    before, after = (
        sum(_estimate(fleet.capacity, trips[:, c], cut[c]) for c in np.flatnonzero(problem.has_choice_of_cut))
        for cut in (problem.cut, cheapest)
    )
    cuts = [cheapest, problem.cut] if is_limited or after < before * (1 - _LEAST_GAIN) else [problem.cut]
    if is_limited:
        cuts += [_cut_by(problem, trips, vehicle) for vehicle in np.unique(fleet.capacity, return_index=True)[1]]
    return [cut for cut in dict.fromkeys(cuts) if sum(len(full) + 1 for full, _ in cut) <= 2 * MOST_DELIVERIES]


def _estimate(capacity: np.ndarray, trip: np.ndarray, loads: Loads) -> float:
    """Of one customer's deliveries, for the value of a direct trip in each vehicle."""
    (rest,) = loads.rests
    share = rest / capacity + _REST_PAID_IN_FULL * (1 - rest / capacity)
    full = sum(loads.full.count(size) * trip[capacity >= size].min() for size in set(loads.full))
    return float(full + (trip * share)[rest <= capacity * SLACK].min(initial=np.inf))


def _cut_by(problem: RoutingProblem, trips: np.ndarray, vehicle: int) -> Cut:
    """Into loads of the vehicle's size, wherever one of that size can go."""
    size, cut = float(problem.fleet.capacity[vehicle]), list(problem.cut)
    can_go = np.isfinite(trips[problem.fleet.capacity == size]).any(axis=0)
    for customer in np.flatnonzero(problem.has_choice_of_cut & can_go).tolist():
        demand = float(problem.demand[customer])
        if (count := full_loads_in(demand, size)) <= MOST_DELIVERIES:
            cut[customer] = Loads.of(demand, [size] * count)
    return tuple(cut)


def _cheapest_cut(problem: RoutingProblem, trips: np.ndarray) -> Cut:
    """Customer by customer, from the dearest to reach, with the vehicles that those before have left."""
    capacity, cut = problem.fleet.capacity, list(problem.cut)
    left = _spare_vehicles(problem)
    choosing = np.flatnonzero(problem.has_choice_of_cut)
    for customer in choosing[np.argsort(-trips[:, choosing].min(axis=0), kind="stable")].tolist():
        demand, trip = float(problem.demand[customer]), trips[:, customer]
        least, best = math.inf, None
        for counts, last in _fillings(demand, capacity, trip, left):
            loads = Loads.of(demand, np.repeat(capacity, counts).tolist())
            share = 1 - (1 - _REST_PAID_IN_FULL) * (1 - loads.rests[0] / capacity[last])
            value = counts[counts > 0] @ trip[counts > 0] + share * trip[last]
            if value * SLACK < least or (value <= least * SLACK and loads == problem.cut[customer]):
                least, best, cut[customer] = value, (counts, last), loads
        if best:
            counts, last = best
            left -= counts
            left[last] -= cut[customer].rests[0] / capacity[last]
    return tuple(cut)


def _spare_vehicles(problem: RoutingProblem) -> np.ndarray:
    """By row: those left once each demand that is not cut has its room in the smallest vehicle that holds it."""
    capacity, left = problem.fleet.capacity, problem.fleet.count.copy()
    for demand in sorted(problem.demand[~problem.has_choice_of_cut].tolist(), reverse=True):
        if len(able := np.flatnonzero((demand <= capacity * SLACK) & (left > 0))):
            vehicle = able[capacity[able].argmin()]
            left[vehicle] -= 1 / math.floor(capacity[vehicle] * SLACK / demand)
    return left


def _fillings(
    demand: float, capacity: np.ndarray, trip: np.ndarray, left: np.ndarray
) -> Iterator[tuple[np.ndarray, int]]:
    """The full loads by vehicle, and the vehicle for the remainder: mostly of one kind, and topped up by others."""
    able = [vehicle for vehicle in np.argsort(trip / capacity, kind="stable").tolist() if trip[vehicle] < math.inf]
    for first, fewer, last in itertools.product(able, (0, 1), able):
        counts, rest = np.zeros(len(capacity), int), demand
        for turn, vehicle in enumerate([first, last, *able]):
            if turn and rest <= capacity[last] * SLACK:
                break
            spare = left[vehicle] - counts[vehicle] - (vehicle == last)
            count = int(max(0, min(full_loads_in(rest, capacity[vehicle]), spare) - (0 if turn else fewer)))
            counts[vehicle] += count
            rest -= count * capacity[vehicle]
        has_room = rest <= capacity[last] * SLACK * min(1, left[last] - counts[last])
        if has_room and counts.sum() <= MOST_DELIVERIES:
            yield counts, last
