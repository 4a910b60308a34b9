"""The dispatch study's targets."""

import json
import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import netdesign
from netdesign.project.table import Row as Cells

from .harness import CASES, Bench, Row, Solved


def _solve(bench: Bench, case: Path, seconds: float, *options: str) -> tuple[Solved, bool]:
    return bench.solve(case, f"--time-limit={seconds}", *options, study="dispatch"), bench.is_accepted(case)


def _expected(case: Path) -> float:
    return float(json.loads((case / "expected.json").read_text("utf-8"))[0]["objectives"]["cost"])


def _described(solved: Solved) -> str:
    return f"{solved.objectives['cost']:,.0f}, gap {solved.result['gap']:.2%}"


def published_cases(bench: Bench) -> Iterator[Row]:
    solved, is_accepted = _solve(bench, case := CASES["dispatch-8"], 5)
    is_met = is_accepted and solved.is_proven and math.isclose(solved.objectives["cost"], _expected(case))
    measured = f"{solved.objectives['cost']:,.0f}{', proven' * solved.is_proven} in {solved.result['seconds']:.1f} s"
    yield Row("dispatch-8", f"{_expected(case):,.0f}, proven in 5 s", measured, is_met)
    solved, is_accepted = _solve(bench, case := CASES["dispatch-600"], 0.9)
    yield Row("dispatch-600", "a plan in 1 s", _described(solved), is_accepted and solved.result["seconds"] <= 1)
    runs = [_solve(bench, case, 20, f"--seed={seed}") for seed in range(5)]
    costs, gap = [solved.objectives["cost"] for solved, _ in runs], max(solved.result["gap"] for solved, _ in runs)
    spread = max(costs) / min(costs) - 1
    is_met = all(is_accepted for _, is_accepted in runs) and max(costs) < _expected(case) and spread <= 0.003
    measured = f"{min(costs):,.0f} to {max(costs):,.0f} ({spread:.3%}), gap {gap:.2%} at most"
    yield Row("dispatch-600, five seeds", f"below {_expected(case):,.0f} in 20 s, within 0.3%", measured, is_met)
    solved, is_accepted = _solve(bench, case, 20, "--method=exact")
    yield Row("dispatch-600, CP-SAT alone, 20 s", "a valid plan", _described(solved), is_accepted)


def generated_case(orders: int, depots: int, seed: int = 0, *, is_mixed: bool = False) -> netdesign.Project:
    """Synthetic, with every lane given. A mixed one has three products, and two sizes of tanker that carry any."""
    random, each = np.random.default_rng(seed), orders / depots
    products = {"gasoline": 0.6, "gasoil": 0.3, "kerosene": 0.1} if is_mixed else {"gasoline": 1.0}
    homes, stations = [f"D{n}" for n in range(depots)], [f"S{n}" for n in range(max(1, orders // 3))]
    at = {name: random.uniform(-0.3, 0.3, 2) for name in (*homes, *stations)}
    sizes = (("large", 40000, 1500, 0.2), ("small", 34000, 1200, 0.1)) if is_mixed else (("large", 40000, 1500, 0.3),)
    tables: dict[str, list[Cells]] = {
        "sites": [
            {"id": name, "kind": "depot" if name in homes else "station", "lon": 51.4 + x, "lat": 35.6 + y}
            | {"service_minutes": 15 * int(random.integers(3))}
            for name, (x, y) in at.items()
        ],
        "lanes": [
            {"from": a, "to": b, "km": round(1 + 130 * float(np.hypot(*(at[a] - at[b]))), 1)}
            for a in homes
            for b in stations
        ],
        "racks": [
            {"site": home, "product": product, "arms": math.ceil(share * each / 14)}
            | {"rate": 500 * int(random.integers(2, 5)), "price": int(random.integers(5, 11))}
            for home in homes
            for product, share in products.items()
        ],
        "vehicles": [
            {"id": f"{home}-{name}", "role": "delivery", "home": home, "count": math.ceil(share * each)}
            | {"capacity": capacity, "cost_per_km": rate, "speed_kmh": 55}
            for home in homes
            for name, capacity, rate, share in sizes
        ],
        "orders": [
            {"id": f"O{n}", "site": stations[n % len(stations)], "quantity": 2000 * int(random.integers(15, 21))}
            | {"product": str(random.choice(list(products), p=list(products.values())))}
            | {"due": int(random.integers(60, 360)), "penalty": int(random.integers(5, 11)) / 100}
            for n in range(orders)
        ],
    }
    project = netdesign.Project({"unit": "L"})
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project


def generated_cases(bench: Bench) -> Iterator[Row]:
    for is_mixed, name in (
        (False, "6,000 orders, 10 depots"),
        (True, "the same with 3 products and 2 sizes of tanker"),
    ):
        netdesign.export(generated_case(6000, 10, is_mixed=is_mixed), case := bench.scratch / f"city-{is_mixed}")
        (first, is_first_accepted), (solved, is_accepted) = _solve(bench, case, 4), _solve(bench, case, 60)
        is_met = is_first_accepted and is_accepted and first.result["seconds"] <= 5 and solved.megabytes <= 1000
        measured = (
            f"gap {first.result['gap']:.2%} at {first.result['seconds']:.1f} s; "
            f"{_described(solved)} at 60 s; {solved.megabytes:.0f} MB"
        )
        is_improved = solved.objectives["cost"] < first.objectives["cost"]
        yield Row(name, "a plan in 5 s, improved until 60 s, in 1 GB", measured, is_met and is_improved)
