"""A finished or interrupted solve, with all that it takes to show it again."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from netdesign.errors import InputError
from netdesign.messages import SiteName
from netdesign.project.fields import Value
from netdesign.text import counted, listing, readable, suggestion, unit_label

if TYPE_CHECKING:
    import pandas as pd

Source = Literal["lane", "road layer", "atlas", "estimate", "sea"]
ResultRow = dict[str, Any]
Decisions = dict[str, list[ResultRow]]  # What a plan chooses, as tables that name everything by its id.
TODAY = "today"  # The method of a run that scores the present plan.


@dataclass(frozen=True)
class Place:
    """A site as it was when the run was made."""

    id: str
    name: str
    name_local: str
    kind: str
    status: str
    lon: float
    lat: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "name", SiteName(self.name, self.name_local))


@dataclass(frozen=True)
class Route:
    start: str
    end: str
    km: float
    source: Source
    path: tuple[tuple[float, float], ...]
    risk_shares: tuple[float, ...]  # How the route's risk falls on the segments of its path.


@dataclass(frozen=True)
class DoubtfulDistance:
    start: str
    end: str
    doubt: Literal["estimated", "detour"]
    km: float
    straight_km: float
    used: bool  # Whether a plan of the run relies on it.


@dataclass(frozen=True)
class Plan:
    objectives: dict[str, float]
    bound: float | None
    tables: dict[str, list[ResultRow]]
    decisions: Decisions | None = None  # Files of formats 1 and 2 have none, and an add-on need keep none.
    # The kind of each declared column, by table. The Python interface fills it in, and files do not hold it.
    column_kinds: dict[str, dict[str, str]] = field(default_factory=dict, compare=False)

    def __repr__(self) -> str:
        return f"<Plan {self.summary}; tables {', '.join(self.tables)}>"

    @property
    def summary(self) -> str:
        return ", ".join(f"{name} {readable(value)}" for name, value in self.objectives.items())

    def frame(self, table: str) -> "pd.DataFrame":
        """A copy of one of its tables."""
        from netdesign.project.frames import result_frame

        if table not in self.tables:
            names = list(self.tables)
            remedy = suggestion(str(table), names) or f"Use {listing(names, len(names), 'or')}."
            raise InputError(f'The plan has no table "{table}". {remedy}')
        return result_frame(self.tables[table], self.column_kinds.get(table, {}))


@dataclass(frozen=True)
class Moment:
    """What a solve had found by then."""

    seconds: float
    points: tuple[tuple[float, ...], ...]  # The objectives of each plan that no other bettered.


@dataclass(frozen=True)
class Run:
    name: str
    study: str
    status: Literal["optimal", "feasible", "broken"]  # Only today's network can break rules.
    objective: str
    plans: tuple[Plan, ...]
    gap: float | None  # The most by which the best possible plan can be better, as a share.
    method: str
    seed: int
    time_limit: float | None
    seconds: float
    stopped: bool
    settings: dict[str, Value]  # The project's and the study's, as they applied.
    overrides: dict[str, Value]  # Those that were changed for this run alone.
    fingerprint: str
    places: tuple[Place, ...]
    routes: tuple[Route, ...]
    doubtful_distances: tuple[DoubtfulDistance, ...] = ()
    notes: tuple[str, ...] = ()
    payoff: dict[str, dict[str, float]] = field(default_factory=dict)
    criterion: float | None = None
    front: dict[str, float] = field(default_factory=dict)
    far_from_road: dict[str, float | None] = field(default_factory=dict)  # By site: the km, or None beyond reach.
    scenario: str | None = None
    iterations: int | None = None  # Its limit on them.
    parameters: dict[str, float] = field(default_factory=dict)  # Of a published method, as they applied.
    trace: tuple[Moment, ...] = ()  # Only if it was asked for.
    not_entered: tuple[str, ...] = ()  # Those of "co2" and "risk" whose factors the project lacked.

    def __repr__(self) -> str:
        plans = self.plans[0].summary if len(self.plans) == 1 else counted(len(self.plans), "plan")
        return f"<Run {self.name!r} of {self.study}: {self.status}; {plans}>"

    @property
    def is_today(self) -> bool:
        return self.method == TODAY

    @property
    def unit(self) -> str:
        """The label of its quantities, for a message."""
        return unit_label(self.settings.get("unit"))

    @property
    def currency(self) -> str:
        """The label of its money, which may be empty."""
        return unit_label(self.settings.get("currency"))

    @cached_property
    def place(self) -> dict[str, Place]:
        return {place.id: place for place in self.places}

    @cached_property
    def route(self) -> dict[tuple[str, str], Route]:
        return {(route.start, route.end): route for route in self.routes}
