"""The commands for scenarios, differences, adopting and sweeps."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import netdesign
from netdesign.analysis.adopt import adopt_plan
from netdesign.cli import batches, options
from netdesign.cli.printing import print_grid, say
from netdesign.errors import InputError, NoPlanError
from netdesign.exporting import writers
from netdesign.exporting.formats import export_comparison, run_named
from netdesign.exporting.project_file import update_project
from netdesign.presentation.comparison import Compared, figure_rows
from netdesign.project.fields import as_text
from netdesign.project.model import Project
from netdesign.project.scenario import Scenario, parse_change
from netdesign.project.scenario_edits import scenario_named, with_changes, with_scenario
from netdesign.runs.sweep import Sweep, findings_in_words
from netdesign.studies.catalog import STUDY_SETTINGS
from netdesign.text import brief


def scenario(
    source: options.ProjectName,
    name: Annotated[str | None, Argument(help="The scenario to show, write or remove.")] = None,
    changes: Annotated[list[str] | None, Argument(help="Such as hubs.count=9 or demand.quantity*1.2.")] = None,
    remove: Annotated[bool, Option("--remove", help="Remove it.")] = False,
) -> None:
    """List a project's scenarios, or write one into its .ndp file."""
    project = netdesign.load(source)
    if name is None or not (changes or remove):
        for each in [scenario_named(project, name)] if name else project.scenarios:
            say("\n  ".join([each.name, *map(str, each.changes)]))
        return
    options.check_targets(source, None, None, save=True)

    def change(now: Project) -> Project:
        if remove:
            gone = scenario_named(now, name)
            return replace(now, scenarios=tuple(other for other in now.scenarios if other is not gone))
        made = Scenario(name, tuple(parse_change(text, STUDY_SETTINGS) for text in changes or ()))
        with_changes(now, made.changes)
        return with_scenario(now, made)

    update_project(Path(source), netdesign.load, change)
    say(f"Wrote {source}")


def diff(
    source: options.ProjectName,
    names: Annotated[list[str], Argument(metavar="RUN RUN...", help="Each later one is set against the first.")],
    maps: Annotated[Path | None, Option("--map", metavar="FILE", help="For two runs: PNG, SVG or PDF.")] = None,
) -> None:
    """Set saved runs side by side."""
    project = netdesign.load(source)
    plans = [Compared(run_named(project, name)) for name in names]
    if len(plans) < 2 or (maps and len(plans) > 2):
        raise InputError("Name two runs, or without --map more.")
    print_grid(figure_rows(plans))
    if maps:
        export_comparison(project, plans[0], plans[1], maps)
        say(f"Wrote {maps}")


def adopt(
    source: options.ProjectName,
    run: Annotated[str | None, Option(metavar="NAME", help="The run, if not the one on show.")] = None,
    plan: options.PlanNumber = 1,
    supply: Annotated[bool, Option("--supply", help="For routing, move supply to the hubs that give it out.")] = False,
    switch_off: Annotated[bool, Option("--switch-off", help="Switch off the sites that the plan closes.")] = False,
) -> None:
    """Make what a saved plan builds existing, for the next study."""
    project = netdesign.load(source)
    chosen = run_named(project, run) if run else project.shown_run()
    if chosen is None or plan > len(chosen.plans):
        raise InputError("The project has no such plan. Solve it with --save, or choose another.")
    adopted = adopt_plan(project, chosen, plan - 1, with_supply=supply, switch_off=switch_off)
    netdesign.save(adopted.project, source)
    say("\n".join([f"Wrote {source}", *adopted.notes]))


def sweep(
    source: options.ProjectName,
    study: options.StudyName,
    vary: Annotated[list[str], Option(metavar="KEY=V1,V2", help="A setting, or factors for a column. Once or twice.")],
    objective: options.Objective = None,
    changes: options.Changes = None,
    scenario: options.ScenarioName = None,
    method: options.Method = "auto",
    time_limit: options.TimeLimit = None,
    iterations: options.Iterations = None,
    parameters: options.Parameters = None,
    seed: options.Seed = 0,
    jobs: batches.Jobs = None,
    scheduler: batches.Scheduler = None,
    json: batches.Json = None,
    chart: batches.Chart = None,
) -> None:
    """Run a study for each value of one or two settings or scaled columns."""
    project = netdesign.load(source)
    request = options.request_of(study, objective, changes, scenario, method, time_limit, seed, iterations, parameters)
    batches.work_through(work := Sweep(project, request, vary), source, jobs, scheduler, json, chart)
    _print_sweep(document := work.document())
    if not document["plans"]:
        raise NoPlanError("No run of the sweep gave a plan.")
    if chart:
        writers.write_sweep_chart(document, str(project.setting("name")), chart)
    for path in filter(None, (json, chart)):
        say(f"Wrote {path}")


def _print_sweep(document: Mapping[str, Any]) -> None:
    names = list(next((run["objectives"] for run in document["runs"] if "objectives" in run), ()))
    rows = [[*document["vary"], *names, "status", "design"]]
    for run in document["runs"]:
        figures = [brief(run["objectives"][name]) if "objectives" in run else "" for name in names]
        rows.append(
            [
                *map(as_text, run["values"].values()),
                *figures,
                run["status"],
                "changes" if run.get("design_changes") else "",
            ]
        )
    print_grid(rows)
    chosen, failures = findings_in_words(document)
    for line in chosen:
        say(line)
    for line in failures:
        say(line, "yellow", errors=True)
