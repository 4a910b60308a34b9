"""A shipping plan's tables as people read them."""

from netdesign.project.run import Plan, Run
from netdesign.studies.shipping.overlay import vessel_of
from netdesign.views.results import Column, ResultTable

CAUSES = {
    "time": "No vessel in time",
    "storage": "Storage",
    "berths": "Berths",
    "supply": "Supply",
    "shuttles": "Shuttles full",
    "cost": "Delivery costs more",
}


def shown_tables(run: Run, plan: Plan, day: int | None) -> list[ResultTable]:
    unit, money, tables = str(run.settings["unit"]), str(run.settings.get("currency", "")), plan.tables

    def number(key: str, title: str, measure: str = "") -> Column:
        return Column(key, title, "number", measure)

    port, shuttle, on_day = Column("port", "Port", "site"), Column("vessel", "Shuttle"), number("day", "Day")
    quantity, back = number("quantity", "Quantity", unit), number("back", "Back on day")
    sailing = [number("km", "Round trip", "km"), number("cost", "Cost", money)]
    tours, calls = ([row | {"vessel": vessel_of(row)} for row in tables[name]] for name in ("tours", "calls"))
    voyages = [r | {"ship": vessel_of(r), "vessel": f"{r['shuttle']} {r['shuttle_unit']}"} for r in tables["voyages"]]
    ports = [row | {name: sum(row[name]) for name in ("demand", "landed")} for row in tables["ports"]]
    days = [day] if day else range(1, int(run.settings["days"]) + 1)
    daily = {"demand": "Demand", "landed": "Landed", "closing": "Closing stock", "short": "Short"}
    stock = [
        {"port": r["port"], "day": d} | {key: r[key][d - 1] for key in daily} for r in tables["ports"] for d in days
    ]
    tour = [
        shuttle,
        Column("home", "Anchorage", "site"),
        number("leaves", "Leaves on day"),
        Column("ports", "Calls", "sites"),
    ]
    voyage = [
        Column("ship", "Ship"),
        Column("from", "From", "site"),
        number("day", "Leaves on day"),
        Column("to", "To", "site"),
    ]
    totals = [number("demand", "Demand", unit), number("landed", "Landed", unit), number("unmet", "Unmet", unit)]
    costs = [number("holding_cost", "Holding", money), number("shortage_cost", "Shortage", money)]
    shown = [
        ResultTable("Tours", [*tour, back, quantity, Column("use", "Full", "share"), *sailing], tours, True),
        ResultTable(
            "Voyages", [*voyage, number("arrives", "Arrives on day"), shuttle, back, quantity, *sailing], voyages
        ),
        ResultTable(
            "Calls",
            [shuttle, on_day, port, quantity, number("on_board", "Still on board", unit)],
            [row for row in calls if day in (None, row["day"])],
        ),
        ResultTable("Ports", [port, number("calls", "Calls"), *totals, *costs], ports, True),
        ResultTable(
            "Shortages",
            [port, on_day, quantity, sailing[1], Column("reason", "Reason")],
            [row for row in tables["shortages"] if day in (None, row["day"])],
        ),
        ResultTable("Stock", [port, on_day, *(number(key, title, unit) for key, title in daily.items())], stock),
        ResultTable("Costs", [Column("item", "Item"), sailing[1]], tables["costs"], True),
    ]
    # A table that is empty only on the day in focus stays, so that the list keeps still while the days play.
    return [table for table in shown if table.rows or tables.get(table.title.lower())]
