"""A distribution plan's tables as people read them."""

from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.distribution.overlay import in_focus
from netdesign.views.results import NOT_MODELLED, Column, Focus, ResultTable
from netdesign.views.risk_layer import risk_unit


def _timetable(plan: Plan, focus: Focus) -> list[ResultRow]:
    blank = {"carrier": "pipeline", "demand_row": None, "returns": None, "note": None}
    rows = [row | blank | {"arrives": row["day"]} for row in in_focus(plan.tables["pumping"], focus)]
    rows += [
        row | {"carrier": f"{row['vehicle']} {row['unit']}", "note": "clean first" if row["cleaned"] else None}
        for row in in_focus(plan.tables["loads"], focus)
    ]
    return sorted(rows, key=lambda row: (row["day"], row["from"], row.get("vehicle", ""), row.get("unit", 0)))


def shown_tables(run: Run, plan: Plan, focus: Focus) -> list[ResultTable]:
    unit, money, tables = str(run.settings["unit"]), str(run.settings.get("currency", "")), plan.tables

    def number(key: str, title: str, measure: str = "", when_none: str = "") -> Column:
        return Column(key, title, "number", measure, when_none)

    ends, product = [Column("from", "From", "site"), Column("to", "To", "site")], Column("product", "Product")
    site, mode, day = Column("site", "Site", "site"), Column("mode", "Mode"), number("day", "Day")
    quantity, km, cost = (
        number("quantity", "Quantity", unit),
        number("km", "Length", "km"),
        number("cost", "Cost", money),
    )
    co2, risk = number("co2", "CO2", "kg", NOT_MODELLED), number("risk", "Risk", risk_unit(run), NOT_MODELLED)
    build, capacity = number("build_cost", "Build cost", money), number("capacity", "Capacity", unit, "no limit")
    flows = [
        row | {"risk": row["road_risk"] if row["mode"] == "truck" else None}
        for row in sorted(in_focus(tables["flows"], Focus(focus.product)), key=lambda row: -row["quantity"])
    ]
    days = [focus.day] if focus.day else range(1, int(run.settings["days"]) + 1)
    stock = [
        row | {f"day {each}": row["closing"][each - 1] for each in days}
        for row in in_focus(tables["stock"], Focus(focus.product))
    ]
    orders = [
        number("demand_row", "Order"),
        site,
        product,
        number("first_day", "From day"),
        number("day", "To day"),
        quantity,
        number("delivered", "Delivered", unit),
        Column("coverage", "Covered", "share"),
    ]
    in_view = in_focus(tables["orders"], focus, "first_day")
    shown = [
        ResultTable(
            "Break-even",
            [
                *ends,
                Column("verdict", "Verdict"),
                build,
                number("break_even", "Breaks even at", f"{money} for the horizon".strip(), "–"),
                number("at_least", "At least", money),
                number("at_most", "At most", money),
                Column("proven", "Figure proven"),
                number("saving", "Saves", money),
                number("cost_with", "Cost with it", money),
                number("cost_without", "Without it", money, "–"),
            ],
            [row | {"proven": "yes" if row["proven"] else "no"} for row in tables.get("break_even", ())],
            True,
        ),
        ResultTable(
            "Pipelines",
            [
                *ends,
                Column("status", "Status"),
                km,
                quantity,
                Column("use", "Capacity used", "share"),
                number("pumping_cost", "Pumping", money),
                build,
                number("avoided_risk", "Risk off the roads", risk_unit(run)),
            ],
            tables["pipelines"],
            True,
        ),
        ResultTable(
            "Modes",
            [
                mode,
                quantity,
                Column("quantity_share", "Of volume", "share"),
                Column("unit_km_share", f"Of {unit}·km", "share"),
                cost,
                Column("cost_share", "Of cost", "share"),
                co2,
                risk,
            ],
            tables["modes"],
            True,
        ),
        ResultTable("Flows", [*ends, product, mode, quantity, number("loads", "Loads"), km, cost, co2, risk], flows),
        ResultTable(
            "Timetable",
            [
                day,
                Column("carrier", "Truck or pipeline"),
                *ends,
                product,
                quantity,
                number("arrives", "Arrives on day"),
                number("returns", "Back on day"),
                number("demand_row", "Order"),
                Column("note", "Note"),
            ],
            _timetable(plan, focus),
        ),
        ResultTable(
            "Uncovered orders", [*orders, Column("reason", "Reason")], [o for o in in_view if o["reason"]], True
        ),
        ResultTable("Orders", orders, in_view),
        ResultTable("Stock", [site, product, capacity, *(number(f"day {d}", f"Day {d}") for d in days)], stock),
        ResultTable("Surplus", [day, site, product, quantity], in_focus(tables["surplus"], focus)),
        ResultTable("Costs", [Column("item", "Item"), cost], tables["costs"]),
    ]
    # A table that is empty only on the day in focus stays, so that the list keeps still while the days play.
    has_rows = {
        "Timetable": tables["flows"],
        "Orders": tables["orders"],
        "Surplus": tables["surplus"],
        "Uncovered orders": plan.objectives["uncovered"],
    }
    return [table for table in shown if table.rows or has_rows.get(table.title)]
