"""The published methods, and runs that end by a count."""

import time
from functools import cache
from itertools import chain, islice

import numpy as np
import pytest
from helpers import CASES, command, examples, hard_project
from helpers.tiny_cases import TINY
from hypothesis import given
from hypothesis import strategies as st

import netdesign
from netdesign.runs.request import make_request
from netdesign.runs.solve import solve_request
from netdesign.studies.catalog import STUDIES

# With their proven least costs.
SMALL = {
    "routing": ("routing-8", 1624),
    "distribution": ("distribution-5", 4552),
    "dispatch": ("dispatch-8", 2888780),
    "shipping": ("shipping-8", 16609.7),
}
METHODS = [(study.name, name) for study in STUDIES.values() for name in study.methods if study.published_method(name)]


@cache
def small(study):
    return netdesign.load(CASES / SMALL[study][0])


def briefly(study, method, **options):
    length = {"iterations": 400} if method == "sa" else {"iterations": 30, "parameters": {"members": 24}}
    return netdesign.solve(small(study), study, method=method, **(length | options))


def lawful_genes(name, seed):
    """The least, the greatest and random genes of a tiny case, where they give a plan, with their scores."""
    study, project, random = STUDIES[name], TINY[name](seed), np.random.default_rng(seed)
    if any(finding.blocks for finding in netdesign.check(project, name)):
        return
    decoder = study.published.decoder(study.open(study.inputs(project)))
    for genes in [0 * decoder.highest, decoder.highest, *random.random((12, len(decoder.highest))) * decoder.highest]:
        fault, *objectives = decoder.score(genes)
        if not fault:
            yield decoder, genes, objectives


@pytest.mark.parametrize("study", SMALL)
@examples(8)
@given(seed=st.integers(0, 10**6))
def test_a_decoder_scores_a_lawful_plan_as_evaluate_does(study, seed):
    """Over as many cases as it takes to meet fourteen lawful plans."""
    lawful = list(islice(chain.from_iterable(lawful_genes(study, seed + step) for step in range(100)), 14))
    assert len(lawful) == 14
    for decoder, genes, objectives in lawful:
        assert list(decoder.solution(genes).objectives.values()) == pytest.approx(objectives, abs=1e-6)


@pytest.mark.parametrize(("study", "method"), METHODS)
def test_a_method_improves_on_its_start_repeats_with_its_seed_and_claims_nothing(study, method):
    first = briefly(study, method, objective="cost", iterations=1).plans[0].objectives["cost"]
    run, optimum = briefly(study, method, objective="cost"), SMALL[study][1]
    (plan,) = run.plans
    assert (run.status, run.gap, plan.bound, run.time_limit) == ("feasible", None, None, None)
    assert optimum * (1 - 1e-9) <= plan.objectives["cost"] <= 1.4 * optimum
    assert plan.objectives["cost"] < first or first == pytest.approx(optimum, rel=0.02)
    assert briefly(study, method, objective="cost").plans == run.plans


def test_another_seed_or_parameter_gives_another_run():
    choices = ({}, {"seed": 1}, {"parameters": {"members": 24, "f": 0.2}})
    assert len({briefly("shipping", "de", iterations=5, **each).plans[0].objectives["cost"] for each in choices}) == 3


@pytest.mark.parametrize("study", ["routing", "distribution"])
def test_nsga2_takes_every_kind_of_objective(study):
    last, first = STUDIES[study].objective_names[-1], STUDIES[study].objective_names[0]
    points = [plan.objectives for plan in briefly(study, "nsga2", objective="pareto").plans]
    assert len(points) > 1
    assert not [(a, b) for a in points for b in points if a is not b and all(a[key] <= b[key] for key in a)]
    (one,), (other,) = (briefly(study, "nsga2", objective=f"{a},{b}").plans for a, b in ((first, last), (last, first)))
    assert one.objectives[first] < other.objectives[first]
    assert one.objectives[last] > other.objectives[last]
    compromise = briefly(study, "nsga2", objective="compromise")
    assert (len(compromise.plans), compromise.status) == (1, "feasible")
    assert compromise.plans[0].objectives in points


def test_without_a_limit_it_stops_at_its_published_budget_and_with_one_it_goes_on(monkeypatch):
    study = STUDIES["dispatch"]
    scored, decoder = [], type(study.published.decoder(study.open(study.inputs(small("dispatch")))))
    score = decoder.score
    monkeypatch.setattr(decoder, "score", lambda self, genes: scored.append(1) or score(self, genes))
    run = netdesign.solve(small("dispatch"), "dispatch", method="spso")
    assert (run.parameters["members"], run.parameters["generations"], len(scored) - 1) == (40, 200, 40 * 200)
    run = netdesign.solve(small("dispatch"), "dispatch", method="spso", parameters={"generations": 1}, time_limit=0.5)
    assert run.seconds > 0.4


@pytest.mark.parametrize(("study", "method"), [("routing", "nsga2"), ("shipping", "sa")])
def test_stop_keeps_the_best_so_far(study, method):
    told = []
    request = make_request(study, method=method, time_limit=3600)
    run = solve_request(small(study), request, lambda progress: told.append(progress.run), lambda: any(told))
    assert run.stopped
    assert run.plans[0].objectives["cost"] <= next(filter(None, told)).plans[0].objectives["cost"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--method=nsga2"], 'There is no method "nsga2". Use auto, search, exact, ga, ga-mpc, pso or spso.'),
        (["--method=ga", "--parameter=member=9"], 'no parameter "member". Did you mean "members"?'),
        (["--method=ga", "--parameter=crossover=60"], "crossover is 60, but must be at most 1"),
        (["--method=ga", "--parameter=members=few"], 'members "few" is not a number'),
        (["--method=ga", "--parameter=members"], "members is given no value"),
        (["--parameter=members=9"], "Only the published methods have parameters."),
        (["--iterations=0"], "Give a whole number above 0."),
    ],
)
def test_a_wrong_option_is_named(options, message):
    ended = command("solve", CASES / "dispatch-8", "dispatch", *options)
    assert (ended.returncode, message in ended.stderr) == (2, True), ended.stderr


def test_a_published_run_is_saved_whole_and_followed_up(tmp_path):
    run = briefly("dispatch", "pso", follow_up=True)
    netdesign.save(small("dispatch").with_run(run), tmp_path / "a.ndp")
    assert netdesign.load(tmp_path / "a.ndp").runs == (run,)
    assert (run.parameters["c1"], run.iterations, len(run.plans[0].tables["bottlenecks"]) > 0) == (3, 30, True)


@pytest.mark.parametrize(
    ("source", "study"),
    [
        (None, "hubs"),
        ("example:isfahan-routing", "routing"),
        (CASES / "distribution-10", "distribution"),
        ("example:tehran-dispatch", "dispatch"),
        (CASES / "shipping-8", "shipping"),
    ],
)
def test_a_limit_on_iterations_gives_the_same_plan_however_fast_time_passes(source, study, monkeypatch):
    project = netdesign.load(source) if source else hard_project(30)
    first = netdesign.solve(project, study, method="search", iterations=150, seed=3)
    monkeypatch.setattr(time, "perf_counter", lambda real=time.perf_counter: 50 * real())
    assert netdesign.solve(project, study, method="search", iterations=150, seed=3).plans == first.plans
