"""The commands that take a plan towards a decision."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from netdesign.runs.request import Request

from .document import Document
from .runner import Runner


class DecisionCommands(QObject):
    said = Signal(str)
    table_wanted = Signal(str)

    def __init__(
        self, window: QWidget, document: Document, runner: Runner, request: Callable[[], Request | None]
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._runner, self._request = window, document, runner, request

    def entries(self) -> dict[str, Callable[[], object]]:
        """For the Study menu."""
        return {}
