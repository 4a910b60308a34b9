"""Asking for files, and telling why work on them failed."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from netdesign.errors import NetdesignError
from netdesign.language.current import tr

from ..preferences import recall, remember
from .message_boxes import is_accepted, tell


def file_filter(title: str, endings: Iterable[str]) -> str:
    return f"{tr(title)} ({' '.join('*' + ending for ending in endings)})"


@contextmanager
def busy() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def attempt(window: QWidget, heading: str, work: Callable[[], object]) -> bool:
    try:
        with busy():
            work()
    except NetdesignError as error:
        tell(window, heading, error.findings)
        return False
    return True


def choose_files(
    window: QWidget, title: str, filters: Sequence[str], mode: QFileDialog.FileMode, name: str = ""
) -> list[Path]:
    """Existing files, or with a name, one to write, which gets the chosen kind's ending."""
    dialog = QFileDialog(window, tr(title), recall("folder", str(Path.home())), ";;".join(filters))
    dialog.setFileMode(mode)
    if name:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.selectFile(re.sub(r'[\\/:*?"<>|.\x00-\x1f]+', " ", name).strip()[:80] or "project")

        def follow(chosen: str) -> None:
            dialog.setDefaultSuffix("".join(re.findall(r"\*\.(\w+)", chosen)[:1]))

        follow("".join(filters[:1]))
        dialog.filterSelected.connect(follow)
    paths = [Path(file) for file in dialog.selectedFiles()] if is_accepted(dialog) else []
    if paths:
        remember("folder", str(paths[0].parent))
    return paths
