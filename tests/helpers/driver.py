"""Using the window with the mouse and the keyboard."""

from contextlib import contextmanager

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialogButtonBox, QInputDialog, QLineEdit

import netdesign

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
PATIENCE_MS = 120_000  # The first solve compiles.


def click(widget, at=None, modifier=PLAIN):
    QTest.mouseClick(widget, LEFT, modifier, at or widget.rect().center())


def press(dialog, button):
    """By its id, such as "ok" or "cancel"."""
    found = dialog.findChild(QAbstractButton, button)
    if isinstance(dialog, QInputDialog):  # Qt makes its buttons, and gives them no ids.
        found = dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton[button.capitalize()])
    assert found and found.isVisible(), f"there is no button {button}"
    click(found)


def type_into(editor, text, end=Qt.Key.Key_Tab):
    editor.setFocus()
    editor.selectAll()
    QTest.keyClick(editor, Qt.Key.Key_Delete)
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, end)


def _choose_row(combo, row):
    assert row >= 0, "the list does not offer that"
    combo.showPopup()
    view = combo.view()
    view.setCurrentIndex(view.model().index(row, 0))
    QTest.keyClick(view, Qt.Key.Key_Enter)
    assert combo.currentIndex() == row


def pick(combo, value):
    _choose_row(combo, combo.findData(value))


def choose(combo, text):
    """For a test of what the list says. Others `pick` by value."""
    _choose_row(combo, combo.findText(text))


def click_item(view, row, x=None):
    box = view.visualRect(view.model().index(row, 0))
    click(view.viewport(), QPoint(x or box.left() + 60, box.center().y()))


def answer(button, seen=None):
    def respond(box):
        if seen is not None:
            seen.append(box.text())
        press(box, button)

    return respond


def name_file(path):
    def respond(dialog):
        editor = dialog.findChild(QLineEdit, "fileNameEdit")
        editor.setText(str(path))
        QTest.keyClick(editor, Qt.Key.Key_Return)

    return respond


class Driver:
    def __init__(self, qtbot, window, folder):
        self.qtbot, self.window, self.folder = qtbot, window, folder
        self.document, self.map = window.document, window.map
        window.resize(1500, 940)
        window.show()
        self.activate()

    @property
    def project(self):
        return self.document.project

    def activate(self):
        self.window.activateWindow()
        self.wait(self.window.isActiveWindow)

    def wait(self, condition):
        try:
            self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)
        except self.qtbot.TimeoutError:
            self.window.grab().save(str(self.folder / "when-it-timed-out.png"))
            raise

    def settle(self):
        self.wait(lambda: self.map.is_painted and self.document.is_reviewed)

    def open(self, project):
        if not isinstance(project, str):
            netdesign.save(project, self.folder / "opened.ndp")
            project = self.folder / "opened.ndp"
        self.window.files.open(str(project))
        self.settle()

    @contextmanager
    def dialogs(self, *responses):
        """Answer each dialog that opens with the next response."""
        waiting, handled, faults = list(responses), [], []

        def look():
            dialog = QApplication.activeModalWidget()
            if dialog and dialog not in handled:
                handled.append(dialog)
                QTimer.singleShot(0, lambda: respond(dialog))

        def respond(dialog):
            try:
                assert waiting, f"an unexpected dialog: {getattr(dialog, 'text', dialog.windowTitle)()}"
                dialog.activateWindow()
                QTest.qWaitForWindowActive(dialog)
                waiting.pop(0)(dialog)
            except Exception as fault:
                faults.append(fault)
                dialog.reject()

        timer = QTimer(interval=20)
        timer.timeout.connect(look)
        timer.start()
        yield
        self.wait(lambda: faults or not (waiting or QApplication.activeModalWidget()))
        timer.stop()
        if faults:
            raise faults[0]
        if self.window.isVisible():
            self.activate()

    def keys(self, keys):
        QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(keys))

    def trigger(self, action):
        """By its id."""
        found = self.window.menus.actions[action]
        assert found.isEnabled(), f"{action} is disabled"
        found.trigger()

    def click_through(self, *path):
        """The ids of a menu, of any menus within it, and of an action."""
        menus, menu = self.window.menus, self.window.menuBar()
        for name in path:
            entry = menus.menus[name].menuAction() if name in menus.menus else menus.actions[name]
            at = menu.actionGeometry(entry).center()
            for shift in range(8, -1, -1):  # A menu ignores a click from a mouse that has not moved.
                QTest.mouseMove(menu, at + QPoint(shift, 0))
            click(menu, at)
            menu = menus.menus.get(name)

    def tool(self, name):
        menus = self.window.menus
        click(menus.toolbar.widgetForAction(menus.actions[f"tools.{name}"]))

    def tab(self, panel):
        tabs = self.window.docks.tabs
        click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(panel)).center())

    def pixel(self, where):
        """Of a site's id, or of a longitude and latitude."""
        if isinstance(where, str):
            row = next(row for row in self.project.rows("sites") if row["id"] == where)
            where = row["lon"], row["lat"]
        return QPoint(*map(round, self.map.frame.pixels(where).tolist()))

    def click_map(self, where, modifier=PLAIN):
        self.map.setFocus()
        click(self.map, self.pixel(where), modifier)

    def drag(self, start, end, modifier=PLAIN):
        QTest.mousePress(self.map, LEFT, modifier, start)
        for point in ((start + end) / 2, end):
            QTest.mouseMove(self.map, point)
        QTest.mouseRelease(self.map, LEFT, modifier, end)

    def run(self):
        before = len(self.project.runs)
        click(self.window.study.run_button)
        self.wait(lambda: len(self.project.runs) > before)
        self.settle()
        return self.project.runs[-1]

    def leave(self):
        self.window.runner.abandon()
        self.document.history.setClean()
        self.window.close()
        self.window.deleteLater()
