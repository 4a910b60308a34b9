"""The commands that compare methods, and hand the exact models to other solvers."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import netdesign
from netdesign.cli import batches, options
from netdesign.cli.printing import print_grid, say
from netdesign.errors import NoPlanError
from netdesign.exporting import writers
from netdesign.project.fields import split_list
from netdesign.runs.method_comparison import MethodComparison
from netdesign.runs.model_export import export_model
from netdesign.solving.fronts import HYPERVOLUME
from netdesign.text import readable

_Methods = Annotated[
    list[str] | None,
    Option(metavar="A,B@SECONDS", help="The methods, each with its own time limit if you like. All but exact if none."),
]


def compare(
    source: options.ProjectName,
    study: options.StudyName,
    methods: _Methods = None,
    runs: Annotated[int, Option(metavar="N", min=1, help="Of each method, with one seed after another.")] = 10,
    objective: options.Objective = None,
    changes: options.Changes = None,
    scenario: options.ScenarioName = None,
    time_limit: options.TimeLimit = None,
    iterations: options.Iterations = None,
    parameters: options.Parameters = None,
    seed: options.Seed = 0,
    jobs: batches.Jobs = None,
    scheduler: batches.Scheduler = None,
    json: batches.Json = None,
    chart: batches.Chart = None,
) -> None:
    """Run several methods with several seeds, and test which is best."""
    request = options.request_of(study, objective, changes, scenario, "auto", time_limit, seed, iterations)
    project = netdesign.load(source)
    work = MethodComparison(project, request, split_list(",".join(methods or ())), runs, options.pairs(parameters))
    batches.work_through(work, source, jobs, scheduler, json, chart)
    document = work.document()
    for error in dict.fromkeys(f"{run['values']['method']}: {run['error']}" for run in work.runs() if "error" in run):
        say(error, "yellow", errors=True)
    if not document["measure"]:
        raise NoPlanError("No run of the comparison gave a plan.")
    _print_statistics(document)
    if chart:
        writers.write_methods_chart(document, str(project.setting("name")), chart)
    for path in filter(None, (json, chart)):
        say(f"Wrote {path}")


def _print_statistics(document: Mapping[str, Any]) -> None:
    rows, measure = document["methods"], document["measure"]
    side = "below" if measure == HYPERVOLUME else "above"
    forms = {
        "best": ("best", readable),
        "mean": ("mean", readable),
        "deviation": ("deviation", readable),
        f"% {side} best": ("per_cent_from_best", "{:.3f}".format),
        "seconds": ("seconds", "{:.1f}".format),
        "p": ("p_value", "{:.3f}".format),
    }
    say(f"By {measure}", "bold")
    grid = [["method", "with a plan", *forms]]
    for row in rows:
        cells = ("" if row.get(key) is None else show(row[key]) for key, show in forms.values())
        grid.append([row["method"], f"{row['with_plan']} of {row['runs']}", *cells])
    print_grid(grid)
    if len(document["objectives"]) > 1:
        means = {row["method"]: row["objectives"] | row["front"] for row in rows if row["with_plan"]}
        of_fronts = ", with each front's least objectives" if measure == HYPERVOLUME else ""
        say(f"\nMeans of the runs{of_fronts}", "bold")
        headings = [key.replace("_", " ") for key in next(iter(means.values()))]
        print_grid([["method", *headings], *([name, *map(readable, own.values())] for name, own in means.items())])
    if len(rows) > 1:
        say(f"\n{document['verdict']}")
        say("p is from the Mann-Whitney test against the first method, with Holm's correction.", "dim")


def model(
    source: options.ProjectName,
    study: options.StudyName,
    file: Annotated[Path, Argument(metavar="FILE", help="It ends in .mps or .lp.")],
    objective: Annotated[str | None, Option(help="The one to minimise.")] = None,
    limits: Annotated[
        list[str] | None, Option("--limit", metavar="OBJECTIVE=MOST", help="Hold another objective to this.")
    ] = None,
    changes: options.Changes = None,
    scenario: options.ScenarioName = None,
) -> None:
    """Write a study's exact model for another solver."""
    request = options.request_of(study, objective, changes, scenario, "exact", None, 0)
    about = export_model(netdesign.load(source), request, file, options.pairs(limits))
    say(f"Wrote {file}\n{about}")
