import re
import runpy
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest
from helpers import ROOT

import netdesign

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FOLDERS = {"netdesign": "netdesign", "desktop": "netdesign_desktop", "resources": "netdesign_resources"}


def test_a_wheel_holds_every_module_and_resource(tmp_path):
    litter = shutil.ignore_patterns("__pycache__")
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=litter)
    for name in ("pyproject.toml", "README.md", "LICENSE", "NOTICE.md"):
        shutil.copy(ROOT / name, tmp_path)
    wanted = {
        f"{package}/{file.relative_to(tmp_path / folder).as_posix()}"
        for folder, package in FOLDERS.items()
        for file in (tmp_path / folder).rglob("*")
        if file.is_file()
    }
    build = "from setuptools.build_meta import build_wheel; build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=tmp_path, check=True, capture_output=True)
    assert wanted - set(zipfile.ZipFile(next((tmp_path / "dist").glob("*.whl"))).namelist()) == set()


def test_the_version_is_told_alike():
    assert tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"] == netdesign.__version__


def test_the_reference_is_up_to_date():
    reference = runpy.run_path(str(ROOT / "docs" / "make_reference.py"))["reference"]
    assert (ROOT / "docs" / "reference.md").read_text("utf-8") == reference()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(re.search("```python(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL)[1], {})
    assert netdesign.load("iran.ndp").runs[0].status == "optimal"
    assert (tmp_path / "plan.png").exists()


def test_bootstrap_prints_the_command_when_it_may_not_install(monkeypatch, capsys):
    bootstrap = runpy.run_path(str(ROOT / "installer" / "bootstrap.py"))
    monkeypatch.setattr("os.geteuid", lambda: 1000, raising=False)
    assert not bootstrap["install_system_packages"](["libegl1", "libgl1"], "for the window")
    assert "sudo apt-get install libegl1 libgl1" in capsys.readouterr().out
