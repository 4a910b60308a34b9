"""Why a customer cannot be served, or no plan exists, in the planner's terms."""

from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import csgraph_from_dense, dijkstra

from netdesign.domain.legs import SLACK, is_in_range
from netdesign.errors import Finding
from netdesign.messages import msg, plural
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.solve.assignment import within_stock
from netdesign.studies.routing.tours import Tour, drive
from netdesign.studies.routing.trunk import Trunk
from netdesign.text import clock, listing, readable, unit_label

_CLOSURES_MAY_BE_WHY = Finding(
    msg("Closures shut some lanes for the whole span, and a plan may exist without them."), "", "infeasible", "closures"
)


def obstacles(problem: RoutingProblem) -> Iterator[Finding]:
    """What rules out every plan, and can be seen without a search."""
    pairs = np.argwhere(problem.starts_at).tolist()
    if not pairs:
        message = msg("No delivery vehicle has its home at a depot. Correct their home, or leave it blank.")
        yield Finding(message, severity="infeasible", table="vehicles")
        return
    is_stocked = np.ones(len(problem.depot_sites), bool)
    if problem.trunk:
        if unstocked := list(_products_out_of_reach(problem, problem.trunk)):
            yield from unstocked
            return
        is_stocked &= problem.trunk.reaches.any(axis=1)
    pairs = [pair for pair in pairs if is_stocked[pair[1]]]
    yield from _overfull_depots(problem)
    problem = within_stock(problem)

    def can_be_served_alone(stop: int) -> bool:
        roomy = (pair for pair in pairs if problem.quantity[stop] <= problem.depot_capacity[pair[1]] * SLACK)
        nearest_first = sorted(roomy, key=lambda pair: problem.km[stop, problem.deliveries + pair[1]])
        return any(not drive(problem, Tour(vehicle, depot, (stop,))).broken for vehicle, depot in nearest_first)

    if doubtful := [stop for stop in range(problem.deliveries) if not can_be_served_alone(stop)]:
        # Distances may break the triangle inequality, so only the shortest way through other stops proves anything.
        homes = problem.deliveries + np.arange(len(problem.depot_sites))
        out, back = (
            dijkstra(csgraph_from_dense(km, null_value=np.inf), indices=homes)
            for km in (problem.open_km, problem.open_km.T)
        )
        for stop in doubtful:
            own = np.array([pair for pair in pairs if problem.may_serve[stop, pair[1]]])
            if message := _why_not(problem, stop, own, out[:, stop], back[:, stop]):
                yield Finding(message, severity="infeasible", site=problem.inputs.places[problem.site_of[stop]].id)


def _products_out_of_reach(problem: RoutingProblem, trunk: Trunk) -> Iterator[Finding]:
    for product in np.flatnonzero(~trunk.reaches[problem.starts_at.any(axis=0)].any(axis=0)).tolist():
        message = msg("No trunk vehicle can reach a depot from a plant. Raise its max_km, or correct its home.")
        if len(problem.products) > 1 or not trunk.fleet.ids:
            message = msg(
                "No trunk vehicle or pipeline can bring {product} to a depot. Add a trunk vehicle for it, raise "
                "one's max_km, or correct its home.",
                product=problem.products[product],
            )
        yield Finding(message, severity="infeasible", table="vehicles")
        if trunk.is_closed[trunk.product == product].any():
            yield _CLOSURES_MAY_BE_WHY


def _overfull_depots(problem: RoutingProblem) -> Iterator[Finding]:
    unit, may_serve = unit_label(problem.inputs.project.setting("unit")), problem.may_serve
    is_pinned = may_serve & (may_serve.sum(axis=1, keepdims=True) == 1) & (len(problem.depot_sites) > 1)
    pinned = problem.quantity @ is_pinned
    for depot in np.flatnonzero(pinned > problem.depot_capacity * SLACK).tolist():
        message = msg(
            "The sites that are pinned to {depot} need {quantity} {unit}, and it handles {capacity} "
            "{unit}. Remove a pin, or raise its capacity.",
            depot=problem.depot_name(depot),
            quantity=readable(pinned[depot]),
            unit=unit,
            capacity=readable(problem.depot_capacity[depot]),
        )
        yield Finding(message, severity="infeasible", table="pins")


