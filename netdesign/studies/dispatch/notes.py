"""What a dispatch run says about its inputs."""

from collections.abc import Iterator

import numpy as np

from netdesign.messages import msg, plural
from netdesign.studies.dispatch.plan import DispatchDecisions, earliest_starts, is_in_hours
from netdesign.studies.dispatch.problem import PLANNED_DAY, DispatchProblem


def notes(problem: DispatchProblem, nearest_depot: DispatchDecisions) -> Iterator[str]:
    """`nearest_depot` is the plan that the saving is measured against."""
    if (free := sum(not order["penalty"] for order in problem.orders)) == len(problem.orders):
        yield msg("No order has a penalty, so lateness is free: it only breaks ties between plans of the same cost.")
    elif free:
        yield plural(
            "{count:,} order has no penalty, so its lateness is free, and only breaks ties.",
            "{count:,} orders have no penalty, so their lateness is free, and only breaks ties.",
            free,
        )
    if later := sum(row["first_day"] > PLANNED_DAY for row in problem.inputs.tables["closures"]):
        yield plural(
            "The study plans day 1, so it leaves out {count:,} closure that begins later.",
            "The study plans day 1, so it leaves out {count:,} closures that begin later.",
            later,
        )
    starts = earliest_starts(problem, nearest_depot)[0]
    if missed := int(np.count_nonzero(~is_in_hours(problem, nearest_depot, starts))):
        yield plural(
            "The habit would miss the sites' hours with {count:,} order, and its cost has nothing for that.",
            "The habit would miss the sites' hours with {count:,} orders, and its cost has nothing for that.",
            missed,
        )
