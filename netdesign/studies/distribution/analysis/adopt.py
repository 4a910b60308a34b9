"""The project once a plan's new pipelines are built."""

from netdesign.project.checks import is_seen_by
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.project.table import with_cells
from netdesign.studies.design import Adopted
from netdesign.studies.distribution.design import pipelines_that_are
from netdesign.studies.distribution.results import BUILT


def adopt(project: Project, run: Run, plan: Plan, with_supply: bool) -> Adopted:
    """They then exist, and cost nothing to have. The study has no supply to offer."""
    built, cells = pipelines_that_are(BUILT, plan), {"status": "existing", "build_cost": None}
    rows = (
        with_cells(row, cells) if (row.get("from"), row.get("to")) in built and is_seen_by(row, run.study) else row
        for row in project.rows("pipelines")
    )
    return Adopted(project.with_rows("pipelines", rows), [])
