"""The immutable Project. Every edit makes a new one that shares what did not change."""

import datetime
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import count
from typing import TYPE_CHECKING, Any, NamedTuple

from netdesign.errors import Finding, InputError
from netdesign.project.cells import ReadOnly, typed_settings
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.layer import Layer
from netdesign.project.notation.dates import read_date
from netdesign.project.run import TODAY, Run
from netdesign.project.scenario import Scenario
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.project.table import Row, Table
from netdesign.text import counted, listing, suggestion

if TYPE_CHECKING:
    import pandas as pd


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


class KnownFile(NamedTuple):
    """A project file, as it was last read or written."""

    mark: str = ""  # Its `content_mark`.
    was_read: bool = False


def split_key(key: str) -> tuple[str | None, str]:
    """The study and the setting's name: `hubs.count` is a study's, and `days` the project's."""
    study, _, name = key.rpartition(".")
    return study or None, name


def unused_name(pattern: str, taken: Iterable[object]) -> str:
    """The pattern with the first number in place of its last `#` that gives a new name."""
    used = set(taken)
    before, _, after = pattern.rpartition("#")
    return next(name for number in count(1) if (name := f"{before}{number}{after}") not in used)


def _whole_if_declared(setting: Field, value: Value | None) -> Value | None:
    """pandas turns whole numbers into floats, and a count must be an int."""
    return int(value) if setting.kind == "integer" and isinstance(value, float) and value.is_integer() else value


@dataclass(frozen=True)
class Project:
    """Settings, tables, map layers and saved runs. It never changes: each `with_` method returns a new one."""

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
    # By resolved path. All projects that stem from one another share it, so that only others' saves count as foreign.
    known_files: dict[str, KnownFile] = field(default_factory=dict, compare=False)

    def __post_init__(self) -> None:
        if not isinstance(self.settings, ReadOnly):
            object.__setattr__(self, "settings", typed_settings(self.settings))
        if not isinstance(self.tables, ReadOnly):
            object.__setattr__(self, "tables", ReadOnly(self.tables))

    def __repr__(self) -> str:
        sizes = [f"{name} {len(table.rows):,}" for name, table in self.tables.items() if table.rows]
        parts = [", ".join(sizes) or "no rows"]
        parts += [counted(len(kept), noun) for noun, kept in (("layer", self.layers), ("run", self.runs)) if kept]
        return f"<Project {self.setting('name')!r}: {'; '.join(parts)}>"

    def setting(self, name: str) -> Any:
        return self.settings.get(name, SETTINGS[name].default)

    def sound_setting(self, name: str) -> Any:
        """The default in place of a value that is wrong, for what is done before the checks."""
        return SETTINGS[name].default if SETTINGS[name].complaint(self.settings.get(name)) else self.setting(name)

    @property
    def first_day(self) -> datetime.date | None:
        return read_date(as_text(self.settings.get("start_date")))

    def study_settings(self, study: str, declared: Iterable[Field]) -> dict[str, Any]:
        """By name, with their defaults."""
        return {f.name: _whole_if_declared(f, self.settings.get(f"{study}.{f.name}", f.default)) for f in declared}

    def table(self, name: str) -> Table:
        """Raises InputError for a name that no table has."""
        if name not in self.tables:
            remedy = suggestion(str(name), self.tables) or f"Use {listing(list(self.tables), len(self.tables), 'or')}."
            raise InputError(f'There is no table "{name}". {remedy}')
        return self.tables[name]

    def rows(self, table: str) -> tuple[Row, ...]:
        """The table's rows, as read-only mappings without their blank cells."""
        return self.table(table).rows

    def frame(self, table: str) -> "pd.DataFrame":
        """A copy of the table, with all its columns."""
        from netdesign.project.frames import table_frame

        return table_frame(self.table(table))

    def with_settings(self, changes: Mapping[str, object]) -> "Project":
        """With those settings changed. A blank value, such as None, restores the default."""
        given = typed_settings(changes)
        settings = {
            key: value for key, value in {**self.settings, **given}.items() if key in given or key not in changes
        }
        return replace(self, settings=ReadOnly(settings), starting_values=self.starting_values - set(changes))

    def with_table(self, table: Table) -> "Project":
        return replace(self, tables={**self.tables, table.name: table})

    def with_rows(self, table: str, rows: Iterable[Mapping[str, object]]) -> "Project":
        """With copies of those rows in place of the table's own."""
        if hasattr(rows, "itertuples"):  # Iterating a DataFrame would give the names of its columns.
            return self.with_frame(table, rows)
        if isinstance(rows, Mapping | str) or not isinstance(rows, Iterable):
            raise InputError(f"{table}: give a list of rows, each a dict of its cells.")
        return self.with_table(self.table(table).with_given_rows(rows, self.first_day))

    def with_frame(self, table: str, frame: "pd.DataFrame") -> "Project":
        """With the frame's rows in place of the table's own. A GeoDataFrame's points become the sites' positions."""
        from netdesign.project.frames import frame_columns

        before = self.table(table)
        columns = frame_columns(before, frame)
        rows = (dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True))
        kept = tuple(name for name in before.extra_columns if name in columns)
        return self.with_table(replace(before, extra_columns=kept).with_given_rows(rows, self.first_day))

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
            run = replace(run, name=unused_name(f"{TODAY if run.is_today else run.scenario or run.study}-#", taken))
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
