"""The main window: it lays out the panels and passes word between them."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QStackedWidget

from netdesign.errors import Finding
from netdesign.language.current import project_title, tr
from netdesign.log import LOG
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.solving.objectives import PARETO
from netdesign.views.risk_layer import CAVEAT

from .actions.decisions import Decisions
from .actions.help import Help
from .actions.menus import Menus
from .actions.project_files import ProjectFiles
from .dialogs.values import edit_project_settings
from .document.document import Document, project_name
from .document.runner import Runner
from .map.tools import SELECT, TOOLS
from .map.view import MapView
from .panels.charts import ChartsPanel
from .panels.docks import Docks
from .panels.inputs import InputsPanel
from .panels.layers import LayersPanel
from .panels.problems import ProblemsPanel
from .panels.results import ResultsPanel
from .panels.scenarios import ScenariosPanel
from .panels.site import SitePanel
from .panels.start_page import StartPage
from .panels.study import StudyPanel
from .preferences import choose_language, chosen_language, chosen_theme, remember
from .widgets import theme
from .widgets.controls import label
from .widgets.language import apply_language

if TYPE_CHECKING:
    from .actions.exports import Exports

_MESSAGE_MS = 12_000
_STAND_BY_MS = 1200  # Loading the solvers at once would slow the window's own start.
_successors: list["MainWindow"] = []  # Nothing else holds a window that took another's place.


class MainWindow(QMainWindow):
    """Its actions know it only as `actions.declaration.Window`."""

    def __init__(self) -> None:
        apply_language(chosen_language())
        super().__init__()
        theme.apply_theme(chosen_theme())
        self.document = document = Document(self)
        self.runner = Runner(document)
        self.start, self.view, self._pages = StartPage(), MapView(document), QStackedWidget()
        self.map = self.view.map
        self.layers, self.site = LayersPanel(document), SitePanel(document)
        self.study = StudyPanel(document, self.runner)
        self.inputs, self.results = InputsPanel(document), ResultsPanel(document)
        self.charts, self.problems = ChartsPanel(document), ProblemsPanel(document)
        self.scenarios = ScenariosPanel(document, self.runner, self.study.request)
        self.files = ProjectFiles(self, document, self.runner, lambda: self.map.frame.extent)
        self.decisions = Decisions(self, document, self.runner, self.study.request)
        self.help = Help(self)
        self._hint, self._caveat = label(role="hint"), label(CAVEAT, "hint")
        self._stand_by = QTimer(self, singleShot=True, interval=_STAND_BY_MS)
        self._lay_out()
        self.menus = Menus(self, self)
        self._connect()
        self._show_page(has_project=False)
        self.setAcceptDrops(True)

    @cached_property
    def exports(self) -> "Exports":
        from .actions.exports import Exports  # With the writers and their dialogs, which would slow the start.

        exports = Exports(self, self.document, lambda: self.map.frame.extent)
        exports.said.connect(self._say)
        return exports

    def _lay_out(self) -> None:
        self._pages.addWidget(self.start)
        self._pages.addWidget(self.view)
        self.setCentralWidget(self._pages)
        panels = {
            "layers": self.layers,
            "site": self.site,
            "study": self.study,
            "inputs": self.inputs,
            "results": self.results,
            "charts": self.charts,
            "scenarios": self.scenarios,
            "problems": self.problems,
        }
        self.docks = Docks(self, panels)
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
        self.study.refused.connect(lambda: self.docks.show_tab("problems"))
        self.map.tool_changed.connect(lambda tool: self._hint.setText(TOOLS[tool].hint))
        self.map.site_placed.connect(self.site.focus_quantities)
        self.map.pipeline_drawn.connect(self._show_pipeline)
        self.runner.finished.connect(self._show_outcome)
        self.charts.export_wanted.connect(lambda page: self.exports.export_chart(page))
        self.scenarios.comparison_wanted.connect(lambda first, second: self.exports.compare(first, second))
        self.results.export_wanted.connect(lambda: self.exports.export_workbook())
        self._stand_by.timeout.connect(self.runner.stand_by)
        for signal in (files.said, self.decisions.said, self.map.said):
            signal.connect(self._say)
        for signal in (document.history_changed, self.map.tool_changed):
            signal.connect(self.menus.refresh)
        self.decisions.table_wanted.connect(self._show_table)
        files.importer.imported.connect(self._show_imported)
        for signal in (document.changed, document.plan_changed):
            signal.connect(self._follow_scene)
        for signal in (document.changed, files.said, document.history.cleanChanged):
            signal.connect(self._show_title)
        document.opened.connect(self._show_project)
        document.reviewed.connect(self._count_problems)
        document.selection_changed.connect(self.map.reveal_selection)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply_theme)

    @property
    def has_project(self) -> bool:
        return self._pages.currentWidget() is self.view

    def _show_page(self, *, has_project: bool) -> None:
        self._pages.setCurrentWidget(self.view if has_project else self.start)
        self.statusBar().setVisible(has_project)
        self.docks.set_shown(has_project)  # First: the layout that it remembers includes the toolbar.
        self.menus.toolbar.setVisible(has_project)
        self.menus.refresh()
        self._show_title()

    def _show_project(self) -> None:
        self._show_page(has_project=True)
        self.docks.turn_to("results" if self.document.shown else "inputs")
        self.map.use_tool(SELECT)
        self.map.setFocus()
        self._stand_by.start()

    def _follow_scene(self) -> None:
        self.layers.show_scene(self.map.scene)
        self._caveat.setVisible(bool(self.document.shown and self.document.shown.has_road_risk))

    def _show_title(self) -> None:
        document = self.document
        title = document.path.name if document.path else project_title(project_name(document.project))
        if not document.history.isClean():
            title = msg("{project} (unsaved)", project=title)
        # Qt would take [*] for the place of its own mark of unsaved work.
        self.setWindowTitle(f"{tr(title)} – netdesign".replace("[*]", "[*][*]") if self.has_project else "netdesign")

    def _say(self, message: str) -> None:
        LOG.info(message)
        self.statusBar().showMessage(tr(message), _MESSAGE_MS)

    def _show_outcome(self, run: Run) -> None:
        if self.docks.current_tab == "scenarios":
            return
        is_follow_up = self.runner.request and self.runner.request.follows
        self.docks.show_tab("charts" if run.objective == PARETO and not is_follow_up else "results")
        if is_follow_up:
            self.results.names.setCurrentRow(0)

    def _show_pipeline(self, row: int) -> None:
        self.docks.show_tab("inputs")
        self.inputs.show_cell("pipelines", row, "status", focus=False)

    def _show_table(self, name: str) -> None:
        self.docks.show_tab("inputs")
        self.inputs.show_cell(name, None, None)

    def _show_imported(self, is_first: bool) -> None:
        self.inputs.grid.fit_columns()
        if is_first:
            self.view.show_all()

    def _count_problems(self) -> None:
        self.docks.set_count("problems", len(self.document.review.findings))

    def _go_to(self, finding: Finding) -> None:
        if finding.table:
            self.docks.show_tab("inputs")
            self.inputs.show_cell(finding.table, finding.row, finding.column)
        if finding.site:
            self.document.select([finding.site])
        if finding.setting in self.study.form.editors:
            self.study.form.editors[finding.setting].setFocus()
        elif finding.setting and "." not in finding.setting:
            self.edit_settings()

    def edit_settings(self) -> None:
        edit_project_settings(self, self.document)

    def use_theme(self, name: str) -> None:
        remember("theme", name)
        self._apply_theme()

    def use_language(self, code: str, digits: str) -> None:
        """A new window takes over the work: every widget has its text and its direction from when it was made."""
        before = chosen_language()
        if not self.files.may_end_the_solve():
            return
        choose_language(code, digits)
        if chosen_language() == before:
            return
        self.runner.abandon()
        QGuiApplication.styleHints().colorSchemeChanged.disconnect(self._apply_theme)
        self.docks.remember()
        _successors[:] = [*_successors[-1:], successor := MainWindow()]  # This one must outlive its own call.
        successor.show()
        if self.has_project:
            successor.document.take_over(self.document, self.files.with_view())
            successor.docks.turn_to(self.docks.current_tab)
        self.document.history.setClean()
        self.close()

    def _apply_theme(self) -> None:
        theme.apply_theme(chosen_theme())
        self.menus.draw_icons()
        self.document.become(self.document.project)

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
