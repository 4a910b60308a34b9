"""A study run for each value of one or two settings or scaled columns, and what the runs have in common."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import Any

from netdesign.errors import InputError, NetdesignError, raise_if_blocked
from netdesign.files import read_bytes, write_text
from netdesign.project.fields import as_text, split_list
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.project.scenario import Change, parse_change
from netdesign.project.schema import TABLES
from netdesign.runs.request import Request
from netdesign.solving.objectives import PARETO
from netdesign.studies.catalog import STUDY_SETTINGS, study_named
from netdesign.studies.figures import figures_of
from netdesign.text import listing

MOST_RUNS = 2000
Outcome = dict[str, Any]


def parse_axis(study: str, text: str) -> tuple[str, list[Change]]:
    """KEY=V1,V2. The values of a table's column are factors."""
    key, _, values = (part.strip() for part in text.rpartition("="))
    if not key or not split_list(values):
        raise InputError(f'"{text}" gives no values. Write it as alpha=0.2,0.4 or demand.quantity=1,1.2,1.4.')
    is_column = key.replace("[", ".").partition(".")[0] in TABLES
    target = f"{study}.{key}" if f"{study}.{key}" in STUDY_SETTINGS else key
    changes = (
        parse_change(f"{target}{'*' if is_column else '='}{value}", STUDY_SETTINGS) for value in split_list(values)
    )
    return key, list({change.value: change for change in changes}.values())


@dataclass(frozen=True)
class Job:
    values: dict[str, Any]
    request: Request
    key: str  # Equal for runs with the same inputs and options.


class Sweep:
    def __init__(self, project: Project, request: Request, axes: Sequence[str]) -> None:
        study = study_named(request.study)
        self.project, self.study, self.axes = (
            replace(project, runs=()),
            study,
            dict(parse_axis(study.name, a) for a in axes),
        )
        if not 1 <= len(self.axes) <= 2 or len(self.axes) < len(axes):
            raise InputError("A sweep varies one or two different things. Name each with --vary.")
        if len(grid := list(product(*self.axes.values()))) > MOST_RUNS:
            raise InputError(f"A sweep makes up to {MOST_RUNS:,} runs, and this has {len(grid):,}. Give fewer values.")
        self.jobs: list[Job] = []
        for changes in grid:
            own = replace(request, changes=changes)
            inputs = study.inputs(own.applied(project))
            if PARETO in str(inputs.settings["objective"]).lower():
                raise InputError("A sweep needs one plan from each run. Choose another objective than pareto.")
            options = (inputs.settings["objective"], own.method, own.time_limit, own.seed)
            values = {key: change.value for key, change in zip(self.axes, changes, strict=True)}
            self.jobs.append(Job(values, own, " ".join(map(str, (inputs.fingerprint()[:24], *options)))))
        self.outcomes: dict[str, Outcome] = {}

    def check(self) -> None:
        """For faults that the first run and the last share, and so probably all."""
        first, last = (job.request.findings(self.project) for job in (self.jobs[0], self.jobs[-1]))
        raise_if_blocked(finding for finding in first if finding.severity == "error" and finding in last)

    @property
    def waiting(self) -> list[Job]:
        return list({job.key: job for job in self.jobs if job.key not in self.outcomes}.values())

    def record(self, job: Job, result: Run | NetdesignError) -> None:
        if isinstance(result, NetdesignError):
            self.outcomes[job.key] = {
                "status": "infeasible" if result.exit_status == 3 else "failed",
                "error": str(result),
            }
            return
        plan = result.plans[0]
        design = self.study.design(plan)
        self.outcomes[job.key] = {
            **{name: getattr(result, name) for name in ("status", "gap", "seconds")},
            "objectives": plan.objectives,
            "bound": plan.bound,
            "figures": figures_of(result, plan),
            "sites": sorted(design.sites),
            "pipelines": sorted(map(list, design.pipelines)),
        }

    def runs(self) -> list[Outcome]:
        """Those that have ended. A design changes against the run before it along the first axis."""
        runs, last = [], dict[str, Any]()
        for job in (job for job in self.jobs if job.key in self.outcomes):
            run, series = (
                {"values": job.values, "key": job.key, **self.outcomes[job.key]},
                str([*job.values.values()][1:]),
            )
            if "sites" in run:
                design = run["sites"], run["pipelines"]
                run["design_changes"], last[series] = last.get(series, design) != design, design
            runs.append(run)
        return runs

    def document(self) -> dict[str, Any]:
        runs = self.runs()
        planned = [run for run in runs if "sites" in run]
        sites = Counter(site for run in planned for site in run["sites"])
        pipelines = Counter(tuple(link) for run in planned for link in run["pipelines"])
        return {
            "study": self.study.name,
            "vary": {key: [change.value for change in changes] for key, changes in self.axes.items()},
            "complete": not self.waiting,
            "runs": runs,
            "plans": len(planned),
            "sites": [{"site": site, "runs": count} for site, count in sites.most_common()],
            "pipelines": [{"from": start, "to": end, "runs": count} for (start, end), count in pipelines.most_common()],
        }

    def save(self, path: Path) -> None:
        write_text(path, json.dumps(self.document(), indent=1) + "\n")

    def resume(self, path: Path) -> None:
        """With the file's runs that had these inputs and options. Failed ones are made again."""
        try:
            earlier = {run["key"]: run for run in json.loads(read_bytes(path))["runs"] if run["status"] != "failed"}
        except (KeyError, RecursionError, TypeError, ValueError) as error:
            raise InputError(f"{path}: is no sweep's file, and was left as it is. Choose another name.") from error
        for job in (job for job in self.jobs if job.key in earlier):
            self.outcomes[job.key] = {name: value for name, value in earlier[job.key].items() if name != "values"}


def findings_in_words(document: Mapping[str, Any]) -> tuple[list[str], list[str]]:
    """What the plans choose, and why some runs have none."""
    chosen = [(row["site"], row["runs"]) for row in document["sites"]]
    chosen += [(f"{row['from']} – {row['to']}", row["runs"]) for row in document["pipelines"]]
    groups = {
        "In every plan": [name for name, runs in chosen if runs == document["plans"]],
        "In some": [f"{name} ({runs})" for name, runs in chosen if runs < document["plans"]],
    }
    failed = [(run["values"].items(), run["error"]) for run in document["runs"] if "error" in run]
    return (
        [f"{title}: {listing(names, 40)}." for title, names in groups.items() if names],
        [f"{', '.join(f'{key}={as_text(value)}' for key, value in values)}: {error}" for values, error in failed],
    )
