"""What a dispatch plan chooses, read from its tables."""

from collections.abc import Iterator

from netdesign.project.run import Plan
from netdesign.project.table import Row
from netdesign.studies.design import Design, pairs
from netdesign.studies.dispatch.results import DEPOTS, ROAD_RISK, SCHEDULE, tanker_name


def design(plan: Plan) -> Design:
    """The depots that load, and the stations that each serves."""
    return Design(frozenset(row["depot"] for row in DEPOTS.rows(plan)), served=pairs(ROAD_RISK.rows(plan)))


def today_rows(plan: Plan) -> Iterator[Row]:
    """The schedule, as the table `today` would hold it."""
    for row in SCHEDULE.rows(plan):
        tanker = {"vehicle": row["vehicle"], "route": tanker_name(row)}
        yield {"from": row["depot"], "to": row["site"], "order": row["order"], **tanker}
