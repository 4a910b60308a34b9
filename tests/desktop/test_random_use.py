"""A user who clicks and types at random."""

import os
import random
from dataclasses import replace

from helpers import AWKWARD_NAMES, in_a_row
from helpers.driver import click, click_item, type_into
from netdesign_desktop.map.search import SearchBox
from netdesign_desktop.map.tools import TOOLS
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDialogButtonBox,
    QFileDialog,
    QHeaderView,
    QLineEdit,
    QMessageBox,
    QSlider,
)

import netdesign
from netdesign.project.model import LayerStyle, View

TEXTS = ["", "0", "1", "-3", "2.5", "40", "1e400", "nan", "12,500", "a", "b", "fuel", "hub", "off", *AWKWARD_NAMES[:-1]]
KEYS = ["Del", "Esc", "Return", "Space", "Left", "Down", "+", "-", "Tab", "F6", "Ctrl+0", "Ctrl+Z", "Ctrl+A"]
KEYS += ["Ctrl+C", "Ctrl+X", "Ctrl+V", "Ctrl+D", "Ctrl+-", "Ctrl+,"]
ACTIONS = ["edit.undo", "edit.redo", "study.adopt", "study.pin", "study.copy_to_today"]


class Monkey:
    def __init__(self, user, seed):
        self.user, self.window, self.random = user, user.window, random.Random(seed)
        self.slow = self.window.study.run_button, self.window.scenarios.run_button, self.window.scenarios.maps_button

    def any_of(self, kind, within=None):
        found = [w for w in (within or self.window).findChildren(kind) if w.isVisible() and w.isEnabled()]
        found = [w for w in found if w not in self.slow and not isinstance(w, QHeaderView)]
        return self.random.choice(found) if found else None

    def point(self, widget):
        return QPoint(
            self.random.randrange(1, max(2, widget.width())), self.random.randrange(1, max(2, widget.height()))
        )

    def map_point(self):
        user, sites = self.user, self.user.project.rows("sites")
        points = [(r["lon"], r["lat"]) for r in sites if all(isinstance(r.get(k), float) for k in ("lon", "lat"))]
        points = [user.pixel(point) for point in points if abs(point[0]) < 180 and abs(point[1]) < 80]
        return self.random.choice([*filter(user.map.rect().contains, points), self.point(user.map)][-3:])

    def use_the_map(self):
        if self.random.random() < 0.4:
            self.user.tool(self.random.choice(list(TOOLS)))
        self.user.map.setFocus()
        if self.random.random() < 0.3:
            self.user.drag(self.map_point(), self.map_point())
        else:
            click(self.user.map, self.map_point())

    def press_keys(self):
        if QApplication.focusWidget() not in self.slow:
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(self.random.choice(KEYS)))

    def type_in_a_field(self, within=None):
        if editor := self.any_of(QLineEdit, within):
            type_into(editor, self.random.choice(TEXTS))

    def choose_from_a_list(self, within=None):
        if (combo := self.any_of(QComboBox, within)) and combo.count():
            combo.setCurrentIndex(number := self.random.randrange(combo.count()))
            combo.activated.emit(number)

    def click_a_view(self):
        if view := self.any_of(QAbstractItemView):
            view.setFocus()
            click(view.viewport(), self.point(view.viewport()))

    def fill_cells(self):
        inputs, grid = self.window.inputs, self.window.inputs.grid
        self.user.tab(inputs)
        click_item(inputs.names, self.random.randrange(6))
        grid.setFocus()
        grid.setCurrentIndex(
            grid.rows.index(self.random.randrange(grid.rows.rowCount()), self.random.randrange(grid.rows.columnCount()))
        )
        if self.random.random() < 0.3:
            QApplication.clipboard().setText("\t".join(self.random.choices([*TEXTS, "۳٫۵", "x\ny"], k=3)))
            self.user.keys("Ctrl+V")
        else:
            QTest.keyClick(grid, Qt.Key.Key_F2)
            if isinstance(editor := QApplication.focusWidget(), QLineEdit):
                type_into(editor, self.random.choice(TEXTS), Qt.Key.Key_Return)

    def press_a_button(self):
        self.user.keys(f"Ctrl+{self.random.randint(1, 5)}")
        if button := self.any_of(
            QAbstractButton, self.random.choice([*self.window.docks.by_id.values(), self.window.view])
        ):
            click(button)

    def move_a_slider(self):
        if slider := self.any_of(QSlider):
            click(slider, self.point(slider))

    def give_a_command(self):
        self.window.menus.actions[self.random.choice(ACTIONS)].trigger()

    def answer_a_dialog(self):
        if not (dialog := QApplication.activeModalWidget()) or dialog.property("answered"):
            return
        dialog.setProperty("answered", True)
        self.come_to_rest(dialog)
        if not isinstance(dialog, (QFileDialog, QMessageBox)):
            self.type_in_a_field(dialog)
            self.choose_from_a_list(dialog)
            buttons = self.any_of(QDialogButtonBox, dialog)
            if buttons and (button := self.any_of(QAbstractButton, buttons)):
                button.click()
        if dialog.isVisible():
            dialog.reject()

    def act(self):
        often = [self.use_the_map, self.press_keys, self.fill_cells, self.type_in_a_field, self.give_a_command]
        seldom = [self.choose_from_a_list, self.click_a_view, self.press_a_button, self.move_a_slider]
        if popup := QApplication.activePopupWidget():  # It takes all input until it closes.
            QTest.keySequence(popup, QKeySequence(self.random.choice(["Down, Return", "Esc"])))
            popup.hide()
            self.come_to_rest(self.window)
        self.random.choice(2 * often + seldom)()
        self.come_to_rest(self.window)

    def come_to_rest(self, window):
        """So that a seed always meets the same window, whatever the machine's speed."""
        QApplication.processEvents()
        window.activateWindow()
        QApplication.processEvents()
        while reviewing := self.user.document._reviewer._running:
            reviewing.result()
            QApplication.processEvents()


def test_two_thousand_actions_raise_nothing_and_can_all_be_undone(user):
    """pytest-qt fails the test for any exception in a slot. NETDESIGN_SEED tries another user."""
    hidden = tuple(LayerStyle(name, visible=False) for name in ("land", "roads", "towns"))  # They are slow to paint.
    first = replace(in_a_row({"country": "Iran"}), view=View(layers=hidden))
    user.window.resize(1366, 768)
    QApplication.clipboard().clear()
    for pause in user.window.findChild(SearchBox).findChildren(QTimer):
        pause.setInterval(0)
    user.open(first.with_run(netdesign.solve(first, "hubs", method="exact")))
    first, history = user.project, user.document.history
    monkey, dialogs = Monkey(user, os.environ.get("NETDESIGN_SEED", "0")), QTimer(interval=5)
    dialogs.timeout.connect(lambda: QTimer.singleShot(0, user.window, monkey.answer_a_dialog))
    dialogs.start()
    for _ in range(2000):
        monkey.act()
    user.map.setFocus()
    user.settle()
    dialogs.stop()
    assert history.index() > 200
    netdesign.save(last := user.project, user.folder / "last.ndp")
    assert netdesign.load(user.folder / "last.ndp") == last
    while history.canUndo():
        user.trigger("edit.undo")
    assert replace(user.project, view=first.view) == first
