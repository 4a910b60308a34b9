"""What we assume of parts of OR-Tools and numba that are no public interface. A new release may break any of these."""

import logging
import math
import os
import time

import numba
import numpy as np
import pytest
from helpers import CASES
from numba.core.errors import NumbaError
from ortools.sat.python import cp_model
from pybind11_abseil import status

import netdesign
from netdesign.solving import or_tools
from netdesign.solving.budget import Budget
from netdesign.solving.clock import counter, counting
from netdesign.solving.compiled import compiled
from netdesign.solving.goals import Goal, SolverError
from netdesign.solving.milp import ONE_ROW, Programme
from netdesign.solving.muting import native_errors_muted

COST = Goal({"cost": 1})


def cover(need=7, *, high=9):
    """Trucks of 2 t cost 3, and those of 5 t cost 7. For 7 t the least is 10, and 9.8 without integers."""
    programme = Programme()
    trucks = programme.variables(np.ones(2, bool), high=high, integer=True)
    programme.require(ONE_ROW, (np.array([2, 5]), trucks), low=need)
    programme.charge("cost", (np.array([3, 7]), trucks))
    return programme


def market_split(rows, columns):
    """Small, and hard to prove. Its optimum is at least 1,000."""
    programme, weights = Programme(), np.random.default_rng(0).integers(1, 100, (rows, columns))
    each = np.ones(rows, bool)
    chosen = programme.variables(np.ones(columns, bool), integer=True)
    over, under = (programme.variables(each, high=math.inf) for _ in range(2))
    programme.equate(each, (weights, chosen[None]), (-1, over), (1, under), to=weights.sum(axis=1) // 2)
    programme.charge("cost", (1, over), (1, under), (1000, programme.variables(ONE_ROW, low=1)))
    return programme


def failing_with(monkeypatch, message):
    def solve(*_):
        raise status.StatusNotOk(status.Status(status.StatusCode.INVALID_ARGUMENT, message))

    monkeypatch.setattr(or_tools.core, "solve", solve)


def test_the_core_solves_a_linear_programme_with_its_duals():
    answer = cover().relaxation(COST, Budget.of(60), 10)
    assert answer.values == pytest.approx([0, 1.4, 0])
    assert answer.duals == pytest.approx([1.4, 0])
    assert 9.8 * (1 - 1e-6) < answer.bound < 9.8


def test_the_core_finds_and_proves_the_optimum_below_a_cutoff():
    answer = cover().solve(COST, Budget.of(60), to_beat=12)
    assert (*answer.values, answer.bound) == pytest.approx([1, 1, 0, 10])


@pytest.mark.parametrize("to_beat", [9.9, 10, 10 + 1e-9])
@pytest.mark.parametrize("hunt", [False, True])
def test_a_solve_that_ends_at_its_cutoff_proves_it(to_beat, hunt):
    answer = cover().solve(COST, Budget.of(60), to_beat=to_beat, hunt=hunt)
    assert (answer.values, answer.bound) == (None, pytest.approx(to_beat))


def test_both_solvers_prove_that_there_is_no_solution():
    programme = cover(high=0)
    assert programme.solve(COST, Budget.of(60)).bound == math.inf
    assert programme.relaxation(COST, Budget.of(60), 10).bound == math.inf


@pytest.mark.parametrize("cuts_pay", [False, True])
def test_scip_knows_our_parameters_and_takes_priorities(cuts_pay):
    programme = Programme(cuts_pay=cuts_pay)
    one = programme.variables(np.ones(2, bool), integer=True)
    programme.require(ONE_ROW, (1, one), low=1)
    programme.charge("cost", (np.array([2, 1]), one))
    programme.branch_first_on(one[:1], one[1:])
    assert programme.optimum(COST, Budget.of(60)) == pytest.approx([0, 1, 0])


def test_scips_log_tells_its_bound_while_it_runs_and_an_interrupt_ends_it():
    bounds, started = [], time.perf_counter()
    budget = Budget.of(120).until(lambda: len(bounds) > 3)
    answer = market_split(6, 50).solve(COST, budget, to_beat=2000, on_bound=bounds.append)
    assert time.perf_counter() - started < 60
    assert len(bounds) > 3
    # The column beside it holds the best solution, which is dearer.
    assert max(bounds) == pytest.approx(1000, rel=1e-6) and max(bounds) <= answer.bound


def test_scip_counts_its_nodes_and_keeps_to_a_limit_on_them():
    def counted_work():
        with counting(lambda: False):
            answer = market_split(6, 50).solve(COST, Budget.of(0.2), to_beat=2000)
            return counter().seconds, answer.values.tolist()

    first = counted_work()
    assert 0.15 < first[0] < 0.3
    assert counted_work() == first


def test_scip_prints_nothing(capfd):
    cover().solve(COST, Budget.of(60), to_beat=12)
    assert tuple(capfd.readouterr()) == ("", "")


def test_standard_error_comes_back_when_the_last_solver_ends(capfd):
    with native_errors_muted():
        with native_errors_muted():
            os.write(2, b"inner")
        os.write(2, b"outer")
    os.write(2, b"after")
    assert capfd.readouterr().err == "after"


@pytest.mark.parametrize("programme", [cover(math.nan), cover(high=-1)], ids=["not a number", "inverted bounds"])
def test_a_malformed_model_is_raised_and_not_taken_for_unproven(programme):
    with pytest.raises(SolverError):
        programme.solve(COST, Budget.of(60))
    with pytest.raises(SolverError):
        programme.relaxed_bound(COST, Budget.of(60), 10)


def test_a_model_that_cp_sat_refuses_is_raised(monkeypatch):
    solve = cp_model.CpSolver.solve

    def with_an_overflow(solver, model, *more):
        model.add(2**40 * model.new_int_var(0, 2**40, "") + model.new_bool_var("") >= 1)
        return solve(solver, model, *more)

    monkeypatch.setattr(cp_model.CpSolver, "solve", with_an_overflow)
    with pytest.raises(SolverError, match="overflow"):
        netdesign.solve(netdesign.load(CASES / "dispatch-8"), "dispatch", method="exact")


def test_numerical_trouble_is_logged_and_proves_nothing(monkeypatch, caplog):
    failing_with(monkeypatch, "SCIP error code -6 (file 'gscip.cc', line 1) on 'SCIPsolve(scip_)'")
    with caplog.at_level(logging.WARNING):
        answer = cover().solve(COST, Budget.of(60), to_beat=12)
    assert (answer.values, answer.bound, "SCIP gave up" in caplog.text) == (None, 0, True)


def test_an_optimum_that_mathopt_drops_at_the_cutoff_is_a_proof(monkeypatch):
    failing_with(
        monkeypatch,
        "primal feasible solution expected, but not found; inconsistent termination reason TERMINATION_REASON_OPTIMAL",
    )
    assert cover().solve(COST, Budget.of(60), to_beat=10).bound == pytest.approx(10)


def first_of(arrays):
    return arrays[0][0]


def test_compiled_loops_count_no_references_and_so_cannot_allocate():
    options = compiled(first_of).targetoptions

    def counts_references(**changes):
        function = numba.jit(**options | changes)(first_of)
        assert function((np.ones(1), np.ones(1))) == 1
        return "NRT_" in function.inspect_llvm(function.signatures[0])

    assert (counts_references(), counts_references(_nrt=True)) == (False, True)
    with pytest.raises((NumbaError, RuntimeError), match="NRT"):
        numba.jit(**options)(lambda: np.zeros(3).sum())()
