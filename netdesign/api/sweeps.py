"""A sweep, made to its end, as a DataFrame."""

import time
from collections.abc import Iterable, Mapping
from contextlib import closing

import pandas as pd

from netdesign.errors import InputError, NetdesignError
from netdesign.project.cells import UnusableValue, plain
from netdesign.project.fields import as_text
from netdesign.project.model import Project
from netdesign.runs.executors import LocalExecutor
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request
from netdesign.runs.sweep import Sweep

_POLL_SECONDS = 0.02
_NUMBERS = ("bound", "gap", "seconds")


def sweep_frame(project: Project, request: Request, vary: Mapping[str, Iterable[object]], jobs: int) -> pd.DataFrame:
    if not isinstance(vary, Mapping) or not 1 <= len(vary) <= 2:
        raise InputError("A sweep varies one or two things. Give vary as a dict, with a list of values for each.")
    if jobs < 1:
        raise InputError(f"jobs is {jobs}. Give a whole number above 0.")
    sweep = Sweep(project, request, [(key, _texts(key, values)) for key, values in vary.items()])
    sweep.check()
    if jobs == 1:
        _run_here(sweep)
    else:
        _run_in_processes(sweep, int(jobs))
    return _frame(sweep)


def _texts(key: str, values: Iterable[object]) -> list[str]:
    try:
        texts = (
            [as_text(plain(v)) for v in values] if isinstance(values, Iterable) and not isinstance(values, str) else []
        )
    except UnusableValue as error:
        raise InputError(f"{key}: {error}") from None
    if not texts:
        raise InputError(f"{key} needs a list of values, such as [1, 2].")
    return texts


def _run_here(sweep: Sweep) -> None:
    for job in sweep.waiting:
        try:
            sweep.record(job, solve_request(sweep.project, job.request))
        except NetdesignError as error:
            sweep.record(job, error)


def _run_in_processes(sweep: Sweep, count: int) -> None:
    with closing(LocalExecutor(sweep, count)) as executor:
        while sweep.waiting:
            for job, result in executor.poll():
                sweep.record(job, result)
            time.sleep(_POLL_SECONDS)


def _frame(sweep: Sweep) -> pd.DataFrame:
    runs = sweep.runs()
    columns = {key: pd.Series([run["values"][key] for run in runs]) for key in sweep.axes}
    columns["status"] = pd.Series([run["status"] for run in runs])
    for name in sweep.study.objective_names:
        columns[name] = pd.Series([run.get("objectives", {}).get(name) for run in runs], dtype=float)
    columns |= {name: pd.Series([run.get(name) for run in runs], dtype=float) for name in _NUMBERS}
    columns["sites"] = pd.Series([list(run.get("sites", ())) for run in runs])
    columns["pipelines"] = pd.Series([list(map(tuple, run.get("pipelines", ()))) for run in runs])
    columns["design_changes"] = pd.Series([run.get("design_changes", False) for run in runs])
    columns["error"] = pd.Series([str(run["error"]) if "error" in run else None for run in runs])
    return pd.DataFrame(columns)
