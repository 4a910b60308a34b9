"""The arguments and options that several commands take."""

from dataclasses import replace
from typing import Annotated

from typer import Argument, Option

from netdesign.runs.request import Request, make_request
from netdesign.studies.catalog import STUDIES

STUDY_HELP = f"One of: {', '.join(STUDIES)}."
ProjectName = Annotated[
    str, Argument(metavar="PROJECT", help="A .ndp file, a case folder, a workbook or example:NAME.")
]
StudyName = Annotated[str, Argument(metavar="STUDY", help=STUDY_HELP)]
Objective = Annotated[str | None, Option(help="One objective, a list such as risk,cost, compromise or pareto.")]
Changes = Annotated[list[str] | None, Option("--set", metavar="KEY=VALUE", help="Change a setting for this run.")]
ScenarioName = Annotated[str | None, Option(metavar="NAME", help="Make this scenario's changes first.")]
Method = Annotated[str, Option(help="auto, search or exact.")]
TimeLimit = Annotated[float, Option(metavar="SECONDS", help="For the whole solve.")]
Seed = Annotated[int, Option(help="Of the search.")]


def request_of(
    study: str,
    objective: str | None,
    changes: list[str] | None,
    scenario: str | None,
    method: str,
    time_limit: float,
    seed: int,
) -> Request:
    settings = {key.strip(): value for key, _, value in (change.partition("=") for change in changes or ())}
    return replace(make_request(study, objective, settings, method, time_limit, seed), scenario=scenario)
