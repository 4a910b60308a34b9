"""Checks of tables, settings and layers that hold for every study. Each reports all that it finds."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from typing import Literal

from netdesign.errors import Finding, Mend
from netdesign.messages import Day, Numeral, joined, msg, paragraph, plural, word
from netdesign.project.edits import product_ids
from netdesign.project.fields import Field, Value, as_text, split_list
from netdesign.project.layer import Layer
from netdesign.project.model import Project, split_key
from netdesign.project.notation.numbers import readings
from netdesign.project.schema import SETTINGS, SHARED_RATES, TABLES
from netdesign.project.table import Row, Table
from netdesign.text import closest, fold, listing, suggestion, unit_label

# Searching for a near match is slow, and a file with this many misses has some other fault.
MOST_SUGGESTIONS, _MOST_COMPARISONS = 50, 100_000
_DOLLARS = ("", "USD", "usd", "$", "US$")
_ORDERED_PAIRS = (
    ("first_day", "day"),
    ("first_day", "last_day"),
    ("initial", "capacity"),
    ("final", "capacity"),
)


def at_cell(
    table: Table,
    row: int,
    column: str | None,
    message: str,
    severity: Literal["error", "warning"] = "error",
    mends: Sequence[Mend] = (),
) -> Finding:
    site = table.rows[row].get("id") if table.name == "sites" else None
    return Finding(
        message, table.place(row), severity, table.name, row, column, as_text(site) or None, mends=tuple(mends)
    )


def check_tables(project: Project, names: Collection[str], studies: Collection[str]) -> list[Finding]:
    findings: list[Finding] = []
    for table in (project.tables[name] for name in TABLES if name in names):
        found = [
            *_check_cells(table),
            *_check_references(project, table),
            *_check_keys(table),
            *_check_rows(table, _last_day(project), studies),
            *_check_extra_columns(table),
        ]
        findings += sorted(found, key=lambda finding: -1 if finding.row is None else finding.row)
    return [*findings, *_check_product_spellings(project)]


def _last_day(project: Project) -> Value:
    """A study may plan more days than the horizon has."""
    spans = [value for key, value in project.settings.items() if split_key(key)[1] == "days"]
    return max((days for days in spans if isinstance(days, int)), default=project.setting("days"))


def _check_product_spellings(project: Project) -> Iterator[Finding]:
    spellings: dict[str, str] = {}
    for product in product_ids(project):
        if (first := spellings.setdefault(fold(product), product)) != product:
            message = msg(
                '"{first}" and "{second}" count as two products. If they are one, spell it one way.',
                first=first,
                second=product,
            )
            yield Finding(message, word("products"), "warning")


def _check_cells(table: Table) -> Iterator[Finding]:
    columns = table.schema.columns
    present = {name for row in table.rows for name in row}
    for name, column in columns.items():
        if name not in present and column.required and table.origin and len(table.rows) > 1:
            message = msg(
                'the column "{column}" is missing or empty. Add it: {meaning}',
                column=word(name),
                meaning=column.meaning,
            )
            yield Finding(message, table.place(), table=table.name, row=0, column=name)
        elif name in present or column.required:
            complaint_about = cache(column.complaint)
            faults = {i: fault for i, row in enumerate(table.rows) if row and (fault := complaint_about(row.get(name)))}
            choices = _two_readings(column, {index: table.rows[index].get(name) for index in faults})
            unclear = {cell[0] for mend in choices for cell in mend.cells}
            for index, fault in faults.items():
                yield at_cell(table, index, name, fault, mends=choices if index in unclear else ())


def _two_readings(column: Field, cells: Mapping[int, Value | None]) -> tuple[Mend, ...]:
    """For all of a column's numbers that may have either decimal mark."""
    pairs = {index: readings(text) for index, text in cells.items() if isinstance(text, str) and column.is_numeric}
    if not (unclear := [index for index, pair in pairs.items() if None not in pair and pair[0] != pair[1]]):
        return ()
    return tuple(
        Mend(
            msg("{text} is {number}", text=cells[unclear[0]], number=as_text(pairs[unclear[0]][side])),
            tuple((index, column.name, column.read(pairs[index][side])) for index in unclear),
        )
        for side in (0, 1)
    )


