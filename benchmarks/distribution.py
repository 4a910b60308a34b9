"""The distribution study's targets."""

import json
import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import netdesign
from netdesign.project.table import Row as Cells

from .harness import CASES, Bench, Row, Solved


def _solve(bench: Bench, case: Path, seconds: float, *options: str) -> tuple[Solved, bool]:
    return bench.solve(case, f"--time-limit={seconds}", *options, study="distribution"), bench.is_accepted(case)


def _expected(case: Path) -> dict[str, float]:
    entries = json.loads((case / "expected.json").read_text("utf-8"))
    return {entry["objective"]: entry["objectives"]["cost"] for entry in entries}


def small_cases(bench: Bench) -> Iterator[Row]:
    for name, seconds in (("distribution-5", 3), ("distribution-10", 60)):
        for objective, cost in _expected(case := CASES[name]).items():
            solved, is_accepted = _solve(bench, case, seconds, f"--objective={objective}")
            is_met = is_accepted and solved.is_proven and math.isclose(solved.objectives["cost"], cost)
            measured = (
                f"{solved.objectives['cost']:,.1f}{', proven' * solved.is_proven} in {solved.result['seconds']:.1f} s"
            )
            yield Row(f"{name}, {objective}", f"{cost:,.1f}, proven in {seconds} s", measured, is_met)
    runs = [_solve(bench, case, 20, f"--seed={seed}") for seed in (1, 2, 3)]
    reached = sum(is_accepted and math.isclose(solved.objectives["cost"], cost) for solved, is_accepted in runs)
    yield Row("distribution-10, three more seeds", "the optimum in 20 s", f"{reached} of 3", reached == 3)
    plan = netdesign.solve(netdesign.load("example:kurdistan-distribution"), "distribution", time_limit=30).plans[0]
    statuses = [row["status"] for row in plan.tables["pipelines"]]
    is_met = statuses == ["existing", "built", "not built"]
    yield Row("the Kurdistan example, 30 s", "builds the one candidate that pays", ", ".join(statuses), is_met)


def month(bench: Bench) -> Iterator[Row]:
    (reference,) = _expected(case := CASES["distribution-30"]).values()
    solved, is_accepted = _solve(bench, case, 5)
    measured = f"{solved.objectives['cost']:,.0f}, {solved.objectives['uncovered']:.0%} uncovered"
    yield Row("distribution-30", "a valid plan in 5 s", measured, is_accepted and solved.result["seconds"] < 5.5)
    solved, is_accepted = _solve(bench, case, 120)
    cost, gap = solved.objectives["cost"], solved.result["gap"]
    is_met = is_accepted and not solved.objectives["uncovered"] and cost <= reference and gap <= 0.03
    measured = f"{cost:,.0f}, {solved.objectives['uncovered']:.0%} uncovered, gap {gap:.2%}, {solved.megabytes:.0f} MB"
    target = f"{reference:,.0f} in 120 s, all covered, gap 3%, 2 GB"
    yield Row("distribution-30", target, measured, is_met and solved.megabytes <= 2000)
    solved, is_accepted = _solve(bench, case, 120, "--objective=pareto")
    shares = [plan["objectives"]["uncovered"] for plan in solved.result["plans"]]
    measured = f"{len(shares)} plans, {min(shares):.0%} to {max(shares):.0%} uncovered"
    is_met = is_accepted and len(shares) >= 30 and (min(shares), max(shares)) == (0, 1)
    yield Row("distribution-30, pareto", "30 plans in 120 s, from no coverage to full", measured, is_met)


