"""The panels round the map: their places, their remembered sizes, and moving among them by key."""

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtWidgets import QApplication, QDockWidget, QMainWindow, QWidget

from netdesign.language.current import is_right_to_left, tr
from netdesign.messages import msg

from ..preferences import recall, remember

_WINDOW_FRAME = QSize(8, 40)
_USUAL_SIZE = QSize(1500, 940)
_CHART_HEIGHT = 290
_Area = Qt.DockWidgetArea


def _recalled(name: str) -> QByteArray:
    return QByteArray.fromBase64(recall(name).encode())


def _remember(name: str, state: QByteArray) -> None:
    remember(name, bytes(state.toBase64().data()).decode())


class Docks:
    def __init__(self, window: QMainWindow, layers: QWidget, site: QWidget, study: QWidget, tabs: QWidget) -> None:
        self._window, self._are_shown = window, False
        self._key = "panels_fa" if is_right_to_left() else "panels"
        # Qt mirrors everything but the places of docks.
        first, last = (_Area.LeftDockWidgetArea, _Area.RightDockWidgetArea)[:: -1 if is_right_to_left() else 1]
        window.setCorner(Qt.Corner.BottomLeftCorner if is_right_to_left() else Qt.Corner.BottomRightCorner, last)
        self.all = [
            self._dock(msg("Layers"), layers, first),
            self._dock(msg("Site"), site, last),
            self._dock(msg("Study"), study, last),
            self._dock(msg("Tables and results"), tabs, _Area.BottomDockWidgetArea),
        ]
        self.bottom = self.all[-1]
        if not window.restoreGeometry(_recalled("geometry")):
            window.resize((window.screen().availableSize() - _WINDOW_FRAME).boundedTo(_USUAL_SIZE))

    def _dock(self, title: str, panel: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(tr(title), self._window)
        dock.setObjectName(title)
        dock.setWidget(panel)
        dock.setTitleBarWidget(QWidget())
        self._window.addDockWidget(area, dock)
        return dock

    def set_shown(self, wanted: bool) -> None:
        if not wanted:
            self.remember()
            for dock in self.all:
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
        window, (layers, site, study, tabs) = self._window, self.all
        for dock in self.all:
            dock.show()
        height = window.height() - 90
        study_height = min(392, height // 2)
        window.resizeDocks([layers, site], [210, 340], Qt.Orientation.Horizontal)
        window.resizeDocks([site, study], [height - study_height, study_height], Qt.Orientation.Vertical)
        window.resizeDocks([tabs], [int(0.29 * height)], Qt.Orientation.Vertical)

    def make_room_for_charts(self) -> None:
        if self.bottom.height() < _CHART_HEIGHT:
            self._window.resizeDocks([self.bottom], [_CHART_HEIGHT], Qt.Orientation.Vertical)

    def focus_next(self, centre: QWidget) -> None:
        stops = [centre, *(dock for dock in self.all if dock.isVisible())]
        focus = QApplication.focusWidget()
        here = next((n for n, stop in enumerate(stops) if focus and stop.isAncestorOf(focus)), 0)
        for stop in stops[here + 1 :]:
            if focus_within(stop):
                return
        centre.setFocus()


def focus_within(panel: QWidget) -> bool:
    """On its first control, if it has any."""
    for widget in panel.findChildren(QWidget):
        takes_keys = widget.focusPolicy().value & Qt.FocusPolicy.TabFocus.value
        if takes_keys and widget.isVisible() and widget.isEnabled() and not widget.inherits("QScrollArea"):
            widget.setFocus(Qt.FocusReason.ShortcutFocusReason)
            return True
    return False
