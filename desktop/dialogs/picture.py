"""A page as it would be exported, with a button that exports it."""

import tempfile
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QDialog, QLabel, QWidget

from netdesign.messages import msg

from ..widgets.controls import column
from .message_boxes import dialog_buttons


def rendered(widget: QWidget, write: Callable[[Path], object], room: QSize) -> QPixmap:
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, "page.png"))
        page = QPixmap(path)
    density = widget.devicePixelRatioF()
    page = page.scaled(room * density, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
    page.setDevicePixelRatio(density)
    return page


class PictureDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, write: Callable[[Path], object]) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.picture = QLabel()
        self.picture.setPixmap(rendered(parent, write, parent.screen().availableSize() * 0.86))
        self.setLayout(column(self.picture, dialog_buttons(self, msg("Export…")), margin=8))
