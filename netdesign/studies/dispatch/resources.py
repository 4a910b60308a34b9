"""A depot's arms for one product, or one row of its tankers, as something that there could be one more of."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from netdesign.project.run import ResultRow
from netdesign.studies.dispatch.plan import DispatchDecisions, earliest_starts, minutes_late
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.results import ARMS, TANKERS


class Resource(NamedTuple):
    kind: str  # ARMS or TANKERS.
    number: int  # Of the rack, or of the row of the fleet.
    depot: str
    of: str  # The id of the product, or of the vehicle.
    size: int | None  # None for tankers without a limit.

    @property
    def cells(self) -> ResultRow:
        """What names it in a result table."""
        return {"depot": self.depot, "resource": self.kind, "of": self.of, "count": self.size}


class Enlarged(NamedTuple):
    problem: DispatchProblem
    decisions: DispatchDecisions
    saving: float  # With the same orders at each rack, in the same sequence.


def resources(problem: DispatchProblem) -> list[Resource]:
    """Depot by depot, with the arms before the tankers."""
    arms = [Resource(ARMS, n, rack["site"], rack["product"], int(rack["arms"])) for n, rack in enumerate(problem.racks)]
    tankers = [
        Resource(TANKERS, n, row["home"], row["id"], None if row["count"] is None else int(row["count"]))
        for n, row in enumerate(problem.fleet)
    ]
    return sorted(arms + tankers, key=lambda resource: problem.inputs.site_number[resource.depot])


def with_one_more(problem: DispatchProblem, decisions: DispatchDecisions, resource: Resource) -> Enlarged:
    """The problem and its plan with one more arm, or with one more tanker for the product where that saves most."""
    if resource.kind == ARMS:
        rack = resource.number
        larger = replace(problem, arms=_plus_one(problem.arms, rack))
        saving = _lateness(problem, decisions, rack) - _lateness(larger, decisions, rack)
        return Enlarged(larger, decisions, max(0.0, saving))
    larger = replace(problem, count=_plus_one(problem.count, resource.number))
    best = Enlarged(larger, decisions, 0.0)
    for pool in np.flatnonzero((problem.pool_row == resource.number) & problem.is_limited).tolist():
        given, rack = replace(decisions, tankers=_plus_one(decisions.tankers, pool)), problem.pool_rack[pool]
        if (saving := _lateness(problem, decisions, rack) - _lateness(larger, given, rack)) >= best.saving:
            best = Enlarged(larger, given, saving)
    return best


def _plus_one(counts: np.ndarray, at: int) -> np.ndarray:
    raised = counts.copy()
    raised[at] += 1
    return raised


def _lateness(problem: DispatchProblem, decisions: DispatchDecisions, rack: int) -> float:
    """The cost of one rack's late orders."""
    part = replace(decisions, sequence=decisions.sequence[problem.options.rack[decisions.sequence] == rack])
    late = minutes_late(problem, part, earliest_starts(problem, part)[0])
    return float(problem.options.weight[part.sequence] @ late)
