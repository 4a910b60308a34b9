"""The panels round the map: their places and tabs, their remembered sizes, and moving among them by key."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtWidgets import QApplication, QDockWidget, QMainWindow, QTabWidget, QWidget

from netdesign.language.current import is_right_to_left, tr
from netdesign.messages import msg, numeral
from netdesign.text import headed

from ..preferences import recall, remember

_WINDOW_FRAME = QSize(8, 40)
_USUAL_SIZE = QSize(1500, 940)
_CHART_HEIGHT = 290
_Area = Qt.DockWidgetArea


class _Dock(NamedTuple):
    title: str
    saved_as: str  # In the layouts that users have stored.


DOCKS = {
    "layers": _Dock(msg("Layers"), "Layers"),
    "site": _Dock(msg("Site"), "Site"),
    "study": _Dock(msg("Study"), "Study"),
    "tabs": _Dock(msg("Tables and results"), "Tables and results"),
}
TABS = {
    "inputs": msg("Tables"),
    "results": msg("Results"),
    "charts": msg("Charts"),
    "scenarios": msg("Scenarios"),
    "problems": msg("Problems"),
}
_TALL_TABS = ("charts", "scenarios")


def _recalled(name: str) -> QByteArray:
    return QByteArray.fromBase64(recall(name).encode())


def _remember(name: str, state: QByteArray) -> None:
    remember(name, bytes(state.toBase64().data()).decode())


class Docks:
    """`panels` has a widget for each id in `DOCKS` and `TABS`, but for the dock that holds the tabs."""

    def __init__(self, window: QMainWindow, panels: Mapping[str, QWidget]) -> None:
        self._window, self._are_shown, self.tabs = window, False, QTabWidget()
        self._panels = {**panels, "tabs": self.tabs}
        for name, title in TABS.items():
            self.tabs.addTab(panels[name], tr(title))
        self.tabs.currentChanged.connect(self._make_room)
        # Qt mirrors everything but the places of docks, so each direction has a stored layout of its own.
        self._key = "panels_fa" if is_right_to_left() else "panels"
        first, last = (_Area.LeftDockWidgetArea, _Area.RightDockWidgetArea)[:: -1 if is_right_to_left() else 1]
        window.setCorner(Qt.Corner.BottomLeftCorner if is_right_to_left() else Qt.Corner.BottomRightCorner, last)
        areas = {"layers": first, "site": last, "study": last, "tabs": _Area.BottomDockWidgetArea}
        self.by_id = {name: self._add_dock(name, area) for name, area in areas.items()}
        if not window.restoreGeometry(_recalled("geometry")):
            window.resize((window.screen().availableSize() - _WINDOW_FRAME).boundedTo(_USUAL_SIZE))

    @property
    def current_tab(self) -> str:
        return list(TABS)[self.tabs.currentIndex()]

    def _add_dock(self, name: str, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(tr(DOCKS[name].title), self._window)
        dock.setObjectName(DOCKS[name].saved_as)
        dock.setWidget(self._panels[name])
        dock.setTitleBarWidget(QWidget())
        self._window.addDockWidget(area, dock)
        return dock

    def set_shown(self, wanted: bool) -> None:
        """All of them: they are hidden on the start page."""
        for dock in self.by_id.values():
            dock.toggleViewAction().setEnabled(wanted)  # Qt offers these on a right click.
        if not wanted:
            self.remember()
            for dock in self.by_id.values():
                dock.hide()
        elif not self._are_shown and not self._window.restoreState(_recalled(self._key)):
            self.reset()
        self._are_shown = wanted

    def remember(self) -> None:
        if self._window.isVisible():
            _remember("geometry", self._window.saveGeometry())
        if self._are_shown:
            _remember(self._key, self._window.saveState())

    def reset(self) -> None:
        window, (layers, site, study, tabs) = self._window, self.by_id.values()
        for dock in self.by_id.values():
            dock.show()
        height = window.height() - 90
        study_height = min(392, height // 2)
        window.resizeDocks([layers, site], [210, 340], Qt.Orientation.Horizontal)
        window.resizeDocks([site, study], [height - study_height, study_height], Qt.Orientation.Vertical)
        window.resizeDocks([tabs], [int(0.29 * height)], Qt.Orientation.Vertical)

    def toggle(self, name: str) -> None:
        self.by_id[name].setVisible(self.by_id[name].isHidden())

    def turn_to(self, tab: str) -> None:
        """Whether or not the tabs are on show."""
        self.tabs.setCurrentWidget(self._panels[tab])

    def show_tab(self, tab: str) -> None:
        self.by_id["tabs"].show()
        self.turn_to(tab)

    def focus_tab(self, tab: str) -> None:
        self.show_tab(tab)
        if not _focus_within(self._panels[tab]):
            self.tabs.setFocus()

    def set_count(self, tab: str, count: int) -> None:
        """Show a number after the tab's title, unless it is 0."""
        title = headed(TABS[tab], numeral(count) if count else "")
        self.tabs.setTabText(self.tabs.indexOf(self._panels[tab]), tr(title))

    def _make_room(self) -> None:
        if self.current_tab in _TALL_TABS and self.by_id["tabs"].height() < _CHART_HEIGHT:
            self._window.resizeDocks([self.by_id["tabs"]], [_CHART_HEIGHT], Qt.Orientation.Vertical)

    def focus_next(self, centre: QWidget) -> None:
        stops = [centre, *(dock for dock in self.by_id.values() if dock.isVisible())]
        focus = QApplication.focusWidget()
        here = next((n for n, stop in enumerate(stops) if focus and stop.isAncestorOf(focus)), 0)
        for stop in stops[here + 1 :]:
            if _focus_within(stop):
                return
        centre.setFocus()


def _focus_within(panel: QWidget) -> bool:
    """On its first control, if it has any."""
    for widget in panel.findChildren(QWidget):
        takes_keys = widget.focusPolicy().value & Qt.FocusPolicy.TabFocus.value
        if takes_keys and widget.isVisible() and widget.isEnabled() and not widget.inherits("QScrollArea"):
            widget.setFocus(Qt.FocusReason.ShortcutFocusReason)
            return True
    return False
