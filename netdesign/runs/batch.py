"""Runs that an executor makes one by one, and whose outcomes are kept in a file, so that the work can resume."""

import json
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

from netdesign.errors import InfeasibleError, InputError, NetdesignError, raise_if_blocked
from netdesign.files import read_bytes, write_text
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.request import Request
from netdesign.studies.catalog import study_named

MOST_RUNS = 2000
Outcome = dict[str, Any]


@dataclass(frozen=True)
class Job:
    values: dict[str, Any]
    request: Request
    key: str  # Equal for runs with the same inputs and options.

    @classmethod
    def of(cls, values: dict[str, Any], request: Request, inputs: Inputs) -> "Job":
        options = (inputs.settings["objective"], request.method, request.seconds, request.seed)
        rare = filter(None, (request.iterations, sorted(request.parameters.items())))
        return cls(values, request, " ".join(map(str, (inputs.fingerprint()[:24], *options, *rare))))


class Batch(ABC):
    title: ClassVar[str]
    needs: ClassVar[str]  # A field of its file that no other kind of batch has.

    def __init__(self, project: Project, study: str) -> None:
        self.project, self.study = replace(project, runs=()), study_named(study)
        self.jobs: list[Job] = []
        self.outcomes: dict[str, Outcome] = {}

    @abstractmethod
    def outcome_of(self, run: Run) -> Outcome: ...

    @abstractmethod
    def document(self) -> dict[str, Any]:
        """With `runs`."""

    def check(self) -> None:
        """For faults that the first run and the last share, and so probably all."""
        first, last = (job.request.findings(self.project) for job in (self.jobs[0], self.jobs[-1]))
        raise_if_blocked(finding for finding in first if finding.severity == "error" and finding in last)

    @property
    def waiting(self) -> list[Job]:
        return list({job.key: job for job in self.jobs if job.key not in self.outcomes}.values())

    def record(self, job: Job, result: Run | NetdesignError) -> None:
        if isinstance(result, NetdesignError):
            outcome = {
                "status": "infeasible" if isinstance(result, InfeasibleError) else "failed",
                "error": result.text,
            }
        else:
            outcome = {name: getattr(result, name) for name in ("status", "gap", "seconds")} | self.outcome_of(result)
        self.outcomes[job.key] = outcome

    def runs(self) -> list[Outcome]:
        """Those that have ended."""
        ended = (job for job in self.jobs if job.key in self.outcomes)
        return [{"values": job.values, "key": job.key, **self.outcomes[job.key]} for job in ended]

    def save(self, path: Path) -> None:
        write_text(path, json.dumps(self.document(), indent=1) + "\n")

    def resume(self, path: Path) -> None:
        """With the file's runs that had these inputs and options. Failed ones are made again."""
        try:
            document = json.loads(read_bytes(path))
            if self.needs not in document:
                raise KeyError(self.needs)
            earlier = {run["key"]: run for run in document["runs"] if run["status"] != "failed"}
        except (KeyError, RecursionError, TypeError, ValueError) as error:
            message = f"{path}: is no {self.title}'s file, and was left as it is. Choose another name."
            raise InputError(message) from error
        for job in (job for job in self.jobs if job.key in earlier):
            self.outcomes[job.key] = {name: value for name, value in earlier[job.key].items() if name != "values"}
