"""A dispatch plan in words."""

import math

from netdesign.messages import in_lines, msg, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.solving.goals import ROUNDING
from netdesign.studies.design import money
from netdesign.studies.dispatch.results import DEPOTS, SAVING
from netdesign.text import clock, listing, readable

_MOST_DEPOTS_NAMED = 8
NOISE_MINUTES = 1e-6


def recommend(run: Run, plan: Plan) -> list[str]:
    """Where to load, and what that gains over the nearest depot."""
    shares = [
        plural(
            "{count:,} order at {depot}",
            "{count:,} orders at {depot}",
            row["orders"],
            depot=run.place[row["depot"]].name,
        )
        for row in DEPOTS.rows(plan)
    ]
    own, nearest_depot = SAVING.rows(plan)
    if own["saving"] < -ROUNDING * own["cost"]:
        extra = money(run, -own["saving"])
        gain = msg("This costs {extra} more than loading at the nearest depot, earliest due first.", extra=extra)
    else:
        saving = money(run, own["saving"])
        gain = msg("This saves {saving} over loading at the nearest depot, earliest due first.", saving=saving)
    return [
        msg("Load {orders_at_depots}.", orders_at_depots=listing(shares, _MOST_DEPOTS_NAMED)),
        gain,
        plural(
            "It has {count:,} late order, where that habit has {habit_count:,}.",
            "It has {count:,} late orders, where that habit has {habit_count:,}.",
            own["late_orders"],
            habit_count=nearest_depot["late_orders"],
        ),
    ]


def delivery_tip(run: Run, row: ResultRow) -> str:
    """A row of the schedule, in one line of its station's tip."""
    return msg(
        "{time}: {load} from {depot}, {lateness}",
        time=clock(row["delivered"]),
        load=_load(run, row),
        depot=run.place[row["depot"]].name,
        lateness=_lateness(row),
    )


def trip_tip(run: Run, row: ResultRow) -> str:
    """A row of the schedule in full."""
    depot, station = run.place[row["depot"]].name, run.place[row["site"]].name
    start, end, due = clock(row["load_start"]), clock(row["load_end"]), clock(row["due"])
    return in_lines(
        msg("Order {order}, {lateness}", order=row["order"], lateness=_lateness(row)),
        msg("{load}, {depot} → {station}", load=_load(run, row), depot=depot, station=station),
        msg("Arm {arm}, tanker {vehicle} {number}", arm=row["arm"], vehicle=row["vehicle"], number=row["unit"]),
        msg("Loads {start} to {end}, due {due}", start=start, end=end, due=due),
        msg("Delivers {delivered}, back {back}", delivered=clock(row["delivered"]), back=clock(row["back"])),
    )


def _load(run: Run, row: ResultRow) -> str:
    quantity = readable(row["quantity"])
    return msg("{quantity} {unit} of {product}", quantity=quantity, unit=run.unit, product=row["product"])


def _lateness(row: ResultRow) -> str:
    if not row["minutes_late"]:
        return msg("on time")
    return msg("{minutes:,} min late", minutes=math.ceil(row["minutes_late"] - NOISE_MINUTES))
