"""A page as it would be exported, with a button that exports it."""

import tempfile
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QDialog, QLabel, QWidget

from ..widgets import column
from .messages import dialog_buttons


class PictureDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, write: Callable[[Path], object]) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        with tempfile.TemporaryDirectory() as folder:
            write(path := Path(folder, "page.png"))
            page = QPixmap(path)
        density, self.picture = parent.devicePixelRatioF(), QLabel()
        room = parent.screen().availableSize() * 0.86 * density
        page = page.scaled(room, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
        page.setDevicePixelRatio(density)
        self.picture.setPixmap(page)
        self.setLayout(column(self.picture, dialog_buttons(self, "Export…"), margin=8))
