"""A shipping plan's objective and tables, as they are stored and as people read them."""

from dataclasses import replace

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.results import COST, DAY, FROM, KM, QUANTITY, TO, FlowColumns, ResultSchema, Role, costs_schema
from netdesign.views.results import Column, ResultTable

OBJECTIVES = (
    replace(COST, meaning="The ships' round trips, the shuttles' tours, the holding of closing stock, and shortage."),
)

# Why a port goes short, as it is stored and as a chart names it.
CAUSES = {
    "time": msg("No vessel in time"),
    "storage": msg("Storage"),
    "berths": msg("Berths"),
    "supply": msg("Supply"),
    "shuttles": msg("Shuttles full"),
    "cost": msg("Delivery costs more"),
}

_SHUTTLE = Column("vehicle", msg("Shuttle"), meaning="The shuttle's row of vehicles.")
_UNIT = Column("unit", msg("Number"), "number", meaning="Which vessel of that row it is, from 1.")
_PORT = Column("port", msg("Port"), "site", meaning="The port.")
_LEAVES = Column("leaves", msg("Leaves on day"), "day", meaning="The day of leaving.")
_ARRIVES = Column("arrives", msg("Arrives on day"), "day", meaning="The day of arrival.")
_BACK = Column("back", msg("Back on day"), "day", meaning="The day on which it is home, which may be past the horizon.")
_ROUND_TRIP = replace(KM, title=msg("Round trip"), meaning="The length, from home to home.")

VOYAGES = ResultSchema(
    "voyages",
    msg("Voyages"),
    "Each ship that sails.",
    (
        Column("vehicle", msg("Ship"), meaning="The ship's row of vehicles."),
        _UNIT,
        replace(_SHUTTLE, key="shuttle", meaning="The row of vehicles of the shuttle that it feeds."),
        replace(_UNIT, key="shuttle_unit", meaning="Which shuttle of that row it feeds, from 1."),
        replace(_LEAVES, key="day", meaning="The day of leaving, which is as late as its shuttle allows."),
        replace(_ARRIVES, meaning="The day on which it feeds its shuttle."),
        _BACK,
        replace(FROM, meaning="Its home port."),
        replace(TO, meaning="The shuttle's anchorage."),
        replace(QUANTITY, meaning="Its load, which is its capacity."),
        _ROUND_TRIP,
        replace(COST, meaning="The cost of the round trip."),
    ),
)
CALLS = ResultSchema(
    "calls",
    msg("Calls"),
    "Each call of a shuttle at a port.",
    (
        _SHUTTLE,
        _UNIT,
        _PORT,
        DAY,
        replace(QUANTITY, meaning="What it lands."),
        Column("on_board", msg("Still on board"), "number", "{unit}", meaning="What it carries afterwards."),
    ),
)
TOURS = ResultSchema(
    "tours",
    msg("Tours"),
    "Each shuttle that sails.",
    (
        _SHUTTLE,
        _UNIT,
        Column("home", msg("Anchorage"), "site", meaning="Where its ships feed it."),
        Column("ports", msg("Calls"), "sites", meaning="The ports at which it calls, in order."),
        _LEAVES,
        _BACK,
        replace(QUANTITY, meaning="Its load."),
        Column("use", msg("Full"), "share", meaning="Its load, as a share of its capacity."),
        _ROUND_TRIP,
        replace(COST, meaning="Its fixed cost and that of its legs, without its ships'."),
    ),
    in_summary=True,
)
LEGS = ResultSchema(
    "legs",
    msg("Legs"),
    "Each leg of any vessel, the way home too.",
    (
        Column("vehicle", msg("Vehicle"), meaning="The vessel's row of vehicles."),
        _UNIT,
        Column("role", msg("Role"), "word", meaning="The kind of vessel.", words=("ship", "shuttle")),
        FROM,
        TO,
        _LEAVES,
        _ARRIVES,
        Column("load", msg("Load"), "number", "{unit}", meaning="What is on board."),
        KM,
    ),
    role=Role.ROUTES,
    flow=FlowColumns("load", mode="role"),
)
PORTS = ResultSchema(
    "ports",
    msg("Ports"),
    "Each port with demand.",
    (
        _PORT,
        Column("capacity", msg("Capacity"), "number", "{unit}", meaning="Of its storage. Blank if it has no limit."),
        Column("initial", msg("Initial stock"), "number", "{unit}", meaning="Its stock before day 1."),
        Column("calls", msg("Calls"), "number", meaning="How many calls it gets."),
        Column(
            "unmet", msg("Unmet"), "number", "{unit}", meaning="The demand that is lost, or still waits at the end."
        ),
        Column("holding_cost", msg("Holding"), "number", "{currency}", meaning="The cost of its closing stocks."),
        Column("shortage_cost", msg("Shortage"), "number", "{currency}", meaning="The cost of its shortages."),
        Column("demand", msg("Demand"), "series", "{unit}", meaning="Each day's demand."),
        Column("landed", msg("Landed"), "series", "{unit}", meaning="What lands on each day."),
        Column("closing", msg("Closing stock"), "series", "{unit}", meaning="The stock at the end of each day."),
        Column("short", msg("Short"), "series", "{unit}", meaning="What is lost on each day, or waits at its end."),
    ),
    in_summary=True,
)
SHORTAGES = ResultSchema(
    "shortages",
    msg("Shortages"),
    "Each port and day with a shortage.",
    (
        _PORT,
        DAY,
        replace(QUANTITY, meaning="What is lost on that day, or waits at its end."),
        replace(COST, meaning="The cost of that."),
        Column("cause", msg("Cause"), "word", meaning="What stands in the way of one more unit.", words=tuple(CAUSES)),
        Column("reason", msg("Reason"), meaning="The cause, in a sentence."),
    ),
    shown=("port", "day", "quantity", "cost", "reason"),
)
COSTS = costs_schema(("transport", "holding", "shortage"), in_summary=True)
RESULTS = (VOYAGES, CALLS, TOURS, LEGS, PORTS, SHORTAGES, COSTS)


