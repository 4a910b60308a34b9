"""The figures by which plans are compared."""

from netdesign.messages import Joined, word
from netdesign.project.run import Plan, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.results import COST, RISK, Role
from netdesign.text import headed, labelled
from netdesign.views.results import Column


def objective_columns(run: Run) -> list[Column]:
    return [column.in_units_of(run) for column in study_named(run.study).objective_columns.values()]


def as_plotted(column: Column) -> tuple[str, float]:
    """Its heading, and the factor for its values: a share is given in per cent."""
    return (headed(column.title, "%"), 100) if column.kind == "share" else (column.heading, 1)


def is_part_of_cost(title: str) -> bool:
    """Of one of a plan's figures."""
    return isinstance(title, Joined) and title.parts[0] == COST.title


def figures_of(run: Run, plan: Plan) -> dict[str, float]:
    """By their titles: the objectives, the risk, and the parts of the cost."""
    study, figures = study_named(run.study), {}
    for column in objective_columns(run):
        heading, factor = as_plotted(column)
        figures[heading] = plan.objectives[column.key] * factor
    if risk := study.road_risk(plan):
        figures.setdefault(RISK.in_units_of(run).heading, risk.total)
    return figures | {labelled(COST.title, word(row["item"])): row["cost"] for row in study.rows(plan, Role.COSTS)}
