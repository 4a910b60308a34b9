"""Bring each catalogue into step with the source, and list what is still to be translated.

Usage: python -m tools.update_translations [CODE...]

A new code, such as `ar`, starts that language's catalogue. docs/persian.md has the rules.
"""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.catalog import Message as Entry
from babel.messages.pofile import read_po, write_po

import netdesign
from netdesign.importing.sources import EXAMPLE_PREFIX, example_names, example_summary
from netdesign.language.catalog import (
    ABOUT,
    CALENDAR,
    DIGITS,
    DIRECTION,
    EXAMPLES,
    PLACES,
    QT,
    catalog_file,
    language_codes,
)
from netdesign.messages import Message, places_in
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.project.upgrades import FORMAT_2_PARTS, FORMAT_2_SENTENCES
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS
from netdesign.text import USUAL_UNITS

ROOT = Path(__file__).parent.parent
Source = str | tuple[str, str]  # A template, or its singular and plural.
_TEMPLATES_IN = {"msg": 1, "plural": 2}  # How many of each function's first arguments are templates.
_OPTIONAL = (PLACES, QT)  # Contexts in which each language lists what it likes.
_ABOUT = {
    DIRECTION: 'Keep it, or write "right to left".',
    DIGITS: "The language's own digits, decimal mark, thousands mark and per cent sign.",
    CALENDAR: 'Keep it, or write "jalali".',
}


def _marked(path: Path) -> Iterator[Source]:
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if not (isinstance(node, ast.Call) and isinstance(node.func, ast.Name)):
            continue
        literals = [arg.value for arg in node.args if isinstance(arg, ast.Constant) and isinstance(arg.value, str)]
        if node.func.id == "joined" and literals and literals[0].strip():
            yield literals[0]
        elif count := _TEMPLATES_IN.get(node.func.id):
            if len(literals) < count:
                raise ValueError(f"{path}:{node.lineno}: a template must be a literal")
            given = {"count", *(keyword.arg for keyword in node.keywords)}
            places = {"count", *(name for text in literals[:count] for name in places_in(text))}
            if None not in given and places != given:
                raise ValueError(f"{path}:{node.lineno}: the values do not match the template's places")
            yield literals[0] if count == 1 else (literals[0], literals[1])


def _declared() -> Iterator[str]:
    """The texts that reach `word` or `filled_unit` from declarations."""
    published = (method for study in STUDIES.values() if study.published for method in study.published.methods)
    fields = [
        *(column for table in TABLES.values() for column in table.columns.values()),
        *(parameter for method in published for parameter in method.parameters.values()),
        *SETTINGS.values(),
        *STUDY_SETTINGS.values(),
    ]
    for field in fields:
        yield from (field.name, field.title, field.meaning, field.when_blank, field.unit, *field.choices)
    for table in TABLES.values():
        yield from (table.name, table.meaning, table.noun)
    for study in STUDIES.values():
        yield from (study.name, *study.objective_names, *study.methods)
        columns = (column for schema in study.result_schemas.values() for column in schema.columns)
        for column in (*columns, *study.objective_columns.values()):
            yield from (column.unit, *column.words)
    yield from (*FORMAT_2_SENTENCES, *(text for texts in FORMAT_2_PARTS.values() for text in texts))
    yield from (*USUAL_UNITS, *map(example_summary, example_names()), " and ", " or ")


def template() -> Catalog:
    """Every text of the program, with no translations."""
    catalog = Catalog(project="netdesign", fuzzy=False)
    for question, advice in _ABOUT.items():
        catalog.add(question, auto_comments=[advice], context=ABOUT)
    for path in (path for folder in ("netdesign", "desktop") for path in sorted((ROOT / folder).rglob("*.py"))):
        for source in _marked(path):
            catalog.add(source, locations=[(path.relative_to(ROOT).as_posix(), 0)])
    for text in _declared():
        source = text.template if isinstance(text, Message) else text
        if source and source not in catalog and source[1:-1] not in places_in(source):
            catalog.add(source, auto_comments=["From a declaration."])
    catalog.add(str(SETTINGS["name"].default), context=EXAMPLES)
    for name in example_names():
        for title in (name, str(netdesign.load(EXAMPLE_PREFIX + name).setting("name"))):
            catalog.add(title, context=EXAMPLES)
    return catalog


def in_step(catalog: Catalog, wanted: Catalog) -> Catalog:
    """With the wanted texts and no others, and the translations that it had for them."""
    fresh = Catalog(catalog.locale, project="netdesign", fuzzy=False, header_comment=catalog.header_comment)
    fresh.mime_headers = catalog.mime_headers
    for entry in (*wanted, *(entry for entry in catalog if entry.context in _OPTIONAL)):
        if entry.id:
            known = catalog.get(entry.id, entry.context)
            added = fresh.add(entry.id, known.string if known else None, entry.locations, context=entry.context)
            added.auto_comments, added.user_comments = entry.auto_comments, known.user_comments if known else []
            added.flags = {"fuzzy"} if known and known.fuzzy else set()
    return fresh


def is_sound(entry: Entry) -> bool:
    """Whether it is translated, with the places of its English. A plural form may leave the count unsaid."""
    sources, forms = ([each] if isinstance(each, str) else list(each or ()) for each in (entry.id, entry.string))
    try:
        wanted = {place for source in sources for place in places_in(source).items()}
        differences = [wanted ^ set(places_in(form).items()) for form in forms]
    except ValueError:
        return False
    allowed = {"count"} if entry.pluralizable else set()
    return bool(forms) and all(forms) and not entry.fuzzy and all({n for n, _ in d} <= allowed for d in differences)


def read(code: str) -> Catalog:
    if not catalog_file(code).exists():
        return Catalog(code, project="netdesign", fuzzy=False, header_comment="")
    with catalog_file(code).open("rb") as file:
        return read_po(file)


def write(catalog: Catalog, code: str) -> None:
    with catalog_file(code).open("wb") as file:
        write_po(file, catalog, width=120, include_lineno=False, ignore_obsolete=True)


def main(codes: list[str]) -> int:
    wanted, lacking = template(), 0
    for code in codes or language_codes()[1:]:
        write(catalog := in_step(read(code), wanted), code)
        for entry in (entry for entry in catalog if entry.id and not is_sound(entry)):
            print(f"{catalog_file(code).name}: {entry.id!r}")
            lacking += 1
    print(f"{lacking} to translate.")
    return int(bool(lacking))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
