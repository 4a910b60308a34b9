"""The vehicles that a study can use, and what each may do."""

import math
from collections.abc import Collection, Iterable, Iterator

from netdesign.errors import Finding, Mend
from netdesign.messages import msg
from netdesign.project.checks import at_cell
from netdesign.project.inputs import Inputs, Record


def vehicles_in(inputs: Inputs, *roles: str, carrying: Collection[str | None] = ()) -> list[Record]:
    """The rows of those roles that have any vehicles, and may carry all those products."""
    rows = inputs.tables["vehicles"]
    return [row for row in rows if row["role"] in roles and row["count"] != 0 and may_carry(row, carrying)]


def may_carry(vehicle: Record, products: Collection[str | None]) -> bool:
    return vehicle["product"] is None or all(product == vehicle["product"] for product in products)


def may_load_at(vehicle: Record, site: str, product: str) -> bool:
    return vehicle["home"] in (None, site) and vehicle["product"] in (None, product)


def range_km(vehicle: Record) -> float:
    """Its longest trip."""
    km = vehicle["max_km"]
    return math.inf if km is None else km


def without_range(inputs: Inputs) -> list[Record]:
    """The vehicles whose `max_km` is 0, in a study that obeys it."""
    return [row for row in inputs.tables.get("vehicles", ()) if row.get("max_km") == 0]


def check_ranges(inputs: Inputs) -> Iterator[Finding]:
    """Other tables write 0 for no limit."""
    for row in without_range(inputs):
        message = msg("max_km is 0, so this vehicle can go nowhere. For no limit, leave it blank.")
        mend = Mend(msg("No limit"), ((row.index, "max_km", None),))
        yield at_cell(inputs.project.tables["vehicles"], row.index, "max_km", message, "warning", [mend])


def joint_capacity(vehicles: Iterable[Record]) -> float:
    """What they carry with one load each. It is infinite if a count is blank."""
    return sum(row["capacity"] * (math.inf if row["count"] is None else row["count"]) for row in vehicles)
