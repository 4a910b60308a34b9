"""The shipping study's targets."""

import json
import math
from collections.abc import Iterator
from itertools import combinations, product
from pathlib import Path

import numpy as np

import netdesign
from netdesign.project.table import Row as Cells

from .harness import CASES, Bench, Row, Solved


def _solve(bench: Bench, case: Path, seconds: float, *options: str) -> tuple[Solved, bool]:
    return bench.solve(case, f"--time-limit={seconds}", *options, study="shipping"), bench.is_accepted(case)


def _expected(case: Path) -> float:
    return float(json.loads((case / "expected.json").read_text("utf-8"))[0]["objectives"]["cost"])


def _described(solved: Solved) -> str:
    ending = f"proven in {solved.result['seconds']:.1f} s" if solved.is_proven else f"gap {solved.result['gap']:.1%}"
    return f"{solved.objectives['cost']:,.1f}, {ending}"


def small_cases(bench: Bench) -> Iterator[Row]:
    for name, seconds in (("shipping-8", 5), ("shipping-10", 60)):
        solved, is_accepted = _solve(bench, case := CASES[name], seconds)
        is_met = is_accepted and solved.is_proven and math.isclose(solved.objectives["cost"], _expected(case))
        yield Row(name, f"{_expected(case):,.1f}, proven in {seconds} s", _described(solved), is_met)
    runs = [_solve(bench, case, 10, f"--seed={seed}") for seed in range(6)]
    excess = [solved.objectives["cost"] / _expected(case) - 1 if accepted else math.inf for solved, accepted in runs]
    reached = sum(share < 1e-9 for share in excess)
    measured = f"{reached} of 6, and {max(excess):.2%} above it at most"
    yield Row("shipping-10, six seeds", "the optimum in 10 s", measured, reached == 6)


def twenty_days(bench: Bench) -> Iterator[Row]:
    solved, is_accepted = _solve(bench, case := CASES["shipping-20"], 1.5)
    measured = f"{solved.objectives['cost']:,.1f} in {solved.result['seconds']:.1f} s"
    yield Row("shipping-20", "a plan in 2 s", measured, is_accepted and solved.result["seconds"] <= 2)
    solved, is_accepted = _solve(bench, case, 60)
    is_met = is_accepted and solved.objectives["cost"] < _expected(case) and solved.megabytes <= 2000
    measured = f"{_described(solved)}, {solved.megabytes:.0f} MB"
    yield Row("shipping-20", f"below {_expected(case):,.1f} in 60 s, in 2 GB", measured, is_met)


def generated_case(ports: int, days: int = 20, seed: int = 0) -> netdesign.Project:
    """Synthetic, with every lane given, and a fleet that grows with the ports."""
    random, counts = np.random.default_rng(seed), {"O": 5, "A": 2 + ports // 10, "P": ports}
    ids = {kind: [f"{kind}{n}" for n in range(count)] for kind, count in counts.items()}
    at = {name: random.uniform(-3, 3, 2) - 4 * (kind == "O") for kind in ids for name in ids[kind]}
    lanes = [*product(ids["O"], ids["A"]), *product(ids["A"], ids["P"]), *combinations(ids["P"], 2)]
    fleet = (("ship", ids["O"], 3 * ports, 50, 300, 0.6, 32), ("shuttle", ids["A"], ports, 150, 400, 1.0, 27))
    columns = ("capacity", "fixed_cost", "cost_per_km", "speed_kmh")
    tables: dict[str, list[Cells]] = {
        "sites": [
            {"id": name, "kind": "anchorage" if name in ids["A"] else "port", "lon": 64 + x, "lat": 10 + y}
            for name, (x, y) in at.items()
        ],
        "lanes": [{"from": a, "to": b, "km": round(30 + 110 * float(np.hypot(*(at[a] - at[b]))))} for a, b in lanes],
        "demand": [
            {"site": port, "product": "lng", "quantity": int(random.integers(4, 15)), "day": day, "shortage_cost": 290}
            for port in ids["P"]
            for day in range(4, days + 1)
        ],
        "storage": [{"site": port, "product": "lng", "capacity": 90, "holding_cost": 6} for port in ids["P"]],
        "vehicles": [
            {"id": f"{role}-{home}", "role": role, "home": home, "count": math.ceil(count / len(homes))}
            | dict(zip(columns, figures, strict=True))
            for role, homes, count, *figures in fleet
            for home in homes
        ],
    }
    project = netdesign.Project({"days": days})
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project
