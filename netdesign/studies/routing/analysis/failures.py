"""Routes without one depot or pipeline.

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
from netdesign.studies.routing.fleet import Fleet
from netdesign.studies.routing.plan import with_loads_dropped_early
from netdesign.studies.routing.problem import RoutingProblem, build_problem
from netdesign.studies.routing.results import CLOSED_DOWN, CLOSING_ITEM, COSTS, DEPOTS, EXISTING, OPENED
from netdesign.studies.routing.solve.cuts import likely_cuts
from netdesign.studies.routing.solve.explain import obstacles
from netdesign.studies.routing.solve.solver import RoutingSolver
from netdesign.studies.routing.tabulate import road_legs
from netdesign.studies.routing.tours import drive
from netdesign.studies.routing.trunk import Lots, Trunk

_RELIEF = "\0"  # An id that no table can hold.
_TRIPS_A_DELIVERY = 20  # What a usual delivery that is not made costs, in the dearest trips.
_TRIPS_A_STOP = 2  # And what any costs on top of that, however small it is.
_SHARE_WITHOUT_RELIEF = 0.7  # Of the time, for a plan that still serves all.
_COST = Goal({"cost": 1})


def replan(inputs: Inputs, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """New routes from the plan's other depots. None if the time ran out before there was a plan."""
    paid = {row["depot"]: row["fixed_cost"] for row in DEPOTS.rows(plan)}
    closing = sum(row["cost"] for row in COSTS.rows(plan) if row["item"] == CLOSING_ITEM)
    in_use = [row["depot"] for row in DEPOTS.rows(plan) if row["status"] in (EXISTING, OPENED)]
    if not (working := [depot for depot in in_use if (depot,) != failed]):
        return Replan(needs(inputs), sum(paid.values()) + closing, 0.0)
    out = {row["depot"] for row in DEPOTS.rows(plan) if row["status"] == CLOSED_DOWN or (row["depot"],) == failed}
    inputs = _without(_with_depots(inputs, paid, working), out, failed)
    problem, best = build_problem(inputs, only_from=working), None
    if not any(finding.blocks for finding in (*check_totals(inputs), *obstacles(problem))):
        best, _ = best_found(RoutingSolver(problem, "auto", seed), _COST, budget.share(_SHARE_WITHOUT_RELIEF))
    problem = problem.cut_as(best.decisions.cut if best else likely_cuts(problem, _COST.weights)[0])
    relieved = _with_relief(problem)
    best = best or best_found(RoutingSolver(relieved, "auto", seed), _COST, budget)[0]
    if best is None:
        return None
    depot = len(problem.depot_sites)
    missed = [tour for tour in best.decisions.tours if tour.depot == depot]
    real = replace(
        best.decisions,
        tours=tuple(tour for tour in best.decisions.tours if tour.depot != depot),
        shipments=tuple(shipment for shipment in best.decisions.shipments if shipment.depot != depot),
    )
    return Replan(
        by_site((inputs.places[problem.site_of[s]].id, problem.quantity[s]) for tour in missed for s in tour.stops),
        best.objectives["cost"] + closing - sum(drive(relieved, tour).cost for tour in missed),
        float(sum(leg["risk"] for leg in road_legs(problem, with_loads_dropped_early(problem, real)))),
    )


def _with_depots(inputs: Inputs, paid: dict[str, float], working: list[str]) -> Inputs:
    """The other depots stay, with no room and no customer, so that the distances need not be measured again."""

    def settled(site: Record) -> Record:
        room = site["capacity"] if site["id"] in working else 0.0
        return site.changed(status="existing", fixed_cost=paid[site["id"]], closing_cost=None, capacity=room)

    changed = {site["id"]: settled(site) for site in depots(inputs)}
    return replace(inputs, settings=inputs.settings | {"depot_count": "auto"}).with_tables(
        sites=[changed.get(site["id"], site) for site in inputs.tables["sites"]],
        pins=[],
    )


