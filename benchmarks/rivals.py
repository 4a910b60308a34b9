"""Our `auto` in 6 s beside each published method in 60 s, by the real `netdesign compare`."""

import json
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

from netdesign.runs.method_statistics import method_statistics
from netdesign.studies.catalog import STUDIES

from .harness import CASES, Bench, Row

_OUR_SECONDS, _THEIR_SECONDS, _OUR_RUNS = 6, 60, 4
_CONTESTS = (
    ("routing-90", "cost"),
    ("routing-90", "pareto"),
    ("distribution-30", "uncovered,cost"),
    ("distribution-30", "pareto"),
    ("dispatch-600", "cost"),
    ("shipping-20", "cost"),
)


def _runs(bench: Bench, name: str, objective: str, methods: list[str], runs: int) -> list[dict[str, Any]]:
    file, case = bench.scratch / f"{name}-{objective}-{methods[0]}.json", CASES[name]
    options = [f"--methods={','.join(methods)}", f"--runs={runs}", f"--objective={objective}", f"--json={file}"]
    command = [sys.executable, "-m", "netdesign.cli", "compare", str(case), name.partition("-")[0], *options]
    subprocess.run(command, check=True, capture_output=True)
    return json.loads(file.read_text("utf-8"))["runs"]


def published_methods(bench: Bench) -> Iterator[Row]:
    """Each run has one core, ours too."""
    for name, objective in _CONTESTS:
        study, ours = STUDIES[name.partition("-")[0]], f"auto@{_OUR_SECONDS}"
        theirs = [f"{method}@{_THEIR_SECONDS}" for method in study.methods if study.published_method(method)]
        runs = _runs(bench, name, objective, [ours], _OUR_RUNS) + _runs(
            bench, name, objective, theirs, 1 + (len(theirs) == 1)
        )
        result = method_statistics(runs, [ours, *theirs], study.objective_names, objective.split(","))
        sign, form = (-1, "{:.3f}") if objective == "pareto" else (1, "{:,.0f}")
        worst = max(sign * run.get("value", sign * float("inf")) for run in runs[:_OUR_RUNS])
        best = {row["method"].partition("@")[0]: row["best"] for row in result["methods"] if row["method"] != ours}
        figures = "; ".join(
            f"{method} {form.format(value)}" for method, value in {"auto": sign * worst, **best}.items()
        )
        target = f"the worst of {_OUR_RUNS} runs of {_OUR_SECONDS} s beats each rival's {_THEIR_SECONDS} s"
        is_met = all(worst <= sign * value for value in best.values())
        yield Row(f"{name}, {objective}", target, f"{result['measure']}: {figures}", is_met)
