"""Forms made from the declarations of columns and settings."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QWidget

from netdesign.language.current import is_translated, tr
from netdesign.messages import in_lines, joined, msg, word
from netdesign.project.fields import Field, Value
from netdesign.project.model import Project
from netdesign.project.periods import PERIOD_NAMES
from netdesign.text import USUAL_UNITS, unit_label

from . import theme
from .capital_calculator import ask_capital_cost
from .controls import as_tip, label
from .value_text import displayed, typed

STARTING_TIP = msg("A starting value, offered for want of your own figure. Type over it.")
MIXED = object()  # Stands for the differing values of several rows.
_LONGEST_PLACEHOLDER = 16


def choice_title(choice: str) -> str:
    """A choice as the user reads it, where files have an underscore."""
    return word(choice) if is_translated() else choice.replace("_", " ")


def field_tip(field: Field) -> str:
    blank = msg("If blank: {meaning}.", meaning=_blank_means(field)) if field.blank_means else ""
    return in_lines(field.meaning, blank, msg("Named {name} in files.", name=str(field.name)))


def _blank_means(field: Field) -> str:
    return unit_label(field.default) if field.default in USUAL_UNITS else field.blank_means


class Choice(QComboBox):
    """A drop-down list of values, each under a text."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def offer(self, options: Mapping[Any, str], chosen: Any) -> None:
        self.clear()
        for value, text in options.items():
            self.addItem(tr(text), value)
        self.setCurrentIndex(list(options).index(chosen) if chosen in options else -1)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling a panel must not change a value.


class ChoiceEditor(Choice):
    edited = Signal(object)

    def __init__(self, field: Field) -> None:
        super().__init__()
        self.field = field
        self.setToolTip(as_tip(field_tip(field)))
        self.activated.connect(lambda: self.edited.emit(self.currentData()))

    def show_value(self, value: Any, *, is_starting: bool = False) -> None:
        field = self.field
        options: dict[Any, str] = {} if field.required or field.default else {None: msg("as usual for its kind")}
        options |= {choice: choice_title(choice) for choice in field.choices}
        if value is not MIXED and value is not None:
            options.setdefault(value, str(value))
        self.offer(options, field.default if value is None else value)


class ValueEditor(QLineEdit):
    edited = Signal(object)
    _is_typed = False

    def __init__(self, field: Field) -> None:
        super().__init__()
        self.field, self._value = field, object()
        self.setMinimumWidth(60)
        self.textEdited.connect(self._note_typing)
        self.editingFinished.connect(self.commit)
        if field.is_capital:
            helper = self.addAction(
                theme.icon("calculator", theme.palette().soft_ink), QLineEdit.ActionPosition.TrailingPosition
            )
            helper.setToolTip(tr(msg("Work it out from a capital cost")))

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if self.property("state") == "starting" and not self._is_typed:
            QTimer.singleShot(0, self, self.selectAll)  # After the click, so that typing replaces the whole offer.

    def event(self, event: Any) -> bool:
        # With nothing typed here, Undo and Redo are the project's.
        keys = QKeySequence.StandardKey
        if event.type() == QEvent.Type.ShortcutOverride and (event.matches(keys.Undo) or event.matches(keys.Redo)):
            return self._is_typed and super().event(event)
        return super().event(event)

    def _note_typing(self) -> None:
        self._is_typed = True

    def commit(self) -> None:
        if self._is_typed:
            self._is_typed = False
            self.edited.emit(typed(self.field, self.text()))

    def show_value(self, value: Any, *, is_starting: bool = False) -> None:
        if self._is_typed and value == self._value:
            return  # Something else changed while the user types here.
        field, is_mixed = self.field, value is MIXED
        self._value, self._is_typed = value, False
        if (text := "" if is_mixed else displayed(field, value)) != self.text():
            self.setText(text)
        if not self.hasFocus():
            self.setCursorPosition(0)
        blank = _blank_means(field) if len(field.blank_means) <= _LONGEST_PLACEHOLDER else msg("automatic")
        self.setPlaceholderText(tr(msg("mixed") if is_mixed else blank))
        complaint = None if is_mixed or value is None else field.complaint(value)
        self.setToolTip(as_tip(in_lines(complaint, STARTING_TIP if is_starting else "", field_tip(field))))
        self.setProperty("state", "wrong" if complaint else "starting" if is_starting else "")
        self.style().polish(self)


class Form(QWidget):
    """Rows of a title, an editor and a unit. `settings` gives the project's labels and horizon."""

    edited = Signal(str, object)

    def __init__(self, fields: Mapping[str, Field], settings: Callable[[], Mapping[str, Any]]) -> None:
        super().__init__()
        self._settings = settings
        self.editors: dict[str, Any] = {}
        self._units = {}
        self.grid = QGridLayout(self)
        self.grid.setContentsMargins(0, 0, 0, 0)
        self.grid.setVerticalSpacing(4)
        self.grid.setColumnStretch(1, 1)
        self.grid.setColumnMinimumWidth(0, 88)
        for number, (key, field) in enumerate(fields.items(), start=1):  # The first row is free for its owner.
            editor = self.editors[key] = ChoiceEditor(field) if field.kind == "choice" else ValueEditor(field)
            editor.setAccessibleName(tr(field.title))
            editor.edited.connect(lambda value, key=key: self.edited.emit(key, value))
            for helper in editor.actions():
                helper.triggered.connect(lambda _=False, key=key: self._work_out(key))
            self.grid.addWidget(label(field.title), number, 0)
            self.grid.addWidget(editor, number, 1, 1, 1 if field.unit else 2)
            if field.unit:
                self._units[key] = label(role="hint")
                self._units[key].setMaximumWidth(110)
                self.grid.addWidget(self._units[key], number, 2)

    def _work_out(self, key: str) -> None:
        field, settings = self.editors[key].field, self._settings()
        cost = ask_capital_cost(self, field.unit_in(settings), Project(settings))
        if cost is not None:
            self.edited.emit(key, cost)

    def show_values(self, values: Mapping[str, Any], starting: Collection[str] = ()) -> None:
        for key, editor in self.editors.items():
            editor.show_value(values.get(key), is_starting=key in starting)
        for key, unit in self._units.items():
            field, settings = self.editors[key].field, self._settings()
            period = PERIOD_NAMES.get(str(settings.get("fixed_costs_per"))) if field.is_capital else None
            unit.setText(joined(" ", [field.unit_in(settings), period]))

    def commit(self) -> None:
        for editor in self.editors.values():
            if isinstance(editor, ValueEditor):
                editor.commit()


def common(values: Collection[Value | None]) -> Any:
    """The value that all share, or `MIXED`."""
    return next(iter(values), None) if len(set(values)) <= 1 else MIXED
