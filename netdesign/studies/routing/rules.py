"""The routing study's settings, and the checks that need no distances."""

import math
from collections import defaultdict
from collections.abc import Iterator

from netdesign.errors import Finding
from netdesign.project.checks import at_cell
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, Record
from netdesign.text import counted, readable, suggestion

MOST_DELIVERIES = 5000
SLACK = 1 + 1e-9  # Sums of decimals miss a limit that they meet by this much.

# fmt: off
SETTINGS = (
    Field("depot_count", "integer", "How many depots are open, or auto for the best number.", label="Open depots",
          default="auto", choices=("auto",), minimum=1),
    Field("product", "text", "The one product to plan for.", when_blank="all together"),
)
# fmt: on


def rows_of(inputs: Inputs, table: str) -> list[Record]:
    """Of the product that the study is set to."""
    product = inputs.settings["product"]
    return [row for row in inputs.tables[table] if product in (None, row["product"])]


def needs(inputs: Inputs) -> dict[str, float]:
    total: dict[str, float] = defaultdict(float)
    for row in rows_of(inputs, "demand"):
        total[row["site"]] += row["quantity"]
    return {site: quantity for site, quantity in total.items() if quantity > 0}


def fits_load(inputs: Inputs, row: Record) -> bool:
    """Loads are mixed, so a row that is tied to a product applies only if nothing else is carried."""
    return row["product"] is None or all(need["product"] == row["product"] for need in rows_of(inputs, "demand"))


def vehicles(inputs: Inputs, role: str) -> list[Record]:
    return [
        row for row in inputs.tables["vehicles"] if row["role"] == role and row["count"] != 0 and fits_load(inputs, row)
    ]


def depots(inputs: Inputs) -> list[Record]:
    return [site for site in inputs.tables["sites"] if site["kind"] == "depot"]


def limit(value: float | None) -> float:
    return math.inf if value is None else value


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    products, product = [row["id"] for row in inputs.tables["products"]], inputs.settings["product"]
    if product is not None and product not in products:
        remedy = suggestion(product, products) or "Name one of the products, or leave it blank."
        yield Finding(
            f'there is no product "{product}". {remedy}', "routing settings, Product", setting="routing.product"
        )
        return
    lacking = {
        "demand": not needs(inputs) and "no site needs anything. Give a site a demand.",
        "sites": not depots(inputs) and "routes start at depots, and there is none. Place one, or have some suggested.",
        "vehicles": not vehicles(inputs, "delivery")
        and "there is no delivery vehicle. Add a row with the role delivery, or a starting fleet.",
    }
    yield from (Finding(message, table, table=table) for table, message in lacking.items() if message)
    yield from _check_vehicles(inputs)
    if not any(lacking.values()):
        yield from _check_depots(inputs)
        yield from _check_totals(inputs)


def _check_vehicles(inputs: Inputs) -> Iterator[Finding]:
    table, served = inputs.project.tables["vehicles"], {*needs(inputs), *(depot["id"] for depot in depots(inputs))}
    has_windows = any(s["id"] in served and (s["opens"], s["closes"]) != (None, None) for s in inputs.tables["sites"])
    for row in vehicles(inputs, "delivery"):
        if has_windows and row["speed_kmh"] is None:
            yield at_cell(table, row.index, "speed_kmh", "sites have opening hours, so it needs a speed. Fill it in.")
        if row["home"] and all(depot["id"] != row["home"] for depot in depots(inputs)):
            yield at_cell(
                table, row.index, "home", f"{row['home']} is no depot, so this vehicle goes unused.", "warning"
            )
    for row in inputs.tables["vehicles"]:
        if row["role"] in ("delivery", "trunk") and not inputs.settings["product"] and not fits_load(inputs, row):
            message = "loads mix all products, so this vehicle goes unused. To use it, set the study's product."
            yield at_cell(table, row.index, "product", message, "warning")


def _check_depots(inputs: Inputs) -> Iterator[Finding]:
    count, sites = inputs.settings["depot_count"], depots(inputs)
    existing = sum(site["status"] == "existing" for site in sites)
    if count != "auto" and not existing <= count <= len(sites):
        message = (
            f"{counted(count, 'depot')} must be open, but the project has {len(sites)}, of which {existing} exist "
            "and are always open. Change depot_count, or add candidates or switch depots off."
        )
        yield Finding(message, severity="infeasible", setting="routing.depot_count")


def _check_totals(inputs: Inputs) -> Iterator[Finding]:
    need, unit, count = needs(inputs), inputs.project.setting("unit"), inputs.settings["depot_count"]
    total, largest = sum(need.values()), max(row["capacity"] for row in vehicles(inputs, "delivery"))
    if (deliveries := sum(math.ceil(quantity / largest) for quantity in need.values())) > MOST_DELIVERIES:
        message = (
            f"it takes {deliveries:,} deliveries of at most {readable(largest)} {unit}, and the study plans up to "
            f"{MOST_DELIVERIES:,}. Give it one day's demand: the studies column keeps other rows for other studies."
        )
        yield Finding(message, "demand", table="demand")
    likeliest = sorted(depots(inputs), key=lambda site: (site["status"] != "existing", -limit(site["capacity"])))

    def fleet(role: str) -> float:
        return sum(row["capacity"] * limit(row["count"]) for row in vehicles(inputs, role))

    most = {
        ("The delivery fleet carries", "vehicles", "Raise a vehicle's count or capacity"): fleet("delivery"),
        ("The depots that can be open handle", "sites", "Raise a depot's capacity, or open more"): sum(
            limit(site["capacity"]) for site in likeliest[: None if count == "auto" else count]
        ),
    }
    if inputs.tables["supply"]:
        most["The plants supply", "supply", "Add supply"] = sum(row["quantity"] for row in rows_of(inputs, "supply"))
        most["The trunk fleet carries", "vehicles", "Add vehicles with the role trunk"] = fleet("trunk")
    for (subject, table, remedy), quantity in most.items():
        if total > quantity * SLACK:
            message = (
                f"{subject} {readable(quantity)} {unit}, which is {readable(total - quantity)} {unit} short of the "
                f"demand of {readable(total)} {unit}. {remedy}."
            )
            yield Finding(message, severity="infeasible", table=table)
