"""What one more arm or tanker would save, by planning again with it."""

from collections.abc import Callable, Iterator

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, Goal, Solution, gap
from netdesign.solving.proving import best_found
from netdesign.studies.dispatch.checks import name_of
from netdesign.studies.dispatch.fleet import needed_pools, shared_out
from netdesign.studies.dispatch.plan import DispatchPlan, plan_from_schedule
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.resources import resources, with_one_more
from netdesign.studies.dispatch.solve.solver import DispatchSolver

_COST = Goal({"cost": 1})


def _improved(
    problem: DispatchProblem, start: DispatchPlan, seed: int, budget: Budget, bound: float = 0
) -> tuple[Solution, float]:
    """The best plan found, and a bound."""
    solver = DispatchSolver(problem, needed_pools(problem), start, "auto", seed)
    best, bound = best_found(solver, _COST, budget, bound=bound)
    assert best  # The solver offers its start at once.
    return best, bound


def bottleneck_rows(
    problem: DispatchProblem, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]
) -> Iterator[ResultRow]:
    start = plan_from_schedule(problem, plan.tables["schedule"])
    start = DispatchPlan(start.line, shared_out(problem, start.tankers, start.tankers))
    limited = [resource for resource in resources(problem) if resource.about["count"] is not None]
    # So that what more search would have found anyway is not counted as a saving.
    on_stage(msg("Planning again as it is"))
    own, own_bound = _improved(problem, start, run.seed, budget.share(1 / (len(limited) + 1)), plan.bound or 0)
    for done, resource in enumerate(limited):
        noun = "tanker" if resource.is_tankers else "arm"
        on_stage(
            msg(
                "Planning with one more {noun} at {name}",
                noun=noun,
                name=name_of(problem.inputs, resource.about["depot"]),
            )
        )
        larger, start, _ = with_one_more(problem, own.decisions, resource)
        found, bound = _improved(larger, start, run.seed, budget.share(1 / (len(limited) - done)))
        if budget.stop_wanted():
            return
        before, after = _COST.value(own), _COST.value(found)
        saving, is_proven = max(0.0, before - after), max(gap(before, own_bound), gap(after, bound)) <= PROOF_GAP
        yield resource.about | {
            "saving": saving,
            "at_least": saving if is_proven else max(0.0, own_bound - after),
            "at_most": saving if is_proven else before - bound,
            "proven": is_proven,
        }
