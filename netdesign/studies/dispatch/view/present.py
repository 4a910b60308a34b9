"""A dispatch plan's headline, with its overlay, tables and charts."""

from dataclasses import replace
from functools import partial

from netdesign.messages import msg, numeral
from netdesign.project.run import Plan, Run
from netdesign.studies.dispatch.results import ARMS, RESOURCES, ROAD_RISK, SAVING, SCHEDULE, shown_tables
from netdesign.studies.dispatch.view.charts import bar_charts, gantt_charts, savings_of_one_more
from netdesign.studies.dispatch.view.map import flow_layer, marks, risks
from netdesign.text import brief
from netdesign.views.palette import Palette
from netdesign.views.results import WHOLE, Focus, Presentation
from netdesign.views.risk_layer import risk_unit, total_risk
from netdesign.views.scene import Figure

_NOTABLE_SAVING, _NOTABLE_BOTTLENECK = 0.001, 0.01  # Shares of the cost, below which the headline leaves them out.


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    """Only the products to choose from. The rest depends on the focus."""
    choices = Presentation(products=sorted({row["product"] for row in SCHEDULE.rows(plan)}))
    return replace(choices, focused=partial(_focused, run, plan, palette, choices))


def _focused(run: Run, plan: Plan, palette: Palette, choices: Presentation, focus: Focus) -> Presentation:
    schedule = [row for row in SCHEDULE.rows(plan) if focus.product in (None, row["product"])]
    depots = dict.fromkeys(row["depot"] for row in RESOURCES.rows(plan))
    colours = {depot: palette.many[number % len(palette.many)] for number, depot in enumerate(depots)}
    return replace(
        choices,
        layers=[flow_layer(run, schedule, colours)],
        marks=marks(run, schedule, colours, palette),
        headline=_headline(run, plan),
        tables=shown_tables(run, plan, schedule),
        charts=[*bar_charts(run, plan), *gantt_charts(run, schedule, colours, palette)],
        risks=None if focus == WHOLE else risks(schedule),
    )


def _headline(run: Run, plan: Plan) -> list[Figure]:
    own, orders = SAVING.rows(plan)[0], len(SCHEDULE.rows(plan))
    figures = [Figure(msg("Late orders"), numeral(own["late_orders"]), msg("of {total:,}", total=orders))]
    if own["saving"] > _NOTABLE_SAVING * own["cost"]:
        figures.append(Figure(msg("Saves over the habit"), brief(own["saving"]), run.currency))
    for row, saving in savings_of_one_more(plan)[:1]:
        # By what it saves: a resource that is idle for most of the day can still be short at the peak.
        if saving >= _NOTABLE_BOTTLENECK * own["cost"]:
            depot = run.place[row["depot"]].name
            if row["resource"] == ARMS:
                label = msg("One more arm at {depot} saves", depot=depot)
            else:
                label = msg("One more tanker at {depot} saves", depot=depot)
            figures.append(Figure(label, brief(saving), run.currency))
    if risk := total_risk(ROAD_RISK.rows(plan)):
        figures.append(Figure(msg("Risk"), brief(risk), risk_unit(run)))
    return figures
