"""The Help menu, and the manual's topic for each panel."""

from netdesign_manual import CONTENTS
from PySide6.QtWidgets import QApplication

from netdesign.messages import msg

from .declaration import SEPARATOR, Action, Menu, Window, always

_TUTORIAL, _KEYS = "first-plan.md", "window.md#keys"


def _topic_in_focus(window: Window) -> str:
    study, tabs = window.document.study.name, window.docks.tabs
    topics = {
        window.view: "window.md#the-map",
        window.layers: "window.md#layers",
        window.site: "reference.md#sites",
        window.study: f"{study}.md" if study in CONTENTS else "window.md#running",
        window.inputs: f"reference.md#{window.inputs.grid.rows.table.name}",
        window.results: f"{study}.md#result-tables" if study in CONTENTS else "window.md#results-and-charts",
        window.charts: "window.md#results-and-charts",
        window.scenarios: "deciding.md#scenarios",
        window.problems: "window.md#tables",
    }
    widget = QApplication.focusWidget() if window.has_project else None
    while widget and widget not in topics:
        widget = tabs.currentWidget() if widget is tabs else widget.parentWidget()
    return topics[widget] if widget else _TUTORIAL


HELP = Menu(
    "help",
    msg("&Help"),
    [
        Action(
            "help.this_panel",
            msg("&Help on this panel"),
            lambda window: window.help.show(_topic_in_focus(window)),
            keys="F1",
            enabled_when=always,
        ),
        Action("help.manual", msg("&Manual"), lambda window: window.help.show(_TUTORIAL), enabled_when=always),
        Action("help.keys", msg("&Keyboard shortcuts"), lambda window: window.help.show(_KEYS), enabled_when=always),
        SEPARATOR,
        Action("help.log", msg("The &log file…"), lambda window: window.help.show_log(), enabled_when=always),
        Action("help.about", msg("&About"), lambda window: window.help.about(), enabled_when=always),
    ],
)
