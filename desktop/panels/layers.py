"""The list of layers, with their order, visibility and opacity, and what the user's own maps are for."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QSlider,
    QWidget,
)

from netdesign.language.current import tr
from netdesign.messages import msg
from netdesign.project import edits
from netdesign.project.layer import Layer
from netdesign.project.model import LayerStyle
from netdesign.views.scene import OWN_PREFIX, Scene

from ..document.document import Document
from ..widgets.controls import as_tip, button, label
from ..widgets.forms import Choice
from ..widgets.layouts import STRETCH, captioned, column, holding, row

LAYER_ID = Qt.ItemDataRole.UserRole
_ROLES = {"background": msg("Background"), "roads": msg("Roads, before the atlas's"), "added_roads": msg("Extra roads")}
_RESTRICTED = {"lines": msg("Barriers across roads"), "areas": msg("Restricted zones")}
_OPTIONS = {
    "role": msg("Use as"),
    "label_column": msg("Labels"),
    "colour_column": msg("Colour by"),
    "accident_rate_column": msg("Accident rate"),
    "population_column": msg("People"),
}


class LayersPanel(QWidget):
    add_wanted = Signal()
    rows_wanted = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._styles = document, list[LayerStyle]()
        self._titles: dict[str, str] = {}
        self.list = QListWidget()
        self.list.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.opacity = QSlider(Qt.Orientation.Horizontal)
        self.opacity.setRange(10, 100)
        self.opacity.setTracking(False)  # One drag is one step to undo.
        self.up, self.down = button(msg("Up"), lambda: self._shift(1)), button(msg("Down"), lambda: self._shift(-1))
        self.choices = {name: Choice() for name in _OPTIONS}
        self.credit = QLineEdit(placeholderText=tr(msg("Shown on exports")))
        options = ((title, self.choices[name]) for name, title in _OPTIONS.items())
        self._form = captioned(*options, (msg("Credit"), self.credit))
        self._form.setVerticalSpacing(3)
        for name, choice in self.choices.items():
            choice.activated.connect(lambda _, name=name: self._set_option(name, self.choices[name].currentData()))
        self.make_rows = button("", lambda: self.rows_wanted.emit(self._own_layer()))
        self.remove = button(msg("Remove this map"), self._remove)
        self._own = holding(column(self._form, self.make_rows, self.remove))
        self._chosen = holding(column(row(label(msg("Opacity")), self.opacity), row(self.up, self.down), self._own))
        self.add_button = button(msg("Add a map…"), self.add_wanted.emit)
        heading = row(label(msg("Layers"), "heading"), STRETCH, self.add_button)
        self.setLayout(column(heading, self.list, self._chosen, margin=8))
        self.list.itemChanged.connect(self._take_list_later)
        self.list.model().rowsMoved.connect(self._take_list_later)
        self.list.currentRowChanged.connect(self._show_chosen)
        self.opacity.valueChanged.connect(self._set_opacity)
        self.credit.editingFinished.connect(lambda: self._set_option("credit", self.credit.text().strip()))

    def show_scene(self, scene: Scene) -> None:
        layers = [x for x in scene.layers if x.has_content]
        styles, titles = [LayerStyle(x.id, x.visible, x.opacity) for x in layers], {x.id: x.title for x in layers}
        if (styles, titles) != (self._styles, self._titles):
            added = [name for name in titles if name.startswith(OWN_PREFIX) and name not in self._titles]
            chosen, self._styles, self._titles = added[-1] if added else self._chosen_id(), styles, titles
            self.list.blockSignals(True)
            self.list.clear()
            for style in reversed(styles):
                item = QListWidgetItem(tr(titles[style.id]), self.list)
                item.setData(LAYER_ID, style.id)
                item.setToolTip(as_tip(titles[style.id]))
                item.setCheckState(Qt.CheckState.Checked if style.visible else Qt.CheckState.Unchecked)
                if style.id == chosen:
                    self.list.setCurrentItem(item)
            self.list.blockSignals(False)
        self._show_chosen()

    def _chosen_id(self) -> str | None:
        item = self.list.currentItem()
        return item.data(LAYER_ID) if item else None

    def _own_layer(self) -> Layer | None:
        return next((x for x in self._document.project.layers if OWN_PREFIX + x.name == self._chosen_id()), None)

    def _show_chosen(self) -> None:
        style, layer = next((s for s in self._styles if s.id == self._chosen_id()), None), self._own_layer()
        self._chosen.setVisible(style is not None)
        self.opacity.blockSignals(True)
        self.opacity.setValue(round(100 * style.opacity) if style else 100)
        self.opacity.blockSignals(False)
        self._own.setVisible(layer is not None)
        if layer:
            columns: dict[Any, str] = {None: msg("None"), **{name: name for name in layer.features.columns}}
            kind = layer.features.kind
            roles = {
                name: text for name, text in _ROLES.items() if kind == "lines" or name in ("background", layer.role)
            }
            roles |= {"restricted": _RESTRICTED[kind]} if kind in _RESTRICTED else {}
            self.make_rows.setText(msg("Make sites of it…") if kind == "points" else msg("Make pipelines of it…"))
            self.make_rows.setVisible(kind != "areas" and layer.role == "background")
            for name, choice in self.choices.items():
                choice.offer(roles if name == "role" else columns, getattr(layer, name))
                is_set = getattr(layer, name) not in (None, "background")
                self._form.setRowVisible(
                    choice, is_set or (len(roles) > 1 if name == "role" else name == "label_column" or kind == "areas")
                )
            self.credit.setText(layer.credit)
        QTimer.singleShot(0, self, lambda: self.list.scrollTo(self.list.currentIndex()))  # Once the list has its size.

    def _set_styles(self, text: str, styles: list[LayerStyle]) -> None:
        project = self._document.project
        # A plan's layers come and go with the run on show, and keep their style meanwhile.
        absent = [style for style in project.view.layers if style.id not in self._titles]
        if styles != self._styles:
            self._document.edit(text, replace(project, view=replace(project.view, layers=(*styles, *absent))))

    def _take_list_later(self) -> None:
        QTimer.singleShot(0, self, self._take_list)  # The list is rebuilt, which it must not be inside its own signal.

    def _take_list(self) -> None:
        by_id = {style.id: style for style in self._styles}
        items = [self.list.item(number) for number in reversed(range(self.list.count()))]
        styles = [
            replace(by_id[item.data(LAYER_ID)], visible=item.checkState() == Qt.CheckState.Checked) for item in items
        ]
        self._set_styles(msg("Change the layers"), styles)

    def _shift(self, steps: int) -> None:
        styles = list(self._styles)
        place = [style.id for style in styles].index(self._chosen_id() or "")
        styles.insert(max(0, place + steps), styles.pop(place))
        self._set_styles(msg("Reorder the layers"), styles)

    def _set_opacity(self, percent: int) -> None:
        styles = [replace(s, opacity=percent / 100) if s.id == self._chosen_id() else s for s in self._styles]
        self._set_styles(msg("Change a layer's opacity"), styles)

    def _set_option(self, name: str, value: Any) -> None:
        if layer := self._own_layer():
            changed = edits.replace_layer(self._document.project, layer, replace(layer, **{name: value}))
            self._document.edit(msg("Change {what}", what=layer.name), changed)

    def _remove(self) -> None:
        if layer := self._own_layer():
            self._document.edit(
                msg("Remove {layer}", layer=layer.name), edits.replace_layer(self._document.project, layer, None)
            )
