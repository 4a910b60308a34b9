"""A plan beside today's network."""

from dataclasses import dataclass

from netdesign.analysis.figures import figures_of
from netdesign.project.model import Project
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.results import COST

_SAME = 1e-9  # As a share.


def _less(before: float, after: float) -> float:
    return 0.0 if abs(before - after) <= _SAME * before else before - after


@dataclass(frozen=True)
class Saving:
    today: Run
    run: Run
    plan: Plan

    @property
    def cost_today(self) -> float:
        return self.today.plans[0].objectives[COST.key]

    @property
    def cost(self) -> float:
        """Below 0 if the plan is dearer."""
        return _less(self.cost_today, self.plan.objectives[COST.key])

    def rows(self) -> list[ResultRow]:
        """One for each figure that either has."""
        before, after = figures_of(self.today, self.today.plans[0]), figures_of(self.run, self.plan)
        return [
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
