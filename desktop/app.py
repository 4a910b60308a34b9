"""The `netdesign-gui` command."""

import argparse
import gc
import os
import signal
import sys
import threading
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from .window import MainWindow

_NO_DISPLAY = "There is no display to open a window on. `netdesign --help` lists what works without one."
# A thread paints the map. With Python's usual 5 ms turns, it would make the window stutter.
_THREAD_TURN_SECONDS = 0.001


def start(source: str | None) -> tuple["QApplication", "MainWindow"]:
    gc.set_threshold(50_000)  # The usual 700 spends a tenth of the start on finding no garbage.
    from netdesign.geo import atlas

    # The atlas unpacks on a second core while Qt loads.
    unpacking = threading.Thread(target=atlas.unpack_for_drawing, daemon=True)
    unpacking.start()
    # The solver's process imports this module too, and must not load Qt.
    from PySide6.QtGui import QIcon
    from PySide6.QtWidgets import QApplication

    from netdesign.files import resource

    from .dialogs.faults import watch_for_faults
    from .window import MainWindow

    watch_for_faults()
    app = QApplication(sys.argv)
    app.setDesktopFileName("netdesign")
    app.setApplicationName("netdesign")
    app.setWindowIcon(QIcon(str(resource("icons", "netdesign.svg"))))
    sys.setswitchinterval(_THREAD_TURN_SECONDS)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    window = MainWindow()
    window.show()
    unpacking.join()
    if sys.platform == "darwin":
        from .startup import OpenedInFinder

        app.installEventFilter(OpenedInFinder(app))
    window.files.offer_recovery()
    if source and not window.has_project:
        window.files.open(source)
    return app, window


def main() -> None:
    parser = argparse.ArgumentParser(prog="netdesign-gui", description="Plan fuel distribution on a map.")
    parser.add_argument("project", nargs="?", help="a .ndp file, a case folder, a workbook or example:NAME")
    source = parser.parse_args().project
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        parser.exit(2, _NO_DISPLAY + "\n")
    app, _window = start(source)
    sys.exit(app.exec())
