"""Shipping liquefied gas through shuttle tankers. docs/shipping.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.domain.fleet import without_range
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.table import Row
from netdesign.solving.published.methods import DE, SA
from netdesign.studies.abilities import Baseline, Evaluator, ExactModel, Failures, PublishedMethods
from netdesign.studies.shipping.checks import READS, SETTINGS, SPAN, check_inputs, why_not_served
from netdesign.studies.shipping.design import design, today_rows, unserved
from netdesign.studies.shipping.obeyed_rows import OBEYS_ONLY
from netdesign.studies.shipping.results import CALLS, DECISIONS, OBJECTIVES, RESULTS
from netdesign.studies.shipping.suggest import starting_vessels
from netdesign.studies.shipping.view.present import present
from netdesign.studies.shipping.view.text import recommend
from netdesign.studies.study import Study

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
        {"id": "ship", "role": "ship", "home": "port", **vessel},
        {"id": "shuttle", "role": "shuttle", "home": "anchorage", **vessel},
    ]
    demand: list[Row] = [{"site": "port", "product": "gas", "quantity": 1.0, "shortage_cost": 1.0}]
    return Project().with_rows("sites", sites).with_rows("vehicles", vessels).with_rows("demand", demand)


STUDY: "Study[ShippingSession]" = Study(
    name="shipping",
    title=msg("LNG shipping"),
    question=msg("Which ships feed which shuttle tankers, and where and when does each shuttle unload?"),
    objectives=OBJECTIVES,
    own_settings=SETTINGS,
    span=SPAN,
    tables=READS,
    obeys_only=OBEYS_ONLY,
    site_kinds=("port", "anchorage"),
    opens_sites=False,
    own_methods={
        "auto": msg("Search for a plan, bound it, and prove it if the case is small."),
        "search": msg("The search and its bound, without the exact model."),
        "exact": msg("The exact model alone: for about four shuttles and ten days."),
    },
    check=check_inputs,
    present=present,
    design=design,
    recommend=recommend,
    why_not_served=why_not_served,
    rereads=lambda inputs: any(row["role"] == "ship" for row in without_range(inputs)),  # It was no limit.
    open=_open,
    helpers={msg("Add a starting fleet"): starting_vessels},
    results=RESULTS,
    delivered=CALLS.total,
    smallest_project=smallest_project,
    evaluator=Evaluator(
        schemas=DECISIONS,
        keep=lambda session, solution: session.keep(solution),
        evaluate=lambda session, decisions: session.evaluate(decisions),
    ),
    baseline=Baseline(rows=today_rows, score=lambda session, rules: session.score_today(rules), detail="route"),
    failures=Failures(
        replan=lambda session, plan, failed, budget, seed: session.replan(plan, failed, budget, seed),
        unserved=unserved,
    ),
    exact_model=ExactModel(programme=lambda session, goal: session.programme()),
    published=PublishedMethods(methods=(SA, DE), decoder=lambda session: session.decoder()),
)
