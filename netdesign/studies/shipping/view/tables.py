"""A shipping plan's tables as people read them."""

from netdesign.messages import msg
from netdesign.project.run import Plan, Run
from netdesign.studies.shipping.view.map import vessel_of
from netdesign.views.results import Column, ResultTable

CAUSES = {
    "time": msg("No vessel in time"),
    "storage": msg("Storage"),
    "berths": msg("Berths"),
    "supply": msg("Supply"),
    "shuttles": msg("Shuttles full"),
    "cost": msg("Delivery costs more"),
}


def shown_tables(run: Run, plan: Plan, day: int | None) -> list[ResultTable]:
    unit, money, tables = str(run.settings["unit"]), str(run.settings.get("currency", "")), plan.tables

    def number(key: str, title: str, measure: str = "") -> Column:
        return Column(key, title, "number", measure)

    port, shuttle, on_day = (
        Column("port", msg("Port"), "site"),
        Column("vessel", msg("Shuttle")),
        number("day", msg("Day")),
    )
    quantity, back = number("quantity", msg("Quantity"), unit), number("back", msg("Back on day"))
    sailing = [number("km", msg("Round trip"), "km"), number("cost", msg("Cost"), money)]
    tours, calls = ([row | {"vessel": vessel_of(row)} for row in tables[name]] for name in ("tours", "calls"))
    voyages = [r | {"ship": vessel_of(r), "vessel": f"{r['shuttle']} {r['shuttle_unit']}"} for r in tables["voyages"]]
    ports = [row | {name: sum(row[name]) for name in ("demand", "landed")} for row in tables["ports"]]
    days = [day] if day else range(1, int(run.settings["days"]) + 1)
    daily = {"demand": msg("Demand"), "landed": msg("Landed"), "closing": msg("Closing stock"), "short": msg("Short")}
    stock = [
        {"port": r["port"], "day": d} | {key: r[key][d - 1] for key in daily} for r in tables["ports"] for d in days
    ]
    tour = [
        shuttle,
        Column("home", msg("Anchorage"), "site"),
        number("leaves", msg("Leaves on day")),
        Column("ports", msg("Calls"), "sites"),
    ]
    voyage = [
        Column("ship", msg("Ship")),
        Column("from", msg("From"), "site"),
        number("day", msg("Leaves on day")),
        Column("to", msg("To"), "site"),
    ]
    totals = [
        number("demand", msg("Demand"), unit),
        number("landed", msg("Landed"), unit),
        number("unmet", msg("Unmet"), unit),
    ]
    costs = [number("holding_cost", msg("Holding"), money), number("shortage_cost", msg("Shortage"), money)]
    shown = [
        ResultTable(msg("Tours"), [*tour, back, quantity, Column("use", msg("Full"), "share"), *sailing], tours, True),
        ResultTable(
            msg("Voyages"),
            [*voyage, number("arrives", msg("Arrives on day")), shuttle, back, quantity, *sailing],
            voyages,
        ),
        ResultTable(
            msg("Calls"),
            [shuttle, on_day, port, quantity, number("on_board", msg("Still on board"), unit)],
            [row for row in calls if day in (None, row["day"])],
        ),
        ResultTable(msg("Ports"), [port, number("calls", msg("Calls")), *totals, *costs], ports, True),
        ResultTable(
            msg("Shortages"),
            [port, on_day, quantity, sailing[1], Column("reason", msg("Reason"))],
            [row for row in tables["shortages"] if day in (None, row["day"])],
        ),
        ResultTable(msg("Stock"), [port, on_day, *(number(key, title, unit) for key, title in daily.items())], stock),
        ResultTable(msg("Costs"), [Column("item", msg("Item")), sailing[1]], tables["costs"], True),
    ]
    # A table that is empty only on the day in focus stays, so that the list keeps still while the days play.
    return [table for table in shown if table.rows or tables.get(table.title.lower())]
