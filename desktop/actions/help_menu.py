"""The Help menu's work."""

from typing import TYPE_CHECKING

from netdesign_manual import CONTENTS
from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication

import netdesign
from netdesign.geo import atlas
from netdesign.log import log_file
from netdesign.messages import msg

from ..dialogs.message_boxes import ask, tell

if TYPE_CHECKING:
    from ..dialogs.manual import Manual
    from ..window import MainWindow

TUTORIAL, KEYS = "first-plan.md", "window.md#keys"
_ABOUT = (
    msg("Open source under the MIT licence. Built on Qt for Python (LGPL 3) and OR-Tools (Apache 2.0)."),
    "\n".join((atlas.LAND_CREDIT, atlas.TOWNS_CREDIT, atlas.ROADS_CREDIT, msg("Font: Vazirmatn (OFL)"))),
)


class HelpCommands:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        self.manual: Manual | None = None

    def show(self, topic: str) -> None:
        from ..dialogs.manual import Manual  # The Markdown parser would slow the start.

        self.manual = self.manual or Manual(self._window)
        self.manual.open_at(topic)

    def show_for_focus(self) -> None:
        window, study = self._window, self._window.document.study.name
        topics = {
            window.view: "window.md#the-map",
            window.layers: "window.md#layers",
            window.site: "reference.md#sites",
            window.study: f"{study}.md" if study in CONTENTS else "window.md#running",
            window.inputs: f"reference.md#{window.inputs.grid.rows.table.name}",
            window.results: f"{study}.md#result-tables" if study in CONTENTS else "window.md#results-and-charts",
            window.charts: "window.md#results-and-charts",
            window.scenarios: "deciding.md#scenarios",
            window.problems: "window.md#tables",
        }
        widget = QApplication.focusWidget() if window.has_project else None
        while widget and widget not in topics:
            widget = window.tabs.currentWidget() if widget is window.tabs else widget.parentWidget()
        self.show(topics[widget] if widget else TUTORIAL)

    def show_log(self) -> None:
        advice = msg(
            "Send this file with a report of a fault. It holds the messages that you saw, with any names in them."
        )
        if ask(self._window, f"{advice}\n\n{log_file()!s}", msg("Open its folder")) == msg("Open its folder"):
            QDesktopServices.openUrl(QUrl.fromLocalFile(log_file().parent))

    def about(self) -> None:
        tell(self._window, f"netdesign {netdesign.__version__}", _ABOUT, is_bad=False)
