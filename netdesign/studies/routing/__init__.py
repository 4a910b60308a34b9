"""Green location-routing in two echelons. docs/routing.md gives the rules and the method."""

from typing import TYPE_CHECKING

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
    PublishedMethods,
    SequentialDesign,
)
from netdesign.studies.routing.analysis.adopt import adopt, dropped
from netdesign.studies.routing.checks import (
    READS,
    SETTINGS,
    SPAN,
    check_inputs,
    loosened_for_today,
    rereads,
    why_not_served,
)
from netdesign.studies.routing.design import design, today_rows
from netdesign.studies.routing.obeyed_rows import OBEYS_ONLY
from netdesign.studies.routing.results import DECISIONS, OBJECTIVES, RESULTS, SAVING, STOPS
from netdesign.studies.routing.suggest import with_starting_fleet, with_suggested_depots
from netdesign.studies.routing.view.present import present
from netdesign.studies.routing.view.text import recommend
from netdesign.studies.study import Study

if TYPE_CHECKING:
    from netdesign.studies.routing.session import RoutingSession


def _open(inputs: Inputs) -> "RoutingSession":
    from netdesign.studies.routing.session import RoutingSession

    return RoutingSession(inputs)


def _smallest_project() -> Project:
    project = Project().with_rows("sites", [{"id": "a", "kind": "depot", "lon": 0.0, "lat": 0.0}])
    project = project.with_rows("demand", [{"site": "a", "product": "fuel", "quantity": 1.0}])
    return project.with_rows("vehicles", [{"id": "truck", "role": "delivery", "capacity": 1.0}])


STUDY: "Study[RoutingSession]" = Study(
    name="routing",
    title=msg("Depots and routes"),
    question=msg("Which depots open, how do plants stock them, and what rounds do the trucks drive?"),
    objectives=OBJECTIVES,
    own_settings=SETTINGS,
    span=SPAN,
    tables=READS,
    obeys_only=OBEYS_ONLY,
    site_kinds=LAND_KINDS,
    own_methods={
        "auto": msg("Search for depots and routes together. With a few customers, prove the plan."),
        "search": msg("The search alone, with no proof."),
        "exact": msg("List every route and choose among them: for about ten customers at most."),
        "depots-first": msg("Choose the depots without looking at routes, and then route: a baseline."),
    },
    check=check_inputs,
    present=present,
    design=design,
    recommend=recommend,
    rereads=rereads,
    open=_open,
    results=RESULTS,
    delivered=STOPS.total,
    why_not_served=why_not_served,
    smallest_project=_smallest_project,
    helpers={msg("Suggest depot sites"): with_suggested_depots, msg("Add a starting fleet"): with_starting_fleet},
    evaluator=Evaluator(
        DECISIONS,
        keep=lambda session, solution: session.keep(solution),
        evaluate=lambda session, decisions: session.evaluate(decisions),
    ),
    baseline=Baseline(
        today_rows, score=lambda session, rules: session.score_today(rules), detail="route", loosen=loosened_for_today
    ),
    failures=Failures(lambda session, plan, part, budget, seed: session.replan(plan, part, budget, seed)),
    adoption=Adoption(adopt, dropped=dropped),
    exact_model=ExactModel(lambda session, goal: session.programme(goal)),
    published=PublishedMethods((NSGA2,), decoder=lambda session: session.decoder()),
    sequential_design=SequentialDesign(SAVING, rows=lambda session, solution: session.saving(solution)),
)
