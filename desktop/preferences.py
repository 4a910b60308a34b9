"""What the window remembers between starts, and where."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings

from netdesign.files import home
from netdesign.language.catalog import language_codes
from netdesign.language.current import ENGLISH, Digits, Language, has_own_digits

_MOST_RECENT = 8


def _store() -> QSettings:
    return QSettings(str(home() / "preferences.ini"), QSettings.Format.IniFormat)


def recall(name: str, usual: str = "") -> str:
    return str(_store().value(name, usual))


def remember(name: str, value: str) -> None:
    _store().setValue(name, value)


def recent_projects() -> list[Path]:
    # Path.exists raises for a folder that may not be read.
    return [Path(path) for path in recall("recent").splitlines() if os.path.exists(path)]  # noqa: PTH110


def note_recent(path: Path) -> None:
    paths = dict.fromkeys([path.resolve(), *recent_projects()])
    remember("recent", "\n".join(map(str, list(paths)[:_MOST_RECENT])))


def chosen_theme() -> str:
    return recall("theme", "system")


def chosen_digits() -> Digits:
    """For a language that has digits of its own."""
    return "latin" if recall("digits") == "latin" else "persian"


def chosen_language() -> Language:
    if (code := recall("language")) not in language_codes():
        return ENGLISH
    return Language.of(code, chosen_digits() if has_own_digits(code) else None)


def choose_language(code: str, digits: str) -> None:
    remember("language", code)
    remember("digits", digits)
