"""A cache on the disk for road distances that were slow to measure. It may be deleted at any time."""

import hashlib
import json
import time
import zipfile
from collections.abc import Callable, Sequence
from contextlib import suppress

import numpy as np

from netdesign.errors import InputError
from netdesign.files import home, replacing, resource

Arrays = dict[str, np.ndarray]
SLOW_SECONDS = 3.0
_MOST_FILES = 12
_METHOD = 1  # Raise it with any change to how distances are measured.


def remembered(inputs: Sequence[object], measure: Callable[[], Arrays]) -> Arrays:
    digest = hashlib.sha256(repr((_METHOD, resource("atlas", "roads.npz").stat().st_size)).encode())
    for each in inputs:
        is_array = isinstance(each, np.ndarray)
        digest.update(np.ascontiguousarray(each).tobytes() if is_array else json.dumps(each, sort_keys=True).encode())
    path = home() / "distances" / f"{digest.hexdigest()[:40]}.npz"
    with suppress(OSError, EOFError, ValueError, zipfile.BadZipFile), np.load(path) as stored:
        return dict(stored)
    started, arrays = time.monotonic(), measure()
    if time.monotonic() > started + SLOW_SECONDS:
        with suppress(InputError, OSError):
            with replacing(path) as scratch:
                np.savez(scratch, allow_pickle=False, **arrays)
            for old in sorted(path.parent.glob("[!.]*.npz"), key=lambda file: file.stat().st_mtime)[:-_MOST_FILES]:
                old.unlink()
    return arrays
