"""Plans side by side: their figures, and a map of what differs."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from netdesign.analysis.figures import figures_of
from netdesign.geo.paths import Paths
from netdesign.geo.risk_grid import risk_grid, usual_smoothing_km
from netdesign.messages import (
    Numeral,
    msg,
)
from netdesign.presentation.captions import describe_span, run_title
from netdesign.presentation.scene import build_scene, highest_risk_of, risk_settings, show
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.design import Design, Link
from netdesign.studies.results import Role
from netdesign.text import brief, headed, signed
from netdesign.views.palette import Palette
from netdesign.views.risk_layer import risk_change_layers
from netdesign.views.scene import Dots, Key, Pen, Scene, SceneLayer, Shapes, Symbol


class Compared(NamedTuple):
    run: Run
    number: int = 0

    @property
    def plan(self) -> Plan:
        return self.run.plans[self.number]

    @property
    def design(self) -> Design:
        return study_named(self.run.study).design(self.plan)

    @property
    def title(self) -> str:
        name = run_title(self.run)
        return msg("{run}, plan {number}", run=name, number=self.number + 1) if len(self.run.plans) > 1 else name


def _change(first: float | None, other: float | None) -> str:
    if first is None or other is None:
        return ""
    if abs(other - first) <= 1e-9 * abs(first):
        return msg("same")
    sign = "+" if other > first else "−"
    amount = signed(sign, brief(abs(other - first)))
    return headed(amount, Numeral(f"{sign}{abs(other / first - 1):.1%}")) if first else amount


def figure_rows(plans: Sequence[Compared]) -> list[list[str]]:
    """A row of headings, and one for each figure. Each later plan is set against the first."""
    first, *others = [figures_of(each.run, each.plan) for each in plans]
    rows = [["", plans[0].title, *(text for each in plans[1:] for text in (each.title, msg("Difference")))]]
    for name in dict.fromkeys(name for figures in (first, *others) for name in figures):
        shown = [brief(figures[name]) if name in figures else "" for figures in (first, *others)]
        changes = [_change(first.get(name), figures.get(name)) for figures in others]
        rows.append([name, shown[0], *(text for pair in zip(shown[1:], changes, strict=True) for text in pair)])
    own, *spans = [describe_span(each.run) for each in plans]
    if any(span != own for span in spans):
        rows.insert(1, [msg("Period"), own, *(text for span in spans for text in (span, ""))])
    return rows


def compared_scenes(project: Project, first: Compared, second: Compared, palette: Palette) -> list[Scene]:
    """Of each plan on one risk scale, and of the difference."""
    smoothing, top = risk_settings(project)
    points = np.array([(place.lon, place.lat) for each in (first, second) for place in each.run.places])
    smoothing, with_risk = (
        smoothing or usual_smoothing_km(points),
        [x for x in (first, second) if study_named(x.run.study).uses_roads],
    )
    highest = top or max((highest_risk_of(each.run, smoothing) for each in with_risk), default=1.0)
    project, scenes = project.with_settings({"risk_smoothing_km": smoothing}), []
    for each in (first, second):
        shown = show(each.run, each.number, palette, project, known_highest_risk=highest)
        scenes.append(replace(build_scene(project, shown, palette, as_solved=True), title=each.title))
    layers = _design_change_layers(first, second, palette)
    if len(with_risk) == 2:
        legs = [
            (each.run.route[row["from"], row["to"]], sign * row["risk"])
            for each, sign in ((first, -1), (second, 1))
            for row in study_named(each.run.study).rows(each.plan, Role.ROAD_RISK)
        ]
        layers[:0] = risk_change_layers(risk_grid(legs, smoothing), highest, palette)
    plain = build_scene(project, None, palette)
    return [*scenes, replace(plain, title=msg("What changes"), layers=[*plain.layers[:-1], *layers, plain.layers[-1]])]


def _design_change_layers(first: Compared, second: Compared, palette: Palette) -> list[SceneLayer]:
    def path(run: Run, link: Link) -> Sequence[tuple[float, float]]:
        route = run.route.get(link) or run.route.get((link[1], link[0]))
        return route.path if route and link not in pipelines else [(run.place[s].lon, run.place[s].lat) for s in link]

    shapes, dots, keys, pipelines = [], [], [], first.design.pipelines | second.design.pipelines
    for own, other, colour, words in (
        (first, second, palette.alert, (msg("Closed"), msg("Pipeline given up"), msg("No longer served from there"))),
        (second, first, palette.new, (msg("Opened"), msg("Pipeline taken up"), msg("Now served from there"))),
    ):
        mine, theirs, is_old = own.design, other.design, own is first
        if sites := [own.run.place[site] for site in sorted(mine.sites - theirs.sites)]:
            ring = Symbol("circle", 24, None, Pen(colour, 2.6))
            dots.append(Dots(np.array([(site.lon, site.lat) for site in sites]), ring))
            keys.append(Key(words[0], ring))
        for links, pen, text in (
            (mine.pipelines - theirs.pipelines, Pen(colour, 4, is_old), words[1]),
            (mine.served - theirs.served, Pen(colour, 1.5, is_old), words[2]),
        ):
            if links:
                shapes.append(Shapes(Paths.from_lines([path(own.run, link) for link in sorted(links)]), pen))
                keys.append(Key(text, pen))
    return [SceneLayer("changes", msg("Changes"), shapes, dots, keys=keys)]
