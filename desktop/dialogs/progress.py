"""Long work off the window's thread, with its steps on show and a way to cancel it."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from netdesign.importing.progress import listening
from netdesign.messages import msg

from ..widgets.controls import CANCEL, Dialog, button, label
from ..widgets.layouts import STRETCH, column, row

_Result = TypeVar("_Result")
UNSEEN_SECONDS = 1.5


def with_progress(parent: QWidget, work: Callable[[], _Result]) -> _Result | None:
    """None if the user cancels. The work then ends at its next step."""
    result, cancelled, steps = Future[_Result](), threading.Event(), [msg("Reading")]

    def hear(step: str) -> None:
        if cancelled.is_set():
            raise InterruptedError
        steps.append(step)

    def run() -> None:
        try:
            with listening(hear):
                result.set_result(work())
        except Exception as error:
            result.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    if not wait([result], UNSEEN_SECONDS).done:
        dialog, text, bar = Dialog(parent, msg("Importing")), label(steps[-1]), QProgressBar(maximum=0)
        cancel = button(msg("Cancel"), dialog.reject)
        cancel.setObjectName(CANCEL)
        dialog.setMinimumWidth(420)
        dialog.setLayout(column(text, bar, row(STRETCH, cancel), margin=16, spacing=10))
        timer = QTimer(dialog, interval=50)
        timer.timeout.connect(lambda: dialog.accept() if result.done() else text.setText(steps[-1]))
        timer.start()
        if not dialog.exec():
            cancelled.set()
        timer.stop()
        dialog.deleteLater()
    return None if cancelled.is_set() else result.result()
