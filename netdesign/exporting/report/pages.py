"""A report as a PDF document. It is drawn as the maps are, which shapes Persian names and keeps them text."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.image import imread

from netdesign.exporting.figure import PAGE, PNG_DPI
from netdesign.exporting.report.content import Report
from netdesign.exporting.sheet import Sheet, text_width, wrapped
from netdesign.language.current import is_right_to_left, numerals
from netdesign.presentation.report import Grid, Picture, Section
from netdesign.views.palette import LIGHT
from netdesign.views.scene import Lettering, Pen

_MARGIN, _BOTTOM, _PADDING = 70, PAGE[1] - 70, 9
_WIDTH = PAGE[0] - 2 * _MARGIN
_HEADING, _BODY = Lettering(19, LIGHT.accent, bold=True), Lettering(15.5, LIGHT.ink)
_CELL, _COLUMN = Lettering(12.5, LIGHT.ink), Lettering(12.5, LIGHT.soft_ink, bold=True)
_LINE, _MOST_LINES = 1.5, 12


class _Pages:
    def __init__(self, report: Report, pdf: PdfPages) -> None:
        self._report, self._pdf = report, pdf
        self._sheet, self._y = Sheet(*PAGE, LIGHT.paper), float(_MARGIN)

    def turn(self) -> None:
        if self._y > _MARGIN:
            small = Lettering(10, LIGHT.soft_ink)
            self._sheet.text(_MARGIN, PAGE[1] - 36, wrapped(self._report.scene.title, small, _WIDTH - 60, 1)[0], small)
            self._sheet.text(
                _MARGIN + _WIDTH, PAGE[1] - 36, numerals(str(self._pdf.get_pagecount() + 1)), small, "right"
            )
            self._pdf.savefig(self._sheet.figure, dpi=PNG_DPI)
            self._sheet, self._y = Sheet(*PAGE, LIGHT.paper), _MARGIN

    def _make_room(self, height: float) -> None:
        if self._y + height > _BOTTOM:
            self.turn()

    def paragraph(self, text: str, lettering: Lettering) -> None:
        step = lettering.size * _LINE
        for line in wrapped(text, lettering, _WIDTH, 1000):
            self._make_room(step)
            self._sheet.text(_MARGIN, self._y + step / 2, line, lettering)
            self._y += step
        self._y += 6

    def section(self, section: Section) -> None:
        if section.parts == [Picture(None)]:  # The map is a page of its own, with its own title.
            self.turn()
            self._pdf.savefig(self._report.figure(Picture(None)), dpi=PNG_DPI)
            return
        first = section.parts[0] if section.parts else ""
        self._make_room(90 + (26 * min(len(first.rows), 8) if isinstance(first, Grid) else 0))
        self._y += 20 * (self._y > _MARGIN)
        self.paragraph(section.heading, _HEADING)
        for part in section.parts:
            if isinstance(part, Grid):
                self._grid(part)
            elif isinstance(part, Picture):
                self._picture(imread(self._report.png(part)))
            else:
                self.paragraph(part, _BODY)

    def _picture(self, pixels: np.ndarray) -> None:
        height, width = np.array(pixels.shape[:2]) * min(
            _WIDTH / pixels.shape[1], (_BOTTOM - 2 * _MARGIN) / len(pixels)
        )
        self._make_room(height)
        self._sheet.image(pixels, (_MARGIN, self._y, width, height))
        self._y += height + 6

    def _grid(self, grid: Grid) -> None:
        def widest(texts: Sequence[str]) -> float:
            return max((text_width(text, _COLUMN) for text in texts), default=0) + 2 * _PADDING

        wanted = np.array(
            [widest([*head.split(), *cells]) for head, *cells in zip(grid.headings, *grid.rows, strict=True)]
        )
        # The widest columns give way, and wrap.
        caps = np.linspace(_WIDTH, _WIDTH / len(wanted), 200)
        widths = next(
            (own for cap in caps if (own := np.minimum(wanted, cap)).sum() <= _WIDTH), np.minimum(wanted, caps[-1])
        )
        widths += (_WIDTH - widths.sum()) / len(widths)
        self._make_room(90)
        self._row(grid, grid.headings, widths, _COLUMN)
        for cells in grid.rows:
            self._row(grid, cells, widths, _CELL)
        self._y += 14

    def _row(self, grid: Grid, cells: Sequence[str], widths: np.ndarray, lettering: Lettering) -> None:
        lines = [
            wrapped(text, lettering, w - 2 * _PADDING + 1, _MOST_LINES) for text, w in zip(cells, widths, strict=True)
        ]
        step = lettering.size * _LINE
        height = step * max(map(len, lines)) + 7
        if self._y + height > _BOTTOM and lettering is _CELL:
            self.turn()
            self._row(grid, grid.headings, widths, _COLUMN)
        if lettering is _COLUMN:
            self._sheet.box((_MARGIN, self._y, _WIDTH, height), "#eef2f6")
        for own, right, width, is_numeric in zip(
            lines, _MARGIN + np.cumsum(widths), widths, grid.is_numeric, strict=True
        ):
            # Numbers line up on their right, where Persian text starts too.
            is_at_end = is_numeric and not is_right_to_left()
            x, align = (right - _PADDING, "right") if is_at_end else (right - width + _PADDING, "left")
            for number, line in enumerate(own):
                self._sheet.text(x, self._y + 3.5 + (number + 0.5) * step, line, lettering, align)
        self._y += height
        self._sheet.paths([(_MARGIN, self._y), (_MARGIN + _WIDTH, self._y)], [0], Pen(LIGHT.rule, 0.7))


def write(report: Report, path: Path) -> None:
    with PdfPages(path, metadata={"Title": report.scene.title}) as pdf:
        pages = _Pages(report, pdf)
        pages.paragraph(report.scene.title, Lettering(30, LIGHT.ink, bold=True))
        pages.paragraph(report.subtitle, Lettering(15, LIGHT.soft_ink))
        for section in report.sections:
            pages.section(section)
        pages.turn()
