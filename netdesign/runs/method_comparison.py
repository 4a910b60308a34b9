"""Several methods, each run with several seeds, and how they compare."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from netdesign.errors import Finding, InputError
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.batch import MOST_RUNS, Batch, Job, Outcome
from netdesign.runs.method_statistics import method_statistics
from netdesign.runs.request import Request, make_request
from netdesign.solving.objectives import parse_objective
from netdesign.text import listing


class MethodComparison(Batch):
    """An entrant is a method, or METHOD@SECONDS for one with a time limit of its own."""

    title, needs = "comparison", "methods"

    def __init__(
        self, project: Project, request: Request, entrants: Sequence[str], runs: int, parameters: Mapping[str, str]
    ) -> None:
        super().__init__(project, request.study)
        self._entrants = list(dict.fromkeys(entrants or (name for name in self.study.methods if name != "exact")))
        if not 1 <= runs * len(self._entrants) <= MOST_RUNS:
            raise InputError(f"A comparison makes from 1 to {MOST_RUNS:,} runs. Change --methods or --runs.")
        self._inputs = self.study.inputs(request.applied(project))
        requests = {entrant: self._request_of(entrant, request, parameters) for entrant in self._entrants}
        taken = {key for entrant in requests for key in self._own_parameters(entrant.partition("@")[0], parameters)}
        if untaken := [key for key in parameters if key not in taken]:
            raise InputError(f"None of these methods has the parameter {listing(untaken, joiner='or')}. Leave it out.")
        # Seed by seed, so that an interrupted comparison has as many runs of each method.
        for seed in range(request.seed, request.seed + runs):
            for entrant, own in requests.items():
                self.jobs.append(Job.of({"method": entrant, "seed": seed}, replace(own, seed=seed), self._inputs))

    def _own_parameters(self, method: str, parameters: Mapping[str, str]) -> list[str]:
        """NAME is for each method that has it, and METHOD.NAME for that one, which then counts last."""
        published = self.study.published_method(method)
        shared = [key for key in parameters if published and key.casefold() in published.parameters]
        return shared + [key for key in parameters if key.startswith(f"{method}.")]

    def _request_of(self, entrant: str, request: Request, parameters: Mapping[str, str]) -> Request:
        method, has_limit, seconds = entrant.partition("@")
        try:
            limit = float(seconds) if has_limit else request.time_limit
        except ValueError:
            raise InputError(
                [Finding(f'"{seconds}" is no number of seconds. Write {method}@10.', "--methods")]
            ) from None
        mine = {key.removeprefix(f"{method}."): parameters[key] for key in self._own_parameters(method, parameters)}
        own = make_request(request.study, method=method, time_limit=limit, parameters=mine)
        return replace(request, method=method, time_limit=own.time_limit, parameters=own.parameters, is_traced=True)

    def outcome_of(self, run: Run) -> Outcome:
        return {
            "parameters": run.parameters,
            "points": [list(plan.objectives.values()) for plan in run.plans],
            "front": run.front,
            "trace": [{"seconds": moment.seconds, "points": moment.points} for moment in run.trace],
        }

    def document(self) -> dict[str, Any]:
        objectives, runs = self.study.objective_names, self.runs()
        wanted = parse_objective(self._inputs.settings["objective"], objectives)
        return {
            "study": self.study.name,
            "objective": ",".join(wanted),
            "objectives": list(objectives),
            "complete": not self.waiting,
            **method_statistics(runs, self._entrants, objectives, wanted),
        }
