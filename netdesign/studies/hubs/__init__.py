"""A tree of hubs for hazardous products. docs/hubs.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.schema import LAND_KINDS
from netdesign.project.table import Row as Row
from netdesign.studies.abilities import (
    Adoption,
    Baseline,
    ExactModel,
    Failures,
)
from netdesign.studies.abilities import FollowUp as FollowUp
from netdesign.studies.abilities import PublishedMethods as PublishedMethods
from netdesign.studies.abilities import SequentialDesign as SequentialDesign
from netdesign.studies.hubs.checks import OBJECTIVES as OBJECTIVES
from netdesign.studies.hubs.checks import READS, SETTINGS, check_inputs, why_not_served
from netdesign.studies.hubs.view import text as advice
from netdesign.studies.hubs.view.present import present
from netdesign.studies.results import CO2 as CO2
from netdesign.studies.results import COST, RISK, ResultSchema, Role, costs_schema
from netdesign.studies.study import Study
from netdesign.views.results import Column as Column

if TYPE_CHECKING:
    from netdesign.studies.hubs.session import HubSession


def _open(inputs: Inputs) -> "HubSession":
    from netdesign.studies.hubs.session import HubSession

    return HubSession(inputs)


def smallest_project() -> Project:
    """Enough to make the search compile."""
    project = Project({"hubs.alpha": 1.0, "hubs.truck_rate": 1.0})
    project = project.with_rows("sites", [{"id": name, "kind": "hub", "lon": 0.0, "lat": 0.0} for name in "ab"])
    for table, site in (("supply", "a"), ("demand", "b")):
        project = project.with_rows(table, [{"site": site, "product": "fuel", "quantity": 1.0}])
    return project


STUDY: "Study[HubSession]" = Study(
    name="hubs",
    title=msg("Tree of hubs"),
    question=msg("Which sites become hubs, which pipelines join them, and which hub trucks to each other site?"),
    objectives=(COST, RISK),
    own_settings=SETTINGS,
    tables=READS,
    site_kinds=LAND_KINDS,
    own_methods={
        "auto": msg("Search, then prove or bound the plan with the exact model where that can pay."),
        "search": msg("The search alone: fast, with no proof."),
        "exact": msg("The exact model alone."),
    },
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    why_not_served=why_not_served,
    open=_open,
    results=(
        costs_schema(()),
        ResultSchema("road_risk", msg("Truck routes"), "", (), role=Role.ROAD_RISK),
        ResultSchema("links", msg("Truck routes"), "", (), role=Role.PIPELINES),
    ),
    smallest_project=smallest_project,
    baseline=Baseline(advice.today_rows, lambda session, rules: session.todays_plan()),
    failures=Failures(
        lambda session, plan, part, budget, seed: session.replan(plan, part, budget, seed=seed), sites_act_as="hub"
    ),
    adoption=Adoption(advice.adopt, msg("Also make each hub's throughput its supply in the routing study?")),
    exact_model=ExactModel(lambda session, goal: session.programme(goal)),
)
