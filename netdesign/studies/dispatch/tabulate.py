"""The rows of a dispatch plan's result tables."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from netdesign.geo.distances import SOURCES
from netdesign.project.run import ResultRow
from netdesign.studies.dispatch.plan import DispatchDecisions, DispatchFigures, evaluate, minutes_late
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.resources import resources, with_one_more
from netdesign.studies.dispatch.results import (
    COSTS,
    DEPOTS,
    NEAREST_DEPOT,
    RESOURCES,
    ROAD_RISK,
    SAVING,
    SCHEDULE,
    STATIONS,
    TANKERS,
    THIS_PLAN,
)
from netdesign.studies.dispatch.timetable import timetable

_LONG_PAUSE_MINUTES = 360
_SUMMED = ("quantity", "purchase", "transport", "lateness")


def result_tables(
    problem: DispatchProblem, decisions: DispatchDecisions, nearest_depot: DispatchDecisions
) -> dict[str, list[ResultRow]]:
    """`nearest_depot` is the plan that the saving is measured against."""
    schedule, figures = schedule_rows(problem, decisions), evaluate(problem, decisions)
    number = problem.inputs.site_number
    return {
        SCHEDULE.name: schedule,
        DEPOTS.name: sorted(_summed_by("depot", schedule), key=lambda row: number[row["depot"]]),
        STATIONS.name: sorted(_summed_by("site", schedule), key=lambda row: -row["most_minutes_late"]),
        RESOURCES.name: list(_resource_rows(problem, decisions, schedule)),
        SAVING.name: _saving_rows(figures, evaluate(problem, nearest_depot)),
        ROAD_RISK.name: road_risk_rows(problem, schedule),
        COSTS.name: [{"item": item, "cost": cost} for item, cost in figures.costs.items()],
    }


def schedule_rows(problem: DispatchProblem, decisions: DispatchDecisions) -> list[ResultRow]:
    """By the start of loading."""
    return sorted(_trips(problem, decisions), key=lambda row: row["load_start"])


def _trips(problem: DispatchProblem, decisions: DispatchDecisions) -> Iterator[ResultRow]:
    options, sites = problem.options, problem.inputs.tables["sites"]
    number, distances = problem.inputs.site_number, problem.distances
    starts, arms, units = timetable(problem, decisions)
    delays = minutes_late(problem, decisions, starts).tolist()
    for option, start, arm, unit, late in zip(decisions.sequence, starts.tolist(), arms, units, delays, strict=True):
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
            "back": problem.home_again(option, start),
            "minutes_late": late,
            "km": options.round_km[option],
            "purchase": options.purchase[option],
            "transport": options.transport[option],
            "lateness": options.weight[option] * late,
            "risk": problem.risk.of_load(road, problem.inputs.product_number[order["product"]], order["quantity"]),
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
        if row["load_start"] > until + _LONG_PAUSE_MINUTES:
            until = row["load_start"]
        total, until = total + max(0.0, row[end] - until), max(until, row[end])
    return total


def _resource_rows(
    problem: DispatchProblem, decisions: DispatchDecisions, schedule: Sequence[ResultRow]
) -> Iterator[ResultRow]:
    working = {end: _working_minutes(schedule, end) for end in ("load_end", "back")}
    for resource in resources(problem):
        # The schedule's columns for what it is of, for its number, and for when it is free again.
        of, number, end = ("vehicle", "unit", "back") if resource.kind == TANKERS else ("product", "arm", "load_end")
        rows = [row for row in schedule if row[of] == resource.of and row["depot"] == resource.depot]
        busy, used = sum((row[end] - row["load_start"] for row in rows), 0.0), len({row[number] for row in rows})
        yield resource.cells | {
            "used": used,
            "busy_minutes": busy,
            "use": busy / ((resource.size or used) * working[end] or 1),
            "one_more_saves": with_one_more(problem, decisions, resource).saving,
        }


def _saving_rows(own: DispatchFigures, nearest_depot: DispatchFigures) -> list[ResultRow]:
    return [
        {
            "design": name,
            **figures.costs,
            "cost": figures.objectives["cost"],
            "late_orders": int(np.count_nonzero(figures.minutes_late)),
            "saving": nearest_depot.objectives["cost"] - figures.objectives["cost"],
        }
        for name, figures in ((THIS_PLAN, own), (NEAREST_DEPOT, nearest_depot))
    ]


def road_risk_rows(problem: DispatchProblem, schedule: Sequence[ResultRow]) -> list[ResultRow]:
    """One for each depot and station that the schedule joins."""
    distances, number, legs = problem.distances, problem.inputs.site_number, dict[tuple[str, str], ResultRow]()
    for row in schedule:
        road = distances.index(number[row["depot"]], number[row["site"]])
        blank = {"from": row["depot"], "to": row["site"], "km": float(distances.km[road])}
        blank |= {"source": SOURCES[distances.source[road]], "quantity": 0.0, "risk": 0.0}
        leg = legs.setdefault((row["depot"], row["site"]), blank)
        leg["quantity"] += row["quantity"]
        leg["risk"] += row["risk"]
    return list(legs.values())
