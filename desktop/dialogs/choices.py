"""Small dialogs that ask for a site or for two runs."""

from collections.abc import Mapping, Sequence

from PySide6.QtWidgets import QLayout, QWidget

from netdesign.messages import msg
from netdesign.presentation.captions import run_title
from netdesign.project.run import Run

from ..widgets.controls import Dialog, label
from ..widgets.forms import Choice
from ..widgets.layouts import column, row


class _ChoicesDialog(Dialog):
    def __init__(self, parent: QWidget, title: str, *parts: QWidget | QLayout) -> None:
        super().__init__(parent, title)
        self.setLayout(column(*parts, self.buttons_row(msg("OK")), margin=14, spacing=10))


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
    def __init__(self, parent: QWidget, runs: Sequence[Run], first: Run, second: Run) -> None:
        choices = [_choice({run.name: run_title(run) for run in runs}, current.name) for current in (first, second)]
        super().__init__(parent, msg("Compare on maps"), row(choices[0], label(msg("and")), choices[1]))
        self.choices = choices
