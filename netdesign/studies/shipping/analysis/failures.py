"""The voyages without one port or anchorage."""

import math
from dataclasses import replace

import numpy as np

from netdesign.project.run import Plan
from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, Goal, gap
from netdesign.solving.proving import best_found
from netdesign.studies.replanning import Part, Replan, by_site
from netdesign.studies.shipping.plan import ShippingPlan, checked, evaluate, plan_from_tables
from netdesign.studies.shipping.problem import NEVER, ShippingProblem
from netdesign.studies.shipping.solve.solver import ShippingSolver

# What going short costs, in dearest deliveries. The search weighs costs badly beside the first, hence the second.
_TIMES_DEARER = (1000, 10)


def replan(problem: ShippingProblem, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """From the plan's tours that the failure leaves alone."""
    problem = _without(problem, failed)
    lasting = tuple(tour for tour in plan_from_tables(problem, plan.tables) if checked(problem, (tour,)))
    plans = [lasting] if checked(problem, lasting) else []
    for done, times in enumerate(_TIMES_DEARER):
        price = np.full(problem.ports.need.shape, times * _dearest_unit(problem))
        dear = replace(problem, ports=problem.ports._replace(shortage_cost=price))
        start, share = checked(dear, plans[-1]) if plans else None, budget.share(1 / (len(_TIMES_DEARER) - done))
        best, bound = best_found(ShippingSolver(dear, "auto", seed), Goal({"cost": 1}), share, start)
        plans += [best.decisions] if best else []
        if not best or gap(best.objectives["cost"], bound) <= PROOF_GAP:
            break
    return min((_figures(problem, each) for each in plans), key=lambda each: each.order, default=None)


def _figures(problem: ShippingProblem, plan: ShippingPlan) -> Replan:
    found, places = evaluate(problem, plan), problem.inputs.places
    unmet = found.short[:, -1] if problem.ports.is_backlog else found.short.sum(axis=1)
    unserved = by_site((places[site].id, amount) for site, amount in zip(problem.ports.site, unmet, strict=True))
    return Replan(unserved, sum(found.costs.values()), None)


def _without(problem: ShippingProblem, failed: Part) -> ShippingProblem:
    """A port that fails neither loads nor takes calls, but its stock still meets its demand."""
    ships, shuttles = (
        np.array([(row["home"],) == failed for row in rows]) for rows in (problem.ships, problem.shuttles)
    )
    is_shut = [(problem.inputs.places[site].id,) == failed for site in problem.ports.site]
    return replace(
        problem,
        fleet=problem.fleet._replace(ready=np.where(ships[:, None] | shuttles, NEVER, problem.fleet.ready)),
        ports=problem.ports._replace(berths=np.where(is_shut, 0.0, problem.ports.berths)),
    )


def _dearest_unit(problem: ShippingProblem) -> float:
    fleet = problem.fleet
    tour = fleet.fixed_cost.max() + 2 * fleet.leg_cost[fleet.leg_cost < math.inf].max(initial=0)
    return float((fleet.trip_cost.max() + tour) / fleet.size.min() + problem.held_until.max()) or 1.0