def _columns(schema: ResultSchema, *keys: str) -> tuple[Column, ...]:
    return tuple(schema[key] for key in keys)


# The decisions are a part of two results, so a run from before they were kept still gives them.
KEPT_VOYAGES = replace(VOYAGES, columns=_columns(VOYAGES, "vehicle", "shuttle", "shuttle_unit"))
KEPT_CALLS = replace(CALLS, columns=_columns(CALLS, "vehicle", "unit", "port", "day", "quantity"))
DECISIONS = (KEPT_VOYAGES, KEPT_CALLS)

# These are shown with a vessel's row and its unit as one name.
_SHIP_NAME, _SHUTTLE_NAME = replace(VOYAGES["vehicle"], key="ship"), replace(_SHUTTLE, key="vessel")
# A series of the ports, as one day's figure or as a total.
_AMOUNTS = {column.key: replace(column, kind="number") for column in PORTS.columns if column.kind == "series"}


def vessel_name(row: ResultRow) -> str:
    """Of the vessel that a row of voyages, calls, tours or legs is about."""
    return f"{row['vehicle']} {row['unit']}"


def fed_shuttle_name(voyage: ResultRow) -> str:
    return f"{voyage['shuttle']} {voyage['shuttle_unit']}"


def on_day(rows: list[ResultRow], day: int | None) -> list[ResultRow]:
    """Without a day, all of them."""
    return [row for row in rows if day in (None, row["day"])]


def shown_tables(run: Run, plan: Plan, day: int | None) -> list[ResultTable]:
    """With a day, the calls, shortages and stocks are that day's."""
    made_from = (
        (TOURS, _tours(run, plan)),
        (VOYAGES, _voyages(run, plan)),
        (CALLS, _calls(run, plan, day)),
        (PORTS, _ports(run, plan)),
        (SHORTAGES, SHORTAGES.table(run, on_day(SHORTAGES.rows(plan), day))),
        (PORTS, _stock(run, plan, day)),
        (COSTS, COSTS.table(run, COSTS.rows(plan))),
    )
    # A table that is empty only on the day in focus stays, so that the list keeps still while the days play.
    return [table for schema, table in made_from if schema.rows(plan)]


def _tours(run: Run, plan: Plan) -> ResultTable:
    rows = [row | {"vessel": vessel_name(row)} for row in TOURS.rows(plan)]
    figures = _columns(TOURS, "home", "leaves", "ports", "back", "quantity", "use", "km", "cost")
    return TOURS.table(run, rows, (_SHUTTLE_NAME, *figures))


def _voyages(run: Run, plan: Plan) -> ResultTable:
    rows = [row | {"ship": vessel_name(row), "vessel": fed_shuttle_name(row)} for row in VOYAGES.rows(plan)]
    way, figures = (
        _columns(VOYAGES, "from", "day", "to", "arrives"),
        _columns(VOYAGES, "back", "quantity", "km", "cost"),
    )
    return VOYAGES.table(run, rows, (_SHIP_NAME, *way, _SHUTTLE_NAME, *figures))


def _calls(run: Run, plan: Plan, day: int | None) -> ResultTable:
    rows = [row | {"vessel": vessel_name(row)} for row in on_day(CALLS.rows(plan), day)]
    return CALLS.table(run, rows, (_SHUTTLE_NAME, *_columns(CALLS, "day", "port", "quantity", "on_board")))


def _ports(run: Run, plan: Plan) -> ResultTable:
    totals = _AMOUNTS["demand"], _AMOUNTS["landed"]
    rows = [row | {total.key: sum(row[total.key]) for total in totals} for row in PORTS.rows(plan)]
    columns = (*_columns(PORTS, "port", "calls"), *totals, *_columns(PORTS, "unmet", "holding_cost", "shortage_cost"))
    return PORTS.table(run, rows, columns)


def _stock(run: Run, plan: Plan, day: int | None) -> ResultTable:
    days = [day] if day else range(1, int(run.settings["days"]) + 1)
    rows = [
        {"port": row["port"], "day": each} | {key: row[key][each - 1] for key in _AMOUNTS}
        for row in PORTS.rows(plan)
        for each in days
    ]
    return replace(PORTS.table(run, rows, (_PORT, DAY, *_AMOUNTS.values())), title=msg("Stock"), in_summary=False)