def _why_not(problem: RoutingProblem, stop: int, pairs: np.ndarray, out: np.ndarray, back: np.ndarray) -> str:
    """Why none of the `pairs` of vehicle and depot can serve the stop, or nothing if one might.

    `out` and `back` are by depot: the least km to the stop and from it.
    """
    if not problem.may_serve[stop].any():
        return msg(
            "No depot that may serve {site} can be stocked with all its products. Add supply or a trunk vehicle, "
            "or plan one product at a time.",
            site=problem.name(stop),
        )
    if not len(pairs):
        return msg(
            "{site} is pinned to a depot without a vehicle or without stock. Change the pin.", site=problem.name(stop)
        )
    fleet, unit = problem.fleet, unit_label(problem.inputs.project.setting("unit"))
    name, quantity, (vehicles, depots) = problem.name(stop), problem.quantity[stop], pairs.T
    km = (out + back)[depots]
    if np.isinf(km).all() and len(problem.closed) and problem.closed[:, stop].any():
        return msg(
            "Closures cut {site} off from every depot for the whole span. Remove one, or add a depot.", site=name
        )
    if np.isinf(km).all():
        return msg(
            "{obstacle} cuts {site} off from every depot. Give a lane to it its km, draw a road, or add a depot there.",
            obstacle=problem.distances.obstacle,
            site=name,
        )
    possible = is_in_range(km, fleet.max_km[vehicles])
    if not possible.any():
        depot = depots[km.argmin()]
        return msg(
            "No vehicle can reach {site}: the round trip from the nearest depot, {depot}, is {km} km and "
            "the longest range there is {range} km. Raise max_km or add a depot.",
            site=name,
            depot=problem.depot_name(depot),
            km=readable(km.min()),
            range=readable(fleet.max_km[vehicles[depots == depot]].max()),
        )
    if problem.has_choice_of_cut[problem.customer_of[stop]]:
        quantity = 0  # Other loads may fit.
    room = np.minimum(problem.depot_capacity[depots], fleet.capacity[vehicles])
    if quantity > room[possible].max() * SLACK:
        return msg(
            "{site} needs {quantity} {unit} in one visit, and the depots and vehicles within reach handle "
            "{capacity} {unit} at most. Raise a depot's capacity.",
            site=name,
            quantity=readable(quantity),
            unit=unit,
            capacity=readable(room[possible].max()),
        )
    possible &= quantity <= room * SLACK
    homes, vehicles, depots = problem.deliveries + depots[possible], vehicles[possible], depots[possible]
    pace = 0 if len(problem.leg_minutes) else fleet.pace[vehicles]  # Tariffs may make any leg faster.
    arrival = problem.service_start(stop, problem.opens[homes] + problem.service[homes] + pace * out[depots])
    if arrival.min() > problem.closes[stop] * SLACK:
        return msg(
            "{site} closes at {closes}, and no vehicle can be there before {earliest}. Widen its hours, open a "
            "depot earlier, or add a nearer depot.",
            site=name,
            closes=clock(problem.closes[stop]),
            earliest=clock(arrival.min()),
        )
    returns = np.where(
        arrival <= problem.closes[stop] * SLACK, arrival + problem.service[stop] + pace * back[depots], np.inf
    )
    if (returns > problem.closes[homes] * SLACK).all():
        return msg(
            "No vehicle can serve {site} and be back before its depot closes. Keep a depot open later.", site=name
        )
    return ""


def explain(problem: RoutingProblem) -> Iterator[Finding]:
    """For a problem that is proven to have no plan, though it has no obstacle."""
    yield _do_not_fit(problem)
    trunk = problem.trunk
    if len(problem.closed) or (trunk and trunk.is_closed.any()):
        yield _CLOSURES_MAY_BE_WHY
    if trunk and not trunk.is_plain:
        message = msg(
            "Each depot must also get each product within the plants' supply, the quotas and the pipelines' "
            "capacities, and a trunk trip carries one product. A plan may exist with more of these."
        )
        yield Finding(message, severity="infeasible", table="supply")
    if sites := kept_whole(problem, only_if_scarce=True):
        yield Finding(kept_whole_note(sites), severity="infeasible", table="vehicles")


def kept_whole(problem: RoutingProblem, *, only_if_scarce: bool = False) -> list[str]:
    """The customers who get one visit from a large vehicle, where smaller ones would be cheaper, or are not scarce."""
    fleet, trips = problem.fleet, problem.direct_trips({"cost": 1}).min(axis=2)
    visits = np.ceil(problem.demand / fleet.capacity[:, None] / SLACK)
    is_small = (visits > 1) & (visits <= fleet.count[:, None]) & np.isfinite(trips)
    whole, cut = (np.where(able, trips * visits, np.inf).min(axis=0) for able in (visits == 1, is_small))
    if only_if_scarce:
        whole = np.where(((visits == 1) & np.isinf(fleet.count)[:, None]).any(axis=0), 0, np.inf)
    return [problem.name(stop) for stop in problem.first_deliveries[~problem.may_cut & (cut * SLACK < whole)]]


def kept_whole_note(sites: list[str]) -> str:
    return msg(
        "A demand that one vehicle can carry is never cut, though smaller vehicles might serve {sites} better. "
        "To compare, set the count of the larger vehicles to 0.",
        sites=listing(sites, 3),
    )


def _do_not_fit(problem: RoutingProblem) -> Finding:
    routes = problem.fleet.count.sum()
    fleet = (
        plural("with {count:,} route", "with {count:,} routes", int(routes))
        if routes < np.inf
        else msg("from these depots")
    )
    message = msg(
        "The {deliveries} deliveries cannot all be made {fleet}: they do not fit together within the "
        "capacities, ranges and opening hours, as each is made whole by one vehicle. Raise a vehicle's count "
        "or capacity, a depot's capacity, or the trunk fleet.",
        deliveries=problem.deliveries,
        fleet=fleet,
    )
    return Finding(message, severity="infeasible", table="vehicles")
