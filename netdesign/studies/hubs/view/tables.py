"""A hubs plan's tables, as they are shown."""

from netdesign.messages import msg
from netdesign.project.run import Plan, Run
from netdesign.views.results import NOT_MODELLED, Column, ResultTable
from netdesign.views.risk_layer import risk_unit


def shown_tables(run: Run, plan: Plan) -> list[ResultTable]:
    unit, money = str(run.settings["unit"]), str(run.settings.get("currency", ""))
    ends = [Column("from", msg("From"), "site"), Column("to", msg("To"), "site")]
    status, product, mode = (Column(key, key.capitalize()) for key in ("status", "product", "mode"))
    km, quantity = Column("km", msg("Length"), "number", "km"), Column("quantity", msg("Quantity"), "number", unit)
    cost = Column("cost", msg("Cost"), "number", money)
    risk = Column("risk", msg("Risk"), "number", risk_unit(run), NOT_MODELLED)
    hub = Column("hub", msg("Hub"), "site")
    columns = {
        "hubs": [
            hub,
            status,
            Column("sites", msg("Sites served"), "number"),
            Column("throughput", msg("Throughput"), "number", unit),
            Column("fixed_cost", msg("Fixed cost"), "number", money),
        ],
        "links": [
            *(*ends, status, km, quantity),
            Column("capacity", msg("Capacity"), "number", unit, msg("no limit")),
            Column("build_cost", msg("Building"), "number", money),
            Column("pumping_cost", msg("Pumping"), "number", money),
        ],
        "road_risk": [*ends, km, Column("source", msg("Length from")), quantity, cost, risk],
        "allocation": [Column("site", msg("Site"), "site"), hub],
        "flows": [*ends, product, mode, quantity, cost, risk],
        "sourcing": [Column("from", msg("Supplier"), "site"), Column("to", msg("Customer"), "site"), product, quantity],
        "modes": [
            mode,
            Column("volume", msg("Volume"), "number", f"{unit}·km"),
            Column("volume_share", msg("Share of volume"), "share"),
            cost,
            Column("cost_share", msg("Share of cost"), "share"),
        ],
        "costs": [Column("item", msg("Item")), cost, Column("share", msg("Share"), "share")],
    }
    titles = {"links": msg("Pipelines"), "road_risk": msg("Truck routes"), "sourcing": msg("Who supplies whom")}
    summary = ("hubs", "links", "road_risk", "modes")
    return [
        ResultTable(titles.get(name, name.capitalize()), shown, plan.tables[name], name in summary)
        for name, shown in columns.items()
    ]
