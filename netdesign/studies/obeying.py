"""The limits and costs that a project states and a study does not obey, and the one message that names them."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from netdesign.errors import Finding
from netdesign.messages import Message, joined, msg, plural, word
from netdesign.project.checks import is_seen_by
from netdesign.project.fields import as_text
from netdesign.project.inputs import Inputs
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.project.table import Row
from netdesign.text import listing

RowTest = Callable[[Row], bool]  # Of a row as it is typed, without its blank cells.
Where = Callable[[Inputs], RowTest]

_MOST_NAMED = 3


@dataclass(frozen=True)
class Only:
    """A study obeys these columns only in the rows that pass the test. With no columns, it is about whole rows."""

    table: str
    columns: tuple[str, ...]
    where: Where


def of_kinds(*kinds: str) -> Where:
    """Sites of those kinds, or the rows that name such a site."""

    def where(inputs: Inputs) -> RowTest:
        sites = {place.id for place in inputs.places if place.kind in kinds}
        return lambda row: row.get("site", row.get("id")) in sites

    return where


def of_roles(*roles: str) -> Where:
    """Vehicles of those roles."""
    return lambda inputs: lambda row: row.get("role") in roles


def on_lanes(
    ends: Collection[str], other_ends: Collection[str], vehicles: Collection[str] = (), *, by_product: bool = True
) -> RowTest:
    """Rows that join the two sets of sites either way, and are for any vehicle or for one of those."""

    def test(row: Row) -> bool:
        start, end = row.get("from"), row.get("to")
        joins = (start in ends and end in other_ends) or (end in ends and start in other_ends)
        return joins and ("vehicle" not in row or row["vehicle"] in vehicles) and (by_product or "product" not in row)

    return test


def vehicle_ids(inputs: Inputs, *roles: str) -> set[str]:
    return {row["id"] for row in inputs.tables["vehicles"] if row["role"] in roles}


@dataclass(frozen=True)
class Unobeyed:
    """Cells of one table, or else one of the project's settings."""

    table: str | None
    columns: tuple[str, ...]  # None of them stands for whole rows. Without a table, the setting's name.
    rows: tuple[int, ...] = ()
    names: tuple[str, ...] = ()  # Of those rows, if the study obeys the same in others.

    @property
    def text(self) -> str:
        columns, rows = listing([word(name) for name in self.columns], 12), listing(self.names, _MOST_NAMED)
        if self.table is None:
            return msg("the setting {name}", name=columns)
        table = word(self.table)
        if not columns:
            return msg("the rows of {table} for {rows}", table=table, rows=rows)
        if not rows:
            return msg("{columns} in {table}", columns=columns, table=table)
        return msg("{columns} in {table}, for {rows}", columns=columns, table=table, rows=rows)

    @property
    def is_whole_table(self) -> bool:
        return not self.columns and not self.names


def unobeyed_settings(inputs: Inputs, obeyed: Collection[str]) -> Iterator[Unobeyed]:
    for name, setting in SETTINGS.items():
        if setting.states and name not in obeyed and inputs.project.setting(name) != setting.default:
            yield Unobeyed(None, (name,))


