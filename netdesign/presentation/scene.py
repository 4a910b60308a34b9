"""A project and one of its plans as a scene, tables and charts: what the window and the exports draw."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from netdesign.analysis.figures import as_plotted, objective_columns
from netdesign.errors import InputError
from netdesign.geo.places import country_of, main_country, provinces_of, site_points
from netdesign.language.current import is_translated, project_title, tr
from netdesign.messages import (
    msg,
    word,
)
from netdesign.presentation.captions import STALE, describe_run, run_notes
from netdesign.presentation.failures import with_failures
from netdesign.presentation.headline import objective_figures
from netdesign.presentation.savings import with_saving
from netdesign.project.model import LayerStyle, Project
from netdesign.project.run import Plan, Run
from netdesign.project.scenario_edits import in_scenario
from netdesign.solving.objectives import PARETO
from netdesign.studies.catalog import study_named
from netdesign.views.base_layers import land_layer, own_layer, roads_layer, towns_layer
from netdesign.views.charts import Front
from netdesign.views.palette import LIGHT, Palette
from netdesign.views.results import WHOLE, Column, Focus, Presentation, ResultTable
from netdesign.views.risk_layer import CAVEAT, highest_risk, risk_layers, round_up
from netdesign.views.scene import Scene, SceneLayer
from netdesign.views.site_layers import pipelines_layer, project_places, sites_layer

_DOUBTS = {"estimated": msg("estimated"), "detour": msg("detour")}
_METRICS = {
    "plans": msg("Number of plans"),
    "hypervolume": msg("Hypervolume"),
    "spacing": msg("Spacing"),
    "spread": msg("Spread"),
    "mean_ideal_distance": msg("Mean ideal distance"),
}


@dataclass(frozen=True, eq=False)
class Shown:
    """One plan of a run, presented."""

    run: Run
    number: int
    presentation: Presentation
    focus: Focus = WHOLE
    highest_risk: float | None = None

    @property
    def plan(self) -> Plan:
        return self.run.plans[self.number]

    @property
    def caption(self) -> str:
        return describe_run(self.run, self.number, self.focus)

    @property
    def has_road_risk(self) -> bool:
        return study_named(self.run.study).uses_roads


def show(
    run: Run,
    number: int = 0,
    palette: Palette = LIGHT,
    project: Project | None = None,
    focus: Focus = WHOLE,
    known_highest_risk: float | None = None,
) -> Shown:
    """With a project, the overlay includes the risk layer, as that project's settings want it drawn.

    What the plan does not have of the focus is dropped.
    """
    number = min(max(number, 0), len(run.plans) - 1)
    plan, columns, highest = run.plans[number], objective_columns(run), known_highest_risk
    own = study_named(run.study).present(run, plan, palette)
    focus = Focus(focus.product if focus.product in own.products else None, min(focus.day or 0, own.days) or None)
    if own.focused:
        own = own.focused(focus)
    own = with_failures(own, run, plan, palette)
    layers, charts = list(map(_with_shown_labels, own.layers)), list(own.charts)
    if project and (risk := study_named(run.study).road_risk(plan)):
        smoothing, top = risk_settings(project)
        if top is None:
            highest = highest or highest_risk_of(run, smoothing)
            top = round_up(highest / (own.days if focus.day else 1))
        layers[:0] = risk_layers(run, own.risks or risk, palette, smoothing, top)
    if run.objective == PARETO:
        charts.insert(0, _front(run, columns, number))
    headline = [*objective_figures(run, plan), *own.headline]
    tables = [*own.tables, *_run_tables(run, columns)]
    whole = replace(own, layers=layers, headline=headline, tables=tables, charts=charts)
    return Shown(run, number, with_saving(whole, project, run, number), focus, highest)


def _with_shown_labels(layer: SceneLayer) -> SceneLayer:
    if not is_translated():
        return layer
    return replace(layer, labels=[replace(each, texts=list(map(tr, each.texts))) for each in layer.labels])


def _front(run: Run, columns: Sequence[Column], chosen: int) -> Front:
    if len(entered := [column for column in columns if not column.is_not_entered(run)]) > 1:
        columns = entered
    first, last = columns[0], columns[-1]
    title, factor = as_plotted(first)
    points = [(factor * plan.objectives[first.key], plan.objectives[last.key]) for plan in run.plans]
    shades = [plan.objectives[column.key] for column in columns[1:-1] for plan in run.plans]
    return Front(title, last.heading, points, chosen, columns[1].heading, shades)


def highest_risk_of(run: Run, smoothing_km: float | None) -> float:
    risks = filter(None, map(study_named(run.study).road_risk, run.plans))
    return highest_risk(run, list(risks), smoothing_km)


def risk_settings(project: Project) -> tuple[float | None, float | None]:
    return project.sound_setting("risk_smoothing_km"), project.sound_setting("risk_scale_top")


def _run_tables(run: Run, columns: Sequence[Column]) -> list[ResultTable]:
    doubts = [
        Column("start", msg("From"), "site"),
        Column("end", msg("To"), "site"),
        Column("doubt", msg("Doubt")),
        Column("km", msg("Taken as"), "number", msg("km")),
        Column("straight_km", msg("Straight"), "number", msg("km")),
        Column("used", msg("Used"), "flag"),
    ]
    plans = [{"plan": n, **plan.objectives} for n, plan in enumerate(run.plans, start=1) if run.objective == PARETO]
    payoff = [{"best": msg("Least {objective}", objective=word(name)), **row} for name, row in run.payoff.items()]
    metrics = [{"measure": _METRICS[name], "value": value} for name, value in run.front.items()]
    tables = [
        ResultTable(msg("Notes"), [Column("note", msg("Note"))], [{"note": note} for note in run_notes(run)]),
        ResultTable(msg("Plans of the front"), [Column("plan", msg("Plan"), "number"), *columns], plans, True),
        ResultTable(
            msg("Measures of the front"),
            [Column("measure", msg("Measure")), Column("value", msg("Value"), "number")],
            metrics,
            True,
        ),
        ResultTable(msg("Pay-off table"), [Column("best", msg("Plan")), *columns], payoff, True),
        ResultTable(
            msg("Far from a road"),
            [
                Column("site", msg("Site"), "site"),
                Column("km", msg("To the road"), "number", msg("km")),
                Column("so", msg("So")),
            ],
            [
                {
                    "site": site,
                    "km": km,
                    "so": msg("joined by a straight leg") if km else msg("not joined: none is within reach"),
                }
                for site, km in run.far_from_road.items()
            ],
        ),
        ResultTable(
            msg("Doubtful distances"),
            doubts,
            [{**vars(d), "doubt": _DOUBTS[d.doubt]} for d in run.doubtful_distances],
        ),
    ]
    return [table for table in tables if table.rows]


def build_scene(project: Project, shown: Shown | None, palette: Palette = LIGHT, *, as_solved: bool = False) -> Scene:
    """`as_solved` draws the sites where the run had them, for a run whose inputs have changed since."""
    overlay = shown.presentation if shown else Presentation()
    if shown:
        with suppress(InputError):
            project = in_scenario(project, shown.run.scenario)
    places = list(shown.run.places) if shown and as_solved else project_places(project)
    country = country_of(project)
    if country is None:
        country = main_country(site_points(project)[1])
    layers = [
        land_layer(palette, country, tuple(provinces_of(project))),
        *(own_layer(layer, palette) for layer in project.layers if layer.is_filled),
        roads_layer(palette),
        *(own_layer(layer, palette) for layer in project.layers if not layer.is_filled),
        towns_layer(palette),
        pipelines_layer(project, places, overlay.covered_pipelines, palette),
        *overlay.layers,
        sites_layer(project, places, overlay.marks or {}, palette),
    ]
    notes = [STALE] if as_solved else []
    if shown and shown.focus != WHOLE:
        notes.append(msg("The headline figures are those of the whole plan."))
    if shown and shown.has_road_risk:
        notes.append(CAVEAT)
    subtitle = shown.caption if shown else ""
    return Scene(
        palette,
        _styled(layers, project.view.layers),
        project_title(str(project.setting("name"))),
        subtitle,
        overlay.headline,
        notes,
    )


def _styled(layers: Sequence[SceneLayer], styles: Sequence[LayerStyle]) -> list[SceneLayer]:
    """In the user's order. A layer that the user has not placed lies on the one that it usually follows."""
    by_id = {layer.id: layer for layer in layers}
    order = [style.id for style in styles if style.id in by_id]
    for place, layer in enumerate(layers):
        if layer.id not in order:
            order.insert(order.index(layers[place - 1].id) + 1 if place else 0, layer.id)
    for style in styles:
        if style.id in by_id and (not style.visible or style.opacity != 1):
            by_id[style.id] = replace(by_id[style.id], visible=style.visible, opacity=style.opacity)
    return [by_id[name] for name in order]
