"""Questions and errors, in plain text."""

import logging
from collections.abc import Collection, Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog, QMessageBox, QWidget

from netdesign.errors import Finding
from netdesign.language.current import tr
from netdesign.log import LOG
from netdesign.messages import in_lines, joined, msg

from ..widgets.controls import CANCEL, OK, is_accepted

NOT_YET = msg("That cannot be done yet.")
_CANCEL_TEXT = msg("Cancel")
_MOST_SHOWN = 5


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "netdesign", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(tr(text))
    return box


def ask(parent: QWidget, question: str, answers: Mapping[str, str], cancel: str = _CANCEL_TEXT) -> str | None:
    """The id of the chosen answer, or None for `cancel` and for closing the box. The first answer is the usual one."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = {key: box.addButton(tr(text), QMessageBox.ButtonRole.AcceptRole) for key, text in answers.items()}
    escape = box.addButton(tr(cancel), QMessageBox.ButtonRole.RejectRole)
    for key, button in (*buttons.items(), (CANCEL, escape)):
        button.setObjectName(key)
    box.setEscapeButton(escape)
    box.setDefaultButton(next(iter(buttons.values())))
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), None)


def confirm(parent: QWidget, question: str, yes: str) -> bool:
    return ask(parent, question, {OK: yes}) == OK


def tell(parent: QWidget | None, heading: str, findings: Sequence[Finding | str], *, is_bad: bool = True) -> None:
    """Show the first few findings under a heading, with all of them as details."""
    lines = [finding.text if isinstance(finding, Finding) else finding for finding in findings]
    shown, hidden = [heading, *lines[:_MOST_SHOWN]], len(lines) - _MOST_SHOWN
    LOG.log(logging.WARNING if is_bad else logging.INFO, " ".join(shown))
    if hidden > 0:
        shown.append(msg("… and {count:,} more.", count=hidden))
    box = _box(parent, QMessageBox.Icon.Warning if is_bad else QMessageBox.Icon.Information, joined("\n\n", shown))
    if hidden > 0:
        box.setDetailedText(tr(in_lines(*lines)))
    box.addButton(QMessageBox.StandardButton.Ok).setObjectName(OK)
    box.exec()
    box.deleteLater()


def ask_for_choice(parent: QWidget, question: str, options: Mapping[str, str], *, may_type: bool = False) -> str:
    """The key of the chosen option, or what was typed in its place, or nothing."""
    # Text that is to be edited has no marks of direction in it.
    dialog, keys = QInputDialog(parent), {text if may_type else tr(text): key for key, text in options.items()}
    dialog.setWindowTitle("netdesign")
    dialog.setLabelText(tr(question).replace("<", "‹"))  # The label would take a tag for markup.
    dialog.setComboBoxItems(list(keys))
    dialog.setComboBoxEditable(may_type)
    return keys.get(dialog.textValue(), dialog.textValue().strip()) if is_accepted(dialog) else ""


def ask_for_name(parent: QWidget, title: str, taken: Collection[str], name: str = "") -> str:
    """One that is free, or nothing."""
    dialog = QInputDialog(parent)
    dialog.setWindowTitle(tr(title))
    dialog.setLabelText(tr(msg("Its name:")))
    dialog.setTextValue(name)
    chosen = dialog.textValue().strip() if is_accepted(dialog) else ""
    if chosen in taken and chosen != name:
        tell(parent, msg("That name is taken. Choose another."), [])
        return ask_for_name(parent, title, taken, name)
    return "" if chosen == name else chosen
