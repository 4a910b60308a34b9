"""What calamine passes over in a workbook: sheets too large to hold, errors, and formulas that were never worked out.

It reads the last two as blank, which in an optional column would silently become the default.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

import xlrd

from netdesign import limits
from netdesign.importing.sheets import sheet_place
from netdesign.project.fields import NOT_WORKED_OUT

Failed = tuple[str, int, int, str]  # The sheet, the row and column from 0, and what the cell shows.
_MAY_HAVE_THEM = re.compile(rb"""t=["']e["']|<(\w+:)?f[ >]""")
_FILLED_PLACE = re.compile(rb""" r=["']([A-Z]{1,9})(\d{1,12})["'][^<>]*(?<!/)>""")
_PLACE = re.compile(r"([A-Z]+)(\d+)")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def failed_cells(content: bytes, name: str) -> list[Failed]:
    if content.startswith(_OLD_EXCEL):
        return list(_in_xls(content))
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        limits.check_archive(book, name, limits.UNPACKED_WORKBOOK_BYTES)
        return list(_in_ods(book, name) if "content.xml" in book.namelist() else _in_xlsx(book, name))


def _column(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(letters[::-1]))


def _in_xlsx(book: zipfile.ZipFile, name: str) -> Iterator[Failed]:
    links = ElementTree.fromstring(book.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")).lstrip("/") for link in links}
    workbook = ElementTree.fromstring(book.read("xl/workbook.xml"))
    # Programs that cannot work formulas out store a 0, and ask Excel to do it on opening.
    is_unworked = workbook.find(".//{*}calcPr[@fullCalcOnLoad='1']") is not None
    for sheet in workbook.iterfind(".//{*}sheet"):
        part = next((parts.get(value) for key, value in sheet.items() if key.endswith("}id")), None)
        if part not in book.namelist():
            continue
        xml, title = book.read(str(part)), sheet.get("name", "")
        _check_reach(xml, sheet_place(name, title))
        if _MAY_HAVE_THEM.search(xml):
            yield from ((title, *cell) for cell in _in_sheet(xml, is_unworked))


def _check_reach(xml: bytes, place: str) -> None:
    """calamine makes room for every cell up to the farthest."""
    letters, last = set[bytes](), 0
    for match in _FILLED_PLACE.finditer(xml):
        letters.add(match[1])
        last = max(last, int(match[2]))
    limits.check_grid(place, last, max((_column(each.decode()) for each in letters), default=0))


def _in_sheet(xml: bytes, zero_is_unworked: bool) -> Iterator[tuple[int, int, str]]:
    for cell in ElementTree.fromstring(xml).iterfind(".//{*}c"):
        value, formula, place = cell.findtext("{*}v"), cell.findtext("{*}f"), _PLACE.fullmatch(cell.get("r", ""))
        is_empty = (not value and cell.get("t") != "str") or (value == "0" and zero_is_unworked)
        if place and (cell.get("t") == "e" or (formula is not None and is_empty)):
            yield int(place[2]) - 1, _column(place[1]) - 1, value if value and not is_empty else NOT_WORKED_OUT


def _in_xls(content: bytes) -> Iterator[Failed]:
    for sheet in xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True).sheets():
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    yield sheet.name, row, column, xlrd.error_text_from_code.get(cell.value, "#N/A")


def _in_ods(book: zipfile.ZipFile, name: str) -> Iterator[Failed]:
    def plain(element: ElementTree.Element) -> list[tuple[str, str]]:
        return [(key.rpartition("}")[2], value) for key, value in element.items()]

    title, row, widest = "", 0, 0
    for event, element in ElementTree.iterparse(book.open("content.xml"), ("start", "end")):
        if event == "start" and element.tag.endswith("}table"):
            title, row, widest = dict(plain(element)).get("name", ""), 0, 0
        if event == "start" or not element.tag.endswith("}table-row"):
            continue
        column, rows = 0, int(dict(plain(element)).get("number-rows-repeated", 1))
        for cell in element:
            about = dict(pairs := plain(cell))
            count = int(about.get("number-columns-repeated", 1))
            if "value-type" in about or "formula" in about or len(cell):
                widest = max(widest, column + count)
                limits.check_grid(sheet_place(name, title), row + rows, widest)
            if ("value-type", "error") in pairs or ("formula" in about and "value-type" not in about and not len(cell)):
                text = "".join(cell.itertext()).strip() or NOT_WORKED_OUT
                yield from ((title, row + down, column + n, text) for down in range(rows) for n in range(count))
            column += count
        row += rows
        element.clear()
