"""docs/python.md is true."""

import inspect
import re
import subprocess
import sys

from helpers import ROOT

import netdesign

PAGE = (ROOT / "docs" / "python.md").read_text("utf-8")


def test_the_worked_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    made = {}
    exec("\n".join(re.findall("```python(.*?)```", PAGE, re.DOTALL)), made)
    assert netdesign.load("iran.ndp").runs[0].status == "optimal"
    assert "infeasible gasoil is short by" in capsys.readouterr().out
    assert made["grown"].rows("sites")[-1] == {
        "id": "bam",
        "name": "Bam",
        "kind": "customer",
        "lon": 58.36,
        "lat": 29.11,
    }
    assert set(made["by_mode"].index) == {"pipeline", "truck"}
    assert "refinery" in {made["gasoil"].nodes[site]["kind"] for site in made["upstream"]}
    assert made["runs"]["cost"].is_monotonic_increasing and len(made["runs"]) == 2
    assert (tmp_path / "plan.png").exists()
    assert "Riskiest routes" in (tmp_path / "plan.html").read_text("utf-8")


def test_every_public_name_is_described_with_its_arguments():
    rows = dict(re.findall(r"^\| `(\w+)\((.*?)\)` \|", PAGE, re.MULTILINE))
    functions = {name for name in netdesign.__all__ if inspect.isfunction(getattr(netdesign, name))}
    assert [name for name in set(netdesign.__all__) - functions if f"`{name}`" not in PAGE] == []
    described = {name: re.findall(r"(?:^|, )(\w+)", rows[name]) for name in functions - {"sweep"}}
    assert described == {name: list(inspect.signature(getattr(netdesign, name)).parameters) for name in described}


def test_importing_and_editing_load_no_slow_library():
    script = (
        "import sys, netdesign; netdesign.Project().with_rows('sites', [{'id': None}]);"
        "print({'pandas', 'geopandas', 'networkx', 'folium', 'numba', 'ortools', 'matplotlib'} & set(sys.modules))"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "set()\n"
    )
