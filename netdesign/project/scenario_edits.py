"""A project with a scenario's changes made."""

from collections.abc import Iterable
from dataclasses import replace

from netdesign.errors import InputError
from netdesign.messages import msg, word
from netdesign.project.fields import Value, as_text
from netdesign.project.model import Project
from netdesign.project.scenario import Change, Scenario
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.project.table import with_cells
from netdesign.text import id_key, listing, suggestion


def scenario_named(project: Project, name: str) -> Scenario:
    by_name = {scenario.name: scenario for scenario in project.scenarios}
    if name not in by_name:
        names = listing(list(by_name), 12, "or")
        choices = msg("Choose {choices}.", choices=names) if by_name else msg("It has none yet.")
        remedy = suggestion(name, by_name) or choices
        raise InputError(msg('The project has no scenario "{name}". {remedy}', name=name, remedy=remedy))
    return by_name[name]


def with_scenario(project: Project, scenario: Scenario) -> Project:
    """In place of the one of its name, or else added."""
    by_name = {other.name: other for other in (*project.scenarios, scenario)}
    return replace(project, scenarios=tuple(by_name.values()))


def in_scenario(project: Project, name: str | None) -> Project:
    return with_changes(project, scenario_named(project, name).changes) if name else project


def _new_value(change: Change, old: Value | None, *, is_whole: bool) -> Value | None:
    if not change.is_scale:
        return change.value
    if not (isinstance(old, float | int) and isinstance(change.value, float | int)):
        return old
    return round(old * change.value) if is_whole else float(f"{old * change.value:.12g}")


def with_changes(project: Project, changes: Iterable[Change]) -> Project:
    for change in changes:
        project = _with_cells(project, change) if change.table else _with_setting(project, change)
    return project


def _with_setting(project: Project, change: Change) -> Project:
    old = project.setting(change.column) if change.column in SETTINGS else project.settings.get(change.column)
    if change.is_scale and not isinstance(old, float | int):
        fault = msg(
            "{change}: the project gives {setting} no number to scale. Give it one.",
            change=str(change),
            setting=change.column,
        )
        raise InputError(fault)
    return project.with_settings({change.column: _new_value(change, old, is_whole=isinstance(old, int))})


def _with_cells(project: Project, change: Change) -> Project:
    table, columns = project.tables[change.table], TABLES[change.table].columns
    wanted = {name: id_key(as_text(columns[name].read(value))) for name, value in change.where.items()}
    rows, is_whole, is_matched = list(table.rows), columns[change.column].kind == "integer", False
    for index, row in enumerate(rows):
        if row and all(id_key(as_text(row.get(name, columns[name].default))) == key for name, key in wanted.items()):
            old = row.get(change.column)
            rows[index] = with_cells(row, {change.column: _new_value(change, old, is_whole=is_whole)})
            is_matched |= old is not None or not change.is_scale
    if not is_matched:
        unscalable = msg("no row with a {column} to scale", column=word(change.column))
        fault = msg(
            "{change}: {table} has {lack}. Correct the change, or remove it.",
            change=str(change),
            table=word(change.table),
            lack=unscalable if change.is_scale else msg("no such row"),
        )
        raise InputError(fault)
    return project.with_table(replace(table, rows=tuple(rows)))
