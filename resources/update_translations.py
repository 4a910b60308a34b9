"""Bring the translation file into step with the source, compile it, and print what is still to be translated.

Usage: python -m netdesign_resources.update_translations [ANSWERS]

ANSWERS has a line `English => Persian` for each translation to add or change, or `English => =` for a text that
users never see. docs/persian.md has the rules.
"""

import ast
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import netdesign
from netdesign.importing.sources import EXAMPLE_PREFIX, example_names, example_summary
from netdesign.language.catalog import EXAMPLES, FOUND, WORDS, Catalog, catalog_file, message_key, read_catalog
from netdesign.language.templates import HOLE
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS

from .finding_texts import texts_in

ROOT = Path(__file__).parent.parent
ARROW = " => "
# The command line, workbooks and data files are in English alone.
_ENGLISH_ONLY = (
    *(
        "netdesign/__init__.py",
        "netdesign/text.py",
        "netdesign/cli/*",
        "netdesign/language/*",
        "project/dates.py",
        "geo/towns.py",
    ),
    *(f"exporting/{name}.py" for name in ("workbook", "input_sheets", "gis", "plotting", "result_file")),
)
Notes = dict[str, str]  # For the translator, by text.


def _declared() -> Iterator[tuple[str, str]]:
    """The names that are shown as they are declared."""
    columns = [column for table in TABLES.values() for column in table.columns.values()]
    for field in (*columns, *SETTINGS.values(), *STUDY_SETTINGS.values()):
        for text in (field.title, field.name, field.when_blank, *field.choices):
            yield text, f"of the column or setting {field.name}"
    for table in TABLES.values():
        yield table.name, "a table"
        yield from ((f"%1 {table.noun}{ending}", "%1 = a count") for ending in ("", "s"))
    for study in STUDIES.values():
        yield from ((text, f"of the {study.name} study") for text in (study.name, *study.objectives, *study.methods))
    yield from ((example_summary(name), "an example") for name in example_names())


def found_texts() -> Notes:
    found: dict[str, tuple[str, str]] = {}
    for path in (path for folder in ("desktop", "netdesign") for path in sorted((ROOT / folder).rglob("*.py"))):
        if not any(map(path.match, _ENGLISH_ONLY)):
            for text, holes in texts_in(ast.parse(path.read_text("utf-8"))):
                note = ": ".join(filter(None, [path.relative_to(ROOT).as_posix(), holes]))
                found.setdefault(message_key(text), (text.replace("&", "").removesuffix("…").strip(), note))
    for text, note in _declared():
        found.setdefault(message_key(text), (text, note))
    return {text: note for text, note in found.values() if any(map(str.isalpha, text))}


def in_step(catalog: Catalog, found: Notes, answers: dict[str, str]) -> Catalog:
    """An answer for a text that the source does not have in one piece joins the words."""
    known = {message_key(source): text for name in (WORDS, FOUND) for source, text in catalog[name].items() if text}
    known |= {message_key(source): text for source, text in answers.items()}
    titles = [str(netdesign.load(EXAMPLE_PREFIX + name).setting("name")) for name in example_names()]
    examples = {name: answers.get(name) or catalog[EXAMPLES].get(name, "") for name in (*example_names(), *titles)}
    taken = set(map(message_key, (*found, *examples)))
    words = {message_key(text): text for text in (*catalog[WORDS], *answers) if message_key(text) not in taken}
    return catalog | {
        FOUND: {source: known.get(message_key(source), "") for source in found},
        WORDS: {source: known[key] for key, source in sorted(words.items()) if known.get(key)},
        EXAMPLES: examples,
    }


def is_sound(source: str, translation: str) -> bool:
    """Whether it is there, with the same holes."""
    holes = [{number for _, number in HOLE.findall(text)} for text in (source, translation)]
    return bool(translation) and holes[0] == holes[1]


def _write(catalog: Catalog, notes: Notes, path: Path) -> None:
    root = Element("TS", version="2.1", language="fa", sourcelanguage="en")
    for name, messages in catalog.items():
        SubElement(context := SubElement(root, "context"), "name").text = name
        for source, text in messages.items():
            SubElement(message := SubElement(context, "message"), "source").text = source
            if name == FOUND:
                SubElement(message, "extracomment").text = notes[source]
            SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    indent(root)
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{heading}{tostring(root, 'unicode')}\n", "utf-8", newline="\n")


def main(answers_file: str | None = None) -> int:
    lines = Path(answers_file).read_text("utf-8").splitlines() if answers_file else []
    pairs = (f"{line} ".partition(ARROW) for line in lines if not line.startswith("#"))
    answers = {source: source if text.strip() == "=" else text.strip() for source, _, text in pairs if text.strip()}
    path, found = catalog_file("fa"), found_texts()
    _write(catalog := in_step(read_catalog(path), found, answers), found, path)
    compiler = Path(sysconfig.get_path("scripts"), "pyside6-lrelease")
    subprocess.run([compiler, "-silent", path, "-qm", catalog_file("fa", ".qm")], check=True)
    wanted = [pair for messages in catalog.values() for pair in messages.items() if not is_sound(*pair)]
    for source, text in wanted:
        print(f"# {found.get(source, 'a name')}\n{source}{ARROW}{text}")
    print(f"# {len(wanted)} to translate.")
    return int(bool(wanted))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
