"""macOS tells of a double-clicked file by an event, where other systems pass an argument."""

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from .window import MainWindow

_WAIT_MS = 200  # For a dialog to close.


class OpenedInFinder(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QFileOpenEvent):
            return False
        self._open(event.file())
        return True

    def _open(self, file: str) -> None:
        if QApplication.activeModalWidget():
            QTimer.singleShot(_WAIT_MS, self, lambda: self._open(file))
            return
        for window in QApplication.topLevelWidgets():
            if isinstance(window, MainWindow) and window.isVisible():
                window.files.open(file)
