"""The routing study's settings, and the checks that need no distances."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from netdesign.domain.demand import Demand, no_demand
from netdesign.domain.fleet import joint_capacity, may_carry, vehicles_in
from netdesign.domain.legs import SLACK, Closures
from netdesign.domain.span import at_span, check_blank_span, quotas, site_capacities, span_days, span_setting
from netdesign.domain.supply import Supply
from netdesign.errors import Finding
from netdesign.messages import joined, msg, plural, word
from netdesign.project.checks import at_cell
from netdesign.project.edits import set_cells
from netdesign.project.fields import Field, Value, split_list
from netdesign.project.inputs import Inputs, Record
from netdesign.project.model import Project
from netdesign.project.run import Place
from netdesign.project.schema import TABLES
from netdesign.solving.rules import Rules
from netdesign.studies.routing.plants import TERMINAL_KINDS, piped_links, pipelines, plant_ids
from netdesign.text import fold, listing, readable, suggestion, unit_label

READS: dict[str, tuple[str, ...]] = {
    "sites": ("status", "fixed_cost", "capital_cost", "closing_cost", "capacity", "opens", "closes", "service_minutes"),
    "products": ("impact_radius_km", "quota"),
    "supply": ("per", "unit_cost", "unit_co2"),
    "demand": ("per",),
    "vehicles": ("home", "product", "count", "fixed_cost", "cost_per_km", "speed_kmh", "max_km", "co2_per_km"),
    "lanes": ("km", "accident_rate"),
    "pipelines": ("status", "km", "unit_cost", "capacity"),
    "tariffs": ("vehicle", "product", "trip_cost", "leg_cost", "unit_cost", "hours"),
    "closures": ("vehicle", "first_day", "last_day"),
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
    Field(
        "starts_from",
        "list",
        msg("The kinds of site that routes may leave from, separated by commas: depot, hub or refinery."),
        label=msg("Routes start at"),
        when_blank="depot",
    ),
    Field(
        "pipeline_rate",
        "number",
        msg("The cost of pumping one unit one km, where a pipeline has no unit_cost."),
        label=msg("Pumping"),
        unit="{currency}/{unit}·km",
        when_blank=msg("the project's"),
    ),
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


def carried(inputs: Inputs) -> list[str]:
    """The ids of the products that some site needs."""
    return list(dict.fromkeys(row["product"] for row in demand_of(inputs).rows if row["quantity"] > 0))


def vehicles(inputs: Inputs, role: str) -> list[Record]:
    """A route's load is mixed, so a vehicle that is tied to a product drives one only if nothing else is carried.

    A trunk trip carries one product.
    """
    products = carried(inputs)
    if role == "trunk":
        return [row for row in vehicles_in(inputs, role) if row["product"] in (None, *products)]
    return vehicles_in(inputs, role, carrying=products)


def _starting_kinds(inputs: Inputs) -> list[str]:
    """With a word that names no such kind as it was typed."""
    synonyms = TABLES["sites"].columns["kind"].synonyms
    kinds = {fold(text): kind for text, kind in (*synonyms, *zip(TERMINAL_KINDS, TERMINAL_KINDS, strict=True))}
    return [kinds.get(fold(text), text) for text in split_list(inputs.settings["starts_from"])] or ["depot"]


def depots(inputs: Inputs) -> list[Record]:
    """The sites that routes may leave from."""
    kinds = _starting_kinds(inputs)
    return [site for site in inputs.tables["sites"] if site["kind"] in kinds]


def lasting_closures(inputs: Inputs, vehicle: str) -> list[Record]:
    """The rows that, alone or with others, close their lane to the vehicle on every day of the span."""
    closures, number = Closures(inputs), inputs.site_number

    def lasts(row: Record) -> bool:
        closed_until = 0
        for first, last in sorted(closures.periods(number[row["from"]], number[row["to"]], vehicle)):
            if first <= closed_until + 1:
                closed_until = max(closed_until, last)
        return closed_until >= span_days(inputs)

    return [row for row in inputs.tables["closures"] if row["vehicle"] in (None, vehicle) and lasts(row)]


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    starts = {depot["id"] for depot in depots(inputs)}
    if source.id in starts and (site.id not in starts or site.id in needs(inputs)):
        return ""
    if site.kind in TERMINAL_KINDS and (source.id, site.id) in piped_links(inputs) and source.id in plant_ids(inputs):
        return ""
    if site.id in starts and site.kind != "refinery" and source.id in plant_ids(inputs):
        return ""
    if source.id in starts:
        return msg("{site} has no demand of its own, and {source} cannot stock it", site=site.name, source=source.name)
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
        changes[depot.index] = {"status": "existing", "closing_cost": None}
        if not fits:
            changes[depot.index]["capacity"] = None
    if count not in ("auto", len(changes)):
        where = msg("{open} ≠ {asked}", open=len(changes), asked=count)
        rules.check(False, msg("as many depots are open as asked for"), where)
    return set_cells(project, "sites", changes).with_settings({"routing.depot_count": None})


def rereads(inputs: Inputs) -> bool:
    """Earlier releases passed over quotas and depots' service times, pooled supply, and barred ways round a toll."""
    tables = inputs.tables
    supplying = [row["site"] for row in tables["supply"]]
    return (
        any(product["quota"] is not None for product in tables["products"])
        or any(site["kind"] == "depot" and site["service_minutes"] for site in tables["sites"])
        or len(set(supplying)) < len(supplying)
        or len({row["product"] for row in tables["supply"]}) > 1
        or any(tariff["leg_cost"] is not None for tariff in tables["tariffs"])
    )


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    products, product = [row["id"] for row in inputs.tables["products"]], inputs.settings["product"]
    if product is not None and product not in products:
        remedy = suggestion(product, products) or msg("Name one of the products, or leave it blank.")
        message = msg('there is no product "{product}". {remedy}', product=product, remedy=remedy)
        yield Finding(message, msg("routing settings, Product"), setting="routing.product")
        return
    if unknown := [kind for kind in _starting_kinds(inputs) if kind not in TERMINAL_KINDS]:
        remedy = suggestion(unknown[0], TERMINAL_KINDS) or msg("Use depot, hub or refinery.")
        message = msg('routes cannot start at "{kind}". {remedy}', kind=unknown[0], remedy=remedy)
        yield Finding(message, msg("routing settings, Routes start at"), setting="routing.starts_from")
        return
    lacking = list(_check_tables(inputs))
    yield from lacking
    yield from check_blank_span(inputs, SPAN)
    yield from _check_vehicles(inputs)
    if not lacking:
        yield from _check_depots(inputs)
        yield from check_totals(inputs)
        yield from not_obeyed(inputs)


