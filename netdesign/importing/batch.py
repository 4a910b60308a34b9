"""Sheets and maps as they were read, and the project that they make with a user's choices."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

from netdesign.errors import Finding
from netdesign.geo.positions import from_projection
from netdesign.importing.choices import AS_FOUND, LEFT_OUT, Choices
from netdesign.importing.headings import kind_named, likely_tables, table_named
from netdesign.importing.progress import step
from netdesign.importing.settings import Declared, sheet_settings, typed_settings
from netdesign.importing.sheets import Sheet
from netdesign.importing.tables import TableReader
from netdesign.importing.tidying import tidied
from netdesign.importing.units import differs
from netdesign.messages import msg, word
from netdesign.project.fields import as_text
from netdesign.project.layer import Layer
from netdesign.project.model import Project
from netdesign.project.notation.numbers import DecimalMark
from netdesign.project.schema import TABLES
from netdesign.text import fold, id_key, listing, suggestion

SETTINGS_SHEET = "settings"
NOT_AN_INPUT = msg("Import passes over this sheet.")  # Marks the other sheets of the workbooks that netdesign writes.


@dataclass
class Batch:
    sheets: list[Sheet] = field(default_factory=list)
    layers: list[Layer] = field(default_factory=list)
    remarks: list[Finding] = field(default_factory=list)


@dataclass(frozen=True)
class Match:
    sheet: Sheet
    table: str  # Or SETTINGS_SHEET, or LEFT_OUT.
    fitting: Sequence[str] = ()
    is_intended: bool = False  # Whether it is left out on purpose.


@dataclass(frozen=True)
class Draft:
    project: Project
    matches: Sequence[Match]
    readers: dict[str, TableReader]  # By the sheets' places.
    findings: Sequence[Finding]


def match_sheets(sheets: Sequence[Sheet], choices: Choices) -> list[Match]:
    """A sheet that is named after no table is read only if it fits one, and no other sheet holds that."""

    def first_match(sheet: Sheet) -> Match:
        if (chosen := choices.tables.get(sheet.signature)) is not None:
            return Match(sheet, chosen, is_intended=True)
        if not (top := sheet.filled_rows(3)) or any(NOT_AN_INPUT in row for _, row in top):
            return Match(sheet, LEFT_OUT, is_intended=True)
        if fold(sheet.name) in (SETTINGS_SHEET, "setting", "تنظیمات"):
            return Match(sheet, SETTINGS_SHEET, is_intended=True)
        fitting = likely_tables(sheet, choices.columns)
        is_named = bool(table_named(sheet.name, exactly=True)) or (
            fitting == ["sites"] and bool(kind_named(sheet.name))
        )
        return Match(sheet, fitting[0] if len(fitting) == 1 else LEFT_OUT, fitting, is_named)

    matches = [first_match(sheet) for sheet in sheets]
    claims = Counter(match.table for match in matches)
    return [m if m.is_intended or claims[m.table] == 1 else replace(m, table=LEFT_OUT) for m in matches]


def not_read(name: str, place: str, fitting: Sequence[str]) -> Finding:
    tables = listing(fitting or list(TABLES), 12, "or")
    remedy = suggestion(name, TABLES) or msg("To have it read, name it {tables}.", tables=tables)
    return Finding(msg("is not named after a table, and was not read. {remedy}", remedy=remedy), place, "warning")


def draft(project: Project, batch: Batch, declared: Declared, choices: Choices = AS_FOUND) -> Draft:
    matches, findings, found = match_sheets(batch.sheets, choices), list(batch.remarks), Project()
    for match in matches:
        if match.table == SETTINGS_SHEET:
            found = found.with_settings(typed_settings(sheet_settings(match.sheet), declared))
        elif match.table == LEFT_OUT and not match.is_intended:
            findings.append(not_read(match.sheet.name, match.sheet.place, match.fitting))
    readers = _readers([match for match in matches if match.table in TABLES], project, choices)
    marks = set[DecimalMark]().union(*(marks for reader in readers for marks in reader.marks.values()))
    for reader in readers:
        found = found.with_table(found.tables[reader.schema.name].followed_by(reader.table(marks)))
        findings += reader.findings
    project = project.merged(replace(found, layers=tuple(batch.layers)), replacing=choices.replaced)
    findings[:0] = _unit_remarks(project, readers)  # First: of all remarks, these change a plan the most.
    counts = {name: (len(project.rows(name)), len(table.rows)) for name, table in found.tables.items() if table.rows}
    step(msg("Matching ids and places"))
    if choices.crs:
        project = from_projection(project, choices.crs)
    project, remarks = tidied(project, {name: range(rows - new, rows) for name, (rows, new) in counts.items()})
    return Draft(project, matches, {reader.sheet.place: reader for reader in readers}, [*findings, *remarks])


def _readers(matches: Sequence[Match], project: Project, choices: Choices) -> list[TableReader]:
    """The products come first, since they tell which of a wide sheet's columns are products."""
    rows = [
        row
        for m in matches
        if m.table == "products"
        for row in TableReader(m.sheet, m.table, choices).table(set()).rows
    ]
    rows += [] if rows and "products" in choices.replaced else project.rows("products")
    products = {id_key(as_text(row[key])) for row in rows for key in ("id", "name") if key in row}
    return [TableReader(m.sheet, m.table, choices, products) for m in matches]


def _unit_remarks(project: Project, readers: Collection[TableReader]) -> Iterator[Finding]:
    for reader in readers:
        for name, unit in reader.stated_units():
            if differs(unit, column := reader.schema.columns[name], project.settings):
                own = column.unit_in(project.settings)
                message = msg(
                    "{column} is headed {stated}, but is read as {unit}, unconverted. Convert it before the import.",
                    column=word(name),
                    stated=unit,
                    unit=own,
                )
                yield Finding(message, reader.sheet.place, "warning")
