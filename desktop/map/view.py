"""The centre of the window: headline figures over the map, with its search box and zoom buttons."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from netdesign.geo.places import home_extent
from netdesign.geo.sphere import Extent
from netdesign.language.current import project_title, tr
from netdesign.messages import in_lines, joined, msg, plural
from netdesign.presentation.captions import STALE, run_captions, run_notes
from netdesign.project.model import Project
from netdesign.studies.results import RISK
from netdesign.views.risk_layer import CAVEAT

from ..document.document import Document, project_name
from ..widgets.controls import as_tip, button, label
from ..widgets.layouts import STRETCH, clear, column, holding, row
from .editor import MapEditor
from .focus_bar import FocusBar
from .search import Found, SearchBox

_TOWN_SCALE = 600  # Pixels to a degree.
_SIDE, _GAP = 14, 20


class Headline(QFrame):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setObjectName("headline")
        self._document, self._figures = document, row(spacing=_GAP)
        self.status, self.notice = label(role="hint"), label(role="notice")
        self.setLayout(column(row(self._figures, STRETCH), row(self.status, self.notice, STRETCH), spacing=0))
        if layout := self.layout():
            layout.setContentsMargins(_SIDE, 4, _SIDE, 4)
        # Its height never changes, so that the map stays still under the mouse.
        self.setFixedHeight(78)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        document.plan_changed.connect(self._show_figures)
        document.changed.connect(self._show_figures)
        document.reviewed.connect(self._show_status)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_figures()

    def _show_figures(self) -> None:
        clear(self._figures)
        shown, project, room = self._document.shown, self._document.project, self.width() - 2 * _SIDE
        for figure in shown.presentation.headline if shown else ():
            unit = label(figure.unit, "hint")
            unit.setAlignment(Qt.AlignmentFlag.AlignBottom)
            unit.setContentsMargins(0, 0, 0, 2)
            value = row(label(figure.value, "figure"), unit, STRETCH, spacing=4)
            self._figures.addWidget(cell := holding(column(label(figure.label, "hint"), value, spacing=0)))
            cell.setToolTip(as_tip(CAVEAT if figure.label == RISK.title else ""))
            if (room := room - cell.sizeHint().width()) < 0:
                cell.hide()  # A clipped figure would be a wrong one.
            room -= _GAP
        if not shown:
            self._figures.addWidget(label(project_title(project_name(project)), "figure"))
        self._show_status()

    def _show_status(self) -> None:
        document, shown = self._document, self._document.shown
        self._show_notice()
        if shown is None:
            self.status.setText(_next_step(document.project))
            return
        captions = run_captions(shown.run, shown.number)
        if document.live_run:
            self.status.setText(joined(" · ", [msg("Best so far"), *captions]))
            return
        room = self.width() - 2 * _SIDE - (0 if self.notice.isHidden() else self.notice.sizeHint().width() + _GAP)
        for first in range(len(captions)):  # The last one says how good the plan is, and always stays.
            self.status.setText(joined(" · ", captions[first:]))
            if self.status.sizeHint().width() <= room:
                break

    def _show_notice(self) -> None:
        finished = None if self._document.live_run else self._document.shown
        if finished and self._document.review.is_stale:
            text, notes = msg("Out of date: run again"), [STALE]
        else:
            notes = run_notes(finished.run) if finished else []
            text = plural("{count:,} note: see Results > Notes", "{count:,} notes: see Results > Notes", len(notes))
        self.notice.setText(text)
        self.notice.setToolTip(as_tip(in_lines(*notes)))
        self.notice.setVisible(bool(notes))


def _next_step(project: Project) -> str:
    if not project.rows("sites"):
        return msg("Choose a kind of site in the toolbar and click the map, or import your tables.")
    if not project.rows("demand"):
        return msg("Select a site, and type its supply or demand on the right.")
    return msg("Press Run to find a plan.")


class MapView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.headline, self.map = Headline(document), MapEditor(document)
        self.search = SearchBox(lambda: self.map.frame.extent, lambda: document.project)
        self.search.setFixedSize(230, 28)
        self.search.found.connect(self._go_to)
        buttons = [
            button("+", lambda: self.map.zoom(1.6)),
            button("−", lambda: self.map.zoom(1 / 1.6)),
            button(msg("Fit"), self.show_all),
        ]
        for each, tip in zip(buttons, (msg("Zoom in"), msg("Zoom out"), msg("Show the whole project")), strict=True):
            each.setFixedSize(36 if each is buttons[-1] else 28, 28)
            each.setProperty("card", True)
            each.setToolTip(tr(tip))
            each.setCursor(Qt.CursorShape.ArrowCursor)
            each.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.map.setLayout(column(row(self.search, STRETCH, *buttons, spacing=4), STRETCH, margin=8))
        self.focus_bar = FocusBar(document)
        self.setLayout(column(self.headline, self.map, self.focus_bar, spacing=0))
        self.map.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._framed_run: object = None
        self._framed_extent: Extent | None = None
        document.opened.connect(self._restore_view)
        document.plan_changed.connect(self._frame_new_plan)

    def show_all(self) -> None:
        self.map.fit(home_extent(self._document.project), beside_legend=bool(self._document.project.rows("sites")))

    def _frame_new_plan(self) -> None:
        """At a run's first plan and at its last, on a map that the user has not moved."""
        shown, project = self._document.shown, self._document.project
        run = True if self._document.live_run else shown and shown.run
        if shown and (extent := shown.presentation.extent) and run is not self._framed_run:
            if self.map.fitted_extent in (home_extent(project), self._framed_extent or extent):
                self.map.fit(extent)
            self._framed_run, self._framed_extent = run, extent

    def _restore_view(self) -> None:
        self.search.clear()
        if extent := self._document.project.view.extent:
            self.map.fit(extent, beside_legend=False)
        else:
            self.show_all()

    def _go_to(self, found: Found) -> None:
        self.map.centre_on(found.lon, found.lat, 0 if found.site else _TOWN_SCALE)
        if found.site:
            self._document.select([found.site])
        self.map.setFocus()
