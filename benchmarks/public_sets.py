"""The public instances, which the repository does not hold, as case folders.

docs/benchmarks.md says where they are from. The coordinates in a folder are only for drawing: its lanes hold the
true distances.
"""

import csv
import math
from collections.abc import Sequence
from itertools import combinations, islice
from pathlib import Path

CAB, PRODHON, COUNTIES = "benchmarks/cab", "benchmarks/prodhon", "maps/iran_counties.geojson"

Rows = Sequence[Sequence[object]]


def best_known(folder: Path) -> dict[str, float]:
    """By instance."""
    rows = csv.DictReader((folder / "best_known.csv").read_text("utf-8").splitlines())
    return {row["instance"]: float(row["best_known"]) for row in rows}


def _write(folder: Path, settings: str, **tables: Rows) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "project.toml").write_text(settings, encoding="utf-8")
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
    return folder


def write_prodhon_case(source: Path, folder: Path) -> Path:
    """Unless the file asks for real costs, an arc costs 100 times its length, rounded up."""
    numbers = map(float, source.read_text("utf-8").split())

    def take(count: int) -> list[float]:
        return list(islice(numbers, count))

    customer_count, depot_count = map(int, take(2))
    depots, customers = [f"D{i}" for i in range(depot_count)], [f"C{i}" for i in range(customer_count)]
    at = {name: take(2) for name in depots + customers}
    (capacity,), limits, demands = take(1), take(depot_count), take(customer_count)
    opening, (route_cost, has_real_costs) = take(depot_count), take(2)
    span = max(abs(value) for point in at.values() for value in point)

    def place(name: str) -> list[float]:
        return [round(53 + at[name][0] / span, 5), round(32 + at[name][1] / span, 5)]

    def km(a: str, b: str) -> float:
        distance = math.dist(at[a], at[b])
        return distance if has_real_costs else math.ceil(100 * distance)

    return _write(
        folder,
        f'name = "{source.stem}"\n',
        sites=[
            ["id", "kind", "lon", "lat", "status", "fixed_cost", "capacity"],
            *([d, "depot", *place(d), "candidate", *cells] for d, *cells in zip(depots, opening, limits, strict=True)),
            *([c, "customer", *place(c), "", "", ""] for c in customers),
        ],
        products=[["id"], ["goods"]],
        demand=[["site", "product", "quantity"], *([c, "goods", q] for c, q in zip(customers, demands, strict=True))],
        vehicles=[
            ["id", "role", "capacity", "fixed_cost", "cost_per_km"],
            ["truck", "delivery", capacity, route_cost, 1],
        ],
        lanes=[["from", "to", "km"], *([a, b, km(a, b)] for a, b in combinations(at, 2))],
    )


def write_cab_case(source: Path, name: str, folder: Path) -> Path:
    """CAB20_3_05 has the first 20 cities, 3 hubs and an alpha of 0.5. Each origin's flows become one product."""
    size, hubs, tenths = map(int, name.removeprefix("CAB").split("_"))
    lines = filter(None, map(str.split, source.read_text("utf-8").splitlines()))
    pairs = [(int(i), int(j), float(flow), float(km)) for i, j, flow, km in lines]
    pairs = [(i, j, flow, km) for i, j, flow, km in pairs if i != j and max(i, j) <= size]
    cities = range(1, size + 1)

    def place(city: int) -> list[float]:
        angle = city * (2 * math.pi / size)
        return [round(54 + 3 * math.cos(angle), 4), round(32 + 3 * math.sin(angle), 4)]

    sent = {city: sum(flow for i, _, flow, _ in pairs if i == city) for city in cities}
    return _write(
        folder,
        f'name = "{name}"\n\n[hubs]\ncount = {hubs}\nalpha = {tenths / 10}\ntruck_rate = 1e-6\nbuild_per_km = 0\n',
        sites=[["id", "kind", "lon", "lat", "status"], *([f"N{i}", "hub", *place(i), "candidate"] for i in cities)],
        products=[["id"], *([f"from{i}"] for i in cities)],
        supply=[["site", "product", "quantity"], *([f"N{i}", f"from{i}", sent[i]] for i in cities)],
        demand=[["site", "product", "quantity"], *([f"N{j}", f"from{i}", flow] for i, j, flow, _ in pairs)],
        lanes=[["from", "to", "km"], *([f"N{i}", f"N{j}", km] for i, j, _, km in pairs if i < j)],
    )
