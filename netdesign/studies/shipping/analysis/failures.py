"""The voyages without one port or anchorage."""

import math
from dataclasses import replace

import numpy as np

from netdesign.domain.legs import NEVER
from netdesign.project.run import Plan
from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, Goal, gap
from netdesign.solving.proving import best_found
from netdesign.studies.replanning import Part, Replan, by_site
from netdesign.studies.shipping.decision_tables import port_ids, read_decisions
from netdesign.studies.shipping.plan import ShippingDecisions, Tour, evaluate, lawful_solution
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.solve.solver import ShippingSolver

# What going short costs, in dearest deliveries. The search weighs costs badly beside the first, hence the second.
_TIMES_DEARER = (1000, 10)


def replan(problem: ShippingProblem, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """From the plan's tours that the failure leaves alone."""
    problem = _without(problem, failed)
    lasting = _lasting_tours(problem, plan)
    plans = [lasting] if lawful_solution(problem, lasting) else []
    for done, times in enumerate(_TIMES_DEARER):
        price = np.full(problem.ports.need.shape, times * _dearest_unit(problem))
        dear = replace(problem, ports=problem.ports._replace(shortage_cost=price))
        start = lawful_solution(dear, plans[-1]) if plans else None
        share = budget.share(1 / (len(_TIMES_DEARER) - done))
        best, bound = best_found(ShippingSolver(dear, "auto", seed), Goal({"cost": 1}), share, start)
        if best is None:
            break
        plans.append(best.decisions)
        if gap(best.objectives["cost"], bound) <= PROOF_GAP:
            break
    return min((_as_replan(problem, each) for each in plans), key=lambda each: each.order, default=None)


def _lasting_tours(problem: ShippingProblem, plan: Plan) -> ShippingDecisions:
    """Those that are lawful by themselves. Today's network may have more tours than shuttles."""
    by_shuttle: dict[int, Tour] = {}
    for tour in read_decisions(problem, plan.tables):
        by_shuttle.setdefault(tour.shuttle, tour)
    return tuple(tour for tour in by_shuttle.values() if lawful_solution(problem, (tour,)))


def _as_replan(problem: ShippingProblem, decisions: ShippingDecisions) -> Replan:
    figures = evaluate(problem, decisions)
    return Replan(by_site(zip(port_ids(problem), figures.unmet, strict=True)), figures.objectives["cost"], None)


def _without(problem: ShippingProblem, failed: Part) -> ShippingProblem:
    """A port that fails neither loads nor takes calls, but its stock still meets its demand."""
    ships, shuttles = (
        np.array([(row["home"],) == failed for row in rows]) for rows in (problem.ships, problem.shuttles)
    )
    is_shut = [(port,) == failed for port in port_ids(problem)]
    return replace(
        problem,
        fleet=problem.fleet._replace(ready=np.where(ships[:, None] | shuttles, NEVER, problem.fleet.ready)),
        ports=problem.ports._replace(berths=np.where(is_shut, 0.0, problem.ports.berths)),
    )


def _dearest_unit(problem: ShippingProblem) -> float:
    """About the most that it can cost to deliver one unit and hold it."""
    fleet = problem.fleet
    tour = fleet.fixed_cost.max() + 2 * fleet.leg_cost[fleet.leg_cost < math.inf].max(initial=0)
    return float((fleet.trip_cost.max() + tour) / fleet.size.min() + problem.held_until.max()) or 1.0
