"""Saving a project so that no work is lost, neither another writer's nor that of the file which it replaces."""

import shutil
from collections.abc import Callable
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from netdesign.errors import Finding, InputError
from netdesign.files import content_mark, locked, replacing
from netdesign.messages import msg, plural
from netdesign.project.model import KnownFile, Project
from netdesign.project.ndp import Damaged, backup_of, damaged, open_project, write_project
from netdesign.studies.catalog import STUDIES


class SavedMeanwhile(InputError):
    """The file is no longer the one that the project was read from."""


class Saved(NamedTuple):
    mark: str  # The `content_mark` of the new file.
    warnings: list[Finding]


def check_runs(project: Project, path: Path) -> None:
    """Raises `Damaged` if a run lacks what its study shows."""
    if not all(STUDIES[run.study].can_show(run) for run in project.runs if run.study in STUDIES):
        raise damaged(path)


def save_project(
    project: Project, path: Path, *, overwrite: bool = False, keep_inputs: bool = False, read_as: str | None = None
) -> Saved:
    """Raises `SavedMeanwhile` if the project was read from that file and the file has changed, unless `overwrite`.

    A file that the project does not stem from gets a lasting copy if runs or scenarios would go with it, and with
    `keep_inputs` also for rows, settings and layers. `read_as` is the file's mark, where the caller keeps that itself.
    """
    if path.suffix.lower() != ".ndp":
        raise InputError(msg("{path}: a project file's name must end in .ndp.", path=path))
    with locked(path):
        return _save(project, path, overwrite, keep_inputs, read_as)


def update_project(path: Path, load: Callable[[Path], Project], change: Callable[[Project], Project]) -> None:
    """Make a change to the file as it is now, while other writers wait."""
    with locked(path):
        _save(change(load(path)), path)


def _save(
    project: Project, path: Path, overwrite: bool = False, keep_inputs: bool = False, read_as: str | None = None
) -> Saved:
    known = project.known_files.get(str(path.resolve()), KnownFile()) if read_as is None else KnownFile(read_as, True)
    mark = content_mark(path) if path.is_file() else ""
    warnings, is_sound = list[Finding](), True
    if mark not in ("", known.mark):
        present, is_damaged = _held_by(path)
        if known.was_read and not (is_damaged or overwrite):
            fault = msg(
                "{path}: another window or program has saved it since it was read. Nothing was written. Make the "
                "change again, or save under another name.",
                path=path,
            )
            raise SavedMeanwhile(fault)
        is_sound = present is not None
        warnings = _keep_copies(project, path, present, keep_inputs or known.was_read)
    write_project(project, path, backup_of(path) if is_sound else None)
    project.known_files[str(path.resolve())] = now = known._replace(mark=content_mark(path))
    return Saved(now.mark, warnings)


def _held_by(file: Path) -> tuple[Project | None, bool]:
    """The project if it opens, and whether the file is damaged. One from a newer release is neither."""
    try:
        check_runs(project := open_project(file), file)
    except InputError as error:
        return None, isinstance(error, Damaged)
    return project, False


def _keep_copies(project: Project, path: Path, present: Project | None, keep_inputs: bool) -> list[Finding]:
    messages = []
    if present is None:
        if path.stat().st_size:
            copy = _lasting_copy(path, path)
            messages.append(msg("could not be opened, and was replaced. It is kept as {copy}.", copy=copy))
        # The backup is then all that is left of the work, and the save after this one would replace it.
        backup = _held_by(backup_of(path))[0]
        if backup and _loses_work(backup, project, keep_inputs):
            copy = _lasting_copy(backup_of(path), path)
            messages.append(msg("its backup holds other work, and is kept as {copy}.", copy=copy))
    elif _loses_work(present, project, keep_inputs):
        copy = _lasting_copy(path, path)
        with_runs = plural(
            "held a project with {count:,} run, which was replaced. It is kept as {copy}.",
            "held a project with {count:,} runs, which was replaced. It is kept as {copy}.",
            len(present.runs),
            copy=copy,
        )
        without = msg("held other work, which was replaced. It is kept as {copy}.", copy=copy)
        messages.append(with_runs if present.runs else without)
    return [Finding(message, str(path), "warning") for message in messages]


def _loses_work(old: Project, new: Project, keep_inputs: bool) -> bool:
    # A run is told by its name and its solve, since opening a file adds to its plans.
    def runs(project: Project) -> set[tuple[object, ...]]:
        return {(run.name, run.seconds, *(tuple(plan.tables) for plan in run.plans)) for run in project.runs}

    if runs(old) - runs(new) or any(scenario not in new.scenarios for scenario in old.scenarios):
        return True
    return keep_inputs and replace(old, runs=new.runs, scenarios=new.scenarios, view=new.view) != new


def _lasting_copy(file: Path, project_file: Path) -> str:
    """Its name, which no save uses again."""
    mark = content_mark(file)
    names = (project_file.with_name(f"{project_file.stem}.replaced-{number}.ndp") for number in count(1))
    copy = next(name for name in names if not name.exists() or content_mark(name) == mark)
    if not copy.exists():
        with replacing(copy) as scratch:
            shutil.copyfile(file, scratch)
    return copy.name
