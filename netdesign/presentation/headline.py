"""The figures that lead every view of a plan: its objectives, their period, and the cost of a unit delivered."""

from netdesign.analysis.figures import objective_columns
from netdesign.messages import joined, msg
from netdesign.presentation.captions import brief_value, describe_span
from netdesign.project.run import Plan, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.results import COST
from netdesign.text import brief
from netdesign.views.results import NOT_ENTERED
from netdesign.views.scene import Figure


def objective_figures(run: Run, plan: Plan, *, in_full: bool = False) -> list[Figure]:
    """`in_full` gives all whole digits, where a headline has "2.615 trillion"."""
    figures = []
    for column in objective_columns(run):
        value = plan.objectives[column.key]
        shown = column.phrase(value, run) if in_full else brief_value(column, value)
        if not value and column.is_not_entered(run):
            figures.append(Figure(column.title, NOT_ENTERED))
        elif column.key == COST.key:
            figures.append(Figure(column.title, shown, joined(" ", [column.unit, describe_span(run)])))
        else:
            figures.append(Figure(column.title, shown, column.unit))
    return [*figures, *_unit_cost(run, plan)]


def _unit_cost(run: Run, plan: Plan) -> list[Figure]:
    delivered = study_named(run.study).delivered(plan)
    if not delivered or COST.key not in plan.objectives:
        return []
    unit = joined("/", [run.currency, run.unit]) if run.currency else msg("per {unit}", unit=run.unit)
    return [Figure(msg("Cost a unit delivered"), brief(plan.objectives[COST.key] / delivered), unit)]
