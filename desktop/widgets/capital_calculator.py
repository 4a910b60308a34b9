"""Turning a capital cost, a life and a discount rate into a cost for the horizon."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from netdesign.domain.costs import horizon_cost
from netdesign.language.current import numerals
from netdesign.messages import msg, plural, upper_first
from netdesign.project.fields import Field
from netdesign.text import headed, readable

from .controls import Dialog, is_accepted, label
from .layouts import column
from .value_text import typed

_FIELDS = (
    Field(msg("capital cost"), "number", msg("What it costs to build."), required=True),
    Field(
        msg("life"),
        "number",
        msg("How many years it lasts."),
        unit=msg("years"),
        required=True,
        minimum=0.01,
        maximum=1000,
    ),
    Field(msg("discount rate"), "number", msg("The yearly rate."), unit=msg("% a year"), required=True, maximum=1000),
)
_USUAL_VALUES = ("", "30", "10")


class CapitalDialog(Dialog):
    def __init__(self, parent: QWidget, unit: str, days: int) -> None:
        super().__init__(parent, msg("From a capital cost"))
        self._unit, self._days = unit, days
        self.cost: float | None = None
        self.editors = [QLineEdit(numerals(text)) for text in _USUAL_VALUES]
        self._result, form = label(role="heading", wrap=True), QFormLayout()
        for field, editor in zip(_FIELDS, self.editors, strict=True):
            form.addRow(label(headed(upper_first(field.name), field.unit or unit)), editor)
            editor.textChanged.connect(self._work_out)
        hint = label(
            msg("The cost is spread over its life in equal yearly payments, as a loan would be."),
            "hint",
            wrap=True,
        )
        self.setLayout(column(hint, form, self._result, self.buttons_row(msg("Use this cost")), margin=16, spacing=10))
        self.setMinimumWidth(400)
        self._work_out()

    def _work_out(self) -> None:
        values = [typed(field, editor.text()) for field, editor in zip(_FIELDS, self.editors, strict=True)]
        self.cost = None
        if complaint := next(filter(None, map(Field.complaint, _FIELDS, values)), None):
            self._result.setText(upper_first(complaint))
            return
        capital, years, percent = (float(value or 0) for value in values)
        self.cost = float(f"{horizon_cost(capital, years, percent / 100, self._days):.8g}")
        self._result.setText(
            plural(
                "{cost} {unit} for the horizon of {count:,} day",
                "{cost} {unit} for the horizon of {count:,} days",
                self._days,
                cost=readable(self.cost),
                unit=self._unit,
            )
        )

    def accept(self) -> None:
        if self.cost is not None:
            super().accept()


def ask_capital_cost(parent: QWidget, unit: str, days: int) -> float | None:
    dialog = CapitalDialog(parent, unit, days)
    return dialog.cost if is_accepted(dialog) else None
