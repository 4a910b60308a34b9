"""The routing study's settings, and the checks that need no distances."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from netdesign.domain.demand import Demand, no_demand
from netdesign.domain.fleet import joint_capacity, may_carry, vehicles_in
from netdesign.domain.legs import SLACK
from netdesign.domain.span import at_span, check_blank_span, site_capacities, span_setting
from netdesign.domain.supply import Supply
from netdesign.errors import Finding
from netdesign.messages import msg, plural, word
from netdesign.project.checks import at_cell
from netdesign.project.edits import set_cells
from netdesign.project.fields import Field, Value
from netdesign.project.inputs import Inputs, Record
from netdesign.project.model import Project
from netdesign.project.run import Place
from netdesign.solving.rules import Rules
from netdesign.text import readable, suggestion, unit_label

READS: dict[str, tuple[str, ...]] = {
    "sites": ("status", "fixed_cost", "capital_cost", "capacity", "opens", "closes", "service_minutes"),
    "products": ("impact_radius_km",),
    "supply": ("per", "unit_cost", "unit_co2"),
    "demand": ("per",),
    "vehicles": ("home", "product", "count", "fixed_cost", "cost_per_km", "speed_kmh", "max_km", "co2_per_km"),
    "lanes": ("km", "accident_rate"),
    "tariffs": ("vehicle", "product", "trip_cost", "leg_cost", "hours"),
    "pins": (),
}

MOST_DELIVERIES = 5000

SPAN = span_setting("routing.cycle_days", msg("The rounds deliver this many days' demand."))
SETTINGS = (
    SPAN,
    Field(
        "depot_count",
        "integer",
        msg("How many depots are open, or auto for the best number."),
        label=msg("Open depots"),
        default="auto",
        choices=("auto",),
        minimum=1,
        states="limit",
    ),
    Field("product", "text", msg("The one product to plan for."), when_blank=msg("all together")),
)


def demand_of(inputs: Inputs) -> Demand:
    """Of the product that the study is set to."""
    return Demand.of(inputs, product=inputs.settings["product"])


def supply_of(inputs: Inputs) -> Supply:
    """Of the product that the study is set to."""
    return Supply.of(inputs, product=inputs.settings["product"])


def needs(inputs: Inputs) -> dict[str, float]:
    """By the id of each site that needs anything."""
    return demand_of(inputs).by_site_id()


def vehicles(inputs: Inputs, role: str) -> list[Record]:
    """Loads are mixed, so a vehicle that is tied to a product is of use only if nothing else is carried."""
    return vehicles_in(inputs, role, carrying=demand_of(inputs).product_ids)


def depots(inputs: Inputs) -> list[Record]:
    return [site for site in inputs.tables["sites"] if site["kind"] == "depot"]


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    if source.kind == "depot" or (site.kind == "depot" and source.id in Supply.of(inputs).site_ids):
        return ""
    return msg("{source} is neither a depot nor a plant that stocks one", source=source.name)


def loosened_for_today(inputs: Inputs, project: Project, rules: Rules) -> Project:
    """Today's depots are open, however many they are, and handle what they serve."""
    need, rows, count = needs(inputs), inputs.tables["today"], inputs.settings["depot_count"]
    serving, capacities = {row["from"] for row in rows}, site_capacities(inputs).tolist()
    sources = Counter(end for _, end in {(row["from"], row["to"]) for row in rows})
    changes: dict[int, dict[str, Value | None]] = {}
    for depot in (depot for depot in depots(inputs) if depot["id"] in serving or depot["status"] == "existing"):
        served = {row["to"] for row in rows if row["from"] == depot["id"] and sources[row["to"]] == 1}
        load = sum(need.get(site, 0) for site in served)
        site = inputs.site_number[depot["id"]]
        fits = load <= capacities[site] * SLACK
        rules.check(fits, msg("no depot handles more than its capacity"), inputs.places[site].name)
        changes[depot.index] = {"status": "existing"} if fits else {"status": "existing", "capacity": None}
    if count not in ("auto", len(changes)):
        where = msg("{open} ≠ {asked}", open=len(changes), asked=count)
        rules.check(False, msg("as many depots are open as asked for"), where)
    return set_cells(project, "sites", changes).with_settings({"routing.depot_count": None})


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    products, product = [row["id"] for row in inputs.tables["products"]], inputs.settings["product"]
    if product is not None and product not in products:
        remedy = suggestion(product, products) or msg("Name one of the products, or leave it blank.")
        message = msg('there is no product "{product}". {remedy}', product=product, remedy=remedy)
        yield Finding(message, msg("routing settings, Product"), setting="routing.product")
        return
    lacking = list(_check_tables(inputs))
    yield from lacking
    yield from check_blank_span(inputs, SPAN)
    yield from _check_vehicles(inputs)
    if not lacking:
        yield from _check_depots(inputs)
        yield from check_totals(inputs)


