"""The window's language: the choice, Qt's translators, and the direction of the layout."""

from typing import Any

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QObject, Qt, QTranslator
from PySide6.QtWidgets import QApplication

from netdesign.language.catalog import catalog_file, read_catalog
from netdesign.language.current import ENGLISH, Language, use
from netdesign.language.translator import Messages

from .plain_widgets import PlainWidgetTranslator
from .preferences import recall, remember

# Each under its own name, for a user who cannot read the other.
LANGUAGES = {"en": "English", "fa": "فارسی"}
DIGITS = {"persian": "Persian digits", "latin": "Latin digits"}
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
    _install(app, str(catalog_file(language.code, ".qm")))
    # A QTranslator cannot list its texts, which matching a template needs.
    catalog = {
        context: {source: text for source in sources if (text := QCoreApplication.translate(context, source)) != source}
        for context, sources in read_catalog(catalog_file(language.code)).items()
    }
    use(language, Messages(catalog))
    _installed.append(PlainWidgetTranslator())
    app.installEventFilter(_installed[-1])
