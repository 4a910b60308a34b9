"""Text files as grids of raw cells."""

import codecs
import csv
import io
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from netdesign import limits
from netdesign.errors import Finding, InputError
from netdesign.files import read_bytes
from netdesign.importing.progress import step
from netdesign.messages import msg
from netdesign.project.fields import as_text
from netdesign.text import fold, unguard_formula

TEXT_ENDINGS = (".csv", ".tsv", ".txt")
WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = {"cp1256": msg("Persian and Arabic Windows"), "cp1252": msg("Western Windows")}


@dataclass(frozen=True)
class Sheet:
    name: str  # What it may be matched to a table by.
    place: str  # What messages call it.
    rows: list[list[object]]
    remarks: tuple[Finding, ...] = ()
    delimiter: str = ""  # Of a text file.

    def filled_rows(self, most: int | None = None) -> list[tuple[int, list[object]]]:
        """Each with its number from 1."""
        return list(islice(((n, row) for n, row in enumerate(self.rows, 1) if not all(map(is_blank, row))), most))

    @property
    def signature(self) -> str:
        """What a later file of the same kind would share with it: its name without numbers, and its headings."""
        header = next((row for _, row in self.filled_rows(20) if sum(not is_blank(cell) for cell in row) > 1), [])
        return "|".join([re.sub(r"\d", "", fold(self.name)), *(fold(as_text(cell)) for cell in header[:12])])


def sheet_place(file: str, sheet: str) -> str:
    return msg("{file}, sheet {sheet}", file=file, sheet=sheet)


def row_place(place: str, number: int | None) -> str:
    """With the row's number from 1, if there is one."""
    return msg("{place}, row {row}", place=place, row=number) if number else place


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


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
    message = msg(
        "is not in UTF-8, and was read as {script} text ({code_page}). If names look wrong, save it as UTF-8.",
        script=_CODE_PAGES[code_page],
        code_page=code_page,
    )
    return Finding(message, place, "warning")


def _is_mostly_utf8(content: bytes) -> bool:
    """A code page seldom forms a valid UTF-8 sequence by chance."""
    text = content.decode(errors="replace")
    broken = text.count("\ufffd")
    return sum(not character.isascii() for character in text) - broken > 2 * broken


def read_text(path: Path, most: int = limits.TABLE_BYTES) -> tuple[str, tuple[Finding, ...]]:
    """The text, and a remark if its encoding had to be guessed."""
    content = read_bytes(path, most)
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
            fault = msg(
                "{file}, line {line}: has a character that is not UTF-8, as the rest is. Type it again.",
                file=path.name,
                line=line,
            )
            raise InputError(fault) from error
        code_page = legacy_code_page(content)
        text = decode_legacy(content, code_page) if encoding == "utf-8" else "\0"
        remarks = (code_page_remark(code_page, path.name),)
    if "\0" in text:
        raise InputError(msg("{file}: is damaged or is not text. Save it again as UTF-8 text.", file=path.name))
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
    step(msg("Reading {file}", file=path.name))
    text, remarks = read_text(path)
    if hint := re.match(r'"?sep=(.)"?(?=[\r\n])', text):
        text, delimiter = text[hint.end() :], hint[1]
    else:
        delimiter = _delimiter(text)
    lines = max(text.count("\n"), text.count("\r"), 1)
    limits.check_grid(path.name, lines, 1 + text.count(delimiter) // lines)
    # Spaces between a closing quote and the next cell are harmless; an unclosed quote swallows rows.
    text = re.sub(rf'(?<!["{re.escape(delimiter)}])" +(?={re.escape(delimiter)}|\r|\n|$)', '"', text)
    try:
        return Sheet(path.stem, path.name, split_cells(text, delimiter), remarks, delimiter)
    except csv.Error as error:
        odd = (number for number, line in enumerate(text.splitlines(), start=1) if line.count('"') % 2)
        fault = msg(
            '{place}: a quotation mark is unclosed or out of place. Remove it, or write it as "" in a quoted cell.',
            place=row_place(path.name, next(odd, None)),
        )
        raise InputError(fault) from error
