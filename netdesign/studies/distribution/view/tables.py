"""A distribution plan's tables as people read them."""

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.distribution.view.map import in_focus
from netdesign.views.results import NOT_MODELLED, Column, Focus, ResultTable
from netdesign.views.risk_layer import risk_unit


def _timetable(plan: Plan, focus: Focus) -> list[ResultRow]:
    blank = {"carrier": "pipeline", "demand_row": None, "returns": None, "note": None}
    rows = [row | blank | {"arrives": row["day"]} for row in in_focus(plan.tables["pumping"], focus)]
    rows += [
        row | {"carrier": f"{row['vehicle']} {row['unit']}", "note": msg("clean first") if row["cleaned"] else None}
        for row in in_focus(plan.tables["loads"], focus)
    ]
    return sorted(rows, key=lambda row: (row["day"], row["from"], row.get("vehicle", ""), row.get("unit", 0)))


def shown_tables(run: Run, plan: Plan, focus: Focus) -> list[ResultTable]:
    unit, money, tables = str(run.settings["unit"]), str(run.settings.get("currency", "")), plan.tables

    def number(key: str, title: str, measure: str = "", when_none: str = "") -> Column:
        return Column(key, title, "number", measure, when_none)

    ends, product = (
        [Column("from", msg("From"), "site"), Column("to", msg("To"), "site")],
        Column("product", msg("Product")),
    )
    site, mode, day = Column("site", msg("Site"), "site"), Column("mode", msg("Mode")), number("day", msg("Day"))
    quantity, km, cost = (
        number("quantity", msg("Quantity"), unit),
        number("km", msg("Length"), "km"),
        number("cost", msg("Cost"), money),
    )
    co2, risk = number("co2", "CO2", "kg", NOT_MODELLED), number("risk", msg("Risk"), risk_unit(run), NOT_MODELLED)
    build, capacity = (
        number("build_cost", msg("Build cost"), money),
        number("capacity", msg("Capacity"), unit, msg("no limit")),
    )
    flows = [
        row | {"risk": row["road_risk"] if row["mode"] == "truck" else None}
        for row in sorted(in_focus(tables["flows"], Focus(focus.product)), key=lambda row: -row["quantity"])
    ]
    days = [focus.day] if focus.day else range(1, int(run.settings["days"]) + 1)
    stock = [
        row | {msg("day {each}", each=each): row["closing"][each - 1] for each in days}
        for row in in_focus(tables["stock"], Focus(focus.product))
    ]
    orders = [
        number("demand_row", msg("Order")),
        site,
        product,
        number("first_day", msg("From day")),
        number("day", msg("To day")),
        quantity,
        number("delivered", msg("Delivered"), unit),
        Column("coverage", msg("Covered"), "share"),
    ]
    in_view = in_focus(tables["orders"], focus, "first_day")
    shown = [
        ResultTable(
            msg("Break-even"),
            [
                *ends,
                Column("verdict", msg("Verdict")),
                build,
                number("break_even", msg("Breaks even at"), f"{money} for the horizon".strip(), "–"),
                number("at_least", msg("At least"), money),
                number("at_most", msg("At most"), money),
                Column("proven", msg("Figure proven")),
                number("saving", msg("Saves"), money),
                number("cost_with", msg("Cost with it"), money),
                number("cost_without", msg("Without it"), money, "–"),
            ],
            [row | {"proven": "yes" if row["proven"] else "no"} for row in tables.get("break_even", ())],
            True,
        ),
        ResultTable(
            msg("Pipelines"),
            [
                *ends,
                Column("status", msg("Status")),
                km,
                quantity,
                Column("use", msg("Capacity used"), "share"),
                number("pumping_cost", msg("Pumping"), money),
                build,
                number("avoided_risk", msg("Risk off the roads"), risk_unit(run)),
            ],
            tables["pipelines"],
            True,
        ),
        ResultTable(
            msg("Modes"),
            [
                mode,
                quantity,
                Column("quantity_share", msg("Of volume"), "share"),
                Column("unit_km_share", msg("Of {unit}·km", unit=unit), "share"),
                cost,
                Column("cost_share", msg("Of cost"), "share"),
                co2,
                risk,
            ],
            tables["modes"],
            True,
        ),
        ResultTable(
            msg("Flows"), [*ends, product, mode, quantity, number("loads", msg("Loads")), km, cost, co2, risk], flows
        ),
        ResultTable(
            msg("Timetable"),
            [
                day,
                Column("carrier", msg("Truck or pipeline")),
                *ends,
                product,
                quantity,
                number("arrives", msg("Arrives on day")),
                number("returns", msg("Back on day")),
                number("demand_row", msg("Order")),
                Column("note", msg("Note")),
            ],
            _timetable(plan, focus),
        ),
        ResultTable(
            msg("Uncovered orders"),
            [*orders, Column("reason", msg("Reason"))],
            [o for o in in_view if o["reason"]],
            True,
        ),
        ResultTable(msg("Orders"), orders, in_view),
        ResultTable(
            msg("Stock"),
            [site, product, capacity, *(number(msg("day {d}", d=d), msg("Day {d}", d=d)) for d in days)],
            stock,
        ),
        ResultTable(msg("Surplus"), [day, site, product, quantity], in_focus(tables["surplus"], focus)),
        ResultTable(msg("Costs"), [Column("item", msg("Item")), cost], tables["costs"]),
    ]
    # A table that is empty only on the day in focus stays, so that the list keeps still while the days play.
    has_rows = {
        msg("Timetable"): tables["flows"],
        msg("Orders"): tables["orders"],
        msg("Surplus"): tables["surplus"],
        msg("Uncovered orders"): plan.objectives["uncovered"],
    }
    return [table for table in shown if table.rows or has_rows.get(table.title)]
