"""The search's running cost is the one that `evaluate` gives."""

from collections import Counter

import numpy as np
import pytest
from oracles.shipping import as_project, random_case

from netdesign.solving.compiled import random_state
from netdesign.studies.shipping import STUDY
from netdesign.studies.shipping.plan import evaluate
from netdesign.studies.shipping.problem import build_problem
from netdesign.studies.shipping.solve.decoder import ShippingDecoder
from netdesign.studies.shipping.solve.search.anneal import make_move, undo_move
from netdesign.studies.shipping.solve.search.chain import Chain
from netdesign.studies.shipping.solve.search.moves import EVERY_KIND
from netdesign.studies.shipping.solve.search.state import total_cost

KINDS = [1 << bit for bit in range(EVERY_KIND.bit_length())]
SEEDS = range(12)


def random_problem(seed):
    """The oracle's case over twice the days, with twice the fleet, and a shortage cost that differs by the day."""
    options, tables = random_case(seed)
    later = [
        row | {"day": row["day"] + 6, "quantity": 1.5 * row["quantity"], "shortage_cost": 20 + 3 * row["day"]}
        for row in tables["demand"]
    ]
    tables["demand"] += later
    tables["vehicles"] = [row | {"count": 2, "max_km": 150 if seed % 3 else None} for row in tables["vehicles"]]
    tables["supply"][0]["quantity"] *= 2
    options |= {"days": 12, "shipping.whole_cargoes": "true" if seed % 2 else "false"}
    return build_problem(STUDY.inputs(as_project(options, tables)))


def assert_lawful_at(cost, problem, decisions):
    found = evaluate(problem, decisions)
    assert (found.objectives["cost"], found.broken) == (pytest.approx(cost), ())


def test_the_running_cost_is_right_after_every_kind_of_move_kept_or_undone():
    made, shortage_rules = Counter(), set()
    for seed in SEEDS:
        problem, coin = random_problem(seed), np.random.default_rng(seed)
        chain = Chain(problem, random_state(seed))
        arrays = problem.ports, problem.fleet, chain.state
        shortage_rules.add(problem.ports.is_backlog)
        for _ in range(400):
            before = chain.plan()
            kinds, count, is_lawful = make_move(*arrays, chain.labels, chain.random, chain.changed)
            has_changed = chain.plan() != before
            if is_lawful:
                assert_lawful_at(total_cost(chain.state), problem, chain.plan())
            is_kept = is_lawful and coin.random() < 0.5
            if not is_kept:
                undo_move(*arrays, chain.changed, count)
                assert chain.plan() == before
                assert_lawful_at(total_cost(chain.state), problem, before)
            made.update((kind, is_kept) for kind in KINDS if kind & kinds and has_changed)
    assert set(made) == {(kind, is_kept) for kind in KINDS for is_kept in (False, True)}
    assert shortage_rules == {False, True}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_chain_knows_the_cost_of_its_best_plan_and_of_its_starts(seed):
    problem = random_problem(seed)
    chain = Chain(problem, random_state(seed))
    for _ in range(5):
        chain.step(5.0, 0.001)
    assert_lawful_at(chain.best_cost, problem, best := chain.best_plan())
    chain.start_from(best)
    assert_lawful_at(total_cost(chain.state), problem, best)
    chain.start_with_tours_passed_on(best, np.random.default_rng(seed))
    assert_lawful_at(total_cost(chain.state), problem, chain.plan())


@pytest.mark.parametrize("seed", SEEDS)
def test_any_genes_give_a_lawful_plan_at_the_cost_that_they_score(seed):
    decoder = ShippingDecoder(problem := random_problem(seed))
    for genes in np.random.default_rng(seed).random((20, len(decoder.highest))):
        _, cost = decoder.score(genes)
        assert_lawful_at(cost, problem, decoder.solution(genes).decisions)
