"""A dispatch plan's tables as people read them."""

from collections.abc import Iterator, Sequence

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.views.results import Column, ResultTable

_DEPOT, _SITE = Column("depot", msg("Depot"), "site"), Column("site", msg("Station"), "site")
_ORDER, _PRODUCT, _TANKER = (
    Column("order", msg("Order")),
    Column("product", msg("Product")),
    Column("tanker", msg("Tanker")),
)
_ARM, _LATE = Column("arm", msg("Arm"), "number"), Column("late", msg("Late"), "number", "min")
_TIMES = {
    key: Column(key, title, "clock")
    for key, title in (
        ("load_start", msg("Loads from")),
        ("load_end", msg("Loaded")),
        ("arrives", msg("Arrives")),
        ("due", msg("Due")),
        ("delivered", msg("Delivers")),
        ("back", msg("Back")),
    )
}


def _minutes(late: float) -> float | None:
    return max(0.1, round(late, 1)) if late else None


def _sheets(run: Run, plan: Plan, rows: Sequence[ResultRow], quantity: Column) -> Iterator[ResultTable]:
    at = {depot["depot"]: [row for row in rows if row["depot"] == depot["depot"]] for depot in plan.tables["depots"]}
    loading = [
        _TIMES["load_start"],
        _TIMES["load_end"],
        _PRODUCT,
        _ARM,
        _TANKER,
        quantity,
        _ORDER,
        _SITE,
        _TIMES["due"],
    ]
    trips = [_TANKER, _ORDER, _SITE, _PRODUCT, quantity, _ARM, *_TIMES.values(), _LATE]
    for depot, mine in at.items():
        yield ResultTable(msg("Loading: {depot}", depot=run.place[depot].name), loading, mine)
    for depot, mine in at.items():
        by_tanker = sorted(mine, key=lambda row: (row["vehicle"], row["unit"]))
        yield ResultTable(msg("Trips: {depot}", depot=run.place[depot].name), trips, by_tanker, page_key="tanker")


def shown_tables(run: Run, plan: Plan, schedule: Sequence[ResultRow]) -> list[ResultTable]:
    money, tables = str(run.settings.get("currency", "")), plan.tables

    def amount(key: str, title: str = "") -> Column:
        return Column(key, title or key.capitalize(), "number", money)

    quantity = Column("quantity", msg("Quantity"), "number", str(run.settings["unit"]))
    parts, late_orders = (
        list(map(amount, ("purchase", "transport", "lateness"))),
        Column("late_orders", msg("Late orders"), "number"),
    )
    summed = [
        Column("orders", msg("Orders"), "number"),
        quantity,
        late_orders,
        Column("late", msg("Most late"), "number", "min"),
    ]
    resource = [
        _DEPOT,
        Column("resource", msg("Resource")),
        Column("of", msg("Of")),
        Column("count", msg("Count"), "number", "", msg("no limit")),
    ]
    rows: list[ResultRow] = [
        row | {"tanker": f"{row['vehicle']} {row['unit']}", "late": _minutes(row["minutes_late"])} for row in schedule
    ]
    depots, stations = (
        [r | {"late": _minutes(r["most_minutes_late"])} for r in tables[n]] for n in ("depots", "stations")
    )
    bottlenecks = sorted(tables.get("bottlenecks", ()), key=lambda row: -row["saving"])
    measured = [
        amount("saving", msg("One more saves")),
        amount("at_least", msg("At least")),
        amount("at_most", msg("At most")),
    ]
    use = [
        Column("used", msg("Used"), "number"),
        Column("use", msg("Busy"), "share"),
        amount("one_more_saves", msg("One more saves, same sequence")),
    ]
    order = [_ORDER, _SITE, _PRODUCT, quantity, _DEPOT, _ARM, _TANKER, *_TIMES.values(), _LATE]
    late = sorted((row for row in rows if row["late"]), key=lambda row: -row["minutes_late"])
    shown = [
        ResultTable(
            msg("Bottlenecks"),
            [*resource, *measured, Column("proven", msg("Proven"))],
            [row | {"proven": "yes" if row["proven"] else "no"} for row in bottlenecks],
            True,
        ),
        ResultTable(msg("Schedule"), order, rows),
        ResultTable(
            msg("Late orders"), [_ORDER, _SITE, _DEPOT, _TIMES["due"], _TIMES["delivered"], _LATE, parts[2]], late
        ),
        ResultTable(msg("Depots"), [_DEPOT, *summed, *parts], depots, True),
        ResultTable(msg("Arms and tankers"), [*resource, *use], tables["resources"], True),
        ResultTable(
            msg("Saving"),
            [Column("design", msg("Plan")), *parts, amount("cost"), late_orders, amount("saving")],
            tables["saving"],
            True,
        ),
        ResultTable(msg("Stations"), [_SITE, *summed, parts[2]], stations),
        *_sheets(run, plan, rows, quantity),
    ]
    return [table for table in shown if table.rows]
