"""The study in add_on/ is found from outside the package, by processes that have it on their path."""

import os
import subprocess
import sys

import pytest
from helpers import ROOT, command, in_a_row, site
from python_calamine import CalamineWorkbook

import netdesign

IN_THE_WINDOW = """
from helpers.driver import choose, click
from netdesign_desktop.app import start
app, window = start("a.ndp")
choose(window.study.studies, "Nearest depot")
window.runner.finished.connect(lambda run: app.exit())
window.runner.failed.connect(print)
click(window.study.run_button)
app.exec()
print(list(window.study.form.editors)[0], window.results.model.rowCount(), [x.title for x in window.map.scene.shown])
"""
ON_THE_COMMAND_LINE = """
from helpers import command
for line in (
    "solve a.ndp nearest --set fare=3 --save --map map.html --map map.svg",
    "export a.ndp report.html --report",
    "export a.ndp plan.xlsx",
    "export a.ndp plan.geojson",
    "failures a.ndp nearest",
):
    ended = command(*line.split())
    print(ended.returncode, ended.stdout, ended.stderr)
"""
IN_PYTHON = """
import netdesign
run = netdesign.solve(project := netdesign.load("a.ndp"), "nearest")
routes, costs = netdesign.layers(project, run)["routes"], run.plans[0].frame("costs")
print(netdesign.graph(project, run).edges, routes["km"].tolist(), costs["cost"].tolist())
"""


@pytest.fixture
def with_add_on(tmp_path):
    sites = [site("a", "depot", (53.0, 33.0)), site("b", "depot", (54.0, 33.0)), site("c", at=(54.1, 33.0))]
    netdesign.save(in_a_row(sites=sites), tmp_path / "a.ndp")
    path = os.pathsep.join([str(ROOT / "tests"), str(ROOT / "tests" / "add_on"), os.environ.get("PYTHONPATH", "")])

    def run(code):
        options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": path}, "timeout": 200, "text": True}
        ended = subprocess.run([sys.executable, "-c", code], capture_output=True, **options)
        assert (ended.returncode, "Traceback" in ended.stderr) == (0, False), ended.stderr
        return ended.stdout

    return run


def test_it_appears_in_the_window(with_add_on):
    printed = with_add_on(IN_THE_WINDOW)
    assert (printed.startswith("nearest.fare 1 "), "'Legs'" in printed) == (True, True)


def test_it_appears_on_the_command_line_and_in_the_exports(with_add_on, tmp_path):
    printed = with_add_on(ON_THE_COMMAND_LINE)
    assert "Nearest depot · Least cost · proven optimal" in printed
    assert "The nearest study does not offer this: failures." in printed
    for name, text in (
        ("map.html", "Shortest leg"),
        ("report.html", "from its nearest depot"),
        ("plan.geojson", '"in_use": true, "from": null'),
        ("plan.geojson", '"from": "b", "to": "c", "km": 10.0'),
    ):
        assert text in (tmp_path / name).read_text("utf-8")
    assert CalamineWorkbook.from_path(tmp_path / "plan.xlsx").get_sheet_by_name("Legs").to_python()[-1] == [
        "b",
        "c",
        10,
    ]
    without = command("check", tmp_path / "a.ndp")
    assert (without.returncode, '"nearest", which is not installed' in without.stderr) == (2, True)


def test_it_appears_in_the_python_interface(with_add_on):
    assert with_add_on(IN_PYTHON) == "[('b', 'c')] [10.0] [20.0]\n"
