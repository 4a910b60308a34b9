"""The log that users send with a bug report. It stays on their computer."""

import logging
import platform
from contextlib import suppress
from pathlib import Path

from netdesign.files import home

LOG = logging.getLogger("netdesign")
LOG.addHandler(logging.NullHandler())
_MOST_BYTES = 1_000_000


class _Appending(logging.Handler):
    """Several processes share the file, and Windows cannot rename one that is held open."""

    def emit(self, record: logging.LogRecord) -> None:
        with suppress(OSError), log_file().open("a", encoding="utf-8", errors="backslashreplace") as file:
            file.write(self.format(record) + "\n")


_HANDLER = _Appending()
_HANDLER.setFormatter(logging.Formatter("%(asctime)s [%(process)d] %(levelname)s %(message)s"))


def log_file() -> Path:
    return home() / "netdesign.log"


def start_log(version: str | None = None) -> None:
    """With a version, it opens with a line on the program and the computer."""
    with suppress(OSError):
        log_file().parent.mkdir(parents=True, exist_ok=True)
        if log_file().stat().st_size > _MOST_BYTES:
            log_file().replace(log_file().with_suffix(".old.log"))
    LOG.addHandler(_HANDLER)
    LOG.setLevel(logging.INFO)
    if version:
        system = platform.system(), platform.release(), platform.machine()
        LOG.info("netdesign %s, Python %s, %s %s %s", version, platform.python_version(), *system)
