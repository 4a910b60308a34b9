"""Small widgets that translate our text, and keep users' text as text: Qt would take a name with a tag for HTML.

Pass a user's text through `verbatim`, or one that equals a text of ours is translated.
"""

import html
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from netdesign.language.current import is_right_to_left, tr

STRETCH = None


def as_tip(text: str, *, headed: bool = False) -> str:
    if not text:
        return ""
    heading, *rest = (html.escape(line) for line in tr(text).split("\n"))
    lines = "<br>".join([f"<b>{heading}</b>" if headed else heading, *rest])
    wrapping = "pre" if max(map(len, text.splitlines() or [""])) < 70 else "pre-wrap"
    direction = " dir='rtl'" * is_right_to_left()
    return f"<p{direction} style='white-space:{wrapping}'>{lines}</p>"


class _Label(QLabel):
    def setText(self, text: str) -> None:
        super().setText(tr(text))


class _Button(QPushButton):
    def setText(self, text: str) -> None:
        super().setText(tr(text))


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    widget = _Label()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setProperty("role", role)
    widget.setWordWrap(wrap)
    if wrap and is_right_to_left():
        widget.setContentsMargins(5, 0, 0, 0)  # Qt shifts a wrapped line to the left by its last space.
    return widget


def empty_hint(text: str) -> QLabel:
    """What an empty panel says."""
    widget = label(text, "hint", wrap=True)
    widget.setAlignment(Qt.AlignmentFlag.AlignCenter)
    widget.setMargin(12)
    return widget


def button(text: str, on_click: Callable[[], object], *, primary: bool = False) -> QPushButton:
    widget = _Button(tr(text))
    widget.setProperty("primary", primary)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: on_click())
    return widget


def action(owner: QWidget, text: str, on_trigger: Callable[[], object], keys: Any = None) -> QAction:
    made = QAction(tr(text), owner)
    made.triggered.connect(lambda: on_trigger())
    if keys is not None:
        made.setShortcuts(QKeySequence.keyBindings(keys) if isinstance(keys, QKeySequence.StandardKey) else [keys])
    return made


def local_action(owner: QWidget, text: str, on_trigger: Callable[[], object], keys: Any = None) -> QAction:
    """In the owner's context menu, with keys that work only while it has the focus."""
    made = action(owner, text, on_trigger, keys)
    made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    owner.addAction(made)
    owner.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
    return made


def _filled(layout: QBoxLayout, items: tuple[QWidget | QLayout | None, ...], margin: int, spacing: int) -> Any:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def row(*items: QWidget | QLayout | None, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: QWidget | QLayout | None, margin: int = 0, spacing: int = 6) -> QVBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(widget)
    return area


def clear(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()


def finish_typing() -> None:
    """A field hands over its text when it loses the focus, which a shortcut or a tool button does not cause."""
    if (widget := QApplication.focusWidget()) and widget.inherits("QLineEdit"):
        widget.clearFocus()
