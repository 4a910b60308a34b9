"""What should not change a plan: running it again, the order of the rows, and a vehicle that nobody needs."""

import random
import statistics
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import netdesign
from netdesign.solving.budget import usable_cores

from .harness import CASES, Bench, Row

_CASES = ("hubs-100", "routing-90", "distribution-30", "dispatch-600", "shipping-20")
_ITERATIONS, _SEEDS = 2000, range(4)
_DEARER = 100


def _reordered(project: netdesign.Project) -> netdesign.Project:
    for name in project.tables:
        project = project.with_rows(name, random.Random(0).sample(rows := list(project.rows(name)), len(rows)))
    return project


def _with_spare_vehicle(project: netdesign.Project) -> netdesign.Project:
    """A copy of the last, at a price that no plan would pay."""
    *_, last = rows = project.rows("vehicles")
    prices = {name: _DEARER * (1 + float(last.get(name, 0))) for name in ("fixed_cost", "cost_per_km")}
    return project.with_rows("vehicles", [*rows, {**last, **prices, "id": "spare", "count": 1}])


def _solve(project: netdesign.Project, study: str, seed: int) -> netdesign.Plan:
    return netdesign.solve(project, study, iterations=_ITERATIONS, seed=seed).plans[0]


def steadiness(bench: Bench) -> Iterator[Row]:
    with ThreadPoolExecutor(usable_cores()) as threads:
        for name in _CASES:
            project, study = netdesign.load(CASES[name]), name.partition("-")[0]
            *plans, again = threads.map(partial(_solve, project, study), [*_SEEDS, _SEEDS[0]])
            costs, is_same = [plan.objectives["cost"] for plan in plans], again == plans[0]
            noise, changed = max(costs) / min(costs) - 1, {"rows reordered": _reordered(project)}
            changed |= {"a spare vehicle": _with_spare_vehicle(project)} if project.rows("vehicles") else {}
            shifts = {}
            for change, other in changed.items():
                others = [plan.objectives["cost"] for plan in threads.map(partial(_solve, other, study), _SEEDS)]
                shifts[change] = statistics.mean(others) / statistics.mean(costs) - 1
            measured = [f"{'the same' if is_same else 'another'} plan again", f"seeds span {noise:.3%}"]
            measured += [f"{change} {shift:+.3%}" for change, shift in shifts.items()]
            is_met = is_same and max(shifts.values()) <= noise + 1e-9
            yield Row(name, "the same plan; means within the seeds' span", "; ".join(measured), is_met)
