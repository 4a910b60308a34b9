"""What a study is to the rest of the program."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import Any, Generic, Protocol, TypeVar

from netdesign.domain.pins import WhyNot
from netdesign.domain.restating import for_span
from netdesign.errors import Finding, InputError
from netdesign.geo.lanes import no_routes
from netdesign.messages import joined, msg, word
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, select_inputs
from netdesign.project.model import Project
from netdesign.project.periods import horizon_days
from netdesign.project.run import DoubtfulDistance, Plan, ResultRow, Route, Run
from netdesign.project.scenario_edits import in_scenario
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Solution, Solver
from netdesign.solving.published.methods import PublishedMethod
from netdesign.studies.abilities import (
    Adoption,
    Baseline,
    Evaluator,
    ExactModel,
    Failures,
    FollowUp,
    PublishedMethods,
    SequentialDesign,
)
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.design import Design
from netdesign.studies.obeying import Only, Unobeyed, unobeyed_cells, unobeyed_settings
from netdesign.studies.replanning import FAILURES
from netdesign.studies.results import ResultSchema, Role, implied_schemas, objective_named
from netdesign.views.palette import Palette
from netdesign.views.results import Column, Presentation
from netdesign.views.risk_layer import RoadRisk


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
        """As the study declares them."""

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        """The pairs of sites whose road distance the plan relies on."""


S = TypeVar("S", bound=Session)


@dataclass(frozen=True, eq=False)
class Study(Generic[S]):
    """One entry of the catalog. An add-on may name its objectives and tables, and leave out the rest."""

    name: str
    title: str
    question: str
    objectives: tuple[Column | str, ...]  # In the order that breaks ties.
    own_settings: tuple[Field, ...]
    # Each table that it reads, with the optional columns that it obeys. It is given no others.
    tables: Mapping[str, tuple[str, ...]] | tuple[str, ...]
    site_kinds: tuple[str, ...]
    own_methods: dict[str, str]  # Names and meanings, with the usual one first.
    check: Callable[[Inputs], Iterable[Finding]]
    present: Callable[[Run, Plan, Palette], Presentation]
    design: Callable[[Plan], Design]
    recommend: Callable[[Run, Plan], list[str]]  # Sentences for a report.
    open: Callable[[Inputs], S]  # It imports the solvers when it is called, so that the window opens without them.
    _: KW_ONLY
    results: tuple[ResultSchema, ...] = ()
    routed_tables: tuple[str, ...] | None = None  # In place of `results`: the tables that are drawn along routes.
    usual_objective: str = "cost"
    span: Field | int | None = None  # The days that it plans, or its own setting for them. Else the project's days.
    delivered: Callable[[Plan], float] = lambda plan: 0.0  # What reaches those who need it, for the cost of a unit.
    check_settings: Callable[[Inputs], Iterable[Finding]] | None = None  # Made even if cells cannot be read.
    opens_sites: bool = True  # If not, candidate sites are left out.
    site_tables: tuple[str, ...] = ()  # If any, sites that have no row in these are left out.
    obeys_only: tuple[Only, ...] = ()  # The tables and columns that it obeys in some rows and not in others.
    # The project's limits and costs that it obeys, besides those of which it has a setting of the same name.
    obeyed_settings: tuple[str, ...] = ()
    why_not_served: WhyNot = lambda inputs, source, site: ""
    rereads: Callable[[Inputs], bool] = lambda inputs: False  # Whether earlier releases read these otherwise.
    smallest_project: Callable[[], Project] | None = None  # Enough to make its search compile.
    helpers: dict[str, Callable[[Inputs], Project]] = field(default_factory=dict)  # Edits that prepare a project.

    evaluator: Evaluator[S] | None = None
    baseline: Baseline[S] | None = None
    failures: Failures[S] | None = None
    adoption: Adoption | None = None
    exact_model: ExactModel[S] | None = None
    published: PublishedMethods[S] | None = None
    sequential_design: SequentialDesign[S] | None = None
    follow_up: FollowUp[S] | None = None

    def refusal(self, work: str) -> InputError:
        return InputError(
            msg(
                "The {study} study does not offer this: {work}. Choose another study.", study=word(self.name), work=work
            )
        )

    def warm_up(self) -> None:
        """Compile the search, or load it."""
        if self.smallest_project:
            self.open(self.inputs(self.smallest_project())).solver("search", 0)

    @cached_property
    def methods(self) -> dict[str, str]:
        published = self.published.methods if self.published else ()
        return self.own_methods | {method.name: method.meaning for method in published}

    def published_method(self, name: str) -> PublishedMethod | None:
        return next((each for each in self.published.methods if each.name == name), None) if self.published else None

    @cached_property
    def objective_columns(self) -> dict[str, Column]:
        columns = (objective_named(each) if isinstance(each, str) else each for each in self.objectives)
        return {column.key: column for column in columns}

    @cached_property
    def objective_names(self) -> tuple[str, ...]:
        return tuple(self.objective_columns)

    @cached_property
    def result_schemas(self) -> dict[str, ResultSchema]:
        """Of every table that one of its plans can have."""
        schemas = [*(self.results or implied_schemas(self.routed_tables))]
        schemas += [ability.table for ability in (self.sequential_design, self.follow_up) if ability]
        schemas += [schema for schema, ability in ((BROKEN_RULES, self.baseline), (FAILURES, self.failures)) if ability]
        return {schema.name: schema for schema in schemas}

    def has(self, role: Role) -> bool:
        return any(schema.role is role for schema in self.result_schemas.values())

    def rows(self, plan: Plan, *roles: Role) -> list[ResultRow]:
        """Of the plan's tables that have any of those roles."""
        return [row for schema in self.result_schemas.values() if schema.role in roles for row in schema.rows(plan)]

    @property
    def uses_roads(self) -> bool:
        return self.has(Role.ROAD_RISK)

    def road_risk(self, plan: Plan) -> RoadRisk | None:
        """None for a study that has no trucks."""
        avoided = self.rows(plan, Role.AVOIDED_RISK) if self.has(Role.AVOIDED_RISK) else None
        return RoadRisk(self.rows(plan, Role.ROAD_RISK), avoided) if self.uses_roads else None

    def can_show(self, run: Run) -> bool:
        """Whether a run from a file has the route of each road that it drives."""
        driven = (row for plan in run.plans for row in self.rows(plan, Role.ROAD_RISK))
        return all((row.get("from"), row.get("to")) in run.route for row in driven)

    @cached_property
    def settings(self) -> dict[str, Field]:
        names = [word(name) for name in self.objective_names]
        meaning = msg("Always {objective}.", objective=names[0])
        if len(names) > 1:
            meaning = msg(
                "One of {objectives}; several, in order of priority; compromise; or pareto.",
                objectives=joined(", ", names),
            )
        objective = Field("objective", "list", meaning, default=self.usual_objective)
        return {setting.name: setting for setting in (*self.own_settings, objective)}

    @cached_property
    def obeyed(self) -> Mapping[str, Collection[str]]:
        """The optional columns that it obeys, by table."""
        return self.tables if isinstance(self.tables, Mapping) else {name: TABLES[name].columns for name in self.tables}

    @cached_property
    def for_today(self) -> "Study[S]":
        """Which reads the present plan, and no pins."""
        tables = {name: tuple(columns) for name, columns in self.obeyed.items() if name != "pins"}
        return replace(self, tables=tables | {"today": tuple(TABLES["today"].columns)})

    def inputs(self, project: Project) -> Inputs:
        settings = project.study_settings(self.name, self.settings.values())
        selected = select_inputs(
            project,
            self.name,
            settings,
            self.obeyed,
            self.site_kinds,
            with_candidates=self.opens_sites,
            site_tables=self.site_tables,
        )
        if self.rereads(selected) or no_routes(selected):
            selected = replace(selected, is_reread=True)
        return for_span(selected, self._own_span(settings) or horizon_days(project))

    def span_of(self, run: Run) -> int:
        """The days that the run's quantities and costs are for."""
        return self._own_span(run.settings) or int(run.settings.get("days", 1))

    def _own_span(self, settings: Mapping[str, Any]) -> int | None:
        if not isinstance(self.span, Field):
            return self.span
        days = settings.get(self.span.name)
        return None if days is None or self.span.complaint(days) else int(days)

    def unobeyed(self, inputs: Inputs) -> list[Unobeyed]:
        """The limits and costs that the project states, and that its plans pass over."""
        # An add-on that only names its tables may read any setting, and today's network has no pins on purpose.
        settings = {*self.settings, *self.obeyed_settings} if isinstance(self.tables, Mapping) else SETTINGS
        tables = [name for name in TABLES if name != "pins" or "today" not in self.obeyed]
        cells = (each for name in tables for each in unobeyed_cells(inputs, name, self.obeyed, self.obeys_only))
        return [*cells, *unobeyed_settings(inputs, settings)]

    def inputs_of(self, project: Project, run: Run) -> Inputs:
        return (self.for_today if run.is_today else self).inputs(
            in_scenario(project, run.scenario).with_settings(run.overrides)
        )

    def is_stale(self, project: Project, run: Run) -> bool:
        """Whether the inputs have changed since the run, apart from what the run itself overrode."""
        try:
            return not self.inputs_of(project, run).has_fingerprint(run.fingerprint)
        except InputError:  # Its scenario is gone, or no longer fits.
            return True
