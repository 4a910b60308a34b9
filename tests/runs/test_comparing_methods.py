import json
import runpy

import pytest
from helpers import CASES, ROOT, command
from PIL import Image

from netdesign.runs.method_statistics import method_statistics


def runs_of(**methods):
    """Each method's runs, as their plans' objectives; None for a run with no plan."""
    return [
        {"values": {"method": name}}
        | (
            {"points": points, "trace": [{"seconds": 1.0, "points": points}], "seconds": 2.0, "front": {}}
            | {"status": "feasible"}
            if points
            else {"status": "failed"}
        )
        for name, runs in methods.items()
        for points in runs
    ]


def ranked(wanted, objectives=("cost", "co2"), **methods):
    result = method_statistics(runs_of(**methods), list(methods), objectives, wanted.split(","))
    return result, {row["method"]: row for row in result["methods"]}


def test_the_statistics_and_the_test_are_those_worked_out_by_hand():
    costs = {"slow": range(110, 116), "good": range(100, 106), "near": [n + 0.5 for n in range(100, 106)]}
    result, rows = ranked("cost", ["cost"], **{name: [[[cost]] for cost in own] for name, own in costs.items()})
    assert list(rows) == ["good", "near", "slow"]
    figures = [rows["slow"][key] for key in ("best", "mean", "deviation", "per_cent_from_best", "seconds")]
    assert figures == pytest.approx([110, 112.5, 3.5**0.5, 12.5, 2])
    # 2 of the 924 ways to deal 12 ranks are as one-sided, and Holm doubles the smaller of two.
    assert rows["slow"]["p_value"] == pytest.approx(2 * 2 / 924)
    assert result["verdict"].startswith("good is better than slow, at the 5% level. These runs do not show that good")


def test_fronts_are_measured_on_one_scale():
    result, rows = ranked("pareto", wide=[[[0, 10], [10, 0]]], narrow=[[[4, 6], [5, 5]]], none=[None])
    assert (result["measure"], list(rows)) == ("hypervolume", ["narrow", "wide", "none"])
    assert [rows[name]["mean"] for name in ("narrow", "wide")] == pytest.approx([0.41, 0.21])
    assert rows["none"]["with_plan"] == 0


def test_the_first_objective_in_which_runs_differ_decides():
    assert ranked("cost,co2", a=[[[5, 9]]], b=[[[5, 7]]])[0]["measure"] == "co2"
    result, rows = ranked("cost,co2", a=[[[5, 9]]], b=[[[6, 7]]])
    assert (result["measure"], list(rows)) == ("cost", ["a", "b"])


def test_compromises_are_measured_from_one_ideal():
    _, rows = ranked("compromise", a=[[[10, 30]]], b=[[[12, 20]]])
    assert [(name, row["mean"]) for name, row in rows.items()] == [("b", pytest.approx(0.2)), ("a", 0.5)]


def test_equal_runs_show_no_difference():
    result, rows = ranked("cost", ["cost"], a=[[[0.1 + 0.2]]] * 8, b=[[[0.3]]] * 8)
    assert (rows["a"]["p_value"], "is better than a, at" in result["verdict"]) == (1, False)


def test_the_command_ranks_charts_and_resumes(tmp_path):
    file, chart = tmp_path / "runs.json", tmp_path / "runs.png"
    options = ["--methods=auto@60,ga,spso", "--parameter=members=5", "--parameter=ga.members=4", "--iterations=2"]
    arguments = ["compare", CASES / "dispatch-8", "dispatch", *options, "--jobs=1", "--json", file]
    assert command(*arguments, "--runs=2").returncode == 0
    ended, document = command(*arguments, "--runs=2", "--chart", chart), json.loads(file.read_text("utf-8"))
    assert "6 runs from" in ended.stderr
    assert "% above best" in ended.stdout
    members = [(run["values"]["seed"], run["parameters"].get("members")) for run in document["runs"]]
    assert members == [(seed, size) for seed in (0, 1) for size in (None, 4, 5)]
    assert all(run["curve"][-1][1] == run["value"] == run["points"][0][0] for run in document["runs"])
    assert Image.open(chart).width > 2000
    refused = command("sweep", CASES / "dispatch-8", "dispatch", "--vary=orders.due=1,2", "--json", file)
    assert (refused.returncode, json.loads(file.read_text("utf-8"))) == (2, document)


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("--methods=auto,sa", 'There is no method "sa"'),
        ("--methods=ga@soon", '"soon" is no number of seconds'),
        ("--methods=ga@0", "Give a number of seconds above 0"),
        ("--parameter=cooling=0.9", "None of these methods has the parameter cooling"),
        ("--runs=5000", "from 1 to 2,000 runs"),
    ],
)
def test_a_wrong_comparison_is_refused_before_it_starts(option, message):
    ended = command("compare", CASES / "dispatch-8", "dispatch", option)
    assert (ended.returncode, message in ended.stderr) == (2, True), ended.stderr


def test_a_benchmark_rewrites_its_own_section_of_the_page(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    page, file = runpy.run_module("benchmarks.page"), tmp_path / "page.md"
    file.write_text("# Method\n\n## Figures\n\n### a\n\nold a\n\n### b\n\nold b\n\n### gone\n\nold\n", "utf-8")
    page["write_section"]("a", [page["Row"]("case", "1 s", "2 s", False)], ["b", "a"], file)
    text = file.read_text("utf-8")
    assert text.startswith("# Method\n\n## Figures\n\n### b\n\nold b\n\n### a\n\nOn ")
    assert text.endswith("| case | 1 s | 2 s | NO |\n")
