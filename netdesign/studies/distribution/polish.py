"""Improving the best plan by solving the model on a part of it, with the rest held."""

import time

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.studies.distribution.exact import build_model
from netdesign.studies.distribution.plan import checked
from netdesign.studies.distribution.search import Search

_SECONDS_A_PART = 2.0


class Polisher:
    def __init__(self, search: Search, steering: Goal, goal: Goal, pool: Pool, seed: int) -> None:
        self._problem, self._goal, self._pool = search.problem, steering, pool
        self._random = np.random.default_rng(seed)
        self._sizes = [600.0] * 3

    def run(self, budget: Budget) -> None:
        while not budget.is_spent and (best := self._pool.best(self._goal)) and self._goal.value(best):
            kind, started = int(self._random.integers(len(self._sizes))), time.monotonic()
            model = build_model(self._problem, self._part(best, kind), best.decisions)
            answer = model.programme.solve(self._goal, budget.at_most(_SECONDS_A_PART), to_beat=self._goal.value(best))
            if answer.values is not None and (found := checked(self._problem, model.plan(answer.values))):
                self._pool.add(found)
                print("polish", kind, int(self._sizes[kind]), found.objectives["cost"] - best.objectives["cost"])
            self._sizes[kind] *= 1.2 if time.monotonic() - started < _SECONDS_A_PART / 2 else 0.8

    def _part(self, best: Solution, kind: int) -> np.ndarray:
        problem, random, ways = self._problem, self._random, self._problem.ways
        nodes, day = problem.nodes, np.arange(problem.days + 1)
        used = np.isin(np.arange(len(ways.target)), best.decisions.way)
        unit = problem.cost / ways.size
        dearest = np.zeros(len(nodes))
        np.maximum.at(dearest, ways.target[used], unit[used])
        likely = used | problem.is_pumped | (unit <= 1.6 * dearest[ways.target]) | (dearest[ways.target] == 0)

        if kind == 0:
            rank = np.broadcast_to(np.abs(day - random.uniform(1, problem.days)), problem.is_open.shape)
        elif kind == 1:
            order = random.random(len(nodes)) + (nodes.product != random.choice(nodes.product))
            order[np.isin(np.arange(len(nodes)), ways.origin)] -= 0.9
            rank = order[ways.target][:, None] + 0 * day
        else:
            order = random.random(len(problem.inputs.places))
            order[nodes.site[ways.target[problem.is_pumped]]] -= 0.8
            rank = (
                order[nodes.site[ways.target]][:, None]
                + np.abs(day - random.uniform(1, problem.days)) / problem.days / 3
            )
        free = problem.is_open & likely[:, None]
        ranks = np.sort(rank[free])
        return free & (rank <= ranks[min(len(ranks) - 1, int(self._sizes[kind]))])
