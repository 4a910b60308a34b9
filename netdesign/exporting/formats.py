"""Exporting by a file's ending."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from netdesign.errors import Finding, InputError
from netdesign.exporting import writers
from netdesign.exporting.case_folder import write_case_folder
from netdesign.exporting.project_file import save_project
from netdesign.exporting.result_file import write_result
from netdesign.geo.places import home_extent
from netdesign.geo.sphere import Extent, extent_of
from netdesign.language.current import ENGLISH, Language, speaking, tr
from netdesign.messages import (
    msg,
    plural,
    word,
)
from netdesign.presentation.captions import run_notes
from netdesign.presentation.comparison import Compared
from netdesign.presentation.scene import Shown, build_scene, show
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.studies.catalog import study_named
from netdesign.text import listing, suggestion
from netdesign.views.charts import by_page
from netdesign.views.page import USUAL_PAGE, Page
from netdesign.views.results import WHOLE, Focus
from netdesign.views.scene import Scene

MAP_FORMATS = {
    ".png": msg("PNG picture"),
    ".pdf": msg("PDF document"),
    ".svg": msg("SVG drawing"),
    ".html": msg("Interactive web page"),
}
REPORT_FORMATS = {".pdf": msg("PDF document"), ".docx": msg("Word document"), ".html": msg("Web page")}
GIS_FORMATS = {
    ".gpkg": "GeoPackage",
    ".geojson": "GeoJSON",
    ".kml": "KML",
    ".tif": msg("GeoTIFF of the risk"),
}
CHART_FORMATS = {ending: title for ending, title in MAP_FORMATS.items() if ending != ".html"}


def run_named(project: Project, name: str) -> Run:
    names = [run.name for run in project.runs]
    if name not in names:
        choices = (
            msg("Choose {names}.", names=listing(names, 12, "or"))
            if names
            else msg("It has none yet: solve it with --save.")
        )
        raise InputError(
            msg(
                'The project has no run "{name}". {remedy}',
                name=name,
                remedy=suggestion(name, names) or choices,
            )
        )
    return project.runs[names.index(name)]


def chosen_plan(project: Project, run: Run | None, plan: int | None) -> tuple[Run | None, int]:
    """The run and the index of its plan. Each is the one on show unless it is given."""
    if run is None:
        run = project.shown_run()
    if plan is None:
        plan = project.view.plan if run is project.shown_run() else 0
    elif run and not 0 <= plan < len(run.plans):
        raise InputError(
            plural(
                'The run "{run}" has {count:,} plan. Choose one of them.',
                'The run "{run}" has {count:,} plans. Choose one of them.',
                len(run.plans),
                run=run.name,
            )
        )
    return run, plan


def check_map_ending(path: Path) -> None:
    if path.suffix.lower() not in MAP_FORMATS:
        raise InputError(
            msg(
                "{path}: a map's name must end in {endings}.",
                path=path,
                endings=listing(list(MAP_FORMATS), joiner="or"),
            )
        )


def check_chart_ending(path: Path) -> None:
    if path.suffix.lower() not in CHART_FORMATS:
        raise InputError(
            msg(
                "{path}: its name must end in {endings}.",
                path=path,
                endings=listing(list(CHART_FORMATS), joiner="or"),
            )
        )


def export_comparison(project: Project, first: Compared, second: Compared, path: Path) -> None:
    check_chart_ending(path)
    writers.write_comparison(project, first, second, path)


def _check_focus(shown: Shown, focus: Focus) -> None:
    products, days = shown.presentation.products, shown.presentation.days
    for name, wanted, offered in (("product", focus.product, products), ("day", focus.day, days)):
        if wanted is not None and not offered:
            raise InputError(
                msg(
                    "A plan of the {study} study cannot be shown by {name}. Leave that out.",
                    study=word(shown.run.study),
                    name=word(name),
                )
            )
    if focus.product not in (None, *products):
        remedy = suggestion(focus.product or "", products) or msg(
            "Choose {products}.", products=listing(products, 12, "or")
        )
        raise InputError(msg('The plan has no product "{product}". {remedy}', product=focus.product, remedy=remedy))
    if focus.day is not None and not 1 <= focus.day <= days:
        raise InputError(msg("The plan has no day {day}. Choose one from 1 to {days}.", day=focus.day, days=days))


def export_file(
    project: Project,
    path: Path,
    run: Run | None = None,
    plan: int | None = None,
    focus: Focus = WHOLE,
    chart: str | None = None,
    page: Page = USUAL_PAGE,
    *,
    is_report: bool = False,
    language: Language = ENGLISH,
) -> Sequence[str | Finding]:
    """Of the run on show, unless another is given. Plans count from 0. Returns what it leaves out, and warnings."""
    ending = "" if path.is_dir() else path.suffix.lower()
    if language != ENGLISH and ending not in (*MAP_FORMATS, *REPORT_FORMATS):
        raise InputError(
            msg("{path}: only maps, charts and reports are translated. Leave the language out.", path=path)
        )
    with speaking(language, project.first_day):
        return _export_by_ending(project, path, ending, run, plan, focus, chart, page, is_report)


def _export_by_ending(
    project: Project,
    path: Path,
    ending: str,
    run: Run | None,
    plan: int | None,
    focus: Focus,
    chart: str | None,
    page: Page,
    is_report: bool,
) -> Sequence[str | Finding]:
    run, plan = chosen_plan(project, run, plan)
    if run is None and (chart or focus != WHOLE or ending == ".json"):
        raise InputError(msg("{path}: the project has no run to write. Solve it first, with --save.", path=path))
    if run and focus != WHOLE:
        if ending in (".json", ".ndp", "", *GIS_FORMATS):
            raise InputError(
                msg("{path} holds the whole plan. A day or a product is for a map, a chart or a workbook.", path=path)
            )
        _check_focus(show(run, plan), focus)
    if is_report or ending == ".docx":
        if chart or focus != WHOLE or page != USUAL_PAGE:
            raise InputError(msg("A report shows the whole plan, in its own layout. Leave the other options out."))
        export_report(project, path, run, plan)
    elif run and chart:
        export_chart(show(run, plan, focus=focus), chart, path)
    elif ending in MAP_FORMATS:
        export_map(project, path, run, plan, focus=focus, page=page)
    elif ending == ".xlsx":
        return writers.write_workbook(project, show(run, plan, project=project, focus=focus) if run else None, path)
    elif ending in GIS_FORMATS:
        writers.write_gis(project, run, plan, path)
    elif ending == ".ndp":
        return save_project(project, path, keep_inputs=True).warnings
    elif ending == ".json" and run:
        write_result(run, path)
    elif not ending:
        write_case_folder(project, path)
    else:
        endings = listing([*MAP_FORMATS, *GIS_FORMATS, ".xlsx", ".json", ".ndp"], 12, "or")
        raise InputError(
            msg(
                "{path}: cannot export as {ending}. End the name in {endings}, or name a folder.",
                path=path,
                ending=ending,
                endings=endings,
            )
        )
    return []


def export_chart(shown: Shown, page: str, path: Path, selection: frozenset[str] = frozenset()) -> None:
    pages = {name.casefold(): name for name in by_page(shown.presentation.charts)}
    if page.casefold() not in pages:
        raise InputError(
            msg('The plan has no chart "{page}". Choose {pages}.', page=page, pages=listing(list(pages), joiner="or"))
        )
    check_chart_ending(path)
    writers.write_charts(shown, pages[page.casefold()], path, selection)


def _scene_and_extent(project: Project, shown: Shown | None) -> tuple[Scene, Extent]:
    if shown is None:
        return build_scene(project, None), home_extent(project)
    run = shown.run
    scene = build_scene(project, shown, as_solved=study_named(run.study).is_stale(project, run))
    points = [
        *((place.lon, place.lat) for place in run.places),
        *(point for route in run.routes for point in route.path),
    ]
    extent = shown.presentation.extent or extent_of(np.array(points), 0.09, 0.01)
    return replace(scene, notes=[*scene.notes, *run_notes(run)]), extent


def map_scene(project: Project, run: Run | None, plan: int, focus: Focus) -> tuple[Scene, Extent]:
    """What a map of that part of the plan shows, and where. Without a run, it shows the project."""
    if focus != WHOLE:
        if run is None:
            raise InputError("The project has no run. Pass the one that netdesign.solve returns.")
        _check_focus(show(run, plan), focus)
    return _scene_and_extent(project, show(run, plan, project=project, focus=focus) if run else None)


def _on_page(scene: Scene, page: Page) -> Scene:
    titles, hidden = (
        {layer.title.casefold(): layer.title for layer in scene.layers},
        {name.casefold() for name in page.hidden},
    )
    if unknown := hidden - set(titles):
        raise InputError(
            msg(
                'The map has no layer "{unknown}". Choose {layers}.',
                unknown=min(unknown),
                layers=listing(list(titles.values()), 20, "or"),
            )
        )
    layers = [layer for layer in scene.layers if layer.title.casefold() not in hidden]
    return replace(scene, layers=layers, title=scene.title if page.title is None else tr(page.title))


def export_report(project: Project, path: Path, run: Run | None, plan: int = 0) -> None:
    if path.suffix.lower() not in REPORT_FORMATS:
        raise InputError(
            msg(
                "{path}: a report's name must end in {endings}.",
                path=path,
                endings=listing(list(REPORT_FORMATS), joiner="or"),
            )
        )
    if run is None:
        raise InputError(msg("{path}: the project has no run to report on. Solve it first, with --save.", path=path))
    shown = show(run, plan, project=project)
    writers.write_report(project, shown, *_scene_and_extent(project, shown), path)


def export_map(
    project: Project,
    path: Path,
    run: Run | None,
    plan: int = 0,
    extent: Extent | None = None,
    focus: Focus = WHOLE,
    page: Page = USUAL_PAGE,
) -> None:
    check_map_ending(path)
    scene, whole = _scene_and_extent(project, show(run, plan, project=project, focus=focus) if run else None)
    scene = _on_page(scene, page)
    if path.suffix.lower() == ".html":
        writers.write_web_page(scene, extent or whole, path)
    else:
        writers.write_figure(scene, extent or whole, path, page)
