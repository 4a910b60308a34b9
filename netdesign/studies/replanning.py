"""What a study tells of its operations without one part of a plan, and the table that ranks those parts."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from netdesign.messages import msg
from netdesign.studies.results import COST, RISK, ResultSchema
from netdesign.views.results import Column

NOTHING, PIPELINE = "nothing", "pipeline"
FAILING_KINDS = ("hub", "depot", "port", "anchorage")
Part = tuple[str, ...]  # No site, one site, or the ends of a pipeline.

FAILURES = ResultSchema(
    "failures",
    msg("What if it fails?"),
    "On request: each part of the plan taken out in turn. The last row has nothing out.",
    (
        Column("rank", msg("Rank"), "number", meaning="From the worst. Blank if no plan was found in time."),
        Column("kind", msg("Kind"), "word", meaning="What fails.", words=(*FAILING_KINDS, PIPELINE, NOTHING)),
        Column("sites", msg("Fails"), "sites", meaning="The site, or the ends of the pipeline."),
        Column("unserved", msg("Unserved"), "number", "{unit}", meaning="The demand that then goes unserved."),
        Column(
            "added_unserved",
            msg("Added unserved"),
            "number",
            "{unit}",
            msg("no plan in time"),
            meaning="That, less the figure with nothing out.",
        ),
        replace(COST, meaning="The cost then, with what the plan built still paid."),
        Column(
            "added_cost", msg("Added cost"), "number", "{currency}", meaning="That, less the cost with nothing out."
        ),
        replace(RISK, meaning="The road risk then."),
        Column("added_risk", msg("Added risk"), "number", "{risk}", meaning="That, less the risk with nothing out."),
        Column("short_at", msg("Goes short"), "sites", meaning="The sites that get less, from the worst."),
        Column("seconds", msg("Seconds"), "number", meaning="In the last row: the time that each part was given."),
    ),
    in_summary=True,
)


class Replan(NamedTuple):
    unserved: Mapping[str, float]  # By site.
    cost: float  # With what the plan has built, which stays paid.
    risk: float | None

    @property
    def order(self) -> tuple[float, float]:
        return float(f"{sum(self.unserved.values()):.7g}"), self.cost


def by_site(amounts: Iterable[tuple[str, float]]) -> dict[str, float]:
    totals: dict[str, float] = {}
    for site, amount in amounts:
        if amount > 0:
            totals[site] = totals.get(site, 0.0) + float(amount)
    return totals
