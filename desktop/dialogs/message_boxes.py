"""Questions and errors, in plain text."""

import logging
from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QInputDialog, QMessageBox, QWidget

from netdesign.errors import Finding
from netdesign.language.current import tr
from netdesign.log import LOG
from netdesign.messages import msg

CANCEL = msg("Cancel")
_MOST_SHOWN = 5


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "netdesign", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(tr(text))
    return box


def ask(parent: QWidget, question: str, *answers: str, cancel: str = CANCEL) -> str:
    """The answer chosen. The first is the usual one, and closing the box means `cancel`."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = [box.addButton(tr(answer), QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(tr(cancel), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((a for a, b in zip(answers, buttons, strict=True) if b is box.clickedButton()), cancel)


def tell(parent: QWidget | None, heading: str, findings: Sequence[Finding | str], *, is_bad: bool = True) -> None:
    lines = [str(finding) for finding in findings]
    LOG.log(logging.WARNING if is_bad else logging.INFO, " ".join([heading, *lines[:_MOST_SHOWN]]))
    more = [msg("… and {lines:,} more.", lines=len(lines) - _MOST_SHOWN)] if len(lines) > _MOST_SHOWN else []
    icon = QMessageBox.Icon.Warning if is_bad else QMessageBox.Icon.Information
    box = _box(parent, icon, "\n\n".join([heading, *lines[:_MOST_SHOWN], *more]))
    if more:
        box.setDetailedText(tr("\n".join(lines)))
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def dialog_buttons(dialog: QDialog, accept: str) -> QDialogButtonBox:
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    main = buttons.addButton(tr(accept), QDialogButtonBox.ButtonRole.AcceptRole)
    main.setProperty("primary", True)
    main.setDefault(True)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def is_accepted(dialog: QDialog) -> bool:
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


def ask_for_name(parent: QWidget, title: str, taken: Collection[str], name: str = "") -> str:
    """One that is free, or nothing."""
    dialog = QInputDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setLabelText(tr(msg("Its name:")))
    dialog.setTextValue(name)
    chosen = dialog.textValue().strip() if is_accepted(dialog) else ""
    if chosen in taken and chosen != name:
        tell(parent, msg("That name is taken. Choose another."), [])
        return ask_for_name(parent, title, taken, name)
    return "" if chosen == name else chosen
