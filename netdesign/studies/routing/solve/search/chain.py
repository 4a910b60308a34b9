"""One chain of the search: routes from a given set of depots, annealed for a given time."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count, now
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import ROUNDING, Goal
from netdesign.studies.routing.results import OBJECTIVE_NAMES
from netdesign.studies.routing.solve.search.anneal import PENALTY_PERIOD, anneal
from netdesign.studies.routing.solve.search.archive import Archive
from netdesign.studies.routing.solve.search.arrays import SearchArrays, tours_of
from netdesign.studies.routing.solve.search.recreate import fill
from netdesign.studies.routing.solve.search.scoring import (
    CO2,
    COST,
    DEPOT_LOAD,
    IDLE_DEPOTS,
    LATE,
    LIMITS,
    RANGE,
    VEHICLE_LOAD,
    Scoring,
    score,
)
from netdesign.studies.routing.solve.search.scratch import CURRENT
from netdesign.studies.routing.solve.search.state import State
from netdesign.studies.routing.solve.search.stock_prices import WEIGHTED, stock_tables
from netdesign.studies.routing.tours import DepotSet, Tour, depot_loads

# Temperatures and penalties are in usual legs: what a leg of the usual length adds to the goal's value.
HOT, WARM, MILD = 0.8, 0.4, 0.12  # To start from.
_COLDEST = 0.012
_LEAST_TEMPERATURE_STEPS = 40
_FIXED_COST_SHARE = 0.2  # A usual leg bears this much of a mean delivery's share of a vehicle's fixed cost.
_LEAST_GUIDE = 1e-3  # The weight of cost and CO2 in placing stops, where the goal does not care for them.
_PENALTY_PER_USUAL_STOP = 3  # For an excess of one usual stop's load, km or minutes.
_IDLE_DEPOTS_PER_LEG = 0.1
_PENALTY_RELIEF = 100  # A penalty may fall to its first value divided by this.
_BUILDING_PENALTY = 1e4  # Times the first value, so that the first routes are lawful if that is easy.

_LOOK_SECONDS = 0.01  # Between looks at the clock, at the most.
_LEAST_SECONDS_A_MOVE = 1e-7
_MOVES_AN_ITERATION = 60
_SETTLED = 0.5  # The share of its time after which a chain's routes are worth collecting.
_NO_ARCHIVE = Archive.of(0, 0)


@dataclass(frozen=True)
class ChainResult:
    depots: DepotSet
    value: float  # By the search's own estimate; infinite if the routes break a limit.
    tours: tuple[Tour, ...]
    penalised_value: float = math.inf  # If they do break one: their value with the first penalties.

    @property
    def rank(self) -> tuple[float, float]:
        return self.value, self.penalised_value


class Chains:
    """Chains for one goal. Any number of threads may run them together."""

    def __init__(self, arrays: SearchArrays, goal: Goal, like: Sequence[Tour] = ()) -> None:
        """Scarce supply is priced for depot loads `like` those of these routes."""
        self._arrays, problem, fleet = arrays, arrays.problem, arrays.problem.fleet
        self.weights = np.array([goal.weights.get(name, 0) for name in OBJECTIVE_NAMES], float)
        self._limits = np.array([goal.limits.get(name, np.inf) for name in OBJECTIVE_NAMES], float) * (1 + ROUNDING)
        # What a usual leg adds to each objective.
        legs = arrays.usual_km * np.array([fleet.cost_per_km.mean(), 1, fleet.co2_per_km.mean()])
        legs[COST] += _FIXED_COST_SHARE * fleet.fixed_cost.mean() * problem.quantity.mean() / arrays.capacity.max()
        legs = np.where(legs > 0, legs, 1)
        self._leg = float(self.weights @ legs)
        self.guide = self.weights.copy()
        self.guide[[COST, CO2]] += _LEAST_GUIDE * self._leg / legs[[COST, CO2]]
        self._penalties = self._leg / _excess_worth_a_leg(arrays, legs)

        loads = depot_loads(problem, like) if like else None
        stock = stock_tables(problem, {"cost": self.guide[COST], "co2": self.guide[CO2]}, loads)
        self.is_stocked = np.isfinite(stock.values[0, WEIGHTED, :, 1])  # By depot: whether one step of load can come.
        self._stock = stock = stock._replace(values=np.where(np.isfinite(stock.values), stock.values, 0))
        # By [pricing, depot]: what a unit of load adds.
        self.stock_rates = stock.values[:, WEIGHTED, :, -1] / ((stock.values.shape[-1] - 1) * stock.step)

    def scoring(self, depots: DepotSet) -> Scoring:
        """A new chain's own, for those of the depots that stay open or can be stocked."""
        exists = self._arrays.instance.stays_open
        return Scoring(
            weights=self.weights,
            limits=self._limits,
            guide=self.guide.copy(),
            stock=self._stock,
            pricing=np.array([len(self.stock_rates) // 2]),
            depots=np.array([depot for depot in depots if self.is_stocked[depot] or exists[depot]], np.int64),
            penalties=self._penalties.copy(),
        )

    def run(
        self,
        depots: DepotSet,
        start: Sequence[Tour],
        hottest: float,
        budget: Budget,
        seeds: Sequence[int],
        on_state: Callable[[State], None] | None = None,
        archive: Archive = _NO_ARCHIVE,
    ) -> ChainResult:
        """Cool from `hottest` until the time is up. The start's routes from other depots are taken apart."""
        arrays, instance = self._arrays, self._arrays.instance
        scoring, random = self.scoring(depots), random_state(*seeds)
        if not self.is_stocked.all():
            instance = instance._replace(starts_at=instance.starts_at & self.is_stocked)
        current, trial, best = arrays.state([t for t in start if t.depot in depots]), arrays.state(), arrays.state()
        scratch = arrays.scratch(self._penalties / _PENALTY_RELIEF)
        strict = scoring._replace(penalties=_BUILDING_PENALTY * self._penalties)
        if not len(scoring.depots) or not fill(instance, strict, current, scratch, random):
            return ChainResult(depots, math.inf, ())

        def annealed(best_value: float, moves: int, temperature: float) -> float:
            return anneal(
                instance, scoring, current, trial, best, archive, scratch, random, best_value, moves, temperature
            )

        started, seconds = now(), budget.seconds_left
        value, moves = annealed(math.inf, 0, 0.0), PENALTY_PERIOD
        while True:
            before = now()
            progress = min(1.0, (before - started) / seconds) if seconds else 1.0
            value = annealed(value, moves, self._leg * hottest * (_COLDEST / hottest) ** progress)
            count(moves / _MOVES_AN_ITERATION)
            if on_state and progress > _SETTLED:
                on_state(current)
            if budget.is_spent:
                break
            moves = _moves_until_next_look(seconds, (now() - before) / moves)
        if value < math.inf:
            return ChainResult(depots, value, tours_of(best))
        excess = scratch.excess[CURRENT]
        penalised = score(instance, scoring, current, excess) + self._penalties @ excess[:LIMITS]
        return ChainResult(depots, value, tours_of(current), penalised)


def _excess_worth_a_leg(arrays: SearchArrays, legs: np.ndarray) -> np.ndarray:
    """By limit: the excess whose first penalty is one usual leg. `legs` is that for the objectives."""
    problem, excess = arrays.problem, np.zeros(LIMITS)
    load = problem.quantity.mean()
    minutes = arrays.usual_km * problem.fleet.pace.mean() + problem.service.mean() or 1
    excess[: len(legs)] = legs
    excess[[VEHICLE_LOAD, RANGE, LATE]] = np.array([load, arrays.usual_km, minutes]) / _PENALTY_PER_USUAL_STOP
    excess[DEPOT_LOAD], excess[IDLE_DEPOTS] = load, _IDLE_DEPOTS_PER_LEG
    return excess


def _moves_until_next_look(chain_seconds: float, seconds_a_move: float) -> int:
    """In whole periods, since `anneal` counts each call's moves from 1."""
    seconds = min(_LOOK_SECONDS, chain_seconds / _LEAST_TEMPERATURE_STEPS)
    return PENALTY_PERIOD * max(1, round(seconds / max(seconds_a_move, _LEAST_SECONDS_A_MOVE) / PENALTY_PERIOD))
