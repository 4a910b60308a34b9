"""A Project from whatever the user names: a project file, a case folder, a workbook or an example."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from netdesign.errors import Finding, InputError, raise_if_blocked
from netdesign.files import resource
from netdesign.importing.maps import MAP_ENDINGS, read_map
from netdesign.importing.settings import Declared, flatten, read_toml, sheet_settings, typed_settings
from netdesign.importing.sheets import TEXT_ENDINGS, WORKBOOK_ENDINGS, Sheet, read_csv, read_sheets
from netdesign.importing.tables import likely_tables, read_tables, table_named
from netdesign.project.layer import COLUMN_OPTIONS, ROLES, Layer
from netdesign.project.model import Project
from netdesign.project.ndp import open_project
from netdesign.project.schema import TABLES
from netdesign.text import fold, listing, suggestion

EXAMPLE_PREFIX = "example:"
TABLE_ENDINGS = (*TEXT_ENDINGS, *WORKBOOK_ENDINGS)


def example_names() -> list[str]:
    return sorted(file.parent.name for file in resource("examples").glob("*/project.toml"))


def example_folder(name: str) -> Path:
    if name not in example_names():
        remedy = suggestion(name, example_names()) or f"Choose {listing(example_names(), joiner='or')}."
        raise InputError(f'There is no example "{name}". {remedy}')
    return resource("examples", name)


def example_summary(name: str) -> str:
    return (example_folder(name) / "README.txt").read_text(encoding="utf-8").partition("\n")[0]


def is_project_file(path: Path) -> bool:
    return path.name.lower().endswith((".ndp", ".ndp.bak"))


def _missing(path: Path) -> InputError:
    return InputError(f"{path}: there is no such file or folder. Check the name.")


def load_source(source: str | Path, declared: Declared) -> Project:
    if str(source).startswith(EXAMPLE_PREFIX):
        return read_case_folder(example_folder(str(source).removeprefix(EXAMPLE_PREFIX)), declared)
    path = Path(source)
    if path.is_dir():
        return read_case_folder(path, declared)
    if not path.exists():
        raise _missing(path)
    if is_project_file(path):
        return open_project(path)
    if path.name.lower() == "project.toml":
        return read_case_folder(path.parent, declared)
    if path.suffix.lower() in WORKBOOK_ENDINGS:
        return add_file(Project({"name": path.stem}), path, declared)
    raise InputError(f"{path}: is no project. Give a .ndp file, a case folder, a workbook or example:NAME.")


def load_sources(sources: Sequence[str], declared: Declared) -> Project:
    """One project, or else an empty one, with the other files added. Reports the faults of them all."""
    wholes = [s for s in sources if s.startswith(EXAMPLE_PREFIX) or Path(s).is_dir() or is_project_file(Path(s))]
    if len(wholes) > 1:
        raise InputError(f"{listing(wholes)} are each a whole project. Import one of them at a time.")
    project, findings = Project({"name": Path(sources[0]).stem}), list[Finding]()
    for source in sorted(sources, key=lambda source: source not in wholes):
        try:
            project = load_source(source, declared) if source in wholes else add_file(project, Path(source), declared)
        except InputError as error:
            findings += error.findings
    raise_if_blocked(findings)
    return project


def add_file(project: Project, path: Path, declared: Declared) -> Project:
    """With the layers of a map file, or with the rows of a workbook or CSV file added to their tables."""
    if not path.exists():
        raise _missing(path)
    if path.suffix.lower() not in TABLE_ENDINGS:
        layers, remarks = read_map(path)
        for layer in layers:
            project = project.with_layer(layer)
        return replace(project, remarks=(*project.remarks, *remarks))
    sheets = read_sheets(path)
    pairs, passed_over = [], []
    for sheet in sheets:
        if fold(sheet.name) == "settings":
            project = project.with_settings(typed_settings(sheet_settings(sheet), declared))
        elif len(fitting := likely_tables(sheet)) == 1 and (len(sheets) == 1 or table_named(sheet.name)):
            pairs.append((sheet, fitting[0]))
        elif sheet.rows:
            passed_over.append(_not_read(sheet.name, sheet.place, fitting))
    if not pairs:
        raise InputError([replace(f, severity="error") for f in passed_over] or f"{path.name}: holds no table.")
    return add_sheets(replace(project, remarks=(*project.remarks, *passed_over)), pairs)


def add_sheets(project: Project, pairs: list[tuple[Sheet, str]]) -> Project:
    tables, findings = read_tables(pairs)
    raise_if_blocked(findings)
    for table in tables:
        project = project.with_table(project.tables[table.name].followed_by(table))
    return replace(project, remarks=(*project.remarks, *findings))


def _not_read(name: str, place: str, fitting: list[str]) -> Finding:
    remedy = suggestion(name, TABLES) or f"To have it read, name it {listing(fitting or list(TABLES), 12, 'or')}."
    return Finding(f"is not named after a table, and was not read. {remedy}", place, "warning")


def read_case_folder(folder: Path, declared: Declared) -> Project:
    try:
        files = sorted(file for file in folder.iterdir() if file.is_file() and not file.name.startswith((".", "~")))
    except OSError as error:
        raise InputError(f"{folder}: cannot be read ({error.strerror}). Check its permissions.") from error
    findings: list[Finding] = []
    document: dict[str, Any] = {}
    sheets: dict[str, Sheet] = {}
    for file in files:
        table = table_named(file.stem) if file.suffix.lower() in TEXT_ENDINGS else None
        try:
            if file.name.lower() == "project.toml":
                document, remarks = read_toml(file)
                findings += remarks
            elif table in sheets:
                findings.append(Finding(f"{sheets[table].place} holds {table} too. Keep one of them.", file.name))
            elif table:
                sheets[table] = read_csv(file)
            elif file.suffix.lower() in (".csv", *WORKBOOK_ENDINGS):
                findings.append(_not_read(file.stem, file.name, []))
        except InputError as error:
            findings += error.findings
    if not (sheets or document or findings):
        raise InputError(f"{folder}: is no case folder. It needs project.toml and one CSV a table, such as sites.csv.")
    layers = _read_layers(folder, document.pop("layers", []), findings)
    starting_values = document.pop("starting_values", [])
    tables, table_findings = read_tables((sheet, table) for table, sheet in sheets.items())
    raise_if_blocked(findings + table_findings)
    project = Project(
        {"name": folder.resolve().name, **typed_settings(flatten(document), declared)},
        starting_values=frozenset(map(str, starting_values if isinstance(starting_values, list) else [])),
        remarks=(*findings, *table_findings),
    )
    for read in tables:
        project = project.with_table(read)
    for layer in layers:
        project = project.with_layer(layer)
    return project


def _read_layers(folder: Path, entries: Any, findings: list[Finding]) -> list[Layer]:
    """The layers that project.toml lists, in its order, and then the other files in maps/ as backgrounds."""
    if not isinstance(entries, list) or not all(isinstance(e, dict) and "file" in e for e in entries):
        findings.append(Finding('write each layer as a [[layers]] section with file = "NAME".', "project.toml"))
        return []
    present = {f.name: f for f in sorted((folder / "maps").glob("*")) if f.suffix.lower() in MAP_ENDINGS}
    listed = [{key: str(value) for key, value in entry.items()} for entry in entries]
    for entry in listed:
        entry["file"] = entry["file"].replace("\\", "/").removeprefix("maps/")
    unlisted = [{"file": name} for name in present if all(entry["file"] != name for entry in listed)]
    layers = []
    for entry in listed + unlisted:
        name = entry.pop("file")
        options: dict[str, Any] = entry
        known = ("name", "role", "credit", *COLUMN_OPTIONS)
        try:
            if name not in present:
                remedy = suggestion(name, present) or "Copy it there."
                raise InputError(f'project.toml: there is no map file "{name}" in maps. {remedy}')
            if unknown := sorted(set(options) - set(known)):
                raise InputError(f'project.toml: a layer has no "{unknown[0]}". Use {listing(known, joiner="or")}.')
            if options.get("role", "background") not in ROLES:
                roles = listing(ROLES, joiner="or")
                raise InputError(f'project.toml: {name} cannot have the role "{options["role"]}". Use {roles}.')
            found, remarks = read_map(present[name])
        except InputError as error:
            findings += error.findings
        else:
            layers += [replace(layer, **options) for layer in found]
            findings += remarks
    return layers
