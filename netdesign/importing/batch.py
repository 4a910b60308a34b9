"""Sheets and maps as they were read, and the project that they make with a user's choices."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from netdesign.errors import Finding
from netdesign.geo.positions import from_projection
from netdesign.importing.choices import AS_FOUND, LEFT_OUT, Choices
from netdesign.importing.headings import is_square, kind_named, likely_tables, other_than_distances, table_named
from netdesign.importing.progress import step
from netdesign.importing.settings import Declared, sheet_settings, typed_settings
from netdesign.importing.sheets import Sheet
from netdesign.importing.tables import TableReader
from netdesign.importing.tidying import tidied
from netdesign.importing.units.conversion import Converter, is_same_unit
from netdesign.messages import msg, word
from netdesign.project.edits import product_ids
from netdesign.project.fields import as_text
from netdesign.project.layer import Layer
from netdesign.project.model import Project
from netdesign.project.notation.dates import read_date
from netdesign.project.notation.numbers import DecimalMark
from netdesign.project.schema import TABLES
from netdesign.project.table import Row, with_cells
from netdesign.text import fold, id_key, listing, suggestion, unit_label

SETTINGS_SHEET = "settings"
_USUAL_PRODUCT = "fuel"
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
    holds: str = ""  # For a matrix that is left out: the word which says that it has no distances.


@dataclass(frozen=True)
class Draft:
    project: Project
    matches: Sequence[Match]
    readers: dict[str, TableReader]  # By the sheets' places.
    findings: Sequence[Finding]
    wanted_densities: Sequence[str] = ()  # The products whose density it needs and the tables do not give.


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
        if not table_named(sheet.name) and is_square(sheet) and (said := other_than_distances(sheet)):
            return Match(sheet, LEFT_OUT, is_intended=True, holds=said)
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
            findings += _relabelled(project, found, match.sheet.place, choices)
        elif match.table == LEFT_OUT and not match.is_intended:
            findings.append(not_read(match.sheet.name, match.sheet.place, match.fitting))
        elif match.holds:
            message = msg('is a matrix of "{word}", not of distances, and was not read.', word=match.holds)
            findings.append(Finding(message, match.sheet.place, "warning"))
    tables = [match for match in matches if match.table in TABLES]
    context = _with_products(project.with_settings(found.settings), tables, choices)
    listed = {id_key(as_text(row[key])) for row in context.rows("products") for key in ("id", "name") if key in row}
    readers = [TableReader(m.sheet, m.table, choices, listed, context.first_day) for m in tables]
    if horizon := _horizon_of_months(context, readers):
        found, context = found.with_settings({"days": horizon[0]}), context.with_settings({"days": horizon[0]})
        findings.append(horizon[1])
    converter = Converter(context, choices.densities)
    marks = set[DecimalMark]().union(*(marks for reader in readers for marks in reader.marks.values()))
    for reader in readers:
        had_currency = bool(converter.currency)
        found = found.with_table(found.tables[reader.schema.name].followed_by(reader.table(marks, converter)))
        findings += reader.findings
        if converter.currency and not had_currency:
            found = found.with_settings({"currency": converter.currency})
            message = msg(
                "the project has no currency, so this one, {currency}, became its own.",
                currency=unit_label(converter.currency),
            )
            findings.append(Finding(message, reader.sheet.place, "warning"))
    project = project.merged(replace(found, layers=tuple(batch.layers)), replacing=choices.replaced)
    # First: of all remarks, these change a plan the most.
    findings[:0] = [finding for reader in readers for finding in reader.unit_findings]
    counts = {name: (len(project.rows(name)), len(table.rows)) for name, table in found.tables.items() if table.rows}
    step(msg("Matching ids and places"))
    if choices.crs:
        project = from_projection(project, choices.crs)
    fresh = {name: range(rows - new, rows) for name, (rows, new) in counts.items()}
    by_month = any(reader.unfolding and reader.unfolding.month_days for reader in readers)
    project, remarks = tidied(project, fresh, usual_product=_USUAL_PRODUCT if by_month else None)
    project = _with_densities(project, converter.given_densities)
    by_place = {reader.sheet.place: reader for reader in readers}
    return Draft(project, matches, by_place, [*findings, *remarks], converter.wanted_densities)


def _with_products(project: Project, matches: Sequence[Match], choices: Choices) -> Project:
    """The products come first. They tell which of a wide sheet's columns are products, and have the densities."""
    readers = (TableReader(m.sheet, m.table, choices) for m in matches if m.table == "products")
    rows = [row for reader in readers for row in reader.table(set(), Converter(project)).rows]
    kept = () if rows and "products" in choices.replaced else project.rows("products")
    return project.with_table(project.tables["products"].with_rows([*kept, *rows]))


def _with_densities(project: Project, densities: Mapping[str, float]) -> Project:
    """Those that the user gave. A project without a table of products gets one, which must list them all."""
    if not densities:
        return project
    rows = project.rows("products") or tuple({"id": name} for name in product_ids(project))
    given = {id_key(name): density for name, density in densities.items()}

    def completed(row: Row) -> Row:
        keys = (id_key(as_text(row.get(column))) for column in ("id", "name"))
        return with_cells(row, {"density": next((given[key] for key in keys if key in given), row.get("density"))})

    return project.with_table(replace(project.tables["products"], rows=tuple(map(completed, rows))))


def _horizon_of_months(project: Project, readers: Sequence[TableReader]) -> tuple[int, Finding] | None:
    """For a project that has neither a horizon nor demand yet. The usual one day would hold none of the months."""
    if "days" in project.settings or project.rows("demand"):
        return None
    for reader in (reader for reader in readers if reader.schema.name == "demand"):
        if reader.unfolding and reader.unfolding.month_days:
            spread = reader.unfolding.spread.values()
            first, last = min(cells["first_day"] for cells in spread), [cells["day"] for cells in spread]
            start = read_date(first)
            ends = ((date - start).days + 1 if start and (date := read_date(day)) else int(day) for day in last)
            days = max(1, *ends)
            message = msg("the project has no horizon, so these months' {days:,} days became it.", days=days)
            return days, Finding(message, reader.sheet.place, "warning")
    return None


def _relabelled(project: Project, found: Project, place: str, choices: Choices) -> Iterator[Finding]:
    """A sheet's settings must not give the rows that the project keeps another unit or currency."""
    for key in ("unit", "currency"):
        old, new = (as_text(each.settings.get(key)) for each in (project, found))
        if not (old and new) or is_same_unit(old, new):
            continue
        for table in (table for table in project.tables.values() if table.name not in choices.replaced):
            names = [name for name, column in table.schema.columns.items() if f"{{{key}}}" in column.unit]
            if any(row.get(name) for row in table.rows for name in names):
                message = msg(
                    "has {new}, but the project's table {table} is in {old}. Remove that setting and state {new} in "
                    "the headings, or replace the table.",
                    new=unit_label(new),
                    table=word(table.name),
                    old=unit_label(old),
                )
                yield Finding(message, place)
                break
