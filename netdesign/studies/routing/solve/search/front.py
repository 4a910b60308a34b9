"""Filling in a Pareto front: short chains with ever new weights, which keep the trade-offs that they pass."""

import itertools
import math
from functools import partial

import numpy as np

from netdesign.solving.budget import Budget, all_on_cores, usable_cores
from netdesign.solving.goals import Goal, Pool, Solution, covers
from netdesign.studies.routing.results import OBJECTIVE_NAMES
from netdesign.studies.routing.solve.search.archive import Archive
from netdesign.studies.routing.solve.search.arrays import SearchArrays
from netdesign.studies.routing.solve.search.chain import MILD, WARM, Chains
from netdesign.studies.routing.solve.search.depot_sets import with_other_depots
from netdesign.studies.routing.solve.stocking import complete
from netdesign.studies.routing.tours import open_depots

_SLOTS = 24  # Of a chain's archive.
_MIDDLE_SHARE = 0.7  # Of the time, for the plans between the ends.
_POLISH_SHARE = 0.95  # Of an end's time. The rest is for its trunk trips.
_CHAINS_A_CORE = 30
_OFFERS_A_CHAIN = 4
# The share of the cost that all of the imbalance is worth, at the least and at the most.
_WORTH_OF_BALANCE = (0.004, 1.5)
_CO2_SHARES = (0.0, 0.5, 1.0, 0.2, 0.8)  # Of the weight that cost and CO2 share, in turn.
_LEAST_COST_SHARE = 0.01
_MOST_EASING = 1.5  # A chain may start from a plan that is this many times over its limit.
_OTHER_DEPOTS_CHANCE = 0.4


def fill_front(arrays: SearchArrays, pool: Pool, budget: Budget, seed: int) -> None:
    """Add plans between those in the pool, and then improve the cheapest and the cleanest."""
    numbers, seconds = itertools.count(), _MIDDLE_SHARE * budget.seconds_left / _CHAINS_A_CORE

    def work(budget: Budget) -> None:
        while not budget.is_spent:
            _chain(arrays, pool, budget, seconds, seed, next(numbers))

    all_on_cores([work] * usable_cores(), budget.share(_MIDDLE_SHARE))
    # The chains may have found better depots for an end, and a reader compares the ends with single runs.
    ends = ["cost"] * usable_cores() + ["co2"] * usable_cores()
    all_on_cores((partial(_polish, arrays, pool, Goal({name: 1}), (seed, next(numbers))) for name in ends), budget)


def _polish(arrays: SearchArrays, pool: Pool, goal: Goal, seeds: tuple[int, int], budget: Budget) -> None:
    tours = min(pool.solutions, key=goal.value).decisions.tours
    result = Chains(arrays, goal, tours).run(
        open_depots(arrays.problem, tours), tours, WARM, budget.share(_POLISH_SHARE), seeds
    )
    if result.value < math.inf and (solution := complete(arrays.problem, result.tours, goal)):
        pool.add(solution)


def _goal(pool: Pool, number: int) -> Goal:
    values = {name: [solution.objectives[name] for solution in pool.solutions] for name in OBJECTIVE_NAMES}
    share, (least, most) = _CO2_SHARES[number % len(_CO2_SHARES)], _WORTH_OF_BALANCE
    # Multiples of an irrational number fill a range evenly, however soon they are cut off.
    spread = number * math.sqrt(2) % 1
    weights = {
        "cost": max(1 - share, _LEAST_COST_SHARE) / (min(values["cost"]) or 1),
        "co2": share / (min(values["co2"]) or 1),
    }
    low, high = min(values["imbalance"]), max(values["imbalance"])
    # Weights reach only the front's bulges, and limits the hollows between them.
    if number % 2:
        return Goal(weights, {"imbalance": low + (high - low) * spread})
    return Goal({**weights, "imbalance": least * (most / least) ** spread / (high or 1)})


def _chain(arrays: SearchArrays, pool: Pool, budget: Budget, seconds: float, seed: int, number: int) -> None:
    seeds = seed, number
    problem, generator, goal = arrays.problem, np.random.default_rng(seeds), _goal(pool, number)
    eased = Goal(goal.weights, {name: most * generator.uniform(1, _MOST_EASING) for name, most in goal.limits.items()})
    tours = (pool.best(eased) or pool.solutions[0]).decisions.tours
    chains = Chains(arrays, goal, tours)
    depots, archive = open_depots(problem, tours), Archive.of(_SLOTS, problem.deliveries)
    if generator.random() < _OTHER_DEPOTS_CHANCE:
        depots, tours = with_other_depots(problem, tours, generator)
    chains.run(depots, tours, generator.choice([MILD, WARM]), budget.at_most(seconds), seeds, archive=archive)
    error, offers = np.zeros(len(OBJECTIVE_NAMES)), 0
    for slot in sorted(archive.filled_slots(), key=lambda slot: archive.points[slot] @ chains.weights):
        # The search only estimates the trunk trips, but it errs alike for all states of one chain.
        likely = Solution(dict(zip(OBJECTIVE_NAMES, archive.points[slot] + error, strict=True)), None)
        if offers and (offers >= _OFFERS_A_CHAIN or budget.is_spent or any(covers(s, likely) for s in pool.solutions)):
            continue
        offers += 1
        if solution := complete(problem, archive.tours(slot), goal):
            error = np.array([solution.objectives[name] for name in OBJECTIVE_NAMES]) - archive.points[slot]
            pool.add(solution)
