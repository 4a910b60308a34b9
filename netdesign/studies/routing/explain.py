"""Why a customer cannot be served, or no plan exists, in the planner's terms."""

from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import csgraph_from_dense, dijkstra

from netdesign.errors import Finding
from netdesign.studies.routing.plan import Tour, drive
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.rules import SLACK
from netdesign.text import clock, counted, readable


def obstacles(problem: RoutingProblem) -> Iterator[Finding]:
    pairs = np.argwhere(problem.starts_at).tolist()
    if not pairs:
        message = "No delivery vehicle has its home at a depot. Correct their home, or leave it blank."
        yield Finding(message, severity="infeasible", table="vehicles")
        return
    is_stocked = np.ones(len(problem.depot_sites), bool)
    if problem.trunk:
        is_stocked &= problem.trunk.allowed.any(axis=(0, 2))
    if not is_stocked[problem.starts_at.any(axis=0)].any():
        message = "No trunk vehicle can reach a depot from a plant. Raise its max_km, or correct its home."
        yield Finding(message, severity="infeasible", table="vehicles")
        return
    pairs = [pair for pair in pairs if is_stocked[pair[1]]]
    yield from _overfull_depots(problem)

    def can_be_served_alone(stop: int) -> bool:
        roomy = (pair for pair in pairs if problem.quantity[stop] <= problem.depot_capacity[pair[1]] * SLACK)
        nearest_first = sorted(roomy, key=lambda pair: problem.km[stop, problem.deliveries + pair[1]])
        return any(not drive(problem, Tour(vehicle, depot, (stop,))).fault for vehicle, depot in nearest_first)

    if doubtful := [stop for stop in range(problem.deliveries) if not can_be_served_alone(stop)]:
        # Distances may break the triangle inequality, so only the shortest way through other stops proves anything.
        homes = problem.deliveries + np.arange(len(problem.depot_sites))
        out, back = (
            dijkstra(csgraph_from_dense(km, null_value=np.inf), indices=homes) for km in (problem.km, problem.km.T)
        )
        for stop in doubtful:
            own = np.array([pair for pair in pairs if problem.may_serve[stop, pair[1]]])
            if message := _why_not(problem, stop, own, out[:, stop], back[:, stop]):
                yield Finding(message, severity="infeasible", site=problem.inputs.places[problem.site_of[stop]].id)


def _overfull_depots(problem: RoutingProblem) -> Iterator[Finding]:
    unit, may_serve = problem.inputs.project.setting("unit"), problem.may_serve
    pinned = problem.quantity @ (may_serve & (may_serve.sum(axis=1, keepdims=True) == 1) & (may_serve.shape[1] > 1))
    for depot in np.flatnonzero(pinned > problem.depot_capacity * SLACK).tolist():
        message = (
            f"The sites that are pinned to {problem.depot_name(depot)} need {readable(pinned[depot])} {unit}, and it "
            f"handles {readable(problem.depot_capacity[depot])} {unit}. Remove a pin, or raise its capacity."
        )
        yield Finding(message, severity="infeasible", table="pins")


def _why_not(problem: RoutingProblem, stop: int, pairs: np.ndarray, out: np.ndarray, back: np.ndarray) -> str:
    if not len(pairs):
        return f"{problem.name(stop)} is pinned to a depot without a vehicle or without stock. Change the pin."
    places, fleet, unit = problem.inputs.places, problem.fleet, problem.inputs.project.setting("unit")
    name, quantity, (vehicles, depots) = places[problem.site_of[stop]].name, problem.quantity[stop], pairs.T
    km = (out + back)[depots]
    if np.isinf(km).all():
        remedy = "Give a lane to it its km, draw a road, or add a depot there."
        return f"{problem.distances.obstacle} cuts {name} off from every depot. {remedy}"
    possible = np.isfinite(km) & (km <= fleet.max_km[vehicles] * SLACK)
    if not possible.any():
        depot = depots[km.argmin()]
        return (
            f"No vehicle can reach {name}: the round trip from the nearest depot, "
            f"{places[problem.depot_sites[depot]].name}, is {readable(km.min())} km and the longest range there is "
            f"{readable(fleet.max_km[vehicles[depots == depot]].max())} km. Raise max_km or add a depot."
        )
    room = np.minimum(problem.depot_capacity[depots], fleet.capacity[vehicles])
    if quantity > room[possible].max() * SLACK:
        return (
            f"{name} needs {readable(quantity)} {unit} in one visit, and the depots and vehicles within reach handle "
            f"{readable(room[possible].max())} {unit} at most. Raise a depot's capacity."
        )
    possible &= quantity <= room * SLACK
    homes, vehicles, depots = problem.deliveries + depots[possible], vehicles[possible], depots[possible]
    pace = fleet.pace[vehicles] * (not len(problem.leg_minutes))
    arrival = np.maximum(problem.opens[homes] + pace * out[depots], problem.opens[stop])
    if arrival.min() > problem.closes[stop] * SLACK:
        return (
            f"{name} closes at {clock(problem.closes[stop])}, and no vehicle can be there before "
            f"{clock(arrival.min())}. Widen its hours, open a depot earlier, or add a nearer depot."
        )
    returns = np.where(
        arrival <= problem.closes[stop] * SLACK, arrival + problem.service[stop] + pace * back[depots], np.inf
    )
    if (returns > problem.closes[homes] * SLACK).all():
        return f"No vehicle can serve {name} and be back before its depot closes. Keep a depot open later."
    return ""


def explain(problem: RoutingProblem) -> Finding:
    routes = problem.fleet.count.sum()
    fleet = f"with {counted(int(routes), 'route')}" if routes < np.inf else "from these depots"
    message = (
        f"The {problem.deliveries} deliveries cannot all be made {fleet}: they do not fit together within the "
        "capacities, ranges and opening hours, as each is made whole by one vehicle. Raise a vehicle's count or "
        "capacity, a depot's capacity, or the trunk fleet."
    )
    return Finding(message, severity="infeasible", table="vehicles")
