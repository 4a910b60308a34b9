"""The routing study's settings, and the checks that need no distances."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

from netdesign.errors import Finding
from netdesign.messages import msg, plural
from netdesign.project.checks import at_cell
from netdesign.project.edits import set_cells
from netdesign.project.fields import Field, Value
from netdesign.project.inputs import Inputs, Record
from netdesign.project.model import Project
from netdesign.project.run import Place
from netdesign.project.schema import TABLES
from netdesign.solving.rules import Rules
from netdesign.text import readable, suggestion

READS = {
    name: tuple(TABLES[name].columns)
    for name in ("sites", "products", "supply", "demand", "vehicles", "lanes", "tariffs", "pins")
}  # TRANSITION

OBJECTIVES = ("cost", "imbalance", "co2")

MOST_DELIVERIES = 5000
SLACK = 1 + 1e-9  # Sums of decimals miss a limit that they meet by this much.

SETTINGS = (
    Field(
        "depot_count",
        "integer",
        msg("How many depots are open, or auto for the best number."),
        label=msg("Open depots"),
        default="auto",
        choices=("auto",),
        minimum=1,
    ),
    Field("product", "text", msg("The one product to plan for."), when_blank=msg("all together")),
)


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


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    if site.kind == "depot" and any(row["site"] == source.id for row in inputs.tables["supply"]):
        return ""
    return (
        ""
        if source.kind == "depot"
        else msg("{source} is neither a depot nor a plant that stocks one", source=source.name)
    )


def loosened_for_today(inputs: Inputs, project: Project, rules: Rules) -> Project:
    """Today's depots are open, however many they are, and handle what they serve."""
    need, rows, count = needs(inputs), inputs.tables["today"], inputs.settings["depot_count"]
    serving = {row["from"] for row in rows}
    sources = Counter(end for _, end in {(row["from"], row["to"]) for row in rows})
    changes: dict[int, dict[str, Value | None]] = {}
    for depot in (depot for depot in depots(inputs) if depot["id"] in serving or depot["status"] == "existing"):
        served = {row["to"] for row in rows if row["from"] == depot["id"] and sources[row["to"]] == 1}
        load = sum(need.get(site, 0) for site in served)
        fits = load <= limit(depot["capacity"]) * SLACK
        rules.check(fits, msg("no depot handles more than its capacity"), depot["name"] or depot["id"])
        changes[depot.index] = {"status": "existing", "capacity": depot["capacity"] if fits else None}
    rules.check(
        count in ("auto", len(changes)), msg("as many depots are open as asked for"), f"{len(changes)} ≠ {count}"
    )
    return set_cells(project, "sites", changes).with_settings({"routing.depot_count": None})


def limit(value: float | None) -> float:
    return math.inf if value is None else value


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    products, product = [row["id"] for row in inputs.tables["products"]], inputs.settings["product"]
    if product is not None and product not in products:
        remedy = suggestion(product, products) or msg("Name one of the products, or leave it blank.")
        yield Finding(
            msg('there is no product "{product}". {remedy}', product=product, remedy=remedy),
            msg("routing settings, Product"),
            setting="routing.product",
        )
        return
    lacking = {
        "demand": not needs(inputs) and msg("no site needs anything. Give a site a demand."),
        "sites": not depots(inputs)
        and msg("routes start at depots, and there is none. Place one, or have some suggested."),
        "vehicles": not vehicles(inputs, "delivery")
        and msg("there is no delivery vehicle. Add a row with the role delivery, or a starting fleet."),
    }
    yield from (Finding(message, table, table=table) for table, message in lacking.items() if message)
    yield from _check_vehicles(inputs)
    if not any(lacking.values()):
        yield from _check_depots(inputs)
        yield from check_totals(inputs)


