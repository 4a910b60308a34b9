"""A study run for each value of one or two settings or scaled columns, and what the runs have in common."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from netdesign.analysis.figures import figures_of
from netdesign.errors import InputError
from netdesign.messages import (
    joined,
    msg,
    numeral,
)
from netdesign.project.fields import as_text, split_list
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.project.scenario import Change, parse_change
from netdesign.project.schema import TABLES
from netdesign.runs.batch import MOST_RUNS, Batch, Job, Outcome
from netdesign.runs.request import Request
from netdesign.solving.objectives import PARETO
from netdesign.studies.catalog import STUDY_SETTINGS
from netdesign.text import headed, labelled, listing

Axis = tuple[str, Sequence[str]]  # What is varied, and its values as they are typed.


def parse_axis(text: str) -> Axis:
    """KEY=V1,V2."""
    key, _, values = (part.strip() for part in text.rpartition("="))
    if not key or not split_list(values):
        raise InputError(
            msg('"{text}" gives no values. Write it as alpha=0.2,0.4 or demand.quantity=1,1.2,1.4.', text=text)
        )
    return key, split_list(values)


def _changes_along(study: str, key: str, values: Sequence[str]) -> list[Change]:
    """The values of a table's column are factors."""
    is_column = key.replace("[", ".").partition(".")[0] in TABLES
    target = f"{study}.{key}" if f"{study}.{key}" in STUDY_SETTINGS and key != "days" else key
    changes = (parse_change(f"{target}{'*' if is_column else '='}{value}", STUDY_SETTINGS) for value in values)
    return list({change.value: change for change in changes}.values())


class Sweep(Batch):
    title, needs = "sweep", "vary"

    def __init__(self, project: Project, request: Request, axes: Sequence[Axis | str]) -> None:
        super().__init__(project, request.study)
        parsed = (parse_axis(axis) if isinstance(axis, str) else axis for axis in axes)
        self.axes = {key: _changes_along(request.study, key, values) for key, values in parsed}
        if not 1 <= len(self.axes) <= 2 or len(self.axes) < len(axes):
            raise InputError(msg("A sweep varies one or two different things. Name each with --vary."))
        if len(grid := list(product(*self.axes.values()))) > MOST_RUNS:
            raise InputError(
                msg(
                    "A sweep makes up to {most_runs:,} runs, and this has {grid:,}. Give fewer values.",
                    most_runs=MOST_RUNS,
                    grid=len(grid),
                )
            )
        for changes in grid:
            own = replace(request, changes=changes)
            inputs = self.study.inputs(own.applied(project))
            if PARETO in str(inputs.settings["objective"]).lower():
                raise InputError(msg("A sweep needs one plan from each run. Choose another objective than pareto."))
            self.jobs.append(Job.of({key: c.value for key, c in zip(self.axes, changes, strict=True)}, own, inputs))

    def outcome_of(self, run: Run) -> Outcome:
        plan = run.plans[0]
        design = self.study.design(plan)
        return {
            "objectives": plan.objectives,
            "bound": plan.bound,
            "figures": figures_of(run, plan),
            "sites": sorted(design.sites),
            "pipelines": sorted(map(list, design.pipelines)),
        }

    def runs(self) -> list[Outcome]:
        """Those that have ended. A design changes against the run before it along the first axis."""
        runs, last = super().runs(), dict[str, Any]()
        for run in runs:
            series = str([*run["values"].values()][1:])
            if "sites" in run:
                design = run["sites"], run["pipelines"]
                run["design_changes"], last[series] = last.get(series, design) != design, design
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


def findings_in_words(document: Mapping[str, Any]) -> tuple[list[str], list[str]]:
    """What the plans choose, and why some runs have none."""
    chosen = [(row["site"], row["runs"]) for row in document["sites"]]
    chosen += [(joined(" – ", [row["from"], row["to"]]), row["runs"]) for row in document["pipelines"]]
    groups = {
        msg("In every plan"): [name for name, runs in chosen if runs == document["plans"]],
        msg("In some"): [headed(name, numeral(runs, "d")) for name, runs in chosen if runs < document["plans"]],
    }
    failed = [(run["values"].items(), run["error"]) for run in document["runs"] if "error" in run]
    return (
        [msg("{sentence}.", sentence=labelled(title, listing(names, 40))) for title, names in groups.items() if names],
        [labelled(", ".join(f"{key}={as_text(value)}" for key, value in values), error) for values, error in failed],
    )
