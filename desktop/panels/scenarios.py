"""The project's scenarios, their queue of runs, and their figures beside the base's."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QListWidget,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from netdesign.language.current import is_right_to_left, tr
from netdesign.messages import msg
from netdesign.presentation.comparison import Compared, figure_rows
from netdesign.project.run import Run
from netdesign.project.scenario import Change, Scenario
from netdesign.project.scenario_edits import with_scenario
from netdesign.runs.request import Request

from ..dialogs.choices import RunsDialog
from ..dialogs.message_boxes import ask_for_name
from ..dialogs.scenario_change import ChangeDialog
from ..document.document import Document
from ..document.runner import Runner
from ..widgets.controls import ON_THE_RIGHT, button, is_accepted, label
from ..widgets.layouts import STRETCH, column, row
from .grid import side_list


class ScenariosPanel(QWidget):
    comparison_wanted = Signal(object, object)

    def __init__(self, document: Document, runner: Runner, request: Callable[[], Request | None]) -> None:
        super().__init__()
        self._document, self._runner, self._request, self._queue = document, runner, request, list[Request]()
        self.names, self.changes, self.figures = side_list(), QListWidget(), QTableWidget()
        self.figures.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.figures.verticalHeader().hide()
        self.figures.verticalHeader().setDefaultSectionSize(24)
        self.changes.setFixedWidth(250)
        self._hint = label(role="hint")
        self.new_button = button(msg("New…"), self._new)
        self.change_button = button(msg("Add a change…"), self._add_change)
        self.off_button = button(msg("Switch off the selected sites"), self._switch_off)
        self.remove_button = button(msg("Remove"), self._remove)
        self.run_button = button(msg("Run all"), self._run_all)
        self.maps_button = button(msg("Compare on maps…"), self._compare)
        editing = self.new_button, self.change_button, self.off_button, self.remove_button
        tools = row(*editing, STRETCH, self.run_button, self.maps_button, margin=4)
        self._hint.setIndent(6)
        self.setLayout(column(tools, self._hint, row(self.names, self.changes, self.figures, spacing=4), spacing=2))
        self.names.currentRowChanged.connect(self._show_chosen)
        for signal in (document.changed, document.study_changed):
            signal.connect(self._show)
        document.selection_changed.connect(self._show_chosen)
        runner.finished.connect(lambda run: self._queue.clear() if run.stopped else self._run_next())
        runner.failed.connect(lambda: QTimer.singleShot(0, self, self._run_next))
        runner.cancelled.connect(self._queue.clear)
        self._show()

    def _chosen(self) -> Scenario | None:
        scenarios, number = self._document.project.scenarios, self.names.currentRow()
        return scenarios[number] if 0 <= number < len(scenarios) else None

    def _latest_runs(self) -> dict[str | None, Run]:
        """Of the chosen study, with the base's first."""
        project = self._document.project
        latest = {r.scenario: r for r in project.runs if r.study == self._document.study.name and not r.is_today}
        return {name: latest[name] for name in (None, *(s.name for s in project.scenarios)) if name in latest}

    def _show(self) -> None:
        scenarios, current, runs = self._document.project.scenarios, self.names.currentRow(), self._latest_runs()
        self.names.clear()
        self.names.addItems([scenario.name for scenario in scenarios])
        self.names.setCurrentRow(min(max(current, 0), len(scenarios) - 1))
        self._hint.setText(msg("A scenario is a set of changes to the project, such as more demand or a closed depot."))
        self._hint.setVisible(not scenarios)
        self.run_button.setEnabled(bool(scenarios))
        headings, *rows = figure_rows([Compared(run) for run in runs.values()]) if runs else [[]]
        for place, run in zip((1, *range(2, len(headings), 2)), runs.values(), strict=False):
            headings[place] = run.scenario if run.scenario else msg("The base")
        self.figures.setRowCount(len(rows))
        self.figures.setColumnCount(len(headings))
        self.figures.setHorizontalHeaderLabels(list(map(tr, headings)))
        for line, cells in enumerate(rows):
            for place, text in enumerate(cells):
                self.figures.setItem(line, place, item := QTableWidgetItem(tr(text)))
                if place or is_right_to_left():
                    item.setTextAlignment(ON_THE_RIGHT)
        self.figures.resizeColumnsToContents()
        self._show_chosen()

    def _show_chosen(self) -> None:
        chosen = self._chosen()
        self.changes.clear()
        self.changes.addItems([str(change) for change in chosen.changes] if chosen else [])
        self.change_button.setEnabled(bool(chosen))
        self.off_button.setEnabled(bool(chosen and self._document.selection))
        self.remove_button.setEnabled(bool(chosen))
        self.maps_button.setEnabled(len(self._comparable()) > 1)

    def _new(self) -> None:
        if name := ask_for_name(self, msg("New scenario"), [other.name for other in self._document.project.scenarios]):
            self._document.edit(msg("Add a scenario"), with_scenario(self._document.project, Scenario(name)))
            self.names.setCurrentRow(self.names.count() - 1)

    def _extend(self, *changes: Change) -> None:
        if chosen := self._chosen():
            longer = replace(chosen, changes=(*chosen.changes, *changes))
            self._document.edit(msg("Change a scenario"), with_scenario(self._document.project, longer))

    def _add_change(self) -> None:
        dialog = ChangeDialog(self, self._document.project, self._document.study)
        if is_accepted(dialog) and dialog.change:
            self._extend(dialog.change)

    def _switch_off(self) -> None:
        self._extend(*(Change("status", "off", "sites", {"id": site}) for site in sorted(self._document.selection)))

    def _remove(self) -> None:
        """The selected change, or else the scenario."""
        project, chosen, number = self._document.project, self._chosen(), self.changes.currentRow()
        if chosen and self.changes.selectedItems():
            shorter = replace(chosen, changes=(*chosen.changes[:number], *chosen.changes[number + 1 :]))
            self._document.edit(msg("Remove a change"), with_scenario(project, shorter))
        else:
            others = tuple(other for other in project.scenarios if other is not chosen)
            self._document.edit(msg("Remove a scenario"), replace(project, scenarios=others))

    def _run_all(self) -> None:
        if request := self._request():
            names = [None, *(scenario.name for scenario in self._document.project.scenarios)]
            self._queue[:] = [replace(request, scenario=name) for name in names]
            self._run_next()

    def _run_next(self) -> None:
        if self._queue and not self._runner.is_running:
            self._runner.start(self._queue.pop(0))

    def _compare(self) -> None:
        """Any two runs. It offers the base's and the chosen scenario's, or else the last two."""
        runs, latest, chosen = self._comparable(), self._latest_runs(), self._chosen()
        first, second = runs[-2:]
        if chosen and {None, chosen.name} <= latest.keys():
            first, second = latest[None], latest[chosen.name]
        if len(runs) > 2:
            dialog = RunsDialog(self, runs, first, second)
            if not is_accepted(dialog):
                return
            first, second = (runs[choice.currentIndex()] for choice in dialog.choices)
        self.comparison_wanted.emit(Compared(first), Compared(second))

    def _comparable(self) -> list[Run]:
        return [run for run in self._document.project.runs if run.study == self._document.study.name]
