"""Workbooks: a plan's tables on sheets that are ready to print, the project's inputs, and templates."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import count, pairwise
from pathlib import Path
from typing import Any

import xlsxwriter

from netdesign.errors import InputError
from netdesign.exporting.input_sheets import InputSheets, left_out_of_workbook
from netdesign.files import replacing
from netdesign.importing.batch import NOT_AN_INPUT
from netdesign.presentation.captions import STALE
from netdesign.presentation.scene import Shown
from netdesign.project.fields import Field, Value
from netdesign.project.model import Project
from netdesign.project.periods import NEW_PROJECT, USUAL_SPANS
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.studies.catalog import study_named
from netdesign.studies.checks import studies_in
from netdesign.studies.study import Study
from netdesign.views.results import ResultTable

_HEADING_ROW = 3
_WIDEST = 70
_MOST_PAGES = 1000  # Excel keeps about so many page breaks on a sheet.
_MEASURED_ROWS = 200
_LOOKS = {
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
    "unseen": {"num_format": ";;;"},
    "word": {"align": "right"},
}


@contextmanager
def _new_workbook(path: Path) -> Iterator[Any]:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        yield book
    with replacing(path) as scratch:
        scratch.write_bytes(content.getvalue())


def _add_inputs(book: Any, project: Project, tables: Sequence[str], studies: Sequence[Study], notes: list[str]) -> None:
    sheets = InputSheets(book, project)
    for name in tables:
        sheets.add_table(project.tables[name], tables)
    sheets.add_settings(SETTINGS | {f"{s.name}.{name}": field for s in studies for name, field in s.settings.items()})
    sheets.add_notes(str(project.setting("name")), notes, tables)


def _add_results(book: Any, shown: Shown, reserved: set[str]) -> None:
    formats = {name: book.add_format(look) for name, look in _LOOKS.items()}
    for table in shown.presentation.tables:
        title = f"{table.title} in the plan" if table.title.lower() in reserved else table.title
        for part in _parts(table):
            name = _sheet_name(title, reserved | {sheet.name.lower() for sheet in book.worksheets()})
            _write_table(book.add_worksheet(name), part, shown, formats)


def write_workbook(project: Project, shown: Shown | None, path: Path) -> list[str]:
    """The plan's tables, and then the inputs. Returns what a user should know of it."""
    tables, notes = [name for name, table in project.tables.items() if table.rows], left_out_of_workbook(project)
    if shown and study_named(shown.run.study).is_stale(project, shown.run):
        notes.append(f"{STALE} The workbook has them as they are now.")
    with _new_workbook(path) as book:
        if shown:
            _add_results(book, shown, {"about", "settings", *tables})
        _add_inputs(book, project, tables, studies_in(project), notes)
    return notes


def write_template(study: Study, path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise InputError(f"{path}: a template's name must end in .xlsx.")
    advice = [study.question, "Fill in the sheets that you need. A dark heading marks a column to fill in."]
    if "demand" in study.tables:
        advice.append(
            "Give supply and demand as rates: 20 with per = day is 20 a day. Every study then reads them rightly."
        )
    with _new_workbook(path) as book:
        project = Project({"name": study.title, **_usual_days(study), f"{study.name}.objective": study.usual_objective})
        _add_inputs(book, project, [name for name in TABLES if name in study.tables], [study], advice)


def _usual_days(study: Study) -> Mapping[str, Value]:
    """The horizon is the study's usual span, so that a row without `per` is planned as it stands."""
    if study.span is None:
        return NEW_PROJECT
    return {"days": USUAL_SPANS[f"{study.name}.{study.span.name}"] if isinstance(study.span, Field) else study.span}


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
    sheet.write_string(1, 0, shown.caption, formats["note"])
    sheet.write_string(2, 0, NOT_AN_INPUT, formats["unseen"])
    for place, column in enumerate(table.columns):
        heading = formats["number heading" if column.is_numeric else "text heading"]
        sheet.write_string(_HEADING_ROW, place, column.heading, heading)
        texts = [column.heading, *(column.show(row[column.key], shown.run) for row in table.rows[:_MEASURED_ROWS])]
        sheet.set_column(place, place, min(_WIDEST, max(map(len, texts)) + 4))
        for line, row in enumerate(table.rows, start=_HEADING_ROW + 1):
            value = row[column.key]
            if value is None or not column.is_numeric or (not value and column.is_not_entered(shown.run)):
                if text := column.show(value, shown.run):
                    sheet.write_string(line, place, text, formats["word" if column.is_numeric else "text"])
            elif column.kind in ("number", "day"):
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
