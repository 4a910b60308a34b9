"""From a project and a request to a Run, in this process."""

import threading
import time
from collections.abc import Callable

from netdesign.errors import Finding, InfeasibleError, raise_if_blocked
from netdesign.project.model import Project
from netdesign.project.run import TODAY, Run
from netdesign.runs.follow_up import follow_up
from netdesign.runs.maker import RunMaker
from netdesign.runs.request import PREPARING, Progress, Request
from netdesign.runs.today import score_today
from netdesign.solving.budget import Budget, limit_cores, side_by_side
from netdesign.solving.objectives import parse_objective
from netdesign.solving.tradeoffs import NoSolutionExists, TradeOff
from netdesign.studies.catalog import study_named

_REPORT_SECONDS = 0.1
_REPORTING_SHARE = 0.1  # Of one core's time, at most.
_EXPLAINING_SECONDS = 10
_PINS_MAY_BE_WHY = Finding("The project has pins, and a plan may exist without them.", "", "infeasible", "pins")


def solve_request(
    project: Project,
    request: Request,
    on_progress: Callable[[Progress], None] | None = None,
    stop_wanted: Callable[[], bool] = lambda: False,
) -> Run:
    limit_cores(request.cores)
    tell = on_progress or (lambda _: None)
    if request.follows:
        return follow_up(project, request, request.follows, tell, stop_wanted)
    if request.method == TODAY:
        tell(Progress("Scoring today's network"))
        return score_today(project, request, lambda links, within: _solve(links, within, None, stop_wanted))
    try:
        return _solve(project, request, on_progress, stop_wanted)
    except InfeasibleError as error:
        has_pins = study_named(request.study).inputs(request.applied(project)).tables["pins"]
        is_unsaid = bool(has_pins) and all(finding.table != "pins" for finding in error.findings)
        raise InfeasibleError([*error.findings, *[_PINS_MAY_BE_WHY] * is_unsaid]) from None


def _solve(
    project: Project, request: Request, on_progress: Callable[[Progress], None] | None, stop_wanted: Callable[[], bool]
) -> Run:
    def tell(stage: str, run: Run | None = None) -> None:
        if on_progress:
            on_progress(Progress(stage, run))

    raise_if_blocked(request.findings(project))
    study = study_named(request.study)
    inputs = study.inputs(request.applied(project))
    wanted = parse_objective(inputs.settings["objective"], study.objectives)
    tell("Measuring distances")
    session = study.open(inputs)
    raise_if_blocked(session.obstacles())
    session.distances.load_ways()
    tell(PREPARING)
    changed = threading.Event()
    trade_off = TradeOff(session.solver(request.method, request.seed), study.objectives, wanted, changed.set)
    maker, started = RunMaker(inputs, session, request, ",".join(wanted)), time.monotonic()

    def report(budget: Budget) -> None:
        stage, due = "", 0.0
        while on_progress and not budget.is_spent:
            now = time.monotonic()
            if changed.is_set() and now >= due:
                changed.clear()
                if (outcome := trade_off.outcome()).solutions:
                    tell(stage := trade_off.stage, maker.run(outcome, now - started, stopped=True))
                    due = now + min(2, (time.monotonic() - now) / _REPORTING_SHARE) + _REPORT_SECONDS
            elif stage != trade_off.stage:
                tell(stage := trade_off.stage)
            time.sleep(0.02)

    seconds = 0.0

    def solve(budget: Budget) -> None:
        nonlocal seconds
        trade_off.run(budget)
        seconds = time.monotonic() - started

    try:
        side_by_side(Budget(started + request.time_limit, stop_wanted), solve, report)
    except NoSolutionExists:
        tell("Finding out why no plan exists")
        raise InfeasibleError(session.explain(Budget(time.monotonic() + _EXPLAINING_SECONDS, stop_wanted))) from None
    outcome = trade_off.outcome()
    if not outcome.solutions:
        raise request.no_plan(stopped=stop_wanted())
    return maker.run(outcome, seconds, stopped=stop_wanted())
