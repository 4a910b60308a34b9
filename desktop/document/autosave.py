"""Copies of unsaved work, which outlive a crash."""

import uuid
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from netdesign.errors import InputError
from netdesign.files import home, write_text
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.ndp import write_project

from .background import LatestJob
from .document import Document

DELAY_MS = 3000


class Copy:
    """One window's autosaved file. The lock beside it tells whether that window is still open."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # Only the death of its owner frees it, however old it is.

    def claim(self) -> bool:
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def original(self) -> tuple[Path | None, str]:
        """The file that the work began in, and its mark at that time."""
        with suppress(OSError, ValueError):
            name, _, mark = self.path.with_suffix(".txt").read_text(encoding="utf-8").partition("\n")
            return Path(name) if name else None, mark
        return None, ""

    def write(self, project: Project, original: Path | None, mark: str) -> None:
        write_text(self.path.with_suffix(".txt"), f"{original.resolve()}\n{mark}" if original else "")
        write_project(project, self.path)

    def discard(self) -> None:
        for ending in (".ndp", ".txt"):
            with suppress(OSError):
                self.path.with_suffix(ending).unlink()
        self.release()


def abandoned_copies() -> Iterator[Copy]:
    """Claimed, and the newest first."""
    files = (file for file in (home() / "autosave").glob("*.ndp") if not file.name.startswith("."))
    return filter(Copy.claim, map(Copy, sorted(files, key=lambda file: -file.stat().st_mtime)))


class Autosave(QObject):
    """Keeps a copy for as long as the document has unsaved edits."""

    failed = Signal(object)

    def __init__(self, document: Document, to_save: Callable[[], Project]) -> None:
        super().__init__(document)
        self._document, self._to_save = document, to_save
        self.copy = Copy(home() / "autosave" / f"{uuid.uuid4().hex}.ndp")
        self._writer, self._timer = LatestJob(self), QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._write)
        self._writer.done.connect(self._report)
        document.changed.connect(self._schedule)
        document.history.cleanChanged.connect(self._schedule)

    def adopt(self, copy: Copy) -> None:
        """Go on in a recovered copy, so that the work is never without one."""
        self.discard()
        self.copy = copy

    def discard(self) -> None:
        self._timer.stop()
        self._writer.settle()
        self.copy.discard()

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _write(self) -> None:
        if self._document.history.isClean():
            self.discard()
            return
        copy, project, original = self.copy, self._to_save(), (self._document.path, self._document.file_mark)
        copy.claim()

        def write() -> str:
            try:
                copy.write(project, *original)
            except InputError as error:
                return msg("Autosave failed, so save your work yourself. {error}", error=error.text)
            return ""

        self._writer.submit(write)

    def _report(self, failure: str) -> None:
        if failure:
            self.failed.emit(failure)
