"""What a trade-off asks of a study's solver, and what it gets back."""

import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, runtime_checkable

from netdesign.solving.budget import Budget

PROOF_GAP = 1e-6
# Two sums of the same terms can differ by this share.
ROUNDING = 1e-9


class SolverError(RuntimeError):
    """A fault of ours, such as a malformed model. A worker logs it, and keeps its best plan so far."""


@dataclass(frozen=True, eq=False)
class Solution:
    """Decisions that have passed their study's `evaluate`, with the objectives that it gave."""

    objectives: dict[str, float]
    decisions: Any


@dataclass(frozen=True)
class Goal:
    """Minimise a weighted sum of objectives, none of which is ever negative, within upper limits."""

    weights: Mapping[str, float]
    limits: Mapping[str, float] = field(default_factory=dict)

    def value(self, solution: Solution) -> float:
        return sum(weight * solution.objectives[name] for name, weight in self.weights.items())

    def overshoot(self, solution: Solution) -> float:
        """How far it is over the limits, as a sum of shares."""
        return sum(gap(solution.objectives[name], most) for name, most in self.limits.items())

    def admits(self, solution: Solution) -> bool:
        return all(solution.objectives[name] <= most * (1 + 10 * ROUNDING) for name, most in self.limits.items())


def gap(value: float, bound: float) -> float:
    return max(0.0, value - bound) / value if value > 0 else 0.0


def covers(first: Solution, second: Solution) -> bool:
    """Whether the first is at least as good in every objective."""
    return all(value <= second.objectives[name] * (1 + ROUNDING) for name, value in first.objectives.items())


class Pool:
    """The undominated solutions that any stage or thread of a solve has found."""

    def __init__(self, on_change: Callable[[], None] = lambda: None) -> None:
        self.solutions: tuple[Solution, ...] = ()
        self._on_change = on_change
        self._lock = threading.Lock()

    def add(self, solution: Solution) -> None:
        with self._lock:
            if any(covers(other, solution) for other in self.solutions):
                return
            self.solutions = (*(other for other in self.solutions if not covers(solution, other)), solution)
        self._on_change()

    def prefer(self, solution: Solution) -> None:
        """Add it even in place of its equals, for a merit that is no objective."""
        with self._lock:
            if any(covers(other, solution) and not covers(solution, other) for other in self.solutions):
                return
            self.solutions = (*(other for other in self.solutions if not covers(solution, other)), solution)
        self._on_change()

    def best(self, goal: Goal) -> Solution | None:
        return min(filter(goal.admits, self.solutions), key=goal.value, default=None)


class Solver(Protocol):
    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        """Add solutions to the pool, and report each valid lower bound: infinity if no solution exists."""


@runtime_checkable
class FrontSolver(Protocol):
    def fill_front(self, pool: Pool, budget: Budget) -> bool:
        """Add plans between the ends in the pool, without proof. False leaves that to goals with limits."""


@runtime_checkable
class Evolver(Protocol):
    """A method that takes all its objectives in one run."""

    most_plans: int  # Of a front.

    def evolve(self, aims: Sequence[int], pool: Pool, budget: Budget, *, wants_front: bool) -> None:
        """`aims` are places among the study's objectives: in order of priority, unless a front is wanted."""
