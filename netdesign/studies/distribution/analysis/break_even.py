"""What each pipeline saves, by planning again without it, or with it if the plan does not use it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, Goal, gap
from netdesign.solving.proving import best_found
from netdesign.studies.distribution.plan import checked, plan_from_tables
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.solver import DistributionSolver


def _least_cost(problem: DistributionProblem, run: Run, plan: Plan, budget: Budget) -> tuple[float, float]:
    """With at least the plan's coverage: the best cost found, and a bound on it. Infinite means no plan."""
    goal = Goal({"cost": 1}, {"uncovered": plan.objectives["uncovered"]})
    start = checked(problem, plan_from_tables(problem, plan.tables))
    best, bound = best_found(DistributionSolver(problem, "auto", run.seed), goal, budget, start)
    return best.objectives["cost"] if best else math.inf, bound


def break_even_rows(
    problem: DistributionProblem, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]
) -> Iterator[ResultRow]:
    own = plan.objectives["cost"]
    own_bound = (plan.bound or 0.0) if run.objective.endswith("cost") else 0.0
    if run.status == "optimal" and run.objective != "uncovered":
        own_bound = own
    for number, line in enumerate(plan.tables["pipelines"]):
        if budget.stop_wanted():
            return
        is_it = np.arange(len(problem.limit)) == len(problem.trucks) + number
        name, build = problem.carrier_name(len(problem.trucks) + number), line["build_cost"]
        share = budget.share(1 / (len(problem.pipelines) - number))
        on_stage(f"Planning {'without' if line['quantity'] else 'with'} {name}")
        if line["quantity"]:
            with_it, with_bound = own - build, max(0.0, own_bound - build)
            without, without_bound = _least_cost(
                replace(problem, limit=np.where(is_it, 0, problem.limit)), run, plan, share
            )
        else:
            free = replace(problem, build_cost=problem.build_cost * ~is_it)
            with_it, with_bound = _least_cost(free, run, plan, share) if build else (own, own_bound)
            without, without_bound = own, own_bound
        if budget.stop_wanted():
            return
        # A plan without the pipeline is also one with it.
        with_it = min(with_it, without)
        is_proven = without_bound == math.inf or (
            without < math.inf and max(gap(without, without_bound), gap(with_it, with_bound)) <= PROOF_GAP
        )
        even, low, high = without - with_it, max(0.0, without_bound - with_it), without - with_bound
        figures = {
            "cost_with": with_it + build,
            "cost_without": without,
            "saving": even - build,
            "break_even": even,
            "at_least": even if is_proven else low,
            "at_most": even if is_proven else high,
        }
        yield {
            "from": line["from"],
            "to": line["to"],
            "build_cost": build,
            **{key: value if value < math.inf else None for key, value in figures.items()},
            "verdict": _verdict(build, even, figures["at_least"], figures["at_most"]),
            "proven": is_proven,
        }


def _verdict(build: float, even: float, low: float, high: float) -> str:
    if low == math.inf:
        return msg("needed: no plan covers as much without it")
    if even == math.inf:
        return msg("unknown: no plan was found without it. Allow more time")
    if not build and high <= 0:
        return msg("saves nothing")
    if low > build or high <= build:
        return "pays" if low > build else msg("does not pay")
    return msg("probably pays") if even > build else msg("probably does not pay")
