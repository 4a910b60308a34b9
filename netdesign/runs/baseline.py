"""Today's network as a run: scored by its study, with the rules that it breaks."""

import time
from collections.abc import Callable
from dataclasses import replace

from netdesign.errors import Finding, InfeasibleError, InputError, raise_if_blocked
from netdesign.messages import (
    msg,
    plural,
    word,
)
from netdesign.project.inputs import FOR_OTHERS, Inputs
from netdesign.project.model import Project, unused_name
from netdesign.project.run import TODAY, Run
from netdesign.project.table import with_cells
from netdesign.runs.request import Request
from netdesign.runs.run_builder import RunBuilder, pin_notes
from netdesign.solving.rules import Rules, Unscorable
from netdesign.solving.tradeoffs import Outcome
from netdesign.studies.abilities import Baseline
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.catalog import study_named
from netdesign.studies.design import between
from netdesign.studies.results import Role
from netdesign.studies.study import Study
from netdesign.text import listing


def score_today(project: Project, request: Request, solve: Callable[[Project, Request], Run]) -> Run:
    raise_if_blocked(request.findings(project))
    study, started = study_named(request.study).for_today, time.monotonic()
    if study.baseline is None:
        raise study.refusal(msg("today's network"))
    inputs = study.inputs(request.applied(project))
    if not inputs.tables["today"]:
        remedy = msg("Give it a row for each site, with from and to, or copy a plan into it.")
        raise InputError(
            [
                Finding(
                    msg("has no row for the {study} study. {remedy}", study=word(study.name), remedy=remedy),
                    "today",
                    table="today",
                )
            ]
        )
    rules = Rules()
    if study.baseline.is_whole(inputs):
        run = _scored(study, study.baseline, inputs, request, rules)
    else:
        links = study.baseline.loosen(inputs, _held_to_links(inputs), rules)
        run = _planned(study, inputs, links, request, solve)
    broken = [{"rule": rule, "count": len(places), "where": list(places)} for rule, places in rules.broken]
    plan = replace(run.plans[0], bound=None, tables={**run.plans[0].tables, BROKEN_RULES.name: broken})
    return replace(
        run,
        name=unused_name(f"{TODAY}-#", (other.name for other in project.runs)),
        status="broken" if broken else "feasible",
        plans=(plan,),
        gap=None,
        method=TODAY,
        seconds=time.monotonic() - started,
        overrides=dict(request.overrides),
        fingerprint=inputs.fingerprint(),
        places=inputs.places,
        notes=(*run.notes, *_notes(study, inputs, run)),
        scenario=request.scenario,
    )


def _scored(study: Study, baseline: Baseline, inputs: Inputs, request: Request, rules: Rules) -> Run:
    session = study.open(inputs)
    session.distances.load_ways()
    try:
        outcome = Outcome([baseline.score(session, rules)])
    except Unscorable as error:
        message = msg("cannot be scored unless it keeps this rule: {rule}. Correct its rows.", rule=error.args[0])
        raise InputError([Finding(message, word("today"), table="today")]) from None
    return RunBuilder(inputs, session, request, study.usual_objective).run(outcome, 0, stopped=False)


def _held_to_links(inputs: Inputs) -> Project:
    """With each named site pinned, and no candidate or pipeline but those that the rows name."""
    project, rows = inputs.project, inputs.tables["today"]
    named, off = {row[side] for row in rows for side in ("from", "to")}, {"status": "off"}
    piped = {(row["from"], row["to"]) for row in rows if row["mode"] == "pipeline"}
    unbuilt = {place.id for place in inputs.places if place.status == "candidate" and place.kind == "depot"} - named
    sites = [with_cells(row, off) if row.get("id") in unbuilt else row for row in project.rows("sites")]
    lines = [
        r if (r.get("from"), r.get("to")) in piped else r and with_cells(r, off) for r in project.rows("pipelines")
    ]
    pins = [{"site": end, "from": start} for start, end in dict.fromkeys((row["from"], row["to"]) for row in rows)]
    return project.with_rows("sites", sites).with_rows("pipelines", lines).with_rows("pins", pins)


def _planned(
    study: Study, inputs: Inputs, links: Project, request: Request, solve: Callable[[Project, Request], Run]
) -> Run:
    aim = {f"{study.name}.objective": study.usual_objective}
    try:
        run = solve(
            links,
            Request(
                study.name,
                aim,
                "auto",
                request.time_limit,
                request.seed,
                cores=request.cores,
                iterations=request.iterations,
            ),
        )
    except InfeasibleError as error:
        opening = Finding(
            msg("No plan fits within today's links, which count as pins here."), "", "infeasible", "today"
        )
        raise InfeasibleError([opening, *error.findings]) from None
    named = {row["to"] for row in inputs.tables["today"]}
    free = sorted(run.place[end].name for end in {end for _, end in study.design(run.plans[0]).served} - named)
    notes = [msg("Today's rows give links alone. The study planned the rest within them, so the real cost may differ.")]
    if run.status != "optimal":
        notes.append(msg("That plan is not proven optimal, so a part of the saving may be the search's."))
    if free:
        notes.append(msg("No row says who serves {sites} today, so the study chose.", sites=listing(free, 5)))
    return replace(
        run,
        notes=(*notes, *(note for note in run.notes if note not in pin_notes(study_named(study.name).inputs(links)))),
    )


def _notes(study: Study, inputs: Inputs, run: Run) -> list[str]:
    unread = sum(count for (table, why), count in inputs.left_out.items() if table == "today" and why != FOR_OTHERS)
    notes = []
    if unread:
        notes.append(
            plural(
                "Leaves out {count:,} row of today, for sites or vehicles that the study does not see.",
                "Leaves out {count:,} rows of today, for sites or vehicles that the study does not see.",
                unread,
            )
        )
    if new := [r for r in study.rows(run.plans[0], Role.PIPELINES) if r["status"] != "existing" and r["build_cost"]]:
        names = listing([between(run, (row["from"], row["to"])) for row in new], 3)
        notes.append(
            msg(
                "The pipelines table does not have {names} as existing, so today's cost includes building.", names=names
            )
        )
    return notes
