"""The arguments and options that several commands take."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from netdesign.errors import InputError
from netdesign.exporting.formats import check_map_ending
from netdesign.files import check_writable
from netdesign.runs.request import USUAL_TIME_LIMIT, Request, make_request
from netdesign.studies.catalog import STUDIES

STUDY_HELP = f"One of: {', '.join(STUDIES)}."
_OWN_METHODS = "; ".join(
    f"{', '.join(own)} ({study.name})"
    for study in STUDIES.values()
    if (own := [name for name in study.methods if name not in ("auto", "search", "exact")])
)
ProjectName = Annotated[
    str, Argument(metavar="PROJECT", help="A .ndp file, a case folder, a workbook or example:NAME.")
]
StudyName = Annotated[str, Argument(metavar="STUDY", help=STUDY_HELP)]
Objective = Annotated[str | None, Option(help="One objective, a list such as risk,cost, compromise or pareto.")]
Changes = Annotated[list[str] | None, Option("--set", metavar="KEY=VALUE", help="Change a setting for this run.")]
ScenarioName = Annotated[str | None, Option(metavar="NAME", help="Make this scenario's changes first.")]
Method = Annotated[str, Option(help=f"auto, search or exact; or one of a study's own: {_OWN_METHODS}.")]
TimeLimit = Annotated[
    float | None,
    Option(metavar="SECONDS", help=f"For the whole solve: {USUAL_TIME_LIMIT:g}, unless something else ends the run."),
]
Iterations = Annotated[int | None, Option(metavar="N", help="End after so many, with the same plan every time.")]
Parameters = Annotated[
    list[str] | None, Option("--parameter", metavar="NAME=VALUE", help="Change a published method's parameter.")
]
Seed = Annotated[int, Option(help="Of the search.")]
ResultFile = Annotated[Path | None, Option(metavar="FILE", help="Write the result file.")]
Maps = Annotated[list[Path] | None, Option("--map", metavar="FILE", help="Write a map: HTML, PNG, SVG or PDF.")]
PlanNumber = Annotated[int, Option(metavar="N", min=1, help="The plan of a Pareto front.")]


def check_targets(source: str, json: Path | None, maps: list[Path] | None, save: bool) -> None:
    if save and Path(source).suffix.lower() != ".ndp":
        raise InputError(f"Saving needs a .ndp file. Make one first: netdesign import {source} -o FILE.ndp")
    for path in maps or ():
        check_map_ending(path)
    for path in filter(None, [json, *(maps or ())]):
        check_writable(path, other_than=Path(source))


def pairs(written: list[str] | None) -> dict[str, str]:
    return {key.strip(): value for key, _, value in (pair.partition("=") for pair in written or ())}


def request_of(
    study: str,
    objective: str | None,
    changes: list[str] | None,
    scenario: str | None,
    method: str,
    time_limit: float | None,
    seed: int,
    iterations: int | None = None,
    parameters: list[str] | None = None,
) -> Request:
    request = make_request(study, objective, pairs(changes), method, time_limit, seed, iterations, pairs(parameters))
    return replace(request, scenario=scenario)
