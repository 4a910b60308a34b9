"""The days without one hub, depot or pipeline.

A make-believe stock and pipeline bring what real ones cannot, at a price above that of any real delivery.
"""

import math
from dataclasses import fields, replace

import numpy as np

from netdesign.domain.risk import Risk
from netdesign.project.inputs import Inputs
from netdesign.project.run import Plan
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.proving import best_found
from netdesign.studies.distribution.nodes import DAILY, TANK, Nodes
from netdesign.studies.distribution.plan import evaluate
from netdesign.studies.distribution.problem import DistributionProblem, Ways, build_problem
from netdesign.studies.distribution.results import BUILDING, COSTS, NOT_BUILT, PIPELINES
from netdesign.studies.distribution.solve.search.setup import Search
from netdesign.studies.distribution.solve.solver import DistributionSolver
from netdesign.studies.replanning import Part, Replan, by_site

_TIMES_DEARER = 1000


def replan(inputs: Inputs, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
    """With the least unserved and then the least cost, and no new pipeline. None if time ran out."""
    real = build_problem(_without(inputs, plan, failed))
    price = _TIMES_DEARER * Search(real).dearest_unit
    problem = _with_relief(real, price)
    goal = Goal({"cost": 1, "uncovered": price * problem.total_ordered})
    best, _ = best_found(DistributionSolver(problem, "auto", seed), goal, budget)
    if best is None:
        return None
    ways, nodes, found = problem.ways, problem.nodes, evaluate(problem, best.decisions)
    sent = np.bincount(best.decisions.way, best.decisions.amount, len(ways.size)) * ways.size
    relief = np.bincount(ways.target, sent * (ways.carrier == problem.relief), len(nodes))
    risk, starts, ends = Risk(inputs, problem.distances), nodes.site[ways.origin], nodes.site[ways.target]
    road_risk = sum(
        risk.of_load(problem.distances.index(starts[way], ends[way]), problem.product[way], sent[way])
        for way in np.flatnonzero((sent > 0) & ~problem.is_pumped)
    )
    built = next(row["cost"] for row in COSTS.rows(plan) if row["item"] == BUILDING)
    return Replan(
        by_site((inputs.places[site].id, lack) for site, lack in zip(nodes.site, relief + found.missed, strict=True)),
        float(best.objectives["cost"] - price * relief.sum() + built),
        float(road_risk),
    )


def _without(inputs: Inputs, plan: Plan, failed: Part) -> Inputs:
    """A hub or depot that fails loses its tanks and pipelines, and keeps its own demand as a station."""
    site = failed[0] if len(failed) == 1 else None
    planned = {(row["from"], row["to"]): row for row in PIPELINES.rows(plan) if row["status"] != NOT_BUILT}
    return inputs.with_tables(
        sites=[row.changed(kind="station") if row["id"] == site else row for row in inputs.tables["sites"]],
        storage=[row for row in inputs.tables["storage"] if row["site"] != site],
        pipelines=[
            row.changed(status="existing", build_cost=0.0) if planned[ends]["quantity"] else row
            for row in inputs.tables["pipelines"]
            if (ends := (row["from"], row["to"])) in planned and ends != failed and site not in ends
        ],
    )


def _with_relief(problem: DistributionProblem, price: float) -> DistributionProblem:
    """Its tanks, one for each product, and its carrier come last."""
    nodes, products, carrier = problem.nodes, np.arange(len(problem.quota)), len(problem.limit)
    own = {
        "kind": TANK,
        "product": products,
        "initial": 2 * (nodes.need.sum() + nodes.final.sum()),
        "capacity": math.inf,
        "first_day": 1,
        "last_day": problem.days,
        "row": -1,
    }

    def extended(name: str) -> np.ndarray:
        values = getattr(nodes, name)
        added = np.broadcast_to(own.get(name, 0), (len(products), *values.shape[1:]))
        return np.concatenate([values, added.astype(values.dtype)])

    needy = np.flatnonzero((nodes.kind <= DAILY) & (nodes.owed > 0).any(axis=1))
    relief = Ways(*np.broadcast_arrays(needy, len(nodes) + nodes.product[needy], carrier, 0, 1, 1.0, price, 0.0))
    order = np.argsort(np.r_[problem.ways.target, needy], kind="stable")
    return replace(
        problem,
        nodes=Nodes(**{field.name: extended(field.name) for field in fields(Nodes)}),
        ways=Ways(*(np.concatenate(pair)[order] for pair in zip(problem.ways, relief, strict=True))),
        is_closed=np.pad(problem.is_closed, ((0, len(needy)), (0, 0)))[order],
        limit=np.r_[problem.limit, math.inf],
        build_cost=np.r_[problem.build_cost, 0],
        relief=carrier,
    )
