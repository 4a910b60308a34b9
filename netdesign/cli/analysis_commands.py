"""The commands that score today's network, and that try a plan's failures."""

from dataclasses import replace
from functools import partial, reduce
from pathlib import Path
from typing import Annotated

from typer import Option

import netdesign
from netdesign.analysis.savings import saving_of
from netdesign.analysis.source_edits import with_plan_as_today
from netdesign.cli import options
from netdesign.cli.printing import print_run, print_table, say
from netdesign.cli.waiting import solve_with_progress
from netdesign.errors import InputError, NetdesignError
from netdesign.exporting.formats import export_map, run_named
from netdesign.exporting.project_file import update_project
from netdesign.exporting.result_file import write_result
from netdesign.presentation.failures import failure_sentences, failure_table
from netdesign.presentation.savings import saving_sentences, saving_table
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.request import USUAL_TIME_LIMIT, Request
from netdesign.studies.catalog import study_named
from netdesign.studies.replanning import FAILURES
from netdesign.text import counted

_RunName = Annotated[str | None, Option(metavar="NAME", help="A saved run.")]
_Save = Annotated[bool, Option("--save", help="Keep the result in the .ndp file.")]


def _write(project: Project, run: Run, number: int, json: Path | None, maps: list[Path] | None) -> None:
    if json:
        write_result(run, json)
        say(f"Wrote {json}")
    for path in maps or ():
        export_map(project, path, run, number)
        say(f"Wrote {path}")


def today(
    source: options.ProjectName,
    study: options.StudyName,
    changes: options.Changes = None,
    scenario: options.ScenarioName = None,
    time_limit: options.TimeLimit = None,
    seed: options.Seed = 0,
    copy: Annotated[str | None, Option(metavar="RUN", help="Only fill the today table with this run's plan.")] = None,
    json: options.ResultFile = None,
    maps: options.Maps = None,
    save: _Save = False,
) -> None:
    """Score today's network, list the rules that it breaks, and show what the study's plan saves."""
    request = options.request_of(study, None, changes, scenario, "auto", time_limit, seed)
    project = netdesign.load(source)
    options.check_targets(source, json, maps, save or bool(copy))
    if copy:
        project = with_plan_as_today(project, _run_of(project, copy, request.study), 0)
        netdesign.save(project, source)
        say(f"Wrote {source}, with {counted(len(project.rows('today')), 'row')} in today")
        return
    made = [solve_with_progress(project, request.for_today())]
    print_run(made[0])
    if not (saving := saving_of(project, made[0])):
        try:
            made.append(solve_with_progress(project, request))
            saving = saving_of(project := project.with_run(made[1]), made[0])
        except NetdesignError as error:
            say(f"\nThere is no plan to compare it with. {error}", "yellow", errors=True)
    if saving:
        print_table(saving_table(saving), made[0])
        say("\n" + " ".join(saving_sentences(saving)))
    if save:
        update_project(Path(source), netdesign.load, partial(reduce, Project.with_run, made))
        say(f"Wrote {source}")
    _write(project, made[0], 0, json, maps)


def _run_of(project: Project, name: str, study: str) -> Run:
    if (run := run_named(project, name)).study != study:
        raise InputError(f"{run.name} is a run of the {run.study} study, not of {study}. Name the study that made it.")
    return run


def failures(
    source: options.ProjectName,
    study: options.StudyName,
    run: _RunName = None,
    plan: options.PlanNumber = 1,
    time_limit: Annotated[float, Option(metavar="SECONDS", help="For all the failures together.")] = USUAL_TIME_LIMIT,
    json: options.ResultFile = None,
    maps: options.Maps = None,
    save: _Save = False,
) -> None:
    """Take out each part of the study's latest plan in turn, and rank the harm. Without a plan, solve first."""
    request = options.request_of(study, None, None, None, "auto", time_limit, 0)
    project = netdesign.load(source)
    options.check_targets(source, json, maps, save)
    before = _run_of(project, run, request.study) if run else _latest_plan(project, request)
    if plan > len(before.plans):
        raise InputError(f"{before.name} has {counted(len(before.plans), 'plan')}. Choose one of them.")
    after = solve_with_progress(project, request.for_failures(before, plan - 1))
    if FAILURES.name in after.plans[plan - 1].tables:
        print_table(failure_table(after, after.plans[plan - 1]), after, most_rows=None)
        say("\n" + "\n".join(failure_sentences(after, after.plans[plan - 1])))
    if save:
        update_project(Path(source), netdesign.load, partial(_in_place_of, before, after))
        say(f"Wrote {source}")
    _write(project, after, plan - 1, json, maps)


def _in_place_of(before: Run, after: Run, project: Project) -> Project:
    if before not in project.runs:
        return project.with_run(after)
    return replace(project, runs=tuple(after if run == before else run for run in project.runs))


def _latest_plan(project: Project, request: Request) -> Run:
    runs = [run for run in project.runs if run.study == request.study and not run.is_today and not run.scenario]
    if runs and not study_named(request.study).is_stale(project, runs[-1]):
        return runs[-1]
    return solve_with_progress(project, request)
