"""A distribution plan in words."""

from collections.abc import Iterator

from netdesign.messages import msg, plural
from netdesign.project.run import Plan, Run
from netdesign.studies.distribution.design import pipelines_that_are
from netdesign.studies.distribution.results import BUILT, LOADS, NOT_BUILT, ORDERS, PUMPING
from netdesign.text import listing

_MOST_NAMED = 5


def recommend(run: Run, plan: Plan) -> list[str]:
    """What to build, what to send, and how many orders go short."""
    lines = list(_what_to_build(run, plan))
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


def _what_to_build(run: Run, plan: Plan) -> Iterator[str]:
    built, unbuilt = _links(run, plan, BUILT), _links(run, plan, NOT_BUILT)
    if len(built) == 1:
        yield msg("Build the pipeline {link}.", link=built[0])
    elif built:
        yield msg("Build the pipelines {links}.", links=listing(built, _MOST_NAMED))
    if len(unbuilt) == 1:
        yield msg("Do not build the pipeline {link}.", link=unbuilt[0])
    elif unbuilt:
        yield msg("Do not build the pipelines {links}.", links=listing(unbuilt, _MOST_NAMED))


def _links(run: Run, plan: Plan, status: str) -> list[str]:
    return [
        msg("from {start} to {end}", start=run.place[start].name, end=run.place[end].name)
        for start, end in sorted(pipelines_that_are(status, plan))
    ]


def _what_is_sent(plan: Plan) -> str:
    loads = plural("{count:,} truck load", "{count:,} truck loads", len(LOADS.rows(plan)))
    if not PUMPING.rows(plan):
        return msg("Send {loads}.", loads=loads)
    batches = plural("{count:,} batch", "{count:,} batches", len(PUMPING.rows(plan)))
    return msg("Send {loads} and pump {batches}.", loads=loads, batches=batches)
