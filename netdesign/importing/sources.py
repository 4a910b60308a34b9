"""A Project from whatever the user names: a project file, a case folder, a workbook or an example."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any
from unicodedata import normalize

from netdesign.errors import Finding, InputError, raise_if_blocked
from netdesign.files import cause_of, resource
from netdesign.importing.batch import Batch, draft, not_read
from netdesign.importing.choices import AS_FOUND, Choices
from netdesign.importing.headings import table_named
from netdesign.importing.maps.files import MAP_ENDINGS
from netdesign.importing.maps.layers import read_map
from netdesign.importing.settings import Declared, flatten, read_toml, typed_settings
from netdesign.importing.sheets import TEXT_ENDINGS, WORKBOOK_ENDINGS, Sheet, read_csv
from netdesign.messages import msg, word
from netdesign.project.layer import COLUMN_OPTIONS, ROLES, Layer
from netdesign.project.model import Project
from netdesign.project.ndp import open_project
from netdesign.project.scenario import Scenario, parse_change
from netdesign.text import listing, suggestion

EXAMPLE_PREFIX = "example:"
UNFINISHED = "UNFINISHED.txt"  # Lies in a case folder until its export is whole.
_FIRST_EXAMPLE = "iran-hubs"
TABLE_ENDINGS = (*TEXT_ENDINGS, *WORKBOOK_ENDINGS)
_LAYER_OPTIONS = ("name", "role", "credit", "crs", *COLUMN_OPTIONS)


def example_names() -> list[str]:
    names = (file.parent.name for file in resource("examples").glob("*/project.toml"))
    return sorted(names, key=lambda name: (name != _FIRST_EXAMPLE, name))


def example_folder(name: str) -> Path:
    if name not in example_names():
        choices = listing(example_names(), joiner="or")
        remedy = suggestion(name, example_names()) or msg("Choose {choices}.", choices=choices)
        raise InputError(msg('There is no example "{name}". {remedy}', name=name, remedy=remedy))
    return resource("examples", name)


def example_summary(name: str) -> str:
    return word((example_folder(name) / "README.txt").read_text(encoding="utf-8").partition("\n")[0])


def is_project_file(path: Path) -> bool:
    return path.name.lower().endswith((".ndp", ".ndp.bak"))


def _missing(path: Path) -> InputError:
    return InputError(msg("{path}: there is no such file or folder. Check the name.", path=str(path)))


def load_source(source: str | Path, declared: Declared, choices: Choices = AS_FOUND) -> Project:
    if str(source).startswith(EXAMPLE_PREFIX):
        return read_case_folder(example_folder(str(source).removeprefix(EXAMPLE_PREFIX)), declared)
    path = Path(source)
    if path.is_dir():
        return read_case_folder(path, declared, choices)
    if not path.exists():
        raise _missing(path)
    if is_project_file(path):
        return open_project(path)
    if path.name.lower() == "project.toml":
        return read_case_folder(path.parent, declared, choices)
    if path.suffix.lower() in WORKBOOK_ENDINGS:
        return _with_batch(Project({"name": path.stem}), read_files([path]), declared, choices)
    fault = msg("{path}: is no project. Give a .ndp file, a case folder, a workbook or example:NAME.", path=str(path))
    raise InputError(fault)


def load_sources(sources: Sequence[str], declared: Declared, choices: Choices = AS_FOUND) -> Project:
    """One project, or else an empty one, with the other files added."""
    wholes = [s for s in sources if s.startswith(EXAMPLE_PREFIX) or Path(s).is_dir() or is_project_file(Path(s))]
    if len(wholes) > 1:
        fault = msg("{sources} are each a whole project. Import one of them at a time.", sources=listing(wholes))
        raise InputError(fault)
    project = load_source(wholes[0], declared, choices) if wholes else Project({"name": Path(sources[0]).stem})
    batch = read_files([Path(source) for source in sources if source not in wholes], choices.crs)
    return _with_batch(project, batch, declared, choices)


def read_files(paths: Sequence[Path], crs: str | None = None) -> Batch:
    """Reports the faults of them all."""
    batch, faults = Batch(), list[InputError]()
    for path in paths:
        try:
            if not path.exists():
                raise _missing(path)
            if path.suffix.lower() in TABLE_ENDINGS:
                batch.sheets += _read_sheets(path)
            else:
                layers, remarks = read_map(path, crs)
                batch.layers += layers
                batch.remarks += remarks
        except InputError as error:
            faults.append(error)
    if faults:
        raise faults[0] if len(faults) == 1 else InputError(f for fault in faults for f in fault.findings)
    return batch


def _read_sheets(path: Path) -> list[Sheet]:
    if path.suffix.lower() not in WORKBOOK_ENDINGS:
        return [read_csv(path)]
    from netdesign.importing.workbooks import read_workbook  # The window opens without the workbooks' libraries.

    return read_workbook(path)


def _with_batch(project: Project, batch: Batch, declared: Declared, choices: Choices) -> Project:
    made = draft(project, batch, declared, choices)
    if made.matches and not any(match.table for match in made.matches):
        nothing = msg("{place}: holds no table.", place=batch.sheets[0].place)
        raise InputError([replace(finding, severity="error") for finding in made.findings] or nothing)
    raise_if_blocked(made.findings)
    return replace(made.project, remarks=(*project.remarks, *made.findings))


def read_case_folder(folder: Path, declared: Declared, choices: Choices = AS_FOUND) -> Project:
    try:
        files = sorted(file for file in folder.iterdir() if file.is_file() and not file.name.startswith((".", "~")))
    except OSError as error:
        fault = msg("{path}: cannot be read ({cause}). Check its permissions.", path=str(folder), cause=cause_of(error))
        raise InputError(fault) from error
    if any(file.name == UNFINISHED for file in files):
        fault = msg(
            "{path}: its export did not finish, so tables may be missing. Export the project again, to a new folder.",
            path=str(folder),
        )
        raise InputError(fault)
    batch, document, holders = Batch(), dict[str, Any](), dict[str, str]()
    findings = batch.remarks
    for file in sorted(files, key=lambda file: not table_named(file.stem, exactly=True)):
        table = table_named(file.stem) if file.suffix.lower() in TEXT_ENDINGS else None
        try:
            if file.name.lower() == "project.toml":
                document, remarks = read_toml(file)
                findings += remarks
            elif table and table in holders and table_named(file.stem, exactly=True):
                fault = msg("{file} holds {table} too. Keep one of them.", file=holders[table], table=word(table))
                findings.append(Finding(fault, file.name))
            elif table and table not in holders:
                holders[table] = file.name
                batch.sheets.append(read_csv(file))
            elif file.suffix.lower() in (".csv", *WORKBOOK_ENDINGS):
                findings.append(not_read(file.stem, file.name, []))
        except InputError as error:
            findings += error.findings
    if not (holders or document or findings):
        fault = msg(
            "{path}: is no case folder. It needs project.toml and one CSV a table, such as sites.csv.", path=str(folder)
        )
        raise InputError(fault)
    batch.layers = _read_layers(folder, document.pop("layers", []), findings, choices.crs)
    starting_values = document.pop("starting_values", [])
    scenarios = _read_scenarios(document.pop("scenarios", {}), declared, findings)
    project = Project(
        {"name": folder.resolve().name, **typed_settings(flatten(document), declared)},
        starting_values=frozenset(map(str, starting_values if isinstance(starting_values, list) else [])),
        scenarios=scenarios,
    )
    made = draft(project, batch, declared, replace(choices, replaced=frozenset()))
    raise_if_blocked(made.findings)
    return replace(made.project, remarks=tuple(made.findings))


def _read_scenarios(section: Any, declared: Declared, findings: list[Finding]) -> tuple[Scenario, ...]:
    if not isinstance(section, dict) or not all(isinstance(changes, list) for changes in section.values()):
        findings.append(Finding(msg('write each scenario under [scenarios], as NAME = ["CHANGE"].'), "project.toml"))
        return ()
    scenarios = []
    for name, texts in section.items():
        try:
            scenarios.append(Scenario(name, tuple(parse_change(str(text), declared) for text in texts)))
        except InputError as error:
            findings.append(Finding(error.text, msg("project.toml, scenario {name}", name=name)))
    return tuple(scenarios)


def _read_layers(folder: Path, entries: Any, findings: list[Finding], crs: str | None) -> list[Layer]:
    """The layers that project.toml lists, in its order, and then the other files in maps/ as backgrounds."""
    if not isinstance(entries, list) or not all(isinstance(e, dict) and "file" in e for e in entries):
        findings.append(Finding(msg('write each layer as a [[layers]] section with file = "NAME".'), "project.toml"))
        return []
    # macOS adds hidden twins to files, and takes letters such as آ apart in their names.
    files = sorted((folder / "maps").glob("[!.~]*"))
    present = {normalize("NFC", file.name): file for file in files if file.suffix.lower() in MAP_ENDINGS}
    listed = [{key: str(value) for key, value in entry.items()} for entry in entries]
    for entry in listed:
        entry["file"] = normalize("NFC", entry["file"]).replace("\\", "/").removeprefix("maps/")
    unlisted = [{"file": name} for name in present if all(entry["file"] != name for entry in listed)]
    layers = []
    for entry in listed + unlisted:
        name = entry.pop("file")
        options: dict[str, Any] = entry
        try:
            _check_layer_entry(name, options, present)
            found, remarks = read_map(present[name], options.pop("crs", crs))
        except InputError as error:
            findings += error.findings
        else:
            layers += [replace(layer, **options) for layer in found]
            findings += remarks
    return layers


def _check_layer_entry(file: str, options: Mapping[str, str], present: Collection[str]) -> None:
    if file not in present:
        remedy = suggestion(file, present) or msg("Copy it there.")
        fault = msg('project.toml: there is no map file "{file}" in maps. {remedy}', file=file, remedy=remedy)
    elif unknown := sorted(set(options) - set(_LAYER_OPTIONS)):
        known = listing(_LAYER_OPTIONS, joiner="or")
        fault = msg('project.toml: a layer has no "{option}". Use {options}.', option=unknown[0], options=known)
    elif (role := options.get("role", "background")) not in ROLES:
        fault = msg(
            'project.toml: {file} cannot have the role "{role}". Use {roles}.',
            file=file,
            role=role,
            roles=listing(ROLES, joiner="or"),
        )
    else:
        return
    raise InputError(fault)
