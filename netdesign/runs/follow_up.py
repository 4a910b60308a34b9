"""The further runs on a finished plan: those that its study offers, and those without each of its parts."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from netdesign.analysis.failures import failing_parts, failure_tables
from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import ResultRow, Run
from netdesign.runs.request import USUAL_TIME_LIMIT, Progress, Request
from netdesign.solving.budget import Budget
from netdesign.studies.catalog import study_named
from netdesign.studies.replanning import FAILURES, Part, Replan
from netdesign.studies.study import Study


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
        raise InputError(msg("The inputs have changed since this run. Run the study again first."))
    on_progress(Progress(msg("Measuring distances"), run))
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
    if study.follow_up:
        study.warm_up()  # It compiles before the clock starts.
        budget, rows = Budget.of(request.time_limit or USUAL_TIME_LIMIT).until(stop_wanted), []
        for row in study.follow_up.rows(session, run, run.plans[request.plan], budget, tell):
            rows.append(row)
            yield {study.follow_up.table.name: list(rows)}


def _failures(
    study: Study,
    inputs: Inputs,
    request: Request,
    run: Run,
    stop_wanted: Callable[[], bool],
    tell: Callable[[str], None],
) -> Iterator[dict[str, list[ResultRow]]]:
    plan = run.plans[request.plan]
    if (failures := study.failures) is None:
        raise study.refusal(msg("failures"))
    if not (parts := failing_parts(run, study.design(plan), failures.sites_act_as)):
        raise InputError(msg("The plan uses no hub, depot, pipeline, port or anchorage that could fail."))
    session = study.open(inputs.with_tables(pins=[]))  # In an emergency any site may serve any other.
    study.warm_up()
    risk = study.road_risk(plan)
    as_planned = Replan(failures.unserved(plan), plan.objectives["cost"], risk.total if risk else None)
    budget, rows = Budget.of(request.time_limit or USUAL_TIME_LIMIT).until(stop_wanted), None

    def replan(part: Part, time: Budget) -> Replan | None:
        return failures.replan(session, plan, part, time, run.seed)

    for rows in failure_tables(run, parts, None if run.status == "broken" else as_planned, replan, budget, tell):
        yield {FAILURES.name: rows}
    if rows is None:
        raise request.no_plan(stopped=stop_wanted())
