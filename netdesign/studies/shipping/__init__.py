"""Shipping liquefied gas through shuttle tankers. docs/shipping.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.table import Row
from netdesign.solving.published.methods import DE, SA
from netdesign.studies.abilities import Adoption as Adoption
from netdesign.studies.abilities import (
    Baseline,
    ExactModel,
    Failures,
    PublishedMethods,
)
from netdesign.studies.abilities import FollowUp as FollowUp
from netdesign.studies.abilities import SequentialDesign as SequentialDesign
from netdesign.studies.results import CO2 as CO2
from netdesign.studies.results import COST, ResultSchema, Role, costs_schema
from netdesign.studies.results import RISK as RISK
from netdesign.studies.shipping.checks import READS, SETTINGS, check_inputs, why_not_served
from netdesign.studies.shipping.suggest import starting_vessels
from netdesign.studies.shipping.view import text as advice
from netdesign.studies.shipping.view.present import present
from netdesign.studies.study import Study
from netdesign.views.results import Column as Column

if TYPE_CHECKING:
    from netdesign.studies.shipping.session import ShippingSession


def _open(inputs: Inputs) -> "ShippingSession":
    from netdesign.studies.shipping.session import ShippingSession

    return ShippingSession(inputs)


def smallest_project() -> Project:
    """Enough to make the search compile."""
    sites: list[Row] = [{"id": kind, "kind": kind, "lon": 0.0, "lat": 0.0} for kind in ("port", "anchorage")]
    vessel: Row = {"count": 1, "capacity": 1.0, "speed_kmh": 1.0}
    vessels: list[Row] = [
        {"id": r, "role": r, "home": home, **vessel} for r, home in (("ship", "port"), ("shuttle", "anchorage"))
    ]
    demand: list[Row] = [{"site": "port", "product": "gas", "quantity": 1.0, "shortage_cost": 1.0}]
    return Project().with_rows("sites", sites).with_rows("vehicles", vessels).with_rows("demand", demand)


STUDY: "Study[ShippingSession]" = Study(
    name="shipping",
    title=msg("LNG shipping"),
    question=msg("Which ships feed which shuttle tankers, and where and when does each shuttle unload?"),
    objectives=(COST,),
    own_settings=SETTINGS,
    tables=READS,
    site_kinds=("port", "anchorage"),
    opens_sites=False,
    own_methods={
        "auto": msg("Search for a plan, bound it, and prove it if the case is small."),
        "search": msg("The search and its bound, without the exact model."),
        "exact": msg("The exact model alone: for about four shuttles and ten days."),
    },
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    why_not_served=why_not_served,
    open=_open,
    helpers={msg("Add a starting fleet"): starting_vessels},
    results=(costs_schema(()), ResultSchema("legs", msg("Truck routes"), "", (), role=Role.ROUTES)),
    smallest_project=smallest_project,
    baseline=Baseline(advice.today_rows, lambda session, rules: session.todays_plan(), "route"),
    failures=Failures(
        lambda session, plan, part, budget, seed: session.replan(plan, part, budget, seed=seed), advice.unserved
    ),
    exact_model=ExactModel(lambda session, goal: session.programme(goal)),
    published=PublishedMethods((SA, DE), lambda session: session.decoder()),
)
