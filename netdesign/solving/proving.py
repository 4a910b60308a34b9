"""Proving a goal's best plan with a programme that holds every plan."""

import math
from collections.abc import Callable

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, ROUNDING, Goal, Pool, Solution, Solver, gap
from netdesign.solving.milp import Programme


def best_found(
    solver: Solver, goal: Goal, budget: Budget, start: Solution | None = None, bound: float = 0.0
) -> tuple[Solution | None, float]:
    """For one goal, with a bound on it. It ends early with a proof."""
    pool, bounds = Pool(), [bound]
    if start:
        pool.add(start)

    def value() -> float:
        best = pool.best(goal)
        return goal.value(best) if best else math.inf

    solver.minimise(goal, pool, budget.until(lambda: max(bounds) >= value() * (1 - PROOF_GAP / 100)), bounds.append)
    return pool.best(goal), min(value(), max(bounds))


def prove(
    programme: Programme,
    read: Callable[[np.ndarray], Solution | None],
    goal: Goal,
    pool: Pool,
    budget: Budget,
    on_bound: Callable[[float], None],
    *,
    seed: int,
    hunt: bool,
) -> None:
    """Look for a plan that beats the best one known, which fails only if that one is optimal."""

    def best_value() -> float | None:
        best = pool.best(goal)
        return goal.value(best) if best else None

    while not budget.is_spent and (to_beat := best_value()) != 0:
        answer = programme.solve(
            goal, budget, to_beat=to_beat, seed=seed, hunt=hunt or to_beat is None, on_bound=on_bound
        )
        if answer.values is not None and (found := read(answer.values)):
            pool.add(found)
        reached = best_value()
        if reached is not None or answer.bound == math.inf:
            on_bound(answer.bound)
        # Go round again after a first plan, or when the last was scaled by a plan that was far worse.
        if reached is None or (to_beat is not None and reached > to_beat / 100):
            return
        if to_beat is None and gap(reached, answer.bound) <= PROOF_GAP / 1000:
            return


def prove_tie_break(
    programme: Programme,
    read: Callable[[np.ndarray], Solution | None],
    goal: Goal,
    held: str,
    pool: Pool,
    budget: Budget,
    on_bound: Callable[[float], None],
    *,
    seed: int,
) -> None:
    """For one objective among the plans that are best in `held`: ask for the best in `held` that does better.

    A model's bounds on cost are far stronger than those on what breaks its ties.
    """
    ((name, weight),), most, tried = goal.weights.items(), goal.limits[held], None
    others = {other: limit for other, limit in goal.limits.items() if other != held}
    while not budget.is_spent and (best := pool.best(goal)) and best is not tried and best.objectives[name]:
        tried, less = best, best.objectives[name] * (1 - PROOF_GAP / 2)
        swapped = Goal({held: 1}, {**others, name: less})
        answer = programme.solve(swapped, budget, to_beat=most * (1 + 5 * ROUNDING), seed=seed, hunt=False)
        if answer.values is not None and (found := read(answer.values)):
            pool.add(found)
        if answer.bound > most * (1 + ROUNDING):
            on_bound(less * weight)
