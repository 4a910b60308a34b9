"""Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of the racks' sequences, with a chain on each core."""

from collections.abc import Callable

import numpy as np

from netdesign.solving.annealing import Pace, anneal_together, cooling
from netdesign.solving.budget import Budget, usable_cores
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Solution
from netdesign.studies.dispatch.plan import DispatchDecisions, lawful_solution
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.relaxation.choices import Advice
from netdesign.studies.dispatch.solve.search.moves import MOVES, Best, make_moves
from netdesign.studies.dispatch.solve.search.state import KEEP, CompiledProblem, compiled_problem, decode, empty_state

MOVES_AN_ITERATION = 200
_COOLING = 0.02  # The last heat, as a share of the first.


class Chain:
    """One walk through the plans, as `anneal_together` drives it."""

    def __init__(self, problem: CompiledProblem, advice: Advice, random: np.ndarray) -> None:
        self._problem, self._advice, self._random, self._pace = problem, advice, random, Pace(MOVES_AN_ITERATION)
        self._state = empty_state(problem)
        self._best = Best(np.zeros_like(self._state.chosen), np.zeros_like(self._state.tankers))
        self.best_cost = np.inf
        self.tally = np.zeros((len(MOVES), 2), np.int64)  # The moves made, by [kind, UNDONE or KEPT].

    @property
    def cost(self) -> float:
        """Of the plan that it stands at, as the moves have kept it."""
        return float(self._state.cost.sum())

    def plan(self) -> DispatchDecisions:
        state = self._state
        sequences = [sequence[:length] for sequence, length in zip(state.sequences, state.length, strict=True)]
        return DispatchDecisions(np.concatenate(sequences), state.tankers.copy())

    def best_plan(self) -> DispatchDecisions:
        return DispatchDecisions(self._best.sequence.copy(), self._best.tankers.copy())

    def start_from(self, plan: DispatchDecisions) -> None:
        self._state.tankers[:] = plan.tankers
        for rack in range(len(self._problem.arms)):
            sequence = plan.sequence[self._problem.rack[plan.sequence] == rack]
            decode(self._problem, self._state, rack, sequence, len(sequence), 0, KEEP)

    def step(self, heat: float) -> None:
        """Make as many moves as leave it able to answer Stop."""
        with self._pace.timed() as count:
            self.move(count, heat)

    def move(self, count: int, heat: float) -> None:
        """Try so many moves at that heat."""
        where = (self._problem, self._state, self._advice, self._random)
        self.best_cost = make_moves(*where, count, float(heat), self.tally, self._best, self.best_cost)


def anneal(
    problem: DispatchProblem,
    advice: Advice,
    start: DispatchDecisions,
    heat: float,
    budget: Budget,
    on_plan: Callable[[Solution], None],
    seeds: tuple[int, ...],
) -> None:
    """Cool from that heat until the budget ends, and tell the best plan now and then."""

    def tell(decisions: DispatchDecisions) -> None:
        if solution := lawful_solution(problem, decisions):
            on_plan(solution)

    arrays = compiled_problem(problem)
    chains = [Chain(arrays, advice, random_state(*seeds, core)) for core in range(usable_cores())]
    anneal_together(chains, start, cooling(heat, _COOLING, budget), budget, tell)
