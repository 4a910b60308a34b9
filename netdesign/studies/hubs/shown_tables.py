"""A hubs plan's tables, as they are shown."""

from netdesign.project.run import Plan, Run
from netdesign.views.results import NOT_MODELLED, Column, ResultTable
from netdesign.views.risk_layer import risk_unit


def shown_tables(run: Run, plan: Plan) -> list[ResultTable]:
    unit, money = str(run.settings["unit"]), str(run.settings.get("currency", ""))
    ends = [Column("from", "From", "site"), Column("to", "To", "site")]
    status, product, mode = (Column(key, key.capitalize()) for key in ("status", "product", "mode"))
    km, quantity = Column("km", "Length", "number", "km"), Column("quantity", "Quantity", "number", unit)
    cost = Column("cost", "Cost", "number", money)
    risk = Column("risk", "Risk", "number", risk_unit(run), NOT_MODELLED)
    hub = Column("hub", "Hub", "site")
    columns = {
        "hubs": [
            hub,
            status,
            Column("sites", "Sites served", "number"),
            Column("throughput", "Throughput", "number", unit),
            Column("fixed_cost", "Fixed cost", "number", money),
        ],
        "links": [
            *(*ends, status, km, quantity),
            Column("capacity", "Capacity", "number", unit, "no limit"),
            Column("build_cost", "Building", "number", money),
            Column("pumping_cost", "Pumping", "number", money),
        ],
        "road_risk": [*ends, km, Column("source", "Length from"), quantity, cost, risk],
        "allocation": [Column("site", "Site", "site"), hub],
        "flows": [*ends, product, mode, quantity, cost, risk],
        "sourcing": [Column("from", "Supplier", "site"), Column("to", "Customer", "site"), product, quantity],
        "modes": [
            mode,
            Column("volume", "Volume", "number", f"{unit}·km"),
            Column("volume_share", "Share of volume", "share"),
            cost,
            Column("cost_share", "Share of cost", "share"),
        ],
        "costs": [Column("item", "Item"), cost, Column("share", "Share", "share")],
    }
    titles = {"links": "Pipelines", "road_risk": "Truck routes", "sourcing": "Who supplies whom"}
    summary = ("hubs", "links", "road_risk", "modes")
    return [
        ResultTable(titles.get(name, name.capitalize()), shown, plan.tables[name], name in summary)
        for name, shown in columns.items()
    ]
