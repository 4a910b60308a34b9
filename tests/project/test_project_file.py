import json
import zipfile
from dataclasses import replace

import pytest
from helpers import ROOT, in_a_row, with_awkward_names

import netdesign
from netdesign.domain.costs import horizon_cost
from netdesign.project import ndp
from netdesign.project.edits import add_drawn_road, remove_rows, set_cells
from netdesign.project.model import LayerStyle, View
from netdesign.studies.catalog import STUDIES

SAVED = ROOT / "tests" / "projects"


def test_everything_comes_back(solved_example, tmp_path):
    view = View((44.0, 25.0, 63.0, 40.0), (LayerStyle("roads", False, 0.5),), "hubs-1")
    project = add_drawn_road(with_awkward_names(solved_example), [(50.0, 33.0), (51.0, 33.0)])
    project = replace(project, view=view, starting_values=frozenset({"hubs.alpha"}))
    netdesign.save(project, tmp_path / "a.ndp")
    assert netdesign.load(tmp_path / "a.ndp") == project
    assert all(name.endswith(".json") for name in zipfile.ZipFile(tmp_path / "a.ndp").namelist())


@pytest.mark.parametrize("version", range(1, ndp.FORMAT_VERSION + 1))
def test_a_file_of_each_format_version_opens_whole(version, tmp_path):
    project = netdesign.load(SAVED / f"format-{version}.ndp")
    assert len(project.rows("sites")) == 18
    assert project.rows("sites")[0]["note"] == "A column of the user's own"
    assert [(layer.role, layer.label_column) for layer in project.layers] == [
        ("added_roads", None),
        ("background", "name"),
    ]
    assert [run.objective for run in project.runs] == ["compromise", "pareto"]
    assert (project.view.run, project.view.plan, project.view.layers[0].opacity) == ("hubs-2", 1, 0.5)
    for run in project.runs:
        assert not STUDIES[run.study].is_stale(project, run)
        netdesign.export(project, tmp_path / "map.svg", run=run)


def test_a_save_keeps_the_previous_file(tmp_path):
    first, second = in_a_row({"name": "first"}), in_a_row({"name": "second"})
    for project in (first, second):
        netdesign.save(project, tmp_path / "a.ndp")
    assert (netdesign.load(tmp_path / "a.ndp"), netdesign.load(tmp_path / "a.ndp.bak")) == (second, first)


def test_a_failed_save_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    netdesign.save(in_a_row(), path := tmp_path / "a.ndp")
    before = path.read_bytes()

    def full_disk(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(netdesign.InputError, match="the disk is full"):
        netdesign.save(in_a_row({"name": "other"}), path)
    assert path.read_bytes() == before
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("share", [0, 0.01, 0.5, 0.999])
def test_a_cut_file_is_refused_by_name_and_left_alone(tmp_path, share):
    whole = (SAVED / "format-1.ndp").read_bytes()
    (path := tmp_path / "cut.ndp").write_bytes(cut := whole[: int(share * len(whole))])
    with pytest.raises(netdesign.InputError, match=r"cut\.ndp: is cut short"):
        netdesign.load(path)
    assert path.read_bytes() == cut


def test_a_newer_file_is_refused_by_name(tmp_path):
    with zipfile.ZipFile(tmp_path / "new.ndp", "w") as archive:
        archive.writestr("manifest.json", json.dumps({"format": "netdesign", "version": ndp.FORMAT_VERSION + 1}))
    with pytest.raises(netdesign.InputError, match=r"new\.ndp: was saved by a newer netdesign"):
        netdesign.load(tmp_path / "new.ndp")


def test_other_tables_follow_a_renamed_or_removed_site():
    renamed = set_cells(in_a_row(), "sites", {2: {"id": "town"}})
    assert renamed.rows("demand")[0]["site"] == renamed.rows("lanes")[1]["to"] == "town"
    removed = remove_rows(renamed, "sites", {2})
    assert (len(removed.rows("demand")), len(removed.rows("lanes"))) == (0, 1)


def test_capital_costs():
    assert horizon_cost(1000, 10, 0, 365) == 100
    assert horizon_cost(1000, 2, 0.1, 730) == pytest.approx(2 * 576.19, abs=0.01)
