"""The arguments and options that several commands take."""

from dataclasses import replace
from typing import Annotated

from typer import Argument, Option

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