def _check_references(project: Project, table: Table) -> Iterator[Finding]:
    nearest: dict[tuple[str, Value], str | None] = {}
    for column, target in table.schema.references.items():
        known = {str(row["id"]) for row in project.rows(target) if "id" in row}
        if not known and (target == "products" or project.rows(target)):
            continue  # Products need no table, and a missing id column has its own message.
        if not known and any(column in row for row in table.rows):
            message = msg("is empty or missing, but other tables name {table}. Add them.", table=word(target))
            yield Finding(message, word(target), table=target)
            continue
        for index, row in enumerate(table.rows):
            value = row.get(column)
            if value is None or value in known:
                continue
            if (target, value) not in nearest:
                is_quick = len(nearest) < min(MOST_SUGGESTIONS, _MOST_COMPARISONS / len(known))
                nearest[target, value] = closest(str(value), known) if is_quick else None
            if near := nearest[target, value]:
                remedy = msg('Did you mean "{near}"?', near=near)
                mends = [Mend(msg("Use {near}", near=near), ((index, column, near),))]
            else:
                remedy, mends = msg("Add it to {table}, or correct this cell.", table=word(target)), []
            noun = word(TABLES[target].noun)
            message = msg('there is no {noun} "{name}". {remedy}', noun=noun, name=str(value), remedy=remedy)
            yield at_cell(table, index, column, message, mends=mends)


def is_seen_by(row: Row, study: str) -> bool:
    return study in (studies_of(row) or {study})


def studies_of(row: Row) -> set[str]:
    """The studies that a row is kept for; none means all."""
    if "studies" not in row:
        return set()
    return {name.casefold() for item in split_list(row["studies"]) for name in item.split()}


def _check_keys(table: Table) -> Iterator[Finding]:
    key = table.schema.key
    required = [name for name in key if table.schema.columns[name].required]
    earlier: dict[tuple[Value | None, ...], list[int]] = defaultdict(list)
    for index, row in enumerate(table.rows):
        if not key or any(name not in row for name in required):
            continue
        values = tuple(map(row.get, key))
        for other in earlier[values]:
            mine, theirs = studies_of(row), studies_of(table.rows[other])
            if table.name == "sites" or not mine or not theirs or mine & theirs:
                same = [msg('{column} "{text}"', column=word(n), text=str(row[n])) for n in key if n in row]
                message = msg(
                    "row {row} also has {cells}. Change or remove one of the two.",
                    row=table.row_number(other),
                    cells=listing(same),
                )
                yield at_cell(table, index, key[0], message)
                break
        else:
            earlier[values].append(index)


def _check_rows(table: Table, days: Value, studies: Collection[str]) -> Iterator[Finding]:
    columns = table.schema.columns
    pairs = [(low, high) for low, high in _ORDERED_PAIRS if low in columns and high in columns]
    for index, row in enumerate(table.rows):
        if "from" in columns and "from" in row and row["from"] == row.get("to"):
            if table.name == "lanes" and row.get("km") == 0:
                continue  # The diagonal of a distance matrix.
            message = msg('both ends are "{site}". Name two different sites.', site=str(row["to"]))
            yield at_cell(table, index, "to", message)
        for low, high in pairs:
            first, second = row.get(low), row.get(high)
            if isinstance(first, int | float) and isinstance(second, int | float) and first > second:
                yield at_cell(table, index, low, _out_of_order(columns[low], first, columns[high], second))
        day = row.get("day")
        if isinstance(day, int) and isinstance(days, int) and day > days:
            message = plural(
                "day {day} is after the horizon of {count:,} day, and nothing is planned beyond it. Raise "
                "the project's days, or correct it.",
                "day {day} is after the horizon of {count:,} days, and nothing is planned beyond it. Raise "
                "the project's days, or correct it.",
                days,
                day=Day(day),
            )
            yield at_cell(table, index, "day", message, "warning")
        if row.get("capital_cost") and "capital_cost" in columns and row.get("status", "existing") == "existing":
            message = msg("only a candidate is charged its capital_cost. Make it a candidate, or clear the cell.")
            yield at_cell(table, index, "capital_cost", message, "warning")
        for name in sorted(studies_of(row) - set(studies)):
            fault = msg('there is no study "{name}" to see this row.', name=name)
            yield at_cell(table, index, "studies", paragraph(fault, suggestion(name, studies)), "warning")


