"""Translating the texts that are handed straight to Qt: titles, captions of forms, placeholders and tables."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QDialog,
    QGroupBox,
    QLabel,
    QLineEdit,
    QStyledItemDelegate,
    QTableWidget,
    QWidget,
)

from netdesign.language.current import tr
from netdesign.language.marks import has_persian

USERS_OWN = "holds_users_text"  # The property of a widget that is to be left alone.
ON_THE_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute | Qt.AlignmentFlag.AlignVCenter


class _TranslatedCells(QStyledItemDelegate):
    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.text, option.displayAlignment = tr(option.text), ON_THE_RIGHT


def _translate_table(table: QTableWidget) -> None:
    def translate_headings() -> None:
        for item in filter(None, map(table.horizontalHeaderItem, range(table.columnCount()))):
            item.setText(tr(item.text()))

    table.setItemDelegate(_TranslatedCells(table))
    table.model().headerDataChanged.connect(translate_headings)
    translate_headings()
    table.resizeColumnsToContents()


def _translate(text: str, write: Callable[[str], None]) -> None:
    # Qt's own texts are Persian by now, and a tip in HTML was translated as it was made.
    if text and not has_persian(text) and not text.startswith("<"):
        write(tr(text))


def _translate_widget(widget: QWidget) -> None:
    _translate(widget.toolTip(), widget.setToolTip)
    _translate(widget.accessibleName(), widget.setAccessibleName)
    match widget:
        case QLabel() | QAbstractButton():
            _translate(widget.text(), widget.setText)
        case QLineEdit():
            _translate(widget.placeholderText(), widget.setPlaceholderText)
            widget.setAlignment(ON_THE_RIGHT)
        case QGroupBox():
            _translate(widget.title(), widget.setTitle)
        case QDialog():
            _translate(widget.windowTitle(), widget.setWindowTitle)
        case QTableWidget():
            _translate_table(widget)


class PlainWidgetTranslator(QObject):
    """It filters the application's events: Qt polishes each widget once, before it is first measured or shown."""

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Polish and isinstance(watched, QWidget) and not watched.property(USERS_OWN):
            _translate_widget(watched)
        return False
