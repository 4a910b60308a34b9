"""A dispatch plan's headline and charts, with its overlay and tables."""

from dataclasses import replace
from functools import partial

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.dispatch.view.gantt import gantt_charts
from netdesign.studies.dispatch.view.map import flow_layer, marks, risks
from netdesign.studies.dispatch.view.tables import shown_tables
from netdesign.text import brief
from netdesign.views.charts import Chart, cost_bars, share_bars
from netdesign.views.palette import Palette
from netdesign.views.results import WHOLE, Focus, Presentation
from netdesign.views.risk_layer import risk_unit, total_risk
from netdesign.views.scene import Figure

_MOST_BARS = 8


def present(run: Run, plan: Plan, palette: Palette) -> Presentation:
    """Only the choices. The rest depends on the focus."""
    choices = Presentation(products=sorted({row["product"] for row in plan.tables["schedule"]}))
    return replace(choices, focused=partial(_focused, run, plan, palette, choices))


def _focused(run: Run, plan: Plan, palette: Palette, choices: Presentation, focus: Focus) -> Presentation:
    rows = [row for row in plan.tables["schedule"] if focus.product in (None, row["product"])]
    depots = dict.fromkeys(row["depot"] for row in plan.tables["resources"])
    colours = {depot: palette.many[number % len(palette.many)] for number, depot in enumerate(depots)}
    return replace(
        choices,
        layers=[flow_layer(run, rows, colours)],
        marks=marks(run, rows, colours, palette),
        headline=_headline(run, plan),
        tables=shown_tables(run, plan, rows),
        charts=[*_bars(run, plan), *gantt_charts(run, rows, colours, palette)],
        risks=None if focus == WHOLE else risks(rows),
    )


def _savings(plan: Plan) -> list[tuple[ResultRow, float]]:
    """Of one more of each resource, the largest first: by planning again, once that is done for all."""
    limited = [row for row in plan.tables["resources"] if row["count"] is not None]
    is_measured = len(plan.tables.get("bottlenecks", ())) == len(limited)
    rows, key = (plan.tables["bottlenecks"], "saving") if is_measured else (limited, "one_more_saves")
    return sorted(((row, row[key]) for row in rows if row[key] > 1e-9 * plan.objectives["cost"]), key=lambda x: -x[1])


def _headline(run: Run, plan: Plan) -> list[Figure]:
    own, risk = plan.tables["saving"][0], total_risk(plan.tables["road_risk"])
    figures = [
        Figure(
            msg("Late orders"), f"{own['late_orders']:,}", msg("of {schedule:,}", schedule=len(plan.tables["schedule"]))
        ),
        Figure(msg("Saves over the habit"), brief(own["saving"]), str(run.settings.get("currency", ""))),
    ]
    figures += [
        Figure(msg("Bottleneck"), row["resource"].capitalize(), msg("at {depot}", depot=run.place[row["depot"]].name))
        for row, _ in _savings(plan)[:1]
    ]
    return figures + [Figure(msg("Risk"), brief(risk), risk_unit(run))] * bool(risk)


def _bars(run: Run, plan: Plan) -> list[Chart]:
    def name(row: ResultRow) -> str:
        return (
            msg("{depot}, {of} arms", depot=run.place[row["depot"]].name, of=row["of"])
            if row["resource"] == "arms"
            else row["of"]
        )

    busiest = sorted(plan.tables["resources"], key=lambda row: -row["use"])[:_MOST_BARS]
    use, savings = {name(row): row["use"] for row in busiest}, _savings(plan)[:_MOST_BARS]
    return [
        cost_bars(run, {row["item"].capitalize(): row["cost"] for row in plan.tables["costs"]}),
        share_bars(msg("Busy"), use),
        *[cost_bars(run, {name(row): saving for row, saving in savings}, msg("One more saves"))] * bool(savings),
    ]
