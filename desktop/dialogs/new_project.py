"""New project: a country, then provinces or a town to start on."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cmp_to_key

import numpy as np
from PySide6.QtCore import QCollator, QLocale, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from netdesign.geo import atlas
from netdesign.geo.places import home_extent
from netdesign.geo.sphere import extent_of
from netdesign.language.current import is_translated, language_code, place_name, tr
from netdesign.language.marks import unmarked
from netdesign.messages import msg
from netdesign.presentation.scene import build_scene
from netdesign.project.edits import new_project
from netdesign.project.fields import Value
from netdesign.project.model import Project, View
from netdesign.project.schema import SETTINGS

from ..map.canvas import Canvas
from ..map.search import Found, SearchBox
from ..preferences import recall, remember
from ..widgets import theme
from ..widgets.controls import Dialog, label
from ..widgets.forms import Form
from ..widgets.layouts import column, row

_USUAL: dict[str, Value | None] = {"name": None, "unit": "t", "currency": "USD", "days": 365}
_PRODUCTS = {"gasoline": msg("gasoline"), "gasoil": msg("gasoil"), "kerosene": msg("kerosene")}
_USUAL_COUNTRY = "Iran"
_TOWN_DEGREES = 0.5
_NAME = Qt.ItemDataRole.UserRole  # As the atlas has it.


def _in_order(names: Iterable[str]) -> list[str]:
    """By the alphabet of the language in use."""
    if not is_translated():
        return sorted(names)
    as_key = cmp_to_key(QCollator(QLocale(language_code())).compare)
    return sorted(names, key=lambda name: as_key(place_name(name)))


class NewProjectDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, msg("New project"))
        self._values, self._town = dict(_USUAL), list[tuple[float, float]]()
        self.form = Form({name: SETTINGS[name] for name in _USUAL}, lambda: self._values)
        self.country, self.provinces, self._preview = QComboBox(editable=True), QListWidget(), Canvas()
        self.town = SearchBox(lambda: home_extent(Project({"country": self._country})))
        self.town.setPlaceholderText(tr(msg("Optional")))
        for name in _in_order(filter(None, atlas.countries().names)):
            self.country.addItem(place_name(name), name)
        self.country.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.country.setCurrentIndex(self.country.findData(recall("country", _USUAL_COUNTRY)))
        if completer := self.country.completer():
            completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
        place = QFormLayout()
        for title, widget in (
            (msg("Country"), self.country),
            (msg("Provinces"), self.provinces),
            (msg("Or a town"), self.town),
        ):
            place.addRow(caption := label(title), widget)
            caption.setMinimumWidth(88)
        self._preview.setMinimumSize(520, 440)
        hint = label(msg("Tick none for the whole country. You can load your own maps later."), "hint", wrap=True)
        sides = row(column(place, hint, self.form, spacing=10), self._preview, spacing=16)
        sides.setStretch(1, 1)
        self.provinces.setMinimumWidth(230)
        self.setLayout(column(sides, self.buttons_row(msg("Create")), margin=16, spacing=14))
        self.form.edited.connect(self._take)
        self.form.show_values(self._values)
        self.country.currentIndexChanged.connect(self._list_provinces)
        self.provinces.itemChanged.connect(self._show_preview)
        self.town.found.connect(self._take_town)
        self.town.textEdited.connect(lambda text: None if text else self._take_town(None))
        self._list_provinces()
        self.form.editors["name"].setFocus()

    @property
    def _country(self) -> str:
        return self.country.itemData(max(0, self.country.currentIndex()))

    def _take(self, key: str, value: Value | None) -> None:
        self._values[key] = value
        self.form.show_values(self._values)

    def _take_town(self, found: Found | None) -> None:
        self._town = [(found.lon, found.lat)] if found else []
        self._show_preview()

    def _list_provinces(self) -> None:
        self.provinces.clear()
        self.town.clear()
        within = np.flatnonzero(atlas.province_countries() == atlas.countries().names.index(self._country))
        for name in _in_order({atlas.provinces().names[province] for province in within}):
            item = QListWidgetItem(place_name(name))
            item.setData(_NAME, name)
            item.setCheckState(Qt.CheckState.Unchecked)
            self.provinces.addItem(item)
        self._take_town(None)

    def project(self) -> Project:
        items = (self.provinces.item(number) for number in range(self.provinces.count()))
        ticked = [item.data(_NAME).replace(",", " ") for item in items if item.checkState() == Qt.CheckState.Checked]
        project = new_project({**self._values, "country": self._country, "provinces": ", ".join(ticked) or None})
        if is_translated():  # So that a workbook's names in that language find them.
            named = [{**row, "name": unmarked(tr(_PRODUCTS[str(row["id"])]))} for row in project.rows("products")]
            project = project.with_rows("products", named)
        return replace(project, view=View(extent_of(self._town, least=_TOWN_DEGREES))) if self._town else project

    def _show_preview(self) -> None:
        project = self.project()
        self._preview.show_scene(build_scene(project, None, theme.palette()))
        self._preview.fit(project.view.extent or home_extent(project), beside_legend=False)

    def accept(self) -> None:
        self.form.commit()
        if not any(SETTINGS[key].complaint(value) for key, value in self._values.items()):
            remember("country", self._country)
            super().accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter in a search picks a place, and must not close the dialog too.
        if event.key() == Qt.Key.Key_Escape or not (self.town.hasFocus() or self.country.hasFocus()):
            super().keyPressEvent(event)

    def done(self, result: int) -> None:
        self._preview.stop_painting()
        super().done(result)
