"""A solver's outcome as a Run, with its tables, routes and notes."""

from functools import cache, lru_cache

import numpy as np

from netdesign.project.inputs import Inputs
from netdesign.project.model import unused_name
from netdesign.project.run import Plan, Run
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.runs.request import Request
from netdesign.solving.fronts import front_metrics
from netdesign.solving.objectives import PARETO
from netdesign.solving.tradeoffs import MOST_FRONT_PLANS, Outcome
from netdesign.studies.catalog import study_named
from netdesign.studies.study import Compares, Session
from netdesign.text import listing


class RunMaker:
    def __init__(self, inputs: Inputs, session: Session, request: Request, objective: str) -> None:
        self._inputs, self._session, self._request, self._objective = inputs, session, request, objective
        self._fingerprint = inputs.fingerprint()
        self._route = cache(session.distances.route)
        self._tables = lru_cache(2 * MOST_FRONT_PLANS if objective == PARETO else 1)(session.tables)
        self._comparisons = session.comparisons if isinstance(session, Compares) else lambda solution: {}
        self._lanes = lru_cache(2 * MOST_FRONT_PLANS)(session.lanes)

    def run(self, outcome: Outcome, seconds: float, *, stopped: bool) -> Run:
        inputs, request, number = self._inputs, self._request, self._inputs.site_number
        plans = tuple(
            Plan(s.objectives, outcome.bound, self._tables(s) | self._comparisons(s)) for s in outcome.solutions
        )
        routed = (plan.tables.get(name, ()) for plan in plans for name in study_named(request.study).routed_tables)
        driven = {(number[row["from"]], number[row["to"]]) for rows in routed for row in rows}
        # Routes from one anchor share a search of the roads.
        in_order = sorted(driven, key=lambda pair: self._session.distances.index(*pair)[1:])
        settings = {name: inputs.project.setting(name) for name in SETTINGS} | inputs.settings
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
                *_unserved_notes(inputs),
                *_starting_value_notes(inputs, request),
            ),
            far_from_road=self._session.distances.far_from_road(),
            scenario=request.scenario,
            payoff=outcome.payoff,
            criterion=outcome.criterion,
            front=front_metrics(points) if self._objective == PARETO else {},
        )


def pin_notes(inputs: Inputs) -> list[str]:
    pinned = dict.fromkeys(inputs.places[inputs.site_number[row["site"]]].name for row in inputs.tables.get("pins", ()))
    return [f"Keeps the pins of {listing(list(pinned), 3)}. A better plan may exist without them."] * bool(pinned)


def _unserved_notes(inputs: Inputs) -> list[str]:
    """Needs that the plan passes over, because it does not see their sites."""
    project, seen = inputs.project, inputs.site_number
    waiting = {row.get("id") for row in project.rows("sites") if row.get("status") == "candidate"} - set(seen)
    tables = [table for table in ("demand", "orders") if table in inputs.tables]
    sites = list(dict.fromkeys(str(r["site"]) for t in tables for r in project.rows(t) if r.get("site") in waiting))
    note = f"The plan leaves out candidate sites, and what they need: {listing(sites, 3)}. Make them existing."
    return [note] * bool(sites)


def _starting_value_notes(inputs: Inputs, request: Request) -> list[str]:
    settings = SETTINGS | {
        f"{request.study}.{name}": field for name, field in study_named(request.study).settings.items()
    }
    titles = {settings[key].title.lower() for key in inputs.project.starting_values if key in settings}
    titles |= {
        TABLES[key.partition("/")[0]].column(key.rpartition("/")[2]).title.lower()
        for key in inputs.project.starting_values
        if key.partition("/")[0] in inputs.tables
    }
    return (
        [f"Rests on starting values, not the project's own figures, for: {listing(sorted(titles))}."] if titles else []
    )
