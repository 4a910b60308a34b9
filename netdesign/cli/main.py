"""The `netdesign` command."""

import io
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import typer
from rich.text import Text
from typer import Argument, Option

import netdesign
from netdesign.cli import analysis_commands as judging
from netdesign.cli import method_commands as researching
from netdesign.cli import options
from netdesign.cli import scenario_commands as deciding
from netdesign.cli.options import STUDY_HELP, ProjectName, StudyName
from netdesign.cli.printing import MOST_WARNINGS_BEFORE_SOLVING, console, print_findings, print_run, say
from netdesign.cli.waiting import solve_with_progress
from netdesign.errors import Finding, InputError, NetdesignError, raise_if_blocked
from netdesign.exporting.case_folder import write_case_folder
from netdesign.exporting.formats import export_file, export_map, run_named
from netdesign.exporting.project_file import save_project, update_project
from netdesign.exporting.result_file import write_result
from netdesign.exporting.workbook import write_template
from netdesign.files import check_writable
from netdesign.importing.choices import Choices
from netdesign.importing.progress import listening
from netdesign.importing.sources import EXAMPLE_PREFIX, example_names, example_summary, load_sources
from netdesign.language.catalog import language_codes
from netdesign.language.current import Digits, Language
from netdesign.project.schema import TABLES
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS, study_named
from netdesign.studies.checks import check_project, studies_in
from netdesign.studies.obeying import is_unobeyed_note
from netdesign.text import counted
from netdesign.views.page import DPI_RANGE, USUAL_PAGE, Page, Paper
from netdesign.views.results import Focus

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
_FOLLOW_UP_HELP = "After the plan, with the time limit again: " + "; ".join(
    f"{study.follow_up.title.lower()} ({study.name})" for study in STUDIES.values() if study.follow_up
)


def _print_version(wanted: bool) -> None:
    if wanted:
        say(f"netdesign {netdesign.__version__}")
        raise typer.Exit


