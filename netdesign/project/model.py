"""The immutable Project. Every edit makes a new one that shares what did not change."""

import datetime
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

from netdesign.errors import Finding
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.layer import Layer
from netdesign.project.notation.dates import read_date
from netdesign.project.run import Run
from netdesign.project.scenario import Scenario
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.project.table import Row, Table, with_cells


@dataclass(frozen=True)
class LayerStyle:
    id: str
    visible: bool = True
    opacity: float = 1.0


@dataclass(frozen=True)
class View:
    extent: tuple[float, float, float, float] | None = None  # West, south, east, north.
    layers: tuple[LayerStyle, ...] = ()  # From the bottom up.
    run: str | None = None  # The run on show; else the latest.
    plan: int = 0


def split_key(key: str) -> tuple[str | None, str]:
    """The study and the setting's name: `hubs.count` is a study's, and `days` the project's."""
    study, _, name = key.rpartition(".")
    return study or None, name


def unused_name(pattern: str, taken: Iterable[object]) -> str:
    """The pattern with the first number in place of its last `#` that gives a new name."""
    used = set(taken)
    before, _, after = pattern.rpartition("#")
    return next(name for number in count(1) if (name := f"{before}{number}{after}") not in used)


@dataclass(frozen=True)
class Project:
    settings: Mapping[str, Value] = field(default_factory=dict)  # By the keys of `split_key`.
    tables: Mapping[str, Table] = field(default_factory=lambda: {name: Table(name) for name in TABLES})
    layers: tuple[Layer, ...] = ()
    view: View = View()
    runs: tuple[Run, ...] = ()
    # Keys of the values that the window offered and nobody has typed over: a setting's key, or
    # `table/id/column` for a cell.
    starting_values: frozenset[str] = frozenset()
    # What reading the source files mended or passed over.
    remarks: tuple[Finding, ...] = field(default=(), compare=False)
    scenarios: tuple[Scenario, ...] = ()

    def setting(self, name: str) -> Any:
        return self.settings.get(name, SETTINGS[name].default)

    @property
    def first_day(self) -> datetime.date | None:
        return read_date(as_text(self.settings.get("start_date")))

    def study_settings(self, study: str, declared: Iterable[Field]) -> dict[str, Any]:
        return {f.name: self.settings.get(f"{study}.{f.name}", f.default) for f in declared}

    def rows(self, table: str) -> tuple[Row, ...]:
        return self.tables[table].rows

    def with_settings(self, changes: Mapping[str, Value | None]) -> "Project":
        starting_values = self.starting_values - set(changes)
        return replace(self, settings=with_cells(self.settings, changes), starting_values=starting_values)

    def with_table(self, table: Table) -> "Project":
        return replace(self, tables={**self.tables, table.name: table})

    def with_rows(self, table: str, rows: Iterable[Row]) -> "Project":
        return self.with_table(self.tables[table].with_rows(rows))

    def with_layer(self, layer: Layer) -> "Project":
        """With the layer added, under a new name if its own is taken."""
        taken = [other.name for other in self.layers]
        if layer.name in taken:
            layer = replace(layer, name=unused_name(f"{layer.name} (#)", [*taken, f"{layer.name} (1)"]))
        return replace(self, layers=(*self.layers, layer))

    def with_run(self, run: Run) -> "Project":
        """With the run added and on show, under a new name if its own is taken."""
        taken = [other.name for other in self.runs]
        if run.name in taken:
            run = replace(run, name=unused_name(f"{run.scenario or run.study}-#", taken))
        return replace(self, runs=(*self.runs, run), view=replace(self.view, run=run.name, plan=0))

    def merged(self, other: "Project", *, replacing: Collection[str] = ()) -> "Project":
        """With the other's settings, layers and rows, which follow a table's own or replace those of some."""
        project = self.with_settings(other.settings)
        for layer in other.layers:
            project = project.with_layer(layer)
        for table in other.tables.values():
            if table.rows:
                present = Table(table.name) if table.name in replacing else self.tables[table.name]
                project = project.with_table(present.followed_by(table))
        gone = tuple(f"{name}/" for name, table in other.tables.items() if table.rows and name in replacing)
        return replace(project, starting_values=frozenset(k for k in project.starting_values if not k.startswith(gone)))

    def shown_run(self) -> Run | None:
        latest = self.runs[-1] if self.runs else None
        return next((run for run in self.runs if run.name == self.view.run), latest)

    def detached(self) -> "Project":
        """No longer pointing into the files that it was read from."""
        tables = {name: replace(table, origin=None) for name, table in self.tables.items()}
        return replace(self, tables=tables)