def generated_case(
    days: int, size: int, seed: int = 0, *, trucks: float = 1.0, holding: float = 0
) -> netdesign.Project:
    """Synthetic, with every lane given. `trucks` scales a fleet that has little to spare."""
    random, products = np.random.default_rng(seed), ("gasoline", "gasoil", "kerosene", "fuel_oil")
    counts = {
        "refinery": 2 + size // 150,
        "hub": 1 + size // 80,
        "depot": 1 + size // 40,
        "power_plant": 1 + size // 200,
    }
    counts |= dict.fromkeys(("station", "customer"), (size - sum(counts.values())) // 2)
    ids = {kind: [f"{kind}-{n}" for n in range(count)] for kind, count in counts.items()}
    at = {name: random.uniform(-1, 1, 2) * (2.2 if kind == "refinery" else 1.2) for kind in ids for name in ids[kind]}
    demand: list[Cells] = []
    storage: list[Cells] = []
    for site in (*ids["station"], *ids["power_plant"]):
        is_station = site in ids["station"]
        for product in products[:2] if is_station else products[1::2]:
            mean = random.uniform(8, 20) if is_station else 150
            needs = enumerate(np.round(mean * random.uniform(0.7, 1.3, days - 1)).tolist(), start=2)
            demand += [{"site": site, "product": product, "quantity": need, "day": day} for day, need in needs]
            if is_station and random.random() < 0.75:
                storage.append({"site": site, "product": product, "capacity": 70, "initial": 20})
    for site in ids["customer"]:
        for first in random.integers(2, days - 2, max(1, days // 10)).tolist():
            order: Cells = {"product": str(random.choice(products)), "quantity": int(random.integers(10, 51))}
            demand.append(
                {"site": site, **order, "first_day": first, "day": min(days, first + int(random.integers(1, 5)))}
            )
    need = {product: sum(float(row["quantity"]) for row in demand if row["product"] == product) for product in products}
    for product, total in need.items():
        hub = round(4 * total / days / counts["hub"]) + 40
        storage += [{"site": s, "product": product, "capacity": 3 * hub, "initial": hub} for s in ids["hub"]]
        storage += [{"site": s, "product": product, "capacity": 300, "initial": 60, "final": 10} for s in ids["depot"]]
    loads = trucks * sum(need.values()) / days / 30
    lanes = [(a, b) for kind in ("refinery", "hub", "depot") for a in ids[kind] for b in at if a != b]
    fleet = (("semi", 1.5, 30, 40, 1.1, 55, 90), ("rigid", 0.6, 16, 25, 0.8, 60, 60))
    columns = ("capacity", "fixed_cost", "cost_per_km", "speed_kmh", "cleaning_cost")
    tables: dict[str, list[Cells]] = {
        "sites": [{"id": s, "kind": k, "lon": 54 + at[s][0], "lat": 33 + at[s][1]} for k in ids for s in ids[k]],
        "products": [{"id": p, "min_batch": 35, "quota": round(1.2 * need[p])} for p in products],
        "supply": [
            {"site": site, "product": product, "quantity": round(1.6 * total / counts["refinery"])}
            for site in ids["refinery"]
            for product, total in need.items()
        ],
        "demand": demand,
        "storage": [{**row, "holding_cost": holding * random.uniform(0.5, 1.5)} for row in storage],
        "vehicles": [
            {"id": name, "role": "delivery", "count": round(share * loads), **dict(zip(columns, figures, strict=True))}
            for name, share, *figures in fleet
        ],
        "lanes": [{"from": a, "to": b, "km": round(5 + 130 * float(np.hypot(*(at[a] - at[b]))))} for a, b in lanes],
        "pipelines": [
            {"from": "refinery-0", "to": "power_plant-0", "unit_cost": 3, "capacity": 280},
            *(
                {
                    "from": "refinery-1",
                    "to": hub,
                    "status": "candidate",
                    "unit_cost": 2,
                    "capacity": 900,
                    "build_cost": 3000 * days,
                }
                for hub in ids["hub"]
            ),
        ],
        "closures": [
            {"from": "hub-0", "to": site, "first_day": (first := int(random.integers(2, days))), "last_day": first + 4}
            for site in ids["station"][::6]
        ],
    }
    project = netdesign.Project({"days": days, "distribution.echelons": "strict"})
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project


def generated_cases(bench: Bench) -> Iterator[Row]:
    netdesign.export(generated_case(90, 600), case := bench.scratch / "season")
    solved, is_accepted = _solve(bench, case, 55)
    seconds, gap = solved.result["seconds"], solved.result["gap"]
    measured = f"{seconds:.0f} s, {solved.megabytes:.0f} MB, {solved.objectives['uncovered']:.0%} uncovered"
    is_met = is_accepted and seconds <= 60 and solved.megabytes <= 4000
    yield Row(
        "90 days, 600 sites", "a valid plan in 60 s and 4 GB", measured + (f", gap {gap:.2%}" if gap else ""), is_met
    )