def _out_of_order(low: Field, first: float, high: Field, second: float) -> str:
    return msg(
        "{first_column} is {first}, which is past {second_column}, {second}. Correct one of them.",
        first_column=word(low.name),
        first=Numeral(str(low.show(first))),
        second_column=word(high.name),
        second=Numeral(str(high.show(second))),
    )


def _check_extra_columns(table: Table) -> Iterator[Finding]:
    for name in table.extra_columns:
        fault = msg('the column "{name}" is kept, but no study reads it.', name=name)
        message = paragraph(fault, suggestion(name, table.schema.columns))
        yield Finding(message, table.place(), "warning", table.name, column=name)


def check_settings(project: Project, study: str | None, declared: Mapping[str, Field]) -> Iterator[Finding]:
    """The project's own settings, or those of one study."""
    place, prefix = (
        (msg("{study} settings", study=word(study)), f"{study}.") if study else (msg("project settings"), "")
    )
    for name, setting in declared.items():
        if complaint := setting.complaint(project.settings.get(prefix + name)):
            yield Finding(complaint, joined(", ", [place, setting.title]), setting=prefix + name)
        currency = as_text(project.setting("currency"))
        if prefix + name in project.starting_values and "{currency}" in setting.unit and currency not in _DOLLARS:
            message = msg(
                "this starting value is in US dollars, and the project's money is {currency}. Type your own.",
                currency=unit_label(currency),
            )
            yield Finding(message, joined(", ", [place, setting.title]), "warning", setting=prefix + name)
    for key in project.settings:
        owner, name = split_key(key)
        if owner != study or name in declared:
            continue
        if study and name in SETTINGS:
            message = msg(
                '"{name}" is a setting of the project. Move it above the [{study}] section.', name=name, study=study
            )
            yield Finding(message, place, "warning" if name in SHARED_RATES else "error", setting=key)
        elif remedy := suggestion(name, declared):
            yield Finding(msg('there is no setting "{name}". {remedy}', name=name, remedy=remedy), place, setting=key)
        else:
            yield Finding(msg('"{name}" is kept, but is no known setting.', name=name), place, "warning", setting=key)


def check_layer(layer: Layer) -> Iterator[Finding]:
    place = msg('layer "{layer}"', layer=layer.name)
    if layer.role == "restricted" and layer.features.kind == "points":
        yield Finding(msg("it holds points, and only areas and lines can close roads. Make it a background."), place)
    if layer.colour_column and layer.colour_column not in layer.features.columns:
        remedy = suggestion(layer.colour_column, layer.features.columns) or msg("Choose one of its columns.")
        message = msg('there is no column "{name}" to colour it by. {remedy}', name=layer.colour_column, remedy=remedy)
        yield Finding(message, place, "warning")
    if layer.role in ("roads", "added_roads") and layer.features.kind != "lines":
        shapes = msg("points") if layer.features.kind == "points" else msg("areas")
        yield Finding(msg("it holds {shapes}, so it cannot be roads. Make it a background.", shapes=shapes), place)
    for name in filter(None, (layer.accident_rate_column, layer.population_column)):
        if layer.features.kind != "areas":
            message = msg('only areas can give "{name}" to the roads in them. Choose another layer.', name=name)
            yield Finding(message, place)
        elif name not in layer.features.columns:
            remedy = suggestion(name, layer.features.columns) or msg("Choose one of its columns.")
            yield Finding(msg('there is no column "{name}". {remedy}', name=name, remedy=remedy), place)
        else:
            column = Field(name, "number", "")
            for number, value in enumerate(layer.features.columns[name], start=1):
                if complaint := column.complaint(column.read(value)):
                    yield Finding(complaint, msg("{place}, feature {number}", place=place, number=number))
