"""Everything that is wrong with the input. A click goes to the place."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStackedLayout, QWidget

from netdesign.errors import Finding

from .. import theme
from ..document import Document
from ..widgets import empty_hint

_MOST = 500


class ProblemsPanel(QWidget):
    chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._findings = document, tuple[Finding, ...]()
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(empty_hint("No problems in the input. Press Run."))
        self._pages.addWidget(self.list)
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._choose)
        document.reviewed.connect(self._show)

    def _show(self) -> None:
        findings = self._document.review.findings
        self._findings = findings[:_MOST]
        self.list.clear()
        icons = {True: theme.icon("close-octagon", "#d55e00"), False: theme.icon("alert-outline", "#c98a00")}
        for finding in self._findings:
            QListWidgetItem(icons[finding.blocks], str(finding), self.list)
        if len(findings) > _MOST:
            self.list.addItem(f"… and {len(findings) - _MOST:,} more, which show as these are mended.")
        self._pages.setCurrentIndex(bool(findings))

    def _choose(self, item: QListWidgetItem) -> None:
        if (number := self.list.row(item)) < len(self._findings):
            self.chosen.emit(self._findings[number])
