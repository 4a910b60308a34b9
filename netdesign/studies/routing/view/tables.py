"""A routing plan's tables, as they are shown."""

from netdesign.messages import msg
from netdesign.project.run import Plan, Run
from netdesign.views.results import Column, ResultTable
from netdesign.views.risk_layer import risk_unit


def shown_tables(run: Run, plan: Plan) -> list[ResultTable]:
    unit, money = str(run.settings["unit"]), str(run.settings.get("currency", ""))
    ends = [Column("from", msg("From"), "site"), Column("to", msg("To"), "site")]
    route, depot, vehicle = (
        Column("route", msg("Route"), "number"),
        Column("depot", msg("Depot"), "site"),
        Column("vehicle", msg("Vehicle")),
    )
    km, load, quantity = (
        Column("km", msg("Length"), "number", "km"),
        Column("load", msg("Load"), "number", unit),
        Column("quantity", msg("Quantity"), "number", unit),
    )
    cost, co2 = Column("cost", msg("Cost"), "number", money), Column("co2", "CO2", "number", "kg")
    hours = [Column("leaves", msg("Leaves"), "clock"), Column("returns", msg("Returns"), "clock")]
    has_times = any(row["leaves"] is not None for row in plan.tables["routes"])
    tables = {
        "depots": [
            depot,
            Column("status", msg("Status")),
            Column("routes", msg("Routes"), "number"),
            load,
            Column("capacity", msg("Capacity"), "number", unit, msg("no limit")),
            Column("fixed_cost", msg("Fixed cost"), "number", money),
        ],
        "routes": [
            route,
            vehicle,
            depot,
            km,
            load,
            cost,
            co2,
            *hours * has_times,
            Column("stops", msg("Stops"), "sites"),
        ],
        "stops": [
            route,
            Column("stop", msg("Stop"), "number"),
            Column("site", msg("Site"), "site"),
            quantity,
            *[Column("time", msg("Service starts"), "clock")] * has_times,
        ],
        "trunk": [*ends, vehicle, Column("trips", msg("Trips"), "number"), quantity, km, cost, co2],
        "road_risk": [
            *ends,
            km,
            Column("source", msg("Length from")),
            quantity,
            Column("risk", msg("Risk"), "number", risk_unit(run)),
        ],
        "costs": [Column("item", msg("Item")), cost, co2],
        "saving": [
            Column("design", msg("Design")),
            Column("depots", msg("Depots"), "sites"),
            cost,
            Column("imbalance", msg("Imbalance"), "number", "km"),
            co2,
            Column("saving", msg("Saving"), "share"),
        ],
    }
    titles = {"trunk": msg("Trunk trips"), "road_risk": msg("Legs and risk")}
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
