import json
import os
import select
import signal
import subprocess
import sys

import pytest
from helpers import AWKWARD_NAMES, CASES, hard_project, in_a_row, with_awkward_names

import netdesign


def command(*arguments, cwd=None):
    started = [sys.executable, "-m", "netdesign.cli", *map(str, arguments)]
    return subprocess.run(started, capture_output=True, encoding="utf-8", cwd=cwd, check=False)


def test_from_an_example_to_an_exported_run(tmp_path):
    def succeeds(*arguments):
        done = command(*arguments, cwd=tmp_path)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    assert succeeds("examples").startswith("iran-hubs")
    succeeds("examples", "iran-hubs", "case")
    (tmp_path / "area.geojson").write_text(
        '{"type": "Polygon", "coordinates": [[[50,30],[51,30],[51,31],[50,30]]]}', "utf-8"
    )
    assert "1 map layer" in succeeds("import", "case", "area.geojson", "-o", "iran.ndp")
    assert "Reads 18 sites" in succeeds("check", "iran.ndp", "hubs")
    summary = succeeds(
        "solve", "iran.ndp", "hubs", "--set", "count=9", "--objective", "risk,cost", "--save", "--map", "a.png"
    )
    assert "Least risk, then least cost · proven optimal" in summary
    assert "no casualty forecast" in summary
    succeeds("export", "iran.ndp", "result.json", "--run", "hubs-1")
    result = json.loads((tmp_path / "result.json").read_text("utf-8"))
    assert (result["study"], result["status"], len(result["plans"][0]["tables"]["links"])) == ("hubs", "optimal", 8)
    assert result["plans"][0]["bound"] == pytest.approx(result["plans"][0]["objectives"]["cost"])
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert netdesign.load(tmp_path / "iran.ndp").settings["hubs.count"] == 10


def test_a_front_reports_its_measures(tmp_path):
    done = command("solve", CASES / "hubs-iran", "hubs", "--objective", "pareto", "--json", tmp_path / "r.json")
    result = json.loads((tmp_path / "r.json").read_text("utf-8"))
    assert "Hypervolume" in done.stdout
    assert result["front"]["plans"] == len(result["plans"]) == 3
    assert {plan["bound"] for plan in result["plans"]} == {None}


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["solve", "nowhere", "hubs"], 2, "nowhere: there is no such file"),
        (["solve", "{case}", "hub"], 2, 'Did you mean "hubs"?'),
        (["solve", "{case}", "hubs", "--set", "cuont=3"], 2, 'Did you mean "count"?'),
        (["solve", "{case}", "hubs", "--set", "count=2.5"], 2, "must be a whole number"),
        (["solve", "{case}", "hubs", "--objective", "co2"], 2, 'objective cannot be "co2"'),
        (["solve", "{case}", "hubs", "--map", "a.bmp"], 2, "must end in .png"),
        (["solve", "{case}", "hubs", "--save"], 2, "Saving needs a .ndp file"),
        (["solve", "{case}", "hubs", "--set", "count=99"], 3, "only 8 sites may be hubs"),
        (["solve", "{case}", "hubs", "--time-limit", "1e-9"], 4, "No plan was found"),
        (["export", "{case}", "a.png", "--run", "x"], 2, 'no run "x"'),
        (["check", "cut.ndp"], 2, "cut.ndp: is cut short"),
    ],
)
def test_failures_have_a_status_and_a_cause(tmp_path, arguments, status, words):
    (tmp_path / "cut.ndp").write_bytes(b"PK\x03\x04")
    done = command(*(part.format(case=CASES / "hubs-8") for part in arguments), cwd=tmp_path)
    assert (done.returncode, words in done.stderr, "Traceback" in done.stderr) == (status, True, False), done.stderr


def test_check_tells_a_shortage_and_what_is_left_out(tmp_path):
    project = in_a_row(vehicles=[{"id": "v", "role": "trunk", "capacity": 1.0}], supply=[])
    netdesign.export(project, tmp_path / "case")
    done = command("check", tmp_path / "case")
    assert (done.returncode, "fuel is short by 10 t" in done.stderr) == (3, True)
    assert "Leaves out 1 vehicle" in done.stdout


def test_names_are_printed_as_typed(example, tmp_path):
    netdesign.save(with_awkward_names(example), tmp_path / "a.ndp")
    summary = command("solve", tmp_path / "a.ndp", "hubs").stdout
    assert [name for name in AWKWARD_NAMES if name not in summary] == []


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_ctrl_c_on_a_terminal_keeps_the_best_plan(tmp_path):
    netdesign.save(hard_project(), tmp_path / "hard.ndp")
    terminal, far_end = os.openpty()
    arguments = [
        sys.executable,
        "-m",
        "netdesign.cli",
        "solve",
        "hard.ndp",
        "hubs",
        "--time-limit=600",
        "--json=r.json",
    ]
    environment = {**os.environ, "TERM": "xterm", "COLUMNS": "200"}
    with subprocess.Popen(
        arguments, cwd=tmp_path, stdout=subprocess.PIPE, stderr=far_end, env=environment, start_new_session=True
    ) as process:
        seen = b""
        while b"Ctrl-C keeps" not in seen:
            assert select.select([terminal], [], [], 120)[0]
            seen += os.read(terminal, 4096)
        os.killpg(process.pid, signal.SIGINT)
        summary = process.communicate(timeout=60)[0].decode()
    result = json.loads((tmp_path / "r.json").read_text("utf-8"))
    assert (process.returncode, result["status"], result["stopped"]) == (0, "feasible", True)
    assert "Stopped after" in summary


def test_the_engine_loads_no_heavy_library_until_it_solves():
    heavy = "{'PySide6', 'numba', 'ortools', 'pandas', 'matplotlib', 'scipy'}"
    script = f"import sys, netdesign; netdesign.load('example:iran-hubs'); print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
