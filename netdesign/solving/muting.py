"""Keeping solvers' stray lines out of users' output."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_STANDARD_ERROR = 2
_lock = threading.Lock()
_users = 0
_saved: int | None = None


@contextmanager
def native_errors_muted() -> Iterator[None]:
    """SCIP prints two harmless ERROR lines from C whenever it is given a way to be interrupted."""
    global _users, _saved
    with _lock:
        if not _users:
            _saved = _mute()
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users and _saved is not None:
                os.dup2(_saved, _STANDARD_ERROR)
                os.close(_saved)


def _mute() -> int | None:
    try:
        saved = os.dup(_STANDARD_ERROR)
    except OSError:
        return None  # A windowed program has no standard error.
    nowhere = os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, _STANDARD_ERROR)
    os.close(nowhere)
    return saved
