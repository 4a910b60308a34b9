"""Everything that is wrong with the input. A click goes to the place."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QMenu, QPushButton, QStackedLayout, QWidget

from netdesign.errors import Finding, Mend
from netdesign.language.current import tr
from netdesign.messages import msg
from netdesign.project import edits

from ..document.document import Document
from ..widgets import theme
from ..widgets.controls import action, button, empty_hint, label, without_mnemonic
from ..widgets.layouts import holding, row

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
        self._pages.addWidget(empty_hint(msg("No problems in the input. Press Run.")))
        self._pages.addWidget(self.list)
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._choose)
        document.reviewed.connect(self._show)

    def _show(self) -> None:
        findings = self._document.review.findings
        self._findings = findings[:_MOST]
        self.list.clear()
        for finding in self._findings:
            self._add(finding)
        if len(findings) > _MOST:
            more = msg("… and {count:,} more, which show as these are mended.", count=len(findings) - _MOST)
            self.list.addItem(tr(more))
        self._pages.setCurrentIndex(bool(findings))

    def _add(self, finding: Finding) -> None:
        """With a button for its mend, or for a menu of them."""
        item = QListWidgetItem(theme.finding_icon(finding), tr(finding.text), self.list)
        if not finding.mends:
            return
        edit, only = partial(self._mend, finding), finding.mends[0]
        if len(finding.mends) == 1:
            offer = button(without_mnemonic(only.title), partial(edit, only))
        else:
            offer = QPushButton(tr(msg("Choose")))
            offer.setMenu(menu := QMenu(offer))
            menu.addActions([action(menu, without_mnemonic(mend.title), partial(edit, mend)) for mend in finding.mends])
        text = label(item.text(), wrap=True)
        item.setText("")
        self.list.setItemWidget(item, holder := holding(line := row(text, offer, margin=2)))
        line.setStretch(0, 1)
        holder.setStyleSheet("QLabel, .QWidget { background: transparent }")
        item.setSizeHint(QSize(0, max(offer.sizeHint().height(), 2 * text.fontMetrics().height()) + 8))

    def _mend(self, finding: Finding, mend: Mend) -> None:
        document = self._document
        if document.is_reviewed:  # Or its rows may have moved.
            document.edit(mend.title, edits.apply_mend(document.project, str(finding.table), mend))

    def _choose(self, item: QListWidgetItem) -> None:
        if (number := self.list.row(item)) < len(self._findings):
            self.chosen.emit(self._findings[number])
