"""What a dispatch plan chooses, and how to say it."""

from collections.abc import Iterator

from netdesign.messages import msg, plural
from netdesign.project.run import Plan, Run
from netdesign.project.table import Row
from netdesign.studies.design import Design, money, names, pairs
from netdesign.text import listing


def design(plan: Plan) -> Design:
    return Design(frozenset(row["depot"] for row in plan.tables["depots"]), served=pairs(plan.tables["road_risk"]))


def recommend(run: Run, plan: Plan) -> list[str]:
    shares = [
        plural(
            "{count:,} order at {names}", "{count:,} orders at {names}", row["orders"], names=names(run, [row["depot"]])
        )
        for row in plan.tables["depots"]
    ]
    own, habit = plan.tables["saving"]
    return [
        msg("Load {shares}.", shares=listing(shares, 8)),
        msg(
            "This saves {money} over loading at the nearest depot, earliest due first.", money=money(run, own["saving"])
        ),
        plural(
            "It has {count:,} late order, where that habit has {late_orders:,}.",
            "It has {count:,} late orders, where that habit has {late_orders:,}.",
            own["late_orders"],
            late_orders=habit["late_orders"],
        ),
    ]


def today_rows(plan: Plan) -> Iterator[Row]:
    for row in plan.tables["schedule"]:
        tanker = {"vehicle": row["vehicle"], "route": f"{row['vehicle']} {row['unit']}"}
        yield {"from": row["depot"], "to": row["site"], "order": row["order"], **tanker}
