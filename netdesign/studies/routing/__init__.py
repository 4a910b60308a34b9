"""Green location-routing in two echelons. docs/routing.md gives the rules and the method."""

from typing import TYPE_CHECKING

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
    PublishedMethods,
    SequentialDesign,
)
from netdesign.studies.abilities import FollowUp as FollowUp
from netdesign.studies.results import CO2, COST, ResultSchema, Role, costs_schema
from netdesign.studies.results import RISK as RISK
from netdesign.studies.routing.checks import OBJECTIVES as OBJECTIVES
from netdesign.studies.routing.checks import (
    READS,
    SETTINGS,
    check_inputs,
    loosened_for_today,
    why_not_served,
)
from netdesign.studies.routing.suggest import with_starting_fleet, with_suggested_depots
from netdesign.studies.routing.view import text as advice
from netdesign.studies.routing.view.present import present
from netdesign.studies.study import Study
from netdesign.views.results import Column

if TYPE_CHECKING:
    from netdesign.studies.routing.session import RoutingSession


def _open(inputs: Inputs) -> "RoutingSession":
    from netdesign.studies.routing.session import RoutingSession

    return RoutingSession(inputs)


def smallest_project() -> Project:
    """Enough to make the search compile."""
    project = Project().with_rows("sites", [{"id": "a", "kind": "depot", "lon": 0.0, "lat": 0.0}])
    project = project.with_rows("demand", [{"site": "a", "product": "fuel", "quantity": 1.0}])
    return project.with_rows("vehicles", [{"id": "truck", "role": "delivery", "capacity": 1.0}])


STUDY: "Study[RoutingSession]" = Study(
    name="routing",
    title=msg("Depots and routes"),
    question=msg("Which depots open, how do plants stock them, and what rounds do the trucks drive?"),
    objectives=(COST, Column("imbalance", msg("Imbalance"), "number", "km"), CO2),
    own_settings=SETTINGS,
    tables=READS,
    site_kinds=LAND_KINDS,
    own_methods={
        "auto": msg("Search for depots and routes together. With a few customers, prove the plan."),
        "search": msg("The search alone, with no proof."),
        "exact": msg("List every route and choose among them: for about ten customers at most."),
        "depots-first": msg("Choose the depots without looking at routes, and then route: a baseline."),
    },
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    why_not_served=why_not_served,
    open=_open,
    helpers={msg("Suggest depot sites"): with_suggested_depots, msg("Add a starting fleet"): with_starting_fleet},
    results=(costs_schema(()), ResultSchema("road_risk", msg("Truck routes"), "", (), role=Role.ROAD_RISK)),
    smallest_project=smallest_project,
    baseline=Baseline(advice.today_rows, lambda session, rules: session.todays_plan(), "route", loosened_for_today),
    failures=Failures(lambda session, plan, part, budget, seed: session.replan(plan, part, budget, seed=seed)),
    adoption=Adoption(advice.adopt),
    exact_model=ExactModel(lambda session, goal: session.programme(goal)),
    published=PublishedMethods((NSGA2,), lambda session: session.decoder()),
    sequential_design=SequentialDesign(
        ResultSchema("saving", msg("Saving"), "", ()),
        lambda session, solution: session.comparisons(solution).get("saving"),
    ),
)
