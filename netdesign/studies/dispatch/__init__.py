"""Loading and delivering a city's daily orders. docs/dispatch.md gives the rules and the method."""

from typing import TYPE_CHECKING

from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.schema import LAND_KINDS
from netdesign.solving.published.methods import GA, GA_MPC, PSO, SPSO
from netdesign.studies.abilities import Baseline, Evaluator, ExactModel, Failures, FollowUp, PublishedMethods
from netdesign.studies.dispatch.checks import READS, check_inputs, rereads, why_not_served
from netdesign.studies.dispatch.design import design, today_rows
from netdesign.studies.dispatch.obeyed_rows import OBEYS_ONLY
from netdesign.studies.dispatch.results import BOTTLENECKS, DECISIONS, OBJECTIVES, RESULTS, SCHEDULE
from netdesign.studies.dispatch.suggest import starting_tankers
from netdesign.studies.dispatch.view.present import present
from netdesign.studies.dispatch.view.text import recommend
from netdesign.studies.study import Study

if TYPE_CHECKING:
    from netdesign.studies.dispatch.session import DispatchSession


def _open(inputs: Inputs) -> "DispatchSession":
    # Here, so that the window opens without the solvers.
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
    objectives=OBJECTIVES,
    own_settings=(),
    tables=READS,
    obeys_only=OBEYS_ONLY,
    site_kinds=LAND_KINDS,
    site_tables=("racks", "orders"),
    span=1,
    opens_sites=False,
    own_methods={
        "auto": msg("Search for a plan, bound it, and prove it if the case is small."),
        "search": msg("The search and its bound, without CP-SAT."),
        "exact": msg("CP-SAT alone: for about ten orders."),
    },
    check=check_inputs,
    present=present,
    design=design,
    recommend=recommend,
    why_not_served=why_not_served,
    rereads=rereads,
    open=_open,
    helpers={msg("Add a starting fleet"): starting_tankers},
    results=RESULTS,
    delivered=SCHEDULE.total,
    smallest_project=smallest_project,
    evaluator=Evaluator(
        DECISIONS,
        keep=lambda session, solution: session.keep(solution),
        evaluate=lambda session, decisions: session.evaluate(decisions),
    ),
    baseline=Baseline(today_rows, score=lambda session, rules: session.score_today(rules), detail="order"),
    failures=Failures(replan=lambda session, plan, failed, budget, seed: session.replan(failed, budget, seed)),
    exact_model=ExactModel(programme=lambda session, goal: session.programme()),
    published=PublishedMethods((GA, GA_MPC, PSO, SPSO), decoder=lambda session: session.decoder()),
    follow_up=FollowUp(
        msg("Measure the bottlenecks"),
        BOTTLENECKS,
        rows=lambda session, run, plan, budget, on_stage: session.bottlenecks(run, plan, budget, on_stage),
    ),
)