def _without(inputs: Inputs, sites: set[str], failed: Part) -> Inputs:
    """Those sites send nothing, and the pipeline that failed carries nothing."""
    lines = [r for r in inputs.tables["pipelines"] if r["from"] not in sites and (r["from"], r["to"]) != failed]
    return inputs.with_tables(
        supply=[row.changed(quantity=0.0) if row["site"] in sites else row for row in inputs.tables["supply"]],
        pipelines=[row for row in lines if row["to"] not in sites],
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
    """The make-believe depot, vehicle and plants come last. Its vehicle has no range, so it takes one stop a trip."""
    real, nodes = problem.inputs, len(problem.site_of)
    site = blank_record("sites").changed(id=_RELIEF, kind="depot", lon=0.0, lat=0.0)
    vehicle = blank_record("vehicles").changed(id=_RELIEF, home=_RELIEF, capacity=float(problem.quantity.max()))
    inputs = real.with_tables(
        sites=[*real.tables["sites"], site],
        vehicles=[*real.tables["vehicles"], vehicle.changed(role="delivery", max_km=0.0)],
    )
    leg_cost, leg_minutes = np.full((2, len(problem.fleet.ids) + 1, nodes + 1, nodes + 1), np.nan)
    for own, tariffs in ((leg_cost, problem.leg_cost), (leg_minutes, problem.leg_minutes)):
        own[: len(tariffs), :-1, :-1] = tariffs
    shares = problem.quantity / problem.quantity.mean()
    leg_cost[-1, :, : problem.deliveries] = _dearest_trip(problem) * (_TRIPS_A_STOP + _TRIPS_A_DELIVERY * shares)
    return _Relieved(
        inputs=inputs,
        distances=problem.distances,
        demand=problem.demand,
        may_cut=np.zeros_like(problem.may_cut),  # The prices above are for this cut.
        cut=problem.cut,
        site_of=np.r_[problem.site_of, len(real.places)],
        km=np.pad(problem.km, (0, 1)),
        fleet=Fleet(inputs, "delivery"),
        leg_cost=leg_cost,
        leg_minutes=leg_minutes[: len(leg_minutes) if len(problem.leg_minutes) else 0],
        closed=np.pad(problem.closed, ((0, min(1, len(problem.closed))), (0, 1), (0, 1))),
        trunk=problem.trunk and _with_free_stock(problem.trunk, len(real.places), problem.product_demand),
        may_serve=np.pad(problem.may_serve, ((0, 0), (0, 1)), constant_values=True),
    )


def _with_free_stock(trunk: Trunk, site: int, demand: np.ndarray) -> Trunk:
    """At the make-believe depot's own site, of each product."""
    plants, added, lots = len(trunk.sites), np.arange(len(demand)), trunk.lots
    pairs = (0, len(added)), (0, 1)
    is_at = np.pad(trunk.is_at, pairs)
    is_at[plants:, -1] = True
    unit = {name: np.pad(values, pairs[0]) for name, values in lots.unit.items()}
    return replace(
        trunk,
        sites=np.pad(trunk.sites, pairs[0], constant_values=site),
        product=np.r_[trunk.product, added],
        has_quota=np.pad(trunk.has_quota, pairs[0]),
        lots=Lots(np.r_[lots.plant, plants + added], np.r_[lots.quantity, demand], unit),
        is_at=is_at,
        may_stock=np.pad(trunk.may_stock, pairs, constant_values=True),
        is_closed=np.pad(trunk.is_closed, (*pairs, (0, 0))),
        allowed=np.pad(trunk.allowed, (*pairs, (0, 0))),
        km=np.pad(trunk.km, (*pairs, (0, 0))),
        trip={name: np.pad(values, (*pairs, (0, 0))) for name, values in trunk.trip.items()},
    )


def _dearest_trip(problem: RoutingProblem) -> float:
    """To one customer, with its stock."""
    fleet, homes = problem.fleet, slice(problem.deliveries, None)
    km = problem.km[homes] + problem.km[:, homes].T
    dearest = float((fleet.fixed_cost + fleet.cost_per_km * km[km < math.inf].max(initial=0)).max())
    dearest += 2 * float(np.nan_to_num(problem.leg_cost).max(initial=0))
    if trunk := problem.trunk:
        trip = trunk.trip["cost"][trunk.allowed].max(initial=0)
        unit_cost = trunk.lots.unit["cost"].max(initial=0) + trunk.pipes.unit_cost.sum() / len(problem.products)
        dearest += float(trip * len(problem.products) + unit_cost * problem.quantity.mean())
    return dearest or 1.0