def _check_vehicles(inputs: Inputs) -> Iterator[Finding]:
    table, served = inputs.project.tables["vehicles"], {*needs(inputs), *(depot["id"] for depot in depots(inputs))}
    has_windows = any(s["id"] in served and (s["opens"], s["closes"]) != (None, None) for s in inputs.tables["sites"])
    for row in vehicles(inputs, "delivery"):
        if has_windows and row["speed_kmh"] is None:
            yield at_cell(
                table, row.index, "speed_kmh", msg("sites have opening hours, so it needs a speed. Fill it in.")
            )
        if row["home"] and all(depot["id"] != row["home"] for depot in depots(inputs)):
            yield at_cell(
                table,
                row.index,
                "home",
                msg("{home} is no depot, so this vehicle goes unused.", home=row["home"]),
                "warning",
            )
    for row in inputs.tables["vehicles"]:
        if row["role"] in ("delivery", "trunk") and not inputs.settings["product"] and not fits_load(inputs, row):
            message = msg("loads mix all products, so this vehicle goes unused. To use it, set the study's product.")
            yield at_cell(table, row.index, "product", message, "warning")


def _check_depots(inputs: Inputs) -> Iterator[Finding]:
    count, sites = inputs.settings["depot_count"], depots(inputs)
    existing = sum(site["status"] == "existing" for site in sites)
    if count != "auto" and not existing <= count <= len(sites):
        message = plural(
            "{count:,} depot must be open, but the project has {sites}, of which {existing} exist and are "
            "always open. Change depot_count, or add candidates or switch depots off.",
            "{count:,} depots must be open, but the project has {sites}, of which {existing} exist and are "
            "always open. Change depot_count, or add candidates or switch depots off.",
            count,
            sites=len(sites),
            existing=existing,
        )
        yield Finding(message, severity="infeasible", setting="routing.depot_count")


def check_totals(inputs: Inputs) -> Iterator[Finding]:
    need, unit, count = needs(inputs), inputs.project.setting("unit"), inputs.settings["depot_count"]
    total, largest = sum(need.values()), max(row["capacity"] for row in vehicles(inputs, "delivery"))
    if (deliveries := sum(math.ceil(quantity / largest) for quantity in need.values())) > MOST_DELIVERIES:
        message = msg(
            "it takes {deliveries:,} deliveries of at most {largest} {unit}, and the study plans up to "
            "{most_deliveries:,}. Give it one day's demand: the studies column keeps other rows for other "
            "studies.",
            deliveries=deliveries,
            largest=readable(largest),
            unit=unit,
            most_deliveries=MOST_DELIVERIES,
        )
        yield Finding(message, "demand", table="demand")
    likeliest = sorted(depots(inputs), key=lambda site: (site["status"] != "existing", -limit(site["capacity"])))

    def fleet(role: str) -> float:
        return sum(row["capacity"] * limit(row["count"]) for row in vehicles(inputs, role))

    most = {
        (msg("The delivery fleet carries"), "vehicles", msg("Raise a vehicle's count or capacity")): fleet("delivery"),
        (msg("The depots that can be open handle"), "sites", msg("Raise a depot's capacity, or open more")): sum(
            limit(site["capacity"]) for site in likeliest[: None if count == "auto" else count]
        ),
    }
    if inputs.tables["supply"]:
        most[msg("The plants supply"), "supply", msg("Add supply")] = sum(
            row["quantity"] for row in rows_of(inputs, "supply")
        )
        most[msg("The trunk fleet carries"), "vehicles", msg("Add vehicles with the role trunk")] = fleet("trunk")
    for (subject, table, remedy), quantity in most.items():
        if total > quantity * SLACK:
            message = msg(
                "{subject} {quantity} {unit}, which is {total} {unit} short of the demand of {total2} "
                "{unit}. {remedy}.",
                subject=subject,
                quantity=readable(quantity),
                unit=unit,
                total=readable(total - quantity),
                total2=readable(total),
                remedy=remedy,
            )
            yield Finding(message, severity="infeasible", table=table)
