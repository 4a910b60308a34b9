"""A project's inputs as a case folder."""

import csv
import io
import json
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import shapely
import tomli_w

from netdesign.errors import InputError
from netdesign.files import cause_of, locked, write_text
from netdesign.importing.sources import UNFINISHED
from netdesign.importing.units.columns import MAIN_COLUMNS, UNIT_HEADINGS
from netdesign.importing.units.notation import ANY_UNIT
from netdesign.messages import msg
from netdesign.project.fields import Value, as_text
from netdesign.project.layer import Layer
from netdesign.project.model import Project, split_key, unused_name
from netdesign.project.schema import TABLES
from netdesign.project.table import Table
from netdesign.text import fold, guard_formula


def write_case_folder(project: Project, folder: Path, *, for_excel: bool = False) -> None:
    """Only into a new or empty folder: files left from another project would be read as part of this one.

    Excel needs a byte-order mark to read UTF-8, while plain CSV readers take one for part of the first heading.
    """
    with locked(folder), _whole_or_nothing(folder):
        _write_files(project, folder, for_excel)


@contextmanager
def _whole_or_nothing(folder: Path) -> Iterator[None]:
    """A failure removes what was written. After a kill the marker stays, and the folder does not load."""
    is_new, marker = not folder.exists(), folder / UNFINISHED
    if not is_new and (not folder.is_dir() or any(not file.name.startswith(".") for file in folder.iterdir())):
        raise InputError(
            msg("{folder}: exists and is not an empty folder. Nothing was written. Choose a new name.", folder=folder)
        )
    try:
        write_text(marker, "netdesign did not finish writing this folder. Export the project again.\n")
        yield
        _remove_marker(marker)
    except BaseException:
        with suppress(OSError):  # The marker goes last, and only if all the rest has gone.
            for name in ("project.toml", *(f"{table}.csv" for table in TABLES)):
                (folder / name).unlink(missing_ok=True)
            if (folder / "maps").exists():
                shutil.rmtree(folder / "maps")
            marker.unlink(missing_ok=True)
            if is_new:
                folder.rmdir()
        raise


def _remove_marker(marker: Path) -> None:
    try:
        marker.unlink()
    except OSError as error:
        fault = msg(
            "{path}: cannot be removed ({cause}). Export to another folder.", path=marker, cause=cause_of(error)
        )
        raise InputError(fault) from error


def _write_files(project: Project, folder: Path, for_excel: bool) -> None:
    document: dict[str, Any] = {}
    for key, value in sorted(project.settings.items(), key=lambda item: split_key(item[0])[0] or ""):
        study, name = split_key(key)
        section = document.setdefault(study, {}) if study else document
        section[name] = int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 2**53 else value
    if project.starting_values:
        document["starting_values"] = sorted(project.starting_values)
    if project.scenarios:
        document["scenarios"] = {each.name: list(map(str, each.changes)) for each in project.scenarios}
    files: list[str] = []
    for layer in project.layers:
        stem = re.sub(r"[^\w-]+", "_", layer.name).strip("_")[:60] or "layer"
        if stem.lower() in files:
            stem = unused_name(f"{stem.lower()}_#", files)
        files.append(stem.lower())
        write_text(folder / "maps" / f"{stem}.geojson", _geojson(layer))
        document.setdefault("layers", []).append({"file": f"{stem}.geojson", **layer.options()})
    write_text(folder / "project.toml", tomli_w.dumps(document))
    for table in project.tables.values():
        if any(table.rows):
            write_text(folder / f"{table.name}.csv", _csv(table, project), "utf-8-sig" if for_excel else "utf-8")


def _cell(value: Value | None) -> str:
    return guard_formula(value) if isinstance(value, str) else as_text(value)


def _heading(table: Table, name: str, project: Project) -> str:
    """With its unit where import would else take that from a column of the user's own."""
    if name == MAIN_COLUMNS.get(table.name) and any(fold(own) in UNIT_HEADINGS for own in table.extra_columns):
        return f"{name} ({table.schema.column(name).unit_in({'unit': ANY_UNIT})})"
    return name


def _csv(table: Table, project: Project) -> str:
    used = {name for row in table.rows for name in row}
    columns = [name for name in table.columns if name in used or table.schema.column(name).required]
    text = io.StringIO()
    lines = [
        [_cell(_heading(table, name, project)) for name in columns],
        *([_cell(row.get(name)) for name in columns] for row in table.rows if row),
    ]
    csv.writer(text, lineterminator="\n").writerows(lines)
    return text.getvalue()


def _geojson(layer: Layer) -> str:
    features = [
        {
            "type": "Feature",
            "properties": {name: cells[number] for name, cells in layer.features.columns.items()},
            "geometry": json.loads(geometry),
        }
        for number, geometry in enumerate(shapely.to_geojson(layer.features.array))
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)
