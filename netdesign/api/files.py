"""Reading and writing files."""

import os
import warnings
from dataclasses import replace
from pathlib import Path

from netdesign.api.arguments import checked, run_and_plan, with_declared_columns
from netdesign.errors import Finding, InputError
from netdesign.exporting.formats import export_file
from netdesign.exporting.project_file import check_runs, save_project
from netdesign.importing.sources import load_source
from netdesign.language.current import Language
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS
from netdesign.views.results import Focus

FilePath = str | os.PathLike[str]


def load(source: FilePath) -> Project:
    """Read a .ndp file, a case folder, a workbook or `example:NAME`."""
    project = load_source(os.fspath(source), STUDY_SETTINGS)
    if unknown := next((run.study for run in project.runs if run.study not in STUDIES), None):
        message = msg(
            '{source}: holds a run of the study "{study}", which is not installed. Install its add-on.',
            source=os.fspath(source),
            study=unknown,
        )
        raise InputError(message)
    check_runs(project, Path(source))
    return replace(project, runs=tuple(map(with_declared_columns, project.runs)))


def save(project: Project, path: FilePath, *, overwrite: bool = False) -> None:
    """Write a .ndp file, keeping the one that it replaces as a backup.

    Raises InputError if the project was loaded from that file and another has saved it since, unless `overwrite`.
    """
    for warning in save_project(checked(project), Path(path), overwrite=overwrite).warnings:
        warnings.warn(str(warning), stacklevel=2)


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
    chosen, number = run_and_plan(project, run, plan)
    wanted = Language.of(language, digits)
    focus = Focus(product, day)
    for note in export_file(project, Path(path), chosen, number, focus, chart, is_report=report, language=wanted):
        if isinstance(note, Finding):
            warnings.warn(str(note), stacklevel=2)
