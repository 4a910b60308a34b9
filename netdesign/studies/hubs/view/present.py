"""All that is shown of a hubs plan."""

from netdesign.project.run import Plan, Run
from netdesign.studies.hubs.results import DROPPED, HUBS, LINKS, SHOWN
from netdesign.studies.hubs.view.charts import charts
from netdesign.studies.hubs.view.map import pipeline_layer, site_marks, truck_layer
from netdesign.studies.hubs.view.text import headline, shown_status
from netdesign.views.palette import Palette
from netdesign.views.results import Presentation, ResultTable


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    return Presentation(
        layers=[truck_layer(run, plan, palette), pipeline_layer(run, plan, palette)],
        marks=site_marks(run, plan, palette),
        headline=headline(run, plan),
        tables=_tables(run, plan),
        charts=charts(run, plan),
        covered_pipelines=frozenset(frozenset((row["from"], row["to"])) for row in LINKS.rows(plan)),
    )


def _tables(run: Run, plan: Plan) -> list[ResultTable]:
    hubs = [{**row, "status": shown_status(run, row)} for row in HUBS.rows(plan)]
    shown = (schema for schema in SHOWN if schema is not DROPPED or DROPPED.rows(plan))
    return [schema.table(run, hubs if schema is HUBS else schema.rows(plan)) for schema in shown]
