"""The window's targets. Each is measured in a process of its own, which this module is also the script of."""

import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from typing import Any

from .harness import Bench, Row
from .public_sets import COUNTIES

_PAN_SECONDS = 6


def _measure(bench: Bench, what: str, source: str) -> list[float]:
    command = [sys.executable, "-m", __spec__.name, what, source]
    environment = {**os.environ, "NETDESIGN_HOME": str(bench.scratch / "home")}
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        if not shutil.which("xvfb-run"):
            raise SystemExit("The window's benchmarks need a display, or xvfb-run.")
        command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", *command]
    started = time.time()
    output = subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout
    painted, *rest = map(float, output.split())
    return [painted - started, *rest]


def opening(bench: Bench) -> Iterator[Row]:
    seconds = statistics.median(_measure(bench, "open", "example:iran-hubs")[0] for _ in range(5))
    yield Row("the window", "open on the example in 2 s", f"{seconds:.2f} s to the painted map", seconds <= 2)


def panning(bench: Bench) -> Iterator[Row]:
    # Not at the top: they would count in the start of the window, whose script this is.
    import netdesign
    from netdesign.importing.maps.layers import read_map

    from .generated import iran_project

    counties = read_map(bench.public(COUNTIES))[0][0]
    project = iran_project(5000, 50).with_layer(counties)
    netdesign.save(project, path := bench.scratch / "counties.ndp")
    _, rate, slow = _measure(bench, "pan", str(path))
    measured = f"{rate:.0f} frames a second; 99% of frames within {1000 * slow:.0f} ms"
    yield Row("5,000 sites over the counties", "panning at 30 frames a second", measured, rate >= 30)


def _pan(app: Any, canvas: Any) -> list[float]:
    """Drag the map in circles, far enough that it must be painted anew on the way."""
    import math

    from PySide6.QtCore import QPoint, Qt
    from PySide6.QtTest import QTest

    canvas.zoom(1.6)
    corner, frames = QPoint(canvas.width() - 30, 70), []
    QTest.mousePress(canvas, Qt.MouseButton.MiddleButton, pos=corner)
    started = last = time.monotonic()
    while last - started < _PAN_SECONDS:
        turn = 2 * (last - started)
        QTest.mouseMove(canvas, corner + QPoint(round(300 * math.cos(turn)) - 300, round(300 * math.sin(turn))))
        canvas.repaint()
        app.processEvents()
        frames.append(time.monotonic() - last)
        last += frames[-1]
    return [len(frames) / sum(frames), statistics.quantiles(frames, n=100)[-1]]


def _run_window(what: str, source: str) -> None:
    from netdesign_desktop.app import start

    app, shown = start(source)
    while not shown.map.is_painted:
        app.processEvents()
        time.sleep(0.002)
    shown.map.repaint()
    print(time.time(), *(_pan(app, shown.map) if what == "pan" else ()))
    shown.close()


if __name__ == "__main__":
    _run_window(*sys.argv[1:])
