"""The .ndp project file: a zip archive of JSON documents. docs/project-file.md describes it."""

import hashlib
import io
import json
import zipfile
import zlib
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from netdesign.errors import InputError
from netdesign.files import read_bytes, replacing
from netdesign.limits import UNPACKED_PROJECT_BYTES, check_archive
from netdesign.messages import Phrase, as_data, from_data, msg
from netdesign.project.fields import Value
from netdesign.project.layer import Features, Layer, Role
from netdesign.project.model import KnownFile, Project, View
from netdesign.project.run import Run
from netdesign.project.scenario import Scenario
from netdesign.project.schema import TABLES
from netdesign.project.table import Table
from netdesign.project.upgrades import UPGRADES, Documents

FORMAT_VERSION = 3
_MANIFEST = "manifest.json"
_PARTS = ("project", "tables", "layers", "runs")
_NOT_STORED = {"runs": {"__all__": {"plans": {"__all__": {"column_kinds"}}}}}


class Damaged(InputError):
    """A file is cut short, damaged or no project."""


@dataclass
class _StoredProject:
    settings: dict[str, Value]
    starting_values: list[str]
    view: View
    scenarios: tuple[Scenario, ...] = ()


@dataclass
class _StoredTable:
    rows: list[dict[str, Value]]
    extra_columns: list[str]


@dataclass
class _StoredLayer:
    name: str
    role: Role
    shapes: list[str]  # Well-known binary, in hexadecimal.
    columns: dict[str, tuple[Value | None, ...]]
    label_column: str | None = None
    accident_rate_column: str | None = None
    population_column: str | None = None
    credit: str = ""
    colour_column: str | None = None


@dataclass
class _Stored:
    project: _StoredProject
    tables: dict[str, _StoredTable]
    layers: list[_StoredLayer]
    runs: list[Run]


@cache
def _adapter() -> Any:
    from pydantic import TypeAdapter  # Slow to import, and the window opens without it.

    return TypeAdapter(_Stored)


def backup_of(path: Path) -> Path:
    return path.with_name(path.name + ".bak")


def write_project(project: Project, path: Path, backup: Path | None = None) -> None:
    """Whatever the file holds. Users' files go through `exporting.project_file`, which guards the work in them."""
    documents = _adapter().dump_python(_to_stored(project), mode="json", exclude=_NOT_STORED)
    for run, document in zip(project.runs, documents["runs"], strict=True):
        _keep_phrases(run, document)
    with (
        replacing(path, backup) as scratch,
        zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive,
    ):
        archive.writestr(_MANIFEST, json.dumps({"format": "netdesign", "version": FORMAT_VERSION}))
        for part in _PARTS:
            archive.writestr(f"{part}.json", json.dumps(documents[part], separators=(",", ":")))


def open_project(path: Path) -> Project:
    content = read_bytes(path, UNPACKED_PROJECT_BYTES)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            version, documents = _read_archive(archive, path)
        for step in range(version, FORMAT_VERSION):
            documents = UPGRADES[step](documents)
        project = _from_stored(_validated(documents))
    except (
        *(zipfile.BadZipFile, zlib.error, shapely.errors.ShapelyError),
        *(AttributeError, EOFError, KeyError, OSError, RuntimeError, TypeError, ValueError),
    ) as error:
        raise damaged(path) from error
    as_read = KnownFile(hashlib.sha256(content).hexdigest(), was_read=True)
    return replace(project, known_files={str(path.resolve()): as_read})


def damaged(path: Path) -> Damaged:
    backup = backup_of(path)
    remedy = (
        msg("Open its backup, {backup}, instead.", backup=backup.name)
        if backup.is_file()
        else msg("Restore it from a copy.")
    )
    message = msg(
        "{path}: is cut short, damaged or no netdesign project. It was left untouched. {remedy}",
        path=path,
        remedy=remedy,
    )
    return Damaged(message)


