"""The window's language: the choice, Qt's translators, and the direction of the layout."""

from typing import Any

from PySide6.QtCore import QLibraryInfo, QObject, Qt, QTranslator
from PySide6.QtWidgets import QApplication

from netdesign.language.current import ENGLISH, Language, use
from netdesign.messages import msg

from ..preferences import recall, remember
from .plain_widgets import PlainWidgetTranslator

# Each under its own name, for a user who cannot read the other.
LANGUAGES = {"en": "English", "fa": "فارسی"}
DIGITS = {"persian": msg("Persian digits"), "latin": msg("Latin digits")}
_installed: list[QObject] = []


def chosen_digits() -> str:
    return "latin" if recall("digits") == "latin" else "persian"


def chosen_language() -> Language:
    return Language.of("fa", chosen_digits()) if recall("language") == "fa" else ENGLISH


def choose_language(code: str, digits: str) -> None:
    remember("language", code)
    remember("digits", digits)


def _install(app: QApplication, file: str) -> None:
    if (translator := QTranslator()).load(file):
        app.installTranslator(translator)
        _installed.append(translator)


def apply_language(language: Language) -> None:
    """For the widgets that are made from now on."""
    app: Any = QApplication.instance()
    while _installed:
        each = _installed.pop()
        (app.removeTranslator if isinstance(each, QTranslator) else app.removeEventFilter)(each)
    app.setLayoutDirection(Qt.LayoutDirection.LeftToRight if language == ENGLISH else Qt.LayoutDirection.RightToLeft)
    if language == ENGLISH:
        use(language)
        return
    _install(app, f"{QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)}/qtbase_{language.code}")
    use(language)
    _installed.append(PlainWidgetTranslator())
    app.installEventFilter(_installed[-1])
