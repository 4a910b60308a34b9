"""The dispatch study's objective and tables: as a plan stores them, and as people read them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import get_args

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run, Source
from netdesign.studies.results import (
    COST,
    FROM,
    KM,
    PRODUCT,
    QUANTITY,
    RISK,
    TO,
    FlowColumns,
    ResultSchema,
    costs_schema,
    road_risk_schema,
)
from netdesign.views.results import Column, ResultTable

ARMS, TANKERS = "arms", "tankers"
THIS_PLAN, NEAREST_DEPOT = "this plan", "nearest depot, earliest due first"

OBJECTIVES = (replace(COST, meaning="The purchase of the orders, their round trips, and the penalties for lateness."),)


def _number(key: str, title: str, meaning: str, unit: str = "") -> Column:
    return Column(key, title, "number", unit, meaning=meaning)


def _money(key: str, title: str, meaning: str) -> Column:
    return _number(key, title, meaning, "{currency}")


def _time(key: str, title: str, meaning: str) -> Column:
    return Column(key, title, "clock", meaning=meaning)


_ORDER = Column("order", msg("Order"), meaning="The order's id.")
_VEHICLE = Column("vehicle", msg("Vehicle"), meaning="The id of the tanker's row in the table of vehicles.")
_DEPOT = Column("depot", msg("Depot"), "site", meaning="The depot that loads.")
_STATION = Column("site", msg("Station"), "site", meaning="The station that ordered.")
_LATE_ORDERS = _number("late_orders", msg("Late orders"), "How many orders are delivered after they are due.")
_COST_PARTS = (
    _money("purchase", msg("Purchase"), "The quantity times the rack's price."),
    _money("transport", msg("Transport"), "The cost of driving there and back."),
    _money("lateness", msg("Lateness"), "The penalty times the quantity, for each minute late."),
)
_SUMS = (
    _number("orders", msg("Orders"), "How many orders it has."),
    _LATE_ORDERS,
    _number("most_minutes_late", msg("Most late"), "The longest delay of any of its orders.", "min"),
    replace(QUANTITY, meaning="The sum of its orders."),
    *_COST_PARTS,
)
_SHOWN_SUMS = ("orders", "quantity", "late_orders", "most_minutes_late")
_RESOURCE = (
    replace(_DEPOT, meaning="The depot that has it."),
    Column("resource", msg("Resource"), "word", meaning="What it is.", words=(ARMS, TANKERS)),
    Column("of", msg("Of"), meaning="The product of the arms, or the vehicle of the tankers."),
    Column("count", msg("Count"), "number", when_none=msg("no limit"), meaning="How many there are."),
)

SCHEDULE = ResultSchema(
    "schedule",
    msg("Schedule"),
    "Each order, by the start of its loading. Times are in minutes after midnight.",
    (
        _ORDER,
        _STATION,
        PRODUCT,
        _DEPOT,
        _number("arm", msg("Arm"), "The arm's number in the depot's rack for the product, from 1."),
        _VEHICLE,
        _number("unit", msg("Tanker"), "The tanker's number in that row, from 1."),
        replace(QUANTITY, meaning="The amount ordered."),
        _time("load_start", msg("Loads from"), "When loading starts."),
        _time("load_end", msg("Loaded"), "When loading ends, and the tanker leaves."),
        _time("arrives", msg("Arrives"), "When it reaches the station."),
        _time("due", msg("Due"), "When the order should arrive."),
        _time(
            "delivered",
            msg("Delivers"),
            "When unloading starts: the latest of the arrival, the due time and the opening.",
        ),
        _time("unloaded", msg("Unloaded"), "When unloading ends, and the tanker drives home."),
        _time("back", msg("Back"), "When it is home."),
        _number("minutes_late", msg("Late"), "How long after the due time it delivers.", "min"),
        replace(KM, meaning="The distance there and back."),
        *_COST_PARTS,
        replace(RISK, meaning="The road risk of the loaded leg."),
    ),
)
DEPOTS = ResultSchema(
    "depots",
    msg("Depots"),
    "Each depot that loads, with the sums of its orders.",
    (_DEPOT, *_SUMS),
    shown=("depot", *_SHOWN_SUMS, "purchase", "transport", "lateness"),
    in_summary=True,
)
STATIONS = ResultSchema(
    "stations",
    msg("Stations"),
    "Each station, with the sums of its orders, from the longest delay.",
    (_STATION, *_SUMS),
    shown=("site", *_SHOWN_SUMS, "lateness"),
)
RESOURCES = ResultSchema(
    "resources",
    msg("Arms and tankers"),
    "Each rack's arms, and each vehicle row's tankers.",
    (
        *_RESOURCE,
        _number("used", msg("Used"), "How many of them the plan uses."),
        _number("busy_minutes", msg("Busy"), "The sum of their loadings, or of their trips from loading on.", "min"),
        Column(
            "use",
            msg("Busy"),
            "share",
            meaning="That, as a share of the time that they all have: from the plan's first loading to its last (for "
            "tankers, to the last return), less any pause of the whole plan of over six hours.",
        ),
        _money(
            "one_more_saves",
            msg("One more saves, same sequence"),
            "What one more would save, with every order at the same depot and in the same sequence.",
        ),
    ),
    shown=("depot", "resource", "of", "count", "used", "use", "one_more_saves"),
    in_summary=True,
)
SAVING = ResultSchema(
    "saving",
    msg("Saving"),
    "The plan, and then the habit that it replaces.",
    (
        Column("design", msg("Plan"), "word", meaning="Which of the two.", words=(THIS_PLAN, NEAREST_DEPOT)),
        *_COST_PARTS,
        replace(COST, meaning="The sum of those three."),
        _LATE_ORDERS,
        _money("saving", msg("Saving"), "The habit's cost, less this one."),
    ),
    in_summary=True,
)
ROAD_RISK = road_risk_schema(
    msg("Truck routes"),
    replace(FROM, meaning="The depot."),
    replace(TO, meaning="The station."),
    replace(KM, meaning="The distance there."),
    Column("source", msg("Source"), "word", meaning="Where the distance came from.", words=get_args(Source)),
    replace(QUANTITY, meaning="The sum of the orders that go this way."),
    replace(RISK, meaning="Their road risk."),
    flow=FlowColumns(),
)
COSTS = costs_schema(tuple(part.key for part in _COST_PARTS))
RESULTS = (SCHEDULE, DEPOTS, STATIONS, RESOURCES, SAVING, ROAD_RISK, COSTS)

BOTTLENECKS = ResultSchema(
    "bottlenecks",
    msg("Bottlenecks"),
    "On request: each rack, and each vehicle row that has a count, with the day planned again with one more.",
    (
        *_RESOURCE,
        _money("saving", msg("One more saves"), "The best plan found as it is, less the best found with one more."),
        _money("at_least", msg("At least"), "The least that the true saving can be, by the bounds."),
        _money("at_most", msg("At most"), "The most that it can be."),
        Column("proven", msg("Proven"), "flag", meaning="Whether both plans are proven optimal."),
    ),
    in_summary=True,
)

SEQUENCE = ResultSchema(
    "sequence",
    msg("Loading sequence"),
    "Each order, in the turn in which it takes the first free arm and tanker. The schedule follows from it, but a "
    "tanker that would wait at its station loads later there.",
    (_ORDER, _DEPOT, _VEHICLE),
)
TANKER_SHARES = ResultSchema(
    "tanker_shares",
    msg("Tankers by product"),
    "How each vehicle row that could run out of tankers shares them. A product without a row gets as many as it needs.",
    (_VEHICLE, PRODUCT, _number("count", msg("Count"), "How many of them carry that product all day.")),
)
DECISIONS = (SEQUENCE, TANKER_SHARES)

# People read a tanker's row and its number as one name.
_TANKER = replace(SCHEDULE["unit"], key="tanker", kind="text")
_TIMES = ("load_start", "load_end", "arrives", "due", "delivered", "back", "minutes_late")
_ORDER_LIST = ("order", "site", "product", "quantity", "depot", "arm", "tanker", *_TIMES)
_LATE_LIST = ("order", "site", "depot", "due", "delivered", "minutes_late", "lateness")
_LOADING_SHEET = ("load_start", "load_end", "product", "arm", "tanker", "quantity", "order", "site", "due")
_TRIP_SHEET = ("tanker", "order", "site", "product", "quantity", "arm", *_TIMES)


def tanker_name(row: ResultRow) -> str:
    """For a row of the schedule."""
    return f"{row['vehicle']} {row['unit']}"


def shown_tables(run: Run, plan: Plan, schedule: Sequence[ResultRow]) -> list[ResultTable]:
    """Those that have rows. `schedule` is the part of it that is in focus."""
    late = sorted((row for row in schedule if row["minutes_late"]), key=lambda row: -row["minutes_late"])
    tables = [
        BOTTLENECKS.table(run, sorted(BOTTLENECKS.rows(plan), key=lambda row: -row["saving"])),
        _orders_table(run, SCHEDULE.title, schedule, _ORDER_LIST),
        _orders_table(run, msg("Late orders"), late, _LATE_LIST),
        DEPOTS.table(run, _with_delays_rounded(DEPOTS.rows(plan), "most_minutes_late")),
        RESOURCES.table(run, RESOURCES.rows(plan)),
        SAVING.table(run, SAVING.rows(plan)),
        STATIONS.table(run, _with_delays_rounded(STATIONS.rows(plan), "most_minutes_late")),
        *_sheets(run, plan, schedule),
    ]
    return [table for table in tables if table.rows]


def _sheets(run: Run, plan: Plan, schedule: Sequence[ResultRow]) -> Iterator[ResultTable]:
    """Each depot's loading sheet, and then its trips with a page for each tanker."""
    depots = [row["depot"] for row in DEPOTS.rows(plan)]
    loaded_at = {depot: [row for row in schedule if row["depot"] == depot] for depot in depots}
    for depot, rows in loaded_at.items():
        yield _orders_table(run, msg("Loading: {depot}", depot=run.place[depot].name), rows, _LOADING_SHEET)
    for depot, rows in loaded_at.items():
        by_tanker = sorted(rows, key=lambda row: (row["vehicle"], row["unit"]))
        trips = _orders_table(run, msg("Trips: {depot}", depot=run.place[depot].name), by_tanker, _TRIP_SHEET)
        yield replace(trips, page_key=_TANKER.key)


def _orders_table(run: Run, title: str, rows: Sequence[ResultRow], keys: Sequence[str]) -> ResultTable:
    """Those rows and columns of the schedule."""
    shown = _with_delays_rounded(rows, "minutes_late")
    for row in shown:
        row[_TANKER.key] = tanker_name(row)
    columns = [_TANKER if key == _TANKER.key else SCHEDULE[key] for key in keys]
    return replace(SCHEDULE.table(run, shown, columns), title=title)


def _with_delays_rounded(rows: Sequence[ResultRow], key: str) -> list[ResultRow]:
    """To a tenth of a minute, but never to 0. What is on time is left blank."""
    return [row | {key: max(0.1, round(row[key], 1)) if row[key] else None} for row in rows]
