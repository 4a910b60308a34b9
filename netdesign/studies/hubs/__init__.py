"""A tree of hubs for hazardous products. docs/hubs.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.schema import LAND_KINDS
from netdesign.studies.abilities import Adoption, Baseline, Evaluator, ExactModel, Failures
from netdesign.studies.hubs.analysis.adopt import adopt
from netdesign.studies.hubs.checks import READS, SETTINGS, check_inputs, check_rates, rereads, why_not_served
from netdesign.studies.hubs.design import design, dropped, today_rows
from netdesign.studies.hubs.obeyed_rows import OBEYS_ONLY
from netdesign.studies.hubs.results import DECISIONS, OBJECTIVES, RESULTS, SOURCING
from netdesign.studies.hubs.view.present import present
from netdesign.studies.hubs.view.text import recommend
from netdesign.studies.study import Study

if TYPE_CHECKING:
    from netdesign.studies.hubs.session import HubSession


def _open(inputs: Inputs) -> "HubSession":
    from netdesign.studies.hubs.session import HubSession

    return HubSession(inputs)


def _smallest_project() -> Project:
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
    objectives=OBJECTIVES,
    own_settings=SETTINGS,
    tables=READS,
    obeys_only=OBEYS_ONLY,
    obeyed_settings=("pipeline_rate",),
    site_kinds=LAND_KINDS,
    own_methods={
        "auto": msg("Search, then prove or bound the plan with the exact model where that can pay."),
        "search": msg("The search alone: fast, with no proof."),
        "exact": msg("The exact model alone."),
    },
    check=check_inputs,
    check_settings=check_rates,
    present=present,
    design=design,
    recommend=recommend,
    why_not_served=why_not_served,
    rereads=rereads,
    open=_open,
    results=RESULTS,
    delivered=SOURCING.total,
    smallest_project=_smallest_project,
    evaluator=Evaluator(
        DECISIONS,
        keep=lambda session, solution: session.keep(solution),
        evaluate=lambda session, decisions: session.evaluate(decisions),
    ),
    baseline=Baseline(rows=today_rows, score=lambda session, rules: session.todays_plan(rules)),
    failures=Failures(
        replan=lambda session, plan, part, budget, seed: session.replan(plan, part, budget), sites_act_as="hub"
    ),
    adoption=Adoption(
        adopt,
        supply_offer=msg("For the routing study, also move the supply to the hubs that give it out in this plan?"),
        dropped=dropped,
    ),
    exact_model=ExactModel(programme=lambda session, goal: session.programme()),
)
