"""What to solve and how, checked before any work starts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from netdesign.errors import Finding, InputError, NoPlanError
from netdesign.messages import (
    msg,
    paragraph,
    word,
)
from netdesign.project.fields import LARGEST_NUMBER, Value
from netdesign.project.model import Project
from netdesign.project.run import TODAY, Run
from netdesign.project.scenario import Change
from netdesign.project.scenario_edits import in_scenario, with_changes
from netdesign.project.schema import SETTINGS
from netdesign.studies.catalog import study_named
from netdesign.studies.checks import check_project
from netdesign.studies.study import Study
from netdesign.text import listing, readable, suggestion

USUAL_TIME_LIMIT = 60.0
PREPARING = msg("Preparing the solver, which takes half a minute the first time")


@dataclass(frozen=True)
class Request:
    study: str
    overrides: Mapping[str, Value] = field(default_factory=dict)  # By the keys of the project's settings.
    method: str = "auto"
    time_limit: float | None = None
    seed: int = 0
    follows: Run | None = None  # To make its study's follow-up on this run, for the plan at that index.
    plan: int = 0
    scenario: str | None = None
    changes: tuple[Change, ...] = ()  # A sweep's, which come last.
    cores: int | None = None  # The most to use.
    tries_failures: bool = False  # In place of the study's follow-up.
    iterations: int | None = None
    parameters: Mapping[str, Value] = field(default_factory=dict)  # Of a published method.
    is_traced: bool = False

    @property
    def seconds(self) -> float:
        """The usual time limit applies only where nothing else ends the run."""
        has_own_end = self.iterations or study_named(self.study).published_method(self.method)
        return self.time_limit or (math.inf if has_own_end else USUAL_TIME_LIMIT)

    def applied(self, project: Project) -> Project:
        return with_changes(in_scenario(project, self.scenario).with_settings(self.overrides), self.changes)

    def findings(self, project: Project) -> list[Finding]:
        study = study_named(self.study)
        if self.method != TODAY:
            return check_project(self.applied(project), study)
        # Today's network is scored even where no plan can keep the rules.
        return [f for f in check_project(self.applied(project), study.for_today) if f.severity != "infeasible"]

    def for_today(self) -> "Request":
        return replace(self, method=TODAY)

    def for_failures(self, run: Run, plan: int = 0) -> "Request":
        return replace(self, study=run.study, follows=run, plan=plan, tries_failures=True)

    def following(self, run: Run, plan: int = 0) -> "Request | None":
        """For the follow-up of a plan, if it has one."""
        follow_up = study_named(run.study).follow_up
        return replace(self, follows=run, plan=plan) if follow_up and follow_up.applies_to(run.plans[plan]) else None

    def no_plan(self, *, stopped: bool) -> NoPlanError:
        if stopped:
            return NoPlanError(msg("Stopped before a first plan was found."))
        if self.seconds == math.inf or self.iterations:
            cause, remedy = msg("No plan was found, though one may exist."), msg("Allow more iterations")
        else:
            cause = msg("No plan was found in {seconds} s, though one may exist.", seconds=readable(self.seconds))
            remedy = msg("Raise the time limit")
        if self.method != "auto":
            return NoPlanError(paragraph(cause, msg("{remedy}, or use the method auto.", remedy=remedy)))
        return NoPlanError(paragraph(cause, msg("{sentence}.", sentence=remedy)))


@dataclass(frozen=True)
class Progress:
    stage: str
    run: Run | None = None  # The best so far.


def make_request(
    study_name: str,
    objective: str | None = None,
    settings: Mapping[str, object] | None = None,
    method: str = "auto",
    time_limit: float | None = None,
    seed: int = 0,
    iterations: int | None = None,
    parameters: Mapping[str, object] | None = None,
) -> Request:
    study, faults = study_named(study_name), []
    overrides: dict[str, Value] = {}
    for written, raw in {
        **(settings or {}),
        **({} if objective is None else {"objective": objective}),
    }.items():
        name = written.removeprefix(f"{study.name}.")
        is_own = name in study.settings and written != "days"  # Alone, that is the project's horizon.
        setting = study.settings[name] if is_own else SETTINGS.get(name)
        if setting is None:
            remedy = suggestion(name, [*study.settings, *SETTINGS]) or msg(
                "It has {settings}.", settings=listing(list(study.settings), 12)
            )
            faults.append(
                msg(
                    'The {study} study has no setting "{name}". {remedy}',
                    study=word(study.name),
                    name=name,
                    remedy=remedy,
                )
            )
        elif (value := setting.read(raw)) is None:
            faults.append(msg("The setting {name} is given no value. Write it as {name}=VALUE.", name=name))
        else:
            overrides[f"{study.name}.{name}" if is_own else name] = value
    if method not in study.methods:
        offered = listing(list(study.methods), len(study.methods), "or")
        faults.append(msg('There is no method "{method}". Use {offered}.', method=method, offered=offered))
    chosen = _parameters(study, method, parameters or {}, faults) if method in study.methods else {}
    if iterations is not None and not 1 <= iterations < LARGEST_NUMBER:
        faults.append(
            msg("The limit on iterations is {iterations}. Give a whole number above 0.", iterations=iterations)
        )
    if time_limit is not None and not 0 < time_limit < math.inf:
        faults.append(msg("The time limit is {time_limit:g}. Give a number of seconds above 0.", time_limit=time_limit))
    if faults:
        raise InputError(map(Finding, faults))
    seconds, most = time_limit and float(time_limit), iterations and int(iterations)
    return Request(study.name, overrides, method, seconds, int(seed), iterations=most, parameters=chosen)


def _parameters(study: Study, method: str, given: Mapping[str, object], faults: list[str]) -> dict[str, Value]:
    published, chosen = study.published_method(method), {}
    known = published.parameters if published else {}
    for name, raw in given.items():
        if (parameter := known.get(name.casefold())) is None:
            remedy = (
                msg("It has {known}.", known=listing(list(known), 9))
                if known
                else msg("Only the published methods have parameters.")
            )
            faults.append(
                msg(
                    'The method {method} has no parameter "{name}". {remedy}',
                    method=method,
                    name=name,
                    remedy=suggestion(name, known) or remedy,
                )
            )
        elif (value := parameter.read(raw)) is None:
            faults.append(msg("The parameter {name} is given no value. Write it as {name}=VALUE.", name=name))
        elif complaint := parameter.complaint(value):
            faults.append(complaint)
        else:
            chosen[parameter.name] = value
    return chosen
