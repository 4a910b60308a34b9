"""From a project and a request to a Run, in this process."""

import math
import threading
import time
from collections.abc import Callable
from dataclasses import replace

from netdesign.errors import Finding, InfeasibleError, raise_if_blocked
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.run import TODAY, Moment, Run
from netdesign.runs.baseline import score_today
from netdesign.runs.follow_up import follow_up
from netdesign.runs.request import PREPARING, Progress, Request
from netdesign.runs.run_builder import RunBuilder
from netdesign.solving.budget import Budget, limit_cores, side_by_side
from netdesign.solving.clock import SECONDS_AN_ITERATION, counting
from netdesign.solving.goals import Evolver, Solution, Solver
from netdesign.solving.objectives import parse_objective
from netdesign.solving.tradeoffs import NoSolutionExists, Outcome, TradeOff
from netdesign.studies.catalog import study_named
from netdesign.studies.study import Session

_REPORT_SECONDS = 0.1
_REPORTING_SHARE = 0.1  # Of one core's time, at most.
_EXPLAINING_SECONDS = 10
_TRACE_STEP = 1.15  # From the time of one moment to that of the next.
_PINS_MAY_BE_WHY = Finding(msg("The project has pins, and a plan may exist without them."), "", "infeasible", "pins")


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
        tell(Progress(msg("Scoring today's network")))
        return score_today(project, request, lambda links, within: _solve(links, within, None, stop_wanted))
    try:
        return _solve(project, request, on_progress, stop_wanted)
    except InfeasibleError as error:
        has_pins = study_named(request.study).inputs(request.applied(project)).tables.get("pins")
        if has_pins and all(finding.table != "pins" for finding in error.findings):
            raise InfeasibleError([*error.findings, _PINS_MAY_BE_WHY]) from None
        raise


def _solver(session: Session, request: Request) -> tuple[Solver | Evolver, dict[str, float]]:
    """With its parameters, if it is a published method."""
    study = study_named(request.study)
    if not (study.published and (method := study.published_method(request.method))):
        return session.solver(request.method, request.seed), {}
    from netdesign.solving.published.rival import Rival  # pymoo is slow to import.

    rival = Rival(method, study.published.decoder(session), request.parameters, request.seed, request.iterations)
    return rival, dict(rival.parameters)


def _solve(
    project: Project, request: Request, on_progress: Callable[[Progress], None] | None, stop_wanted: Callable[[], bool]
) -> Run:
    def tell(stage: str, run: Run | None = None) -> None:
        if on_progress:
            on_progress(Progress(stage, run))

    raise_if_blocked(request.findings(project))
    study = study_named(request.study)
    inputs = study.inputs(request.applied(project))
    wanted = parse_objective(inputs.settings["objective"], study.objective_names)
    tell(msg("Measuring distances"))
    session = study.open(inputs)
    raise_if_blocked(session.obstacles())
    session.distances.load_ways()
    tell(PREPARING)
    changed, (solver, parameters) = threading.Event(), _solver(session, request)
    trace: dict[int, tuple[float, tuple[Solution, ...]]] = {}

    def note_change() -> None:
        changed.set()
        if request.is_traced and trade_off.found:
            seconds = max(time.perf_counter() - started, 1e-3)
            trace[int(math.log(seconds, _TRACE_STEP) // 1)] = seconds, trade_off.found

    def made(outcome: Outcome, seconds: float, *, stopped: bool) -> Run:
        return replace(builder.run(outcome, seconds, stopped=stopped), parameters=parameters)

    trade_off = TradeOff(solver, study.objective_names, wanted, note_change)
    builder, started = RunBuilder(inputs, session, request, ",".join(wanted)), time.perf_counter()

    def report(budget: Budget) -> None:
        stage, due = "", 0.0
        while on_progress and not budget.is_spent:
            now = time.perf_counter()
            if changed.is_set() and now >= due:
                changed.clear()
                if (outcome := trade_off.outcome()).solutions:
                    tell(stage := trade_off.stage, made(outcome, now - started, stopped=True))
                    due = now + min(2, (time.perf_counter() - now) / _REPORTING_SHARE) + _REPORT_SECONDS
            elif stage != trade_off.stage:
                tell(stage := trade_off.stage)
            time.sleep(0.02)

    seconds = 0.0

    def solve(budget: Budget) -> None:
        nonlocal seconds
        if request.iterations and not isinstance(solver, Evolver):
            with counting(lambda: budget.is_spent):
                trade_off.run(Budget.of(request.iterations * SECONDS_AN_ITERATION).until(lambda: budget.is_spent))
        else:
            trade_off.run(budget)
        seconds = time.perf_counter() - started

    try:
        side_by_side(Budget(started + request.seconds, stop_wanted), solve, report)
    except NoSolutionExists:
        tell(msg("Finding out why no plan exists"))
        raise InfeasibleError(session.explain(Budget(time.perf_counter() + _EXPLAINING_SECONDS, stop_wanted))) from None
    outcome = trade_off.outcome()
    if not outcome.solutions:
        raise request.no_plan(stopped=stop_wanted())
    moments = (
        Moment(at, tuple(tuple(s.objectives.values()) for s in found)) for _, (at, found) in sorted(trace.items())
    )
    return replace(made(outcome, seconds, stopped=stop_wanted()), trace=tuple(moments))
