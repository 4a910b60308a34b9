"""Exported models are read back by another reader, and solved."""

import numpy as np
import pytest
from helpers import CASES, command
from helpers.tiny_cases import first_solvable
from ortools.linear_solver.python import model_builder

import netdesign
from netdesign.solving.goals import Goal
from netdesign.solving.milp import Programme
from netdesign.solving.model_files import as_lp
from netdesign.studies.catalog import STUDIES


def optimum_of(file):
    model, solver = model_builder.Model(), model_builder.Solver("scip")
    assert model.import_from_mps_file(str(file))
    solver.set_solver_specific_parameters("limits/gap = 0")
    assert solver.solve(model) == model_builder.SolveStatus.OPTIMAL
    return solver.objective_value


@pytest.mark.parametrize("seed", [1, 30])
@pytest.mark.parametrize("study", STUDIES)
def test_the_model_has_the_proven_optimum(study, seed, tmp_path):
    project, run = first_solvable(study, seed)
    netdesign.save(project, tmp_path / "a.ndp")
    best = run.plans[0].objectives
    limits = [f"--limit=uncovered={best['uncovered'] + 1e-9}"] if "uncovered" in best else []
    assert command("model", tmp_path / "a.ndp", study, tmp_path / "a.mps", "--objective=cost", *limits).returncode == 0
    assert optimum_of(tmp_path / "a.mps") == pytest.approx(best["cost"], rel=1e-7)


def test_an_lp_file_holds_the_same_model_with_all_its_digits():
    programme, one = Programme(), np.array(True)
    trips = programme.variables(one, high=4.5, integer=True, name="trips")
    stock = programme.variables(one, low=-np.inf, high=np.inf, name="stock")
    programme.require(one, (1 / 3, trips), (-1, stock), low=1, high=2)
    programme.charge("cost", (123456789.5, trips))
    assert " ".join(as_lp(programme.for_file(Goal({"cost": 1}))).split()) == (
        "Minimize objective: + 123456789.5 trips_0 + 0.0 stock_1 Subject To "
        "r0: + 0.3333333333333333 trips_0 - 1.0 stock_1 >= 1.0 r1: + 0.3333333333333333 trips_0 - 1.0 stock_1 <= 2.0 "
        "Bounds 0.0 <= trips_0 <= 4.0 -inf <= stock_1 <= +inf Generals trips_0 End"
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([CASES / "hubs-8", "hubs", "a.txt"], "must end in .mps or .lp"),
        ([CASES / "hubs-8", "hubs", "a.lp", "--objective=pareto"], "A model has one objective. Choose cost or risk."),
        ([CASES / "hubs-8", "hubs", "a.lp", "--limit=co2=1"], 'there is no objective "co2"'),
        ([CASES / "hubs-8", "hubs", "a.lp", "--limit=risk=low"], 'risk "low" is not a number'),
        (["example:tehran-dispatch", "dispatch", "a.lp"], "Keep fewer orders"),
        (["example:isfahan-routing", "routing", "a.lp"], "Keep about ten customers"),
    ],
)
def test_a_model_that_cannot_be_written_says_why(arguments, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ended = command("model", *arguments)
    assert (ended.returncode, message in ended.stderr, list(tmp_path.glob("a.*"))) == (2, True, []), ended.stderr
