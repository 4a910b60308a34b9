"""The program's own faults: logged, and told without a traceback."""

import faulthandler
import os
import sys
import threading
from contextlib import suppress
from types import TracebackType

from PySide6.QtCore import qInstallMessageHandler
from PySide6.QtWidgets import QApplication, QMessageBox

import netdesign
from netdesign.log import LOG, log_file, start_log
from netdesign.messages import msg

from .message_boxes import tell


def watch_for_faults() -> None:
    start_log(netdesign.__version__)
    sys.excepthook = _report
    threading.excepthook = lambda fault: LOG.error("A thread failed", exc_info=fault.exc_value)
    qInstallMessageHandler(_log_from_qt)
    if os.name != "nt":  # There it takes harmless COM exceptions for crashes.
        with suppress(OSError):
            faulthandler.enable(os.open(log_file(), os.O_WRONLY | os.O_APPEND))


def _log_from_qt(kind: object, place: object, text: str) -> None:
    LOG.warning("Qt: %s", text)
    if sys.stderr and not QApplication.topLevelWidgets():  # Why the window cannot open.
        print(text, file=sys.stderr)


def _report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    LOG.error("A fault", exc_info=(kind, error, trace))
    if QApplication.instance() and not isinstance(QApplication.activeModalWidget(), QMessageBox):
        heading = msg("netdesign has a fault, and could not finish that.")
        advice = msg(
            "Your project is still open: save it. The details, for a report to the developers, are in {path}.",
            path=str(log_file()),
        )
        tell(QApplication.activeWindow(), heading, [str(error), advice])
