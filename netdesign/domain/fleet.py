"""The vehicles that a study can use, and what each may do."""

import math
from collections.abc import Collection, Iterable

from netdesign.project.inputs import Inputs, Record


def vehicles_in(inputs: Inputs, *roles: str, carrying: Collection[str | None] = ()) -> list[Record]:
    """The rows of those roles that have any vehicles, and may carry all those products."""
    rows = inputs.tables["vehicles"]
    return [row for row in rows if row["role"] in roles and row["count"] != 0 and may_carry(row, carrying)]


def may_carry(vehicle: Record, products: Collection[str | None]) -> bool:
    return vehicle["product"] is None or all(product == vehicle["product"] for product in products)


def may_load_at(vehicle: Record, site: str, product: str) -> bool:
    return vehicle["home"] in (None, site) and vehicle["product"] in (None, product)


def range_km(vehicle: Record, *, zero_is_no_limit: bool = False) -> float:
    """Its longest trip."""
    km = vehicle["max_km"]
    return math.inf if km is None or (zero_is_no_limit and km == 0) else km


def joint_capacity(vehicles: Iterable[Record]) -> float:
    """What they carry with one load each. It is infinite if a count is blank."""
    return sum(row["capacity"] * (math.inf if row["count"] is None else row["count"]) for row in vehicles)
