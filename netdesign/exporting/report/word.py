"""A report as a Word document."""

import re
from pathlib import Path
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt

from netdesign.exporting.report.content import Report
from netdesign.exporting.report.word_direction import turn_right_to_left
from netdesign.language.current import is_right_to_left
from netdesign.language.marks import unmarked
from netdesign.presentation.report import Grid, Picture

_WIDEST_MM, _HIGHEST_MM = 257, 155
_MOST_LETTERS = 30


def _plain(text: str) -> str:
    """XML cannot hold control codes."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]", "\ufffd", text)


def _column_widths(grid: Grid) -> list[float]:
    """In mm, by their texts' lengths. A heading may wrap, and so may a long text."""
    lengths = [
        6 + min(_MOST_LETTERS, max(len(unmarked(text)) for text in ("", *heading.split(), *cells)))
        for heading, *cells in zip(grid.headings, *grid.rows, strict=True)
    ]
    return [_WIDEST_MM * length / sum(lengths) for length in lengths]


def _add_grid(document: Any, grid: Grid) -> None:
    table = document.add_table(0, len(grid.headings), "Light List Accent 1")
    for column, width in zip(table.columns, _column_widths(grid), strict=True):
        column.width = Mm(width)
    for number, texts in enumerate((grid.headings, *grid.rows)):
        for cell, text, is_numeric in zip(table.add_row().cells, texts, grid.is_numeric, strict=True):
            (paragraph,) = cell.paragraphs
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if is_numeric else WD_ALIGN_PARAGRAPH.LEFT
            font = paragraph.add_run(_plain(text)).font
            font.size, font.bold = Pt(9.5), not number
    document.add_paragraph()


def write(report: Report, path: Path) -> None:
    document = docx.Document()
    page, about = document.sections[0], document.core_properties
    page.orientation, page.page_width, page.page_height = WD_ORIENT.LANDSCAPE, Mm(297), Mm(210)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(20)
    about.title, about.author, about.comments = unmarked(_plain(report.scene.title))[:255], "", ""
    document.add_heading(_plain(report.scene.title), 0)
    document.add_paragraph(_plain(report.subtitle), "Subtitle")
    for section in report.sections:
        document.add_heading(_plain(section.heading), 1)
        for part in section.parts:
            if isinstance(part, Picture):
                shape = document.add_picture(report.png(part))
                scale = min(Mm(_WIDEST_MM) / shape.width, Mm(_HIGHEST_MM) / shape.height)
                shape.width, shape.height = int(shape.width * scale), int(shape.height * scale)
            elif isinstance(part, Grid):
                _add_grid(document, part)
            else:
                document.add_paragraph(_plain(part))
    if is_right_to_left():
        turn_right_to_left(document)
    document.save(str(path))