def _read_archive(archive: zipfile.ZipFile, path: Path) -> tuple[int, Documents]:
    check_archive(archive, str(path), UNPACKED_PROJECT_BYTES)
    manifest = json.loads(archive.read(_MANIFEST))
    if manifest["format"] != "netdesign":
        raise ValueError(manifest)
    if manifest["version"] > FORMAT_VERSION:
        raise InputError(
            msg(
                "{path}: was saved by a newer netdesign, in format {version}; this one reads up to format "
                "{format_version}. It was left untouched. Update netdesign to open it.",
                path=path,
                version=manifest["version"],
                format_version=FORMAT_VERSION,
            )
        )
    return manifest["version"], {part: json.loads(archive.read(f"{part}.json")) for part in _PARTS}


def _to_stored(project: Project) -> _Stored:
    def stored(layer: Layer) -> _StoredLayer:
        shapes = list(shapely.to_wkb(layer.features.array, hex=True))
        options: dict[str, Any] = {"name": layer.name, **layer.options()}
        return _StoredLayer(shapes=shapes, columns=dict(layer.features.columns), **options)

    return _Stored(
        _StoredProject(dict(project.settings), sorted(project.starting_values), project.view, project.scenarios),
        {n: _StoredTable([dict(row) for row in t.rows], list(t.extra_columns)) for n, t in project.tables.items()},
        [stored(layer) for layer in project.layers],
        list(project.runs),
    )


def _keep_phrases(run: Run, document: Documents) -> None:
    """pydantic writes a phrase as its English alone."""
    document["notes"] = as_data(run.notes)
    for plan, stored in zip(run.plans, document["plans"], strict=True):
        for name, rows in plan.tables.items():
            for row, cells in zip(rows, stored["tables"][name], strict=True):
                cells.update({key: as_data(cell) for key, cell in row.items() if _holds_phrase(cell)})


def _holds_phrase(cell: object) -> bool:
    return isinstance(cell, Phrase) or (isinstance(cell, list) and any(isinstance(each, Phrase) for each in cell))


def _validated(documents: Documents) -> _Stored:
    notes = []
    for run in documents["runs"]:
        notes.append(tuple(from_data(run.pop("notes", []))))
        for row in (row for plan in run["plans"] for rows in plan["tables"].values() for row in rows):
            row.update({key: from_data(cell) for key, cell in row.items() if isinstance(cell, dict | list)})
    if not all(isinstance(note, str) for own in notes for note in own):
        raise ValueError("a note is no text")
    stored: _Stored = _adapter().validate_python(documents)
    stored.runs = [replace(run, notes=own) for run, own in zip(stored.runs, notes, strict=True)]
    return stored


def _check_on_the_globe(points: Any) -> None:
    if not (np.abs(np.reshape(points, (-1, 2))) <= (181, 91)).all():
        raise ValueError("a point is off the globe")


def _check_run(run: Run) -> None:
    _check_on_the_globe([*((p.lon, p.lat) for p in run.places), *(point for r in run.routes for point in r.path)])
    if not run.plans or {site for pair in run.route for site in pair} - set(run.place):
        raise ValueError(f"the parts of {run.name} do not fit together")


def _from_stored(stored: _Stored) -> Project:
    def restored(layer: _StoredLayer) -> Layer:
        if any(len(values) != len(layer.shapes) for values in layer.columns.values()):
            raise ValueError(f"the columns of {layer.name} do not match its shapes")
        options = {name: value for name, value in vars(layer).items() if name not in ("shapes", "columns")}
        _check_on_the_globe(shapely.get_coordinates(shapes := shapely.from_wkb(layer.shapes)))
        return Layer(features=Features(tuple(shapes), layer.columns), **options)

    for change in (change for scenario in stored.project.scenarios for change in scenario.changes if change.table):
        if {change.column, *change.where} - set(TABLES[change.table].columns):
            raise ValueError(f"{change} names no column")
    for run in stored.runs:
        _check_run(run)
    project = Project(
        settings=stored.project.settings,
        view=stored.project.view,
        starting_values=frozenset(stored.project.starting_values),
        runs=tuple(stored.runs),
        scenarios=stored.project.scenarios,
    )
    for name, table in stored.tables.items():
        project = project.with_table(Table(TABLES[name].name, tuple(table.rows), tuple(table.extra_columns)))
    return replace(project, layers=tuple(map(restored, stored.layers)))
