"""Icons from QtAwesome's Material Design font.

The font is read without importing QtAwesome, whose QtPy sets up every class of Qt: a quarter of a second at each start.
"""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPainter, QPixmap

_SIZES = (16, 20, 32, 40, 64)  # Those of lists and of the toolbar, on plain and on dense screens.
_GLYPH_SHARE = 0.9


@cache
def _font() -> tuple[str, dict[str, str]]:
    """Its family, and each icon's character code."""
    package = find_spec("qtawesome")
    assert package and package.submodule_search_locations  # A bundle holds the folder without its code.
    folder = Path(*package.submodule_search_locations, "fonts")
    number = QFontDatabase.addApplicationFont(str(max(folder.glob("materialdesignicons6-webfont*.ttf"))))
    codes = json.loads(max(folder.glob("materialdesignicons6-webfont-charmap*.json")).read_bytes())
    return QFontDatabase.applicationFontFamilies(number)[0], codes


def _picture(name: str, colour: str, size: int) -> QPixmap:
    (family, codes), picture = _font(), QPixmap(size, size)
    font = QFont(family)
    font.setPixelSize(round(_GLYPH_SHARE * size))
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setFont(font)
        painter.setPen(QColor(colour))
        painter.drawText(picture.rect(), Qt.AlignmentFlag.AlignCenter, chr(int(codes[name], 16)))
    return picture


@cache
def font_icon(name: str, colour: str, disabled_colour: str) -> QIcon:
    icon = QIcon()
    for size in _SIZES:
        icon.addPixmap(_picture(name, colour, size))
        icon.addPixmap(_picture(name, disabled_colour, size), QIcon.Mode.Disabled)
    return icon
