"""One change of a scenario, made by choosing."""

from PySide6.QtWidgets import QLineEdit, QWidget

from netdesign.errors import InputError
from netdesign.language.current import tr
from netdesign.messages import joined, msg, word
from netdesign.project.edits import product_ids
from netdesign.project.fields import Field, as_text
from netdesign.project.model import Project
from netdesign.project.scenario import Change, read_factor
from netdesign.project.scenario_edits import with_changes
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.studies.study import Study

from ..widgets.controls import Dialog, label
from ..widgets.forms import Choice
from ..widgets.layouts import captioned, column
from ..widgets.value_text import typed

_MOST_ROWS = 2000


class ChangeDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project, study: Study) -> None:
        super().__init__(parent, msg("A change"))
        self.setMinimumWidth(440)
        self._project, self._wheres = project, list[dict[str, str]]()
        self._settings = {f"{study.name}.{field.name}": field for field in study.own_settings} | SETTINGS
        self.change: Change | None = None
        self.table, self.rows, self.column, self.how = (Choice() for _ in range(4))
        self.value, self._fault = QLineEdit(), label(role="notice", wrap=True)
        self._form = captioned(
            (msg("In"), self.table),
            (msg("Rows"), self.rows),
            (msg("What"), self.column),
            (msg("How"), self.how),
            (msg("Value"), self.value),
        )
        self._fault.hide()
        self.setLayout(column(self._form, self._fault, self.buttons_row(msg("Add")), margin=14, spacing=10))
        tables = {name: word(name) for name in study.tables if project.rows(name)}
        self.table.offer({"": msg("the settings"), **tables}, "")
        self.table.activated.connect(self._offer_rows)
        self.column.activated.connect(self._offer_ways)
        self.how.activated.connect(self._hint)
        self._offer_rows()

    def _field(self) -> Field:
        table, name = self.table.currentData(), self.column.currentData()
        return TABLES[table].columns[name] if table else self._settings[name]

    def _offer_rows(self) -> None:
        name, self._wheres = self.table.currentData(), [{}]
        self._form.setRowVisible(self.rows, bool(name))
        fields = TABLES[name].columns if name else self._settings
        if name:
            groups = [("product",)] if "product" in fields and len(product_ids(self._project)) > 1 else []
            for key in (*groups, TABLES[name].key or tuple(fields)[:1]):
                values = dict.fromkeys(tuple(as_text(row.get(c)) for c in key) for row in self._project.rows(name))
                self._wheres += [
                    dict(zip(key, cells, strict=True)) for cells in list(values)[:_MOST_ROWS] if any(cells)
                ]
        titles = (" – ".join(filter(None, where.values())) or msg("all") for where in self._wheres)
        self.rows.offer(dict(enumerate(titles)), 0)
        offered = {key: field.title for key, field in fields.items() if key != "id" and not field.refers_to}
        self.column.offer(offered, next((key for key in ("status", "quantity") if key in offered), next(iter(offered))))
        self._offer_ways()

    def _offer_ways(self) -> None:
        is_numeric = self._field().is_numeric
        ways = {False: msg("Set it to"), True: msg("Multiply it by")} if is_numeric else {False: msg("Set it to")}
        self.how.offer(ways, is_numeric and not self.rows.currentIndex() and bool(self.table.currentData()))
        self._hint()

    def _hint(self) -> None:
        field = self._field()
        usual = joined(", ", map(word, field.choices)) or field.unit_in(self._project.settings)
        self.value.setPlaceholderText(tr(msg("1.2, or +20%") if self.how.currentData() else usual))

    def accept(self) -> None:
        field, text, is_scale = self._field(), self.value.text(), self.how.currentData()
        value = read_factor(text) if is_scale else typed(field, text)
        where = self._wheres[self.rows.currentIndex()]
        change = Change(self.column.currentData(), value, self.table.currentData(), where, is_scale)
        try:
            if is_scale and not (isinstance(value, float) and value >= 0):
                raise InputError(msg("Write the factor as 1.2 or +20%."))
            if not is_scale and (complaint := field.complaint(value)):
                raise InputError(complaint)
            with_changes(self._project, [change])
        except InputError as error:
            self._fault.setText(error.text)
            self._fault.show()
            return
        self.change = change
        super().accept()
