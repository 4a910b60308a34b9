"""Write reference.md from the declarations of tables and settings: python -m tools.make_reference"""

from collections.abc import Iterable
from pathlib import Path

from netdesign.project.fields import Field
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.studies.catalog import STUDIES
from netdesign.text import listing

_LABELS = {"unit": "unit", "currency": "money"}
_INTRODUCTION = """# Tables and settings

<!-- Written by tools/make_reference.py. -->

Names in bold are required. Any row may also have `studies`, a list of the studies that see it, separated by
commas; if it is blank, all do. Columns of your own are kept and not read. [Files](files.md) tells how tables
are read and written.
"""


def _table(fields: Iterable[Field]) -> str:
    lines = ["| name | meaning | unit | if blank |", "|---|---|---|---|"]
    for field in fields:
        name = f"**`{field.name}`**" if field.required else f"`{field.name}`"
        choices = f" One of {listing(field.choices, 12, 'or')}." if field.kind == "choice" else ""
        clock = " Minutes after midnight, or a time such as 07:30." if field.kind == "clock" else ""
        aliases = f" Also read as: {', '.join(field.aliases)}." if field.aliases else ""
        lines.append(
            f"| {name} | {field.meaning}{choices}{clock}{aliases} | {field.unit_in(_LABELS)} | {field.blank_means} |"
        )
    return "\n".join(lines)


def reference() -> str:
    parts = [_INTRODUCTION, f"## Project settings\n\n{_table(SETTINGS.values())}\n"]
    parts += [f"## Settings of `{name}`\n\n{_table(study.settings.values())}\n" for name, study in STUDIES.items()]
    for name, table in TABLES.items():
        readers = [f"`{study.name}`" for study in STUDIES.values() if name in study.tables]
        use = f"Read by {listing(readers)}." if readers else "It is checked and kept, and no study reads it yet."
        parts.append(f"## {name}\n\n{table.meaning} {use}\n\n{_table(table.own_columns)}\n")
    return "\n".join(parts)


if __name__ == "__main__":
    (Path(__file__).parent.parent / "docs" / "reference.md").write_text(reference(), encoding="utf-8")
