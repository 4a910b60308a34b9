"""Finding bundled files, and reading and writing users' files safely."""

import errno
import hashlib
import importlib.resources
import os
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import platformdirs

from netdesign.errors import InputError
from netdesign.limits import MAP_BYTES, size_in_words
from netdesign.messages import Phrase, msg

_RETRIES_ON_WINDOWS = 10
LOCK_SECONDS = 60.0


def resource(*parts: str) -> Path:
    return Path(str(importlib.resources.files("netdesign_resources"))).joinpath(*parts)


def home() -> Path:
    """For preferences, copies of unsaved work and caches."""
    return Path(os.environ.get("NETDESIGN_HOME") or platformdirs.user_data_dir("netdesign", appauthor=False))


def cause_of(error: OSError) -> str:
    """In the system's words, or in the phrase that the error was raised with."""
    if error.strerror:
        return error.strerror
    return error.args[0] if error.args and isinstance(error.args[0], Phrase) else str(error)


def read_bytes(path: Path, most: int = MAP_BYTES, *, first: int = -1) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError(msg("{path}: is no ordinary file. Name a file.", path=str(path)))
        if path.stat().st_size > most:
            fault = msg(
                "{file}: is over {size}, the limit for such a file. Keep only what you need.",
                file=path.name,
                size=size_in_words(most),
            )
            raise InputError(fault)
        with path.open("rb") as file:
            return file.read(first)
    except OSError as error:
        fault = msg(
            "{path}: cannot be read ({cause}). Check the name, and close it in other programs.",
            path=str(path),
            cause=cause_of(error),
        )
        raise InputError(fault) from error


def content_mark(path: Path | None) -> str:
    """Tells whether a file has changed. Times will not do: folders that are shared or synchronised alter them."""
    if path:
        with suppress(OSError), path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


def check_writable(path: Path, other_than: Path) -> None:
    """Before long work whose result would have nowhere to go."""
    folder = next((parent for parent in path.resolve().parents if os.path.exists(parent)), path)  # noqa: PTH110
    try:
        (probe := folder / f".{uuid.uuid4().hex[:12]}.partial").touch()  # On Windows, only trying tells.
        probe.unlink()
        if path.is_dir():
            raise IsADirectoryError
    except OSError:
        fault = msg("{path}: cannot be written. Name a file in a folder that you may write to.", path=str(path))
        raise InputError(fault) from None
    if path.exists() and other_than.exists() and path.samefile(other_than):
        raise InputError(msg("{path}: is the project itself. Choose another name for the result.", path=str(path)))
    if path.suffix.lower() == ".ndp" and path.exists():
        raise InputError(msg("{path}: is a project file. Choose another name for the result.", path=str(path)))


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other writers of that file waiting. The system frees the lock of a process that dies."""
    from filelock import FileLock, Timeout  # Slow to import, and the window opens without it.

    target = path.resolve()
    file = target.with_name(f".{hashlib.sha256(target.name.casefold().encode(errors='replace')).hexdigest()[:12]}.lock")
    lock = FileLock(file, timeout=LOCK_SECONDS, mode=0o666)  # Colleagues share folders.
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        fault = msg(
            "{path}: another window or program is still saving it. Nothing was written. Try again, or save under "
            "another name.",
            path=str(path),
        )
        raise InputError(fault) from None
    except OSError:
        pass  # Either the folder takes no files, which the write will say, or it knows no locks.
    try:
        yield
    finally:
        if lock.is_locked:
            with suppress(OSError):
                file.unlink()  # While it is held, so that a waiter starts again with a new file.
            lock.release()


def _rename(file: Path, target: Path) -> None:
    for _ in range(_RETRIES_ON_WINDOWS if os.name == "nt" else 0):  # A virus scanner holds a new file for a moment.
        with suppress(PermissionError):
            file.replace(target)
            return
        time.sleep(0.1)
    file.replace(target)


@contextmanager
def replacing(path: Path, backup: Path | None = None) -> Iterator[Path]:
    """Yield a scratch file that takes the place of `path` only once it is whole and on the disk."""
    target = path.resolve()
    scratch = target.with_name(f".{uuid.uuid4().hex[:12]}.partial{target.suffix}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        with scratch.open("r+b") as file:
            os.fsync(file.fileno())
        if target.is_file():
            if not os.access(target, os.W_OK):
                raise PermissionError(msg("it is read-only"))
            with suppress(OSError):  # Some shared folders have no modes.
                shutil.copymode(target, scratch)
            if backup:
                with replacing(backup) as copy:
                    shutil.copyfile(target, copy)
        _rename(scratch, target)
    except OSError as error:
        fault = msg(
            "{path}: cannot be written ({cause}). Any earlier file is unchanged. Close it in other programs, "
            "free some space, or choose another folder.",
            path=str(path),
            cause=msg("the disk is full") if error.errno == errno.ENOSPC else cause_of(error),
        )
        raise InputError(fault) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: Path, text: str, encoding: str = "utf-8") -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(text.encode(encoding))
