"""Pipeline versus truck, day by day. docs/distribution.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.domain.starting_fleet import starting_fleet
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.schema import LAND_KINDS
from netdesign.solving.published.methods import NSGA2
from netdesign.studies.abilities import (
    Adoption,
    Baseline,
    Evaluator,
    ExactModel,
    Failures,
    FollowUp,
    PublishedMethods,
)
from netdesign.studies.distribution.analysis.adopt import adopt
from netdesign.studies.distribution.checks import READS, SETTINGS, SPAN, check_inputs, rereads, why_not_served
from netdesign.studies.distribution.design import delivered, design, today_rows, unserved
from netdesign.studies.distribution.obeyed_rows import OBEYS_ONLY
from netdesign.studies.distribution.results import BREAK_EVEN, DECISIONS, OBJECTIVES, PIPELINES, RESULTS
from netdesign.studies.distribution.view.present import present
from netdesign.studies.distribution.view.text import recommend
from netdesign.studies.study import Study
from netdesign.views.results import Column as Column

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
    objectives=OBJECTIVES,
    usual_objective="uncovered,cost",
    own_settings=SETTINGS,
    span=SPAN,
    tables=READS,
    obeys_only=OBEYS_ONLY,
    site_kinds=LAND_KINDS,
    opens_sites=False,
    own_methods={
        "auto": msg("Search for a plan, bound it, and prove it if the case is small."),
        "search": msg("The search alone, with no bound."),
        "exact": msg("The whole model alone: for a few sites and days."),
    },
    check=check_inputs,
    present=present,
    design=design,
    recommend=recommend,
    why_not_served=why_not_served,
    rereads=rereads,
    open=_open,
    helpers={msg("Add a starting fleet"): lambda inputs: starting_fleet(inputs, ["delivery"])},
    results=RESULTS,
    delivered=delivered,
    smallest_project=smallest_project,
    evaluator=Evaluator(
        DECISIONS,
        keep=lambda session, solution: session.keep(solution),
        evaluate=lambda session, decisions: session.evaluate(decisions),
    ),
    baseline=Baseline(today_rows, score=lambda session, rules: session.todays_plan(rules), detail="day"),
    failures=Failures(replan=lambda session, *failure: session.replan(*failure), unserved=unserved),
    adoption=Adoption(adopt),
    exact_model=ExactModel(programme=lambda session, goal: session.programme()),
    published=PublishedMethods((NSGA2,), decoder=lambda session: session.decoder()),
    follow_up=FollowUp(
        msg("Find break-even costs"),
        BREAK_EVEN,
        rows=lambda session, *finished: session.break_even(*finished),
        has_subject=lambda plan: bool(PIPELINES.rows(plan)),
    ),
)
