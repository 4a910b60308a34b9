"""The menus and the toolbar."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QIcon, QKeySequence, QPixmap
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton

from netdesign.language.current import is_right_to_left, tr
from netdesign.messages import msg
from netdesign.project.schema import SITE_KINDS
from netdesign.studies.catalog import STUDIES
from netdesign.views.symbols import kind_title, site_symbol

from ..map.editor import BARRIER, BOX, HINTS, PIPELINE, ROAD, SELECT, ZONE
from ..map.painting import symbol_image
from ..preferences import recall, recent_projects
from ..widgets import theme
from ..widgets.controls import action, as_tip, finish_typing
from ..widgets.language import DIGITS, LANGUAGES, chosen_digits, chosen_language
from .help_menu import KEYS, TUTORIAL

if TYPE_CHECKING:
    from ..window import MainWindow

TABS = (msg("Tables"), msg("Results"), msg("Charts"), msg("Scenarios"), msg("Problems"))
_Keys = QKeySequence.StandardKey
_TOOLS = {
    SELECT: (msg("Select"), "cursor-default-outline"),
    BOX: (msg("Select a box"), "selection-drag"),
    **{kind: (kind_title(kind), "") for kind in SITE_KINDS},
    PIPELINE: (msg("Pipeline"), "pipe"),
    ROAD: (msg("Road"), "road-variant"),
    BARRIER: (msg("Close a road"), "boom-gate-outline"),
    ZONE: (msg("Restricted zone"), "vector-polygon"),
}


class Commands:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        self.named: dict[str, QAction] = {}
        self.tools: dict[str, QAction] = {}
        self._icons: dict[QAction, str] = {}
        self._need_project: list[QAction] = []
        self._file_menu(window.menuBar().addMenu(tr(msg("&File"))))
        self._edit_menu(window.menuBar().addMenu(tr(msg("&Edit"))))
        self._view_menu(window.menuBar().addMenu(tr(msg("&View"))))
        tools = window.menuBar().addMenu(tr(msg("&Tools")))
        study = window.menuBar().addMenu(tr(msg("&Study")))
        self._add(study, msg("&Run"), window.study.run, QKeySequence("F5"))
        self._add(study, msg("&Stop"), window.runner.stop, QKeySequence("Shift+F5"))
        self._add(study, msg("S&weep…"), lambda: window.exports.sweep(window.study.request()))
        self._add(study, msg("&Adopt this plan"), window.study.adopt)
        study.addSeparator()
        for text, work in window.decisions.entries().items():
            self._add(study, text, work)
        self._help_menu(window.menuBar().addMenu(tr(msg("&Help"))))
        self.toolbar = self._toolbar()
        tools.addActions(list(self.tools.values()))
        self._need_project += self.tools.values()

    def _add(
        self,
        menu: QMenu,
        text: str,
        work: Callable[[], object],
        keys: Any = None,
        icon: str = "",
        *,
        always: bool = False,
    ) -> QAction:
        made = self.named[text.replace("&", "").rstrip("…")] = action(self._window, text, work, keys)
        menu.addAction(made)
        if icon:
            self._icons[made] = icon
        if not always:
            self._need_project.append(made)
        return made

    def _file_menu(self, menu: QMenu) -> None:
        window, files = self._window, self._window.files
        self._add(menu, msg("&New project…"), files.new, _Keys.New, "file-plus-outline", always=True)
        self._add(menu, msg("&Open…"), files.open, _Keys.Open, "folder-open-outline", always=True)
        recent = menu.addMenu(tr(msg("Open a recent pro&ject")))
        menu.aboutToShow.connect(partial(self._list_recent, recent))
        self._add(menu, msg("&Save"), files.save, _Keys.Save, "content-save-outline")
        self._add(menu, msg("Save &as…"), partial(files.save, ask_where=True), QKeySequence("Ctrl+Shift+S"))
        menu.addSeparator()
        self._add(menu, msg("&Import tables…"), files.import_tables, QKeySequence("Ctrl+I"), "table-arrow-left")
        templates = menu.addMenu(tr(msg("Write a temp&late workbook")))
        for study in STUDIES.values():
            self._add(templates, f"{study.title}…", partial(window.exports.export_template, study), always=True)
        self._add(menu, msg("Add a &map…"), files.import_maps, QKeySequence("Ctrl+M"), "map-plus")
        menu.addSeparator()
        self._add(menu, msg("&Export map…"), window.exports.export_map, QKeySequence("Ctrl+E"), "export-variant")
        self._add(menu, msg("Export the map as in &view…"), partial(window.exports.export_map, as_in_view=True))
        self._add(menu, msg("Lay out the map, with a &preview…"), self._lay_out_map)
        self._add(menu, msg("Write a report…"), window.exports.export_report, QKeySequence("Ctrl+R"))
        self._add(menu, msg("Export the results and inputs as a &workbook…"), window.exports.export_workbook)
        self._add(menu, msg("Export for a &GIS…"), window.exports.export_for_gis)
        self._add(menu, msg("Export the &result…"), window.exports.export_result)
        self._add(menu, msg("Export the exact model…"), window.exports.export_model)
        self._add(menu, msg("Export the &tables as a case folder…"), window.exports.export_case_folder)
        menu.addSeparator()
        self._add(menu, msg("&Close project"), window.close_project, QKeySequence("Ctrl+W"))
        self._add(menu, msg("&Quit"), window.close, QKeySequence("Ctrl+Q"), always=True)

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in map(str, recent_projects()):
            menu.addAction(path.replace("&", "&&")).triggered.connect(lambda _, at=path: self._window.files.open(at))
        menu.setEnabled(not menu.isEmpty())

    def _help_menu(self, menu: QMenu) -> None:
        helping = self._window.help
        self._add(menu, msg("&Help on this panel"), helping.show_for_focus, QKeySequence("F1"), always=True)
        self._add(menu, msg("&Manual"), partial(helping.show, TUTORIAL), always=True)
        self._add(menu, msg("&Keyboard shortcuts"), partial(helping.show, KEYS), always=True)
        menu.addSeparator()
        self._add(menu, msg("The &log file…"), helping.show_log, always=True)
        self._add(menu, msg("&About"), helping.about, always=True)

    def _lay_out_map(self) -> None:
        layers = [x for x in self._window.map.scene.shown if x.has_content]
        self._window.exports.lay_out_map({layer.title: layer.shown_title for layer in reversed(layers)})

    def _edit_menu(self, menu: QMenu) -> None:
        window, history = self._window, self._window.document.history
        for name, made, keys in (
            (msg("Undo"), history.createUndoAction(window), _Keys.Undo),
            (msg("Redo"), history.createRedoAction(window), _Keys.Redo),
        ):
            made.setShortcuts(keys)
            menu.addAction(made)
            self.named[name], self._icons[made] = made, name.lower()
        menu.addSeparator()
        self._add(menu, msg("&Delete the selected sites"), window.map.delete_selection)
        self._add(menu, msg("&Find a town or site"), window.view.search.setFocus, _Keys.Find)
        self._add(menu, msg("&Project settings…"), window.edit_settings, QKeySequence("Ctrl+,"), "cog-outline")

    def _view_menu(self, menu: QMenu) -> None:
        window = self._window
        self._add(menu, msg("The &whole project"), window.view.show_all, QKeySequence("Ctrl+0"))
        online = self._add(menu, msg("&Online map tiles"), lambda: window.use_tiles(online.isChecked()))
        online.setCheckable(True)
        looks, group = menu.addMenu(tr(msg("&Theme"))), QActionGroup(window)
        for name, title in theme.THEMES.items():
            look = group.addAction(self._add(looks, title, partial(window.use_theme, name), always=True))
            look.setCheckable(True)
            look.setChecked(name == recall("theme", "system"))
        self._language_menu(menu.addMenu(f"{tr('&Language')} · {'Language' if is_right_to_left() else 'زبان'}"))
        menu.addSeparator()
        for dock in window.docks.all:
            menu.addAction(dock.toggleViewAction())
            self._need_project.append(dock.toggleViewAction())
        self._add(menu, msg("&Reset the layout"), window.docks.reset)
        menu.addSeparator()
        self._add(menu, msg("&Next panel"), partial(window.docks.focus_next, window.map), QKeySequence("F6"))
        for number, title in enumerate(TABS):
            self._add(menu, title, partial(window.focus_tab, number), QKeySequence(f"Ctrl+{number + 1}"))

    def _language_menu(self, menu: QMenu) -> None:
        window, languages, digits = self._window, QActionGroup(self._window), QActionGroup(self._window)
        for code, name in LANGUAGES.items():
            use = partial(window.use_language, code, chosen_digits())
            languages.addAction(self._add(menu, name, use, always=True)).setText(name)
        menu.addSeparator()
        for name, title in DIGITS.items():
            digits.addAction(self._add(menu, title, partial(window.use_language, "fa", name), always=True))
        digits.setEnabled(is_right_to_left())
        for each in (*languages.actions(), *digits.actions()):
            each.setCheckable(True)
        self.show_language()

    def show_language(self) -> None:
        self.named[LANGUAGES[chosen_language().code]].setChecked(True)
        self.named[DIGITS[chosen_digits()]].setChecked(True)

    def _toolbar(self) -> QToolBar:
        window, bar, group = self._window, self._window.addToolBar(tr(msg("Tools"))), QActionGroup(self._window)
        bar.setObjectName(msg("Tools"))
        bar.setMovable(False)
        bar.setIconSize(QSize(20, 20))
        bar.toggleViewAction().setVisible(False)

        def with_text(made: QAction) -> None:
            if isinstance(widget := bar.widgetForAction(made), QToolButton):
                widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

        bar.addActions(
            [self.named[name] for name in (msg("New project"), msg("Open"), msg("Save"), msg("Undo"), msg("Redo"))]
        )
        for name, (title, icon) in _TOOLS.items():
            if name in (SELECT, SITE_KINDS[0], PIPELINE):
                bar.addSeparator()
            tool = self.tools[name] = group.addAction(action(window, title, partial(self._use_tool, name)))
            tool.setCheckable(True)
            tool.setToolTip(as_tip(f"{title}\n{HINTS[name]}", headed=True))
            bar.addAction(tool)
            if icon:
                self._icons[tool] = icon
            if name in (*window.document.study.site_kinds, PIPELINE, ROAD):
                with_text(tool)
        bar.addSeparator()
        bar.addActions(
            [self.named[name] for name in (msg("Project settings"), msg("Import tables"), msg("Export map"))]
        )
        with_text(self.named[msg("Export map")])
        window.map.tool_changed.connect(lambda name: self.tools[name].setChecked(True))
        return bar

    def _use_tool(self, name: str) -> None:
        finish_typing()
        self._window.map.use_tool(name)
        self._window.map.setFocus()

    def enable(self, has_project: bool) -> None:
        self.toolbar.setVisible(has_project)
        for each in self._need_project:
            each.setEnabled(has_project)

    def draw_icons(self) -> None:
        for made, name in self._icons.items():
            made.setIcon(theme.icon(name))
        for kind in SITE_KINDS:
            symbol = site_symbol(kind, "existing", theme.palette(), 2).at_most(14)
            self.tools[kind].setIcon(QIcon(QPixmap.fromImage(symbol_image(replace(symbol, edge=None), 3, 20))))
