"""The dispatch study's checks that need no distances."""

from collections.abc import Iterator

from netdesign.errors import Finding
from netdesign.project.checks import at_cell
from netdesign.project.inputs import Inputs, Record
from netdesign.project.run import Place
from netdesign.text import listing, readable

MOST_ORDERS = 20_000
MOST_NAMED = 20


def racks(inputs: Inputs) -> list[Record]:
    return [row for row in inputs.tables["racks"] if row["arms"] > 0]


def tankers(inputs: Inputs) -> list[Record]:
    depots = {row["site"] for row in racks(inputs)}
    rows = inputs.tables["vehicles"]
    return [row for row in rows if row["role"] == "delivery" and row["home"] in depots and row["count"] != 0]


def may_load(tanker: Record, rack: Record) -> bool:
    return tanker["home"] == rack["site"] and tanker["product"] in (None, rack["product"])


def name_of(inputs: Inputs, site: str) -> str:
    return inputs.places[inputs.site_number[site]].name


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    return "" if any(row["site"] == source.id for row in racks(inputs)) else f"{source.name} has no loading arm"


def cannot_take(inputs: Inputs, order: Record, why: str) -> Finding:
    message = f"Order {order['id']} for {name_of(inputs, order['site'])} cannot be delivered. {why}"
    return Finding(message, "", "infeasible", "orders", order.index, site=order["site"])


def at_most_named(findings: list[Finding]) -> list[Finding]:
    more = Finding(f"{len(findings) - MOST_NAMED:,} more orders cannot be delivered.", "", "infeasible", "orders")
    return findings[:MOST_NAMED] + [more] * (len(findings) > MOST_NAMED)


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    orders, table = inputs.tables["orders"], inputs.project.tables["vehicles"]
    if not orders:
        yield Finding("there is no order to deliver. Add the day's orders.", "orders", table="orders")
    elif len(orders) > MOST_ORDERS:
        message = f"the study plans up to {MOST_ORDERS:,} orders. Plan one product or region at a time."
        yield Finding(message, "orders", table="orders")
    elif not any(order["penalty"] for order in orders):
        message = "no order has a penalty, so being late costs nothing. Give the orders one."
        yield Finding(message, "orders", "warning", "orders", column="penalty")
    for order in [order for order in orders if not order["quantity"]][:1]:
        message = "an order of 0 still gets a trip. Give it a quantity, or delete it."
        yield at_cell(inputs.project.tables["orders"], order.index, "quantity", message, "warning")
    if not racks(inputs):
        remedy = "Make the depots existing" if inputs.project.rows("racks") else "Add a row for each depot and product"
        remedy = "Raise arms above 0" if inputs.tables["racks"] else remedy
        yield Finding(f"no existing site has a loading arm. {remedy}.", "racks", table="racks")
        return
    for row in inputs.tables["vehicles"]:
        if row["role"] == "delivery" and row["home"] is None:
            message = "a tanker loads only at its home, so this one is left out. Name its depot."
            yield at_cell(table, row.index, "home", message, "warning")
    for row in tankers(inputs):
        if row["speed_kmh"] is None:
            yield at_cell(table, row.index, "speed_kmh", "a tanker needs a speed, to time its trips. Fill it in.")
    if tankers(inputs):
        yield from at_most_named(list(_unfit_orders(inputs)))
    else:
        message = (
            "no depot has a tanker. Add a row with the role delivery, a home and a count above 0, or a starting fleet."
        )
        yield Finding(message, "vehicles", table="vehicles")


def _unfit_orders(inputs: Inputs) -> Iterator[Finding]:
    unit, fleet = inputs.project.setting("unit"), tankers(inputs)
    depots, largest = dict[str, list[str]](), dict[str, float]()
    for rack in racks(inputs):
        depots.setdefault(product := rack["product"], []).append(name_of(inputs, rack["site"]))
        largest[product] = max([largest.get(product, 0), *(row["capacity"] for row in fleet if may_load(row, rack))])
    for order in inputs.tables["orders"]:
        if (product := order["product"]) not in depots:
            yield cannot_take(
                inputs, order, f"No depot has an arm for {product}. Add a row to racks, with arms above 0."
            )
        elif not largest[product]:
            why = f"No tanker at {listing(depots[product], 3, 'or')} may carry {product}. Add one, or raise a count."
            yield cannot_take(inputs, order, why)
        elif order["quantity"] > largest[product]:
            why = (
                f"It is {readable(order['quantity'])} {unit}, and the largest tanker that can load {product} takes "
                f"{readable(largest[product])} {unit}. Split the order, or add a larger tanker."
            )
            yield cannot_take(inputs, order, why)
