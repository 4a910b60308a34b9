"""The manual's window."""

import re
from functools import cache
from importlib.resources import files
from pathlib import Path

from markdown_it import MarkdownIt
from netdesign_manual import CONTENTS
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QKeySequence, QTextCursor, QTextDocument
from PySide6.QtWidgets import QLineEdit, QListWidget, QTextBrowser, QWidget

from netdesign.language.current import tr
from netdesign.messages import msg

from ..widgets import theme
from ..widgets.controls import action, button, label
from ..widgets.layouts import column, holding, row

_FOLDER = Path(str(files("netdesign_manual")))
_PICTURE_WIDTH = 720
_STYLE = """
p, li {{ line-height: 110%; }}
h2 {{ margin-top: 22px; }}
a {{ color: {accent}; }}
pre {{ background: {panel}; white-space: pre-wrap; }}
table {{ border-collapse: collapse; margin-top: 8px; margin-bottom: 8px; }}
th {{ background: {panel}; text-align: left; }}
th, td {{ border: 1px solid {rule}; padding: 3px 8px; }}
"""


@cache
def page_text(page: str) -> str:
    return (_FOLDER / f"{page}.md").read_text(encoding="utf-8")


def anchor_of(heading: str) -> str:
    """As code hosts make it, so that one link serves there and here."""
    return re.sub(r"[^\w -]", "", re.sub(r"<.*?>|&\w+;", "", heading).lower()).replace(" ", "-")


def _as_html(page: str) -> str:
    text = MarkdownIt().enable("table").render(page_text(page))
    text = re.sub(r"(<h\d>)(.*)(</h)", lambda h: f'{h[1]}<a name="{anchor_of(h[2])}"></a>{h[2]}{h[3]}', text)
    return text.replace("<p><img ", f'<p style="line-height:100%"><img width="{_PICTURE_WIDTH}" ')


class _Page(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        file = _FOLDER / QUrl(name).fileName()
        if kind == QTextDocument.ResourceType.ImageResource.value:
            # Qt's own scaling would drop pixels.
            width = round(_PICTURE_WIDTH * self.devicePixelRatioF())
            return QImage(str(file)).scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        return f"<html>{_as_html(file.stem)}</html>"


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr(msg("Manual")))
        self.search, self.pages, self.text = QLineEdit(clearButtonEnabled=True), QListWidget(), _Page()
        self.search.setPlaceholderText(tr(msg("Search the manual")))
        self.pages.addItems([page_text(page).partition("\n")[0].lstrip("# ") for page in CONTENTS])
        self.pages.setObjectName("side")
        self.pages.setWordWrap(True)
        self.text.setOpenLinks(False)
        self.text.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.text.document().setDocumentMargin(22)
        self._nothing = label(msg("No page has that text."), "hint")
        self.back_button = button(msg("Back"), self.text.backward)
        self._nothing.hide()
        side = holding(column(row(self.search, self.back_button), self._nothing, self.pages, margin=8))
        side.setFixedWidth(270)
        self.setLayout(row(side, self.text, spacing=0))
        for english in (self.pages, self.text):
            english.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.addAction(action(self, "", self.search.setFocus, QKeySequence.StandardKey.Find))
        self.addAction(action(self, "", self.close, "Esc"))
        self.pages.currentRowChanged.connect(self._turn_to)
        self.text.anchorClicked.connect(self._follow)
        self.text.historyChanged.connect(self._mark_page)  # At sourceChanged, source() is still the old one.
        self.text.backwardAvailable.connect(self.back_button.setEnabled)
        self.search.textChanged.connect(self._narrow)
        self.search.returnPressed.connect(self._find_next)
        self.resize(1070, min(800, self.screen().availableSize().height() - 60))

    @property
    def page(self) -> str:
        return self.text.source().fileName().removesuffix(".md")

    def open_at(self, topic: str) -> None:
        """Such as window.md#tables."""
        colours = vars(theme.palette()) | {"panel": theme.tint("panel").name()}
        self.text.document().setDefaultStyleSheet(_STYLE.format(**colours))
        self.search.clear()
        self.show()
        self.activateWindow()
        self.text.setFocus()
        if self.page:
            self.text.reload()  # The theme may have changed.
        self._follow(QUrl(topic))

    def _follow(self, link: QUrl) -> None:
        if link.scheme():
            QDesktopServices.openUrl(link)
        else:
            link.setPath(link.path() or f"{self.page}.md")
            self.text.setSource(link, QTextDocument.ResourceType.HtmlResource)

    def _mark_page(self) -> None:
        if self.page in CONTENTS:
            self.pages.setCurrentRow(CONTENTS.index(self.page))

    def _turn_to(self, number: int) -> None:
        if number >= 0 and CONTENTS[number] != self.page:
            self._follow(QUrl(f"{CONTENTS[number]}.md"))
            self._find_next()

    def _narrow(self, words: str) -> None:
        found = [page for page in CONTENTS if words.casefold() in page_text(page).casefold()]
        for number, page in enumerate(CONTENTS):
            self.pages.setRowHidden(number, page not in found)
        self._nothing.setVisible(not found)
        if found and self.page not in found:
            self.pages.setCurrentRow(CONTENTS.index(found[0]))
        elif words:
            self.text.moveCursor(QTextCursor.MoveOperation.Start)
            self._find_next()

    def _find_next(self) -> None:
        if (words := self.search.text()) and not self.text.find(words):
            self.text.moveCursor(QTextCursor.MoveOperation.Start)
            self.text.find(words)
