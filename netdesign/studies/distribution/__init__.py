"""Pipeline versus truck, day by day. docs/distribution.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.domain.starting_fleet import starting_fleet
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.schema import LAND_KINDS
from netdesign.project.table import Row as Row
from netdesign.solving.published.methods import NSGA2
from netdesign.studies.abilities import (
    Adoption,
    Baseline,
    ExactModel,
    Failures,
    FollowUp,
    PublishedMethods,
)
from netdesign.studies.abilities import SequentialDesign as SequentialDesign
from netdesign.studies.distribution.checks import READS, SETTINGS, check_inputs, why_not_served
from netdesign.studies.distribution.view import text as advice
from netdesign.studies.distribution.view.present import present
from netdesign.studies.results import CO2 as CO2
from netdesign.studies.results import COST, ResultSchema, Role, costs_schema
from netdesign.studies.results import RISK as RISK
from netdesign.studies.study import Study
from netdesign.views.results import Column

if TYPE_CHECKING:
    from netdesign.studies.distribution.session import DistributionSession


def _open(inputs: Inputs) -> "DistributionSession":
    from netdesign.studies.distribution.session import DistributionSession

    return DistributionSession(inputs)


def smallest_project() -> Project:
    """Enough to make the search compile."""
    project = Project().with_rows("sites", [{"id": "a", "kind": "depot", "lon": 0.0, "lat": 0.0}])
    project = project.with_rows("demand", [{"site": "a", "product": "fuel", "quantity": 1.0}])
    return project.with_rows("vehicles", [{"id": "truck", "role": "delivery", "capacity": 1.0}])


STUDY: "Study[DistributionSession]" = Study(
    name="distribution",
    title=msg("Pipeline or truck"),
    question=msg("On each day, what goes by pipeline and what by which truck, and is a new pipeline worth building?"),
    objectives=(Column("uncovered", msg("Uncovered"), "share"), COST),
    usual_objective="uncovered,cost",
    own_settings=SETTINGS,
    tables=READS,
    site_kinds=LAND_KINDS,
    opens_sites=False,
    own_methods={
        "auto": msg("Search for a plan, bound it, and prove it if the case is small."),
        "search": msg("The search alone, with no bound."),
        "exact": msg("The whole model alone: for a few sites and days."),
    },
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    why_not_served=why_not_served,
    open=_open,
    helpers={msg("Add a starting fleet"): lambda inputs: starting_fleet(inputs, ["delivery"])},
    results=(
        costs_schema(()),
        ResultSchema("road_risk", msg("Truck routes"), "", (), role=Role.ROAD_RISK),
        ResultSchema("avoided_risk", msg("Truck routes"), "", (), role=Role.AVOIDED_RISK),
        ResultSchema("closures", msg("Truck routes"), "", (), role=Role.ROUTES),
        ResultSchema("pipelines", msg("Truck routes"), "", (), role=Role.PIPELINES),
    ),
    smallest_project=smallest_project,
    baseline=Baseline(advice.today_rows, lambda session, rules: session.todays_plan(), "day"),
    failures=Failures(
        lambda session, plan, part, budget, seed: session.replan(plan, part, budget, seed=seed), advice.unserved
    ),
    adoption=Adoption(advice.adopt),
    exact_model=ExactModel(lambda session, goal: session.programme(goal)),
    published=PublishedMethods((NSGA2,), lambda session: session.decoder()),
    follow_up=FollowUp(
        msg("Find break-even costs"),
        ResultSchema("break_even", msg("Find break-even costs"), "", ()),
        lambda session, *further: session.follow_up(*further),
        lambda plan: bool(plan.tables["pipelines"]),
    ),
)
