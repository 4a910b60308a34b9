"""What one more arm or tanker would save, by planning again with it."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, Solution, gap
from netdesign.solving.proving import best_found
from netdesign.studies.dispatch.checks import name_of
from netdesign.studies.dispatch.decision_tables import options_by_id
from netdesign.studies.dispatch.plan import DispatchDecisions
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.resources import Resource, resources, with_one_more
from netdesign.studies.dispatch.results import SCHEDULE, TANKERS
from netdesign.studies.dispatch.solve.solver import LEAST_COST, DispatchSolver
from netdesign.studies.dispatch.solve.tanker_shares import needed_pools, shared_out
from netdesign.studies.dispatch.timetable import tankers_used


def bottleneck_rows(
    problem: DispatchProblem, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]
) -> Iterator[ResultRow]:
    """One for each resource that has a limit, as it is measured. They share the budget equally."""
    limited = [resource for resource in resources(problem) if resource.size is not None]
    start = _start_from(problem, SCHEDULE.rows(plan))
    # So that what more search would have found anyway is not counted as a saving.
    on_stage(msg("Planning again as it is"))
    own, own_bound = _improved(problem, start, run.seed, budget.share(1 / (len(limited) + 1)), plan.bound or 0)
    for done, resource in enumerate(limited):
        on_stage(_stage(problem, resource))
        larger = with_one_more(problem, own.decisions, resource)
        found, bound = _improved(larger.problem, larger.decisions, run.seed, budget.share(1 / (len(limited) - done)))
        if budget.stop_wanted():
            return
        before, after = LEAST_COST.value(own), LEAST_COST.value(found)
        saving, is_proven = max(0.0, before - after), max(gap(before, own_bound), gap(after, bound)) <= PROOF_GAP
        yield resource.cells | {
            "saving": saving,
            "at_least": saving if is_proven else max(0.0, own_bound - after),
            "at_most": saving if is_proven else before - bound,
            "proven": is_proven,
        }


def _stage(problem: DispatchProblem, resource: Resource) -> str:
    depot = name_of(problem.inputs, resource.depot)
    if resource.kind == TANKERS:
        return msg("Planning with one more tanker at {depot}", depot=depot)
    return msg("Planning with one more arm at {depot}", depot=depot)


def _start_from(problem: DispatchProblem, schedule: Sequence[ResultRow]) -> DispatchDecisions:
    """From the schedule, which a run has even if it keeps no decisions. Idle tankers are put to work."""
    option_of, rows = options_by_id(problem), sorted(schedule, key=lambda row: (row["load_start"], row["load_end"]))
    sequence = np.array([option_of[row["order"], row["depot"], row["vehicle"]] for row in rows], np.int64)
    used = tankers_used(problem, sequence, [row["unit"] for row in rows])
    return DispatchDecisions(sequence, shared_out(problem, used, used))


def _improved(
    problem: DispatchProblem, start: DispatchDecisions, seed: int, budget: Budget, bound: float = 0
) -> tuple[Solution, float]:
    """The best plan found, and a bound."""
    solver = DispatchSolver(problem, needed_pools(problem), start, "auto", seed)
    best, bound = best_found(solver, LEAST_COST, budget, bound=bound)
    assert best  # The solver offers its start at once.
    return best, bound
