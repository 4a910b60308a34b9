"""A plan's result tables as a workbook, each on a sheet that is ready to print."""

import io
import re
from dataclasses import replace
from itertools import count, pairwise
from pathlib import Path
from typing import Any

import xlsxwriter

from netdesign.files import replacing
from netdesign.studies.showing import Shown, describe_shown
from netdesign.views.results import ResultTable

_HEADING_ROW = 3
_WIDEST = 70
_MOST_PAGES = 1000  # Excel keeps about so many page breaks on a sheet.
_MEASURED_ROWS = 200


def write_workbook(shown: Shown, path: Path) -> None:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        looks = {
            "title": {"bold": True, "font_size": 14},
            "note": {"font_color": "#5f6b78"},
            "text heading": {"bold": True, "bottom": 1, "bg_color": "#e8eef4", "indent": 1},
            "number heading": {"bold": True, "bottom": 1, "bg_color": "#e8eef4", "align": "right"},
            "whole": {"num_format": "#,##0"},
            "decimal": {"num_format": "#,##0.0##"},
            "small": {},
            "share": {"num_format": "0.0%"},
            "clock": {"num_format": "[hh]:mm"},
            "text": {"indent": 1},
            "word": {"align": "right"},
        }
        formats = {name: book.add_format(look) for name, look in looks.items()}
        for table in shown.presentation.tables:
            for part in _parts(table):
                name = _sheet_name(table.title, {sheet.name.lower() for sheet in book.worksheets()})
                _write_table(book.add_worksheet(name), part, shown, formats)
    with replacing(path) as scratch:
        scratch.write_bytes(content.getvalue())


def _sheet_name(title: str, taken: set[str]) -> str:
    name = " ".join(re.sub(r"[\[\]:*?/\\']", " ", title).split())
    names = (name[:31] if number == 1 else f"{name[:26]} {number}" for number in count(1))
    return next(each for each in names if each.lower() not in taken)


def _page_starts(table: ResultTable) -> list[int]:
    """The rows that start a page, apart from the first."""
    keys = [row[table.page_key] for row in table.rows] if table.page_key else []
    return [line for line in range(1, len(keys)) if keys[line] != keys[line - 1]]


def _parts(table: ResultTable) -> list[ResultTable]:
    cuts = [0, *_page_starts(table)[_MOST_PAGES - 1 :: _MOST_PAGES], len(table.rows)]
    return [replace(table, rows=table.rows[start:end]) for start, end in pairwise(cuts)]


def _write_table(sheet: Any, table: ResultTable, shown: Shown, formats: dict[str, Any]) -> None:
    """Text goes in as strings, which a spreadsheet never runs as formulas."""
    sheet.write_string(0, 0, f"{table.title} · {shown.run.settings['name']}", formats["title"])
    sheet.write_string(1, 0, describe_shown(shown), formats["note"])
    for place, column in enumerate(table.columns):
        heading = formats["number heading" if column.is_numeric else "text heading"]
        sheet.write_string(_HEADING_ROW, place, column.heading, heading)
        texts = [column.heading, *(column.show(row[column.key], shown.run) for row in table.rows[:_MEASURED_ROWS])]
        sheet.set_column(place, place, min(_WIDEST, max(map(len, texts)) + 4))
        for line, row in enumerate(table.rows, start=_HEADING_ROW + 1):
            if (value := row[column.key]) is None or not column.is_numeric:
                if text := column.show(value, shown.run):
                    sheet.write_string(line, place, text, formats["word" if column.is_numeric else "text"])
            elif column.kind == "number":
                size = "whole" if abs(value) >= 1000 or value % 1 == 0 else "decimal" if abs(value) >= 0.1 else "small"
                sheet.write_number(line, place, value, formats[size])
            else:
                sheet.write_number(line, place, value / (1440 if column.kind == "clock" else 1), formats[column.kind])
    sheet.freeze_panes(_HEADING_ROW + 1, 0)
    sheet.autofilter(_HEADING_ROW, 0, _HEADING_ROW + len(table.rows), len(table.columns) - 1)
    sheet.repeat_rows(_HEADING_ROW)
    sheet.set_h_pagebreaks([_HEADING_ROW + 1 + line for line in _page_starts(table)])
    sheet.set_landscape()
    sheet.set_paper(9)  # A4.
    sheet.fit_to_pages(1, 0)
    sheet.hide_gridlines(0)
    sheet.set_footer("&L&A&RPage &P of &N")
