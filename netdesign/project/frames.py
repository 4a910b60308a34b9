"""Tables as DataFrames, and back. pandas is slow to import, so this is loaded only when a frame is wanted."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import shapely

from netdesign.errors import InputError
from netdesign.project.fields import Field
from netdesign.project.table import Table

_LARGEST_INTEGER = 2**63
_RESULT_TYPES = {"number": "float64", "share": "float64", "clock": "float64", "day": "Int64", "flag": "boolean"}


def table_frame(table: Table) -> pd.DataFrame:
    """With every column, declared or the user's own."""
    columns = {}
    for name in table.columns:
        cells = [row.get(name) for row in table.rows]
        columns[name] = pd.Series(cells, dtype=_input_type(table.schema.columns.get(name), cells))
    return pd.DataFrame(columns)


def _input_type(column: Field | None, cells: Sequence[object]) -> Any:
    """The declared type, unless a cell does not fit it: nothing that was typed is lost."""
    present = [cell for cell in cells if cell is not None]
    numbers = [cell for cell in present if isinstance(cell, int | float)]
    if not (column.is_numeric if column else numbers):
        return object if numbers else None if present else pd.Series([""]).dtype
    if len(numbers) < len(present):
        return object
    is_whole = all(isinstance(number, int) and abs(number) < _LARGEST_INTEGER for number in numbers)
    return "Int64" if is_whole and (column is None or column.kind == "integer") else "float64"


def result_frame(rows: Sequence[Mapping[str, Any]], kinds: Mapping[str, str]) -> pd.DataFrame:
    """`kinds` gives the columns of a table without rows, and the type of a column without values."""
    columns = {}
    for name in dict.fromkeys(name for row in rows for name in row) or kinds:
        cells = [_unshared(row.get(name)) for row in rows]
        is_blank = all(cell is None for cell in cells)
        columns[name] = pd.Series(cells, dtype=_RESULT_TYPES.get(kinds.get(name, ""), object) if is_blank else None)
    return pd.DataFrame(columns)


def _unshared(cell: Any) -> Any:
    """A copy of a list, and a phrase as plain text."""
    if isinstance(cell, list | tuple):
        return [_unshared(each) for each in cell]
    return str(cell) if isinstance(cell, str) else cell


def frame_columns(table: Table, frame: Any) -> dict[str, Sequence[object]]:
    """The frame's cells by column, with its named index and a GeoDataFrame's points."""
    if not isinstance(frame, pd.DataFrame):
        kind = type(frame).__name__
        raise InputError(f"{table.name}: with_frame takes a DataFrame, not {kind}.")
    levels = [name for name in frame.index.names if name is not None and name not in frame.columns]
    frame = frame.reset_index(levels) if levels else frame
    names = [str(name) for name in frame.columns]
    if frame.columns.nlevels > 1 or len(set(names)) < len(names):
        raise InputError(f"{table.name}: each column of the frame needs one name of its own.")
    columns = {}
    for name, (_, cells) in zip(names, frame.items(), strict=True):
        if cells.dtype.name != "geometry":
            columns[name] = _cells(cells, table.schema.columns.get(name))
    if "lon" in table.schema.columns and getattr(frame, "active_geometry_name", None) in frame.columns:
        columns |= _positions(table, frame.geometry, columns)
    return columns


def _cells(cells: pd.Series, column: Field | None) -> Sequence[object]:
    if column and column.kind in ("number", "clock") and pd.api.types.is_integer_dtype(cells):
        cells = cells.astype("Float64")  # As a file's are read, so that both give one fingerprint.
    return list(cells.array) if cells.dtype.name.lower() in ("float16", "float32") else cells.tolist()


def _positions(table: Table, shapes: Any, columns: Mapping[str, Sequence[object]]) -> dict[str, Sequence[object]]:
    """A row without a point keeps its own lon and lat. Points without a CRS are taken to be in WGS 84."""
    points = np.asarray(shapes if shapes.crs is None else shapes.to_crs(4326), object)
    is_blank = shapely.is_missing(points) | shapely.is_empty(points)
    if len(others := np.flatnonzero(~is_blank & (shapely.get_num_coordinates(points) != 1))):
        place, kind = f"{table.name}, row {others[0] + 1}", points[others[0]].geom_type
        raise InputError(f"{place}: its shape is a {kind}, and a site needs one point. Use its centroid.")
    positions = {name: list(columns.get(name) or [None] * len(points)) for name in ("lon", "lat")}
    coordinates, owners = shapely.get_coordinates(points, return_index=True)
    for row, (lon, lat) in zip(owners.tolist(), coordinates.tolist(), strict=True):
        positions["lon"][row], positions["lat"][row] = lon, lat
    return {**positions}
