"""What a study is to the rest of the program."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from netdesign.errors import Finding, InputError
from netdesign.project.changing import in_scenario
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, select_inputs
from netdesign.project.model import Project
from netdesign.project.pins import WhyNot
from netdesign.project.run import DoubtfulDistance, Plan, ResultRow, Route, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Solution, Solver
from netdesign.solving.published.decoding import Decoder
from netdesign.solving.published.methods import PublishedMethod
from netdesign.studies.design import Adopted, Design
from netdesign.studies.failures import Part, Replan
from netdesign.studies.today import BROKEN_RULES, Today
from netdesign.views.palette import Palette
from netdesign.views.results import Presentation

if TYPE_CHECKING:  # It loads OR-Tools.
    from netdesign.solving.milp import Programme


class Ways(Protocol):
    """By road or by sea, between sites as the study's inputs number them."""

    def load_ways(self) -> None: ...

    def index(self, start: int, end: int) -> tuple[int, int, int]: ...

    def route(self, start: int, end: int) -> Route: ...

    def doubtful(self, used: Collection[tuple[int, int]]) -> list[DoubtfulDistance]: ...

    def far_from_road(self) -> dict[str, float | None]: ...


class Session(Protocol):
    """A study's problem, with its distances measured."""

    notes: Sequence[str]  # For every run's reader.

    @property
    def distances(self) -> Ways: ...

    def solver(self, method: str, seed: int) -> Solver: ...

    def obstacles(self) -> list[Finding]:
        """What the distances show to rule out every plan."""

    def explain(self, budget: Budget) -> list[Finding]:
        """Why no plan exists, once the solver has proven it."""

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        """A road study includes `road_risk`, with from, to and risk for each loaded leg."""

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        """The pairs of sites whose road distance the plan relies on."""


# A session may also be any of these.
@runtime_checkable
class HasModel(Protocol):
    def programme(self, goal: Goal) -> "Programme":
        """The exact model, which holds every plan."""


@runtime_checkable
class ScoresToday(Protocol):
    def todays_plan(self) -> Solution:
        """From the table `today`, as `evaluate` scores it."""


@runtime_checkable
class Replans(Protocol):
    def replan(self, plan: Plan, failed: Part, budget: Budget, *, seed: int) -> Replan | None:
        """The operations without that part: the least unserved, then the least cost. None if time ran out."""


@runtime_checkable
class Compares(Protocol):
    def comparisons(self, solution: Solution) -> dict[str, list[ResultRow]]:
        """More tables, which set the plan beside others. They may change while the solver runs."""


@runtime_checkable
class Decodes(Protocol):
    def decoder(self) -> Decoder: ...


@runtime_checkable
class FollowsUp(Protocol):
    def follow_up(self, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]) -> Iterator[ResultRow]:
        """The rows of the study's follow-up table, as they become known."""


@dataclass(frozen=True)
class FollowUp:
    """Further runs on a finished plan, which are made on request and add a table to it."""

    title: str
    table: str
    has_subject: Callable[[Plan], bool]

    def applies_to(self, plan: Plan) -> bool:
        return BROKEN_RULES not in plan.tables and self.has_subject(plan)


@dataclass(frozen=True)
class Study:
    name: str
    title: str
    question: str
    objectives: tuple[str, ...]  # In the order that breaks ties.
    own_settings: tuple[Field, ...]
    tables: tuple[str, ...]
    site_kinds: tuple[str, ...]
    own_methods: dict[str, str]  # Names and meanings, with the usual one first.
    check: Callable[[Inputs], Iterable[Finding]]
    present: Callable[[Run, Plan, Palette], Presentation]
    design: Callable[[Plan], Design]
    recommend: Callable[[Run, Plan], list[str]]  # Sentences for a report.
    # These two import the solvers when they are called, so that the window opens without them.
    open: Callable[[Inputs], Session]
    warm_up: Callable[[], None] = lambda: None
    why_not_served: WhyNot = lambda inputs, source, site: ""
    today: Today | None = None  # If any, its session scores today's plan.
    # Edits that prepare a project for the study, by their titles.
    helpers: dict[str, Callable[[Inputs], Project]] = field(default_factory=dict)
    published: tuple[PublishedMethod, ...] = ()  # If any, its session has a decoder.
    usual_objective: str = "cost"
    opens_sites: bool = True  # If not, candidate sites are left out.
    site_tables: tuple[str, ...] = ()  # If any, sites that have no row in these are left out.
    routed_tables: tuple[str, ...] = ("road_risk",)  # Those whose rows are drawn along their routes.
    follow_up: FollowUp | None = None
    pipeline_table: str = ""  # The result table with a row for each pipeline.
    adopt: Callable[[Project, Run, Plan, bool], Adopted] | None = None  # The last is the answer to the next.
    supply_offer: str = ""
    unserved: Callable[[Plan], dict[str, float]] = lambda plan: {}  # By site.

    @property
    def uses_roads(self) -> bool:
        return "road_risk" in self.routed_tables

    def refusal(self, work: str) -> InputError:
        return InputError(f"The {self.name} study does not offer this: {work}. Choose another study.")

    @cached_property
    def methods(self) -> dict[str, str]:
        return self.own_methods | {method.name: method.meaning for method in self.published}

    def published_method(self, name: str) -> PublishedMethod | None:
        return next((method for method in self.published if method.name == name), None)

    @cached_property
    def settings(self) -> dict[str, Field]:
        meaning = f"One of {', '.join(self.objectives)}; several, in order of priority; compromise; or pareto."
        meaning = meaning if len(self.objectives) > 1 else f"Always {self.objectives[0]}."
        objective = Field("objective", "list", meaning, default=self.usual_objective)
        return {setting.name: setting for setting in (*self.own_settings, objective)}

    @cached_property
    def for_today(self) -> "Study":
        """Which reads the present plan, and no pins."""
        return replace(self, tables=tuple("today" if name == "pins" else name for name in self.tables))

    def inputs(self, project: Project) -> Inputs:
        settings = project.study_settings(self.name, self.settings.values())
        return select_inputs(
            project,
            self.name,
            settings,
            self.tables,
            self.site_kinds,
            with_candidates=self.opens_sites,
            site_tables=self.site_tables,
        )

    def inputs_of(self, project: Project, run: Run) -> Inputs:
        return (self.for_today if run.is_today else self).inputs(
            in_scenario(project, run.scenario).with_settings(run.overrides)
        )

    def is_stale(self, project: Project, run: Run) -> bool:
        """Whether the inputs have changed since the run, apart from what the run itself overrode."""
        try:
            return self.inputs_of(project, run).fingerprint() != run.fingerprint
        except InputError:  # Its scenario is gone, or no longer fits.
            return True
