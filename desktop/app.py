"""The `netdesign-gui` command."""

import argparse
import gc
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from contextlib import suppress
from types import TracebackType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from .window import MainWindow

_NO_DISPLAY = "There is no display to open a window on. `netdesign --help` lists what works without one."
# A thread paints the map. With Python's usual 5 ms turns, it would make the window stutter.
_THREAD_TURN_SECONDS = 0.001


def _report_fault(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    from PySide6.QtWidgets import QApplication, QMessageBox

    from netdesign.files import home

    from .dialogs.messages import tell

    log = home() / "faults.log"
    with suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        with log.open("a", encoding="utf-8") as file:
            traceback.print_exception(kind, error, trace, file=file)
    if not isinstance(QApplication.activeModalWidget(), QMessageBox):
        advice = f"Your project is still open: save it. The details, for a report to the developers, are in {log}."
        tell(
            QApplication.activeWindow(),
            "netdesign has a fault, and could not finish that.",
            [str(error), advice],
        )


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

    from .window import MainWindow

    app = QApplication(sys.argv[:1])
    app.setApplicationName("netdesign")
    app.setWindowIcon(QIcon(str(resource("icons", "netdesign.svg"))))
    sys.excepthook = _report_fault
    sys.setswitchinterval(_THREAD_TURN_SECONDS)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    window = MainWindow()
    window.show()
    unpacking.join()
    window.files.offer_recovery()
    if source and not window.has_project:
        window.files.open(source)
    return app, window


def main() -> None:
    multiprocessing.freeze_support()
    parser = argparse.ArgumentParser(prog="netdesign-gui", description="Plan fuel distribution on a map.")
    parser.add_argument("project", nargs="?", help="a .ndp file, a case folder, a workbook or example:NAME")
    source = parser.parse_args().project
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        parser.exit(2, _NO_DISPLAY + "\n")
    app, _window = start(source)
    sys.exit(app.exec())
