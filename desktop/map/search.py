"""A box that finds towns, and the project's sites, as their names are typed."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QModelIndex, QStringListModel, QTimer, Signal
from PySide6.QtWidgets import QApplication, QCompleter, QLineEdit

from netdesign.geo import atlas
from netdesign.geo.local_names import describe_local_town
from netdesign.geo.places import find_towns
from netdesign.geo.sphere import Extent
from netdesign.language.current import tr
from netdesign.language.marks import unmarked
from netdesign.messages import SiteName, msg
from netdesign.project.model import Project
from netdesign.text import fold
from netdesign.views.site_layers import project_places

_PAUSE_MS = 150
_MOST_SITES = 5


@dataclass(frozen=True)
class Found:
    text: str
    lon: float
    lat: float
    site: str | None = None


class SearchBox(QLineEdit):
    found = Signal(object)

    def __init__(self, near: Callable[[], Extent], project: Callable[[], Project] = Project) -> None:
        super().__init__(placeholderText=tr(msg("Find a town or site")), clearButtonEnabled=True)
        self.setLayoutDirection(QApplication.layoutDirection())  # Not that of the map under it.
        self._near, self._project, self._matches = near, project, list[Found]()
        self._model = QStringListModel(self)
        self._list = QCompleter(self._model, self)
        self._list.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._list.setWidget(self)
        self._list.activated[QModelIndex].connect(lambda index: self._choose(index.row()))  # type: ignore[index]
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._suggest)
        self.textEdited.connect(lambda: self._pause.start())
        self.returnPressed.connect(self._choose_first)

    def _search(self) -> None:
        wanted = fold(self.text())
        sites = [
            p for p in project_places(self._project()) if wanted and wanted in fold(f"{p.name} {p.name_local} {p.id}")
        ]
        self._matches = [Found(SiteName(p.name, p.name_local), p.lon, p.lat, p.id) for p in sites[:_MOST_SITES]]
        self._matches += [
            Found(describe_local_town(t), *atlas.towns().points[t].tolist()) for t in find_towns(wanted, self._near())
        ]

    def _suggest(self) -> None:
        self._search()
        nothing = [tr(msg("Nothing has that name"))] if self.text().strip() else []
        self._model.setStringList(
            [tr(msg("{name} (site)", name=m.text) if m.site else m.text) for m in self._matches] or nothing
        )
        self._list.complete()

    def _choose_first(self) -> None:
        popup = self._list.popup()
        if popup and popup.isVisible() and popup.currentIndex().isValid():
            return  # The list answers this key itself.
        self._suggest()
        self._choose(0)

    def _choose(self, number: int) -> None:
        self._pause.stop()
        if number < len(self._matches):
            if popup := self._list.popup():
                popup.hide()
            self.setText(unmarked(tr(self._matches[number].text)))
            self.setCursorPosition(0)
            self.found.emit(self._matches[number])
