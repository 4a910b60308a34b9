"""A solver's outcome as a Run, with its tables, routes and notes."""

from dataclasses import replace
from functools import cache, lru_cache

import numpy as np

from netdesign.domain.costs import rate_notes
from netdesign.domain.demand import late_rows_notes
from netdesign.domain.factors import never_entered
from netdesign.geo.lanes import no_route_notes
from netdesign.messages import (
    lower_case,
    msg,
)
from netdesign.presentation.captions import starting_values_note
from netdesign.project.inputs import Inputs
from netdesign.project.model import unused_name
from netdesign.project.run import Plan, Run
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.runs.request import Request
from netdesign.solving.fronts import front_metrics
from netdesign.solving.goals import Solution
from netdesign.solving.objectives import PARETO
from netdesign.solving.tradeoffs import MOST_FRONT_PLANS, Outcome
from netdesign.studies.catalog import study_named
from netdesign.studies.obeying import unobeyed_notes
from netdesign.studies.results import ROUTED
from netdesign.studies.study import Session
from netdesign.text import listing


class RunBuilder:
    def __init__(self, inputs: Inputs, session: Session, request: Request, objective: str) -> None:
        self._inputs, self._session, self._request, self._objective = inputs, session, request, objective
        self._fingerprint = inputs.fingerprint()
        self._route = cache(session.distances.route)
        self._study = study_named(request.study)
        study = self._study.for_today if "today" in inputs.tables else self._study
        self._unobeyed = unobeyed_notes(study.name, study.unobeyed(inputs))
        self._plan = lru_cache(2 * MOST_FRONT_PLANS if objective == PARETO else 1)(self._plan_of)
        self._lanes = lru_cache(2 * MOST_FRONT_PLANS)(session.lanes)

    def _plan_of(self, solution: Solution) -> Plan:
        evaluator = self._study.evaluator
        decisions = evaluator.keep(self._session, solution) if evaluator else None
        return Plan(solution.objectives, None, self._session.tables(solution), decisions)

    def _finished(self, solution: Solution, bound: float | None) -> Plan:
        plan, design = self._plan(solution), self._study.sequential_design
        if design and (rows := design.rows(self._session, solution)):
            plan = replace(plan, tables=plan.tables | {design.table.name: rows})
        return replace(plan, bound=bound)

    def run(self, outcome: Outcome, seconds: float, *, stopped: bool) -> Run:
        inputs, request, number = self._inputs, self._request, self._inputs.site_number
        plans = tuple(self._finished(solution, outcome.bound) for solution in outcome.solutions)
        driven = {(number[row["from"]], number[row["to"]]) for plan in plans for row in self._study.rows(plan, *ROUTED)}
        # Routes from one anchor share a search of the roads.
        in_order = sorted(driven, key=lambda pair: self._session.distances.index(*pair)[1:])
        settings = {name: inputs.project.setting(name) for name in SETTINGS}
        settings |= {name: value for name, value in inputs.settings.items() if value is not None}
        points = np.array([list(plan.objectives.values()) for plan in plans])
        return Run(
            name=unused_name(f"{request.scenario or request.study}-#", (run.name for run in inputs.project.runs)),
            study=request.study,
            status="optimal" if outcome.is_proven else "feasible",
            objective=self._objective,
            plans=plans,
            gap=outcome.gap,
            method=request.method,
            seed=request.seed,
            time_limit=request.seconds if request.seconds < np.inf else None,
            iterations=request.iterations,
            seconds=seconds,
            stopped=stopped and not (outcome.is_proven and self._objective != PARETO),
            settings={name: value for name, value in settings.items() if value is not None},
            overrides=dict(request.overrides),
            fingerprint=self._fingerprint,
            places=inputs.places,
            routes=tuple(self._route(*pair) for pair in in_order),
            doubtful_distances=tuple(
                self._session.distances.doubtful({pair for s in outcome.solutions for pair in self._lanes(s)})
            ),
            notes=(
                *self._session.notes,
                *outcome.notes,
                *pin_notes(inputs),
                *self._unobeyed,
                *no_route_notes(inputs),
                *_unserved_notes(inputs),
                *late_rows_notes(inputs),
                *rate_notes(inputs),
                *_starting_value_notes(inputs, request),
            ),
            far_from_road=self._session.distances.far_from_road(),
            scenario=request.scenario,
            not_entered=never_entered(inputs),
            payoff=outcome.payoff,
            criterion=outcome.criterion,
            front=front_metrics(points) if self._objective == PARETO else {},
        )


def pin_notes(inputs: Inputs) -> list[str]:
    pinned = dict.fromkeys(inputs.places[inputs.site_number[row["site"]]].name for row in inputs.tables.get("pins", ()))
    note = msg("Keeps the pins of {pinned}. A better plan may exist without them.", pinned=listing(list(pinned), 3))
    return [note] if pinned else []


def _unserved_notes(inputs: Inputs) -> list[str]:
    """Needs that the plan passes over, because it does not see their sites."""
    project, seen = inputs.project, inputs.site_number
    waiting = {row.get("id") for row in project.rows("sites") if row.get("status") == "candidate"} - set(seen)
    tables = [table for table in ("demand", "orders") if table in inputs.tables]
    sites = list(dict.fromkeys(str(r["site"]) for t in tables for r in project.rows(t) if r.get("site") in waiting))
    note = msg(
        "The plan leaves out candidate sites, and what they need: {sites}. Make them existing.", sites=listing(sites, 3)
    )
    return [note] if sites else []


def _starting_value_notes(inputs: Inputs, request: Request) -> list[str]:
    settings = SETTINGS | {
        f"{request.study}.{name}": field for name, field in study_named(request.study).settings.items()
    }
    titles = {lower_case(settings[key].title) for key in inputs.project.starting_values if key in settings}
    titles |= {
        lower_case(TABLES[key.partition("/")[0]].column(key.rpartition("/")[2]).title)
        for key in inputs.project.starting_values
        if key.partition("/")[0] in inputs.tables
    }
    return [starting_values_note(sorted(titles))] if titles else []
