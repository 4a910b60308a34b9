"""Take the pictures of the tutorial and the README from the real window: python -m tools.make_pictures"""

import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from netdesign_desktop.app import start
from PIL import Image
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

import netdesign
from netdesign.solving.objectives import PARETO

DOCS = Path(__file__).parent.parent / "docs"
_WIDEST = 1500
_PATIENCE_SECONDS = 200
# The tutorial's table.
_SITES = {
    ("refinery", "3,000,000"): [(51.67, 32.65), (56.28, 27.19)],
    ("hub", "900,000"): [(51.42, 35.69), (52.53, 29.61), (57.08, 30.28)],
    ("customer", "400,000"): [(46.29, 38.08), (59.6, 36.3), (48.68, 31.32), (54.37, 31.9), (60.86, 29.5)],
}


def _wait(condition: Callable[[], object]) -> None:
    end = time.monotonic() + _PATIENCE_SECONDS
    while True:
        QApplication.processEvents()
        time.sleep(0.05)
        if condition():
            return
        if time.monotonic() > end:
            raise TimeoutError("The window does not do what the tutorial says.")


def _shrink(file: Path) -> None:
    picture = Image.open(file).convert("RGB")
    picture.thumbnail((_WIDEST, _WIDEST))
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(file, optimize=True)


def _take(widget: QWidget, name: str) -> None:
    widget.grab().save(str(DOCS / name))
    _shrink(DOCS / name)


def _settle(window: Any) -> None:
    window.activateWindow()
    _wait(lambda: not window.runner.is_running and window.map.is_painted and window.document.is_reviewed)
    _wait(lambda: window.map.is_painted and window.isActiveWindow())


def _in_the_next_dialog(work: Callable[[Any], None]) -> None:
    def answer() -> None:
        dialog: Any = QApplication.activeModalWidget()
        work(dialog)
        dialog.accept()

    QTimer.singleShot(1500, answer)


def _place_sites(window: Any) -> None:
    for (kind, quantity), places in _SITES.items():
        window.menus.actions[f"tools.{kind}"].trigger()
        for place in places:
            window.map.setFocus()
            QTest.mouseClick(
                window.map, Qt.MouseButton.LeftButton, pos=QPoint(*map(round, window.map.frame.pixels(place)))
            )
            _settle(window)
            field: Any = QApplication.focusWidget()
            QTest.keyClicks(field, f"{quantity}\r")
            if kind == "hub":
                QTest.keyClicks(window.site.editors["fixed_cost"], "2,000,000\r")
    _settle(window)


def tutorial(window: Any) -> None:
    def name_it(dialog: Any) -> None:
        QTest.keyClicks(dialog.form.editors["name"], "A first plan (synthetic)")
        _take(dialog, "first-plan-new.png")

    _in_the_next_dialog(name_it)
    window.start.new_button.click()
    _settle(window)
    _place_sites(window)
    _take(window, "first-plan-sites.png")
    window.menus.actions["tools.select"].trigger()
    window.document.select(())
    _in_the_next_dialog(lambda dialog: None)
    window.study.run_button.click()
    _settle(window)
    _take(window, "first-plan-run.png")
    window.study.objective.setCurrentIndex(window.study.objective.findData(PARETO))
    window.study.objective.activated.emit(window.study.objective.currentIndex())
    window.study.run_button.click()
    _settle(window)
    _take(window, "first-plan-front.png")
    window.document.history.setClean()


def example(window: Any) -> None:
    window.files.open("example:iran-hubs")
    window.docks.reset()
    _settle(window)
    window.view.show_all()
    window.study.run_button.click()
    _settle(window)
    _take(window, "window.png")
    netdesign.export(window.document.project, DOCS / "export.png")
    _shrink(DOCS / "export.png")
    window.document.history.setClean()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(NETDESIGN_HOME=home, QT_QPA_PLATFORM="offscreen")
        _app, main_window = start(None)
        main_window.resize(1366, 860)
        tutorial(main_window)
        example(main_window)
        main_window.close()
