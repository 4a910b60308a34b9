"""The project once a plan's new pipelines are built."""

from netdesign.project.checks import is_seen_by
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import Plan
from netdesign.studies.design import Adopted, as_built
from netdesign.studies.distribution.design import pipelines_that_are
from netdesign.studies.distribution.results import BUILT


def adopt(project: Project, inputs: Inputs, plan: Plan, with_supply: bool) -> Adopted:
    """They then exist, and cost nothing more to build. The study has no supply to offer."""
    built = pipelines_that_are(BUILT, plan)
    rows = (
        as_built(row, "build_cost")
        if (row.get("from"), row.get("to")) in built and is_seen_by(row, inputs.study)
        else row
        for row in project.rows("pipelines")
    )
    return Adopted(project.with_rows("pipelines", rows), [])
