"""The distribution study's objectives and tables: as they are stored, and as people read them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from netdesign.messages import Day, msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.results import (
    CO2,
    COST,
    DAY,
    FROM,
    KM,
    PRODUCT,
    QUANTITY,
    RISK,
    SITE,
    TO,
    FlowColumns,
    ResultSchema,
    Role,
    costs_schema,
    road_risk_schema,
)
from netdesign.views.results import Column, Focus, ResultTable

OBJECTIVES = (
    Column(
        "uncovered",
        msg("Uncovered"),
        "share",
        noun=msg("uncovered demand"),
        meaning="The share of the ordered quantity that does not arrive. More than an order's quantity earns nothing.",
    ),
    replace(COST, meaning="Round trips, cleaning, pumping, building, supply, and holding on each closing stock."),
)

BY_PIPELINE, BY_TRUCK = "pipeline", "truck"
EXISTING, BUILT, NOT_BUILT = "existing", "built", "not built"
TRIPS, CLEANING, PUMPED, BUILDING, SUPPLY, HOLDING = _COST_ITEMS = (
    "truck trips",
    "cleaning",
    "pumping",
    "building",
    "supply",
    "holding",
)
PAYS, PROBABLY_PAYS = "pays", "probably pays"
DOES_NOT_PAY, PROBABLY_DOES_NOT_PAY, SAVES_NOTHING = "does not pay", "probably does not pay", "saves nothing"
NEEDED = "needed: no plan covers as much without it"
UNKNOWN = "unknown: no plan was found without it. Allow more time"
UNDECIDED = "undecided: the range is too wide. Allow more time"
_VERDICTS = (PAYS, PROBABLY_PAYS, UNDECIDED, PROBABLY_DOES_NOT_PAY, DOES_NOT_PAY, SAVES_NOTHING, NEEDED, UNKNOWN)


def _money(key: str, title: str, meaning: str, when_none: str = "") -> Column:
    return Column(key, title, "number", "{currency}", when_none, meaning=meaning)


def _quantity(key: str, title: str, meaning: str, when_none: str = "") -> Column:
    return Column(key, title, "number", "{unit}", when_none, meaning=meaning)


_MODE = Column("mode", msg("Mode"), "word", meaning="What carries it.", words=(BY_PIPELINE, BY_TRUCK))
_VEHICLE = Column("vehicle", msg("Vehicle"), meaning="The truck's row of `vehicles`, by its id.")
_LOADING_DAY = replace(DAY, meaning="The day of loading, from 1.")
_ORDER = Column("demand_row", msg("Order"), "number", meaning="The order's row in `demand`, from 1.")
_BUILD_COST = _money("build_cost", msg("Build cost"), "For the horizon. It is paid if the pipeline is used at all.")

LOADS = ResultSchema(
    "loads",
    msg("Truck loads"),
    "Each truck load, in the order of days.",
    (
        _LOADING_DAY,
        _VEHICLE,
        Column("unit", msg("Number"), "number", meaning="Which truck of that row, from 1."),
        FROM,
        TO,
        PRODUCT,
        replace(_ORDER, meaning="For a customer: the order's row in `demand`, from 1."),
        replace(QUANTITY, meaning="A full load."),
        Column("arrives", msg("Arrives on day"), "day", meaning="The day of arrival."),
        Column("returns", msg("Back on day"), "day", meaning="The trip's last day, which may be after the horizon."),
        Column("cleaned", msg("Cleaning"), "flag", meaning="Whether the truck last carried another product."),
    ),
)
PUMPING = ResultSchema(
    "pumping",
    msg("Pumping"),
    "Each batch, in the order of days. It arrives on the same day.",
    (DAY, FROM, TO, PRODUCT, QUANTITY),
)
FLOWS = ResultSchema(
    "flows",
    msg("Flows"),
    "Each lane, product and mode, over the horizon.",
    (
        FROM,
        TO,
        PRODUCT,
        _MODE,
        replace(KM, meaning="The road one way, or the pipeline's length."),
        Column("loads", msg("Loads"), "number", meaning="How many truck loads. Blank for a pipeline."),
        replace(CO2, meaning="The CO2 of the round trips. Blank for a pipeline."),
        QUANTITY,
        replace(COST, meaning="The round trips, or the pumping."),
        replace(RISK, key="road_risk", meaning="The road risk. For a pipeline, that of trucking its quantity."),
    ),
    flow=FlowColumns(mode="mode"),
)
MODES = ResultSchema(
    "modes",
    msg("Modes"),
    "The pipelines in all, and then the trucks.",
    (
        _MODE,
        QUANTITY,
        Column("unit_km", msg("Haulage"), "number", "{unit}·km", meaning="Each flow's quantity times its km."),
        replace(COST, meaning="Pumping and building, or round trips and cleaning."),
        replace(CO2, meaning="The trucks' CO2. Blank for the pipelines."),
        replace(RISK, meaning="The trucks' road risk. Blank for the pipelines."),
        Column("quantity_share", msg("Of volume"), "share", meaning="Its share of both modes' `quantity`."),
        Column("unit_km_share", msg("Of haulage"), "share", meaning="Its share of both modes' `unit_km`."),
        Column("cost_share", msg("Of cost"), "share", meaning="Its share of both modes' `cost`."),
    ),
    shown=("mode", "quantity", "quantity_share", "unit_km_share", "cost", "cost_share", "co2", "risk"),
    in_summary=True,
)
PIPELINES = ResultSchema(
    "pipelines",
    msg("Pipelines"),
    "Each pipeline that the plan could use.",
    (
        FROM,
        TO,
        Column(
            "status",
            msg("Status"),
            "word",
            meaning="A candidate is built if it carries anything.",
            words=(EXISTING, BUILT, NOT_BUILT),
        ),
        KM,
        replace(QUANTITY, meaning="What it carries over the horizon."),
        _quantity("capacity", msg("Capacity"), "The most in a day. Blank for no limit.", msg("no limit")),
        Column("use", msg("Capacity used"), "share", meaning="Of its capacity over the horizon, if it has one."),
        _money("pumping_cost", msg("Pumping"), "The cost of pumping its quantity."),
        _BUILD_COST,
        Column("avoided_risk", msg("Risk off the roads"), "number", "{risk}", meaning="That of trucking its quantity."),
    ),
    role=Role.PIPELINES,
    shown=("from", "to", "status", "km", "quantity", "use", "pumping_cost", "build_cost", "avoided_risk"),
    in_summary=True,
)
ORDERS = ResultSchema(
    "orders",
    msg("Orders"),
    "Each customer's order, with those that go short first.",
    (
        _ORDER,
        SITE,
        PRODUCT,
        Column("first_day", msg("From day"), "day", meaning="The first day on which it may arrive."),
        Column("day", msg("To day"), "day", meaning="The last such day, within the horizon."),
        replace(QUANTITY, meaning="What is ordered."),
        _quantity("delivered", msg("Delivered"), "What arrives. Full loads may bring more than is ordered."),
        Column("coverage", msg("Covered"), "share", meaning="The share of the order that arrives."),
        Column("reason", msg("Reason"), meaning="What stands in the way of one more load. Blank if it is covered."),
    ),
    shown=("demand_row", "site", "product", "first_day", "day", "quantity", "delivered", "coverage"),
)
STOCK = ResultSchema(
    "stock",
    msg("Stock"),
    "Each tank that ever holds anything.",
    (
        SITE,
        PRODUCT,
        _quantity("capacity", msg("Capacity"), "The most that it holds. Blank for no limit.", msg("no limit")),
        _quantity("initial", msg("Initial"), "The stock before the first day."),
        Column(
            "closing", msg("Closing stock"), "series", "{unit}", meaning="A list of the stock at the end of each day."
        ),
    ),
)
SURPLUS = ResultSchema(
    "surplus",
    msg("Surplus"),
    "Each day on which a site gets more of a product than it needs, and has no tank for it.",
    (DAY, SITE, PRODUCT, replace(QUANTITY, meaning="What arrives, less that day's demand.")),
)
CLOSURES = ResultSchema(
    "closures",
    msg("Closed roads"),
    "Each closure of a lane that trucks could use.",
    (
        FROM,
        TO,
        replace(_VEHICLE, meaning="The row of `vehicles` that it bars. Blank for all."),
        Column("first_day", msg("From day"), "day", meaning="The first closed day."),
        Column("last_day", msg("To day"), "day", meaning="The last closed day, within the horizon."),
    ),
    role=Role.ROUTES,
)
ROAD_RISK = road_risk_schema(
    msg("Truck routes"),
    FROM,
    TO,
    replace(KM, meaning="The road one way."),
    Column(
        "source",
        msg("Source"),
        "word",
        meaning="Where its km come from.",
        words=("lane", "road layer", "atlas", "estimate"),
    ),
    replace(QUANTITY, meaning="Of all products, over the horizon."),
    RISK,
)
AVOIDED_RISK = replace(
    ROAD_RISK,
    name="avoided_risk",
    title=msg("Risk off the roads"),
    meaning="Each road that trucks would drive in place of a pipeline in use.",
    role=Role.AVOIDED_RISK,
)
COSTS = costs_schema(_COST_ITEMS)
RESULTS = (LOADS, PUMPING, FLOWS, MODES, PIPELINES, ORDERS, STOCK, SURPLUS, ROAD_RISK, AVOIDED_RISK, CLOSURES, COSTS)

BREAK_EVEN = ResultSchema(
    "break_even",
    msg("Break-even"),
    "On request: the best plans with and without each pipeline. A figure is blank where its plan is lacking.",
    (
        FROM,
        TO,
        _BUILD_COST,
        _money("cost_with", msg("Cost with it"), "The plan's cost with the pipeline, and with its `build_cost`."),
        _money("cost_without", msg("Without it"), "The plan's cost without the pipeline.", "–"),
        _money("saving", msg("Saves"), "`cost_without` less `cost_with`."),
        Column(
            "break_even",
            msg("Breaks even at"),
            "number",
            "{currency} for the horizon",
            "–",
            meaning="The `build_cost` at which it would save nothing.",
        ),
        _money("at_least", msg("At least"), "A lower bound on `break_even`."),
        _money("at_most", msg("At most"), "An upper bound on `break_even`."),
        Column(
            "verdict",
            msg("Verdict"),
            "word",
            meaning='If `build_cost` lies between those bounds, it is undecided, or has a "probably".',
            words=_VERDICTS,
        ),
        Column(
            "proven", msg("Figure proven"), "flag", meaning="Whether both plans are proven optimal, or one impossible."
        ),
    ),
    shown=(
        "from",
        "to",
        "verdict",
        "build_cost",
        "break_even",
        "at_least",
        "at_most",
        "proven",
        "saving",
        "cost_with",
        "cost_without",
    ),
    in_summary=True,
)

# The decisions. Which truck takes a load follows from them, and an order has no id but its cells.
LOADS_SENT = ResultSchema(
    "loads",
    msg("Truck loads"),
    "The like loads of each day.",
    (
        _LOADING_DAY,
        _VEHICLE,
        FROM,
        TO,
        PRODUCT,
        Column("loads", msg("Loads"), "number", meaning="How many."),
        replace(ORDERS["first_day"], meaning="Only for a customer, like the next three: the first day of the order."),
        replace(ORDERS["day"], key="last_day", meaning="Its last day, within the horizon."),
        replace(ORDERS["quantity"], key="ordered", meaning="Its quantity."),
        Column("copy", msg("Number"), "number", meaning="From 1, among orders that are alike in all of that."),
    ),
)
DECISIONS = (LOADS_SENT, PUMPING)


def in_focus(rows: Iterable[ResultRow], focus: Focus, first: str = "day", last: str = "day") -> list[ResultRow]:
    """The rows of its product, and those whose days from the column `first` to `last` hold its day."""
    return [
        row
        for row in rows
        if focus.product is None or row.get("product", focus.product) == focus.product
        if focus.day is None or row[first] <= focus.day <= row[last]
    ]


def truck_name(load: ResultRow) -> str:
    return f"{load['vehicle']} {load['unit']}"


def shown_tables(run: Run, plan: Plan, focus: Focus) -> list[ResultTable]:
    orders = in_focus(ORDERS.rows(plan), focus, "first_day")
    uncovered = replace(ORDERS, title=msg("Uncovered orders"), shown=None, in_summary=True)
    # A table that is empty only on the day in focus stays, so that the list keeps still while the days play.
    tables_and_staying = (
        (_break_even(run, plan), False),
        (PIPELINES.table(run, PIPELINES.rows(plan)), False),
        (_modes(run, plan), False),
        (_flows(run, plan, focus), False),
        (_timetable(run, plan, focus), bool(FLOWS.rows(plan))),
        (uncovered.table(run, [row for row in orders if row["reason"]]), plan.objectives["uncovered"] > 0),
        (ORDERS.table(run, orders), bool(ORDERS.rows(plan))),
        (_stock(run, plan, focus), False),
        (SURPLUS.table(run, in_focus(SURPLUS.rows(plan), focus)), bool(SURPLUS.rows(plan))),
        (COSTS.table(run, COSTS.rows(plan)), False),
    )
    return [table for table, stays in tables_and_staying if table.rows or stays]


def _with_column(table: ResultTable, key: str, **changes: Any) -> ResultTable:
    return replace(table, columns=[replace(each, **changes) if each.key == key else each for each in table.columns])


def _break_even(run: Run, plan: Plan) -> ResultTable:
    table = BREAK_EVEN.table(run, BREAK_EVEN.rows(plan))
    return table if run.currency else _with_column(table, "break_even", unit=msg("for the horizon"))


def _modes(run: Run, plan: Plan) -> ResultTable:
    return _with_column(MODES.table(run, MODES.rows(plan)), "unit_km_share", title=msg("Of {unit}·km", unit=run.unit))


def _flows(run: Run, plan: Plan, focus: Focus) -> ResultTable:
    """The largest first, and with no risk for a pipeline."""
    flows = sorted(in_focus(FLOWS.rows(plan), Focus(focus.product)), key=lambda row: -row["quantity"])
    rows = [row | {"risk": row["road_risk"] if row["mode"] == BY_TRUCK else None} for row in flows]
    keys = ("from", "to", "product", "mode", "quantity", "loads", "km", "cost", "co2")
    return FLOWS.table(run, rows, [*(FLOWS[key] for key in keys), RISK])


def _timetable(run: Run, plan: Plan, focus: Focus) -> ResultTable:
    """The batches and the loads together."""
    batch = {"carrier": msg("pipeline"), "demand_row": None, "returns": None, "note": None}
    rows = [row | batch | {"arrives": row["day"]} for row in in_focus(PUMPING.rows(plan), focus)]
    clean_first = msg("clean first")
    rows += [
        row | {"carrier": truck_name(row), "note": clean_first if row["cleaned"] else None}
        for row in in_focus(LOADS.rows(plan), focus)
    ]
    rows.sort(key=lambda row: (row["day"], row["from"], row.get("vehicle", ""), row.get("unit", 0)))
    columns = [
        LOADS["day"],
        Column("carrier", msg("Truck or pipeline")),
        *(LOADS[key] for key in ("from", "to", "product", "quantity", "arrives", "returns", "demand_row")),
        Column("note", msg("Note")),
    ]
    return replace(LOADS, title=msg("Timetable")).table(run, rows, columns)


def _stock(run: Run, plan: Plan, focus: Focus) -> ResultTable:
    """With a column for each day."""
    days = [focus.day] if focus.day else range(1, int(run.settings["days"]) + 1)
    rows = [
        row | {f"day {day}": row["closing"][day - 1] for day in days}
        for row in in_focus(STOCK.rows(plan), Focus(focus.product))
    ]
    by_day = (Column(f"day {day}", msg("Day {day}", day=Day(day)), "number") for day in days)
    return STOCK.table(run, rows, [STOCK["site"], STOCK["product"], STOCK["capacity"], *by_day])
