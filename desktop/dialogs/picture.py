"""A page as it would be exported, with a button that exports it."""

import tempfile
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QLabel, QWidget

from netdesign.messages import msg

from ..widgets.controls import Dialog
from ..widgets.layouts import column


def rendered(widget: QWidget, write: Callable[[Path], object], room: QSize) -> QPixmap:
    """What `write` puts into a PNG file, scaled to the room."""
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, "page.png"))
        page = QPixmap(path)
    density = widget.devicePixelRatioF()
    page = page.scaled(room * density, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
    page.setDevicePixelRatio(density)
    return page


class PictureDialog(Dialog):
    def __init__(self, parent: QWidget, title: str, write: Callable[[Path], object]) -> None:
        super().__init__(parent, title)
        self.picture = QLabel()
        self.picture.setPixmap(rendered(parent, write, parent.screen().availableSize() * 0.86))
        self.setLayout(column(self.picture, self.buttons_row(msg("Export…")), margin=8))
