"""The dispatch study's checks that need no distances."""

from collections.abc import Iterator

from netdesign.domain.fleet import may_load_at, vehicles_in, without_range
from netdesign.errors import Finding
from netdesign.messages import msg, word
from netdesign.project.checks import at_cell
from netdesign.project.inputs import Inputs, Record
from netdesign.project.run import Place
from netdesign.text import listing, readable, unit_label

READS: dict[str, tuple[str, ...]] = {
    "sites": ("status", "opens", "closes", "service_minutes"),
    "products": ("impact_radius_km",),
    "racks": ("price",),
    "orders": ("penalty", "cost_per_km"),
    "vehicles": ("home", "product", "count", "fixed_cost", "cost_per_km", "speed_kmh", "max_km"),
    "lanes": ("km", "accident_rate"),
    "tariffs": ("vehicle", "product", "trip_cost", "hours"),
    "closures": ("vehicle", "first_day", "last_day"),
    "pins": (),
}

MOST_ORDERS = 20_000
MOST_NAMED = 20


def racks(inputs: Inputs) -> list[Record]:
    return [row for row in inputs.tables["racks"] if row["arms"] > 0]


def tankers(inputs: Inputs) -> list[Record]:
    """Those that are at home at a rack."""
    depots = {row["site"] for row in racks(inputs)}
    return [row for row in vehicles_in(inputs, "delivery") if row["home"] in depots]


def may_load(tanker: Record, rack: Record) -> bool:
    return may_load_at(tanker, rack["site"], rack["product"])


def name_of(inputs: Inputs, site: str) -> str:
    return inputs.places[inputs.site_number[site]].name


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    if any(row["site"] == source.id for row in racks(inputs)):
        return ""
    return msg("{source} has no loading arm", source=source.name)


def rereads(inputs: Inputs) -> bool:
    """Earlier releases passed over hours, and took a range of 0 for no limit."""
    has_hours = any((site["opens"], site["closes"]) != (None, None) for site in inputs.tables["sites"])
    return has_hours or bool(without_range(inputs))


def cannot_take(inputs: Inputs, order: Record, why: str) -> Finding:
    site = name_of(inputs, order["site"])
    message = msg("Order {order} for {site} cannot be delivered. {why}", order=order["id"], site=site, why=why)
    return Finding(message, "", "infeasible", "orders", order.index, site=order["site"])


def at_most_named(findings: list[Finding]) -> list[Finding]:
    if len(findings) <= MOST_NAMED:
        return findings
    message = msg("{count:,} more orders cannot be delivered.", count=len(findings) - MOST_NAMED)
    return [*findings[:MOST_NAMED], Finding(message, "", "infeasible", "orders")]


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    orders, table = inputs.tables["orders"], inputs.project.tables["vehicles"]
    if not orders:
        yield Finding(msg("there is no order to deliver. Add the day's orders."), word("orders"), table="orders")
    elif len(orders) > MOST_ORDERS:
        message = msg(
            "the study plans up to {most_orders:,} orders. Plan one product or region at a time.",
            most_orders=MOST_ORDERS,
        )
        yield Finding(message, word("orders"), table="orders")
    elif not any(order["penalty"] for order in orders):
        message = msg("no order has a penalty, so being late costs nothing. Give the orders one.")
        yield Finding(message, word("orders"), "warning", "orders", column="penalty")
    for order in [order for order in orders if not order["quantity"]][:1]:
        message = msg("an order of 0 still gets a trip. Give it a quantity, or delete it.")
        yield at_cell(inputs.project.tables["orders"], order.index, "quantity", message, "warning")
    if not racks(inputs):
        if inputs.tables["racks"]:
            remedy = msg("Raise arms above 0")
        elif inputs.project.rows("racks"):
            remedy = msg("Make the depots existing")
        else:
            remedy = msg("Add a row for each depot and product")
        message = msg("no existing site has a loading arm. {remedy}.", remedy=remedy)
        yield Finding(message, word("racks"), table="racks")
        return
    for row in inputs.tables["vehicles"]:
        if row["role"] == "delivery" and row["home"] is None:
            message = msg("a tanker loads only at its home, so this one is left out. Name its depot.")
            yield at_cell(table, row.index, "home", message, "warning")
    for row in tankers(inputs):
        if row["speed_kmh"] is None:
            yield at_cell(table, row.index, "speed_kmh", msg("a tanker needs a speed, to time its trips. Fill it in."))
    if tankers(inputs):
        yield from at_most_named(list(_unfit_orders(inputs)))
    else:
        message = msg(
            "no depot has a tanker. Add a row with the role delivery, a home and a count above 0, or a starting fleet."
        )
        yield Finding(message, word("vehicles"), table="vehicles")


def _unfit_orders(inputs: Inputs) -> Iterator[Finding]:
    unit, fleet = unit_label(inputs.project.setting("unit")), tankers(inputs)
    depots, largest = dict[str, list[str]](), dict[str, float]()
    for rack in racks(inputs):
        depots.setdefault(product := rack["product"], []).append(name_of(inputs, rack["site"]))
        largest[product] = max([largest.get(product, 0), *(row["capacity"] for row in fleet if may_load(row, rack))])
    for order in inputs.tables["orders"]:
        if (product := order["product"]) not in depots:
            why = msg("No depot has an arm for {product}. Add a row to racks, with arms above 0.", product=product)
            yield cannot_take(inputs, order, why)
        elif not largest[product]:
            why = msg(
                "No tanker at {depots} may carry {product}. Add one, or raise a count.",
                depots=listing(depots[product], 3, "or"),
                product=product,
            )
            yield cannot_take(inputs, order, why)
        elif order["quantity"] > largest[product]:
            why = msg(
                "It is {quantity} {unit}, and the largest tanker that can load {product} takes {largest} "
                "{unit}. Split the order, or add a larger tanker.",
                quantity=readable(order["quantity"]),
                unit=unit,
                product=product,
                largest=readable(largest[product]),
            )
            yield cannot_take(inputs, order, why)
