"""The public Python interface. docs/python.md describes it."""

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from netdesign.errors import InputError
from netdesign.exporting.formats import export_file, run_named
from netdesign.importing.sources import load_source
from netdesign.language.current import Language
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.ndp import damaged, save_project
from netdesign.project.run import Run
from netdesign.runs.request import make_request
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS
from netdesign.views.results import Focus

FilePath = str | os.PathLike[str]


def load(source: FilePath) -> Project:
    """Read a .ndp file, a case folder, a workbook or `example:NAME`."""
    project = load_source(os.fspath(source), STUDY_SETTINGS)
    if unknown := next((run.study for run in project.runs if run.study not in STUDIES), None):
        raise InputError(
            msg(
                '{source}: holds a run of the study "{unknown}", which is not installed. Install its add-on.',
                source=source,
                unknown=unknown,
            )
        )
    if not all(STUDIES[run.study].can_show(run) for run in project.runs):
        raise damaged(Path(source))
    return project


def solve(
    project: Project,
    study: str,
    *,
    objective: str | None = None,
    settings: Mapping[str, object] | None = None,
    method: str = "auto",
    time_limit: float | None = None,
    seed: int = 0,
    follow_up: bool = False,
    scenario: str | None = None,
    iterations: int | None = None,
    parameters: Mapping[str, object] | None = None,
) -> Run:
    """Run a study in this process. `settings` apply to this run alone, and the project is unchanged."""
    # It loads the solvers, which reading and exporting do not need.
    from netdesign.runs.solve import solve_request

    request = make_request(study, objective, settings, method, time_limit, seed, iterations, parameters)
    request = replace(request, scenario=scenario)
    run = solve_request(project, request)
    return solve_request(project, further) if follow_up and (further := request.following(run)) else run


def save(project: Project, path: FilePath) -> None:
    """Write a .ndp file, keeping the one that it replaces as a backup."""
    if Path(path).suffix.lower() != ".ndp":
        raise InputError(msg("{path}: a project file's name must end in .ndp.", path=path))
    save_project(project, Path(path))


def export(
    project: Project,
    path: FilePath,
    *,
    run: Run | str | None = None,
    plan: int | None = None,
    product: str | None = None,
    day: int | None = None,
    chart: str | None = None,
    report: bool = False,
    language: str = "en",
    digits: str | None = None,
) -> None:
    """Write a map, a workbook, a result file or a case folder, by the ending. `plan` indexes the run's plans."""
    chosen = run_named(project, run) if isinstance(run, str) else run
    wanted = Language.of(language, digits)
    export_file(project, Path(path), chosen, plan, Focus(product, day), chart, is_report=report, language=wanted)
