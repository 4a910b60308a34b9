"""Two plans on one page: their maps with one view and one risk scale, what changes, and their figures."""

from pathlib import Path

import numpy as np

from netdesign.analysis.figures import is_part_of_cost
from netdesign.exporting.figure import PAGE, PNG_DPI, draw_colour_bar, draw_keys, draw_map
from netdesign.exporting.plotting import plotting
from netdesign.exporting.sheet import Sheet, wrapped
from netdesign.files import replacing
from netdesign.geo.sphere import extent_of
from netdesign.language.current import project_title, tr
from netdesign.presentation.comparison import Compared, compared_scenes, figure_rows
from netdesign.project.model import Project
from netdesign.views.frame import Frame
from netdesign.views.palette import LIGHT
from netdesign.views.risk_layer import CAVEAT
from netdesign.views.scene import Lettering, Pen

_MARGIN, _GAP, _TOP, _MAP_HEIGHT, _BOTTOM = 40, 14, 122, 420, 852
_MAP_WIDTH = (PAGE[0] - 2 * _MARGIN - 2 * _GAP) / 3
_COLUMN_ENDS = (0, 270, 390, 570)
_LEGEND_LEFT, _LEGEND_WIDTH = 650, 195


def write_comparison(project: Project, first: Compared, second: Compared, path: Path) -> None:
    scenes, small = compared_scenes(project, first, second, LIGHT), Lettering(10, LIGHT.soft_ink)
    runs = (first.run, second.run)
    points = [
        *((p.lon, p.lat) for run in runs for p in run.places),
        *(p for run in runs for r in run.routes for p in r.path),
    ]
    frame = Frame.fitting(extent_of(np.array(points), 0.08, 0.01), _MAP_WIDTH, _MAP_HEIGHT)
    with plotting(), replacing(path) as scratch:
        sheet = Sheet(*PAGE, LIGHT.paper)

        def line(x: float, y: float, text: str, lettering: Lettering, width: float = PAGE[0] - 2 * _MARGIN) -> None:
            sheet.text(x, y, wrapped(tr(text), lettering, width, 1)[0], lettering)

        line(_MARGIN, 48, project_title(str(project.setting("name"))), Lettering(27, LIGHT.ink, bold=True))
        for place, scene in enumerate(scenes):
            left = _MARGIN + place * (_MAP_WIDTH + _GAP)
            line(left, _TOP - 32, scene.title, Lettering(15, LIGHT.ink, bold=True), _MAP_WIDTH)
            line(left, _TOP - 13, scene.subtitle, small, _MAP_WIDTH)
            with sheet.unmirrored((left, _TOP, _MAP_WIDTH, _MAP_HEIGHT)) as box:
                draw_map(sheet, scene, frame, box)
        _draw_figures(sheet, figure_rows([first, second]), top := _TOP + _MAP_HEIGHT + 16)
        shared = list({key.text: key for scene in scenes[:2] for key in scene.keys}.values())
        # Each map has its own scale of widths.
        shared = [key for key in shared if not key.text[0].isdigit() or all(key in s.keys for s in scenes[:2])]
        changes = [key for key in scenes[2].keys if key not in scenes[0].keys]
        half = (len(shared) + 1) // 2
        for place, keys in enumerate((shared[:half], shared[half:], changes)):
            room = _BOTTOM - top - 80 * (place < 2)
            draw_keys(
                sheet, keys, LIGHT, (_LEGEND_LEFT + place * _LEGEND_WIDTH, top, _LEGEND_WIDTH + 8 * place, room), 11
            )
        if bar := scenes[0].colour_bar or scenes[1].colour_bar:
            draw_colour_bar(sheet, LIGHT, bar, _LEGEND_LEFT, _BOTTOM - 62, 2 * _LEGEND_WIDTH - 30)
        line(_MARGIN, _BOTTOM + 14, CAVEAT if bar else "", Lettering(10.5, LIGHT.ink))
        line(_MARGIN, _BOTTOM + 30, scenes[0].credits, Lettering(9.5, LIGHT.soft_ink))
        sheet.figure.savefig(scratch, format=path.suffix[1:].lower(), dpi=PNG_DPI)


def _draw_figures(sheet: Sheet, rows: list[list[str]], top: float) -> None:
    step = min(26.0, (_BOTTOM - top) / len(rows))
    for number, cells in enumerate(rows):
        y, is_part = top + (number + 0.5) * step, is_part_of_cost(cells[0])
        lettering = Lettering(12, LIGHT.soft_ink if is_part else LIGHT.ink, bold=not number)
        for end, width, text in zip(_COLUMN_ENDS, (170, 110, 112, 175), cells, strict=True):
            sheet.text(
                _MARGIN + end, y, wrapped(tr(text), lettering, width, 1)[0], lettering, "right" if end else "left"
            )
        sheet.paths([(_MARGIN, y + step / 2), (_MARGIN + _COLUMN_ENDS[-1], y + step / 2)], [0], Pen(LIGHT.rule, 0.7))
