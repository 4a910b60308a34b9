"""What a dispatch plan chooses, and how to say it."""

from collections.abc import Iterator

from netdesign.project.run import Plan, Run
from netdesign.project.table import Row
from netdesign.studies.design import Design, money, names, pairs
from netdesign.text import counted, listing


def design(plan: Plan) -> Design:
    return Design(frozenset(row["depot"] for row in plan.tables["depots"]), served=pairs(plan.tables["road_risk"]))


def recommend(run: Run, plan: Plan) -> list[str]:
    shares = [f"{counted(row['orders'], 'order')} at {names(run, [row['depot']])}" for row in plan.tables["depots"]]
    own, habit = plan.tables["saving"]
    return [
        f"Load {listing(shares, 8)}.",
        f"This saves {money(run, own['saving'])} over loading at the nearest depot, earliest due first.",
        f"It has {counted(own['late_orders'], 'late order')}, where that habit has {habit['late_orders']:,}.",
    ]


def today_rows(plan: Plan) -> Iterator[Row]:
    for row in plan.tables["schedule"]:
        tanker = {"vehicle": row["vehicle"], "route": f"{row['vehicle']} {row['unit']}"}
        yield {"from": row["depot"], "to": row["site"], "order": row["order"], **tanker}