def _check_tables(inputs: Inputs) -> Iterator[Finding]:
    if not needs(inputs):
        yield no_demand()
    if not depots(inputs):
        message = msg("routes start at depots, and there is none. Place one, or have some suggested.")
        yield Finding(message, word("sites"), table="sites")
    if not vehicles(inputs, "delivery"):
        message = msg("there is no delivery vehicle. Add a row with the role delivery, or a starting fleet.")
        yield Finding(message, word("vehicles"), table="vehicles")


def _check_vehicles(inputs: Inputs) -> Iterator[Finding]:
    table, served = inputs.project.tables["vehicles"], {*needs(inputs), *(depot["id"] for depot in depots(inputs))}
    has_windows = any(s["id"] in served and (s["opens"], s["closes"]) != (None, None) for s in inputs.tables["sites"])
    for row in vehicles(inputs, "delivery"):
        if has_windows and row["speed_kmh"] is None:
            message = msg("sites have opening hours, so it needs a speed. Fill it in.")
            yield at_cell(table, row.index, "speed_kmh", message)
        if row["home"] and all(depot["id"] != row["home"] for depot in depots(inputs)):
            message = msg("{home} is no depot, so this vehicle goes unused.", home=row["home"])
            yield at_cell(table, row.index, "home", message, "warning")
    carried = demand_of(inputs).product_ids
    for row in inputs.tables["vehicles"]:
        if row["role"] in ("delivery", "trunk") and not inputs.settings["product"] and not may_carry(row, carried):
            message = msg("loads mix all products, so this vehicle goes unused. To use it, set the study's product.")
            yield at_cell(table, row.index, "product", message, "warning")


def _check_depots(inputs: Inputs) -> Iterator[Finding]:
    count, sites = inputs.settings["depot_count"], depots(inputs)
    existing = sum(site["status"] == "existing" for site in sites)
    if count != "auto" and not existing <= count <= len(sites):
        message = plural(
            "{count:,} depot must be open, but the project has {depots}, of which {existing} exist and are "
            "always open. Change depot_count, or add candidates or switch depots off.",
            "{count:,} depots must be open, but the project has {depots}, of which {existing} exist and are "
            "always open. Change depot_count, or add candidates or switch depots off.",
            count,
            depots=len(sites),
            existing=existing,
        )
        yield Finding(message, severity="infeasible", setting="routing.depot_count")


def check_totals(inputs: Inputs) -> Iterator[Finding]:
    """The demand against what the study can plan, and against each limit on all deliveries together."""
    need, unit = needs(inputs), unit_label(inputs.project.setting("unit"))
    total, largest = sum(need.values()), max(row["capacity"] for row in vehicles(inputs, "delivery"))
    if (deliveries := sum(math.ceil(quantity / largest) for quantity in need.values())) > MOST_DELIVERIES:
        message = msg(
            "the demand takes {deliveries:,} deliveries of at most {largest} {unit}, and the study plans up to "
            "{most_deliveries:,}. Set cycle_days to the days that one set of rounds delivers for.",
            deliveries=deliveries,
            largest=readable(largest),
            unit=unit,
            most_deliveries=MOST_DELIVERIES,
        )
        yield at_span(inputs, SPAN.name, message)
    for limit in _limits(inputs):
        if total > limit.quantity * SLACK:
            message = msg(
                "{subject} {quantity} {unit}, which is {shortfall} {unit} short of the demand of {demand} {unit}. "
                "{remedy}.",
                subject=limit.subject,
                quantity=readable(limit.quantity),
                shortfall=readable(total - limit.quantity),
                demand=readable(total),
                unit=unit,
                remedy=limit.remedy,
            )
            yield Finding(message, severity="infeasible", table=limit.table)


class _Limit(NamedTuple):
    subject: str
    quantity: float
    table: str
    remedy: str


def _limits(inputs: Inputs) -> Iterator[_Limit]:
    carried = joint_capacity(vehicles(inputs, "delivery"))
    yield _Limit(msg("The delivery fleet carries"), carried, "vehicles", msg("Raise a vehicle's count or capacity"))
    remedy = msg("Raise a depot's capacity, or open more")
    yield _Limit(msg("The depots that can be open handle"), _most_handled(inputs), "sites", remedy)
    if inputs.tables["supply"]:
        yield _Limit(msg("The plants supply"), supply_of(inputs).total, "supply", msg("Add supply"))
        carried = joint_capacity(vehicles(inputs, "trunk"))
        yield _Limit(msg("The trunk fleet carries"), carried, "vehicles", msg("Add vehicles with the role trunk"))


def _most_handled(inputs: Inputs) -> float:
    """By the depots that exist, and the largest candidates that may open."""
    count, capacity = inputs.settings["depot_count"], site_capacities(inputs).tolist()
    sites = [inputs.site_number[depot["id"]] for depot in depots(inputs)]
    sites.sort(key=lambda site: (inputs.places[site].status != "existing", -capacity[site]))
    return sum(capacity[site] for site in sites[: None if count == "auto" else count])
