"""What the functions of the interface do alike with their arguments and results."""

from dataclasses import replace

from netdesign.errors import InputError
from netdesign.exporting.formats import chosen_plan, run_named
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.studies.catalog import study_named


def checked(project: object) -> Project:
    if not isinstance(project, Project):
        kind = type(project).__name__
        raise InputError(f"The first argument must be a Project, not {kind}. netdesign.load gives one.")
    return project


def run_and_plan(project: Project, run: Run | str | None, plan: int | None) -> tuple[Run | None, int]:
    """The run that is meant, by default the one on show, and the index of its plan."""
    checked(project)
    if not isinstance(run, Run | str | None):
        raise InputError(f"run must be a Run or its name, not {type(run).__name__}.")
    return chosen_plan(project, run_named(project, run) if isinstance(run, str) else run, plan)


def with_declared_columns(run: Run) -> Run:
    """So that the frame of a table without rows still has its columns."""
    schemas = study_named(run.study).result_schemas
    kinds = {name: {column.key: str(column.kind) for column in schema.columns} for name, schema in schemas.items()}
    return replace(run, plans=tuple(replace(plan, column_kinds=kinds) for plan in run.plans))
