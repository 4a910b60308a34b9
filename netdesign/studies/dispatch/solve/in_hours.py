"""A first plan that keeps the sites' hours, or a proof that there is none."""

from itertools import count
from typing import NamedTuple

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count as count_work
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Solution
from netdesign.studies.dispatch.plan import DispatchDecisions, earliest_starts, is_in_hours
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.exact import has_no_plan
from netdesign.studies.dispatch.solve.relaxation.prices import Pricing, plain_advice
from netdesign.studies.dispatch.solve.search.anneal import MOVES_AN_ITERATION, Chain
from netdesign.studies.dispatch.solve.search.state import compiled_problem

_FIRST_STEPS_AN_ORDER, _FEWEST_STEPS = 0.1, 10  # Of the first run of the search. Each is twice the one before.
_MOVES_A_STEP = 1000
_FIRST_HEAT, _LAST_HEAT = 0.2, 0.005  # As shares of the mean order's fine.
_LEAST_FINE = 0.01  # Beside 1 for the mean order, so that one of no quantity counts too.
_PROOF_SHARE = 0.3  # Of the time that is left, for each of the two kinds of proof.
_MOST_TO_PROVE = 60  # Orders, for CP-SAT.
_SURELY_ABOVE_ZERO = 1e-3


class Attempt(NamedTuple):
    """The plan that comes nearest to keeping the hours."""

    decisions: DispatchDecisions
    is_hopeless: bool = False  # It is proven that no plan keeps them.


def plan_in_hours(problem: DispatchProblem, start: DispatchDecisions, budget: Budget, seed: int) -> Attempt:
    """It ignores all costs, and fines each order that misses its hours by its quantity."""
    if not problem.has_hours or is_in_hours(problem, start, earliest_starts(problem, start)[0]).all():
        return Attempt(start)
    free, quantity = problem.priced(0, 0), problem.quantity[problem.options.order]
    fines = quantity / (quantity.mean() or 1) + _LEAST_FINE
    chain = Chain(compiled_problem(free, fines), plain_advice(free), random_state(seed))
    chain.start_from(start)
    chain.move(1, 0)
    found: list[Solution] = []
    for run in count():
        steps = int(max(_FEWEST_STEPS, _FIRST_STEPS_AN_ORDER * len(problem.orders)) * 2**run)
        for step in range(steps):
            if not chain.best_cost or budget.is_spent:
                return Attempt(chain.best_plan())
            chain.move(_MOVES_A_STEP, _FIRST_HEAT * (_LAST_HEAT / _FIRST_HEAT) ** (step / steps))
            count_work(_MOVES_A_STEP / MOVES_AN_ITERATION)
        if run == 0 and chain.best_cost:
            is_hopeless = len(problem.orders) <= _MOST_TO_PROVE and has_no_plan(
                free, budget.share(_PROOF_SHARE), found.append, seed
            )
            if found:
                break
            if is_hopeless or _is_overbooked(free, budget.share(_PROOF_SHARE)):
                return Attempt(chain.best_plan(), is_hopeless=True)
    return Attempt(found[0].decisions)


def _is_overbooked(free: DispatchProblem, budget: Budget) -> bool:
    """Where nothing has a cost, a bound above 0 holds only if there is no plan."""
    home = free.hours.last + free.options.busy
    pricing = Pricing(free, home[np.isfinite(home)].max(), scale=1)
    pricing.improve(budget.until(lambda: pricing.bound > _SURELY_ABOVE_ZERO), lambda _: None)
    return pricing.bound > _SURELY_ABOVE_ZERO


def orders_missed(problem: DispatchProblem, decisions: DispatchDecisions) -> list[int]:
    """Orders without which the rest of the sequence keeps the hours."""
    missed, sequence = list[int](), decisions.sequence
    while True:
        rest = DispatchDecisions(sequence, decisions.tankers)
        places = np.flatnonzero(~is_in_hours(problem, rest, earliest_starts(problem, rest)[0]))
        if not len(places):
            return sorted(missed)
        # Only each rack's first, since the orders after it may fit once it is gone.
        places = places[np.unique(problem.options.rack[sequence[places]], return_index=True)[1]]
        missed += problem.options.order[sequence[places]].tolist()
        sequence = np.delete(sequence, places)
