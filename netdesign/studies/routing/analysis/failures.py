"""Routes without one depot.

Where they cannot serve all, a make-believe depot and vehicle take the rest, at a price above that of any real trip.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from netdesign.project.inputs import Inputs, Record, blank_record
from netdesign.project.run import Plan
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.proving import best_found
from netdesign.studies.replanning import Part, Replan, by_site
from netdesign.studies.routing.checks import check_totals, depots, needs
from netdesign.studies.routing.plan import RoutingDecisions, with_loads_dropped_early
from netdesign.studies.routing.problem import Fleet, RoutingProblem, Trunk, build_problem
from netdesign.studies.routing.results import CLOSED, DEPOTS
from netdesign.studies.routing.solve.explain import obstacles
from netdesign.studies.routing.solve.solver import RoutingSolver
from netdesign.studies.routing.tabulate import road_legs
from netdesign.studies.routing.tours import drive

_RELIEF = "\0"  # An id that no table can hold.
_TRIPS_A_DELIVERY = 20  # What a usual delivery that is not made costs, in the dearest trips.
_TRIPS_A_STOP = 2  # And what any costs on top of that, however small it is.
_SHARE_WITHOUT_RELIEF = 0.7  # Of the time, for a plan that still serves all.
_COST = Goal({"cost": 1})


def replan(inputs: Inputs, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """New routes from the plan's other depots. None if the time ran out before there was a plan."""
    paid = {row["depot"]: row["fixed_cost"] for row in DEPOTS.rows(plan)}
    working = [row["depot"] for row in DEPOTS.rows(plan) if row["status"] != CLOSED and (row["depot"],) != failed]
    if not working:
        return Replan(needs(inputs), sum(paid.values()), 0.0)
    inputs = _with_depots(inputs, paid, working)
    problem, best = build_problem(inputs), None
    if not any(finding.blocks for finding in (*check_totals(inputs), *obstacles(problem))):
        best, _ = best_found(RoutingSolver(problem, "auto", seed), _COST, budget.share(_SHARE_WITHOUT_RELIEF))
    relieved = _with_relief(problem)
    best = best or best_found(RoutingSolver(relieved, "auto", seed), _COST, budget)[0]
    if best is None:
        return None
    depot = len(problem.depot_sites)
    missed = [tour for tour in best.decisions.tours if tour.depot == depot]
    real = RoutingDecisions(
        tuple(tour for tour in best.decisions.tours if tour.depot != depot),
        tuple(shipment for shipment in best.decisions.shipments if shipment.depot != depot),
    )
    return Replan(
        by_site((inputs.places[problem.site_of[s]].id, problem.quantity[s]) for tour in missed for s in tour.stops),
        best.objectives["cost"] - sum(drive(relieved, tour).cost for tour in missed),
        float(sum(leg["risk"] for leg in road_legs(problem, with_loads_dropped_early(problem, real)))),
    )


def _with_depots(inputs: Inputs, paid: dict[str, float], working: list[str]) -> Inputs:
    """The other depots stay, with no room and no customer, so that the distances need not be measured again."""

    def settled(site: Record) -> Record:
        room = site["capacity"] if site["id"] in working else 0.0
        return site.changed(status="existing", fixed_cost=paid[site["id"]], capacity=room)

    changed = {site["id"]: settled(site) for site in depots(inputs)}
    return replace(inputs, settings=inputs.settings | {"depot_count": "auto"}).with_tables(
        sites=[changed.get(site["id"], site) for site in inputs.tables["sites"]],
        pins=[Record({"site": site, "from": depot}) for site in needs(inputs) for depot in working],
    )


@dataclass(frozen=True, eq=False)
class _Relieved(RoutingProblem):
    """No real vehicle starts from the make-believe depot."""

    @cached_property
    def starts_at(self) -> np.ndarray:
        starts_at = self.fleet.works_from(self.depot_sites)
        starts_at[:-1, -1] = False
        return starts_at


def _with_relief(problem: RoutingProblem) -> RoutingProblem:
    """The make-believe depot, vehicles and plant come last. Its vehicle has no range, so it takes one stop a trip."""
    real, total, nodes = problem.inputs, float(problem.quantity.sum()), len(problem.site_of)
    site = blank_record("sites").changed(id=_RELIEF, kind="depot", lon=0.0, lat=0.0)
    vehicle = blank_record("vehicles").changed(id=_RELIEF, home=_RELIEF, capacity=float(problem.quantity.max()))
    inputs = real.with_tables(
        sites=[*real.tables["sites"], site],
        vehicles=[
            *real.tables["vehicles"],
            vehicle.changed(role="delivery", max_km=0.0),
            vehicle.changed(role="trunk"),
        ],
    )
    leg_cost, leg_minutes = np.full((2, len(problem.fleet.ids) + 1, nodes + 1, nodes + 1), np.nan)
    for own, tariffs in ((leg_cost, problem.leg_cost), (leg_minutes, problem.leg_minutes)):
        own[: len(tariffs), :-1, :-1] = tariffs
    shares = problem.quantity / problem.quantity.mean()
    leg_cost[-1, :, : problem.deliveries] = _dearest_trip(problem) * (_TRIPS_A_STOP + _TRIPS_A_DELIVERY * shares)
    return _Relieved(
        inputs,
        problem.distances,
        np.r_[problem.site_of, len(real.places)],
        problem.quantity,
        np.pad(problem.km, (0, 1)),
        Fleet(inputs, "delivery"),
        leg_cost,
        leg_minutes[: len(leg_minutes) if len(problem.leg_minutes) else 0],
        problem.trunk and _with_free_stock(problem.trunk, inputs, total),
        np.pad(problem.may_serve, ((0, 0), (0, 1)), constant_values=True),
    )


def _with_free_stock(trunk: Trunk, inputs: Inputs, total: float) -> Trunk:
    allowed = np.pad(trunk.allowed, (0, 1))
    allowed[-1, -1, -1] = True
    return Trunk(
        Fleet(inputs, "trunk"),
        np.r_[trunk.sites, len(inputs.places) - 1],
        np.r_[trunk.supply, total],
        {name: np.r_[values, 0] for name, values in trunk.unit.items()},
        np.pad(trunk.may_stock, (0, 1), constant_values=True),
        allowed,
        np.pad(trunk.km, (0, 1)),
        {name: np.pad(values, (0, 1)) for name, values in trunk.trip.items()},
    )


def _dearest_trip(problem: RoutingProblem) -> float:
    """To one customer, with its stock."""
    fleet, homes = problem.fleet, slice(problem.deliveries, None)
    km = problem.km[homes] + problem.km[:, homes].T
    dearest = float((fleet.fixed_cost + fleet.cost_per_km * km[km < math.inf].max(initial=0)).max())
    dearest += 2 * float(np.nan_to_num(problem.leg_cost).max(initial=0))
    if trunk := problem.trunk:
        trip = trunk.trip["cost"][trunk.allowed].max(initial=0)
        dearest += float(trip + trunk.unit["cost"].max() * problem.quantity.mean())
    return dearest or 1.0
