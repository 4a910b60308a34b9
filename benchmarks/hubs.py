"""The hubs study's targets."""

import json
import math
import shutil
import time
from collections.abc import Iterator
from pathlib import Path

import netdesign
from netdesign.runs.request import Request
from netdesign.runs.worker import Worker

from .generated import iran_project
from .harness import CASES, Bench, Row
from .public_sets import CAB, best_known, write_cab_case

_MONEY = {"fixed_cost", "build_cost", "unit_cost", "hubs.truck_rate", "hubs.build_per_km"}
_PROOF_SECONDS = {("hubs-iran", "compromise"): 3, ("hubs-18", "cost"): 10}
_ROUNDING = 1e-9  # Reference values have ten digits.


def _in_other_money(case: Path, factor: float, folder: Path) -> Path:
    project = netdesign.load(case)
    project = project.with_settings({k: float(v) * factor for k, v in project.settings.items() if k in _MONEY})
    for name in ("sites", "pipelines"):
        rows = ({k: float(v) * factor if k in _MONEY else v for k, v in row.items()} for row in project.rows(name))
        project = project.with_rows(name, rows)
    shutil.rmtree(folder, ignore_errors=True)
    netdesign.export(project, folder)
    return folder


def proven_cases(bench: Bench) -> Iterator[Row]:
    for case in [CASES[name] for name in sorted(CASES) if name.startswith("hubs-")]:
        for entry in json.loads((case / "expected.json").read_text("utf-8")):
            if not entry["proven"]:
                continue
            options = ["--objective", entry["objective"], *(f"--set={change}" for change in entry["set"])]
            seconds, is_right = [], True
            for factor in (1, 1e-9, 1e6):
                folder = case if factor == 1 else _in_other_money(case, factor, bench.scratch / "money")
                solved = bench.solve(folder, *options)
                seconds.append(solved.result["seconds"])
                is_right &= solved.is_proven and bench.is_accepted(folder, *entry["set"])
                for name, value in entry["objectives"].items():
                    is_right &= math.isclose(
                        solved.objectives[name], value * (factor if name == "cost" else 1), rel_tol=1e-7
                    )
            limit = _PROOF_SECONDS.get((case.name, entry["objective"]), 60)
            name = ", ".join([case.name, entry["objective"], *entry["set"]])
            measured = f"{'same values' if is_right else 'WRONG'}, in {min(seconds):.1f} to {max(seconds):.1f} s"
            yield Row(
                name, f"proven in {limit} s, in three units of money", measured, is_right and max(seconds) <= limit
            )


def hundred_sites(bench: Bench) -> Iterator[Row]:
    case = CASES["hubs-100"]
    reference = json.loads((case / "expected.json").read_text("utf-8"))[0]["objectives"]["cost"]
    for seed in range(3):
        cost = bench.solve(case, "--time-limit=5", f"--seed={seed}").objectives["cost"]
        is_met = cost <= reference * (1 + _ROUNDING) and bench.is_accepted(case)
        yield Row(f"hubs-100, seed {seed}", f"{reference:,.2f} in 5 s", f"{cost:,.2f}", is_met)


def cab(bench: Bench) -> Iterator[Row]:
    folder = bench.public(CAB)
    for name, best in best_known(folder).items():
        case = write_cab_case(folder / "cab25.txt", name, bench.scratch / name)
        solved = bench.solve(case, "--time-limit=5")
        cost = solved.objectives["cost"]
        is_met = round(cost, 1) <= best and bench.is_accepted(case)
        yield Row(name, f"{best:,.1f} in 5 s", f"{cost:,.2f}" + (", proven" if solved.is_proven else ""), is_met)


def thousand_sites(bench: Bench) -> Iterator[Row]:
    for spare in (0, 0.2):
        project, case = iran_project(1000, 50, spare=spare), bench.scratch / f"thousand-{spare * 100:.0f}"
        netdesign.export(project, case)
        solved = bench.solve(case, "--time-limit=50")
        # The referee reads distances only from lanes, so it gets those that the run used.
        tables = solved.result["plans"][0]["tables"]
        used = {frozenset((row["from"], row["to"])): row for row in (*tables["road_risk"], *tables["links"])}
        rate = project.setting("accident_rate")
        lanes = ({"from": r["from"], "to": r["to"], "km": r["km"], "accident_rate": rate} for r in used.values())
        netdesign.export(project.with_rows("lanes", lanes), judged := case.with_name(f"{case.name}-judged"))
        gap = "no bound" if solved.result["gap"] is None else f"gap {solved.result['gap']:.1%}"
        measured = (
            f"{solved.wall_seconds:.0f} s, {solved.megabytes:.0f} MB, cost {solved.objectives['cost']:,.0f}, {gap}"
        )
        is_met = solved.wall_seconds <= 60 and solved.megabytes <= 1000 and bench.is_accepted(judged)
        yield Row(f"1,000 sites, {spare:.0%} spare supply", "a plan in 60 s and 1 GB", measured, is_met)


def stopping(bench: Bench) -> Iterator[Row]:
    worker, waits = Worker(), []
    for project in (netdesign.load(CASES["hubs-100"]), iran_project(40, 30), iran_project(1000, 50)):
        for seconds in (0.5, 3, 8):
            worker.start(project, Request("hubs"))
            first_plan = asked = math.inf
            while worker.poll() is None:
                now = time.monotonic()
                first_plan = min(first_plan, now if worker.progress.run else math.inf)
                if asked == math.inf and now > first_plan + seconds:
                    asked = now
                    worker.stop()
                time.sleep(0.01)
            waits.append(time.monotonic() - asked)
    worker.close()
    yield Row("Stop, at nine moments of three cases", "answers in 1 s", f"{max(waits):.2f} s at most", max(waits) <= 1)
