"""What a study can do beyond solving: one object for each ability, which the study has or lacks.

`S` is the study's session. Whatever needs its problem or a solver takes that first, so a declaration loads neither.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, TypeVar

from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import Decisions, Plan, ResultRow, Run
from netdesign.project.table import Row
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Solution
from netdesign.solving.published.decoding import Decoder
from netdesign.solving.published.methods import PublishedMethod
from netdesign.solving.rules import Evaluated, Rules
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.design import Adopted
from netdesign.studies.replanning import Part, Replan
from netdesign.studies.results import ResultSchema

if TYPE_CHECKING:  # It loads OR-Tools.
    from netdesign.solving.milp import Programme

S = TypeVar("S")


@dataclass(frozen=True)
class Evaluator(Generic[S]):
    """Keeping a plan's decisions by id, and scoring them again with no solver."""

    schemas: tuple[ResultSchema, ...]  # The tables of decisions.
    keep: Callable[[S, Solution], Decisions]
    evaluate: Callable[[S, Decisions], Evaluated]  # Raises Unscorable for decisions that have no figures.


@dataclass(frozen=True)
class Baseline(Generic[S]):
    """Scoring today's network, which the table `today` gives."""

    rows: Callable[[Plan], Iterable[Row]]  # A plan, as the table would hold it.
    score: Callable[[S, Rules], Solution]  # It notes the rules that the rows and their plan break.
    detail: str = ""  # Without this column the rows are links alone, within which the study plans.
    # For links alone: lifts the rules that they could break, and notes those that they do.
    loosen: Callable[[Inputs, Project, Rules], Project] = lambda inputs, project, rules: project

    def is_whole(self, inputs: Inputs) -> bool:
        return not self.detail or any(row[self.detail] is not None for row in inputs.tables["today"])


@dataclass(frozen=True)
class Failures(Generic[S]):
    """Planning the operations again without one part of a plan."""

    # With a seed: the least unserved, then the least cost. None if time ran out.
    replan: Callable[[S, Plan, Part, Budget, int], Replan | None]
    unserved: Callable[[Plan], dict[str, float]] = lambda plan: {}  # By site, with nothing out.
    sites_act_as: str = ""  # The kind that the design's sites fail as, if not their own.


@dataclass(frozen=True)
class Adoption:
    """Turning what a plan builds into the project's existing network."""

    adopt: Callable[[Project, Inputs, Plan, bool], Adopted]  # The run's inputs, and the answer to `supply_offer`.
    supply_offer: str = ""
    dropped: Callable[[Inputs, Plan], list[str]] = lambda inputs, plan: []  # The existing sites that it does without.


@dataclass(frozen=True)
class ExactModel(Generic[S]):
    """A programme that holds every plan, for other solvers to read."""

    programme: Callable[[S, Goal], "Programme"]


@dataclass(frozen=True)
class PublishedMethods(Generic[S]):
    """The methods of the literature, and the meaning of their genes."""

    methods: tuple[PublishedMethod, ...]
    decoder: Callable[[S], Decoder]


@dataclass(frozen=True)
class SequentialDesign(Generic[S]):
    """A table that sets the plan beside one that was decided step by step. It may change while the solver runs."""

    table: ResultSchema
    rows: Callable[[S, Solution], list[ResultRow] | None]


@dataclass(frozen=True)
class FollowUp(Generic[S]):
    """Further runs on a finished plan, which are made on request and add a table to it."""

    title: str
    table: ResultSchema
    rows: Callable[[S, Run, Plan, Budget, Callable[[str], None]], Iterator[ResultRow]]  # The last is told each stage.
    has_subject: Callable[[Plan], bool] = lambda plan: True

    def applies_to(self, plan: Plan) -> bool:
        return BROKEN_RULES.name not in plan.tables and self.has_subject(plan)
