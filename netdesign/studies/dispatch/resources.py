"""A depot's arms for one product, or one row of its tankers, as something that there could be one more of."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from netdesign.project.run import ResultRow
from netdesign.studies.dispatch.plan import DispatchPlan, earliest_starts, minutes_late
from netdesign.studies.dispatch.problem import DispatchProblem


class Resource(NamedTuple):
    is_tankers: bool
    number: int  # Of the rack, or of the row of the fleet.
    about: ResultRow
    pools: np.ndarray


def resources(problem: DispatchProblem) -> list[Resource]:
    found = []
    for number, rack in enumerate(problem.racks):
        about = {"depot": rack["site"], "resource": "arms", "of": rack["product"], "count": int(rack["arms"])}
        found.append(Resource(False, number, about, np.flatnonzero(problem.pool_rack == number)))
    for number, row in enumerate(problem.fleet):
        count = None if row["count"] is None else int(row["count"])
        about = {"depot": row["home"], "resource": "tankers", "of": row["id"], "count": count}
        found.append(Resource(True, number, about, np.flatnonzero(problem.pool_row == number)))
    return sorted(found, key=lambda resource: problem.inputs.site_number[resource.about["depot"]])


def _lateness(problem: DispatchProblem, plan: DispatchPlan, rack: int) -> float:
    part = replace(plan, line=plan.line[problem.options.rack[plan.line] == rack])
    return float(problem.options.weight[part.line] @ minutes_late(problem, part, earliest_starts(problem, part)[0]))


def with_one_more(
    problem: DispatchProblem, plan: DispatchPlan, resource: Resource
) -> tuple[DispatchProblem, DispatchPlan, float]:
    """And what that saves with the same orders at each rack, in the same sequence."""
    if not resource.is_tankers:
        larger = replace(problem, arms=problem.arms + (np.arange(len(problem.arms)) == resource.number))
        return (
            larger,
            plan,
            max(0.0, _lateness(problem, plan, resource.number) - _lateness(larger, plan, resource.number)),
        )
    larger = replace(problem, count=problem.count + (np.arange(len(problem.count)) == resource.number))
    best, most = plan, 0.0
    for pool in resource.pools[problem.is_limited[resource.pools]]:
        given, rack = (
            replace(plan, tankers=plan.tankers + (np.arange(len(plan.tankers)) == pool)),
            problem.pool_rack[pool],
        )
        if (saving := _lateness(problem, plan, rack) - _lateness(larger, given, rack)) >= most:
            best, most = given, saving
    return larger, best, most
