"""The saving on today's network, and the rules that today's breaks, in words and tables."""

from collections.abc import Sequence
from dataclasses import replace

from netdesign.analysis.savings import Saving, saving_of
from netdesign.messages import (
    joined,
    msg,
    numeral,
    plural,
    upper_first,
)
from netdesign.presentation.captions import describe_span
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.design import money
from netdesign.text import brief
from netdesign.views.results import Column, Presentation, ResultTable
from netdesign.views.scene import Figure

_MOST_PLACES = 8


_COLUMNS = (
    Column("figure", msg("Figure")),
    Column("today", msg("Today"), "number"),
    Column("plan", msg("The plan"), "number"),
    Column("saving", msg("Saving"), "number"),
    Column("share", msg("Share"), "share"),
)


def saving_verdict(saving: Saving) -> str:
    amount, share = money(saving.run, abs(saving.cost)), abs(saving.cost) / (saving.cost_today or 1)
    if saving.cost > 0:
        return msg(
            "The plan saves {amount} on today's network, which is {share:.1%} of its cost.", amount=amount, share=share
        )
    if saving.cost < 0:
        return msg(
            "The plan costs {amount} more than today's network, which is {share:.1%} of its cost.",
            amount=amount,
            share=share,
        )
    return msg("The plan costs the same as today's network.")


def saving_sentences(saving: Saving) -> list[str]:
    sentences = [saving_verdict(saving)]
    if broken := len(BROKEN_RULES.rows(saving.today.plans[0])):
        sentences.append(
            plural(
                "Today's network breaks {count:,} rule that the plan keeps.",
                "Today's network breaks {count:,} rules that the plan keeps.",
                broken,
            )
        )
    return sentences


def saving_table(saving: Saving) -> ResultTable:
    return ResultTable(msg("Saving on today"), _COLUMNS, saving.rows(), in_summary=True)


def _places(names: Sequence[str]) -> str:
    return joined(", ", [*names[:_MOST_PLACES], "…" if len(names) > _MOST_PLACES else None])


def broken_rules(run: Run, plan: Plan) -> ResultTable:
    rows = [row | {"rule": upper_first(row["rule"]), "where": _places(row["where"])} for row in BROKEN_RULES.rows(plan)]
    return BROKEN_RULES.table(run, rows)


def with_saving(own: Presentation, project: Project | None, run: Run, number: int) -> Presentation:
    saving, broken = saving_of(project, run, number) if project else None, broken_rules(run, run.plans[number])
    tables, headline = [broken] if broken.rows else [], list(own.headline)
    if saving:
        tables.append(saving_table(saving))
    if run.is_today:
        headline.insert(0, Figure(BROKEN_RULES.title, numeral(len(broken.rows))))
    elif saving:
        unit = joined(" ", [run.currency, describe_span(run)])
        headline.insert(0, Figure(msg("Saving on today"), brief(saving.cost), unit))
    return replace(own, tables=[*tables, *own.tables], headline=headline)
