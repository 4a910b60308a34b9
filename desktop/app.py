"""The `netdesign-gui` command. The solver's process imports this module too, so Qt is loaded only by `start`."""

import argparse
import gc
import os
import sys
import threading
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from .window import MainWindow

_NO_DISPLAY = "There is no display to open a window on. `netdesign --help` lists what works without one."


def start(source: str | None) -> tuple["QApplication", "MainWindow"]:
    """Open the window, on a project or on the start page."""
    gc.set_threshold(50_000)  # The usual 700 spends a tenth of the start on finding no garbage.
    from netdesign.geo import atlas

    # The atlas unpacks on a second core while Qt loads.
    unpacking = threading.Thread(target=atlas.unpack_for_drawing, daemon=True)
    unpacking.start()
    from .startup import open_window

    app, window = open_window()
    unpacking.join()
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
