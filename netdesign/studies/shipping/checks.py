"""The shipping study's settings, and the checks that need no distances."""

from collections.abc import Iterator

from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.project.checks import at_cell
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, Record
from netdesign.project.run import Place
from netdesign.project.schema import TABLES
from netdesign.text import listing, suggestion

READS = {
    name: tuple(TABLES[name].columns)
    for name in ("sites", "products", "supply", "demand", "storage", "vehicles", "lanes", "tariffs", "pins")
}  # TRANSITION

MOST_DAYS, MOST_SHUTTLES = 400, 500

SETTINGS = (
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
    ),
    Field(
        "whole_cargoes",
        "choice",
        msg("Whether every drop is a whole number."),
        choices=("false", "true"),
        default="false",
    ),
)


def _products(inputs: Inputs) -> list[str]:
    return list(dict.fromkeys(row["product"] for row in inputs.tables["demand"]))


def product_of(inputs: Inputs) -> str | None:
    return inputs.settings["product"] or next(iter(_products(inputs)), None)


def has_whole_cargoes(inputs: Inputs) -> bool:
    return bool(inputs.settings["whole_cargoes"] == "true")


def rows_of(inputs: Inputs, table: str) -> list[Record]:
    """Those of the product, at ports."""
    ports, product = {place.id for place in inputs.places if place.kind == "port"}, product_of(inputs)
    return [row for row in inputs.tables[table] if row["product"] == product and row["site"] in ports]


def vessels(inputs: Inputs, role: str) -> list[Record]:
    carried = (None, product_of(inputs))
    return [r for r in inputs.tables["vehicles"] if r["role"] == role and r["count"] != 0 and r["product"] in carried]


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    return "ships serve an anchorage from a port, and shuttles a port from an anchorage" * (source.kind == site.kind)


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    products, chosen, tables = _products(inputs), inputs.settings["product"], inputs.project.tables
    if (chosen and chosen not in products and products) or (not chosen and len(products) > 1):
        remedy = suggestion(chosen or "", products) or msg(
            "Set product to {products}.", products=listing(products, joiner="or")
        )
        fault = (
            msg('no port needs "{chosen}".', chosen=chosen)
            if chosen
            else msg("the ports need several products, and the study ships one.")
        )
        yield Finding(f"{fault} {remedy}", msg("shipping settings"), setting="shipping.product")
        return
    if inputs.project.setting("days") > MOST_DAYS:
        message = msg("the study plans up to {most_days} days, one by one. Shorten the horizon.", most_days=MOST_DAYS)
        yield Finding(message, msg("project settings, Horizon"), setting="days")
    if not any(row["quantity"] for row in rows_of(inputs, "demand")):
        yield Finding(msg("no existing port needs anything. Give a port a demand."), "demand", table="demand")
    for row in rows_of(inputs, "demand"):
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
                table=table,
                site=row["site"],
            )
            yield at_cell(tables[table], row.index, "site", message, "warning")
    unlimited = {row["home"] for row in vessels(inputs, "ship")} - {row["site"] for row in rows_of(inputs, "supply")}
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
                "there is no {role}. Add a row with the role {role}, and {place} as its home.", role=role, place=place
            )
            yield Finding(message, "vehicles", table="vehicles")
        for row in rows:
            for name in (name for name in ("home", "count", "speed_kmh") if row[name] is None):
                yield at_cell(
                    table, row.index, name, msg("a {role} needs its {name}. Fill it in.", role=role, name=name)
                )
            if row["home"] and kinds[row["home"]] != kind:
                yield at_cell(
                    table,
                    row.index,
                    "home",
                    msg("a {role}'s home is {place}, and {home} is not one.", role=role, place=place, home=row["home"]),
                )
            if role == "ship" and has_whole_cargoes(inputs) and row["capacity"] % 1:
                message = msg("a ship sails full, so with whole_cargoes its capacity must be a whole number.")
                yield at_cell(table, row.index, "capacity", message)
    counts = [sum(row["count"] or 0 for row in vessels(inputs, role)) for role in ("ship", "shuttle")]
    if min(counts) > MOST_SHUTTLES:
        yield Finding(
            msg("the study plans up to {most_shuttles} shuttles. Lower a count.", most_shuttles=MOST_SHUTTLES),
            "vehicles",
            table="vehicles",
        )
