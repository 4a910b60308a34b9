"""A dispatch plan's result tables."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from netdesign.geo.distances import SOURCES
from netdesign.messages import msg
from netdesign.project.inputs import impact_area
from netdesign.project.run import ResultRow
from netdesign.studies.dispatch.plan import DispatchPlan, earliest_starts, evaluate, minutes_late
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.resources import resources, with_one_more
from netdesign.studies.dispatch.timetable import timetable

_LONG_PAUSE = 360  # Minutes.
_SUMMED = ("quantity", "purchase", "transport", "lateness")


def result_tables(problem: DispatchProblem, plan: DispatchPlan, habit: DispatchPlan) -> dict[str, list[ResultRow]]:
    schedule = sorted(_schedule(problem, plan), key=lambda row: row["load_start"])
    return {
        "schedule": schedule,
        "depots": sorted(_summed_by("depot", schedule), key=lambda row: problem.inputs.site_number[row["depot"]]),
        "stations": sorted(_summed_by("site", schedule), key=lambda row: -row["most_minutes_late"]),
        "resources": list(_resources(problem, plan, schedule)),
        "saving": _saving(problem, {msg("this plan"): plan, msg("nearest depot, earliest due first"): habit}),
        "road_risk": _road_legs(problem, schedule),
        "costs": [{"item": item, "cost": cost} for item, cost in evaluate(problem, plan).items()],
    }


def _schedule(problem: DispatchProblem, plan: DispatchPlan) -> Iterator[ResultRow]:
    options, sites = problem.options, problem.inputs.tables["sites"]
    number, distances = problem.inputs.site_number, problem.distances
    area = {row["id"]: impact_area(row) for row in problem.inputs.tables["products"]}
    starts, arms, units = timetable(problem, plan)
    lateness = minutes_late(problem, plan, starts).tolist()
    for option, start, arm, unit, late in zip(plan.line, starts.tolist(), arms, units, lateness, strict=True):
        order, tanker = problem.orders[options.order[option]], problem.fleet[problem.pool_row[options.pool[option]]]
        loaded, delivered = start + options.loading[option], order["due"] + late
        road = distances.index(number[tanker["home"]], number[order["site"]])
        figures = {
            "quantity": order["quantity"],
            "load_start": start,
            "load_end": loaded,
            "arrives": min(delivered, loaded + options.driving[option]),
            "due": order["due"],
            "delivered": delivered,
            "unloaded": delivered + sites[number[order["site"]]]["service_minutes"],
            "back": max(start, options.latest[option]) + options.busy[option],
            "minutes_late": late,
            "km": options.round_km[option],
            "purchase": options.purchase[option],
            "transport": options.transport[option],
            "lateness": options.weight[option] * late,
            "risk": order["quantity"] * area[order["product"]] * distances.risk[road],
        }
        yield {
            "order": order["id"],
            "site": order["site"],
            "product": order["product"],
            "depot": tanker["home"],
            "arm": arm,
            "vehicle": tanker["id"],
            "unit": unit,
            **{name: float(value) for name, value in figures.items()},
        }


def _summed_by(key: str, schedule: Sequence[ResultRow]) -> Iterator[ResultRow]:
    groups = defaultdict[str, list[ResultRow]](list)
    for row in schedule:
        groups[row[key]].append(row)
    for name, rows in groups.items():
        yield {
            key: name,
            "orders": len(rows),
            "late_orders": sum(row["minutes_late"] > 0 for row in rows),
            "most_minutes_late": max(row["minutes_late"] for row in rows),
            **{column: sum(row[column] for row in rows) for column in _SUMMED},
        }


def _working_minutes(schedule: Sequence[ResultRow], end: str) -> float:
    """From the first loading to the last such end, less each long pause of the whole plan."""
    total, until = 0.0, schedule[0]["load_start"]
    for row in schedule:
        if row["load_start"] > until + _LONG_PAUSE:
            until = row["load_start"]
        total, until = total + max(0.0, row[end] - until), max(until, row[end])
    return total


def _resources(problem: DispatchProblem, plan: DispatchPlan, schedule: Sequence[ResultRow]) -> Iterator[ResultRow]:
    day = {end: _working_minutes(schedule, end) for end in ("load_end", "back")}
    for resource in resources(problem):
        kind, which, end = ("vehicle", "unit", "back") if resource.is_tankers else ("product", "arm", "load_end")
        rows = [
            row for row in schedule if row[kind] == resource.about["of"] and row["depot"] == resource.about["depot"]
        ]
        busy, used = sum((row[end] - row["load_start"] for row in rows), 0.0), len({row[which] for row in rows})
        yield resource.about | {
            "used": used,
            "busy_minutes": busy,
            "use": busy / ((resource.about["count"] or used) * day[end] or 1),
            "one_more_saves": with_one_more(problem, plan, resource)[2],
        }


def _saving(problem: DispatchProblem, plans: dict[str, DispatchPlan]) -> list[ResultRow]:
    rows: list[ResultRow] = []
    for name, plan in plans.items():
        costs, late = evaluate(problem, plan), minutes_late(problem, plan, earliest_starts(problem, plan)[0])
        rows.append({"design": name, **costs, "cost": sum(costs.values()), "late_orders": int(np.count_nonzero(late))})
    return [row | {"saving": rows[-1]["cost"] - row["cost"]} for row in rows]


def _road_legs(problem: DispatchProblem, schedule: Sequence[ResultRow]) -> list[ResultRow]:
    distances, number, legs = problem.distances, problem.inputs.site_number, dict[tuple[str, str], ResultRow]()
    for row in schedule:
        road = distances.index(number[row["depot"]], number[row["site"]])
        blank = {"from": row["depot"], "to": row["site"], "km": float(distances.km[road])}
        blank |= {"source": SOURCES[distances.source[road]], "quantity": 0.0, "risk": 0.0}
        leg = legs.setdefault((row["depot"], row["site"]), blank)
        leg["quantity"] += row["quantity"]
        leg["risk"] += row["risk"]
    return list(legs.values())
