"""A map's page, with a preview that follows the choices."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QCheckBox, QLabel, QLineEdit, QListWidget, QListWidgetItem, QWidget

from netdesign.language.current import tr
from netdesign.messages import msg
from netdesign.views.page import PAPERS, USUAL_PAGE, Page

from ..widgets.controls import Dialog
from ..widgets.forms import Choice
from ..widgets.layouts import captioned, column, holding, row
from .picture import rendered

_PAUSE_MS, _PREVIEW_DPI = 400, 110
_PAPER_TITLES = {"slide": msg("slide")}


class MapPageDialog(Dialog):
    """`write` takes the page, whether to show what the window does, and the file."""

    def __init__(
        self, parent: QWidget, title: str, layers: Sequence[str], write: Callable[[Page, bool, Path], None]
    ) -> None:
        super().__init__(parent, msg("Export the map"))
        self._write, self._timer = write, QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self.title, self.paper, self.dpi, self.extent = QLineEdit(title), Choice(), Choice(), Choice()
        self.inset, self.grey = QCheckBox(tr(msg("An inset of the country"))), QCheckBox(tr(msg("Greyscale")))
        self.layers = QListWidget()
        self.title.setCursorPosition(0)
        self.paper.offer({name: _PAPER_TITLES.get(name, name) for name in PAPERS}, USUAL_PAGE.paper)
        self.dpi.offer(
            {dpi: msg("{dpi} dots an inch", dpi=dpi) for dpi in (96, 150, USUAL_PAGE.dpi, 300, 600)}, USUAL_PAGE.dpi
        )
        self.extent.offer({False: msg("The whole plan"), True: msg("As in the window")}, False)
        self._titles = list(layers)
        for layer in layers:
            QListWidgetItem(tr(layer), self.layers).setCheckState(Qt.CheckState.Checked)
        form = captioned(
            (msg("Title"), self.title),
            (msg("Paper"), self.paper),
            (msg("Resolution"), self.dpi),
            (msg("Extent"), self.extent),
        )
        side = holding(column(form, self.inset, self.grey, self.layers))
        side.setFixedWidth(270)
        self.picture = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.picture.setFixedSize(QSize(960, 680).boundedTo(parent.screen().availableSize() - QSize(330, 130)))
        self.setLayout(column(row(side, self.picture, spacing=12), self.buttons_row(msg("Export…")), margin=12))
        for signal in (self.title.textEdited, self.paper.activated, self.extent.activated, self.layers.itemChanged):
            signal.connect(lambda *_: self._timer.start())
        for box in (self.inset, self.grey):
            box.toggled.connect(lambda _: self._timer.start())
        self._timer.timeout.connect(self._preview)
        self._preview()

    def chosen(self) -> tuple[Page, bool]:
        items = {title: self.layers.item(number) for number, title in enumerate(self._titles)}
        hidden = frozenset(title for title, item in items.items() if item.checkState() != Qt.CheckState.Checked)
        looks = (self.title.text(), self.inset.isChecked(), self.grey.isChecked(), hidden)
        return Page(self.paper.currentData(), self.dpi.currentData(), *looks), self.extent.currentData()

    def _preview(self) -> None:
        page, as_in_view = self.chosen()
        page = replace(page, dpi=round(_PREVIEW_DPI * self.devicePixelRatioF()))
        self.picture.setPixmap(rendered(self, lambda path: self._write(page, as_in_view, path), self.picture.size()))
