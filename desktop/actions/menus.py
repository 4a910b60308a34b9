"""The menu bar and the toolbar, made from the declarations and kept in step with their conditions."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMainWindow, QMenu, QMenuBar, QToolBar, QToolButton

from netdesign.language.current import tr
from netdesign.messages import in_lines, msg

from ..widgets import theme
from ..widgets.controls import action, as_tip, key_sequences
from .declaration import Action, Entry, Menu, Window
from .edit_menu import EDIT
from .file_menu import FILE
from .help_menu import HELP
from .study_menu import STUDY
from .tools_menu import TOOLS
from .view_menu import VIEW

MENUS = (FILE, EDIT, VIEW, TOOLS, STUDY, HELP)
TOOLBAR_GROUPS = ("document", "select", "place", "draw", "project")


def declared_actions(entries: Iterable[Entry] = MENUS) -> Iterator[Action]:
    """In the order of the menus."""
    for entry in entries:
        if isinstance(entry, Menu):
            yield from declared_actions(entry.entries)
        elif entry:
            yield entry


class Menus(QObject):
    """`actions` and `menus` hold Qt's objects by their ids."""

    def __init__(self, frame: QMainWindow, window: Window) -> None:
        super().__init__(frame)
        self._frame, self._window, self._declared = frame, window, list(declared_actions())
        self._groups = {name: QActionGroup(frame) for name in {each.one_of for each in self._declared} if name}
        self.actions = {declared.id: self._make_action(declared) for declared in self._declared}
        self.menus: dict[str, QMenu] = {}
        for menu in MENUS:
            self._add_menu(frame.menuBar(), menu).aboutToShow.connect(self.refresh)
        self.toolbar = self._make_toolbar()
        self.draw_icons()

    def refresh(self) -> None:
        """Test every condition anew. That also happens after each action, and when a menu opens."""
        for declared in self._declared:
            made = self.actions[declared.id]
            made.setEnabled(declared.enabled_when(self._window))
            if declared.checked_when:
                made.setChecked(declared.checked_when(self._window))
            if callable(declared.title):
                made.setText(tr(declared.title(self._window)))

    def draw_icons(self) -> None:
        """In the colours of the theme in use."""
        for declared in self._declared:
            if icon := declared.icon:
                self.actions[declared.id].setIcon(icon() if callable(icon) else theme.icon(icon))

    def _title(self, declared: Action) -> str:
        return declared.title(self._window) if callable(declared.title) else declared.title

    def _run(self, declared: Action) -> None:
        try:
            declared.run(self._window)
        finally:
            self.refresh()  # Qt has checked the action, even if the user then cancelled it.

    def _make_action(self, declared: Action) -> QAction:
        made = action(self._frame, self._title(declared), partial(self._run, declared))
        made.setObjectName(declared.id)
        made.setCheckable(declared.checked_when is not None)
        if declared.keys is not None:
            made.setShortcuts(key_sequences([declared.keys]))
        if declared.hint:
            made.setToolTip(as_tip(in_lines(self._title(declared), declared.hint), headed=True))
        if declared.one_of:
            self._groups[declared.one_of].addAction(made)
        return made

    def _add_menu(self, parent: QMenu | QMenuBar, declared: Menu) -> QMenu:
        menu = self.menus[declared.id] = parent.addMenu(tr(declared.title))
        for entry in declared.entries:
            if isinstance(entry, Menu):
                inner = self._add_menu(menu, entry)
                if entry.lists:
                    menu.aboutToShow.connect(partial(self._list, inner, entry.lists))
            elif entry:
                menu.addAction(self.actions[entry.id])
            else:
                menu.addSeparator()
        return menu

    def _list(self, menu: QMenu, lists: Callable[[], Iterable[Action]]) -> None:
        menu.clear()
        for declared in lists():
            menu.addAction(made := self._make_action(declared))
            made.setParent(menu)  # So that `clear` deletes it.
        menu.setEnabled(not menu.isEmpty())

    def _make_toolbar(self) -> QToolBar:
        bar = self._frame.addToolBar(tr(msg("Tools")))
        bar.setObjectName("Tools")  # As in the layouts that users have stored.
        bar.setMovable(False)
        bar.setIconSize(QSize(20, 20))
        bar.toggleViewAction().setVisible(False)
        places = {declared.id: declared.toolbar for declared in self._declared if declared.toolbar}
        for group in TOOLBAR_GROUPS:
            if bar.actions():
                bar.addSeparator()
            for name in sorted((name for name in places if places[name].group == group), key=lambda n: places[n].order):
                bar.addAction(self.actions[name])
                button = bar.widgetForAction(self.actions[name])
                if places[name].with_text and isinstance(button, QToolButton):
                    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        return bar
