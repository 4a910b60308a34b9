"""The project once a routing plan is built."""

from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.studies.design import Adopted, with_sites_built
from netdesign.studies.routing.design import opened_depots


def adopt(project: Project, run: Run, plan: Plan, with_supply: bool) -> Adopted:
    """The depots that the plan opens become existing ones."""
    return Adopted(with_sites_built(project, opened_depots(plan)), [])
