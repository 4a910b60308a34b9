"""The main window: it lays out the panels and passes word between them."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QStackedWidget, QTabWidget, QWidget

from netdesign.errors import Finding
from netdesign.language.current import project_title, tr
from netdesign.log import LOG
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.solving.objectives import PARETO
from netdesign.views.risk_layer import CAVEAT

from .actions.decisions import DecisionCommands
from .actions.exports import ExportCommands
from .actions.help_menu import HelpCommands
from .actions.menus import TABS, Commands
from .actions.project_files import FileCommands
from .dialogs.values import edit_project_settings
from .document.document import Document
from .document.runner import Runner
from .map.editor import HINTS, SELECT
from .map.tiles import Tiles
from .map.view import MapView
from .panels.charts import ChartsPanel
from .panels.docks import Docks, focus_within
from .panels.inputs import InputsPanel
from .panels.layers import LayersPanel
from .panels.problems import ProblemsPanel
from .panels.results import ResultsPanel
from .panels.scenarios import ScenariosPanel
from .panels.site import SitePanel
from .panels.start_page import StartPage
from .panels.study import StudyPanel
from .preferences import recall, remember
from .widgets import theme
from .widgets.controls import finish_typing, label
from .widgets.language import apply_language, choose_language, chosen_language

_MESSAGE_MS = 12_000
_STAND_BY_MS = 1200  # Loading the solvers at once would slow the window's own start.
_successors: list["MainWindow"] = []  # Nothing else holds a window that took another's place.


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        apply_language(chosen_language())
        super().__init__()
        theme.apply_theme(recall("theme", "system"))
        self.document = document = Document(self)
        self.runner = Runner(document)
        self.start, self.view, self._pages = StartPage(), MapView(document), QStackedWidget()
        self.map = self.view.map
        self.files = FileCommands(self, document, self.runner, lambda: self.map.frame.extent)
        self.exports = ExportCommands(self, document, lambda: self.map.frame.extent)
        self.layers, self.site, self.study = (
            LayersPanel(document),
            SitePanel(document),
            StudyPanel(document, self.runner),
        )
        self.inputs, self.results = InputsPanel(document), ResultsPanel(document)
        self.charts, self.problems, self.tabs = ChartsPanel(document), ProblemsPanel(document), QTabWidget()
        self.scenarios = ScenariosPanel(document, self.runner, self.study.request)
        self.decisions = DecisionCommands(self, document, self.runner, self.study.request)
        self._hint, self._stand_by = label(role="hint"), QTimer(self, singleShot=True, interval=_STAND_BY_MS)
        self._caveat, self.help = label(CAVEAT, "hint"), HelpCommands(self)
        self._lay_out()
        self.commands = Commands(self)
        self.commands.draw_icons()
        self._connect()
        self._show_page(has_project=False)
        self.setAcceptDrops(True)

    def _lay_out(self) -> None:
        self._pages.addWidget(self.start)
        self._pages.addWidget(self.view)
        self.setCentralWidget(self._pages)
        panels = self.inputs, self.results, self.charts, self.scenarios, self.problems
        for title, panel in zip(TABS, panels, strict=True):
            self.tabs.addTab(panel, tr(title))
        self.docks = Docks(self, self.layers, self.site, self.study, self.tabs)
        self.site.setMinimumWidth(330)
        self._hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._hint.setIndent(8)
        self.statusBar().addWidget(self._hint, 1)
        self.statusBar().addPermanentWidget(self._caveat)

    def _connect(self) -> None:
        document, files = self.document, self.files
        self.start.new_wanted.connect(files.new)
        self.start.open_wanted.connect(files.open)
        self.start.chosen.connect(files.open)
        self.layers.add_wanted.connect(files.import_maps)
        self.layers.rows_wanted.connect(files.importer.add_layer_rows)
        self.inputs.import_wanted.connect(files.import_tables)
        self.problems.chosen.connect(self._go_to)
        self.study.refused.connect(lambda: self._show_tab(self.problems))
        self.map.tool_changed.connect(lambda tool: self._hint.setText(HINTS[tool]))
        self.map.site_placed.connect(self.site.focus_quantities)
        self.map.pipeline_drawn.connect(self._show_pipeline)
        self.runner.finished.connect(self._show_outcome)
        self.charts.export_wanted.connect(self.exports.export_chart)
        self.scenarios.comparison_wanted.connect(self.exports.compare)
        self.results.export_wanted.connect(self.exports.export_workbook)
        self._stand_by.timeout.connect(self.runner.stand_by)
        self.tabs.currentChanged.connect(self._make_room_for_charts)
        files.said.connect(self._say)
        self.exports.said.connect(self._say)
        self.decisions.said.connect(self._say)
        self.decisions.table_wanted.connect(self._show_table)
        files.importer.imported.connect(self._show_imported)
        for signal in (document.changed, document.plan_changed):
            signal.connect(self._follow_scene)
        for signal in (document.changed, files.said, document.history.cleanChanged):
            signal.connect(self._show_title)
        document.opened.connect(self._show_project)
        document.reviewed.connect(self._count_problems)
        document.selection_changed.connect(self.map.reveal_selection)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system_theme)

    @property
    def has_project(self) -> bool:
        return self._pages.currentWidget() is self.view

    def _show_page(self, *, has_project: bool) -> None:
        self._pages.setCurrentWidget(self.view if has_project else self.start)
        self.statusBar().setVisible(has_project)
        self.docks.set_shown(has_project)  # First: the layout that it remembers includes the toolbar.
        self.commands.enable(has_project)
        self._show_title()

    def _show_project(self) -> None:
        self._show_page(has_project=True)
        self.tabs.setCurrentWidget(self.results if self.document.shown else self.inputs)
        self.map.use_tool(SELECT)
        self.map.setFocus()
        self._stand_by.start()

    def _follow_scene(self) -> None:
        self.layers.show_scene(self.map.scene)
        self._caveat.setVisible(bool(self.document.shown and self.document.shown.has_road_risk))

    def _make_room_for_charts(self) -> None:
        if self.tabs.currentWidget() in (self.charts, self.scenarios):
            self.docks.make_room_for_charts()

    def _show_title(self) -> None:
        document = self.document
        name = document.path.name if document.path else project_title(str(document.project.setting("name")))
        unsaved = "" if document.history.isClean() else f" ({tr('unsaved')})"
        self.setWindowTitle(
            f"{name}{unsaved} – netdesign".replace("[*]", "[*][*]") if self.has_project else "netdesign"
        )

    def _say(self, message: str) -> None:
        LOG.info(message)
        self.statusBar().showMessage(tr(message), _MESSAGE_MS)

    def _show_tab(self, panel: QWidget) -> None:
        self.docks.bottom.show()
        self.tabs.setCurrentWidget(panel)

    def focus_tab(self, number: int) -> None:
        if panel := self.tabs.widget(number):
            self._show_tab(panel)
            if not focus_within(panel):
                self.tabs.setFocus()

    def _show_outcome(self, run: Run) -> None:
        if self.tabs.currentWidget() is self.scenarios:
            return
        is_follow_up = self.runner.request and self.runner.request.follows
        self._show_tab(self.charts if run.objective == PARETO and not is_follow_up else self.results)
        if is_follow_up:
            self.results.names.setCurrentRow(0)

    def _show_pipeline(self, row: int) -> None:
        self._show_tab(self.inputs)
        self.inputs.show_cell("pipelines", row, "status", focus=False)

    def _show_table(self, name: str) -> None:
        self._show_tab(self.inputs)
        self.inputs.show_cell(name, None, None)

    def _show_imported(self, is_first: bool) -> None:
        self.inputs.grid.fit_columns()
        if is_first:
            self.view.show_all()

    def _count_problems(self) -> None:
        count = len(self.document.review.findings)
        self.tabs.setTabText(
            self.tabs.indexOf(self.problems), tr(msg("Problems ({count:,})", count=count) if count else msg("Problems"))
        )

    def _go_to(self, finding: Finding) -> None:
        if finding.table:
            self._show_tab(self.inputs)
            self.inputs.show_cell(finding.table, finding.row, finding.column)
        if finding.site:
            self.document.select([finding.site])
        if finding.setting in self.study.form.editors:
            self.study.form.editors[finding.setting].setFocus()
        elif finding.setting and "." not in finding.setting:
            self.edit_settings()

    def edit_settings(self) -> None:
        finish_typing()
        if changed := edit_project_settings(self, self.document.project):
            # A run may have ended while the dialog was open.
            now = replace(self.document.project, settings=changed.settings, starting_values=changed.starting_values)
            self.document.edit(msg("Change the project's settings"), now)

    def use_theme(self, name: str) -> None:
        remember("theme", name)
        self._follow_system_theme()

    def use_language(self, code: str, digits: str) -> None:
        """A new window takes over the work: every widget has its text and its direction from when it was made."""
        before = chosen_language()
        if not self.files.may_end_the_solve():
            self.commands.show_language()
            return
        choose_language(code, digits)
        if chosen_language() == before:
            return
        self.runner.abandon()
        QGuiApplication.styleHints().colorSchemeChanged.disconnect(self._follow_system_theme)
        self.docks.remember()
        _successors[:] = [*_successors[-1:], successor := MainWindow()]  # This one must outlive its own call.
        successor.show()
        if self.has_project:
            successor.document.take_over(self.document, self.files.with_view())
            successor.tabs.setCurrentIndex(self.tabs.currentIndex())
        self.document.history.setClean()
        self.close()

    def _follow_system_theme(self) -> None:
        theme.apply_theme(recall("theme", "system"))
        self.commands.draw_icons()
        self.document.become(self.document.project)

    def use_tiles(self, wanted: bool) -> None:
        if self.map.tiles:
            self.map.tiles.deleteLater()
        self.map.tiles = Tiles(self.map) if wanted else None
        if self.map.tiles:
            self.map.tiles.arrived.connect(self.map.repaint_picture)
            self.map.tiles.failed.connect(self._say)
        self.map.rebuild()

    def close_project(self) -> None:
        if self.files.may_leave():
            self.files.autosave.discard()
            self.document.open(Project(), None)
            self._show_page(has_project=False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.has_project:
            self.map.setFocus()
            self.map.keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        QTimer.singleShot(0, self, lambda: self.files.take_dropped(paths, has_project=self.has_project))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_leave():
            event.ignore()
            return
        self._stand_by.stop()
        self.docks.remember()
        self.files.autosave.discard()
        self.runner.worker.close()
        self.map.stop_painting()
