"""The routing study's targets."""

import json
import math
import statistics
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import netdesign

from .depots_first import solve_depots_first
from .generated import iran_project
from .harness import CASES, Bench, Row, Solved
from .public_sets import PRODHON, best_known, write_prodhon_case


def small_cases(bench: Bench) -> Iterator[Row]:
    def solve(name: str, objective: str, seconds: float) -> tuple[Solved, bool]:
        case = CASES[name]
        solved = bench.solve(case, f"--objective={objective}", f"--time-limit={seconds}", study="routing")
        return solved, bench.is_accepted(case)

    def expected(name: str) -> dict[str, float]:
        entries = json.loads((CASES[name] / "expected.json").read_text("utf-8"))
        return {entry["objective"]: entry["objectives"][entry["objective"]] for entry in entries}

    for objective, value in expected("routing-8").items():
        solved, is_accepted = solve("routing-8", objective, 60)
        is_met = is_accepted and solved.is_proven and math.isclose(solved.objectives[objective], value)
        measured = f"{solved.objectives[objective]:,.0f} in {solved.result['seconds']:.1f} s"
        yield Row(
            f"routing-8, {objective}",
            f"{value:,.0f}, proven in 5 s",
            measured,
            is_met and solved.result["seconds"] <= 5,
        )
    singles = {objective: solve("routing-90", objective, 30) for objective in ("cost", "co2")}
    best, reference = {name: run.objectives[name] for name, (run, _) in singles.items()}, expected("routing-90")["cost"]
    yield Row(
        "routing-90, cost",
        f"{reference:,.1f} in 30 s",
        f"{best['cost']:,.1f}",
        singles["cost"][1] and best["cost"] <= reference,
    )
    front, is_accepted = solve("routing-90", "pareto", 20)
    plans = [plan["objectives"] for plan in front.result["plans"]]
    ends = {name: min(plan[name] for plan in plans) / value - 1 for name, value in best.items()}
    measured = f"{len(plans)} plans; cost end {ends['cost']:+.2%}, CO2 end {ends['co2']:+.2%}"
    is_met = is_accepted and len(plans) >= 30 and max(ends.values()) <= 0.005
    yield Row("routing-90, pareto", "30 plans in 20 s, ends within 0.5%", measured, is_met)


def prodhon_case(bench: Bench, name: str) -> Path:
    return write_prodhon_case(bench.public(PRODHON) / f"{name}.dat", bench.scratch / name)


def _prodhon_gaps(bench: Bench, cost_of: Callable[[Path], float]) -> tuple[float, str, bool]:
    """The mean gap in per cent, the gaps in words, and whether the referee accepts every plan."""
    gaps, all_accepted = {}, True
    for name, best in best_known(bench.public(PRODHON)).items():
        case = prodhon_case(bench, name)
        gaps[name] = 100 * (cost_of(case) / best - 1)
        all_accepted &= bench.is_accepted(case)
        print(f"{name}: {gaps[name]:.3f}%", file=sys.stderr)
    mean, worst = statistics.mean(gaps.values()), max(gaps, key=gaps.__getitem__)
    reached = sum(gap <= 0 for gap in gaps.values())
    return mean, f"mean {mean:.3f}%; {reached} at the best known; worst {gaps[worst]:.2f}% ({worst})", all_accepted


def prodhon(bench: Bench, *, seconds: float, target: float) -> Iterator[Row]:
    mean, measured, all_accepted = _prodhon_gaps(
        bench, lambda case: bench.solve(case, f"--time-limit={seconds}", study="routing").objectives["cost"]
    )
    yield Row(
        f"30 Prodhon instances, {seconds} s each", f"mean gap {target}%", measured, all_accepted and mean <= target
    )


def prodhon_by_or_tools(bench: Bench, *, seconds: float) -> Iterator[Row]:
    def cost_of(case: Path) -> float:
        result = solve_depots_first(case, seconds)
        (bench.scratch / "result.json").write_text(json.dumps(result), "utf-8")
        return result["plans"][0]["objectives"]["cost"]

    yield Row(
        f"the same by OR-Tools, depots first, {seconds} s each", "valid plans", *_prodhon_gaps(bench, cost_of)[1:]
    )


def decimal_distances(bench: Bench) -> Iterator[Row]:
    """These have no best-known values, so the measure is how far the seeds agree."""
    for name in ("coord100-10-1", "coord200-10-1b"):
        project = netdesign.load(prodhon_case(bench, name))
        sites = [
            {
                **{key: cell for key, cell in row.items() if key != "capacity"},
                "fixed_cost": float(row.get("fixed_cost", 0)) / 1000,
            }
            for row in project.rows("sites")
        ]
        lanes = [{**row, "km": float(row["km"]) / 97} for row in project.rows("lanes")]
        vehicles = [{**row, "fixed_cost": 10.0} for row in project.rows("vehicles")]
        project = project.with_rows("sites", sites).with_rows("lanes", lanes).with_rows("vehicles", vehicles)
        netdesign.export(project, case := bench.scratch / f"{name}-decimal")
        costs, all_accepted = [], True
        for seed in range(3):
            costs.append(bench.solve(case, "--time-limit=10", f"--seed={seed}", study="routing").objectives["cost"])
            all_accepted &= bench.is_accepted(case)
        spread = max(costs) / min(costs) - 1
        title = f"{name} with decimal distances, cheap depots and no depot capacities"
        yield Row(title, "three seeds within 0.6% in 10 s", f"within {spread:.2%}", all_accepted and spread <= 0.006)


def generated_case(customers: int, candidates: int) -> netdesign.Project:
    """Synthetic, on Iran's towns and the atlas's roads."""
    towns = iran_project(customers + candidates, candidates)
    depots = [
        {**row, "kind": "depot", "status": "candidate", "fixed_cost": 3000.0, "capacity": 1500.0}
        for row in towns.rows("sites")[:candidates]
    ]
    demand = [
        {"site": row["id"], "product": "gasoil", "quantity": 1.0 + n % 7}
        for n, row in enumerate(towns.rows("sites")[candidates:])
    ]
    truck: dict[str, str | float] = {
        "id": "truck",
        "role": "delivery",
        "capacity": 40.0,
        "fixed_cost": 100.0,
        "cost_per_km": 1.0,
    }
    project = towns.with_rows("sites", [*depots, *towns.rows("sites")[candidates:]]).with_rows("demand", demand)
    return project.with_rows("supply", []).with_rows("vehicles", [truck])


def two_thousand(bench: Bench) -> Iterator[Row]:
    netdesign.export(generated_case(2000, 50), case := bench.scratch / "two-thousand")
    solved = bench.solve(case, "--time-limit=9", study="routing")
    seconds = solved.result["seconds"]
    measured = f"{seconds:.1f} s ({solved.wall_seconds:.0f} s with road distances), {solved.megabytes:.0f} MB"
    yield Row(
        "2,000 customers, 50 candidates",
        "a plan in 10 s and 1.5 GB",
        measured,
        seconds <= 10 and solved.megabytes <= 1500 and bench.is_accepted_on_its_lanes(case),
    )
