import re
import runpy
import shlex
import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import geopandas
import pytest
import shapely
from helpers import ROOT, command
from netdesign_desktop.dialogs.manual import anchor_of
from netdesign_manual import CONTENTS

import netdesign
from netdesign.analysis.source_edits import with_plan_as_today
from tools import make_reference

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FOLDERS = {
    "netdesign": "netdesign",
    "desktop": "netdesign_desktop",
    "resources": "netdesign_resources",
    "docs": "netdesign_manual",
}


def test_a_wheel_holds_every_module_and_resource(tmp_path):
    litter = shutil.ignore_patterns("__pycache__")
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=litter)
    for name in ("pyproject.toml", "setup.py", "README.md", "LICENSE", "NOTICE.md"):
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


@pytest.mark.parametrize("page", make_reference.PAGES)
def test_the_reference_is_up_to_date(page):
    assert (ROOT / "docs" / page).read_text("utf-8") == make_reference.PAGES[page]()


def test_links_lead_somewhere():
    pattern = re.compile(r"\]\((?!http)([^)#]*)#?([^)]*)")
    links = [(page, name, anchor) for page in PAGES for name, anchor in pattern.findall(page.read_text("utf-8"))]
    assert len(links) > len(PAGES)
    for page, name, anchor in links:
        target = page.parent / (name or page.name)
        assert target.exists(), (page.name, name)
        headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE) if anchor else []
        assert not anchor or anchor in map(anchor_of, headings), (page.name, name, anchor)


def test_the_readme_and_the_help_window_list_every_page():
    listed = re.findall(r"^\| \[.*\(docs/(.*)\.md\)", PAGES[0].read_text("utf-8"), re.MULTILINE)
    assert (listed, set(listed)) == (list(CONTENTS), {page.stem for page in PAGES[1:]})


def commands_in(page):
    blocks = re.findall(r"^```\w*\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)
    return [
        shlex.split(line, comments=True)[1:] for line in "".join(blocks).splitlines() if line.startswith("netdesign ")
    ]


@pytest.mark.parametrize("page", list(filter(commands_in, PAGES)), ids=lambda page: page.name)
def test_the_commands_of_a_page_run(page, solved_example, tmp_path, monkeypatch):
    """As written, but ended early. The files that they start from are made first."""
    monkeypatch.chdir(tmp_path)
    project = solved_example
    if example := {"dispatch": "tehran-dispatch", "shipping": "gulf-shipping"}.get(page.stem):
        project = netdesign.load(f"example:{example}")
        project = project.with_run(netdesign.solve(project, page.stem, method="search", iterations=20))
    netdesign.save(with_plan_as_today(project, project.runs[0], 0), "plan.ndp")
    if page.stem == "importing":
        netdesign.export(project, "data.xlsx")
        Path("demand.csv").write_text("site,product,quantity\n{site},{product},5\n".format(**project.rows("demand")[0]))
        geopandas.GeoSeries([shapely.box(50, 30, 55, 35)], crs=4326).to_file("provinces.shp.zip")
        Path("provinces.shp.zip").rename("provinces.zip")
        geopandas.GeoSeries([shapely.LineString([(50, 30), (51, 31)])], crs=4326).to_file("roads.gpkg")
    for arguments in commands_in(page):
        iterations = {"methods": 2, "distribution": 1000}.get(page.stem, 400)
        early = [f"--iterations={iterations}"] * ("--time-limit" in arguments)
        early += ["--runs=1", "--jobs=1"] * ("--runs" in arguments)
        ended = command(*arguments, *early)
        assert ended.returncode == 0, (arguments, ended.stderr)
        assert all(Path(word).stat().st_size for word in arguments if re.fullmatch(r"\w+\.[a-z]{3,4}", word))


def test_the_debian_package_has_its_programs_menu_entry_and_file_type(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "installer")
    (bundle := tmp_path / "bundle").mkdir()
    (bundle / "libxcb-cursor.so.0").touch()
    runpy.run_module("packages")["lay_out_debian"](bundle, tmp_path / "root", "amd64")
    control, share = (tmp_path / "root/DEBIAN/control").read_text("utf-8"), tmp_path / "root/usr/share"
    assert ("libegl1" in control, "libxcb-cursor0" in control) == (True, False)
    entry = dict(
        line.split("=") for line in (share / "applications/netdesign.desktop").read_text("utf-8").splitlines()[1:]
    )
    assert (tmp_path / "root/usr/bin" / entry["Exec"].removesuffix(" %f")).is_symlink()
    assert f'type="{entry["MimeType"].rstrip(";")}"' in (share / "mime/packages/netdesign.xml").read_text("utf-8")
    assert list(share.rglob(f"{entry['Icon']}.svg"))


def test_bootstrap_prints_the_command_when_it_may_not_install(monkeypatch, capsys):
    bootstrap = runpy.run_path(str(ROOT / "installer" / "bootstrap.py"))
    monkeypatch.setattr("os.geteuid", lambda: 1000, raising=False)
    assert not bootstrap["install_system_packages"](["libegl1", "libgl1"], "for the window")
    assert "sudo apt-get install libegl1 libgl1" in capsys.readouterr().out
