"""The cells of an .xlsx workbook that hold an error, or a formula that was never worked out.

calamine reads both as blank, which in an optional column would silently become the default.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

_MAY_HAVE_THEM = re.compile(rb"""t=["']e["']|<(\w+:)?f[ >]""")
_PLACE = re.compile(r"([A-Z]+)(\d+)")


def failed_cells(content: bytes) -> Iterator[tuple[str, int, int, str]]:
    """Each one's sheet, row and column from 0, and what it shows."""
    if not zipfile.is_zipfile(io.BytesIO(content)):
        return
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        if "xl/workbook.xml" not in book.namelist():
            return
        links = ElementTree.fromstring(book.read("xl/_rels/workbook.xml.rels"))
        parts = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")).lstrip("/") for link in links}
        for sheet in ElementTree.fromstring(book.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            part = next((parts.get(value) for key, value in sheet.items() if key.endswith("}id")), None)
            if part in book.namelist() and _MAY_HAVE_THEM.search(xml := book.read(str(part))):
                yield from ((sheet.get("name", ""), *cell) for cell in _in_sheet(xml))


def _in_sheet(xml: bytes) -> Iterator[tuple[int, int, str]]:
    for cell in ElementTree.fromstring(xml).iterfind(".//{*}c"):
        value, formula, place = cell.findtext("{*}v"), cell.findtext("{*}f"), _PLACE.fullmatch(cell.get("r", ""))
        is_unworked = formula is not None and not value and cell.get("t") != "str"
        if place and (is_unworked or cell.get("t") == "e"):
            column = sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(place[1][::-1]))
            yield int(place[2]) - 1, column - 1, value or f"={formula}"
