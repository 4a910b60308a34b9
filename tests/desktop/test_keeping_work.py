import errno
import subprocess
import sys

import pytest
from helpers import ROOT, in_a_row
from helpers.driver import answer, name_file, type_into
from netdesign_desktop.document.autosave import abandoned_copies

import netdesign

CRASH = """
import os, sys
from netdesign_desktop.app import start
app, window = start(sys.argv[1])
window.document.edit("Rename", window.document.project.with_settings({"name": "Unsaved work"}))
while not window.files.autosave.copy.path.exists():
    app.processEvents()
os._exit(9)
"""


@pytest.fixture
def edited(user):
    user.open(in_a_row())
    type_into(user.window.study.form.editors["hubs.alpha"], "0.25")
    return user


@pytest.mark.parametrize(
    ("choice", "stays_open", "alpha"), [("cancel", True, 0.5), ("discard", False, 0.5), ("save", False, 0.25)]
)
def test_closing_with_unsaved_edits_asks_first(edited, choice, stays_open, alpha):
    with edited.dialogs(answer(choice)):
        edited.window.close()
    assert edited.window.isVisible() == stays_open
    assert netdesign.load(edited.document.path).settings["hubs.alpha"] == alpha


def test_a_file_that_cannot_be_opened_leaves_the_project_as_it_is(user):
    user.open(in_a_row())
    (path := user.folder / "cut.ndp").write_bytes(b"PK")
    seen = []
    with user.dialogs(name_file(path), answer("ok", seen)):
        user.keys("Ctrl+O")
    assert "cut.ndp: is cut short" in seen[0]
    assert user.project == in_a_row()


def test_work_is_recovered_after_a_crash(user):
    netdesign.save(in_a_row(), path := user.folder / "mine.ndp")
    assert subprocess.run([sys.executable, "-c", CRASH, path], cwd=ROOT, timeout=120, check=False).returncode == 9
    seen = []
    with user.dialogs(answer("recover", seen)):
        user.window.files.offer_recovery()
    assert "Unsaved work" in seen[0]
    assert (user.document.path, user.document.history.isClean()) == (path, False)
    user.keys("Ctrl+S")
    assert netdesign.load(path).setting("name") == "Unsaved work"
    assert list(abandoned_copies()) == []


def test_an_open_windows_autosave_is_not_taken_for_a_crash(edited):
    edited.wait(edited.window.files.autosave.copy.path.exists)
    assert list(abandoned_copies()) == []


def test_a_kill_in_mid_save_leaves_the_saved_file_and_offers_the_rest(user):
    netdesign.save(in_a_row(), path := user.folder / "mine.ndp")
    dying = CRASH.replace("os._exit(9)", "os.fsync = lambda file: os._exit(9)\nwindow.files.save()")
    assert subprocess.run([sys.executable, "-c", dying, path], cwd=ROOT, timeout=120, check=False).returncode == 9
    assert netdesign.load(path) == in_a_row()
    netdesign.save(in_a_row().with_settings({"name": "Saved since"}), path)
    with user.dialogs(answer("recover")):
        user.window.files.offer_recovery()
    with user.dialogs(answer("replace")):
        user.keys("Ctrl+S")
    assert netdesign.load(path).setting("name") == "Unsaved work"


def test_a_full_disk_loses_nothing(edited, monkeypatch):
    def fail(file):
        raise OSError(errno.ENOSPC, "No space left on device")

    seen, before = [], sorted(edited.folder.glob("*.ndp*"))
    with monkeypatch.context() as full, edited.dialogs(answer("ok", seen)):
        full.setattr("os.fsync", fail)
        edited.keys("Ctrl+S")
    assert "the disk is full" in seen[0]
    assert sorted(edited.folder.glob("*.ndp*")) == before
    assert (netdesign.load(edited.document.path), edited.document.history.isClean()) == (in_a_row(), False)


def test_what_another_window_saved_is_not_overwritten_unasked(edited):
    path, theirs, seen = edited.document.path, in_a_row({"name": "Theirs"}), []
    edited.keys("Ctrl+S")
    netdesign.save(theirs, path)
    with edited.dialogs(answer("save_as", seen), name_file(edited.folder / "ours.ndp")):
        edited.keys("Ctrl+S")
    assert "Another window or program has saved opened.ndp" in seen[0]
    assert (netdesign.load(path), netdesign.load(edited.folder / "ours.ndp").settings["hubs.alpha"]) == (theirs, 0.25)


def test_replacing_what_another_window_saved_keeps_a_copy_of_it(edited):
    netdesign.save(theirs := in_a_row({"name": "Theirs"}), path := edited.document.path)
    with edited.dialogs(answer("replace")):
        edited.keys("Ctrl+S")
    assert "kept as opened.replaced-1.ndp" in edited.window.statusBar().currentMessage()
    edited.keys("Ctrl+S")
    assert netdesign.load(path).settings["hubs.alpha"] == 0.25
    assert [netdesign.load(copy) for copy in edited.folder.glob("*.replaced-*")] == [theirs]
