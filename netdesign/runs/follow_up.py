"""The further runs on a finished plan: those that its study offers, and those without each of its parts."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from netdesign.errors import InputError
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import ResultRow, Run
from netdesign.runs.request import USUAL_TIME_LIMIT, Progress, Request
from netdesign.solving.budget import Budget
from netdesign.studies.catalog import study_named
from netdesign.studies.failures import FAILURES, Replan, failing_parts, failure_tables, risk_of
from netdesign.studies.study import FollowsUp, Replans, Study


def follow_up(
    project: Project,
    request: Request,
    run: Run,
    on_progress: Callable[[Progress], None],
    stop_wanted: Callable[[], bool],
) -> Run:
    """The run, with one more table in the plan that the request names."""
    study, plan = study_named(run.study), run.plans[request.plan]
    if study.is_stale(project, run):
        raise InputError("The inputs have changed since this run. Run the study again first.")
    on_progress(Progress("Measuring distances", run))
    make = _failures if request.tries_failures else _own_follow_up
    inputs = study.inputs_of(project, run)
    for table in make(study, inputs, request, run, stop_wanted, lambda stage: on_progress(Progress(stage))):
        followed = replace(plan, tables=plan.tables | table)
        run = replace(run, plans=tuple(followed if n == request.plan else p for n, p in enumerate(run.plans)))
        on_progress(Progress("", run))
    return run


def _own_follow_up(
    study: Study,
    inputs: Inputs,
    request: Request,
    run: Run,
    stop_wanted: Callable[[], bool],
    tell: Callable[[str], None],
) -> Iterator[dict[str, list[ResultRow]]]:
    session = study.open(inputs)
    if study.follow_up and isinstance(session, FollowsUp):
        study.warm_up()  # It compiles before the clock starts.
        budget, rows = Budget.of(request.time_limit or USUAL_TIME_LIMIT).until(stop_wanted), []
        for row in session.follow_up(run, run.plans[request.plan], budget, tell):
            rows.append(row)
            yield {study.follow_up.table: list(rows)}


def _failures(
    study: Study,
    inputs: Inputs,
    request: Request,
    run: Run,
    stop_wanted: Callable[[], bool],
    tell: Callable[[str], None],
) -> Iterator[dict[str, list[ResultRow]]]:
    plan = run.plans[request.plan]
    if not (parts := failing_parts(run, plan, study.design(plan))):
        raise InputError("The plan uses no hub, depot, pipeline, port or anchorage that could fail.")
    session = study.open(inputs.with_tables(pins=[]))  # In an emergency any site may serve any other.
    if not isinstance(session, Replans):
        raise study.refusal("failures")
    study.warm_up()
    as_planned = Replan(study.unserved(plan), plan.objectives["cost"], risk_of(plan.tables))
    budget, rows = Budget.of(request.time_limit or USUAL_TIME_LIMIT).until(stop_wanted), None
    replan = partial(session.replan, plan, seed=run.seed)
    for rows in failure_tables(run, parts, None if run.status == "broken" else as_planned, replan, budget, tell):
        yield {FAILURES: rows}
    if rows is None:
        raise request.no_plan(stopped=stop_wanted())
