"""A routing plan's tables, as they are shown."""

from netdesign.project.run import Plan, Run
from netdesign.views.results import Column, ResultTable
from netdesign.views.risk_layer import risk_unit


def shown_tables(run: Run, plan: Plan) -> list[ResultTable]:
    unit, money = str(run.settings["unit"]), str(run.settings.get("currency", ""))
    ends = [Column("from", "From", "site"), Column("to", "To", "site")]
    route, depot, vehicle = (
        Column("route", "Route", "number"),
        Column("depot", "Depot", "site"),
        Column("vehicle", "Vehicle"),
    )
    km, load, quantity = (
        Column("km", "Length", "number", "km"),
        Column("load", "Load", "number", unit),
        Column("quantity", "Quantity", "number", unit),
    )
    cost, co2 = Column("cost", "Cost", "number", money), Column("co2", "CO2", "number", "kg")
    hours = [Column("leaves", "Leaves", "clock"), Column("returns", "Returns", "clock")]
    has_times = any(row["leaves"] is not None for row in plan.tables["routes"])
    tables = {
        "depots": [
            depot,
            Column("status", "Status"),
            Column("routes", "Routes", "number"),
            load,
            Column("capacity", "Capacity", "number", unit, "no limit"),
            Column("fixed_cost", "Fixed cost", "number", money),
        ],
        "routes": [route, vehicle, depot, km, load, cost, co2, *hours * has_times, Column("stops", "Stops", "sites")],
        "stops": [
            route,
            Column("stop", "Stop", "number"),
            Column("site", "Site", "site"),
            quantity,
            *[Column("time", "Service starts", "clock")] * has_times,
        ],
        "trunk": [*ends, vehicle, Column("trips", "Trips", "number"), quantity, km, cost, co2],
        "road_risk": [
            *ends,
            km,
            Column("source", "Length from"),
            quantity,
            Column("risk", "Risk", "number", risk_unit(run)),
        ],
        "costs": [Column("item", "Item"), cost, co2],
        "saving": [
            Column("design", "Design"),
            Column("depots", "Depots", "sites"),
            cost,
            Column("imbalance", "Imbalance", "number", "km"),
            co2,
            Column("saving", "Saving", "share"),
        ],
    }
    titles = {"trunk": "Trunk trips", "road_risk": "Legs and risk"}
    return [
        ResultTable(
            titles.get(name, name.capitalize()),
            columns,
            plan.tables[name],
            name in ("depots", "routes", "trunk", "saving"),
        )
        for name, columns in tables.items()
        if plan.tables.get(name)
    ]
