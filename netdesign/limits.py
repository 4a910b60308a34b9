"""The most that an input may hold. Each is far above real use, and is tested before the work that it guards."""

import zipfile

from netdesign.errors import InputError
from netdesign.messages import msg

TABLE_BYTES = 100_000_000
UNPACKED_WORKBOOK_BYTES = 300_000_000
MAP_BYTES = 500_000_000
UNPACKED_MAP_BYTES = 1_000_000_000
UNPACKED_PROJECT_BYTES = 2 * 1024**3
ROWS = 1_100_000
CELLS = 20_000_000
SITES = 100_000
NESTING = 100
# Real files shrink far less, so a large one that shrinks more is padding.
_PACKING, _SMALL_BYTES = 300, 50_000_000


def size_in_words(size: int) -> str:
    return msg("{size:.0f} GB", size=size / 1e9) if size >= 1e9 else msg("{size:.0f} MB", size=size / 1e6)


def check_archive(archive: zipfile.ZipFile, name: str, most: int) -> None:
    packed = sum(member.compress_size for member in archive.infolist())
    most = min(most, max(_SMALL_BYTES, _PACKING * packed))
    if sum(member.file_size for member in archive.infolist()) > most:
        fault = msg(
            "{file}: unpacks to over {size}, the limit for such a file. Keep only what you need.",
            file=name,
            size=size_in_words(most),
        )
        raise InputError(fault)


def check_grid(place: str, rows: int, columns: int) -> None:
    if rows > ROWS or rows * columns > CELLS:
        fault = msg(
            "{place}: reaches to row {row:,} and column {column:,}, and the limits are {most_rows:,} rows and "
            "{most_cells:,} cells. Delete any stray cell far from the table, or split it.",
            place=place,
            row=rows,
            column=columns,
            most_rows=ROWS,
            most_cells=CELLS,
        )
        raise InputError(fault)


def too_deep(file: str) -> InputError:
    fault = msg("{file}: is nested over {most} levels deep. Export it again from its source.", file=file, most=NESTING)
    return InputError(fault)
