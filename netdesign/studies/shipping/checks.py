"""The shipping study's settings, and the checks that need no distances."""

from collections.abc import Iterator

from netdesign.domain.demand import Demand, check_days
from netdesign.domain.fleet import vehicles_in
from netdesign.domain.span import check_blank_span, check_span, span_setting
from netdesign.domain.supply import Supply
from netdesign.errors import Finding
from netdesign.messages import msg, paragraph, word
from netdesign.project.checks import at_cell
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, Record
from netdesign.project.run import Place
from netdesign.text import listing, suggestion

READS: dict[str, tuple[str, ...]] = {
    "sites": ("status", "berths", "service_minutes"),
    "products": (),
    "supply": ("per",),
    "demand": ("per", "day", "shortage_cost", "holding_cost"),
    "storage": ("capacity", "initial", "holding_cost"),
    "vehicles": ("home", "product", "count", "fixed_cost", "cost_per_km", "speed_kmh", "max_km"),
    "lanes": ("km",),
    "tariffs": ("vehicle", "product", "trip_cost", "leg_cost", "hours"),
    "pins": (),
}

MOST_DAYS, MOST_SHUTTLES = 400, 500

SPAN = span_setting("shipping.days", msg("How many days the study plans, one by one."))
SETTINGS = (
    SPAN,
    Field("product", "text", msg("The product to ship, if the ports name several."), when_blank=msg("the only one")),
    Field(
        "shortage",
        "choice",
        msg("Demand that stock cannot meet is lost, or waits as a backlog and pays its cost for each day."),
        choices=("lost", "backlog"),
        default="lost",
    ),
    Field(
        "min_drop",
        "number",
        msg("The least that a shuttle lands at a call."),
        label=msg("Smallest drop"),
        unit="{unit}",
        default=1.0,
        states="limit",
    ),
    Field(
        "whole_cargoes",
        "choice",
        msg("Whether every drop is a whole number."),
        choices=("false", "true"),
        default="false",
    ),
)


def product_of(inputs: Inputs) -> str | None:
    """The one that is set, else the first that is needed."""
    return inputs.settings["product"] or next(iter(Demand.of(inputs).product_ids), None)


def has_whole_cargoes(inputs: Inputs) -> bool:
    return bool(inputs.settings["whole_cargoes"] == "true")


def demand_of(inputs: Inputs) -> Demand:
    """Of the product, at ports."""
    return Demand.of(inputs, product=product_of(inputs), kinds=["port"])


def supply_of(inputs: Inputs) -> Supply:
    """Of the product, at ports."""
    product = product_of(inputs)
    return Supply.of(inputs, product=product, kinds=["port"]) if product else Supply(inputs, [])


def vessels(inputs: Inputs, role: str) -> list[Record]:
    return vehicles_in(inputs, role, carrying=[product_of(inputs)])


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    if source.kind != site.kind:
        return ""
    return msg("ships serve an anchorage from a port, and shuttles a port from an anchorage")


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    products, chosen, tables = Demand.of(inputs).product_ids, inputs.settings["product"], inputs.project.tables
    if (chosen and chosen not in products and products) or (not chosen and len(products) > 1):
        if chosen:
            fault = msg('no port needs "{product}".', product=chosen)
        else:
            fault = msg("the ports need several products, and the study ships one.")
        choice = msg("Set product to {products}.", products=listing(products, joiner="or"))
        message = paragraph(fault, suggestion(chosen or "", products) or choice)
        yield Finding(message, msg("shipping settings"), setting="shipping.product")
        return
    yield from list(check_span(inputs, MOST_DAYS)) or check_blank_span(inputs, SPAN)
    demand = demand_of(inputs)
    yield from check_days(demand)
    if not demand.total:
        yield Finding(msg("no existing port needs anything. Give a port a demand."), word("demand"), table="demand")
    for row in demand.rows:
        if row["shortage_cost"] is None:
            message = msg(
                "the study weighs each delivery against the cost of going short. Give each row a shortage_cost."
            )
            yield at_cell(tables["demand"], row.index, "shortage_cost", message)
            break
    anchorages = {place.id for place in inputs.places if place.kind == "anchorage"}
    for table in ("demand", "supply", "storage"):
        for row in [row for row in inputs.tables[table] if row["site"] in anchorages][:1]:
            message = msg(
                "an anchorage has no {table}, so its rows are left out. Make {site} a port if it is one.",
                table=word(table),
                site=row["site"],
            )
            yield at_cell(tables[table], row.index, "site", message, "warning")
    unlimited = {row["home"] for row in vessels(inputs, "ship")} - set(supply_of(inputs).site_ids)
    for row in [row for row in inputs.tables["supply"] if row["site"] in unlimited][:1]:
        message = msg(
            "{site} has no supply row for {product}, so its ships lift any amount. Add one.",
            site=row["site"],
            product=product_of(inputs),
        )
        yield at_cell(tables["supply"], row.index, "product", message, "warning")
    loads = [row["capacity"] for row in vessels(inputs, "shuttle")]
    if loads and inputs.settings["min_drop"] > max(loads):
        message = msg("min_drop is more than any shuttle carries, so none can sail. Lower it.")
        yield Finding(message, msg("shipping settings"), "warning", setting="shipping.min_drop")
    yield from _check_vessels(inputs)


def _check_vessels(inputs: Inputs) -> Iterator[Finding]:
    table, kinds = inputs.project.tables["vehicles"], {place.id: place.kind for place in inputs.places}
    for role, kind, place in (("ship", "port", msg("a port")), ("shuttle", "anchorage", msg("an anchorage"))):
        if not (rows := vessels(inputs, role)):
            message = msg(
                "there is no {role}. Add a row with the role {role}, and {place} as its home.",
                role=word(role),
                place=place,
            )
            yield Finding(message, word("vehicles"), table="vehicles")
        for row in rows:
            for name in (name for name in ("home", "count", "speed_kmh") if row[name] is None):
                message = msg("a {role} needs its {column}. Fill it in.", role=word(role), column=word(name))
                yield at_cell(table, row.index, name, message)
            if (home := row["home"]) and kinds[home] != kind:
                message = msg(
                    "a {role}'s home is {place}, and {home} is not one.", role=word(role), place=place, home=home
                )
                yield at_cell(table, row.index, "home", message)
            if role == "ship" and has_whole_cargoes(inputs) and row["capacity"] % 1:
                message = msg("a ship sails full, so with whole_cargoes its capacity must be a whole number.")
                yield at_cell(table, row.index, "capacity", message)
    counts = [sum(row["count"] or 0 for row in vessels(inputs, role)) for role in ("ship", "shuttle")]
    if min(counts) > MOST_SHUTTLES:
        message = msg("the study plans up to {most_shuttles} shuttles. Lower a count.", most_shuttles=MOST_SHUTTLES)
        yield Finding(message, word("vehicles"), table="vehicles")