def not_obeyed(inputs: Inputs) -> Iterator[Finding]:
    """Rows and cells of the columns that the study reads, which it has to pass over."""
    fleet = [row["id"] for role in ("delivery", "trunk") for row in vehicles(inputs, role)]
    obeyed = {vehicle: {row.index for row in lasting_closures(inputs, vehicle)} for vehicle in fleet}
    if short := [
        row
        for row in inputs.tables["closures"]
        if any(row["vehicle"] in (None, vehicle) and row.index not in obeyed[vehicle] for vehicle in fleet)
    ]:
        message = msg(
            "The routing study does not obey closures that last for only some of its days: {lanes}. "
            "To plan for such a day, clear the closure's first_day and last_day.",
            lanes=_links(inputs, short),
        )
        yield Finding(message, severity="warning", table="closures")
    need, starts = needs(inputs), {depot["id"] for depot in depots(inputs)}
    if unused := [row for row in pipelines(inputs) if row["to"] in need and row["to"] not in starts]:
        message = msg(
            "The routing study delivers all demand by truck, also where a pipeline ends: {pipelines}. "
            "Keep a demand that is piped for other studies, in its studies column.",
            pipelines=_links(inputs, unused),
        )
        yield Finding(message, severity="warning", table="pipelines")


def _links(inputs: Inputs, rows: list[Record]) -> str:
    ends = ([inputs.places[inputs.site_number[row[side]]].name for side in ("from", "to")] for row in rows)
    return listing(list(dict.fromkeys(joined(" – ", names) for names in ends)), 3)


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
    products = carried(inputs)
    for row in inputs.tables["vehicles"]:
        if row["role"] == "delivery" and not inputs.settings["product"] and not may_carry(row, products):
            message = msg("loads mix all products, so this vehicle goes unused. To use it, set the study's product.")
            yield at_cell(table, row.index, "product", message, "warning")


def _is_always_open(site: Record) -> bool:
    return site["status"] == "existing" and site["closing_cost"] is None


def _check_depots(inputs: Inputs) -> Iterator[Finding]:
    count, sites = inputs.settings["depot_count"], depots(inputs)
    existing = sum(map(_is_always_open, sites))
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
        if (wanted := limit.demand or total) > limit.quantity * SLACK:
            message = msg(
                "{subject} {quantity} {unit}, which is {shortfall} {unit} short of the demand of {demand} {unit}. "
                "{remedy}.",
                subject=limit.subject,
                quantity=readable(limit.quantity),
                shortfall=readable(wanted - limit.quantity),
                demand=readable(wanted),
                unit=unit,
                remedy=limit.remedy,
            )
            yield Finding(message, severity="infeasible", table=limit.table)


class _Limit(NamedTuple):
    subject: str
    quantity: float
    table: str
    remedy: str
    demand: float | None = None  # If not all of it.


def _limits(inputs: Inputs) -> Iterator[_Limit]:
    room = joint_capacity(vehicles(inputs, "delivery"))
    yield _Limit(msg("The delivery fleet carries"), room, "vehicles", msg("Raise a vehicle's count or capacity"))
    remedy = msg("Raise a depot's capacity, or open more")
    yield _Limit(msg("The depots that can be open handle"), _most_handled(inputs), "sites", remedy)
    if inputs.tables["supply"]:
        for product in carried(inputs):
            yield from _limits_on_product(inputs, product)
        if {depot["id"] for depot in depots(inputs)}.isdisjoint(plant_ids(inputs)):
            room = joint_capacity(vehicles(inputs, "trunk"))
            yield _Limit(msg("The trunk fleet carries"), room, "vehicles", msg("Add vehicles with the role trunk"))


def _limits_on_product(inputs: Inputs, product: str) -> Iterator[_Limit]:
    demand, supply = Demand.of(inputs, product=product).total, Supply.of(inputs, product=product).total
    subject = msg("Of {product}, the plants supply", product=product)
    yield _Limit(
        msg("The plants supply") if len(carried(inputs)) == 1 else subject, supply, "supply", msg("Add supply"), demand
    )
    refined = Supply.of(inputs, product=product, kinds=["refinery"]).total
    if (quota := float(quotas(inputs)[inputs.product_number[product]])) < refined:
        subject = msg("Within the quota of {product}, the plants supply", product=product)
        yield _Limit(subject, supply - refined + quota, "products", msg("Raise the quota"), demand)


def _most_handled(inputs: Inputs) -> float:
    """By the depots that are always open, and the largest of the others."""
    count, capacity = inputs.settings["depot_count"], site_capacities(inputs).tolist()
    sites = [inputs.site_number[depot["id"]] for depot in depots(inputs)]
    sites.sort(key=lambda site: (not _is_always_open(inputs.tables["sites"][site]), -capacity[site]))
    return sum(capacity[site] for site in sites[: None if count == "auto" else count])
