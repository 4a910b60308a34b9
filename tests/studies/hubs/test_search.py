"""The search's running figures against `evaluate`."""

from collections import Counter
from itertools import product

import numpy as np
import pytest
from helpers import CASES
from oracles.hubs import tiny_project

import netdesign
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Goal
from netdesign.studies.hubs import STUDY
from netdesign.studies.hubs.plan import HubDecisions, evaluate
from netdesign.studies.hubs.problem import build_problem
from netdesign.studies.hubs.solve.flows import with_best_flows
from netdesign.studies.hubs.solve.search import moves
from netdesign.studies.hubs.solve.search.anneal import anneal
from netdesign.studies.hubs.solve.search.encoding import Encoding, copy_of
from netdesign.studies.hubs.solve.search.moves import Move
from netdesign.studies.hubs.solve.search.scoring import score
from netdesign.studies.hubs.solve.search.state import COST, RISK, VIOLATION, copy_state

LEAST_COST = Goal({"cost": 1})
PENALTY = 1e9  # So that supply takes any way round before it overloads a link or a hub.
EVERY_OUTCOME = set(product(set(Move) - {Move.NOT_MADE}, ("accepted", "undone")))


class Walk:
    """Random moves on one problem, made one at a time."""

    def __init__(self, problem, seed):
        self.problem, self.encoding = problem, Encoding(problem)
        self.draw, self.random = np.random.default_rng(seed), random_state(seed)
        self.goal, self.scratch = self.encoding.scaled_goal(LEAST_COST), self.encoding.scratch()
        self.current = self.encoding.fresh_state(self.draw)
        self.trial, self.best = copy_of(self.current), copy_of(self.current)
        self.anneal(0, 0.0)

    def anneal(self, count, temperature):
        states = self.current, self.trial, self.best
        instance = self.encoding.instance
        return anneal(instance, self.goal, *states, self.scratch, self.random, np.inf, count, temperature, PENALTY)

    def totals(self, state):
        score(self.encoding.instance, self.goal, state, self.scratch, PENALTY)
        return self.scratch.totals.copy()

    def move(self):
        instance, goal, state, scratch, random = (
            self.encoding.instance,
            self.goal,
            self.trial,
            self.scratch,
            self.random,
        )
        match self.draw.integers(7):
            case 0 | 1:
                return moves.move_sites(instance, goal, state, random)
            case 2:
                return moves.exchange_link(goal, state, random)
            case 3:
                return moves.exchange_places(goal, state, random)
            case 4:
                return moves.retie_all(instance, goal, state, scratch, PENALTY)
        return moves.change_hubs(instance, goal, state, scratch, PENALTY, random)

    def outcomes(self, count, check):
        """Check the state after each move, and again once it is accepted or undone."""
        for _ in range(count):
            if (move := self.move()) != Move.NOT_MADE:
                check(self, self.trial)
                is_accepted = self.draw.random() < 0.5
                source, target = (self.trial, self.current) if is_accepted else (self.current, self.trial)
                copy_state(source, target)
                check(self, target)
                yield move, "accepted" if is_accepted else "undone"
            assert self.totals(self.trial).tolist() == self.totals(self.current).tolist()


def problem_of(project):
    return build_problem(STUDY.inputs(project))


def case(name):
    return netdesign.load(CASES / name).with_settings({"hubs.count": "auto", "accident_rate": 1e-4})


def tiny_problems(count, *, surplus):
    problems = (problem_of(tiny_project(seed, surplus=surplus)) for seed in range(count))
    return [p for p in problems if p.count is None or p.must.sum() <= p.count <= len(p.candidates)]


def check_balanced(walk, state):
    problem, totals = walk.problem, walk.totals(state)
    scored = evaluate(problem, HubDecisions(walk.encoding.tree_of(state), problem.supply - problem.demand))
    assert scored.objectives == pytest.approx({"cost": totals[COST], "risk": totals[RISK]}, rel=1e-9, abs=1e-9)
    assert bool(scored.broken) == (totals[VIOLATION] > 0)


def check_surplus(walk, state):
    totals = walk.totals(state)
    best = with_best_flows(walk.problem, walk.encoding.tree_of(state), LEAST_COST)
    cost = None if totals[VIOLATION] > 0 else pytest.approx(totals[COST], rel=1e-6, abs=1e-9)
    assert (best and best.objectives["cost"]) == cost


def test_the_running_figures_are_evaluates_after_every_kind_of_move():
    made = Counter(Walk(problem_of(case("hubs-18")), 0).outcomes(400, check_balanced))
    for seed, problem in enumerate(tiny_problems(30, surplus=False)):
        made.update(Walk(problem, seed).outcomes(40, check_balanced))
    assert set(made) == EVERY_OUTCOME


def test_with_surplus_the_running_cost_is_that_of_the_best_flows():
    """But for products that share a link's capacity, which the search routes one after the other."""
    problems = [p for p in tiny_problems(40, surplus=True) if p.has_surplus.sum() == 1]
    assert len(problems) > 10
    made = Counter(Walk(problem_of(case("hubs-10-surplus").with_rows("pipelines", [])), 0).outcomes(600, check_surplus))
    for seed, problem in enumerate(problems):
        made.update(Walk(problem, seed).outcomes(40, check_surplus))
    assert set(made) == EVERY_OUTCOME


def with_limited_hubs(project, seed):
    """Of one product, since the search routes several through a hub one after the other."""
    product = project.rows("supply")[0]["product"]
    for table in ("supply", "demand"):
        project = project.with_rows(table, [row for row in project.rows(table) if row["product"] == product])
    total, draw = problem_of(project).demand.sum(), np.random.default_rng(seed)
    sites = [{**row, "capacity": float(total * draw.uniform(0.4, 1.1))} for row in project.rows("sites")]
    return problem_of(project.with_rows("sites", sites).with_rows("pipelines", []))


def test_the_running_figures_heed_the_hubs_capacities():
    made = Counter(Walk(with_limited_hubs(case("hubs-18"), 0), 0).outcomes(400, check_balanced))
    assert set(made) == EVERY_OUTCOME
    for seed in range(4):
        assert list(Walk(with_limited_hubs(case("hubs-10-surplus"), seed), seed).outcomes(60, check_surplus))


@pytest.mark.parametrize("temperature", [0.0, 1e5, 1e9])
def test_the_annealing_loop_leaves_true_states_and_the_score_of_the_best(temperature):
    walk = Walk(problem_of(case("hubs-18")), 1)
    start = walk.totals(walk.current)[COST]
    best_score = walk.anneal(5000, temperature)
    check_balanced(walk, walk.current)
    check_balanced(walk, walk.best)
    assert best_score == walk.totals(walk.best)[COST] < start
