"""Mixed-integer programmes, stated in arrays."""

import copy
import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from ortools.math_opt import model_pb2
from scipy.sparse import coo_array, vstack

from netdesign.solving.budget import Budget
from netdesign.solving.goals import ROUNDING, Goal
from netdesign.solving.model_files import WrittenModel
from netdesign.solving.or_tools import Answer, run_glop, run_scip

ONE_ROW = np.array(True)  # The mask of a single variable or constraint.

NO_VARIABLE = -1
# Solvers' tolerances are absolute, so objectives are scaled to about this size whatever their unit.
_SCALED_SIZE = 1e4

Term = tuple[Any, Any]  # Coefficients and variables, which broadcast against each other.
ScatteredTerm = tuple[Any, Any, Any]  # The same, after an index that picks the row of each.


def tidy(quantity: float) -> float:
    """A solver's number without its noise: 30 for 29.9999999."""
    rounded = float(f"{quantity:.6g}")
    return rounded if math.isclose(rounded, quantity, rel_tol=5e-8) else float(f"{quantity:.11g}")


class Programme:
    """Variables are arrays of numbers. A place that holds NO_VARIABLE stands for 0."""

    def __init__(self, *, cuts_pay: bool = False) -> None:
        """`cuts_pay` where the solver's own cuts and restarts are worth their time, as with knapsacks."""
        self.size, self._cuts_pay = 0, cuts_pay
        self.objectives: dict[str, list[Term]] = {}
        self._columns: list[np.ndarray] = []  # Lower bound, upper bound and whether it is an integer.
        self._names: list[tuple[str, int]] = []  # Of each group of variables, with its size.
        self._row_bounds: list[np.ndarray] = []
        self._row_count = 0
        self._priorities: dict[int, int] = {}
        self._entries: list[tuple[np.ndarray, np.ndarray, np.ndarray]] = []

    def variables(
        self, where: np.ndarray, *, low: Any = 0, high: Any = 1, integer: Any = False, name: str = "x"
    ) -> np.ndarray:
        """A new variable for each true place of `where`. Returns their numbers, with NO_VARIABLE elsewhere."""
        numbers = np.full(where.shape, NO_VARIABLE)
        numbers[where] = self.size + np.arange(count := int(where.sum()))
        self.size += count
        self._names.append((name, count))
        self._columns.append(np.array([np.broadcast_to(x, where.shape)[where] for x in (low, high, integer)], float))
        return numbers

    def require(self, rows: Any, *terms: Term, low: Any = -math.inf, high: Any = math.inf) -> None:
        """A row for each true place of `rows`. A term's leading axes match those; the rest are summed."""
        scattered = [((..., *[None] * (max(map(np.ndim, term)) - rows.ndim)), *term) for term in terms]
        self.require_sums(rows, *scattered, low=low, high=high)

    def require_sums(
        self, rows: np.ndarray, *terms: ScatteredTerm, low: Any = -math.inf, high: Any = math.inf
    ) -> np.ndarray:
        """A row for each true place of `rows`. Returns their numbers, with -1 elsewhere."""
        numbers = np.full(rows.shape, -1)
        numbers[rows] = self._row_count + np.arange(count := int(rows.sum()))
        self._row_count += count
        self._row_bounds.append(np.array([np.broadcast_to(x, rows.shape)[rows] for x in (low, high)], float))
        for index, factors, variables in terms:
            row, column, factor = np.broadcast_arrays(numbers[index], variables, factors)
            kept = (row >= 0) & (column != NO_VARIABLE) & (factor != 0)
            self._entries.append((row[kept], column[kept], factor[kept].astype(float)))
        return numbers

    def equate(self, rows: np.ndarray, *terms: Term, to: Any = 0) -> None:
        """Rows whose terms add up to `to`."""
        self.require(rows, *terms, low=to, high=to)

    def charge(self, objective: str, *terms: Term) -> None:
        """Add the terms to that objective."""
        self.objectives.setdefault(objective, []).extend(terms)

    def branch_first_on(self, *groups: np.ndarray) -> None:
        """On the first group before the second, and so on."""
        for priority, variables in enumerate(reversed(groups), start=1):
            self._priorities |= dict.fromkeys(variables[variables != NO_VARIABLE].tolist(), priority)

    def holding(self, variables: np.ndarray, values: np.ndarray) -> "Programme":
        """The finished programme, with those variables at those values."""
        held, columns = copy.copy(self), np.hstack(self._columns)
        columns[:2, variables] = values
        held._columns = [columns]
        return held

    def _coefficients(self, weights: Mapping[str, float]) -> np.ndarray:
        total = np.zeros(self.size)
        for name, weight in weights.items():
            for factors, variables in self.objectives.get(name, ()):
                column, factor = np.broadcast_arrays(variables, factors)
                kept = column != NO_VARIABLE
                total += weight * np.bincount(column[kept], factor[kept], self.size)
        return total

    def _model(self, goal: Goal, costs: np.ndarray, cutoff: float = math.inf, *, relaxed: bool = False) -> Any:
        low, high, integer = np.hstack(self._columns)
        high[(costs > 2 * cutoff) & (integer > 0) & (low == 0)] = 0
        entries, row_bounds = list(self._entries), list(self._row_bounds)
        for row, (name, most) in enumerate(goal.limits.items(), start=self._row_count):
            factors = self._coefficients({name: 1})
            # What would break the limit alone is ruled out, which also keeps the row's range small.
            too_dear = (factors > most * (1 + 10 * ROUNDING)) & (low == 0) & ((integer > 0) | (most == 0))
            high[too_dear] = 0
            used = np.flatnonzero((factors != 0) & ~too_dear)
            entries.append((np.full(len(used), row), used, factors[used] * _SCALED_SIZE / (most or 1)))
            row_bounds.append(np.array([[-math.inf], [_SCALED_SIZE * (1 + ROUNDING) if most else 0]]))
        row_low, row_high = np.hstack(row_bounds)
        rows, columns, factors = map(np.concatenate, zip(*entries, strict=True))
        matrix = coo_array((factors, (rows, columns)), (len(row_low), self.size)).tocsr().tocoo()
        proto: Any = model_pb2.ModelProto()
        for part, lows, highs in (
            (proto.variables, low, high),
            (proto.linear_constraints, row_low, row_high),
        ):
            part.ids.extend(range(len(lows)))
            part.lower_bounds.extend(lows.tolist())
            part.upper_bounds.extend(highs.tolist())
        proto.variables.integers.extend(((integer > 0) & (not relaxed)).tolist())
        proto.linear_constraint_matrix.row_ids.extend(matrix.row.tolist())
        proto.linear_constraint_matrix.column_ids.extend(matrix.col.tolist())
        proto.linear_constraint_matrix.coefficients.extend(matrix.data.tolist())
        charged = np.flatnonzero((costs != 0) & (high > 0))
        proto.objective.linear_coefficients.ids.extend(charged.tolist())
        proto.objective.linear_coefficients.values.extend(costs[charged].tolist())
        return proto

    def for_file(self, goal: Goal) -> WrittenModel:
        """Unscaled, so that another solver's objective is in the project's own units."""
        low, high, integer = np.hstack(self._columns)
        rows, columns, factors = map(np.concatenate, zip(*self._entries, strict=True))
        limits = [coo_array(self._coefficients({name: 1})[None]) for name in goal.limits]
        matrix = vstack([coo_array((factors, (rows, columns)), (self._row_count, self.size)), *limits]).tocsr()
        least, most = np.hstack([*self._row_bounds, *([[-math.inf], [most]] for most in goal.limits.values())])
        kinds = {"E": least == most, "G": (least != most) & (least > -np.inf), "L": (least != most) & (most < np.inf)}
        names = [name for name, count in self._names for _ in range(count)]
        return WrittenModel(
            [f"{name}_{number}" for number, name in enumerate(names)],
            np.where(integer, np.ceil(low - ROUNDING) + 0.0, low).tolist(),
            np.where(integer, np.floor(high + ROUNDING), high).tolist(),
            (integer > 0).tolist(),
            self._coefficients(goal.weights).tolist(),
            [sense for sense, where in kinds.items() for _ in range(where.sum())],
            np.r_[least[kinds["E"]], least[kinds["G"]], most[kinds["L"]]].tolist(),
            matrix[np.concatenate([np.flatnonzero(where) for where in kinds.values()])],
        )

    def solve_linear(self, goal: Goal) -> np.ndarray | None:
        """The optimal values of a small programme without integers, or None if it has no solution."""
        costs = self._coefficients(goal.weights)
        return run_glop(self._model(goal, costs * _SCALED_SIZE / (costs.max() or 1))).values

    def relaxed_bound(self, goal: Goal, budget: Budget, usual_value: float) -> float:
        """The optimum without integers, or 0 if the time is too short. It needs far less memory than `solve`."""
        bound = self.relaxation(goal, budget, usual_value).bound
        return bound if bound < math.inf else 0

    def relaxation(self, goal: Goal, budget: Budget, usual_value: float) -> Answer:
        """Without integers."""
        scale = _SCALED_SIZE / (usual_value or 1)
        model = self._model(goal, self._coefficients(goal.weights) * scale, relaxed=True)
        answer = run_glop(model, budget)
        return Answer(answer.values, answer.bound / scale, None if answer.duals is None else answer.duals / scale)

    def solve(
        self,
        goal: Goal,
        budget: Budget,
        *,
        to_beat: float | None = None,
        seed: int = 0,
        hunt: bool = True,
        on_bound: Callable[[float], None] = lambda bound: None,
    ) -> Answer:
        """Find the best solution below `to_beat`; without that, stop at the first solution.

        `hunt` spends time on the solver's heuristics, which is wasted beside a good search.
        """
        costs = self._coefficients(goal.weights)
        scale = _SCALED_SIZE / (to_beat or costs.max() or 1)
        cutoff = math.inf if to_beat is None else _SCALED_SIZE * (1 - ROUNDING)
        model = self._model(goal, costs * scale, cutoff)
        if budget.is_spent:
            return Answer(None, 0)
        answer = run_scip(
            model,
            budget,
            cutoff,
            seed,
            lambda bound: on_bound(bound / scale),
            hunt=hunt,
            lean=not self._cuts_pay,
            priorities=self._priorities,
        )
        return Answer(answer.values, answer.bound / scale)

    def optimum(self, goal: Goal, budget: Budget) -> np.ndarray | None:
        """The best solution that the time allows, with no bound."""
        first = self.solve(goal, budget).values
        if first is None or not (value := float(self._coefficients(goal.weights) @ first[:-1])):
            return first
        better = self.solve(goal, budget, to_beat=value).values
        return first if better is None else better
