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
from ..widgets.controls import is_accepted
from .message_boxes import tell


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
    """Whether the work was done. If not, the user has been told why, under the heading."""
    try:
        with busy():
            work()
    except NetdesignError as error:
        tell(window, heading, error.findings)
        return False
    return True


def _choose(
    window: QWidget, title: str, filters: Sequence[str], mode: QFileDialog.FileMode, name: str = ""
) -> list[Path]:
    dialog = QFileDialog(window, tr(title), recall("folder", str(Path.home())), ";;".join(filters))
    dialog.setFileMode(mode)
    if mode == QFileDialog.FileMode.AnyFile:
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


def file_to_open(window: QWidget, title: str, kinds: str) -> Path | None:
    return next(iter(_choose(window, title, [kinds], QFileDialog.FileMode.ExistingFile)), None)


def files_to_open(window: QWidget, title: str, kinds: str) -> list[Path]:
    return _choose(window, title, [kinds], QFileDialog.FileMode.ExistingFiles)


def file_to_write(window: QWidget, title: str, filters: Sequence[str], name: str) -> Path | None:
    """It gets the ending of the chosen kind."""
    return next(iter(_choose(window, title, filters, QFileDialog.FileMode.AnyFile, name)), None)
