"""The further runs that a study offers on a finished plan."""

import time
from collections.abc import Callable
from dataclasses import replace

from netdesign.errors import InputError
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.request import Progress, Request
from netdesign.solving.budget import Budget
from netdesign.studies.catalog import study_named
from netdesign.studies.study import FollowsUp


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
    session = study.open(study.inputs_of(project, run))
    if not (study.follow_up and isinstance(session, FollowsUp)):
        return run
    session.solver(run.method, run.seed)  # It compiles before the clock starts.
    budget, rows = Budget(time.monotonic() + request.time_limit, stop_wanted), []
    for row in session.follow_up(run, plan, budget, lambda stage: on_progress(Progress(stage))):
        rows.append(row)
        followed = replace(plan, tables={**plan.tables, study.follow_up.table: list(rows)})
        run = replace(run, plans=tuple(followed if n == request.plan else p for n, p in enumerate(run.plans)))
        on_progress(Progress(study.follow_up.title, run))
    return run