def unobeyed_cells(
    inputs: Inputs, table: str, obeyed: Mapping[str, Collection[str]], partly: Iterable[Only]
) -> Iterator[Unobeyed]:
    """A cell that holds its column's default states nothing, nor does a row of a site that the study leaves out."""
    rows, own = inputs.project.rows(table), [only for only in partly if only.table == table]
    seen = _seen_rows(inputs, table)
    fields = [field for field in TABLES[table].columns.values() if field.states]
    filled = {f: found for f in fields if (found := [n for n in seen if rows[n].get(f.name, f.default) != f.default])}
    if not filled:
        return

    def failing(numbers: Iterable[int], scopes: Iterable[Only]) -> tuple[int, ...]:
        tests = [only.where(inputs) for only in scopes]
        return tuple(n for n in numbers if not all(test(rows[n]) for test in tests))

    def named(numbers: Iterable[int]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(_row_name(inputs, table, rows[n]) for n in numbers))

    stating = sorted({n for numbers in filled.values() for n in numbers})
    whole = failing(stating, (only for only in own if not only.columns))
    told, groups = set(whole), dict[tuple[int, ...] | None, dict[str, tuple[int, ...]]]()
    for field, numbers in filled.items():
        scopes = [only for only in own if field.name in only.columns]
        # A study may take a figure from a table that it is not given, as hubs does from the fleet.
        is_read = (field.required or field.name in obeyed[table]) if table in obeyed else bool(scopes)
        left = tuple(n for n in numbers if n not in told)
        if passed_over := failing(left, scopes) if is_read else left:
            groups.setdefault(passed_over if is_read and table in obeyed else None, {})[field.name] = passed_over
    if table not in obeyed and groups.get(None) == {field.name: tuple(numbers) for field, numbers in filled.items()}:
        yield Unobeyed(table, (), tuple(stating))
        return
    if whole:
        yield Unobeyed(table, (), whole, named(whole))
    for some, columns in groups.items():
        every = tuple(sorted({n for numbers in columns.values() for n in numbers}))
        yield Unobeyed(table, tuple(columns), every, named(some or ()))


def _seen_rows(inputs: Inputs, table: str) -> list[int]:
    """Those that are not switched off, kept for other studies, or about something that is left out."""
    rows = inputs.project.rows(table)
    if table in inputs.tables:
        return [record.index for record in inputs.tables[table] if rows and rows[record.index].get("status") != "off"]
    known = {
        column: {record["id"] for record in inputs.tables[target]}
        for column, target in TABLES[table].references.items()
        if target in inputs.tables and inputs.project.rows(target)
    }
    return [
        number
        for number, row in enumerate(rows)
        if is_seen_by(row, inputs.study) and row.get("status") != "off"
        if all(row[column] in ids for column, ids in known.items() if column in row)
    ]


def _row_name(inputs: Inputs, table: str, row: Row) -> str:
    def site(column: str) -> str:
        name = as_text(row.get(column))
        return inputs.places[inputs.site_number[name]].name if name in inputs.site_number else name

    if table == "sites":
        return site("id")
    if "id" in row:
        return as_text(row["id"])
    return site("site") if "site" in row else joined(" – ", [site("from"), site("to")])


def _sentence(study: str, what: str, remedy: str) -> str:
    return msg(
        "The {study} study does not obey {what}. To end this message, {remedy}.",
        study=word(study),
        what=what,
        remedy=remedy,
    )


def is_unobeyed_note(note: str) -> bool:
    sample = _sentence("", "", "")
    return isinstance(note, Message) and isinstance(sample, Message) and note.template == sample.template


def unobeyed_notes(study: str, unobeyed: Sequence[Unobeyed]) -> list[str]:
    """One note for all of them, if there are any."""
    if not unobeyed:
        return []
    parts, remedies = [each.text for each in unobeyed if not each.is_whole_table], []
    if tables := [word(each.table) for each in unobeyed if each.table and each.is_whole_table]:
        parts.insert(0, plural("the table {tables}", "the tables {tables}", len(tables), tables=listing(tables, 12)))
    if any(each.table and each.columns for each in unobeyed):
        remedies.append(msg("clear those cells, or hide their whole rows from it with the studies column"))
    elif any(each.table for each in unobeyed):
        remedies.append(msg("name the studies that those rows are for in their studies column"))
    if any(each.table is None for each in unobeyed):
        remedies.append(msg("move each such setting to the studies that it is for"))
    return [_sentence(study, joined("; ", parts), joined("; ", remedies))]


def unobeyed_findings(study: str, unobeyed: Sequence[Unobeyed], own: Iterable[Finding]) -> list[Finding]:
    """Without the rows that the study's own findings are about already."""
    told = {(finding.table, finding.row) for finding in own}
    if not (news := [each for each in unobeyed if each.columns or (each.table, each.rows[0]) not in told]):
        return []
    first, (note,) = news[0], unobeyed_notes(study, news)
    column = first.columns[0] if first.columns else "studies"
    if first.table is None:
        return [Finding(note, severity="warning", setting=column)]
    return [Finding(note, severity="warning", table=first.table, row=first.rows[0], column=column)]
