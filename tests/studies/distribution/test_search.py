"""The search's running figures against `evaluate`, move by move."""

from collections import Counter
from itertools import product

import numpy as np
import pytest
from oracles.distribution import as_project, random_tables, with_site_rules

from netdesign.solving.goals import Goal
from netdesign.studies.catalog import STUDIES
from netdesign.studies.distribution.nodes import DAILY, TANK
from netdesign.studies.distribution.plan import evaluate
from netdesign.studies.distribution.problem import build_problem
from netdesign.studies.distribution.solve.search import moves
from netdesign.studies.distribution.solve.search.anneal import Chain
from netdesign.studies.distribution.solve.search.ruin import MOST_RUINED
from netdesign.studies.distribution.solve.search.setup import Search
from netdesign.studies.distribution.solve.search.state import CHANGES, CLEANING, COST, IN_ALL, MISSED

HEAT = 0.3  # Above the search's own, so that plans keep changing.


def random_search(seed):
    """With tanks whose holding costs differ widely, so that shifting stock can pay."""
    tables, random = random_tables(seed), np.random.default_rng(seed)
    if seed >= 12:
        tables = with_site_rules(tables, seed)
    for tank in tables["storage"]:
        tank["holding_cost"] = int(random.choice([0, 1, 12]))
    return Search(build_problem(STUDIES["distribution"].inputs(as_project(tables, seed % 2))))


def outcomes_of_moves(search, chain):
    """After each move: its kind, and whether it was kept. None if it changed nothing."""
    net, state, guide, ruined = search.network, chain.state, chain.guide, np.zeros(MOST_RUINED + 1, np.int64)
    for kind, day in product((DAILY, TANK), range(1, net.days + 1)):
        before = state.amount.copy()
        moves.serve_day(net, state, guide, kind, day)
        yield "day", True if (state.amount != before).any() else None
    makers = {
        "shift": lambda: any(moves.shift_to_cheaper_tank(net, state, guide) for _ in range(100)),
        "ruin": lambda: moves.ruin_and_recreate(net, state, guide, search.load_cost, ruined),
        "order": lambda: moves.serve_order(net, state, guide, net.orders[np.argmin(state.slack[net.orders, IN_ALL])]),
    }
    for turn, (kind, make) in product(range(60), makers.items()):
        before, value = state.amount.copy(), moves.value(net, state, guide, state.sums[CLEANING])
        if turn % 3 == 0:  # A shift nearly always pays, so some moves are held to a value that none can reach.
            value = -np.inf
        make()
        has_changes = state.counts[CHANGES] > 0
        is_kept = moves.judge(net, state, guide, value, HEAT * search.load_cost, search.problem.usual_load)
        assert is_kept or state.amount == pytest.approx(before)
        yield kind, is_kept if has_changes else None


def test_the_running_figures_equal_evaluate_after_every_kind_of_move():
    made, seen = Counter(), Counter()
    for search in map(random_search, range(18)):
        problem = search.problem
        guide = search.guide(Goal({"uncovered": 1}), np.ones(len(problem.limit), bool), None, (0,))
        chain = Chain(search, guide, lambda _: None)
        for kind, is_kept in outcomes_of_moves(search, chain):
            found, sums = evaluate(problem, chain.decisions()), chain.state.sums
            # The search leaves building to its caller, and credits the holding of a stock that is below 0.
            credit = np.minimum(found.stock[:, 1:], 0).sum(axis=1) @ problem.nodes.holding
            running = sums[COST] + sums[CLEANING] + found.costs["building"] - credit
            assert running == pytest.approx(found.objectives["cost"])
            assert sums[CLEANING] == found.costs["cleaning"]
            assert sums[MISSED] / problem.total_ordered == pytest.approx(found.objectives["uncovered"], abs=1e-9)
            assert chain.is_valid == (not found.broken)
            made[kind, is_kept] += 1
            seen.update([chain.is_valid, *(item for item, cost in found.costs.items() if cost)])
    assert set(made) >= {("day", True), *product(("shift", "ruin", "order"), (True, False))}
    assert set(seen) == {True, False, *found.costs}
