"""A shipping plan's map, headline, tables and charts, put together."""

from dataclasses import replace
from functools import partial

import numpy as np

from netdesign.geo.sphere import extent_of
from netdesign.project.run import Plan, Run
from netdesign.studies.shipping.results import shown_tables
from netdesign.studies.shipping.view.charts import charts
from netdesign.studies.shipping.view.map import Overlay
from netdesign.studies.shipping.view.text import headline
from netdesign.views.palette import Palette
from netdesign.views.results import Focus, Presentation


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    """Only the choices. The rest depends on the focus."""
    points = [*((place.lon, place.lat) for place in run.places), *(point for r in run.routes for point in r.path)]
    choices = Presentation(extent=extent_of(np.array(points), 0.08, 0.1), days=int(run.settings["days"]))
    return replace(choices, focused=partial(_focused, run, plan, palette, choices))


def _focused(run: Run, plan: Plan, palette: Palette, choices: Presentation, focus: Focus) -> Presentation:
    overlay = Overlay(run, plan, palette, focus.day)
    return replace(
        choices,
        layers=overlay.layers(),
        marks=overlay.marks(),
        headline=headline(run, plan),
        tables=shown_tables(run, plan, focus.day),
        charts=charts(run, plan, palette, focus.day),
    )
