"""The project once a routing plan is built."""

from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import Plan
from netdesign.studies.design import Adopted, with_sites_built
from netdesign.studies.routing.design import closed_depots, opened_depots


def adopt(project: Project, inputs: Inputs, plan: Plan, with_supply: bool) -> Adopted:
    """The depots that the plan opens become existing ones."""
    return with_sites_built(project, inputs, opened_depots(plan))


def dropped(inputs: Inputs, plan: Plan) -> list[str]:
    """The ids of the existing depots that the plan closes."""
    return closed_depots(plan)
