"""What the window shows with no project open."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPixmap, QShowEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QListWidget, QListWidgetItem, QPushButton, QWidget

from netdesign.importing.sources import EXAMPLE_PREFIX, example_folder, example_names, example_summary
from netdesign.language.current import project_title, tr
from netdesign.messages import msg, word

from ..preferences import recent_projects
from ..widgets.controls import add_local_action, as_tip, button, label
from ..widgets.layouts import STRETCH, column, holding, row, scrolling

_PICTURE = (285, 188)
_CARDS_A_ROW = 3


class StartPage(QWidget):
    new_wanted = Signal()
    open_wanted = Signal()
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.new_button = button(msg("New project"), self.new_wanted.emit, primary=True)
        self.recent, self._none_yet = QListWidget(), label(msg("Projects that you save are listed here."), "hint")
        self.recent.setObjectName("side")
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.itemClicked.connect(self._open_recent)
        add_local_action(self.recent, msg("Open"), self._open_recent, "Return", "Enter")
        self.examples = {name: self._card(name) for name in example_names()}
        actions = [self.new_button, button(msg("Open a project or workbook…"), self.open_wanted.emit)]
        for each in actions:
            each.setMinimumHeight(38)
        left = holding(
            column(*actions, label(), label(msg("Recent"), "heading"), self._none_yet, self.recent, spacing=8)
        )
        left.setFixedWidth(270)
        cards = QGridLayout()
        cards.setSpacing(14)
        for number, card in enumerate(self.examples.values()):
            cards.addWidget(card, *divmod(number, _CARDS_A_ROW))
        right = column(label(msg("Examples"), "heading"), cards, STRETCH, spacing=8)
        titles = column(
            label("netdesign", "title"),
            label(msg("Plan fuel distribution on a map. It all works offline."), "hint"),
            spacing=0,
        )
        page = column(STRETCH, titles, row(left, right, spacing=32), STRETCH, margin=24, spacing=28)
        self.setLayout(column(scrolling(holding(row(STRETCH, page, STRETCH)))))

    def _open_recent(self) -> None:
        if item := self.recent.currentItem():
            self.chosen.emit(item.data(Qt.ItemDataRole.UserRole))

    def _card(self, name: str) -> QPushButton:
        card, picture = button("", lambda: self.chosen.emit(EXAMPLE_PREFIX + name)), QLabel(scaledContents=True)
        picture.setPixmap(QPixmap(str(example_folder(name) / "picture.png")))
        picture.setFixedSize(*_PICTURE)
        card.setLayout(
            column(
                picture,
                label(project_title(name), "heading"),
                label(word(example_summary(name)), "hint", wrap=True),
                STRETCH,
                margin=12,
                spacing=4,
            )
        )
        card.setProperty("card", True)
        card.setAccessibleName(tr(msg("Open the example {name}", name=name)))
        card.setCursor(Qt.CursorShape.PointingHandCursor)
        card.setFixedSize(_PICTURE[0] + 24, _PICTURE[1] + 115)
        return card

    def showEvent(self, event: QShowEvent) -> None:
        self.recent.clear()
        paths: list[Path] = recent_projects()
        for path in paths:
            item = QListWidgetItem(f"{path.name}\n{path.parent}", self.recent)
            item.setData(Qt.ItemDataRole.UserRole, str(path))
            item.setToolTip(as_tip(str(path)))
        self._none_yet.setVisible(not paths)
