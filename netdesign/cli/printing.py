"""What the commands print. Users' text is never read as markup."""

from collections.abc import Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from netdesign.errors import Finding
from netdesign.presentation.captions import describe_run, run_notes
from netdesign.presentation.headline import objective_figures
from netdesign.presentation.scene import show
from netdesign.project.run import Run
from netdesign.solving.objectives import COMPROMISE
from netdesign.text import readable
from netdesign.views.results import ResultTable
from netdesign.views.risk_layer import CAVEAT

MOST_FINDINGS = 200
MOST_WARNINGS_BEFORE_SOLVING = 10
_MOST_ROWS = 25
_PIPED_WIDTH = 160
_STYLES = {"error": "red", "infeasible": "red", "warning": "yellow"}


def console(*, errors: bool = False) -> Console:
    found = Console(stderr=errors, markup=False, highlight=False, emoji=False)
    if not found.is_terminal:
        found.width = _PIPED_WIDTH
    return found


def say(text: str, style: str = "", *, errors: bool = False) -> None:
    console(errors=errors).print(Text(_printable(text), style), soft_wrap=True)


def _printable(text: str) -> str:
    """A terminal would obey the control codes in a name."""
    return "".join("\ufffd" if c != "\n" and (c < " " or "\x7f" <= c < "\xa0") else c for c in text)


def print_findings(findings: Sequence[Finding], most: int = MOST_FINDINGS) -> None:
    for finding in findings[:most]:
        say(f"{'' if finding.blocks else 'Warning: '}{finding}", _STYLES[finding.severity], errors=True)
    if len(findings) > most:
        say(f"… and {len(findings) - most:,} more. `netdesign check` lists them all.", errors=True)


def print_run(run: Run) -> None:
    shown = show(run)
    say(str(run.settings["name"]), "bold")
    say(f"{describe_run(run)} · {run.seconds:.1f} s\n", "green" if run.status == "optimal" else "")
    lines = [(f.label, f"{f.value} {f.unit}") for f in objective_figures(run, shown.plan, in_full=True)]
    lines += [(f.label, f"{f.value} {f.unit}") for f in shown.presentation.headline if f.label not in dict(lines)]
    if run.criterion is not None:
        lines.append(("Criterion", readable(run.criterion)))
    if shown.plan.bound:
        bounded = "criterion" if run.objective == COMPROMISE else run.objective.split(",")[-1]
        lines.append(("Lower bound", f"{readable(shown.plan.bound)} on the {bounded}"))
    width = max(12, *(len(label) for label, _ in lines))
    for label, value in lines:
        say(f"  {label:<{width}}  {value}".rstrip())
    for table in shown.presentation.tables:
        if table.in_summary and table.rows:
            print_table(table, run)
    for note in [*run_notes(run), CAVEAT] if shown.has_road_risk else run_notes(run):
        say(note, "dim")


def print_table(table: ResultTable, run: Run, most_rows: int | None = _MOST_ROWS) -> None:
    say(f"\n{table.title}", "bold")
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, header_style="dim", collapse_padding=True)
    for column in table.columns:
        heading = Text(_printable(f"{column.title}\n{column.unit}".strip()))
        grid.add_column(heading, justify="right" if column.is_numeric else "left", overflow="fold")
    for row in table.rows[:most_rows]:
        grid.add_row(*(Text(_printable(column.show(row[column.key], run))) for column in table.columns))
    console().print(grid)
    if most_rows and len(table.rows) > most_rows:
        say(f"… and {len(table.rows) - most_rows:,} more rows, which --json writes.", "dim")


def print_grid(rows: Sequence[Sequence[str]]) -> None:
    """Under a row of headings, with all columns but the first set to the right."""
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, header_style="dim")
    for place, heading in enumerate(rows[0]):
        grid.add_column(Text(_printable(heading)), justify="right" if place else "left", overflow="fold")
    for row in rows[1:]:
        grid.add_row(*(Text(_printable(cell)) for cell in row))
    console().print(grid)