@app.callback()
def about(
    version: Annotated[bool, Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Plan fuel distribution networks. netdesign-gui opens the window."""


@app.command()
def examples(
    name: Annotated[str | None, Argument(help="The example to write.")] = None,
    folder: Annotated[Path | None, Argument(help="A new folder for it.")] = None,
) -> None:
    """List the examples, or write one as a case folder."""
    if name is None:
        for each in example_names():
            say(f"{each}  {example_summary(each)}")
        return
    name = name.removeprefix(EXAMPLE_PREFIX)
    project = netdesign.load(EXAMPLE_PREFIX + name)
    if folder is None:
        raise InputError(f"Name a folder to write it to: netdesign examples {name} FOLDER")
    write_case_folder(project, folder)
    say(f"Wrote {folder}")


@app.command("import")
def import_(
    sources: Annotated[
        list[str], Argument(metavar="SOURCE...", help="A project or case folder, workbooks, CSV and map files.")
    ],
    output: Annotated[Path, Option("--output", "-o", metavar="FILE.ndp", help="The project file to write.")],
    replace_rows: Annotated[
        bool, Option("--replace", help="New rows replace a table's own, and are not added.")
    ] = False,
    decimal_mark: Annotated[
        Literal[".", ","] | None, Option(help="Of numbers such as 12,500, where their column does not tell.")
    ] = None,
    crs: Annotated[str | None, Option(metavar="EPSG:N", help="Of projected coordinates that name none.")] = None,
) -> None:
    """Make a project file from tables and maps."""
    choices = Choices(replaced=frozenset(TABLES if replace_rows else ()), decimal_mark=decimal_mark, crs=crs)
    with console(errors=True).status("") as status, listening(lambda text: status.update(Text(text))):
        project = load_sources(sources, STUDY_SETTINGS, choices)
    findings = check_project(project)
    # Settings and supply may still be missing from a project in the making, but its cells must be readable.
    raise_if_blocked(finding for finding in findings if finding.severity == "error" and finding.row is not None)
    print_findings([replace(finding, severity="warning") for finding in findings])
    print_findings(save_project(project, output, keep_inputs=True).warnings)
    rows = sum(len(table.rows) for table in project.tables.values())
    say(f"Wrote {output}, with {counted(rows, 'row')} and {counted(len(project.layers), 'map layer')}")


@app.command()
def template(
    study: StudyName,
    file: Annotated[Path, Argument(metavar="FILE.xlsx", help="A new workbook.")],
) -> None:
    """Write a workbook to fill in for a study."""
    if file.exists():
        raise InputError(f"{file}: exists, and was left as it is. Choose a new name.")
    write_template(study_named(study), file)
    say(f"Wrote {file}")


@app.command()
def check(source: ProjectName, study: Annotated[str | None, Argument(help=STUDY_HELP)] = None) -> None:
    """List every problem in the input, without solving."""
    chosen = study_named(study) if study else None
    project = netdesign.load(source)
    findings = check_project(project, chosen)
    for each in [chosen] if chosen else studies_in(project):
        if not any(finding.severity == "error" for finding in findings):
            inputs = each.inputs(project)
            say("\n  ".join([f"{each.name}:", *inputs.describe()]))
            findings += [] if any(finding.blocks for finding in findings) else each.open(inputs).obstacles()
    print_findings(findings, len(findings))
    errors = sum(finding.blocks for finding in findings)
    say(
        f"{counted(errors, 'error')}, {counted(len(findings) - errors, 'warning')}."
        if findings
        else "No problems found."
    )
    try:
        raise_if_blocked(findings)
    except NetdesignError as error:
        raise typer.Exit(error.exit_status) from None


@app.command()
def solve(
    source: ProjectName,
    study: StudyName,
    objective: options.Objective = None,
    changes: options.Changes = None,
    scenario: options.ScenarioName = None,
    method: options.Method = "auto",
    time_limit: options.TimeLimit = None,
    iterations: options.Iterations = None,
    parameters: options.Parameters = None,
    seed: options.Seed = 0,
    json: options.ResultFile = None,
    maps: options.Maps = None,
    save: Annotated[bool, Option("--save", help="Keep the run in the .ndp file.")] = False,
    follow_up: Annotated[bool, Option("--follow-up", help=_FOLLOW_UP_HELP)] = False,
) -> None:
    """Run a study and print its plan. Ctrl-C keeps the best plan so far."""
    request = options.request_of(study, objective, changes, scenario, method, time_limit, seed, iterations, parameters)
    project = netdesign.load(source)
    options.check_targets(source, json, maps, save)
    findings = request.findings(project)
    raise_if_blocked(findings)
    # What the study does not obey is among the run's notes, which follow.
    print_findings([f for f in findings if not is_unobeyed_note(f.message)], MOST_WARNINGS_BEFORE_SOLVING)
    run = solve_with_progress(project, request)
    if follow_up and not run.stopped and (further := request.following(run)):
        run = solve_with_progress(project, further)
    elif follow_up and not run.stopped:
        print_findings([Finding("this plan has nothing to follow up.", "--follow-up", "warning")])
    run = project.with_run(run).runs[-1]  # Under a name that is free.
    writers: list[tuple[object, Callable[[], None]]] = []
    if save:
        writers.append((source, partial(update_project, Path(source), netdesign.load, lambda now: now.with_run(run))))
    if json:
        writers.append((json, partial(write_result, run, json)))
    writers += [(path, partial(export_map, project, path, run)) for path in maps or ()]
    written, failures = [], list[Finding]()
    for name, write in writers:
        try:
            write()
            written.append(name)
        except InputError as error:
            failures += error.findings
    print_run(run)
    for name in written:
        say(f"Wrote {name}")
    raise_if_blocked(failures)


@app.command()
def export(
    source: ProjectName,
    file: Annotated[Path, Argument(help="Its ending picks the format. With none, a new case folder.")],
    run: Annotated[str | None, Option(metavar="NAME", help="The run, if not the one on show.")] = None,
    plan: Annotated[int | None, Option(metavar="N", help="The plan of a Pareto front, from 1.")] = None,
    product: Annotated[str | None, Option(metavar="ID", help="Show this product alone.")] = None,
    day: Annotated[int | None, Option(metavar="N", help="Show this day alone.")] = None,
    chart: Annotated[str | None, Option(metavar="NAME", help="Draw this page of charts, and not the map.")] = None,
    report: Annotated[bool, Option("--report", help="Write a report: PDF, HTML or Word.")] = False,
    paper: Annotated[Paper, Option(help="Of a map.")] = USUAL_PAGE.paper,
    dpi: Annotated[int, Option(min=DPI_RANGE[0], max=DPI_RANGE[1], help="Of a map.")] = USUAL_PAGE.dpi,
    title: Annotated[str | None, Option(help="Of a map, if not the project's name.")] = None,
    inset: Annotated[bool, Option("--inset", help="Add a small map of the country.")] = False,
    grey: Annotated[bool, Option("--grey", help="Draw the map in greys.")] = False,
    hide: Annotated[list[str] | None, Option(metavar="LAYER", help="Leave this layer off the map.")] = None,
    language: Annotated[
        str, Option(metavar=f"<{'|'.join(language_codes())}>", help="Of a map, a chart or a report.")
    ] = "en",
    digits: Annotated[Digits | None, Option(help="Of Persian text, if not Persian digits.")] = None,
) -> None:
    """Write a map, a report, a chart, a workbook, a GIS file, a result file or a case folder."""
    index, wanted = None if plan is None else plan - 1, Language.of(language, digits)
    project = netdesign.load(source)
    if file.suffix.lower() == ".xlsx":
        check_writable(file, other_than=Path(source))
    chosen, page = run_named(project, run) if run else None, Page(paper, dpi, title, inset, grey, frozenset(hide or ()))
    notes = export_file(
        project, file, chosen, index, Focus(product, day), chart, page, is_report=report, language=wanted
    )
    print_findings([note for note in notes if isinstance(note, Finding)])
    say("\n".join([f"Wrote {file}", *(note for note in notes if isinstance(note, str))]))


for _command in (
    *(deciding.scenario, deciding.diff, deciding.adopt, deciding.sweep),
    *(judging.today, judging.failures, researching.compare, researching.model),
):
    app.command()(_command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows code page cannot hold every name.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app()
    except NetdesignError as error:
        print_findings(error.findings)
        sys.exit(error.exit_status)
