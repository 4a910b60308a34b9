"""All that is shown of a hubs plan."""

from netdesign.project.run import Plan, Run
from netdesign.studies.hubs.results import LINKS, SHOWN
from netdesign.studies.hubs.view.charts import charts
from netdesign.studies.hubs.view.map import pipeline_layer, site_marks, truck_layer
from netdesign.studies.hubs.view.text import headline
from netdesign.views.palette import Palette
from netdesign.views.results import Presentation


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    return Presentation(
        layers=[truck_layer(run, plan, palette), pipeline_layer(run, plan, palette)],
        marks=site_marks(run, plan, palette),
        headline=headline(plan),
        tables=[schema.table(run, schema.rows(plan)) for schema in SHOWN],
        charts=charts(run, plan),
        covered_pipelines=frozenset(frozenset((row["from"], row["to"])) for row in LINKS.rows(plan)),
    )
