"""The search's own sums against `evaluate`."""

import numpy as np
import pytest
from oracles.dispatch import as_project, random_tables

from netdesign.solving.budget import Budget
from netdesign.solving.compiled import random_state
from netdesign.studies.catalog import STUDIES
from netdesign.studies.dispatch.plan import evaluate
from netdesign.studies.dispatch.problem import build_problem
from netdesign.studies.dispatch.solve.nearest_depot import nearest_depot_plan
from netdesign.studies.dispatch.solve.relaxation.prices import Pricing
from netdesign.studies.dispatch.solve.search.anneal import Chain
from netdesign.studies.dispatch.solve.search.moves import KEPT, MOVES, UNDONE
from netdesign.studies.dispatch.solve.search.state import STRIDE, compiled_problem
from netdesign.studies.dispatch.solve.tanker_shares import needed_pools


def random_problem(seed, counts):
    """Its sequences are long enough to have several checkpoints."""
    tables = random_tables(seed, 5 * STRIDE)
    tables["vehicles"] = [row | {"count": count} for row, count in zip(tables["vehicles"], counts, strict=True)]
    if seed > 4:  # Night hours, which put orders off but refuse none.
        nights = [{"opens": 200.0 + 50 * n, "closes": 100.0 + 20 * n} for n in range(4)]
        tables["sites"] = [row | night for row, night in zip(tables["sites"], nights, strict=True)]
    return build_problem(STUDIES["dispatch"].inputs(as_project(tables)))


def decisions_of(chain):
    return chain.plan().sequence.tolist(), chain.plan().tankers.tolist()


@pytest.mark.parametrize(
    ("seed", "counts"), [(1, (5, 3, 3)), (2, (4, 2, 2)), (3, (5, 3, None)), (4, (4, None, 2)), (5, (9, 9, 9))]
)
def test_the_running_cost_is_evaluates_after_every_kind_of_move(seed, counts):
    problem = random_problem(seed, counts)
    first = nearest_depot_plan(problem, needed_pools(problem))
    scale = evaluate(problem, first).objectives["cost"] / len(problem.orders)
    pricing = Pricing(problem, 600, scale)
    pricing.improve(Budget.of(0), lambda bound: None)
    chain = Chain(compiled_problem(problem), pricing.advice(), random_state(seed))
    chain.start_from(first)
    for heat in scale * np.tile(np.geomspace(10, 0.001, 500), 6):
        before, kept = decisions_of(chain), chain.tally[:, KEPT].sum()
        chain.move(1, heat)
        figures = evaluate(problem, chain.plan())
        assert (chain.cost, figures.broken) == (pytest.approx(figures.objectives["cost"], rel=1e-9), ())
        assert chain.tally[:, KEPT].sum() > kept or decisions_of(chain) == before
    assert [kind for kind, made in zip(MOVES, chain.tally, strict=True) if not (made[KEPT] and made[UNDONE])] == []
    assert chain.best_cost == pytest.approx(evaluate(problem, chain.best_plan()).objectives["cost"], rel=1e-9)
