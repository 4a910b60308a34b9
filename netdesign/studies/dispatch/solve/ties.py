"""Among the plans of the least cost found, one in which the orders without a penalty are least late."""

from collections.abc import Callable

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import PROOF_GAP, ROUNDING, Goal, Pool, Solution, Solver, gap
from netdesign.studies.dispatch.plan import evaluate, lawful_solution
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.exact import Windows, solve_exactly
from netdesign.studies.dispatch.solve.relaxation.prices import plain_advice
from netdesign.studies.dispatch.solve.search.anneal import anneal

_COST_SHARE = 0.85  # Of the time.
_SECONDS_AN_ORDER = 0.01  # Of the search.
_MOST_TO_PROVE, _PROOF_SECONDS = 10, 1  # Orders, and the time for CP-SAT.
_HEAT = 0.2  # As a share of an order's avoidable minutes.
_WORTH = PROOF_GAP / 10  # Of all those minutes together, as a share of the plan's cost.


class TieBreaker:
    """A solver that runs another for the cost. A run ends with its proof, so that is held back until the end."""

    def __init__(self, problem: DispatchProblem, solver: Solver, seed: int) -> None:
        self._problem, self._solver, self._seed = problem, solver, seed

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        bounds = [0.0]

        def pass_on() -> None:
            if (best := own.best(goal)) and goal.value(best):  # A cost of 0 is its own proof.
                pool.add(best)

        def note_bound(bound: float) -> None:
            bounds.append(bound)
            on_bound(bound * (1 - PROOF_GAP))

        def is_proven() -> bool:
            best = own.best(goal)
            return best is not None and gap(goal.value(best), max(bounds)) <= PROOF_GAP / 100

        own = Pool(pass_on)
        self._solver.minimise(goal, own, budget.share(_COST_SHARE).until(is_proven), note_bound)
        if best := own.best(goal):
            pool.prefer(least_late(self._problem, best, budget, self._seed))
        on_bound(max(bounds))


def least_late(problem: DispatchProblem, start: Solution, budget: Budget, seed: int) -> Solution:
    """The plan with the fewest minutes late that is found, of those that cost no more."""
    options, is_free, cost = problem.options, problem.options.weight == 0, start.objectives["cost"]

    def free_minutes(solution: Solution) -> float:
        return float(evaluate(problem, solution.decisions).minutes_late @ is_free[solution.decisions.sequence])

    chosen = np.zeros(len(problem.orders), np.int64)
    chosen[options.order[start.decisions.sequence]] = start.decisions.sequence
    extra = problem.cost - problem.cost[chosen][options.order]
    alone = np.where(extra <= ROUNDING * cost, is_free * (options.overdue + problem.delay_alone), np.inf)
    best, fewest = start, free_minutes(start)
    least = float(np.minimum.reduceat(alone, problem.first_option[:-1]).sum())

    def is_settled() -> bool:
        return gap(fewest, least) <= PROOF_GAP

    def offer(found: Solution) -> None:
        nonlocal best, fewest
        solution = lawful_solution(problem, found.decisions)
        is_as_cheap = solution and solution.objectives["cost"] <= cost * (1 + ROUNDING)
        if solution and is_as_cheap and (minutes := free_minutes(solution)) < fewest:
            best, fewest = solution, minutes

    if is_settled() or budget.is_spent:
        return start
    # In minutes, at a rate at which no saving of them pays for a real rise in the cost.
    money = np.r_[problem.cost, options.weight]
    rate = fewest / (_WORTH * (cost or money[money > 0].min(initial=1)))
    timed, budget = problem.priced(rate, np.where(is_free, 1, rate * options.weight)), budget.until(is_settled)
    advice = plain_advice(problem)._replace(regret=rate * np.abs(extra))
    heat, seconds = _HEAT * (fewest - least) / len(chosen), _SECONDS_AN_ORDER * len(chosen)
    anneal(timed, advice, start.decisions, heat, budget.at_most(seconds), offer, (seed,))
    if len(chosen) <= _MOST_TO_PROVE and not budget.is_spent:
        most = evaluate(timed, best.decisions).objectives["cost"]
        solve_exactly(timed, most, Windows.all_day(timed), budget.at_most(_PROOF_SECONDS), offer, lambda _: None, seed)
    return best
