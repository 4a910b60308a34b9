"""A clean case folder whose lanes table lists every distance that a plan may use."""

import csv
import math
import tomllib
from collections import defaultdict
from pathlib import Path
from typing import Any

TEXT = {"id", "name", "name_local", "kind", "status", "hub", "site", "product", "role", "home", "from", "to", "vehicle"}
TABLES = (
    "sites",
    "products",
    "supply",
    "demand",
    "storage",
    "vehicles",
    "pipelines",
    "lanes",
    "closures",
    "racks",
    "orders",
)
INF = math.inf

Row = dict[str, Any]
Tables = dict[str, list[Row]]
Sums = defaultdict[Any, float]


class Violation(Exception):
    """A plan breaks a rule of its study."""


def require(holds: object, rule: str) -> None:
    if not holds:
        raise Violation(rule)


def at_most(value: float, limit: float, rule: str) -> None:
    require(value <= limit + 1e-6 * max(1.0, abs(value)), f"{rule}: {value} > {limit}")


def whole_days(days: float) -> int:
    return max(1, math.ceil(days - 1e-9))


def read_table(path: Path) -> list[Row]:
    """Rows without their blank cells, so that `row.get(column, default)` gives the default."""
    if not path.exists():
        return []
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return [{k: v if k in TEXT else float(v) for k, v in row.items() if v != ""} for row in rows]


class Case:
    def __init__(self, folder: Path) -> None:
        self.settings = tomllib.loads((folder / "project.toml").read_text(encoding="utf-8"))
        self.days = self.settings.get("days", 1)
        self.rows = {name: read_table(folder / f"{name}.csv") for name in TABLES}
        self.sites = {s["id"]: s for s in self.rows["sites"] if s.get("status") != "off"}
        self.products = {p["id"]: p for p in self.rows["products"]}
        self.vehicles = {v["id"]: v for v in self.rows["vehicles"]}
        self.lanes = {(lane["to"], lane["from"]): lane for lane in self.rows["lanes"]}
        self.lanes |= {(lane["from"], lane["to"]): lane for lane in self.rows["lanes"]}

    def override(self, study: str, assignments: list[str]) -> None:
        for assignment in assignments:
            key, text = assignment.split("=", 1)
            try:
                value = tomllib.loads(f"v = {text}")["v"]
            except tomllib.TOMLDecodeError:
                value = text
            self.settings.setdefault(study, {})[key] = value

    def km(self, a: str, b: str) -> float:
        return 0.0 if a == b else self.lanes[a, b]["km"]

    def by_site_product(self, table: str) -> dict[tuple[str, str], Row]:
        return {(row["site"], row["product"]): row for row in self.rows[table]}

    def round_trip_cost(self, vehicle: Row, a: str, b: str) -> float:
        return vehicle.get("fixed_cost", 0) + vehicle.get("cost_per_km", 0) * (self.km(a, b) + self.km(b, a))
