"""What each pipeline saves, by planning again without it, or with it if the plan does not use it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, Goal, gap
from netdesign.solving.proving import best_found
from netdesign.studies.distribution.decision_tables import shown_decisions
from netdesign.studies.distribution.plan import if_lawful
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.results import (
    DOES_NOT_PAY,
    EXISTING,
    NEEDED,
    PAYS,
    PIPELINES,
    PROBABLY_DOES_NOT_PAY,
    PROBABLY_PAYS,
    SAVES_NOTHING,
    UNDECIDED,
    UNKNOWN,
)
from netdesign.studies.distribution.solve.solver import DistributionSolver

_CANDIDATES_SHARE = 0.8  # Of the time, where existing pipelines need runs too.


def _least_cost(problem: DistributionProblem, run: Run, plan: Plan, budget: Budget) -> tuple[float, float]:
    """With at least the plan's coverage: the best cost found, and a bound on it. Infinite means no plan."""
    goal = Goal({"cost": 1}, {"uncovered": plan.objectives["uncovered"]})
    start = if_lawful(problem, shown_decisions(problem, plan))
    best, bound = best_found(DistributionSolver(problem, "auto", run.seed), goal, budget, start)
    return best.objectives["cost"] if best else math.inf, bound


def _in_turn(plan: Plan, budget: Budget) -> Iterator[tuple[int, ResultRow, Budget]]:
    """Each pipeline's number, row and time. The candidates come first, since they are what is to be decided."""

    def runs(lines: Sequence[tuple[int, ResultRow]]) -> int:
        return sum(bool(line["quantity"] or line["build_cost"]) for _, line in lines)

    def sharing(lines: Sequence[tuple[int, ResultRow]], time: Budget) -> Iterator[tuple[int, ResultRow, Budget]]:
        for place, (number, line) in enumerate(lines):
            yield number, line, time.share(1 / max(1, runs(lines[place:])))

    numbered = list(enumerate(PIPELINES.rows(plan)))
    existing = [(number, line) for number, line in numbered if line["status"] == EXISTING]
    candidates = [(number, line) for number, line in numbered if line["status"] != EXISTING]
    share = max(_CANDIDATES_SHARE, runs(candidates) / runs(numbered)) if runs(existing) else 1
    yield from sharing(candidates, budget.share(share))
    yield from sharing(existing, budget)


def break_even_rows(
    problem: DistributionProblem, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]
) -> Iterator[ResultRow]:
    """A row for each pipeline, as soon as it is known. They share the budget."""
    own = plan.objectives["cost"]
    own_bound = (plan.bound or 0.0) if run.objective.endswith("cost") else 0.0
    if run.status == "optimal" and run.objective != "uncovered":
        own_bound = own
    for number, line, share in _in_turn(plan, budget):
        if budget.stop_wanted():
            return
        is_it = np.arange(len(problem.limit)) == len(problem.trucks) + number
        name, build = problem.carrier_name(len(problem.trucks) + number), line["build_cost"]
        if line["quantity"]:
            on_stage(msg("Planning without {pipeline}", pipeline=name))
            with_it, with_bound = own - build, max(0.0, own_bound - build)
            shut = replace(problem, limit=np.where(is_it, 0, problem.limit))
            without, without_bound = _least_cost(shut, run, plan, share)
        else:
            on_stage(msg("Planning with {pipeline}", pipeline=name))
            free = replace(problem, build_cost=np.where(is_it, 0, problem.build_cost))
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
        if not line["quantity"]:  # No plan that pays for it is below the run's own bound.
            high = max(even, min(high, build + (own - own_bound)))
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
        return NEEDED
    if even == math.inf:
        return UNKNOWN
    if not build and high <= 0:
        return SAVES_NOTHING
    if low > build or high <= build:
        return PAYS if low > build else DOES_NOT_PAY
    # A short run finds no saving where there may be a large one, so most of the range must agree with the plans found.
    if (even > build) != ((low + high) / 2 > build):
        return UNDECIDED
    return PROBABLY_PAYS if even > build else PROBABLY_DOES_NOT_PAY
