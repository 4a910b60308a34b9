"""The Tools menu: an action for each of the map's tools."""

from dataclasses import replace
from functools import partial

from PySide6.QtGui import QIcon, QPixmap

from netdesign.messages import msg
from netdesign.studies.catalog import STUDIES
from netdesign.views.symbols import site_symbol

from ..map import tools
from ..map.painting import symbol_image
from ..widgets import theme
from ..widgets.controls import finish_typing
from .declaration import Action, Menu, ToolbarPlace, Window

# The toolbar has no room for the text of every tool.
_WITH_TEXT = (*next(iter(STUDIES.values())).site_kinds, tools.PIPELINE, tools.ROAD)


def _site_icon(kind: str) -> QIcon:
    symbol = site_symbol(kind, "existing", theme.palette(), 2).at_most(14)
    return QIcon(QPixmap.fromImage(symbol_image(replace(symbol, edge=None), 3, 20)))


def _take_up(name: str, window: Window) -> None:
    finish_typing()
    window.map.use_tool(name)
    window.map.setFocus()


def _use_tool(name: str, tool: tools.Tool) -> Action:
    return Action(
        f"tools.{name}",
        tool.title,
        partial(_take_up, name),
        icon=tool.icon or partial(_site_icon, name),
        hint=tool.hint,
        toolbar=ToolbarPlace(tool.purpose, with_text=name in _WITH_TEXT),
        checked_when=lambda window: window.has_project and window.map.tool == name,
        one_of="tools",
    )


TOOLS = Menu("tools", msg("&Tools"), [_use_tool(name, tool) for name, tool in tools.TOOLS.items()])
