"""Turning a capital cost, a life and a discount rate into a cost for the period of fixed costs."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from netdesign.domain.costs import horizon_cost
from netdesign.language.current import numerals
from netdesign.messages import msg, upper_first
from netdesign.project.fields import Field
from netdesign.project.model import Project
from netdesign.project.periods import PERIOD_NAMES, describe_period, period_days
from netdesign.text import headed, readable, with_unit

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
_USUAL_LIFE, _USUAL_RATE = 30, 0.1


class CapitalDialog(Dialog):
    def __init__(self, parent: QWidget, unit: str, project: Project) -> None:
        super().__init__(parent, msg("From a capital cost"))
        period = str(project.setting("fixed_costs_per"))
        self._days = period_days(project, period)
        self._unit = with_unit(unit, describe_period(project, period if period in PERIOD_NAMES else None))
        self.cost: float | None = None
        life = project.sound_setting("life_years") if "life_years" in project.settings else _USUAL_LIFE
        rate = project.sound_setting("discount_rate") if "discount_rate" in project.settings else _USUAL_RATE
        self.editors = [QLineEdit(numerals(text)) for text in ("", f"{life:g}", f"{100 * rate:g}")]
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
        self._result.setText(with_unit(readable(self.cost), self._unit))

    def accept(self) -> None:
        if self.cost is not None:
            super().accept()


def ask_capital_cost(parent: QWidget, unit: str, project: Project) -> float | None:
    dialog = CapitalDialog(parent, unit, project)
    return dialog.cost if is_accepted(dialog) else None
