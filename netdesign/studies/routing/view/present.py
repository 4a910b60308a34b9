"""All that is shown of a routing plan."""

from netdesign.project.run import Plan, Run
from netdesign.studies.routing.results import PUMPING, shown_tables
from netdesign.studies.routing.view.charts import charts
from netdesign.studies.routing.view.map import pumping_layers, routes_layer, site_marks, trunk_layer
from netdesign.studies.routing.view.text import headline
from netdesign.views.palette import Palette
from netdesign.views.results import Presentation


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    return Presentation(
        layers=[*pumping_layers(run, plan, palette), trunk_layer(run, plan, palette), routes_layer(run, plan, palette)],
        marks=site_marks(run, plan, palette),
        headline=headline(run, plan),
        tables=shown_tables(run, plan),
        charts=charts(run, plan),
        covered_pipelines=frozenset(frozenset((row["from"], row["to"])) for row in PUMPING.rows(plan)),
    )
