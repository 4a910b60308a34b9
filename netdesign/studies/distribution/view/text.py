"""A distribution plan in words."""

from collections.abc import Iterator
from enum import Enum

from netdesign.messages import msg, paragraph, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import money
from netdesign.studies.distribution.results import (
    BREAK_EVEN,
    BUILT,
    DOES_NOT_PAY,
    EXISTING,
    LOADS,
    NEEDED,
    ORDERS,
    PAYS,
    PIPELINES,
    PUMPING,
    SAVES_NOTHING,
    UNKNOWN,
)
from netdesign.text import listing

_MOST_NAMED = 5
_Advice = Enum("_Advice", "BUILD CLOSE IDLE REJECT UNTRIED")  # On a pipeline, in the order in which it is given.


def recommend(run: Run, plan: Plan) -> list[str]:
    """What to build or close, what to send, and how many orders go short."""
    lines = list(_what_changes(run, plan))
    lines.append(_what_is_sent(plan))
    if short := [row for row in ORDERS.rows(plan) if row["reason"]]:
        lines.append(
            plural(
                "The plan does not cover {short:,} of the {count:,} order in full.",
                "The plan does not cover {short:,} of the {count:,} orders in full.",
                len(ORDERS.rows(plan)),
                short=len(short),
            )
        )
    return lines


def _what_changes(run: Run, plan: Plan) -> Iterator[str]:
    """That a plan does without a candidate is no reason not to build it, unless that is proven."""
    is_proven = run.status == "optimal" and run.objective != "uncovered"
    further = {} if is_proven else {(row["from"], row["to"]): row for row in BREAK_EVEN.rows(plan)}
    advised: dict[_Advice, list[str]] = {advice: [] for advice in _Advice}
    doubts = []
    for line in sorted(PIPELINES.rows(plan), key=lambda row: (row["from"], row["to"])):
        link = msg("from {start} to {end}", start=run.place[line["from"]].name, end=run.place[line["to"]].name)
        found = further.get((line["from"], line["to"]))
        if line["status"] == EXISTING:
            if not line["quantity"]:
                advised[_Advice.CLOSE if line["build_cost"] else _Advice.IDLE].append(link)
        elif found and (cheaper := _cheaper_plan(run, link, line["status"], found["saving"] or 0)):
            doubts.append(paragraph(cheaper, msg("Run the study for longer before you decide.")))
        elif line["status"] == BUILT:
            advised[_Advice.BUILD].append(link)
            if found and found["verdict"] not in (PAYS, NEEDED, UNKNOWN):
                doubts.append(_unsettled(run, link, found))
        elif is_proven or (found and found["verdict"] in (DOES_NOT_PAY, SAVES_NOTHING)):
            advised[_Advice.REJECT].append(link)
        elif found:
            doubts.append(_unsettled(run, link, found))
        else:
            advised[_Advice.UNTRIED].append(link)
    yield from (_sentence(advice, links) for advice, links in advised.items() if links)
    yield from doubts


def _sentence(advice: _Advice, links: list[str]) -> str:
    count, named = len(links), listing(links, _MOST_NAMED)
    match advice:
        case _Advice.BUILD if count == 1:
            return msg("Build the pipeline {link}.", link=named)
        case _Advice.BUILD:
            return msg("Build the pipelines {links}.", links=named)
        case _Advice.REJECT if count == 1:
            return msg("Do not build the pipeline {link}.", link=named)
        case _Advice.REJECT:
            return msg("Do not build the pipelines {links}.", links=named)
        case _Advice.CLOSE:
            return plural(
                "Close the pipeline {links}: the plan neither uses it nor pays for it.",
                "Close the pipelines {links}: the plan neither uses them nor pays for them.",
                count,
                links=named,
            )
        case _Advice.IDLE:
            return plural("The pipeline {links} stands idle.", "The pipelines {links} stand idle.", count, links=named)
    return plural(
        "The plan does without the candidate pipeline {links}, which may still pay. Find break-even costs to know "
        "more.",
        "The plan does without the candidate pipelines {links}, which may still pay. Find break-even costs to know "
        "more.",
        count,
        links=named,
    )


def _cheaper_plan(run: Run, link: str, status: str, saving: float) -> str | None:
    """Where a break-even run has found one that decides otherwise."""
    less = money(run, abs(saving))
    if status == BUILT and saving < 0:
        return msg("The plan builds the pipeline {link}, but one without it costs {money} less.", link=link, money=less)
    if status != BUILT and saving > 0:
        return msg(
            "The plan does without the pipeline {link}, but one with it costs {money} less.", link=link, money=less
        )
    return None


def _unsettled(run: Run, link: str, found: ResultRow) -> str:
    return msg(
        "Whether the pipeline {link} pays is not settled: it costs {cost}, and breaks even at between {low} and "
        "{high}.",
        link=link,
        cost=money(run, found["build_cost"]),
        low=money(run, found["at_least"]),
        high=money(run, found["at_most"]),
    )


def _what_is_sent(plan: Plan) -> str:
    loads = plural("{count:,} truck load", "{count:,} truck loads", len(LOADS.rows(plan)))
    if not PUMPING.rows(plan):
        return msg("Send {loads}.", loads=loads)
    batches = plural("{count:,} batch", "{count:,} batches", len(PUMPING.rows(plan)))
    return msg("Send {loads} and pump {batches}.", loads=loads, batches=batches)
