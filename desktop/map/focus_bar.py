"""The bar under the map that picks a product and a day, and plays the days."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QSlider, QWidget

from netdesign.language.current import day_as_date, tr
from netdesign.messages import msg

from ..document.document import Document
from ..widgets.controls import button, label
from ..widgets.forms import Choice
from ..widgets.layouts import holding, row

_DAY_MS = 600


class FocusBar(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._timer = document, QTimer(self, interval=_DAY_MS)
        self.products, self.slider, self.day = Choice(), QSlider(Qt.Orientation.Horizontal), label()
        self.play_button = button(msg("Play"), self._play_or_pause)
        self.whole_button = button(msg("All days"), lambda: self._stop_at(0))
        self.products.setMinimumWidth(140)
        self.products.setAccessibleName(tr(msg("Product")))
        self.slider.setAccessibleName(tr(msg("Day")))
        self.slider.setPageStep(1)
        self.slider.setLayoutDirection(Qt.LayoutDirection.LeftToRight)  # Time runs as it does on the charts.
        self.day.setFixedWidth(96)
        self.play_button.setFixedWidth(70)
        self._days = holding(row(self.play_button, self.slider, self.day, self.whole_button, spacing=10))
        self.setLayout(bar := row(self.products, margin=5, spacing=10))
        bar.addWidget(self._days, 1)
        bar.addStretch()
        self.products.activated.connect(
            lambda: document.focus_on(replace(document.focus, product=self.products.currentData() or None))
        )
        self.slider.valueChanged.connect(lambda day: document.focus_on(replace(document.focus, day=day or None)))
        self.slider.sliderPressed.connect(lambda: self._stop_at(self.slider.value()))
        self._timer.timeout.connect(self._next_day)
        document.plan_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        shown = self._document.shown
        days = shown.presentation.days if shown else 0
        self.setVisible(bool(days or (shown and len(shown.presentation.products) > 1)))
        self._days.setVisible(bool(days))
        if not days:
            self._pause()
        if not shown:
            return
        focus = shown.focus
        self.products.setVisible(bool(shown.presentation.products))
        self.products.offer(
            {"": msg("All products"), **{name: name for name in shown.presentation.products}}, focus.product or ""
        )
        self.slider.blockSignals(True)
        self.slider.setMaximum(days)
        self.slider.setValue(focus.day or 0)
        self.slider.blockSignals(False)
        if focus.day:
            self.day.setText(day_as_date(focus.day) or msg("Day {number} of {days}", number=focus.day, days=days))
        else:
            self.day.setText(msg("Whole horizon"))
        self.whole_button.setEnabled(bool(focus.day))

    def _pause(self) -> None:
        self._timer.stop()
        self.play_button.setText(msg("Play"))

    def _stop_at(self, day: int) -> None:
        self._pause()
        self.slider.setValue(day)

    def _play_or_pause(self) -> None:
        if self._timer.isActive():
            self._pause()
            return
        self.play_button.setText(msg("Pause"))
        self._timer.start()
        self.slider.setValue(self.slider.value() % self.slider.maximum() + 1)

    def _next_day(self) -> None:
        if self.slider.value() == self.slider.maximum():
            self._stop_at(0)
        else:
            self.slider.setValue(self.slider.value() + 1)
