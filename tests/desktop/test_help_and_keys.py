import subprocess
import sys

from helpers import ROOT, in_a_row
from helpers.driver import Driver, click, type_into
from netdesign_desktop.startup import FileOpenFilter
from netdesign_desktop.window import MainWindow
from PySide6.QtCore import Qt
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

import netdesign
from netdesign.log import log_file

FAULT = """
from PySide6.QtCore import QTimer
from netdesign_desktop.app import start
app, window = start(None)
QTimer.singleShot(0, lambda: 1 / 0)
QTimer.singleShot(1, lambda: print(app.activeModalWidget().text()) or app.exit())
app.exec()
"""


def test_f1_opens_the_manual_at_the_panel_in_use(user):
    user.open(in_a_row())
    for go_there, topic in (
        (user.map.setFocus, "window.md#the-map"),
        (user.window.study.objective.setFocus, "hubs.md"),
        (lambda: user.window.inputs.show_cell("demand"), "reference.md#demand"),
        (lambda: user.keys("Ctrl+4"), "deciding.md#scenarios"),
    ):
        user.activate()
        go_there()
        user.keys("F1")
        text = user.window.help.manual.text
        assert (text.source().toString(), text.verticalScrollBar().value() > 0) == (topic, "#" in topic)
        assert user.window.help.manual.pages.currentItem().text() == text.document().firstBlock().text()


def test_the_manual_is_searched_and_its_links_are_followed(user):
    user.trigger("help.manual")
    manual = user.window.help.manual
    type_into(manual.search, "mann-whitney")
    assert (manual.page, manual.text.textCursor().selectedText()) == ("methods", "Mann-Whitney")
    type_into(manual.search, "has our own comparison", Qt.Key.Key_Return)
    link = manual.text.document().find("Benchmarks")
    link.setPosition(link.selectionStart() + 2)
    click(manual.text.viewport(), manual.text.cursorRect(link).center())
    assert manual.text.source().toString() == "benchmarks.md#rivals"
    click(manual.back_button)
    assert manual.pages.currentItem().text() == "Methods, and comparing them"


def test_a_site_is_placed_and_every_panel_is_reached_by_keys(user):
    window = user.window
    user.open(in_a_row())
    visited = []
    for _ in range(5):
        user.keys("F6")
        visited += [name for name, dock in window.docks.by_id.items() if dock.isAncestorOf(QApplication.focusWidget())]
    assert (visited[:3], user.map.hasFocus() or len(visited) > 3) == (["layers", "study", "tabs"], True)
    user.trigger("tools.depot")
    for keys in ("Up", "Up", "Space"):
        user.keys(keys)
    user.wait(lambda: not user.map.hasFocus())
    type_into(QApplication.focusWidget(), "7")
    assert (user.project.rows("sites")[-1]["kind"], user.project.rows("demand")[-1]["quantity"]) == ("depot", 7)


def test_the_layout_is_remembered_and_can_be_reset(user, qtbot):
    user.open(in_a_row())
    layers, *_, bottom = user.window.docks.by_id.values()
    user.trigger("view.dock.layers")
    user.window.resizeDocks([bottom], [333], Qt.Orientation.Vertical)
    user.wait(lambda: bottom.height() == 333)
    user.window.close()
    again = Driver(qtbot, MainWindow(), user.folder)
    again.open(in_a_row())
    layers, *_, bottom = again.window.docks.by_id.values()
    assert (layers.isVisible(), bottom.height()) == (False, 333)
    again.trigger("view.reset_layout")
    again.wait(lambda: layers.isVisible() and bottom.height() < 300)
    again.leave()


def test_a_file_from_the_finder_opens(user):
    netdesign.save(in_a_row(), path := user.folder / "mine.ndp")
    assert FileOpenFilter().eventFilter(QApplication.instance(), QFileOpenEvent(str(path)))
    assert user.document.path == path


def test_a_fault_is_told_plainly_and_logged_whole():
    ended = subprocess.run([sys.executable, "-c", FAULT], cwd=ROOT, timeout=120, capture_output=True, text=True)
    assert (str(log_file()) in ended.stdout, "Traceback" in ended.stdout + ended.stderr) == (True, False)
    assert all(text in log_file().read_text("utf-8") for text in (netdesign.__version__, "ZeroDivisionError"))
