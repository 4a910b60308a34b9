"""Text files and workbooks as grids of raw cells."""

import codecs
import csv
import datetime
import io
import re
import zipfile
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import ParseError

from netdesign.errors import Finding, InputError
from netdesign.files import read_bytes
from netdesign.importing.failed_cells import failed_cells
from netdesign.text import unguard_formula

TEXT_ENDINGS = (".csv", ".tsv", ".txt")
WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = {"cp1256": "Persian and Arabic Windows", "cp1252": "Western Windows"}


@dataclass(frozen=True)
class Sheet:
    name: str  # What it may be matched to a table by.
    place: str  # What messages call it.
    rows: list[list[object]]
    remarks: tuple[Finding, ...] = ()


def legacy_code_page(content: bytes) -> str:
    """Persian words are runs of high bytes, where Western ones have an accent here and there."""
    runs = [len(run) for run in re.findall(rb"[\x80-\xff]+", content)]
    in_words = sum(length for length in runs if length > 2)
    undefined_in_the_west = re.search(rb"[\x81\x8d\x8f\x90\x9d]", content)
    return "cp1256" if undefined_in_the_west or 2 * in_words > sum(runs) else "cp1252"


def decode_legacy(content: bytes, code_page: str) -> str:
    # The code page has no Persian yeh, so Windows saves the Arabic one in its place.
    return content.decode(code_page, errors="replace").replace("ي", "ی")


def code_page_remark(code_page: str, place: str) -> Finding:
    message = (
        f"is not in UTF-8, and was read as {_CODE_PAGES[code_page]} text ({code_page}). "
        "If names look wrong, save it as UTF-8."
    )
    return Finding(message, place, "warning")


def _is_mostly_utf8(content: bytes) -> bool:
    """A code page seldom forms a valid UTF-8 sequence by chance."""
    text = content.decode(errors="replace")
    broken = text.count("\ufffd")
    return sum(not character.isascii() for character in text) - broken > 2 * broken


def read_text(path: Path) -> tuple[str, tuple[Finding, ...]]:
    """The text, and a remark if its encoding had to be guessed."""
    content = read_bytes(path)
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), "utf-8")
    if declared := re.match(rb"""<\?xml[^>]*encoding=["']([\w-]+)""", content):
        with suppress(LookupError, UnicodeError):
            return content.decode("utf-8" if b"utf" in declared[1].lower() else declared[1].decode()), ()
    if encoding == "utf-8" and content[:200].count(0) > len(content[:200]) // 8:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    remarks: tuple[Finding, ...] = ()
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        if _is_mostly_utf8(content):
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"{path.name}, line {line}: has a character that is not UTF-8, as the rest is. Type it again."
            ) from error
        code_page = legacy_code_page(content)
        text = decode_legacy(content, code_page) if encoding == "utf-8" else "\0"
        remarks = (code_page_remark(code_page, path.name),)
    if "\0" in text:
        raise InputError(f"{path.name}: is damaged or is not text. Save it again as UTF-8 text.")
    return text.removesuffix("\x1a"), remarks


def _delimiter(text: str) -> str:
    """The one that splits the most of the first lines into equally many cells."""

    def agreement(delimiter: str) -> tuple[int, int]:
        lines = [line for line in text[:20_000].splitlines()[:40] if line.strip()]
        widths = Counter(len(next(csv.reader([line], delimiter=delimiter))) for line in lines)
        return max(((count, width) for width, count in widths.items() if width > 1), default=(0, 0))

    return max("\t;,|", key=agreement)


def split_cells(text: str, delimiter: str, *, strict: bool = True) -> list[list[object]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict)
    return [[unguard_formula(cell) for cell in row] for row in reader]


def read_csv(path: Path) -> Sheet:
    text, remarks = read_text(path)
    if hint := re.match(r'"?sep=(.)"?(?=[\r\n])', text):
        text, delimiter = text[hint.end() :], hint[1]
    else:
        delimiter = _delimiter(text)
    # Spaces between a closing quote and the next cell are harmless; an unclosed quote swallows rows.
    text = re.sub(rf'(?<!["{re.escape(delimiter)}])" +(?={re.escape(delimiter)}|\r|\n|$)', '"', text)
    try:
        return Sheet(path.stem, path.name, split_cells(text, delimiter), remarks)
    except csv.Error as error:
        odd = (number for number, line in enumerate(text.splitlines(), start=1) if line.count('"') % 2)
        place = f"{path.name}, row {number}" if (number := next(odd, None)) else path.name
        raise InputError(
            f'{place}: a quotation mark is unclosed or out of place. Remove it, or write it as "" in a quoted cell.'
        ) from error


def _plain(cell: object) -> object:
    if isinstance(cell, datetime.timedelta):
        return cell.total_seconds() / 60
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else cell


def read_workbook(path: Path) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    content = read_bytes(path)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
        for name, row, column, text in failed_cells(content):
            grid = grids[name]
            grid += [[] for _ in range(row + 1 - len(grid))]
            grid[row] += [""] * (column + 1 - len(grid[row]))
            grid[row][column] = text
    except (CalamineError, KeyError, ParseError, zipfile.BadZipFile) as error:
        raise InputError(
            f"{path.name}: is damaged, locked by a password or no workbook. Save it again as .xlsx."
        ) from error
    return [
        Sheet(name, f"{path.name}, sheet {name}", [[_plain(cell) for cell in row] for row in grid])
        for name, grid in grids.items()
    ]


def read_sheets(path: Path) -> list[Sheet]:
    return read_workbook(path) if path.suffix.lower() in WORKBOOK_ENDINGS else [read_csv(path)]
