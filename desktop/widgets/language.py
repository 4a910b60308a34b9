"""Putting the application into a language: our texts, Qt's own, and the direction of the layout."""

from typing import Any

from PySide6.QtCore import QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtWidgets import QApplication

from netdesign.language.catalog import QT, Catalog, catalog_of
from netdesign.language.current import ENGLISH, Language, is_right_to_left, use

_installed: list[QTranslator] = []


class _QtTexts(QTranslator):
    """Those of Qt's own texts that Qt's translation lacks, or that our catalogue words better."""

    def __init__(self, catalog: Catalog) -> None:
        super().__init__()
        self._catalog = catalog

    def isEmpty(self) -> bool:
        return False

    def translate(self, context: Any, source: Any, disambiguation: Any = None, n: int = -1) -> Any:
        # None leaves the text to the next translator, where "" would blank it.
        return self._catalog.find(source.replace("&", ""), QT)


def native_name(code: str) -> str:
    """For a user who cannot read the language in use."""
    if code == ENGLISH.code:
        return "English"  # Qt says "American English".
    locale = QLocale(code)
    return code if locale.language() == QLocale.Language.C else locale.nativeLanguageName()


def apply_language(language: Language) -> None:
    """For the widgets that are made from now on."""
    app: Any = QApplication.instance()
    while _installed:
        app.removeTranslator(_installed.pop())
    use(language)
    app.setLayoutDirection(Qt.LayoutDirection.RightToLeft if is_right_to_left() else Qt.LayoutDirection.LeftToRight)
    if language == ENGLISH:
        return
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if (qts_own := QTranslator()).load(f"qtbase_{language.code}", folder):
        _installed.append(qts_own)
    _installed.append(_QtTexts(catalog_of(language.code)))  # The last is asked first.
    for translator in _installed:
        app.installTranslator(translator)
