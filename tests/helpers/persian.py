"""Reading what is shown in Persian."""

import re

from netdesign.language.marks import ISOLATED, unmarked
from netdesign.presentation.report import Grid
from netdesign.project.fields import as_text
from netdesign.text import labelled
from netdesign.views.charts import Bars, Front, Levels, Timeline

# Names that Persian writes in Latin letters too.
_KEPT = re.compile(
    r"CO2|LNG|GIS|CP-SAT|WGS|PNG|PDF|SVG|Word|Esc|Shift|Ctrl|Backspace|F5|A[34]|Letter|netdesign|English|Language"
    r"|Natural Earth|GeoNames|CC BY|OpenStreetMap|ODbL|maxweight|auto|نام در فایل‌ها: \w+"
    r"|\b(NSGA-II|GA-MPC|GA|S?PSO|SA|DE)\b"
)


def english_in(texts, project):
    """Those that hold Latin words, other than the project's own."""
    cells = {as_text(cell) for table in project.tables.values() for row in table.rows for cell in row.values()}
    own = cells | {project.setting("unit")} | {each.name for each in (*project.layers, *project.scenarios)}

    def without_own(match):
        is_own = all(part in own or part.rpartition(" ")[0] in own for part in match[1].split(" · "))
        return "" if is_own else match[1]

    rests = {text: _KEPT.sub("", unmarked(ISOLATED.sub(without_own, text))) for text in set(texts) - own}
    return sorted(unmarked(text) for text, rest in rests.items() if re.search("[A-Za-z]{2}", rest))


def texts_of_sections(sections):
    for section in sections:
        yield section.heading
        for part in section.parts:
            if isinstance(part, Grid):
                yield from (cell for row in (part.headings, *part.rows) for cell in row)
            elif isinstance(part, str):
                yield part


def texts_of_scene(scene):
    yield from (scene.title, scene.subtitle, scene.credits, *scene.notes)
    yield from (text for figure in scene.headline for text in (figure.label, figure.value, figure.unit))
    for layer in (layer for layer in scene.layers if not layer.is_own):
        yield from (layer.title, *(key.text for key in layer.keys))
        yield from (tip for each in (*layer.shapes, *layer.dots) for tip in each.tips)
        yield from (layer.colour_bar.title, layer.colour_bar.unit) if layer.colour_bar else ()


def texts_of_charts(charts):
    for chart in charts:
        yield chart.page
        match chart:
            case Bars():
                yield from (chart.title, *chart.values, *chart.captions.values())
            case Front():
                yield from (chart.x_title, chart.y_title, chart.shade_title)
            case Levels():
                whose, levels = chart.of_sites(frozenset())
                yield from (labelled(chart.title, whose), *(level.name for level in levels))
            case Timeline():
                yield from (chart.time_title, chart.mark_title, *chart.colours, *chart.rows)
                yield from (span.tip for spans in chart.rows.values() for span in spans)
