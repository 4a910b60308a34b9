"""Loading and delivering a city's daily orders. docs/dispatch.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.schema import LAND_KINDS
from netdesign.project.table import Row as Row
from netdesign.solving.published.methods import GA, GA_MPC, PSO, SPSO
from netdesign.studies.abilities import Adoption as Adoption
from netdesign.studies.abilities import (
    Baseline,
    ExactModel,
    Failures,
    FollowUp,
    PublishedMethods,
)
from netdesign.studies.abilities import SequentialDesign as SequentialDesign
from netdesign.studies.dispatch.checks import READS, check_inputs, why_not_served
from netdesign.studies.dispatch.suggest import starting_tankers
from netdesign.studies.dispatch.view import text as advice
from netdesign.studies.dispatch.view.present import present
from netdesign.studies.results import CO2 as CO2
from netdesign.studies.results import COST, ResultSchema, Role, costs_schema
from netdesign.studies.results import RISK as RISK
from netdesign.studies.study import Study
from netdesign.views.results import Column as Column

if TYPE_CHECKING:
    from netdesign.studies.dispatch.session import DispatchSession


def _open(inputs: Inputs) -> "DispatchSession":
    from netdesign.studies.dispatch.session import DispatchSession

    return DispatchSession(inputs)


def smallest_project() -> Project:
    """Enough to make the search compile."""
    project = Project().with_rows("sites", [{"id": "a", "kind": "depot", "lon": 0.0, "lat": 0.0}])
    project = project.with_rows("racks", [{"site": "a", "product": "fuel", "arms": 1, "rate": 1.0}])
    project = project.with_rows("orders", [{"id": "a", "site": "a", "product": "fuel", "quantity": 1.0, "due": 1.0}])
    return project.with_rows(
        "vehicles", [{"id": "a", "role": "delivery", "home": "a", "capacity": 1.0, "speed_kmh": 1.0}]
    )


STUDY: "Study[DispatchSession]" = Study(
    name="dispatch",
    title=msg("Loading and dispatch"),
    question=msg("Which depot, loading arm and tanker takes each order, and when?"),
    objectives=(COST,),
    own_settings=(),
    tables=READS,
    site_kinds=LAND_KINDS,
    site_tables=("racks", "orders"),
    opens_sites=False,
    own_methods={
        "auto": msg("Search for a plan, bound it, and prove it if the case is small."),
        "search": msg("The search and its bound, without CP-SAT."),
        "exact": msg("CP-SAT alone: for about ten orders."),
    },
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    why_not_served=why_not_served,
    open=_open,
    helpers={msg("Add a starting fleet"): starting_tankers},
    results=(costs_schema(()), ResultSchema("road_risk", msg("Truck routes"), "", (), role=Role.ROAD_RISK)),
    smallest_project=smallest_project,
    baseline=Baseline(advice.today_rows, lambda session, rules: session.todays_plan(), "order"),
    failures=Failures(lambda session, plan, part, budget, seed: session.replan(plan, part, budget, seed=seed)),
    exact_model=ExactModel(lambda session, goal: session.programme(goal)),
    published=PublishedMethods((GA, GA_MPC, PSO, SPSO), lambda session: session.decoder()),
    follow_up=FollowUp(
        msg("Measure the bottlenecks"),
        ResultSchema("bottlenecks", msg("Measure the bottlenecks"), "", ()),
        lambda session, *further: session.follow_up(*further),
        lambda plan: True,
    ),
)
