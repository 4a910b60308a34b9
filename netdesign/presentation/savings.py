"""A plan beside today's network, and the rules that today's breaks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from netdesign.analysis.figures import figures_of
from netdesign.messages import msg, plural
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.catalog import study_named
from netdesign.studies.design import money
from netdesign.text import brief
from netdesign.views.results import Column, Presentation, ResultTable
from netdesign.views.scene import Figure

_SAME = 1e-9  # As a share.
_MOST_PLACES = 8


def _less(before: float, after: float) -> float:
    return 0.0 if abs(before - after) <= _SAME * before else before - after


@dataclass(frozen=True)
class Saving:
    today: Run
    run: Run
    plan: Plan

    @property
    def cost(self) -> float:
        return _less(self.today.plans[0].objectives["cost"], self.plan.objectives["cost"])

    def sentences(self) -> list[str]:
        before, broken = self.today.plans[0].objectives["cost"], self.today.plans[0].tables[BROKEN_RULES.name]
        amount, share = money(self.run, abs(self.cost)), f"{abs(self.cost) / (before or 1):.1%}"
        if self.cost > 0:
            verdict = msg(
                "The plan saves {amount} on today's network, which is {share} of its cost.", amount=amount, share=share
            )
        elif self.cost < 0:
            verdict = msg(
                "The plan costs {amount} more than today's network, which is {share} of its cost.",
                amount=amount,
                share=share,
            )
        else:
            verdict = msg("The plan costs the same as today's network.")
        return [
            verdict,
            *[
                plural(
                    "Today's network breaks {count:,} rule that the plan keeps.",
                    "Today's network breaks {count:,} rules that the plan keeps.",
                    len(broken),
                )
            ]
            * bool(broken),
        ]

    def table(self) -> ResultTable:
        before, after = figures_of(self.today, self.today.plans[0]), figures_of(self.run, self.plan)
        rows = [
            {
                "figure": name,
                "today": before[name],
                "plan": after[name],
                "saving": (saving := _less(before[name], after[name])),
                "share": saving / before[name] if before[name] else None,
            }
            for name in before
            if name in after and (before[name] or after[name])
        ]
        titles = {"today": msg("Today"), "plan": msg("The plan"), "saving": msg("Saving")}
        columns = [Column(key, title, "number") for key, title in titles.items()]
        return ResultTable(
            msg("Saving on today"),
            [Column("figure", msg("Figure")), *columns, Column("share", msg("Share"), "share")],
            rows,
            True,
        )


def saving_of(project: Project, run: Run, number: int = 0) -> Saving | None:
    """With the latest run of the other kind that had the same scenario and settings, if neither is out of date."""
    study = study_named(run.study)

    def case(each: Run) -> tuple[object, ...]:
        return each.study, each.scenario, {k: v for k, v in each.overrides.items() if not k.endswith(".objective")}

    others = [other for other in project.runs if other.is_today != run.is_today and case(other) == case(run)]
    others = [other for other in others if len(other.plans) == 1]
    if not others or study.is_stale(project, others[-1]) or study.is_stale(project, run):
        return None
    return Saving(run, others[-1], others[-1].plans[0]) if run.is_today else Saving(others[-1], run, run.plans[number])


def _places(names: Sequence[str]) -> str:
    return ", ".join([*names[:_MOST_PLACES], *["…"] * (len(names) > _MOST_PLACES)])


def broken_rules(plan: Plan) -> ResultTable:
    rows = [
        {
            "rule": row["rule"][0].upper() + row["rule"][1:],
            "count": row["count"],
            "where": _places(row["where"]),
        }
        for row in plan.tables.get(BROKEN_RULES.name, ())
    ]
    columns = [Column("rule", msg("Rule")), Column("count", msg("Cases"), "number"), Column("where", msg("Where"))]
    return ResultTable(msg("Broken rules"), columns, rows, True)


def with_saving(own: Presentation, project: Project | None, run: Run, number: int) -> Presentation:
    saving, broken = project and saving_of(project, run, number), broken_rules(run.plans[number])
    tables, headline = [broken] * bool(broken.rows), list(own.headline)
    if saving:
        tables.append(saving.table())
    if run.is_today:
        headline.insert(0, Figure(msg("Broken rules"), f"{len(broken.rows):,}"))
    elif saving:
        headline.insert(0, Figure(msg("Saving on today"), brief(saving.cost), str(run.settings.get("currency", ""))))
    return replace(own, tables=[*tables, *own.tables], headline=headline)
