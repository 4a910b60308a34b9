"""The light and dark looks."""

from functools import cache
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from netdesign.errors import Finding
from netdesign.files import resource
from netdesign.language.current import is_right_to_left
from netdesign.messages import msg
from netdesign.views.palette import DARK, LIGHT, Palette

from .icons import font_icon

THEMES = {"system": msg("As the system"), "light": msg("Light"), "dark": msg("Dark")}
FONT = "Vazirmatn"
_STYLE = """
QMainWindow::separator {{ background: {rule}; width: 1px; height: 1px; }}
QToolBar {{ background: {paper}; border: none; border-bottom: 1px solid {rule}; padding: 3px 6px; spacing: 1px; }}
QToolBar::separator {{ background: {rule}; width: 1px; margin: 5px 6px; }}
QToolButton {{ border: none; border-radius: 5px; padding: 4px; }}
QToolButton:hover {{ background: {panel_hover}; }}
QToolButton:checked {{ background: {chosen}; }}
QLineEdit {{ border: 1px solid {rule}; border-radius: 4px; padding: 1px 4px; background: {paper}; }}
QLineEdit:focus {{ border-color: {accent}; }}
QLineEdit[state="starting"] {{ background: {starting}; }}
QLineEdit[state="wrong"] {{ background: {wrong}; }}
QLineEdit:read-only {{ background: {panel}; }}
QPushButton[primary="true"] {{ background: {accent}; color: {paper}; border: none; border-radius: 5px;
    padding: 5px 18px; font-weight: bold; }}
QPushButton[primary="true"]:disabled {{ background: {rule}; color: {soft_ink}; }}
QPushButton[card="true"] {{ background: {paper}; border: 1px solid {rule}; border-radius: 8px; }}
QPushButton[card="true"]:hover, QPushButton[card="true"]:focus {{ border-color: {accent}; }}
QLabel[role="hint"] {{ color: {soft_ink}; }}
QLabel[role="heading"] {{ font-weight: bold; }}
QLabel[role="title"] {{ font-size: 34px; font-weight: bold; }}
QLabel[role="figure"] {{ font-size: 18px; font-weight: bold; }}
QLabel[role="notice"] {{ background: {starting}; border-radius: 4px; padding: 2px 8px; }}
QTabWidget::pane {{ border: none; border-top: 1px solid {rule}; }}
QTabBar::tab {{ padding: 5px 14px; border: none; border-bottom: 2px solid transparent; color: {soft_ink}; }}
QTabBar::tab:selected {{ border-bottom-color: {accent}; color: {ink}; }}
QListView, QTableView, QScrollArea {{ border: none; }}
QListView::item {{ padding: 1px 4px; }}
QListView::item:selected {{ background: {chosen}; color: {ink}; }}
QListView::indicator:unchecked {{ border: 1px solid {soft_ink}; background: {paper}; }}
QTableView {{ gridline-color: {rule}; }}
QHeaderView::section {{ background: {panel}; color: {soft_ink}; border: none; padding: 1px 8px;
    border-right: 1px solid {rule}; border-bottom: 1px solid {rule}; }}
QToolTip {{ background: {paper}; color: {ink}; border: 1px solid {rule}; padding: 4px; }}
QProgressBar {{ border: none; background: {rule}; max-height: 3px; }}
QProgressBar::chunk {{ background: {accent}; }}
QScrollBar {{ background: {panel}; border: none; }}
QScrollBar:vertical {{ width: 12px; }}
QScrollBar:horizontal {{ height: 12px; }}
QScrollBar::handle {{ background: {unused}; border-radius: 3px; margin: 3px; min-width: 24px; min-height: 24px; }}
QScrollBar::handle:vertical {{ min-width: 0; }}
QScrollBar::handle:horizontal {{ min-height: 0; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
#side {{ background: {panel}; }}
#headline {{ background: {paper}; border-bottom: 1px solid {rule}; }}
"""
# Qt would put Latin text and numbers at the left of their fields.
_RIGHT_TO_LEFT_STYLE = "QLineEdit { qproperty-alignment: 'AlignRight|AlignAbsolute|AlignVCenter'; }"
_TINTS = {
    LIGHT: {
        "panel": "#f4f6f8",
        "panel_hover": "#e6ebf0",
        "chosen": "#d5e6f5",
        "starting": "#fff3cd",
        "wrong": "#fbd9d3",
    },
    DARK: {
        "panel": "#282f37",
        "panel_hover": "#343d47",
        "chosen": "#2c4a63",
        "starting": "#55481c",
        "wrong": "#66302b",
    },
}
_current = LIGHT


def palette() -> Palette:
    return _current


def tint(name: str) -> QColor:
    return QColor(_TINTS[_current][name])


def icon(name: str, colour: str | None = None) -> QIcon:
    return font_icon(name, colour or _current.ink, _current.unused)


@cache
def _load_font() -> None:
    for file in resource("fonts").glob("*.ttf"):
        QFontDatabase.addApplicationFont(str(file))


def apply_theme(choice: str) -> None:
    """One of `THEMES`, for the language in use."""
    global _current
    app: Any = QApplication.instance()
    is_dark = choice == "dark" or (choice != "light" and app.styleHints().colorScheme() == Qt.ColorScheme.Dark)
    _current = DARK if is_dark else LIGHT
    colours = vars(_current) | _TINTS[_current]
    style = _STYLE.format(**colours) + (_RIGHT_TO_LEFT_STYLE if is_right_to_left() else "")
    if app.styleSheet() == style:
        return
    _load_font()
    font = QFont(FONT)
    font.setPixelSize(13)
    app.setStyle("Fusion")
    app.setFont(font)
    role, shades = QPalette.ColorRole, QPalette(QColor(colours["panel"]))
    for name, roles in {
        "paper": (role.Base, role.Button, role.ToolTipBase),
        "panel": (role.Window, role.AlternateBase),
        "ink": (role.Text, role.WindowText, role.ButtonText, role.ToolTipText, role.HighlightedText),
        "soft_ink": (role.PlaceholderText,),
        "chosen": (role.Highlight,),
        "accent": (role.Accent, role.Link),
    }.items():
        for each in roles:
            shades.setColor(each, QColor(colours[name]))
    for each in (role.Text, role.WindowText, role.ButtonText):
        shades.setColor(QPalette.ColorGroup.Disabled, each, QColor(_current.unused))
    app.setPalette(shades)
    app.setStyleSheet(style)


def finding_icon(finding: Finding) -> QIcon:
    return icon("close-octagon", "#d55e00") if finding.blocks else icon("alert-outline", "#c98a00")
