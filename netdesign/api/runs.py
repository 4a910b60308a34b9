"""Checking a project, and running a study once or many times."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from netdesign.api.arguments import checked, with_declared_columns
from netdesign.errors import Finding
from netdesign.project.cells import typed_settings
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.request import make_request
from netdesign.studies.catalog import study_named
from netdesign.studies.checks import check_project, studies_in

if TYPE_CHECKING:
    import pandas as pd


def check(project: Project, study: str | None = None) -> list[Finding]:
    """Every problem that can be found without solving, with those that block a run first.

    Without a study: for every table, and for each study that the project has settings for.
    """
    chosen = None if study is None else study_named(study)
    findings = check_project(checked(project), chosen)
    for each in [chosen] if chosen else studies_in(project):
        if not any(finding.blocks for finding in findings):
            findings += each.open(each.inputs(project)).obstacles()
    return sorted(findings, key=lambda finding: not finding.blocks)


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
    from netdesign.runs.solve import solve_request

    request = make_request(study, objective, _plain(settings), method, time_limit, seed, iterations, parameters)
    request = replace(request, scenario=scenario)
    run = solve_request(checked(project), request)
    if follow_up and (further := request.following(run)):
        run = solve_request(project, further)
    return with_declared_columns(run)


def sweep(
    project: Project,
    study: str,
    vary: Mapping[str, Iterable[object]],
    *,
    objective: str | None = None,
    settings: Mapping[str, object] | None = None,
    method: str = "auto",
    time_limit: float | None = None,
    seed: int = 0,
    scenario: str | None = None,
    iterations: int | None = None,
    parameters: Mapping[str, object] | None = None,
    jobs: int = 1,
) -> "pd.DataFrame":
    """Run a study for each value of one or two settings or scaled columns, and return a row for each run.

    `vary` is such as `{"alpha": [0.2, 0.4], "demand.quantity": [1, 1.2]}`, where a column's values are factors.
    With more than one job, the runs are made in other processes.
    """
    from netdesign.api.sweeps import sweep_frame

    request = make_request(study, objective, _plain(settings), method, time_limit, seed, iterations, parameters)
    return sweep_frame(checked(project), replace(request, scenario=scenario), vary, jobs)


def _plain(settings: Mapping[str, object] | None) -> dict[str, object]:
    """The blank ones stay, as None, for the request to refuse."""
    return {**dict.fromkeys(settings or {}), **typed_settings(settings or {})}
