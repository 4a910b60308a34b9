"""Qt's application, and its first window."""

import signal
import sys

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from netdesign.files import resource

from .dialogs.faults import watch_for_faults
from .window import MainWindow

# A thread paints the map. With Python's usual 5 ms turns, it would make the window stutter.
_THREAD_TURN_SECONDS = 0.001
_WAIT_MS = 200  # For a dialog to close.


def open_window() -> tuple[QApplication, MainWindow]:
    watch_for_faults()
    app = QApplication(sys.argv)
    app.setDesktopFileName("netdesign")
    app.setApplicationName("netdesign")
    app.setWindowIcon(QIcon(str(resource("icons", "netdesign.svg"))))
    sys.setswitchinterval(_THREAD_TURN_SECONDS)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    window = MainWindow()
    window.show()
    if sys.platform == "darwin":
        app.installEventFilter(FileOpenFilter(app))
    return app, window


class FileOpenFilter(QObject):
    """macOS tells of a double-clicked file by an event, where other systems pass an argument."""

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
