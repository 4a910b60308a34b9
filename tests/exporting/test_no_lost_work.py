"""Two writers of one file, a project saved over another, damaged files and exports that fail."""

import errno
import os
import subprocess
import sys
import zipfile

import pytest
from helpers import ROOT, command, in_a_row

import netdesign
from netdesign import files
from netdesign.exporting import case_folder
from netdesign.project.scenario import Scenario
from netdesign.project.scenario_edits import with_scenario

# It waits for the word to start, and its slow disk makes the saves of two such writers overlap.
WRITER = """
import os, sys, time
from netdesign.cli.main import app
os.fsync = lambda file: time.sleep(0.02)
print("ready", flush=True)
input()
for number in range(5):
    app(["scenario", sys.argv[1], f"{sys.argv[2]}{number}", "hubs.alpha=0.2"], standalone_mode=False)
"""


@pytest.fixture
def file(tmp_path):
    netdesign.save(in_a_row(), path := tmp_path / "plan.ndp")
    return path


@pytest.fixture
def solved(solved_example, tmp_path):
    netdesign.save(solved_example, path := tmp_path / "plan.ndp")
    return path


def names_in(folder):
    return sorted(file.name for file in folder.iterdir())


def test_two_processes_that_save_at_once_keep_all_of_both(file):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": ROOT}
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, file, name], **pipes) for name in "ab"]
    assert [writer.stdout.readline() for writer in writers] == ["ready\n"] * 2
    for writer in writers:
        print(file=writer.stdin, flush=True)
    assert [writer.communicate(timeout=120)[0].count("Wrote") for writer in writers] == [5, 5]
    assert sorted(each.name for each in netdesign.load(file).scenarios) == [f"{a}{n}" for a in "ab" for n in range(5)]
    assert names_in(file.parent) == ["plan.ndp", "plan.ndp.bak"]


@pytest.mark.parametrize(
    ("words", "module"), [(("solve", "hubs"), "main"), (("failures", "hubs"), "analysis_commands")]
)
def test_a_run_joins_what_was_saved_during_its_solve(file, monkeypatch, words, module):
    def solve(project, request):
        netdesign.save(netdesign.load(file).with_settings({"name": "Edited"}), file)
        return netdesign.solve(project, "hubs", method="exact")

    monkeypatch.setattr(f"netdesign.cli.{module}.solve_with_progress", solve)
    assert command(words[0], file, words[1], "--save").returncode == 0
    assert (netdesign.load(file).setting("name"), len(netdesign.load(file).runs)) == ("Edited", 1)


def test_the_later_of_two_who_loaded_a_file_is_refused(file):
    first, second = netdesign.load(file), netdesign.load(file)
    for name in ("First", "First again"):
        netdesign.save(first.with_settings({"name": name}), file)
    for write in (netdesign.save, netdesign.export):
        with pytest.raises(netdesign.InputError, match="has saved it since it was read"):
            write(second.with_settings({"name": "Second"}), file)
    assert netdesign.load(file).setting("name") == "First again"
    with pytest.warns(UserWarning, match=r"kept as plan\.replaced-1\.ndp"):
        netdesign.save(second, file, overwrite=True)
    assert netdesign.load(file) == second
    assert netdesign.load(file.with_name("plan.replaced-1.ndp")).setting("name") == "First again"


def test_a_writer_that_never_gets_its_turn_says_so(file, monkeypatch):
    monkeypatch.setattr(files, "LOCK_SECONDS", 0)
    with files.locked(file):
        done = command("scenario", file, "dear", "hubs.alpha=0.9")
    assert (done.returncode, "still saving" in done.stderr, netdesign.load(file).scenarios) == (2, True, ())


@pytest.mark.parametrize("words", [("import", "-o"), ("export",)])
def test_a_project_written_over_another_leaves_a_lasting_copy(solved, tmp_path, words):
    before, warnings = solved.read_bytes(), []
    netdesign.export(in_a_row(), tmp_path / "case")
    for _ in range(3):
        done = command(words[0], tmp_path / "case", *words[1:], solved)
        warnings.append((done.returncode, "with 1 run, which was replaced" in done.stderr))
    assert warnings == [(0, True), (0, False), (0, False)]
    assert [copy.read_bytes() for copy in tmp_path.glob("*.replaced-*")] == [before]
    assert netdesign.load(solved).runs == ()


def test_importing_into_a_project_needs_no_copy(file):
    (rows := file.with_name("demand.csv")).write_text("site,product,quantity\nb,fuel,3\n", "utf-8")
    assert command("import", file, rows, "--replace", "-o", file).returncode == 0
    assert names_in(file.parent) == ["demand.csv", "plan.ndp", "plan.ndp.bak"]


def test_a_result_does_not_replace_a_project(file):
    done = command("solve", "example:iran-hubs", "hubs", "--json", file)
    assert (done.returncode, netdesign.load(file)) == (2, in_a_row())


def cut_short(path):
    path.write_bytes(path.read_bytes()[:200])


def with_flipped_bytes(path):
    content = path.read_bytes()
    start = content.index(b"tables.json") + 20
    path.write_bytes(content[:start] + bytes(8) + content[start + 8 :])


def without_its_parts(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("manifest.json", '{"format": "netdesign", "version": 3}')


@pytest.mark.parametrize("damage", [cut_short, with_flipped_bytes, without_its_parts])
def test_a_damaged_file_never_replaces_a_good_backup(tmp_path, damage):
    good, file = with_scenario(in_a_row(), Scenario("dear", ())), tmp_path / "plan.ndp"
    for _ in range(2):
        netdesign.save(good, file)
    damage(file)
    with pytest.warns(UserWarning, match="kept as") as warned:
        netdesign.save(in_a_row(), file)
    assert ["could not be opened" in str(warning.message) for warning in warned] == [True, False]
    assert netdesign.load(tmp_path / "plan.ndp.bak") == netdesign.load(tmp_path / "plan.replaced-2.ndp") == good


@pytest.mark.parametrize("existed", [False, True])
def test_a_case_folder_whose_export_failed_does_not_load(tmp_path, monkeypatch, existed):
    folder, refusals = tmp_path / "case", []
    if existed:
        folder.mkdir()

    def fill_the_disk(file):
        if (folder / "sites.csv").exists():
            with pytest.raises(netdesign.InputError) as refusal:  # As a kill at this moment would leave it.
                netdesign.load(folder)
            refusals.append(str(refusal.value))
            raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch, pytest.raises(netdesign.InputError, match="the disk is full"):
        patch.setattr(os, "fsync", fill_the_disk)
        case_folder.write_case_folder(in_a_row(), folder)
    assert ["its export did not finish" in text for text in refusals] == [True]
    assert list(tmp_path.rglob("*")) == ([folder] if existed else [])
    netdesign.export(in_a_row(), folder)
    assert netdesign.load(folder).tables == in_a_row().tables
