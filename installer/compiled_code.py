"""A bundle comes with its searches compiled, and tells numba where they are.

numba's own cache for frozen programs depends on the working folder and on which of the two programs runs.
"""

import os
import platform
import shutil
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

SHIPPED = Path(__file__).with_name("compiled")
BUILD_NAME = "build.txt"


def configure() -> None:
    """Before numba is imported. The processor is the oldest that numpy runs on, so that the code serves on all."""
    is_x86 = platform.machine().lower() in ("x86_64", "amd64")
    os.environ["NUMBA_CPU_NAME"] = "x86-64-v2" if is_x86 else "generic"
    os.environ["NUMBA_CPU_FEATURES"] = ""
    os.environ["NUMBA_CACHE_LOCATOR_CLASSES"] = f"{__name__}.{Locator.__name__}"


@cache
def _folder() -> Path:
    """The user's own copy: the bundle may be read-only, and numba fails if it cannot add to its cache."""
    if not getattr(sys, "frozen", False):
        return SHIPPED
    from netdesign.files import home

    own = home() / "compiled" / (SHIPPED / BUILD_NAME).read_text(encoding="ascii")
    if not own.is_dir():
        # Whole or not at all, though several solvers start at once.
        with suppress(OSError):
            own.parent.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=own.parent) as scratch:
                (copy := Path(scratch, "copy")).mkdir()
                for file in SHIPPED.glob("*/*"):
                    (copy / file.parent.name).mkdir(exist_ok=True)
                    shutil.copyfile(file, copy / file.parent.name / file.name)
                copy.rename(own)
    return own if own.is_dir() else SHIPPED


class Locator:
    """With the methods that numba asks of a cache locator."""

    def __init__(self, function: Callable[..., object], file: str) -> None:
        self._function, self._py_file = function, file

    @classmethod
    def from_function(cls, function: Callable[..., object], file: str) -> "Locator":
        return cls(function, file)

    def get_cache_path(self) -> str:
        return str(_folder() / self._function.__module__)

    def ensure_cache_path(self) -> None:
        Path(self.get_cache_path()).mkdir(parents=True, exist_ok=True)

    def get_source_stamp(self) -> int:
        return 0  # Each build has a folder of its own.

    def get_disambiguator(self) -> str:
        return str(self._function.__code__.co_firstlineno)
