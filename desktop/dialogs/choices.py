"""Small dialogs that ask for a site or for two runs."""

from collections.abc import Mapping, Sequence

from PySide6.QtWidgets import QDialog, QLayout, QWidget

from netdesign.messages import msg

from ..widgets.controls import column, label, row
from ..widgets.forms import Choice
from .message_boxes import dialog_buttons


class _ChoicesDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, *parts: QWidget | QLayout) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setLayout(column(*parts, dialog_buttons(self, "OK"), margin=14, spacing=10))


def _choice(options: Mapping[str, str], current: str) -> Choice:
    choice = Choice()
    choice.offer(dict(options), current)
    choice.setMinimumWidth(220)
    return choice


class SourcesDialog(_ChoicesDialog):
    def __init__(self, parent: QWidget, title: str, sites: str, options: Mapping[str, str]) -> None:
        source = _choice(options, next(iter(options)))
        super().__init__(parent, title, label(sites, wrap=True), row(label(msg("Served from")), source))
        self.source = source


class RunsDialog(_ChoicesDialog):
    def __init__(self, parent: QWidget, names: Sequence[str], first: str, second: str) -> None:
        choices = [_choice({name: name for name in names}, current) for current in (first, second)]
        super().__init__(parent, msg("Compare on maps"), row(choices[0], label("and"), choices[1]))
        self.choices = choices
