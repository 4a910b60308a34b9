"""The referee, the public sets' readers, and benchmarks in a bare clone."""

import json
import subprocess
import sys

import pytest
from helpers import ROOT

import netdesign
from benchmarks import __main__ as benchmarks
from benchmarks.harness import CASES, Bench
from benchmarks.public_sets import write_cab_case, write_prodhon_case
from netdesign.studies.catalog import STUDIES

# A small case of each study, and the table that holds its decisions.
SMALL = {
    "hubs-8": "flows",
    "routing-8": "routes",
    "distribution-5": "pumping",
    "dispatch-8": "schedule",
    "shipping-8": "calls",
}


def solve_into(bench, case, study, **options):
    project = netdesign.load(case)
    netdesign.export(project, path := bench.scratch / "result.json", run=netdesign.solve(project, study, **options))
    return path, json.loads(path.read_text("utf-8"))


@pytest.mark.parametrize("name", SMALL)
def test_the_referee_accepts_our_plan_but_not_with_a_row_less_or_a_lower_cost(name, tmp_path, capsys):
    bench = Bench(None, tmp_path)
    path, result = solve_into(bench, CASES[name], name.partition("-")[0], method="search", iterations=200)
    assert bench.is_accepted(CASES[name])
    (plan,) = result["plans"]
    for changed in (
        plan | {"tables": plan["tables"] | {SMALL[name]: plan["tables"][SMALL[name]][1:]}},
        plan | {"objectives": plan["objectives"] | {"cost": 0.999 * plan["objectives"]["cost"]}},
    ):
        path.write_text(json.dumps(result | {"plans": [changed]}), "utf-8")
        assert not bench.is_accepted(CASES[name])
    assert "cost is reported as" in capsys.readouterr().err


def test_the_referee_shares_no_code_with_netdesign():
    script = "import sys, benchmarks.referee; print([name for name in sys.modules if name.startswith('netdesign')])"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout == "[]\n"


def test_the_large_cases_are_sound_and_none_is_kept_twice():
    large, small = ({case.name for case in (ROOT / top / "cases").glob("*-*")} for top in ("benchmarks", "tests"))
    assert large and not large & small and set(CASES) == large | small
    findings = [each for name in large for each in netdesign.check(netdesign.load(CASES[name]), name.partition("-")[0])]
    assert [finding for finding in findings if finding.blocks] == []


def test_a_file_in_prodhons_format_becomes_a_case(tmp_path):
    """One depot that costs 100, and one customer, 1.414 away, whose route costs 10."""
    (source := tmp_path / "one.dat").write_text("1 1\n\n1 1\n2 2\n\n70\n140\n17\n100\n10\n0\n", "utf-8")
    case, bench = write_prodhon_case(source, tmp_path / "case"), Bench(None, tmp_path)
    _, result = solve_into(bench, case, "routing")
    assert (result["plans"][0]["objectives"]["cost"], bench.is_accepted(case)) == (100 + 10 + 2 * 142, True)


def test_a_file_in_the_cab_format_becomes_a_case(tmp_path):
    lines = (f"{i} {j} {1e6 * i * (i != j)} {10 * abs(i - j)}\n" for i in (1, 2, 3) for j in (1, 2, 3))
    (source := tmp_path / "cab.txt").write_text("".join(lines), "utf-8")
    case, bench = write_cab_case(source, "CAB2_2_05", tmp_path / "case"), Bench(None, tmp_path)
    _, result = solve_into(bench, case, "hubs")
    assert (result["plans"][0]["objectives"]["cost"], bench.is_accepted(case)) == (pytest.approx(15), True)


@pytest.mark.parametrize("has_folder", [False, True])
def test_a_group_without_its_public_set_is_skipped_and_keeps_its_figures(has_folder, tmp_path, monkeypatch, capsys):
    groups = ["cab", "prodhon-10", "or-tools-10", "routing-decimal", "pyvrp", "panning"]
    monkeypatch.setattr(type(STUDIES["hubs"]), "warm_up", lambda study: None)
    monkeypatch.setattr(benchmarks.page, "write_section", lambda *_: pytest.fail("the page was written"))
    monkeypatch.setattr(sys, "argv", ["benchmarks", *groups, *(["--data", str(tmp_path)] if has_folder else [])])
    assert benchmarks.main() == 0
    skipped = [line for line in capsys.readouterr().out.splitlines() if line.startswith("Skipped")]
    assert [line.split()[1] for line in skipped] == [f"{name}:" for name in groups]
