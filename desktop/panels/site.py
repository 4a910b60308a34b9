"""The selected sites' properties, with their supply and demand."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QGridLayout, QWidget

from netdesign.language.current import tr
from netdesign.messages import msg, plural, upper_first, word
from netdesign.project import edits
from netdesign.project.fields import Value
from netdesign.project.periods import PERIOD_NAMES, horizon_days, period_in, period_of, quantity_per, usual_period
from netdesign.project.schema import TABLES
from netdesign.project.table import Row
from netdesign.text import headed, unit_label

from ..dialogs.message_boxes import ask_for_name
from ..document.document import Document
from ..widgets.controls import as_tip, button, empty_hint, label
from ..widgets.forms import Choice, Form, ValueEditor, common
from ..widgets.layouts import STRETCH, clear, column, holding, row, scrolling

_FIRST = ("name", "kind", "status")
_REST = ("hub", "fixed_cost", "capital_cost", "name_local", "id", "lon", "lat")
_OWN = ("name", "name_local", "id", "lon", "lat")  # No two sites share these.
_FLOWS = ("supply", "demand")
_MOST_PRODUCTS = 30
_DIGITS = 7  # Of a quantity that is shown for another period than its own.


class SitePanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._products = document, list[str]()
        self._titles: dict[str, str] = {}  # Of the products.
        self._ids: frozenset[str] = frozenset()  # Those that the editors show.
        columns = TABLES["sites"].columns
        self._forms = [
            Form({n: columns[n] for n in names}, lambda: document.project.settings) for names in (_FIRST, _REST)
        ]
        self.editors = {name: editor for form in self._forms for name, editor in form.editors.items()}
        self.quantities: dict[tuple[str, str], ValueEditor] = {}
        self._grid, self._heading = QGridLayout(), label(msg("Site"), "heading")
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnMinimumWidth(0, 88)
        self._captions = [label(role="hint") for _ in _FLOWS]
        self.periods = {table: Choice() for table in _FLOWS}
        self._chosen: dict[str, str | None] = {}  # The periods that the user has picked, which stay from site to site.
        for table, choice in self.periods.items():
            choice.setAccessibleName(tr(msg("Period of {table}", table=word(table))))
            choice.setToolTip(as_tip(msg("The period that these quantities are shown and typed for.")))
            choice.activated.connect(partial(self._choose_period, table))
        self._hint = empty_hint(msg("Click a site on the map to see and change it, with its supply and demand."))
        self._add = button(msg("Add a product…"), self._add_product)
        self._body = holding(column(self._forms[0], self._grid, self._forms[1], spacing=10))
        inner = column(row(self._heading, STRETCH, self._add), self._body, self._hint, STRETCH, margin=10)
        self.setLayout(column(scrolling(holding(inner))))
        for form in self._forms:
            form.edited.connect(self._set_cell)
        document.opened.connect(self._forget_periods)
        document.changed.connect(self._show)
        document.selection_changed.connect(self._switch)
        self._show()

    def focus_quantities(self) -> None:
        """Ready for the figure that a site of this kind most likely has."""
        table = "supply" if self.editors["kind"].currentData() == "refinery" else "demand"
        if self._products:
            self.quantities[table, self._products[0]].setFocus()

    def _choose_period(self, table: str, _: int) -> None:
        self._chosen[table] = self.periods[table].currentData()
        self._show()

    def _forget_periods(self) -> None:
        self._chosen.clear()
        self._show()

    def _switch(self) -> None:
        # What is half typed belongs to the sites that were selected until now.
        for editor in list(self.quantities.values()):
            editor.commit()
        for form in self._forms:
            form.commit()
        self._ids = self._document.selection
        self._show()

    def _show(self) -> None:
        project = self._document.project
        rows = [project.rows("sites")[index] for index in edits.site_rows(project, self._ids)]
        self._heading.setText(plural("{count:,} site", "{count:,} sites", len(rows)) if len(rows) > 1 else msg("Site"))
        for widget in (self._body, self._add):
            widget.setVisible(bool(rows))
        self._hint.setVisible(not rows)
        if not rows:
            return
        for form in self._forms:
            form.show_values({name: common([site.get(name) for site in rows]) for name in form.editors})
        for name in _OWN:
            self.editors[name].setEnabled(len(rows) == 1)
        names = {entry.get("id"): entry.get("name") for entry in project.rows("products")}
        titles = {key: str(names.get(key) or key) for key in edits.product_ids(project)[:_MOST_PRODUCTS]}
        if list(titles.items()) != list(self._titles.items()) or not self.quantities:
            self._titles = titles
            self._lay_out_quantities(list(titles))
        for table, caption in zip(_FLOWS, self._captions, strict=True):
            caption.setText(headed(upper_first(word(table)), unit_label(project.setting("unit"))))
            self._show_quantities(table)

    def _show_quantities(self, table: str) -> None:
        project = self._document.project
        own = [entry for entry in project.rows(table) if entry.get("site") in self._ids]
        period = self._chosen[table] if table in self._chosen else usual_period(project, own or project.rows(table))
        # The horizon is offered where it is in use, or where no rate is as long.
        offered = [*PERIOD_NAMES, None] if period is None or not period_of(horizon_days(project)) else [*PERIOD_NAMES]
        titles = {each: PERIOD_NAMES[each] if each else msg("in all") for each in offered}
        self.periods[table].offer(titles, period)
        cells: dict[Any, dict[Any, list[Any]]] = {
            product: {site: [] for site in self._ids} for product in self._products
        }
        for entry in own:
            if entry.get("product") in cells:
                cells[entry["product"]][entry["site"]].append(self._shown_quantity(entry, period))
        for product, by_site in cells.items():
            editor = self.quantities[table, product]
            is_split = any(len(parts) > 1 for parts in by_site.values())
            totals = [
                sum(p for p in parts if isinstance(p, float | int)) if len(parts) > 1 else next(iter(parts), None)
                for parts in by_site.values()
            ]
            editor.show_value(common(totals))
            editor.setReadOnly(is_split)
            if is_split:
                tip = msg("The sum of several rows. Change them in the {table} table.", table=word(table))
                editor.setToolTip(as_tip(tip))

    def _shown_quantity(self, entry: Row, period: str | None) -> Value | None:
        """As it was typed, unless that was for another period."""
        converted = None if period_in(entry) == period else quantity_per(self._document.project, entry, period)
        return entry.get("quantity") if converted is None else float(f"{converted:.{_DIGITS}g}")

    def _lay_out_quantities(self, products: list[str]) -> None:
        for heading in (*self._captions, *self.periods.values()):
            self._grid.removeWidget(heading)
        clear(self._grid)
        self._products, self.quantities = products, {}
        previous = self.editors[_FIRST[-1]]
        for place, table in enumerate(_FLOWS, start=1):
            self._grid.addWidget(self._captions[place - 1], 0, place)
            self._grid.addWidget(self.periods[table], 1, place)
            for number, product in enumerate(products, start=2):
                editor = self.quantities[table, product] = ValueEditor(
                    replace(TABLES[table].columns["quantity"], required=False)
                )
                editor.setAccessibleName(tr(msg("{quantity} of {product}", quantity=word(table), product=product)))
                editor.edited.connect(partial(self._set_quantity, table, product))
                editor.returnPressed.connect(editor.focusNextChild)
                self._grid.addWidget(editor, number, place)
                QWidget.setTabOrder(previous, editor)
                previous = editor
        for number, product in enumerate(products, start=2):
            self._grid.addWidget(name := label(self._titles[product]), number, 0)
            name.setMaximumWidth(110)

    def _set_cell(self, name: str, value: Value | None) -> None:
        document = self._document
        rows = edits.site_rows(document.project, self._ids)
        if name == "id" and (value is None or edits.site_rows(document.project, {str(value)})):
            self._show()  # A blank or taken id would lose the site's rows in other tables.
            return
        changed = edits.set_cells(document.project, "sites", {index: {name: value} for index in rows})
        document.edit(msg("Change {what}", what=word(name)), changed)
        if name == "id":
            document.select([str(value)])

    def _set_quantity(self, table: str, product: str, value: Value | None) -> None:
        project = self._document.project
        if not project.rows("products") and value is None:
            project = edits.with_product_rows(project)  # Or the product would go with its last row.
        period = self.periods[table].currentData()
        for site in sorted(self._ids):
            project = edits.set_quantity(project, table, site, product, value, period)
        self._document.edit(msg("Change {what}", what=word(table)), project)

    def _add_product(self) -> None:
        if name := ask_for_name(self, msg("Add a product"), edits.product_ids(self._document.project)):
            project = edits.with_product_rows(self._document.project)
            self._document.edit(
                msg("Add a product"), project.with_rows("products", [*project.rows("products"), {"id": name}])
            )
