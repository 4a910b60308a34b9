"""Workbooks as grids of raw cells."""

import datetime
import io
from pathlib import Path
from typing import Any

from python_calamine import CalamineWorkbook

from netdesign import limits
from netdesign.errors import Finding, InputError
from netdesign.files import read_bytes
from netdesign.importing.progress import step
from netdesign.importing.sheets import Sheet, row_place, sheet_place
from netdesign.importing.workbook_faults import failed_cells
from netdesign.messages import msg

_TIMES = (datetime.date, datetime.time, datetime.timedelta)
_EXCELS_FIRST_DAY = datetime.datetime(1899, 12, 31)


def _as_typed(cell: datetime.date | datetime.time | datetime.timedelta) -> str:
    if isinstance(cell, datetime.time):
        cell = datetime.datetime.combine(_EXCELS_FIRST_DAY, cell)
    if isinstance(cell, datetime.datetime):
        if cell.year > 1900:
            return (cell + datetime.timedelta(seconds=0.5)).isoformat(timespec="seconds")
    elif isinstance(cell, datetime.date) and cell.year > 1900:
        return cell.isoformat()
    if isinstance(cell, datetime.date):  # A time of 24 hours or more, or a small number in a date's format.
        whole = cell if isinstance(cell, datetime.datetime) else datetime.datetime.combine(cell, datetime.time())
        cell = whole - _EXCELS_FIRST_DAY
    minutes, seconds = divmod(round(cell.total_seconds()), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")


def _spread_merged(grid: list[list[Any]], ranges: Any, place: str) -> list[Finding]:
    """Text that is merged down a column holds for each row. A number may be each row's, or all theirs together."""
    remarks = []
    for (top, left), (bottom, _) in ranges or ():
        if top < min(bottom, len(grid) - 1) and left < len(grid[top]):
            if isinstance(grid[top][left], int | float):
                message = msg(
                    "a number is merged down to row {row}, and counts for this row alone. Unmerge it.", row=bottom + 1
                )
                remarks.append(Finding(message, row_place(place, top + 1), "warning"))
                continue
            for row in grid[top + 1 : bottom + 1]:
                row[left] = grid[top][left]
    return remarks


def _read(content: bytes, file: str) -> list[Sheet]:
    failed, book, sheets = failed_cells(content, file), CalamineWorkbook.from_filelike(io.BytesIO(content)), {}
    for name in book.sheet_names:
        place = sheet_place(file, name)
        step(msg("Reading {file}", file=place))
        found = book.get_sheet_by_name(name)
        cells = found.to_python(skip_empty_area=False)
        grid = [[_as_typed(cell) if isinstance(cell, _TIMES) else cell for cell in row] for row in cells]
        remarks = _spread_merged(grid, found.merged_cell_ranges, place)
        sheets[name] = Sheet(name, place, grid, tuple(remarks))  # type: ignore[arg-type]
    for name, row, column, text in failed:
        rows = sheets[name].rows
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    return list(sheets.values())


def read_workbook(path: Path) -> list[Sheet]:
    content = read_bytes(path, limits.TABLE_BYTES)
    step(msg("Opening {file}", file=path.name))
    try:
        return _read(content, path.name)
    except (InputError, InterruptedError, KeyboardInterrupt):
        raise
    except BaseException as error:  # Three libraries, each with its own errors, and a panic of Rust is no Exception.
        fault = msg("{file}: is damaged, locked by a password or no workbook. Save it again as .xlsx.", file=path.name)
        raise InputError(fault) from error
