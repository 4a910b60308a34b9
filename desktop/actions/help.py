"""The manual, the log file and the credits."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

import netdesign
from netdesign.geo import atlas
from netdesign.log import log_file
from netdesign.messages import in_lines, joined, msg

from ..dialogs.message_boxes import confirm, tell

if TYPE_CHECKING:
    from ..dialogs.manual import Manual

_ABOUT = (
    msg("Open source under the MIT licence. Built on Qt for Python (LGPL 3) and OR-Tools (Apache 2.0)."),
    in_lines(atlas.LAND_CREDIT, atlas.TOWNS_CREDIT, atlas.ROADS_CREDIT, msg("Font: Vazirmatn (OFL)")),
)


class Help:
    def __init__(self, window: QWidget) -> None:
        self._window = window
        self.manual: Manual | None = None

    def show(self, topic: str) -> None:
        """Open the manual at a topic such as window.md#tables."""
        from ..dialogs.manual import Manual  # The Markdown parser would slow the start.

        self.manual = self.manual or Manual(self._window)
        self.manual.open_at(topic)

    def show_log(self) -> None:
        advice = msg(
            "Send this file with a report of a fault. It holds the messages that you saw, with any names in them."
        )
        if confirm(self._window, joined("\n\n", [advice, str(log_file())]), msg("Open its folder")):
            QDesktopServices.openUrl(QUrl.fromLocalFile(log_file().parent))

    def about(self) -> None:
        tell(self._window, f"netdesign {netdesign.__version__}", _ABOUT, is_bad=False)
