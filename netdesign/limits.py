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
    return f"{size / 1e9:.0f} GB" if size >= 1e9 else f"{size / 1e6:.0f} MB"


def check_archive(archive: zipfile.ZipFile, name: str, most: int) -> None:
    packed = sum(member.compress_size for member in archive.infolist())
    most = min(most, max(_SMALL_BYTES, _PACKING * packed))
    if sum(member.file_size for member in archive.infolist()) > most:
        raise InputError(
            msg(
                "{name}: unpacks to over {size_in_words}, the limit for such a file. Keep only what you need.",
                name=name,
                size_in_words=size_in_words(most),
            )
        )


def check_grid(place: str, rows: int, columns: int) -> None:
    if rows > ROWS or rows * columns > CELLS:
        raise InputError(
            msg(
                "{place}: reaches to row {rows:,} and column {columns:,}, and the limits are {rows2:,} rows and "
                "{cells:,} cells. Delete any stray cell far from the table, or split it.",
                place=place,
                rows=rows,
                columns=columns,
                rows2=ROWS,
                cells=CELLS,
            )
        )


def too_deep(place: str) -> InputError:
    return InputError(
        msg(
            "{place}: is nested over {nesting} levels deep. Export it again from its source.",
            place=place,
            nesting=NESTING,
        )
    )
