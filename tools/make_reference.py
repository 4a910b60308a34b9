"""Write reference.md and results.md from the declarations: python -m tools.make_reference"""

from collections.abc import Iterable
from pathlib import Path

from netdesign.project.fields import Field
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.catalog import STUDIES
from netdesign.studies.replanning import FAILURES
from netdesign.studies.results import ResultSchema
from netdesign.text import filled_unit, listing
from netdesign.views.results import Column

_LABELS = {"unit": "unit", "currency": "money", "risk": "risk"}
_INTRODUCTION = """# Tables and settings

<!-- Written by tools/make_reference.py. -->

Names in bold are required. Any row may also have `studies`, a list of the studies that see it, separated by
commas; if it is blank, all do. Columns of your own are kept and not read. [Files](files.md) tells how tables
are read and written. A column that names no studies is obeyed by all that read its table.
"""
_RESULTS_INTRODUCTION = """# Results

<!-- Written by tools/make_reference.py. -->

The objectives and tables of each study's plans, as the [result file](commands.md#the-result-file) and
[Python](python.md) give them. The window and the workbook show some of them rearranged. Risk is in
[the unit that the project chooses](risk.md). A plan's decisions are what it chooses, from which all else follows.
"""
_KINDS = {
    "site": "a site's id",
    "sites": "a list of sites' ids",
    "flag": "true or false",
    "share": "from 0 to 1",
    "clock": "minutes after midnight",
    "day": "a day's number",
}


def _obeyed_by(table: str, field: Field) -> str:
    """Nothing where every study that reads the table obeys the column."""
    readers = [study for study in STUDIES.values() if table in study.tables]
    obeying = [f"`{study.name}`" for study in readers if field.name in study.obeyed[table]]
    if field.required or field.is_label or len(obeying) == len(readers):
        return ""
    return f" Obeyed by {listing(obeying) or 'no study'}."


def _table(fields: Iterable[Field], table: str = "") -> str:
    lines = ["| name | meaning | unit | if blank |", "|---|---|---|---|"]
    for field in fields:
        name = f"**`{field.name}`**" if field.required else f"`{field.name}`"
        choices = f" One of {listing(field.choices, 12, 'or')}." if field.kind == "choice" else ""
        clock = " Minutes after midnight, or a time such as 07:30." if field.kind == "clock" else ""
        aliases = f" Also read as: {', '.join(field.aliases)}." if field.aliases else ""
        meaning = f"{field.meaning}{choices}{clock}{_obeyed_by(table, field)}{aliases}"
        lines.append(f"| {name} | {meaning} | {field.unit_in(_LABELS)} | {field.blank_means} |")
    return "\n".join(lines)


def reference() -> str:
    parts = [_INTRODUCTION, f"## Project settings\n\n{_table(SETTINGS.values())}\n"]
    parts += [f"## Settings of `{name}`\n\n{_table(study.settings.values())}\n" for name, study in STUDIES.items()]
    for name, table in TABLES.items():
        readers = [
            f"`{study.name}`" for study in STUDIES.values() if name in study.for_today.tables or name in study.tables
        ]
        use = f"Read by {listing(readers)}." if readers else "It is checked and kept, and no study reads it yet."
        parts.append(f"## {name}\n\n{table.meaning} {use}\n\n{_table(table.own_columns, name)}\n")
    return "\n".join(parts)


def _columns(columns: Iterable[Column]) -> str:
    lines = ["| name | meaning | unit or kind |", "|---|---|---|"]
    for column in columns:
        words = f" One of {listing([f'`{word}`' for word in column.words], 12, 'or')}." if column.words else ""
        kind = _KINDS.get(column.kind) or filled_unit(column.unit, _LABELS)
        kind = f"{kind}, a list by day" if column.kind == "series" else kind
        lines.append(f"| `{column.key}` | {column.meaning}{words} | {kind} |")
    return "\n".join(lines)


def _schema(study: str, schema: ResultSchema, kind: str = "") -> str:
    return f"### {study}{kind}: {schema.name}\n\n{schema.meaning}\n\n{_columns(schema.columns)}\n"


def results() -> str:
    parts, shared = [_RESULTS_INTRODUCTION], (BROKEN_RULES, FAILURES)
    for name, study in STUDIES.items():
        parts.append(
            f"## {name}\n\nThe objectives of [the study]({name}.md):\n\n{_columns(study.objective_columns.values())}\n"
        )
        parts += [_schema(name, schema) for schema in study.result_schemas.values() if schema not in shared]
        parts += [
            _schema(name, schema, " decisions") for schema in (study.evaluator.schemas if study.evaluator else ())
        ]
    return "\n".join([*parts, "## Every study\n", *(_schema("any", schema) for schema in shared)])


PAGES = {"reference.md": reference, "results.md": results}

if __name__ == "__main__":
    for page, text in PAGES.items():
        (Path(__file__).parent.parent / "docs" / page).write_text(text(), encoding="utf-8")
