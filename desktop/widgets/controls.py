"""Small widgets that translate the phrases that they are given.

They keep text as text, where Qt would take a user's name with a tag in it for HTML.
"""

import html
from collections.abc import Callable, Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QDialog, QDialogButtonBox, QLabel, QPushButton, QWidget

from netdesign.language.current import is_right_to_left, tr

ON_THE_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute | Qt.AlignmentFlag.AlignVCenter
OK, CANCEL = "ok", "cancel"  # The ids of a dialog's buttons, which are their object names.
Keys = str | QKeySequence.StandardKey
_LONGEST_TIP_LINE = 70


def as_tip(text: str, *, headed: bool = False) -> str:
    """Translated, as HTML. A heading is the first line, in bold."""
    if not text:
        return ""
    heading, *rest = (html.escape(line) for line in tr(text).split("\n"))
    lines = "<br>".join([f"<b>{heading}</b>" if headed else heading, *rest])
    wrapping = "pre" if max(map(len, text.splitlines() or [""])) < _LONGEST_TIP_LINE else "pre-wrap"
    direction = " dir='rtl'" if is_right_to_left() else ""
    return f"<p{direction} style='white-space:{wrapping}'>{lines}</p>"


def without_mnemonic(text: str) -> str:
    """Translated, for a button or a menu, which would take a user's & for the mark of a key."""
    return tr(text).replace("&", "&&")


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


def key_sequences(keys: Iterable[Keys]) -> list[QKeySequence]:
    """A standard key stands for all that this system has for it."""
    bound = ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key) for key in keys)
    return [sequence for sequences in bound for sequence in sequences]


def action(owner: QWidget, text: str, on_trigger: Callable[[], object], *keys: Keys) -> QAction:
    made = QAction(tr(text), owner)
    made.triggered.connect(lambda: on_trigger())
    made.setShortcuts(key_sequences(keys))
    return made


def add_local_action(owner: QWidget, text: str, on_trigger: Callable[[], object], *keys: Keys) -> None:
    """In the owner's context menu, with keys that work only while it has the focus."""
    made = action(owner, text, on_trigger, *keys)
    made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    owner.addAction(made)
    owner.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)


class Dialog(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr(title))

    def buttons_row(self, accept: str) -> QDialogButtonBox:
        """Cancel, and `ok_button` with that text."""
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.buttons()[0].setObjectName(CANCEL)
        self.ok_button = buttons.addButton(tr(accept), QDialogButtonBox.ButtonRole.AcceptRole)
        self.ok_button.setObjectName(OK)
        self.ok_button.setProperty("primary", True)
        self.ok_button.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        return buttons


def is_accepted(dialog: QDialog) -> bool:
    """Show it, and wait for the user."""
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


def finish_typing() -> None:
    """A field hands over its text when it loses the focus, which a shortcut or a tool button does not cause."""
    if (widget := QApplication.focusWidget()) and widget.inherits("QLineEdit"):
        widget.clearFocus()
